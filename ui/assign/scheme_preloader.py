"""Works out the schemes of the roads in view while the window is idle, ahead of the cursor."""

from __future__ import annotations

from contextlib import suppress

from qgis.PyQt.QtCore import QTimer

from ...core.errors import AddressingError
from ...core.numbering.schemes import scheme_of
from ..common.current_workspace import CurrentWorkspace
from ..common.map_view import MapView

_COARSEST = 5.0  # metres to a pixel; further out, nobody is about to click on a house
_MOST_SEGMENTS = 400


class SchemePreloader:
    def __init__(self, current: CurrentWorkspace, map_view: MapView) -> None:
        self._current, self._map, self._is_on = current, map_view, False
        self._waiting: list[int] | None = None
        self._timer = QTimer(singleShot=True, interval=0, timeout=self._step)

    def start(self) -> None:
        if not self._is_on:
            self._map.canvas.extentsChanged.connect(self._look_again)
        self._is_on = True
        self._look_again()

    def stop(self) -> None:
        if self._is_on:
            self._map.canvas.extentsChanged.disconnect(self._look_again)
        self._is_on = False
        self._timer.stop()

    def _look_again(self) -> None:
        self._waiting = None
        self._timer.start()

    def _step(self) -> None:
        """One segment's roads at a time, so that no move of the cursor waits long."""
        with suppress(AddressingError):
            district = self._current.district
            if district.standard.names_only or self._map.metres_per_pixel() > _COARSEST:
                return
            if self._waiting is None:
                view = self._map.in_view()
                near = district.network.index.near(view.centroid, view.length / 4)
                self._waiting = near[:_MOST_SEGMENTS][::-1]
            if self._waiting:
                for road in district.network.roads_of(self._waiting.pop()):
                    scheme_of(district, road)
                self._timer.start()
