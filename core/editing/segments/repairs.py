"""Recognises a split, a merge or a reversal made with QGIS's own tools, and plans the repair.

Those tools change the line and copy its values, so the ranges end up twice over, cut short or on
the wrong side.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...district.district import Change, District
from ...errors import AddressingError
from ...language import tr
from ...model.features import SIDES, Kind, Segment, side_role
from ..plan import Comparison, Edit, Plan, combined
from .computed_ranges import range_text
from .flipping import SIDED_ROLES, swapped_sites, turn, turned_values
from .lines import TracedEdit, measured, runs_along
from .merging import first_difference, merged_sites, merged_values, turned_round
from .range_values import changes, listed, road_label
from .segment_sites import homes_on
from .splitting import divide, relink, shares_of

SPLIT, MERGED, REVERSED = "split", "merged", "reversed"
_MENDED = (
    "one_way",
    *(side_role(side, role) for side in SIDES for role in ("from", "to", *SIDED_ROLES)),
)
_ON = 0.25  # a cut made in another CRS lies this near the line on the plane


class Slip(NamedTuple):
    """What one of QGIS's tools did to some segments."""

    how: str
    old: tuple[Segment, ...]
    new: tuple[Segment, ...]


def recognise(edits: list[Change], earlier: Iterable[Slip] = ()) -> list[Slip]:
    """From the changes that one edit command made, on top of the slips not yet repaired.

    A piece that is split again is divided from the first segment, and two reversals cancel.
    """
    own = {(c.old or c.new).fid for c in edits if c.kind is Kind.ROADS}
    before: dict[int, Any] = {}
    after: dict[int, Any] = {}
    slips: list[Slip] = []
    for slip in earlier:
        if any(segment.fid in own for segment in slip.new):
            before |= {s.fid: None for s in slip.new} | {s.fid: s for s in slip.old}
            after |= {s.fid: None for s in slip.old} | {s.fid: s for s in slip.new}
        else:
            slips.append(slip)
    for change in (change for change in edits if change.kind is Kind.ROADS):
        before.setdefault((change.old or change.new).fid, change.old)
        after[(change.old or change.new).fid] = change.new
    gone, come = [], []
    for fid, old in before.items():
        new = after[fid]
        old, new = (each if each and each.shape is not None else None for each in (old, new))
        if old and new and _is_same_line(old.shape, new.shape):
            # A tool that swapped the values as well has left nothing to mend.
            is_untouched = all(getattr(old, role) == getattr(new, role) for role in _MENDED)
            if is_untouched and not runs_along(new.shape, measured(old.shape)):
                slips.append(Slip(REVERSED, (old,), (new,)))
            continue
        gone += [old] if old else []
        come += [new] if new else []
    slips += [Slip(SPLIT, (old,), pieces) for old, pieces in _made_of(gone, come)]
    return slips + [Slip(MERGED, pieces, (new,)) for new, pieces in _made_of(come, gone)]


def describe(slips: list[Slip]) -> str:
    messages = {
        SPLIT: tr("{roads} was split, and its ranges were not divided."),
        MERGED: tr("{roads} was merged, and its ranges were not joined."),
        REVERSED: tr("{roads} was reversed, and its left and right values were not swapped."),
    }
    names = {how: [road_label(s.old[0]) for s in slips if s.how == how] for how in messages}
    return " ".join(messages[how].format(roads=listed(own)) for how, own in names.items() if own)


def still_open(district: District, slips: Iterable[Slip]) -> list[Slip]:
    """Those whose segments are as the tool left them. Saving may have given them other fids."""
    found = []
    for slip in slips:
        now = tuple(filter(None, (_as_now(district, segment) for segment in slip.new)))
        if len(now) == len(slip.new):
            moved = {was.fid: segment.fid for was, segment in zip(slip.new, now)}
            old = tuple(s._replace(fid=moved.get(s.fid, s.fid)) for s in slip.old)
            found.append(Slip(slip.how, old, now))
    return found


def repair(district: District, slips: Iterable[Slip]) -> Plan:
    plans = [_mend(district, slip) for slip in still_open(district, slips)]
    if not plans:
        raise AddressingError(tr("Those segments have been edited again since."))
    return combined(tr("Repair the ranges and sides"), plans)


def needs_repair(district: District, slip: Slip) -> bool:
    """Not where there is nothing to divide or to swap, as in a layer of bare names."""
    try:
        plan = _mend(district, slip)
    except AddressingError:
        return True
    return bool(plan.notes) or any(edit.values for edit in plan.edits)


