"""Links history entries to their features, where they were made before those had unique IDs."""

from __future__ import annotations

import json
from collections import defaultdict
from dataclasses import replace
from typing import Any, cast

from ..district.district import District
from ..lists import group_by
from ..model.features import Kind
from ..records.book import new_key
from ..records.history import NOTED, HistoryEntry
from .approval import REVIEWED_KINDS
from .history import all_entries
from .versions import RoadOrSite, feature_from, is_same, reviewed_table, value_roles

TEMPORARY = "?"  # the prefix of an ID that stands in for a missing one, and is never stored


def with_temporary_ids(district: District) -> District:
    """Returns a copy in which every entry has its feature's ID, or `district` if all do already."""
    unnamed = {e.kind for e in district.book.all(HistoryEntry) if not e.uid and e.effective}
    if not (kinds := [kind for kind in REVIEWED_KINDS if kind.value in unnamed]):
        return district
    copy = district.copy()
    copy.new_uid = lambda _: TEMPORARY + new_key()
    for kind in kinds:
        table = copy.table(kind)
        table.fill("uid", [uid or f"{TEMPORARY}{fid}" for fid, uid in table.rows("fid", "uid")])
        for entry in history_with_ids(copy, kind):
            copy.book.put(entry)
    return copy


def history_with_ids(district: District, kind: Kind) -> list[HistoryEntry]:
    """Returns the entries from before a layer had IDs, each with the ID of its feature.

    An entry's new values are the next one's old values, or the feature as it is now.
    """
    entries = [e for e in all_entries(district) if e.kind == kind.value and e.action != NOTED]
    entries = [entry for entry in entries if not entry.uid]
    if not entries:
        return []
    table = reviewed_table(district, kind)
    roles = [r for r in value_roles(table) if r not in ("uid", "status") and table.has(r)]
    by_name = defaultdict(list, group_by(table, lambda feature: feature.name))
    found = []
    for entry in reversed(entries):
        old = cast("RoadOrSite | None", feature_from(district.plane, kind, entry.old_values))
        new = cast("RoadOrSite | None", feature_from(district.plane, kind, entry.new_values))
        later = by_name[new.name] if new else []
        same = next((feature for feature in later if new and is_same(feature, new, roles)), None)
        if same:
            later.remove(same)
        uid = same.uid if same else district.new_uid(kind)
        if old:
            by_name[old.name].append(old._replace(uid=uid))
        found.append(entry_with_id(entry, uid))
    return found


def entry_with_id(entry: HistoryEntry, uid: str) -> HistoryEntry:
    texts: dict[str, Any] = {
        name: json.dumps({**values, "uid": uid}, ensure_ascii=False)
        for name in ("old", "new", "replaced")
        if uid and (values := json.loads(getattr(entry, name) or "{}"))
    }
    return replace(entry, uid=uid, **texts)
