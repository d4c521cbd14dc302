"""The section of a road's card that says how the road is numbered, and changes its rule."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QSpinBox

from ...core.editing.addresses.renumber import renumber
from ...core.editing.rule_changes import road_rule, store_rules
from ...core.errors import not_none
from ...core.language import tr
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import method_text
from ...core.numbering.schemes import scheme_of
from ...core.units import METRES_IN, unit_suffix
from ..cards.form_section import FormSection
from ..common.office import Office
from ..common.preview import carry_out
from ..common.widgets import combo_box, show_text, small_label
from ..setup.standard_page import interval_text, odd_side_options
from .rules import method_options


class RuleSection(FormSection):
    key, rank = "rule", 40

    def __init__(self, office: Office) -> None:
        super().__init__(office)
        self.title, usual = tr("Numbering rule"), tr("Default")
        self.summary, self.outcome = small_label(), small_label()
        self.method = self.add_box("method", combo_box(method_options()))
        self.interval = self.add_box(
            "interval", QDoubleSpinBox(maximum=10_000, decimals=2, specialValueText=usual)
        )
        self.interval.setToolTip(tr("The length of road for one odd and one even number."))
        self.odd_side = self.add_box("odd_side", combo_box([(usual, ""), *odd_side_options()]))
        self.start = self.add_box("start", QSpinBox(maximum=99_999_999, specialValueText=usual))
        self.renumbers = QCheckBox(tr("Renumber its addresses to match"))
        self.form.addRow(self.summary)
        self.add_row(tr("Method"), self.method)
        self.add_row(tr("Distance"), self.interval)
        self.add_row(tr("Odd numbers"), self.odd_side)
        self.add_row(tr("First number"), self.start)
        self.options.addWidget(self.renumbers)
        self.options.addWidget(self.outcome)
        self.renumbers.clicked.connect(self.recheck)

    def stored(self) -> Mapping[str, Any] | None:
        district, road = self.office.district, self.subject.road
        if not road or district.standard.names_only:
            return None
        scheme, rule, unit = scheme_of(district, road), road_rule(district, road), unit_of(district)
        summary = scheme.problem
        if not summary:
            reach = scheme.reach_at(1, road.line.measure_of(self.subject.xy))
            summary = f"{method_text(reach, unit)} {scheme.reason}"
        self.summary.setText(summary)
        self.interval.setSuffix(unit_suffix(unit))
        interval = (rule.interval or 0) / METRES_IN[unit]
        values = rule.method, interval, rule.odd_side, rule.start or 0
        return dict(zip(self.boxes, values))

    def prepare(self) -> None:
        self.renumbers.setChecked(False)

    def check(self) -> None:
        district, road = self.office.district, not_none(self.subject.road)
        has_addresses = any(site.number for site in district.road_sites(road).sites)
        self.renumbers.setVisible(has_addresses)
        lines = [interval_text(self._metres(), unit_of(district))] if self.interval.value() else []
        if has_addresses and not self.renumbers.isChecked():
            lines.append(tr("The rule is for new addresses. Existing ones keep their numbers."))
        show_text(self.outcome, " ".join(lines))
        self.apply_button.setText(tr("Preview") if self.renumbers.isChecked() else tr("Apply"))

    def submit(self) -> None:
        district, road = self.office.district, not_none(self.subject.road)
        typed = self.typed() | {"interval": self._metres() or None}
        typed["start"] = typed["start"] or None
        rule = replace(road_rule(district, road), **{key: typed[key] for key in self.edited})
        if self.renumbers.isChecked():
            carry_out(self.office, renumber(district, road, rule))
        else:
            title = tr("Set the numbering rule of {0}").format(road.name)
            carry_out(self.office, store_rules(title, rule))

    def _metres(self) -> float:
        return self.interval.value() * METRES_IN[unit_of(self.office.district)]
