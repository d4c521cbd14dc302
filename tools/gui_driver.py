"""Works the plugin as a person does, with real mouse and key events. For tests and pictures."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

import shapely
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent, QPainter
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAction,
    QApplication,
    QDialog,
    QDockWidget,
    QMenu,
    QToolBar,
)

LEFT_BUTTON, NO_KEYS = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class GuiDriver:
    """Clicks, types and waits in the plugin. Positions are (x, y) on the district's plane."""

    def __init__(self, iface: Any, window: Any) -> None:
        self.iface, self.window, self.office = iface, window, window.office
        self.canvas = iface.mapCanvas()

    def wait(self, until: Callable[[], Any], seconds: float = 120) -> Any:
        """Processes events until `until()` is true, and returns that value."""
        deadline = time.monotonic() + seconds
        while not (result := until()):
            if time.monotonic() > deadline:
                raise TimeoutError("The window never reached the state that was waited for.")
            QApplication.processEvents()
            time.sleep(0.005)
        return result

    def settle(self) -> None:
        """Waits until every task has finished and the map is drawn."""
        for _ in range(2):
            QTest.qWait(20)
            self.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
            self.wait(lambda: not self.canvas.isDrawing())

    def sync(self) -> None:
        """Takes in edits made by QGIS's own tools, as the event loop does between two gestures."""
        if self.office.is_ready:
            self.office.workspace.sync()

    def look_at(self, xy: Any, radius: float = 150) -> None:
        """Zooms the map to `radius` metres around a position."""
        self.office.map.zoom_to(shapely.Point(xy), radius)

    def pixel(self, xy: Any) -> QPoint:
        point = self.canvas.getCoordinateTransform().transform(self.office.map.projector.point(xy))
        return QPoint(round(point.x()), round(point.y()))

    def move(self, xy: Any) -> None:
        """Moves the mouse to a position on the map."""
        self.sync()
        at = QPointF(self.pixel(xy))
        none = Qt.MouseButton.NoButton
        QApplication.sendEvent(
            self.canvas.viewport(), QMouseEvent(QEvent.Type.MouseMove, at, at, none, none, NO_KEYS)
        )

    def click(self, xy: Any, mouse: Any = LEFT_BUTTON, keys: Any = NO_KEYS) -> None:
        self.move(xy)
        QTest.mouseClick(self.canvas.viewport(), mouse, keys, self.pixel(xy))

    def mouse(self, pixel: QPoint) -> None:
        """Clicks a pixel of the map. Unlike `click`, it works with no layers open."""
        QTest.mouseClick(self.canvas.viewport(), LEFT_BUTTON, NO_KEYS, pixel)

    def key(self, key: Any, widget: Any = None) -> None:
        """Presses a Qt.Key or types text, in `widget` or else on the map."""
        self.sync()
        target = self.canvas if widget is None else widget
        (QTest.keyClicks if isinstance(key, str) else QTest.keyClick)(target, key)

    def press(self, text: str, parent: Any = None) -> None:
        """Click the button with this text, in `parent` or else in the top dialog or the dock."""
        self.sync()
        parents = (
            [parent]
            if parent is not None
            else [*self.dialogs()[-1:], self.window.dock, self.window.toolbar]
        )
        buttons = [
            b for each in parents for b in each.findChildren(QAbstractButton) if b.isVisibleTo(each)
        ]
        found = [button for button in buttons if _plain(button.text()) == text]
        if not found:
            raise LookupError(f"No button {text!r} among {[button.text() for button in buttons]}")
        QTest.mouseClick(found[0], LEFT_BUTTON)

    def choose(self, text: str, at: Any = None) -> None:
        """Pick the entry that begins with `text`: in the menu or on the card of a place, or else in the plugin's
        menu, the Roads tab's or a gallery."""
        self.sync()
        entries = entries_of(self.window.menu if at is None else self.right_click_menu(at))
        if at is None:
            entries += entries_of(self.window.parts["roads"].more_menu)
        if found := [entry for entry in entries if _plain(entry.text()).startswith(text)]:
            found[0].trigger()
        elif not (self._choose_tile(text) if at is None else self._choose_on_card(text, at)):
            raise LookupError(f"No entry {text!r} among {[entry.text() for entry in entries]}")

    def right_click_menu(self, at: Any) -> Any:
        """The plugin's entries in the menu of a right click at a position."""
        menu = QMenu(self.canvas)
        self.window.parts["cards"].fill_menu(menu, tuple(at))
        return menu

    def open_card(self, at: Any) -> Any:
        """Opens the card of the address or the road at a position, and returns it."""
        self.sync()
        cards = self.window.parts["cards"]
        if not cards.show_at(tuple(at)):
            raise LookupError(f"There is no address or road at {at}.")
        return cards.address if cards.subject.site else cards.road

    def _choose_on_card(self, text: str, at: Any) -> bool:
        card = self.open_card(at)
        buttons = [b for b in card.findChildren(QAbstractButton) if b.isVisibleTo(card)]
        for each in (*buttons, *card.more_menu.actions()):
            if _plain(each.text()).startswith(text):
                each.trigger() if isinstance(each, QAction) else each.click()
                return True
        return False

    def _choose_tile(self, title: str) -> bool:
        tile = next((t for t in self.window.parts["gallery"] if t.title.startswith(title)), None)
        if tile:
            name = "import" if tile.group.name in ("IMPORTS", "COMPARISONS") else "export"
            self.window.entries[name].trigger()
            (gallery,) = self.wait(lambda: [d for d in self.dialogs() if hasattr(d, "tiles")], 60)
            gallery.search.setText(tile.title)
            QTest.mouseClick(next(b for b in gallery.tiles if b.tile is tile), LEFT_BUTTON)
        return tile is not None

    def open_settings(self, page: str) -> Any:
        """Opens Settings, and returns the page with this title."""
        self.choose("Settings")
        self.dialog().pages.show_page(page)
        return self.dialog().pages.current

    def suggestions(self, text: str) -> list[Any]:
        """Type in the search box, and return its results."""
        box = self.window.parts["search"]
        self.sync()
        self.window.dock.setUserVisible(True)
        box.clear()
        box.setFocus()
        box.insert(text)
        self.wait(box.list.isVisible, 60)
        self.settle()
        return box.results

    def search(self, text: str) -> None:
        """Type in the search box, and take its first result."""
        self.suggestions(text)
        self.key(Qt.Key.Key_Return, self.window.parts["search"])
        self.settle()

    def dialogs(self) -> list[Any]:
        """The plugin's open dialogs, oldest first."""
        found = self.iface.mainWindow().findChildren(QDialog)
        return [d for d in found if d.isVisible() and getattr(d, "office", None) is self.office]

    def dialog(self) -> Any:
        """The plugin's newest dialog, once there is one."""
        return self.wait(self.dialogs, 60)[-1]

    def apply_preview(self) -> tuple[str, list[tuple[str, str]]]:
        """Waits for one, and presses Apply. Returns its notes, and its rows as (old, new)."""
        dialog = self.wait(lambda: [d for d in self.dialogs() if hasattr(d, "plan")])[-1]
        shown = dialog.notes.text(), [row[:2] for row in dialog.table.rows]
        self.press("Apply", dialog)
        self.wait(lambda: dialog not in self.dialogs())  # changed ticks are checked in a task
        self.sync()
        return shown

    def undo(self) -> None:
        """Chooses Edit > Undo."""
        self._trigger("mActionUndo")

    def redo(self) -> None:
        self._trigger("mActionRedo")

    def _trigger(self, name: str) -> None:
        self.iface.mainWindow().findChild(QAction, name).trigger()
        self.sync()

    def tidy_window(self) -> None:
        """Sizes QGIS for a small screen, and hides the panels and toolbars that are not needed."""
        main = self.iface.mainWindow()
        for dock in main.findChildren(QDockWidget):
            dock.setVisible(dock.objectName() == "Layers")
        for bar in main.findChildren(QToolBar):
            if bar.parent() is main:
                bar.setVisible(
                    bar.objectName()
                    in (
                        "mFileToolBar",
                        "mMapNavToolBar",
                        "mDigitizeToolBar",
                        "CivicAddressingToolbar",
                    )
                )
        main.setGeometry(0, 0, 1366, 768)
        self.settle()

    def shoot(self, path: Any, widget: Any = None) -> None:
        """Saves a picture of one widget, or of the window with its dialogs and menus."""
        QTest.qWait(300)
        self.settle()
        main = self.iface.mainWindow()
        picture = (main if widget is None else widget).grab()
        if widget is None:
            painter = QPainter(picture)
            for top in QApplication.topLevelWidgets():
                if top.isVisible() and isinstance(top, QDialog | QMenu):
                    corner = main.mapFromGlobal(top.geometry().topLeft())
                    painter.drawPixmap(corner, top.grab())
                    painter.drawRect(top.rect().translated(corner))
            painter.end()
        picture.save(str(path))


def _plain(text: str) -> str:
    return text.replace("&", "")


def entries_of(menu: QMenu) -> list[Any]:
    """Every action of a menu and of its submenus."""
    return [
        e
        for action in menu.actions()
        for e in (entries_of(action.menu()) if action.menu() else [action])
    ]
