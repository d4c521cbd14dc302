"""The column rules of a workspace's layers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, NamedTuple, cast

from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields
from qgis.PyQt.QtCore import QThread

from ...columns.rules.dependent_values import dependent_values, in_order
from ...columns.rules.geometry import AtEnd, Measure
from ...columns.rules.ids import NewId, Uuid
from ...columns.rules.layer_rules import RULED_KINDS, LayerRules, Learned, RulesOf
from ...columns.rules.learning import Rules
from ...columns.rules.rows import Row, RowChange
from ...columns.rules.rule import Ask, Rule
from ...columns.rules.stored import to_data
from ...editing.column_values import with_columns_shown
from ...editing.plan import Edit, Plan, outcome
from ...errors import AddressingError
from ...language import tr
from ...model.features import Feature, Kind, Segment, Site
from ..project.settings import Settings
from ..reading.filters import filter_of
from ..reading.layer_sources import source_of
from ..reading.reader import name_from_segments, read_table
from ..values import Attributes
from ..writing.column_rules import (
    attributes_of,
    dependents_of,
    layer_rules,
    polygon_layers,
    polygon_rows,
)
from ..writing.defaults import Defaults
from ..writing.layer_rows import SourceRows, as_cell
from ..writing.writer import Write, prepare
from .applying import apply_plan, as_stored

if TYPE_CHECKING:
    from .workspace import Workspace


class EditedRow(NamedTuple):
    """A feature that one of QGIS's own tools has added or changed."""

    before: QgsFeature | None  # None if it is new
    now: QgsFeature
    edit: Edit  # the values by role that are to follow, if any


def with_rules(settings: Settings, kind: Kind, rules: Iterable[Rule]) -> Settings:
    """Returns the settings with these as a layer's stored rules. Its other columns' are learned.

    Raises if they depend on each other in a circle.
    """
    ordered = in_order({rule.column: rule for rule in rules})
    return replace(settings, rules={**settings.rules, kind.value: to_data(ordered)})


