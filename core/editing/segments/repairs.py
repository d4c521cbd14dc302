"""Recognises a split, a merge or a reversal made with QGIS's own tools, and plans the repair.

Those tools change the line and copy its values, so the ranges end up twice over, cut short or on
the wrong side.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...checks.collector import middle_of
from ...district.district import Change, District
from ...errors import AddressingError, not_none
from ...language import tr
from ...model.features import Kind, Segment
from ..plan import Comparison, Edit, Plan, combined
from .computed_ranges import range_text
from .flipping import TURNED_ROLES, swapped_sites, turn, turned_values
from .lines import TracedEdit, measured, require_line, runs_along
from .merging import first_difference, flipped, merged_sites, merged_values
from .range_values import changes, listed, road_label
from .segment_sites import placed_sites_on
from .splitting import divide, relink, shares_of

SPLIT, MERGED, REVERSED = "split", "merged", "reversed"
_REPAIRED_ROLES = ("one_way", *TURNED_ROLES)
_ON_LINE = 0.25  # a cut made in another CRS lies this near the line on the plane


class NativeEdit(NamedTuple):
    """What one of QGIS's tools did to some segments."""

    how: str
    old: tuple[Segment, ...]
    new: tuple[Segment, ...]


def recognise(edits: list[Change]) -> list[NativeEdit]:
    """Returns the splits, merges and reversals among these changes, which have one to a feature."""
    pending: list[NativeEdit] = []
    removed, added = [], []
    for _, *both in edits:
        old, new = (s if isinstance(s, Segment) and s.shape is not None else None for s in both)
        if old and new and _is_same_line(require_line(old), require_line(new)):
            # A tool that swapped the values as well has left nothing to repair.
            if _has_same_values(old, new) and _is_turned(new, old):
                pending.append(NativeEdit(REVERSED, (old,), (new,)))
            continue
        removed += [old] if old else []
        added += [new] if new else []
    pending += [NativeEdit(SPLIT, (old,), pieces) for old, pieces in _made_of(removed, added)]
    return pending + [
        NativeEdit(MERGED, pieces, (new,)) for new, pieces in _made_of(added, removed)
    ]


def describe(pending: list[NativeEdit]) -> str:
    messages = {
        SPLIT: tr("{roads} was split, and its ranges were not divided."),
        MERGED: tr("{roads} was merged, and its ranges were not joined."),
        REVERSED: tr("{roads} was reversed, and its left and right values were not swapped."),
    }
    names = {how: [road_label(s.old[0]) for s in pending if s.how == how] for how in messages}
    return " ".join(messages[how].format(roads=listed(names[how])) for how in names if names[how])


def still_unrepaired(district: District, pending: Iterable[NativeEdit]) -> list[NativeEdit]:
    """Returns those whose segments are as the tool left them, with the fids that they have now."""
    unchanged = []
    for case in pending:
        now = tuple(filter(None, (_current_segment(district, segment) for segment in case.new)))
        if len(now) == len(case.new):
            moved = {was.fid: segment.fid for was, segment in zip(case.new, now)}
            old = tuple(s._replace(fid=moved.get(s.fid, s.fid)) for s in case.old)
            unchanged.append(NativeEdit(case.how, old, now))
    return unchanged


def repair(district: District, pending: Iterable[NativeEdit]) -> Plan:
    plans = [_plan_repair(district, case) for case in still_unrepaired(district, pending)]
    if not plans:
        raise AddressingError(tr("Those segments have been edited again since."))
    return combined(tr("Repair the ranges and sides"), plans)


def needs_repair(district: District, case: NativeEdit) -> bool:
    """Returns False where there is nothing to divide or to swap, as in a layer of bare names."""
    try:
        plan = _plan_repair(district, case)
    except AddressingError:
        return True
    return bool(plan.notes) or any(edit.values for edit in plan.edits)


def _plan_repair(district: District, case: NativeEdit) -> Plan:
    if case.how == REVERSED:
        return turn(district, case.new[0])
    return _repair_split(district, case) if case.how == SPLIT else _repair_merge(district, case)


def _current_segment(district: District, segment: Segment) -> Segment | None:
    shape = require_line(segment)
    for other in district.segments.many(district.network.index.near(shape, _ON_LINE)):
        same_values = _has_same_values(other, segment)
        ends = [shapely.get_coordinates(each.shape)[[0, -1]] for each in (other, segment)]
        is_alike = np.abs(ends[0] - ends[1]).max() <= _ON_LINE and other.name == segment.name
        if same_values and is_alike and _is_same_line(require_line(other), shape):
            return other
    return None


def _has_same_values(one: Segment, other: Segment) -> bool:
    return all(getattr(one, role) == getattr(other, role) for role in _REPAIRED_ROLES)


