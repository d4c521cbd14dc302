"""Follows docs/guide/tutorial.md, asserts what it says, and takes its pictures."""

import sys
from pathlib import Path

from osgeo import ogr
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel, QTabBar

BETWEEN_38_AND_50, ORANGE_POINT = (712, 345), (713, 214)

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
iface.mainWindow().activateWindow()  # for the keys: the virtual screen has no window manager
gui.wait(QApplication.activeWindow, 10)
gui.press("Assign", gui.window.toolbar)


def expect(text, window=gui.window.dock):
    """Waits until a label or a button in `window` shows the text."""

    def shown():
        return [w.text() for w in window.findChildren((QLabel, QAbstractButton)) if w.isVisible()]

    try:
        gui.wait(lambda: any(text in each for each in shown()), 10)
    except TimeoutError:
        raise AssertionError(f"{text!r} is not among {shown()}") from None


def open_tab(title):
    for bar in gui.window.dock.findChildren(QTabBar):
        for index in range(bar.count()):
            if bar.tabText(index) == title:
                QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(index).center())


def type_in(*keys):
    for key in keys:
        gui.settle()
        gui.key(key, QApplication.focusWidget())


def shoot(name):
    QTest.qWait(1500)  # until a search's result has stopped flashing
    iface.messageBar().clearWidgets()
    gui.shoot(f"{folder}/{name}.png")


# 1. Add an address
gui.search("38 Pine")
expect("38 Pine Rd")
open_tab("Assign")
gui.move(BETWEEN_38_AND_50)
expect("between 38 and 50")
shoot("first-address")
count = len(gui.office.district.sites)
gui.click(BETWEEN_38_AND_50)
expect("Added 44 Pine Rd")
QTest.keyClick(gui.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
gui.wait(lambda: len(gui.office.district.sites) == count, 10)

# 2. Try a wrong number
gui.click(BETWEEN_38_AND_50, keys=Qt.KeyboardModifier.ShiftModifier)
type_in("38")
expect("38 Pine Rd is already in use")
type_in(Qt.Key.Key_Escape, Qt.Key.Key_Escape)
gui.click(BETWEEN_38_AND_50)
expect("Added 44 Pine Rd")

# 3. Number an existing point
gui.click(ORANGE_POINT)
expect("Added 24 Pine Rd")
gui.press("Save")

# 4. Fix a mistake
gui.press("Review", gui.window.toolbar)
expect("Errors\n6")
type_in(Qt.Key.Key_N)
expect("115 Lakeshore Rd is out of order: it comes after 179.")
shoot("review")
type_in(Qt.Key.Key_F)
expect("4. Put Lakeshore Rd in order", gui.dialog())
gui.dialog().choices[-1].click()
assert gui.apply_preview()[1] == [("115 Lakeshore Rd", "207 Lakeshore Rd")]
expect("Errors\n5")

# 5. Rename a road
gui.search("Robin")
expect("Robin Ct")
gui.press("Rename…")
name = gui.dialog().field.line
gui.key("Pine Ct", name)
expect("Pine Ct has the same name as Pine Rd in Alder", gui.dialog())
name.selectAll()
gui.key("Wren Ct", name)
gui.press("Preview")
shoot("rename")
assert gui.apply_preview()[0].startswith("Segments: 2. Addresses: 9.")
gui.press("Save")
gui.search("12 Robin")
(house,) = (site for site in gui.office.district.sites if site.address == "12 Wren Ct")
gui.settle()
assert (gui.pixel((house.x, house.y)) - gui.canvas.rect().center()).manhattanLength() < 10

# 6. Make the street guide
gui.choose("MSAG")
gui.press("Export")
expect("Left out: 1", gui.dialog())
gui.press("Continue anyway")
gui.settle()
workbook = ogr.Open(str(Path(project).with_name("msag.xlsx")))
rows = [(row["street"], row["low"], row["high"]) for row in workbook.GetLayer(0)]
assert len(rows) == 37
assert ("WREN CT", 1, 56) in rows
assert not any(street == "HERON WAY" for street, _, _ in rows)
