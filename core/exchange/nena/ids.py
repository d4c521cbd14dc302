"""NGUIDs that stay the same from one export to the next."""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple
from urllib.parse import quote

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...formats.tables import Values
from ...lists import group_pairs
from ...model.subaddresses import affix_key, unit_key
from ...names.keys import name_key
from ...names.places import community_key
from .previous import SAME_PLACE, Earlier
from .words import NAME_FIELDS

PREFIX = "urn:emergency:uid:gis:"
_DERIVED = re.compile(r"[:-]x[0-9a-f]{16}(-\d+)?:[^:]*$")
_NUMBERS = "FromAddr_L ToAddr_L FromAddr_R ToAddr_R AddNum_Pre Add_Number AddNum_Suf".split()
_NAMES = (*NAME_FIELDS, *(f"A{name}" for name in NAME_FIELDS))
# What a row must share with an earlier one to take its id, in the order in which that is tried.
_MATCHES = (
    ("position", "number", "name"),
    ("position", "number"),
    ("position", "name"),
    ("position",),
    ("number", "name", "place"),
    ("number", "name"),
)


class _Fingerprint(NamedTuple):
    """What a feature with no unique ID is recognised by. No respelling changes any part."""

    position: str  # its centroid to about 10 cm, which no reversal changes. An alias's segment.
    number: str  # with its unit. A segment's ranges.
    name: str
    place: str


def nguids(
    indicator: str,
    uids: Sequence[str],
    rows: Sequence[Values],
    shapes: Sequence[BaseGeometry | None],
    agency: str,
    earlier: Earlier,
) -> list[str]:
    """Returns each row's NGUID: from its unique ID or, if that is blank or shared, its position.

    A derived id of the earlier export stays with its feature, as long as that keeps either its
    place or its address, and even when the feature has since been given an id of its own.
    """
    own = [_own_id(indicator, uid, agency) for uid in uids]
    derived = {n: row for n, row in earlier.items() if _DERIVED.search(n)}
    counts = Counter(own)
    settled = {
        row: nguid
        for row, (uid, nguid) in enumerate(zip(uids, own))
        if uid and counts[nguid] == 1 and (not derived or nguid in earlier or uid == nguid)
    }
    if len(settled) == len(own):
        return own
    waiting = [row for row in range(len(own)) if row not in settled]
    centres = _centres([shapes[row] for row in waiting])
    prints = {r: _fingerprint(rows[r], _position(rows[r], xy)) for r, xy in zip(waiting, centres)}
    kept = set(settled.values())
    # Among rows that share an id, the one that had it unchanged must have it again.
    unclaimed = {
        nguid: row
        for nguid, row in earlier.items()
        if nguid not in kept
        and ((nguid in derived and nguid.endswith(f":{agency}")) or counts[nguid] > 1)
    }
    ids = settled | _inherited(prints, centres, unclaimed)
    taken = {*ids.values(), *derived}
    stacks = Counter(fingerprint.position for fingerprint in prints.values())
    for row in waiting:
        if row in ids:
            continue
        nguid, (position, number, name, _) = own[row], prints[row]
        if not uids[row] or nguid in taken:
            seed = position if stacks[position] == 1 else f"{position}|{number}|{name}"
            head, tail = nguid.rsplit(":", 1)
            head += "-x" if uids[row] else "x"
            head += hashlib.sha256(seed.encode()).hexdigest()[:16]
            nguid, count = f"{head}:{tail}", 1
            while nguid in taken:
                count += 1
                nguid = f"{head}-{count}:{tail}"
        ids[row] = nguid
        taken.add(nguid)
    return [ids[row] for row in range(len(uids))]


def derived_uid(*seeds: str) -> str:
    """Returns a unique ID for a row that is no feature of a layer, such as an agency's area."""
    return "x" + hashlib.sha256("|".join(seeds).encode()).hexdigest()[:16]


def _own_id(indicator: str, uid: str, agency: str) -> str:
    if uid.startswith(PREFIX) and uid.count(":") >= 6:
        return uid
    return f"{PREFIX}{indicator}:{quote(uid.strip('{}'), '')}:{agency}"


def _centres(shapes: Sequence[BaseGeometry | None]) -> np.ndarray:
    """Returns each shape's centroid, or NaN for none."""
    return shapely.bounds(shapely.centroid(np.array(shapes, object))).reshape(-1, 4)[:, :2]


def _position(values: Values, centre: np.ndarray) -> str:
    return str(values.get("RCL_NGUID") or f"{centre[0]:.6f} {centre[1]:.6f}")


def _fingerprint(values: Values, position: str) -> _Fingerprint:
    def text(*names: str) -> str:
        return " ".join([str(values[name]) for name in names if values.get(name)])

    number = (
        affix_key(text(*_NUMBERS, "DistMarker")),
        unit_key(text("Structure"), "building"),
        unit_key(text("Floor"), "floor"),
        unit_key(text("Unit") or text("UnitPreTyp", "UnitValue")),
    )
    name = name_key(text(*_NAMES)) or community_key(text("DsplayName"))
    place = community_key(text("MSAGComm", "MSAGComm_L"))
    return _Fingerprint(position, "|".join(number), name, place)


def _inherited(
    prints: dict[int, _Fingerprint], centres: np.ndarray, unclaimed: Earlier
) -> dict[int, str]:
    """Returns the earlier ids that rows take over. `centres` are in the order of `prints`."""
    if not unclaimed:
        return {}
    # Rounding may put two readings of one place on either side of a digit.
    before = _centres([row.shape for row in unclaimed.values()])
    if not np.isnan(centres).any() and not np.isnan(before).any():
        tree = shapely.STRtree(shapely.points(centres))
        old, new = tree.query_nearest(shapely.points(before), 5 * SAME_PLACE, all_matches=False)
        before[old] = centres[new]
    olds = {
        nguid: _fingerprint(row.values, _position(row.values, centre))
        for (nguid, row), centre in zip(unclaimed.items(), before)
    }
    inherited: dict[int, str] = {}
    for parts in _MATCHES:
        key_of = attrgetter(*parts)
        rows = group_pairs((key_of(p), row) for row, p in prints.items() if row not in inherited)
        ids = group_pairs((key_of(old), nguid) for nguid, old in olds.items())
        for key, alike in ids.items():
            # Rows that are alike in place and number are paired in order. Any others must be alone.
            is_clear = len(alike) == len(rows.get(key, ())) and (
                len(alike) == 1 or parts == _MATCHES[1]
            )
            if parts == _MATCHES[0] or is_clear:
                for row, nguid in zip(rows.get(key, ()), alike):
                    inherited[row] = nguid
                    del olds[nguid]
    return inherited