class ColumnRules:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._learned: dict[Kind, Learned] = defaultdict(Learned)
        self._polygons: dict[Kind, list[str]] = {}  # the layers' ids, when the rules were learned

    def of(self, kind: Kind) -> LayerRules:
        """Returns the roads' or the addresses' rules, with the layer as it is now. A task may use it."""
        workspace = self._workspace
        layer, plane = workspace.layer(kind), workspace.district.plane
        context = workspace.project.transformContext()

        class Rows(SourceRows):
            def highest(self, column: str) -> str:
                if filter_of(layer) or QThread.currentThread() != layer.thread():
                    return super().highest(column)
                # The data source finds it many times faster.
                return as_cell(layer.maximumValue(layer.fields().indexOf(column)))

        rules = layer_rules(layer, workspace.source(kind), plane, context, workspace.settings, Rows)
        polygons = polygon_layers(workspace.project, layer)
        if self._polygons.get(kind) != (ids := [other.id() for other in polygons]):
            self._polygons[kind], self._learned[kind] = ids, Learned()
        rules.polygons = polygon_rows(polygons, plane, context)
        rules.learned, rules.user = self._learned[kind], workspace.who
        rules.roads = self.of(Kind.ROADS) if kind is Kind.SITES else None
        return rules

    def all(self) -> list[LayerRules]:
        return [self.of(kind) for kind in RULED_KINDS if kind in self._workspace.layers]

    def for_action(self) -> RulesOf:
        ruled = self._workspace.layers.keys() & set(RULED_KINDS)
        return cache(lambda kind: self.of(kind) if kind in ruled else None)

    def rules(self, kind: Kind) -> Rules:
        """Returns each column's rule. The first call learns them, which may take a second."""
        return self.of(kind).rules(self._workspace.district)

    def asked(self, kind: Kind) -> list[str]:
        """Returns the columns whose values the user gives at each click, for `Edit.columns`."""
        stored = self._workspace.settings.rules.get(kind.value, {})
        names = self._workspace.layer(kind).fields().names()
        return [name for name in names if stored.get(name, {}).get("rule") == Ask.KEY]

    def shown(self, plan: Plan) -> Plan:
        """Returns the plan as it is previewed: with the columns that follow, and their exceptions."""
        changing = [e for e in plan.edits if e.fid is not None or e.copy_of is not None]
        with suppress(AddressingError):  # applying the plan reports it
            made = [(edit, *self._prepared(edit)) for edit in changing]
            results = dependents_of(self._workspace.district, self.for_action(), made)
            return with_columns_shown(plan, results)
        return plan

    def new_feature(self, edit: Edit) -> QgsFeature:
        """Returns the whole feature that an edit would add, without adding it."""
        feature, write = self._prepared(edit)
        made = [(edit, feature, write)]
        dependents = dependents_of(self._workspace.district, self.for_action(), made)[0][1]
        write.attributes |= attributes_of(dependents.values, write.layer)
        return write.new_feature(Defaults(write.layer, self._workspace.roles(edit.kind)))

    def following(self, kind: Kind, edited: Sequence[EditedRow]) -> list[Attributes]:
        """Returns the values that must follow each edit, with its `edit`'s own. Nothing is written.

        A column that the user has changed is left alone. A pasted or split copy gets new ids.
        """
        district, layer = self._workspace.district, self._workspace.layer(kind)
        ruled = self.of(kind)
        rules, context = ruled.rules(district), ruled.context(district)
        cells_of, names = cast("SourceRows", ruled.rows).cells_of, layer.fields().names()
        befores = iter(self._as_model(kind, [row.before for row in edited if row.before]))
        changes = []
        for before, now, edit in edited:
            feature, write = self._prepared(replace(edit, fid=now.id(), shape=None))
            cells = cells_of(now)
            old = Row(next(befores), cells_of(before)) if before else None
            typed = {name for name in cells if cells[name] != old.cells[name]} if old else set()
            own = {names[index]: as_cell(value) for index, value in write.attributes.items()}
            cells |= {name: own[name] for name in own.keys() & cells.keys() - typed}
            after = Row(cast("Site | Segment", feature), cells)
            changes.append(RowChange(old, after, typed | edit.columns.keys(), old is None))
        new = [change.after for change in changes if change.is_new]
        for name, rule in rules.items() if new else ():
            copies = self._with_taken_ids(ruled, name, new) if isinstance(rule, NewId) else []
            for row in new if isinstance(rule, Measure | AtEnd) else copies:
                row.cells[name] = ""
        dependent_values(rules, changes, context)
        differences = (
            dict(change.after.cells.items() - cells_of(row.now).items())
            for change, row in zip(changes, edited)
        )
        return [attributes_of(cells, layer) for cells in differences]

    def renew_taken_ids(self, kind: Kind) -> None:
        """Before a save, give new ids to the added rows whose ids a colleague has saved first."""
        workspace = self._workspace
        edits = workspace.layer(kind).editBuffer()
        if kind not in RULED_KINDS or edits is None or not (added := edits.addedFeatures()):
            return
        ruled = self.of(kind)
        context, renewed = ruled.context(workspace.district), defaultdict[int, dict[str, str]](dict)
        for name, rule in ruled.rules(workspace.district).items():
            if isinstance(rule, NewId) and not isinstance(rule, Uuid):
                rows = context.read(sorted(added, reverse=True))
                for row in self._with_taken_ids(ruled, name, rows):
                    renewed[row.feature.fid][name] = rule.new_id(row, context)
        if renewed:
            changes = (Edit(kind, fid, columns=cells) for fid, cells in renewed.items())
            apply_plan(workspace, Plan(tr("Give new IDs"), tuple(changes)))
            text = tr("New rows whose IDs had been taken meanwhile, and now have others: {0}.")
            workspace.noticed.emit(text.format(len(renewed)))

    def _with_taken_ids(self, ruled: LayerRules, column: str, rows: list[Row]) -> list[Row]:
        """Returns those of the unsaved rows whose id an older row has too."""
        holders = ruled.rows.having(column, {row.cells[column] for row in rows} - {""})
        # An unsaved row's fid is negative, and falls with each new one.
        oldest = {holders[fid][column]: fid for fid in sorted(holders)}
        return [r for r in rows if oldest.get(r.cells[column], r.feature.fid) != r.feature.fid]

    def _prepared(self, edit: Edit) -> tuple[Feature, Write]:
        workspace, kind = self._workspace, edit.kind
        feature, values = outcome(workspace.district, edit)
        values = as_stored(workspace.district, edit, values)
        target = workspace.layer(kind), workspace.roles(kind), workspace.projector(kind)
        return feature, prepare(*target, edit, feature, values)

    def _as_model(self, kind: Kind, features: list[QgsFeature]) -> list[Site | Segment]:
        workspace = self._workspace
        source = source_of(kind, workspace.layer(kind), workspace.roles(kind))
        source = replace(source, features=_Listed(source.fields, features))
        table = read_table(source, workspace.projector(kind), [0])
        if kind is Kind.SITES:
            name_from_segments(table, workspace.district.segments)
        return list(table)


class _Listed:
    """Features that are in no layer. Any request gives all of them."""

    def __init__(self, fields: QgsFields, features: list[QgsFeature]) -> None:
        self._fields, self._features = fields, features

    def fields(self) -> QgsFields:
        return self._fields

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        return iter(self._features)
