"""One table of cases, which the plugin, the checks and the database must all decide alike."""

import json

import pytest
from builders import HIGHWAY, PINE, PLANE, district, house, road
from ledgers import make_office, opened
from qgis.core import QgsProject
from teams import Team

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.layers.storage.new_book import book_fields
from civic_addressing.core.model.features import PROPOSED, RETIRED, Kind
from civic_addressing.core.names.keys import name_key
from civic_addressing.core.records.roads import Alias
from civic_addressing.core.review.approval_blockers import rivals

NAN = float("nan")
ROADS = [
    HIGHWAY,
    PINE._replace(alias="Old Stage Rd"),
    road("State Route 9", (0, 300), (900, 300)),
    road("Fir Rd", (0, 600), (900, 600)),
]
ALIASES = [
    Alias(road="Pine Rd", name="Mill Rd"),
    Alias(road="Pine Rd", name="Fir Rd", until="2020-01-01"),  # and another road has it now
    Alias(road="Pine Rd", name="Elm Rd", in_part=True),
]
SAME, OTHER = True, False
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
    ({}, {"x": 2500}, OTHER),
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
NAMES = """Pine Rd; PINE ROAD; N. Main St.; North Main Street; Main St N; E St; East St; N E St;
Avenue E; Ave. of Pines; St. John's Ave; Saint Johns Av; Dr Martin Luther King Jr Blvd; Mc Kay Ln;
First St; 01st St; Twenty-First Ave NW; Twenty Mile Rd; North-East Rd; Depot St Ext; Elm St Extended;
Lewis & Clark Trl; 5½ St; Mt View Conn; Oak Pr; Côte-des-Neiges; ch. du Lac Ouest; Rue Ste-Anne;
Avda del Sol; Calle Vista; US-5; US5 S; Old U.S. Hwy 5; I-95 NB; VT Rte 110; State Route No. 012 A;
Co Rd KK; County Road N; FSR 12; Pvt Rd 7; Route One; W SR 9 Bus; Tsé Łichíí Rd; Straße; -"""


def pair(first, second):
    return [house(79, 400, 20)._replace(**first), house(79, 450, 20)._replace(**second)]


@pytest.mark.parametrize(("first", "second", "is_same"), CASES)
def test_in_the_plugin(first, second, is_same):
    place = district(ROADS, pair(first, second), records=ALIASES)
    one, other = place.sites
    assert bool(rivals(place, one)) == is_same
    if other.status != RETIRED:  # of a retired site, it says who has its address now
        assert bool(rivals(place, other)) == is_same
    assert ("duplicate-address" in {finding.code for finding in check_all(place)}) == is_same


@pytest.fixture(scope="module")
def book(server, qgis_app, tmp_path_factory):
    """Its numbers are text, as they are where an office has any such as 77-81."""
    team = Team(server, QgsProject.instance(), tmp_path_factory.mktemp("book"))
    office = opened(make_office(team.folder, roads=[(r.shape, r.name) for r in ROADS], houses=[]))
    for alias in ALIASES:
        office.district.book.put(alias)
    team.move_office(office)
    office.close()
    QgsProject.instance().clear()
    team.sql(
        """ALTER TABLE addresses ALTER civic_number TYPE text;
        UPDATE roads SET alias = 'Old Stage Rd' WHERE road_name = 'Pine Rd'"""
    )
    return team


def insert(site):
    row = {name: getattr(site, role) or None for role, name in book_fields(Kind.SITES).items()}
    row["civic_number"] = site.number_text or site.number
    columns = ", ".join(name for name in row if row[name] is not None)
    lon, lat = PLANE.lonlat(site.x, site.y) if site.is_placed else ("NULL", "NULL")
    return f"""INSERT INTO addresses ({columns}, geom)
        SELECT {columns}, ST_Transform(ST_SetSRID(ST_MakePoint({lon}, {lat}), 4326), 26919)
        FROM jsonb_populate_record(NULL::addresses, $${json.dumps(row)}$$);"""


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(("first", "second", "is_same"), CASES)
def test_in_the_database(book, first, second, is_same, step):
    rows = "".join(map(insert, pair(first, second)[::step]))
    try:
        book.sql(f"BEGIN; {rows} SET CONSTRAINTS ALL IMMEDIATE; ROLLBACK", "chief")
        refusal = ""
    except RuntimeError as error:
        refusal = str(error)
    assert "is taken" in refusal if is_same else not refusal


def test_a_road_name_has_one_key_in_both(book):
    names = [name.strip() for name in NAMES.split(";")]
    listed = f"jsonb_array_elements_text($${json.dumps(names)}$$)"
    keys = book.sql(f"SELECT civic_road_key(value) FROM {listed}")
    assert dict(zip(names, keys)) == {name: name_key(name) for name in names}
