"""The evidence that a point belongs to a road."""

from __future__ import annotations

import numpy as np

from ...district.district import District
from ...lists import grouped
from ...model.features import APPROVED, PROPOSED
from ...network.classes import RoadClass, class_of
from ...network.line import Located, locate_on_each
from ...network.road import HANDS, Road
from .access_evidence import driveway_evidence, parcel_evidence, unnamed_road_evidence
from .nearby import MOST_ROADS, Nearby
from .neighbour_evidence import Frontage, neighbour_evidence
from .weights import ROAD_WEIGHTS, Habits

_USUAL_SETBACK = 3.7  # 30 m, as `distance_evidence`


def distance_evidence(distances: np.ndarray) -> np.ndarray:
    return np.log(distances.round(2) + 10)


def road_evidence(
    district: District,
    habits: Habits,
    xy: np.ndarray,
    near: Nearby,
    hidden: np.ndarray | None = None,
) -> np.ndarray:
    """Returns a row for each pair, with a column for each of `ROAD_WEIGHTS`.

    `hidden` is, for each pair, a number of its road to leave out: 0 for none, or `EVERY_NUMBER`.
    """
    points = xy[near.rows]
    place, to_road, sides = _located(near, points)
    is_freeway, lengths, has_ranges, *span = sides.T
    frontage = Frontage(place, *span)
    columns = {"distance": distance_evidence(near.distances), "freeway": is_freeway}
    if len(district.driveways):
        columns |= driveway_evidence(district, xy, near)
    if habits.parcels:
        columns |= parcel_evidence(habits.parcels, xy, near, to_road)
    if habits.are_learned:
        columns |= {
            "nearest": near.distances <= near.distances[near.nearest] + 0.01,
            "past the end": np.abs(place.beyond) / (place.offset + 1),
            "longer, and nearly as near": _longer(near, lengths),
            "beyond a nearer road": _beyond_nearer(near, to_road),
            "no range on its side": has_ranges * (frontage.first_number < 0),
            **unnamed_road_evidence(district, xy, near),
            **neighbour_evidence(district, points, near, frontage, hidden),
        }
        columns |= _unaddressed(district, near, columns)
    blank = np.zeros(len(points))
    return np.column_stack([columns.get(name, blank) for name in ROAD_WEIGHTS])


def _unaddressed(
    district: District, near: Nearby, columns: dict[str, np.ndarray]
) -> dict[str, np.ndarray]:
    """Returns the evidence about roads with no addresses, which are mostly trails or new roads.

    That the neighbours have passed a road over says nothing if it was not there at the time.
    """
    is_bare, distance = columns["no addresses"], columns["distance"]
    is_new = np.zeros(len(is_bare), bool)
    for pair in np.flatnonzero(is_bare).tolist():
        is_new[pair] = _is_new(district, near.roads[near.road_ids[pair]])
    has_new_rival = np.bincount(near.nearest, is_new)[near.nearest] > 0
    return {
        "no addresses: distance": is_bare * (distance - _USUAL_SETBACK),
        "no addresses: nearest": is_bare * columns["nearest"],
        "new, with no addresses": is_new,
        "passed over by neighbours": columns["passed over by neighbours"] * ~is_new,
        "preferred by neighbours": columns["preferred by neighbours"] * ~has_new_rival,
    }


def _is_new(district: District, road: Road) -> bool:
    """Returns whether a road was added or named since the layer was read, or is not in effect."""
    is_pending = all(segment.status in (PROPOSED, APPROVED) for segment in road.segments)
    return is_pending or district.network.is_new(road.key)


def _located(near: Nearby, points: np.ndarray) -> tuple[Located, np.ndarray, np.ndarray]:
    """Returns, by pair: its place, the way to the road as a complex number, and its `_side`."""
    groups = [(near.roads[road_id], pairs) for road_id, pairs in grouped(near.road_ids)]
    order = np.concatenate([pairs for _, pairs in groups])
    lines, counts = [road.line for road, _ in groups], [len(pairs) for _, pairs in groups]
    place = locate_on_each(lines, counts, points[order]).take(np.argsort(order))
    feet, sides = np.zeros_like(points), np.zeros((len(points), 7))
    for road, pairs in groups:
        feet[pairs] = road.line.at(place.measure[pairs])
        for hand in HANDS:
            if len(on_side := pairs[(place.hand[pairs] >= 0) == (hand > 0)]):
                sides[on_side] = _side(road, hand, place.measure[on_side])
    return place, (feet - points) @ np.array([1, 1j]), sides


def _side(road: Road, hand: int, measures: np.ndarray) -> list[tuple[float, ...]]:
    """Describes the road, and the side of the segment that lies at each measure."""
    indexes, has_ranges = road.span_indexes(hand, measures).tolist(), bool(road.ranges)
    rows, none = {}, (-1, -1)
    for index in set(indexes):
        span = road.frontage(hand)[index]
        is_freeway, ends = class_of(span.segment) is RoadClass.FREEWAY, span.range_on(hand)
        rows[index] = (is_freeway, road.length, has_ranges, span.start, span.end, *(ends or none))
    return [rows[index] for index in indexes]


def _longer(near: Nearby, lengths: np.ndarray) -> np.ndarray:
    """Compares each road's length with the nearest's, since corner houses often take the main road.

    It fades with distance, so that no habit can claim a house that stands right beside a lane.
    """
    logs, distances, nearest = np.log(lengths.clip(30, 5000)), near.distances + 10, near.nearest
    return (logs - logs[nearest]) * distances[nearest] / distances


def _beyond_nearer(near: Nearby, to_road: np.ndarray) -> np.ndarray:
    """Returns up to 1 where a nearer road lies the same way, and so would have to be crossed."""
    beyond, nearest = np.zeros(len(to_road)), near.nearest
    ways = to_road / np.abs(to_road).clip(0.01)
    for rank in range(MOST_ROADS - 1):
        nearer = np.minimum(nearest + rank, np.arange(len(ways)))
        cosines = (ways * ways[nearer].conj()).real.clip(0)
        beyond = np.maximum(beyond, cosines**2 * (near.distances - near.distances[nearer] > 5))
    return beyond
