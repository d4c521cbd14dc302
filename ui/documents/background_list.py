"""The project's layers, to tick those that go behind a map."""

from __future__ import annotations

from qgis.core import Qgis, QgsIconUtils, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ...core.language import tr
from ...core.layers.project.layer_guessing import GUIDE_PROPERTY
from ...core.model.features import Kind
from ..common.office import Office

_ROWS_SHOWN = 5


class BackgroundList(QListWidget):
    """Lists the layers in drawing order, except those that the map draws in its own way.

    At first, those that are switched on in the Layers panel are ticked, unless they are points,
    which would be taken for addresses.
    """

    def __init__(self, office: Office, parcels: QgsMapLayer | None) -> None:
        super().__init__()
        root = office.project.layerTreeRoot()
        own = [layer for kind, layer in office.workspace.layers.items() if kind is not Kind.ZONES]
        for layer in root.layerOrder():
            if layer in own or layer.customProperty(GUIDE_PROPERTY) or not layer.isValid():
                continue
            is_points = (
                isinstance(layer, QgsVectorLayer)
                and layer.geometryType() == Qgis.GeometryType.Point
            )
            node = root.findLayer(layer)
            is_ticked = node and node.isVisible() and not is_points and layer is not parcels
            item = QListWidgetItem(QgsIconUtils.iconForLayer(layer), layer.name(), self)
            item.setData(Qt.ItemDataRole.UserRole, layer.id())
            item.setCheckState(Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked)
        if not self.count():
            hint = tr("Add imagery, water or other layers to the project, to choose them here.")
            QListWidgetItem(hint, self).setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.setToolTip(tr("Each is drawn in its own style, but paler and without its labels."))
        rows = min(self.count(), _ROWS_SHOWN + 0.5)
        self.setFixedHeight(round(rows * self.sizeHintForRow(0)) + 4 * self.frameWidth())
