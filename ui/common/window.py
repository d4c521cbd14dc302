"""The plugin's toolbar, menu and dock. Each feature package fills them in through `install`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from types import ModuleType
from typing import Any, NamedTuple

from qgis.core import QgsLocatorFilter
from qgis.gui import QgisInterface, QgsDockWidget, QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu, QTabWidget, QWidget, QWidgetAction

from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.network.road import Road
from ..icons import icon
from .messages import Action
from .office import Office
from .undo_key import UndoKey
from .widgets import make_hints_legible, plain_label

# The features whose entries stand apart in the menu, after those for the day's work.
_OUTPUT, _SET_UP = ("documents", "deliveries"), ("team", "setup")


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
        self.tabs = QTabWidget()
        self.dock = QgsDockWidget(tr("Civic Addressing"), iface.mainWindow())
        self.dock.setObjectName("CivicAddressingDock")
        self.dock.setWidget(self.tabs)
        # By name, what each feature's `install` made, for the others and for tests to reach.
        self.parts: dict[str, Any] = {}
        # Each adds its actions to the menu of an address or a road.
        self.context_menus: list[Callable[[QMenu, Clicked], None]] = []
        self.on_remove: list[Action] = []
        entries: dict[str, list[QAction]] = {}
        self.office.reading.connect(lambda: self._enable(False))
        for signal in (self.office.opened, self.office.closed):
            signal.connect(lambda: self._enable(True))
        for feature in features:
            name, before = feature.__name__.rpartition(".")[2], len(self.menu.actions())
            self.parts[name] = feature.install(self)
            entries[name] = self.menu.actions()[before:]
        self._arrange(entries)
        self.on_remove.append(UndoKey(iface, self.office).remove)
        iface.vectorMenu().addMenu(self.menu)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.office.map.canvas.contextMenuAboutToShow.connect(self._extend_canvas_menu)
        self.office.resume()

    def add_action(
        self,
        text: str,
        run: Action,
        icon_name: str = "",
        menu: QMenu | None = None,
        needs_layers: bool = True,
    ) -> QAction:
        """Add an entry to the plugin's menu or to `menu`. With an icon, add a toolbar button too."""
        menu = self.menu if menu is None else menu
        action = menu.addAction(text)
        action.triggered.connect(lambda: self.office.when_ready(run) if needs_layers else run())
        if icon_name:
            action.setIcon(icon(icon_name))
            self.toolbar.addAction(action)
        return action

    def add_locator_filter(self, search: QgsLocatorFilter) -> None:
        self.iface.registerLocatorFilter(search)
        self.on_remove.append(lambda: self.iface.deregisterLocatorFilter(search))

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
        self.office.map.canvas.contextMenuAboutToShow.disconnect(self._extend_canvas_menu)
        for dialog in self._dialogs():
            if dialog.isVisible():
                dialog.reject()
        self.office.remove()
        for undo in reversed(self.on_remove):
            undo()
        self.iface.removeDockWidget(self.dock)
        self.iface.vectorMenu().removeAction(self.menu.menuAction())
        self.iface.mainWindow().removeToolBar(self.toolbar)
        for widget in (self.dock, self.toolbar, self.menu):
            widget.setParent(None)
            widget.deleteLater()

    def _arrange(self, entries: dict[str, list[QAction]]) -> None:
        """Order the menu: the toolbar's tools, the submenus, the outputs and the set-up."""
        work = [a for name in entries if name not in _OUTPUT + _SET_UP for a in entries[name]]
        groups = [
            [action for action in work if not action.menu()],
            [action for action in work if action.menu()],
            *([a for name in names for a in entries.get(name, ())] for names in (_OUTPUT, _SET_UP)),
        ]
        for group in groups:
            for action in group:
                self.menu.removeAction(action)
            self.menu.addActions(group)
            self.menu.addSeparator()

    def _dialogs(self) -> list[QDialog]:
        found = self.iface.mainWindow().findChildren(QDialog)
        return [dialog for dialog in found if getattr(dialog, "office", None) is self.office]

    def _enable(self, is_enabled: bool) -> None:
        """The tabs and dialogs are disabled while the layers are read, since they are out of date."""
        for widget in (self.tabs, *self._dialogs()):
            widget.setEnabled(is_enabled)

    def _extend_canvas_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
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
