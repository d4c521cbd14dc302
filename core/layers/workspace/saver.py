"""What a workspace asks of the part that saves it."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

from ...errors import AddressingError
from ...model.features import Kind
from ...records.book import Book, Writes
from ..storage.commit_guard import CommitGuard
from ..writing.undo import Step, forget_redo

if TYPE_CHECKING:
    from .workspace import Workspace


class Saver:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._record_buffer = workspace, workspace.record_buffer
        self._conflicts = workspace.conflicts
        self._commit_guard = CommitGuard()
        self.is_half_done = False  # whether a save failed when part of it had been written
        self._steps: list[Step] = []  # the unsaved actions that span layers

    @property
    def is_saving(self) -> bool:
        """Whether a save is under way, during which the layers must not be read."""
        return self.is_commit_blocked

    @property
    def is_commit_blocked(self) -> bool:
        """Whether QGIS's own Save is being made to fail, for a reason that has been given."""
        return self._commit_guard.is_in_force

    def start(self) -> None:
        """Called when the layers have been read."""

    def stop(self) -> None:
        """Called when the workspace closes."""
        self.conclude()

    def link(self, step: Step) -> None:
        """Remember an action that spans layers, so that they are saved together."""
        if len(step.writes) > 1:
            self._steps.append(step)

    def saved_with(self, kind: Kind) -> list[Kind]:
        """Returns this kind, and those of the layers that share an unsaved action with it."""
        layers = self._workspace.layers
        group = {layers[kind]}
        for _ in layers:
            for step in self._steps:
                if step.done and not group.isdisjoint(step.writes):
                    group.update(step.writes)
        return [kind, *(k for k, layer in layers.items() if layer in group and k is not kind)]

    def stored_book(self) -> Book:
        """Returns a book for a task to read, with the records that are stored."""
        return self._record_buffer.book.copy()

    def finish_interrupted_save(self) -> None:
        """Finish a save that this or another QGIS began and could not end."""

    def locking(self, kinds: Iterable[Kind]) -> AbstractContextManager[None]:
        """Keep other copies of the plugin from saving to the book and to these layers."""
        return nullcontext()

    def is_locked_by_another(self) -> bool:
        return False

    def begin_book(self, writes: Writes) -> None:
        """At set-up: store these, and make the book if there is none yet."""
        if writes and self._record_buffer.store:
            self.write_records(writes)

    def write_records(self, writes: Writes) -> None:
        """Store records that belong to no edit, at once."""
        raise NotImplementedError

    def save_all(self) -> None:
        """Save every layer and the book. Raises, with the edits kept, if it cannot."""
        raise NotImplementedError

    def store(self, kinds: list[Kind]) -> None:
        """Write the book's records that wait on these layers, or on none."""
        raise NotImplementedError

    def before_commit(self, kind: Kind) -> None:
        raise NotImplementedError

    def after_commit(self, kind: Kind) -> None:
        """Called by QGIS, and only after a save that has succeeded."""

    def after_rollback(self, kind: Kind) -> None:
        self.conclude()
        self._workspace.sync()
        self._workspace.recorder.forget(kind)
        if not self._workspace.has_edits:
            self._conflicts.clear()
        self.unlink([kind])

    def conclude(self) -> None:
        """Tidy up after a save that QGIS has finished with, though it may not have said so."""
        self._commit_guard.release()

    def unlink(self, kinds: list[Kind]) -> None:
        """Forget actions on these layers, whose stacks are gone, so that none is half redone."""
        layers = {self._workspace.layers[kind] for kind in kinds}
        for step in self._steps:
            if not step.done and not layers.isdisjoint(step.writes):
                for layer in step.writes:
                    forget_redo(layer)
        self._steps = [step for step in self._steps if layers.isdisjoint(step.writes)]

    def _refuse(self, kind: Kind, reason: AddressingError) -> None:
        self._workspace.failed.emit(reason)
        self._commit_guard.block(self._workspace.layers[kind])
