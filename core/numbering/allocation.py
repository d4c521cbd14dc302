"""Gives the points of one reach their slots: in order, in range, and never one that is taken."""

from __future__ import annotations

from collections.abc import Container
from itertools import groupby
from typing import NamedTuple

import numpy as np

from .reach import Reach, Spots, order_along, rounded

_FURTHEST_SHIFT = 2000  # slots searched for a free one


class Allocation(NamedTuple):
    """One entry for each spot."""

    slots: list[int]  # 0 where none is free
    cells: list[int]  # in `reach.cells`
    after: list[int]  # how many of `reach.neighbours` come before it
    doubt: np.ndarray
    wanted: list[int]  # by position alone


def allocate(reach: Reach, spots: Spots, taken: Container[int]) -> Allocation:
    """`taken` holds the numbers that may not be given. The spots' order does not matter."""
    ideal, doubt = reach.estimate(spots)
    order = order_along(spots.place, reach.direction)
    wanted = rounded(ideal)
    cells = _holding_cells(reach, reach.cell_indexes(spots.place.measure), wanted)
    after = np.searchsorted(reach.neighbours.order, order, side="right")
    rows = np.lexsort(
        (spots.xy[:, 1].round(2), spots.xy[:, 0].round(2), order, cells, after)
    ).tolist()
    cell_of, after_of, wanted_of = cells.tolist(), after.tolist(), wanted.tolist()
    slots = [0] * len(rows)
    last_cell, highest = len(reach.cells) - 1, reach.slot_limits[1]
    for gap, between in groupby(
        (row for row in rows if wanted_of[row] <= highest), after_of.__getitem__
    ):
        floor, ceiling = _window(reach, gap)
        group = list(between)
        given, gives_way = [], False
        for index, in_cell in groupby(group, cell_of.__getitem__):
            cell, wants = reach.cells[index], [wanted_of[row] for row in in_cell]
            low, high = max(floor, cell.low), min(ceiling, cell.high)
            if (
                index == last_cell
                and reach.neighbours.sites
                and not cell.is_stored
                and high - low < len(wants) - 1
            ):
                high = min(ceiling, low + len(wants) - 1)  # the last range grows to hold them
            given += _fitted(wants, low, high, reach, taken)
            gives_way |= 0 in given[-len(wants) :] and (cell.is_stored or low > high)
        if gives_way and reach.neighbours.sites:
            # The neighbours leave a number free that the range lacks, so the range must move.
            given = _fitted(
                [slot or wanted_of[row] for slot, row in zip(given, group)],
                floor,
                ceiling,
                reach,
                taken,
            )
        for row, slot in zip(group, given):
            slots[row] = slot
    return Allocation(slots, cell_of, after_of, doubt, wanted_of)


def _window(reach: Reach, gap: int) -> tuple[int, int]:
    """The slots that lie between two neighbours."""
    near, (floor, ceiling) = reach.neighbours, reach.slot_limits
    if gap:
        floor = max(floor, int(near.last_slots[gap - 1]) + 1)
    if gap < len(near.slots):
        ceiling = min(ceiling, int(near.slots[gap]) - 1)
    return floor, ceiling


def _holding_cells(reach: Reach, indexes: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """A segment too short to hold a number lends its points to the one that holds theirs."""
    holding = [index for index, cell in enumerate(reach.cells) if cell.low <= cell.high]
    if len(holding) in (0, len(reach.cells)):
        return indexes
    highs = [reach.cells[index].high for index in holding]
    lender = np.array(holding)[np.searchsorted(highs, wanted).clip(0, len(holding) - 1)]
    return np.where(np.isin(indexes, holding), indexes, lender)


def _fitted(
    wants: list[int], floor: int, ceiling: int, reach: Reach, taken: Container[int]
) -> list[int]:
    """Rising free slots from `floor` to `ceiling`, each as near its want as the others allow."""
    parity = reach.parity
    given, last = [], floor - 1
    for want in wants:
        slot = max(min(want, ceiling), last + 1)
        while 2 * slot - parity in taken:
            slot += 1
        given.append(last := slot)
    if last <= ceiling:
        return given

    lowest = max(floor, min(*wants, ceiling) - len(wants) - _FURTHEST_SHIFT)
    free = []
    for slot in range(ceiling, lowest - 1, -1):
        if 2 * slot - parity not in taken:
            free.append(slot)
            if len(free) == len(wants):
                break
    # With too few to go round, the points that crowd the one before them go without.
    crowding = sorted(
        range(len(wants)), key=lambda i: (wants[i] - wants[i - 1] if i else np.inf, -i)
    )
    without = set(crowding[: len(wants) - len(free)])
    highest = iter(reversed(free))
    return [0 if index in without else min(slot, next(highest)) for index, slot in enumerate(given)]
