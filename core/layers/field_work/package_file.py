"""A field package's GeoPackage: the layers that a phone edits, and a record of what was sent."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import shapely
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from shapely.geometry.base import BaseGeometry

from ...errors import AddressingError
from ...field.package import (
    DATA_FILE,
    FORMAT,
    LINE,
    POSITION,
    SIGN_COLUMNS,
    SITE_COLUMNS,
    FieldRow,
    Inbound,
    Outbound,
    Sent,
    digest,
)
from ...field.provisional import PIECE_COLUMNS
from ...formats.cells import check_size
from ...formats.datasets import gdal_errors, new_geopackage, writing
from ...formats.tables import Layout, Row, fields, spatial_reference, write_table
from ...language import tr
from ...model.features import Values
from ...network.plane import Plane
from ...progress import no_progress
from ...records.book import new_key
from ..projection import Projector
from ..reading.arrow_reader import fields_of_table
from ..values import as_decimal

BASE_FILE = "base.gpkg"  # what a phone only reads
SITES, SIGNS, ROADS, PIECES = "addresses", "signs", "roads", "numbering"
WORK_LIST, ROAD_NAMES, NEW_ROADS, PARCELS = "work_list", "road_names", "new_roads", "parcels"
_META, _SENT = "civic_package", "civic_sent"
_REPORT = "photo:C note:C who:C recorded:C row_key:C"
_VISIT = f"{_REPORT} accuracy:F fix_x:F fix_y:F"  # the last two: where the point was first put
_MOVED = 0.3  # metres from there, beyond which it was moved by hand
_FIELDS = {
    SITES: f"""number:C road:C unit:C site_type:C building_name:C verified:B posted_number:C
        checked:C provisional:C provisional_road:C {_VISIT}""",
    SIGNS: f"legend:C road:C condition:C {_VISIT}",
    WORK_LIST: f"finding:C message:C road:C severity:C outcome:C {_REPORT}",
    ROAD_NAMES: f"road:C name:C {_REPORT}",
    NEW_ROADS: f"name:C {_REPORT}",
    ROADS: "road:C",
    PARCELS: "parcel:C address:C",
    PIECES: " ".join(f"{name}:{kind}" for name, kind in PIECE_COLUMNS.items()),
    _META: "format:N10 package:C crew:C",
    _SENT: "layer:C row_key:C uid:C sent:C",
}
# What is read back of each layer that a phone edits, besides the visit itself.
_READ = {
    SITES: SITE_COLUMNS,
    SIGNS: SIGN_COLUMNS,
    WORK_LIST: ("message", "road", "outcome"),
    ROAD_NAMES: ("road", "name"),
    NEW_ROADS: ("name",),
}
_GEOMETRIES = {
    WORK_LIST: ogr.wkbPoint,
    ROAD_NAMES: ogr.wkbPoint,
    NEW_ROADS: ogr.wkbLineString,
    PARCELS: ogr.wkbMultiPolygon,
    SITES: ogr.wkbPoint,
    SIGNS: ogr.wkbPoint,
    ROADS: ogr.wkbMultiLineString,
    PIECES: ogr.wkbLineString,
}
_Row = tuple[BaseGeometry | None, Mapping[str, object]]  # a shape on the plane, and its values


def package_projector(plane: Plane, area: BaseGeometry) -> Projector:
    """Returns a projector for the area's UTM zone.

    The expression for a provisional number needs every layer in one CRS that keeps angles, and on
    WGS 84 a phone needs no grid to place its own fixes.
    """
    lon, lat = plane.lonlat(*area.centroid.coords[0])
    code = (32601 if lat >= 0 else 32701) + math.floor((lon + 180) / 6) % 60
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    return Projector(crs, QgsCoordinateTransformContext(), plane, tr("the field package"))


def write_package(folder: Path, package: Outbound, projector: Projector) -> None:
    def points(rows: dict[str, Sent]) -> list[_Row]:
        lonlat = np.array([sent.values[POSITION] for sent in rows.values()], float).reshape(-1, 2)
        values = ({**s.values, "row_key": k, "checked": s.checked} for k, s in rows.items())
        return list(zip(shapely.points(projector.plane.project(lonlat)), values))

    tables: dict[str, Sequence[_Row]] = {
        SITES: points(package.sites),
        SIGNS: points(package.signs),
        ROADS: [(segment.shape, {"road": segment.name}) for segment in package.segments],
        WORK_LIST: [
            (shapely.Point(job.xy), {**job._asdict(), "row_key": new_key()})
            for job in package.work_list
        ],
        ROAD_NAMES: [],
        NEW_ROADS: [],
        # Mending a parcel's outline may have left a stray line beside it, which a buffer drops.
        PARCELS: [
            (shapely.buffer(parcel.shape, 0), {"parcel": parcel.id, "address": parcel.address})
            for parcel in package.parcels
        ],
        PIECES: package.pieces,
        _META: [(None, {"format": FORMAT, "package": package.id, "crew": package.crew})],
        _SENT: [
            (None, {"layer": name, "row_key": key, "uid": s.uid, "sent": json.dumps(s.values)})
            for name, rows in ((SITES, package.sites), (SIGNS, package.signs))
            for key, s in rows.items()
        ],
    }
    for file in (DATA_FILE, BASE_FILE):
        path = folder / file
        with writing(path), new_geopackage(path) as dataset:
            for name in (name for name in tables if file_of(name) == file):
                _fill(dataset, name, tables[name], projector)


def file_of(layer: str) -> str:
    return BASE_FILE if layer in (ROADS, PIECES, PARCELS) else DATA_FILE


def read_packages(folder: Path) -> list[Inbound]:
    """Returns the package in this folder, or those of several crews up to two folders below it.

    Each is followed by its copies. When Mergin Maps or a file-sharing service cannot merge a crew's
    edits, it moves them to a file such as "field (conflicted copy, ann v3).gpkg".
    """
    name = DATA_FILE.replace(".", "*.")
    paths = [path for depth in range(3) for path in folder.glob("*/" * depth + name)]
    # Mergin Maps keeps the version that it last synchronised in a hidden folder.
    paths = [p for p in paths if not any(s.startswith(".") for s in p.relative_to(folder).parts)]
    paths = [path for path in paths if path.name == DATA_FILE or _is_package(path)]
    paths.sort(key=lambda path: (path.parent, path.name != DATA_FILE, path.name))
    if not paths:
        message = tr("{folder} holds no field package: there is no {file} in it.")
        raise AddressingError(message.format(folder=folder, file=DATA_FILE))
    return [read_package(path) for path in paths]


def read_package(path: Path) -> Inbound:
    """Returns a package's contents, leaving its file unchanged. A newer version's is refused."""
    try:
        with _opened(path) as dataset:
            return _inbound(path, dataset)
    except (TypeError, ValueError, KeyError, AttributeError):  # a table or a value is not there
        message = tr("{file} is not a field package, or is damaged.")
        raise AddressingError(message.format(file=path)) from None


@contextmanager
def _opened(path: Path) -> Iterator[gdal.Dataset]:
    with (
        gdal_errors(tr("Cannot read the field package {0}: {1}"), path),
        gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"]) as dataset,
    ):
        yield dataset


def _is_package(path: Path) -> bool:
    """Whether the file is a package. An unreadable one raises, since it may hold a crew's work."""
    with _opened(path) as dataset:
        return dataset.GetLayerByName(_META) is not None


