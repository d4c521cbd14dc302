"""Sends new and changed addresses and road names for review, whatever made them."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import cast

from ..checks.attributes import fids_with_uids
from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import District
from ..editing.plan import Edit, Plan, identity, outcome
from ..editing.segments.flipping import TURNED_ROLES
from ..editing.segments.lines import TracedEdit, ends_of, measured, reversed_shape, usable_cuts
from ..editing.segments.segment_sites import placed_sites_on
from ..editing.segments.splitting import divide
from ..errors import AddressingError, not_none
from ..language import tr
from ..model.features import APPROVED, PROPOSED, RETIRED, Kind, Segment, Values
from ..records.addresses import FormerAddress
from ..records.approval import Approval, UnreviewedEdit, approval_key
from ..records.book import Record
from .approval import (
    REVIEWED_KINDS,
    approval_for,
    in_force,
    new_approval,
    pending_state,
    recorded_approval,
    with_current_version,
    with_immediate_change,
)
from .pending_rules import pending_rules
from .versions import (
    SIDE_ROLES,
    RoadOrSite,
    cut_from,
    differ,
    has_moved,
    is_flipped,
    is_more_than_reshaped,
    label_of,
    needs_approval,
    restored,
    reviewed_table,
    values_of,
    versioned_roles,
)


def submitted_for_review(district: District, plan: Plan, review: bool) -> Plan:
    """Returns the plan with what it changes marked as proposed and the versions in force kept.

    With `review` off, that is only done for what the plan itself marks as proposed.
    """
    decided = {record.key for record in plan.put if isinstance(record, Approval)}
    reshaped = [
        district.segments[edit.fid]
        for edit in plan.edits
        if edit.kind is Kind.ROADS and edit.fid is not None and edit.fid in district.segments
        if edit.remove or edit.shape is not None
    ]
    edits: list[Edit] = []
    records: list[Record] = []
    for edit in plan.edits:
        values: Values = {}
        approval = None
        old = None if edit.fid is None else district.table(edit.kind)[edit.fid]
        is_dated = getattr(old, "status", "") == APPROVED
        matters = review or edit.values.get("status") == PROPOSED or reshaped or is_dated
        if edit.kind in REVIEWED_KINDS and matters and not edit.remove:
            if edit.fid is not None:
                values, approval = _changed(district, edit, review, decided)
            elif approval_key(edit.kind, edit.values.get("uid", "")) not in decided:
                values, approval = _added(district, edit, review, reshaped)
        edits.append(replace(edit, values={**edit.values, **values}) if values else edit)
        records += filter(None, [approval])
    for edit, approval in _separate_copies(district, plan) if records else ():
        edits.append(edit)
        records.append(approval)
    records += pending_rules(district, plan, edits)
    unissued = _unissued(district, plan)
    kept = [r for r in plan.put if not (isinstance(r, FormerAddress) and r.site in unissued)]
    return replace(plan, edits=tuple(edits), put=(*kept, *records))


def makes_decision(district: District, plan: Plan) -> bool:
    """Whether a plan approves, retires or reinstates anything."""
    approved_uids = {record.uid for record in plan.put if isinstance(record, Approval)}
    for edit in plan.edits:
        old = None if edit.fid is None else district.table(edit.kind).get(edit.fid)
        status = edit.values.get("status", PROPOSED)
        if not isinstance(old, RoadOrSite) or status == PROPOSED:
            continue
        if status != old.status or old.uid in approved_uids:
            return True
    return False


def goes_for_review(district: District, old: RoadOrSite | None, new: RoadOrSite) -> bool:
    if new.status == RETIRED:
        return False
    return needs_approval(district, None if old and old.status == RETIRED else old, new)


def approval_of_piece(
    district: District, approval: Approval, whole: Segment, piece: Segment
) -> Approval:
    """Returns a segment's approval for a piece of it, with the approved ranges cut or flipped."""
    is_turned = is_flipped(whole, piece)
    timeline = []
    for day, values in approval.timeline:
        if values:
            then = restored(district, whole, values)
            ranged = _divided(district, whole, then, piece, day) or piece
            if is_turned:
                values = {TURNED_ROLES.get(role, role): value for role, value in values.items()}
            if ranged is not piece or not differ(then, whole, RANGE_ROLES):
                values = {role: v for role, v in values.items() if role not in RANGE_ROLES}
                values |= values_of(district.plane, ranged, RANGE_ROLES)
        timeline.append((day, values))
    return approval.with_timeline(timeline)


