"""The chance that a proposed number is close to the one that the office would give."""

from __future__ import annotations

import numpy as np

from ..district.district import District
from .allocation import Allocation
from .reach import Reach, Spots


def chance_within_ten(
    district: District, reaches: list[Reach], ids: np.ndarray, allocation: Allocation, spots: Spots
) -> np.ndarray:
    """Returns the chance that each number is within ten of the one the office would give."""
    if not district.standard.numbering.learn:
        return np.tanh(4 / np.maximum(allocation.doubt, 1e-9))
    known = np.array([len(reach.neighbours.sites) for reach in reaches])[ids]
    # A learned scheme is less sure with few addresses to go by.
    is_guess = np.array([not (r.neighbours.sites or r.follows_ranges) for r in reaches])[ids]
    doubt = np.hypot(allocation.doubt, is_guess * (2 + 0.1 * allocation.wanted))
    side_is_right = np.where(np.abs(spots.place.beyond) > spots.place.offset / 2, 0.85, 1)
    return np.tanh(4 / np.maximum(doubt, 1e-9)) * (1 - 0.2 / (1 + known)) * side_is_right
