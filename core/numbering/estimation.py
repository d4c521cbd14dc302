"""Estimates a number from the numbers that a run already has.

The work is in slots (see `reach`), and the known numbers are *anchors*. It takes three steps:

1. A base line gives a slot at each measure: the road's ranges, or else the usual interval.
2. Each anchor departs from that line by some metres. Its number was rounded, so the departure is
   known only between two limits (`_Data`).
3. A smooth curve is fitted through those limits (`_Fitted`, by `regression`). The base line plus
   the curve is the estimate, and the curve's standard deviation is its error.

A `Model` says how freely the curve may move. A few are fitted, and the one that costs least is
used. An address that a model gives adds nothing to its cost and does not move its curve, so
accepting a proposal changes no other. That holds only while nothing else here, such as a mean or a
count, is taken from the addresses.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..network.road import HANDS, Road
from ..units import FOOT, MILE
from .existing_numbers import Anchors, joined, position, range_ends, scatter
from .infill import in_sequence
from .reach import Estimator, Spots
from .regression import fit_within, roundest

# Metres to a slot that offices choose, by the unit in which they are round.
ROUND_INTERVALS = {
    "ft": [2 * MILE / n for n in (100, 200, 400, 500, 800, 1000, 2000)]
    + [FOOT * n for n in (10, 15, 20, 25, 30, 40, 50, 100, 200)],
    "m": [2.0, 4.0, 5.0, 10.0, 15.0, 20.0, 25.0, 40.0, 50.0],
}
_FIGURES = np.array([figure for figures in ROUND_INTERVALS.values() for figure in figures])
_MULTIPLES = np.array([1, 2, 3, 4, 5, 10, 1 / 2, 1 / 3, 1 / 4, 1 / 5])  # of the usual interval


class Model(NamedTuple):
    """How numbers depart from even spacing, as standard deviations. Lengths are in metres."""

    drift: float  # a variance, in m² for each metre along: how far the numbers wander
    spacing: float  # of the road's own spacing, as a share of the usual one
    sides: float  # of one side's lead over the other
    start: float = 3000.0  # of where the numbers begin
    shared: float = 0.5  # the part of the drift that the two sides share
    bend: tuple[float, float] = (0.0, 1.0)  # of a smooth change in spacing, and how far it lasts
    penalty: float = 0.0  # added to the cost of its fit


# The standards count in proportion between addresses: those of both sides, or of each side alone.
_STANDARD_MODELS = (
    Model(15, 0.5, 0.1, shared=0.999),
    Model(15, 0.5, 300, shared=0.001, penalty=0.02),
)
# Measured from the origin, measured from elsewhere, and counted lot by lot. These and the next
# figures were chosen on the places in docs/reference/measurements.md.
_LEARNED_MODELS = (
    Model(0.01, 0.01, 1, start=12, bend=(0.02, 300)),
    Model(0.01, 0.3, 1, bend=(0.02, 300)),
    Model(1, 0.7, 15, bend=(0.4, 100)),
)
_SHARED_DRIVE = 60.0  # houses about this near are often numbered from one driveway
_SHARED = 0.8  # the part of a house's error that such houses share
_MOST_PULL = 0.8  # standard deviations, beyond which a stray number pulls no harder
_FOR_SIMPLICITY = 2.5  # the weight of a model's freedom in its cost

_HALF = 0.499  # a slot stands for all that rounds to it
_WINDOW, _MARGIN = 200, 50  # the anchors fitted at once on a very long run, and those around them


@dataclass
class Estimation:
    """The estimator of both sides of one run. It is fitted when it is first asked."""

    road: Road
    anchors: Anchors
    extent: tuple[float, float]
    direction: int
    usual: float  # the interval that is expected, in which the run's own numbers have no part
    learn: bool
    with_ranges: bool
    leeway: Callable[[Anchors], np.ndarray]  # see `conformance.leeway`
    _fitted: dict[int, Estimator] = field(default_factory=dict)

    def __call__(self, spots: Spots) -> tuple[np.ndarray, np.ndarray]:
        if self.anchors.size <= _WINDOW + _MARGIN:
            return self._window(0)(spots)
        windows = np.searchsorted(position(self.anchors.spots)[1:], position(spots)) // _WINDOW
        slots, doubt = np.zeros((2, len(windows)))
        for window in set(windows.tolist()):
            rows = windows == window
            slots[rows], doubt[rows] = self._window(window)(spots.take(rows))
        return slots, doubt

    def along(self, measures: np.ndarray) -> np.ndarray:
        """Returns the distances from the end at which the numbers begin."""
        return (measures - self.extent[self.direction < 0]) * self.direction

    def _window(self, index: int) -> Estimator:
        """Returns the estimator of one part of the run, since a fit's work grows as a cube."""
        if index not in self._fitted:
            rows = slice(max(0, index * _WINDOW - _MARGIN), (index + 1) * _WINDOW + _MARGIN)
            self._fitted[index] = self._best(self.anchors.take(rows))
        return self._fitted[index]

    def _best(self, anchors: Anchors) -> Estimator:
        """Returns the ranges, bent through the addresses if that is easy, or else the best model."""
        interval = self.usual
        if ends := self._range_ends():
            sides = [ends.take(ends.hands == hand) for hand in HANDS if hand in ends.hands]
            length = sum(np.ptp(side.spots.place.measure) for side in sides)
            in_range = length / sum(np.ptp(side.slots) for side in sides)
            data = _Data(self, joined(anchors.take(anchors.is_address), ends), in_range, sides)
            # The drift grows with the segments, so what counts is the share of a range.
            fit = _Fitted(data, Model(0.16 * length / ends.size, 0, 3, start=5, shared=0.01))
            if fit.strain <= (1 if self.learn else 4):
                return fit
            interval = in_range
        data = _Data(self, anchors, interval, [])
        least, best = self._evenly_spaced(data)
        for model in _LEARNED_MODELS if self.learn else _STANDARD_MODELS:
            if model.penalty < least and (fit := _Fitted(data, model)).cost < least:
                least, best = fit.cost, fit
        return best

    def _range_ends(self) -> Anchors | None:
        """Returns the ends of the ranges that rise with the run, in the part that is fitted."""
        if not self.with_ranges or not (ends := range_ends(self.road)):
            return None
        measures, rows = ends.spots.place.measure, []
        inside = (measures >= self.extent[0]) & (measures <= self.extent[1])
        for hand in HANDS:
            side = np.flatnonzero((ends.hands == hand) & inside)[:: self.direction]
            side = side[in_sequence(ends.slots[side], np.zeros(len(side)))]
            if len(side) and ends.slots[side[-1]] > ends.slots[side[0]]:
                rows += side.tolist()
        return ends.take(np.sort(rows)) if rows else None

    def _evenly_spaced(self, data: _Data) -> tuple[float, Estimator]:
        """Returns the likeliest round interval that gives every number exactly, with its cost.

        The cost is infinite if there is none. It is high enough that two houses close together
        do not overrule the usual interval.
        """
        intervals = np.append(_MULTIPLES * data.interval, _FIGURES)
        costs = 0.5 * (data.interval / intervals - 1) ** 2
        costs[len(_MULTIPLES) :] = 1.4 * costs[len(_MULTIPLES) :] + 0.1
        if self.learn:
            costs = 10 + 100 * costs
        starts = data.anchors.slots - data.along / intervals[:, None]
        low, high = (
            (starts - data.below).max(axis=1) - 0.5,
            (starts + data.above).min(axis=1) + _HALF,
        )
        costs[low > high] = np.inf
        row = costs.argmin()
        start, interval = roundest(low[row] - 1e-5, high[row], 1.0), intervals[row]

        def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
            return start + self.along(position(spots)) / interval, 1.4 * scatter(spots) / interval

        return costs[row], estimate


