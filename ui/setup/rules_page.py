"""The set-up's list of each column's rule, where the user can choose another."""

from __future__ import annotations

import html
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayer
from qgis.gui import QgsExpressionLineEdit
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QHeaderView, QTreeWidgetItem, QVBoxLayout, QWidget

from ...core.columns.rules.rule import Ask, Blank, Expression, Off, Rule
from ...core.columns.rules.stored import from_data
from ...core.errors import AddressingError, Cancelled
from ...core.language import format_number, tr
from ...core.layers.project.settings import Settings
from ...core.layers.tasks import Job
from ...core.layers.workspace.column_rules import with_rules
from ...core.layers.workspace.workspace import Workspace
from ...core.layers.writing.column_rules import expression_rule
from ...core.lists import group_by
from ...core.model.features import Kind
from ...core.progress import Progress
from ..common.widgets import combo_box, lay_out, list_widget, plain_label, show_text, small_label

Candidates = dict[str, list[Rule]]  # by column, with its present rule first
_KINDS = (Kind.SITES, Kind.ROADS)
_MOST_ALIKE = 3  # rules of one type that are offered for a column
_ARROW = 40  # pixels of a combo box that its text cannot use
_PLACE = Qt.ItemDataRole.UserRole  # of an item: its kind's value and its column


@dataclass
class _LayerRules:
    layer: QgsVectorLayer
    candidates: Candidates = field(default_factory=dict)


