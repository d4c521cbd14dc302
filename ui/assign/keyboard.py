"""Gives the keyboard back to the map while the Assign tool is on, so that its keys work."""

from __future__ import annotations

from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QEvent, QObject, QPoint
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

_NUDGE = 20  # pixels that the mouse may slip while someone types in a box


class KeyboardReturn(QObject):
    """The map takes the keyboard when the mouse moves over it, or when a search moves it."""

    def __init__(self, tool: QgsMapTool) -> None:
        super().__init__(tool)
        self._canvas = tool.canvas()
        self._rested_at: QPoint | None = None  # the mouse, when the map lost the keyboard
        self._centre = self._canvas.center()

    def start(self) -> None:
        self._centre = self._canvas.center()
        self._canvas.installEventFilter(self)
        self._canvas.extentsChanged.connect(self._on_map_moved)

    def stop(self) -> None:
        self._canvas.removeEventFilter(self)
        self._canvas.extentsChanged.disconnect(self._on_map_moved)

    def eventFilter(self, watched: object, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self._rested_at = self._canvas.mapFromGlobal(QCursor.pos())
        return False

    def mouse_moved(self, pixel: QPoint) -> None:
        if self._rested_at is None or (pixel - self._rested_at).manhattanLength() > _NUDGE:
            self._canvas.setFocus()

    def _on_map_moved(self) -> None:
        """A list that moves the map keeps the keyboard, for its arrow keys."""
        before, self._centre = self._centre, self._canvas.center()
        has_moved = before.distance(self._centre) > _NUDGE * self._canvas.mapUnitsPerPixel()
        # QGIS's locator leaves the keyboard to no widget at all.
        if has_moved and isinstance(QApplication.focusWidget(), QLineEdit | None):
            self._canvas.setFocus()
