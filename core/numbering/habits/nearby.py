"""Finds the roads that a point could belong to."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...network.index import Pairs, expand_runs
from ...network.line import Rows
from ...network.road import Road
from ...progress import Progress, no_progress, sub_progress, with_progress

MOST_ROADS = 5  # for one point
# Margins for `nearby`: where only distance counts, where other evidence does, and for a person.
NARROW, WIDE, WIDEST = 8.0, 130.0, 250.0
_FURTHER = 1.75
_SEARCH = (115.0, 250.0)  # radii tried before the standard's full reach
_BATCH = 20_000


class Nearby(NamedTuple):
    """Pairs of a point and a road, sorted by point and then nearest first."""

    rows: np.ndarray
    road_ids: np.ndarray
    distances: np.ndarray
    roads: list[Road]

    def take(self, pairs: Rows) -> Nearby:
        return Nearby(self.rows[pairs], self.road_ids[pairs], self.distances[pairs], self.roads)

    @property
    def nearest(self) -> np.ndarray:
        """For each pair, the index of its point's first pair."""
        return np.searchsorted(self.rows, self.rows)

    @property
    def shapes(self) -> np.ndarray:
        """The line of each pair's road."""
        used, inverse = np.unique(self.road_ids, return_inverse=True)
        return np.array([self.roads[i].line.shape for i in used.tolist()], object)[inverse]

    def contested(self) -> np.ndarray:
        """Returns the pairs of the points that have more than one road."""
        return np.flatnonzero(np.bincount(self.rows)[self.rows] > 1)


def nearby(
    district: District,
    xy: np.ndarray,
    margin: float,
    progress: Progress = no_progress,
) -> Nearby:
    """Returns each point's nearest named road, and those that are nearly as near.

    That is up to `margin` metres beyond `_FURTHER` times the distance to the nearest.
    """
    batches = [
        _near_segments(district, xy, start, margin)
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
    order = order[ranks < MOST_ROADS]
    return Nearby(rows[order], road_ids[order], distances[order], roads)


def _near_segments(district: District, xy: np.ndarray, start: int, margin: float) -> Pairs:
    network, reach = district.network, district.standard.numbering.reach_metres
    xy = xy[start : start + _BATCH]
    points = shapely.points(xy)
    waiting, found = np.flatnonzero(np.isfinite(xy[:, 0])), []
    radii, nearest = np.zeros(len(xy)), np.full(len(xy), np.inf)
    wanted = nearest
    for radius in (*_SEARCH, reach, reach):
        # Once a point has a road, one more search finds all that are nearly as near.
        radii[waiting] = np.where(np.isinf(nearest), min(radius, reach), wanted)[waiting]
        hits, fids, distances = network.named_pairs(points[waiting], radii[waiting])
        rows = waiting[hits]
        np.minimum.at(nearest, rows, distances)
        wanted = np.minimum(reach, _FURTHER * nearest + margin)
        keep = (wanted[rows] <= radii[rows]) & (distances <= wanted[rows])
        found.append((rows[keep] + start, fids[keep], distances[keep]))
        if not len(waiting := waiting[wanted[waiting] > radii[waiting]]):
            break
    rows, fids, distances = (np.concatenate(column) for column in zip(*found))
    return rows, fids, distances
