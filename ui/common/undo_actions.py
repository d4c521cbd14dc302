"""Undo and Redo for all layers at once. QGIS's own act only on the selected layer."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsMapLayer
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QAction, QMainWindow, QMenu, QToolBar

from ...core.errors import not_none
from ...core.language import tr
from .office import Office

_STATUS_TIME = 5000  # ms


class UndoActions(QObject):
    """While the address layers are open, these stand in for QGIS's in its menu and toolbar.

    QGIS's own cannot be redirected, since a plugin cannot break and restore their connections.
    """

    def __init__(self, iface: QgisInterface, office: Office) -> None:
        main, order = iface.mainWindow(), office.undo_order
        super().__init__(main)
        self._office = office
        self._stand_ins = [
            _StandIn(main, "mActionUndo", order.next_to_undo, self._undo),
            _StandIn(main, "mActionRedo", order.next_to_redo, self._redo),
        ]
        # A script may make thousands of edits in a row.
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._update)
        order.changed.connect(self._enable)
        office.opened.connect(self._update)
        office.closed.connect(self._update)

    def remove(self) -> None:
        self._office.undo_order.changed.disconnect(self._enable)
        self._timer.stop()
        for stand_in in self._stand_ins:
            stand_in.set_in_place(False)
            stand_in.action.deleteLater()
        self.deleteLater()

    def _enable(self) -> None:
        if not (sip.isdeleted(self._timer) or self._timer.isActive()):
            self._timer.start()
            for stand_in in self._stand_ins:
                stand_in.action.setEnabled(True)  # for a key that comes before the timer

    def _update(self) -> None:
        for stand_in in self._stand_ins:
            stand_in.set_in_place(self._office.has_workspace)
            stand_in.action.setEnabled(stand_in.next_layer() is not None)

    def _undo(self) -> None:
        if (layer := self._office.undo_order.next_to_undo()) is not None:
            self._tell(tr("Undone in “{layer}”: {action}"), layer, layer.undoStack().undoText())
            self._office.undo_order.undo()

    def _redo(self) -> None:
        if (layer := self._office.undo_order.next_to_redo()) is not None:
            self._tell(tr("Redone in “{layer}”: {action}"), layer, layer.undoStack().redoText())
            self._office.undo_order.redo()

    def _tell(self, text: str, layer: QgsMapLayer, action: str) -> None:
        """Say what is happening, since it may be on another layer or off the map."""
        message = text.format(layer=layer.name(), action=action)
        not_none(self._office.iface.statusBarIface()).showMessage(message, _STATUS_TIME)


class _StandIn:
    """An action that can take the place, the name and the shortcut of one of QGIS's."""

    def __init__(
        self,
        main: QMainWindow,
        name: str,
        next_layer: Callable[[], QgsMapLayer | None],
        run: Callable[[], None],
    ) -> None:
        self._main, self._name, self.next_layer = main, name, next_layer
        self._original = not_none(main.findChild(QAction, name))
        self._is_in_place = False
        self.action = QAction(main)
        self.action.triggered.connect(lambda: run())

    def set_in_place(self, is_wanted: bool) -> None:
        if is_wanted == self._is_in_place:
            return
        self._is_in_place = is_wanted
        old, new = (self._original, self.action) if is_wanted else (self.action, self._original)
        if is_wanted:
            self._copy_original()
            self._original.changed.connect(self._copy_original)  # the user may choose another key
        else:
            self._original.changed.disconnect(self._copy_original)
        old.setObjectName("")
        new.setObjectName(self._name)
        # An action that is in no widget has no shortcut, so the two never compete for the key.
        for widget in (self._main, *self._main.findChildren((QMenu, QToolBar))):
            if old in widget.actions():
                widget.insertAction(old, new)
                widget.removeAction(old)

    def _copy_original(self) -> None:
        original, action = self._original, self.action
        action.setText(original.text())
        action.setIcon(original.icon())
        action.setToolTip(original.toolTip())
        action.setShortcuts(original.shortcuts())
        action.setShortcutContext(original.shortcutContext())
