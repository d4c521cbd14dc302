"""Runs inside the demo's QGIS, and presses Assign."""

from qgis.utils import iface, plugins

iface.mainWindow().showMaximized()
plugins["civic_addressing"].window.parts["assign"].action().trigger()
