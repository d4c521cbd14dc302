"""Recovers the state's own version of shapefiles that were edited where they were downloaded.

There is no earlier copy to compare them with, so the history says what was added, deleted or redrawn.
"""

from __future__ import annotations

import json

import shapely
from shapely.geometry.base import BaseGeometry

from ...formats.sheets import header_key
from ...formats.tables import Row, Values, whole
from ...lists import group_pairs
from ...model.features import Kind, shape_of
from ...records.history import HistoryEntry
from ...review.history import all_entries
from ...review.versions import feature_from
from ..original_values import Originals
from .download import Download
from .tables import LAYERS, LAYOUTS


def undo_history(download: Download, originals: Originals) -> None:
    """Restores the download's STREET and SITE, which were read from the edited files."""
    entries = all_entries(originals.district)
    for kind in (Kind.ROADS, Kind.SITES):
        name = LAYERS[kind]
        key = LAYOUTS[name].fields[0].name
        if originals[kind].roles.get("uid") != header_key(key):
            continue
        edited = group_pairs(
            (state_id, e) for e in entries if e.kind == kind.value and (state_id := whole(e.uid))
        )
        rows = []
        for row in download.rows(name):
            # What is older than the state's own date belongs to an earlier download.
            updated = str(row.values.get("UPDATED", ""))
            history = [e for e in edited.pop(row.values.get(key, 0), []) if e.when[:10] > updated]
            if not history:
                rows.append(row)
            elif first := history[0].old_values:
                is_redrawn = first.get("shape") != history[-1].new_values.get("shape")
                rows.append(Row(row.values, _shape(originals, kind, first)) if is_redrawn else row)
        rows += [
            _deleted_row(originals, kind, history)
            for state_id, history in edited.items()
            if state_id > 0 and history[0].old_values and not history[-1].new_values
        ]
        download.tables[name] = rows


def _deleted_row(originals: Originals, kind: Kind, entries: list[HistoryEntry]) -> Row:
    """Rebuilds a deleted row. The state needs only its id, so unknown required numbers are 0."""
    first, fields = entries[0].old_values, LAYOUTS[LAYERS[kind]].fields
    known = {header_key(n): old for n, (old, _) in json.loads(entries[-1].other_fields).items()}
    known |= {column: first.get(role) for role, column in originals[kind].roles.items()}
    values: Values = {field.name: 0 for field in fields if field.is_required}
    for field in fields:
        if (value := known.get(header_key(field.name))) not in (None, ""):
            values[field.name] = value
    values[fields[0].name] = whole(entries[0].uid)
    return Row(values, _shape(originals, kind, first))


def _shape(originals: Originals, kind: Kind, values: Values) -> BaseGeometry | None:
    feature = feature_from(originals.district.plane, kind, values)
    return shapely.transform(shape_of(feature), originals.from_plane) if feature else None
