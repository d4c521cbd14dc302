"""The pictures of docs/guide/maintenance.md: a permit and a subdivision, each from start to end."""

import subprocess
import sys
from pathlib import Path

from onlookers import Desktop, search
from qgis.gui import QgsLocatorWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QWidget

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
desktop = Desktop()


def shoot(name, widget=None):
    iface.messageBar().clearWidgets()
    hands.shoot(f"{folder}/{name}.png", widget)


def first_page(pdf, name):
    command = ["pdftoppm", "-png", "-singlefile", "-r", "62", pdf, f"{folder}/{name}"]
    subprocess.run(command, check=True)


widgets = iface.mainWindow().findChildren(QWidget)
(bar,) = (w for w in widgets if w.metaObject().className() == "QgsLocatorWidget")
search(hands, sip.cast(bar, QgsLocatorWidget), "parcel 21-03")
permit = hands.dialog()
hands.settle()
x, y = permit.parcel.shape.centroid.coords[0]
hands.click((x + 8, y - 5))
hands.key("B-114", permit.permit)
permit.applicant.selectAll()
hands.key("Ada Thibodeau", permit.applicant)
shoot("permit")
hands.key(Qt.Key.Key_Return, permit.applicant)
first_page(hands.wait(lambda: desktop.opened)[-1], "permit-letter")

for name in ("Plat lots", "Plat roads"):
    layer = hands.office.project.mapLayersByName(name)[0]
    hands.office.project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(True)
hands.look_at((420, -350), 230)
hands.choose("Import a plat")
plat = hands.dialog()
hands.key("Larch Hollow", plat.name)
hands.key("Hollow Homes", plat.developer)
shoot("plat", plat)
plat.names.editItem(plat.names.item(1, 0))
hands.key("Bobolink Ln", editor := plat.names.findChild(type(plat.name)))
hands.key(Qt.Key.Key_Return, editor)
QApplication.processEvents()
hands.press("Preview")
hands.settle()
hands.press("Apply")
hands.choose("Subdivisions")
hands.press("Release…")
hands.settle()
hands.press("Apply")
shoot("subdivision")
hands.press("Table and map…")
hands.press("Make")
hands.settle()
first_page(Path(project).with_name("larch-hollow.pdf"), "subdivision-papers")
