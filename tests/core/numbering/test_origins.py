"""Where each standard begins a road."""

import pytest

from civic_addressing.core.numbering.schemes import rule_origin
from civic_addressing.core.records.numbering_rules import Rule

from support.districts import HIGHWAY, at, district, house, numbers, ranged, road


def origin(roads, standard="nova-scotia", records=()):
    place = district(roads, standard=standard, records=records)
    (pine,) = place.roads_called("Pine Rd")
    found = rule_origin(place, pine)
    return tuple(pine.line.xy[0 if found.direction > 0 else -1].round()), found.rule


def between(west="", east=""):
    return [
        road("West Rd", (0, -900), (0, 900), road_class=west),
        road("East Rd", (1000, -900), (1000, 900), road_class=east),
        road("Pine Rd", (0, 0), (1000, 0)),
    ]


@pytest.mark.parametrize("standard", ["nova-scotia", "maine", "west-virginia", "navajo-nation"])
def test_a_dead_end_begins_at_its_mouth_whatever_else_is_said(standard):
    driveway = road("", (-800, 0), (-900, 50))
    centre = Rule(**at("origin", -900, 0))
    roads = [HIGHWAY, road("Pine Rd", (-800, 0), (0, 0)), driveway]
    assert origin(roads, standard, [centre]) == ((0, 0), "dead-end")


@pytest.mark.parametrize(
    ("west", "east"), [("local", "collector"), ("S1400", "S1200"), ("15", "20")]
)
def test_the_higher_class_road(west, east):
    assert origin(between(west, east)) == ((1000, 0), "class")


@pytest.mark.parametrize(
    ("standard", "line", "start"),
    [
        ("nova-scotia", [(1000, 100), (0, 0)], (0, 0)),
        ("nova-scotia", [(0, 900), (100, 0)], (100, 0)),
        ("navajo-nation", [(100, 0), (0, 900)], (0, 900)),
        ("navajo-nation", [(1000, 100), (0, 0)], (0, 0)),
    ],
)
def test_the_compass_settles_the_rest(standard, line, start):
    assert origin([road("Pine Rd", *line)], standard) == (start, "compass")


def test_the_centre_comes_before_class_in_maine_and_after_it_in_west_virginia():
    roads, centre = between("arterial", "local"), [Rule(**at("origin", 3000, 0))]
    assert origin(roads, "maine", centre) == ((1000, 0), "centre")
    assert origin(roads, "west-virginia", centre) == ((0, 0), "class")


def test_a_crescent_begins_at_its_source_roads_lower_numbers():
    source = road("Oak St", (0, 0), (-2000, 0))
    crescent = road("Pine Rd", (-900, 0), (-900, 200), (-500, 200), (-500, 0))
    assert origin([HIGHWAY, source, crescent]) == ((-500, 0), "crescent")


@pytest.mark.parametrize(("x", "start"), [(600, (600, 300)), (-600, (-600, -300))])
def test_a_t_road_begins_at_the_left_as_it_is_entered(x, start):
    roads = [HIGHWAY, road("Oak St", (0, 0), (x, 0)), road("Pine Rd", (x, -300), (x, 300))]
    assert origin(roads, "west-virginia") == (start, "tee")


HALVES = [[(600, 0), (800, -200), (1000, 0)], [(1000, 0), (800, 200), (600, 0)]]
RING = [road("Pine Rd", *half) for half in HALVES]
WAYS_IN = [
    HIGHWAY,
    road("Oak St", (0, 0), (600, 0)),
    road("Elm St", (1200, 0), (1000, 0)),
    road("Coast Hwy", (1200, -3000), (1200, 3000)),
]


def circle_start(roads, standard="west-virginia", **more):
    (ring,) = district(roads, standard=standard, **more).roads_called("Pine Rd")
    return tuple(ring.line.xy[0].round())


@pytest.mark.parametrize(
    ("standard", "start"),
    [("west-virginia", (1000, 0)), ("maine", (1000, 0)), ("nova-scotia", (600, 0))],
)
def test_a_circle_begins_at_its_lowest_numbered_intersection(standard, start):
    elm = ranged("Elm St", (1200, 0), (1000, 0), 1, 26)
    assert circle_start([*WAYS_IN[:2], elm, WAYS_IN[3], *RING], standard) == start


def test_the_addresses_of_a_circles_ways_in_tell_which_is_lowest():
    def houses(name, xs, first):
        return [house(first + 12 * i, x, 20, name) for i, x in enumerate(xs)]

    high_elm = houses("Elm St", (1150, 1100, 1050), 901)
    high_oak = houses("Oak St", (450, 500, 550), 901)
    assert circle_start([*WAYS_IN, *RING], sites=high_elm) == (600, 0)
    assert circle_start([*WAYS_IN, *RING], sites=high_oak) == (1000, 0)


def test_a_dead_end_off_a_circle_is_not_its_entrance():
    lane = road("Fern Ln", (600, 0), (400, 0))
    assert circle_start([lane, *WAYS_IN[2:], *RING]) == (1000, 0)


def test_a_circle_across_one_road_begins_at_that_roads_lower_numbers():
    through = road("Oak St", (1200, 0), (100, 0))
    assert circle_start([WAYS_IN[3], through, *RING]) == (1000, 0)


def test_a_circle_keeps_the_entrance_at_which_its_ranges_begin():
    ends = [{"left_from": 1, "left_to": 99}, {"left_from": 101, "left_to": 199}]
    elm = ranged("Elm St", (1200, 0), (1000, 0), 1, 26)
    ring = [half._replace(**own) for half, own in zip(RING, ends)]
    assert circle_start([*WAYS_IN[:2], elm, WAYS_IN[3], *ring]) == (600, 0)


def test_a_chosen_origin_overrules_them_all():
    chosen = Rule(road="Pine Rd", **at("origin", 790, 0))
    assert origin([HIGHWAY, road("Pine Rd", (0, 0), (800, 0))], records=[chosen]) == (
        (800, 0),
        "chosen",
    )


def test_compass_parity_is_settled_once_and_never_swaps_at_a_bend():
    winding = road("Pine Rd", (0, 0), (900, 0), (900, 200), (700, 200), (700, 400), (2000, 400))
    found = numbers(
        district([HIGHWAY, winding], standard="navajo-nation"), (400, -20), (800, 220), (1500, 380)
    )
    assert [number % 2 for number in found] == [1, 1, 1]


@pytest.mark.parametrize(("road_class", "number"), [("highway", 39), ("local", 239)])
def test_a_highway_restarts_at_a_county_line_and_a_local_road_does_not(road_class, number):
    halves = [((0, 0), (1000, 0), "Kings"), ((1000, 0), (2000, 0), "Hants")]
    roads = [
        road("Pine Rd", a, b, road_class=road_class, left_county=county) for a, b, county in halves
    ]
    assert numbers(district([HIGHWAY, *roads]), (1200, 20)) == [number]
