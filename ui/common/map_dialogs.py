"""Forms that are filled in while looking at the map, and so must not cover it."""

from __future__ import annotations

from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QDialogButtonBox
from shapely.geometry.base import BaseGeometry

from ...core.language import tr
from .widgets import FormDialog


class LeftDialog(FormDialog):
    """It opens at the left of the window, clear of the dock and of the middle of the map."""

    opens_at_left = True


class MapDialog(FormDialog):
    """It marks the map, and shows its subject in the part that it leaves free."""

    _subject: tuple[BaseGeometry, float] | None = None  # a shape, and the margin to show round it

    def look_at(self, shape: BaseGeometry, margin: float) -> None:
        """Show a shape in the part of the map that the dialog leaves free."""
        self._subject = shape, margin
        if not self.isVisible():
            return
        canvas = self.office.map.canvas
        self.office.map.zoom_to(shape, margin)
        box = self.office.map.projector.geometry(shape.envelope.buffer(margin, 1)).boundingBox()
        free = canvas.mapFromGlobal(self.frameGeometry().topLeft()).x()
        if canvas.width() / 4 < free < canvas.width() and not canvas.rotation():
            step = max(box.width() / free, box.height() / canvas.height())
            west = box.center().x() - step * free / 2
            south = box.center().y() - step * canvas.height() / 2
            east, north = west + step * canvas.width(), south + step * canvas.height()
            canvas.setExtent(QgsRectangle(west, south, east, north))
            canvas.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._subject and not event.spontaneous():
            with self.office.messages.reporting():
                self.look_at(*self._subject)

    def stay_open(self) -> None:
        """Label Cancel as Close, for a dialog that stays open after its work is done."""
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))


def show_beside_map(dialog: FormDialog) -> None:
    """Show a dialog at the window's right edge, clear of the middle of the map."""
    main = dialog.office.iface.mainWindow()
    if not dialog.testAttribute(Qt.WidgetAttribute.WA_Resized):
        dialog.adjustSize()
    dialog.move(main.mapToGlobal(QPoint(max(0, main.width() - dialog.width() - 12), 110)))
    dialog.show()
