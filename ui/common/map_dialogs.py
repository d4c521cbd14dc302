"""Forms that are filled in while looking at the map, and so must not cover it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QDialogButtonBox
from shapely.geometry.base import BaseGeometry

from ...core.language import tr
from .widgets import FormDialog, OfficeDialog

_MARGIN = 50.0  # metres


class LeftDialog(FormDialog):
    """It opens at the left of the window, clear of the dock and of the middle of the map."""

    opens_at_left = True


class MapDialog(FormDialog):
    """It marks the map, and shows its subject in the part that it leaves free."""

    _subject: tuple[BaseGeometry, float] | None = None  # a shape, and the margin to show round it

    def look_at(self, shape: BaseGeometry, margin: float) -> None:
        """Show a shape in the part of the map that the dialog leaves free."""
        self._subject = shape, margin
        if self.isVisible():
            show_clear_of(self, shape, margin)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._subject and not event.spontaneous():
            with self.office.messages.reporting():
                self.look_at(*self._subject)

    def stay_open(self) -> None:
        """Label Cancel as Close, for a dialog that stays open after its work is done."""
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))


def show_clear_of(dialog: OfficeDialog, shape: BaseGeometry, margin: float) -> None:
    """Zoom to a shape, with `margin` metres around it, in the part of the map beside a dialog."""
    view, canvas = dialog.office.map, dialog.office.map.canvas
    view.zoom_to(shape, margin)
    box = view.projector.geometry(shape.envelope.buffer(margin, 1)).boundingBox()
    left, right = _free_columns(dialog)
    if canvas.width() / 4 < right - left < canvas.width() and not canvas.rotation():
        step = max(box.width() / (right - left), box.height() / canvas.height())
        west = box.center().x() - step * (left + right) / 2
        south = box.center().y() - step * canvas.height() / 2
        east, north = west + step * canvas.width(), south + step * canvas.height()
        canvas.setExtent(QgsRectangle(west, south, east, north))
        canvas.refresh()


def uncover(dialog: OfficeDialog, shapes: Sequence[BaseGeometry | None]) -> None:
    """Move the map if the dialog hides any of the shapes that are in view, or if none is in view."""
    placed = np.array([shape for shape in shapes if shape is not None], object)
    in_view = placed[shapely.intersects(dialog.office.map.in_view(), placed)]
    if len(placed) and not (len(in_view) and shapely.intersects(_free_view(dialog), in_view).all()):
        bounds = shapely.total_bounds(in_view if len(in_view) else placed)
        show_clear_of(dialog, shapely.multipoints(bounds.reshape(2, 2)), _MARGIN)


def _free_view(dialog: OfficeDialog) -> shapely.Polygon:
    """Returns the part of the map beside a dialog, as a polygon on the plane."""
    view, (left, right) = dialog.office.map, _free_columns(dialog)
    to_map, bottom = view.canvas.getCoordinateTransform().toMapCoordinates, view.canvas.height()
    corners = (left, 0), (right, 0), (right, bottom), (left, bottom)
    return shapely.Polygon([view.projector.xy(to_map(x, y)) for x, y in corners])


def _free_columns(dialog: OfficeDialog) -> tuple[int, int]:
    """Returns the first and last pixel of the wider part of the map to either side of a dialog."""
    canvas, frame = dialog.office.map.canvas, dialog.frameGeometry()
    left, right = (
        min(max(canvas.mapFromGlobal(corner).x(), 0), canvas.width())
        for corner in (frame.topLeft(), frame.topRight())
    )
    return (0, left) if left >= canvas.width() - right else (right, canvas.width())


def show_beside_map(dialog: FormDialog) -> None:
    """Show a dialog at the window's right edge, clear of the middle of the map."""
    main = dialog.office.iface.mainWindow()
    if not dialog.testAttribute(Qt.WidgetAttribute.WA_Resized):
        dialog.adjustSize()
    dialog.move(main.mapToGlobal(QPoint(max(0, main.width() - dialog.width() - 12), 110)))
    dialog.show()
