"""Makes a new address book: a GeoPackage with a field for every role."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsDefaultValue, QgsProject, QgsVectorLayer

from ...errors import AddressingError
from ...formats.datasets import close_dataset, gdal_errors
from ...language import tr
from ...model.features import Kind
from ...records.book import new_key
from ...records.book_file import create
from ..field_mapping.roles import FieldMap, roles_of
from ..project.settings import Settings
from ..reading.complete_reads import LayerFeatures
from ..reading.reader import straight_wkb
from ..unique_ids import UUID_DEFAULT, UUID_FIELD
from ..values import as_range_end, as_text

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
_DERIVABLE = ("number_label", "rising_side")

# A geometry as WKB in the book's CRS, and values by role.
Row = tuple[bytes | None, dict[str, object]]


def book_fields(kind: Kind) -> FieldMap:
    return {role: _FIELD_NAMES.get(role, role) for role in roles_of(kind) if role not in _DERIVABLE}


def type_of_role(role: str) -> type:
    return _TYPES.get(role, str)


def create_address_book(
    path: Path, crs: QgsCoordinateReferenceSystem, rows: dict[Kind, Iterable[Row]] | None = None
) -> None:
    """Make the book's file. An existing file is never replaced, and a failure leaves no file."""
    if path.exists():
        raise AddressingError(tr("{0} exists already. Choose another name.").format(path))
    if not crs.isValid():
        raise AddressingError(tr("Choose a CRS for the address book."))
    draft = path.with_name(f".{new_key()}.gpkg")
    try:
        with gdal_errors(tr("Cannot make the address book {0}: {1}"), path):
            reference = osr.SpatialReference()
            reference.SetFromUserInput(
                crs.authid() if crs.authid().startswith("EPSG") else crs.toWkt()
            )
            dataset = create(draft)
            try:
                dataset.StartTransaction()
                for kind in Kind:
                    _fill(dataset, kind, reference, (rows or {}).get(kind, ()))
                dataset.CommitTransaction()
            finally:
                close_dataset(dataset)
        draft.rename(path)
    finally:
        draft.unlink(missing_ok=True)


def road_rows(layer: QgsVectorLayer, roles: FieldMap) -> Iterable[Row]:
    """Yields a layer's roads, for a book in the same CRS."""
    for feature in LayerFeatures(layer).getFeatures():
        values: dict[str, object] = {role: as_text(feature[field]) for role, field in roles.items()}
        for role in values.keys() & _RANGE:
            values[role] = as_range_end(values[role])
            if isinstance(values[role], str):
                raise AddressingError(
                    tr("Feature {0} of “{1}” has “{2}” in a range, which is not a number.").format(
                        feature.id(), layer.name(), values[role]
                    )
                )
        yield straight_wkb(feature.geometry()), values


def book_layers(uris: dict[Kind, str], provider: str, name: object) -> dict[Kind, QgsVectorLayer]:
    """Returns a book's layers, lowest first. `name` is the book's, for an error."""
    titles = {
        Kind.ZONES: tr("Emergency zones"),
        Kind.DRIVEWAYS: tr("Driveways"),
        Kind.ROADS: tr("Roads"),
        Kind.SITES: tr("Addresses"),
    }
    layers = {kind: QgsVectorLayer(uris[kind], title, provider) for kind, title in titles.items()}
    for layer in layers.values():
        if not layer.isValid():
            raise AddressingError(tr("{0} is not an address book.").format(name))
        # So that a feature drawn with QGIS's own tools has an identity too.
        layer.setDefaultValueDefinition(
            layer.fields().indexOf(UUID_FIELD), QgsDefaultValue(UUID_DEFAULT)
        )
    return layers


def add_to_project(project: QgsProject, path: Path, standard: dict[str, Any]) -> Settings:
    layers = book_layers({kind: f"{path}|layername={TABLES[kind]}" for kind in Kind}, "ogr", path)
    for layer in layers.values():
        project.addMapLayer(layer)
    return Settings(
        standard,
        {kind.value: layer.id() for kind, layer in layers.items()},
        {kind.value: book_fields(kind) for kind in layers},
        str(path),
    )


def _fill(
    dataset: gdal.Dataset, kind: Kind, reference: osr.SpatialReference, rows: Iterable[Row]
) -> None:
    fields = book_fields(kind)
    table = dataset.CreateLayer(TABLES[kind], reference, _GEOMETRIES[kind])
    for role, name in fields.items():
        table.CreateField(ogr.FieldDefn(name, _OGR_TYPES[type_of_role(role)]))
    for wkb, values in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        if wkb:
            feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkb(wkb), _GEOMETRIES[kind]))
        for role, value in {**values, "uid": values.get("uid") or new_key()}.items():
            if role in fields and value not in ("", None):
                feature[fields[role]] = value
        table.CreateFeature(feature)
