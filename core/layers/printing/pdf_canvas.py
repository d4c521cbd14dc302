"""A PDF to write on, in millimetres. Its text stays text. This is safe in a task."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QPageLayout, QPageSize, QPainter, QPdfWriter, QPen

from ...documents.document import Letterhead, Paper
from ...documents.map_page import POINT, MapPage
from ...files import replacing
from ...formats.sheet_writer import require_suffix
from ...language import tr
from ..styles import INK
from .logo import logo_image
from .map_layers import RED, document_font, draw_map, ruler

DPI = 600
NAVY, GREY, PALE = "#1f4e79", "#5c6873", "#c3cbd3"
_DOTS = DPI / 25.4
_LOGO_BOX = (45.0, 17.0)


class PdfCanvas:
    def __init__(self, path: Path, paper: Paper, title: str) -> None:
        self.paper, self.pages = paper, 0
        self.width, self.height = paper.width, paper.height
        self.painter = QPainter()
        self._writer = QPdfWriter(str(path))
        self._writer.setResolution(DPI)
        self._writer.setTitle(title)
        self._writer.setCreator("Civic Addressing")

    def new_page(self, landscape: bool = False) -> None:
        size = QPageSize(QSizeF(*self.paper[:2]), QPageSize.Unit.Millimeter)
        way = QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
        self._writer.setPageLayout(QPageLayout(size, way, QMarginsF()))
        if not (self._writer.newPage() if self.pages else self.painter.begin(self._writer)):
            raise OSError(tr("The PDF could not be started."))
        short, long = self.paper.width, self.paper.height
        self.width, self.height = (long, short) if landscape else (short, long)
        self.pages += 1

    def finish(self) -> None:
        if self.painter.isActive():
            self.painter.end()

    def text(
        self,
        x: float,
        top: float,
        text: str,
        size: float,
        bold: bool = False,
        colour: str = INK,
        align: float = 0,
    ) -> None:
        """Draw one line. `align` is 0 for its left end at `x`, and 1 for its right."""
        font = document_font(bold)
        font.setPixelSize(round(size * POINT * _DOTS))
        self.painter.setFont(font)
        self.painter.setPen(QColor(colour))
        x -= align * text_width(text, size, bold) if align else 0
        self.painter.drawText(QPointF(x * _DOTS, (top + size * POINT) * _DOTS), text)

    def rule(
        self,
        x: float,
        y: float,
        across: float,
        down: float = 0,
        weight: float = 0.15,
        colour: str = PALE,
    ) -> None:
        pen = QPen(QColor(colour), weight * _DOTS)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        self.painter.setPen(pen)
        self.painter.drawLine(QPointF(x, y) * _DOTS, QPointF(x + across, y + down) * _DOTS)

    def shade(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.painter.fillRect(QRectF(*(n * _DOTS for n in (x, y, width, height))), QColor(colour))

    def letterhead(self, head: Letterhead, margin: float) -> float:
        """Draw the letterhead, and return the y at which it ends."""
        x, y, bottom = margin, 15.0, 0.0
        if not (logo := logo_image(head.logo)).isNull():
            size = QSizeF(logo.size()).scaled(*_LOGO_BOX, Qt.AspectRatioMode.KeepAspectRatio)
            self.painter.drawImage(QRectF(QPointF(x, y - 2) * _DOTS, size * _DOTS), logo)
            x, bottom = x + size.width() + 4, y - 2 + size.height()
        for text, points, colour in ((head.name, 17, NAVY), (head.contact, 9, GREY)):
            is_bold = colour == NAVY
            for line in wrapped(text, self.width - margin - x, points, is_bold) if text else ():
                self.text(x, y, line, points, is_bold, colour)
                y += line_height(points)
        y = max(y, bottom) + 1.5
        self.rule(margin, y, self.width - 2 * margin, weight=0.5, colour=NAVY)
        return y

    def mark_draft(self, margin: float) -> None:
        self.text(self.width - margin, 8, tr("DRAFT"), 13, True, RED, align=1)

    def map(self, x: float, y: float, page: MapPage) -> None:
        width, height = page.frame.width, page.frame.height
        self.painter.save()
        self.painter.translate(x * _DOTS, y * _DOTS)
        draw_map(self.painter, page, _DOTS)
        self.painter.restore()
        self.painter.setPen(QPen(QColor(GREY), 0.15 * _DOTS))
        self.painter.drawRect(QRectF(*(n * _DOTS for n in (x, y, width, height))))
        scale = tr("North is up · 1:{scale:,.0f}").format(scale=page.frame.scale)
        self.text(x + width, y + height + 0.6, scale, 7, colour=GREY, align=1)


@contextmanager
def printing(path: str | Path, paper: Paper, title: str) -> Iterator[PdfCanvas]:
    """Yields a canvas to draw on. The file is replaced only once every page is written."""
    require_suffix(path, ".pdf")
    with replacing(path) as draft:
        canvas = PdfCanvas(draft, paper, title)
        try:
            yield canvas
        finally:
            canvas.finish()
        with draft.open("rb") as file:  # Qt does not report a full disk
            file.seek(max(0, draft.stat().st_size - 32))
            if b"%%EOF" not in file.read():
                raise OSError(tr("The disk may be full."))


def text_width(text: str, size: float, bold: bool = False) -> float:
    return ruler(text, bold) * size * POINT


def line_height(size: float) -> float:
    return size * POINT * 1.32


_WORD = re.compile(r"[\S\xa0]+")  # a no-break space joins


def wrapped(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Returns lines no wider than `width`. A word that is wider is broken, and never cut off."""
    lines = []
    for paragraph in text.splitlines() or [""]:
        line = ""
        for word in _WORD.findall(paragraph):
            if text_width(longer := f"{line} {word}".strip(), size, bold) <= width:
                line = longer
                continue
            lines += [line] if line else []
            line = ""
            for letter in word:
                if line and text_width(line + letter, size, bold) > width:
                    lines.append(line)
                    line = ""
                line += letter
        lines.append(line)
    return lines
