"""Merging two segments."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.errors import AddressingError

from support.districts import district, house, ranged, road
from support.ranged_roads import PINE, ranges


def test_a_merge_keeps_the_class_where_one_segment_has_none():
    halves = [
        road("Pine Rd", (0, 0), (400, 0)),
        road("Pine Rd", (400, 0), (900, 0), road_class="4"),
    ]
    place = district(halves)
    assert district_after(place, merge_segments(place, [1, 2])).segments.column("road_class") == [
        "4"
    ]


def test_a_merge_turns_the_segment_that_is_drawn_the_other_way():
    ends = {"left_from": 400, "left_to": 202, "right_from": 399, "right_to": 201}
    back = road("Pine Rd", (2000, 0), (1000, 0), uid="b", **ends)
    place = district([PINE._replace(uid="a"), back], [house(301, 1500, 20, side="R", segment="b")])
    after = district_after(place, merge_segments(place, [2, 1]))
    assert ranges(after) == [((1, 399), (2, 400))]
    assert (after.sites[1].side, after.sites[1].segment) == ("L", "a")


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, left_esn="7"), "ESN: 1, 7"),
        (ranged("Oak Rd", (1000, 0), (2000, 0), 201, 400), "Pine Rd, Oak Rd"),
        (ranged("Pine Rd", (1100, 0), (2000, 0), 201, 400), "end to end"),
        (ranged("Pine Rd", (1000, 0), (2000, 0), 202, 401), "all odd or all even"),
        (ranged("Pine Rd", (1000, 0), (2000, 0), 1, 50), "do not run one way"),
    ],
)
def test_a_merge_that_would_lose_something_is_refused(second, cause):
    with pytest.raises(AddressingError, match=cause):
        merge_segments(district([PINE._replace(left_esn="1"), second]), [1, 2])


def test_a_merge_fills_a_blank_side_from_the_other_segment():
    place = district([PINE, ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, left_esn="7")])
    assert district_after(place, merge_segments(place, [1, 2])).segments[1].left_esn == "7"


def test_a_merge_loses_no_alias():
    second = ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, alias="Route 9")
    place = district([PINE, second])
    assert district_after(place, merge_segments(place, [1, 2])).segments[1].alias == "Route 9"
    with pytest.raises(AddressingError, match="Alias: Route 7, Route 9"):
        merge_segments(district([PINE._replace(alias="Route 7"), second]), [1, 2])
