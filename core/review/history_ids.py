"""Ties to their features the entries of the history that were made when those had no unique ID."""

from __future__ import annotations

import json
from collections import defaultdict
from dataclasses import replace
from typing import Any

from ..district.district import District
from ..model.features import Kind
from ..records.book import new_key
from ..records.history import NOTED, Entry
from .approval import REVIEWED_KINDS
from .history import all_entries
from .versions import feature_from, is_same, value_roles

TEMPORARY = "?"  # how an ID begins that stands in for a missing one, and is never stored


def with_temporary_ids(district: District) -> District:
    """A district in which every entry names its feature. It is `district` if they all do already."""
    unnamed = {e.kind for e in district.book.all(Entry) if not e.uid and e.effective}
    if not (kinds := [kind for kind in REVIEWED_KINDS if kind.value in unnamed]):
        return district
    twin = district.copy()
    twin.new_uid = lambda _: TEMPORARY + new_key()
    for kind in kinds:
        table = twin.table(kind)
        rows = zip(table.column("fid"), table.column("uid"))
        table.fill("uid", [uid or f"{TEMPORARY}{fid}" for fid, uid in rows])
        for entry in history_with_ids(twin, kind):
            twin.book.put(entry)
    return twin


def history_with_ids(district: District, kind: Kind) -> list[Entry]:
    """The entries from before a layer had IDs, each with that of the feature that it is about.

    An entry's new values are the next one's old values, or the feature as it is now.
    """
    entries = [e for e in all_entries(district) if e.kind == kind.value and e.action != NOTED]
    entries = [entry for entry in entries if not entry.uid]
    if not entries:
        return []
    table = district.table(kind)
    roles = [r for r in value_roles(table) if r not in ("uid", "status") and table.has(r)]
    by_name: dict[str, list[Any]] = defaultdict(list)
    for feature in table:
        by_name[feature.name].append(feature)
    found = []
    for entry in reversed(entries):
        old, new = (feature_from(district.plane, kind, v) for v in (entry.old_values, entry.new_values))  # fmt: skip
        later = by_name[new.name] if new else []
        same = next((feature for feature in later if is_same(feature, new, roles)), None)
        if same:
            later.remove(same)
        uid = same.uid if same else district.new_uid(kind)
        if old:
            by_name[old.name].append(old._replace(uid=uid))
        found.append(entry_with_id(entry, uid))
    return found


def entry_with_id(entry: Entry, uid: str) -> Entry:
    versions = {name: json.loads(getattr(entry, name) or "{}") for name in ("old", "new", "replaced")}  # fmt: skip
    texts: dict[str, Any] = {
        name: json.dumps({**values, "uid": uid}, ensure_ascii=False)
        for name, values in versions.items()
        if values and uid
    }
    return replace(entry, uid=uid, **texts)
