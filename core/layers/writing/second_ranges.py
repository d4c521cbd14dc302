"""A second set of ranges, such as potential beside actual, follows a split or a merge."""

from __future__ import annotations

import math
import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ...editing.plan import Edit
from ...editing.segments.lines import TracedEdit
from ...model.features import SIDES, other_side, side_role
from ..field_mapping.roles import FieldMap
from ..reading.features_by_id import Features
from ..values import as_range_end, as_text, for_field
from .dependent_fields import corner_of

Ends = tuple[int, int]
Pair = tuple[str, str]  # the fields of a side's from and to

# Heights and measures come by side and end too.
_SAYS_RANGE = re.compile("pot|act|theo|add|hn|range|num|house|civic")


def second_range_values(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, features: Features
) -> dict[int, Any]:
    """By field index, what to write besides the edit's own values."""
    if not isinstance(edit, TracedEdit) or edit.turned or not (edit.share or edit.joins):
        return {}
    fid = edit.copy_of if edit.fid is None else edit.fid
    if fid is None:
        return {}
    fields, values, stored = layer.fields(), {}, features[fid]
    for pairs in _sets(fields.names(), roles):
        for side, pair in pairs.items():
            old = _stored(stored, pair)
            if edit.joins:
                new = _joined(features, edit, pair, pairs[other_side(side)])
            else:
                new = old and _piece(old, edit, side, stored, roles)
            for name, end in zip(pair, new or (None, None)) if new != old else ():
                index = fields.indexOf(name)
                width = _padding(as_text(stored[name]))
                text = "" if end is None else str(end).zfill(width)
                values[index] = for_field(text, layer, index)
    return values


def second_range_fields(names: list[str], roles: FieldMap) -> set[str]:
    return {name for pairs in _sets(names, roles) for pair in pairs.values() for name in pair}


def _sets(names: list[str], roles: FieldMap) -> list[dict[str, Pair]]:
    corners: dict[tuple[str, ...], dict[tuple[str, int], str]] = defaultdict(dict)
    for name in names:
        if name not in roles.values() and (corner := corner_of(name)):
            corners[corner[0]][corner[1:]] = name
    return [
        {side: (own[side, 0], own[side, 1]) for side in SIDES}
        for rest, own in corners.items()
        if len(own) == 4 and (not rest or any(map(_SAYS_RANGE.match, rest)))
    ]


def _ends(start: Any, end: Any) -> Ends | None:
    start, end = as_range_end(start), as_range_end(end)
    if type(start) is int and type(end) is int and start >= 0 <= end and start + end:
        return start, end
    return None


def _stored(feature: QgsFeature, pair: Pair) -> Ends | None:
    return _ends(*(feature[name] for name in pair))


def _padding(text: str) -> int:
    return len(text) if text.startswith("0") else 0


def _joined(features: Features, edit: TracedEdit, own: Pair, across: Pair) -> Ends | None:
    found = [
        _stored(features[fid], (across[1], across[0]) if is_turned else own)
        for fid, is_turned in edit.joins
    ]
    if not (ranges := [ends for ends in found if ends]):
        return None
    numbers = [number for ends in ranges for number in ends]
    low, high = min(numbers), max(numbers)
    return (low, high) if numbers[0] <= numbers[-1] else (high, low)


def _piece(
    second: Ends, edit: TracedEdit, side: str, stored: QgsFeature, roles: FieldMap
) -> Ends | None:
    """It is cut at the same number as the main range or, where there is none, by length."""
    step = (1 if (second[0] - second[1]) % 2 else 2) * (1 if second[1] >= second[0] else -1)
    numbers = range(second[0], second[1] + step, step)
    ends = [side_role(side, end) for end in ("from", "to")]
    was = [stored[roles[role]] if role in roles else None for role in ends]
    if not (main := _ends(*was)):
        start, end = (int(share * len(numbers) + 0.5) for share in edit.share or (0, 1))
        own = numbers[start:end]
        return (own[0], own[-1]) if own else None
    if not (piece := _ends(*map(edit.values.get, ends, was))):
        return None
    # The pieces at the ends take whatever lies beyond the main range.
    low = min(piece) if min(piece) > min(main) else -math.inf
    high = max(piece) + (1 - (main[0] - main[1]) % 2) if max(piece) < max(main) else math.inf
    rising = numbers if step > 0 else numbers[::-1]
    own = rising[bisect_left(rising, low) : bisect_right(rising, high)][:: 1 if step > 0 else -1]
    return (own[0], own[-1]) if own else None
