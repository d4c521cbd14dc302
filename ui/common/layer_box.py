"""A drop-down list of the project's layers."""

from __future__ import annotations

import re

from qgis.core import Qgis, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox

from ...core.language import tr
from ...core.layers.project.layer_guessing import GUIDE_PROPERTY


class LayerBox(QgsMapLayerComboBox):
    """Offers the layers that pass `filters`, but never the plugin's Numbering layer."""

    def __init__(
        self, filters: Qgis.LayerFilter, *left_out: QgsMapLayer | None, optional: bool = True
    ) -> None:
        super().__init__()
        layers = QgsProject.instance().mapLayers().values()
        self.setFilters(Qgis.LayerFilters(filters))
        self.setExceptedLayerList(
            [layer for layer in layers if layer in left_out or layer.customProperty(GUIDE_PROPERTY)]
        )
        self.setAllowEmptyLayer(optional, tr("None"))

    @property
    def chosen(self) -> QgsVectorLayer | None:
        layer = self.currentLayer()
        return layer if isinstance(layer, QgsVectorLayer) else None

    @property
    def field_names(self) -> list[str]:
        return [] if self.chosen is None else self.chosen.fields().names()

    def choose_by_id(self, layer_id: str) -> None:
        """Choose the layer with this id or, if it is not offered, the first entry."""
        ids = [(layer := self.layer(row)) is not None and layer.id() for row in range(self.count())]
        self.setCurrentIndex(ids.index(layer_id) if layer_id in ids else 0)

    def choose_by_name(self, pattern: str) -> None:
        """Choose the first layer whose name matches, or else none."""
        offered = [layer for layer in map(self.layer, range(self.count())) if layer is not None]
        matching = (layer for layer in offered if re.search(pattern, layer.name(), re.IGNORECASE))
        self.setLayer(next(matching, None))
