"""A line that is repeated to carry further ranges, as in the Census Bureau's files."""

from itertools import permutations

import pytest
from shapely import LineString

from support.districts import PINE, district, numbers

BLOCK = LineString([(0, 0), (200, 0)])
COPIES = [
    PINE._replace(shape=BLOCK, left_from=100, left_to=102),
    PINE._replace(shape=BLOCK, left_from=104, left_to=198, right_from=101, right_to=103),
    PINE._replace(shape=BLOCK.reverse(), left_from=199, left_to=105),
]


@pytest.mark.parametrize("copies", list(permutations(COPIES)))
def test_each_side_follows_its_widest_range(copies):
    place = district(list(copies))
    (road,) = place.network
    assert (len(road.segments), len(road.spans), round(road.length)) == (3, 1, 200)
    left, right = numbers(place, (150, 20), (150, -20))
    assert left in (174, 176) and right in (175, 177)


def test_two_lines_with_the_same_ends_are_not_copies():
    bent = [
        PINE._replace(shape=LineString([(0, 0), via, (200, 200)])) for via in ((0, 200), (200, 0))
    ]
    assert not any(road.repeats for road in district(bent).network)
