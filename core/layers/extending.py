"""Copies a GeoPackage layer with more columns, in Arrow batches, without a feature object.

GDAL writes batches but cannot add a column to one, and QGIS's installers lack pyarrow. So the new
columns are laid out here as the Arrow C data interface defines them.
"""

from __future__ import annotations

import ctypes as c
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ..errors import AddressingError
from ..exchange.saving import created, writing
from ..exchange.schema import reference_of
from ..language import tr
from ..progress import Progress
from .streams import PLAIN_TYPES, PlainFile, opened

# Text is a sequence of str or None. Numbers are a masked array of int32 or float64.
Column = Sequence[str | None] | np.ndarray
_FORMATS = {"i": (b"i", ogr.OFTInteger), "f": (b"g", ogr.OFTReal), "": (b"u", ogr.OFTString)}
_NULLABLE = 2
_FAMILY: list[Any] = [("n_children", c.c_int64), ("children", c.POINTER(c.c_void_p))]
_TAIL = [("dictionary", c.c_void_p), ("release", c.c_void_p), ("private_data", c.c_void_p)]


class _Schema(c.Structure):
    _fields_ = [
        ("format", c.c_char_p), ("name", c.c_char_p), ("metadata", c.c_char_p),
        ("flags", c.c_int64), *_FAMILY, *_TAIL,
    ]  # fmt: skip


class _Array(c.Structure):
    _fields_ = [
        ("length", c.c_int64), ("null_count", c.c_int64), ("offset", c.c_int64),
        ("n_buffers", c.c_int64), _FAMILY[0], ("buffers", c.POINTER(c.c_void_p)), _FAMILY[1], *_TAIL,
    ]  # fmt: skip


def can_extend(file: PlainFile, target: Path, names: Sequence[str], count: int) -> bool:
    """Only between GeoPackages, with fields that Arrow carries unchanged, and a true count."""
    if file.driver != "GPKG" or target.suffix.lower() != ".gpkg":
        return False
    with writing(file.path), opened(file) as layer:
        is_plain = bool(layer.GetFIDColumn()) and layer.GetFeatureCount() == count
        return is_plain and all(
            field.GetType() in PLAIN_TYPES
            and not field.GetDomainName()
            and field.GetName().lower() not in names
            for field in layer.schema
        )


def extend(
    file: PlainFile,
    target: Path,
    crs_wkt: str,
    fids: list[int],
    columns: dict[str, Column],
    progress: Progress,
) -> None:
    """`columns` have a value for each of `fids`, which are all the file's, in its order."""
    with writing(target.name), opened(file) as source, created("GPKG", target) as dataset:
        layer = _like(source, dataset, target.stem, crs_wkt, columns)
        layer.StartTransaction()
        if _copy(source, layer, columns, fids, progress) != len(fids):
            raise AddressingError(tr("{0} changed while it was being read.").format(file.path))
        layer.CommitTransaction()


def _options(source: Any) -> list[str]:
    return [f"FID={source.GetFIDColumn()}", f"GEOMETRY_NAME={source.GetGeometryColumn()}"]


def _like(source: Any, dataset: Any, name: str, crs_wkt: str, columns: dict[str, Column]) -> Any:
    layer = dataset.CreateLayer(name, reference_of(crs_wkt), source.GetGeomType(), _options(source))
    for field in source.schema:
        layer.CreateField(field)
    for column, values in columns.items():
        layer.CreateField(ogr.FieldDefn(column, _FORMATS[_kind(values)][1]))
    return layer


def _copy(
    source: Any, layer: Any, columns: dict[str, Column], fids: list[int], progress: Progress
) -> int:
    """Returns how many features were copied, or -1 if they are not the ones expected."""
    batches, done = source.GetArrowStream(["MAX_FEATURES_IN_BATCH=32768"]), 0
    schema = batches.GetSchema()
    described = [
        _Schema(_FORMATS[_kind(values)][0], name.encode(), None, _NULLABLE)
        for name, values in columns.items()
    ]
    while (batch := batches.GetNextRecordBatch()) is not None:
        start, done = done, done + batch.GetLength()
        if _fids_in(batch) != fids[start:done]:
            return -1
        buffers = [_buffers(values[start:done]) for values in columns.values()]
        arrays = [_array(done - start, *each) for each in buffers]
        with _adopting(_Schema, schema, described), _adopting(_Array, batch, arrays):
            layer.WriteArrowBatch(schema, batch, _options(source))
        progress(done / len(fids))
    return done


def _fids_in(batch: Any) -> list[int]:
    first = _Array.from_address(_Array.from_address(batch._getPtr()).children[0])
    values = c.cast(first.buffers[1], c.POINTER(c.c_int64))
    return values[first.offset : first.offset + first.length]


@contextmanager
def _adopting(layout: Any, parent: Any, added: Sequence[Any]) -> Iterator[None]:
    """GDAL's own structure, with more children for a while. It frees only those that it made."""
    held = layout.from_address(parent._getPtr())
    count, address = held.n_children, c.cast(held.children, c.c_void_p)
    children = (c.c_void_p * (count + len(added)))(*held.children[:count], *map(c.addressof, added))
    held.n_children, held.children = len(children), children
    try:
        yield
    finally:
        held.n_children, held.children = count, c.cast(address, c.POINTER(c.c_void_p))


def _kind(values: Column) -> str:
    return values.dtype.kind if isinstance(values, np.ndarray) else ""


def _buffers(values: Column) -> tuple[int, list[np.ndarray]]:
    """How many are null; and which are not, followed by the data."""
    if isinstance(values, np.ndarray):
        missing = np.ma.getmaskarray(values)
        data = [np.ascontiguousarray(np.ma.getdata(values), "i4" if _kind(values) == "i" else "f8")]
    else:
        encoded = {text: (text or "").encode() for text in set(values)}
        texts = list(map(encoded.__getitem__, values))
        sizes = np.array([0, *map(len, texts)], "i4")
        missing = sizes[1:] == 0
        data = [sizes.cumsum(dtype="i4"), np.frombuffer(b"".join(texts) + b"\0", "u1")]
    return int(missing.sum()), [np.packbits(~missing, bitorder="little"), *data]


def _array(length: int, nulls: int, buffers: list[np.ndarray]) -> _Array:
    addresses = (c.c_void_p * len(buffers))(*(buffer.ctypes.data for buffer in buffers))
    return _Array(length, nulls, 0, len(buffers), 0, addresses)
