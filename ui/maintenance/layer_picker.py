"""Chooses one of the project's other layers."""

from __future__ import annotations

import re

from qgis.core import Qgis, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox

from ...core.language import tr
from ...core.layers.workspace.workspace import Workspace
from ..common.widgets import layer_box


def other_layers(
    workspace: Workspace, filters: Qgis.LayerFilter, likely: str
) -> QgsMapLayerComboBox:
    """Returns a box without the addressing layers, set to one whose name matches `likely`."""
    box = layer_box(filters, *workspace.layers.values())
    box.setAllowEmptyLayer(True, tr("None"))
    offered = [layer for layer in map(box.layer, range(box.count())) if layer is not None]
    box.setLayer(next((x for x in offered if re.search(likely, x.name(), re.IGNORECASE)), None))
    return box


def chosen_layer(box: QgsMapLayerComboBox) -> QgsVectorLayer | None:
    layer = box.currentLayer()
    return layer if isinstance(layer, QgsVectorLayer) else None
