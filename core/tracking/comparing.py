"""Compares two readings of a layer, whose rows may have been reordered in between."""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np
import shapely

from ..model.features import Feature, Site, shape_of
from ..model.table import Table
from ..review.versions import has_moved, is_same, label_of, value_roles

_PRIME = np.uint64(0x9E3779B97F4A7C15)
MOVED_AT_MOST = 250.0  # metres, for a feature that has no ID to be known by its address
_MOST_TRIED = 64  # pairs, above which a spatial index finds the near ones
_NOWHERE = (1e9, 1e9)  # where the features with no geometry are looked for

Pair = tuple[Feature | None, Feature | None]  # before and after; None where it does not exist
_Key = Callable[[Any], Hashable]
_Fits = Callable[[Any, Any], bool]


def fingerprints(table: Table[Feature], roles: Collection[str]) -> np.ndarray:
    """Returns a 64-bit hash of each row's position and these roles, but not of its fid.

    It is the same in every process, so it can be stored.
    """
    hashes = _position_fingerprints(table)
    for role in sorted(roles):
        values = table.column(role) if table.has(role) else []
        distinct = dict.fromkeys(values or [table.record._field_defaults[role]])
        codes = dict(zip(distinct, map(zlib.crc32, map(str.encode, map(ascii, distinct)))))
        column = codes.values() if len(codes) == 1 else map(codes.__getitem__, values)
        hashes = _mixed(hashes, np.fromiter(column, np.uint64))
    return hashes