def _inbound(path: Path, dataset: gdal.Dataset) -> Inbound:
    (meta,) = (row.items() for row in dataset.GetLayerByName(_META))
    if meta["format"] > FORMAT:
        message = tr("{file} was made by a newer version of the plugin. Update the plugin.")
        raise AddressingError(message.format(file=path))
    sent: dict[str, dict[str, Sent]] = {SITES: {}, SIGNS: {}}
    for row in dataset.GetLayerByName(_SENT):
        layer, stored = row["layer"], json.loads(row["sent"])
        lon, lat = map(float, stored[POSITION])
        values = {column: str(stored[column]) for column in _READ[layer]}
        sent[layer][row["row_key"]] = Sent(row["uid"] or "", {**values, POSITION: [lon, lat]})
    rows = [
        _rows(path, dataset.GetLayerByName(name), sent.get(name, {}))
        if name in sent or meta["format"] > 1
        else {}
        for name in _READ
    ]
    crew = meta["crew"] or path.parent.name
    return Inbound(meta["package"], crew, path, sent[SITES], sent[SIGNS], *rows)


def _fill(dataset: gdal.Dataset, name: str, rows: Sequence[_Row], projector: Projector) -> None:
    layout = Layout(name, fields(_FIELDS[name]), _GEOMETRIES.get(name, ogr.wkbNone))
    shapes = shapely.transform(np.array([row[0] for row in rows], object), projector.from_plane)
    filled = [
        Row({n: values[n] for n in layout.by_name if values.get(n) not in ("", None)}, shape)
        for shape, (_, values) in zip(shapes, rows)
    ]
    write_table(dataset, layout, filled, spatial_reference(projector.crs.authid()), [], no_progress)


