"""Sends new and changed addresses and road names for review, whatever made them."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from ..checks.attributes import holders_of
from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import District
from ..editing.plan import Edit, Plan, identity, outcome
from ..editing.segments.flipping import SIDED_ROLES
from ..editing.segments.lines import TracedEdit, ends_of, measured, reversed_shape, usable_cuts
from ..editing.segments.segment_sites import homes_on
from ..editing.segments.splitting import divide
from ..errors import AddressingError
from ..language import tr
from ..model.features import (
    APPROVED,
    PROPOSED,
    RETIRED,
    SIDES,
    Kind,
    Segment,
    other_side,
    side_role,
)
from ..records.addresses import FormerAddress
from ..records.approval import Standing, Unreviewed
from ..records.book import Record
from .approval import (
    REVIEWED_KINDS,
    caught_up,
    changed_at_once,
    current,
    in_force,
    new_standing,
    owned_by,
    recorded_standing,
    standing_key,
)
from .pending_rules import pending_rules
from .versions import (
    SIDE_ROLES,
    cut_from,
    differ,
    has_moved,
    held_roles,
    is_flipped,
    is_more_than_reshaped,
    label_of,
    needs_approval,
    restored,
    values_of,
)

# The role that holds each value once the line is drawn the other way.
_TURNED = {
    side_role(side, role): side_role(other_side(side), becomes)
    for side in SIDES
    for role, becomes in (("from", "to"), ("to", "from"), *zip(SIDED_ROLES, SIDED_ROLES))
}


def gated(district: District, plan: Plan, review: bool) -> Plan:
    """The plan, with what it changes marked as proposed and the versions in force kept.

    With `review` off, that is only done for what the plan itself marks as proposed.
    """
    decided = {record.key for record in plan.put if isinstance(record, Standing)}
    reshaped = [
        district.segments[edit.fid]
        for edit in plan.edits
        if edit.kind is Kind.ROADS and edit.fid is not None and edit.fid in district.segments
        if edit.remove or edit.shape is not None
    ]
    edits: list[Edit] = []
    records: list[Record] = []
    for edit in plan.edits:
        values: dict[str, Any] = {}
        standing = None
        old = None if edit.fid is None else district.table(edit.kind)[edit.fid]
        is_dated = getattr(old, "status", "") == APPROVED
        matters = review or edit.values.get("status") == PROPOSED or reshaped or is_dated
        if edit.kind in REVIEWED_KINDS and matters and not edit.remove:
            if edit.fid is None:
                if standing_key(edit.kind, edit.values.get("uid", "")) not in decided:
                    values, standing = _added(district, edit, review, reshaped)
            else:
                values, standing = _changed(district, edit, review, decided)
        edits.append(replace(edit, values={**edit.values, **values}) if values else edit)
        records += filter(None, [standing])
    for edit, standing in _parted(district, plan) if records else ():
        edits.append(edit)
        records.append(standing)
    records += pending_rules(district, plan, edits)
    unissued = _unissued(district, plan)
    kept = [r for r in plan.put if not (isinstance(r, FormerAddress) and r.site in unissued)]
    return replace(plan, edits=tuple(edits), put=(*kept, *records))


def decides(district: District, plan: Plan) -> bool:
    """Whether a plan approves, retires or reinstates anything."""
    standings = {record.uid for record in plan.put if isinstance(record, Standing)}
    for edit in plan.edits:
        old = None if edit.fid is None else district.table(edit.kind).get(edit.fid)
        status = edit.values.get("status", PROPOSED)
        if old and status != PROPOSED and (status != old.status or old.uid in standings):
            return True
    return False


def goes_for_review(district: District, old: Any, new: Any) -> bool:
    if new.status == RETIRED:
        return False
    return needs_approval(district, None if old and old.status == RETIRED else old, new)


def recut(district: District, standing: Standing, whole: Segment, piece: Segment) -> Standing:
    """A segment's standing, for a piece of it. Its approved ranges follow a cut or a flip."""
    timeline, is_turned = [], is_flipped(whole, piece)
    for day, values in standing.timeline:
        if values:
            then = restored(district, whole, values)
            ranged = _divided(district, whole, then, piece, day) or piece
            if is_turned:
                values = {_TURNED.get(role, role): value for role, value in values.items()}
            if ranged is not piece or not differ(then, whole, RANGE_ROLES):
                values = {role: v for role, v in values.items() if role not in RANGE_ROLES}
                values |= values_of(district.plane, ranged, RANGE_ROLES)
        timeline.append((day, values))
    return standing.with_timeline(timeline)


