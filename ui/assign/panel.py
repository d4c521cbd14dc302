"""The Assign tab: the address that a click would give, its working, and what is wrong with it."""

from __future__ import annotations

import html
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.checks.finding import NOTICE, WARNING
from ...core.editing.addresses.assign import side_values
from ...core.editing.addresses.draft import Draft
from ...core.editing.addresses.units import units_of
from ...core.editing.segments.range_extension import RangeExtension
from ...core.errors import not_none
from ...core.language import tr
from ...core.lists import first_few
from ...core.model.features import Kind, Site, side_word
from ...core.model.site_types import takes_address
from ...core.network.road import Road
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import method_text, origin_text, working_text
from ...core.standards.standard import Standard
from ..cards.findings_label import COLOURS, MARKS, badge
from ..common.map_overlay import GREY
from ..common.office import Office
from ..common.widgets import (
    button,
    column_in,
    combo_box,
    fill_combo_box,
    in_a_row,
    lay_out,
    plain_label,
    show_text,
    small_label,
)
from .asked_columns import AskedColumns
from .banner import Banner
from .drawing import colour_of, headline
from .road_box import RoadBox

_MOST_LISTED = 60  # units


class AssignPanel(QWidget):
    edited = pyqtSignal()
    gesture_changed = pyqtSignal()
    write_wanted = pyqtSignal()
    next_road_wanted = pyqtSignal()
    key_pressed = pyqtSignal(QKeyEvent)  # one that none of its boxes has used
    drafted = pyqtSignal(object, bool)  # the Draft or None, and whether it is being held

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self.address, self.working, self.details = Banner(), plain_label(), small_label()
        self.findings = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.choices = QVBoxLayout()  # for other features: the options when no number is free
        self.hint, self.written = plain_label(), plain_label()
        self.road = RoadBox(office)
        self.number = QLineEdit(placeholderText=tr("Automatic"), maxLength=16)
        self.counts_units = QCheckBox(tr("Keep the number, count units up (U)"))
        self.counts_units.setToolTip(tr("Each click adds the next unit or lot of one address."))
        self.extends, self.next_segment = QCheckBox(checked=True), small_label()
        self.gesture = combo_box(
            [(tr("The building"), False), (tr("Driveway, then building"), True)]
        )
        self.gesture.setToolTip(tr("Press G to switch."))
        self.site_type = combo_box([])
        self.unit = QLineEdit(placeholderText=tr("Unit"))
        self.building_name, self.parcel = QLineEdit(), QLineEdit()
        self.write_button = button("", self.write_wanted.emit)
        self.road_button = button(tr("Next road (N)"), self.next_road_wanted.emit)
        self.save_button = button(tr("Save"), self._save)
        self.draft: Draft | None = None
        self._form = QFormLayout()
        self._lay_out()
        self.asked = AskedColumns(office, self._form)
        self.asked.edited.connect(self.edited)
        self.asked.answered.connect(self.write_wanted)
        self.asked.listed.connect(self._hide_repeated_rows)

        for line in (self.number, self.unit, self.building_name, self.parcel):
            line.textChanged.connect(self.edited)
            line.returnPressed.connect(self.write_wanted)
        self.site_type.currentIndexChanged.connect(self.edited)
        self.extends.toggled.connect(self.edited)
        self.gesture.currentIndexChanged.connect(self.gesture_changed)
        office.opened.connect(self._follow_standard)
        for signal in (office.changed, office.closed):  # it would no longer be true
            signal.connect(self.written.clear)
        self._standard: Standard | None = None
        self._locked_name = ""
        self.show_draft(None, False, False)
        self.hint.setText(tr("Press Assign on the toolbar to begin."))

    @property
    def wants_access(self) -> bool:
        return bool(self.gesture.currentData())

    def switch_gesture(self) -> None:
        self.gesture.setCurrentIndex(1 - self.gesture.currentIndex())

    def site_values(self) -> dict[str, Any]:
        """Returns by role what the user has entered for the next site."""
        values = {
            "site_type": self.site_type.currentData(),
            "building_name": self.building_name.text().strip(),
            "unit": self.unit.text().strip(),
            "parcel": self.parcel.text().strip(),
        }
        answers = self.asked.values()
        values |= {role: answers.get(column) for role, column in self._asked_roles().items()}
        return {role: value for role, value in values.items() if value}

    def show_written(self, site: Site) -> None:
        text = tr("Added {0}. Ctrl+Z undoes it.")
        self.written.setText(text.format(site.address or tr("a site with no address")))
        self.building_name.clear()
        self.parcel.clear()
        self.asked.start_over()

    def show_locks(self, road: Road | None, building: Site | None, unit: str) -> None:
        """Show the locked road, or the address whose units are being clicked and its next unit."""
        self.road.show_locked(road)
        self._locked_name = road.name if road else ""
        for box in (self.road, self.number, self.gesture):
            box.setEnabled(building is None)
        self.number.setPlaceholderText(building.civic_number if building else tr("Automatic"))
        self.unit.setPlaceholderText(unit or tr("Unit"))

    def show_draft(
        self,
        draft: Draft | None,
        is_holding: bool,
        at_access: bool,
        extension: RangeExtension | None = None,
    ) -> None:
        self.draft = draft
        colour = colour_of(draft) if draft else GREY
        self.address.display(headline(draft, at_access) if draft else "—", colour)
        self.write_button.setEnabled(bool(draft and draft.result and is_holding))
        self.write_button.setText(
            tr("Add anyway") if draft and draft.has_errors else tr("Add address")
        )
        self._show_extension(extension)
        self.road_button.setEnabled(bool(draft and not draft.is_existing and self.road.isEnabled()))
        marks = [(f.severity, f.message) for f in draft.findings] if draft else []
        marks += [(WARNING, caution) for caution in draft.cautions] if draft else []
        if draft and draft.problem and not (at_access and draft.proposal.road):
            marks.insert(0, (WARNING, draft.problem))
        is_far = bool(draft and self._is_far_from_roads(draft))
        if is_far and self._locked_name:
            advice = tr("{road} is locked. Press L to unlock it.").format(road=self._locked_name)
            marks.insert(0, (NOTICE, advice))
        if is_far and not self.wants_access:
            advice = tr(
                "To measure at its driveway, press G. Then click where the driveway meets the "
                "road, and then the building."
            )
            marks.append((NOTICE, advice))
        show_text(self.findings, "<br>".join(_marked(*mark) for mark in marks))
        self.working.setText(working_text(self.office.district, draft.proposal) if draft else "")
        self.details.setText("\n".join(self._details(draft)) if draft else "")
        self.drafted.emit(draft, is_holding)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # A box passes Enter on after it has sent `returnPressed`.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.key_pressed.emit(event)
        event.accept()

    def _show_extension(self, extension: RangeExtension | None) -> None:
        self.extends.setVisible(bool(extension))
        note = ""
        if extension:
            self.extends.setText(tr("Extend the range to {0} (X)").format(extension.ends))
            if self.extends.isChecked():
                self.write_button.setText(tr("Extend and add"))
            if extension.next_segment:
                note = tr("On the next segment, {0}").format(extension.next_segment)
        show_text(self.next_segment, note)

    def _is_far_from_roads(self, draft: Draft) -> bool:
        if draft.is_existing or not takes_address(self.office.district.standard, draft.site):
            return False
        codes = (finding.code for finding in draft.findings)
        return "far-from-road" in codes or not (draft.proposal.road or draft.site.name)

    def _details(self, draft: Draft) -> list[str]:
        district, proposal = self.office.district, draft.proposal
        if draft.is_existing:
            units = units_of(district, draft.site)
            text = tr("Units ({0}): {1}").format(len(units), first_few(units, _MOST_LISTED))
            return [text] if units else []
        if not proposal.reach:
            return []
        has_range = bool(proposal.span and proposal.span.segment.range_on(proposal.drawn_side))
        lines = [
            method_text(proposal.reach, unit_of(district), has_range),
            origin_text(district, proposal.reach),
        ]
        if "side" in district.sites.roles and proposal.drawn_side:
            stored = tr("Saved as the {0} side, looking in the segment's digitized direction.")
            lines.append(stored.format(side_word(proposal.drawn_side)))
        if draft.typed and (proposed := proposal.civic_number(district)):
            lines.insert(0, tr("The automatic number is {0}.").format(proposed.label))
        elif proposal.number:
            lines.append(tr("Confidence {0:.0%}.").format(proposal.confidence))
        from_side = side_values(district, draft.site, proposal)
        titles = {"community": tr("Community"), "esn": tr("ESN"), "postcode": tr("Postcode")}
        values = ", ".join(f"{titles[role]} {value}" for role, (value, _) in from_side.items())
        if any(source == "neighbours" for _, source in from_side.values()):
            values = tr("{0} (copied from its neighbours)").format(values)
        blank = [
            title
            for role, title in titles.items()
            if role in district.sites.roles
            and role not in from_side
            and not getattr(draft.site, role)
        ]
        unknown = tr("Not known here, and left blank: {fields}.").format(fields=", ".join(blank))
        return [*lines, *filter(None, (values, unknown if blank else ""))]

    def _lay_out(self) -> None:
        reading = QWidget()
        offers = self.extends, self.next_segment, self.choices
        column_in(reading, self.working, self.findings, *offers, self.details).addStretch()
        # It scrolls, so that a long message never resizes the dock, and with it the map.
        scroll = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        scroll.setWidget(reading)
        form = self._form
        numbers = QHBoxLayout()
        numbers.addWidget(self.number, 3)
        numbers.addWidget(self.unit, 2)
        form.addRow(tr("Road (L locks)"), self.road)
        form.addRow(tr("Number, unit"), numbers)
        form.addRow(self.counts_units)
        form.addRow(tr("Clic&k on (G)"), self.gesture)
        form.addRow(tr("Site t&ype"), self.site_type)
        form.addRow(tr("Building name"), self.building_name)
        form.addRow(tr("Parcel ID"), self.parcel)
        actions = in_a_row(self.write_button, self.road_button)
        saving = in_a_row(self.written, self.save_button, stretched=self.written)
        parts = self.address, scroll, self.hint, form, actions, saving
        lay_out(QVBoxLayout(self), *parts, stretched=scroll)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 46)

    def _asked_roles(self) -> dict[str, str]:
        """Returns by role the columns that are asked for in place of one of the usual rows."""
        roles = self.office.workspace.roles(Kind.SITES) if self.asked.boxes else {}
        return {r: roles[r] for r in ("site_type", "parcel") if roles.get(r) in self.asked.boxes}

    def _hide_repeated_rows(self) -> None:
        for role, box in (("site_type", self.site_type), ("parcel", self.parcel)):
            for widget in (box, not_none(self._form.labelForField(box))):
                widget.setVisible(role not in self._asked_roles())

    def _follow_standard(self) -> None:
        standard = self.office.district.standard
        if standard == self._standard:
            return
        self._standard = standard
        self.gesture.setCurrentIndex(int(standard.numbering.measured_at == "access"))
        types = [(tr(entry.label), entry.code) for entry in standard.sites.types]
        fill_combo_box(self.site_type, [(tr("Not given"), ""), *types])

    def _save(self) -> None:
        if self.office.is_ready and self.office.save():
            self.written.setText(tr("Saved."))


def _marked(severity: str, message: str) -> str:
    return f"{badge(MARKS[severity], COLOURS[severity])} {html.escape(message)}"
