"""Writes numbers and ranges that have a prefix, in the fields and the form that the layer has."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ...model.civic_numbers import TWO_PARTS, CivicNumber, block_of, read_number
from ...model.features import SIDES, side_role
from ..field_mapping.roles import FieldMap
from ..values import Attributes, as_text, for_field

_SAMPLE = 20


def in_own_fields(layer: QgsVectorLayer, roles: FieldMap, number: CivicNumber) -> dict[str, Any]:
    """Returns a prefixed number's parts by role, or nothing if the layer lacks a field for one."""
    parts = {"prefix": number.prefix, "number": number.house, "suffix": number.suffix}
    if not number.prefix or any(part and role not in roles for role, part in parts.items()):
        return {}
    if number.is_in_two_parts:  # NENA leaves the hyphen out, and Canada keeps it
        stored = map(as_text, layer.uniqueValues(layer.fields().indexOf(roles["prefix"]), _SAMPLE))
        if any(text.isdigit() and block_of(text) for text in stored):
            parts["prefix"] = number.prefix.removesuffix("-")
    return parts


def prefixed_range_values(
    layer: QgsVectorLayer, roles: FieldMap, written: Attributes, earlier: QgsFeature
) -> Attributes:
    """Returns the range ends among `written`, in the form that the feature's side had before."""
    values: Attributes = {}
    fields = layer.fields()
    for side in SIDES:
        names = (roles.get(side_role(side, role), "") for role in ("prefix", "from", "to"))
        prefix, *ends = map(fields.indexOf, names)
        changed = {i: int(text) for i in ends if (text := as_text(written.get(i))).isdigit()}
        if not any(changed.values()) or min(ends) < 0:
            continue
        old = read_number(as_text(earlier.attribute(ends[0])), TWO_PARTS)
        if old and old.prefix:
            values |= {i: old.with_number(number).label for i, number in changed.items()}
        elif old and old.number < 100 and prefix >= 0 and block_of(as_text(earlier[prefix])):
            blocks = {number // 100 for number in changed.values()}
            if len(blocks) == 1 and (block := blocks.pop()):
                values |= {index: number % 100 for index, number in changed.items()}
                values[prefix] = f"{block}{'-' * as_text(earlier[prefix]).endswith('-')}"
    return {index: for_field(value, layer, index) for index, value in values.items()}
