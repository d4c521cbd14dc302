"""What the book holds for a feature whose layer has no field for it, its identity included."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from .model import Kind, Segment, Site
from .network.plane import Plane
from .records import Book, Record, stored
from .table import Table

# The roles that the book keeps when the layer cannot. Any other is then simply not written.
KEPT_ROLES = {
    Kind.SITES: frozenset(
        "uid access_lon access_lat status site_type building_name parcel building floor unit".split()
    ),
    Kind.ROADS: frozenset("uid status left_name right_name road_class".split()),
    Kind.ZONES: frozenset("uid fire police medical".split()),
}
_SAME_SPOT = 5  # decimals of a degree: about a metre


@stored("civic_details")
@dataclass(frozen=True)
class Details(Record):
    """With no id field in the layer, `label` and the position are what find the feature again."""

    kind: str = ""
    uid: str = ""
    label: str = ""
    lon: float | None = None
    lat: float | None = None
    values: str = "{}"  # JSON, by role


def details_key(kind: Kind, uid: str) -> str:
    return f"{kind.value}:{uid}"


class Sidecar:
    """Lays one layer's Details over its rows, and keeps them pointing at the right ones."""

    def __init__(self, kind: Kind, book: Book, plane: Plane) -> None:
        self.kind, self.book, self.plane = kind, book, plane
        self.uids: dict[int, str] = {}  # by fid, for features that the layer gives no identity

    def attach(self, table: Table[Any]) -> list[Details]:
        """Fill a newly read table in. Returns the details that match no feature."""
        self.uids = {}
        waiting = {d.uid: d for d in self.book.all(Details) if d.kind == self.kind.value}
        if not waiting:
            return []
        nameless = []
        for fid, uid in zip(table.column("fid"), table.column("uid")):
            if uid in waiting:
                table.put(overlaid(table[fid], waiting.pop(uid)))
            elif not uid:
                nameless.append(fid)
        if waiting:
            features = [table[fid] for fid in nameless]
            for feature, details in self._matches(features, waiting, loosely=True):
                self.uids[feature.fid] = details.uid
                table.put(overlaid(feature, details))
        return list(waiting.values())

    def overlay(self, features: list[Any], gone: Iterable[int]) -> list[Any]:
        """Freshly read features, filled in. Saving gives a new feature another fid."""
        left = (self._details(self.uids[fid]) for fid in gone if fid in self.uids)
        waiting = {details.uid: details for details in left if details}
        strangers = [f for f in features if not f.uid and f.fid not in self.uids]
        for feature, details in self._matches(strangers, waiting) if waiting else ():
            self.uids[feature.fid] = details.uid
        return [overlaid(f, self._details(f.uid or self.uids.get(f.fid, ""))) for f in features]

    def changed(self, feature: Segment | Site, values: Mapping[str, Any]) -> Details:
        """The feature's details with these values, for the feature as it now is."""
        old = self._details(feature.uid)
        kept = {**json.loads(old.values if old else "{}"), **values}
        kept = {
            role: v for role, v in sorted(kept.items()) if v not in ("", None) and role != "uid"
        }
        key = details_key(self.kind, feature.uid)
        return Details(
            key, self.kind.value, feature.uid, *self._marks([feature])[0], json.dumps(kept)
        )

    def moved(self, features: list[Any]) -> list[Details]:
        """The details that no longer say where their feature is, put right."""
        known = [(f, details) for f in features if (details := self._details(f.uid))]
        return [
            replace(details, label=label, lon=lon, lat=lat)
            for (_, details), (label, lon, lat) in zip(known, self._marks([f for f, _ in known]))
            if (label, lon, lat) != (details.label, details.lon, details.lat)
        ]

    def are_distinct(self, changed: list[Details], others: list[Site]) -> bool:
        """Whether each unit that only the book knows of could be found again with no id field."""
        marks = [(_label_in_layer(d), d.lon, d.lat) for d in changed]
        for site, mark in zip(others, self._marks(others)):
            kept = self._details(site.uid)
            marks.append((_label_in_layer(kept), *mark[1:]) if kept else mark)
        counts = Counter((label, _spot(lon, lat)) for label, lon, lat in marks)
        return all(
            counts[label, _spot(lon, lat)] == 1 or not holds_unit(details)
            for details, (label, lon, lat) in zip(changed, marks)
        )

    def _details(self, uid: str) -> Details | None:
        return self.book.get(Details, details_key(self.kind, uid)) if uid else None

    def _marks(self, features: list[Any]) -> list[tuple[str, float | None, float | None]]:
        if not features:
            return []
        if self.kind is Kind.SITES:
            labels, xy = (
                [f.address or f.name for f in features],
                np.array([(f.x, f.y) for f in features]),
            )
        else:
            labels = [f.esn if self.kind is Kind.ZONES else f.name for f in features]
            xy = shapely.bounds(shapely.centroid([feature.shape for feature in features]))[:, :2]
        lonlat = self.plane.unproject(xy).round(8).tolist()
        return [
            (t, lon, lat) if lon == lon else (t, None, None)
            for t, (lon, lat) in zip(labels, lonlat)
        ]

    def _matches(
        self, features: list[Any], waiting: dict[str, Details], loosely: bool = False
    ) -> list[tuple[Any, Details]]:
        """Pair by address and position; `loosely`, then by either alone, where that is unique."""
        left = dict(enumerate(self._marks(features)))
        pairs = []
        for mark_of, is_exact in _WAYS if loosely else _WAYS[:1]:
            rows, entries = defaultdict(list), defaultdict(list)
            for row, mark in left.items():
                rows[mark_of(*mark)].append(row)
            for details in waiting.values():
                mark = mark_of(details.label, details.lon, details.lat)
                if mark not in rows:
                    label = _label_in_layer(details)
                    mark = mark_of(label, details.lon, details.lat)
                entries[mark].append(details)
            for mark, alike in entries.items():
                if is_exact or (mark and len(alike) == len(rows[mark]) == 1):
                    for row, details in zip(rows[mark], alike):
                        pairs.append((features[row], waiting.pop(details.uid)))
                        del left[row]
        return pairs


def holds_unit(details: Details) -> bool:
    """Whether part of the address is known only to the book."""
    return _label_in_layer(details) != details.label


def _label_in_layer(details: Details) -> str:
    """The address without the building and the unit that only the book knows of."""
    kept, label = json.loads(details.values), details.label
    if unit := kept.get("unit"):
        label = label.removesuffix(f" {unit}")
    if building := kept.get("building"):
        label = label.replace(f", {building}", ",", 1)
    return label.removesuffix(",") if unit or building else label


def _spot(lon: float | None, lat: float | None) -> tuple[float, float] | None:
    return None if lon is None or lat is None else (round(lon, _SAME_SPOT), round(lat, _SAME_SPOT))


_WAYS: list[tuple[Any, bool]] = [
    (lambda label, lon, lat: (label, _spot(lon, lat)), True),
    (lambda label, lon, lat: _spot(lon, lat), False),
    (lambda label, lon, lat: label, False),
]


def overlaid(feature: Any, details: Details | None) -> Any:
    if not details:
        return feature
    # The layer's own value wins, should it have been given a field since.
    kept = {"uid": details.uid, **json.loads(details.values)}
    return feature._replace(
        **{role: v for role, v in kept.items() if getattr(feature, role, True) in ("", None)}
    )
