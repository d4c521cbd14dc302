"""A side's range as the values to write, and a few words that the road plans share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

from ...district.district import District
from ...language import tr
from ...lists import first_few
from ...model.civic_numbers import CivicNumber, range_start
from ...model.features import NO_RANGE, Feature, Segment, other_side, side_role

_LISTED = 8


def range_values(
    district: District, segment: Segment, side: str, ends: tuple[int, int] | None
) -> dict[str, Any]:
    """Returns the values that give a side these ends, keeping its parity unless that is wrong.

    No range is written as the layer's other segments have it.
    """
    blank = None if ends else district.shared("blank range", lambda: _blank(district))
    start, end = ends or (blank, blank)
    values: dict[str, Any] = {side_role(side, "from"): start, side_role(side, "to"): end}
    form = range_form(segment, side)
    if ends and form and form.has_block and ends[0] >= 100:
        values[side_role(side, "prefix")] = f"{ends[0] // 100}{'-' * form.prefix.endswith('-')}"
    if side_role(side, "parity") in district.segments.roles:
        stated, actual = segment.on(side, "parity"), "Z" if district.segments.spelt_out else ""
        if ends:
            actual = "EO"[ends[0] % 2] if ends[0] % 2 == ends[1] % 2 else "B"
        unstated = not stated and segment.range_on(side)
        is_kept = stated[:1].upper() in (actual, "B" if ends else actual) or unstated
        values[side_role(side, "parity")] = stated if is_kept else actual
    return values


def range_form(segment: Segment, side: str) -> CivicNumber | None:
    """Returns the start of a side's range. A side with none has the blocks of the other side."""
    across = range_start(segment, other_side(side))
    return range_start(segment, side) or (across if across and across.has_block else None)


def stored_range(segment: Segment, side: str) -> dict[str, Any]:
    """Returns a side's from, to, parity and any prefix, just as they are."""
    roles = ("from", "to", "parity", *(["prefix"] if segment.on(side, "prefix") else []))
    return {side_role(side, role): segment.on(side, role) for role in roles}


def is_unreadable(segment: Segment, side: str) -> bool:
    """Returns whether a side has something in its range, but not two whole numbers."""
    ends = (segment.on(side, "from"), segment.on(side, "to"))
    return not segment.range_on(side) and any(end not in NO_RANGE for end in ends)


def changes(feature: Feature, values: dict[str, Any]) -> dict[str, Any]:
    return {role: value for role, value in values.items() if getattr(feature, role) != value}


def road_label(segment: Segment) -> str:
    return segment.name or segment.left_name or segment.right_name or tr("an unnamed road")


def listed(texts: Iterable[str]) -> str:
    return first_few(dict.fromkeys(texts), _LISTED)


def _blank(district: District) -> int | None:
    """Returns how the layer already says that a side has no range: null, 0 or -1."""
    table = district.segments
    blanks = Counter(
        start
        for side in ("left", "right")
        for start, end in zip(table.sample(f"{side}_from", 2000), table.sample(f"{side}_to", 2000))
        if start == end and start in NO_RANGE
    )
    return max(blanks, key=blanks.__getitem__, default=0 if table.spelt_out else None)
