"""Estimates a number from the numbers of its neighbours."""

from __future__ import annotations

from bisect import bisect_right

import numpy as np

from .existing_numbers import Anchors, position, scatter
from .reach import Estimator, Spots

# Chosen on the places in docs/reference/measurements.md.
# The result changes little if one is doubled.
_NEAREST = 12  # anchors that one number is estimated from
_DRIFT = 0.045  # m² for each metre along: how far a measured road strays from its own spacing
_SPACING_DOUBT = 0.004
_SHARED_DRIVE = 120.0  # houses about this near are often numbered from one driveway
_SHARED = 0.9  # the part of a house's error that such houses share
_ORIGIN_SCATTER = 12.0
_ORIGIN_WITHIN = 60.0  # numbers that would begin further than this from the end begin elsewhere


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

    def weighted_estimator(self, origin: float | None = None) -> Estimator:
        """Returns an estimator that weights addresses by closeness to the road and the spot.

        The measure `origin` counts too, as the number 0, if the addresses about agree with it.
        """
        size = self.anchors.size
        count = min(size, _NEAREST)

        def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
            at = position(spots)
            first = (np.searchsorted(self.at, at) - count // 2).clip(0, size - count)
            rows = first[:, None] + np.arange(count)
            covariance, departures = self._covariance(spots, rows), self.departure[rows]
            variances, ones = np.einsum("nii->ni", covariance), np.ones((len(at), count, 1))
            extra = np.zeros_like(variances)
            for _ in range(2):  # the second time, those that disagree with the first weigh less
                adjusted = covariance + extra[:, :, None] * np.eye(count)
                weights = np.linalg.solve(adjusted, ones)[:, :, 0]
                total = weights.sum(axis=1)
                departure = (weights * departures).sum(axis=1) / total
                extra = ((departures - departure[:, None]) ** 2 - 4 * variances).clip(0) / 8
            if origin is not None:
                distance, at_origin = np.abs(at - origin), -origin * self.direction
                variance = _ORIGIN_SCATTER**2 + self.drift * distance
                variance = variance + (self._doubt * distance) ** 2 + scatter(spots) ** 2
                weight = np.exp(-(((departure - at_origin) / _ORIGIN_WITHIN) ** 2)) / variance
                departure = (departure * total + at_origin * weight) / (total + weight)
            return (at * self.direction + departure) / self.interval, total**-0.5 / self.interval

        return estimate

    @property
    def _doubt(self) -> float:
        return _SPACING_DOUBT * (5 if self.drift > 10 * _DRIFT else 1)

    def _covariance(self, spots: Spots, rows: np.ndarray) -> np.ndarray:
        """Returns the covariance of the anchors' departures less each spot's, for kriging.

        A departure is a random walk along the road, half of it shared by the two sides, plus
        each house's own error, most of which houses that stand together share.
        """
        anchors, identity = self.anchors, np.eye(rows.shape[1])
        distance = self.at[rows] - position(spots)[:, None]
        a, b = distance[:, :, None], distance[:, None, :]
        walk = np.where(a * b > 0, np.minimum(np.abs(a), np.abs(b)), 0)
        across = (anchors.hands[rows] != spots.place.hand[:, None]) * 1.0
        same_side = across[:, :, None] == across[:, None, :]
        covariance = self.drift * walk * (0.5 + 0.5 * same_side) + self._doubt**2 * a * b
        covariance += (1 + 60 * self.drift) * across[:, :, None] * across[:, None, :]

        xy, scatters, spread = anchors.spots.xy[rows], self.scatter[rows], scatter(spots)[:, None]
        z = xy[:, :, 0] + 1j * xy[:, :, 1]
        between = np.abs(z[:, :, None] - z[:, None, :])
        apart = np.abs(z - (spots.xy[:, :1] + 1j * spots.xy[:, 1:]))
        shared = _SHARED * np.exp(-apart / _SHARED_DRIVE) * (1 - across) * scatters * spread
        likeness = _SHARED * np.exp(-between / _SHARED_DRIVE) * same_side + (1 - _SHARED) * identity
        covariance += likeness * scatters[:, :, None] * scatters[:, None, :]
        covariance += spread[:, :, None] ** 2 - shared[:, :, None] - shared[:, None, :]
        independent = (scatters * self.surprise[rows] / 3) ** 2 + self.interval**2 / 48 + 0.3
        return covariance + independent[:, :, None] * identity

    def between(self, hand: int, trusted: np.ndarray) -> Estimator:
        """Returns the standards' estimator: in proportion between two, or on from the last."""
        side = trusted[self.anchors.hands[trusted] == hand]
        side = side if len(side) else trusted
        weighed = self.weighted_estimator()

        def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
            at = position(spots)
            inside = at.clip(self.at[side[0]], self.at[side[-1]])
            departure = np.interp(inside, self.at[side], self.departure[side])
            # Past this side's last house, the other side shows how the spacing goes on.
            for sign, where in ((1, at), (-1, inside)):
                departure += sign * np.interp(where, self.at[trusted], self.departure[trusted])
            return (at * self.direction + departure) / self.interval, weighed(spots)[1]

        return estimate
