"""Extends one side's range, so that it holds a number that lies beyond it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from ...checks.finding import ERROR
from ...district.district import District
from ...language import tr
from ...model.civic_numbers import end_labels, run_text
from ...model.features import Segment, other_side, side_role
from ..plan import Plan
from .computed_ranges import holds_ranges
from .range_edit import ENDS, draft_ranges, typed_range
from .segment_sites import is_mixed


class RangeExtension(NamedTuple):
    plan: Plan
    ends: str  # the side's new range as text, with its lower end first
    next_segment: str  # how the next segment's range is shortened, or ""


def extend_range(
    district: District, segment: Segment, side: str, number: int
) -> RangeExtension | None:
    """Plans to move the nearer end of a side's range out to `number`.

    Where the next segment has that number, its range is shortened to follow on. Returns None if
    the side has no range or holds the number already, if the number has the other parity, or if
    the change would overlap another range or leave an address outside its own.
    """
    ends = segment.range_on(side)
    if not (ends and holds_ranges(district)) or min(ends) <= number <= max(ends):
        return None
    if (number - ends[0]) % 2 and not is_mixed(segment, side):
        return None
    # A range of one number has no direction of its own, so it takes that of the other side.
    first, last = ends if ends[0] != ends[1] else segment.range_on(other_side(side)) or ends
    at = int((number > max(ends)) == (first <= last))
    if (number - ends[at]) % 2:  # a side with both odd and even numbers must stay so
        number += 1 if number > max(ends) else -1
    role = side_role(side, ENDS[at])
    values: dict[str, Any] = {role: number}
    extended = segment._replace(**values)
    stored = typed_range(segment)
    texts = stored | {role: end_labels(segment, side, number)[0]}
    known = {finding.message for finding in draft_ranges(district, segment.fid, stored).findings}
    for adjust in (False, True):
        plan, findings, offer, _ = draft_ranges(district, segment.fid, texts, adjust)
        if plan and not any(f.severity == ERROR and f.message not in known for f in findings):
            title = tr("Extend the range of {road}").format(road=segment.name_on(side))
            plan = replace(plan, title=title, notes=())
            labels = end_labels(extended, side, *sorted((ends[1 - at], number)))
            return RangeExtension(plan, run_text(*labels), offer if adjust else "")
    return None
