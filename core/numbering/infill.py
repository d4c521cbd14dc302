"""Measures the spacing of a run's numbers, and finds those that are out of sequence or of place."""

from __future__ import annotations

from bisect import bisect_right

import numpy as np

from .existing_numbers import Anchors, position, scatter

_DRIFT = 0.045  # m² for each metre along: how far a measured road strays from its own spacing


def spacing(anchors: Anchors, direction: int, usual: float, tolerance: float | None) -> float:
    """Returns the metres to a slot: `usual`, unless the anchors differ by more than chance.

    `tolerance` scales that chance. With None, the anchors' own figure is always returned.
    """
    rows = np.unique(np.linspace(0, anchors.size - 1, 40).astype(int))
    at, slots = position(anchors.spots)[rows], anchors.slots[rows] * direction
    noise = scatter(anchors.spots)[rows] * (tolerance or 1) + usual / 2
    distance, counted = at - at[:, None], slots - slots[:, None]
    slack = np.hypot(noise, noise[:, None])
    pairs = (distance > np.maximum(slack, 10)) & (counted > 0)
    pairs &= (anchors.hands[rows] == anchors.hands[rows][:, None]) | (distance > 3 * slack + 30)
    if not pairs.any():
        return usual
    distance, counted, slack = distance[pairs], counted[pairs], slack[pairs]
    order = np.argsort(distance / counted)
    weights = np.sqrt(distance / slack)[order].cumsum()
    measured = float((distance / counted)[order][np.searchsorted(weights, weights[-1] / 2)])
    doubt = float(np.quantile(slack / distance, 0.25))
    return usual if tolerance and abs(np.log(measured / usual)) <= doubt else measured


def in_sequence(slots: np.ndarray, trust: np.ndarray) -> np.ndarray:
    """Returns the rows of the longest rising sequence. Between equals, the more trusted stay."""
    if (np.diff(slots) >= 0).all():
        return np.arange(len(slots))
    # A staircase of (last slot, weight, row), rising in both, holds every sequence worth keeping.
    tops: list[float] = []
    best: list[tuple[float, int]] = []
    before = []
    for row, (slot, weight) in enumerate(zip(slots.tolist(), (1 + 0.9 * trust).tolist())):
        step = bisect_right(tops, slot)
        total, previous = best[step - 1] if step else (0.0, -1)
        before.append(previous)
        end = step
        while end < len(best) and best[end][0] <= total + weight:
            end += 1
        tops[step:end], best[step:end] = [slot], [(total + weight, row)]
    rows, row = [], best[-1][1]
    while row >= 0:
        rows.append(row)
        row = before[row]
    return np.array(rows[::-1])


class Trend:
    """A run's anchors, as departures in metres from perfectly even numbering."""

    def __init__(self, anchors: Anchors, direction: int, interval: float) -> None:
        self.anchors, self.direction, self.interval = anchors, direction, interval
        self.at = position(anchors.spots)
        self.departure = anchors.slots * interval - self.at * direction
        self.scatter = scatter(anchors.spots)
        self.drift = self._drift()
        self.surprise = self._surprise()

    def misses(self) -> np.ndarray:
        """Returns how far each anchor is from where those around it put it, in metres."""
        size = self.anchors.size
        if size < 4:
            return np.zeros(size)
        count = min(size, 7)
        rows = (np.arange(size) - 3).clip(0, size - count)[:, None] + np.arange(count)
        others = rows[rows != np.arange(size)[:, None]].reshape(size, count - 1)
        around = self.departure[others]
        miss = np.abs(self.departure - np.median(around, axis=1))
        # One that agrees with the next on its own side is on a slope or a step, not an outlier.
        for hand in (1, -1):
            side = np.flatnonzero(self.anchors.hands == hand)
            if len(side) > 1:
                steps = np.abs(np.diff(self.departure[side]))
                miss[side] = np.minimum(miss[side], np.minimum([np.inf, *steps], [*steps, np.inf]))
        return miss

    def _drift(self) -> float:
        """Returns how fast departures grow, in m² a metre. It is high where numbers are uneven."""
        distance, change = np.diff(self.at), np.abs(np.diff(self.departure))
        if len(distance) < 2:
            return _DRIFT * 5
        noise = self.scatter[1:] ** 2 + self.scatter[:-1] ** 2 + self.interval**2 / 6
        excess = ((change / 1.35) ** 2 - noise) / (distance + 10)
        return max(_DRIFT, float(np.quantile(excess, 0.4)))

    def _surprise(self) -> np.ndarray:
        """Returns each anchor's miss, divided by what its setback and the road's drift explain."""
        apart = np.abs(np.gradient(self.at)) if len(self.at) > 1 else np.zeros(1)
        return self.misses() / np.sqrt(self.scatter**2 + self.drift * apart + self.interval**2 / 4)
