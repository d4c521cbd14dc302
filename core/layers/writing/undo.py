"""One action as one undo step, though it may touch several layers and the book.

QGIS keeps an undo stack for each layer. A Step puts a marker into its command on each of them;
undoing any one of those undoes the others too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING

from qgis.core import (
    NULL,
    QgsVectorLayer,
    QgsVectorLayerUndoCommand,
    QgsVectorLayerUndoCommandChangeAttribute,
    QgsVectorLayerUndoCommandDeleteFeature,
)
from qgis.PyQt import sip

from ...errors import not_none
from ...language import tr
from ..reading.features_by_id import features_by_id
from ..values import Attributes, is_null
from .writer import Write, check, complete, read_only, run_all

if TYPE_CHECKING:
    from qgis.PyQt.QtGui import QUndoCommand
else:  # Qt 5 has it in another module than Qt 6
    QUndoCommand = QgsVectorLayerUndoCommand.__base__

_BULK = 100  # features; for fewer, building the snapping index again would cost more than it saves

# sip ties a command to a passing wrapper of its stack, and would collect its Python half.
_commands: list[QUndoCommand] = []
_active_steps: list[Step] = []
_moving_stacks: list[QgsVectorLayer] = []


def is_own_edit() -> bool:
    """Whether the edit in progress is the plugin's, and not one by QGIS's own tools."""
    return bool(_active_steps or _moving_stacks)


class Step:
    def __init__(
        self,
        title: str,
        writes: dict[QgsVectorLayer, list[Write]],
        set_book: Callable[[bool], None],
    ) -> None:
        """`set_book(True)` gives the book its new records, and `set_book(False)` its old ones."""
        self.title, self.writes, self._set_book = title, writes, set_book
        self.done = False
        self._markers: dict[QgsVectorLayer, list[_Marker]] = {layer: [] for layer in writes}

    def run(self) -> None:
        """Make all of the step's changes, or none."""
        begun = []
        features = {layer: complete(layer, writes) for layer, writes in self.writes.items()}
        with self._acting():
            try:
                for layer, writes in self.writes.items():
                    if not (layer.isEditable() or layer.startEditing()):
                        raise read_only(layer)
                    self._begin(layer, True)
                    begun.append(layer)
                    with self._in_bulk(layer):
                        run_all(layer, writes, features[layer])
                for layer in begun:
                    layer.layerModified.emit()  # or a join to it would go on giving the old values
                for layer, writes in self.writes.items():
                    check(layer, writes)
            except Exception:
                for layer in begun:
                    layer.destroyEditCommand()
                raise
            self.done = True
            self._set_book(True)
            for layer in begun:
                layer.endEditCommand()
                layer.triggerRepaint()

    def follow(self, leader: QgsVectorLayer, done: bool) -> None:
        """Make the book and the other layers follow an undo or a redo on the layer `leader`."""
        if self in _active_steps or _moving_stacks or done == self.done:
            return
        self.done = done
        with self._acting():
            self._set_book(done)
            for layer in self.writes:
                if layer is not leader and not sip.isdeleted(layer) and layer.isEditable():
                    self._follow_on(layer, done)
                    layer.triggerRepaint()

    @contextmanager
    def _acting(self) -> Iterator[None]:
        _active_steps.append(self)
        try:
            yield
        finally:
            _active_steps.remove(self)

    def _follow_on(self, layer: QgsVectorLayer, done: bool) -> None:
        stack = layer.undoStack()
        for marker in self._markers[layer]:
            is_redone = marker.does == done
            before, after = marker.place, marker.place + 1
            if not sip.isdeleted(marker) and stack.index() == (before if is_redone else after):
                stack.setIndex(after if is_redone else before)
                return
        # Later edits lie on top of it there, and must stay.
        self._begin(layer, done)
        writes = self.writes[layer]
        features = features_by_id(layer, (write.fid for write in writes))
        with self._in_bulk(layer):
            for write in writes if done else reversed(writes):
                if done and write.adds:
                    write.run(None)
                elif write.fid is not None:
                    now = features.pop(write.fid, None)
                    now = layer.getFeature(write.fid) if now is None else now
                    if not done:
                        write.revert(now)
                    elif now.isValid():  # or it has been deleted since
                        write.run(now)
        layer.endEditCommand()

    @contextmanager
    def _in_bulk(self, layer: QgsVectorLayer) -> Iterator[None]:
        is_bulk = len(self.writes[layer]) >= _BULK
        if is_bulk:
            _push(layer, _BulkBoundary(layer, True))
        yield
        if is_bulk:
            _push(layer, _BulkBoundary(layer, False))

    def _begin(self, layer: QgsVectorLayer, does: bool) -> None:
        marker = _Marker(self, layer, does)
        self._markers[layer].append(marker)
        layer.beginEditCommand(self.title if does else tr("Undo {0}").format(self.title))
        _push(layer, marker)


class _Marker(QgsVectorLayerUndoCommand):
    """Marks a layer's undo command that `does` the step, or else reverts it."""

    def __init__(self, step: Step, layer: QgsVectorLayer, does: bool) -> None:
        super().__init__(layer.editBuffer())
        self._step, self._layer, self.does = step, layer, does
        self.place = layer.undoStack().index()

    def redo(self) -> None:
        self._step.follow(self._layer, self.does)

    def undo(self) -> None:
        self._step.follow(self._layer, not self.does)


