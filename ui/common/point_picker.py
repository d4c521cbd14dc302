"""Asks for one point on the map."""

from __future__ import annotations

import html
from collections.abc import Callable

from qgis.core import Qgis
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent

from ...core.language import tr
from .office import Office


class PickTool(QgsMapTool):
    """Calls `picked` with the point on the plane, and restores the last map tool. Esc cancels."""

    ends_on_click = True

    def __init__(
        self, office: Office, prompt: str, picked: Callable[[tuple[float, float]], object]
    ) -> None:
        super().__init__(office.map.canvas)
        self._office, self._picked = office, picked
        self._previous = office.map.canvas.mapTool()
        self.setCursor(Qt.CursorShape.CrossCursor)
        office.closed.connect(self._finish)
        office.map.canvas.setMapTool(self)
        office.map.canvas.setFocus()
        # It shows for as long as the tool waits, and no longer.
        bar = office.iface.messageBar()
        self._prompt = bar.createMessage(tr("Civic Addressing"), html.escape(prompt, False))
        bar.pushWidget(self._prompt, Qgis.MessageLevel.Info, 0)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if self.ends_on_click:
            self._finish()
        if event.button() == Qt.MouseButton.LeftButton:
            with self._office.messages.reporting():
                self._picked(self._office.map.projector.xy(event.mapPoint()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._finish()

    def deactivate(self) -> None:
        self._office.closed.disconnect(self._finish)
        self._office.messages.withdraw(self._prompt)
        self.deleteLater()
        super().deactivate()

    def _finish(self) -> None:
        previous = self._previous
        if previous is None or sip.isdeleted(previous) or isinstance(previous, PickTool):
            self.canvas().unsetMapTool(self)
        else:
            self.canvas().setMapTool(previous)
