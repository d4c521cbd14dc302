"""Reads the shapes of any layer, with a field or two: a plat's lots, footprints, an annexed area."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsFeatureSource,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from shapely.geometry.base import BaseGeometry

from ...model.features import Kind, shape_of
from ...network.plane import Plane
from ...progress import Progress, no_progress
from ..values import FeatureSource
from .complete_reads import LayerFeatures
from .reader import Source, read_table

# Each feature's fid, its shape on the plane or None, and the text of its two fields.
Outline = tuple[int, BaseGeometry | None, str, str]
_READ_AS = {
    Qgis.GeometryType.Point: Kind.SITES,
    Qgis.GeometryType.Line: Kind.ROADS,
    Qgis.GeometryType.Polygon: Kind.ZONES,
}
# The two fields are read as if they played these roles. Any that hold plain text would do.
_TEXT_ROLES = {
    Kind.SITES: ("uid", "parcel"),
    Kind.ROADS: ("uid", "alias"),
    Kind.ZONES: ("uid", "fire"),
}


def outline_reader(
    project: QgsProject,
    layer: QgsVectorLayer,
    fields: tuple[str, str] = ("", ""),
    selected: bool = False,
) -> Callable[[Plane, Progress], list[Outline]]:
    """Returns, on the main thread, a function that reads the layer in a task. A field may be ""."""
    source = outline_source(layer, LayerFeatures(layer), fields)
    fids = sorted(layer.selectedFeatureIds()) if selected else None
    return partial(read_outlines, source, project.transformContext(), fids)


def selected_polygons(
    project: QgsProject, layer: QgsMapLayer | None, plane: Plane
) -> dict[int, BaseGeometry | None]:
    """Returns the shapes by fid, with None for a broken one. Empty for any other kind of layer."""
    if not (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == Qgis.GeometryType.Polygon
        and layer.selectedFeatureCount()
    ):
        return {}
    read = outline_reader(project, layer, selected=True)
    return {fid: shape for fid, shape, *_ in read(plane, no_progress)}


def outline_source(
    given: QgsFeatureSource, features: FeatureSource, fields: tuple[str, str] = ("", "")
) -> Source:
    """Returns a source for `read_outlines`. `given` is a layer or a Processing source."""
    kind = _READ_AS[QgsWkbTypes.geometryType(given.wkbType())]
    roles = {role: field for role, field in zip(_TEXT_ROLES[kind], fields) if field}
    return Source(kind, given.sourceName(), features, given.fields(), given.sourceCrs(), roles)


def read_outlines(
    source: Source,
    context: QgsCoordinateTransformContext,
    fids: list[int] | None,
    plane: Plane,
    progress: Progress,
) -> list[Outline]:
    table = read_table(source, source.projector(context, plane), fids, progress)
    if source.kind is Kind.SITES:
        shapes = [shape_of(site) for site in table]
    else:
        shapes = table.column("shape")
    return list(zip(table.column("fid"), shapes, *map(table.column, _TEXT_ROLES[source.kind])))
