"""The book's copy of a layer as the plugin last saw it, against which outside edits are found.

The first `SnapshotRows` of a layer holds all of its rows, and each save adds one with the rows that it
replaced and wrote. `LayerSnapshot` has the sum of their fingerprints, so they are read only when the
layer no longer gives that sum.
"""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..model.features import RECORD_TYPES, Feature, Kind, Site
from ..model.table import Table
from ..network.plane import Plane
from ..records.book import Book, Writes, writes_of
from ..records.layers import LayerSnapshot, SnapshotRows
from ..review.versions import is_same, value_roles
from .comparing import (
    Pair,
    distance_moved,
    fingerprints,
    match_identical,
    pair_up,
    unmatched,
)

_FEW = 20  # features, too few to tell a change to the whole layer from a handful of edits


class Origin(NamedTuple):
    """Where a table was read from."""

    name: str  # of the file and its table, without a folder
    fields: dict[str, str]  # by role, the stored field that it comes from
    filter: str = ""  # one that the settings say to respect, if what it hides cannot be read


class Difference(NamedTuple):
    pairs: list[Pair]  # each feature that differs from the snapshot. The old ones have no fid.
    writes: Writes  # they make the snapshot the layer as it is now
    seen_count: int = 0  # how many features the snapshot has
    has_new_ids: bool = False  # whether the layer has got its ID field since
    has_other_setup: bool = False  # whether the snapshot has other fields or another filter

    @property
    def is_mostly_gone(self) -> bool:
        """Whether it may be another layer, or one that a script is in the middle of filling."""
        return self.seen_count > _FEW and 2 * sum(not n for _, n in self.pairs) > self.seen_count


def layer_key(kind: Kind, name: str) -> str:
    return f"{kind.value}:{name}"


def has_snapshot(book: Book, kind: Kind, origin: Origin) -> bool:
    return book.get(LayerSnapshot, layer_key(kind, origin.name)) is not None


def difference_from_snapshot(
    book: Book, kind: Kind, origin: Origin, table: Table[Feature], plane: Plane, keeps_rows: bool
) -> Difference:
    """Returns how a table differs from its snapshot, in the roles whose fields are still the same.

    Without `keeps_rows` there are no `writes`, for a reader that stores nothing.
    """
    key = layer_key(kind, origin.name)
    seen, checksum = book.get(LayerSnapshot, key), _checksum(table, origin.fields)
    now = LayerSnapshot(
        key, json.dumps(origin.fields, sort_keys=True), origin.filter, str(checksum), 1
    )
    if seen and replace(seen, steps=1) == now:
        return Difference([], {})
    writes: Writes = {}
    if keeps_rows:
        writes = {
            (SnapshotRows, f"{key}:{step}"): None for step in range(seen.steps if seen else 0)
        }
        writes |= writes_of([SnapshotRows(f"{key}:0", key, 0, "", _packed(table, plane)), now])
    if not seen or seen.is_void:
        return Difference([], writes, has_new_ids="uid" in origin.fields)
    if seen.filter != origin.filter:
        return Difference([], writes, has_other_setup=True)
    earlier = json.loads(seen.fields)
    roles = [role for role, field in origin.fields.items() if earlier.get(role) == field]
    steps = [rows for rows in book.copy().all(SnapshotRows) if rows.layer == key]
    steps.sort(key=lambda rows: rows.step)
    written = _unpacked(kind, [rows.added for rows in steps], plane)
    replaced = _unpacked(kind, [rows.removed for rows in steps], plane)
    pairs = _pairs(written, replaced, table, roles)
    has_new_ids = "uid" in origin.fields and "uid" not in earlier
    return Difference(
        pairs, writes, len(written) - len(replaced), has_new_ids, not _is_from(seen, origin)
    )


def snapshot_after(
    book: Book, kind: Kind, origin: Origin, pairs: Sequence[Pair], plane: Plane
) -> Writes:
    """Returns the writes that bring a layer's snapshot up to date with these changes."""
    seen = book.get(LayerSnapshot, layer_key(kind, origin.name))
    if not (seen and pairs):
        return {}
    if not _is_from(seen, origin):
        return writes_of([replace(seen, is_void=True)])
    olds, news = (_table(kind, filter(None, side)) for side in zip(*pairs))
    roles = json.loads(seen.fields)
    checksum = (int(seen.checksum) - _checksum(olds, roles) + _checksum(news, roles)) % 2**64
    key = f"{seen.key}:{seen.steps}"
    rows = SnapshotRows(key, seen.key, seen.steps, _packed(olds, plane), _packed(news, plane))
    layer = replace(seen, checksum=str(checksum), steps=seen.steps + 1)
    return writes_of([layer, rows])


