"""Reads a text file or a workbook as numbered rows of cells."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from pathlib import Path

from osgeo import gdal

from .. import limits
from ..errors import AddressingError
from ..language import tr
from .text_files import decode_text

SEPARATORS = (",", ";", "\t", "|")
_PADDED = 200  # empty cells past this column are dropped
Line = tuple[int, list[str]]

_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def file_content(path: Path) -> bytes:
    try:
        if path.stat().st_size > limits.LARGEST_LIST:
            raise AddressingError(
                tr("{0} is larger than {1} MB. Divide it into smaller files.").format(
                    path.name, limits.LARGEST_LIST // 1_000_000
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise AddressingError(tr("Cannot read {0}: {1}.").format(path, error.strerror)) from None


def check_size(name: str, rows: int, columns: int = 0) -> None:
    if rows > limits.MOST_LIST_ROWS:
        message = tr("{file} has more than {most:,} rows. Divide it into smaller files.")
        raise AddressingError(message.format(file=name, most=limits.MOST_LIST_ROWS))
    if columns > limits.MOST_LIST_COLUMNS:
        message = tr("{file} has more than {most:,} columns. Remove those that are not needed.")
        raise AddressingError(message.format(file=name, most=limits.MOST_LIST_COLUMNS))
    if rows * columns > limits.MOST_LIST_CELLS:
        message = tr("{file} has more than {most:,} cells. Remove columns, or divide it.")
        raise AddressingError(message.format(file=name, most=limits.MOST_LIST_CELLS))


def decoded(name: str, content: bytes) -> str:
    """Returns the text of a list, with \\n between its lines. Raises if it is not text."""
    text = re.sub("\r+\n|\r", "\n", decode_text(name, content)).rstrip("\0\x1a")
    if "\0" in text:
        raise AddressingError(tr("{0} is neither text nor a spreadsheet.").format(name))
    check_size(name, text.count("\n"))
    return text


def text_lines(name: str, text: str, separator: str, is_sample: bool = False) -> list[Line]:
    """Splits text into rows. A row that runs over several lines has the number of its first."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ")
    lines: list[Line] = []
    source, number, widest = text.split("\n"), 1, 0
    try:
        for cells in reader:
            if not is_sample and any("\n" in cell for cell in cells):
                # A stray quote swallows the rows after it, which only a strict reading notices.
                whole = io.StringIO("\n".join(source[number - 1 : reader.line_num]))
                list(csv.reader(whole, delimiter=separator, skipinitialspace=True, strict=True))
            if len(cells) > widest and not is_sample:
                # Excel pads each row out to the last column that was ever formatted.
                while len(cells) > widest and not cells[-1] and len(cells) > _PADDED:
                    cells.pop()
                widest = max(widest, len(cells))
                check_size(name, len(source), widest)
            lines.append((number, cells))
            number = reader.line_num + 1
    except csv.Error:
        if not is_sample:
            raise AddressingError(
                tr("{0}, row {1}: a quotation mark is opened and not closed.").format(name, number)
            ) from None
    return lines


def workbook_lines(path: Path) -> dict[str, list[Line]]:
    """Returns the rows of each sheet, by its name."""
    unreadable = AddressingError(
        tr("{0} is damaged, has a password, or is not a spreadsheet.").format(path.name)
    )
    if zipfile.is_zipfile(path):
        try:
            with zipfile.ZipFile(path) as archive:
                size = sum(entry.file_size for entry in archive.infolist())
        except (zipfile.BadZipFile, NotImplementedError, UnicodeError):
            raise unreadable from None
        if size > limits.LARGEST_LIST:
            raise AddressingError(
                tr("{0} holds more than {1} MB. Save it as CSV, or divide it.").format(
                    path.name, limits.LARGEST_LIST // 1_000_000
                )
            )
    try:
        with gdal.config_options(_AS_TEXT), gdal.ExceptionMgr(useExceptions=True):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS", "XLS"])
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
            for layer in layers:
                check_size(path.name, len(layer), layer.GetLayerDefn().GetFieldCount())
            return {
                layer.GetName(): [
                    (row.GetFID(), [row.GetFieldAsString(at) for at in range(row.GetFieldCount())])
                    for row in layer
                ]
                for layer in layers
            }
    except (RuntimeError, UnicodeError):
        raise unreadable from None
