"""Reads a layer's file in whole columns through GDAL's Arrow stream, many times faster than QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import Qgis, QgsProviderRegistry, QgsVectorLayer

from ...progress import Progress

_DRIVERS = ("GPKG", "ESRI Shapefile", "OpenFileGDB", "FlatGeobuf")
PLAIN_TYPES = (ogr.OFTString, ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal)


class PlainFile(NamedTuple):
    path: str
    driver: str
    layer: str | int
    encoding: str


class Fetched(NamedTuple):
    fids: list[int]
    wkbs: list[bytes | None]
    values: dict[str, list[Any]]  # by field; text may be UTF-8 bytes


def is_as_stored(layer: QgsVectorLayer) -> bool:
    """Whether the layer has no filter, join, virtual field or unsaved edit."""
    is_edited = layer.isModified() or layer.dataProvider().transaction()
    origins = map(layer.fields().fieldOrigin, range(layer.fields().count()))
    return set(origins) <= {Qgis.FieldOrigin.Provider} and not (layer.subsetString() or is_edited)


def plain_file(layer: QgsVectorLayer | None) -> PlainFile | None:
    """Returns the layer's file if that holds just what the layer does, or else None."""
    if layer is None or layer.providerType() != "ogr" or not is_as_stored(layer):
        return None
    provider = layer.dataProvider()
    parts = QgsProviderRegistry.instance().decodeUri("ogr", provider.dataSourceUri())
    given = {key: value for key, value in parts.items() if value}
    driver = provider.storageType()
    if driver not in _DRIVERS or given.keys() - {"path", "layerName", "layerId"}:
        return None
    name = given.get("layerName") or given.get("layerId") or 0
    return PlainFile(given["path"], driver, name, provider.encoding())


@contextmanager
def opened(file: PlainFile) -> Iterator[ogr.Layer]:
    """Yields the file's OGR layer. Within the block, GDAL's failures are RuntimeErrors."""
    options = [f"ENCODING={file.encoding}"] if file.driver == "ESRI Shapefile" else []
    with gdal.ExceptionMgr(), ogr.ExceptionMgr():
        dataset = gdal.OpenEx(file.path, gdal.OF_VECTOR, [file.driver], options)
        try:
            layer = dataset.GetLayer(file.layer)
            if layer is None:
                raise RuntimeError(file.layer)
            yield layer
        finally:
            dataset.Close()


def fields_of_table(layer: ogr.Layer) -> list[ogr.FieldDefn]:
    return layer.schema  # type: ignore[return-value]  # mypy takes this property for a method


def stream(file: PlainFile, fields: list[str], count: int, progress: Progress) -> Fetched | None:
    """Returns all `count` features, or None where QGIS must read them and report any fault."""
    if file.driver == "ESRI Shapefile" and file.encoding.upper() in ("", "SYSTEM"):
        return None
    try:
        with opened(file) as layer:
            fetched = _columns(layer, fields, count, progress)
    except (RuntimeError, ImportError, KeyError):
        return None
    return fetched if fetched and len(fetched.fids) == count else None


def _columns(layer: ogr.Layer, fields: list[str], count: int, progress: Progress) -> Fetched | None:
    types = {field.GetName(): field.GetType() for field in fields_of_table(layer)}
    key, shape = layer.GetFIDColumn() or "OGC_FID", layer.GetGeometryColumn() or "wkb_geometry"
    if key in types or any(name != key and types[name] not in PLAIN_TYPES for name in fields):
        return None
    layer.SetIgnoredFields([name for name in types if name not in fields])
    fetched = Fetched([], [], {name: [] for name in fields})
    wanted: list[tuple[str, list[Any]]] = [
        (key, fetched.fids),
        (shape, fetched.wkbs),
        *fetched.values.items(),
    ]
    with layer.GetArrowStreamAsNumPy(["MAX_FEATURES_IN_BATCH=32768"]) as batches:
        for batch in batches:
            # GDAL repeats rows of a GeoPackage whose stored count is too high.
            if fetched.fids and (batch[key] <= fetched.fids[-1]).any():
                return None
            for name, values in wanted:
                values += _listed(batch[name])
            progress(len(fetched.fids) / max(count, len(fetched.fids)))
    return fetched


def _listed(column: np.ndarray) -> list[object]:
    data = np.ma.getdata(column)
    if data.dtype.kind == "S":  # text comes in runs, each of which then shares one object
        starts = np.flatnonzero(np.append(True, data[1:] != data[:-1])[: len(data)])
        data = np.repeat(data[starts].astype(object), np.diff(starts, append=len(data)))
    values = data.tolist()
    for row in np.flatnonzero(np.ma.getmask(column)).tolist():
        values[row] = None
    return values
