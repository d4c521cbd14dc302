"""Opens and uses every control of the plugin, and removes or changes its layers meanwhile."""

from functools import partial

import shapely
from gui_driver import entries_of
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
)

from civic_addressing.core.model.features import Kind


def sample_positions(gui):
    """Three (x, y): at a house, on its road, and on empty ground."""
    district = gui.office.district
    site = next(s for s in district.sites if s.number and abs(s.x) + abs(s.y) < 400)
    segment = district.segments[district.network.index.near(shapely.Point(site.x, site.y), 99)[0]]
    return [
        (site.x, site.y),
        segment.shape.interpolate(0.4, normalized=True).coords[0],
        (site.x, site.y + 25),
    ]


def commands(gui):
    """Every entry of every menu, every tile, then every button of the dock, as (label, trigger)."""
    window, menus = gui.window, [gui.window.menu]
    for xy in sample_positions(gui):
        menus.append(gui.right_click_menu(xy))
    entries = [entry for menu in menus for entry in entries_of(menu) if entry.text()]
    found = [(entry.text(), entry.trigger) for entry in entries]
    tiles = window.parts["gallery"]
    found += [(tile.title, partial(gui.office.when_ready, tile.run)) for tile in tiles]
    for button in window.dock.findChildren(QAbstractButton):
        if menu := getattr(button, "menu", lambda: None)():
            found += [(entry.text(), entry.trigger) for entry in entries_of(menu) if entry.text()]
        elif _is_plain(button) and not button.isHidden():
            found.append((button.text(), button.click))
    return found


def open_everything(gui):
    """Returns the label of an entry for each kind of map tool, since only one can stay active."""
    tools, road = {}, sample_positions(gui)[1]
    for label, trigger in commands(gui):
        before = gui.canvas.mapTool()
        trigger()
        if (tool := gui.canvas.mapTool()) not in (None, before):
            tools.setdefault(type(tool), label)
            gui.click(road)  # which may open a dialog of its own
    return list(tools.values())


def activate_tool(gui, label):
    """Triggers the command with this label, and moves the mouse over a road."""
    next(trigger for text, trigger in commands(gui) if text == label)()
    gui.move(sample_positions(gui)[1])


def accept_dialogs(gui):
    """Press every dialog's default button, which starts its task if it has one."""
    for dialog in gui.dialogs():
        if not sip.isdeleted(dialog) and hasattr(dialog, "accept_button"):
            dialog.accept_button.click()


def use_every_widget(gui):
    """Clicks, types in or changes every widget that is still visible and enabled."""
    view = gui.canvas.viewport()
    gui.mouse(view.rect().center())
    gui.key(Qt.Key.Key_Return)
    shown = [d for d in gui.iface.mainWindow().findChildren(QDialog) if d.isVisible()]
    for parent in (*shown, gui.window.dock):
        for kind, use in _USES.items():
            for widget in parent.findChildren(kind) if _is_there(parent) else ():
                if _is_there(parent) and _is_usable(widget):
                    use(widget)


def _is_usable(widget):
    return not sip.isdeleted(widget) and widget.isEnabled() and not widget.isHidden()


def _is_there(widget):
    return not sip.isdeleted(widget) and widget.isVisible()


def settle_and_delete(gui):
    """Waits for tasks and drawing, then deletes the widgets that are due for deletion."""
    gui.settle()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def remove_the_addresses(gui):
    gui.office.project.removeMapLayer(gui.office.workspace.layer(Kind.SITES))


def remove_the_backdrop(gui):
    """Removes every layer that the plugin's settings do not name."""
    project, own = gui.office.project, gui.office.workspace.settings.layers.values()
    project.removeMapLayers([layer for layer in project.mapLayers() if layer not in own])


def change_the_project(gui):
    """Opens the project's file again, which replaces every layer."""
    gui.office.project.read(gui.office.project.fileName())


def change_the_crs(gui):
    """The layers are then read again, and there is no district for a while."""
    gui.office.workspace.layer(Kind.ROADS).setCrs(QgsCoordinateReferenceSystem("EPSG:32619"))


def _is_plain(button):
    """Whether a button is safe to press: it closes nothing, and opens no menu or file dialog."""
    has_menu = getattr(button, "menu", lambda: None)()
    return not has_menu and button.text().replace("&", "") not in _NOT_PLAIN


_NOT_PLAIN = {"", "…", "Cancel", "Close", "Help", "Attach a document…", "Save a copy…"}
_USES = {
    QComboBox: lambda box: box.setCurrentIndex(box.count() - 1),
    QLineEdit: lambda box: box.isReadOnly() or box.insert("1"),
    QAbstractItemView: lambda view: view.model() and view.setCurrentIndex(view.model().index(0, 0)),
    QAbstractButton: lambda button: _is_plain(button) and button.click(),
}
