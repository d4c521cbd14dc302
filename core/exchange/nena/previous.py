"""Reads the previous submission, so that its rows can be recognised in the next."""

from __future__ import annotations

import zipfile
from collections.abc import Collection
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import shapely
from osgeo import gdal, ogr
from shapely.geometry.base import BaseGeometry

from ...errors import AddressingError
from ...formats.datasets import gdal_errors
from ...formats.tables import Values, as_time
from ...language import tr
from .model import INDICATORS, RENAMED

SAME_PLACE = 2e-7  # degrees: about 2 cm, and more than a geodatabase rounds a coordinate by
_NOT_COMPARED = frozenset(("NGUID", "DateUpdate", "Draft", "Shape_Length", "Shape_Area"))
_TIMES = ("Effective", "Expire")
_IN_VERSION_3 = {old: new for new, old in RENAMED.items()}


class EarlierRow(NamedTuple):
    values: Values  # without blanks, under the names of version 3
    shape: BaseGeometry | None

    def is_same(self, values: Values, shape: BaseGeometry | None) -> bool:
        """Returns whether a row has this one's values and shape, apart from its id and date."""
        return _compared(self.values) == _compared(values) and _is_same_shape(self.shape, shape)


Earlier = dict[str, EarlierRow]  # by NGUID


def earlier_rows(path: Path | None, name: str) -> Earlier:
    """Returns a layer's rows in a GeoPackage, a geodatabase or a zip of one, or {} if none."""
    if not (source := _source(path)):
        return {}
    message = tr("The previous export, {0}, cannot be read. {1}")
    rows = {}
    with gdal_errors(message, str(path)), _open(source) as dataset:
        layer = dataset.GetLayerByName(name)
        names = [_IN_VERSION_3.get(f.name, f.name) for f in layer.schema] if layer else []
        known: dict[object, object] = {}  # most columns repeat a few values, which are stored once
        for feature in layer if "NGUID" in names else ():
            cells = ((field, feature.GetField(index)) for index, field in enumerate(names))
            values = {f: known.setdefault(v, v) for f, v in cells if v is not None and v != ""}
            rows[str(values.get("NGUID"))] = EarlierRow(values, _shape(feature.GetGeometryRef()))
    return rows


def require_submission(path: Path) -> None:
    """Raises unless `path` holds at least one of NENA's layers."""
    if not path.exists():
        raise AddressingError(tr("The file {0} does not exist.").format(path))
    names: Collection[str] = ()
    if source := _source(path):
        message = tr("The previous export, {0}, cannot be read. {1}")
        with gdal_errors(message, path), _open(source) as dataset:
            names = [dataset.GetLayer(i).GetName() for i in range(dataset.GetLayerCount())]
    if INDICATORS.keys().isdisjoint(names):
        raise AddressingError(
            tr("{0} is not a NENA export: it has none of its layers.").format(path)
        )


def _open(source: str) -> gdal.Dataset:
    return gdal.OpenEx(source, gdal.OF_VECTOR, ["GPKG", "OpenFileGDB"])


def _source(path: Path | None) -> str:
    """Returns what GDAL opens for a path, or "" if there is nothing there."""
    if path is None or not path.exists():
        return ""
    if path.is_dir():
        return str(path) if any(path.glob("*.gdbtable")) else ""
    if path.parent.suffix.lower() == ".gdb":  # a file chooser cannot choose the folder itself
        return str(path.parent)
    if not zipfile.is_zipfile(path):
        return str(path) if path.stat().st_size else ""
    with zipfile.ZipFile(path) as archive:
        for member in sorted(archive.namelist(), key=len):
            if member.lower().endswith((".gpkg", ".gdbtable")) and "__MACOSX" not in member:
                inner = member if member.lower().endswith(".gpkg") else member.rpartition("/")[0]
                return f"/vsizip/{{{path}}}/{inner}"
    return ""


def _shape(geometry: ogr.Geometry | None) -> BaseGeometry | None:
    return shapely.from_wkb(bytes(geometry.ExportToWkb())) if geometry else None


def _compared(values: Values) -> Values:
    kept = {_IN_VERSION_3.get(n, n): v for n, v in values.items() if n not in _NOT_COMPARED}
    for name in _TIMES:
        if time := kept.get(name) and as_time(kept[name]):
            kept[name] = round(datetime.fromisoformat(time).timestamp())
    return kept


def _is_same_shape(old: BaseGeometry | None, new: BaseGeometry | None) -> bool:
    if old is None or new is None:
        return old is new
    if shapely.get_dimensions(new) == 2:  # a geodatabase reorders rings
        old, new = shapely.make_valid([old, new])
        return old.symmetric_difference(new).area <= SAME_PLACE / 100 * new.length
    before, after = shapely.get_coordinates(old), shapely.get_coordinates(new)
    if before.shape == after.shape:
        return bool(abs(before - after).max(initial=0) <= SAME_PLACE)
    # A geodatabase also drops repeated vertices. The ends tell whether it was reversed.
    has_same_ends = abs(before[[0, -1]] - after[[0, -1]]).max() <= SAME_PLACE
    return bool(has_same_ends) and old.hausdorff_distance(new) <= SAME_PLACE
