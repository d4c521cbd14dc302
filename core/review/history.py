"""Makes and reads the history, which has every saved change: who, when, old and new."""

from __future__ import annotations

import json
from collections import defaultdict
from dataclasses import replace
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
from ..records.history import ADDED, CHANGED, DELETED, MOVED, REINSTATED, REJECTED, HistoryEntry
from .approval import UNDATED, last_day, version_on
from .versions import (
    NAME_ROLES,
    RoadOrSite,
    has_moved,
    label_of,
    names_come_from_segments,
    values_of,
    with_values,
)

_DECISIONS = (APPROVED, IN_EFFECT, RETIRED, REINSTATED)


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
    steps: dict[tuple[Kind, str], list[tuple[str, HistoryEntry]]] = defaultdict(list)
    for entry in all_entries(district):
        if entry.effective and entry.uid:
            timeline, first = steps[Kind(entry.kind), entry.uid], entry
            if entry.action == PROPOSED and (timeline[0][1] if timeline else entry).replaced_values:
                timeline.clear()  # it came with the layer unissued, so nothing is withdrawn
                continue
            if moment and datetime.fromisoformat(entry.when) > moment:
                timeline.append((UNDATED, entry))
                continue
            if entry.action in (CHANGED, MOVED):  # a future version will replace this too
                waiting = [
                    (start, _with_interim_change(e, entry))
                    for start, e in timeline
                    if start > entry.effective
                ]
                timeline[:] = [s for s in timeline if s[0] <= entry.effective]
                timeline += [(entry.effective, entry), *waiting]
                continue
            # A decision takes the place of those that it overtakes, or whose day it puts off.
            limit = min(entry.effective, entry.when[:10] if entry.action == IN_EFFECT else UNDATED)
            while entry.action in (*_DECISIONS, DELETED) and timeline and timeline[-1][0] > limit:
                first = timeline.pop()[1]
            timeline.append((entry.effective, first))
    later = {
        key: next((entry for start, entry in timeline if start > day), None)
        for key, timeline in steps.items()
    }
    return {key: entry.replaced_values for key, entry in later.items() if entry}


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
    if isinstance(old, RoadOrSite | None) and isinstance(new, RoadOrSite | None):
        if is_decided and now.decision not in (REJECTED, PROPOSED):
            effective = _first_day_decided(was, now, effective, bool(old))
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
        replaced="" if replaced is old or not effective else _json(values_of(plane, replaced)),
        note=now.note if shows_decision else "",
    )


def _with_interim_change(waiting: HistoryEntry, change: HistoryEntry) -> HistoryEntry:
    """Returns a future entry, updated for a change made meanwhile to the version it replaces."""
    if not (values := waiting.replaced_values):
        return waiting
    values |= {r: new for r, (old, new) in change.differences.items() if values.get(r) == old}
    return replace(waiting, replaced=_json({r: v for r, v in values.items() if v is not None}))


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
