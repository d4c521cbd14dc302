"""Chooses one of the project's other layers."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMapLayerComboBox

from ...core.language import tr
from ...core.layers.guessing import GUIDE_PROPERTY
from ..office import Office


def other_layers(office: Office, filters: Any, likely: str) -> QgsMapLayerComboBox:
    """It leaves out those set up for addressing, and begins on one whose name matches `likely`."""
    box, every = QgsMapLayerComboBox(), office.project.mapLayers().values()
    box.setFilters(Qgis.LayerFilters(filters))
    guides = [layer for layer in every if layer.customProperty(GUIDE_PROPERTY)]
    box.setExceptedLayerList([*office.workspace.layers.values(), *guides])
    box.setAllowEmptyLayer(True, tr("None"))
    offered = [layer for layer in map(box.layer, range(box.count())) if layer is not None]
    box.setLayer(next((x for x in offered if re.search(likely, x.name(), re.IGNORECASE)), None))
    return box
