"""Lines from each address to the place that its number has on the road. Wrong ones cross."""

from __future__ import annotations

import numpy as np

from ...district.district import District
from ...network.road import HANDS, Road
from ...numbering.reach import slot_of
from .numbers import MISPLACED
from .pattern import Pattern, pattern_of

Bone = tuple[int, tuple[float, float], tuple[float, float]]
# The findings that say of a number that it does not belong where it is.
ASTRAY = (*MISPLACED, "out-of-range", "duplicate-address")


def fishbones(district: District, road: Road) -> list[Bone]:
    """(site fid, its position, its number's). With no range for it, its neighbours place it."""
    if not has_fishbones(district, road):
        _kept(district, road)[road] = _bones(district, road)
    return _kept(district, road)[road]


def has_fishbones(district: District, road: Road) -> bool:
    """Whether they are worked out already."""
    return road in _kept(district, road)


def _kept(district: District, road: Road) -> dict[Road, list[Bone]]:
    return district.derived(road.key, "fishbones", dict)


def _bones(district: District, road: Road) -> list[Bone]:
    pattern = pattern_of(district, road)
    if not len(pattern.live):
        return []
    # An island's two shores are numbered side by side, so its ranges say nothing of place.
    measures = np.full(len(pattern.live), np.nan) if pattern.is_shore else _in_ranges(pattern)
    measures = np.where(np.isnan(measures), _among_neighbours(pattern), measures)
    sites = (pattern.residents.sites[row] for row in pattern.live.tolist())
    ends = road.line.at(measures).tolist()
    return [(site.fid, (site.x, site.y), (x, y)) for site, (x, y) in zip(sites, ends)]


def _in_ranges(pattern: Pattern) -> np.ndarray:
    """Where numbers restart, the nearest of the ranges that hold one. NaN where none does."""
    numbers = pattern.residents.numbers[pattern.live]
    own = pattern.residents.place.measure[pattern.live]
    found = np.full(len(own), np.inf)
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
            nearer = np.abs(measures - own[rows]) < np.abs(found[rows] - own[rows])
            found[rows[nearer]] = measures[nearer]
    return np.where(np.isinf(found), np.nan, found)


def _among_neighbours(pattern: Pattern) -> np.ndarray:
    residents = pattern.residents
    measures = residents.place.measure.copy()
    for side in pattern.sides:
        if side.reach and len((near := side.reach.neighbours).sites) > 1:
            slots = slot_of(residents.numbers[side.rows])
            past = slots - slots.clip(near.slots[0], near.slots[-1])
            measures[side.rows] = np.interp(slots, near.slots, near.measure)
            measures[side.rows] += past * side.reach.interval * side.direction
    return measures[pattern.live]
