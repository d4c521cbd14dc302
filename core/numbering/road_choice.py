"""Which road a point belongs to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..district.road_sites import driveway_entrance
from ..network.index import Pairs, expand_runs
from ..network.network import MEET
from ..network.road import Road
from ..progress import Progress, no_progress, sub_progress, with_progress
from .road_evidence import WEIGHTS, evidence

_SEARCH = (75.0, 200.0)  # radii tried before the standard's full reach
_MOST_CANDIDATES = 5
# Where the standard measures at the building, its driveway counts as much as half the distance.
_DRIVEWAY = 2.0
_BATCH = 20_000


class Candidates(NamedTuple):
    """Pairs of a point and a road, sorted by point and then best first."""

    rows: np.ndarray
    road_ids: np.ndarray
    chances: np.ndarray
    roads: list[Road]

    def best(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.rows, prepend=-1))


def grouped(labels: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """Yields each label, with the indexes at which it occurs."""
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(np.diff(labels[order], prepend=labels.min(initial=0) - 1)).tolist()
    for start, end in zip(starts, [*starts[1:], len(order)]):
        yield int(labels[order[start]]), order[start:end]


def candidates(
    district: District,
    xy: np.ndarray,
    by_access: np.ndarray,
    widely: bool = False,
    progress: Progress = no_progress,
) -> Candidates:
    """Returns the named roads within reach of each point. `widely` keeps even the unlikely ones.

    Where `by_access`, the point is an access point, and so names its road by lying on it.
    """
    has_evidence = bool(len(district.sites)) or "road_class" in district.segments.roles
    has_evidence |= bool(len(district.driveways))
    rows, road_ids, distances, roads = nearby(
        district, xy, has_evidence or widely, widely, sub_progress(progress, 0, 0.6)
    )
    scores = -distances.round(2) / np.where(by_access[rows], 1.0, 8.0)
    contested = np.flatnonzero(np.bincount(rows, minlength=len(xy))[rows] > 1)
    if not len(contested):
        return Candidates(rows, road_ids, np.ones(len(rows)), roads)
    mouths = np.full((len(xy), 2), np.nan)
    if len(district.driveways):
        for row in np.unique(rows[contested][~by_access[rows[contested]]]).tolist():
            mouths[row] = driveway_entrance(district, tuple(xy[row])) or np.nan
    for road_id, pairs in with_progress(
        list(grouped(road_ids[contested])), sub_progress(progress, 0.6, 1)
    ):
        pairs, road = contested[pairs], roads[road_id]
        if has_evidence:
            weighed = evidence(district, road, xy[rows[pairs]], distances[pairs]) @ WEIGHTS
            scores[pairs] = np.where(by_access[rows[pairs]], scores[pairs] + weighed / 10, weighed)
        if len(served := pairs[~np.isnan(mouths[rows[pairs], 0])]):
            scores[served] += _DRIVEWAY * (road.line.locate(mouths[rows[served]]).offset < MEET)
        if any(segment.left_name or segment.right_name for segment in road.segments):
            scores[pairs] -= 100 * _across_the_road(road, xy[rows[pairs]])
    order = np.lexsort((road_ids, -scores.round(6), rows))
    rows, road_ids, scores = rows[order], road_ids[order], scores[order]
    odds = np.exp(scores - scores[np.searchsorted(rows, rows)])
    return Candidates(rows, road_ids, odds / np.bincount(rows, odds)[rows], roads)


def nearby(
    district: District,
    xy: np.ndarray,
    with_others: bool,
    widely: bool = False,
    progress: Progress = no_progress,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, list[Road]]:
    """Returns (point, road, distance) for each nearest road and, if asked, those nearly as near."""
    batches = [
        _near_segments(district, xy, start, with_others, widely)
        for start in with_progress(range(0, len(xy) or 1, _BATCH), sub_progress(progress, 0, 0.3))
    ]
    rows, fids, distances = (np.concatenate(column) for column in zip(*batches))

    unique, inverse = np.unique(fids, return_inverse=True)
    of_segment = [
        district.network.roads_of(fid)
        for fid in with_progress(unique.tolist(), sub_progress(progress, 0.3, 1))
    ]
    roads = sorted(
        {road for some in of_segment for road in some}, key=lambda r: (r.key, -round(r.length, 2))
    )
    ids = {road: index for index, road in enumerate(roads)}
    counts = np.array([len(some) for some in of_segment], int)
    flat = np.array([ids[road] for some in of_segment for road in some], int)
    repeats = counts[inverse]
    pairs, places = expand_runs((counts.cumsum() - counts)[inverse], repeats)
    road_ids = flat[places]
    rows, distances = rows[pairs], distances[pairs]
    # One feature of several parts may hold two roads of one name, far apart.
    divided = np.flatnonzero(repeats[pairs] > 1)
    shapes = [roads[road_id].line.shape for road_id in road_ids[divided].tolist()]
    distances[divided] = np.maximum(
        distances[divided], shapely.distance(shapely.points(xy[rows[divided]]), shapes) - 50
    )

    order = np.argsort(rows, kind="stable")
    # Most points have one pair, and need no more sorting.
    several = np.flatnonzero(np.bincount(rows, minlength=len(xy))[rows[order]] > 1)
    contested = order[several]
    sort_keys = road_ids[contested], distances[contested].round(2), rows[contested]
    contested = contested[np.lexsort(sort_keys)]
    order[several] = contested
    _, firsts = np.unique((rows * len(roads) + road_ids)[contested], return_index=True)
    order = np.delete(order, np.delete(several, firsts))
    ranks = np.arange(len(order)) - np.searchsorted(rows[order], rows[order])
    order = order[ranks < _MOST_CANDIDATES]
    return rows[order], road_ids[order], distances[order], roads


def _near_segments(
    district: District, xy: np.ndarray, start: int, with_others: bool, widely: bool
) -> Pairs:
    network, reach = district.network, district.standard.numbering.reach_metres
    xy = xy[start : start + _BATCH]
    points = shapely.points(xy)

    def named(rows: np.ndarray, radius: float | np.ndarray) -> Pairs:
        hits, fids, distances = network.named_pairs(points[rows], radius)
        return rows[hits], fids, distances

    nearest, searches = np.full(len(xy), np.inf), []
    waiting = np.flatnonzero(np.isfinite(xy[:, 0]))
    for radius in (*(radius for radius in _SEARCH if radius < reach), reach):
        searches.append(named(waiting, radius))
        np.minimum.at(nearest, searches[-1][0], searches[-1][2])
        waiting = waiting[np.isinf(nearest[waiting])]
    if with_others:
        near = np.flatnonzero(np.isfinite(nearest))
        radii = np.minimum(reach, 2 * nearest[near] + (200 if widely else 100))
        rows, fids, distances = named(near, radii)
        return rows + start, fids, distances
    rows, fids, distances = (np.concatenate(column) for column in zip(*searches))
    keep = distances <= nearest[rows] + 0.01
    return rows[keep] + start, fids[keep], distances[keep]


def _across_the_road(road: Road, xy: np.ndarray) -> np.ndarray:
    """Returns True for each point on a side that has another name."""
    place = road.line.locate(xy)
    spots = zip(place.hand.tolist(), place.measure.tolist())
    return np.array([not road.has_name_on(road.span_at(hand, m), hand or 1) for hand, m in spots])