def _rows(path: Path, table: ogr.Layer, sent: dict[str, Sent]) -> dict[str, FieldRow]:
    """Returns the rows by key, and never by fid, which a synchronisation may change."""
    check_size(path.name, table.GetFeatureCount())
    features, columns = list(table), [field.GetName() for field in fields_of_table(table)]
    rows: dict[str, FieldRow] = {}
    projector = _projector(table)
    for feature, position in zip(features, _positions(projector, features)):
        cells = {column: feature.GetFieldAsString(at).strip() for at, column in enumerate(columns)}
        values: Values = {column: cells[column] for column in _READ[table.GetName()]}
        if table.GetName() == NEW_ROADS:
            values[LINE] = line = _vertices(projector, feature)
            position = line[len(line) // 2] if line else None
        row = FieldRow(
            {**values, POSITION: position},
            cells.get("provisional", ""),
            cells.get("verified") == "1",
            cells.get("posted_number", ""),
            accuracy=_accuracy(path, feature, cells),
            provisional_road=cells.get("provisional_road", ""),
            **{column: cells[column] for column in ("photo", "note", "who", "recorded")},
        )
        key = cells["row_key"]
        if not key or key in rows:  # added without the form, or as a copy of another row
            key = digest(key, {POSITION: position}, row.values.get("unit"))
            while key in rows or key in sent:
                key = digest(key)
        rows[key] = row
    return rows


def _accuracy(path: Path, feature: ogr.Feature, cells: Mapping[str, str]) -> float | None:
    """Returns the accuracy of the GPS fix at which a point stands, or None if it may be at none."""
    accuracy, point = as_decimal(cells.get("accuracy", "")), feature.GetGeometryRef()
    if "fix_x" not in cells:
        # In format 1, Mergin Maps gave the phone's accuracy even to a point placed by hand.
        return None if (path.parent / ".mergin").exists() else accuracy
    x, y = as_decimal(cells["fix_x"]), as_decimal(cells["fix_y"])
    if x is None or y is None or point is None or point.IsEmpty():
        return None
    return accuracy if math.dist((x, y), point.Centroid().GetPoint_2D()) <= _MOVED else None


def _projector(table: ogr.Layer) -> Projector:
    crs = QgsCoordinateReferenceSystem.fromWkt(table.GetSpatialRef().ExportToWkt())
    return Projector(crs, QgsCoordinateTransformContext(), Plane(0, 0), table.GetName())


def _vertices(projector: Projector, feature: ogr.Feature) -> list[list[float]]:
    """Returns a line's positions, or none if it is not a usable line."""
    shape = feature.GetGeometryRef()
    line = shape and shapely.from_wkb(bytes(shape.GetLinearGeometry().ExportToWkb()), "ignore")
    lonlat = projector.lonlat(shapely.get_coordinates(line))
    return lonlat.round(7).tolist() if len(lonlat) > 1 and np.isfinite(lonlat).all() else []


def _positions(projector: Projector, features: Iterable[ogr.Feature]) -> list[list[float] | None]:
    shapes = (feature.GetGeometryRef() for feature in features)
    xy = [
        (math.nan, math.nan) if s is None or s.IsEmpty() else s.Centroid().GetPoint_2D()
        for s in shapes
    ]
    lonlat = projector.lonlat(np.array(xy, float).reshape(-1, 2)).tolist()
    return [position if math.isfinite(position[0]) else None for position in lonlat]
