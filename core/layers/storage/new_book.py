"""Makes a new address book, or its address layer alone, with a field for every role."""

from __future__ import annotations

import json
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsField,
    QgsFields,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType

from ...errors import AddressingError
from ...formats.datasets import close_dataset, gdal_errors
from ...language import tr
from ...model.features import IN_EFFECT, Kind
from ...records.book import new_key
from ...records.book_file import create
from ..field_mapping.roles import FieldMap, roles_of
from ..project.settings import Settings
from ..reading.reader import straight_wkb
from ..unique_ids import UUID_DEFAULT, UUID_FIELD
from ..values import FeatureSource, as_plain, as_range_end, as_text

TABLES = {
    Kind.ROADS: "roads",
    Kind.SITES: "addresses",
    Kind.ZONES: "zones",
    Kind.DRIVEWAYS: "driveways",
}
_GEOMETRIES = {
    Kind.ROADS: ogr.wkbMultiLineString,
    Kind.SITES: ogr.wkbPoint,
    Kind.ZONES: ogr.wkbMultiPolygon,
    Kind.DRIVEWAYS: ogr.wkbMultiLineString,
}
_FIELD_NAMES = {
    "uid": UUID_FIELD,
    "name": "road_name",
    "number": "civic_number",
    "prefix": "number_prefix",
    "suffix": "number_suffix",
}
_RANGE = ("left_from", "left_to", "right_from", "right_to")
_TYPES = {
    **dict.fromkeys(("number", "addressable", *_RANGE), int),
    **dict.fromkeys(("access_lon", "access_lat", "confidence"), float),
}
_OGR_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
_KEPT_TYPES = {
    QMetaType.Type.Bool: ogr.OFTInteger,
    QMetaType.Type.Int: ogr.OFTInteger,
    QMetaType.Type.LongLong: ogr.OFTInteger64,
    QMetaType.Type.Double: ogr.OFTReal,
    QMetaType.Type.QDate: ogr.OFTDate,
    QMetaType.Type.QDateTime: ogr.OFTDateTime,
    QMetaType.Type.QByteArray: ogr.OFTBinary,
}
_ADDED = ("left_prefix", "right_prefix", "psap")  # roles that a book of format 1 has no field for
_DERIVABLE = ("number_label", "rising_side")

# A geometry as WKB in the book's CRS, and values by role or by their place among the kept fields.
Row = tuple[bytes | None, dict[str | int, object]]


def book_fields(kind: Kind) -> FieldMap:
    return {role: _FIELD_NAMES.get(role, role) for role in roles_of(kind) if role not in _DERIVABLE}


def book_fields_among(kind: Kind, names: Collection[str]) -> FieldMap:
    """Returns a book's fields, less those that an older book with these `names` lacks."""
    fields = book_fields(kind).items()
    return {role: name for role, name in fields if role not in _ADDED or name in names}


def fields_in(layers: Mapping[Kind, QgsVectorLayer]) -> dict[str, FieldMap]:
    return {k.value: book_fields_among(k, layer.fields().names()) for k, layer in layers.items()}


def type_of_role(role: str) -> type:
    return _TYPES.get(role, str)


def create_address_book(
    path: Path,
    crs: QgsCoordinateReferenceSystem,
    rows: dict[Kind, Iterable[Row]] | None = None,
    kept: Iterable[QgsField] = (),
) -> None:
    """Make the book's file. An existing file is never replaced, and a failure leaves no file.

    `kept` are the roads' further fields, as `kept_fields` gives them.
    """
    with _new_file(path, crs, create) as (dataset, reference):
        for kind in Kind:
            further = kept if kind is Kind.ROADS else ()
            _fill(dataset, kind, reference, list((rows or {}).get(kind, ())), further)


