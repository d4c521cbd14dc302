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


def conforming(district: District, plain: Scheme) -> Scheme | None:
    """`plain`, a scheme that knows of no address, with them as its neighbours: if it gives them."""
    anchors = anchors_of(district, plain.road, with_ranges=False)
    sites = district.residents(plain.road).sites
    if plain.problem or not anchors.size or any(sites[i].number_text for i in anchors.residents):
        return None
    reaches: dict[int, list[Reach]] = {}
    for hand, side in plain.reaches.items():
        indexes = plain.reach_indexes(hand, anchors.spots.place.measure)
        reaches[hand] = []
        for index, reach in enumerate(side):
            own = anchors.take((anchors.hands == hand) & (indexes == index))
            order = order_along(own.spots.place, reach.direction)
            own, order = own.take(np.argsort(order)), np.sort(order)
            if own.size and not _gives(reach, own):
                return None
            slots, theirs = own.slots.astype(int), [sites[i] for i in own.residents]
            near = Neighbours(order, own.spots.place.measure, slots, slots, theirs)
            reaches[hand].append(replace(reach, neighbours=near))
    if not any(reach.neighbours.sites for side in reaches.values() for reach in side):
        return None
    return replace(plain, reaches=reaches, source="addresses")


def _gives(reach: Reach, own: Anchors) -> bool:
    """`own` are in order. One may have made way for the house beside it."""
    steps = np.diff(own.slots)
    if (own.numbers % 2 != reach.parity).any() or (steps <= 0).any():
        return False
    limits = np.array([(cell.low, cell.high) for cell in reach.cells])
    low, high = limits[reach.cell_indexes(own.spots.place.measure)].T
    wanted = rounded(reach.estimate(own.spots)[0])
    is_exact = own.slots == np.where(low <= high, np.clip(wanted, low, high), wanted)
    rows = np.cumsum(np.append(True, steps > 1)) - 1  # of houses with no free number between them
    has_one_exact = np.bincount(rows, is_exact)[rows] > 0
    return bool((has_one_exact & (np.abs(own.slots - wanted) <= 3)).all())
