"""Undoes and redoes the edits of a project's layers in the order that they were made.

QGIS keeps an undo stack for each layer, and nothing that says which layer was edited last.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import count

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaObject, QObject, pyqtBoundSignal, pyqtSignal

from ...errors import not_none


@dataclass
class _Command:
    address: int  # in memory, which tells a new command from one that is redone
    turn: int
    may_redo: bool = True  # until an edit is made, on any layer, while this one is undone


@dataclass
class _Stack:
    layer: QgsMapLayer
    commands: list[_Command]
    connections: list[tuple[pyqtBoundSignal, QMetaObject.Connection]]
    index: int = 0  # how many of the commands are done


class UndoOrder(QObject):
    """It only watches the layers' own stacks, so any tool may push to them, move or clear them."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project, self._turns = project, count()
        self._stacks: dict[str, _Stack] = {}  # by layer id
        project.layersAdded.connect(self._watch)
        project.layersRemoved.connect(self._forget)
        self._watch(list(project.mapLayers().values()))

    def remove(self) -> None:
        self._project.layersAdded.disconnect(self._watch)
        self._project.layersRemoved.disconnect(self._forget)
        self._forget(list(self._stacks))

    def next_to_undo(self) -> QgsMapLayer | None:
        """Returns the layer with the latest edit, or None if there is nothing to undo."""
        turns = {s.commands[s.index - 1].turn: s.layer for s in self._live() if s.index}
        return turns[max(turns)] if turns else None

    def next_to_redo(self) -> QgsMapLayer | None:
        """Returns the layer with the earliest undone edit, or None if there is nothing to redo."""
        undone = ((c, s.layer) for s in self._live() for c in s.commands[s.index : s.index + 1])
        turns = {command.turn: layer for command, layer in undone if command.may_redo}
        return turns[min(turns)] if turns else None

    def undo(self) -> None:
        if (layer := self.next_to_undo()) is not None:
            layer.undoStack().undo()
            layer.triggerRepaint()

    def redo(self) -> None:
        if (layer := self.next_to_redo()) is not None:
            layer.undoStack().redo()
            layer.triggerRepaint()

    def _live(self) -> list[_Stack]:
        return [stack for stack in self._stacks.values() if not sip.isdeleted(stack.layer)]

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            stack = self._stacks[layer.id()] = _Stack(layer, [], [])
            signals = [layer.undoStack().indexChanged]
            if isinstance(layer, QgsVectorLayer):  # its stack drops the command without a signal
                signals.append(layer.editCommandDestroyed)
            stack.connections = [(s, s.connect(partial(self._follow, stack))) for s in signals]
            self._follow(stack)

    def _forget(self, layer_ids: list[str]) -> None:
        for stack in filter(None, (self._stacks.pop(each, None) for each in layer_ids)):
            for signal, connection in () if sip.isdeleted(stack.layer) else stack.connections:
                signal.disconnect(connection)
        self.changed.emit()

    def _follow(self, stack: _Stack, *_: object) -> None:
        """Bring the list of a stack's commands up to date. Only its end can have changed."""
        if sip.isdeleted(stack.layer):
            return
        own, commands = stack.layer.undoStack(), stack.commands

        def address(place: int) -> int:
            # The stubs say that it returns None.
            return sip.unwrapinstance(not_none(own.command(place)))  # type: ignore[func-returns-value]

        del commands[own.count() :]
        while commands and commands[-1].address != address(len(commands) - 1):
            commands.pop()
        stack.index = own.index()
        for command in commands[stack.index - 1 : stack.index]:
            command.may_redo = True  # QGIS's Undo/Redo panel may have redone it
        if new := range(len(commands), own.count()):
            for other in self._stacks.values():
                for command in other.commands[other.index : other.index + 1]:
                    command.may_redo = False
            commands += (_Command(address(place), next(self._turns)) for place in new)
        self.changed.emit()
