"""Asks for one point on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from .office import Office


class PickTool(QgsMapTool):
    """Calls `picked` with the point on the plane, and gives the map back. Esc backs out."""

    def __init__(
        self, office: Office, prompt: str, picked: Callable[[tuple[float, float]], Any]
    ) -> None:
        super().__init__(office.canvas)
        self._office, self._picked = office, picked
        self._previous = office.canvas.mapTool()
        self.setCursor(Qt.CursorShape.CrossCursor)
        office.closed.connect(self._finish)
        office.canvas.setMapTool(self)
        office.canvas.setFocus()
        office.say(prompt)

    def canvasReleaseEvent(self, event: Any) -> None:
        self._finish()
        if event.button() == Qt.MouseButton.LeftButton:
            with self._office.reporting():
                self._picked(self._office.projector.xy(event.mapPoint()))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._finish()

    def deactivate(self) -> None:
        self._office.closed.disconnect(self._finish)
        self.deleteLater()
        super().deactivate()

    def _finish(self) -> None:
        canvas = self._office.canvas
        if (
            self._previous is None
            or sip.isdeleted(self._previous)
            or isinstance(self._previous, PickTool)
        ):
            canvas.unsetMapTool(self)
        else:
            canvas.setMapTool(self._previous)
