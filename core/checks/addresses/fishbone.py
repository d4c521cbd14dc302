"""Lines from each address to the place that its number has on the road. Wrong ones cross."""

from __future__ import annotations

import numpy as np

from ...district.district import District
from ...network.road import HANDS, Road
from ...numbering.reach import slot_of
from .numbers import MISPLACED
from .pattern import Pattern, pattern_of

Fishbone = tuple[int, tuple[float, float], tuple[float, float]]
# The findings that say of a number that it does not belong where it is.
NUMBER_FAULTS = (*MISPLACED, "out-of-range", "duplicate-address")


def fishbones(district: District, road: Road) -> list[Fishbone]:
    """Returns (fid, the site's position, its number's by the ranges or else its neighbours)."""
    if not has_fishbones(district, road):
        _cached(district, road)[road] = _bones(district, road)
    return _cached(district, road)[road]


def has_fishbones(district: District, road: Road) -> bool:
    """Returns whether they are worked out already."""
    return road in _cached(district, road)


def _cached(district: District, road: Road) -> dict[Road, list[Fishbone]]:
    return district.cached_by_name(road.key, "fishbones", dict)


def _bones(district: District, road: Road) -> list[Fishbone]:
    pattern = pattern_of(district, road)
    if not len(pattern.rows):
        return []
    # An island's two shores are numbered side by side, so its ranges say nothing of place.
    measures = np.full(len(pattern.rows), np.nan) if road.is_shore else _in_ranges(pattern)
    measures = np.where(np.isnan(measures), _among_neighbours(pattern), measures)
    sites = (pattern.road_sites.sites[row] for row in pattern.rows.tolist())
    ends = road.line.at(measures).tolist()
    return [(site.fid, (site.x, site.y), (x, y)) for site, (x, y) in zip(sites, ends)]


def _in_ranges(pattern: Pattern) -> np.ndarray:
    """Returns each number's measure in the nearest range that holds it, or NaN if none does."""
    numbers = pattern.road_sites.numbers[pattern.rows]
    actual = pattern.road_sites.place.measure[pattern.rows]
    best = np.full(len(actual), np.inf)
    order = np.argsort(numbers)
    rising = numbers[order]
    for hand in HANDS:
        for span, ends in zip(pattern.road.frontage(hand), pattern.ranges[hand]):
            if not ends:
                continue
            first, last = ends
            rows = order[rising.searchsorted(min(ends)) : rising.searchsorted(max(ends), "right")]
            rows = rows[np.isin(numbers[rows] % 2, (first % 2, last % 2))]
            share = (np.abs(numbers[rows] - first) + 1) / (abs(last - first) + 2)
            measures = span.start + share * (span.end - span.start)
            nearer = np.abs(measures - actual[rows]) < np.abs(best[rows] - actual[rows])
            best[rows[nearer]] = measures[nearer]
    return np.where(np.isinf(best), np.nan, best)


def _among_neighbours(pattern: Pattern) -> np.ndarray:
    road_sites = pattern.road_sites
    measures = road_sites.place.measure.copy()
    for side in pattern.sides:
        if side.reach and len((near := side.reach.neighbours).sites) > 1:
            slots = slot_of(road_sites.numbers[side.rows])
            past = slots - slots.clip(near.slots[0], near.slots[-1])
            measures[side.rows] = np.interp(slots, near.slots, near.measure)
            measures[side.rows] += past * side.reach.interval * side.direction
    return measures[pattern.rows]
