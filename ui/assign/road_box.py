"""The box of the Assign tab that locks a road for a run of clicks."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QComboBox

from ...core.language import tr
from ...core.network.road import Road
from ..common.office import Office

_MOST_ROADS = 60


class RoadBox(QComboBox):
    """It lists the roads nearest the middle of the map, by name. An item's data is its Road."""

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._locked: Road | None = None
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setToolTip(tr("Lock a road, so that every click is numbered on it. Its key is L."))
        self._fill([])

    def show_locked(self, road: Road | None) -> None:
        if road is not self._locked:
            self._locked = road
            self._fill([])

    def showPopup(self) -> None:
        if self._office.is_ready:
            with self._office.messages.reporting():
                network, view = self._office.district.network, self._office.map.in_view()
                fids = network.index.near(view.centroid, view.length / 4)
                self._fill(network.roads_of_all(fids[: 5 * _MOST_ROADS])[:_MOST_ROADS])
        super().showPopup()

    def _fill(self, roads: list[Road]) -> None:
        self.clear()
        self.addItem(tr("Automatic: the likeliest road"))
        if self._locked:
            self.addItem(tr("{0} (locked)").format(self._locked.name), self._locked)
            self.setCurrentIndex(1)
        for road in sorted(roads, key=lambda road: road.name.casefold()):
            if road is not self._locked:
                self.addItem(road.name, road)
