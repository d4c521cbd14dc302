"""What a merge of segments does with the fields that play no role."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsVectorLayer

from ...editing.plan import Comparison, Edit, Plan
from ...editing.segments.lines import TracedEdit
from ...language import labelled, tr
from ..field_mapping.roles import FieldMap
from ..reading.features_by_id import Features, features_by_id
from ..values import Attributes, as_text, is_computed
from .constraints import UNIQUE, has_constraint
from .dependent_fields import mirrored_fields
from .second_ranges import second_range_fields


class _Field(NamedTuple):
    place: int  # its index
    name: str
    kept: object
    is_taken: bool  # from another segment, because the one that stays is blank there
    dropped: list[str]


def merged_field_values(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, features: Features
) -> Attributes:
    """Returns the values that the merged segment takes from the others."""
    return {f.place: f.kept for f in _fields(layer, roles, edit, features) if f.is_taken}


def with_merged_fields(plan: Plan, layer: QgsVectorLayer, roles: FieldMap) -> Plan:
    """Returns the plan, with a row in its preview for each value that a merge takes or drops."""
    rows, losing = [], []
    for edit in plan.edits:
        if not (isinstance(edit, TracedEdit) and edit.joins):
            continue
        features = features_by_id(layer, (fid for fid, _ in edit.joins))
        for field in _fields(layer, roles, edit, features):
            new = labelled(field.name, as_text(field.kept) or tr("blank"))
            if field.is_taken:
                old = labelled(field.name, tr("blank"))
                rows.append(Comparison(old, new, tr("Taken from another segment"), edit.shape))
            for value in field.dropped:
                rows.append(Comparison(labelled(field.name, value), new, tr("Dropped"), edit.shape))
                losing.append(field.name)
    if not rows:
        return plan
    note = tr("The segments differ in {fields}. The values marked “Dropped” will be lost.")
    notes = [note.format(fields=", ".join(dict.fromkeys(losing)))] if losing else []
    return replace(plan, comparisons=(*plan.comparisons, *rows), notes=(*plan.notes, *notes))


def _fields(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, features: Features
) -> Iterator[_Field]:
    if not (isinstance(edit, TracedEdit) and edit.joins and edit.fid is not None):
        return
    fields = layer.fields()
    mirrors = mirrored_fields(tuple(fields.names()))
    handled = {*roles.values(), *second_range_fields(fields.names(), roles)}
    for index, field in enumerate(fields):
        name = field.name()
        if name in handled or index in layer.primaryKeyAttributes() or is_computed(fields, index):
            continue
        others = [
            features[fid][mirrors.get(name, name) if is_turned else name]
            for fid, is_turned in edit.joins
            if fid != edit.fid
        ]
        others = [value for value in others if as_text(value)]
        kept = features[edit.fid][name]
        # A save changes rows before it deletes any, so a unique value would be there twice.
        can_take = not (field.isReadOnly() or has_constraint(field, UNIQUE))
        if is_taken := bool(others) and can_take and not as_text(kept):
            kept = others[0]
        dropped = [text for text in dict.fromkeys(map(as_text, others)) if text != as_text(kept)]
        yield _Field(index, name, kept, is_taken, dropped)
