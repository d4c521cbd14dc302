"""Recovers the state's own version of shapefiles that were edited where they were downloaded.

There is no earlier copy to compare them with, so the history says what was added, deleted or redrawn.
"""

from __future__ import annotations

import json
from collections import defaultdict
from typing import Any

import shapely

from ...formats.sheets import header_key
from ...formats.tables import Row, whole
from ...model.features import Kind, shape_of
from ...records.history import Entry
from ...review.history import all_entries
from ...review.versions import feature_from
from ..original_values import Originals
from .download import Download
from .tables import LAYERS, LAYOUTS


def undo_history(download: Download, originals: Originals) -> None:
    """Change the download's STREET and SITE, which were read from the edited files."""
    entries: dict[tuple[str, int | None], list[Entry]] = defaultdict(list)
    for entry in all_entries(originals.district):
        entries[entry.kind, whole(entry.uid)].append(entry)
    for kind in (Kind.ROADS, Kind.SITES):
        name = LAYERS[kind]
        key = LAYOUTS[name].fields[0].name
        if originals[kind].roles.get("uid") != header_key(key):
            continue
        edited = {n: own for (of, n), own in entries.items() if of == kind.value and n}
        rows = []
        for row in download.rows(name):
            # What is older than the state's own date belongs to an earlier download.
            own = edited.pop(row.values.get(key, 0), [])
            own = [entry for entry in own if entry.when[:10] > str(row.values.get("UPDATED", ""))]
            if not own:
                rows.append(row)
            elif first := own[0].old_values:
                is_redrawn = first.get("shape") != own[-1].new_values.get("shape")
                rows.append(Row(row.values, _shape(originals, kind, first)) if is_redrawn else row)
        rows += [
            _deleted_row(originals, kind, own)
            for state_id, own in edited.items()
            if state_id > 0 and own[0].old_values and not own[-1].new_values
        ]
        download.tables[name] = rows


def _deleted_row(originals: Originals, kind: Kind, entries: list[Entry]) -> Row:
    """The state needs only its id, so a required number that the history lacks is 0."""
    first, fields = entries[0].old_values, LAYOUTS[LAYERS[kind]].fields
    known = {header_key(n): old for n, (old, _) in json.loads(entries[-1].other_fields).items()}
    known |= {column: first.get(role) for role, column in originals[kind].roles.items()}
    values: dict[str, Any] = {field.name: 0 for field in fields if field.is_required}
    for field in fields:
        if (value := known.get(header_key(field.name))) not in (None, ""):
            values[field.name] = value
    values[fields[0].name] = whole(entries[0].uid)
    return Row(values, _shape(originals, kind, first))


def _shape(originals: Originals, kind: Kind, values: dict[str, Any]) -> Any:
    feature = feature_from(originals.district.plane, kind, values)
    return shapely.transform(shape_of(feature), originals.from_plane)
