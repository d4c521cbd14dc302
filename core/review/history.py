"""Every saved change: who, when, old and new."""

from __future__ import annotations

import json
from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any

import shapely

from ..district.district import District
from ..model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Kind, Site, Values, shape_of
from ..records.approval import Standing
from ..records.history import ADDED, CHANGED, DELETED, MOVED, REINSTATED, REJECTED, Entry
from .approval import REVIEWED_KINDS, UNDATED, last_day, version_on
from .versions import (
    NAME_ROLES,
    feature_from,
    has_moved,
    label_of,
    names_come_from_segments,
    values_of,
)

_DECISIONS = (APPROVED, IN_EFFECT, RETIRED, REINSTATED)


def timestamp() -> str:
    return datetime.now().astimezone().isoformat(timespec="microseconds")


def all_entries(district: District) -> list[Entry]:
    """Oldest first."""
    return sorted(district.book.all(Entry), key=lambda entry: datetime.fromisoformat(entry.when))


def lineage(district: District, kind: Kind, *uids: str) -> list[Entry]:
    """The history of these features, oldest first."""
    wanted = set(uids) - {""}
    return [e for e in all_entries(district) if e.uid in wanted and e.kind == kind.value]


def versions_replaced_after(district: District, then: date) -> dict[tuple[Kind, str], Values]:
    """For each feature that has changed in force since then, its version then. {} is none.

    A day counts what was decided later and dated back. A moment counts only what had been saved.
    """
    day = then.isoformat()[:10]
    moment = then.astimezone() if isinstance(then, datetime) else None
    steps: dict[tuple[Kind, str], list[tuple[str, Entry]]] = defaultdict(list)
    for entry in all_entries(district):
        if entry.effective and entry.uid:
            own, first = steps[Kind(entry.kind), entry.uid], entry
            if entry.action == PROPOSED and (own[0][1] if own else entry).replaced_values:
                own.clear()  # it came with the layer and was never issued, so nothing is withdrawn
                continue
            if moment and datetime.fromisoformat(entry.when) > moment:
                own.append((UNDATED, entry))
                continue
            if entry.action in (CHANGED, MOVED):  # what waits for its day will replace this too
                waiting = [(start, _after(e, entry)) for start, e in own if start > entry.effective]
                own[:] = [s for s in own if s[0] <= entry.effective]
                own += [(entry.effective, entry), *waiting]
                continue
            # A decision takes the place of those that it overtakes, or whose day it puts off.
            limit = min(entry.effective, entry.when[:10] if entry.action == IN_EFFECT else UNDATED)
            while entry.action in (*_DECISIONS, DELETED) and own and own[-1][0] > limit:
                first = own.pop()[1]
            own.append((entry.effective, first))
    later = {
        key: next((entry for start, entry in own if start > day), None)
        for key, own in steps.items()
    }
    return {key: entry.replaced_values for key, entry in later.items() if entry}


def entry_for(
    district: District,
    kind: Kind,
    features: tuple[Any, Any],
    standings: tuple[Standing, Standing],
    who: str,
    when: str,
    other_fields: dict[str, tuple[str, str]] | None = None,
) -> Entry | None:
    """From a feature and its standing, each as (last saved, now). None if nothing differs."""
    (old, new), (was, now) = features, standings
    if old and new:
        old = old._replace(uid=old.uid or new.uid)
        if kind is Kind.SITES and names_come_from_segments(district) and old.segment == new.segment:
            old = old._replace(**{role: getattr(new, role) for role in NAME_ROLES})
    plane, is_decided = district.plane, bool(new) and now.decided != was.decided
    before, after = values_of(plane, old), values_of(plane, new)
    if not (old or new) or (before == after and not is_decided and not other_fields):
        return None
    today = date.fromisoformat(when[:10])
    effective, replaced, in_force = today.isoformat(), old, new
    if kind in REVIEWED_KINDS:
        if is_decided and now.decision not in (REJECTED, PROPOSED):
            effective = _first_day_decided(was, now, effective, bool(old))
        day = max(today, date.fromisoformat(effective))
        eve = max(today, day - timedelta(days=1))
        if now.decision == IN_EFFECT and is_decided and day > today:
            replaced = version_on(district, new, now, eve)
        else:
            replaced = old and version_on(district, old, was, eve)
        in_force = new and version_on(district, new, now, day)
        if _alike(replaced, in_force):
            effective = ""
    shape = shape_of(new or old)
    lon, lat = (
        (None, None) if shape is None else plane.lonlat(*shapely.point_on_surface(shape).coords[0])
    )
    # A decision that changes what is in force is told, though a new proposal has followed it.
    is_standing = is_decided and (new.status != PROPOSED or now.decision == PROPOSED or effective)
    shown = (is_standing and new.status == PROPOSED and in_force) or new
    return Entry(
        when=when,
        who=(is_standing and now.who) or who,
        kind=kind.value,
        uid=(new or old).uid,
        action=now.decision if is_standing else _action(old, new),
        old_label=label_of(old) if old else "",
        new_label=label_of(shown) if shown else "",
        old=_json(before),
        new=_json(after),
        other_fields=_json(other_fields or {}),
        lon=lon,
        lat=lat,
        effective=effective,
        replaced="" if replaced is old or not effective else _json(values_of(plane, replaced)),
        note=now.note if is_standing else "",
    )


def feature_before(district: District, entry: Entry) -> Any:
    return feature_from(district.plane, Kind(entry.kind), entry.old_values)


def _after(waiting: Entry, change: Entry) -> Entry:
    """An entry that waits for its day, with a change made meanwhile to the version in force."""
    if not (values := waiting.replaced_values):
        return waiting
    values |= {r: new for r, (old, new) in change.differences.items() if values.get(r) == old}
    return replace(waiting, replaced=_json({r: v for r, v in values.items() if v is not None}))


def _first_day_decided(was: Standing, now: Standing, today: str, is_saved: bool) -> str:
    """That is the last version's, unless a change was dated before one that waits."""
    known = dict(was.timeline)
    days = (
        day
        for day, values in now.timeline
        if day and (day not in known or known[day] != values)
        if day >= today or (is_saved and day not in known)
    )
    return min(days, default=last_day(now) or today)


def _json(values: Any) -> str:
    return json.dumps(values, ensure_ascii=False)


def _plain(feature: Any) -> list[Any]:
    skipped = ("fid", "x", "y", "shape", "status")
    return [value for role, value in zip(feature._fields, feature) if role not in skipped]


def _alike(one: Any, other: Any) -> bool:
    if not (one and other):
        return not (one or other)
    return _plain(one) == _plain(other) and not has_moved(one, other)


def _action(old: Any, new: Any) -> str:
    if new is None:
        return DELETED
    was, now = getattr(old, "status", ""), getattr(new, "status", "")
    if now != was and now in (PROPOSED, RETIRED):
        return now
    if old is None:
        return ADDED
    if now != was and was in (PROPOSED, RETIRED):
        return APPROVED if was == PROPOSED else REINSTATED
    is_moved = isinstance(new, Site) and has_moved(old, new) and _plain(old) == _plain(new)
    return MOVED if is_moved else CHANGED
