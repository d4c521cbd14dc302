"""A range grows to hold a number, but never at the cost of another range or address."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.range_extension import extend_range
from civic_addressing.core.model.features import LEFT

from support.districts import district, house, road


def extended(number, first=(11, 49), houses=()):
    """The left ranges of two segments in a row, after the first is extended, or None."""
    ranges = [first, (61, 99)]
    roads = [
        road("Pine Rd", (x, 0), (x + 250, 0))._replace(
            left_from=low, left_to=high, right_from=0, right_to=0
        )
        for x, (low, high) in zip((0, 250), ranges)
    ]
    place = district(roads, houses)
    extension = extend_range(place, next(iter(place.segments)), LEFT, number)
    return extension and [s.range_on(LEFT) for s in district_after(place, extension.plan).segments]


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (5, [(5, 49), (61, 99)]),
        (55, [(11, 55), (61, 99)]),
        (65, [(11, 65), (67, 99)]),
        (31, None),
        (54, None),
        (121, None),
    ],
)
def test_the_nearer_end_moves_and_the_next_segment_only_if_it_must(number, expected):
    assert extended(number) == expected


def test_no_address_of_the_next_segment_is_left_outside_its_range():
    assert extended(65, houses=[house(63, 270, 20)]) is None


def test_the_offer_gives_the_lower_end_first():
    pine = road("Pine Rd", (0, 0), (250, 0))
    place = district([pine._replace(left_from=49, left_to=11, right_from=0, right_to=0)], [])
    assert extend_range(place, next(iter(place.segments)), LEFT, 55).ends == "11–55"


def test_a_side_with_both_parities_keeps_them():
    assert extended(53, first=(11, 50))[0] == (11, 54)
