"""A town of three roads and five houses, as plain data, for the maintenance tests."""

from civic_addressing.core.review.in_force import district_in_force

from support.districts import HIGHWAY, district, house, ranged

ALDER = {"left_community": "Alder", "right_community": "Alder", "left_esn": "1", "right_esn": "1"}
PINE = [
    ranged("Pine Rd", (0, 0), (500, 0), 1, 100, **ALDER),
    ranged("Pine Rd", (500, 0), (1000, 0), 101, 200, **ALDER),
]
OAK = ranged("Oak Ln", (500, 0), (500, -400), 1, 80, **ALDER)


def home(number, x, y=30, **values):
    """A house on Pine Rd, in Alder."""
    return house(number, x, y, community="Alder", esn="1", **values)


HOMES = [home(19, 100), home(59, 300), home(95, 480), home(139, 700), home(160, 800, -30)]


def town(sites=HOMES, roads=(*PINE, OAK), **more):
    """The district, with other sites or roads if they are given."""
    return district([HIGHWAY, *roads], sites, **more)


def ranges(place, name="Pine Rd"):
    """The left ranges in force on a road, in order."""
    return sorted(s.range_on("L") for s in district_in_force(place).segments if s.name == name)


def addresses(place, on=None):
    """The addresses in force on a day, or today, in order."""
    return sorted(s.address for s in district_in_force(place, on).sites)
