"""Lines from each address to the place that its number has on the road. Wrong ones cross."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np

from ..district import District
from ..network.road import HANDS, Road
from ..numbering.reach import slot_of
from .numbers import MISPLACED
from .pattern import Pattern, pattern_of

XY = tuple[float, float]
# The findings that say of a number that it does not belong where it is.
ASTRAY = (*MISPLACED, "out-of-range", "duplicate-address")


def fishbones(district: District, roads: Iterable[Road]) -> list[tuple[int, XY, XY]]:
    """(site fid, its position, its number's). With no range for it, its neighbours place it."""
    return [
        bone
        for road in roads
        for bone in district.derived(road.key, ("fishbones", road), partial(_bones, district, road))
    ]


def _bones(district: District, road: Road) -> list[tuple[int, XY, XY]]:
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
    for hand in HANDS:
        for span in pattern.road.frontage(hand):
            if not (ends := span.range_on(hand)):
                continue
            first, last = ends
            holds = (numbers >= min(ends)) & (numbers <= max(ends))
            holds &= (numbers % 2 == first % 2) | (numbers % 2 == last % 2)
            share = (np.abs(numbers - first) + 1) / (abs(last - first) + 2)
            measures = span.start + share * (span.end - span.start)
            found = np.where(
                holds & (np.abs(measures - own) < np.abs(found - own)), measures, found
            )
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
