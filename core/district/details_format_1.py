"""Reads the ids, statuses and units that a companion file of format 1 holds for a layer.

That format found a feature again by its address and position. They are laid over the layer when it
is read, until `layers.workspace.adding_fields` moves them into fields of the layer.
"""

from __future__ import annotations

import json
import math
from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

import shapely

from ..model.features import RETIRED, Feature, Kind, Segment, Site, Zone, shape_of
from ..model.table import Table
from ..network.plane import Plane
from ..records.book import Book, Writes
from ..records.layers import FeatureDetails
from .details import LAYER_ROLES, changed_details, with_details

_SAME_SPOT = 5  # decimals of a degree: about a metre
_MOVED_AT_MOST = 250.0  # metres. Further off, the same address is another house, or another town's.

Mark = tuple[str, float | None, float | None]  # a label, a longitude and a latitude


@dataclass
class BookOnlyValues:
    """The values of a layer that are still only in the book."""

    roles: set[str] = field(default_factory=set)  # those of LAYER_ROLES that only the book has
    details: list[FeatureDetails] = field(default_factory=list)  # those that hold them
    unmatched: list[FeatureDetails] = field(default_factory=list)  # those that match no feature


def overlay_format_1(table: Table[Feature], kind: Kind, book: Book, plane: Plane) -> BookOnlyValues:
    """Fills the book's values into a table that has just been read, and returns what it lacked."""
    old_format = (
        d
        for d in book.all(FeatureDetails)
        if d.kind == kind.value and (d.label or d.lon is not None)
    )
    waiting, unmoved = {details.uid: details for details in old_format}, BookOnlyValues()
    if not waiting:
        return unmoved
    rows = list(table.rows("fid", "uid"))
    pairs = [(table[fid], waiting.pop(uid)) for fid, uid in rows if uid in waiting]
    if waiting:
        pairs += _matches(table.many([fid for fid, uid in rows if not uid]), waiting, plane)
    for feature, details in pairs:
        whole = with_details(feature, details)
        # The layer may have a status field that the plugin did not use, which still says Active.
        status = json.loads(details.values).get("status")
        is_retired = isinstance(feature, Segment | Site) and feature.status == RETIRED
        if status and isinstance(whole, Segment | Site) and not is_retired:
            whole = whole._replace(status=status)
        table.put(whole)
        if roles := {r for r in LAYER_ROLES[kind] if getattr(whole, r) != getattr(feature, r)}:
            unmoved.roles |= roles
            unmoved.details.append(details)
    unmoved.unmatched = list(waiting.values())
    return unmoved


def after_moving(book: Book, kind: Kind, unmoved: BookOnlyValues) -> Writes:
    """Returns the details to store once the layer has their IDs, statuses and units."""
    return {
        (FeatureDetails, d.key): changed_details(book, kind, d.uid, {}) for d in unmoved.details
    }


def _matches(
    features: list[Feature], waiting: dict[str, FeatureDetails], plane: Plane
) -> list[tuple[Feature, FeatureDetails]]:
    """Pairs by address and position, then by either if unique. Removes matches from `waiting`."""
    unmatched, pairs = dict(enumerate(_marks(features, plane))), []
    ways: list[tuple[Callable[..., Hashable], bool]] = [
        (lambda label, lon, lat: (label, _spot(lon, lat)), True),
        (lambda label, lon, lat: _spot(lon, lat), False),
        (lambda label, lon, lat: label, False),
    ]
    for key_of, is_exact in ways:
        rows, entries = defaultdict(list), defaultdict(list)
        for row, mark in unmatched.items():
            rows[key_of(*mark)].append(row)
        for details in waiting.values():
            key = key_of(details.label, details.lon, details.lat)
            if key not in rows:
                key = key_of(_label_in_layer(details), details.lon, details.lat)
            entries[key].append(details)
        for key, alike in entries.items():
            if is_exact or (key and len(alike) == len(rows[key]) == 1):
                for row, details in zip(rows[key], alike):
                    if _is_near(unmatched[row], details, plane):
                        pairs.append((features[row], waiting.pop(details.uid)))
                        del unmatched[row]
    return pairs


def _marks(features: list[Feature], plane: Plane) -> list[Mark]:
    if not features:
        return []
    labels = map(_label, features)
    xy = shapely.bounds(shapely.centroid([shape_of(feature) for feature in features]))[:, :2]
    return [
        (label, None, None) if math.isnan(lon) else (label, lon, lat)
        for label, (lon, lat) in zip(labels, plane.unproject(xy).round(8).tolist())
    ]


def _label(feature: Feature) -> str:
    if isinstance(feature, Site):
        return feature.address or feature.name
    return feature.esn if isinstance(feature, Zone) else getattr(feature, "name", "")


def _is_near(mark: Mark, details: FeatureDetails, plane: Plane) -> bool:
    _, lon, lat = mark
    if lon is None or lat is None or details.lon is None or details.lat is None:
        return lon == details.lon
    return math.dist(plane.xy(lon, lat), plane.xy(details.lon, details.lat)) <= _MOVED_AT_MOST


def _label_in_layer(details: FeatureDetails) -> str:
    """Returns the address without the building and the unit that only the book knows of."""
    kept, label = json.loads(details.values), details.label
    if unit := kept.get("unit"):
        label = label.removesuffix(f" {unit}")
    if building := kept.get("building"):
        label = label.replace(f", {building}", ",", 1)
    return label.removesuffix(",") if unit or building else label


def _spot(lon: float | None, lat: float | None) -> tuple[float, float] | None:
    return None if lon is None or lat is None else (round(lon, _SAME_SPOT), round(lat, _SAME_SPOT))
