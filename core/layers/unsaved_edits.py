"""Takes the unsaved edits off a workspace's layers, and makes them again on the right features.

QGIS holds an edit by the feature's fid, which in most formats is its row number. When a colleague
deletes a row, or a script writes the file again, that fid is another house's.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsGeometry, QgsVectorLayer

from ..language import tr
from ..model import Kind
from ..records import Record
from ..tracking.comparing import Comparison
from ..tracking.ids import with_new_ids
from .undo import Step, clear_saved_edits
from .values import as_text
from .writes import Write

if TYPE_CHECKING:
    from .workspace import Workspace


@dataclass
class _Row:
    fid: int | None  # None for a new feature
    values: dict[str, Any]  # by field
    geometry: QgsGeometry | None = None
    is_deleted: bool = False


class UnsavedEdits:
    def __init__(self, workspace: Workspace) -> None:
        """Takes them off the layers and the book, and empties the undo stacks."""
        self._workspace = workspace
        editing = {kind: layer for kind, layer in workspace.layers.items() if layer.isEditable()}
        edited = {kind: layer for kind, layer in editing.items() if layer.undoStack().index()}
        self._rows = {kind: _rows(layer) for kind, layer in edited.items()}
        self._fields = {
            kind: list(map(QgsField, layer.editBuffer().addedAttributes()))
            for kind, layer in edited.items()
        }
        self._records = workspace.keeper.withdraw() if edited else {}
        for layer in editing.values():
            clear_saved_edits(layer)
        workspace.saver.unlink(list(workspace.layers))

    def follow(self, kind: Kind, comparison: Comparison) -> None:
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
        self._records = {
            key: record
            for key, record in self._records.items()
            if not record or with_new_ids(record, kind, ids) == record
        }

    def replace_ids(self, kind: Kind, ids: Mapping[str, str]) -> None:
        """Give other IDs to unsaved features, in the layers and in the records about them."""
        uses = [(kind, "uid"), *([(Kind.SITES, "segment")] if kind is Kind.ROADS else [])]
        for user, role in uses:
            field = self._workspace.roles(user).get(role, "")
            for row in self._rows.get(user, ()):
                if (old := as_text(row.values.get(field))) in ids:
                    row.values[field] = type(row.values[field])(ids[old])
        records: dict[tuple[type[Record], str], Record | None] = {}
        for key, record in self._records.items():
            record = record and with_new_ids(record, kind, ids)
            records[(type(record), record.key) if record else key] = record
        self._records = records

    def make_again(self) -> None:
        """As one undo step."""
        workspace, writes = self._workspace, {}
        for kind, rows in self._rows.items():
            layer = workspace.layers[kind]
            for field in self._fields[kind]:
                layer.addAttribute(field)
            writes[layer] = [_write(layer, row) for row in rows]
        turn = workspace.keeper.next_turn()

        def set_book(done: bool) -> None:
            workspace.set_records(self._records, list(writes), turn, done)

        if self._records or any(writes.values()):
            step = Step(tr("Your unsaved edits"), writes, set_book)
            step.run()
            workspace.saver.link(step)


def _rows(layer: QgsVectorLayer) -> list[_Row]:
    edits, names = layer.editBuffer(), layer.fields().names()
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
