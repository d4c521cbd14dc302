"""Writes CSV files and workbooks."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from osgeo import ogr

from ..errors import AddressingError
from ..files import replacing
from ..language import tr
from .datasets import new_dataset, writing
from .formulas import escaped

SHEET_SUFFIXES = (".xlsx", ".csv")
_XLSX_ROWS, _XLSX_CELL = 1_048_575, 32_767


def require_suffix(path: str | Path, *suffixes: str) -> str:
    """Returns the one of `suffixes` that the name ends in. Raises if there is none."""
    if (suffix := Path(path).suffix.lower()) not in suffixes:
        text = tr("The name of {path} must end in {suffix}.")
        raise AddressingError(text.format(path=path, suffix=" / ".join(suffixes)))
    return suffix


def write_sheet(path: str | Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Writes a CSV or XLSX file, by its suffix. Numbers and text keep their type; None is blank.

    CSV has no types, so text that a spreadsheet would run as a formula gets a leading apostrophe.
    """
    suffix = require_suffix(path, *SHEET_SUFFIXES)
    with replacing(path) as draft:
        if suffix == ".csv":
            with draft.open("w", newline="", encoding="utf-8-sig") as file:
                lines = ([escaped(value, suffix) for value in row] for row in [header, *rows])
                csv.writer(file).writerows(lines)
        else:
            with writing(path):
                _write_workbook(draft, header, list(rows))


def _write_workbook(path: Path, header: Sequence[str], rows: list[Sequence[object]]) -> None:
    if len(rows) > _XLSX_ROWS or any(len(str(v)) > _XLSX_CELL for row in rows for v in row):
        raise AddressingError(tr("This is more than a workbook can hold. Save it as CSV."))
    if not rows:  # GDAL writes a header only above rows, and none for its default names
        header, rows = [f"Field{n + 1}" for n in range(len(header))], [header]
    with new_dataset("XLSX", path) as workbook:
        sheet = workbook.CreateLayer(re.sub(r"[^\w -]", " ", path.stem)[:31], None, ogr.wkbNone)
        for column, name in enumerate(header):
            kinds = {type(row[column]) for row in rows if row[column] not in (None, "")}
            numeric = ogr.OFTInteger64 if kinds == {int} else ogr.OFTReal
            is_numeric = kinds and kinds <= {int, float}
            sheet.CreateField(ogr.FieldDefn(name, numeric if is_numeric else ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, value in enumerate(row):
                if value not in (None, ""):
                    feature.SetField(column, str(value))
            sheet.CreateFeature(feature)
