"""Keeps a road on its scheme for as long as its addresses are just what the scheme gives.

Counting on from a neighbour would carry that neighbour's rounding along, and a number would then
depend on the order in which the houses were clicked.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..district.district import District
from .existing_numbers import Anchors, anchors_of
from .reach import Neighbours, Reach, Scheme, order_along, rounded


def conforming_scheme(district: District, scheme: Scheme) -> Scheme | None:
    """Returns `scheme` with the road's addresses as neighbours, if it gives them all, or None."""
    anchors = anchors_of(district, scheme.road, with_ranges=False)
    sites = district.road_sites(scheme.road).sites
    if scheme.problem or not anchors.size or any(sites[i].number_text for i in anchors.road_sites):
        return None
    reaches: dict[int, list[Reach]] = {}
    for hand, side in scheme.reaches.items():
        indexes = scheme.reach_indexes(hand, anchors.spots.place.measure)
        reaches[hand] = []
        for index, reach in enumerate(side):
            in_reach = anchors.take((anchors.hands == hand) & (indexes == index))
            order = order_along(in_reach.spots.place, reach.direction)
            in_reach, order = in_reach.take(np.argsort(order)), np.sort(order)
            if in_reach.size and not _gives(reach, in_reach):
                return None
            slots, reach_sites = in_reach.slots.astype(int), [sites[i] for i in in_reach.road_sites]
            near = Neighbours(order, in_reach.spots.place.measure, slots, slots, reach_sites)
            reaches[hand].append(replace(reach, neighbours=near))
    if not any(reach.neighbours.sites for side in reaches.values() for reach in side):
        return None
    return replace(scheme, reaches=reaches, source="addresses")


def _gives(reach: Reach, anchors: Anchors) -> bool:
    """Returns whether the reach gives these numbers, which are in order, or next free ones."""
    steps = np.diff(anchors.slots)
    if (anchors.numbers % 2 != reach.parity).any() or (steps <= 0).any():
        return False
    limits = np.array([(cell.low, cell.high) for cell in reach.cells])
    low, high = limits[reach.cell_indexes(anchors.spots.place.measure)].T
    wanted = rounded(reach.estimate(anchors.spots)[0])
    is_exact = anchors.slots == np.where(low <= high, np.clip(wanted, low, high), wanted)
    rows = np.cumsum(np.append(True, steps > 1)) - 1  # of houses with no free number between them
    has_one_exact = np.bincount(rows, is_exact)[rows] > 0
    return bool((has_one_exact & (np.abs(anchors.slots - wanted) <= 3)).all())
