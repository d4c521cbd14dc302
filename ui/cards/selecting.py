"""Two ways to open a card from the map: the Select tool, and QGIS's own selection."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent

from ...core.district.buildings import building_of, is_part
from ...core.language import tr
from ...core.model.features import Kind
from ..common.window import Window
from .panel import Cards

_MOST_IN_A_BUILDING = 1000  # points


class SelectTool(QgsMapTool):
    def __init__(self, cards: Cards) -> None:
        super().__init__(cards.office.map.canvas)
        self._cards, self._office = cards, cards.office
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._office.closed.connect(self.leave)

    def flags(self) -> Any:
        return QgsMapTool.Flag.ShowContextMenu

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._office.is_ready:
            with self._office.messages.reporting():
                if not self._cards.show_at(self._office.map.projector.xy(event.mapPoint())):
                    self._cards.clear(tr("There is no address or road where you clicked."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._cards.clear()
            event.ignore()  # how a map tool tells the canvas that it has used a key

    def leave(self) -> None:
        self.canvas().unsetMapTool(self)

    def remove(self) -> None:
        self.leave()
        self.deleteLater()


class SelectionFollower(QObject):
    """Shows the card of the one feature, or the one building, that is selected in a layer.

    It does not reopen a dock that the user has closed.
    """

    def __init__(self, window: Window, cards: Cards) -> None:
        super().__init__(cards)
        self._office, self._cards, self._is_closed = window.office, cards, False
        window.listen(partial(setattr, self, "_is_closed"), window.dock.closedStateChanged)
        window.listen(self._follow, window.office.map.canvas.selectionChanged)

    def _follow(self, layer: QgsVectorLayer) -> None:
        office = self._office
        if self._is_closed or not office.is_ready or office.workspace.saver.is_saving:
            return
        kind = next((k for k, each in office.workspace.layers.items() if each is layer), None)
        if kind is None or not 0 < layer.selectedFeatureCount() <= _MOST_IN_A_BUILDING:
            return
        with office.messages.reporting():
            office.workspace.sync()
            district, fids = office.district, layer.selectedFeatureIds()
            if not all(fid in district.table(kind) for fid in fids):
                return
            if kind is Kind.ROADS and len(fids) == 1:
                self._cards.show_segment(district.segments[fids[0]])
            elif kind is Kind.SITES:
                site = min(district.sites.many(fids), key=lambda each: is_part(district, each))
                if set(fids) <= {each.fid for each in building_of(district, site)}:
                    self._cards.show_site(site)
