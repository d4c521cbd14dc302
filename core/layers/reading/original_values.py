"""Reads the fields that play no role, and the exact geometry, for an export. Safe in a task."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVariantUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import not_none
from ...exchange.nena.boundaries import BoundaryLayer
from ...exchange.nena.model import CRS
from ...exchange.original_values import OriginalLayer, Originals
from ...formats.sheets import header_key
from ...model.features import Kind
from ...network.plane import Plane
from ...progress import Progress, no_progress, sub_progress
from ..projection import Projector, transformed
from .reader import Source


def read_originals(
    district: District,
    sources: Mapping[Kind, Source],
    columns: Iterable[str],
    authid: str,
    context: QgsCoordinateTransformContext,
    progress: Progress,
    partial: Collection[Kind] = (),
) -> Originals:
    """Returns those of `columns` that each layer has, and its shapes in the CRS `authid`."""
    crs, wanted = QgsCoordinateReferenceSystem(authid), set(map(header_key, columns))
    originals = Originals(district, Projector(crs, context, district.plane, authid).from_plane)
    for index, (kind, source) in enumerate(sources.items()):
        stage = sub_progress(progress, index / len(sources), (index + 1) / len(sources))
        transform = QgsCoordinateTransform(source.crs, crs, context)
        originals.layers[kind] = _read(source, wanted, transform, stage)
        originals.layers[kind].is_partial = kind in partial
    return originals


def read_boundary_layer(source: Source, context: QgsCoordinateTransformContext) -> BoundaryLayer:
    """Returns a polygon layer with all of its columns, in longitude and latitude."""
    Projector(source.crs, context, Plane(0, 0), source.name)  # raises if the CRS is unusable
    transform = QgsCoordinateTransform(source.crs, QgsCoordinateReferenceSystem(CRS), context)
    layer = _read(source, set(map(header_key, source.fields.names())), transform, no_progress)
    rows = [(dict(zip(layer.columns, row)), layer.shapes[fid]) for fid, row in layer.rows.items()]
    return BoundaryLayer(source.name, layer.columns, rows)


def read_lonlats(source: Source, context: QgsCoordinateTransformContext) -> list[BaseGeometry]:
    """Returns a layer's usable shapes, in longitude and latitude."""
    return [shape for _, shape in read_boundary_layer(source, context).rows if shape is not None]


def _read(
    source: Source, wanted: set[str], transform: QgsCoordinateTransform, progress: Progress
) -> OriginalLayer:
    keys = [header_key(name) for name in source.fields.names()]
    indexes = [index for index, key in enumerate(keys) if key in wanted]
    roles = {role: header_key(name) for role, name in source.roles.items()}
    original = OriginalLayer(tuple(keys[index] for index in indexes), roles)
    request, wkbs = QgsFeatureRequest().setSubsetOfAttributes(indexes), []
    known: dict[str, str] = {}  # most columns repeat a few texts, which are then stored once
    for count, feature in enumerate(source.features.getFeatures(request)):
        if not count % 2000:
            progress(count / max(source.count, count + 1))
        values = (feature.attribute(index) for index in indexes)
        original.rows[feature.id()] = tuple([_plain(value, known) for value in values])
        wkbs.append(_wkb(feature.geometry()))
    shapes = shapely.from_wkb(np.array(wkbs, object), on_invalid="ignore")
    if source.kind is Kind.SITES:  # for a footprint, the model's point is used
        shapes[shapely.get_type_id(shapes) != 0] = None
    shapes[shapely.is_empty(shapes)] = None
    xyz, owners = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    xyz[:, :2] = transformed(xyz[:, :2], transform)
    broken = owners[~np.isfinite(xyz[:, :2]).all(axis=1)]
    shapes = shapely.set_coordinates(shapes, np.nan_to_num(xyz))
    shapes[broken] = None
    original.shapes = dict(zip(original.rows, shapes.tolist()))
    return original


def _wkb(geometry: QgsGeometry) -> bytes | None:
    kind = geometry.wkbType()
    if QgsWkbTypes.isCurvedType(kind) or QgsWkbTypes.hasM(kind):
        geometry = QgsGeometry(not_none(geometry.constGet()).segmentize())
        not_none(geometry.get()).dropMValue()
    return geometry.asWkb().data() or None


def _plain(value: object, known: dict[str, str]) -> str | float | None:
    if type(value) is str:
        return known.setdefault(value, value) if value.strip() else None
    if isinstance(value, int | float):
        return value
    if value is None or QgsVariantUtils.isNull(value):
        return None
    if isinstance(value, QDateTime):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDate) else str(value)
