"""One action as one undo step, though it may touch several layers and the book.

QGIS keeps an undo stack for each layer. A Step puts a marker into its command on each of them;
undoing any one of those takes the rest along.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from qgis.core import (
    QgsVectorLayer,
    QgsVectorLayerUndoCommand,
    QgsVectorLayerUndoCommandDeleteFeature,
)
from qgis.PyQt import sip

from ..language import tr
from .writes import Write, read_only

_acting: list[Step] = []
_winding: list[QgsVectorLayer] = []


def is_own_edit() -> bool:
    """Whether the edit in progress is the plugin's, and not one by QGIS's own tools."""
    return bool(_acting or _winding)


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
        self._markers: dict[QgsVectorLayer, _Marker] = {}

    def run(self) -> None:
        """All of it, or none."""
        begun = []
        with self._acting():
            try:
                for layer, writes in self.writes.items():
                    if not (layer.isEditable() or layer.startEditing()):
                        raise read_only(layer)
                    self._markers[layer] = _Marker(self, layer)
                    layer.beginEditCommand(self.title)
                    begun.append(layer)
                    layer.undoStack().push(self._markers[layer])
                    for write in writes:
                        write.run()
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
        """The step was undone or redone on `leader`."""
        if self in _acting or _winding or done == self.done:
            return
        self.done = done
        with self._acting():
            self._set_book(done)
            for layer in self.writes:
                if layer is not leader and not sip.isdeleted(layer) and layer.isEditable():
                    self._bring_along(layer, done)
                    layer.triggerRepaint()

    @contextmanager
    def _acting(self) -> Iterator[None]:
        _acting.append(self)
        try:
            yield
        finally:
            _acting.remove(self)

    def _bring_along(self, layer: QgsVectorLayer, done: bool) -> None:
        stack, marker = layer.undoStack(), self._markers[layer]
        if (
            not sip.isdeleted(marker)
            and marker.done != done
            and stack.index() == marker.place + (not done)
        ):
            stack.setIndex(marker.place + done)
            return
        # Later edits lie on top of it there, and must stay.
        layer.beginEditCommand(self.title if done else tr("Undo {0}").format(self.title))
        for write in self.writes[layer] if done else reversed(self.writes[layer]):
            write.run() if done else write.revert()
        layer.endEditCommand()


class _Marker(QgsVectorLayerUndoCommand):
    def __init__(self, step: Step, layer: QgsVectorLayer) -> None:
        super().__init__(layer.editBuffer())
        self._step, self._layer = step, layer
        self.place = layer.undoStack().index()
        self.done = False

    def redo(self) -> None:
        self.done = True
        self._step.follow(self._layer, True)

    def undo(self) -> None:
        self.done = False
        self._step.follow(self._layer, False)


def wind_to(layer: QgsVectorLayer, index: int) -> None:
    """Undo or redo a layer's own edits, and leave the book and the other layers as they are."""
    _winding.append(layer)
    try:
        layer.undoStack().setIndex(index)
    finally:
        _winding.pop()


def clear_saved_edits(layer: QgsVectorLayer) -> None:
    """Empty a layer's edits, which have been saved by other means."""
    wind_to(layer, 0)
    layer.undoStack().clear()
    layer.layerModified.emit()


def undelete(layer: QgsVectorLayer, fids: list[int]) -> None:
    """Take back the deletion of saved features, whatever has been edited since."""
    layer.undoStack().push(_Undeletion(layer, fids))
    layer.triggerRepaint()


class _Undeletion(QgsVectorLayerUndoCommand):
    def __init__(self, layer: QgsVectorLayer, fids: list[int]) -> None:
        edits = layer.editBuffer()
        super().__init__(edits)
        self.setText(tr("Keep what is in effect"))
        self._deletions = [QgsVectorLayerUndoCommandDeleteFeature(edits, fid) for fid in fids]

    def redo(self) -> None:
        for deletion in self._deletions:
            deletion.undo()

    def undo(self) -> None:
        for deletion in self._deletions:
            deletion.redo()
