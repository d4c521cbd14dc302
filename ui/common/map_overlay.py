"""Temporary marks on the map: lines, arrows, rings and labels that belong to no layer."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPainterPath,
    QPen,
    QPolygonF,
    QTransform,
)
from shapely.geometry.base import BaseGeometry

from ...core.errors import AddressingError
from .map_view import MapView

BLUE, GREEN, AMBER, RED, GREY = "#1769c4", "#1b7f45", "#b26a00", "#c62828", "#546069"
_NAME_COLOUR = "#17324d"
_NAME_OFFSET = 7  # pixels from a line to its name, which clears its arrows
_ARROW_SPACING = 90  # pixels
_ARROWHEAD = np.array([9, -6.6 + 6j, -2, -6.6 - 6j])  # pointing along the real axis


class MapOverlay(QgsMapCanvasItem):
    """Draws shapes that are given on the plane. It lasts until `remove`, or until unloading."""

    def __init__(self, map_view: MapView) -> None:
        super().__init__(map_view.canvas)
        self._map, self._canvas = map_view, map_view.canvas
        self._lines: list[tuple[np.ndarray, QPen, bool]] = []
        self._rings: list[tuple[tuple[float, ...], str, float, bool]] = []
        self._labels: list[tuple[tuple[float, ...], str, tuple[str, bool]]] = []
        self._badges: list[tuple[tuple[float, ...], str, str]] = []
        self._names: list[tuple[np.ndarray, str]] = []
        self._last_view: tuple[object, np.ndarray] | None = None
        self.setZValue(200)
        self.hide()  # while blank, so that Qt does not ask it to paint

    @property
    def texts(self) -> list[str]:
        boxed = [text for _, text, _ in (*self._labels, *self._badges)]
        return boxed + [text for _, text in self._names]

    @property
    def is_blank(self) -> bool:
        return not (self._lines or self._rings or self._labels or self._badges or self._names)

    def clear(self) -> None:
        self._lines, self._rings, self._labels, self._badges = [], [], [], []
        self._names = []
        if not sip.isdeleted(self):
            self.hide()

    def line(
        self,
        shape: BaseGeometry,
        colour: str = BLUE,
        width: float = 3,
        dashed: bool = False,
        arrows: bool = False,
    ) -> None:
        pen = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        outlines: Iterable[BaseGeometry] = [shape]
        if type(shape) is not shapely.LineString:
            is_area = shapely.get_dimensions(shape) == 2
            outlines = shapely.get_parts(shape.boundary if is_area else shape)
        self._lines += [(shapely.get_coordinates(line), pen, arrows) for line in outlines]
        self._redraw()

    def ring(
        self, xy: Iterable[float], colour: str = BLUE, radius: float = 7, filled: bool = False
    ) -> None:
        self._rings.append((tuple(xy), colour, radius, filled))
        self._redraw()

    def label(
        self, xy: Iterable[float], text: str, colour: str = BLUE, to_west: bool = False
    ) -> None:
        self._labels.append((tuple(xy), text, (colour, to_west)))
        self._redraw()

    def badge(self, xy: Iterable[float], text: str, colour: str = BLUE) -> None:
        """Draw a few characters in small type just below a spot, clear of the layer's own label."""
        self._badges.append((tuple(xy), text, colour))
        self._redraw()

    def name(self, line: shapely.LineString, text: str) -> None:
        """Write a name along the middle of a line, unless an earlier name is in the way."""
        ends = shapely.line_interpolate_point(line, [0.45, 0.55], normalized=True)
        self._names.append((shapely.get_coordinates(ends), text))
        self._redraw()

    def show_shape(self, shape: BaseGeometry | None, colour: str = AMBER) -> None:
        if shapely.get_dimensions(shape) == 0:
            for xy in shapely.get_coordinates(shape):
                self.ring(xy, colour, 10)
        elif shape is not None:
            self.line(shape, colour, 4)

    def remove(self) -> None:
        if not sip.isdeleted(self) and (scene := self.scene()) is not None:
            scene.removeItem(self)

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, option: object = None, widget: object = None) -> None:
        if self.is_blank:
            return
        try:
            view = self._view()
            runs = [
                (run, pen, arrows) for xy, pen, arrows in self._lines for run in _within(xy, view)
            ]
            marks = *self._rings, *self._badges, *self._labels
            spots = np.reshape([mark[0] for mark in marks], (-1, 2))
            names = np.reshape([ends for ends, _ in self._names], (-1, 2))
            *lines, spots, names = self._pixels([*(run for run, _, _ in runs), spots, names])
        except AddressingError:  # no layers are read, or the view is past the edge of the world
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for pixels, (_, pen, arrows) in zip(lines, runs):
            self._paint_line(painter, pixels, pen, arrows)
        self._paint_names(painter, names.reshape(-1, 2, 2))
        places = iter(spots.tolist())
        for (_, colour, radius, filled), place in zip(self._rings, places):
            for pen_colour, width in (("white", 5), (colour, 2.5)):
                painter.setPen(QPen(QColor(pen_colour), width))
                painter.setBrush(QColor(colour) if filled else Qt.BrushStyle.NoBrush)
                painter.drawEllipse(QPointF(*place), radius, radius)
        for (_, text, colour), place in zip(self._badges, places):
            self._paint_badge(painter, QPointF(*place), text, colour)
        for (_, text, style), place in zip(self._labels, places):
            self._paint_label(painter, QPointF(*place), text, *style)

    def _redraw(self) -> None:
        self.show()
        self.update()

    def _view(self) -> np.ndarray:
        """Returns the corners of a box on the plane that holds the map."""
        corners = [(c.x(), c.y()) for c in self._canvas.mapSettings().visiblePolygon()]
        projector = self._map.projector
        if self._last_view is None or self._last_view[0] != (corners, projector):
            xy = projector.to_plane(np.array(corners))
            low, high = xy.min(axis=0), xy.max(axis=0)
            box = np.array([low - (high - low) / 4, high + (high - low) / 4])
            everywhere = np.array([[-np.inf] * 2, [np.inf] * 2])
            self._last_view = (corners, projector), box if np.isfinite(box).all() else everywhere
        return self._last_view[1]

    def _pixels(self, parts: list[np.ndarray]) -> list[np.ndarray]:
        """Convert from the plane to pixels, all at once, since each call has a fixed cost."""
        x, y = self._map.projector.from_plane(np.concatenate(parts)).T
        m = self._canvas.getCoordinateTransform().transform()
        pixels = np.column_stack(
            [m.m11() * x + m.m21() * y + m.dx(), m.m12() * x + m.m22() * y + m.dy()]
        )
        return np.split(pixels, np.cumsum([len(part) for part in parts[:-1]], dtype=int))

    def _paint_line(self, painter: QPainter, pixels: np.ndarray, pen: QPen, arrows: bool) -> None:
        size = self._canvas.size()
        line = shapely.simplify(shapely.linestrings(pixels), 0.3, preserve_topology=False)
        visible = shapely.clip_by_rect(line, -20, -20, size.width() + 20, size.height() + 20)
        for part in getattr(visible, "geoms", [visible]):
            xy = shapely.get_coordinates(part)
            painter.setPen(pen)
            painter.drawPolyline(_polygon(xy))
            if arrows and len(xy) > 1:
                painter.setPen(QPen(QColor("white"), 1.2))
                painter.setBrush(pen.color())
                for corners in _arrows(xy):
                    painter.drawPolygon(_polygon(corners))

    def _paint_names(self, painter: QPainter, pixels: np.ndarray) -> None:
        taken: list[QPolygonF] = []
        for ends, (_, text) in zip(pixels, self._names):
            path = QPainterPath()
            path.addText(0, 0, self._canvas.font(), text)
            path.translate(-path.boundingRect().center().x(), -_NAME_OFFSET)
            east, south = ends[1] - ends[0]
            angle = (np.degrees(np.arctan2(south, east)) + 90) % 180 - 90  # never upside down
            turn = QTransform().translate(*ends.mean(axis=0)).rotate(angle)
            box = turn.map(QPolygonF(path.boundingRect().adjusted(-3, -2, 3, 2)))
            if not any(map(box.intersects, taken)):
                taken.append(box)
                painter.strokePath(turn.map(path), QPen(QColor("white"), 3.5))
                painter.fillPath(turn.map(path), QColor(_NAME_COLOUR))

    def _paint_badge(self, painter: QPainter, at: QPointF, text: str, colour: str) -> None:
        font = QFont(self._canvas.font())
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 0.85)
        size = QFontMetricsF(font).size(0, text)
        box = QRectF(at.x() - size.width() / 2 - 4, at.y() + 6, size.width() + 8, size.height() + 2)
        _paint_box(painter, box, text, font, colour)

    def _paint_label(
        self, painter: QPainter, at: QPointF, text: str, colour: str, to_west: bool
    ) -> None:
        font = QFont(self._canvas.font())
        font.setBold(True)
        size = QFontMetricsF(font).size(0, text)
        box = QRectF(at.x() + 12, at.y() - size.height() - 18, size.width() + 14, size.height() + 8)
        if box.right() > self._canvas.width() > at.x() or (to_west and at.x() > box.width() + 12):
            box.moveRight(at.x() - 12)
        if box.top() < 0 < at.y():
            box.moveTop(at.y() + 14)
        _paint_box(painter, box, text, font, colour)


