"""Sets letters in type, one to a page, for a window envelope. This is safe in a task."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...documents.document import PAPERS, Letterhead, Paper, Text, long_date
from ...documents.letters.templates import CORNER_MAP, Letter
from ...documents.map_page import MapPage
from ...errors import AddressingError
from ...language import tr
from ...progress import Progress, no_progress, with_progress
from ..styles import INK
from .pdf_canvas import GREY, NAVY, PdfCanvas, line_height, printing, wrapped

_MARGIN, _INDENT, _FOOT = 25.0, 8.0, 14.0
_WINDOW_SIZES = (10.5, 10, 9, 8, 7)
_BODY_SIZES = (11, 10.5, 10, 9.5, 9, 8.5)


class _Paragraph(NamedTuple):
    lines: list[str]
    size: float
    is_large: bool = False
    gap: float = 0.0  # after it

    @property
    def height(self) -> float:
        return len(self.lines) * line_height(self.size) + self.gap


def write_letters(
    path: str | Path,
    letters: Sequence[Letter],
    head: Letterhead,
    paper: str = "letter",
    progress: Progress = no_progress,
) -> None:
    if not letters:
        raise AddressingError(tr("There is nobody to write to."))
    with printing(path, PAPERS[paper], tr("Letters")) as canvas:
        for letter in with_progress(letters, progress):
            _print(canvas, letter, head)


def why_unprintable(letter: Letter, head: Letterhead, paper: str) -> str:
    """Returns why a letter cannot be printed whole, or ""."""
    try:
        _window(letter, PAPERS[paper])
        _body(letter, head, PAPERS[paper])
    except AddressingError as error:
        return str(error)
    return ""


def _window(letter: Letter, paper: Paper) -> _Paragraph:
    across, down = paper.window[2:]
    for size in _WINDOW_SIZES:
        if (address := _Paragraph(wrapped(letter.to, across, size), size)).height <= down:
            return address
    raise AddressingError(tr("The mailing address is too long for an envelope’s window."))


def _body(letter: Letter, head: Letterhead, paper: Paper) -> list[_Paragraph]:
    """Returns the letter's paragraphs, in the largest type that fits."""
    room = paper.height - _FOOT - _top(paper)
    if letter.map and not _is_in_corner(letter.map):
        room -= letter.map.frame.height + 5
    signature = "\n".join(
        filter(None, (head.officer, ", ".join(filter(None, (head.title, head.name)))))
    )
    for usual in _BODY_SIZES:
        body = []
        for text, is_large in (*letter.body, Text(f"\n{signature}")):
            size = usual * 1.5 if is_large else usual
            width = paper.width - 2 * _MARGIN - (_INDENT if is_large else 0)
            lines = wrapped(text, width, size, is_large)
            body.append(_Paragraph(lines, size, is_large, line_height(usual) * 0.55))
        if sum(paragraph.height for paragraph in body) <= room:
            return body
    raise AddressingError(tr("The letter does not fit on one page. Shorten its text."))


def _is_in_corner(page: MapPage) -> bool:
    return (page.frame.width, page.frame.height) == CORNER_MAP


def _top(paper: Paper) -> float:
    """Returns where the body begins: below the first fold, out of the envelope's window."""
    return paper.height / 3 + 3


def _print(canvas: PdfCanvas, letter: Letter, head: Letterhead) -> None:
    paper = canvas.paper
    canvas.new_page()
    canvas.letterhead(head, _MARGIN)
    if letter.draft:
        canvas.mark_draft(_MARGIN)
    canvas.text(canvas.width - _MARGIN, 47, long_date(letter.day), 10, align=1)
    for third in (1, 2):  # where to fold
        canvas.rule(6, canvas.height * third / 3, 4, colour=GREY)
    _print_paragraph(canvas, *paper.window[:2], _window(letter, paper))
    y = _top(paper)
    for paragraph in _body(letter, head, paper):
        _print_paragraph(canvas, _MARGIN + (_INDENT if paragraph.is_large else 0), y, paragraph)
        y += paragraph.height
    if letter.map and _is_in_corner(letter.map):
        canvas.map(canvas.width - _MARGIN - CORNER_MAP[0], 54, letter.map)
    elif letter.map:
        canvas.map((canvas.width - letter.map.frame.width) / 2, y + 1, letter.map)


def _print_paragraph(canvas: PdfCanvas, x: float, y: float, paragraph: _Paragraph) -> None:
    lines, size, is_large, _ = paragraph
    colour = NAVY if is_large else INK
    for index, line in enumerate(lines):
        canvas.text(x, y + index * line_height(size), line, size, is_large, colour)
