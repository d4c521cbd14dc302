"""Keeps the book's records with their features when a unique ID is replaced."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar, cast

from ..model.features import Kind
from ..records.approval import Approval, approval_key
from ..records.attachments import AttachmentContent
from ..records.book import TABLE_NAMES, Book, Record, Writes
from ..records.history import HistoryEntry
from ..records.layers import FeatureDetails, SnapshotRows
from ..records.plats import Lot
from ..records.posting import PostingSteps, posting_key
from ..records.road_naming import RoadNaming
from ..records.roads import RoadMark
from ..review.history_ids import entry_with_id

T = TypeVar("T", bound=Record)
_SITE_COLUMNS = ("site", "subject")  # in any kind of record, these hold the ID of a site


def with_new_ids(record: T, kind: Kind, ids: Mapping[str, str]) -> T:
    """Returns the record with each old ID that it holds replaced by the new one."""
    untyped: Any = record  # the fields to replace differ from one type of record to another
    if isinstance(record, HistoryEntry | Approval | FeatureDetails):
        if record.kind != kind.value or record.uid not in ids:
            return record
        uid = ids[record.uid]
        if not isinstance(record, HistoryEntry):
            return replace(untyped, key=approval_key(kind, uid), uid=uid)
        return cast(T, entry_with_id(record, uid))
    if isinstance(record, RoadMark):
        return (
            replace(untyped, key=ids.get(record.key, record.key)) if kind is Kind.ROADS else record
        )
    if kind is not Kind.SITES:
        return record
    if isinstance(record, Lot | RoadNaming) and ids.keys() & (uids := json.loads(record.sites)):
        untyped = replace(untyped, sites=json.dumps([ids.get(uid, uid) for uid in uids]))
        if isinstance(record, RoadNaming):
            owners = [o._replace(uids=tuple(ids.get(u, u) for u in o.uids)) for o in record.owners]
            untyped = replace(untyped, owner_rows=json.dumps(owners, ensure_ascii=False))
        return cast(T, untyped)
    if isinstance(record, PostingSteps) and record.site in ids:
        untyped = replace(untyped, key=posting_key(ids[record.site], record.legend))
    named = {name: ids[uid] for name in _SITE_COLUMNS if (uid := getattr(record, name, "")) in ids}
    return replace(untyped, **named) if named else record


def book_with_new_ids(book: Book, kind: Kind, ids: Mapping[str, str]) -> Writes:
    """Returns the writes that make every record, the history included, use the new IDs."""
    writes: Writes = {}
    for record_type in TABLE_NAMES.keys() - {SnapshotRows, AttachmentContent} if ids else ():
        for old in book.copy().all(record_type):
            if (new := with_new_ids(old, kind, ids)) != old:
                writes.setdefault((record_type, old.key), None)
                writes[record_type, new.key] = new
    return writes