def _divided(
    district: District, whole: Segment, then: Segment, piece: Segment, day: str
) -> Segment | None:
    """Returns the piece's share of the ranges of `then`, unless those were the ones split."""
    is_split = differ(whole, piece, RANGE_ROLES) and cut_from(piece, [whole])
    if not (is_split and differ(then, whole, RANGE_ROLES)):
        return None
    line = measured(not_none(whole.shape))
    ends = sorted(line.measure_of(end) for end in ends_of(not_none(piece.shape)))
    if not (cuts := usable_cuts(line, ends)):
        return None
    on = date.fromisoformat(max(day, date.today().isoformat()))
    homes = [
        home._replace(site=site)
        for home in placed_sites_on(district, [whole.fid])
        if (site := in_force(district, home.site, on))
    ]
    shares = divide(district, then, cuts, homes).values
    return then._replace(**shares[bisect(cuts, sum(ends) / 2)])


def unreviewed_piece_approval(
    district: District, whole: Segment, piece: Segment
) -> Approval | None:
    """Returns the approval that keeps the old version in force, for a piece that no plan made.

    `whole` is as it was last saved. None if nothing about the piece has to wait.
    """
    if piece.status == RETIRED:
        return None
    if (source := copied_from(district, whole, piece)) and source.status == PROPOSED:
        return recorded_approval(district, source)
    if not is_more_than_reshaped(whole, piece):
        return None
    approval = recorded_approval(district, whole)
    if whole.status == PROPOSED:
        return approval_of_piece(district, approval, whole, piece)
    return _as_saved(district, whole, piece, approval)


def copied_from(district: District, whole: Segment, piece: Segment) -> Segment | None:
    """Returns the rest of `whole` if the piece has the same values, as after QGIS's own split."""
    rest = district.segments.get(whole.fid)
    return rest if rest and not differ(rest, piece, versioned_roles(district, Kind.ROADS)) else None


def _as_saved(
    district: District, saved: RoadOrSite, now: RoadOrSite, approval: Approval
) -> Approval:
    """Returns the approval with the saved feature as its last version, on its present line."""
    kept = with_current_version(district, saved, approval)
    if not (isinstance(saved, Segment) and isinstance(now, Segment)) or not has_moved(saved, now):
        return kept
    *earlier, last = kept.timeline
    moved = approval_of_piece(district, kept.with_timeline([last]), saved, now)
    return kept.with_timeline([*earlier, *moved.timeline])


def _unissued(district: District, plan: Plan) -> set[str]:
    """Returns the IDs of edited sites whose address was only proposed, and may be given again."""
    fids = [e.fid for e in plan.edits if e.kind is Kind.SITES and e.fid in district.sites]
    found = set()
    for site, approval in (pending_state(district, district.sites[fid or 0]) for fid in fids):
        if site.status == PROPOSED:
            versions = (restored(district, site, v) for _, v in approval.timeline if v is not None)
            if all((v.civic_number, v.name) != (site.civic_number, site.name) for v in versions):
                found.add(identity(district, site)[0])
    return found


def _added(
    district: District, edit: Edit, review: bool, reshaped: list[Segment]
) -> tuple[Values, Approval | None]:
    new = cast(RoadOrSite, outcome(district, edit)[0])
    if isinstance(new, Segment) and (whole := cut_from(new, reshaped)):
        whole, approval = pending_state(district, whole)
        status = whole.status
        if review and status != RETIRED and is_more_than_reshaped(whole, new):
            approval, status = with_current_version(district, whole, approval), PROPOSED
        if not approval.timeline:
            return {"status": status}, None
        uid = new.uid or district.new_uid(edit.kind)
        approval = approval_of_piece(district, approval, whole, new)
        return {"status": status, "uid": uid}, approval_for(approval, edit.kind, uid)
    is_proposed = review and goes_for_review(district, None, new)
    return ({"status": PROPOSED} if is_proposed else {}), None


