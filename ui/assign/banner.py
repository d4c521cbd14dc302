"""Shows the address in large type, on a colour that says whether it has errors."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

_POINTS, _SMALLEST, _PADDING = 15.0, 8.0, 10


class Banner(QWidget):
    """It paints itself, because each change to a QLabel would lay out the whole panel again."""

    def __init__(self) -> None:
        super().__init__()
        self._text, self.colour = "", ""
        self.setFixedHeight(round(QFontMetricsF(self._font(_POINTS)).height()) + 16)

    def text(self) -> str:
        return self._text

    def display(self, text: str, colour: str) -> None:
        if (text, colour) != (self._text, self.colour):
            self._text, self.colour = text, colour
            self.setAccessibleName(text)
            self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        painter, box = QPainter(self), QRectF(self.rect()).adjusted(_PADDING, 0, -_PADDING, 0)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self.colour))
        painter.drawRoundedRect(QRectF(self.rect()), 4, 4)
        wanted = QFontMetricsF(self._font(_POINTS)).horizontalAdvance(self._text) + 8
        painter.setFont(self._font(max(_SMALLEST, _POINTS * min(1, box.width() / wanted))))
        painter.setPen(QColor("white"))
        flags = int(Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextWordWrap)
        painter.drawText(box, flags, self._text)
        painter.end()

    def _font(self, points: float) -> QFont:
        font = QFont(self.font())
        font.setBold(True)
        font.setPointSizeF(points)
        return font
