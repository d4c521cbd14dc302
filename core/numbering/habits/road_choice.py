"""Which road a point belongs to."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...district.district import District
from ...lists import grouped
from ...network.road import Road
from ...progress import Progress, no_progress, sub_progress, with_progress
from .nearby import NARROW, WIDE, WIDEST, Nearby, nearby
from .road_evidence import distance_evidence, road_evidence
from .weights import DISTANCE, Habits

_SURE = 0.9  # a road with less chance than this is shown as doubtful
_POINTS_AT_ONCE = 5000


class Candidates(NamedTuple):
    """Pairs of a point and a road, sorted by point and then best first."""

    rows: np.ndarray
    road_ids: np.ndarray
    chances: np.ndarray  # that the point takes this road's name
    roads: list[Road]

    def best(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.rows, prepend=-1))

    def runners_up(self) -> np.ndarray:
        """Returns, for each point whose road is doubtful, its likeliest pair of another name."""
        best, names = np.searchsorted(self.rows, self.rows), _name_ids(self.roads)[self.road_ids]
        others = np.flatnonzero((self.chances[best] < _SURE) & (names != names[best]))
        return others[np.diff(self.rows[others], prepend=-1) > 0]


def candidates(
    district: District,
    habits: Habits,
    xy: np.ndarray,
    by_access: np.ndarray,
    widely: bool = False,
    progress: Progress = no_progress,
) -> Candidates:
    """Returns the named roads within reach of each point. `widely` keeps even the unlikely ones.

    Where `by_access`, the point is an access point, and so names its road by lying on it.
    """
    has_evidence = habits.are_learned or "road_class" in district.segments.roles
    has_evidence |= bool(len(district.driveways) or habits.parcels)
    margin = WIDEST if widely else WIDE if has_evidence else NARROW
    near = nearby(district, xy, margin, sub_progress(progress, 0, 0.6))
    rows, road_ids, distances, roads = near
    contested, chances = near.contested(), np.ones(len(rows))
    if not len(contested):
        return Candidates(rows, road_ids, chances, roads)
    rivals = near.take(contested)
    if has_evidence:
        scores = _weighed(district, habits, xy, rivals, sub_progress(progress, 0.6, 1))
    else:
        scores = distance_evidence(rivals.distances) * habits.road_weights[DISTANCE]
    scores = np.where(by_access[rivals.rows], scores / 10 - distances[contested].round(2), scores)
    if district.segments.has("left_name") or district.segments.has("right_name"):
        for road_id, pairs in grouped(rivals.road_ids):
            scores[pairs] -= 100 * _across_the_road(roads[road_id], xy[rivals.rows[pairs]])
    order = np.lexsort((rivals.road_ids, -scores.round(6), rivals.rows))
    road_ids[contested], scores = rivals.road_ids[order], scores[order]
    points, odds = rivals.nearest, np.exp(scores - scores[rivals.nearest])
    names = points * len(roads) + _name_ids(roads)[road_ids[contested]]
    names = np.unique(names, return_inverse=True)[1]
    chances[contested] = np.bincount(names, odds)[names] / np.bincount(points, odds)[points]
    return Candidates(rows, road_ids, chances, roads)


def _weighed(
    district: District, habits: Habits, xy: np.ndarray, rivals: Nearby, progress: Progress
) -> np.ndarray:
    """Returns each pair's score, a few thousand points at a time to save memory."""
    starts = np.unique(rivals.nearest)[::_POINTS_AT_ONCE].tolist()
    parts = [rivals.take(slice(*ends)) for ends in zip(starts, [*starts[1:], None])]
    return np.concatenate(
        [
            road_evidence(district, habits, xy, part) @ habits.road_weights
            for part in with_progress(parts, progress)
        ]
    )


def _name_ids(roads: list[Road]) -> np.ndarray:
    """Returns a number for each road, the same for roads of one name."""
    ids: dict[str, int] = {}
    return np.array([ids.setdefault(road.key, len(ids)) for road in roads], int)


def _across_the_road(road: Road, xy: np.ndarray) -> np.ndarray:
    """Returns True for each point on a side that has another name."""
    if not any(segment.left_name or segment.right_name for segment in road.segments):
        return np.zeros(len(xy), bool)
    place = road.line.locate(xy)
    spots = zip(place.hand.tolist(), place.measure.tolist())
    return np.array([not road.has_name_on(road.span_at(hand, m), hand or 1) for hand, m in spots])
