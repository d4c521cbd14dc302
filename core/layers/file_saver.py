"""Saves layers that are files or plain tables, and with them the book and the history."""

from __future__ import annotations

import json
import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from ..district import Change, District
from ..errors import AddressingError
from ..language import tr
from ..model import Kind
from ..records import Record
from ..review.history import Entry
from .book_file import BookFile
from .journal import Journal
from .keeper import Key
from .originals import file_of
from .replay import edits_of, finish, landed_fids, moves_rows_up, name_of
from .saver import Saver

if TYPE_CHECKING:
    from .workspace import Workspace

_HEADROOM = 2**20  # bytes that must be free besides those that a save is expected to need


@dataclass
class _Save:
    kinds: list[Kind]  # the first is the one that was asked for
    entries: list[tuple[Change, Entry]]
    edits: dict[str, Any]  # as in the journal
    renumbers: list[Kind]  # the layers whose features it gives other fids
    done: list[Kind] = field(default_factory=list)


class FileSaver(Saver):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._file = cast("BookFile | None", workspace.keeper.store)
        self._journal = self._file and Journal(self._file.path)
        self._save: _Save | None = None
        self._refusal = ""
        self._is_half_done = False  # whether a save failed when part of it had been written
        self._owed: dict[Key, Record | None] = {}  # saved edits' records, not yet in the book
        self._landed: dict[Key, Record | None] = {}  # those of a save that half failed
        self._last_rows: dict[Kind, int] = {}  # the highest fid of each shapefile that has gaps
        self._has_recovered = self._recover()

    @property
    def is_saving(self) -> bool:
        return self._save is not None or super().is_saving

    def start(self, district: District) -> None:
        self._last_rows = {}
        for kind, layer in self._workspace.layers.items():
            if layer.storageType() == "ESRI Shapefile":
                self._note_gaps(kind, district)
        if self._has_recovered:
            self._has_recovered = False
            self._workspace.noticed.emit(tr("The last save was cut short. It has been finished."))

    def has_repacked(self) -> bool:
        """A shapefile closes the gaps of deleted rows when editing stops, and sends no signal."""
        for kind, last in self._last_rows.items():
            request = QgsFeatureRequest().setFilterFids([last]).setNoAttributes()
            if not list(self._workspace.layers[kind].dataProvider().getFeatures(request)):
                return True
        return False

    def save_all(self) -> None:
        self._refusal = ""
        for layer in self._workspace.layers.values():
            if layer.isModified() and not layer.commitChanges(False):
                self.conclude()
                raise AddressingError(self._refusal or _not_saved(layer))
            if self._refusal:  # by a layer that is saved with this one
                raise AddressingError(self._refusal)
        self.store(list(self._workspace.layers))

    def store(self, kinds: list[Kind]) -> None:
        """If that fails, the records stay owed, and go with the next save."""
        ids = [self._workspace.layers[kind].id() for kind in kinds]
        writes = {**self._owed, **self._keeper.due(ids)}
        if writes and self._file:
            self._file.write(writes)
        was_owed, self._owed = self._owed, {}
        if was_owed:
            self._end_journal()
        self._keeper.settle(writes, ids)

    def before_commit(self, kind: Kind) -> None:
        if self._save and self._save.done and kind in self._save.kinds:
            return
        self.conclude()
        self._refusal = ""
        try:
            self._save = self._begin(self._saved_with(kind))
        except AddressingError as error:
            self._refusal = str(error)
            self._refuse(kind, self._refusal)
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
                self._refusal = _not_saved(layer)
                self._workspace.failed.emit(self._refusal)
        self.conclude()

    def after_rollback(self, kind: Kind) -> None:
        super().after_rollback(kind)
        # What has reached the layer cannot be discarded, so its records must not be either.
        self._keeper.set(self._landed, [])
        self._landed = {}
        self._store_or_report([kind])
        if self._is_half_done and not (self._workspace.has_unsaved or self._owed):
            self._is_half_done = False
            self._end_journal()

    def conclude(self) -> None:
        super().conclude()
        save, self._save = self._save, None
        if save is None:
            return
        workspace, is_whole = self._workspace, len(save.done) == len(save.kinds)
        has_landed = not is_whole and self._keep_what_landed(save)
        if not (save.done or has_landed or self._is_half_done):
            if self._journal:
                self._journal.withdraw()
            return
        self._is_half_done = not is_whole
        self._owed |= {(Entry, e.key): e for change, e in save.entries if change.kind in save.done}
        layers = {workspace.layers[kind] for kind in save.done}
        self._owed |= self._keeper.due(layer.id() for layer in layers)
        self._unlink(save.done)
        self._landed = {} if is_whole else self._landed
        self._store_or_report(save.done)
        self._end_journal()
        workspace.take_saved({}, any(kind in save.done for kind in save.renumbers))
        for kind in save.done:
            if kind in self._last_rows and workspace.is_ready:
                self._note_gaps(kind, workspace.district)
            workspace.saved.emit(kind)

    def _begin(self, kinds: list[Kind]) -> _Save:
        workspace = self._workspace
        layers = {kind: workspace.layers[kind] for kind in kinds}
        entries, edits = workspace.recorder.prepare(kinds), {}
        for kind, layer in layers.items():
            if layer.isModified() and layer.providerType() != "memory":
                last = max((-1, *layer.editBuffer().deletedFeatureIds()))
                last = max(last, max(workspace.district.table(kind).column("fid"), default=last))
                edits[kind.value] = edits_of(layer, last)
                _require_room(layer, 4 * len(json.dumps(edits[kind.value])))
        writes = {**self._owed, **self._keeper.due(layer.id() for layer in layers.values())}
        writes |= {(Entry, entry.key): entry for _, entry in entries}
        if self._journal and (edits or writes):
            self._keeper.require_file()
            self._journal.begin(edits, writes)
        return _Save(kinds, entries, edits, [k for k in kinds if _renumbers(layers[k])])

    def _keep_what_landed(self, save: _Save) -> bool:
        """QGIS may write half of a layer and then fail. That half needs its history."""
        layers, recorder = self._workspace.layers, self._workspace.recorder
        failed = [k for k in save.kinds if k not in save.done and k.value in save.edits]
        fids = {kind: landed_fids(layers[kind], save.edits[kind.value]) for kind in failed}
        pairs = [(c, e) for c, e in save.entries if c.old and c.old.fid in fids.get(c.kind, ())]
        entries = list(filter(None, (recorder.written_so_far(*pair) for pair in pairs)))
        self._owed |= {(Entry, entry.key): entry for entry in entries}
        uids = {entry.uid for entry in entries} - {""}
        for key, record in self._keeper.due(layers[kind].id() for kind in failed).items():
            known = record or self._keeper.stored(*key)
            if getattr(known, "uid", None) in uids or getattr(known, "site", None) in uids:
                self._owed[key] = self._landed[key] = record
        return any(fids.values())

    def _end_journal(self) -> None:
        """Until a half-done save is finished or discarded, it stands for the next opening."""
        if self._journal and self._is_half_done:
            self._journal.release()
        elif self._journal:
            self._journal.end(self._owed)

    def _recover(self) -> bool:
        if not (self._journal and self._file):
            return False
        # Unsaved edits keep the layers from being written, but not records that are merely owed.
        if self._workspace.has_unsaved and self._journal.path.exists():
            return False
        with self._journal.left_over() as left:
            if left is None:
                return False
            edits, writes = left
            layers = {kind.value: layer for kind, layer in self._workspace.layers.items()}
            for kind, own in edits.items():
                if kind not in layers or name_of(layers[kind]) != own["layer"]:
                    text = tr(
                        "A save of {layer} was cut short. Open the project that has that layer "
                        "to finish it, or move {path} away."
                    )
                    raise AddressingError(text.format(layer=own["layer"], path=self._journal.path))
            try:
                for kind, own in edits.items():
                    finish(layers[kind], own)
            except AddressingError as error:
                text = tr("{cause} Mend that and open the project again, or move {path} away.")
                raise AddressingError(text.format(cause=error, path=self._journal.path)) from error
            self._file.write(writes)
            self._keeper.take_in(writes)
        return True

    def _saved_with(self, kind: Kind) -> list[Kind]:
        """This layer, and those that share an unsaved action with it."""
        layers = self._workspace.layers
        group = {layers[kind]}
        for _ in layers:
            for step in self._steps:
                if step.done and not group.isdisjoint(step.writes):
                    group.update(step.writes)
        return [kind, *(k for k, layer in layers.items() if layer in group and k is not kind)]

    def _note_gaps(self, kind: Kind, district: District) -> None:
        saved = [fid for fid in district.table(kind).column("fid") if fid >= 0]
        if saved and max(saved) >= len(saved):
            self._last_rows[kind] = max(saved)

    def _store_or_report(self, kinds: list[Kind]) -> None:
        try:
            self.store(kinds)
        except AddressingError as error:
            text = tr("{cause} The history is kept aside, and goes in with the next save.")
            self._workspace.failed.emit(text.format(cause=error) if self._owed else str(error))


def _renumbers(layer: QgsVectorLayer) -> bool:
    edits = layer.editBuffer()
    return moves_rows_up(layer) and edits is not None and bool(edits.deletedFeatureIds())


def _require_room(layer: QgsVectorLayer, needed: int) -> None:
    """Most formats have no transactions, and a full disk would leave the file half written."""
    path = Path(file_of(layer))
    if layer.providerType() != "ogr" or not path.is_file():
        return
    if _renumbers(layer) or layer.storageType() not in ("GPKG", "SQLite", "ESRI Shapefile"):
        # It is written again as a whole.
        needed += sum(p.stat().st_size for p in path.parent.iterdir() if p.stem == path.stem)
    if shutil.disk_usage(path).free < needed + _HEADROOM:
        text = tr("Nothing was saved, and your edits are kept. The disk of {path} is full.")
        raise AddressingError(text.format(path=path))


def _not_saved(layer: QgsVectorLayer) -> str:
    text = tr("“{0}” could not be saved, and keeps its edits. {1}")
    return text.format(layer.name(), " ".join(layer.commitErrors()))