def match_identical(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Returns, for each fingerprint of `before`, the index of the same one in `after`, or -1.

    Repeats are matched in order.
    """
    found = np.full(len(before), -1)
    if len(after):
        before_order = np.argsort(before, kind="stable")
        after_order = np.argsort(after, kind="stable")
        olds, news = before[before_order], after[after_order]
        earlier_repeats = np.arange(len(olds)) - np.searchsorted(olds, olds)
        places = np.searchsorted(news, olds) + earlier_repeats
        is_found = places < np.searchsorted(news, olds, "right")
        found[before_order[is_found]] = after_order[places[is_found]]
    return found


def unmatched(table: Table[Feature], matched_rows: np.ndarray) -> list[Feature]:
    """Returns the features of a table other than those at these indexes."""
    return table.many(np.delete(np.array(table.column("fid"), int), matched_rows).tolist())


class Pairing:
    """Pairs old features with new ones in passes. Each pass takes from what is left."""

    def __init__(self, olds: Sequence[Feature], news: Sequence[Feature]) -> None:
        self.olds, self.news = dict(enumerate(olds)), dict(enumerate(news))
        self.pairs: list[tuple[Feature, Feature]] = []

    def by_key(self, key_of: _Key, fits: _Fits, is_sure: bool, new_key: _Key | None = None) -> None:
        """Pairs features that fit and share a key that is not blank. `new_key` is for the new ones.

        Unless `is_sure`, no other feature may have that key.
        """
        for old_rows, new_rows in self._groups(key_of, new_key or key_of):
            if is_sure or len(old_rows) == len(new_rows) == 1:
                for row in old_rows:
                    other = next((o for o in new_rows if fits(self.olds[row], self.news[o])), None)
                    if other is not None:
                        new_rows.remove(other)
                        self._pair(row, other)

    def by_distance(self, key_of: _Key, metres: float, fits: _Fits, is_sure: bool) -> None:
        """Pairs features that fit, share a key and are at most `metres` apart, the nearest first.

        Unless `is_sure`, neither may have another candidate.
        """
        near: list[tuple[int, int]] = []
        for old_rows, new_rows in self._groups(key_of, key_of):
            if len(old_rows) * len(new_rows) <= _MOST_TRIED:
                near += product(old_rows, new_rows)
            else:
                near += self._near(old_rows, new_rows, metres)
        near = [(old, new) for old, new in near if fits(self.olds[old], self.news[new])]
        distances = (distance_moved(self.olds[old], self.news[new]) for old, new in near)
        found = sorted((d, *rows) for d, rows in zip(distances, near) if d <= metres)
        old_counts, new_counts = (Counter(rows[side] for rows in found) for side in (1, 2))
        for _, old, new in found:
            is_alone = old_counts[old] == new_counts[new] == 1
            if (is_sure or is_alone) and old in self.olds and new in self.news:
                self._pair(old, new)

    def all(self) -> list[Pair]:
        """Returns the pairs, and then each feature that is left, with None."""
        olds, news = self.olds.values(), self.news.values()
        return [*self.pairs, *((old, None) for old in olds), *((None, new) for new in news)]

    def _pair(self, old: int, new: int) -> None:
        self.pairs.append((self.olds.pop(old), self.news.pop(new)))

    def _groups(self, *keys: _Key) -> Iterable[tuple[list[int], list[int]]]:
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, features in enumerate((self.olds, self.news)):
            for row, feature in features.items():
                if key := keys[side](feature):
                    groups[key][side].append(row)
        return groups.values()

    def _near(self, olds: list[int], news: list[int], metres: float) -> list[tuple[int, int]]:
        """Returns the rows that may be within `metres`, going by a corner of their bounds."""
        before, after = (
            shapely.points([_spot(features[row], 3)[:2] or _NOWHERE for row in rows])
            for features, rows in ((self.olds, olds), (self.news, news))
        )
        found = shapely.STRtree(after).query(before, "dwithin", 1.5 * metres + 0.01)
        return [(olds[old], news[new]) for old, new in found.T.tolist()]


def pair_up(olds: Sequence[Feature], news: Sequence[Feature], roles: Collection[str]) -> list[Pair]:
    """Pairs each of `olds` with the one of `news` that it has become. Each is in one pair.

    A unique ID decides. Rows that are alike in all else are one feature whose ID was replaced, as
    a server may do. A feature with no ID is known by its place, or by its address nearby, where
    there is only one candidate.
    """
    pairing, values = Pairing(olds, news), [role for role in roles if role != "uid"]

    def may_be_same(old: Feature, new: Feature, metres: float) -> bool:
        has_other_id = "uid" in roles and old.uid and new.uid
        return not has_other_id and distance_moved(old, new) <= metres

    if "uid" in roles:
        pairing.by_key(lambda f: f.uid, lambda old, new: is_same(old, new, values), True)
        pairing.by_key(lambda f: f.uid, lambda old, new: True, True)
    pairing.by_key(
        lambda f: (_spot(f, -2), *(getattr(f, role) for role in values)),
        lambda old, new: not has_moved(old, new),
        True,
    )
    pairing.by_key(lambda f: _spot(f, 1), lambda old, new: may_be_same(old, new, 1.0), False)
    pairing.by_key(label_of, lambda old, new: may_be_same(old, new, MOVED_AT_MOST), False)
    return pairing.all()


def distance_moved(old: Feature, new: Feature) -> float:
    """Returns metres, or infinity if only one of the features has a geometry."""
    if isinstance(old, Site) and isinstance(new, Site) and old.is_placed and new.is_placed:
        return old.distance_to(new)
    before, after = shape_of(old), shape_of(new)
    if before is None or after is None:
        return 0.0 if before is after else float("inf")
    return float(shapely.hausdorff_distance(before, after))


@dataclass
class TableComparison:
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
        added = (new.fid for old, new in self.changes if new and not old)
        return any(fid is not None for fid in self.new_fids.values()) or any(
            fid in self.new_fids for fid in added
        )


def compare(before: Table[Feature], after: Table[Feature]) -> TableComparison:
    """Returns what became of each feature of `before`. Both tables must be on the same plane."""
    roles = [role for role in value_roles(after) if before.has(role) or after.has(role)]
    old_hashes, new_hashes = fingerprints(before, roles), fingerprints(after, roles)
    rows = match_identical(old_hashes, new_hashes)
    old_fids, new_fids = (np.array(table.column("fid"), int) for table in (before, after))
    kept = np.flatnonzero(rows >= 0)
    moved = kept[old_fids[kept] != new_fids[rows[kept]]]
    result = TableComparison(dict(zip(old_fids[moved].tolist(), new_fids[rows[moved]].tolist())))
    for old, new in pair_up(unmatched(before, kept), unmatched(after, rows[kept]), roles):
        if old and (not new or new.fid != old.fid):
            result.new_fids[old.fid] = new.fid if new else None
        if not (old and new and is_same(old, new, roles)):
            result.changes.append((old, new))
    # When one of several identical rows is deleted, nothing tells which of them are left.
    for fid in old_fids[np.isin(old_hashes, old_hashes[rows < 0]) & (rows >= 0)].tolist():
        result.new_fids[fid] = None
    if result.has_moved_rows:
        _, groups, counts = np.unique(old_hashes, return_inverse=True, return_counts=True)
        result.alike = set(old_fids[counts[groups] > 1].tolist())
    return result


def _position_fingerprints(table: Table[Feature]) -> np.ndarray:
    if table.record is Site:
        x, y = (_millimetres(np.array(table.column(axis), float)) for axis in "xy")
        return _mixed(_mixed(np.ones(len(table), np.uint64), x), y)
    xy, owners = shapely.get_coordinates(table.column("shape") or [None], return_index=True)
    places = (np.arange(len(owners)) - np.searchsorted(owners, owners) + 1).astype(np.uint64)
    found = np.zeros(len(table), np.uint64)
    x, y = _millimetres(xy[:, 0]), _millimetres(xy[:, 1])
    np.add.at(found, owners, _mixed(_mixed(places * _PRIME, x), y))
    return found


def _millimetres(metres: np.ndarray) -> np.ndarray:
    return np.nan_to_num(metres * 1000).round().astype(np.int64).view(np.uint64)


def _mixed(state: np.ndarray, values: np.ndarray) -> np.ndarray:
    state = (state * _PRIME ^ values) * _PRIME
    return state ^ (state >> np.uint64(29))


def _spot(feature: Feature, decimals: int) -> tuple[float, ...]:
    """Returns a site's position or another feature's bounds, rounded. () without a geometry."""
    coordinates: tuple[float, ...]
    if isinstance(feature, Site):
        coordinates = (feature.x, feature.y) if feature.is_placed else ()
    else:
        coordinates = () if feature.shape is None else feature.shape.bounds
    return tuple(round(metres, decimals) for metres in coordinates)
