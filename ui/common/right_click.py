"""The menu of a right click on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtWidgets import QMenu, QWidgetAction

from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.network.road import Road
from .office import Office
from .widgets import plain_label


class Clicked(NamedTuple):
    """What lies under a right click."""

    xy: tuple[float, float]
    site: Site | None
    segment: Segment | None  # None where a site was hit
    road: Road | None  # the segment's, or the site's


class RightClick:
    def __init__(self, office: Office) -> None:
        self.office = office
        # Each adds its actions to the menu of an address or a road.
        self.context_menus: list[Callable[[QMenu, Clicked], None]] = []

    def clicked_at(self, xy: tuple[float, float]) -> Clicked:
        district = self.office.district
        site = self.office.map.site_at(xy)
        segment = None if site else self.office.map.segment_at(xy)
        if site:
            named = district.roads_called(site.name)
            roads = [road for road in named if site.fid in district.road_sites(road).rows]
        else:
            roads = district.network.roads_of(segment.fid) if segment else []
        return Clicked(xy, site, segment, roads[0] if roads else None)

    def fill_menu(self, menu: QMenu, clicked: Clicked) -> None:
        """Add what can be done with the address or the road that was clicked."""
        menu.addSeparator()
        if title := _title(clicked):
            menu.addAction(_heading(menu, title))
            menu.addSeparator()
        for extend in self.context_menus:
            extend(menu, clicked)

    def extend_canvas_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
        if self.office.is_ready:
            with self.office.messages.reporting():
                xy = self.office.map.projector.xy(event.mapPoint())
                self.fill_menu(menu, self.clicked_at(xy))


def _heading(menu: QMenu, title: str) -> QWidgetAction:
    """Returns a bold heading. A disabled entry would be too faint in a dark theme."""
    heading, label = QWidgetAction(menu), plain_label(title)
    label.setWordWrap(False)
    label.setStyleSheet("font-weight: bold; padding: 4px 8px")
    heading.setText(title)
    heading.setDefaultWidget(label)
    return heading


def _title(clicked: Clicked) -> str:
    if clicked.site:
        return clicked.site.address or clicked.site.building_name or tr("A site with no number")
    if clicked.road:
        return clicked.road.name
    return (clicked.segment.name or tr("A road with no name")) if clicked.segment else ""
