"""What a workspace asks of the part that saves it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..district import District
from ..model import Kind
from .undo import Step, forget_redo
from .veto import Veto

if TYPE_CHECKING:
    from .workspace import Workspace


class Saver:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._keeper = workspace, workspace.keeper
        self._veto = Veto()
        self._steps: list[Step] = []  # the unsaved actions that span layers

    @property
    def is_saving(self) -> bool:
        """While it is, the layers are not to be read."""
        return self.is_vetoed

    @property
    def is_vetoed(self) -> bool:
        """Whether QGIS's own Save is being made to fail, for a reason that has been given."""
        return self._veto.is_in_force

    def start(self, district: District) -> None:
        """The layers have been read."""

    def stop(self) -> None:
        """The workspace is closing."""
        self.conclude()

    def link(self, step: Step) -> None:
        """An action has been applied."""
        if len(step.writes) > 1:
            self._steps.append(step)

    def has_repacked(self) -> bool:
        """Whether a layer's features have been given other fids, unannounced."""
        return False

    def save_all(self) -> None:
        """Raises, with the edits kept, if it cannot."""
        raise NotImplementedError

    def store(self, kinds: list[Kind]) -> None:
        """Write the book's records that wait on these layers, or on none."""
        raise NotImplementedError

    def before_commit(self, kind: Kind) -> None:
        raise NotImplementedError

    def after_commit(self, kind: Kind) -> None:
        """QGIS sends this only for a save that has succeeded."""

    def after_rollback(self, kind: Kind) -> None:
        self.conclude()
        self._workspace.sync()
        self._workspace.recorder.forget(kind)
        self._unlink([kind])

    def conclude(self) -> None:
        """Tidy up after a save that QGIS has finished with, though it may not have said so."""
        self._veto.lift()

    def _unlink(self, kinds: list[Kind]) -> None:
        """These layers' undo stacks are gone, so the rest of an action must not be redone alone."""
        layers = {self._workspace.layers[kind] for kind in kinds}
        for step in self._steps:
            if not step.done and not layers.isdisjoint(step.writes):
                for layer in step.writes:
                    forget_redo(layer)
        self._steps = [step for step in self._steps if layers.isdisjoint(step.writes)]

    def _refuse(self, kind: Kind, reason: str) -> None:
        self._workspace.failed.emit(reason)
        self._veto.impose(self._workspace.layers[kind])
