"""Ctrl+Z while another layer is selected. QGIS's own acts only on the selected one."""

from __future__ import annotations

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QShortcut

from .current_workspace import CurrentWorkspace


class UndoKey(QObject):
    """Takes the key only while QGIS's Undo is disabled: two shortcuts would cancel each other."""

    def __init__(self, iface: QgisInterface, current: CurrentWorkspace) -> None:
        main = iface.mainWindow()
        super().__init__(main)
        self._iface, self._current, self._layer_id = iface, current, ""
        self._qgis_undo = main.findChild(QAction, "mActionUndo")
        self._shortcut = QShortcut(QKeySequence(QKeySequence.StandardKey.Undo), main)
        self._shortcut.activated.connect(self._undo)
        # An edit selects its layer once it is done.
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._note_layer)
        current.changed.connect(self._timer.start)
        if self._qgis_undo:
            self._qgis_undo.changed.connect(self._update_shortcut)
        self._update_shortcut()

    def remove(self) -> None:
        self._timer.stop()
        if self._qgis_undo:
            self._qgis_undo.changed.disconnect(self._update_shortcut)
        self._shortcut.setEnabled(False)
        self._shortcut.deleteLater()
        self.deleteLater()

    def _update_shortcut(self) -> None:
        self._shortcut.setEnabled(not (self._qgis_undo and self._qgis_undo.isEnabled()))

    def _note_layer(self) -> None:
        current, layer = self._current, self._iface.activeLayer()
        if layer is not None and current.is_ready and layer in current.workspace.editable_layers():
            self._layer_id = layer.id()

    def _undo(self) -> None:
        iface, layer = self._iface, self._current.project.mapLayer(self._layer_id)
        active = iface.activeLayer()
        if layer is None or (active is not None and active.isEditable()):
            return
        if layer.undoStack().canUndo():
            iface.setActiveLayer(layer)
            layer.undoStack().undo()