class RulesPage(QWidget):
    """Nothing on it has to be answered. `summary` is one line about it, for the first page."""

    failed = pyqtSignal(str)

    def __init__(self, stored: Settings) -> None:
        super().__init__()
        self._stored = stored
        self._shown: dict[Kind, _LayerRules] = {}
        # By layer id and column, what the user has chosen. It outlasts each new reading.
        self._chosen: dict[str, dict[str, Rule]] = {}
        self._job: Job | None = None
        self.summary = small_label()
        self.summary.hide()
        self.tree = list_widget((tr("Column"), tr("Rule"), tr("Rows that follow it")))
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.rule, self.detail = combo_box([]), small_label()
        self.expression = QgsExpressionLineEdit()
        about = tr(
            "These rules fill the columns of each new or changed row. They are learned from your "
            "rows. To change one, select it."
        )
        form = QFormLayout()
        form.addRow(tr("&Rule"), self.rule)
        form.addRow("", self.expression)
        form.addRow("", self.detail)
        lay_out(QVBoxLayout(self), plain_label(about), self.tree, form, stretched=self.tree)
        self.tree.currentItemChanged.connect(self._show_choices)
        self.tree.itemActivated.connect(self._open_choices)
        self.rule.activated.connect(self._choose)
        self.expression.expressionChanged.connect(self._type_expression)
        self._show_choices()

    def learn(self, trial: Workspace) -> None:
        """Learn the rules of a workspace's layers in a task, and then list them."""
        self.stop()
        try:
            ruled = {kind: trial.column_rules.of(kind) for kind in _KINDS if kind in trial.layers}
        except AddressingError as error:
            self._fail(error)
            return
        layers, district = {kind: trial.layer(kind) for kind in ruled}, trial.district.copy()

        def work(progress: Progress) -> dict[Kind, Candidates]:
            found: dict[Kind, Candidates] = {}
            for kind, rules in ruled.items():
                progress(len(found) / len(ruled))
                found[kind] = rules.candidates(district)
            return found

        show_text(self.summary, tr("Learning how the other columns are filled…"))
        title = tr("Learning the column rules")
        self._job = Job(title, work, partial(self._list, layers), self._fail).start()

    def stop(self) -> None:
        """Stop learning, and empty the list, since the layers or their fields are changing."""
        if self._job:
            self._job.abandon()
        self._job, self._shown = None, {}
        self.tree.clear()
        self.summary.hide()

    def stored_for(self, layers: dict[Kind, QgsVectorLayer]) -> dict[str, dict[str, Any]]:
        """Returns the stored rules of those layers that are still the same, as settings hold them."""
        stored, ids = self._stored, {kind.value: layer.id() for kind, layer in layers.items()}
        return {k: rules for k, rules in stored.rules.items() if stored.layers.get(k) == ids.get(k)}

    def with_shown(self, settings: Settings) -> Settings:
        """Returns the settings with the rules as they are listed. Raises for a bad expression."""
        for kind in (kind for kind in _KINDS if kind.value in settings.layers):
            rules = from_data(settings.rules.get(kind.value, {}))
            if shown := self._shown.get(kind):
                rules = {name: options[0] for name, options in shown.candidates.items()}
            for name, rule in self._chosen.get(settings.layers[kind.value], {}).items():
                if name in rules or not shown:
                    rules[name] = _checked(rule, shown.layer if shown else None)
            if rules:
                settings = with_rules(settings, kind, rules.values())
        return settings

    def _fail(self, error: AddressingError | Cancelled) -> None:
        self.summary.hide()
        if isinstance(error, AddressingError):
            self.failed.emit(str(error))

    def _list(self, layers: dict[Kind, QgsVectorLayer], found: dict[Kind, Candidates]) -> None:
        titles = {Kind.SITES: tr("Addresses"), Kind.ROADS: tr("Roads")}
        self._shown = {
            kind: _LayerRules(layers[kind], found[kind]) for kind in found if found[kind]
        }
        for kind, shown in self._shown.items():
            group, font = QTreeWidgetItem(self.tree, [titles[kind]]), self.tree.font()
            font.setBold(True)
            group.setFont(0, font)
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            # The columns with no rule come last.
            for name in sorted(
                shown.candidates, key=lambda n: isinstance(self._rule(kind, n), Blank)
            ):
                item = QTreeWidgetItem(group, [name])
                item.setData(0, _PLACE, (kind.value, name))
                self._describe(item, self._rule(kind, name))
            group.setExpanded(True)
        self._summarise()

    def _rule(self, kind: Kind, name: str) -> Rule:
        shown = self._shown[kind]
        return self._chosen.get(shown.layer.id(), {}).get(name, shown.candidates[name][0])

    def _current(self) -> tuple[Kind, str] | None:
        item = self.tree.currentItem()
        place = item.data(0, _PLACE) if item is not None and self._shown else None
        return (Kind(place[0]), place[1]) if place else None

    def _options(self, kind: Kind, name: str) -> list[Rule]:
        """Returns the rules that a column may have, and last an expression."""
        found, present = self._shown[kind].candidates[name], self._rule(kind, name)
        written = next((r for r in (present, *found) if isinstance(r, Expression)), None)
        left_out = Expression if kind is Kind.SITES else (Expression, Ask)  # a road has no click
        alike = group_by((rule for rule in found if not isinstance(rule, left_out)), type)
        kept = [rule for rule in found if rule in alike.get(type(rule), [])[:_MOST_ALIKE]]
        if present not in kept and not isinstance(present, Expression):
            kept.insert(0, present)
        return [*kept, written or Expression(name, "")]

    def _show_choices(self, *_: object) -> None:
        self.rule.clear()
        self.rule.setEnabled(bool(current := self._current()))
        rule = self._rule(*current) if current else None
        if current and rule:
            options = self._options(*current)
            self.rule.addItems([*map(_with_fit, options[:-1]), tr("A QGIS expression")])
            self.rule.setCurrentIndex(options.index(rule))
            self.expression.setLayer(self._shown[current[0]].layer)
        self._show_detail(rule)

    def _open_choices(self) -> None:
        if self._current():
            self.rule.setFocus()
            self.rule.showPopup()

    def _show_detail(self, rule: Rule | None) -> None:
        self.expression.setVisible(isinstance(rule, Expression))
        if isinstance(rule, Expression):
            self.expression.setExpression(rule.expression)
        text = self.rule.currentText()
        is_cut = self.rule.fontMetrics().horizontalAdvance(text) > self.rule.width() - _ARROW
        show_text(self.detail, text if is_cut else "")

    def _choose(self, index: int) -> None:
        if current := self._current():
            self._set(rule := self._options(*current)[index])
            self._show_detail(rule)

    def _type_expression(self, text: str) -> None:
        current = self._current()
        rule = self._rule(*current) if current else None
        if isinstance(rule, Expression) and text != rule.expression:
            self._set(Expression(rule.column, text))

    def _set(self, rule: Rule) -> None:
        if (current := self._current()) and (item := self.tree.currentItem()):
            self._chosen.setdefault(self._shown[current[0]].layer.id(), {})[rule.column] = rule
            self._describe(item, rule)
            self._summarise()

    def _describe(self, item: QTreeWidgetItem, rule: Rule) -> None:
        item.setText(1, rule.description)
        # Rounded down, so that 100% means every row.
        share = "" if rule.fit is None else format_number(int(rule.fit * 1000 + 1e-6) / 1000, ".1%")
        item.setText(2, share)
        item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight)
        for column in (1, 2):
            item.setToolTip(column, f"<p>{html.escape(_with_fit(rule))}</p>")

    def _summarise(self) -> None:
        rules = [
            self._rule(k, name) for k, shown in self._shown.items() for name in shown.candidates
        ]
        filled = sum(not isinstance(rule, Blank | Off) for rule in rules)
        text = tr("Other columns that are filled for you: {filled} of {all}. See Column rules.")
        show_text(self.summary, text.format(filled=filled, all=len(rules)) if rules else "")


def _with_fit(rule: Rule) -> str:
    return f"{rule.description} ({rule.fit_text})" if rule.fit_text else rule.description


def _checked(rule: Rule, layer: QgsVectorLayer | None) -> Rule:
    """Returns the rule. Raises for an expression that cannot be read or names no such column."""
    if not isinstance(rule, Expression):
        return rule
    checked = expression_rule(rule.column, rule.expression)
    if layer is None:
        return checked
    for name in QgsExpression(rule.expression).referencedColumns():
        if name != QgsFeatureRequest.ALL_ATTRIBUTES and layer.fields().lookupField(name) < 0:
            text = tr(
                "The expression for {column} uses {name}, which is not a column of “{layer}”. "
                "Put a text in single quotes."
            )
            raise AddressingError(text.format(column=rule.column, name=name, layer=layer.name()))
    return checked
