"""The reviewer's dialogs: an exception, a comment, and a change of interval."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QLineEdit

from ...core.checks.finding import Finding
from ...core.editing.addresses.renumber import change_interval
from ...core.editing.rule_changes import between_intersections
from ...core.language import tr
from ...core.layers.user import remember_reviewer, reviewer
from ...core.network.road import Road
from ...core.numbering.conventions import unit_of
from ...core.numbering.schemes import scheme_of
from ...core.review.comments import pin_comment
from ...core.review.exceptions import make_exceptions
from ...core.units import METRES_IN, unit_suffix
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.preview import carry_out
from ..common.widgets import FormDialog, date_box, plain_label, small_label
from ..setup.standard_page import interval_text


class ExceptionDialog(FormDialog):
    def __init__(self, office: Office, findings: list[Finding]) -> None:
        super().__init__(office, tr("Make an exception"), tr("Make the exception"))
        self.findings = findings
        subject = findings[0].message
        if len(findings) > 1:
            text = tr("{count:,} findings. The first: {message}")
            subject = text.format(count=len(findings), message=subject)
        self.reason, self.who = QLineEdit(maxLength=1000), QLineEdit(reviewer(), maxLength=200)
        self.day = date_box()
        note = small_label(tr("A finding comes back if the facts that were excused change."))
        self.form.addRow(plain_label(subject))
        self.form.addRow(tr("Reason"), self.reason)
        self.form.addRow(tr("Your name"), self.who)
        self.form.addRow(tr("Date"), self.day)
        self.form.addRow(note)

    def submit(self) -> None:
        reason, who, day = self.reason.text(), self.who.text(), self.day.date().toPyDate()
        self.office.apply(make_exceptions(self.office.district, self.findings, reason, who, day))
        remember_reviewer(who)


class CommentDialog(FormDialog):
    def __init__(self, office: Office, xy: tuple[float, float]) -> None:
        super().__init__(office, tr("Pin a comment"), tr("Pin it"))
        self.xy = xy
        self.text, self.who = QLineEdit(maxLength=2000), QLineEdit(reviewer(), maxLength=200)
        self.form.addRow(tr("Comment"), self.text)
        self.form.addRow(tr("Your name"), self.who)

    def submit(self) -> None:
        office = self.office
        office.apply(pin_comment(office.district, self.xy, self.text.text(), self.who.text()))
        remember_reviewer(self.who.text())


class IntervalDialog(FormDialog):
    """For the stretch between the intersections on either side of `xy`."""

    def __init__(self, office: Office, road: Road, xy: tuple[float, float]) -> None:
        district = office.district
        self.road, self.measure = road, road.line.measure_of(xy)
        self.unit = unit_of(district)
        metres = scheme_of(district, road).reach_at(1, self.measure).interval
        super().__init__(office, tr("Change the interval here"), tr("Preview"))
        self.interval = QDoubleSpinBox(minimum=0.1, maximum=10_000, suffix=unit_suffix(self.unit))
        self.density = small_label()
        message = tr(
            "For the marked stretch of {road}. The addresses on it and beyond it are renumbered; "
            "lower numbers stay."
        )
        self.form.addRow(plain_label(message.format(road=road.name)))
        self.form.addRow(tr("Interval"), self.interval)
        self.form.addRow("", self.density)
        self.interval.valueChanged.connect(
            lambda _: self.density.setText(interval_text(self._metres, self.unit))
        )
        self.interval.setValue(metres / METRES_IN[self.unit])
        self.interval.selectAll()
        stretch = road.line.between(*between_intersections(district, road, self.measure))
        self.overlay.line(shapely.linestrings(stretch), BLUE, 5)

    @property
    def _metres(self) -> float:
        return self.interval.value() * METRES_IN[self.unit]

    def submit(self) -> None:
        self.office.workspace.require_current(self._revision)
        district = self.office.district
        carry_out(self.office, change_interval(district, self.road, self.measure, self._metres))
