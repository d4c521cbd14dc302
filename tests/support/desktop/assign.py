"""In the real QGIS: from two loaded layers to a saved address, and again after a reload."""

import sys

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

for path in sys.argv[1:]:
    iface.addVectorLayer(path, "", "ogr")
hands.settle()
hands.press("Assign")
hands.wait(lambda: "agree" in hands.dialog().learned.text())
print(hands.dialog().learned.text())
hands.press("Use these layers")
hands.wait(lambda: hands.office.is_ready)
hands.look_at((400, 0), 300)
hands.settle()
hands.click((400, 30))
hands.press("Save")

main = iface.mainWindow()
qgis.utils.unloadPlugin("civic_addressing")
left = main.findChildren(QDockWidget, "CivicAddressingDock")
left += main.findChildren(QToolBar, "CivicAddressingToolbar")
kept = [module for name, module in sys.modules.items() if name.startswith("civic_addressing")]
left += [module for module in kept if any(map(callable, vars(module).values()))]
print("left behind:", left, QgsApplication.processingRegistry().providerById("civic"))

qgis.utils.loadPlugin("civic_addressing")
qgis.utils.startPlugin("civic_addressing")
hands = type(hands)(iface, qgis.utils.plugins["civic_addressing"].window)
hands.settle()
hands.press("Assign")
hands.wait(lambda: hands.office.is_ready)
hands.settle()
hands.click((440, -30))
hands.press("Save")
