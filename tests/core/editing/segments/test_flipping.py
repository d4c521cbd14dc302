"""Reversing a segment's direction."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.errors import AddressingError

from support.districts import district, house, road
from support.ranged_roads import PINE, ranges


def test_a_flip_swaps_every_side_and_changes_no_address():
    pine = PINE._replace(left_esn="1", right_esn="2", one_way="FT")
    place = district([pine], [house(11, 100, 20, side="L")])
    after = district_after(place, flip_segments(place, [1]))
    flipped = after.segments[1]
    assert ranges(after) == [((200, 2), (199, 1))]
    assert (flipped.left_esn, flipped.right_esn, flipped.one_way) == ("2", "1", "TF")
    assert flipped.shape.coords[0] == (1000, 0)
    assert (after.sites[1].address, after.sites[1].side) == ("11 Pine Rd", "R")


@pytest.mark.parametrize(
    ("given", "flipped"), [("1", "-1"), ("tf", "ft"), ("B", "B"), ("yes", "-1"), ("NB", "NB")]
)
def test_a_flip_turns_one_way_values(given, flipped):
    place = district([PINE._replace(one_way=given)])
    assert district_after(place, flip_segments(place, [1])).segments[1].one_way == flipped


def test_a_one_way_value_with_no_known_opposite_stops_a_flip_or_a_merge():
    halves = [road("Pine Rd", (x, 0), (400, 0), one_way="Y") for x in (0, 900)]
    for action, fids in ((flip_segments, [1]), (merge_segments, [1, 2])):
        with pytest.raises(AddressingError, match="“Y” has no known opposite"):
            action(district(halves), fids)
