"""Makes and reads the history, which has every saved change: who, when, old and new."""

from __future__ import annotations

import json
from collections import defaultdict
from datetime import date, datetime, time, timedelta

import shapely

from ..district.district import District
from ..model.features import (
    APPROVED,
    IN_EFFECT,
    PROPOSED,
    RETIRED,
    Feature,
    Kind,
    Site,
    Values,
    shape_of,
)
from ..records.approval import Approval
from ..records.history import (
    ADDED,
    CHANGED,
    DELETED,
    MOVED,
    NOTED,
    REINSTATED,
    REJECTED,
    STEPS,
    HistoryEntry,
)
from .approval import UNDATED, last_day, version_on
from .versions import (
    NAME_ROLES,
    RoadOrSite,
    has_moved,
    label_of,
    names_come_from_segments,
    values_of,
    versioned_roles,
    with_values,
)

_DECISIONS = (APPROVED, IN_EFFECT, RETIRED, REINSTATED)
# In order, each day on which a version takes effect, with the version in force until then.
_Steps = list[tuple[str, Values]]


def timestamp() -> str:
    return datetime.now().astimezone().isoformat(timespec="microseconds")


def all_entries(district: District) -> list[HistoryEntry]:
    """Returns the whole history, oldest first."""
    return sorted(
        district.book.all(HistoryEntry), key=lambda entry: datetime.fromisoformat(entry.when)
    )


def history_end(district: District) -> datetime:
    """Returns the time of the last save in the history or, if that is earlier, the start of today.

    It is not the present time. A database stamps each save by its own clock, so a save made just
    after a report could bear an earlier time than this computer gave the report, and be missed.
    """
    today = datetime.combine(date.today(), time.min).astimezone()
    saves = (datetime.fromisoformat(when) for when in {e.when for e in all_entries(district)})
    return max([today, *(moment.astimezone() for moment in saves)])


def entries_about(district: District, kind: Kind, *uids: str) -> list[HistoryEntry]:
    """Returns the history of these features, oldest first."""
    wanted = set(uids) - {""}
    return [e for e in all_entries(district) if e.uid in wanted and e.kind == kind.value]


def versions_replaced_after(district: District, then: date) -> dict[tuple[Kind, str], Values]:
    """Returns the version in force `then` of each feature changed since; {} if it had none.

    A date includes what was decided later and backdated. A datetime includes only what was saved.
    """
    day = then.isoformat()[:10]
    moment = then.astimezone() if isinstance(then, datetime) else None
    timelines: dict[tuple[Kind, str], _Steps] = defaultdict(list)
    for entry in all_entries(district):
        if entry.uid and (entry.effective or entry.steps is not None):
            key = Kind(entry.kind), entry.uid
            if _withdraws(district, entry, timelines[key]):
                timelines[key] = []
            elif moment and datetime.fromisoformat(entry.when) > moment:
                timelines[key] += [(UNDATED, values) for _, values in _own_steps(entry)]
            else:
                timelines[key] = _with_entry(timelines[key], entry)
    later = {
        key: next((values for start, values in timeline if start > day), None)
        for key, timeline in timelines.items()
    }
    return {key: values for key, values in later.items() if values is not None}


def versions_approved_at(district: District, then: date) -> dict[tuple[Kind, str], Values]:
    """Returns the last version approved `then` of each feature saved since; {} if it had none.

    That version may have been waiting for its day. A date stands for the start of that day.
    """
    moment = (then if isinstance(then, datetime) else datetime.combine(then, time.min)).astimezone()
    approved: dict[tuple[Kind, str], Values] = {}
    at_the_moment: dict[tuple[Kind, str], Values] = {}
    for entry in all_entries(district):
        if not entry.uid or entry.action == NOTED:
            continue
        key = Kind(entry.kind), entry.uid
        is_later = datetime.fromisoformat(entry.when) > moment
        for values in [entry.old_values] if is_later else [entry.old_values, entry.new_values]:
            if values.get("status") != PROPOSED:
                approved[key] = {} if values.get("status") == RETIRED else values
        if is_later:
            at_the_moment.setdefault(key, approved.get(key, {}))
    return at_the_moment


def _own_steps(entry: HistoryEntry) -> _Steps:
    steps = entry.steps
    return [(entry.effective, entry.replaced_values)] if steps is None else steps


def _withdraws(district: District, entry: HistoryEntry, timeline: _Steps) -> bool:
    """Whether an entry marks as never issued a feature that came with the layer.

    A proposed edit takes effect too, in those of its values that need no approval.
    """
    if entry.action != PROPOSED or not entry.effective:
        return False
    versioned = versioned_roles(district, Kind(entry.kind))
    is_edit = entry.differences.keys() - {"status", "lon", "lat", *versioned}
    return not is_edit and bool(timeline[0][1] if timeline else entry.replaced_values)


def _with_entry(timeline: _Steps, entry: HistoryEntry) -> _Steps:
    """Returns a feature's steps after one more save."""
    own, today = _own_steps(entry), entry.when[:10]
    limit = entry.effective
    if entry.steps is not None:  # they take the place of all that was waiting
        timeline = [step for step in timeline if step[0] <= today]
        limit = own[0][0] if own else today
    elif entry.action not in (*_DECISIONS, DELETED):  # a future version will replace this too
        waiting = [(s, _with_interim_change(v, entry)) for s, v in timeline if s > limit]
        return [*(step for step in timeline if step[0] <= limit), *own, *waiting]
    elif entry.action == IN_EFFECT:
        limit = min(limit, today)
    # A decision takes the place of those that it overtakes, or whose day it puts off.
    kept = [step for step in timeline if step[0] <= limit]
    if len(kept) < len(timeline):
        own = [(own[0][0], timeline[len(kept)][1]), *own[1:]]
    return kept + own


