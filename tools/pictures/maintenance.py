"""The pictures of docs/guide/maintenance.md: a permit and a subdivision, each from start to end."""

import subprocess
import sys
from pathlib import Path

from opened_urls import OpenedUrls
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
opened_urls = OpenedUrls()


def shoot(name, widget=None):
    iface.messageBar().clearWidgets()
    gui.shoot(f"{folder}/{name}.png", widget)


def first_page(pdf, name):
    command = ["pdftoppm", "-png", "-singlefile", "-r", "62", pdf, f"{folder}/{name}"]
    subprocess.run(command, check=True)


gui.search("21-03")
permit = gui.dialog()
gui.settle()
x, y = permit.parcel.shape.centroid.coords[0]
gui.look_at((x + 8, y - 8), 55)
gui.settle()
gui.click((x + 8, y - 10))
gui.key("B-114", permit.permit)
permit.applicant.selectAll()
gui.key("Ada Thibodeau", permit.applicant)
QTest.qWait(1500)  # until the parcel has stopped flashing
shoot("permit")
gui.key(Qt.Key.Key_Return, permit.applicant)
first_page(gui.wait(lambda: opened_urls.opened)[-1], "permit-letter")

for name in ("Plat lots", "Plat roads"):
    layer = gui.office.project.mapLayersByName(name)[0]
    gui.office.project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(True)
gui.look_at((420, -350), 230)
gui.choose("Import a plat")
plat = gui.dialog()
gui.key("Larch Hollow", plat.name)
gui.key("Hollow Homes", plat.developer)
shoot("plat", plat)
plat.names.editItem(plat.names.item(1, 0))
gui.key("Bobolink Ln", editor := plat.names.findChild(type(plat.name)))
gui.key(Qt.Key.Key_Return, editor)
QApplication.processEvents()
gui.press("Preview")
gui.settle()
gui.press("Apply")
gui.press("Permits and cases")
gui.press("Subdivisions (1 open)")
gui.press("Release lots…")
gui.press("Release…")
gui.settle()
gui.press("Apply")
gui.dialog().move(8, 145)  # clear of the lots and the Cases tab
gui.look_at((190, -390), 190)
shoot("subdivision")
gui.press("Table and map…")
gui.press("Create")
gui.settle()
first_page(Path(project).with_name("larch-hollow.pdf"), "subdivision-papers")
