"""Copies a GeoPackage layer with more columns, without making a Python object for each feature.

The new columns go into a temporary SQLite table, and GDAL copies the join of the two.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

import numpy as np
from osgeo import gdal
from qgis.core import QgsSqliteUtils

from ...errors import AddressingError
from ...formats.datasets import close_dataset, writing
from ...formats.tables import spatial_reference
from ...language import tr
from ...progress import Progress
from ..reading.arrow_reader import PLAIN_TYPES, PlainFile, fields_of_table, opened

# Text is a sequence of str or None. Numbers are a masked array of int32 or float64.
Column = Sequence[str | None] | np.ndarray

# Every name and path that goes into these is quoted first.
_CREATE = Template("CREATE TABLE new_columns ($key INTEGER PRIMARY KEY, $columns)")
_INSERT = Template("INSERT INTO new_columns VALUES ($blanks)")
_ATTACH = Template("ATTACH DATABASE $path AS added")
_JOIN = Template("SELECT * FROM main.$table CROSS JOIN added.new_columns USING ($key)")
_quoted = QgsSqliteUtils.quotedIdentifier


def can_extend(file: PlainFile, target: Path, names: Sequence[str], count: int) -> bool:
    """Whether `extend` can be used: between GeoPackages, with plain fields and a true count."""
    if file.driver != "GPKG" or target.suffix.lower() != ".gpkg":
        return False
    with writing(file.path), opened(file) as layer:
        is_plain = bool(layer.GetFIDColumn()) and layer.GetFeatureCount() == count
        return is_plain and all(
            field.GetType() in PLAIN_TYPES
            and not field.GetDomainName()
            and field.GetName().lower() not in names
            for field in fields_of_table(layer)
        )


def extend(
    file: PlainFile,
    target: Path,
    crs_wkt: str,
    fids: list[int],
    columns: dict[str, Column],
    progress: Progress,
) -> None:
    """Write the layer of `file` to `target`, with `columns` after its own.

    Each column has a value for each of `fids`, which must be all the file's features.
    """
    with writing(target.name), opened(file) as layer:
        table, key, geometry = layer.GetName(), layer.GetFIDColumn(), layer.GetGeometryColumn()
    with writing(target.name), TemporaryDirectory() as folder:
        added = Path(folder) / "columns.sqlite"
        try:
            _write_columns(added, key, fids, columns)
        except sqlite3.OperationalError as error:  # such as a full disk
            raise OSError(error) from error
        progress(0.3)
        with gdal.OpenEx(file.path, gdal.OF_VECTOR, ["GPKG"]) as source:
            source.ExecuteSQL(_ATTACH.substitute(path=QgsSqliteUtils.quotedString(str(added))))
            copy = gdal.VectorTranslate(
                str(target),
                source,
                options=["-preserve_fid"],
                format="GPKG",
                SQLStatement=_JOIN.substitute(table=_quoted(table), key=_quoted(key)),
                layerName=target.stem,
                layerCreationOptions=[f"FID={key}", f"GEOMETRY_NAME={geometry}"],
                dstSRS=spatial_reference(crs_wkt),
                reproject=False,
            )
            copied = copy.GetLayer(0).GetFeatureCount()
            close_dataset(copy)
    if copied != len(fids):
        raise AddressingError(tr("{0} changed while it was being read.").format(file.path))
    progress(1)


def _write_columns(path: Path, key: str, fids: list[int], columns: dict[str, Column]) -> None:
    """Make the table of new columns. Empty text and masked numbers become NULL."""
    definitions, values = [], [fids]
    for name, column in columns.items():
        if isinstance(column, np.ndarray):
            # MEDIUMINT is a GeoPackage's name for an integer of 32 bits.
            kind = "MEDIUMINT" if column.dtype.kind == "i" else "REAL"
            cells = column.tolist()
        else:
            kind, cells = "TEXT", [text or None for text in column]
        definitions.append(f"{_quoted(name)} {kind}")
        values.append(cells)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(_CREATE.substitute(key=_quoted(key), columns=", ".join(definitions)))
        database.executemany(_INSERT.substitute(blanks=", ".join("?" * len(values))), zip(*values))
