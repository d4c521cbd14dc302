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
from .weights import DISTANCE, NEAREST_AND_BARE, Habits

_SURE = 0.9  # a road with less chance than this is shown as doubtful
_POINTS_AT_ONCE = 5000


class Candidates(NamedTuple):
    """Pairs of a point and a road, sorted by point and then best first."""

    rows: np.ndarray
    road_ids: np.ndarray
    chances: np.ndarray  # that the point takes this road's name
    roads: list[Road]
    # The nearest road, if it has no addresses. Nothing tells whether it is new or just a trail.
    is_nearest_and_bare: np.ndarray

    def best(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.rows, prepend=-1))

    def runners_up(self) -> np.ndarray:
        """Returns, for each point whose road is doubtful, the pair to name as the alternative.

        That is its nearest road if that has no addresses, or else the likeliest of another name.
        """
        best, names = np.searchsorted(self.rows, self.rows), _name_ids(self.roads)[self.road_ids]
        is_doubtful = (self.chances[best] < _SURE) | self.is_nearest_and_bare
        others = np.flatnonzero(is_doubtful & (names != names[best]))
        others = others[np.lexsort((~self.is_nearest_and_bare[others], self.rows[others]))]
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
    contested, chances, is_bare = near.contested(), np.ones(len(rows)), np.zeros(len(rows), bool)
    if not len(contested):
        return Candidates(rows, road_ids, chances, roads, is_bare)
    rivals = near.take(contested)
    if has_evidence:
        scores, bare = _weighed(district, habits, xy, rivals, sub_progress(progress, 0.6, 1))
        is_bare[contested] = bare & ~by_access[rivals.rows]
    else:
        scores = distance_evidence(rivals.distances) * habits.road_weights[DISTANCE]
    scores = np.where(by_access[rivals.rows], scores / 10 - distances[contested].round(2), scores)
    if district.segments.has("left_name") or district.segments.has("right_name"):
        for road_id, pairs in grouped(rivals.road_ids):
            scores[pairs] -= 100 * _across_the_road(roads[road_id], xy[rivals.rows[pairs]])
    order = np.lexsort((rivals.road_ids, -scores.round(6), rivals.rows))
    is_bare[contested] = is_bare[contested][order]
    road_ids[contested], scores = rivals.road_ids[order], scores[order]
    points, odds = rivals.nearest, np.exp(scores - scores[rivals.nearest])
    names = points * len(roads) + _name_ids(roads)[road_ids[contested]]
    names = np.unique(names, return_inverse=True)[1]
    chances[contested] = np.bincount(names, odds)[names] / np.bincount(points, odds)[points]
    return Candidates(rows, road_ids, chances, roads, is_bare)


def _weighed(
    district: District, habits: Habits, xy: np.ndarray, rivals: Nearby, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Returns each pair's score, and its `Candidates.is_nearest_and_bare`.

    It takes a few thousand points at a time, to save memory.
    """
    starts = np.unique(rivals.nearest)[::_POINTS_AT_ONCE].tolist()
    parts = [rivals.take(slice(*ends)) for ends in zip(starts, [*starts[1:], None])]
    scores, is_bare = [], []
    for part in with_progress(parts, progress):
        evidence = road_evidence(district, habits, xy, part)
        scores.append(evidence @ habits.road_weights)
        is_bare.append(evidence[:, NEAREST_AND_BARE] > 0)
    return np.concatenate(scores), np.concatenate(is_bare)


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
