"""Gives the points of one reach their slots: in order, in range, and never one that is taken."""

from __future__ import annotations

from collections.abc import Container
from itertools import chain, groupby, pairwise, starmap
from typing import Literal, NamedTuple

import numpy as np

from .reach import ON_CUT, Neighbours, Reach, Spots, order_along, play_of, rounded

_FURTHEST_SHIFT = 2000  # slots searched for a free one
_SAME_ROW = 60.0  # metres, within which houses are likely to count in the same steps
_BEYOND_ALL = 1e30


class Allocation(NamedTuple):
    """Arrays with an entry for each spot."""

    slots: np.ndarray  # 0 where none is free
    cells: np.ndarray  # in its reach's `cells`
    after: np.ndarray  # how many of its reach's neighbours come before it
    doubt: np.ndarray
    wanted: np.ndarray  # by position alone
    order: np.ndarray  # see `order_along`


def place_all(
    reaches: list[Reach], ids: np.ndarray, spots: Spots, learn: bool, by_fours: bool
) -> tuple[Allocation, set[int]]:
    """Returns each spot's slot taken alone, and the reaches in which spots compete for slots.

    `ids` gives each spot's reach, and rises. Every reach has a spot. With `learn`, a house need not
    be in sequence with a neighbour if either is set far back. For `by_fours`, see `habits.steps`.
    """
    bounds = pairwise(np.searchsorted(ids, np.arange(len(reaches) + 1)).tolist())
    parts = list(starmap(slice, bounds))
    estimates = (reach.estimate(spots.take(part)) for reach, part in zip(reaches, parts))
    ideal, doubt = map(np.concatenate, zip(*estimates))
    direction, floor, ceiling = np.array([(r.direction, *r.slot_limits) for r in reaches])[ids].T
    wanted, order = rounded(ideal), order_along(spots.place, direction)
    fits = wanted <= ceiling

    counts = np.array([len(reach.cells) for reach in reaches])
    columns = list(zip(*chain.from_iterable(reach.cells for reach in reaches)))
    first, last, low, high = map(np.array, columns[1:5])
    cuts = (last + np.roll(first, -1)) / 2
    cuts[counts.cumsum() - 1] = _BEYOND_ALL
    cells, cell_rows = _search(counts, cuts, ids, spots.place.measure * direction - ON_CUT, "left")
    floor, ceiling = np.maximum(floor, low[cell_rows]), np.minimum(ceiling, high[cell_rows])

    counts = np.array([len(reach.neighbours.sites) for reach in reaches])
    after = np.zeros(len(ids), int)
    if counts.any():
        every = zip(*(reach.neighbours[:-1] for reach in reaches))
        orders, _, slots, lasts, plays = map(np.concatenate, every)
        after, following = _search(counts, orders, ids, order, "right")
        if learn:
            play, adjacent = play_of(spots), np.array([following - 1, following % len(slots)])
            can_pass = (np.abs(orders[adjacent] - order) < plays[adjacent] + play).any(axis=0)
            for row in np.flatnonzero(can_pass).tolist():
                order[row] = _passing(reaches[ids[row]], order[row], play[row], wanted[row])
            after, following = _search(counts, orders, ids, order, "right")
        if learn and by_fours:
            for reach, part in zip(reaches, parts):
                wanted[part] = _in_fours(reach.neighbours, order[part], ideal[part])
        floor = np.where(after > 0, np.maximum(floor, lasts[following - 1] + 1), floor)
        above = slots[following % len(slots)]
        ceiling = np.where(after < counts[ids], np.minimum(ceiling, above - 1), ceiling)

    given = np.minimum(np.maximum(wanted, floor), ceiling)
    rows = np.argsort(ids + 1j * order)
    in_order = (np.diff(given[rows]) > 0) & (np.diff(order[rows]) > 0) & (np.diff(cells[rows]) >= 0)
    crowded = {*ids[1:][~in_order & (ids[1:] == ids[:-1])].tolist()}
    crowded.update(ids[~fits | (floor > ceiling)].tolist())
    return Allocation(given, cells, after, doubt, wanted, order), crowded


def _passing(reach: Reach, order: float, play: float, wanted: int) -> float:
    """Returns a spot's `order`, moved past any neighbours that keep it from the slot it wants.

    It passes only those whose driveways could come in the other order, as their `play` tells.
    """
    near = reach.neighbours
    own = first = last = int(near.order.searchsorted(order, "right"))
    can_pass = (np.abs(near.order - order) < near.play + play).tolist()
    while first and can_pass[first - 1]:
        first -= 1
    while last < len(can_pass) and can_pass[last]:
        last += 1

    def cost(gap: int) -> tuple[float, int]:
        floor, ceiling = _window(reach, gap)
        miss = max(floor - wanted, wanted - ceiling, 0) if floor <= ceiling else np.inf
        return miss, abs(gap - own)

    gap = min(range(first, last + 1), key=cost)
    return order if gap == own else near.order[gap] - 0.001 if gap < own else near.order[gap - 1]


