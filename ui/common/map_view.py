"""The map canvas in terms of the district's plane: what is in view, picking and zooming."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TypeVar

import numpy as np
import shapely
from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF
from shapely.geometry.base import BaseGeometry

from ...core.language import tr
from ...core.layers.projection import Projector
from ...core.model.features import Kind, Segment, Site
from ...core.model.table import Table
from .current_workspace import CurrentWorkspace

F = TypeVar("F", Site, Segment)
_PICK_PIXELS = 9


class MapView:
    """Each method raises AddressingError until the layers have been read."""

    def __init__(self, canvas: QgsMapCanvas, current: CurrentWorkspace) -> None:
        self.canvas, self._current = canvas, current
        self._projector: Projector | None = None

    @property
    def projector(self) -> Projector:
        """Converts between the map's CRS and the district's plane."""
        crs, plane = self.canvas.mapSettings().destinationCrs(), self._current.district.plane
        if not crs.isValid():  # QGIS then draws each layer in its own coordinates
            crs = self._current.workspace.layer(Kind.ROADS).crs()
        projector = self._projector
        if projector is None or projector.crs != crs or projector.plane is not plane:
            projector = self._projector = Projector(
                crs, self._current.project.transformContext(), plane, tr("the map")
            )
        return projector

    def metres_per_pixel(self) -> float:
        centre, step = self.canvas.center(), self.canvas.mapUnitsPerPixel()
        ends = (centre, QgsPointXY(centre.x(), centre.y() + step))
        return math.dist(*self._on_plane(ends))

    def pick_radius(self) -> float:
        """How near a click must be to a feature, in metres."""
        return _PICK_PIXELS * self.metres_per_pixel()

    def in_view(self) -> shapely.Polygon:
        """The map's extent, as a polygon on the plane."""
        return shapely.Polygon(self._on_plane(self.canvas.mapSettings().visiblePolygon()))

    def site_at(self, xy: tuple[float, float]) -> Site | None:
        return self._feature_at(Kind.SITES, self._current.district.sites, xy)

    def segment_at(self, xy: tuple[float, float]) -> Segment | None:
        return self._feature_at(Kind.ROADS, self._current.district.segments, xy)

    def zoom_to(self, shape: BaseGeometry, margin: float = 80.0) -> None:
        """Show a shape on the plane, with `margin` metres around it."""
        box = self.projector.geometry(shapely.envelope(shape).buffer(margin, 1))
        self.canvas.setExtent(box.boundingBox())
        self.canvas.refresh()

    def flash(self, shape: BaseGeometry) -> None:
        """Flash a shape on the plane, and move the map if it is not in view."""
        if not self.in_view().contains(shape):
            self.zoom_to(shape, 150)
        self.canvas.flashGeometries(self.projector.geometries(shapely.get_parts(shape)[:200]))

    def _on_plane(self, points: Iterable[QgsPointXY | QPointF]) -> np.ndarray:
        xy = self.projector.to_plane(np.array([(point.x(), point.y()) for point in points]))
        if np.isnan(xy).any():
            raise self.projector.off_the_map()
        return xy

    def _feature_at(self, kind: Kind, table: Table[F], xy: tuple[float, float]) -> F | None:
        fids = self._current.district.index(kind).near(shapely.Point(xy), self.pick_radius())
        return table[fids[0]] if fids else None
