"""Guesses which of a project's layers are its roads, its addresses and the rest."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import Qgis, QgsProject, QgsVectorLayer

from ...model.features import Kind
from ...records.book_file import is_book
from ..field_mapping.roles import (
    FieldMap,
    drop_broken_link,
    field_values,
    guess_fields,
    recognise_fields,
    sample_of,
)
from .data_sources import companion_of, file_of
from .settings import Settings
from .status_fields import whole_layer

GUIDE_PROPERTY = "civic_addressing/guide"  # marks a layer that the plugin draws for itself
_GEOMETRIES = {
    Kind.ROADS: Qgis.GeometryType.Line,
    Kind.SITES: Qgis.GeometryType.Point,
    Kind.ZONES: Qgis.GeometryType.Polygon,
    Kind.DRIVEWAYS: Qgis.GeometryType.Line,
}
_TITLES = {
    Kind.ROADS: r"road|street|cent(re|er)_?line|rcl|route",
    Kind.SITES: r"addr|civic|site|ssap|911|building|house",
    Kind.ZONES: r"zone|es[nz]",
    Kind.DRIVEWAYS: r"driveway",
}
_ROLE_WEIGHTS = {
    Kind.ROADS: {"name": 3, "base_name": 3, "left_from": 3},
    Kind.SITES: {"number": 4, "full_address": 2, "name": 2, "base_name": 1},
    Kind.ZONES: {"esn": 3},
    Kind.DRIVEWAYS: {},
}


def guess_settings(project: QgsProject) -> Settings:
    layers: dict[Kind, QgsVectorLayer] = {}
    usable = [
        layer
        for layer in project.layerTreeRoot().layerOrder()
        if isinstance(layer, QgsVectorLayer)
        and layer.isValid()
        and not layer.customProperty(GUIDE_PROPERTY)
    ]
    for kind in (Kind.DRIVEWAYS, Kind.ROADS, Kind.SITES, Kind.ZONES):
        unused = (layer for layer in usable if layer not in layers.values())
        candidates = [layer for layer in unused if layer.geometryType() == _GEOMETRIES[kind]]
        scores = [_score(kind, layer) for layer in candidates]
        if candidates and (any(scores) or kind is Kind.ROADS):
            layers[kind] = candidates[scores.index(max(scores))]
    return Settings(
        layers={kind.value: layer.id() for kind, layer in layers.items()},
        fields={
            kind.value: fields_of(kind, layer, layers.get(Kind.ROADS))
            for kind, layer in layers.items()
        },
        book=book_for(project, layers),
    )


def fields_of(kind: Kind, layer: QgsVectorLayer, roads: QgsVectorLayer | None) -> FieldMap:
    """Returns the field for each role, guessed from the whole layer, whatever its filter hides."""
    layer = whole_layer(layer)
    sample = sample_of(layer)
    fields = recognise_fields(kind, layer, sample)
    if "segment" in fields and roads is not None:
        uid = fields_of(Kind.ROADS, roads, None).get("uid", "")
        drop_broken_link(fields, sample, field_values(whole_layer(roads), uid))
    return fields


def book_for(project: QgsProject, layers: dict[Kind, QgsVectorLayer]) -> str:
    """Returns the book that the layers are in, or a companion beside them or the project."""
    for kind in (kind for kind in (Kind.SITES, Kind.ROADS) if kind in layers):
        if is_book(path := file_of(layers[kind])):
            return path
        if path and Path(path).exists():
            return str(companion_of(kind, layers[kind]))
    path = project.absoluteFilePath()
    return str(Path(path).with_suffix(".civic.gpkg")) if path and Path(path).exists() else ""


def _score(kind: Kind, layer: QgsVectorLayer) -> int:
    for_title = 2 if re.search(_TITLES[kind], layer.name(), re.IGNORECASE) else 0
    if not _ROLE_WEIGHTS[kind]:
        return for_title
    fields = guess_fields(kind, sample_of(layer))
    for_fields = sum(weight for role, weight in _ROLE_WEIGHTS[kind].items() if role in fields)
    return for_fields + for_title if for_fields or kind is not Kind.ZONES else 0
