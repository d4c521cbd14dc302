"""Runs inside the demo's QGIS, and presses Assign."""

from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, plugins

iface.mainWindow().findChild(QDockWidget, "Browser").hide()  # it leaves the layers little room
iface.mainWindow().showMaximized()
plugins["civic_addressing"].window.parts["assign"].action().trigger()
