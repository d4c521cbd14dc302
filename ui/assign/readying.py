"""Works out the schemes of the roads in view while the window is idle, ahead of the cursor."""

from __future__ import annotations

from contextlib import suppress

from qgis.PyQt.QtCore import QTimer

from ...core.errors import AddressingError
from ...core.numbering.schemes import scheme_of
from ..office import Office

_COARSEST = 5.0  # metres to a pixel; further out, nobody is about to click on a house
_MOST_SEGMENTS = 400


class Readying:
    def __init__(self, office: Office) -> None:
        self._office, self._is_on = office, False
        self._waiting: list[int] | None = None
        self._timer = QTimer(singleShot=True, interval=0, timeout=self._step)

    def start(self) -> None:
        if not self._is_on:
            self._office.canvas.extentsChanged.connect(self._look_again)
        self._is_on = True
        self._look_again()

    def stop(self) -> None:
        if self._is_on:
            self._office.canvas.extentsChanged.disconnect(self._look_again)
        self._is_on = False
        self._timer.stop()

    def _look_again(self) -> None:
        self._waiting = None
        self._timer.start()

    def _step(self) -> None:
        """One segment's roads at a time, so that no move of the cursor waits long."""
        office = self._office
        with suppress(AddressingError):
            district = office.district
            if district.standard.names_only or office.metres_per_pixel() > _COARSEST:
                return
            if self._waiting is None:
                view = office.in_view()
                near = district.network.index.near(view.centroid, view.length / 4)
                self._waiting = near[:_MOST_SEGMENTS][::-1]
            if self._waiting:
                for road in district.network.roads_of(self._waiting.pop()):
                    scheme_of(district, road)
                self._timer.start()
