"""A form that is filled in while looking at the map."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPoint

from ..widgets import FormDialog


class MapDialog(FormDialog):
    """It opens at the left of the window, so as not to cover the road that it is about."""

    def showEvent(self, event: Any) -> None:
        if not event.spontaneous():
            top = self.office.canvas.mapToGlobal(QPoint(0, 0)).y()
            self.move(self.parentWidget().mapToGlobal(QPoint(8, 0)).x(), top + 8)
        super().showEvent(event)
