"""The cover of a map book."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from ...documents.atlas import Atlas, Cover
from ...documents.document import Letterhead, long_date
from ...language import tr
from ..styles import INK
from .pdf_canvas import GREY, NAVY, PdfCanvas, line_height, wrapped
from .typesetting import MARGIN


def draw_cover(
    canvas: PdfCanvas, atlas: Atlas, cover: Cover, head: Letterhead, credits: Sequence[str]
) -> None:
    """Draw the title and the contents beside a map of the roads. `credits` name the background."""
    canvas.new_page(landscape=True)
    if atlas.options.with_proposed:
        canvas.mark_draft(MARGIN)
    top = canvas.letterhead(head, MARGIN) + 8
    map_left = canvas.width - MARGIN - cover.page.frame.width
    canvas.map(map_left, top, cover.page)
    width, y = map_left - MARGIN - 10, top + 6

    def write(text: str, size: float, colour: str, after: float, bold: bool = False) -> None:
        nonlocal y
        for line in wrapped(text, width, size, bold):
            canvas.text(MARGIN, y, line, size, bold, colour)
            y += line_height(size)
        y += after

    write(atlas.title, 28, NAVY, 1, bold=True)
    if cover.places and not head.name:
        write(cover.places, 16, NAVY, 1)
    write(long_date(date.today()), 12, GREY, 8)
    write("\n".join(cover.facts), 11, INK, 8)
    write(tr("Contents"), 12, NAVY, 2, bold=True)
    for title, page in cover.contents:
        canvas.text(MARGIN + width, y, page, 10, align=1)
        write(title, 10, INK, 2)
        canvas.rule(MARGIN, y - 1, width)
    if credits:
        y += 6
        write(tr("Background: {layers}").format(layers=", ".join(credits)), 8, GREY, 0)
