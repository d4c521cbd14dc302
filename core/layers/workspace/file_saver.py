"""Saves layers that are files or plain tables, and with them the book and the history."""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from ...checks.attributes import fids_with_uids
from ...district.district import Change
from ...errors import AddressingError, not_none
from ...language import tr
from ...model.features import Kind
from ...records.book import Book, Writes, writes_of
from ...records.history import HistoryEntry
from ...tracking.duplicate_addresses import AddressTaken
from ...tracking.snapshots import snapshot_after
from ..project.data_sources import file_of, local_file
from ..reading.complete_reads import WEB_SERVICES
from ..storage.journal import Journal
from ..storage.locks import Locks
from ..storage.replay import edits_of, finish, journal_name, renumbers_rows, written_fids
from .saver import Saver

if TYPE_CHECKING:
    from .workspace import Workspace

_HEADROOM = 2**20  # bytes that must be free besides those that a save is expected to need


@dataclass
class _Save:
    kinds: list[Kind]  # the first is the one that was asked for
    entries: list[tuple[Change, HistoryEntry]]
    edits: dict[str, Any]  # as in the journal
    renumbers: list[Kind]  # the layers whose features it gives other fids
    done: list[Kind] = field(default_factory=list)


class FileSaver(Saver):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._file = workspace.book_file
        self._journal = self._file and Journal(self._file.path)
        self._save: _Save | None = None
        self._locks = Locks()
        self._until_saved = ExitStack()  # releases the locks of a save
        self._until_complete = ExitStack()  # releases the book's lock after a half-done save
        self._refusal: AddressingError | None = None
        self._unwritten: Writes = {}  # saved edits' records, not yet in the book
        self._partly_saved: Writes = {}  # those of a save that half failed
        # After a change of settings, the rest of a half-done save is still among the unsaved edits.
        if self._journal and self._journal.path.exists() and workspace.has_unsaved:
            self.is_half_done = True
        self._has_recovered = False

    @property
    def is_saving(self) -> bool:
        return self._save is not None or super().is_saving

    def start(self) -> None:
        if self._has_recovered:
            self._has_recovered = False
            self._workspace.noticed.emit(tr("The last save was cut short. It has been finished."))

    def stop(self) -> None:
        super().stop()
        self._until_complete.close()

    def stored_book(self) -> Book:
        if not self._file:
            return super().stored_book()
        book = self._file.open()
        book.write(self._unwritten)
        return book

    def finish_interrupted_save(self) -> None:
        self._set_half_done(self.is_half_done)
        is_this_users = self.is_half_done or self._unwritten
        if self._journal and self._journal.exists() and not is_this_users:
            with self.locking(self._workspace.layers):
                self._recover()

    @contextmanager
    def locking(self, kinds: Iterable[Kind]) -> Iterator[None]:
        files = [local_file(self._workspace.layers[kind]) for kind in kinds]
        with self._locks.holding(filter(None, [*files, self._file.path if self._file else None])):
            yield

    def is_locked_by_another(self) -> bool:
        return self._file is not None and self._locks.is_held_by_another(self._file.path)

    def save_all(self) -> None:
        self._refusal = None
        for layer in self._workspace.layers.values():
            if layer.isModified() and not layer.commitChanges(False):
                self.conclude()
                raise self._refusal or _not_saved(layer)
            if self._refusal:  # by a layer that is saved with this one
                raise self._refusal
        self.store(list(self._workspace.layers))

    def begin_book(self, writes: Writes) -> None:
        if self._file and not self._file.path.exists():
            self._record_buffer.require_file()
            self._file.write({})
        super().begin_book(writes)

    def write_records(self, writes: Writes) -> None:
        self._write(writes)
        self._record_buffer.take_in(writes)

    def store(self, kinds: list[Kind]) -> None:
        """Write the records that are due. If that fails, they go with the next save."""
        ids = [self._workspace.layers[kind].id() for kind in kinds]
        writes = {**self._unwritten, **self._record_buffer.due(ids)}
        self._write(writes)
        had_unwritten, self._unwritten = self._unwritten, {}
        if had_unwritten:
            self._end_journal()
        self._record_buffer.mark_stored(writes, ids)

    def before_commit(self, kind: Kind) -> None:
        if self._save and self._save.done and kind in self._save.kinds:
            return
        self.conclude()
        self._refusal = None
        try:
            self._save = self._begin(kind)
        except AddressingError as error:
            self._until_saved.close()
            self._refusal = error
            if isinstance(error, AddressTaken):
                self._workspace.duplicated.emit(error.duplicates)
            self._refuse(kind, error)
        QTimer.singleShot(0, self.conclude)  # a failed save sends no signal

    def after_commit(self, kind: Kind) -> None:
        if (save := self._save) is None:
            return
        save.done.append(kind)
        if kind is not save.kinds[0]:
            return
        # Half of a rename must not be saved without the other half.
        for linked in save.kinds[1:]:
            layer = self._workspace.layers[linked]
            if not layer.isModified():
                save.done.append(linked)
            elif not layer.commitChanges(False):
                self._refusal = _not_saved(layer)
                self._workspace.failed.emit(self._refusal)
        self.conclude()

    def after_rollback(self, kind: Kind) -> None:
        super().after_rollback(kind)
        # What has reached the layer cannot be discarded, so its records must not be either.
        self._record_buffer.set(self._partly_saved, [])
        self._partly_saved = {}
        self._store_or_report([kind])
        if self.is_half_done and not (self._workspace.has_unsaved or self._unwritten):
            with self.locking(()):
                self._set_half_done(False)
                self._end_journal()

    def conclude(self) -> None:
        super().conclude()
        save, self._save = self._save, None
        if save is None:
            return
        with self._until_saved:
            has_written = self._record(save)
            for kind in save.kinds if has_written else ():
                _finish_writing(self._workspace.layers[kind])
        if not has_written:
            return
        workspace = self._workspace
        workspace.take_saved({}, any(kind in save.done for kind in save.renumbers))
        if not workspace.has_edits:
            self._conflicts.clear()
        if workspace.is_ready and not self.is_half_done:
            self._read_back(save)
        for kind in save.done:
            workspace.saved.emit(kind)

    def _record(self, save: _Save) -> bool:
        """Give the book what belongs to the edits that were written. False if none were."""
        is_complete = len(save.done) == len(save.kinds)
        partly_saved = [] if is_complete else self._record_partial_save(save)
        if not (save.done or partly_saved or self.is_half_done):
            if self._journal:
                self._journal.withdraw()
            return False
        self._set_half_done(not is_complete)
        written = [(change, entry) for change, entry in save.entries if change.kind in save.done]
        self._unwritten |= self._history([*written, *partly_saved])
        self._unwritten |= self._record_buffer.due(
            self._workspace.layers[kind].id() for kind in save.done
        )
        self.unlink(save.done)
        self._partly_saved = {} if is_complete else self._partly_saved
        self._store_or_report(save.done)
        self._end_journal()
        return True

    def _begin(self, asked: Kind) -> _Save:
        """Lock the files, check the edits against them as they are now, and write the journal."""
        workspace = self._workspace
        if not workspace.is_ready:
            workspace.load(in_background=False)
        workspace.refresher.catch_up()  # before the lock, which a long reading should not hold
        edited = [kind for kind, layer in workspace.layers.items() if layer.isModified()]
        self._until_saved.enter_context(self.locking(edited))
        workspace.catch_up(is_thorough=bool(edited))
        self._conflicts.refuse_contested()
        kinds = self.saved_with(asked)
        self._conflicts.refuse_duplicates(workspace.recorder.changes(kinds))
        layers = {kind: workspace.layers[kind] for kind in kinds}
        entries = workspace.recorder.prepare(kinds)
        edits, renumbers = {}, []
        for kind, layer in layers.items():
            if layer.isModified() and layer.providerType() != "memory":
                saved = [fid for fid in workspace.district.table(kind).column("fid") if fid >= 0]
                deleted = not_none(layer.editBuffer()).deletedFeatureIds()
                last = max((-1, *saved, *deleted))
                has_gaps = layer.storageType() == "ESRI Shapefile" and last >= len(saved)
                if renumbers_rows(layer) and (deleted or has_gaps):
                    renumbers.append(kind)
                edits[kind.value] = edits_of(layer, last)
                _require_room(layer, 4 * len(json.dumps(edits[kind.value])), kind in renumbers)
        writes = self._unwritten | self._record_buffer.due(layer.id() for layer in layers.values())
        writes |= self._history(entries)
        if self._journal and (edits or writes):
            self._record_buffer.require_file()
            self._journal.begin(edits, writes)
        self._until_saved.enter_context(workspace.refresher.stamps.own_write())
        return _Save(kinds, entries, edits, renumbers)

    def _history(self, entries: list[tuple[Change, HistoryEntry]]) -> Writes:
        """Returns the entries, and the records that update the book's copy of each layer."""
        writes = writes_of(entry for _, entry in entries)
        if not (self._file and entries):
            return writes
        book, plane = self._record_buffer.book.copy(), self._workspace.district.plane
        book.write(self._unwritten)
        for kind, origin in self._workspace.refresher.origins.items():
            pairs = [(change.old, change.new) for change, _ in entries if change.kind is kind]
            writes |= snapshot_after(book, kind, origin, pairs, plane)
        return writes

    def _read_back(self, save: _Save) -> None:
        """Read the layers again if a server or a trigger may have changed a new feature's ID."""
        workspace, is_suspect = self._workspace, False
        for kind in save.done:
            added = (c.new for c, _ in save.entries if c.kind is kind and c.new and not c.old)
            if uids := {feature.uid for feature in added} - {""}:
                is_remote = workspace.layers[kind].providerType() in WEB_SERVICES
                table = workspace.district.table(kind)
                is_suspect |= is_remote or fids_with_uids(table, uids).keys() != uids
        if is_suspect:
            workspace.refresher.read_now()

    def _write(self, writes: Writes) -> None:
        if writes and self._file:
            with self.locking(()), self._workspace.refresher.stamps.own_write():
                self._file.write(writes)

    def _record_partial_save(self, save: _Save) -> list[tuple[Change, HistoryEntry]]:
        """Returns the history of what QGIS wrote before it failed, and keeps its records."""
        layers, recorder = self._workspace.layers, self._workspace.recorder
        failed = [k for k in save.kinds if k not in save.done and k.value in save.edits]
        fids = {kind: written_fids(layers[kind], save.edits[kind.value]) for kind in failed}
        pairs = [(c, e) for c, e in save.entries if c.old and c.old.fid in fids.get(c.kind, ())]
        entries = list(filter(None, (recorder.written_so_far(*pair) for pair in pairs)))
        uids = {entry.uid for _, entry in entries} - {""}
        for key, record in self._record_buffer.due(layers[kind].id() for kind in failed).items():
            known = record or self._record_buffer.stored(*key)
            if getattr(known, "uid", None) in uids or getattr(known, "site", None) in uids:
                self._unwritten[key] = self._partly_saved[key] = record
        return entries

    def _set_half_done(self, is_half_done: bool) -> None:
        """Keep the book locked while a save is half done, or a colleague would finish it."""
        self.is_half_done = is_half_done
        if is_half_done:
            self._until_complete.enter_context(self.locking(()))
        else:
            self._until_complete.close()

    def _end_journal(self) -> None:
        """End the journal, unless a half-done save still needs it for the next opening."""
        if self._journal and not self.is_half_done:
            self._journal.end(self._unwritten)

    def _recover(self) -> None:
        if not (self._journal and self._file and (left := self._journal.left_over())):
            return
        edits, writes = left
        layers = {kind.value: layer for kind, layer in self._workspace.layers.items()}
        for kind, left_edits in edits.items():
            if kind not in layers or journal_name(layers[kind]) != left_edits["layer"]:
                text = tr(
                    "A save of {layer} was cut short. Open the project that has that layer "
                    "to finish it, or move {path} away."
                )
                name, path = left_edits["layer"], self._journal.path
                raise AddressingError(text.format(layer=name, path=path))
        try:
            for kind, left_edits in edits.items():
                finish(layers[kind], left_edits)
        except AddressingError as error:
            text = tr("{cause} Fix that and open the project again, or move {path} away.")
            raise AddressingError(text.format(cause=error, path=self._journal.path)) from error
        self._file.write(writes)
        self._record_buffer.take_in(writes)
        self._journal.end({})
        self._has_recovered = True

    def _store_or_report(self, kinds: list[Kind]) -> None:
        try:
            self.store(kinds)
        except AddressingError as error:
            text = tr("{cause} The history is kept, and will be written with the next save.")
            self._workspace.failed.emit(
                AddressingError(text.format(cause=error)) if self._unwritten else error
            )


