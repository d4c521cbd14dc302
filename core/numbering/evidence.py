"""What speaks for a point belonging to a road, besides being near it."""

from __future__ import annotations

import numpy as np

from ..district import District
from ..network.classes import RoadClass, class_of
from ..network.road import HANDS, Road
from .reach import Spots, order_along
from .schemes import scheme_of

# A conditional logit: a road's score is the weighted sum. tools/hidden_addresses.py fits them.
_WEIGHTS = {
    "distance": -3.0,
    "nearest": 0.0,
    "past the end": -0.5,
    "freeway": -3.0,
    "track": -1.0,
    "no addresses": -1.0,
    "nearest neighbour": -1.0,
    "nearest neighbour on its side": 0.0,
    "setback unlike the neighbours'": -1.0,
    "between neighbours": 0.0,
    "no number free": -2.0,
    "numbers fall below one": -1.0,
    "no range on its side": -1.0,
}
NAMES, WEIGHTS = list(_WEIGHTS), np.array(list(_WEIGHTS.values()))
_FAR = 400.0


def evidence(district: District, road: Road, xy: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """A row for each point, with a column for each weight."""
    place = road.line.locate(xy)
    found = {name: np.zeros(len(xy)) for name in _WEIGHTS}
    found["distance"] = np.log(distances + 10)
    found["nearest"] = np.log(distances + 100)
    found["past the end"] = np.log1p(np.abs(place.beyond) / 10)
    spans = [road.span_at(hand, m) for hand, m in zip(place.hand.tolist(), place.measure.tolist())]
    classes = [class_of(span.segment) for span in spans]
    found["freeway"] = np.array([kind is RoadClass.FREEWAY for kind in classes], float)
    found["track"] = np.array([kind is RoadClass.TRACK for kind in classes], float)
    if "left_from" in district.segments.roles:
        bare = [not span.range_on(hand or 1) for span, hand in zip(spans, place.hand.tolist())]
        found["no range on its side"] = np.array(bare, float)
    if len(district.sites):
        _neighbours(district, road, Spots(place, xy, np.zeros(len(xy), bool)), found)
    return np.column_stack(list(found.values()))


def _neighbours(district: District, road: Road, spots: Spots, found: dict[str, np.ndarray]) -> None:
    residents, place = district.residents(road), spots.place
    numbered = np.flatnonzero(residents.numbers > 0)
    if not len(numbered):
        found["no addresses"][:] = 1
        return
    count = min(len(numbered), 16)
    first = np.searchsorted(residents.place.measure[numbered], place.measure) - count // 2
    rows = numbered[first.clip(0, len(numbered) - count)[:, None] + np.arange(count)]
    apart = np.hypot(*np.moveaxis(residents.xy[rows] - spots.xy[:, None], -1, 0))
    same_side = residents.place.hand[rows] == place.hand[:, None]
    found["nearest neighbour"] = np.log((apart.min(axis=1).clip(max=_FAR) + 10) / (_FAR + 10))
    beside = np.where(same_side, apart, _FAR).min(axis=1).clip(max=_FAR)
    found["nearest neighbour on its side"] = np.log((beside + 10) / (_FAR + 10))
    say = np.where(same_side, 1, 0.3) / (apart + 10) ** 2
    unlike = np.abs(np.log((place.offset[:, None] + 10) / (residents.place.offset[rows] + 10)))
    found["setback unlike the neighbours'"] = (unlike * say).sum(axis=1) / say.sum(axis=1)

    scheme = scheme_of(district, road)
    for hand in HANDS:
        indexes = np.where(place.hand == hand, scheme.reach_indexes(hand, place.measure), -1)
        for index in set(indexes.tolist()) - {-1}:
            reach, own = scheme.reaches[hand][index], np.flatnonzero(indexes == index)
            near = reach.neighbours
            gap = np.searchsorted(
                near.order, order_along(place.take(own), reach.direction), "right"
            )
            room = np.append(near.slots, 10**9)[gap] - np.append(0, near.last_slots)[gap] - 1
            found["between neighbours"][own] = (gap > 0) & (gap < len(near.slots))
            found["no number free"][own] = room < 1
            found["numbers fall below one"][own] = reach.estimate(spots.take(own))[0] < 1
