"""The book's records, as tables in a GeoPackage: an address book, or a companion to a layer."""

from __future__ import annotations

import dataclasses
import os
import typing
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import cast

from osgeo import gdal, ogr

from ..errors import AddressingError
from ..formats.datasets import close_dataset, gdal_errors
from ..language import tr
from .book import TABLE_NAMES, Book, Record, Writes, new_key

FORMAT = 2
_META = "civic_meta"
_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal, bool: ogr.OFTInteger}


class MissingBook(AddressingError):
    def __init__(self, path: str | Path) -> None:
        text = tr(
            "The address book {path} is missing. It holds the history, the approvals and the "
            "numbers that may not be given again. Put it back, or choose it in the settings."
        )
        super().__init__(text.format(path=path))


class BookFile:
    """Reads and writes a book's file. The file, tables and columns are made when first written."""

    def __init__(self, path: str | Path) -> None:
        self.path, self.location = Path(path), str(path)
        self._has_existed = self.path.exists()

    def open(self) -> Book:
        """Returns the book. Raises if the file is not a book or is from a newer version."""
        if self._exists():
            with self._dataset() as dataset:
                self._check(dataset)
        return Book(load=self.read, load_many=self.read_many, load_one=self.read_one)

    def read(self, record_type: type[Record]) -> list[Record]:
        return self.read_many([record_type])[record_type]

    def read_many(self, types: Collection[type[Record]]) -> dict[type[Record], list[Record]]:
        if not self._exists():
            return {record_type: [] for record_type in types}
        with self._dataset() as dataset:
            tables = {kind: dataset.GetLayerByName(TABLE_NAMES[kind]) or () for kind in types}
            return {
                kind: [record_from(kind, row.items()) for row in tables[kind]] for kind in types
            }

    def read_one(self, record_type: type[Record], key: str) -> Record | None:
        if not self._exists():
            return None
        with self._dataset() as dataset:
            table = dataset.GetLayerByName(TABLE_NAMES[record_type])
            row = None if table is None else _row_with_key(table, key)
            return record_from(record_type, row.items()) if row else None

    def is_writable(self) -> bool:
        return os.access(self.path if self._exists() else self.path.parent, os.W_OK)

    def require_writable(self) -> None:
        if not self.is_writable():
            raise AddressingError(
                tr(
                    "The companion file {0} cannot be written. Choose another in the settings."
                ).format(self.path)
            )

    def write(self, writes: Writes) -> None:
        """Writes all of the records in one transaction, or none."""
        with self._dataset(update=True) as dataset:
            self._check(dataset)
            dataset.StartTransaction()
            try:
                if _format(dataset) != FORMAT:  # so that no earlier version goes on writing to it
                    _set_format(dataset)
                tables = {kind: _table(dataset, kind) for kind in {kind for kind, _ in writes}}
                for (kind, key), record in writes.items():
                    _store(*tables[kind], key, record)
                dataset.CommitTransaction()
            except RuntimeError:
                with suppress(RuntimeError):  # on a full disk SQLite has done it already
                    dataset.RollbackTransaction()
                raise

    def _exists(self) -> bool:
        """Returns whether the file exists. Raises if it has gone, so no empty one replaces it."""
        if self._has_existed and not self.path.exists():
            raise MissingBook(self.path)
        self._has_existed = self.path.exists()
        return self._has_existed

    @contextmanager
    def _dataset(self, update: bool = False) -> Iterator[gdal.Dataset]:
        with gdal_errors(tr("Cannot use the address book {0}: {1}"), self.path):
            if not self._exists():
                self._create()
            # Only a writer can roll back what a killed one left.
            update = update or self.path.with_name(self.path.name + "-journal").exists()
            flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
            dataset = gdal.OpenEx(str(self.path), flags, ["GPKG"])
            try:
                yield dataset
            finally:
                close_dataset(dataset)

    def _create(self) -> None:
        draft = self.path.with_name(f".{new_key()}.gpkg")
        try:
            close_dataset(create(draft))
            draft.rename(self.path)
            self._has_existed = True
        finally:
            draft.unlink(missing_ok=True)

    def _check(self, dataset: gdal.Dataset) -> None:
        version = _format(dataset)
        if version is None:
            raise AddressingError(
                tr("{0} is not an address book or a companion file.").format(self.path)
            )
        if version > FORMAT:
            raise newer_format(self.path, version)


