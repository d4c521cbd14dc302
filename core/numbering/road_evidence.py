"""The evidence that a point belongs to a road, besides being near it."""

from __future__ import annotations

import numpy as np

from ..district.district import District
from ..network.classes import RoadClass, class_of
from ..network.road import HANDS, Road
from .existing_numbers import spots_on
from .reach import Reach, Spots, order_along
from .schemes import scheme_of

# A conditional logit: a road's score is the weighted sum. tools/hidden_addresses.py fits them.
_WEIGHTS = {
    "distance": -3.68,
    "past the end": -0.23,
    "freeway": -0.87,
    "track": 0.31,
    "few addresses": 0.03,
    "second neighbour": -0.09,
    "level with a neighbour": -0.20,
    "in line with a neighbour": 3.01,
    "numbers to spare": -0.13,
    "no number free in its range": -2.09,
    "end of its range unclaimed": 0.64,
    "no addresses": -2.04,
    "nearest neighbour": -0.90,
    "nearest neighbour on its side": 0.06,
    "setback unlike the neighbours'": -0.77,
    "between neighbours": 0.47,
    "no number free": -0.04,
    "numbers fall below one": -1.41,
    "no range on its side": -1.31,
}
NAMES, WEIGHTS = list(_WEIGHTS), np.array(list(_WEIGHTS.values()))
_FAR = 400.0


def evidence(district: District, road: Road, xy: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """Returns a row for each point, with a column for each weight."""
    place = road.line.locate(xy)
    columns = {name: np.zeros(len(xy)) for name in _WEIGHTS}
    columns["distance"] = np.log(distances + 10)
    columns["past the end"] = np.log1p(np.abs(place.beyond) / 10)
    spans = [road.span_at(hand, m) for hand, m in zip(place.hand.tolist(), place.measure.tolist())]
    classes = [class_of(span.segment) for span in spans]
    columns["freeway"] = np.array([kind is RoadClass.FREEWAY for kind in classes], float)
    columns["track"] = np.array([kind is RoadClass.TRACK for kind in classes], float)
    if "left_from" in district.segments.roles:
        bare = [not span.range_on(hand or 1) for span, hand in zip(spans, place.hand.tolist())]
        columns["no range on its side"] = np.array(bare, float)
    if len(district.sites):
        spots = spots_on(district, road, place, xy, np.zeros(len(xy), bool))
        _neighbours(district, road, spots, columns)
    return np.column_stack(list(columns.values()))


def _neighbours(
    district: District, road: Road, spots: Spots, columns: dict[str, np.ndarray]
) -> None:
    sites, place = district.road_sites(road), spots.place
    numbered = np.flatnonzero(sites.numbers > 0)
    if not len(numbered):
        columns["no addresses"][:] = 1
        return
    count = min(len(numbered), 16)
    first = np.searchsorted(sites.place.measure[numbered], place.measure) - count // 2
    rows = numbered[first.clip(0, len(numbered) - count)[:, None] + np.arange(count)]
    apart = np.hypot(*np.moveaxis(sites.xy[rows] - spots.xy[:, None], -1, 0))
    same_side = sites.place.hand[rows] == place.hand[:, None]
    columns["nearest neighbour"] = np.log((apart.min(axis=1).clip(max=_FAR) + 10) / (_FAR + 10))
    beside = np.where(same_side, apart, _FAR).min(axis=1).clip(max=_FAR)
    columns["nearest neighbour on its side"] = np.log((beside + 10) / (_FAR + 10))
    weights = np.where(same_side, 1, 0.3) / (apart + 10) ** 2
    unlike = np.abs(np.log((place.offset[:, None] + 10) / (sites.place.offset[rows] + 10)))
    columns["setback unlike the neighbours'"] = (unlike * weights).sum(axis=1) / weights.sum(axis=1)
    along = np.where(same_side, np.abs(sites.place.measure[rows] - place.measure[:, None]), _FAR)
    columns["level with a neighbour"] = np.exp(-along.min(axis=1) / 5)
    stagger = np.abs(place.offset[:, None] - sites.place.offset[rows]) + along / 15
    columns["in line with a neighbour"] = np.exp(-stagger.min(axis=1) / 5)
    second = np.sort(apart, axis=1)[:, 1] if count > 1 else np.full(len(apart), _FAR)
    columns["second neighbour"] = np.log((second.clip(max=_FAR) + 10) / (_FAR + 10))
    columns["few addresses"][:] = 1 / len(numbered)

    scheme = scheme_of(district, road)
    for hand in HANDS:
        indexes = np.where(place.hand == hand, scheme.reach_indexes(hand, place.measure), -1)
        for index in set(indexes.tolist()) - {-1}:
            in_reach = np.flatnonzero(indexes == index)
            for name, values in _room(scheme.reaches[hand][index], spots.take(in_reach)).items():
                columns[name][in_reach] = values


def _room(reach: Reach, spots: Spots) -> dict[str, np.ndarray]:
    """Returns the evidence of whether the road's numbers leave room for each spot."""
    near, measure = reach.neighbours, spots.place.measure
    gap = np.searchsorted(near.order, order_along(spots.place, reach.direction), "right")
    floor, ceiling = np.append(0, near.last_slots)[gap] + 1, np.append(near.slots, 10**9)[gap] - 1
    is_between = (gap > 0) & (gap < len(near.slots))
    before, after = (
        np.concatenate(ends)[gap] * reach.direction
        for ends in (([np.nan], near.measure), (near.measure, [np.nan]))
    )
    free = np.log(((ceiling - floor).clip(-1) + 2) / (np.abs(after - before) / reach.interval + 1))
    columns = {
        "between neighbours": is_between,
        "no number free": ceiling < floor,
        "numbers to spare": np.where(is_between, free, 0).clip(-1, 1),
        "numbers fall below one": reach.estimate(spots)[0] < 1,
    }
    if any(span.range_on(reach.hand) for span in reach.road.frontage(reach.hand)):
        cells = np.array([cell[1:] for cell in reach.cells])
        first, last, low, high, is_stored = cells[reach.cell_indexes(measure)].T
        progress = measure * reach.direction
        opens = ~(before >= first) & (floor <= low) & (low <= ceiling) & (progress - first < 40)
        closes = ~(after <= last) & (floor <= high) & (high <= ceiling) & (last - progress < 40)
        is_full = np.minimum(ceiling, high) < np.maximum(floor, low)
        columns["no number free in its range"] = is_stored * is_full
        columns["end of its range unclaimed"] = is_stored * (opens | closes)
    return columns
