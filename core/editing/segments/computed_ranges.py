"""Writes computed ranges onto segments."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from ...district.district import District
from ...errors import AddressingError
from ...language import labelled, tr
from ...model.civic_numbers import side_range_text
from ...model.features import SIDES, Kind, Segment, side_role
from ...network.road import Road
from ...numbering.ranges import Ranges, ranges_of, sides_of
from ...numbering.schemes import scheme_of
from ...progress import Progress, no_progress, with_progress
from ..plan import Comparison, Edit, Plan
from ..ticks import row_by_row
from .range_values import range_values, road_label

RANGE_ROLES = frozenset(side_role(side, end) for side in SIDES for end in ("from", "to"))
_NAMED = 5  # how many roads that cannot be given ranges are named


def holds_ranges(district: District) -> bool:
    return district.segments.roles >= RANGE_ROLES


def range_roads(
    district: District,
    roads: Iterable[Road],
    only: Collection[int] | None = None,
    basis: str = "numbers",
    progress: Progress = no_progress,
) -> Plan:
    """Plans ranges for these roads, or only the segments in `only`. See `ranges_of` for `basis`."""
    if not holds_ranges(district):
        message = tr(
            "The road layer has no fields for left and right ranges. Choose them in the settings, or run the algorithm Compute ranges."
        )
        raise AddressingError(message)
    roads = list(roads)
    ranges = ranges_of(district, with_progress(roads, progress), basis)
    problems = {road: scheme_of(district, road).problem for road in roads}
    plan = write_ranges(district, [road for road in roads if not problems[road]], ranges, only)
    notes = [labelled(road.name, problem) for road, problem in problems.items() if problem]
    if len(notes) > _NAMED:
        notes[_NAMED:] = [tr("And {count} more.").format(count=len(notes) - _NAMED)]
    summary = tr("Segments whose ranges change: {0}.").format(len(plan.edits))
    return row_by_row(replace(plan, notes=(summary, *notes)))


def write_ranges(
    district: District, roads: list[Road], ranges: Ranges, only: Collection[int] | None = None
) -> Plan:
    """Plans to write `ranges`. A side of these roads that has no entry loses its range."""
    changes: dict[int, dict[str, Any]] = {}
    for segment, side in (pair for road in roads for pair in sides_of(road)):
        ends = ranges.get((segment.fid, side))
        if ends != segment.range_on(side) and (only is None or segment.fid in only):
            # As for a blank segment, so that the parity follows the new ends, whatever it was.
            values = range_values(district, Segment(segment.fid), side, ends)
            changes.setdefault(segment.fid, {}).update(values)
    return replace(range_plan(district, changes), title=tr("Compute ranges"))


def range_plan(district: District, values: dict[int, dict[str, Any]]) -> Plan:
    """Plans to write range values, which are given by the segment's fid."""
    edits, rows = [], []
    for fid, ranges in values.items():
        old = district.segments[fid]
        new = old._replace(**ranges)
        edits.append(Edit(Kind.ROADS, fid, ranges))
        rows.append(Comparison(range_text(old), range_text(new), road_label(old), old.shape))
    return Plan("", tuple(edits), comparisons=tuple(rows))


def range_text(segment: Segment) -> str:
    if not any(map(segment.range_on, SIDES)):
        return tr("No ranges")
    left, right = (
        side_range_text(segment, side) if segment.range_on(side) else tr("no range")
        for side in SIDES
    )
    return tr("L {0}, R {1}").format(left, right)
