"""Asks for a line on the map."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import shapely
from qgis.gui import QgsMapMouseEvent, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent

from ...core.editing.segments.lines import ends_of
from ...core.errors import not_none
from ...core.language import tr
from ...core.numbering.conventions import unit_of
from ...core.units import length_text
from ..common.map_overlay import BLUE, GREEN, MapOverlay
from ..common.office import Office
from ..common.point_picker import PickTool


class DrawTool(PickTool):
    """Calls `drawn` with the line on the plane, and restores the previous map tool.

    A click near a road snaps to it, and QGIS's own snapping applies. Enter or a right click ends
    the line, Backspace removes the last vertex, and Esc cancels.
    """

    def __init__(
        self, office: Office, prompt: str, drawn: Callable[[shapely.LineString], object]
    ) -> None:
        self._drawn = drawn
        self.vertices: list[tuple[float, float]] = []
        self._sketch, self._indicator = MapOverlay(office.map), QgsSnapIndicator(office.map.canvas)
        super().__init__(office, prompt, self._add_vertex)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._office.is_ready:
            with self._office.messages.reporting():
                self._draw(*self._snapped(event))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._end()
        elif event.button() == Qt.MouseButton.LeftButton and self._office.is_ready:
            with self._office.messages.reporting():
                self._add_vertex(self._snapped(event)[0])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._end()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self.vertices[-1:]
            self._draw()
            event.ignore()  # how a map tool tells the canvas that it has used a key
        else:
            super().keyPressEvent(event)

    def deactivate(self) -> None:
        self._sketch.remove()
        self._indicator.setVisible(False)
        super().deactivate()

    def _add_vertex(self, xy: tuple[float, float]) -> None:
        if self.vertices[-1:] != [xy]:
            self.vertices.append(xy)
        self._draw()

    def _end(self) -> None:
        self._finish()
        if len(self.vertices) == 1:
            self._office.messages.warn(tr("A line needs at least two points."))
        elif self.vertices:
            with self._office.messages.reporting():
                self._drawn(shapely.LineString(self.vertices))

    def _snapped(self, event: QgsMapMouseEvent) -> tuple[tuple[float, float], bool]:
        """Returns the point, and whether it was moved onto a road."""
        office = self._office
        xy = office.map.projector.xy(event.snapPoint())
        self._indicator.setMatch(event.mapPointMatch())
        segment = office.map.segment_at(xy)
        if segment is None or event.isSnapped():
            return xy, False
        end = min(ends_of(not_none(segment.shape)).tolist(), key=partial(math.dist, xy))
        if math.dist(end, xy) > office.map.pick_radius():
            end = shapely.shortest_line(not_none(segment.shape), shapely.Point(xy)).coords[0]
        return (end[0], end[1]), True

    def _draw(self, cursor: tuple[float, float] | None = None, is_on_road: bool = False) -> None:
        self._sketch.clear()
        points = [*self.vertices, cursor] if cursor else self.vertices
        if len(set(points)) > 1:
            line = shapely.LineString(points)
            self._sketch.line(line, BLUE, 3)
            unit = unit_of(self._office.district)
            self._sketch.label(points[-1], length_text(line.length, unit))
        for xy in self.vertices:
            self._sketch.ring(xy, BLUE, 3, filled=True)
        if cursor and is_on_road:
            self._sketch.ring(cursor, GREEN)