def _mend(district: District, slip: Slip) -> Plan:
    menders = {SPLIT: _mend_split, MERGED: _mend_merge, REVERSED: _mend_reversal}
    return menders[slip.how](district, slip)


def _as_now(district: District, segment: Segment) -> Segment | None:
    for other in map(
        district.segments.__getitem__, district.network.index.near(segment.shape, _ON)
    ):
        same_values = all(getattr(other, role) == getattr(segment, role) for role in _MENDED)
        ends = [shapely.get_coordinates(each.shape)[[0, -1]] for each in (other, segment)]
        is_alike = np.abs(ends[0] - ends[1]).max() <= _ON and other.name == segment.name
        if same_values and is_alike and _is_same_line(other.shape, segment.shape):
            return other
    return None


def _is_same_line(one: Any, other: Any) -> bool:
    return abs(one.length - other.length) <= _ON and _lies_on(one, other) and _lies_on(other, one)


def _lies_on(piece: Any, whole: Any) -> bool:
    middle = piece.interpolate(0.5, normalized=True)
    points = [*shapely.points(shapely.get_coordinates(piece)), middle]
    return bool(shapely.dwithin(points, whole, _ON).all())


def _made_of(wholes: list[Segment], pieces: list[Segment]) -> list[tuple[Segment, Any]]:
    """Each of `wholes` that is just several of `pieces`, with those in order along it."""
    if not wholes or len(pieces) < 2:
        return []
    tree, found = shapely.STRtree([piece.shape for piece in pieces]), []
    for whole in wholes:
        near = (pieces[row] for row in tree.query(whole.shape, "dwithin", _ON).tolist())
        own = [piece for piece in near if _lies_on(piece.shape, whole.shape)]
        if abs(sum(p.shape.length for p in own) - whole.shape.length) > _ON * len(own):
            own = [piece for piece in own if piece.name == whole.name]  # two roads on one line
        length = sum(piece.shape.length for piece in own)
        if len(own) > 1 and abs(length - whole.shape.length) <= _ON * len(own):
            line = measured(whole.shape)
            own.sort(
                key=lambda p: line.measure_of(p.shape.interpolate(0.5, normalized=True).coords[0])
            )
            found.append((whole, tuple(own)))
    return found


def _mend_reversal(district: District, slip: Slip) -> Plan:
    return turn(district, slip.new[0])


def _mend_split(district: District, slip: Slip) -> Plan:
    (old,), pieces = slip.old, slip.new
    shapes = [piece.shape for piece in pieces]
    cuts = np.cumsum(shapely.length(shapes))[:-1].tolist()
    division = divide(district, old, cuts, homes_on(district, [piece.fid for piece in pieces]))
    keeper = next((piece for piece in pieces if piece.fid == old.fid), pieces[0])
    edits: list[Edit] = []
    rows, uids = [], []
    for piece, ranges, share in zip(pieces, division.values, shares_of(shapes)):
        # The layer's split policy may have cleared a field, and the book's details stay behind.
        lost = {r: v for r, v in old._asdict().items() if v and getattr(piece, r) in ("", None)}
        values = {**lost, **ranges}
        is_turned = not runs_along(piece.shape, measured(old.shape))
        if is_turned:
            values |= turned_values(district, old._replace(**ranges))
            edits += swapped_sites(
                district, [home.site for home in homes_on(district, [piece.fid])]
            )
        values["uid"] = piece.uid
        if piece is keeper:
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


def _mend_merge(district: District, slip: Slip) -> Plan:
    (new,) = slip.new
    line = measured(new.shape)
    turned = {segment.fid for segment in slip.old if not runs_along(segment.shape, line)}
    chain = [turned_round(district, s) if s.fid in turned else s for s in slip.old]
    try:
        values, notes = merged_values(district, chain)
    except AddressingError as error:
        message = tr("{problem} Undo the merge with Ctrl+Z.")
        raise AddressingError(message.format(problem=error)) from error
    kept = next((segment for segment in chain if segment.fid == new.fid), chain[0])
    values = {role: getattr(kept, role) for role in _MENDED} | values
    if difference := first_difference(chain):
        notes.append(tr("{problem} Undo the merge with Ctrl+Z.").format(problem=difference))
    values = changes(new, values)
    edit = TracedEdit(Kind.ROADS, new.fid, values, turned=new.fid in turned)
    sites = merged_sites(district, list(slip.old), turned, homes_on(district, [new.fid]), new.uid)
    row = Comparison(
        range_text(new), range_text(new._replace(**values)), road_label(new), new.shape
    )
    plan = Plan("", tuple(sites), comparisons=(row,), notes=tuple(notes))
    return replace(plan, edits=(edit, *sites)) if values or edit.turned else plan
