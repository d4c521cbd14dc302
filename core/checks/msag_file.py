"""Reads an MSAG spreadsheet, or a list of addresses, as rows of numbers on a street."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ..errors import AddressingError
from ..formats.sheets import Row, Sheet, read_table_file
from ..language import tr
from ..model.address_lines import read_address
from ..model.civic_numbers import listed_number, whole_number

_HEADERS = {
    role: tuple(spellings.split(", "))
    for role, spellings in {
        "low": "low, low range, low number, low no, low num, low house number, lo, from, from number",
        "high": "high, high range, high number, high no, high num, high house number, hi, to, to number",
        "parity": "parity, odd even, oe, oeb, eo, eob, side",
        "number": "number, house number, house no, house num, civic number, civic no, street number, add number, no",
        "street": "street, full street name, street name, road, road name, st name, name",
        "pre_dir": "pre dir, prefix dir, prefix directional, pre directional, dir, direction, prd",
        "post_type": "street type, street suffix, st type, post type, type, suffix, sts",
        "post_dir": "post dir, post directional, suffix dir, pod",
        "address": "address, full address, street address, civic address, site address",
        "community": "community, msag community, msag comm, community name, town, city, municipality",
        "esn": "esn, esz, emergency service number",
    }.items()
}  # fmt: skip
_TOTAL = re.compile(r"(grand |sub)?totals?:?", re.IGNORECASE)
_PARITIES = {
    **dict.fromkeys(("O", "ODD"), 1),
    **dict.fromkeys(("E", "EVEN"), 0),
    **dict.fromkeys(("B", "BOTH", ""), None),
}


class Entry(NamedTuple):
    row: int  # in the file
    street: str
    low: int
    high: int
    parity: int | None = None  # 1 for odd, 0 for even, None for both
    community: str = ""
    esn: str = ""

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


def read_entries(path: str | Path) -> tuple[tuple[Entry, ...], bool]:
    """Returns the rows, and whether they are single addresses."""
    sheet = read_table_file(path, _HEADERS)
    has = sheet.columns.keys()
    is_list = not has & {"low", "high"} and bool(has & {"number", "address"})
    if not is_list:
        for role in ("street", "low", "high"):
            sheet.require(role, _HEADERS)
    elif "address" not in has or has >= {"number", "street"}:
        sheet.require("street", _HEADERS)
    rows = [row for row in sheet.rows if not _TOTAL.fullmatch(sheet.text(row, "street"))]
    if not rows:
        raise AddressingError(tr("{0} has no rows below its header.").format(sheet.name))
    return tuple((_address if is_list else _range)(sheet, row) for row in rows), is_list


def _street(sheet: Sheet, row: Row) -> str:
    if not (name := sheet.text(row, "street")):
        raise sheet.error(row, tr("the street is missing."))
    before, *after = (sheet.text(row, role) for role in ("pre_dir", "post_type", "post_dir"))
    return " ".join(" ".join((before, name, *after)).split())


def _place(sheet: Sheet, row: Row) -> tuple[str, str]:
    return sheet.text(row, "community"), re.sub(r"[.,]0{1,2}$", "", sheet.text(row, "esn"))


def _range(sheet: Sheet, row: Row) -> Entry:
    texts = [sheet.text(row, role) for role in ("low", "high")]
    low, high = map(whole_number, texts)
    if low is None or high is None:
        raise sheet.error(row, tr("“{0}” to “{1}” is not a range of whole numbers.").format(*texts))
    if low > high:
        message = tr("the low number, {0}, is above the high one, {1}.")
        raise sheet.error(row, message.format(low, high))
    parity = sheet.text(row, "parity")
    if parity.upper() not in _PARITIES:
        raise sheet.error(row, tr("the parity is “{0}”, and should be O, E or B.").format(parity))
    street = _street(sheet, row)
    return Entry(row.number, street, low, high, _PARITIES[parity.upper()], *_place(sheet, row))


def _address(sheet: Sheet, row: Row) -> Entry:
    if sheet.columns.keys() >= {"number", "street"}:
        given = text = sheet.text(row, "number")
        street = _street(sheet, row)
    else:
        text, street = read_address(given := sheet.text(row, "address"))[:2]
    if not text:
        raise sheet.error(row, tr("“{0}” has no civic number.").format(given))
    try:
        number = listed_number(text).number
    except AddressingError as error:
        raise sheet.error(row, str(error)) from None
    return Entry(row.number, street, number, number, None, *_place(sheet, row))