def create_point_file(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Make a GeoPackage that holds only a book's empty address layer. As `create_address_book`."""
    with _new_file(path, crs, _plain_geopackage) as (dataset, reference):
        _fill(dataset, Kind.SITES, reference, [], ())


def kept_fields(fields: QgsFields, roles: FieldMap) -> dict[int, QgsField]:
    """Returns, by index, the roads' fields that a book has no place for, named as it keeps them.

    A name that the book uses gains "_old". The office's own ID is kept under its name too, since
    other tables are joined by it.
    """
    moved = {name for role, name in roles.items() if role != "uid" or name.lower() == UUID_FIELD}
    others = {i: f for i, f in enumerate(fields) if f.name() not in moved and f.name() != "fid"}
    taken = {"fid", "geom", *book_fields(Kind.ROADS).values()}
    kept = {}
    for index, field in others.items():
        kept[index] = QgsField(field)
        while kept[index].name().lower() in taken:
            kept[index].setName(kept[index].name() + "_old")
        taken.add(kept[index].name().lower())
    return kept


def road_rows(source: FeatureSource, roles: FieldMap) -> Iterable[Row]:
    """Yields roads for a book in the same CRS. A road with no ID, or another's, gets a new one."""
    kept, uids = kept_fields(source.fields(), roles), set()
    for feature in source.getFeatures():
        values: dict[str | int, object] = {
            role: as_range_end(feature[field]) if role in _RANGE else as_text(feature[field])
            for role, field in roles.items()
        }
        values.setdefault("status", IN_EFFECT)
        if values.get("uid") in uids:
            del values["uid"]
        uids.add(values.get("uid", ""))
        values.update(enumerate(as_plain(feature.attribute(index)) for index in kept))
        yield straight_wkb(feature.geometry()), values


def book_layers(uris: dict[Kind, str], provider: str, name: object) -> dict[Kind, QgsVectorLayer]:
    """Returns a book's layers, lowest first. `name` is the book's, for an error."""
    titles = {
        Kind.ZONES: tr("Emergency zones"),
        Kind.DRIVEWAYS: tr("Driveways"),
        Kind.ROADS: tr("Roads"),
        Kind.SITES: tr("Addresses"),
    }
    layers = {
        k: QgsVectorLayer(uris[k], title, provider) for k, title in titles.items() if k in uris
    }
    for layer in layers.values():
        if not layer.isValid():
            raise AddressingError(tr("{0} is not an address book.").format(name))
        # So that a feature drawn with QGIS's own tools has an identity too.
        layer.setDefaultValueDefinition(
            layer.fields().indexOf(UUID_FIELD), QgsDefaultValue(UUID_DEFAULT)
        )
    return layers


def file_layers(path: Path, kinds: Iterable[Kind] = Kind) -> dict[Kind, QgsVectorLayer]:
    return book_layers({kind: f"{path}|layername={TABLES[kind]}" for kind in kinds}, "ogr", path)


def add_to_project(project: QgsProject, path: Path, standard: dict[str, Any]) -> Settings:
    layers = file_layers(path)
    for layer in layers.values():
        project.addMapLayer(layer)
    return Settings(
        standard,
        {kind.value: layer.id() for kind, layer in layers.items()},
        fields_in(layers),
        str(path),
    )


def _plain_geopackage(path: Path) -> gdal.Dataset:
    return gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)


@contextmanager
def _new_file(
    path: Path, crs: QgsCoordinateReferenceSystem, start: Callable[[Path], gdal.Dataset]
) -> Iterator[tuple[gdal.Dataset, osr.SpatialReference]]:
    """Yields the dataset that `start` makes, and the CRS. It takes its name once it is filled."""
    if path.exists():
        raise AddressingError(tr("{0} exists already. Choose another name.").format(path))
    if not crs.isValid():
        raise AddressingError(tr("Choose a CRS for the address book."))
    draft = path.with_name(f".{new_key()}.gpkg")
    try:
        with gdal_errors(tr("Cannot make {0}: {1}"), path):
            reference = osr.SpatialReference()
            reference.SetFromUserInput(
                crs.authid() if crs.authid().startswith("EPSG") else crs.toWkt()
            )
            dataset = start(draft)
            try:
                dataset.StartTransaction()
                yield dataset, reference
                dataset.CommitTransaction()
            finally:
                close_dataset(dataset)
            draft.rename(path)
    finally:
        draft.unlink(missing_ok=True)


def _fill(
    dataset: gdal.Dataset,
    kind: Kind,
    reference: osr.SpatialReference,
    rows: list[Row],
    kept: Iterable[QgsField],
) -> None:
    table = dataset.CreateLayer(TABLES[kind], reference, _GEOMETRIES[kind])
    columns: dict[str | int, ogr.FieldDefn] = {}
    for role, name in book_fields(kind).items():
        # A range that is not a number is kept, for the checks to report.
        is_text = role in _RANGE and any(isinstance(values.get(role), str) for _, values in rows)
        columns[role] = ogr.FieldDefn(name, _OGR_TYPES[str if is_text else type_of_role(role)])
    columns.update(enumerate(map(_definition, kept)))
    table.CreateFields(list(columns.values()))
    indexes = {key: index for index, key in enumerate(columns)}
    for wkb, values in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        if wkb:
            feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkb(wkb), _GEOMETRIES[kind]))
        for key, value in {**values, "uid": values.get("uid") or new_key()}.items():
            if key in indexes and value not in ("", None):
                _set(feature, indexes[key], value)
        table.CreateFeature(feature)


def _definition(field: QgsField) -> ogr.FieldDefn:
    column = ogr.FieldDefn(field.name(), _KEPT_TYPES.get(field.type(), ogr.OFTString))
    if field.type() == QMetaType.Type.Bool:
        column.SetSubType(ogr.OFSTBoolean)
    return column


def _set(feature: ogr.Feature, index: int, value: Any) -> None:
    """Store a value that is in the form of `as_plain`."""
    if feature.GetFieldType(index) == ogr.OFTBinary:
        feature.SetFieldBinaryFromHexString(index, value.removeprefix("\\x"))
    elif isinstance(value, list | dict):
        feature.SetField(index, json.dumps(value, ensure_ascii=False, default=as_plain))
    else:
        feature.SetField(index, int(value) if isinstance(value, bool) else value)
