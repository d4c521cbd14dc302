"""Passing marks on the map: lines, arrows, rings and labels that belong to no layer."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import shapely
from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

if TYPE_CHECKING:
    from .office import Office

BLUE, GREEN, AMBER, RED, GREY = "#1769c4", "#1b7f45", "#b26a00", "#c62828", "#546069"
_ARROW_SPACING = 90  # pixels


class Sketch(QgsMapCanvasItem):
    """Shapes are given on the plane. Call `remove` when it is no longer needed."""

    def __init__(self, office: Office) -> None:
        super().__init__(office.canvas)
        self._office, self._canvas = office, office.canvas
        self._lines: list[tuple[QgsGeometry, QPen, bool]] = []
        self._rings: list[tuple[QgsPointXY, str, float, bool]] = []
        self._labels: list[tuple[QgsPointXY, str, str]] = []
        self.setZValue(200)

    @property
    def texts(self) -> list[str]:
        return [text for _, text, _ in self._labels]

    @property
    def is_blank(self) -> bool:
        return not (self._lines or self._rings or self._labels)

    def clear(self) -> None:
        self._lines, self._rings, self._labels = [], [], []
        if not sip.isdeleted(self):
            self.update()

    def line(
        self,
        shape: Any,
        colour: str = BLUE,
        width: float = 3,
        dashed: bool = False,
        arrows: bool = False,
    ) -> None:
        pen = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        outlines = shapely.get_parts(
            shape.boundary if shapely.get_dimensions(shape) == 2 else shape
        )
        self._lines += [(line, pen, arrows) for line in self._office.projector.geometries(outlines)]
        self.update()

    def ring(self, xy: Any, colour: str = BLUE, radius: float = 7, filled: bool = False) -> None:
        self._rings.append((self._office.projector.point(xy), colour, radius, filled))
        self.update()

    def label(self, xy: Any, text: str, colour: str = BLUE) -> None:
        self._labels.append((self._office.projector.point(xy), text, colour))
        self.update()

    def show_shape(self, shape: Any, colour: str = AMBER) -> None:
        if shapely.get_dimensions(shape) == 0:
            for xy in shapely.get_coordinates(shape):
                self.ring(xy, colour, 10)
        elif shape is not None:
            self.line(shape, colour, 4)

    def remove(self) -> None:
        if not sip.isdeleted(self) and self.scene() is not None:
            self.scene().removeItem(self)

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        view = self._canvas.extent().buffered(self._canvas.extent().width() / 10)
        for geometry, pen, arrows in self._lines:
            visible = geometry.clipped(view)
            visible.mapToPixel(self._canvas.getCoordinateTransform())
            for part in visible.asGeometryCollection():
                self._paint_line(painter, part.asQPolygonF(), pen, arrows)
        for point, colour, radius, filled in self._rings:
            for ink, width in (("white", 5), (colour, 2.5)):
                painter.setPen(QPen(QColor(ink), width))
                painter.setBrush(QColor(colour) if filled else Qt.BrushStyle.NoBrush)
                painter.drawEllipse(self.toCanvasCoordinates(point), radius, radius)
        for point, text, colour in self._labels:
            self._paint_label(painter, self.toCanvasCoordinates(point), text, colour)

    def _paint_line(self, painter: QPainter, points: QPolygonF, pen: QPen, arrows: bool) -> None:
        painter.setPen(pen)
        painter.drawPolyline(points)
        if not arrows:
            return
        path = QPainterPath()
        path.addPolygon(points)
        painter.setPen(QPen(QColor("white"), 1.2))
        painter.setBrush(pen.color())
        count = max(1, round(path.length() / _ARROW_SPACING)) if path.length() > 24 else 0
        for index in range(count):
            share = path.percentAtLength((index + 0.5) * path.length() / count)
            angle, tip = -math.radians(path.angleAtPercent(share)), path.pointAtPercent(share)
            corners = ((0.0, 9), (2.4, 9), (math.pi, 2), (-2.4, 9))
            painter.drawPolygon(
                QPolygonF(
                    [
                        tip + QPointF(math.cos(angle + a), math.sin(angle + a)) * r
                        for a, r in corners
                    ]
                )
            )

    def _paint_label(self, painter: QPainter, at: QPointF, text: str, colour: str) -> None:
        font = QFont(self._canvas.font())
        font.setBold(True)
        size = QFontMetricsF(font).size(0, text)
        box = QRectF(at.x() + 12, at.y() - size.height() - 18, size.width() + 14, size.height() + 8)
        if box.right() > self._canvas.width() > at.x():
            box.moveRight(at.x() - 12)
        if box.top() < 0 < at.y():
            box.moveTop(at.y() + 14)
        painter.setFont(font)
        painter.setPen(QPen(QColor("white"), 1.5))
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(box, 4, 4)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