def _divided(
    district: District, whole: Segment, then: Segment, piece: Segment, day: str
) -> Segment | None:
    """The piece's share of the ranges of `then`, where those are not the ones that were split."""
    is_split = differ(whole, piece, RANGE_ROLES) and cut_from(piece, [whole])
    if not (is_split and differ(then, whole, RANGE_ROLES)):
        return None
    line = measured(whole.shape)
    ends = sorted(line.measure_of(end) for end in ends_of(piece.shape))
    if not (cuts := usable_cuts(line, ends)):
        return None
    on = date.fromisoformat(max(day, date.today().isoformat()))
    homes = [
        home._replace(site=site)
        for home in homes_on(district, [whole.fid])
        if (site := in_force(district, home.site, on))
    ]
    shares = divide(district, then, cuts, homes).values
    return then._replace(**shares[bisect(cuts, sum(ends) / 2)])


def held_piece(district: District, whole: Segment, piece: Segment) -> Standing | None:
    """For a piece that no plan has sent for review, the standing that keeps the old in force.

    `whole` is as it was last saved. None if nothing about the piece has to wait.
    """
    if piece.status == RETIRED:
        return None
    if (twin := copied_from(district, whole, piece)) and twin.status == PROPOSED:
        return recorded_standing(district, twin)
    if not is_more_than_reshaped(whole, piece):
        return None
    standing = recorded_standing(district, whole)
    if whole.status == PROPOSED:
        return recut(district, standing, whole, piece)
    return _as_saved(district, whole, piece, standing)


def copied_from(district: District, whole: Segment, piece: Segment) -> Segment | None:
    """What is left of `whole`, if the piece has its very values, as after QGIS's own split."""
    rest = district.segments.get(whole.fid)
    return rest if rest and not differ(rest, piece, held_roles(district, Kind.ROADS)) else None


def _as_saved(district: District, saved: Any, now: Any, standing: Standing) -> Standing:
    """The standing with the saved feature as its last version, on the line that it has now."""
    kept = caught_up(district, saved, standing)
    if not isinstance(saved, Segment) or not has_moved(saved, now):
        return kept
    *earlier, last = kept.timeline
    moved = recut(district, kept.with_timeline([last]), saved, now)
    return kept.with_timeline([*earlier, *moved.timeline])


def _unissued(district: District, plan: Plan) -> set[str]:
    """The edited sites whose address was only proposed, and so is free to be given again."""
    fids = [e.fid for e in plan.edits if e.kind is Kind.SITES and e.fid in district.sites]
    found = set()
    for site, standing in (current(district, district.sites[fid or 0]) for fid in fids):
        if site.status == PROPOSED:
            versions = (restored(district, site, v) for _, v in standing.timeline if v is not None)
            if all((v.civic_number, v.name) != (site.civic_number, site.name) for v in versions):
                found.add(identity(district, site)[0])
    return found


def _added(
    district: District, edit: Edit, review: bool, reshaped: list[Segment]
) -> tuple[dict[str, Any], Standing | None]:
    new: Any = outcome(district, edit)[0]
    if whole := cut_from(new, reshaped):
        whole, standing = current(district, whole)
        status = whole.status
        if review and status != RETIRED and is_more_than_reshaped(whole, new):
            standing, status = caught_up(district, whole, standing), PROPOSED
        if not standing.timeline:
            return {"status": status}, None
        uid = new.uid or district.new_uid(edit.kind)
        return {"status": status, "uid": uid}, owned_by(
            recut(district, standing, whole, new), edit.kind, uid
        )
    return {"status": PROPOSED} if review and goes_for_review(district, None, new) else {}, None