def newer_format(name: object, version: int) -> AddressingError:
    text = tr(
        "{0} is in format {1}, from a newer version of the plugin. Update the plugin to open it."
    )
    return AddressingError(text.format(name, version))


def record_types() -> dict[str, type[Record]]:
    """Returns the stored types, by the name of each one's table."""
    return {name: record_type for record_type, name in TABLE_NAMES.items()}


def record_rows(writes: Writes) -> list[list[object]]:
    """Returns each write as [table, key, values], for JSON."""
    return [[TABLE_NAMES[kind], key, r and vars(r)] for (kind, key), r in writes.items()]


def record_from(record_type: type[Record], row: Mapping[str, object]) -> Record:
    """Returns a row's record. Unknown columns are ignored, and missing ones get their default."""
    types = column_types(cast("type", record_type))
    return record_type(**{n: types[n](v) for n, v in row.items() if n in types and v is not None})


def create(path: Path) -> gdal.Dataset:
    """Creates a GeoPackage that holds only the format version, and returns it open."""
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    meta = dataset.CreateLayer(_META, geom_type=ogr.wkbNone)
    meta.CreateField(ogr.FieldDefn("format", ogr.OFTInteger))
    row = ogr.Feature(meta.GetLayerDefn())
    row.SetField("format", FORMAT)
    meta.CreateFeature(row)
    return dataset


def is_book(path: str | Path) -> bool:
    if Path(path).suffix.lower() != ".gpkg" or not Path(path).is_file():
        return False
    try:
        with BookFile(path)._dataset() as dataset:
            return _format(dataset) is not None
    except AddressingError:
        return False


@cache
def column_types(record_type: type) -> dict[str, type]:
    hints = typing.get_type_hints(record_type)
    names = [field.name for field in dataclasses.fields(record_type)]
    return {name: (typing.get_args(hints[name]) or [hints[name]])[0] for name in names}


def _format(dataset: gdal.Dataset) -> int | None:
    return max((row["format"] for row in dataset.GetLayerByName(_META) or ()), default=None)


def _set_format(dataset: gdal.Dataset) -> None:
    meta = dataset.GetLayerByName(_META)
    for row in list(meta):
        row.SetField("format", FORMAT)
        meta.SetFeature(row)


def _table(dataset: gdal.Dataset, record_type: type[Record]) -> tuple[ogr.Layer, dict[str, int]]:
    """Returns a type's table and each column's index. Creates whatever of them is missing."""
    name = TABLE_NAMES[record_type]
    table = dataset.GetLayerByName(name) or dataset.CreateLayer(name, geom_type=ogr.wkbNone)
    for column, kind in column_types(cast("type", record_type)).items():
        if table.GetLayerDefn().GetFieldIndex(column) < 0:
            field = ogr.FieldDefn(column, _FIELD_TYPES[kind])
            field.SetUnique(column == "key")
            table.CreateField(field)
    return table, {field.name: index for index, field in enumerate(table.schema)}


def _row_with_key(table: ogr.Layer, key: str) -> ogr.Feature | None:
    table.SetAttributeFilter("\"key\" = '{}'".format(key.replace("'", "''")))
    row = table.GetNextFeature()
    table.SetAttributeFilter(None)
    return row


def _store(table: ogr.Layer, indexes: dict[str, int], key: str, record: Record | None) -> None:
    if record is None:
        if row := _row_with_key(table, key):
            table.DeleteFeature(row.GetFID())
        return
    row = ogr.Feature(table.GetLayerDefn())
    for column, value in vars(record).items():
        index = indexes[column]
        if value is None:
            row.SetFieldNull(index)
        elif type(value) is str:
            row.SetFieldString(index, value)  # much quicker than SetField
        else:
            row.SetField(index, int(value) if isinstance(value, bool) else value)
    table.UpsertFeature(row)  # by its key, the one unique field
