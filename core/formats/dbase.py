"""Writes a DBF table. GDAL stops at 254 characters, and a specification may ask for 255."""

from __future__ import annotations

import struct
from collections.abc import Callable, Collection
from datetime import date
from pathlib import Path
from typing import Any

from ..language import tr
from ..progress import Progress, with_progress
from .tables import DATE, DECIMAL, TEXT, Field, Layout, Row

_DECIMAL_WIDTH, _DECIMALS = 24, 8


def write_dbf(path: Path, layout: Layout, rows: Collection[Row], progress: Progress) -> None:
    """Writes the table in UTF-8, with a .cpg file that says so. The rows must already fit."""
    columns = [(field.name, *_form(field)) for field in layout.fields]
    today = date.today()
    with path.open("wb") as file:
        sizes = len(rows), 33 + 32 * len(columns), 1 + sum(width for _, _, width, _ in columns)
        file.write(struct.pack("<4BIHH20x", 3, today.year - 1900, today.month, today.day, *sizes))
        for field, (name, letter, width, _) in zip(layout.fields, columns):
            decimals = _DECIMALS if field.type == DECIMAL else 0
            file.write(struct.pack("<11sc4xBB14x", name.encode()[:10], letter, width, decimals))
        file.write(b"\r")
        for values, _ in with_progress(rows, progress):
            cells = [
                encode(values[name]) if name in values else b" " * width
                for name, _, width, encode in columns
            ]
            record = b" " + b"".join(cells)
            if len(record) != sizes[2]:
                raise OSError(tr("A value is too long for {table}.").format(table=layout.name))
            file.write(record)
        file.write(b"\x1a")
    path.with_suffix(".cpg").write_text("UTF-8", "ascii")


def _form(column: Field) -> tuple[bytes, int, Callable[[Any], bytes]]:
    """Returns a field's type letter, its width, and the function that encodes a value."""
    width = column.width
    if column.type == TEXT:
        return b"C", width, lambda value: str(value).encode().ljust(width)
    if column.type == DATE:
        return b"D", 8, lambda value: value.replace("-", "").encode()
    if column.type == DECIMAL:
        return b"N", _DECIMAL_WIDTH, lambda v: f"{v:{_DECIMAL_WIDTH}.{_DECIMALS}f}".encode()
    return b"N", width, lambda value: str(value).encode().rjust(width)
