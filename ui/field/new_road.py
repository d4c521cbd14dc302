"""Records a missing road as it is driven."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...core.district.district import Change, District
from ...core.editing.plan import Plan
from ...core.field.driving import with_fix
from ...core.field.gps import Fix
from ...core.field.tracks import centreline, worst_fix
from ...core.language import tr
from ...core.model.features import Segment
from ...core.numbering.conventions import unit_of
from ...core.units import length_text
from ..common.map_overlay import AMBER, MapOverlay
from ..common.office import Office
from ..roads.new_road import NewRoadDialog


class RoadDrive:
    """The fixes are kept until the road is added, so that closing a dialog loses no drive."""

    def __init__(self, office: Office) -> None:
        self.office, self._sketch = office, MapOverlay(office.map)
        self.fixes: list[Fix] = []
        self.is_recording = False
        self.text = ""
        self._line: BaseGeometry | None = None  # as it was offered
        office.changed.connect(self._discard_if_added)
        office.closed.connect(self._sketch.clear)

    def start(self, fix: Fix) -> None:
        self.is_recording = True
        self.add(fix)

    def add(self, fix: Fix) -> None:
        if self.fixes and self.fixes[-1][:2] == fix[:2]:
            return
        self.fixes.append(fix)
        district, metres = self.office.district, 0.0
        if len(self.fixes) > 1:
            xy = district.plane.project(np.array([(f.lon, f.lat) for f in self.fixes]))
            line = shapely.LineString(xy)
            metres = line.length
            self._sketch.clear()
            self._sketch.line(line, AMBER)
        self.text = tr("New road: {length}").format(length=length_text(metres, unit_of(district)))

    def finish(self) -> None:
        self._line, notes = centreline(self.office.district, self.fixes)
        self.is_recording = False
        finish = partial(_as_driven, worst_fix(self.fixes), self.office.workspace.who, notes)
        NewRoadDialog(self.office, self._line, finish=finish).show()

    def discard(self) -> None:
        self.fixes, self.is_recording, self._line = [], False, None
        self._sketch.clear()

    def _discard_if_added(self, changes: list[Change]) -> None:
        if self._line is not None:
            middle = self._line.interpolate(0.5, normalized=True)
            roads = (change.new for change in changes if isinstance(change.new, Segment))
            if any(shapely.dwithin(road.shape, middle, 1.0) for road in roads):
                self.discard()


def _as_driven(fix: Fix, who: str, notes: list[str], district: District, plan: Plan) -> Plan:
    return replace(with_fix(district, plan, fix, who), notes=(*notes, *plan.notes))
