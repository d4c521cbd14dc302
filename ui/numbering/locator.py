"""Finds an address from QGIS's locator bar."""

from __future__ import annotations

from typing import Any

import shapely
from qgis.core import QgsLocatorFilter, QgsLocatorResult

from ...core.language import tr
from ...core.search import find
from ..common.current_workspace import CurrentWorkspace
from ..common.map_view import MapView
from ..common.messages import Messages
from ..common.widgets import locator_data
from ..icons import icon

_MOST = 30


class AddressFilter(QgsLocatorFilter):
    def __init__(self, current: CurrentWorkspace, map_view: MapView, messages: Messages) -> None:
        super().__init__()
        self._current, self._map, self._messages = current, map_view, messages

    def clone(self) -> AddressFilter:
        return type(self)(self._current, self._map, self._messages)

    def name(self) -> str:
        return "civic_addresses"

    def displayName(self) -> str:
        return tr("Civic addresses")

    def prefix(self) -> str:
        return "civic"

    def flags(self) -> Any:
        return QgsLocatorFilter.Flag.FlagFast  # on the main thread, where the district lives

    def fetchResults(self, text: str | None, context: object, feedback: object) -> None:
        if not self._current.is_ready:
            return
        for rank, found in enumerate(find(self._current.district, text or "")[:_MOST]):
            result = QgsLocatorResult(self, found.address, list(found.xy))
            result.description, result.score = found.description, 1 - rank / _MOST
            result.icon = icon("assign" if found.is_point else "roads")
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        xy = locator_data(result)
        with self._messages.reporting():
            point = shapely.Point(xy)
            self._map.zoom_to(point, 120)
            self._map.canvas.flashGeometries([self._map.projector.geometry(point)])
