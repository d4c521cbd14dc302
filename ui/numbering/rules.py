"""The method, interval, parity and start of a stretch, a road, a community or everywhere."""

from __future__ import annotations

from dataclasses import replace

import shapely
from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QSpinBox

from ...core.editing.addresses.renumber import renumber, renumber_stretch
from ...core.editing.rule_changes import (
    between_intersections,
    point_fields,
    road_rule,
    store_rules,
    stretch_rule,
    wide_rule,
)
from ...core.language import tr
from ...core.network.road import Road
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import method_text
from ...core.numbering.schemes import scheme_of
from ...core.numbering.stretches import communities_in, community_of, stretch_of
from ...core.records.numbering_rules import Rule
from ...core.units import METRES_IN, unit_suffix
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import carry_out
from ..common.widgets import FormDialog, button, choose, combo_box, plain_label, small_label
from ..setup.standard_page import interval_text, odd_side_options


def pick_centre(office: Office, community: str = "") -> None:
    def picked(xy: tuple[float, float]) -> None:
        rule = replace(
            wide_rule(office.district, community), **point_fields(office.district, "origin", xy)
        )
        carry_out(office, store_rules(tr("Set the centre of numbering"), rule))

    prompt = tr(
        "Click the centre of numbering. Numbers rise away from it, and a grid starts there."
    )
    PickTool(office, prompt, picked)


def method_options() -> list[tuple[str, str]]:
    return [
        (tr("Default: fit the neighbours"), ""),
        (tr("By distance from the start of the road"), "interval"),
        (tr("In proportion, within the segment's range"), "range"),
        (tr("A new hundred at each intersection"), "blocks"),
        (tr("On a grid, from the centre of numbering"), "grid"),
        (tr("Along the shore of an island or lake"), "shoreline"),
    ]


class RuleDialog(FormDialog):
    def __init__(
        self, office: Office, road: Road | None = None, xy: tuple[float, float] = (0, 0)
    ) -> None:
        super().__init__(office, tr("Numbering rules"), tr("OK"))
        district = office.district
        self.road, self.unit = road, unit_of(district)
        scopes: list[tuple[str, Rule]] = []
        communities = communities_in(district)
        if road:
            measure = road.line.measure_of(xy)
            self.stretch = between_intersections(district, road, measure)
            scheme = scheme_of(district, road)
            method = method_text(scheme.reach_at(1, measure), self.unit)
            self.form.addRow(plain_label(f"{method} {scheme.reason}"))
            scopes.append((road.name, road_rule(district, road)))
            if self.stretch != (0, road.length):
                label = tr("This stretch, between intersections")
                scopes.append((label, stretch_rule(district, road, *self.stretch)))
                start, end = self.stretch
                onward = (start, road.length) if scheme.main.direction > 0 else (0.0, end)
                if onward not in (self.stretch, (0, road.length)):
                    label = tr("From this stretch to the road's end")
                    scopes.append((label, stretch_rule(district, road, *onward)))
            communities = road.communities or list(filter(None, [community_of(district, road)]))
        scopes += [(name, wide_rule(district, name)) for name in communities]
        scopes.insert(len(scopes) if road else 0, (tr("Everywhere"), wide_rule(district)))
        self.rules = [rule for _, rule in scopes]
        self.scope = combo_box((label, index) for index, (label, _) in enumerate(scopes))
        usual = tr("Default")
        self.method = combo_box(method_options())
        self.interval = QDoubleSpinBox(
            maximum=10_000, decimals=2, specialValueText=usual, suffix=unit_suffix(self.unit)
        )
        self.density = small_label()
        self.odd_side = combo_box([(usual, ""), *odd_side_options()])
        self.start = QSpinBox(
            maximum=99_999_999, specialValueText=tr("Continue from the numbers before")
        )
        self.start.setToolTip(tr("The first number. Enter 1 to start again, as at a town line."))
        self.carry_on = QCheckBox(tr("Start at the next hundred above this or the last number"))
        self.centre = button(tr("Pick the centre of numbering on the map"), self._pick_centre)
        self.renumbers = QCheckBox(tr("Renumber the existing addresses to match"))
        self.form.addRow(tr("Applies to"), self.scope)
        self.form.addRow(tr("Method"), self.method)
        self.form.addRow(tr("Distance between numbers"), self.interval)
        self.form.addRow("", self.density)
        self.form.addRow(tr("Odd numbers"), self.odd_side)
        self.form.addRow(tr("First number"), self.start)
        self.form.addRow("", self.carry_on)
        self.form.addRow("", self.centre)
        self.form.addRow("", self.renumbers)
        self.scope.currentIndexChanged.connect(self._show_rule)
        self.interval.valueChanged.connect(self._describe)
        self.follow(lambda *_: self.reject())
        self._show_rule()

    @property
    def rule(self) -> Rule:
        """The rule as the form now has it."""
        return replace(
            self.rules[self.scope.currentIndex()],
            method=self.method.currentData(),
            interval=self.interval.value() * METRES_IN[self.unit] or None,
            odd_side=self.odd_side.currentData(),
            start=self.start.value() or None,
            carry_on=self.carry_on.isChecked(),
        )

    def submit(self) -> None:
        district, rule, road = self.office.district, self.rule, self.road
        if not (road and rule.road and self.renumbers.isChecked()):
            plan = store_rules(tr("Set the numbering rules"), rule)
        elif rule.to:
            plan = renumber_stretch(district, road, rule, *stretch_of(district, road, rule))
        else:
            plan = renumber(district, road, rule)
        self.release()  # or the plan's own edits would reject it
        carry_out(self.office, plan)

    def _show_rule(self) -> None:
        rule = self.rules[self.scope.currentIndex()]
        choose(self.method, rule.method)
        choose(self.odd_side, rule.odd_side)
        self.interval.setValue((rule.interval or 0) / METRES_IN[self.unit])
        self.start.setValue(rule.start or 0)
        self.carry_on.setChecked(rule.carry_on)
        self.centre.setVisible(not rule.road)
        district, road = self.office.district, self.road
        self.renumbers.setVisible(
            bool(road and rule.road and scheme_of(district, road).source != "rules")
        )
        self.overlay.clear()
        if road and rule.road:
            self.overlay.line(
                shapely.linestrings(road.line.between(*stretch_of(district, road, rule))), BLUE, 5
            )
        elif rule.origin:
            self.overlay.ring(district.plane.xy(*rule.origin))
            self.overlay.label(district.plane.xy(*rule.origin), tr("Centre"))
        self._describe()

    def _describe(self) -> None:
        metres = self.interval.value() * METRES_IN[self.unit]
        self.density.setText(
            interval_text(metres, self.unit)
            if metres
            else tr("The length of road for one odd and one even number.")
        )

    def _pick_centre(self) -> None:
        office, rule = self.office, self.rule
        if rule.is_empty:
            self.reject()
        else:
            self.accept()
        pick_centre(office, rule.community)
