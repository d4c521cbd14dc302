"""The approval stage of an address or a road name, and which version is in force on a day."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from ..checks.attributes import fids_with_uids
from ..district.district import District
from ..language import tr
from ..model.features import (
    APPROVED,
    IN_EFFECT,
    PLACE_ROLES,
    PROPOSED,
    RETIRED,
    Feature,
    Kind,
    Site,
    Values,
    kind_of,
)
from ..records.approval import Approval, Timeline, UnreviewedEdit, approval_key
from .versions import SIDE_ROLES, Reviewed, RoadOrSite, restored, version_of, with_values

REVIEWED_KINDS = (Kind.ROADS, Kind.SITES)
UNDATED = date.max.isoformat()  # the start of a version that is approved without a date
_PLACES = (*PLACE_ROLES, *SIDE_ROLES)


def new_approval(kind: Kind, uid: str) -> Approval:
    return Approval(approval_key(kind, uid), kind.value, uid)


def approval_for(approval: Approval, kind: Kind, uid: str) -> Approval:
    return replace(approval, key=approval_key(kind, uid), kind=kind.value, uid=uid)


def recorded_approval(district: District, feature: Feature) -> Approval:
    kind = kind_of(feature)
    recorded = feature.uid and district.book.get(Approval, approval_key(kind, feature.uid))
    return recorded or new_approval(kind, feature.uid)


def pending_state(district: District, feature: Reviewed) -> tuple[Reviewed, Approval]:
    """Returns the feature and its approval as they will be once the edits are saved."""
    if unsaved := district.book.get(UnreviewedEdit, approval_key(kind_of(feature), feature.fid)):
        return with_values(feature, status=PROPOSED), unsaved.approval
    return feature, recorded_approval(district, feature)


def with_current_version(district: District, feature: RoadOrSite, approval: Approval) -> Approval:
    """Returns the approval with the feature as its last version, unless that is only proposed."""
    if feature.status == PROPOSED:
        return approval
    *earlier, (day, _) = approval.timeline or [("", None)]
    values = None if feature.status == RETIRED else version_of(district, feature)
    return approval.with_timeline([*earlier, (day, values)])


def keeping_dated_places(timeline: Timeline, start: str, values: Values) -> Timeline:
    """Returns the timeline from `start` on, with new `values`.

    A community, ESN or postcode that is approved for a later day keeps that day, unless `values`
    change it.
    """
    begun = sum(day <= start for day, _ in timeline)
    steps = [(max(day, start), old) for day, old in timeline[max(0, begun - 1) :] if old]
    if not begun or len(steps) != len(timeline) - begun + 1:
        return [(start, values)]
    waiting = {role for role in _PLACES if steps[-1][1].get(role) == values.get(role)}
    rest = {role: value for role, value in values.items() if role not in waiting}
    kept: Timeline = []
    for day, old in steps:
        version = rest | {role: old[role] for role in waiting & old.keys()}
        if not kept or version != kept[-1][1]:
            kept.append((day, version))
    return kept


def with_immediate_change(
    district: District, old: RoadOrSite, new: RoadOrSite, approval: Approval
) -> Approval:
    """Returns the approval after an edit with review off, which takes effect at once.

    An annexation that is approved for a later day keeps that day.
    """
    today, timeline = date.today().isoformat(), approval.timeline
    if last_day(approval) <= today or {old.status, new.status} & {PROPOSED, RETIRED}:
        return approval
    was, now = version_of(district, old), version_of(district, new)
    timeline[-1] = (timeline[-1][0], was)
    begun = sum(day <= today for day, _ in timeline)
    if was == now or not begun:
        return approval
    steps = timeline[begun - 1 :]
    without_places = [v and {r: x for r, x in v.items() if r not in _PLACES} for _, v in steps]
    if any(values != without_places[-1] for values in without_places):
        return approval  # it corrects a future version
    (_, first), *later = keeping_dated_places(steps, today, now)
    return approval.with_timeline([(steps[0][0], first), *later])


def version_on(
    district: District, feature: Reviewed, approval: Approval, day: date
) -> Reviewed | None:
    """Returns the version of a feature that is in force on a day, or None."""
    timeline, today = approval.timeline, day.isoformat()
    begun = [values for start, values in timeline if start <= today]
    if feature.status != PROPOSED and len(begun) == len(timeline):
        return None if feature.status == RETIRED else feature
    if not begun or begun[-1] is None:
        return None
    return with_values(restored(district, feature, begun[-1]), status=IN_EFFECT)


def in_force(district: District, feature: Reviewed, day: date | None = None) -> Reviewed | None:
    return version_on(district, *pending_state(district, feature), day or date.today())


def stage(district: District, feature: RoadOrSite) -> str:
    """Returns one of STATUSES. An approved feature is in effect from its day, without an edit."""
    feature, approval = pending_state(district, feature)
    if feature.status in (PROPOSED, RETIRED):
        return feature.status
    return APPROVED if last_day(approval) > date.today().isoformat() else IN_EFFECT


def is_approved_and_dated(district: District, feature: RoadOrSite) -> bool:
    """Whether a feature is approved and has a date, so that a letter about it is not a draft."""
    feature, approval = pending_state(district, feature)
    return feature.status != PROPOSED and last_day(approval) != UNDATED


def last_day(approval: Approval) -> str:
    return max((day for day, _ in approval.timeline), default="")


def stage_text(district: District, feature: RoadOrSite) -> str:
    now, day = stage(district, feature), last_day(pending_state(district, feature)[1])
    if now == PROPOSED:
        return tr("Change proposed") if in_force(district, feature) else tr("Proposed")
    if now == APPROVED and day == UNDATED:
        return tr("Approved, with no date yet")
    if now == APPROVED:
        return tr("Approved, in effect from {0}").format(day)
    if now == RETIRED:
        return tr("Retired from {0}").format(day) if day else tr("Retired")
    return tr("In effect since {0}").format(day) if day else tr("In effect")


def with_status(district: District, kind: Kind, *statuses: str) -> list[int]:
    """Returns the fids that have one of these statuses, or will have when they are saved."""
    table = district.table(kind)
    column = table.column("status")
    found = []
    if not set(statuses).isdisjoint(column):
        found = [fid for fid, status in zip(table.column("fid"), column) if status in statuses]
    if PROPOSED in statuses:
        found += [
            u.fid for u in district.book.all(UnreviewedEdit) if u.kind is kind and u.fid in table
        ]
    return list(dict.fromkeys(found))


def not_yet_in_force(district: District, kind: Kind, day: date | None = None) -> list[int]:
    """Returns the fids whose last approved version is not yet in force on a day."""
    today, approvals = (day or date.today()).isoformat(), district.book.all(Approval)
    uids = {s.uid for s in approvals if s.kind == kind.value and last_day(s) > today}
    return list(fids_by_uid(district, kind, uids).values())


def fids_by_uid(district: District, kind: Kind, uids: set[str]) -> dict[str, int]:
    return {uid: fids[-1] for uid, fids in fids_with_uids(district.table(kind), uids).items()}


def sites_by_uid(district: District, uids: Iterable[str]) -> dict[str, Site]:
    """Returns the sites that have these unique IDs. A blank ID finds none."""
    fids = fids_by_uid(district, Kind.SITES, set(uids) - {""})
    return {uid: district.sites[fid] for uid, fid in fids.items()}
