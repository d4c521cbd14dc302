"""The chance that a number on the right road is within ten of the one the office would give."""

from __future__ import annotations

import numpy as np

from ...district.district import District
from ..allocation import Allocation
from ..existing_numbers import scatter
from ..reach import Reach, Spots
from .neighbour_evidence import own_rows
from .weights import NUMBER_WEIGHTS, Habits


def chance_within_ten(
    district: District,
    habits: Habits,
    reaches: list[Reach],
    ids: np.ndarray,
    allocation: Allocation,
    spots: Spots,
) -> tuple[np.ndarray, np.ndarray | None]:
    """Returns each spot's chance, and the evidence for it where that was weighed.

    Where a standard's rule or a range gives the number, and no address shows how closely the
    office keeps to it, only the error of the estimate counts.
    """
    by_rule = np.tanh(4 / np.maximum(allocation.doubt, 1e-9))
    learns = district.standard.numbering.learn
    if not (learns or habits.are_learned):
        return by_rule, None
    evidence = _evidence(reaches, ids, allocation, spots)
    chances = 1 / (1 + np.exp(-evidence @ habits.number_weights))
    is_weighed = np.array([learns or len(own_rows(district, r.road)) > 0 for r in reaches])
    return np.where(is_weighed[ids], chances, by_rule), evidence * is_weighed[ids, None]


def _evidence(
    reaches: list[Reach], ids: np.ndarray, allocation: Allocation, spots: Spots
) -> np.ndarray:
    """Returns a row for each spot, with a column for each of `NUMBER_WEIGHTS`."""
    place, slots = spots.place, allocation.slots
    # A computed number does not confirm the next one, so only the office's own count here.
    is_own = np.array([not s.is_computed for r in reaches for s in r.neighbours.sites], bool)
    every = np.concatenate([reach.neighbours.slots for reach in reaches])[is_own]
    starts = np.cumsum([0, *(len(reach.neighbours.sites) for reach in reaches)])
    own_before = np.append(0, is_own.cumsum())
    first, following, end = own_before[
        np.array([starts[ids], starts[ids] + allocation.after, starts[ids + 1]])
    ]
    known, every = end - first, np.append(every, 0)
    below = np.where(following > first, np.abs(slots - every[following - 1]), np.inf)
    above = np.where(following < end, np.abs(every[following] - slots), np.inf)
    interval = np.array([reach.interval for reach in reaches])[ids]
    is_guess = np.array([reach.method not in ("infill", "range") for reach in reaches])[ids]
    setback = np.where(spots.has_access, 0, place.offset)
    columns = {
        "constant": np.ones(len(ids)),
        "error of the estimate": np.log1p(allocation.doubt.clip(0, 100)),
        "setback, in numbers": np.log1p(scatter(spots) / interval),
        "setback": np.log1p(setback / 30),
        "inside a bend": np.log1p(np.abs(spots.lean) / 10) * ~spots.on_lane,
        "on a lane": spots.on_lane,
        "past the end": np.abs(place.beyond) / (place.offset + 1),
        "on the centreline": np.exp(-place.offset / 5),
        "few neighbours": 1 / (1 + known),
        "nothing to go by": is_guess * np.log1p(slots / 10),
        "between neighbours": np.isfinite(below + above),
        "neighbours within ten": np.maximum(below, above) <= 6,
        "numbers from the nearest neighbour": np.log1p(np.minimum(below, above).clip(max=100) / 5),
        "moved to a free number": np.log1p(np.abs(slots - allocation.wanted).clip(max=50)),
    }
    return np.column_stack([columns[name] for name in NUMBER_WEIGHTS])
