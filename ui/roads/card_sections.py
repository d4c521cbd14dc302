"""The sections of a road's card in which its name, its class and its ranges are typed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import product

from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QLineEdit

from ...core.editing.roads.name_records import aliases_of
from ...core.editing.roads.renaming import rename_road
from ...core.editing.segments.computed_ranges import holds_ranges, range_text
from ...core.editing.segments.range_edit import ENDS, RangeDraft, draft_ranges, typed_range
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.maintenance import roadworks
from ...core.model.features import LEFT, RIGHT, SIDES, Kind, Segment, side_role
from ...core.numbering.conventions import unit_of
from ...core.units import length_text
from ..cards.form_section import FormSection, editable_combo_box, usual_values
from ..cards.subject import Subject
from ..common.office import Office
from ..common.preview import offer_plan, plan_in_task
from ..common.widgets import combo_box, fill_combo_box, in_a_row, show_text, small_label
from .name_field import NameContext, NameField
from .new_road import NewRoadDialog

_SAMPLE = 20_000  # segments


class NameSection(FormSection):
    key, rank = "name", 10

    def __init__(self, office: Office) -> None:
        super().__init__(office)
        self.about, self.field = small_label(), NameField(office, self._context)
        self.name = self.add_box("name", self.field.line)
        self.form.addRow(self.about)
        self.add_row(tr("Name"), self.name)
        self.options.addWidget(self.field)  # which now holds only the verdict
        self.apply_button.setText(tr("Preview"))

    def stored(self) -> Mapping[str, str]:
        self.about.setText(self._about())
        road = self.subject.road
        return {"name": road.name if road else not_none(self.subject.segment).name}

    def check(self) -> None:
        if not self.field.name:
            raise AddressingError(tr("Type the road's new name."))

    def submit(self) -> None:
        segment, road = not_none(self.subject.segment), self.subject.road
        if road:
            plan = rename_road(self.office.district, road, self.field.name)
            offer_plan(self.office, replace(plan, notes=(*plan.notes, *self.field.objections())))
        elif segment.shape:
            dialog = NewRoadDialog(self.office, segment.shape, unnamed=segment.fid)
            dialog.field.line.setText(self.field.name)
            dialog.show()
        else:
            raise AddressingError(tr("This segment has no line, so it cannot be named here."))

    def _context(self) -> NameContext:
        road = self.subject.road
        if road:
            return NameContext(road.line.shape, "", (road,))
        return NameContext(not_none(self.subject.segment).shape)

    def _about(self) -> str:
        district, road = self.office.district, self.subject.road
        if not road:
            return tr("Type a name to make this a road that can have addresses.")
        count = sum(bool(site.number) for site in district.road_sites(road).sites)
        where = ", ".join([*road.communities[:3], length_text(road.length, unit_of(district))])
        lines = [tr("{where}. Addresses: {count}.").format(where=where, count=count)]
        aliases = {alias.name for alias in aliases_of(district, road)}
        if others := sorted((aliases | {segment.alias for segment in road.segments}) - {""}):
            lines.append(tr("Other names: {names}.").format(names=", ".join(others)))
        return "\n".join(lines)


class ClassSection(FormSection):
    """Private and impassable are stored as a class, so that every export has them."""

    key, rank = "class", 11

    def __init__(self, office: Office) -> None:
        super().__init__(office)
        self.road_class = self.add_box("class", editable_combo_box())
        self.mark = self.add_box(
            "mark", combo_box((tr(label), mark) for mark, label in roadworks.MARKS.items())
        )
        self.whole_road = QCheckBox()
        self.add_row(tr("Class"), self.road_class)
        self.add_row(tr("Access"), self.mark)
        self.options.addWidget(self.whole_road)
        self.apply_button.setText(tr("Preview"))
        self.mark.activated.connect(self._suggest_class)

    @property
    def segment(self) -> Segment:
        return not_none(self.subject.segment)

    def stored(self) -> Mapping[str, str]:
        mark = roadworks.mark_of(self.office.district, self.segment)
        return {"class": self.segment.road_class, "mark": mark}

    def prepare(self) -> None:
        classes = usual_values(self.office.district.segments.sample("road_class", _SAMPLE))
        fill_combo_box(self.road_class, ((text, text) for text in classes))
        # Where its segments differ, one class for them all would lose that.
        self.whole_road.setChecked(len({each.road_class for each in self._road_segments()}) == 1)

    def check(self) -> None:
        count = len(self._road_segments())
        self.whole_road.setText(tr("For the whole road ({0} segments)").format(count))
        self.whole_road.setVisible(count > 1)
        if "class" not in self.edited or not self.road_class.currentText().strip():
            raise AddressingError(tr("Type or choose the class to store."))

    def submit(self) -> None:
        segments = self._road_segments() if self.whole_road.isChecked() else [self.segment]
        text, mark = self.road_class.currentText().strip(), self.mark.currentData()
        if "mark" not in self.edited:
            mark = roadworks.mark_of(self.office.district, self.segment._replace(road_class=text))
        if mark != roadworks.PUBLIC:  # which the book records, by the segment's ID
            self.office.workspace.require_fields({Kind.ROADS: ["uid"]})
        plan_in_task(
            self.office,
            tr("Working out the edit"),
            lambda copy, _: roadworks.mark_road(copy, segments, mark, text),
        )

    def _road_segments(self) -> list[Segment]:
        return list(self.subject.road.segments) if self.subject.road else [self.segment]

    def _suggest_class(self) -> None:
        if self.office.is_ready:
            usual = roadworks.class_for(self.office.district, self.segment, self.mark.currentData())
            self.road_class.setEditText(usual)


class RangesSection(FormSection):
    """Shows one segment at a time. Choosing another makes that the card's."""

    key, rank = "ranges", 30

    def __init__(self, office: Office, show_segment: Callable[[Segment], None]) -> None:
        super().__init__(office)
        self.title, self._show_segment = tr("Address ranges"), show_segment
        self.segments, self.offer = combo_box([]), small_label()
        self._listed: list[Segment] = []
        self.adjust = QCheckBox(tr("Adjust the next segment to match"))
        self.add_row(tr("Segment"), self.segments)
        labels = {LEFT: tr("Left side"), RIGHT: tr("Right side")}
        names = (tr("Left from"), tr("Left to"), tr("Right from"), tr("Right to"))
        for (side, end), name in zip(product(SIDES, ENDS), names):
            box = self.add_box(side_role(side, end), QLineEdit(placeholderText=name, maxLength=12))
            box.setAccessibleName(name)
        for side in SIDES:
            first, last = (self.boxes[side_role(side, end)] for end in ENDS)
            row = in_a_row(first, QLabel(tr("to")), last)
            row.setSpacing(6)
            self.add_row(labels[side], row)
        self.form.addRow(small_label(tr("Left and right follow the arrows on the map.")))
        self.options.addWidget(self.adjust)
        self.options.addWidget(self.offer)
        self.adjust.clicked.connect(self.recheck)
        self.segments.activated.connect(self._choose_segment)

    def stored(self) -> Mapping[str, str] | None:
        segment = not_none(self.subject.segment)
        return typed_range(segment) if holds_ranges(self.office.district) else None

    def display(self, subject: Subject) -> bool:
        segment = not_none(subject.segment)
        along = (span.segment for span in subject.road.spans) if subject.road else ()
        others = subject.road.segments if subject.road else ()
        self._listed = list({each.fid: each for each in (*along, *others, segment)}.values())
        text = "{index}/{count}: {ranges}"
        labels = (
            (text.format(index=index, count=len(self._listed), ranges=range_text(each)), each.fid)
            for index, each in enumerate(self._listed, 1)
        )
        fill_combo_box(self.segments, labels, segment.fid)
        has_ranges = super().display(subject)
        self.title = tr("Address ranges") if has_ranges else tr("This segment")
        return has_ranges

    def prepare(self) -> None:
        self.adjust.setChecked(False)

    def check(self) -> None:
        draft = self._draft()
        self.verdict.show_findings(
            draft.findings, tr("No overlap, no gap, and no address outside the ranges.")
        )
        show_text(self.offer, draft.offer)
        self.adjust.setVisible(bool(draft.offer))
        self.apply_button.setEnabled(draft.is_readable)

    def submit(self) -> None:
        self.apply_plan(self._draft().plan)

    def _draft(self) -> RangeDraft:
        fid = not_none(self.subject.segment).fid
        return draft_ranges(self.office.district, fid, self.typed(), self.adjust.isChecked())

    def _choose_segment(self, index: int) -> None:
        if self.office.is_ready:
            segment = self._listed[index]
            self._show_segment(segment)
            if segment.shape and not self.office.map.in_view().intersects(segment.shape):
                self.office.map.zoom_to(segment.shape)
