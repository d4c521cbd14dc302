"""Marks what the address layer's symbols cannot show: stacked points, and driveway entrances."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.district.buildings import stacked_points
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import RETIRED, Kind, Site
from ..common.map_overlay import GREY, MapOverlay
from ..common.window import Window

_COARSEST = 2.5  # metres to a pixel; from further away the marks would cover each other
_MOST_SITES = 6000
_PAUSE = 120  # milliseconds after the map is moved or edited


class SiteMarks(QObject):
    """They show while the dock is open and the address layer is on the map."""

    def __init__(self, window: Window) -> None:
        super().__init__(window.dock)
        self._office, self._dock = window.office, window.dock
        self.overlay = MapOverlay(self._office.map)
        self.overlay.setZValue(self.overlay.zValue() - 1)  # under the address at the cursor
        timer = QTimer(self, singleShot=True, interval=_PAUSE, timeout=self.draw)
        office, canvas = self._office, self._office.map.canvas
        signals = office.opened, office.changed, office.closed, self._dock.visibilityChanged
        window.listen(
            lambda *_: timer.start(), *signals, canvas.extentsChanged, canvas.layersChanged
        )
        window.on_remove.append(timer.stop)

    def draw(self) -> None:
        self.overlay.clear()
        sites = self._sites_in_view()
        for site in sites:
            if site.access_lon is not None and site.access_lat is not None:
                self._draw_entrance(site, site.access_lon, site.access_lat)
        for stack in stacked_points(sites):
            units = sum(bool(site.unit) for site in stack)
            text = tr("{0} units").format(units) if units > 1 else f"×{len(stack)}"
            self.overlay.badge((stack[0].x, stack[0].y), text, GREY)

    def _draw_entrance(self, site: Site, lon: float, lat: float) -> None:
        district = self._office.district
        entrance = district.plane.xy(lon, lat)
        self.overlay.ring(entrance, GREY, 2, filled=True)
        if not district.index(Kind.DRIVEWAYS).near(site.point, 1):  # or that layer draws it
            self.overlay.line(shapely.LineString([entrance, (site.x, site.y)]), GREY, 1.5, True)

    def _sites_in_view(self) -> list[Site]:
        office = self._office
        if not (office.is_ready and self._dock.isVisible()):
            return []
        if office.workspace.layers.get(Kind.SITES) not in office.map.canvas.layers():
            return []
        try:
            if office.map.metres_per_pixel() > _COARSEST:
                return []
            fids = office.district.index(Kind.SITES).near(office.map.in_view(), 0)
        except AddressingError:  # the view is past the edge of the world
            return []
        sites = office.district.sites.many(fids) if len(fids) <= _MOST_SITES else []
        return [site for site in sites if site.status != RETIRED]
