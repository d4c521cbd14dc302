"""Takes the unsaved edits off a workspace's layers, and makes them again on the right features.

QGIS holds an edit by the feature's fid, which in most formats is its row number. When a colleague
deletes a row, or a script writes the file again, that fid is another house's.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsGeometry, QgsVectorLayer

from ...errors import not_none
from ...language import tr
from ...model.features import Kind
from ...records.book import Writes
from ...tracking.comparing import TableComparison
from ...tracking.ids import with_new_ids
from ..values import as_text
from ..writing.undo import Step, clear_saved_edits
from ..writing.writer import Write

if TYPE_CHECKING:
    from .workspace import Workspace


@dataclass
class _Row:
    fid: int | None  # None for a new feature
    values: dict[str, Any]  # by field
    geometry: QgsGeometry | None = None
    is_deleted: bool = False


class UnsavedEdits:
    def __init__(self, workspace: Workspace, names: Mapping[Kind, list[str]] | None = None) -> None:
        """Take the edits off the layers and the book, and empty the undo stacks.

        `names` are the fields that a layer had when it was edited, if it now has others.
        """
        self._workspace = workspace
        editing = {kind: layer for kind, layer in workspace.layers.items() if layer.isEditable()}
        edited = {kind: layer for kind, layer in editing.items() if layer.undoStack().index()}
        self._rows = {
            kind: _rows(layer, (names or {}).get(kind) or layer.fields().names())
            for kind, layer in edited.items()
        }
        self._fields = {
            kind: list(map(QgsField, not_none(layer.editBuffer()).addedAttributes()))
            for kind, layer in edited.items()
        }
        # Layers that share no action stay apart, so that one's edits can be discarded alone.
        groups = {frozenset(workspace.saver.saved_with(kind)) for kind in edited}
        self._groups = [[kind for kind in edited if kind in group] for group in groups]
        due = [
            workspace.record_buffer.due(edited[kind].id() for kind in group)
            for group in self._groups
        ]
        latest = workspace.record_buffer.withdraw() if edited else {}
        self._records: list[Writes] = [{key: latest[key] for key in keys} for keys in due]
        for layer in editing.values():
            clear_saved_edits(layer)
        workspace.saver.unlink(list(workspace.layers))

    def follow(self, kind: Kind, comparison: TableComparison) -> None:
        """Move each edit to the fid that its feature has now. That of a deleted feature is dropped."""
        kept = []
        for row in self._rows.get(kind, ()):
            if row.fid is None:
                kept.append(row)
            elif (fid := comparison.fid_now(row.fid)) is not None:
                row.fid = fid
                kept.append(row)
        if kind in self._rows:
            self._rows[kind] = kept

    def forget_records_of(self, kind: Kind, uids: set[str]) -> None:
        ids = dict.fromkeys(uids, "")
        self._records = [
            {key: r for key, r in records.items() if not r or with_new_ids(r, kind, ids) == r}
            for records in self._records
        ]

    def replace_ids(self, kind: Kind, ids: Mapping[str, str]) -> None:
        """Give other IDs to unsaved features, in the layers and in the records about them."""
        uses = [(kind, "uid"), *([(Kind.SITES, "segment")] if kind is Kind.ROADS else [])]
        for user, role in uses:
            field = self._workspace.roles(user).get(role, "")
            for row in self._rows.get(user, ()):
                if (old := as_text(row.values.get(field))) in ids:
                    row.values[field] = type(row.values[field])(ids[old])
        self._records = [_with_ids(records, kind, ids) for records in self._records]

    def make_again(self) -> None:
        """Make the edits again, as one undo step for each layer or group edited together."""
        for kinds, records in zip(self._groups, self._records):
            self._make_step(kinds, records)

    def _make_step(self, kinds: list[Kind], records: Writes) -> None:
        workspace, writes = self._workspace, {}
        for kind in kinds:
            layer = workspace.layers[kind]
            for field in self._fields[kind]:
                layer.addAttribute(field)
            writes[layer] = [_write(layer, row) for row in self._rows[kind]]
        turn = workspace.record_buffer.next_action_id()

        def set_book(done: bool) -> None:
            workspace.set_records(records, list(writes), turn, done)

        if records or any(writes.values()):
            step = Step(tr("Your unsaved edits"), writes, set_book)
            step.run()
            workspace.saver.link(step)


def _with_ids(records: Writes, kind: Kind, ids: Mapping[str, str]) -> Writes:
    changed: Writes = {}
    for key, record in records.items():
        record = record and with_new_ids(record, kind, ids)
        changed[(type(record), record.key) if record else key] = record
    return changed


def _rows(layer: QgsVectorLayer, names: list[str]) -> list[_Row]:
    edits = not_none(layer.editBuffer())
    rows = {fid: _Row(fid, {}) for fid in edits.allAddedOrEditedFeatures() if fid >= 0}
    for fid, values in edits.changedAttributeValues().items():
        if fid in rows:
            rows[fid].values = {names[index]: value for index, value in values.items()}
    for fid, geometry in edits.changedGeometries().items():
        if fid in rows:
            rows[fid].geometry = QgsGeometry(geometry)
    rows |= {fid: _Row(fid, {}, is_deleted=True) for fid in edits.deletedFeatureIds()}
    added = (feature for _, feature in sorted(edits.addedFeatures().items(), reverse=True))
    return [
        *rows.values(),
        *(_Row(None, dict(zip(names, f.attributes())), QgsGeometry(f.geometry())) for f in added),
    ]


def _write(layer: QgsVectorLayer, row: _Row) -> Write:
    indexed = ((layer.fields().indexOf(name), value) for name, value in row.values.items())
    attributes = {index: value for index, value in indexed if index >= 0}
    return Write(layer, row.fid, attributes, row.geometry, row.is_deleted, row.fid is None)
