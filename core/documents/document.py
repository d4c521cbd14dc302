"""A document of text, tables and small maps. `layers.printing` writes it as PDF or HTML."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from html import escape
from typing import Any, NamedTuple

from ..language import tr
from .map_page import MapPage


class Paper(NamedTuple):
    """A paper size, upright, in millimetres."""

    width: float
    height: float
    # Left, top, width and height of what shows through the envelope's window, however it slides.
    window: tuple[float, float, float, float]


# For a No. 10 envelope, and for a DL.
PAPERS = {
    "letter": Paper(215.9, 279.4, (25, 59, 95, 21)),
    "a4": Paper(210, 297, (25, 63, 80, 25)),
}

TOWN_OF = "town of "  # with a postcode after it, the key of its town in a stored letterhead


class Letterhead(NamedTuple):
    name: str = ""
    officer: str = ""
    title: str = ""
    address: str = ""
    phone: str = ""
    email: str = ""
    logo: str = ""  # a PNG in base 64, so that it travels with the project
    # The end of an address, where the layers do not give it.
    community: str = ""
    state: str = ""
    postcode: str = ""
    towns: tuple[tuple[str, str], ...] = ()  # each ZIP or postal code with its town

    @classmethod
    def of(cls, stored: Mapping[str, str]) -> Letterhead:
        towns = tuple(
            (key.removeprefix(TOWN_OF), town.strip())
            for key, town in stored.items()
            if key.startswith(TOWN_OF)
        )
        lines = {key: stored.get(key, "").strip() for key in cls._fields if key != "towns"}
        return cls(**lines, towns=towns)

    @property
    def contact(self) -> str:
        """
        >>> Letterhead(address="1 Main St\\nAlder", phone="555-0100").contact
        '1 Main St, Alder · 555-0100'
        """
        address = ", ".join(filter(None, map(str.strip, self.address.splitlines())))
        return " · ".join(filter(None, (address, self.phone, self.email)))


class Heading(NamedTuple):
    text: str


class Text(NamedTuple):
    text: str
    large: bool = False  # set apart, as an address is in a letter


class Grid(NamedTuple):
    """A table. None is a blank cell."""

    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    widths: Sequence[float] = ()  # relative; by default, from the contents
    row_height: float = 0  # millimetres, for a ruled form that is filled in by hand


class Figure(NamedTuple):
    page: MapPage
    caption: str = ""


Block = Heading | Text | Grid | Figure


@dataclass
class Document:
    title: str
    blocks: list[Block] = field(default_factory=list)
    subtitle: str = ""
    draft: bool = False  # marked on every page
    landscape: bool = False


def long_date(day: date) -> str:
    """
    >>> long_date(date(2027, 3, 1))
    'March 1, 2027'
    """
    months = tr(
        "January February March April May June July August September October November December"
    ).split()
    # French, for one, writes the first of a month its own way.
    shape = tr("{month} 1, {year}") if day.day == 1 else tr("{month} {day}, {year}")
    return shape.format(month=months[day.month - 1], day=day.day, year=day.year)


def without_empty_columns(grid: Grid) -> Grid:
    """Returns the table without its empty columns, for print."""
    columns = range(len(grid.header))
    kept = [at for at in columns if any(row[at] for row in grid.rows)] or list(columns)
    return Grid([grid.header[at] for at in kept], [[row[at] for at in kept] for row in grid.rows])


def cell_text(value: object) -> str:
    return "" if value is None else str(value)


_STYLE = """
body { font: 11pt/1.45 Arial, Helvetica, sans-serif; color: #22303c; background: white;
  max-width: 60em; margin: 2em auto; padding: 0 1em }
header { border-bottom: 2px solid #1f4e79; padding-bottom: .5em }
header { overflow: auto } header img { float: left; max-height: 4em; margin-right: 1em }
header b { font-size: 150%; color: #1f4e79 } h1 { font-size: 150% } h2 { font-size: 115% }
table { border-collapse: collapse; width: 100%; font-size: 90% } img { max-width: 100% }
th, td { text-align: left; vertical-align: top; padding: .3em .6em; border-bottom: 1px solid #ccd3da }
th { background: #e7edf3 } .large { font-size: 150%; font-weight: bold }
.draft { color: #b3261e; font-weight: bold; float: right }
"""


def to_html(document: Document, head: Letterhead, picture: Callable[[MapPage], str]) -> str:
    """Returns one HTML page that needs no other file. `picture` gives a map as a data URL."""

    def tag(name: str, value: object, attributes: str = "") -> str:
        text = escape(cell_text(value)).replace("\n", "<br>")
        return f"<{name}{attributes}>{text}</{name}>"

    parts = [
        "<header>",
        tag("span", tr("DRAFT"), ' class="draft"') if document.draft else "",
        head.logo and f'<img alt="" src="data:image/png;base64,{escape(head.logo)}">',
        f"{tag('b', head.name)}{tag('div', head.contact)}</header>",
        tag("h1", document.title),
        tag("p", document.subtitle) if document.subtitle else "",
    ]
    for block in document.blocks:
        if isinstance(block, Heading):
            parts.append(tag("h2", block.text))
        elif isinstance(block, Text):
            parts.append(tag("p", block.text, ' class="large"' if block.large else ""))
        elif isinstance(block, Figure):
            source = escape(picture(block.page))
            parts.append(f'<img alt="{escape(tr("Map"))}" src="{source}">{tag("p", block.caption)}')
        else:
            header = "".join(tag("th", text) for text in block.header)
            parts.append(f"<table><thead><tr>{header}</tr></thead><tbody>")
            parts += [f"<tr>{''.join(tag('td', v) for v in row)}</tr>" for row in block.rows]
            parts.append("</tbody></table>")
    return html_page(document.title, parts)


def html_page(title: str, body: list[str], more_style: str = "") -> str:
    """Returns a whole HTML page. `body` is HTML already."""
    head = (
        f'<meta charset="utf-8"><title>{escape(title)}</title><style>{_STYLE}{more_style}</style>'
    )
    lines = [f"<!DOCTYPE html><html><head>{head}</head><body>", *body, "</body></html>\n"]
    return "\n".join(filter(None, lines))
