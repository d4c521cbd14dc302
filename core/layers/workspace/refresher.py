"""Reads a workspace's layers as they are saved, at first and whenever something else changes them.

The District is only a cache of the layers. Each reading finds the edits that were saved without
the plugin and records them, and then lays this user's unsaved edits over the result.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer

from ...district.district import Change, District
from ...errors import AddressingError, Cancelled, FixableError
from ...language import tr
from ...model.features import Kind
from ...numbering.conventions import convention
from ...progress import Progress, in_bulk, no_progress, sub_progress
from ...review.approval import REVIEWED_KINDS
from ...tracking.comparing import TableComparison, compare
from ...tracking.outside_edits import Recording, record_outside_edits
from ...tracking.snapshots import Difference, Origin
from ..project.data_sources import local_file, origin_of
from ..project.settings import data_not_found
from ..reading.loading import (
    Loaded,
    differences_from_book,
    load,
    outside_notice,
    require_same_layer,
    with_hidden,
)
from ..storage.file_stamps import FileStamps, Stamp, stamp_of
from ..storage.replay import renumbers_rows
from ..tasks import Job
from .direct_writes import write_directly

if TYPE_CHECKING:
    from .workspace import Workspace

_QUICK_TO_READ = 20_000  # features
_MANY = 5000  # changed features, past which the district is replaced and not updated
_MOST_WAITS = 10  # looks, for a colleague's save to end. Past that the lock may be a crash's.
_MOST_ATTEMPTS = 3  # readings in a row, of files that keep changing


@dataclass
class _Reading:
    loaded: Loaded  # the layers as they are saved
    whole: District  # the same, with what a respected filter hides
    origins: dict[Kind, Origin]
    differences: dict[Kind, Difference]
    recording: Recording
    comparisons: dict[Kind, TableComparison]  # with the district in use. Empty if there is none.


class Refresher:
    def __init__(self, workspace: Workspace, is_trial: bool) -> None:
        self._workspace, self._is_trial = workspace, is_trial
        self.stamps = FileStamps()
        self.is_busy = False  # while it is, the layers and the district do not match
        # Why the book does not know the layers as they are. Nothing is edited or saved meanwhile.
        self.obstacle: AddressingError | None = None
        self.origins: dict[Kind, Origin] = {}  # of the layers that the book keeps a copy of
        self._job: Job | None = None
        self._accepts_any_layer = False
        self._last_look: Stamp = []
        self._waits = 0

    def stop(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None

    @contextmanager
    def paused(self) -> Iterator[None]:
        was_busy, self.is_busy = self.is_busy, True
        try:
            yield
        finally:
            self.is_busy = was_busy

    def read_again(self) -> None:
        """Load, at once if that is quick."""
        self._workspace.load(in_background=self._is_large())

    def look(self) -> None:
        """Take in others' saves, for a timer. A large layer is read in a task. Never raises."""
        workspace = self._workspace
        if (self._job and self._job.is_wanted) or not self._is_due():
            return
        # A file that is still being written is left until the next look.
        earlier, self._last_look = self._last_look, stamp_of(self._files())
        if earlier != self._last_look:
            return
        self._waits += 1
        if workspace.saver.is_locked_by_another() and self._waits < _MOST_WAITS:
            return
        self._waits = 0
        # An edit that was made during the reading could belong to the old row numbers or the new.
        is_safe = not any(map(renumbers_rows, workspace.layers.values()))
        try:
            self.read(in_background=self._is_large() and is_safe)
        except AddressingError as error:
            self._give_up(error)

    def read_now(self) -> None:
        """Take in whatever the data sources hold. A failure is reported, and not raised."""
        try:
            if self._is_due(anyway=True):
                self.read(in_background=False, reloads_all=True)
        except AddressingError as error:
            self._give_up(error)

    def note_reload(self) -> None:
        """Read again if need be, since a reloaded layer may show other features than before."""
        if self._is_due(anyway=bool(self._without_files())):
            self.read_now()

    def catch_up(self, is_thorough: bool = False) -> None:
        """Take in what has been saved to the files since they were read.

        `is_thorough` also reads the data sources that have no file, and so show no sign of change.
        """
        has_others = is_thorough and bool(self._without_files())
        if self._is_due(has_others or (is_thorough and self.obstacle is not None)):
            self.read(in_background=False, reloads_all=has_others)
        self._workspace.sync()

    def read(self, in_background: bool, reloads_all: bool = False, attempt: int = 1) -> None:
        workspace = self._workspace
        self.stop()
        files, saves = self._files(), workspace.record_buffer.saves
        with self.paused():
            if not self._is_trial:
                workspace.saver.finish_interrupted_save()
            for layer in () if workspace.is_shared else workspace.layers.values():
                if local_file(layer) or (reloads_all and layer in self._without_files()):
                    layer.reload()
                    layer.triggerRepaint()
                if not layer.dataProvider().isValid():
                    raise data_not_found(layer)
            stamp, work = stamp_of(files), self._work()

        def take(reading: _Reading) -> None:
            has_saved = bool(files) and workspace.record_buffer.saves != saves
            is_current = stamp_of(files) == stamp and not has_saved
            if not is_current and attempt < _MOST_ATTEMPTS:
                self.read(in_background, attempt=attempt + 1)
                return
            self.stamps.know(files, stamp)
            with self.paused():
                has_written = is_current and self._record(reading, attempt < _MOST_ATTEMPTS)
            if has_written:
                self.read(in_background, attempt=attempt + 1)
            else:
                self._use(reading, is_book_current=workspace.record_buffer.saves == saves)

        def take_from_task(reading: _Reading) -> None:
            try:
                take(reading)
            except AddressingError as error:
                self._give_up(error)

        if in_background:
            title = tr("Reading roads and addresses")
            self._job = Job(title, work, take_from_task, self._give_up).start()
        else:
            with in_bulk():
                reading = work(no_progress)
            take(reading)

    def _work(self) -> Callable[[Progress], _Reading]:
        """Returns the reading for a task to do. What it needs is taken on the main thread."""
        workspace = self._workspace
        book = workspace.saver.stored_book()
        workspace.setup.follow(book)
        sources = {kind: workspace.saved_source(kind) for kind in workspace.layers}
        is_tracked = workspace.book_file is not None and not self._is_trial
        origins = {
            kind: origin_of(kind, layer, workspace.roles(kind), workspace.respects_filter(kind))
            for kind, layer in workspace.layers.items()
            if kind in REVIEWED_KINDS and is_tracked and layer.providerType() != "memory"
        }
        unfiltered = {
            kind: workspace.saved_source(kind, with_hidden=True)
            for kind, origin in origins.items()
            if workspace.respects_filter(kind) and not origin.filter
        }
        editable = [kind for kind in origins if workspace.layers[kind].supportsEditing()]
        plane, before = None, {}
        if workspace.is_ready:
            plane = workspace.district.plane
            before = {kind: workspace.recorder.saved_table(kind) for kind in workspace.layers}
        context, standard = workspace.project.transformContext(), workspace.standard
        review, accepts = workspace.setup.is_review_on(book), self._accepts_any_layer
        is_waiting = workspace.saver.is_half_done

        def work(progress: Progress) -> _Reading:
            loaded = load(sources, standard, book, context, sub_progress(progress, 0, 0.7), plane)
            whole = with_hidden(loaded.district, unfiltered, context)
            book.read_all()
            differences = {} if is_waiting else differences_from_book(whole, origins)
            for kind, difference in differences.items():
                if difference.is_mostly_gone and accepts:
                    differences[kind] = difference._replace(pairs=[])
                elif before and difference.has_other_setup and not difference.pairs:
                    # Or two editors would replace each other's copy for ever.
                    differences[kind] = Difference([], {})
            # A read-only layer's changes wait for someone who can mark them as proposed.
            waiting = [
                k for k, diff in differences.items() if review and diff.pairs and not accepts
            ]
            writable = [k for k in {*editable, *waiting} if not loaded.unmoved[k].roles]
            recording = Recording(whole)
            if not any(difference.is_mostly_gone for difference in differences.values()):
                recording = record_outside_edits(whole, differences, origins, writable, review)
            if unfiltered:
                recording = recording.shown_as(loaded.district)
            progress(0.8)
            comparisons = {k: compare(t, recording.district.table(k)) for k, t in before.items()}
            if not _is_small_change(comparisons):
                recording.district.build_indexes()
                if standard.numbering.learn:
                    convention(recording.district)
            return _Reading(loaded, whole, origins, differences, recording, comparisons)

        return work

    def _record(self, reading: _Reading, may_write_layers: bool) -> bool:
        """Store what the reading found. Returns whether the layers must be read again for it."""
        workspace, recording = self._workspace, reading.recording
        earlier, self.obstacle, self._accepts_any_layer = self.obstacle, None, False
        if self._is_trial or workspace.book_file is None:
            return False
        try:
            self._require_same_layers(reading)
            book = recording.district.book
            setups = workspace.setup.unstored(book)
            writes = recording.writes | setups
            if not (writes or recording.edits) or not workspace.book_file.is_writable():
                workspace.setup.note_stored()
                return False
            self._require_editable({edit.kind for edit in recording.edits})
            if recording.edits and not may_write_layers:
                raise AddressingError(
                    tr("The layers keep changing while they are read. Try again.")
                )
            with workspace.saver.locking({edit.kind for edit in recording.edits}):
                if self.stamps.have_changed():  # the colleague who held the lock has saved
                    return True
                with self.stamps.own_write():
                    if recording.edits:
                        recording = self._write_layers(reading)
                    workspace.saver.write_records(setups | recording.writes)
            book.write(setups)
            workspace.setup.note_stored()
        except AddressingError as error:
            self.obstacle = error
            if str(error) != str(earlier):
                workspace.failed.emit(error)
            return False
        if recording.changes:
            workspace.noticed.emit(outside_notice(recording))
        return bool(reading.recording.edits)

    def _write_layers(self, reading: _Reading) -> Recording:
        """Write to the layers, before the book, so that a crash in between only repeats this."""
        workspace, recording, saved = self._workspace, reading.recording, reading.whole
        try:
            write_directly(workspace, saved, recording.edits)
        except AddressingError:
            if all(edit.fid is not None for edit in recording.edits):
                raise
            # The layer will not take back a deleted address, so the deletion stands.
            writable = {edit.kind for edit in recording.edits}
            recording = record_outside_edits(
                saved, reading.differences, reading.origins, writable, True, may_put_back=False
            )
            write_directly(workspace, saved, recording.edits)
        return recording

    def _require_same_layers(self, reading: _Reading) -> None:
        for kind, difference in reading.differences.items():
            try:
                require_same_layer(self._workspace.layers[kind].name(), difference)
            except AddressingError as error:
                raise self._acceptable(str(error)) from None

    def _require_editable(self, kinds: set[Kind]) -> None:
        for layer in map(self._workspace.layer, kinds):
            if not layer.supportsEditing():
                text = tr(
                    "“{layer}” was edited outside the plugin. It is read-only here, so those edits "
                    "cannot be sent for approval. Open it where it can be edited."
                )
                raise self._acceptable(text.format(layer=layer.name()))

    def _acceptable(self, message: str) -> FixableError:
        def accept() -> None:
            self._accepts_any_layer = True
            self.read_again()

        return FixableError(message, tr("Accept the layer as it is"), accept)

    def _use(self, reading: _Reading, is_book_current: bool) -> None:
        workspace, district = self._workspace, reading.recording.district
        comparisons, has_new_records = reading.comparisons, False
        is_emptied = any(diff.is_mostly_gone for diff in reading.differences.values())
        if is_emptied and comparisons and workspace.has_edits:
            return  # if a script is filling the layer, the edited features will be back
        self.origins = reading.origins
        has_other_roles = bool(comparisons) and any(
            workspace.district.table(kind).roles != district.table(kind).roles for kind in Kind
        )
        with self.paused():
            if not workspace.is_shared:
                edited = workspace.record_buffer.edited()
                workspace.conflicts.note_records({key: district.book.get(*key) for key in edited})
                has_new_records = workspace.record_buffer.use_stored_book(district.book)
            elif is_book_current:
                workspace.record_buffer.book.adopt(district.book)
            is_redone = bool(comparisons) and workspace.conflicts.take_in(district, comparisons)
        if is_redone or has_other_roles or not _is_small_change(comparisons):
            workspace.take_district(reading.loaded, district, is_first=not comparisons)
        elif has_new_records or any(comparison.changes for comparison in comparisons.values()):
            workspace.take_changes(reading.loaded, district, _changed_fids(comparisons))
        # Otherwise only a file's time had changed, as it does when SQLite tidies a GeoPackage.

    def _give_up(self, error: AddressingError | Cancelled) -> None:
        """Report the error, and wait for the files to change again. With no district, close."""
        if isinstance(error, Cancelled):
            error = AddressingError(tr("Reading the layers was cancelled."))
        if not self._workspace.is_ready:
            self._workspace.fail(error)
            return
        self.stamps.know(self._files(), stamp_of(self._files()))
        self.obstacle = error
        self._workspace.failed.emit(self.obstacle)

    def _is_due(self, anyway: bool = False) -> bool:
        workspace = self._workspace
        if not workspace.is_ready or workspace.is_shared:
            return False
        if self.is_busy or workspace.saver.is_saving:
            return False
        return anyway or self.stamps.have_changed()

    def _is_large(self) -> bool:
        counts = [layer.featureCount() for layer in self._workspace.layers.values()]
        return min(counts) < 0 or sum(counts) > _QUICK_TO_READ  # -1 where it is not known

    def _files(self) -> list[Path]:
        workspace = self._workspace
        if workspace.is_shared:
            return []
        files = {*map(local_file, workspace.layers.values())}
        if workspace.book_file:
            files.add(workspace.book_file.path)
        return sorted(filter(None, files))

    def _without_files(self) -> list[QgsVectorLayer]:
        layers = self._workspace.layers.values()
        return [x for x in layers if x.providerType() != "memory" and not local_file(x)]


def _is_small_change(comparisons: dict[Kind, TableComparison]) -> bool:
    """Whether the district in use can be updated, so that open tools and dialogs carry on."""
    has_moved_rows = any(comparison.has_moved_rows for comparison in comparisons.values())
    count = sum(len(comparison.changes) for comparison in comparisons.values())
    return bool(comparisons) and not has_moved_rows and count <= _MANY


def _changed_fids(comparisons: dict[Kind, TableComparison]) -> dict[Kind, set[int]]:
    return {
        kind: {Change(kind, *pair).feature.fid for pair in comparison.changes}
        for kind, comparison in comparisons.items()
    }
