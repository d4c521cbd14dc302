"""A second set of ranges, such as potential beside actual, follows a split or a merge."""

from __future__ import annotations

import math
import re
from bisect import bisect_left, bisect_right
from collections import defaultdict

from qgis.core import QgsFeature, QgsVectorLayer

from ...editing.plan import Edit
from ...editing.segments.lines import TracedEdit
from ...model.features import SIDES, other_side, side_role
from ..field_mapping.roles import FieldMap
from ..reading.features_by_id import Features
from ..values import Attributes, as_range_end, as_text, for_field
from .dependent_fields import side_and_end

Ends = tuple[int, int]
Pair = tuple[str, str]  # the fields of a side's from and to

# Heights and measures come by side and end too.
_SAYS_RANGE = re.compile("pot|act|theo|add|hn|range|num|house|civic")


def second_range_values(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, features: Features
) -> Attributes:
    """Returns the second ranges to write besides the edit's own values."""
    if not isinstance(edit, TracedEdit) or edit.turned or not (edit.share or edit.joins):
        return {}
    fid = edit.copy_of if edit.fid is None else edit.fid
    if fid is None:
        return {}
    fields, stored = layer.fields(), features[fid]
    values = {}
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
        if name not in roles.values() and (corner := side_and_end(name)):
            corners[corner[0]][corner[1:]] = name
    return [
        {side: (by_corner[side, 0], by_corner[side, 1]) for side in SIDES}
        for rest, by_corner in corners.items()
        if len(by_corner) == 4 and (not rest or any(map(_SAYS_RANGE.match, rest)))
    ]


def _ends(start: object, end: object) -> Ends | None:
    start, end = as_range_end(start), as_range_end(end)
    if type(start) is int and type(end) is int and start >= 0 <= end and start + end:
        return start, end
    return None


def _stored(feature: QgsFeature, pair: Pair) -> Ends | None:
    return _ends(*(feature[name] for name in pair))


def _padding(text: str) -> int:
    return len(text) if text.startswith("0") else 0


def _joined(features: Features, edit: TracedEdit, pair: Pair, across: Pair) -> Ends | None:
    stored = [
        _stored(features[fid], (across[1], across[0]) if is_turned else pair)
        for fid, is_turned in edit.joins
    ]
    if not (ranges := [ends for ends in stored if ends]):
        return None
    numbers = [number for ends in ranges for number in ends]
    low, high = min(numbers), max(numbers)
    return (low, high) if numbers[0] <= numbers[-1] else (high, low)


def _piece(
    second: Ends, edit: TracedEdit, side: str, stored: QgsFeature, roles: FieldMap
) -> Ends | None:
    """Returns the piece's part of `second`, cut where the main range is, or else by length."""
    step = (1 if (second[0] - second[1]) % 2 else 2) * (1 if second[1] >= second[0] else -1)
    numbers = range(second[0], second[1] + step, step)
    ends = [side_role(side, end) for end in ("from", "to")]
    was = [stored[roles[role]] if role in roles else None for role in ends]
    if not (main := _ends(*was)):
        start, end = (int(share * len(numbers) + 0.5) for share in edit.share or (0, 1))
        kept = numbers[start:end]
        return (kept[0], kept[-1]) if kept else None
    if not (piece := _ends(*map(edit.values.get, ends, was))):
        return None
    # The pieces at the ends take whatever lies beyond the main range.
    low = min(piece) if min(piece) > min(main) else -math.inf
    high = max(piece) + (1 - (main[0] - main[1]) % 2) if max(piece) < max(main) else math.inf
    rising = numbers if step > 0 else numbers[::-1]
    kept = rising[bisect_left(rising, low) : bisect_right(rising, high)]
    kept = kept if step > 0 else kept[::-1]
    return (kept[0], kept[-1]) if kept else None
