"""Pairs of addresses that the engine and the database must both judge alike."""

from civic_addressing.core.model.features import PROPOSED, RETIRED
from civic_addressing.core.records.roads import Alias

from support.districts import HIGHWAY, PINE, house, road

NAN = float("nan")
ROADS = [
    HIGHWAY,
    PINE._replace(alias="Old Stage Rd"),
    road("State Route 9", (0, 300), (900, 300)),
    road("Fir Rd", (0, 600), (900, 600)),
    road("Long Pier", (0, 900), (900, 900)),
    road("Pine Rd", (30_000, 0), (31_000, 0)),
]
ALIASES = [
    Alias(road="Pine Rd", name="Mill Rd"),
    Alias(road="Pine Rd", name="Fir Rd", until="2020-01-01"),  # and another road has it now
    Alias(road="Pine Rd", name="Elm Rd", in_part=True),
]
SAME, OTHER = True, False


def written(text, number):
    return {"number": number, "number_text": text}


# Two sites, each 79 Pine Rd but for these values. They are 50 m apart.
CASES = [
    ({}, {}, SAME),
    ({}, {"number": 81}, OTHER),
    ({"number": None}, {"number": None}, OTHER),
    ({"suffix": "a"}, {"suffix": "-A"}, SAME),
    ({"suffix": "A"}, {"number_text": "79 a"}, SAME),
    ({"suffix": "½"}, {"number_text": "79 1/2"}, SAME),
    ({"prefix": "N"}, {"number_text": "n79"}, SAME),
    ({}, {"suffix": "A"}, OTHER),
    ({}, {"prefix": "N"}, OTHER),
    ({"suffix": "½"}, {"suffix": "¼"}, OTHER),
    ({}, {"number": 77, "number_text": "77-81"}, SAME),
    ({"number": 80}, {"number": 77, "number_text": "77-81"}, OTHER),
    ({}, {"number": 77, "suffix": "-81"}, SAME),
    ({}, {"number": 75, "suffix": ";79"}, SAME),
    ({}, {"number": 75, "number_text": "75-79"}, SAME),
    ({}, {"number": 75, "number_text": "75-9"}, OTHER),
    ({"number": 75, "number_text": "75-7"}, {"number": 75, "number_text": "75-9"}, OTHER),
    ({"number": 9}, {"number": 7, "number_text": "7-9"}, SAME),
    ({}, {"number": 75, "number_text": "75;79"}, SAME),
    ({"number": 77}, {"number": 75, "number_text": "75 & 79"}, OTHER),
    ({}, {"number": 75, "number_text": "75-77-79"}, SAME),
    ({"suffix": "bis"}, {"number_text": "79 BIS"}, SAME),
    ({"suffix": "bis"}, {"suffix": "ter"}, OTHER),
    ({"suffix": "½"}, {"number_text": "79.5"}, SAME),
    ({"prefix": "N12W"}, {"number_text": "n12 w79"}, SAME),
    ({"number_text": "N12W79"}, {"number": 81, "number_text": "N12W81"}, OTHER),
    ({"number_text": "N12W79"}, {"number_text": "N13W79"}, OTHER),
    (written("112-30", 11230), written("112-50", 11250), OTHER),
    (written("112-09", 11209), written("113-09", 11309), OTHER),
    (written("112-09", 11209), {"number": 11209}, SAME),
    (written("75-6214", 6214), {"number": 6214, "prefix": "75"}, SAME),
    (written("75-6214", 6214), written("75-6216", 6216), OTHER),
    ({}, {"number_text": "079"}, OTHER),
    ({"number_text": "MP 79"}, {"prefix": "Milepost"}, SAME),
    ({"number_text": "MP 79"}, {}, OTHER),
    ({"unit": "House 5"}, {"unit": "Building 5"}, OTHER),
    ({"unit": "Apt 5"}, {"unit": "Building 5"}, OTHER),
    ({"unit": "Bldg 5"}, {"unit": "Building 5"}, SAME),
    ({"unit": "Bsmt"}, {"unit": "Basement"}, SAME),
    ({"name": "Long Pr", "y": 920}, {"name": "Long Pier", "y": 920}, SAME),
    ({"name": "Long Prairie", "y": 920}, {"name": "Long Pier", "y": 920}, OTHER),
    ({"unit": "Apt. 3b"}, {"unit": "#3B"}, SAME),
    ({"unit": "Apt #3-B"}, {"unit": "unit 03 b"}, SAME),
    ({"unit": "Suite 200"}, {"unit": "STE200"}, SAME),
    ({"unit": "Arrière"}, {"unit": "ARRIERE"}, SAME),
    ({"unit": "3B"}, {"unit": "3"}, OTHER),
    ({"unit": "1-2"}, {"unit": "12"}, OTHER),
    ({"unit": "1.2"}, {"unit": "12"}, OTHER),
    ({"unit": "10"}, {"unit": "100"}, OTHER),
    ({}, {"unit": "1"}, OTHER),
    ({}, {"unit": "Rear"}, OTHER),
    ({"building": "Bldg. A", "unit": "1"}, {"building": "a", "unit": "1"}, SAME),
    ({"building": "A", "unit": "1"}, {"building": "B", "unit": "1"}, OTHER),
    ({"floor": "Floor 2"}, {"floor": "2"}, SAME),
    ({"floor": "2"}, {"unit": "2"}, OTHER),
    ({}, {"name": "PINE  ROAD"}, SAME),
    ({}, {"name": "Pine Rd."}, SAME),
    ({}, {"name": "Pine St"}, OTHER),
    ({}, {"name": "Old Stage Road"}, SAME),
    ({}, {"name": "Mill Rd"}, SAME),
    ({"name": "Mill Rd"}, {"name": "Old Stage Rd"}, SAME),
    ({}, {"name": "Elm Rd"}, OTHER),
    ({}, {"name": "Fir Rd", "y": 620}, OTHER),
    ({"name": "SR 9", "y": 320}, {"name": "Route 9", "y": 320}, SAME),
    ({"name": "SR 9", "y": 320}, {"name": "US 9", "y": 320}, OTHER),
    ({"community": "St. Ann"}, {"community": "ST ANN", "x": 4000}, SAME),
    ({"community": "Saint-Ann"}, {"community": "St.Ann", "x": 4000}, SAME),
    ({"community": "N. Lévis"}, {"community": "NORTH LEVIS", "x": 4000}, SAME),
    ({"community": "Łąka"}, {"community": "łaka", "x": 4000}, SAME),
    ({"community": "St. John’s"}, {"community": "ST JOHNS", "x": 4000}, SAME),
    ({"community": "St. Ann"}, {"community": "Birch"}, OTHER),
    ({"community": "St. Ann"}, {}, SAME),
    ({"community": "St. Ann"}, {"community": "-"}, SAME),
    ({}, {"x": 2300}, SAME),
    ({}, {"x": 4900}, SAME),  # at the far end of the road
    ({}, {"x": 4900, "y": 2100}, OTHER),  # nowhere near it
    ({}, {"x": 30_400}, OTHER),  # on another town's Pine Rd
    ({"postcode": "04901"}, {"postcode": "04902", "x": 4900}, OTHER),
    ({"postcode": "04901"}, {"postcode": "04901-1234"}, SAME),
    ({"postcode": "04901"}, {"postcode": "4901"}, SAME),
    ({"postcode": "B0J 1K0"}, {"postcode": "b0j1k0"}, SAME),
    ({"postcode": "04901"}, {"postcode": "04902"}, OTHER),
    ({"postcode": "04901", "community": "Ash"}, {"postcode": "04902", "community": "Ash"}, SAME),
    ({}, {"x": NAN, "y": NAN}, SAME),
    ({}, {"status": PROPOSED}, SAME),
    ({}, {"status": RETIRED}, OTHER),
    ({}, {"addressable": "0"}, OTHER),
    ({}, {"site_type": "Shed"}, OTHER),
    ({}, {"site_type": "Watershed office"}, SAME),
]


def pair(first, second):
    """Two houses at 79 Pine Rd, each changed by one of the two dicts."""
    return [house(79, 400, 20)._replace(**first), house(79, 450, 20)._replace(**second)]
