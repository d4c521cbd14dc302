"""Prints addresses on sheets of labels. This is safe in a task."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...documents.document import PAPERS
from ...language import tr
from ...progress import Progress, no_progress, with_progress
from .pdf_canvas import line_height, printing, wrapped

_PADDING = (3.5, 2.0)  # millimetres at the sides, and at the top and bottom
_SIZES = (10, 9, 8, 7, 6, 5)


class LabelSheet(NamedTuple):
    """A sheet's layout, in millimetres. Its labels are centred on it, with no gap between rows."""

    name: str
    columns: int
    rows: int
    width: float
    height: float
    gap: float  # between columns


LABEL_SHEETS = {
    "letter": LabelSheet("Avery 5160", 3, 10, 66.675, 25.4, 3.175),
    "a4": LabelSheet("Avery L7160", 3, 7, 63.5, 38.1, 2.54),
}


def write_labels(
    path: str | Path, texts: Sequence[str], paper: str, progress: Progress = no_progress
) -> None:
    sheet, page = LABEL_SHEETS[paper], PAPERS[paper]
    step = sheet.width + sheet.gap
    left = (page.width - sheet.columns * step + sheet.gap) / 2
    top = (page.height - sheet.rows * sheet.height) / 2
    with printing(path, page, tr("Mailing labels")) as canvas:
        for index, text in enumerate(with_progress(texts, progress)):
            row, column = divmod(index % (sheet.columns * sheet.rows), sheet.columns)
            if row == column == 0:
                canvas.new_page()
            lines, size = _fitted(text, sheet)
            y = top + (row + 0.5) * sheet.height - len(lines) * line_height(size) / 2
            for number, line in enumerate(lines):
                x = left + column * step + _PADDING[0]
                canvas.text(x, y + number * line_height(size), line, size, colour="black")


def _fitted(text: str, sheet: LabelSheet) -> tuple[list[str], float]:
    """Returns the lines, and the largest size of type in which they fit.

    If none does, each line is cut short with an ellipsis, so that one label never stops the rest.
    """
    for size in _SIZES:
        lines = wrapped(text, sheet.width - 2 * _PADDING[0], size)
        if len(lines) * line_height(size) <= sheet.height - 2 * _PADDING[1]:
            return lines, size
    parts = (wrapped(line, sheet.width - 3 * _PADDING[0], size) for line in text.splitlines())
    return ["".join(part[:1]) + "…" * (len(part) > 1) for part in parts], size
