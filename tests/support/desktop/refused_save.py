"""In the real QGIS: its own Save button, for a save that the plugin must refuse."""

import sys
from pathlib import Path

from qgis.core import QgsProject

assert QgsProject.instance().read(sys.argv[1])
gui.wait(lambda: gui.office.is_ready)
workspace = gui.office.workspace
Path(workspace.settings.book + ".saving.part").mkdir()  # so that no journal can be written
layer = workspace.editable_layers()[0]
iface.setActiveLayer(layer)
assert layer.startEditing() and layer.deleteFeature(min(layer.allFeatureIds()))
gui.settle()
iface.messageBar().clearWidgets()
iface.actionSaveActiveLayerEdits().trigger()
gui.settle()
for item in iface.messageBar().items():
    print("message:", item.title(), item.text())
print("edits kept:", layer.isModified())
