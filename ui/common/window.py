"""The plugin's toolbar, menu and dock. Each feature package fills them in through `install`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from types import ModuleType
from typing import Any, NamedTuple

from qgis.core import QgsLocatorFilter
from qgis.gui import QgisInterface, QgsDockWidget, QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt, pyqtBoundSignal
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu, QTabWidget, QWidget, QWidgetAction

from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.network.road import Road
from ..icons import icon
from .map_overlay import MapOverlay
from .messages import Action
from .office import Office
from .undo_actions import UndoActions
from .widgets import make_hints_legible, plain_label


class Clicked(NamedTuple):
    """What lies under a right click."""

    xy: tuple[float, float]
    site: Site | None
    segment: Segment | None  # None where a site was hit
    road: Road | None  # the segment's, or the site's


class Window:
    def __init__(self, iface: QgisInterface, features: Iterable[ModuleType]) -> None:
        self.iface, self.office = iface, Office(iface)
        self.toolbar = iface.addToolBar(tr("Civic Addressing"))
        self.toolbar.setObjectName("CivicAddressingToolbar")
        self.menu = QMenu(tr("&Civic Addressing"), iface.mainWindow())
        self.menu.setIcon(icon("assign"))
        self._after_tools = self.menu.addSeparator()
        self.tabs = QTabWidget()
        self.dock = QgsDockWidget(tr("Civic Addressing"), iface.mainWindow())
        self.dock.setObjectName("CivicAddressingDock")
        self.dock.setWidget(self.tabs)
        # By name, what each feature's `install` made, for the others and for tests to reach.
        self.parts: dict[str, Any] = {}
        # Each adds its actions to the menu of an address or a road.
        self.context_menus: list[Callable[[QMenu, Clicked], None]] = []
        self.on_remove: list[Action] = []
        self.office.reading.connect(lambda: self._enable(False))
        for signal in (self.office.opened, self.office.closed):
            signal.connect(lambda: self._enable(True))
        for feature in features:
            self.parts[feature.__name__.rpartition(".")[2]] = feature.install(self)
        self.on_remove.append(UndoActions(iface, self.office).remove)
        iface.vectorMenu().addMenu(self.menu)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.listen(self.extend_canvas_menu, self.office.map.canvas.contextMenuAboutToShow)
        self.office.resume()

    def add_tool(self, text: str, run: Action, icon_name: str) -> QAction:
        """Add a toolbar button, and its entry in the first group of the plugin's menu."""
        action = self.office.add_entry(self.menu, text, run)
        self.menu.insertAction(self._after_tools, action)
        self.add_to_toolbar(action, icon_name)
        return action

    def add_to_toolbar(self, action: QAction, icon_name: str) -> None:
        action.setIcon(icon(icon_name))
        self.toolbar.addAction(action)

    def add_locator_filter(self, search: QgsLocatorFilter) -> None:
        self.iface.registerLocatorFilter(search)
        self.on_remove.append(lambda: self.iface.deregisterLocatorFilter(search))

    def listen(self, slot: Callable[..., None], *signals: pyqtBoundSignal) -> None:
        """Connect the signals to `slot` until the plugin is unloaded."""
        for signal in signals:
            self.on_remove.append(partial(signal.disconnect, signal.connect(slot)))

    def show_tab(self, tab: QWidget) -> None:
        self.tabs.setCurrentWidget(tab)
        self.dock.setUserVisible(True)
        make_hints_legible(self.dock)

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

    def remove(self) -> None:
        for dialog in self._dialogs():
            if dialog.isVisible():
                dialog.reject()
        self.office.remove()
        for undo in reversed(self.on_remove):
            undo()
        for item in self.office.map.canvas.items():
            if isinstance(item, MapOverlay):
                item.remove()
        self.iface.removeDockWidget(self.dock)
        self.iface.vectorMenu().removeAction(self.menu.menuAction())
        self.iface.mainWindow().removeToolBar(self.toolbar)
        for widget in (self.dock, self.toolbar, self.menu):
            widget.setParent(None)
            widget.deleteLater()

    def _dialogs(self) -> list[QDialog]:
        found = self.iface.mainWindow().findChildren(QDialog)
        return [dialog for dialog in found if getattr(dialog, "office", None) is self.office]

    def _enable(self, is_enabled: bool) -> None:
        """The tabs and dialogs are disabled while the layers are read, since they are out of date."""
        for widget in (self.tabs, *self._dialogs()):
            widget.setEnabled(is_enabled)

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
