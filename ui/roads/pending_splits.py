"""Offers the splits that a proposed road owes, once it is approved."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.district.district import Change
from ...core.editing.segments.junctions import join_up
from ...core.editing.segments.range_values import listed, road_label
from ...core.language import tr
from ...core.model.features import PROPOSED, RETIRED, Kind, Segment
from ..common.office import Office
from ..common.preview import offer_plan

_MOST = 50  # segments; more at once is a conversion being approved, and no road being opened


class Openings(QObject):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._opened: list[Segment] = []
        self._message: Any = None
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._offer)
        office.changed.connect(self._on_changed)
        office.closed.connect(self.remove)

    def remove(self) -> None:
        self._timer.stop()
        self._office.messages.withdraw(self._message)
        self._message = None

    def _on_changed(self, changes: list[Change]) -> None:
        opened = [
            change.new
            for change in changes
            if change.kind is Kind.ROADS and change.old and change.new and change.new.shape
            if change.old.status == PROPOSED and change.new.status not in (PROPOSED, RETIRED)
        ]
        if 0 < len(opened) <= _MOST:
            self._opened = opened
            self._timer.start()

    def _fids(self) -> list[int]:
        """By their lines, since saving may have given them other fids."""
        district = self._office.district
        return [
            other.fid
            for segment in self._opened
            for other in map(
                district.segments.__getitem__, district.network.index.near(segment.shape, 0.01)
            )
            if other.status != PROPOSED and other.shape.equals_exact(segment.shape, 0.01)
        ]

    def _offer(self) -> None:
        self.remove()
        if not (self._office.is_ready and join_up(self._office.district, self._fids())):
            return
        text = tr("{roads} is no longer only proposed, and its junctions are not split yet.")
        text = text.format(roads=listed(map(road_label, self._opened)))
        split, level = partial(self._office.when_ready, self._split), Qgis.MessageLevel.Info
        self._message = self._office.messages.prompt(text, tr("Split…"), split, level)

    def _split(self) -> None:
        if dialog := offer_plan(self._office, join_up(self._office.district, self._fids())):
            dialog.accepted.connect(self.remove)