class _Data:
    """Anchors as limits on their departure, in metres, from the ranges or from even spacing."""

    def __init__(
        self, run: Estimation, anchors: Anchors, interval: float, ranges: list[Anchors]
    ) -> None:
        self.run, self.anchors, self.interval = run, anchors, interval
        self.along, self.scatter = run.along(position(anchors.spots)), scatter(anchors.spots)
        self._ranges = [
            (side.spots.place.measure, side.slots - run.along(side.spots.place.measure) / interval)
            for side in ranges
        ]
        # Numbers in the thousands are brought near 0, by a round figure that hardly ever changes.
        self._start = 0 if ranges else 1000 * ((anchors.slots.min() + 100) // 1000)
        self.below, self.above = run.leeway(anchors)
        departures, half = anchors.slots - self.base(anchors.spots), _HALF * anchors.is_address
        self.low = (departures - half - self.below) * interval
        self.high = (departures + half + self.above) * interval
        # The standards measure each house squarely, so its number is taken as exact.
        own = (1 - _SHARED) * self.scatter**2 + interval**2 / 200 if run.learn else 1e-4
        self.noise = np.where(anchors.is_address, own, 30 + interval**2 / 4 if run.learn else 1.0)
        self.most_pull = (_MOST_PULL if run.learn else 1e9) / np.sqrt(self.noise)
        self.terms = self.terms_of(anchors.spots, self.scatter * anchors.is_address)
        # A first guess for `fit_within`. Each model starts from where the last one ended.
        self.states = np.where(self.low > self.low.mean(), 1, -1)

    def base(self, spots: Spots) -> np.ndarray:
        """Returns the slots from which departures are measured."""
        if not self._ranges:
            return self._start + self.run.along(position(spots)) / self.interval
        measures = spots.place.measure
        left, right = (np.interp(measures, *self._ranges[side]) for side in (0, -1))
        return (
            np.where(spots.place.hand < 0, right, left) + self.run.along(measures) / self.interval
        )

    def terms_of(self, spots: Spots, scatters: np.ndarray) -> _Terms:
        """Returns how these spots lie to the anchors. `scatters` are their `scatter`s."""
        others, along = self.anchors.spots, self.run.along(position(spots))[:, None]
        apart, same_side = (
            np.abs(along - self.along),
            spots.place.hand[:, None] == others.place.hand,
        )
        drive = np.zeros(1)
        if self.run.learn:
            between = np.hypot(spots.xy[:, :1] - others.xy[:, 0], spots.xy[:, 1:] - others.xy[:, 1])
            drive = np.exp(between / -_SHARED_DRIVE) * same_side * scatters[:, None]
            drive *= _SHARED * self.scatter * self.anchors.is_address
        walk = (np.abs(along) + np.abs(self.along) - apart) / 2
        return _Terms(apart, walk, along * self.along, same_side, drive)


class _Terms(NamedTuple):
    """What a covariance is made from, with a row for each spot and a column for each anchor."""

    apart: np.ndarray  # along the road
    walk: np.ndarray  # the length of road that leads from the origin to both
    product: np.ndarray  # of their distances from the origin
    same_side: np.ndarray
    drive: np.ndarray  # the covariance of houses that may share a driveway

    def covariance(self, model: Model) -> np.ndarray:
        """Returns the sum of a random walk, a Matérn curve, a slope, driveways and a constant."""
        wander, (bend, length) = model.drift * self.walk, model.bend
        if bend:
            wander += (
                (bend * length) ** 2 * (1 + self.apart / length) * np.exp(self.apart / -length)
            )
        wander = np.where(self.same_side, wander + model.sides**2, wander * model.shared)
        return wander + model.spacing**2 * self.product + (self.drive + model.start**2)


class _Fitted:
    """The estimator of one model."""

    def __init__(self, data: _Data, model: Model) -> None:
        self._data, self._model, self._covariance = data, model, data.terms.covariance(model)
        self._weights, self.strain, data.states = fit_within(
            self._covariance, data.noise, data.low, data.high, data.most_pull, data.states
        )
        self._noise = data.noise + data.interval**2 / 12

    def __call__(self, spots: Spots) -> tuple[np.ndarray, np.ndarray]:
        data, model, scatters = self._data, self._model, scatter(spots)
        between = data.terms_of(spots, scatters).covariance(model)
        along = np.abs(data.run.along(position(spots)))
        variance = model.drift * along + (model.spacing * along) ** 2 + scatters**2
        variance += model.sides**2 + model.start**2 + (model.bend[0] * model.bend[1]) ** 2
        variance -= ((between @ self._whitening) ** 2).sum(axis=1)
        slots = data.base(spots) + between @ self._weights / data.interval
        return slots, np.sqrt(variance.clip(0)) / data.interval

    @cached_property
    def cost(self) -> float:
        """Its strain and its penalty. A learned model also pays for the freedom that it uses."""
        cost, rows = self.strain + self._model.penalty, np.flatnonzero(self._weights)
        if not self._data.run.learn:
            return cost
        scaled = self._covariance[rows][:, rows] / self._noise[rows] + np.eye(len(rows))
        return cost + _FOR_SIMPLICITY * float(np.linalg.slogdet(scaled)[1]) / 2

    @cached_property
    def _whitening(self) -> np.ndarray:
        """Turns a spot's covariances into terms whose squares are the variance they explain."""
        return np.linalg.inv(np.linalg.cholesky(self._covariance + np.diag(self._noise))).T
