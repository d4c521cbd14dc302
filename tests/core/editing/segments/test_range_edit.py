"""Typing a segment's ranges."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.range_edit import draft_ranges, typed_range

from support.districts import district
from support.ranged_roads import MAIN, PINE


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"left_to": "198"}, "odd at one end and even at the other"),
        ({"left_from": "202", "left_to": "300"}, "Both sides are even"),
        ({"right_from": "200", "right_to": "2"}, "opposite directions"),
        ({"left_to": ""}, "needs both numbers"),
    ],
)
def test_a_typed_range_is_judged(typed, message):
    draft = draft_ranges(district([PINE]), 1, typed_range(PINE) | typed)
    assert any(message in finding.message for finding in draft.findings)


def test_half_a_range_can_be_cleared():
    half = PINE._replace(left_from=None)
    place = district([half, MAIN])
    draft = draft_ranges(place, 1, typed_range(half) | {"left_to": ""})
    assert district_after(place, draft.plan).segments[1].left_to is None


def test_a_second_range_on_the_same_line_is_not_the_next_segment():
    copy = PINE._replace(left_from=None, left_to=None, right_from=402, right_to=500)
    assert not draft_ranges(district([PINE, copy]), 1, typed_range(PINE)).findings
