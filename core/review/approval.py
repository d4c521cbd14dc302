"""Where an address or a road name stands, and which version of it is in force on a day."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from typing import Any

from ..checks.attributes import holders_of
from ..district.district import District
from ..language import tr
from ..model.features import APPROVED, IN_EFFECT, PLACE_ROLES, PROPOSED, RETIRED, Kind, Values
from ..records.approval import Standing, Timeline, Unreviewed
from .versions import SIDE_ROLES, held_roles, kind_of, restored, values_of

REVIEWED_KINDS = (Kind.ROADS, Kind.SITES)
UNDATED = date.max.isoformat()  # the day of what is approved and has no day yet
_PLACES = (*PLACE_ROLES, *SIDE_ROLES)


def standing_key(kind: Kind, name: str | int) -> str:
    """From a uid for a Standing, and from a fid for an Unreviewed."""
    return f"{kind.value}:{name}"


def new_standing(kind: Kind, uid: str) -> Standing:
    return Standing(standing_key(kind, uid), kind.value, uid)


def owned_by(standing: Standing, kind: Kind, uid: str) -> Standing:
    return replace(standing, key=standing_key(kind, uid), kind=kind.value, uid=uid)


def recorded_standing(district: District, feature: Any) -> Standing:
    kind = kind_of(feature)
    found = feature.uid and district.book.get(Standing, standing_key(kind, feature.uid))
    return found or new_standing(kind, feature.uid)


def current(district: District, feature: Any) -> tuple[Any, Standing]:
    """The feature and its standing, as saving will leave them."""
    if unsaved := district.book.get(Unreviewed, standing_key(kind_of(feature), feature.fid)):
        return feature._replace(status=PROPOSED), unsaved.standing
    return feature, recorded_standing(district, feature)


def caught_up(district: District, feature: Any, standing: Standing) -> Standing:
    """The standing, with the feature as its last version unless that is only proposed."""
    if feature.status == PROPOSED:
        return standing
    *earlier, (day, _) = standing.timeline or [("", None)]
    roles = held_roles(district, kind_of(feature))
    values = None if feature.status == RETIRED else values_of(district.plane, feature, roles)
    return standing.with_timeline([*earlier, (day, values)])


def places_kept_waiting(timeline: Timeline, start: str, values: Values) -> Timeline:
    """The steps from `start` on, for new `values`. A community, an ESN or a postcode that they do
    not change, and that is approved for a later day, keeps that day."""
    begun = sum(day <= start for day, _ in timeline)
    steps = [(max(day, start), own) for day, own in timeline[max(0, begun - 1) :] if own]
    if not begun or len(steps) != len(timeline) - begun + 1:
        return [(start, values)]
    waiting = {role for role in _PLACES if steps[-1][1].get(role) == values.get(role)}
    rest = {role: value for role, value in values.items() if role not in waiting}
    kept: Timeline = []
    for day, own in steps:
        version = rest | {role: own[role] for role in waiting & own.keys()}
        if not kept or version != kept[-1][1]:
            kept.append((day, version))
    return kept


def changed_at_once(district: District, old: Any, new: Any, standing: Standing) -> Standing:
    """With review off, a change does not wait for the day of an annexation that does."""
    today, timeline = date.today().isoformat(), standing.timeline
    if last_day(standing) <= today or {old.status, new.status} & {PROPOSED, RETIRED}:
        return standing
    roles = held_roles(district, kind_of(new))
    was, now = (values_of(district.plane, feature, roles) for feature in (old, new))
    timeline[-1] = (timeline[-1][0], was)
    begun = sum(day <= today for day, _ in timeline)
    if was == now or not begun:
        return standing
    own = timeline[begun - 1 :]
    unplaced = [v and {r: x for r, x in v.items() if r not in _PLACES} for _, v in own]
    if any(values != unplaced[-1] for values in unplaced):  # it corrects what waits
        return standing
    (_, first), *later = places_kept_waiting(own, today, now)
    return standing.with_timeline([(own[0][0], first), *later])


def version_on(district: District, feature: Any, standing: Standing, day: date) -> Any:
    """The version in force on a day, or None."""
    timeline, today = standing.timeline, day.isoformat()
    begun = [values for start, values in timeline if start <= today]
    if feature.status != PROPOSED and len(begun) == len(timeline):
        return None if feature.status == RETIRED else feature
    if not begun or begun[-1] is None:
        return None
    return restored(district, feature, begun[-1])._replace(status=IN_EFFECT)


def in_force(district: District, feature: Any, day: date | None = None) -> Any:
    return version_on(district, *current(district, feature), day or date.today())


def stage(district: District, feature: Any, day: date | None = None) -> str:
    """One of STATUSES. What was approved comes into effect on its day, with no further edit."""
    feature, standing = current(district, feature)
    if feature.status in (PROPOSED, RETIRED):
        return feature.status
    return APPROVED if last_day(standing) > (day or date.today()).isoformat() else IN_EFFECT


def is_settled(district: District, feature: Any) -> bool:
    """Whether it is approved and has its day, so that a letter about it is no draft."""
    feature, standing = current(district, feature)
    return feature.status != PROPOSED and last_day(standing) != UNDATED


def last_day(standing: Standing) -> str:
    return max((day for day, _ in standing.timeline), default="")


def stage_text(district: District, feature: Any) -> str:
    now, day = stage(district, feature), last_day(current(district, feature)[1])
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
    """The fids that have one of these statuses, or will when they are saved."""
    table = district.table(kind)
    column, found = table.column("status"), []
    if not set(statuses).isdisjoint(column):
        found = [fid for fid, status in zip(table.column("fid"), column) if status in statuses]
    if PROPOSED in statuses:
        found += [u.fid for u in district.book.all(Unreviewed) if u.kind is kind and u.fid in table]
    return list(dict.fromkeys(found))


def proposed_features(district: District) -> list[Any]:
    return [
        district.table(kind)[fid]
        for kind in REVIEWED_KINDS
        for fid in with_status(district, kind, PROPOSED)
    ]


def awaiting_their_day(district: District, kind: Kind, day: date | None = None) -> list[int]:
    """The fids whose last approved version is not in force yet on a day."""
    today, standings = (day or date.today()).isoformat(), district.book.all(Standing)
    uids = {s.uid for s in standings if s.kind == kind.value and last_day(s) > today}
    return list(fids_by_uid(district, kind, uids).values())


def fids_by_uid(district: District, kind: Kind, uids: set[str]) -> dict[str, int]:
    return {uid: fids[-1] for uid, fids in holders_of(district.table(kind), uids).items()}
