"""Compares two readings of a layer, whose rows may have been reordered in between."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from ..model.features import Feature, Site, shape_of
from ..model.table import Table
from ..review.versions import has_moved, is_same, label_of, value_roles

_PRIME = np.uint64(0x9E3779B97F4A7C15)
_MOVED_AT_MOST = 250.0  # metres, for a feature that has no ID to be known by its address

Pair = tuple[Feature | None, Feature | None]  # before and after; None where it does not exist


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


def pair_up(olds: Sequence[Feature], news: Sequence[Feature], roles: Collection[str]) -> list[Pair]:
    """Pairs each of `olds` with the one of `news` that it has become. Each is in one pair.

    A unique ID decides. Rows that are alike in all else are one feature whose ID was replaced, as
    a server may do. A feature with no ID is known by its place, or by its address nearby, where
    there is only one candidate.
    """
    left, right = dict(enumerate(olds)), dict(enumerate(news))
    values = [role for role in roles if role != "uid"]
    pairs: list[Pair] = []

    def pair_by(
        key_of: Callable[[Feature], Hashable],
        fits: Callable[[Feature, Feature], bool],
        is_sure: bool,
    ) -> None:
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, features in enumerate((left, right)):
            for row, feature in features.items():
                if key := key_of(feature):
                    groups[key][side].append(row)
        for old_rows, new_rows in groups.values():
            if is_sure or len(old_rows) == len(new_rows) == 1:
                for row in old_rows:
                    other = next((o for o in new_rows if fits(left[row], right[o])), None)
                    if other is not None:
                        new_rows.remove(other)
                        pairs.append((left.pop(row), right.pop(other)))

    def may_be_same(old: Feature, new: Feature, metres: float) -> bool:
        has_other_id = "uid" in roles and old.uid and new.uid
        return not has_other_id and distance_moved(old, new) <= metres

    if "uid" in roles:
        pair_by(lambda f: f.uid, lambda old, new: is_same(old, new, values), True)
        pair_by(lambda f: f.uid, lambda old, new: True, True)
    pair_by(
        lambda f: (_spot(f, -2), *(getattr(f, role) for role in values)),
        lambda old, new: not has_moved(old, new),
        True,
    )
    pair_by(lambda f: _spot(f, 1), lambda old, new: may_be_same(old, new, 1.0), False)
    pair_by(label_of, lambda old, new: may_be_same(old, new, _MOVED_AT_MOST), False)
    return [*pairs, *((old, None) for old in left.values()), *((None, n) for n in right.values())]


def distance_moved(old: Feature, new: Feature) -> float:
    """Returns metres, or infinity if only one of the features has a geometry."""
    before, after = shape_of(old), shape_of(new)
    if before is None or after is None:
        return 0.0 if before is after else float("inf")
    return shapely.hausdorff_distance(before, after)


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
