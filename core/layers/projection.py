"""Moves coordinates between a CRS and the district's plane."""

from __future__ import annotations

import os
import struct
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import shapely
from numpy.typing import ArrayLike
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)
from shapely.geometry.base import BaseGeometry

from ..errors import AddressingError
from ..language import tr
from ..network.plane import Plane

_CHUNK = 20_000  # coordinates, few enough to stay in the processor's cache
_WORTH_THREADS = 15  # chunks


class Projector:
    """Converts through QGIS, since pyproj's transformers crash in a background task."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        plane: Plane,
        name: str = "",
    ) -> None:
        if not crs.isValid():
            raise AddressingError(
                tr(
                    "“{0}” has no CRS, so nothing on it can be measured. Set one in its properties."
                ).format(name)
            )
        wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
        self.plane, self.crs, self.name = plane, crs, name
        self._to_lonlat = QgsCoordinateTransform(crs, wgs84, context)
        self._from_lonlat = QgsCoordinateTransform(wgs84, crs, context)
        if not self._to_lonlat.isValid():
            raise AddressingError(
                tr(
                    "The CRS of “{0}” is a local one with no position on the earth, so it cannot "
                    "be measured."
                ).format(name)
            )

    def lonlat(self, xy: np.ndarray) -> np.ndarray:
        """Returns longitudes and latitudes, or NaN for a coordinate that has no place on earth."""
        lonlat = transformed(xy, self._to_lonlat)
        with np.errstate(invalid="ignore"):
            lonlat[~((np.abs(lonlat[:, 0]) <= 360) & (np.abs(lonlat[:, 1]) <= 90))] = np.nan
        return lonlat

    def to_plane(self, xy: np.ndarray) -> np.ndarray:
        if len(xy) <= _CHUNK:
            return self.plane.project(self.lonlat(xy))
        chunks = np.array_split(xy, len(xy) // _CHUNK + 1)
        if len(chunks) < _WORTH_THREADS:
            return np.concatenate([*map(self.to_plane, chunks)])
        with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:  # QGIS releases the GIL
            return np.concatenate([*pool.map(self.to_plane, chunks)])

    def from_plane(self, xy: np.ndarray) -> np.ndarray:
        in_crs = transformed(self.plane.unproject(xy), self._from_lonlat)
        if not np.isfinite(in_crs).all():
            raise self.off_the_map()
        return in_crs

    def xy(self, point: QgsPointXY) -> tuple[float, float]:
        x, y = self.to_plane(np.array([[point.x(), point.y()]]))[0].tolist()
        if np.isnan(x):
            raise self.off_the_map()
        return x, y

    def point(self, xy: ArrayLike) -> QgsPointXY:
        return QgsPointXY(*self.from_plane(np.array([xy], float))[0])

    def geometry(self, shape: BaseGeometry) -> QgsGeometry:
        """Returns a shape on the plane as a geometry in the CRS."""
        return self.geometries([shape])[0]

    def geometries(self, shapes: Sequence[BaseGeometry] | np.ndarray) -> list[QgsGeometry]:
        moved = shapely.transform(np.asarray(shapes, dtype=object), self.from_plane)
        return [from_wkb(wkb) for wkb in shapely.to_wkb(moved)]

    def off_the_map(self) -> AddressingError:
        return AddressingError(
            tr(
                "The coordinates of “{0}” cannot be converted from or to {1}. Its CRS may be set "
                "wrongly, or PROJ may be waiting for a grid from the internet (set PROJ_NETWORK=OFF)."
            ).format(self.name, self.crs.userFriendlyIdentifier())
        )


def bare_layer(uri: str, name: str, provider: str = "memory") -> QgsVectorLayer:
    """Returns a layer without its default style. QGIS does not ask the user for its CRS."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, name, provider, options)


def from_wkb(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def transformed(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """Returns the transformed coordinates. PyQGIS does many at once only as a line's vertices."""
    result = np.array(xy, dtype="<f8")
    is_finite = np.isfinite(result[:, 0] + result[:, 1])
    count = np.count_nonzero(is_finite)
    rows = slice(None) if count == len(result) else is_finite
    if transform.isShortCircuited() or not count:
        return result
    line = from_wkb(struct.pack("<BII", 1, 2, count) + result[rows].tobytes())
    try:
        line.transform(transform)
        result[rows] = np.frombuffer(line.asWkb().data(), "<f8", offset=9).reshape(-1, 2)
    except QgsCsException:
        result[rows] = _transformed_in_halves(result[rows], transform)
    return result


def _transformed_in_halves(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """Find the coordinates that fail by halving, so that the others are kept."""
    if len(xy) == 1:
        return np.full((1, 2), np.nan)
    return np.vstack([transformed(half, transform) for half in np.array_split(xy, 2)])
