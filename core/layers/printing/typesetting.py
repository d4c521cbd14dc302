"""Sets documents in type. All of it is safe in a task."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ...documents.document import (
    PAPERS,
    Document,
    Figure,
    Grid,
    Heading,
    Letterhead,
    Text,
    cell_text,
    long_date,
    to_html,
)
from ...documents.map_page import MapPage
from ...files import replacing
from ...language import tr
from ...progress import Progress, no_progress
from ..styles import INK
from .logo import png_text
from .map_layers import draw_map
from .pdf_canvas import GREY, NAVY, PdfCanvas, line_height, printing, text_width, wrapped

MARGIN = 18.0
_BODY, _CELL, _PAD = 10.0, 8.5, 1.3


def write_document(
    path: str | Path,
    document: Document,
    head: Letterhead,
    paper: str = "letter",
    progress: Progress = no_progress,
) -> None:
    """Write it as HTML if the file's name ends so, and otherwise as PDF."""
    if Path(path).suffix.lower() in (".html", ".htm"):
        with replacing(path) as draft:
            draft.write_text(to_html(document, head, _picture), "utf-8")
    else:
        with printing(path, PAPERS[paper], document.title) as canvas:
            for _ in Typesetter(canvas, document, head, progress).steps():
                pass


class Typesetter:
    """Flows one document over as many pages as it needs."""

    def __init__(
        self,
        canvas: PdfCanvas,
        document: Document,
        head: Letterhead,
        progress: Progress = no_progress,
    ) -> None:
        self._canvas, self._document, self._head, self._progress = canvas, document, head, progress
        self._y = self._done = 0.0
        self._total = sum(len(b.rows) + 1 for b in document.blocks if isinstance(b, Grid)) or 1

    def steps(self) -> Iterator[bool]:
        """Typeset the document, and yield after each row of a table."""
        document = self._document
        self._new_page()
        self._y = self._canvas.letterhead(self._head, MARGIN) + 6
        self._lines(document.title, 16, True, INK, 1)
        self._lines(document.subtitle or long_date(date.today()), _BODY, False, GREY, 4)
        for block in document.blocks:
            if isinstance(block, Heading):
                self._make_room(28)
                self._y += 2
                self._lines(block.text, 12, True, NAVY, 2)
            elif isinstance(block, Text):
                self._lines(block.text, 15 if block.large else _BODY, block.large, INK, 3)
            elif isinstance(block, Figure):
                self._make_room(block.page.frame.height + 5)
                self._canvas.map(MARGIN, self._y, block.page)
                self._y += block.page.frame.height + 4
                self._lines(block.caption, _CELL, False, GREY, 1)
            else:
                yield from self._grid(block)

    @property
    def _width(self) -> float:
        return self._canvas.width - 2 * MARGIN

    def _new_page(self) -> None:
        canvas, document = self._canvas, self._document
        self._progress(self._done / self._total)
        canvas.new_page(document.landscape)
        foot = " · ".join(filter(None, (self._head.name, document.title)))
        for index, line in enumerate(wrapped(foot, self._width - 30, 7.5)):
            canvas.text(MARGIN, canvas.height - 13 + 3 * index, line, 7.5, colour=GREY)
        page = tr("Page {number}").format(number=canvas.pages)
        canvas.text(canvas.width - MARGIN, canvas.height - 13, page, 7.5, colour=GREY, align=1)
        if document.draft:
            canvas.mark_draft(MARGIN)
        self._y = MARGIN

    def _make_room(self, height: float) -> bool:
        if is_full := self._y + height > self._canvas.height - MARGIN and self._y > MARGIN:
            self._new_page()
        return is_full

    def _lines(self, text: str, size: float, bold: bool, colour: str, after: float) -> None:
        for line in wrapped(text, self._width, size, bold):
            self._make_room(line_height(size))
            self._canvas.text(MARGIN, self._y, line, size, bold, colour)
            self._y += line_height(size)
        self._y += after

    def _grid(self, grid: Grid) -> Iterator[bool]:
        widths = _column_widths(grid, self._width)

        def cells(row: Sequence[object], bold: bool) -> list[list[str]]:
            return [wrapped(cell_text(v), w - 2 * _PAD, _CELL, bold) for v, w in zip(row, widths)]

        header = cells(grid.header, True)
        self._make_room(22)
        self._row(header, widths, _row_height(header), is_header=True)
        most = int((self._canvas.height - 2 * MARGIN - 20) / line_height(_CELL))
        for row in grid.rows:
            self._done += 1
            whole = cells(row, False)
            for first in range(0, max(map(len, whole)), most):  # a row taller than a page goes on
                part = [lines[first : first + most] for lines in whole]
                height = max(grid.row_height, _row_height(part))
                if self._make_room(height):
                    self._row(header, widths, _row_height(header), is_header=True)
                self._row(part, widths, height, is_ruled=bool(grid.row_height))
            yield True
        self._y += 5

    def _row(
        self,
        cells: list[list[str]],
        widths: list[float],
        height: float,
        is_header: bool = False,
        is_ruled: bool = False,
    ) -> None:
        canvas, x = self._canvas, MARGIN
        if is_header:
            canvas.shade(MARGIN, self._y, self._width, height, "#e7edf3")
        for lines, width in zip(cells, widths):
            for index, line in enumerate(lines):
                top = self._y + 0.7 + index * line_height(_CELL)
                canvas.text(x + _PAD, top, line, _CELL, is_header)
            for edge in (x, x + width) if is_ruled else ():
                canvas.rule(edge, self._y, 0, height)
            x += width
        self._y += height
        canvas.rule(MARGIN, self._y, self._width)


def _row_height(cells: list[list[str]]) -> float:
    return max(map(len, cells)) * line_height(_CELL) + 1.4


def _column_widths(grid: Grid, total: float) -> list[float]:
    """Returns the widths. Narrow columns get all that they need, and wide ones share the rest."""
    if grid.widths:
        return [total * width / sum(grid.widths) for width in grid.widths]
    wanted = []
    for at, title in enumerate(grid.header):
        lines = {line for row in grid.rows for line in cell_text(row[at]).splitlines()}
        longest = [text_width(line, _CELL) for line in sorted(lines, key=len)[-20:]]
        wanted.append(max([text_width(title, _CELL, True), *longest]) + 2 * _PAD + 0.1)
    widths, left = list(wanted), total
    for done, at in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        widths[at] = min(wanted[at], left / (len(wanted) - done))
        left -= widths[at]
    return [width + left / len(widths) for width in widths]


def _picture(page: MapPage) -> str:
    dots = 6
    width, height = round(page.frame.width * dots), round(page.frame.height * dots)
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(dots * 1000)
    image.setDotsPerMeterY(dots * 1000)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    draw_map(painter, page, dots)
    painter.end()
    return f"data:image/png;base64,{png_text(image)}"