def _changed(
    district: District, edit: Edit, review: bool, decided: set[str]
) -> tuple[dict[str, Any], Standing | None]:
    stored = district.table(edit.kind)[edit.fid or 0]
    new: Any = outcome(district, edit)[0]
    if standing_key(edit.kind, new.uid) in decided:
        return {}, None
    old, standing = current(district, stored)
    for fid, _ in edit.joins if isinstance(edit, TracedEdit) else ():
        _require_settled(district, district.segments[fid])
    if _mends_reversal(edit, old, new):
        old = old._replace(shape=reversed_shape(old.shape))
    is_held = edit.values.get("status") == PROPOSED or (
        review
        and new.status != RETIRED
        and (old.status == PROPOSED or goes_for_review(district, old, new))
    )
    if is_held:
        standing = caught_up(district, old, standing)
    if edit.kind is Kind.ROADS and has_moved(old, new):
        standing = recut(district, standing, old, new)
    elif not (review or is_held):
        standing = changed_at_once(district, old, new, standing)
    values: dict[str, Any] = {"status": PROPOSED} if is_held else {}
    if standing.timeline and new.fid in _copies(district, new):
        uid = district.new_uid(edit.kind)
        return values | {"uid": uid}, owned_by(standing, edit.kind, uid)
    if standing.versions == recorded_standing(district, stored).versions and new.uid == stored.uid:
        return values, None
    if not standing.timeline:
        return values, None
    uid, giving = identity(district, new)
    return values | giving, owned_by(standing, edit.kind, uid)


def _mends_reversal(edit: Edit, old: Any, new: Any) -> bool:
    """Whether it only swaps the sides of a line that QGIS's own tool has reversed already."""
    is_turned = isinstance(edit, TracedEdit) and edit.turned and edit.kind is Kind.ROADS
    if not is_turned or edit.shape is not None or old.shape is None:
        return False
    return all(getattr(old, role) == getattr(new, other) for role, other in _TURNED.items())


def _copies(district: District, feature: Any) -> list[int]:
    """Until the save, the pieces from QGIS's own split have their segment's id and its standing."""
    if not (isinstance(feature, Segment) and feature.uid):
        return []
    fids = holders_of(district.segments, {feature.uid}).get(feature.uid, [])
    return [fid for fid in fids if fid < 0] if len(fids) > 1 else []


def _parted(district: District, plan: Plan) -> Iterator[tuple[Edit, Standing]]:
    """An id and a standing for each such piece that a plan leaves, while it edits another."""
    roads = (edit.fid for edit in plan.edits if edit.kind is Kind.ROADS and edit.fid is not None)
    edited = {fid for fid in roads if fid in district.segments}
    uids = set(district.segments.values("uid", list(edited))) - {""}
    fids = {fid for own in holders_of(district.segments, uids).values() for fid in own}
    fids.update(m.fid for m in district.book.all(Unreviewed) if edited and m.kind is Kind.ROADS)
    for fid in sorted(fid for fid in fids - edited if fid < 0):
        piece, standing = current(district, district.segments[fid])
        if standing.timeline:
            values = {"uid": district.new_uid(Kind.ROADS), "status": piece.status}
            yield Edit(Kind.ROADS, fid, values), owned_by(standing, Kind.ROADS, values["uid"])


def _require_settled(district: District, segment: Segment) -> None:
    """A merged segment keeps one standing, so the ranges in force on the others would be lost."""
    then = in_force(district, segment)
    if then and differ(then, segment, (*RANGE_ROLES, *SIDE_ROLES)):
        text = tr("A change to {road} is not in effect yet. Merge it once it is, or reject it.")
        raise AddressingError(text.format(road=label_of(segment)))


def unreviewed_standing(
    district: District, kind: Kind, saved: Any, now: Any, stored: Standing | None
) -> Standing | None:
    """For an edit that no plan made: the standing that keeps the approved version in force.

    `saved` and `stored` are the feature and its standing as last saved. None if all is in order.
    """
    standing = recorded_standing(district, now)
    is_decided = standing.decided and standing.decided != (stored and stored.decided)
    if now.status == RETIRED:
        return None
    if now.status == PROPOSED:
        was_in_force = saved and saved.status != PROPOSED and not is_decided
        if not was_in_force or standing != (stored or new_standing(kind, now.uid)):
            return None
        kept = _as_saved(district, saved, now, standing)
        return None if kept == standing else kept
    if is_decided and standing.timeline:
        values = standing.timeline[-1][1]
        approved = None if values is None else restored(district, now, values)
        return standing if needs_approval(district, approved, now) else None
    if saved is None:
        return new_standing(kind, "") if needs_approval(district, None, now) else None
    if saved.status == PROPOSED:  # a status typed into a form approves nothing
        return standing
    is_held = goes_for_review(district, saved, now)
    return _as_saved(district, saved, now, standing) if is_held else None
