"""Works out the columns that follow from a plan's edits, and what its preview should say of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from ..columns.rules.context import Context
from ..columns.rules.copies import FromSegment
from ..columns.rules.dependent_values import (
    DROPPED,
    EDITED,
    KEPT,
    TAKEN,
    Dependents,
    dependent_values,
)
from ..columns.rules.layer_rules import RULED_KINDS, RulesOf
from ..columns.rules.learning import Rules
from ..columns.rules.rows import Cells, Row, RowChange
from ..district.district import District
from ..language import labelled, tr
from ..lists import first_few
from ..model.features import Feature, Kind, Segment, Site, shape_of
from ..names.keys import name_key
from .addresses.assign import NEW
from .plan import Comparison, Edit, Plan
from .segments.lines import TracedEdit


class PlannedRow(NamedTuple):
    edit: Edit
    feature: Feature  # as the edit leaves it
    cells: Cells  # the edit's own values, by column


def with_dependents(
    district: District, rules_of: RulesOf, planned: Sequence[PlannedRow]
) -> list[tuple[PlannedRow, Dependents]]:
    """Returns each row with what follows from it, in order.

    After them come the addresses that the plan leaves alone, but that copy from a segment which
    it changes.
    """
    results = [(row, Dependents()) for row in planned]
    roads: Context | None = None
    for kind in RULED_KINDS:
        places = [at for at, row in enumerate(planned) if row.edit.kind is kind]
        if not (places or roads) or (layer := rules_of(kind)) is None:
            continue
        context, rules = layer.context(district), layer.rules(district)
        context.roads = roads or context.roads
        edited = {planned[at].edit.fid for at in places}
        for fid in _on_changed_segments(roads, rules) if roads else ():
            if fid not in edited:
                places.append(len(results))
                results.append((PlannedRow(Edit(kind, fid), district.sites[fid], {}), Dependents()))
        changes = dict(_changes({at: results[at][0] for at in places}, context))
        for at, dependents in zip(changes, dependent_values(rules, [*changes.values()], context)):
            results[at] = results[at][0], dependents
        roads = context if kind is Kind.ROADS and changes else None
    return [pair for at, pair in enumerate(results) if at < len(planned) or pair[1].values]


def with_columns_shown(plan: Plan, results: Sequence[tuple[PlannedRow, Dependents]]) -> Plan:
    """Returns the plan, with a row in its preview for each value that is lost or is an exception."""
    words = {
        TAKEN: tr("Taken from another segment"),
        DROPPED: tr("Dropped"),
        KEPT: tr("Kept, since it does not follow the column's rule"),
        EDITED: tr("It does not follow the column's rule"),
    }
    rows = []
    following: dict[str, None] = {}
    losing: dict[str, None] = {}
    for row, dependents in results:
        following |= dict.fromkeys(dependents.values)
        for what, column, *values in dependents.remarks:
            old, new = (labelled(column, text or tr("blank")) for text in values)
            rows.append(Comparison(old, new, words[what], shape_of(row.feature)))
            losing |= {column: None} if what == DROPPED else {}
    notes = []
    if following:
        notes.append(tr("These columns change too: {0}.").format(first_few(following, 12)))
    if losing:
        text = tr("The segments differ in {fields}. The values marked “Dropped” will be lost.")
        notes.append(text.format(fields=", ".join(losing)))
    return replace(plan, comparisons=(*plan.comparisons, *rows), notes=(*plan.notes, *notes))


def _changes(planned: dict[int, PlannedRow], context: Context) -> Iterator[tuple[int, RowChange]]:
    """Yields each row's change. One whose feature is gone is left for the writer to refuse."""
    edits = [row.edit for row in planned.values() if not row.edit.remove]
    fids = {fid for edit in edits for fid in (edit.fid, edit.copy_of) if fid is not None}
    fids |= {fid for edit in edits if isinstance(edit, TracedEdit) for fid, _ in edit.joins}
    stored = {row.feature.fid: row for row in context.read(fids)}
    blank = dict.fromkeys(context.rows.columns, "")
    for at, (edit, feature, cells) in planned.items():
        source = edit.copy_of if edit.fid is None else edit.fid
        if edit.remove or (source is not None and source not in stored):
            continue
        before = None if source is None else stored[source]
        if edit.fid is None:
            feature = feature._replace(fid=NEW + at)
        own = {name: text for name, text in cells.items() if name in blank}
        after = Row(cast("Site | Segment", feature), (before.cells if before else blank) | own)
        change = RowChange(before, after, edit.columns.keys(), edit.fid is None)
        if isinstance(edit, TracedEdit):
            change.is_flipped, change.share = edit.turned, edit.share
            change.joins = [(stored[fid], turned) for fid, turned in edit.joins if fid in stored]
        yield at, change


def _on_changed_segments(roads: Context, rules: Rules) -> list[int]:
    """Returns the addresses on the roads in which a column that they copy has changed."""
    copies = [rule for rule in rules.values() if isinstance(rule, FromSegment)]
    copied = {name for rule in copies for name in (rule.left, rule.right)}
    changes = (c for c in roads.changes if copied and (c.alters(copied) or c.is_moved))
    keys = {name_key(change.before.feature.name) for change in changes if change.before}
    return [fid for key in sorted(keys - {""}) for fid in roads.district.site_fids(key)]
