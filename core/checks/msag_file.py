"""Reads an MSAG spreadsheet as rows of numbers on a street."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..columns.recognition.contents import PARITIES
from ..columns.recognition.listed_addresses import road_in
from ..columns.recognition.lists import ListKind, read_list, unknown_column
from ..errors import AddressingError
from ..formats.sheets import Row, Sheet
from ..language import tr
from ..model.civic_numbers import TWO_PARTS, CivicNumber, listed_number, whole_number

_TOTAL = re.compile(r"(grand |sub)?totals?:?", re.IGNORECASE)


class Entry(NamedTuple):
    row: int  # in the file
    street: str
    low: int
    high: int
    parity: int | None = None  # 1 for odd, 0 for even, None for both
    community: str = ""
    esn: str = ""
    prefix: str = ""  # of each of its numbers
    has_blocks: bool = False  # its numbers are in two parts, and 11201 stands for 112-01

    @property
    def facts(self) -> tuple[object, ...]:
        """What identifies it in a finding, whichever row it is on."""
        return self[1:-1] if self.prefix else self[1:-2]

    def has_prefix(self, prefix: str) -> bool:
        """Whether its numbers may have this prefix. A blank one may be any."""
        return not (prefix and self.prefix) or prefix == self.prefix

    def label(self, number: int) -> str | int:
        form = CivicNumber(self.prefix, 0, "", 0, (), self.has_blocks)
        return form.with_number(number).label if self.prefix or self.has_blocks else number

    def holds(self, number: int) -> bool:
        return self.low <= number <= self.high and self.parity in (None, number % 2)

    @property
    def ends(self) -> list[int]:
        """Its lowest and highest real number. Nobody lives at 0."""
        low = max(1, self.low)
        numbers = [
            n for n in (low, low + 1, self.high - 1, self.high) if n >= low and self.holds(n)
        ]
        return sorted({min(numbers), max(numbers)}) if numbers else []


@dataclass(frozen=True)
class Msag:
    entries: tuple[Entry, ...]
    odd_rows: tuple[tuple[int, str], ...] = ()  # each row that gives no entry, with the cause


def read_msag(path: str | Path, chosen: Mapping[str, str] | None = None) -> Msag:
    """Reads a file's rows. `chosen` gives a role's header, where the guess is wrong."""
    return msag_in(read_list(path, ListKind.MSAG, chosen))


def has_single_addresses(sheet: Sheet) -> bool:
    """Returns whether a sheet that was read as an MSAG is a list of addresses, with no ranges."""
    has = sheet.columns.keys()
    return not has >= {"from", "to"} and bool(has & {"number", "full_address"})


def msag_in(sheet: Sheet) -> Msag:
    """Returns a sheet's rows. Raises if a needed column cannot be told, or no row can be read."""
    has = sheet.columns.keys()
    if not sheet.rows:
        raise AddressingError(tr("{0} has no rows below its header.").format(sheet.name))
    if has_single_addresses(sheet):
        text = tr("{file} has single addresses, and no ranges. Use “Match a list…” for it.")
        raise AddressingError(text.format(file=sheet.name))
    if not has & {"name", "base_name"}:
        raise unknown_column(sheet, tr("the street"))
    if not has >= {"from", "to"}:
        raise unknown_column(
            sheet, tr("the high number") if "from" in has else tr("the low number")
        )
    entries, odd_rows = [], []
    for row in sheet.rows:
        try:
            if row.problem:
                raise AddressingError(row.problem)
            if not _TOTAL.fullmatch(sheet.text(row, "name") or sheet.text(row, "base_name")):
                entries.append(_range(sheet, row))
        except AddressingError as error:
            odd_rows.append((row.number, str(error)))
    if not entries:
        number, cause = odd_rows[0] if odd_rows else (sheet.rows[0].number, tr("it is a total."))
        raise sheet.error(Row(number, ()), cause)
    return Msag(tuple(entries), tuple(odd_rows))


def _esn(sheet: Sheet, row: Row) -> str:
    return re.sub(r"[.,]0{1,2}$", "", sheet.text(row, "esn"))


def _range(sheet: Sheet, row: Row) -> Entry:
    texts = [sheet.text(row, role) for role in ("from", "to")]
    if not (street := road_in(sheet, row)):
        raise AddressingError(tr("the street is missing."))
    if not any(texts):
        raise AddressingError(tr("{street} has no range.").format(street=street))
    first, last = map(_range_end, texts)
    if not (first and last):
        raise AddressingError(tr("“{0}” to “{1}” is not a range of whole numbers.").format(*texts))
    if (low := first.number) > (high := last.number):
        message = tr("the low number, {0}, is above the high one, {1}.")
        raise AddressingError(message.format(first.label, last.label))
    parity = sheet.text(row, "parity")
    if parity and parity.upper() not in PARITIES:
        raise AddressingError(tr("the parity is “{0}”, and should be O, E or B.").format(parity))
    place = sheet.text(row, "community"), _esn(sheet, row)
    prefix = first.range_prefix if first.range_prefix == last.range_prefix else ""
    form = prefix, last.has_block
    return Entry(row.number, street, low, high, PARITIES.get(parity.upper()), *place, *form)


def _range_end(text: str) -> CivicNumber | None:
    """Reads a whole number, which may have a prefix, as N8700 and 112-01 do."""
    with suppress(AddressingError):
        if (number := listed_number(text, TWO_PARTS)).prefix and not number.suffix:
            return number
    whole = whole_number(text)
    return None if whole is None else CivicNumber("", whole, "", whole)
