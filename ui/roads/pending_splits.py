"""Offers to split a proposed road's junctions once the road is approved."""

from __future__ import annotations

from functools import partial

import shapely
from qgis.core import Qgis
from qgis.gui import QgsMessageBarItem
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.district.district import Change
from ...core.editing.plan import Plan
from ...core.editing.segments.junctions import join_up
from ...core.editing.segments.range_values import listed, road_label
from ...core.errors import not_none
from ...core.language import tr
from ...core.model.features import PROPOSED, RETIRED, Segment
from ..common.office import Office
from ..common.preview import offer_plan

_MOST = 50  # segments; more at once is a conversion being approved, not a new road


class PendingSplits(QObject):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._approved: list[Segment] = []
        self._message: QgsMessageBarItem | None = None
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._offer)
        office.changed.connect(self._on_changed)
        office.closed.connect(self.remove)

    def remove(self) -> None:
        self._timer.stop()
        self._office.messages.withdraw(self._message)
        self._message = None

    def _on_changed(self, changes: list[Change]) -> None:
        approved = [
            change.new
            for change in changes
            if isinstance(change.old, Segment) and change.old.status == PROPOSED
            if isinstance(change.new, Segment) and change.new.status not in (PROPOSED, RETIRED)
            if change.new.shape
        ]
        if 0 < len(approved) <= _MOST:
            self._approved = approved
            self._timer.start()

    def _split_plan(self) -> Plan:
        """Finds the segments by their lines, since saving may have given them other fids."""
        district, fids = self._office.district, []
        for line in (not_none(segment.shape) for segment in self._approved):
            for fid in district.network.index.near(line, 0.01):
                other = district.segments[fid]
                if other.status != PROPOSED and shapely.equals_exact(other.shape, line, 0.01):
                    fids.append(fid)
        return join_up(district, fids)

    def _offer(self) -> None:
        self.remove()
        if not (self._office.is_ready and self._split_plan()):
            return
        text = tr("{roads} is no longer only proposed, and its intersections are not split yet.")
        text = text.format(roads=listed(map(road_label, self._approved)))
        split, level = partial(self._office.when_ready, self._split), Qgis.MessageLevel.Info
        self._message = self._office.messages.prompt(text, tr("Split…"), split, level)

    def _split(self) -> None:
        if dialog := offer_plan(self._office, self._split_plan()):
            dialog.accepted.connect(self.remove)
