"""Joins polygons into one area, without the hairline gaps that reprojecting leaves between them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...network.plane import Plane

_ON_EDGE = 0.05  # metres within which a vertex lies on a neighbour's edge
_DEGREE = 111_000.0  # metres
_GRID = 1e-9  # degrees, as a geodatabase stores them
_SLIVER = 1.0  # metres: a hole that is narrower is no enclave


def dissolved(groups: Sequence[Sequence[BaseGeometry]], plane: Plane) -> list[BaseGeometry]:
    """Returns the union of each group of polygons, as a multipolygon in longitude and latitude.

    Groups that fit together on the plane still do.
    """
    if not (parts := [_polygons(group) for group in groups]):
        return []
    # A long edge that is straight in one CRS bends in another, and leaves a vertex that lay on
    # it. The layer may have been drawn in either kind.
    noded = _with_shared_vertices(np.concatenate(parts), _ON_EDGE)
    noded = _with_shared_vertices(shapely.transform(noded, plane.unproject), _ON_EDGE / _DEGREE)
    return [*map(_union, np.split(noded, np.cumsum([*map(len, parts)])[:-1]))]


def _union(lonlats: np.ndarray) -> BaseGeometry:
    parts = _polygons([shapely.union_all(_polygons(lonlats), grid_size=_GRID)])
    filled = [
        shapely.Polygon(part.exterior, [ring for ring in part.interiors if _is_enclave(ring)])
        for part in parts
    ]
    return shapely.normalize(shapely.MultiPolygon(filled))


def _polygons(shapes: Sequence[BaseGeometry] | np.ndarray) -> np.ndarray:
    """Returns the valid polygons that the shapes consist of."""
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.force_2d(shapes))))
    return parts[(shapely.get_dimensions(parts) == 2) & ~shapely.is_empty(parts)]


def _with_shared_vertices(polygons: np.ndarray, tolerance: float) -> np.ndarray:
    """Returns the polygons, each with the others' vertices that lie on its edges."""
    xy, owners = shapely.get_coordinates(polygons, return_index=True)
    vertices = shapely.points(xy)
    tree, noded = shapely.STRtree(vertices), polygons.copy()
    for row, polygon in enumerate(polygons):
        on_edge = tree.query(polygon.boundary, "dwithin", tolerance)
        on_edge = on_edge[owners[on_edge] != row]
        asked, found = tree.query(vertices[on_edge], "dwithin", tolerance)
        if len(new := np.delete(on_edge, asked[owners[found] == row])):
            noded[row] = shapely.snap(polygon, shapely.multipoints(vertices[new]), tolerance)
    return noded


def _is_enclave(ring: shapely.LinearRing) -> bool:
    return not shapely.Polygon(ring).buffer(-_SLIVER / 2 / _DEGREE).is_empty