def _paint_box(painter: QPainter, box: QRectF, text: str, font: QFont, colour: str) -> None:
    painter.setFont(font)
    painter.setPen(QPen(QColor("white"), 1.5))
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(box, 4, 4)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _polygon(xy: np.ndarray) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in xy.tolist()])


def _within(xy: np.ndarray, box: np.ndarray) -> list[np.ndarray]:
    """Returns the stretches of a line whose edges may show in a box."""
    outside = ((xy[1:] < box[0]) & (xy[:-1] < box[0])) | ((xy[1:] > box[1]) & (xy[:-1] > box[1]))
    shown = np.concatenate([[False], ~(outside[:, 0] | outside[:, 1]), [False]])
    ends = np.flatnonzero(shown[1:] != shown[:-1]).tolist()
    return [xy[start : end + 1] for start, end in zip(ends[::2], ends[1::2])]


def _arrows(xy: np.ndarray) -> np.ndarray:
    """Returns the corners of each arrowhead along a line of pixels."""
    z = xy[:, 0] + 1j * xy[:, 1]
    distances = np.concatenate([[0], np.abs(np.diff(z)).cumsum()])
    count = max(1, round(distances[-1] / _ARROW_SPACING)) if distances[-1] > 24 else 0
    at = (np.arange(count) + 0.5) * distances[-1] / max(1, count)
    ahead = np.exp(1j * np.angle(np.interp(at + 1, distances, z) - np.interp(at - 1, distances, z)))
    corners = np.interp(at, distances, z)[:, None] + ahead[:, None] * _ARROWHEAD
    return np.stack([corners.real, corners.imag], axis=-1)
