"""Writes numbers and ranges that have a prefix, in the fields and the form that the layer has."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ...model.civic_numbers import TWO_PARTS, CivicNumber, block_of, read_number
from ...model.features import SIDES, other_side, side_role
from ..field_mapping.roles import FieldMap
from ..values import Attributes, as_text, for_field

_SAMPLE = 20
_ROWS = 50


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
    layer: QgsVectorLayer,
    roles: FieldMap,
    written: Attributes,
    earlier: QgsFeature | None,
    planned: Mapping[str, Any],
) -> Attributes:
    """Returns the range ends among `written`, in the form that the feature's side had before.

    A prefix among `planned`, the values by role, goes into the ends if it has no field. A side
    that had no range gets Queens's form, 112-01, if the layer's other ranges have it.
    """
    values: Attributes = {}
    fields = layer.fields()

    def stored(role: str) -> str:
        return as_text(earlier[roles[role]]) if earlier is not None and role in roles else ""

    for side in SIDES:
        own = [side_role(side, role) for role in ("prefix", "from", "to")]
        prefix, *ends = (fields.indexOf(roles.get(role, "")) for role in own)
        changed = {i: int(text) for i in ends if (text := as_text(written.get(i))).isdigit()}
        if not any(changed.values()) or min(ends) < 0:
            continue
        if prefix < 0 and own[0] in planned:
            for index, role in zip(ends, own[1:]):
                if index not in changed and (kept := read_number(stored(role), TWO_PARTS)):
                    changed[index] = kept.number
            has_block = 0 < block_of(planned[own[0]]) in {n // 100 for n in changed.values()}
            form = CivicNumber(planned[own[0]], 0, "", 0, (), has_block)
            values |= {i: form.with_number(number).label for i, number in changed.items()}
            continue
        old, block = read_number(stored(own[1]), TWO_PARTS), stored(own[0])
        if not (old and old.number):
            old = read_number(stored(side_role(other_side(side), "from")), TWO_PARTS)
            block = stored(side_role(other_side(side), "prefix"))
            if not (old and (old.has_block or block_of(block))):
                old = _usual_block_form(layer, ends[0])
        if old and old.prefix:
            values |= {i: old.with_number(number).label for i, number in changed.items()}
        elif old and old.number < 100 and block_of(block):
            blocks = {number // 100 for number in changed.values()}
            if len(blocks) == 1 and (new_block := blocks.pop()) and prefix >= 0:
                values |= {index: number % 100 for index, number in changed.items()}
                values[prefix] = f"{new_block}{'-' * block.endswith('-')}"
    return {index: for_field(value, layer, index) for index, value in values.items()}


def _usual_block_form(layer: QgsVectorLayer, index: int) -> CivicNumber | None:
    """Returns one of a field's values, if most of a sample are a block and a house."""
    if layer.fields().at(index).isNumeric():
        return None
    name = layer.fields().at(index).name()
    request = QgsFeatureRequest().setSubsetOfAttributes([index]).setLimit(_ROWS)
    read = (read_number(as_text(row[name]), TWO_PARTS) for row in layer.getFeatures(request))
    numbers = [number for number in read if number and number.number]
    blocks = [number for number in numbers if number.has_block]
    return blocks[0] if 2 * len(blocks) > len(numbers) else None
