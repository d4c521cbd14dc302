"""In the real QGIS: Add Point Feature's form, and Ctrl+Z with another layer selected."""

import sys

from qgis.core import QgsProject
from qgis.gui import QgsAttributeDialog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from civic_addressing.core.model.features import Kind

QgsProject.instance().read(sys.argv[1])
gui.wait(lambda: gui.office.is_ready)
office = gui.office.workspace
sites, roles = office.layer(Kind.SITES), office.roles(Kind.SITES)
house = next(site for site in office.district.sites if site.number == 39)
gui.look_at((house.x, house.y), 300)
iface.setActiveLayer(sites)
sites.startEditing()
iface.actionAddFeature().trigger()
gui.settle()
gui.click((house.x + 200, house.y))
gui.settle()
(window,) = (w for w in QApplication.topLevelWidgets() if w.inherits("QgsAttributeDialog"))
dialog = sip.cast(window, QgsAttributeDialog)
row = dialog.attributeForm().currentFormFeature()
print("proposed:", row[roles["number"]], row[roles["name"]])
dialog.attributeForm().changeAttribute(roles["number"], 81)
dialog.accept()
gui.settle()
added = next(site for site in office.district.sites if site.fid < 0)
print("added:", added.address, added.side, added.confidence)

iface.setActiveLayer(office.layer(Kind.ROADS))
iface.mainWindow().activateWindow()
gui.wait(iface.mainWindow().isActiveWindow, 10)
QTest.keyClick(gui.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
gui.settle()
print("undone:", not sites.isModified())