def _is_from(seen: LayerSnapshot, origin: Origin) -> bool:
    return json.loads(seen.fields) == origin.fields and seen.filter == origin.filter


def _pairs(
    written: Table[Feature], replaced: Table[Feature], table: Table[Feature], roles: list[str]
) -> list[Pair]:
    """Returns the outside changes. A row once written is either `replaced` or still in `table`."""
    since = np.concatenate([fingerprints(replaced, roles), fingerprints(table, roles)])
    rows = match_identical(fingerprints(written, roles), since)
    found = rows[rows >= 0]
    # A format may round what a save writes, so such a row is paired like any that has changed.
    gone = unmatched(replaced, found[found < len(replaced)])
    present = unmatched(table, found[found >= len(replaced)] - len(replaced))
    present_ids = set(map(id, present))
    paired = pair_up(unmatched(written, np.flatnonzero(rows >= 0)), gone + present, roles)
    pairs = [(old, new) for old, new in paired if new is None or id(new) in present_ids]
    shift = _shift_of_layer(pairs, len(table))
    changed: list[Pair] = []
    for old, new in pairs:
        if old and new:
            old = old._replace(**{r: getattr(new, r) for r in value_roles(table) if r not in roles})
            if shift and distance_moved(old, new) <= 2 * shift:
                old = new._replace(**{role: getattr(old, role) for role in roles})
        if not (old and new and is_same(old, new, roles)):
            changed.append((old, new))
    return changed


def _shift_of_layer(pairs: list[Pair], count: int) -> float:
    """Returns how far most features seem to have moved, as when another datum grid is used."""
    both = [(old, new) for old, new in pairs if old and new]
    if count <= _FEW or 2 * len(both) <= count:
        return 0.0
    return float(np.median([distance_moved(*pair) for pair in both[:: len(both) // 500 + 1]]))


def _checksum(table: Table[Feature], roles: Collection[str]) -> int:
    return int(fingerprints(table, roles).sum())


def _table(kind: Kind, features: Iterable[Feature]) -> Table[Feature]:
    numbered = (feature._replace(fid=fid) for fid, feature in enumerate(features))
    return Table.of(RECORD_TYPES[kind], numbered)


def _packed(table: Table[Feature], plane: Plane) -> str:
    """Returns the columns as compressed JSON, with positions in millimetres and lines as WKB."""
    blank = table.record._field_defaults
    columns = {role: table.column(role) for role in value_roles(table) if table.has(role)}
    columns = {r: values for r, values in columns.items() if values.count(blank[r]) < len(values)}
    if table.record is Site:
        for axis in "xy":
            columns[axis] = (np.array(table.column(axis), float) * 1000).round().tolist()
    else:
        shapes = np.array(table.column("shape"), object)
        columns["shape"] = shapely.to_wkb(shapes, hex=True).tolist()
    text = json.dumps({"centre": plane.centre, "count": len(table), "columns": columns})
    return base64.b64encode(zlib.compress(text.encode(), 1)).decode()


def _unpacked(kind: Kind, texts: list[str], plane: Plane) -> Table[Feature]:
    """Returns one table of the rows in all the packed texts, in order, on this plane."""
    record = RECORD_TYPES[kind]
    parts = [json.loads(zlib.decompress(base64.b64decode(text))) for text in texts if text]
    for part in parts:
        _reproject(part["columns"], Plane(*part["centre"]), plane)
    columns: dict[str, list[Any]] = {"fid": list(range(sum(part["count"] for part in parts)))}
    for role in {role for part in parts for role in part["columns"]} & {*record._field_defaults}:
        columns[role], blank = [], record._field_defaults[role]
        for part in parts:
            columns[role] += part["columns"].get(role) or [blank] * part["count"]
    return Table(record, columns)


def _reproject(columns: dict[str, Any], source: Plane, plane: Plane) -> None:
    def moved(xy: np.ndarray) -> np.ndarray:
        return xy if source.centre == plane.centre else plane.project(source.unproject(xy))

    if "shape" in columns:
        shapes = shapely.from_wkb(np.array(columns["shape"], object))
        columns["shape"] = shapely.transform(shapes, moved).tolist()
    else:
        xy = np.column_stack([columns["x"], columns["y"]]) / 1000
        columns["x"], columns["y"] = moved(xy).T.tolist()
