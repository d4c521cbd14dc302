"""Follows docs/guide/tutorial.md, asserts what it says, and takes its pictures."""

import sys
from pathlib import Path

from onlookers import search
from osgeo import ogr
from qgis.gui import QgsLocatorWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel, QWidget

BETWEEN_38_AND_50, ORANGE_POINT = (712, 345), (713, 214)

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
hands.press("Assign", hands.window.toolbar)
widgets = iface.mainWindow().findChildren(QWidget)
(bar,) = (w for w in widgets if w.metaObject().className() == "QgsLocatorWidget")
locator = sip.cast(bar, QgsLocatorWidget)


def expect(text, window=hands.window.dock):
    """Waits until a label or a button in `window` shows the text."""
    hands.wait(
        lambda: any(
            text in widget.text()
            for widget in window.findChildren((QLabel, QAbstractButton))
            if widget.isVisible()
        ),
        10,
    )


def type_in(*keys):
    for key in keys:
        hands.settle()
        hands.key(key, QApplication.focusWidget())


def shoot(name):
    iface.messageBar().clearWidgets()
    hands.shoot(f"{folder}/{name}.png")


# 1. Add an address
search(hands, locator, "38 Pine")
hands.settle()
hands.move(BETWEEN_38_AND_50)
expect("between 38 and 50")
shoot("first-address")
count = len(hands.office.district.sites)
hands.click(BETWEEN_38_AND_50)
expect("Wrote 44 Pine Rd")
QTest.keyClick(hands.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
hands.wait(lambda: len(hands.office.district.sites) == count, 10)

# 2. Try a wrong number
hands.click(BETWEEN_38_AND_50, keys=Qt.KeyboardModifier.ShiftModifier)
type_in("38")
expect("38 Pine Rd is already in use")
type_in(Qt.Key.Key_Escape, Qt.Key.Key_Escape)
hands.click(BETWEEN_38_AND_50)
expect("Wrote 44 Pine Rd")

# 3. Number an existing point
hands.click(ORANGE_POINT)
expect("Wrote 24 Pine Rd")
hands.press("Save")

# 4. Fix a mistake
hands.press("Review", hands.window.toolbar)
expect("Errors\n6")
type_in(Qt.Key.Key_N)
expect("117 Lakeshore Rd comes after 179.")
shoot("review")
type_in(Qt.Key.Key_F)
assert hands.apply_preview()[1] == [("117 Lakeshore Rd", "205 Lakeshore Rd")]
expect("Errors\n5")

# 5. Rename a road
hands.press("Roads", hands.window.toolbar)
type_in("Robin", Qt.Key.Key_Return)
hands.press("Rename…")
name = hands.dialog().field.line
hands.key("Pine Ct", name)
expect("Pine Ct has the same name as Pine Rd in Alder", hands.dialog())
name.selectAll()
hands.key("Wren Ct", name)
hands.press("Preview")
shoot("rename")
assert hands.apply_preview()[0].startswith("Segments: 2. Addresses: 9.")
hands.window.tabs.setCurrentIndex(0)
hands.press("Save")
search(hands, locator, "was 12 Robin")
(house,) = (site for site in hands.office.district.sites if site.address == "12 Wren Ct")
hands.settle()
assert (hands.pixel((house.x, house.y)) - hands.canvas.rect().center()).manhattanLength() < 10

# 6. Make the street guide
hands.choose("MSAG")
hands.press("Export")
expect("Left out: 1", hands.dialog())
hands.press("Go ahead")
hands.settle()
workbook = ogr.Open(str(Path(project).with_name("msag.xlsx")))
rows = [(row["street"], row["low"], row["high"]) for row in workbook.GetLayer(0)]
assert len(rows) == 37
assert ("WREN CT", 1, 56) in rows
assert not any(street == "HERON WAY" for street, _, _ in rows)
