"""In the real QGIS: from two loaded layers to a saved address, and again after a reload."""

import sys

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

for path in sys.argv[1:]:
    iface.addVectorLayer(path, "", "ogr")
gui.settle()
gui.press("Assign")
gui.wait(lambda: "agree" in gui.dialog().learned.text())
print(gui.dialog().learned.text())
gui.press("Use these layers")
gui.wait(lambda: gui.office.is_ready)
gui.look_at((400, 0), 300)
gui.settle()
gui.click((400, 30))
gui.press("Save")

main = iface.mainWindow()
qgis.utils.unloadPlugin("civic_addressing")
left = main.findChildren(QDockWidget, "CivicAddressingDock")
left += main.findChildren(QToolBar, "CivicAddressingToolbar")
kept = [module for name, module in sys.modules.items() if name.startswith("civic_addressing")]
left += [module for module in kept if any(map(callable, vars(module).values()))]
print("left behind:", left, QgsApplication.processingRegistry().providerById("civic"))

qgis.utils.loadPlugin("civic_addressing")
qgis.utils.startPlugin("civic_addressing")
gui = type(gui)(iface, qgis.utils.plugins["civic_addressing"].window)
gui.settle()
gui.press("Assign")
gui.wait(lambda: gui.office.is_ready)
gui.settle()
gui.click((440, -30))
gui.press("Save")
