"""Finds the fewest households that must change their numbers, to put a side of a road in order.

It works on slots alone (see `numbering.reach`), and knows nothing of roads.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

LETTERS = "ABCDEFGH"


class House(NamedTuple):
    """One building. They are given in the order in which the numbers should rise."""

    slot: int
    households: int = 1
    may_stay: bool = True  # False if its number has the other side's parity
    letters: int = 0  # how many of the next houses may take its number with a letter


def houses_that_stay(
    houses: Sequence[House], taken: Sequence[int], lowest: int, highest: int
) -> list[int] | None:
    """Returns the indexes of those that keep their numbers, or None if there is no way.

    Their numbers never fall, and each of the others fits between them, in a slot from `lowest` to
    `highest` that is not in `taken`, which is sorted. The fewest households change. Of the ways
    that are equal in that, it is the one with the fewest letters, and then the fewest buildings.
    """
    row = [House(lowest - 1, 0), *houses, House(highest + 1, 0)]
    # For each house that can stay: the best score up to it, and the one that stays before it.
    best: dict[int, tuple[tuple[int, int, int], int]] = {0: ((0, 0, 0), 0)}
    for index, house in enumerate(row[1:], 1):
        ways = []
        for before, ((households, letters, count), _) in best.items() if house.may_stay else ():
            low = row[before].slot
            lacking = max(0, index - before - 1 - free_between(taken, low, house.slot))
            room = row[before].letters if low < house.slot else 0
            if low <= house.slot and lacking <= room:
                ways.append(((households + house.households, letters - lacking, count + 1), before))
        if ways:
            best[index] = max(ways)
    if (index := len(row) - 1) not in best:
        return None
    staying = []
    while index := best[index][1]:
        staying.append(index - 1)
    return staying[::-1]


def free_between(taken: Sequence[int], low: int, high: int) -> int:
    """Returns how many slots above `low` and below `high` are not taken.

    >>> free_between([2, 4, 9], 2, 9)
    5
    """
    return max(0, high - low - 1 - (bisect_left(taken, high) - bisect_right(taken, low)))


def nearest_free(taken: Sequence[int], low: int, high: int, wanted: Sequence[float]) -> list[int]:
    """Returns a free slot near each that is wanted, rising from above `low` to below `high`.

    There must be enough of them.

    >>> nearest_free([5, 6], 2, 9, [8, 8])
    [7, 8]
    """
    slots, used = [], set(taken)
    for done, ideal in enumerate(wanted, 1):
        start = min(max(round(ideal), low + 1), high - 1)
        outward = (start + way * step for step in range(high - low) for way in (1, -1))
        low = next(
            slot
            for slot in outward
            if low < slot < high and slot not in used
            if free_between(taken, slot, high) >= len(wanted) - done
        )
        slots.append(low)
    return slots