def _changed(
    district: District, edit: Edit, review: bool, decided: set[str]
) -> tuple[Values, Approval | None]:
    stored = reviewed_table(district, edit.kind)[not_none(edit.fid)]
    new = cast(RoadOrSite, outcome(district, edit)[0])
    if approval_key(edit.kind, new.uid) in decided:
        return {}, None
    old, approval = pending_state(district, stored)
    for fid, _ in edit.joins if isinstance(edit, TracedEdit) else ():
        _require_settled(district, district.segments[fid])
    if isinstance(old, Segment) and old.shape is not None and _fixes_reversal(edit, old, new):
        old = old._replace(shape=reversed_shape(old.shape))
    is_proposed = edit.values.get("status") == PROPOSED or (
        review
        and new.status != RETIRED
        and (old.status == PROPOSED or goes_for_review(district, old, new))
    )
    if is_proposed:
        approval = with_current_version(district, old, approval)
    if isinstance(old, Segment) and isinstance(new, Segment) and has_moved(old, new):
        approval = approval_of_piece(district, approval, old, new)
    elif not (review or is_proposed):
        approval = with_immediate_change(district, old, new, approval)
    values: Values = {"status": PROPOSED} if is_proposed else {}
    if approval.timeline and new.fid in _unsaved_copies(district, new):
        uid = district.new_uid(edit.kind)
        return values | {"uid": uid}, approval_for(approval, edit.kind, uid)
    is_recorded = approval.versions == recorded_approval(district, stored).versions
    if not approval.timeline or (is_recorded and new.uid == stored.uid):
        return values, None
    uid, id_values = identity(district, new)
    return values | id_values, approval_for(approval, edit.kind, uid)


def _fixes_reversal(edit: Edit, old: Segment, new: RoadOrSite) -> bool:
    """Whether an edit only swaps the sides of a line that QGIS's own tool has reversed already."""
    if not (isinstance(edit, TracedEdit) and edit.turned) or edit.shape is not None:
        return False
    return all(getattr(old, role) == getattr(new, other) for role, other in TURNED_ROLES.items())


def _unsaved_copies(district: District, feature: RoadOrSite) -> list[int]:
    """Returns the fids of unsaved pieces from QGIS's own split, which share the segment's ID."""
    if not (isinstance(feature, Segment) and feature.uid):
        return []
    fids = fids_with_uids(district.segments, {feature.uid}).get(feature.uid, [])
    return [fid for fid in fids if fid < 0] if len(fids) > 1 else []


def _separate_copies(district: District, plan: Plan) -> Iterator[tuple[Edit, Approval]]:
    """Yields an ID and an approval for each unsaved piece that a plan on other segments leaves."""
    roads = (edit.fid for edit in plan.edits if edit.kind is Kind.ROADS and edit.fid is not None)
    edited = {fid for fid in roads if fid in district.segments}
    uids = set(district.segments.values("uid", list(edited))) - {""}
    fids = {fid for holders in fids_with_uids(district.segments, uids).values() for fid in holders}
    fids.update(m.fid for m in district.book.all(UnreviewedEdit) if edited and m.kind is Kind.ROADS)
    for fid in sorted(fid for fid in fids - edited if fid < 0):
        piece, approval = pending_state(district, district.segments[fid])
        if approval.timeline:
            values = {"uid": district.new_uid(Kind.ROADS), "status": piece.status}
            yield Edit(Kind.ROADS, fid, values), approval_for(approval, Kind.ROADS, values["uid"])


def _require_settled(district: District, segment: Segment) -> None:
    """Raises if a segment has a pending change: a merge keeps one approval, and would lose it."""
    then = in_force(district, segment)
    if then and differ(then, segment, (*RANGE_ROLES, *SIDE_ROLES)):
        text = tr("A change to {road} is not in effect yet. Merge it once it is, or reject it.")
        raise AddressingError(text.format(road=label_of(segment)))


def unreviewed_approval(
    district: District,
    kind: Kind,
    saved: RoadOrSite | None,
    now: RoadOrSite,
    stored: Approval | None,
) -> Approval | None:
    """Returns the approval that keeps the approved version in force, for an edit that no plan made.

    `saved` and `stored` are the feature and its approval as last saved. None if nothing must wait.
    """
    approval = recorded_approval(district, now)
    is_decided = approval.decided and approval.decided != (stored and stored.decided)
    if now.status == RETIRED:
        return None
    if now.status == PROPOSED:
        if not saved or saved.status == PROPOSED or is_decided:
            return None
        if approval != (stored or new_approval(kind, now.uid)):
            return None
        kept = _as_saved(district, saved, now, approval)
        return None if kept == approval else kept
    if is_decided and approval.timeline:
        values = approval.timeline[-1][1]
        approved = None if values is None else restored(district, now, values)
        return approval if needs_approval(district, approved, now) else None
    if saved is None:
        return new_approval(kind, "") if needs_approval(district, None, now) else None
    if saved.status == PROPOSED:  # a status typed into a form approves nothing
        return approval
    is_proposed = goes_for_review(district, saved, now)
    return _as_saved(district, saved, now, approval) if is_proposed else None
