"""Finds the runs in a road's numbers: where they rise one way, with one side odd.

A mistyped number is left out of its run. Several in a row that agree with each other are a run
of their own, which is how a restart at a town line is found.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..names.places import community_key
from .existing_numbers import Anchors, position, scatter

# Costs, in units of one address left out.
_RESTART = 2.6
_RESTART_AT_BOUNDARY = 1.2
_JUMP = 1.4
_WRONG_SIDE = 0.5
_LOOK_BACK = 5
_STATES = ((1, 1), (1, -1), (-1, 1), (-1, -1))


class Run(NamedTuple):
    rows: np.ndarray
    direction: int
    odd_hand: int


def find_runs(
    anchors: Anchors, interval: float, priors: dict[tuple[int, int], float]
) -> tuple[list[Run], float]:
    """Returns the division of the anchors into runs that costs least, and its cost.

    `priors` is a small cost for each (direction, odd hand), which decides where they cannot.
    """
    size = anchors.size
    says_odd = anchors.hands * (2 * (anchors.numbers % 2) - 1)
    sides = [np.where(says_odd == -odd, _WRONG_SIDE, 0.0) for _, odd in _STATES]
    steps = _Steps(anchors, interval)
    adjacent = steps.costs(1)
    whole = [
        priors[state] + adjacent[state[0]].sum() + side.sum() for state, side in zip(_STATES, sides)
    ]
    best = int(np.argmin(whole))
    direction, odd = _STATES[best]
    if size == 1 or (whole[best] < _RESTART_AT_BOUNDARY + 1 and adjacent[direction].max() < 0.5):
        return [Run(np.arange(size), direction, odd)], whole[best]
    links = [adjacent, *(steps.costs(lag) for lag in range(2, min(_LOOK_BACK, size - 1) + 1))]
    side_costs = [side.tolist() for side in sides]
    return _cheapest(anchors, links, side_costs, [priors[state] for state in _STATES])


class _Steps:
    def __init__(self, anchors: Anchors, interval: float) -> None:
        self.anchors, self.interval = anchors, interval
        self.at, self.scatter = position(anchors.spots), scatter(anchors.spots)
        self.intervals = _local_intervals(self.at, anchors.slots, interval)

    def costs(self, lag: int) -> dict[int, np.ndarray]:
        """Returns, by direction, the cost of following each anchor with the one `lag` after it."""
        slots, hands = self.anchors.slots, self.anchors.hands
        distance = self.at[lag:] - self.at[:-lag]
        interval = np.minimum(self.intervals[lag:], self.intervals[:-lag])
        counted = (slots[lag:] - slots[:-lag]) * interval
        slack = 15 + interval + 3 * np.hypot(self.scatter[lag:], self.scatter[:-lag])
        slack += np.where(hands[lag:] != hands[:-lag], 40 + interval, 0)
        usual = np.abs(slots[lag:] - slots[:-lag]) * self.interval
        unusual = 0.01 * np.minimum(np.log((usual + 30) / (distance + 30)) ** 2, 16)
        costs = {}
        for direction in (1, -1):
            ahead = counted * direction
            back = np.maximum(0, np.minimum(0.3 * distance, slack * 0.6) - ahead) / slack
            jump = np.maximum(0, ahead - 3 * distance) / (2 * slack)
            costs[direction] = back**2 + 0.2 * back + np.minimum(jump**2, _JUMP) + unusual
        return costs


def _local_intervals(at: np.ndarray, slots: np.ndarray, usual: float) -> np.ndarray:
    """Returns about how many metres go to a slot around each anchor, since towns differ."""
    lag = 2 if len(at) > 5 else 1
    ratios = (at[lag:] - at[:-lag] + usual) / (np.abs(slots[lag:] - slots[:-lag]) + 1)
    if len(ratios) <= 11:
        # Of only two addresses, neither can be told to be the odd one out.
        return np.full(len(at), ratios[0] if len(at) == 2 else np.median([*ratios, usual]))
    medians = np.sort(sliding_window_view(ratios, 11))[:, 5]
    return medians[(np.arange(len(at)) - 6).clip(0, len(medians) - 1)]


def _cheapest(
    anchors: Anchors,
    links: list[dict[int, np.ndarray]],
    sides: list[list[float]],
    priors: list[float],
) -> tuple[list[Run], float]:
    """Finds runs by dynamic programming over (anchor, state). Each follows one of the last few."""
    size, communities = anchors.size, list(map(community_key, anchors.communities.tolist()))
    lags = range(1, len(links) + 1)
    # By state: for each lag, the anchors passed over and the cost of the step from each anchor.
    steps = [
        [(lag, lag - 1, links[lag - 1][direction].tolist()) for lag in lags]
        for direction, _ in _STATES
    ]
    totals: list[list[float]] = [[] for _ in _STATES]
    came_from: list[list[tuple[int, int, bool]]] = [[] for _ in _STATES]
    states = list(enumerate(zip(totals, came_from, steps, sides, priors)))
    best: list[tuple[float, int]] = []  # each anchor's least total, and its state
    for row, here in enumerate(communities):
        fresh, source = float(row), (-1, 0, True)
        for before in range(max(0, row - len(links)), row):
            there = communities[before]
            restart = _RESTART_AT_BOUNDARY if here and there and here != there else _RESTART
            if (cost := best[before][0] + row - before - 1 + restart) < fresh:
                fresh, source = cost, (before, best[before][1], True)
        lowest = math.inf, 0
        for state, (total, ways, state_steps, side, prior) in states:
            least, way = fresh + prior, source
            for lag, passed, step in state_steps if row >= len(links) else state_steps[:row]:
                if (cost := total[-lag] + passed + step[row - lag]) < least:
                    least, way = cost, (row - lag, state, False)
            total.append(least := least + side[row])
            ways.append(way)
            if least < lowest[0]:
                lowest = least, state
        best.append(lowest)

    cost, row, state = min(
        (total + size - 1 - row, row, state) for row, (total, state) in enumerate(best)
    )
    runs, rows = [], []
    while row >= 0:
        rows.append(row)
        row, earlier, restarted = came_from[state][row]
        if restarted:
            runs.append(Run(np.array(rows[::-1]), *_STATES[state]))
            rows = []
        state = earlier
    return runs[::-1], cost
