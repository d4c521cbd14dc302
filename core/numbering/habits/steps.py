"""The habit of counting by fours, as in 101, 105, 109, which keeps a number spare between lots."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...district.district import District
from ...network.road import Road
from .neighbour_evidence import own_rows

_FEWEST_STEPS = 20
_AS_A_RULE = 4  # times as many steps of 4 and 8 as of 6 and 10; by chance they are about as many


def counts_by_fours(district: District, roads: Iterable[Road]) -> bool:
    """Returns whether these roads' addresses, where they skip numbers, mostly rise by fours."""
    steps = np.zeros(12, int)
    for road in roads:
        numbers = np.unique(district.road_sites(road).numbers[own_rows(district, road)])
        for parity in (0, 1):
            steps += np.bincount(np.diff(numbers[numbers % 2 == parity]).clip(max=11), minlength=12)
    return bool(steps[4] + steps[8] >= max(_FEWEST_STEPS, _AS_A_RULE * (steps[6] + steps[10])))
