"""Writes computed ranges onto segments."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from ..district import District
from ..errors import AddressingError
from ..language import labelled, tr
from ..model import SIDES, Kind, Segment, side_role
from ..network.road import Road
from ..numbering.ranges import Ranges, ranges_of, sides_of
from ..numbering.schemes import scheme_of
from ..progress import Progress, unwatched, watched
from .plan import Comparison, Edit, Plan

RANGE_ROLES = frozenset(side_role(side, end) for side in SIDES for end in ("from", "to"))


def holds_ranges(district: District) -> bool:
    return district.segments.roles >= RANGE_ROLES


def range_roads(
    district: District,
    roads: Iterable[Road],
    only: Collection[int] | None = None,
    basis: str = "numbers",
    progress: Progress = unwatched,
) -> Plan:
    """Ranges for these roads, or for just the segments in `only`. See `ranges_of` for `basis`."""
    if not holds_ranges(district):
        raise AddressingError(
            tr(
                "The road layer has no fields for left and right ranges. Choose them in the settings, or run the algorithm Compute ranges."
            )
        )
    roads = list(roads)
    ranges = ranges_of(district, watched(roads, progress), basis)
    problems = {road: scheme_of(district, road).problem for road in roads}
    plan = write_ranges(district, [road for road in roads if not problems[road]], ranges, only)
    notes = [labelled(road.name, problem) for road, problem in problems.items() if problem][:5]
    return replace(
        plan, notes=(tr("Segments whose ranges change: {0}.").format(len(plan.edits)), *notes)
    )


def write_ranges(
    district: District, roads: list[Road], ranges: Ranges, only: Collection[int] | None = None
) -> Plan:
    """The sides of these roads that have no entry in `ranges` are left with none."""
    changes: dict[int, dict[str, Any]] = {}
    for segment, side in (pair for road in roads for pair in sides_of(road)):
        ends = ranges.get((segment.fid, side))
        if ends != segment.range_on(side) and (only is None or segment.fid in only):
            changes.setdefault(segment.fid, {}).update(_values(district, side, ends))
    segments = [district.segments[fid] for fid in changes]
    return Plan(
        tr("Compute ranges"),
        tuple(Edit(Kind.ROADS, fid, values) for fid, values in changes.items()),
        comparisons=tuple(
            Comparison(range_text(s), range_text(s._replace(**changes[s.fid])), s.name, s.shape)
            for s in segments
        ),
    )


def range_text(segment: Segment) -> str:
    left, right = (
        "{}–{}".format(*ends) if (ends := segment.range_on(side)) else "–" for side in SIDES
    )
    return tr("L {0}, R {1}").format(left, right)


def _values(district: District, side: str, ends: tuple[int, int] | None) -> dict[str, Any]:
    start, end = ends or (district.shared("no range", lambda: _no_range(district)),) * 2
    values: dict[str, Any] = {side_role(side, "from"): start, side_role(side, "to"): end}
    if side_role(side, "parity") in district.segments.roles:
        none = "Z" if district.segments.spelt_out else ""
        values[side_role(side, "parity")] = "EO"[ends[0] % 2] if ends else none
    return values


def _no_range(district: District) -> int | None:
    """How the layer already says that a side has no range: null, 0 or -1."""
    sample = (district.segments.sample(role, 2000) for role in ("left_from", "left_to"))
    blanks = Counter(
        start for start, end in zip(*sample) if start == end and start in (None, 0, -1)
    )
    return max(blanks, key=blanks.__getitem__, default=0 if district.segments.spelt_out else None)
