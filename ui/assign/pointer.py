"""The site that the cursor stands for: a point of the layer, or a new one where it snaps."""

from __future__ import annotations

import shapely
from qgis.core import QgsPointLocator, QgsVectorLayer
from qgis.gui import QgsSnapIndicator
from qgis.PyQt.QtCore import QPoint

from ...core.editing.addresses.assign import NEW
from ...core.model.features import Kind, Site
from ..common.office import Office

_ON_CENTRELINE = 1.0  # metres


class _NoSnappingToRoads(QgsPointLocator.MatchFilter):
    def __init__(self, roads: QgsVectorLayer) -> None:
        super().__init__()
        self._roads = roads

    def acceptMatch(self, match: QgsPointLocator.Match) -> bool:
        return match.layer() is not self._roads


class Pointer:
    def __init__(self, office: Office) -> None:
        self._office, self._canvas = office, office.map.canvas
        self._indicator = QgsSnapIndicator(self._canvas)

    def site_under(self, pixel: QPoint, for_entrance: bool, skips_addresses: bool) -> Site:
        """Only an entrance snaps to a road. With `skips_addresses`, no numbered point is picked."""
        office = self._office
        xy = office.map.projector.xy(self._canvas.getCoordinateTransform().toMapCoordinates(pixel))
        self.clear()
        site = office.map.site_at(xy)
        if site and not (site.civic_number and skips_addresses):
            return site
        roads = office.workspace.layer(Kind.ROADS)
        snap_filter = None if for_entrance else _NoSnappingToRoads(roads)
        match = self._canvas.snappingUtils().snapToMap(pixel, snap_filter, True)
        if match.isValid():
            snapped = office.map.projector.xy(match.point())
            # The end of a driveway lies on the centreline too.
            index = office.district.index(Kind.ROADS)
            if for_entrance or not index.near(shapely.Point(snapped), _ON_CENTRELINE):
                xy = snapped
                self._indicator.setMatch(match)
        return Site(NEW, *xy)

    def clear(self) -> None:
        self._indicator.setMatch(QgsPointLocator.Match())
