"""Saves layers that are files or plain tables, and with them the book and the history."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, cast

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from ..district import Change, District
from ..errors import AddressingError
from ..language import tr
from ..model import Kind
from ..records import Record
from ..review.history import Entry
from .book_file import BookFile
from .keeper import Key
from .saver import Saver
from .undo import Step

if TYPE_CHECKING:
    from .workspace import Workspace


@dataclass
class _Save:
    kinds: list[Kind]  # the first is the one that was asked for
    entries: list[tuple[Change, Entry]]
    renumbers: list[Kind]  # the layers whose features it gives other fids
    done: list[Kind] = field(default_factory=list)


class FileSaver(Saver):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._file = cast("BookFile | None", workspace.keeper.store)
        self._steps: list[Step] = []  # the unsaved actions that span layers
        self._save: _Save | None = None
        self._owed: dict[Key, Record | None] = {}  # saved edits' records, not yet in the book
        self._last_rows: dict[Kind, int] = {}  # the highest fid of each shapefile that has gaps

    @property
    def is_saving(self) -> bool:
        return self._save is not None or super().is_saving

    def start(self, district: District) -> None:
        self._last_rows = {}
        for kind, layer in self._workspace.layers.items():
            if layer.storageType() == "ESRI Shapefile":
                self._note_gaps(kind, district)

    def link(self, step: Step) -> None:
        if len(step.writes) > 1:
            self._steps.append(step)

    def has_repacked(self) -> bool:
        """A shapefile closes the gaps of deleted rows when editing stops, and sends no signal."""
        for kind, last in self._last_rows.items():
            layer = self._workspace.layers[kind]
            request = QgsFeatureRequest().setFilterFids([last]).setNoAttributes()
            if not list(layer.dataProvider().getFeatures(request)):
                return True
        return False

    def _note_gaps(self, kind: Kind, district: District) -> None:
        saved = [fid for fid in district.table(kind).column("fid") if fid >= 0]
        if saved and max(saved) >= len(saved):
            self._last_rows[kind] = max(saved)

    def save_all(self) -> None:
        for layer in self._workspace.layers.values():
            if layer.isModified() and not layer.commitChanges(False):
                self.conclude()
                raise _not_saved(layer)
        self.store(list(self._workspace.layers))

    def before_commit(self, kind: Kind) -> None:
        if self._save and self._save.done and kind in self._save.kinds:
            return
        self.conclude()
        workspace = self._workspace
        kinds = self._saved_with(kind)
        try:
            entries = workspace.recorder.prepare(kinds)
        except AddressingError as error:
            workspace.failed.emit(str(error))
            entries = []
        renumbers = [each for each in kinds if _renumbers(workspace.layers[each])]
        self._save = _Save(kinds, entries, renumbers)
        QTimer.singleShot(0, self.conclude)  # a failed save sends no signal

    def after_commit(self, kind: Kind) -> None:
        if (save := self._save) is None:
            return
        save.done.append(kind)
        if kind is not save.kinds[0]:
            return
        # Half of a rename must not be saved without the other half.
        for twin in save.kinds[1:]:
            layer = self._workspace.layers[twin]
            if not layer.isModified():
                save.done.append(twin)
            elif not layer.commitChanges(False):
                self._workspace.failed.emit(str(_not_saved(layer)))
        self.conclude()

    def after_rollback(self, kind: Kind) -> None:
        super().after_rollback(kind)
        self._store_or_report([kind])

    def store(self, kinds: list[Kind]) -> None:
        """Write the records that waited on these layers. If that fails, they stay owed."""
        ids = [self._workspace.layers[kind].id() for kind in kinds]
        writes = {**self._owed, **self._keeper.due(ids)}
        if writes and self._file:
            self._file.write(writes)
        self._owed = {}
        self._keeper.settle(writes, ids)

    def conclude(self) -> None:
        super().conclude()
        save, self._save = self._save, None
        if save is None or not save.done or not self._workspace.is_open:
            return
        self._owed.update(((Entry, e.key), e) for c, e in save.entries if c.kind in save.done)
        layers = {self._workspace.layers[kind] for kind in save.done}
        self._steps = [step for step in self._steps if layers.isdisjoint(step.writes)]
        self._store_or_report(save.done)
        self._workspace.take_saved({}, any(kind in save.done for kind in save.renumbers))
        for kind in self._last_rows.keys() & save.done if self._workspace.is_ready else ():
            self._note_gaps(kind, self._workspace.district)
        for kind in save.done:
            self._workspace.saved.emit(kind)

    def _saved_with(self, kind: Kind) -> list[Kind]:
        """This layer, and those that share an unsaved action with it."""
        layers = self._workspace.layers
        group = {layers[kind]}
        for _ in layers:
            for step in self._steps:
                if step.done and not group.isdisjoint(step.writes):
                    group.update(step.writes)
        return [kind, *(k for k, layer in layers.items() if layer in group and k is not kind)]

    def _store_or_report(self, kinds: list[Kind]) -> None:
        try:
            self.store(kinds)
        except AddressingError as error:
            self._workspace.failed.emit(str(error))


def _renumbers(layer: QgsVectorLayer) -> bool:
    edits = layer.editBuffer()
    is_file = layer.storageType() != "GPKG" and layer.providerType() == "ogr"
    return is_file and edits is not None and bool(edits.deletedFeatureIds())


def _not_saved(layer: QgsVectorLayer) -> AddressingError:
    return AddressingError(
        tr("“{0}” could not be saved, and keeps its edits. {1}").format(
            layer.name(), " ".join(layer.commitErrors())
        )
    )
