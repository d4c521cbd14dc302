"""The picture of docs/guide/naming.md: a petition that is half answered."""

import sys

from opened_urls import OpenedUrls
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt

project, folder = sys.argv[1:]
QgsApplication.userFullName = lambda: "Pat Example"  # in place of this computer's user
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
opened_urls = OpenedUrls()

gui.look_at((1620, -550), 300)
gui.window.parts["road_naming"].open()
gui.press("New case")
gui.click((1680, -545))
case = gui.dialog()
case.tabs.setCurrentWidget(case.names)
for name in ("Pine Ln", "Bobolink Ln", "Otter Ln"):
    gui.key(name, case.names.field.line)
    gui.key(Qt.Key.Key_Return, case.names.field.line)
case.tabs.setCurrentWidget(case.petition)
gui.press("Print the petition")
gui.wait(lambda: opened_urls.opened)
case.petition.table.selectRow(0)
for _ in range(2):
    gui.press("Record for the selected owners")
iface.messageBar().clearWidgets()
gui.shoot(f"{folder}/naming.png")
