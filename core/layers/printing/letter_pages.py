"""Sets letters in type, one to a page, for a window envelope. This is safe in a task."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...documents.document import PAPERS, Letterhead, Paper, Text, long_date
from ...documents.letter_templates import Letter
from ...errors import AddressingError
from ...language import tr
from ...progress import Progress, unwatched, watched
from ..styles import INK
from .pdf_canvas import GREY, NAVY, Press, line_height, printing, wrapped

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
    progress: Progress = unwatched,
) -> None:
    if not letters:
        raise AddressingError(tr("There is nobody to write to."))
    with printing(path, PAPERS[paper], tr("Letters")) as press:
        for letter in watched(letters, progress):
            _print(press, letter, head)


def misfit(letter: Letter, head: Letterhead, paper: str) -> str:
    """Why a letter cannot be printed whole, or ""."""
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
    """In the largest type that fits."""
    room = paper.height - _FOOT - _top(paper) - (letter.map.frame.height + 5 if letter.map else 0)
    signature = "\n".join(filter(None, (head.officer, head.title or head.name)))
    for usual in _BODY_SIZES:
        body = []
        for text, is_large in (*letter.body, Text(f"\n{signature}")):
            size, width = usual * (1 + is_large / 2), paper.width - 2 * _MARGIN - _INDENT * is_large
            lines = wrapped(text, width, size, is_large)
            body.append(_Paragraph(lines, size, is_large, line_height(usual) * 0.55))
        if sum(paragraph.height for paragraph in body) <= room:
            return body
    raise AddressingError(tr("The letter does not fit on one page. Shorten its text."))


def _top(paper: Paper) -> float:
    """Below the first fold, so that only the address shows in the window."""
    return paper.height / 3 + 3


def _print(press: Press, letter: Letter, head: Letterhead) -> None:
    paper = press.paper
    press.new_page()
    press.letterhead(head, _MARGIN)
    if letter.draft:
        press.mark_draft(_MARGIN)
    press.text(press.width - _MARGIN, 47, long_date(letter.day), 10, align=1)
    for third in (1, 2):  # where to fold
        press.rule(6, press.height * third / 3, 4, colour=GREY)
    _print_paragraph(press, *paper.window[:2], _window(letter, paper))
    y = _top(paper)
    for paragraph in _body(letter, head, paper):
        _print_paragraph(press, _MARGIN + _INDENT * paragraph.is_large, y, paragraph)
        y += paragraph.height
    if letter.map:
        press.map((press.width - letter.map.frame.width) / 2, y + 1, letter.map)


def _print_paragraph(press: Press, x: float, y: float, paragraph: _Paragraph) -> None:
    lines, size, is_large, _ = paragraph
    for index, line in enumerate(lines):
        press.text(
            x, y + index * line_height(size), line, size, is_large, NAVY if is_large else INK
        )
