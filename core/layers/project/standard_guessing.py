"""Suggests a standard from where the roads lie, by the world map that comes with QGIS."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import numpy as np
import shapely
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsRectangle,
    QgsVectorLayer,
)

from ...standards.loader import built_in_for
from ..projection import bare_layer, transformed
from ..values import as_text

_SAMPLE = 500  # roads
_OFFSHORE = 0.5  # degrees. The map's coasts are rough, and it leaves small islands out.


def suggested_standard(roads: QgsVectorLayer, context: QgsCoordinateTransformContext) -> str:
    """Returns the name of the built-in standard for where most of the roads are, or ""."""
    lonlat = _positions(roads, context)
    if not len(lonlat):
        return ""
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    states = bare_layer(f"{world}|layername=states_provinces", "", "ogr")
    around = QgsRectangle(*(lonlat.min(axis=0) - _OFFSHORE), *(lonlat.max(axis=0) + _OFFSHORE))
    near = list(states.getFeatures(around))
    tree = shapely.STRtree([shapely.from_wkb(state.geometry().asWkb().data()) for state in near])
    _, nearest = tree.query_nearest(shapely.points(lonlat), _OFFSHORE, all_matches=False)
    if not len(nearest):
        return ""
    state = near[Counter(nearest.tolist()).most_common(1)[0][0]]
    return built_in_for(as_text(state["iso_a2"]), as_text(state["name"]))


def _positions(roads: QgsVectorLayer, context: QgsCoordinateTransformContext) -> np.ndarray:
    """Returns the longitude and latitude of the first roads. With no CRS, there are none."""
    request = QgsFeatureRequest().setLimit(_SAMPLE).setNoAttributes()
    shapes = (road.geometry() for road in roads.getFeatures(request))
    centres = [shape.boundingBox().center() for shape in shapes if not shape.isEmpty()]
    if not (centres and roads.crs().isValid()):
        return np.empty((0, 2))
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    xy = np.array([(centre.x(), centre.y()) for centre in centres])
    lonlat = transformed(xy, QgsCoordinateTransform(roads.crs(), degrees, context))
    return lonlat[np.isfinite(lonlat).all(axis=1)]
