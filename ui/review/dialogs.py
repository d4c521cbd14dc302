"""The reviewer's dialogs: an exception, a comment, and a change of interval."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QLineEdit

from ...core.checks.catalogue import severity_counts, title
from ...core.checks.finding import Finding, worst_first
from ...core.editing.addresses.renumber import change_interval
from ...core.editing.rule_changes import between_intersections
from ...core.language import tr, translatable
from ...core.layers.user import remember_reviewer, reviewer
from ...core.lists import first_few, group_by
from ...core.network.road import Road
from ...core.numbering.conventions import unit_of
from ...core.numbering.schemes import scheme_of
from ...core.review.comments import pin_comment
from ...core.review.exceptions import make_exceptions, reasons_given
from ...core.units import METRES_IN, unit_suffix
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.preview import carry_out
from ..common.widgets import FormDialog, combo_box, date_box, plain_label, small_label
from ..setup.standard_page import interval_text

_USUAL_REASONS = (
    translatable("The address has long been in use, and responders know it"),
    translatable("Checked on the ground, and correct"),
    translatable("The units of this building are not recorded yet"),
    translatable("To be corrected when the property is next developed"),
)
_MOST_REASONS, _MOST_CHECKS = 10, 12


class ExceptionDialog(FormDialog):
    def __init__(self, office: Office, findings: list[Finding]) -> None:
        text = tr("Mark as exceptions") if len(findings) > 1 else tr("Mark as an exception")
        super().__init__(office, text, text)
        self.findings = findings
        self.setMinimumWidth(540)
        offered = [*reasons_given(office.district)[:_MOST_REASONS], *map(tr, _USUAL_REASONS)]
        self.reasons = combo_box((reason, reason) for reason in dict.fromkeys(offered))
        self.reason = QLineEdit(maxLength=1000, placeholderText=tr("Type a reason, or choose one"))
        self.reasons.setLineEdit(self.reason)
        self.reasons.setCompleter(None)  # which would add words to a reason that is typed
        self.reasons.setCurrentIndex(-1)
        self.who, self.day = QLineEdit(reviewer(), maxLength=200), date_box()
        note = tr(
            "An exception changes no address. The finding leaves the list, no longer blocks "
            "approval or sign-off, and comes back if its address or range changes."
        )
        self.form.addRow(plain_label(_subject(findings)))
        self.form.addRow(tr("Reason"), self.reasons)
        self.form.addRow(tr("Your name"), self.who)
        self.form.addRow(tr("Date"), self.day)
        self.form.addRow(small_label(note))
        self.reasons.setFocus()

    def submit(self) -> None:
        reason, who, day = self.reason.text(), self.who.text(), self.day.date().toPyDate()
        self.office.apply(make_exceptions(self.office.district, self.findings, reason, who, day))
        remember_reviewer(who)


def _subject(findings: list[Finding]) -> str:
    """Returns the message of one finding, or how many there are of each check, worst first."""
    if len(findings) == 1:
        return findings[0].message
    by_check = group_by(worst_first(findings), lambda finding: finding.code)
    lines = [f"• {title(code)} ({severity_counts(some)})" for code, some in by_check.items()]
    count = tr("{count:,} findings ({counts}):").format(
        count=len(findings), counts=severity_counts(findings)
    )
    return f"{count}\n" + first_few(lines, _MOST_CHECKS, "\n")


class CommentDialog(FormDialog):
    def __init__(self, office: Office, xy: tuple[float, float]) -> None:
        super().__init__(office, tr("Pin a comment"), tr("Pin the comment"))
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
