"""Extending, realigning and closing a road."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import shapely
from qgis.PyQt.QtWidgets import QLineEdit

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.segments.computed_ranges import range_text
from ...core.editing.segments.range_values import road_label
from ...core.language import tr
from ...core.maintenance import roadworks
from ...core.maintenance.realigning import realign
from ...core.model.features import Kind, Segment
from ...core.model.revisions import OutOfDate
from ...core.network.road import Road
from ...core.progress import Progress
from ...core.review.versions import require_unchanged
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, combo_box, date_box
from ..roads.line_tool import DrawTool

_PlanMaker = Callable[[District, Road, shapely.LineString], Plan]


def draw_extension(office: Office, road: Road) -> None:
    prompt = tr(
        "Click from an end of {road} along the new part. Right-click or press Enter to finish."
    )
    _draw(office, road, prompt, roadworks.extend)


def draw_course(office: Office, road: Road) -> None:
    prompt = tr(
        "Click where the new course leaves {road}, along it, and where it comes back. "
        "Right-click or press Enter to finish."
    )
    _draw(office, road, prompt, realign)


def _draw(office: Office, road: Road, prompt: str, make: _PlanMaker) -> None:
    def work(line: shapely.LineString, district: District, _: Progress) -> Plan:
        if not (current := district.network.matching_road(road)):
            raise OutOfDate
        return make(district, current, line)

    prompt = prompt.format(road=road.name)
    DrawTool(office, prompt, lambda line: plan_in_task(office, road.name, partial(work, line)))


class CloseDialog(FormDialog):
    """For one segment, or its whole road."""

    def __init__(self, office: Office, segment: Segment, road: Road | None) -> None:
        office.workspace.require_decisions(Kind.ROADS, Kind.SITES)
        super().__init__(office, tr("Close {road}").format(road=road_label(segment)), tr("Preview"))
        self._stretches = [[segment], list(road.segments) if road else [segment]]
        options = [(tr("This segment ({ranges})").format(ranges=range_text(segment)), 0)]
        if len(self._stretches[1]) > 1:
            text = tr("The whole road ({count} segments)")
            options.append((text.format(count=len(self._stretches[1])), 1))
        self.stretch = combo_box(options)
        self.form.addRow(tr("Which part"), self.stretch)
        self.addresses = combo_box(
            [(tr("Keep their numbers"), False), (tr("Are retired too"), True)]
        )
        self.day, self.note = date_box(), QLineEdit(maxLength=500)
        self.note.setPlaceholderText(tr("Kept in the history"))
        self.form.addRow(tr("Addresses on it"), self.addresses)
        self.form.addRow(tr("Closed from"), self.day)
        self.form.addRow(tr("Reason"), self.note)

    def submit(self) -> None:
        office, day, note = self.office, self.day.date().toPyDate(), self.note.text().strip()
        chosen = self._stretches[self.stretch.currentData()]
        segments = [require_unchanged(office.district, segment) for segment in chosen]
        details = segments, office.workspace.who, day, note, self.addresses.currentData()
        plan_in_task(office, self.windowTitle(), lambda copy, _: roadworks.close(copy, *details))