def _in_fours(near: Neighbours, order: np.ndarray, ideal: np.ndarray) -> np.ndarray:
    """Returns the slot nearest each `ideal` that is a multiple of four numbers from its neighbour.

    `order` is as in `Neighbours`, and computed numbers are not counted from. A spot is simply
    rounded if its gap has no such number, or if houses near it are only two numbers apart.
    """
    is_own = np.array([not site.is_computed for site in near.sites], bool)
    if not is_own.any():
        return rounded(ideal)
    orders, known = near.order[is_own], near.slots[is_own]
    after = orders.searchsorted(order, "right")
    below, above = np.append(-np.inf, known)[after], np.append(known, np.inf)[after]
    start = np.where(after > 0, below, above)
    steps = rounded((ideal - start) / 2)
    steps = np.minimum(np.maximum(steps, (below - start) / 2 + 1), np.ceil((above - start) / 2) - 1)
    slots = (start + 2 * steps).astype(np.int64)
    by_twos = orders[1:][np.diff(known) == 1]
    is_dense = (np.abs(by_twos - order[:, None]) < _SAME_ROW).any(axis=1)
    return np.where((slots > np.maximum(below, 0)) & ~is_dense, slots, rounded(ideal))


def _search(
    counts: np.ndarray,
    values: np.ndarray,
    ids: np.ndarray,
    sought: np.ndarray,
    side: Literal["left", "right"],
) -> tuple[np.ndarray, np.ndarray]:
    """Returns where each of `sought` falls among its own reach's values, and among them all."""
    # Complex numbers sort by their real part first.
    keys = np.repeat(np.arange(len(counts)), counts) + 1j * values
    indexes = np.searchsorted(keys, ids + 1j * sought, side)
    return indexes - (counts.cumsum() - counts)[ids], indexes


def resolve_conflicts(
    reach: Reach, allocation: Allocation, xy: np.ndarray, taken: Container[int]
) -> None:
    """Changes one reach's slots so that none repeats or is `taken`, whatever the spots' order."""
    allocation.cells[:] = _holding_cells(reach, allocation.cells, allocation.wanted)
    east, north = xy.round(2).T
    rows = np.lexsort((north, east, allocation.order, allocation.cells, allocation.after)).tolist()
    cell_of, after_of = allocation.cells.tolist(), allocation.after.tolist()
    wanted_of = allocation.wanted.tolist()
    slots = [0] * len(rows)
    last_cell, highest = len(reach.cells) - 1, reach.slot_limits[1]
    within_limit = (row for row in rows if wanted_of[row] <= highest)
    for gap, between in groupby(within_limit, after_of.__getitem__):
        floor, ceiling = _window(reach, gap)
        group = list(between)
        given, range_is_full = [], False
        for index, in_cell in groupby(group, cell_of.__getitem__):
            cell, wanted = reach.cells[index], [wanted_of[row] for row in in_cell]
            low, high = max(floor, cell.low), min(ceiling, cell.high)
            can_grow = index == last_cell and reach.neighbours.sites and not cell.is_stored
            if can_grow and high - low < len(wanted) - 1:
                high = min(ceiling, low + len(wanted) - 1)  # the last range grows to hold them
            given += _fitted(wanted, low, high, reach, taken)
            range_is_full |= 0 in given[-len(wanted) :] and (cell.is_stored or low > high)
        if range_is_full and reach.neighbours.sites:
            # The neighbours leave a number free that the range lacks, so the range must move.
            targets = [slot or wanted_of[row] for slot, row in zip(given, group)]
            given = _fitted(targets, floor, ceiling, reach, taken)
        for row, slot in zip(group, given):
            slots[row] = slot
    allocation.slots[:] = slots


def _window(reach: Reach, gap: int) -> tuple[int, int]:
    """Returns the slots that lie between two neighbours."""
    near, (floor, ceiling) = reach.neighbours, reach.slot_limits
    if gap:
        floor = max(floor, int(near.last_slots[gap - 1]) + 1)
    if gap < len(near.slots):
        ceiling = min(ceiling, int(near.slots[gap]) - 1)
    return floor, ceiling


def _holding_cells(reach: Reach, indexes: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Moves the points of a segment too short for a number to the cell that holds their slot."""
    holding = [index for index, cell in enumerate(reach.cells) if cell.low <= cell.high]
    if len(holding) in (0, len(reach.cells)):
        return indexes
    highs = [reach.cells[index].high for index in holding]
    nearest = np.array(holding)[np.searchsorted(highs, wanted).clip(0, len(holding) - 1)]
    return np.where(np.isin(indexes, holding), indexes, nearest)


def _fitted(
    targets: list[int], floor: int, ceiling: int, reach: Reach, taken: Container[int]
) -> list[int]:
    """Returns rising free slots from `floor` to `ceiling`, each as near its target as can be."""
    parity = reach.parity
    given, last = [], floor - 1
    for target in targets:
        slot = max(min(target, ceiling), last + 1)
        while 2 * slot - parity in taken:
            slot += 1
        given.append(last := slot)
    if last <= ceiling:
        return given

    lowest = max(floor, min(*targets, ceiling) - len(targets) - _FURTHEST_SHIFT)
    free = []
    for slot in range(ceiling, lowest - 1, -1):
        if 2 * slot - parity not in taken:
            free.append(slot)
            if len(free) == len(targets):
                break
    # With too few free slots, the points that are closest to the one before them get 0.
    crowding = sorted(
        range(len(targets)), key=lambda i: (targets[i] - targets[i - 1] if i else np.inf, -i)
    )
    without = set(crowding[: len(targets) - len(free)])
    highest = iter(reversed(free))
    return [0 if index in without else min(slot, next(highest)) for index, slot in enumerate(given)]