def _finish_writing(layer: QgsVectorLayer) -> None:
    """Close a shapefile and open it again, while the lock is held.

    Otherwise GDAL finishes only when editing stops. It then closes the gaps of deleted rows with no
    signal, and writes back the number of rows as it knew it, which drops a colleague's new ones.
    """
    provider = layer.dataProvider()
    if layer.storageType() == "ESRI Shapefile" and provider.leaveUpdateMode():
        provider.enterUpdateMode()


def _require_room(layer: QgsVectorLayer, needed: int, is_repacked: bool) -> None:
    """Raises if the disk is too full. Without transactions, the file would be left half written."""
    path = Path(file_of(layer))
    if layer.providerType() != "ogr" or not path.is_file():
        return
    if is_repacked or layer.storageType() not in ("GPKG", "SQLite", "ESRI Shapefile"):
        # It is written again as a whole.
        needed += sum(p.stat().st_size for p in path.parent.iterdir() if p.stem == path.stem)
    if shutil.disk_usage(path).free < needed + _HEADROOM:
        text = tr("Nothing was saved, and your edits are kept. The disk of {path} is full.")
        raise AddressingError(text.format(path=path))


def _not_saved(layer: QgsVectorLayer) -> AddressingError:
    text = tr("“{0}” could not be saved, and keeps its edits. {1}")
    return AddressingError(text.format(layer.name(), " ".join(layer.commitErrors())))
