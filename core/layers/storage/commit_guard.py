"""Stops a save that QGIS has begun, with every edit kept."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerEditBuffer,
    QgsVectorLayerUndoCommand,
    QgsVectorLayerUndoCommandAddFeature,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker, QTimer

from ...errors import not_none
from ..writing.undo import move_undo_stack

# The layer, its edits, the command that adds the feature, and the index of its undo stack.
_Blocked = tuple[QgsVectorLayer, QgsVectorLayerEditBuffer, QgsVectorLayerUndoCommand, int]


class CommitGuard:
    """Makes a commit fail, since `setAllowCommit` is closed to Python.

    QGIS writes nothing if a new feature has the wrong kind of geometry. So one is added, outside
    the undo stack, and taken out again.
    """

    def __init__(self) -> None:
        self._blocked: _Blocked | None = None

    @property
    def is_in_force(self) -> bool:
        return self._blocked is not None

    def block(self, layer: QgsVectorLayer) -> None:
        """Make the layer's commit fail. Call this from `beforeCommitChanges`."""
        is_point = layer.geometryType() == Qgis.GeometryType.Point
        feature = QgsFeature(layer.fields())
        wkt = "LINESTRING(0 0, 1 1)" if is_point else "POINT(0 0)"
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        edits = not_none(layer.editBuffer())
        command = QgsVectorLayerUndoCommandAddFeature(edits, feature)
        self._blocked = layer, edits, command, layer.undoStack().index()
        if not layer.dataProvider().doesStrictFeatureTypeCheck():
            # A shapefile of lines fails only when it comes to the new features.
            move_undo_stack(layer, 0)
        with QSignalBlocker(edits):
            command.redo()
        QTimer.singleShot(0, self.release)

    def release(self) -> None:
        if self._blocked is not None:
            layer, edits, command, index = self._blocked
            if not sip.isdeleted(edits):
                with QSignalBlocker(edits):
                    command.undo()
                move_undo_stack(layer, index)
            self._blocked = None