def entry_for(
    district: District,
    kind: Kind,
    features: tuple[Feature | None, Feature | None],
    approvals: tuple[Approval, Approval],
    who: str,
    when: str,
    other_fields: dict[str, tuple[str, str]] | None = None,
) -> HistoryEntry | None:
    """Returns the entry for a feature and its approval, each (saved, now). None if unchanged."""
    (old, new), (was, now) = features, approvals
    if old and new:
        old = with_values(old, uid=old.uid or new.uid)
        is_same_link = (
            isinstance(old, Site) and isinstance(new, Site) and old.segment == new.segment
        )
        if is_same_link and names_come_from_segments(district):
            old = with_values(old, **{role: getattr(new, role) for role in NAME_ROLES})
    plane = district.plane
    is_decided = bool(new) and now.decided != was.decided
    before, after = values_of(plane, old), values_of(plane, new)
    feature = new or old
    if not feature or (before == after and not is_decided and not other_fields):
        return None
    today = date.fromisoformat(when[:10])
    effective, replaced, in_force = today.isoformat(), old, new
    steps = None
    if isinstance(old, RoadOrSite | None) and isinstance(new, RoadOrSite | None):
        if is_decided and now.decision not in (REJECTED, PROPOSED):
            effective = _first_day_decided(was, now, effective, bool(old))
        first_day = min(effective, today.isoformat())
        steps = _steps_from(district, (old, new), approvals, today, first_day)
        day = max(today, date.fromisoformat(effective))
        day_before = max(today, day - timedelta(days=1))
        if new and now.decision == IN_EFFECT and is_decided and day > today:
            replaced = version_on(district, new, now, day_before)
        else:
            replaced = old and version_on(district, old, was, day_before)
        in_force = new and version_on(district, new, now, day)
        if _is_same_version(replaced, in_force):
            effective = ""
    lon = lat = None
    if (shape := shape_of(feature)) is not None:
        lon, lat = plane.lonlat(*shapely.point_on_surface(shape).coords[0])
    # A decision that changes what is in force is recorded even if a new proposal has followed it.
    is_proposed = getattr(new, "status", "") == PROPOSED
    shows_decision = is_decided and (not is_proposed or now.decision == PROPOSED or effective)
    shown = in_force if shows_decision and is_proposed and in_force else new
    has_replaced = steps is not None or (effective and replaced is not old)
    with_steps = {} if steps is None else {STEPS: steps}
    return HistoryEntry(
        when=when,
        who=now.who if shows_decision and now.who else who,
        kind=kind.value,
        uid=feature.uid,
        action=now.decision if shows_decision else _action(old, new),
        old_label=label_of(old) if old else "",
        new_label=label_of(shown) if shown else "",
        old=_json(before),
        new=_json(after),
        other_fields=_json(other_fields or {}),
        lon=lon,
        lat=lat,
        effective=effective,
        replaced=_json(values_of(plane, replaced) | with_steps) if has_replaced else "",
        note=now.note if shows_decision else "",
    )


def _steps_from(
    district: District,
    features: tuple[RoadOrSite | None, RoadOrSite | None],
    approvals: tuple[Approval, Approval],
    today: date,
    first_day: str,
) -> _Steps | None:
    """Returns `HistoryEntry.steps`. `first_day` is that of the change that takes effect at once."""
    (old, new), (was, now) = features, approvals
    if max(last_day(was), last_day(now)) <= today.isoformat():
        return None
    steps, version = [], old and version_on(district, old, was, today)
    days = [today.isoformat(), *(day for day, _ in now.timeline if day > today.isoformat())]
    for day in days:
        following = new and version_on(district, new, now, date.fromisoformat(day))
        if not _is_same_version(version, following):
            steps.append((first_day if day == days[0] else day, values_of(district.plane, version)))
        version = following
    return steps


def _with_interim_change(waiting: Values, change: HistoryEntry) -> Values:
    """Returns the version that a future one will replace, with a change made meanwhile."""
    changed = {r: new for r, (old, new) in change.differences.items() if waiting.get(r) == old}
    return waiting and {r: v for r, v in (waiting | changed).items() if v is not None}


def _first_day_decided(was: Approval, now: Approval, today: str, is_saved: bool) -> str:
    """Returns the first day that a decision affects: the last version's, or an earlier change's."""
    known = dict(was.timeline)
    days = (
        day
        for day, values in now.timeline
        if day and (day not in known or known[day] != values)
        if day >= today or (is_saved and day not in known)
    )
    return min(days, default=last_day(now) or today)


def _json(values: object) -> str:
    return json.dumps(values, ensure_ascii=False)


def _attributes(feature: Feature) -> list[object]:
    skipped = ("fid", "x", "y", "shape", "status")
    return [value for role, value in zip(feature._fields, feature) if role not in skipped]


def _is_same_version(one: Feature | None, other: Feature | None) -> bool:
    if not (one and other):
        return not (one or other)
    return _attributes(one) == _attributes(other) and not has_moved(one, other)


def _action(old: Feature | None, new: Feature | None) -> str:
    if new is None:
        return DELETED
    was, now = getattr(old, "status", ""), getattr(new, "status", "")
    if now != was and now in (PROPOSED, RETIRED):
        return now
    if old is None:
        return ADDED
    if now != was and was in (PROPOSED, RETIRED):
        return APPROVED if was == PROPOSED else REINSTATED
    is_moved = (
        isinstance(new, Site) and has_moved(old, new) and _attributes(old) == _attributes(new)
    )
    return MOVED if is_moved else CHANGED
