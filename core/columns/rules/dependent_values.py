"""Applies a layer's rules to what an action changes. Every action's rows go through here."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind, Site
from .context import Context
from .geometry import AtEnd, Measure
from .ids import NewId
from .learning import LABEL_ROLES, REWORDED_ROLES, SPELT_ROLES
from .paired_columns import mirrored_columns
from .range_sets import SecondRange
from .rows import NAME, Cells, Row, RowChange, number_in
from .rule import LayerDefault, Rule
from .stamps import Stamp
from .templates import Template

TAKEN, DROPPED, KEPT, EDITED = "taken", "dropped", "kept", "edited"


class Remark(NamedTuple):
    """Something about one value that a preview should show.

    A merge has TAKEN it from another segment or DROPPED it. Or it is an exception to its rule,
    and is KEPT, or EDITED only where it named what has changed.
    """

    what: str
    column: str
    old: str
    new: str


@dataclass
class Dependents:
    values: Cells = field(default_factory=dict)  # to write, besides or in place of the action's
    remarks: list[Remark] = field(default_factory=list)


def dependent_values(
    rules: Mapping[str, Rule], changes: Sequence[RowChange], context: Context
) -> list[Dependents]:
    """Returns what follows from each of an action's changes to one layer."""
    context.changes = changes
    ordered, mirrors = in_order(rules), _mirrors(rules, context)
    with_defaults = {
        name
        for name, column in context.rows.columns.items()
        if column.has_default and not column.role
    }
    results = []
    for change in changes:
        result, planned = Dependents(), dict(change.after.cells)
        settled: Cells = {}
        if change.before and change.is_flipped:
            settled = _flipped(change, change.before, mirrors, context)
        elif change.before and change.joins:
            result.remarks += _merged(change, change.before, rules, mirrors, context)
            settled = {r.column: r.new for r in result.remarks if r.what == TAKEN}
        change.after.cells.update(settled)
        for rule in ordered:
            for name in rule.sources if change.before is None else ():
                if name in with_defaults and not change.after.cells[name]:
                    change.after.cells[name] = context.rows.default(name, change.after)
            if rule.column in settled or not _is_open(rule, change, context):
                continue
            if (value := _value(rule, change, context)) is not None:
                change.after.cells[rule.column] = value
            result.remarks += _exception(rule, change, context)
        cells = change.after.cells
        result.values = {name: text for name, text in cells.items() if text != planned[name]}
        results.append(result)
    return results


def in_order(rules: Mapping[str, Rule]) -> list[Rule]:
    """Returns the rules, each after those that it uses, and the stamps last. Raises on a circle."""
    graph = {name: [s for s in rule.sources if s in rules] for name, rule in rules.items()}
    used = {source for sources in graph.values() for source in sources}
    try:
        ordered = [rules[name] for name in TopologicalSorter(graph).static_order()]
    except CycleError as error:
        text = tr("The rules of these columns depend on each other: {0}. Change one of them.")
        raise AddressingError(text.format(", ".join(error.args[1][1:]))) from None
    return sorted(ordered, key=lambda rule: isinstance(rule, Stamp) and rule.column not in used)


def _is_open(rule: Rule, change: RowChange, context: Context) -> bool:
    """Whether the rule may set its column. A value that the action gives is what was previewed."""
    column = context.rows.columns[rule.column]
    if column.name in change.given:
        return False
    if column.role in REWORDED_ROLES or not column.role:
        return True
    return not change.after.cells[column.name] or not change.alters([column.name])


def _value(rule: Rule, change: RowChange, context: Context) -> str | None:
    column, before = context.rows.columns[rule.column], change.before
    is_blank = not change.after.cells[column.name]
    if column.role in SPELT_ROLES and isinstance(rule, Template):
        if before and not change.alters([NAME]) and change.alters([column.name]):
            return before.cells[column.name] if before.feature.name else None
        is_named = not is_blank and change.alters([NAME])
        return rule.value(change.after, context) or None if is_named else None
    if before and column.role in LABEL_ROLES and isinstance(rule, LayerDefault):
        # The layer does not apply its default to a value that the action writes.
        return context.rows.default(column.name, change.after) or None
    if before and column.role in LABEL_ROLES and before.cells[column.name]:
        # The action's own wording of it must not replace the layer's, nor a row's exception.
        value = rule.for_change(change, before, context)
        return before.cells[column.name] if value is None else value
    if before is None:
        is_reworded = column.role in REWORDED_ROLES
        if not is_reworded and (column.has_default or not is_blank):
            return None
        return rule.for_new(change, context)
    if column.role in LABEL_ROLES and not is_blank:
        return rule.value(change.after, context)
    if change.is_new:
        if column.has_default and isinstance(rule, NewId | Stamp):
            return ""
        if column.role and column.is_required and is_blank:
            return rule.for_new(change, context)
        return rule.for_copy(change, before, context)
    # A site that gets its first address is completed as a new row is, but was not made today.
    if is_blank and _is_first_address(change, before) and not isinstance(rule, Stamp):
        return rule.for_new(change, context)
    return rule.for_change(change, before, context)


def _is_first_address(change: RowChange, before: Row) -> bool:
    old, new = before.feature, change.after.feature
    if not (isinstance(old, Site) and isinstance(new, Site)):
        return False
    return bool(new.civic_number) and not old.civic_number


def _exception(rule: Rule, change: RowChange, context: Context) -> Iterator[Remark]:
    before = change.before
    if before is None or not (rule.is_checked and before.cells[rule.column]):
        return
    if change.joins or not rule.is_affected(change):
        return
    stored, now = before.cells[rule.column], change.after.cells[rule.column]
    usual = rule.earlier_value(before, context)
    if usual is not None and not rule.agrees(stored, usual):
        yield Remark(KEPT if now == stored else EDITED, rule.column, stored, now)


def _mirrors(rules: Mapping[str, Rule], context: Context) -> dict[str, str]:
    if context.kind is not Kind.ROADS:
        return {}
    ranges = {name: rule.mirror for name, rule in rules.items() if isinstance(rule, SecondRange)}
    return mirrored_columns(tuple(context.rows.columns)) | ranges


def _flipped(change: RowChange, before: Row, mirrors: dict[str, str], context: Context) -> Cells:
    columns, values = context.rows.columns, {}
    for name, partner in mirrors.items():
        text, planned = before.cells[partner], change.after.cells[name]
        if not (columns[name].role or columns[partner].role):
            values[name] = text
        elif number_in(text) is not None and number_in(text) == number_in(planned):
            values[name] = text  # as it was stored: 0012 and not 12
    return values


def _merged(
    change: RowChange,
    before: Row,
    rules: Mapping[str, Rule],
    mirrors: dict[str, str],
    context: Context,
) -> Iterator[Remark]:
    """Yields what the segment that stays takes from the others, and what is lost with them."""
    for name, column in context.rows.columns.items():
        rule = rules.get(name)
        if column.role or column.is_automatic or isinstance(rule, SecondRange | Measure | AtEnd):
            continue
        if isinstance(rule, Stamp | NewId):  # they belong to the row, and go with it
            continue
        texts = (
            row.cells[mirrors.get(name, name) if is_turned else name]
            for row, is_turned in change.joins
            if row.feature.fid != before.feature.fid
        )
        others, kept = list(dict.fromkeys(filter(None, texts))), before.cells[name]
        # A save changes rows before it deletes any, so a unique value would be there twice.
        if others and not kept and not column.is_unique:
            kept = others[0]
            yield Remark(TAKEN, name, "", kept)
        yield from (Remark(DROPPED, name, text, kept) for text in others if text != kept)
