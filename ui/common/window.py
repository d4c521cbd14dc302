"""The plugin's toolbar, menu and dock. Each feature package fills them in through `install`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from types import ModuleType
from typing import Any

from qgis.core import QgsLocatorFilter
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtBoundSignal
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu, QTabWidget, QWidget

from ...core.language import tr
from ..icons import icon
from .map_overlay import MapOverlay
from .messages import Action
from .office import Office
from .undo_actions import UndoActions
from .widgets import column_in, make_hints_legible

# The whole menu, group by group. The entries that have an icon make the toolbar.
MENU = (
    ("assign", "select", "roads", "review", "cases", "field"),
    ("number-layer", "ranges", "taped-distance", "boundary", "parcel-ids"),
    ("import", "export"),
    ("verification", "history"),
    ("style", "new-book", "settings", "help"),
)


class Window:
    def __init__(self, iface: QgisInterface, features: Iterable[ModuleType]) -> None:
        self.iface, self.office = iface, Office(iface)
        self.toolbar = iface.addToolBar(tr("Civic Addressing"))
        self.toolbar.setObjectName("CivicAddressingToolbar")
        self.menu = QMenu(tr("&Civic Addressing"), iface.mainWindow())
        self.menu.setIcon(icon("assign"))
        self.entries: dict[str, QAction] = {}
        self.tabs = QTabWidget(
            usesScrollButtons=False
        )  # so the dock is never narrower than its tabs
        self.dock = QgsDockWidget(tr("Civic Addressing"), iface.mainWindow())
        self.dock.setObjectName("CivicAddressingDock")
        self._contents = QWidget()
        self._column = column_in(self._contents, self.tabs, stretched=self.tabs)
        self.dock.setWidget(self._contents)
        # By name, what each feature's `install` made, for the others and for tests to reach.
        self.parts: dict[str, Any] = {}
        self.on_remove: list[Action] = []
        self.office.reading.connect(lambda: self._enable(False))
        for signal in (self.office.opened, self.office.closed):
            signal.connect(lambda: self._enable(True))
        for feature in features:
            self.parts[feature.__name__.rpartition(".")[2]] = feature.install(self)
        self.on_remove.append(UndoActions(iface, self.office).remove)
        self._arrange_entries()
        iface.vectorMenu().addMenu(self.menu)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.office.resume()

    def add_entry(self, name: str, text: str, run: Action, needs_layers: bool = True) -> QAction:
        """Add the menu's entry that `MENU` lists under this name."""
        self.entries[name] = self.office.add_entry(self.menu, text, run, needs_layers)
        return self.entries[name]

    def add_tool(self, text: str, run: Action, name: str, needs_layers: bool = True) -> QAction:
        """Add a menu entry that is on the toolbar too, with the icon of this name."""
        action = self.add_entry(name, text, run, needs_layers)
        action.setIcon(icon(name))
        return action

    def add_above_tabs(self, widget: QWidget) -> None:
        """Put a widget at the top of the dock, where it is seen with every tab."""
        self._column.insertWidget(self._column.indexOf(self.tabs), widget)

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

    def _arrange_entries(self) -> None:
        for names in MENU:
            self.menu.addSeparator()
            for action in (self.entries[name] for name in names):
                self.menu.addAction(action)  # which moves it to the end
                if not action.icon().isNull():
                    self.toolbar.addAction(action)

    def _dialogs(self) -> list[QDialog]:
        found = self.iface.mainWindow().findChildren(QDialog)
        return [dialog for dialog in found if getattr(dialog, "office", None) is self.office]

    def _enable(self, is_enabled: bool) -> None:
        """The tabs and dialogs are disabled while the layers are read, since they are out of date."""
        for widget in (self._contents, *self._dialogs()):
            widget.setEnabled(is_enabled)