class _BulkBoundary(QgsVectorLayerUndoCommand):
    """Marks the start or the end of many changes. An undo meets the end first."""

    def __init__(self, layer: QgsVectorLayer, is_before: bool) -> None:
        super().__init__(layer.editBuffer())
        self._layer, self._is_before = layer, is_before

    def redo(self) -> None:
        self._cross(self._is_before)

    def undo(self) -> None:
        self._cross(not self._is_before)

    def _cross(self, is_entering: bool) -> None:
        if self._layer not in _moving_stacks:
            _announce_bulk(self._layer, is_entering)


def _announce_bulk(layer: QgsVectorLayer, is_beginning: bool) -> None:
    """Keeps QGIS from reading each changed feature again, which takes minutes for thousands.

    Every such read copies all the unsaved edits. Snapping and the vertex tool do it while they
    have an index, which `dataChanged` makes them drop until it is next needed. An attribute table
    does it except during an edit command, and an undo or a redo is not one.
    """
    if is_beginning:
        layer.dataChanged.emit()
    if not layer.isEditCommandActive():
        _moving_stacks.append(layer)  # so that it is not taken for an edit by QGIS's own tools
        try:
            if is_beginning:
                layer.editCommandStarted.emit("")
            else:
                layer.editCommandEnded.emit()
        finally:
            _moving_stacks.pop()


def _push(layer: QgsVectorLayer, command: QgsVectorLayerUndoCommand) -> None:
    _keep(command)
    layer.undoStack().push(command)


def _keep(command: QUndoCommand) -> None:
    _commands[:] = [*(earlier for earlier in _commands if not sip.isdeleted(earlier)), command]


def amend_last_command(layer: QgsVectorLayer, values: Mapping[int, Attributes]) -> None:
    """Write values, by fid, as part of the edit command that has just ended."""
    if values:
        _keep(_Amendment(layer, values))
        layer.layerModified.emit()
        layer.triggerRepaint()


class _Amendment(QUndoCommand):
    """The last child of a command on the stack, so that the two are undone and redone as one."""

    def __init__(self, layer: QgsVectorLayer, values: Mapping[int, Attributes]) -> None:
        stack, edits = layer.undoStack(), layer.editBuffer()
        super().__init__(stack.command(stack.index() - 1))
        self._changes = []
        for fid, feature in features_by_id(layer, values).items():
            for index, value in values[fid].items():
                new, old = (NULL if is_null(v) else v for v in (value, feature.attribute(index)))
                change = QgsVectorLayerUndoCommandChangeAttribute(edits, fid, index, new, old)
                change.redo()
                self._changes.append(change)

    def redo(self) -> None:
        for change in self._changes:
            change.redo()

    def undo(self) -> None:
        for change in reversed(self._changes):
            change.undo()


def forget_redo(layer: QgsVectorLayer) -> None:
    """Drop what could be redone, by pushing an obsolete command, which the stack does not keep."""
    if layer.isEditable() and layer.undoStack().canRedo():
        nothing = QgsVectorLayerUndoCommand(layer.editBuffer())
        nothing.setObsolete(True)
        layer.undoStack().push(nothing)
        layer.undoStack().indexChanged.emit(layer.undoStack().index())  # which that push does not


def move_undo_stack(layer: QgsVectorLayer, index: int) -> None:
    """Undo or redo a layer's own edits, and leave the book and the other layers as they are."""
    if index == layer.undoStack().index():
        return
    _announce_bulk(layer, True)
    _moving_stacks.append(layer)
    try:
        layer.undoStack().setIndex(index)
    finally:
        _moving_stacks.pop()
        _announce_bulk(layer, False)


def clear_saved_edits(layer: QgsVectorLayer) -> None:
    """Empty a layer's edits, which have been saved by other means."""
    move_undo_stack(layer, 0)
    layer.undoStack().clear()
    layer.layerModified.emit()


def restore_deleted(layer: QgsVectorLayer, fids: list[int]) -> None:
    """Take back the deletion of saved features, by an undo if it is all that the last edit did."""
    stack, edits = layer.undoStack(), not_none(layer.editBuffer())
    fids = [fid for fid in fids if edits.isFeatureDeleted(fid)]
    index = stack.index()
    if fids and index and not_none(stack.command(index - 1)).childCount() == len(fids):
        move_undo_stack(layer, index - 1)
        if not any(map(edits.isFeatureDeleted, fids)):
            layer.triggerRepaint()
            return
        move_undo_stack(layer, index)
    if fids:
        undelete(layer, fids)


def undelete(layer: QgsVectorLayer, fids: list[int]) -> None:
    """Take back the deletion of saved features, whatever has been edited since."""
    if len(fids) >= _BULK:
        layer.dataChanged.emit()  # which drops the snapping index
    _push(layer, _Undeletion(layer, fids))
    layer.triggerRepaint()


class _Undeletion(QgsVectorLayerUndoCommand):
    def __init__(self, layer: QgsVectorLayer, fids: list[int]) -> None:
        edits = layer.editBuffer()
        super().__init__(edits)
        self.setText(tr("Restore deleted addresses"))
        self._deletions = [QgsVectorLayerUndoCommandDeleteFeature(edits, fid) for fid in fids]

    def redo(self) -> None:
        for deletion in self._deletions:
            deletion.undo()

    def undo(self) -> None:
        for deletion in self._deletions:
            deletion.redo()
