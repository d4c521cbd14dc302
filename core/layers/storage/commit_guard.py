"""Stops a save that QGIS has begun, with every edit kept."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerUndoCommandAddFeature,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker, QTimer

from ..writing.undo import wind_to


class Veto:
    """`setAllowCommit` is closed to Python. But QGIS writes nothing if a new feature has the
    wrong kind of geometry, so one is slipped in, outside the undo stack, and taken out again.
    """

    def __init__(self) -> None:
        self._imposed: tuple[QgsVectorLayer, Any, Any, int] | None = None

    @property
    def is_in_force(self) -> bool:
        return self._imposed is not None

    def impose(self, layer: QgsVectorLayer) -> None:
        """Call from `beforeCommitChanges`."""
        is_point = layer.geometryType() == Qgis.GeometryType.Point
        misfit = QgsFeature(layer.fields())
        misfit.setGeometry(
            QgsGeometry.fromWkt("LINESTRING(0 0, 1 1)" if is_point else "POINT(0 0)")
        )
        command = QgsVectorLayerUndoCommandAddFeature(layer.editBuffer(), misfit)
        self._imposed = layer, layer.editBuffer(), command, layer.undoStack().index()
        if not layer.dataProvider().doesStrictFeatureTypeCheck():
            wind_to(layer, 0)  # a shapefile of lines fails only when it comes to the new features
        with QSignalBlocker(layer.editBuffer()):
            command.redo()
        QTimer.singleShot(0, self.lift)

    def lift(self) -> None:
        if self._imposed is not None:
            layer, edits, command, index = self._imposed
            if not sip.isdeleted(edits):
                with QSignalBlocker(edits):
                    command.undo()
                wind_to(layer, index)
            self._imposed = None
