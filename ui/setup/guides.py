"""Keeps the Numbering layer (origins, arrows and ticks) drawn for whatever is in view."""

from __future__ import annotations

import time
from functools import partial
from typing import cast

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsLayerTreeGroup, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from ...core.errors import AddressingError
from ...core.layers.project.layer_guessing import GUIDE_PROPERTY
from ...core.layers.projection import Projector
from ...core.layers.styles import guide_layer
from ...core.model.features import Kind
from ...core.numbering.guides import Guide, guides
from ..common.current_workspace import CurrentWorkspace
from ..common.map_view import MapView

_COARSEST = 8.0  # metres to a pixel; further out, the marks would only hide the roads
_BUDGET = 0.05  # seconds of work before the window handles its events again


class Guides:
    def __init__(self, current: CurrentWorkspace, map_view: MapView) -> None:
        self._current, self._map = current, map_view
        self._timer = QTimer(singleShot=True, interval=60, timeout=self.refresh)

    @property
    def layer(self) -> QgsVectorLayer | None:
        layers = self._current.project.mapLayers().values()
        guide_layers = (x for x in layers if x.customProperty(GUIDE_PROPERTY) is True)
        return next((x for x in guide_layers if isinstance(x, QgsVectorLayer)), None)

    def show(self) -> None:
        """Add the layer, just above the roads, unless it is there."""
        project = self._current.project
        if self.layer is None:
            road_layer = self._current.workspace.layer(Kind.ROADS)
            layer = project.addMapLayer(guide_layer(road_layer.crs()), False)
            roads = project.layerTreeRoot().findLayer(road_layer)
            group = cast("QgsLayerTreeGroup", roads.parent()) if roads else project.layerTreeRoot()
            group.insertLayer(group.children().index(roads) if roads else 0, layer)
        self.refresh()

    def refresh(self) -> None:
        layer = self.layer
        if layer is None or not self._current.is_ready:
            return
        try:
            marks = self._in_view()
        except AddressingError:  # the view reaches past the edge of the world
            marks = []
        xy = np.array([mark.xy for mark in marks]).reshape(-1, 2)
        features = []
        projector = Projector(
            layer.crs(), self._current.project.transformContext(), self._current.district.plane
        )
        for mark, point in zip(marks, projector.from_plane(xy).tolist()):
            features.append(QgsFeature(layer.fields()))
            features[-1].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*point)))
            features[-1].setAttributes([mark.kind, mark.bearing, mark.text])
        layer.dataProvider().truncate()
        layer.dataProvider().addFeatures(features)
        layer.triggerRepaint()

    def refresh_soon(self, *_: object) -> None:
        self._timer.start()

    def _in_view(self) -> list[Guide]:
        district = self._current.district
        pixel = 2 ** round(np.log2(self._map.metres_per_pixel()))
        if pixel > _COARSEST:
            return []
        deadline, marks = time.monotonic() + _BUDGET, []
        fids = district.network.index.near(self._map.in_view(), 0)
        for road in district.network.roads_of_all(fids):
            if time.monotonic() > deadline:
                self._timer.start()  # those done so far are kept
                break
            make = partial(guides, district, road, 12 * pixel, 220 * pixel)
            marks += district.cached_by_name(road.key, ("guides", road, pixel), make)
        return marks