def _is_same_line(one: BaseGeometry, other: BaseGeometry) -> bool:
    is_as_long = abs(one.length - other.length) <= _ON_LINE
    return is_as_long and _lies_on(one, other) and _lies_on(other, one)


def _lies_on(piece: BaseGeometry, whole: BaseGeometry) -> bool:
    middle = piece.interpolate(0.5, normalized=True)
    points = [*shapely.points(shapely.get_coordinates(piece)), middle]
    return bool(shapely.dwithin(points, whole, _ON_LINE).all())


def _made_of(
    wholes: list[Segment], pieces: list[Segment]
) -> list[tuple[Segment, tuple[Segment, ...]]]:
    """Returns each of `wholes` that consists of several `pieces`, with those in order along it."""
    if not wholes or len(pieces) < 2:
        return []
    tree, matches = shapely.STRtree([piece.shape for piece in pieces]), []
    for whole in wholes:
        shape = require_line(whole)
        near = (pieces[row] for row in tree.query(shape, "dwithin", _ON_LINE).tolist())
        parts = [piece for piece in near if _lies_on(require_line(piece), shape)]
        if not _add_up_to(parts, shape.length):
            parts = [piece for piece in parts if piece.name == whole.name]  # two roads on one line
        if len(parts) > 1 and _add_up_to(parts, shape.length):
            line = measured(shape)
            parts.sort(key=lambda piece: line.measure_of(not_none(middle_of(piece.shape))))
            matches.append((whole, tuple(parts)))
    return matches


def _add_up_to(pieces: list[Segment], length: float) -> bool:
    return abs(sum(require_line(p).length for p in pieces) - length) <= _ON_LINE * len(pieces)


def _is_turned(piece: Segment, whole: Segment) -> bool:
    return not runs_along(require_line(piece), measured(require_line(whole)))


def _repair_split(district: District, case: NativeEdit) -> Plan:
    (old,), pieces = case.old, case.new
    shapes = [require_line(piece) for piece in pieces]
    cuts = np.cumsum(shapely.length(shapes))[:-1].tolist()
    division = divide(
        district, old, cuts, placed_sites_on(district, [piece.fid for piece in pieces])
    )
    kept = next((piece for piece in pieces if piece.fid == old.fid), pieces[0])
    edits: list[Edit] = []
    rows, uids = [], []
    for piece, ranges, share in zip(pieces, division.values, shares_of(shapes)):
        # The layer's split policy may have cleared a field, and the book's details stay behind.
        lost = {r: v for r, v in old._asdict().items() if v and getattr(piece, r) in ("", None)}
        values = {**lost, **ranges}
        is_turned = _is_turned(piece, old)
        if is_turned:
            values |= turned_values(district, old._replace(**ranges))
            sites = [placed.site for placed in placed_sites_on(district, [piece.fid])]
            edits += swapped_sites(district, sites)
        values["uid"] = piece.uid
        if piece is kept:
            values["uid"] = piece.uid or old.uid
        elif "uid" in district.segments.roles and piece.uid in ("", old.uid):
            values["uid"] = district.new_uid(Kind.ROADS)
        uids.append(values["uid"])
        if values := changes(piece, values):
            edit = TracedEdit(Kind.ROADS, piece.fid, values, turned=is_turned, share=share)
            edits.insert(0, edit)
        new = range_text(piece._replace(**values))
        rows.append(Comparison(range_text(piece), new, road_label(old), piece.shape))
    edits += relink(district, old, division, shapes, uids)
    return Plan("", tuple(edits), comparisons=tuple(rows), notes=tuple(division.notes))


def _repair_merge(district: District, case: NativeEdit) -> Plan:
    (new,) = case.new
    turned = {segment.fid for segment in case.old if _is_turned(segment, new)}
    chain = [flipped(district, s) if s.fid in turned else s for s in case.old]
    try:
        values, notes = merged_values(district, chain)
    except AddressingError as error:
        message = tr("{problem} Undo the merge with Ctrl+Z.")
        raise AddressingError(message.format(problem=error)) from error
    kept = next((segment for segment in chain if segment.fid == new.fid), chain[0])
    values = {role: getattr(kept, role) for role in _REPAIRED_ROLES} | values
    if difference := first_difference(chain):
        notes.append(tr("{problem} Undo the merge with Ctrl+Z.").format(problem=difference))
    values = changes(new, values)
    edit = TracedEdit(Kind.ROADS, new.fid, values, turned=new.fid in turned)
    sites = merged_sites(
        district, list(case.old), turned, placed_sites_on(district, [new.fid]), new.uid
    )
    repaired = new._replace(**values)
    row = Comparison(range_text(new), range_text(repaired), road_label(new), new.shape)
    edits = (edit, *sites) if values or edit.turned else tuple(sites)
    return Plan("", edits, comparisons=(row,), notes=tuple(notes))
