"""Compares two readings of a layer, whose rows may have been reordered in between."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..model.features import Site, shape_of
from ..model.table import Table
from ..review.versions import has_moved, is_same, label_of, value_roles

_PRIME = np.uint64(0x9E3779B97F4A7C15)
_MOVED_AT_MOST = 250.0  # metres, for a feature that has no ID to be known by its address

Pair = tuple[Any, Any]  # a feature before and after. None where it did not, or does not, exist.


def fingerprints(table: Table[Any], roles: Collection[str]) -> np.ndarray:
    """A 64-bit number for each row, made from its position and these roles but not from its fid.

    It is the same in every process, so it can be stored.
    """
    found = _position_fingerprints(table)
    for role in sorted(roles):
        values = table.column(role) if table.has(role) else []
        distinct = dict.fromkeys(values or [table.record._field_defaults[role]])
        codes = dict(zip(distinct, map(zlib.crc32, map(str.encode, map(ascii, distinct)))))
        column = codes.values() if len(codes) == 1 else map(codes.__getitem__, values)
        found = _mixed(found, np.fromiter(column, np.uint64))
    return found


def match_identical(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """For each fingerprint of `before`, the index of the same one in `after`, or -1.

    Repeats are matched in order.
    """
    found = np.full(len(before), -1)
    if len(after):
        own_order, order = np.argsort(before, kind="stable"), np.argsort(after, kind="stable")
        own, others = before[own_order], after[order]
        earlier_repeats = np.arange(len(own)) - np.searchsorted(own, own)
        places = np.searchsorted(others, own) + earlier_repeats
        is_found = places < np.searchsorted(others, own, "right")
        found[own_order[is_found]] = order[places[is_found]]
    return found


def unmatched(table: Table[Any], matched_rows: np.ndarray) -> list[Any]:
    """The features of a table other than those at these indexes."""
    return table.many(np.delete(np.array(table.column("fid"), int), matched_rows).tolist())


def pair_up(olds: Sequence[Any], news: Sequence[Any], roles: Collection[str]) -> list[Pair]:
    """Which of `news` each of `olds` has become. Each feature is in one pair.

    A unique ID decides. Rows that are alike in all else are one feature whose ID was replaced, as
    a server may do. A feature with no ID is known by its place, or by its address nearby, where
    there is only one candidate.
    """
    left, right = dict(enumerate(olds)), dict(enumerate(news))
    values, pairs = [role for role in roles if role != "uid"], []

    def take(key_of: Callable[[Any], Hashable], fits: Callable[[Any, Any], bool], is_sure: bool) -> None:  # fmt: skip
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, features in enumerate((left, right)):
            for row, feature in features.items():
                if key := key_of(feature):
                    groups[key][side].append(row)
        for own, others in groups.values():
            if is_sure:
                for row in own:
                    other = next((o for o in others if fits(left[row], right[o])), None)
                    if other is not None:
                        others.remove(other)
                        pairs.append((left.pop(row), right.pop(other)))
            elif len(own) == len(others) == 1 and fits(left[own[0]], right[others[0]]):
                pairs.append((left.pop(own[0]), right.pop(others[0])))

    def may_be_one(old: Any, new: Any, metres: float) -> bool:
        has_other_id = "uid" in roles and old.uid and new.uid
        return not has_other_id and distance_moved(old, new) <= metres

    if "uid" in roles:
        take(lambda f: f.uid, lambda old, new: is_same(old, new, values), True)
        take(lambda f: f.uid, lambda old, new: True, True)
    take(
        lambda f: (_spot(f, -2), *(getattr(f, role) for role in values)),
        lambda old, new: not has_moved(old, new),
        True,
    )
    take(lambda f: _spot(f, 1), lambda old, new: may_be_one(old, new, 1.0), False)
    take(label_of, lambda old, new: may_be_one(old, new, _MOVED_AT_MOST), False)
    return [*pairs, *((old, None) for old in left.values()), *((None, n) for n in right.values())]


def distance_moved(old: Any, new: Any) -> float:
    """In metres. It is infinite if only one of them has a geometry."""
    shapes = shape_of(old), shape_of(new)
    if shapes[0] is None or shapes[1] is None:
        return 0.0 if shapes[0] is shapes[1] else float("inf")
    return shapely.hausdorff_distance(*shapes)


@dataclass
class Comparison:
    """What became of each feature between two readings."""

    # By old fid, the new one of each feature whose fid differs. None if the feature is gone.
    new_fids: dict[int, int | None] = field(default_factory=dict)
    changes: list[Pair] = field(default_factory=list)
    alike: set[int] = field(default_factory=set)  # old fids of rows that cannot be told apart

    def fid_now(self, fid: int) -> int | None:
        return self.new_fids.get(fid, fid)

    @property
    def has_moved_rows(self) -> bool:
        """Whether some fid now stands for another feature than it did."""
        added = (new.fid for old, new in self.changes if not old)
        return any(fid is not None for fid in self.new_fids.values()) or any(
            fid in self.new_fids for fid in added
        )


def compare(before: Table[Any], after: Table[Any]) -> Comparison:
    """Both must be on one plane."""
    roles = [role for role in value_roles(after) if before.has(role) or after.has(role)]
    own, others = fingerprints(before, roles), fingerprints(after, roles)
    rows = match_identical(own, others)
    old_fids, new_fids = (np.array(table.column("fid"), int) for table in (before, after))
    kept = np.flatnonzero(rows >= 0)
    moved = kept[old_fids[kept] != new_fids[rows[kept]]]
    found = Comparison(dict(zip(old_fids[moved].tolist(), new_fids[rows[moved]].tolist())))
    for old, new in pair_up(unmatched(before, kept), unmatched(after, rows[kept]), roles):
        if old and (not new or new.fid != old.fid):
            found.new_fids[old.fid] = new.fid if new else None
        if not (old and new and is_same(old, new, roles)):
            found.changes.append((old, new))
    # When one of several identical rows is deleted, nothing tells which of them are left.
    for fid in old_fids[np.isin(own, own[rows < 0]) & (rows >= 0)].tolist():
        found.new_fids[fid] = None
    if found.has_moved_rows:
        _, groups, counts = np.unique(own, return_inverse=True, return_counts=True)
        found.alike = set(old_fids[counts[groups] > 1].tolist())
    return found


def _position_fingerprints(table: Table[Any]) -> np.ndarray:
    if table.record is Site:
        x, y = (_millimetres(np.array(table.column(axis), float)) for axis in "xy")
        return _mixed(_mixed(np.ones(len(table), np.uint64), x), y)
    xy, owners = shapely.get_coordinates(table.column("shape") or [None], return_index=True)
    places = (np.arange(len(owners)) - np.searchsorted(owners, owners) + 1).astype(np.uint64)
    found = np.zeros(len(table), np.uint64)
    np.add.at(found, owners, _mixed(_mixed(places * _PRIME, _millimetres(xy[:, 0])), _millimetres(xy[:, 1])))  # fmt: skip
    return found


def _millimetres(metres: np.ndarray) -> np.ndarray:
    return np.nan_to_num(metres * 1000).round().astype(np.int64).view(np.uint64)


def _mixed(state: np.ndarray, values: np.ndarray) -> np.ndarray:
    state = (state * _PRIME ^ values) * _PRIME
    return state ^ (state >> np.uint64(29))


def _spot(feature: Any, decimals: int) -> tuple[float, ...]:
    """Where it is, or where its bounding box begins, rounded. () if it has no geometry."""
    if isinstance(feature, Site):
        corner = (feature.x, feature.y) if feature.is_placed else ()
    else:
        corner = () if feature.shape is None else feature.shape.bounds
    return tuple(round(metres, decimals) for metres in corner)
