"""Extending, realigning, closing and marking a road."""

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
from ..common.widgets import FormDialog, choose, combo_box, date_box
from ..roads.line_tool import DrawTool

_PlanMaker = Callable[[District, Road, shapely.LineString], Plan]


def draw_extension(office: Office, road: Road) -> None:
    prompt = tr("Click from an end of {road} along the new part. Enter or a right click ends it.")
    _draw(office, road, prompt, roadworks.extend)


def draw_course(office: Office, road: Road) -> None:
    prompt = tr(
        "Click where the new course leaves {road}, along it, and where it comes back. "
        "Enter or a right click ends it."
    )
    _draw(office, road, prompt, realign)


def _draw(office: Office, road: Road, prompt: str, make: _PlanMaker) -> None:
    def work(line: shapely.LineString, district: District, _: Progress) -> Plan:
        if not (current := district.network.matching_road(road)):
            raise OutOfDate
        return make(district, current, line)

    prompt = prompt.format(road=road.name)
    DrawTool(office, prompt, lambda line: plan_in_task(office, road.name, partial(work, line)))


class _StretchDialog(FormDialog):
    """For the clicked segment, or its whole road."""

    def __init__(self, office: Office, title: str, segment: Segment, road: Road | None) -> None:
        super().__init__(office, title.format(road=road_label(segment)), tr("Preview"))
        self._stretches = [[segment], list(road.segments) if road else [segment]]
        options = [(tr("This segment ({ranges})").format(ranges=range_text(segment)), 0)]
        if len(self._stretches[1]) > 1:
            text = tr("The whole road ({count} segments)")
            options.append((text.format(count=len(self._stretches[1])), 1))
        self.stretch = combo_box(options)
        self.form.addRow(tr("Which part"), self.stretch)

    def segments(self) -> list[Segment]:
        chosen = self._stretches[self.stretch.currentData()]
        return [require_unchanged(self.office.district, segment) for segment in chosen]


class CloseDialog(_StretchDialog):
    def __init__(self, office: Office, segment: Segment, road: Road | None) -> None:
        office.workspace.require_decisions(Kind.ROADS, Kind.SITES)
        super().__init__(office, tr("Close {road}"), segment, road)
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
        details = self.segments(), office.workspace.who, day, note, self.addresses.currentData()
        plan_in_task(office, self.windowTitle(), lambda copy, _: roadworks.close(copy, *details))


class MarkDialog(_StretchDialog):
    def __init__(self, office: Office, segment: Segment, road: Road | None) -> None:
        office.workspace.require_fields({Kind.ROADS: ["uid"]})
        super().__init__(office, tr("Mark {road}"), segment, road)
        self._segment = segment
        self.mark = combo_box((tr(label), mark) for mark, label in roadworks.MARKS.items())
        self.road_class = QLineEdit()
        self.road_class.setToolTip(tr("If the layer has a code of its own for this, type it."))
        self.form.addRow(tr("It is"), self.mark)
        self.form.addRow(tr("Road class to write"), self.road_class)
        self.mark.currentIndexChanged.connect(self._suggest_class)
        is_public = roadworks.mark_of(office.district, segment) == roadworks.PUBLIC
        choose(self.mark, roadworks.PRIVATE if is_public else roadworks.PUBLIC)
        self._suggest_class()

    def submit(self) -> None:
        details = self.segments(), self.mark.currentData(), self.road_class.text().strip()
        plan_in_task(
            self.office, self.windowTitle(), lambda copy, _: roadworks.mark_road(copy, *details)
        )

    def _suggest_class(self) -> None:
        usual = roadworks.class_for(self.office.district, self._segment, self.mark.currentData())
        self.road_class.setPlaceholderText(usual)
