"""Gives a list's first rows as they are read, for a person who is choosing its columns."""

from __future__ import annotations

from contextlib import suppress

from ...errors import AddressingError
from ...formats.sheets import Row, Sheet
from .listed_addresses import address_in
from .lists import ListKind

_COUNT = 3
_LONGEST = 70  # characters


def examples_of(sheet: Sheet, kind: ListKind) -> list[str]:
    """Returns a few different rows, each as one line."""
    lines: dict[str, None] = {}
    for row in sheet.rows[:50]:
        with suppress(AddressingError):
            lines[", ".join(filter(None, _parts(sheet, row, kind)))[:_LONGEST]] = None
    return list(filter(None, lines))[:_COUNT]


def _parts(sheet: Sheet, row: Row, kind: ListKind) -> list[str]:
    if kind is ListKind.COMMUNITIES:
        return [sheet.text(row, role) for role in ("id", "community")]
    address = address_in(sheet, row)
    ends = "–".join(filter(None, (sheet.text(row, "from"), sheet.text(row, "to"))))
    line = f"{ends or address.number} {address.road}".strip()
    if kind is ListKind.OWNERS:
        return [sheet.text(row, "id"), sheet.text(row, "address") or line, sheet.text(row, "owner")]
    return [line, address.unit, address.community]
