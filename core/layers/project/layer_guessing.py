"""Guesses which of a project's layers are its roads, its addresses and the rest."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from qgis.core import Qgis, QgsProject, QgsVectorLayer

from ...columns.recognition.layers import Recognised, recognise_layers
from ...model.features import Kind
from ...records.book_file import is_book
from ..field_mapping.roles import FieldMap
from ..reading.complete_reads import WEB_SERVICES
from ..reading.layer_sources import source_of
from ..reading.sampling import first_rows, recognise_sources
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
    return guess_with_doubts(project)[0]


def guess_with_doubts(project: QgsProject) -> tuple[Settings, dict[Kind, Recognised]]:
    """Returns the likeliest settings, and what was recognised in each of their layers."""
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
    recognised = recognise(layers)
    settings = Settings(
        layers={kind.value: layer.id() for kind, layer in layers.items()},
        fields={kind.value: found.roles for kind, found in recognised.items()},
        book=book_for(project, layers),
    )
    return settings, recognised


def recognise(
    layers: Mapping[Kind, QgsVectorLayer], known: Mapping[Kind, FieldMap] | None = None
) -> dict[Kind, Recognised]:
    """Returns the roles of these layers' fields, whatever their filters hide. `known` are kept."""
    sources = {}
    for kind, layer in layers.items():
        whole = whole_layer(layer)
        # With no count, only the first features are read, which is all that a server gives quickly.
        count = 0 if whole.providerType() in WEB_SERVICES else whole.featureCount()
        sources[kind] = replace(source_of(kind, whole, {}), count=count)
    return recognise_sources(sources, QgsProject.instance().transformContext(), known)


def fields_of(kind: Kind, layer: QgsVectorLayer, roads: QgsVectorLayer | None) -> FieldMap:
    """Returns the field for each role of one layer. The `roads` help with an address layer."""
    helpers = {Kind.ROADS: roads} if roads is not None and kind is Kind.SITES else {}
    return recognise({**helpers, kind: layer})[kind].roles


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
    fields = recognise_layers({kind: first_rows(layer, 300)})[kind].roles
    for_fields = sum(weight for role, weight in _ROLE_WEIGHTS[kind].items() if role in fields)
    return for_fields + for_title if for_fields or kind is not Kind.ZONES else 0
