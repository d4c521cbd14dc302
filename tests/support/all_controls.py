"""Opens everything that the plugin offers, and takes its layers away meanwhile."""

import shapely
from hands import entries_of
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
    QMenu,
)

from civic_addressing.core.model.features import Kind


def places(hands):
    """A house, a road, and bare ground."""
    district = hands.office.district
    site = next(s for s in district.sites if s.number and abs(s.x) + abs(s.y) < 400)
    segment = district.segments[district.network.index.near(shapely.Point(site.x, site.y), 99)[0]]
    return [
        (site.x, site.y),
        segment.shape.interpolate(0.4, normalized=True).coords[0],
        (site.x, site.y + 25),
    ]


def offers(hands):
    """Every entry of every menu, then every button of the dock, as (label, trigger)."""
    window, menus = hands.window, [hands.window.menu]
    for xy in places(hands):
        menus.append(QMenu(hands.iface.mainWindow()))
        window.fill_menu(menus[-1], window.clicked_at(xy))
    entries = [entry for menu in menus for entry in entries_of(menu) if entry.text()]
    found = [(entry.text(), entry.trigger) for entry in entries]
    for button in window.dock.findChildren(QAbstractButton):
        if menu := getattr(button, "menu", lambda: None)():
            found += [(entry.text(), entry.trigger) for entry in entries_of(menu) if entry.text()]
        elif _is_plain(button) and not button.isHidden():
            found.append((button.text(), button.click))
    return found


def open_everything(hands):
    """Returns the label of an entry for each kind of map tool, since only one can stay active."""
    tools, road = {}, places(hands)[1]
    for label, trigger in offers(hands):
        before = hands.canvas.mapTool()
        trigger()
        if (tool := hands.canvas.mapTool()) not in (None, before):
            tools.setdefault(type(tool), label)
            hands.click(road)  # which may open a dialog of its own
    return list(tools.values())


def take_up(hands, label):
    next(trigger for text, trigger in offers(hands) if text == label)()
    hands.move(places(hands)[1])


def go_ahead(hands):
    """Press every dialog's default button, which starts its task if it has one."""
    for dialog in hands.dialogs():
        if not sip.isdeleted(dialog) and hasattr(dialog, "accept_button"):
            dialog.accept_button.click()


def poke(hands):
    """Use whatever is left, as someone would who has not noticed."""
    view = hands.canvas.viewport()
    hands.mouse(view.rect().center())
    hands.key(Qt.Key.Key_Return)
    shown = [d for d in hands.iface.mainWindow().findChildren(QDialog) if d.isVisible()]
    for parent in (*shown, hands.window.dock):
        for kind, use in _USES.items():
            for widget in parent.findChildren(kind) if _is_there(parent) else ():
                if _is_there(parent) and _is_usable(widget):
                    use(widget)


def _is_usable(widget):
    return not sip.isdeleted(widget) and widget.isEnabled() and not widget.isHidden()


def _is_there(widget):
    return not sip.isdeleted(widget) and widget.isVisible()


def drain(hands):
    hands.settle()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def remove_the_addresses(hands):
    hands.office.project.removeMapLayer(hands.office.workspace.layer(Kind.SITES))


def remove_the_backdrop(hands):
    project, own = hands.office.project, hands.office.workspace.settings.layers.values()
    project.removeMapLayers([layer for layer in project.mapLayers() if layer not in own])


def change_the_project(hands):
    hands.office.project.read(hands.office.project.fileName())


def change_the_crs(hands):
    """The layers are then read again, and there is no district for a while."""
    hands.office.workspace.layer(Kind.ROADS).setCrs(QgsCoordinateReferenceSystem("EPSG:32619"))


def _is_plain(button):
    """Neither a way out, nor one that waits in a menu or in QGIS's own file dialog."""
    has_menu = getattr(button, "menu", lambda: None)()
    return not has_menu and button.text().replace("&", "") not in ("", "…", "Cancel", "Close")


_USES = {
    QComboBox: lambda box: box.setCurrentIndex(box.count() - 1),
    QLineEdit: lambda box: box.isReadOnly() or box.insert("1"),
    QAbstractItemView: lambda view: view.model() and view.setCurrentIndex(view.model().index(0, 0)),
    QAbstractButton: lambda button: _is_plain(button) and button.click(),
}
