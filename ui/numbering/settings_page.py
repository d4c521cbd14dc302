"""The settings page that lists where the office's own rules replace the standard's."""

from __future__ import annotations

from functools import partial

from ...core.language import labelled, tr, translatable
from ...core.layers.project.settings import Settings
from ...core.lists import first_few
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import odd_side_text
from ...core.records.numbering_rules import Rule
from ...core.units import length_text
from ..common.office import Office
from ..common.widgets import plain_label
from ..setup.page import SettingsPage
from .rules import RuleDialog, method_options, pick_centre


class LocalRulesPage(SettingsPage):
    title = translatable("Local numbering rules")
    needs_layers = True

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        rules = [rule for rule in office.district.book.all(Rule) if not rule.is_empty]
        unit = unit_of(office.district)
        lines = sorted(_rule_text(rule, unit) for rule in rules if not rule.road)
        if roads := sorted({rule.road for rule in rules if rule.road}):
            lines.append(labelled(tr("Roads with rules of their own"), first_few(roads, 10)))
        text = tr(
            "A community or a road can have its own method, interval, odd side or first number, "
            "in place of those under Numbering. A road's are on its card."
        )
        self.rules = plain_label("\n".join(lines) or tr("No local rules have been set."))
        self.form.addRow(plain_label(text))
        self.form.addRow(self.rules)
        self.add_button(tr("Method, interval and start…"), lambda: RuleDialog(office).show())
        text = tr("Where numbers rise away from a town centre, or follow a grid, click that point.")
        self.form.addRow(plain_label(text))
        self.add_button(tr("Set the centre of numbering"), partial(pick_centre, office))


def _rule_text(rule: Rule, unit: str) -> str:
    methods = {method: label for label, method in method_options()}
    parts = (
        rule.method and methods.get(rule.method, rule.method),
        rule.interval and labelled(tr("Interval"), length_text(rule.interval, unit, 2)),
        rule.odd_side and odd_side_text(rule.odd_side),
        rule.start and labelled(tr("Start at"), rule.start),
        rule.origin and tr("its centre is set"),
    )
    return labelled(rule.community or tr("Everywhere"), "; ".join(str(p) for p in parts if p))
