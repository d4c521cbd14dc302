"""The values at the top of an address's card. Typing another number or road readdresses it."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.editing.addresses.typed_address import (
    AddressChange,
    change_address,
    other_points,
    typed_address,
    without_restored,
)
from ...core.editing.plan import combined
from ...core.errors import not_none
from ...core.language import tr
from ...core.model.features import Site
from ...core.names.keys import name_key
from ...core.records.addresses import FormerAddress
from ..common.office import Office
from ..common.widgets import button, fill_combo_box, in_a_row, plain_label, show_text
from .actions import escaped
from .form_section import FormSection, editable_combo_box, usual_values

_NEARBY = 250.0  # metres, within which a road is offered in the list
_SAMPLE = 20_000  # addresses


class AddressForm(FormSection):
    key, rank = "address", 10

    def __init__(self, office: Office) -> None:
        super().__init__(office)
        self.number = self.add_box("number", QLineEdit(maxLength=16))
        self.unit = self.add_box("unit", QLineEdit(placeholderText=tr("Unit"), maxLength=75))
        self.unit.setAccessibleName(tr("Unit"))
        self.road = self.add_box("road", editable_combo_box())
        self.site_type = self.add_box("site_type", editable_combo_box())
        self.building_name = self.add_box("building_name", QLineEdit())
        self.parcel = self.add_box("parcel", QLineEdit())
        self.add_row(tr("Number, unit"), in_a_row(self.number, self.unit))
        self.add_row(tr("Road"), self.road)
        self.add_row(tr("Site type"), self.site_type)
        self.add_row(tr("Building name"), self.building_name)
        self.add_row(tr("Parcel ID"), self.parcel)
        self.outcome, self.fitting = plain_label(), button("", self._use_fitting_number)
        self.with_units, self.extends = QCheckBox(), QCheckBox()
        for widget in (self.fitting, self.with_units, self.extends, self.outcome):
            self.options.addWidget(widget)
        self._has_asked = False  # whether the next Enter confirms a duplicate
        self.with_units.clicked.connect(self.recheck)
        self.extends.clicked.connect(self.recheck)

    @property
    def site(self) -> Site:
        return not_none(self.subject.site)

    def stored(self) -> Mapping[str, str]:
        return typed_address(self.office.district, self.site)

    def prepare(self) -> None:
        district, site = self.office.district, self.site
        near = district.network.segments_near(site.point, _NEARBY) if site.is_placed else []
        names = {name_key(segment.name): segment.name for segment in near if segment.name}
        if site.name:
            names[name_key(site.name)] = site.name  # as the address spells it
        fill_combo_box(self.road, ((name, name) for name in names.values()))
        types = {text: text for text in usual_values(district.sites.sample("site_type", _SAMPLE))}
        types |= {entry.code: tr(entry.label) for entry in district.standard.sites.types}
        fill_combo_box(self.site_type, ((label, code) for code, label in types.items()))
        self.with_units.setChecked(True)
        self.extends.setChecked(False)

    def check(self) -> None:
        self._has_asked = False
        for widget in (self.fitting, self.extends, self.outcome):
            widget.hide()
        self.apply_button.setText(tr("Apply"))
        is_readdressed = bool(self.edited & {"number", "road"})
        others = other_points(self.office.district, self.site) if is_readdressed else []
        self.with_units.setVisible(bool(others))
        text = tr("Change its units too ({0})")
        if self.site.unit or not all(other.unit for other in others):
            text = tr("Change the rest of the building too ({0})")
        self.with_units.setText(text.format(len(others)))
        change = self._change()
        findings = list(change.findings)
        if extension := change.extension:
            self.extends.setText(tr("Extend the range to {0}").format(extension.ends))
            self.extends.setToolTip(extension.next_segment)
            self.extends.show()
            if self.extends.isChecked():
                findings = [finding for finding in findings if finding.code != "out-of-range"]
        self.verdict.show_findings(findings, tr("The new address fits.") if is_readdressed else "")
        is_other = change.fitting != self.site.civic_number
        if change.fitting and ("road" in self.edited or (findings and is_other)):
            self.fitting.setText(escaped(tr("Use {0}, which fits here").format(change.fitting)))
            self.fitting.show()
        if change.result.address != self.site.address:
            self.apply_button.setText(tr("Change anyway") if change.is_duplicate else tr("Change"))
            show_text(self.outcome, _outcome_text(self.site, change))

    def enter_pressed(self) -> None:
        """A duplicate takes a second Enter, since a slip of one key would otherwise make one."""
        if not self.office.is_ready:
            return
        with self.office.messages.reporting():
            self.office.workspace.catch_up()
            if self._has_asked or not (
                self.apply_button.isEnabled() and self._change().is_duplicate
            ):
                self.apply()
            else:
                self._has_asked = True
                text = tr(
                    "Nothing has changed yet, because that address is in use. Press Enter again to give it to both, or Esc to cancel."
                )
                show_text(self.outcome, text)

    def submit(self) -> None:
        old, change = self.site, self._change()
        plan = change.plan
        if change.extension and self.extends.isChecked():
            plan = combined(plan.title, [plan, change.extension.plan])
        if self.apply_plan(plan) and old.address != change.result.address:
            text = tr("{old} is now {new}. Ctrl+Z undoes it.")
            text = text if old.address else tr("It is now {new}. Ctrl+Z undoes it.")
            self.office.messages.say(text.format(old=old.address, new=change.result.address))

    def _change(self) -> AddressChange:
        district, site = self.office.district, self.site
        formers = self.office.workspace.record_buffer.unsaved(FormerAddress)
        # One that a rejection has dropped is unsaved too, and its address is in effect again.
        formers = [f for f in formers if district.book.get(FormerAddress, f.key)]
        readdressed = {former.site for former in formers}
        unsaved = {
            each.fid
            for each in (site, *other_points(district, site))
            if each.fid < 0 or (each.uid and each.uid in readdressed)  # QGIS's fids for new rows
        }
        change = change_address(district, site, self.typed(), self.with_units.isChecked(), unsaved)
        return change._replace(plan=without_restored(district, change.plan, formers))

    def _use_fitting_number(self) -> None:
        self.number.setText(self._change().fitting)
        self.number.setFocus()


def _outcome_text(site: Site, change: AddressChange) -> str:
    if change.is_duplicate:
        return tr("Type another number or unit.")
    lines = [tr("Enter changes it to {0}.").format(change.result.address)]
    if any(isinstance(record, FormerAddress) for record in change.plan.put):
        lines.append(tr("{0} is kept as a former address.").format(site.address))
    return "\n".join(lines)
