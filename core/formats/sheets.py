"""Reads lists as people save them: CSV and other text, XLSX, XLS and ODS."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..errors import AddressingError
from ..language import tr
from ..limits import LONGEST_NAME
from .cells import SEPARATORS, Line, decoded, file_content, text_lines, workbook_lines
from .formulas import unescaped

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".psv")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_HEADER_WITHIN = 50  # rows that are not empty
_SAMPLE = 65_536  # characters that are tried with each separator
_EXCEL_TEXT = re.compile(r'="([^"]*)"')
_NUMERIC = re.compile(r"[-+]?[0-9][0-9.,]*")
# How a GIS, a database or a spreadsheet shows a blank. NULL alone is left, as it is a surname.
NULL_TEXTS = frozenset({"<Null>", "<NULL>", "<null>", "(null)", "(Null)", "(NULL)", "#N/A", "\\N"})

KnownHeaders = Mapping[str, Sequence[str]]
_Count = Callable[[list[str]], int]  # of the cells in a row that are known headers


class Row(NamedTuple):
    number: int  # in the file, from 1, as a spreadsheet or an editor shows it
    cells: tuple[str, ...]  # one for each header, trimmed
    problem: str = ""  # why its values may be under the wrong headers


@dataclass(frozen=True)
class Sheet:
    name: str  # of the file or layer, for messages
    headers: tuple[str, ...]  # none is empty, and no two are alike
    rows: list[Row]  # without the titles, the header and the empty rows
    columns: dict[str, int]  # of each role that was found
    doubts: tuple[str, ...] = ()  # what a person should check about those

    def text(self, row: Row, role: str) -> str:
        """Returns a row's value for a role, or "" where the sheet has no such column.

        Raises for a row with a `problem`, or a value that is far too long.
        """
        if row.problem:
            raise self.error(row, row.problem)
        value = row.cells[self.columns[role]] if role in self.columns else ""
        if len(value) > LONGEST_NAME:
            text = tr("Row {row} of {file} has a value of more than {most:,} characters.")
            raise AddressingError(text.format(row=row.number, file=self.name, most=LONGEST_NAME))
        return "" if value in NULL_TEXTS else value

    def require(self, role: str, known_headers: KnownHeaders) -> None:
        if role not in self.columns:
            raise AddressingError(
                tr("{0} has no column headed “{1}”, or the like. Its columns are: {2}.").format(
                    self.name, known_headers[role][0], ", ".join(self.headers)
                )
            )

    def error(self, row: Row, cause: str) -> AddressingError:
        return AddressingError(tr("{0}, row {1}: {2}").format(self.name, row.number, cause))


def header_key(header: str) -> str:
    """Returns a header without its case, accents, spaces and punctuation.

    >>> header_key(" House_No. "), header_key("Numéro"), header_key("House #")
    ('houseno', 'numero', 'houseno')
    """
    plain = unicodedata.normalize("NFKD", header.replace("#", "no").replace("°", "o"))
    return "".join(filter(str.isalnum, plain)).casefold()


def is_table_file(path: str | Path) -> bool:
    return Path(path).suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES


def read_table_file(
    path: str | Path,
    known_headers: KnownHeaders,
    tab: str = "",
    resembles_header: Callable[[str], bool] = lambda _: False,
) -> Sheet:
    """Reads a list from a file or, in a workbook, from the sheet called `tab`.

    `known_headers` gives each role's spellings, best first. The header is the row that has the
    most of them, or of texts that pass `resembles_header`. A role that is not found is no error
    here: see `Sheet.require`. A list with no header gets column_1, column_2 and so on.
    """
    spellings = {header_key(text) for texts in known_headers.values() for text in texts} - {""}

    def count(cells: list[str]) -> int:
        keys = ({header_key(cell), header_key(_without_remark(cell))} for cell in cells)
        known = sum(bool(own & spellings) or resembles_header(c) for c, own in zip(cells, keys))
        # A row of data may have a value such as "Post Rd" or "No".
        has_number = any(_NUMERIC.fullmatch(cell) and cell not in spellings for cell in cells)
        return 0 if has_number and known < 2 else known

    path = Path(path)
    content = file_content(path)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        tabs = workbook_lines(path)
        if tab and tab not in tabs:
            message = tr("{file} has no sheet called “{sheet}”. Its sheets are: {sheets}.")
            raise AddressingError(message.format(file=path.name, sheet=tab, sheets=", ".join(tabs)))
        lines = tabs[tab] if tab in tabs else _best_tab(path.name, tabs, count)
        lines = _tidied(lines, path.suffix.lower())
    else:
        lines = _tidied(_split(path.name, decoded(path.name, content), count), ".csv")
    if not lines:
        raise AddressingError(tr("{0} is empty.").format(path.name))
    known, start = _header_at(lines, count)
    header = lines[start][1]
    if not known and _is_data(header):
        header, start = [""] * len(header), start - 1
    # A printed report repeats its header on each page.
    body = [line for line in lines[start + 1 :] if line[1] != header]
    if content.startswith((b"PK", b"\xd0\xcf")):
        return sheet_of(path.name, header, body, known_headers)
    text = tr(
        "there are {values} values under {headers} headers. Put quotes round any value that holds "
        "the separator, such as a decimal comma."
    )
    width = len(header)
    problems = {
        number: text.format(values=len(cells), headers=width)
        for number, cells in body
        if any(cells[width:])
    }
    body = [
        (
            number,
            [*cells[: width - 1], ", ".join(cells[width - 1 :])] if number in problems else cells,
        )
        for number, cells in body
    ]
    sheet = sheet_of(path.name, header, body, known_headers)
    if problems:
        sheet.rows[:] = [row._replace(problem=problems.get(row.number, "")) for row in sheet.rows]
    if 2 * len(problems) > len(body):
        first = next(row for row in sheet.rows if row.problem)
        raise sheet.error(first, first.problem)
    return sheet


def sheet_of(
    name: str, header: Sequence[str], lines: Iterable[Line], known_headers: KnownHeaders
) -> Sheet:
    """Builds a Sheet from a header and rows. A column with no header and no value is dropped."""
    lines = list(lines)
    width = max([len(header), *(len(cells) for _, cells in lines)])
    header = [*header, *[""] * (width - len(header))]
    rows = [Row(number, (*cells, *[""] * (width - len(cells)))) for number, cells in lines]
    kept = [at for at in range(width) if header[at] or any(row.cells[at] for row in rows)]
    if len(kept) < width:
        rows = [Row(row.number, tuple(row.cells[at] for at in kept)) for row in rows]
    header = [header[at] or f"column_{at + 1}" for at in kept]
    sheet = Sheet(name, _distinct(header), rows, find_columns(header, known_headers))
    keys = [header_key(text) for text in header]
    for column in sheet.columns.values():
        for repeated in (at for at, key in enumerate(keys) if key == keys[column] and at != column):
            for row in rows:
                if row.cells[repeated] not in ("", row.cells[column]):
                    cause = tr("two columns are headed “{0}”, and they differ. Rename one.")
                    raise sheet.error(row, cause.format(header[column]))
    return sheet


def find_columns(header: Sequence[str], known_headers: KnownHeaders) -> dict[str, int]:
    """Returns the column of each role. A remark in brackets is ignored, and a column has one role.

    >>> find_columns(["ID", "LAT (deg)"], {"lat": ["latitude", "lat"], "lon": ["lon"]})
    {'lat': 1}
    """
    columns: dict[str, int] = {}
    for texts in (header, list(map(_without_remark, header))):
        keys = [header_key(text) for text in texts]
        for role, spellings in known_headers.items():
            matches = (
                at
                for wanted in map(header_key, spellings)
                for at, key in enumerate(keys)
                if key and key == wanted and at not in columns.values()
            )
            if role not in columns and (column := next(matches, None)) is not None:
                columns[role] = column
    return columns


def _without_remark(header: str) -> str:
    return re.sub(r"[(\[].*?[)\]]", "", header)


def _is_data(cells: list[str]) -> bool:
    """Whether a row has a value that begins as a number or an address does, and no header does."""
    return any(re.match(r"-?[0-9]+(\b|[A-Z]\b)", cell) for cell in cells)


def _split(name: str, text: str, count: _Count) -> list[Line]:
    if declared := re.match(r'"?sep=(.)"?[^\S\n]*(?=\n)', text, re.IGNORECASE):
        return text_lines(name, text[declared.end() :], declared[1])

    def score(separator: str) -> tuple[int, int]:
        lines = _tidied(text_lines(name, text[:_SAMPLE], separator, is_sample=True))
        if not lines:
            return 0, 0
        roles, start = _header_at(lines, count)
        width = len(lines[start][1])
        return roles, (width - 1) * sum(len(cells) == width for _, cells in lines[start:])

    return text_lines(name, text, max(SEPARATORS, key=score))


def _best_tab(name: str, tabs: dict[str, list[Line]], count: _Count) -> list[Line]:
    starts = {tab: _tidied(lines[: 20 * _HEADER_WITHIN]) for tab, lines in tabs.items()}
    scores = {tab: _header_at(top, count)[0] for tab, top in starts.items() if len(top) > 1}
    best = [tab for tab, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        raise AddressingError(
            tr("{0} has a list on several sheets ({1}). Save each as a file of its own.").format(
                name, ", ".join(best)
            )
        )
    return tabs[best[0]] if best else max(tabs.values(), key=len, default=[])


def _header_at(lines: list[Line], count: _Count) -> tuple[int, int]:
    """Returns the header's count of roles and its index: with none, the first of usual width."""
    top = [cells for _, cells in lines[:_HEADER_WITHIN]]
    filled = [sum(map(bool, cells)) for cells in top]
    usual = Counter(filled).most_common(1)[0][0]
    scores = [(count(cells), width >= usual) for cells, width in zip(top, filled)]
    return max(scores)[0], scores.index(max(scores))


def _tidied(lines: list[Line], suffix: str = "") -> list[Line]:
    tidy = ((number, [_cell(cell, suffix) for cell in cells]) for number, cells in lines)
    return [line for line in tidy if any(line[1])]


def _cell(text: str, suffix: str) -> str:
    if not text.isascii():
        text = re.sub("[\u200b\ufeff]", "", re.sub("[\u00a0\u202f]", " ", text))
        text = unicodedata.normalize("NFC", text)
    text = text.strip()
    if text[:1] == "'":
        return unescaped(text, suffix).strip()
    # ="0123" is how programs stop Excel from dropping a zero.
    quoted = text[:1] == "=" and _EXCEL_TEXT.fullmatch(text)
    return quoted[1] if quoted else text


def _distinct(header: Sequence[str]) -> tuple[str, ...]:
    names: dict[str, str] = {}
    for text in header:
        name = text = " ".join(text.split())
        count = 1
        while name.casefold() in names:
            count += 1
            name = f"{text}_{count}"
        names[name.casefold()] = name
    return tuple(names.values())
