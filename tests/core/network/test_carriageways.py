"""Several carriageways of one name are one road."""

import random
from itertools import pairwise

import pytest

from civic_addressing.core.numbering.ranges import ranges_of

from support.districts import HIGHWAY, district, numbers, pine, ranged, road


def boulevard(offsets, seed):
    """Carriageways east from the highway, cut and drawn at random."""
    chance, roads = random.Random(seed), []
    for y in offsets:
        cuts = [0, *sorted(chance.sample(range(130, 500, 120), chance.randrange(3))), 600]
        roads += [
            road("Pine Rd", *[(a, y), (b, y)][:: chance.choice((1, -1))]) for a, b in pairwise(cuts)
        ]
    return [HIGHWAY, *chance.sample(roads, len(roads))]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "offsets", [(-25, 0, 25), (-40, 0, 40), (-35, -10, 10, 35), (-60, -30, 0, 30, 60)]
)
def test_houses_that_face_each_other_have_neighbouring_numbers_and_no_range_repeats(offsets, seed):
    place, edge = district(boulevard(offsets, seed)), max(offsets)
    assert len(place.roads_called("Pine Rd")) == 1
    points = [(x, side * (edge + 20)) for x in (200, 400) for side in (1, -1)]
    assert numbers(place, *points) == [39, 40, 79, 80]
    ranges = ranges_of(place, [pine(place)])
    held = [n for ends in ranges.values() for n in range(min(ends), max(ends) + 1, 2)]
    assert sorted(held) == list(range(1, 121))
    assert {abs(place.segments[fid].shape.coords[0][1]) for fid, _ in ranges} == {edge}


def test_the_middle_carriageway_divides_odd_from_even():
    assert numbers(district(boulevard((-40, 0, 40), 0)), (200, 20), (200, -20)) == [39, 40]


def test_service_drives_that_leave_the_road_and_rejoin_it():
    drives = [road("Pine Rd", (100, 0), (130, y), (470, y), (500, 0)) for y in (25, -25)]
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (600, 0)), *drives])
    assert numbers(place, (200, 45), (200, -45), (550, 20)) == [39, 40, 109]


def test_the_main_drives_range_holds_where_the_service_drives_have_none():
    drives = [road("Pine Rd", (0, y), (600, y)) for y in (25, -25)]
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (600, 0), 501, 600), *drives])
    assert numbers(place, (300, 45), (300, -45)) == [549, 550]
