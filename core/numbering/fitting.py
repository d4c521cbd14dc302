"""A road's scheme, read from the numbers that it already has."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..district.same_address import numbers_of_site
from ..network.road import HANDS, Road
from .existing_numbers import Anchors, position
from .infill import Trend, in_sequence, spacing
from .reach import Estimator, Neighbours, Reach, Spots, along_curve, order_along, slot_of
from .runs import Run, find_runs

_SIDES_APART = 2.5  # the cost of reading each side as a road of its own
# Limits on an address's `Trend.surprise`.
_MOST_TO_ESTIMATE = 4.0  # above this, new numbers are not estimated from it
_MOST_TO_BOUND = 12.0  # above this, they need not even be in sequence with it


class Assumptions(NamedTuple):
    """What to assume about a road where its own numbers do not say."""

    interval: float
    direction: int
    odd_hands: dict[int, int]  # by direction
    is_dead_end: bool  # whether the direction is that of a dead end, and so all but certain


@dataclass
class Fitting:
    """Fits reaches to the numbers that a road already has."""

    district: District
    road: Road
    anchors: Anchors
    assumed: Assumptions
    with_ranges: bool = True

    def reaches(self) -> dict[int, list[Reach]]:
        runs, cost = self._runs(self.anchors)
        sides = {hand: self.anchors.take(self.anchors.hands == hand) for hand in HANDS}
        if cost > _SIDES_APART and min(side.size for side in sides.values()) >= 3:
            apart = {hand: self._runs(side) for hand, side in sides.items()}
            if sum(cost for _, cost in apart.values()) + _SIDES_APART < cost * 0.6:
                return {h: self._reaches(sides[h], apart[h][0], (h,))[h] for h in HANDS}
        return self._reaches(self.anchors, runs, HANDS)

    def trends(self) -> list[tuple[Run, Trend]]:
        """Returns each run with its own spacing, however near that is to the assumed one."""
        return [(run, self._trend(self.anchors, run, None)) for run in self._runs(self.anchors)[0]]

    def _trend(self, anchors: Anchors, run: Run, tolerance: float | None) -> Trend:
        in_run = anchors.take(run.rows)
        interval = spacing(in_run, run.direction, self.assumed.interval, tolerance)
        return Trend(in_run, run.direction, interval)

    def _runs(self, anchors: Anchors) -> tuple[list[Run], float]:
        assumed = self.assumed
        direction_cost = 0.1 if assumed.is_dead_end else 0.04
        side_cost = 0.12 if self.district.standard.numbering.learn else 0.02
        counted, at = anchors.slots * assumed.interval, position(anchors.spots)
        priors: dict[tuple[int, int], float] = {}
        for direction in (1, -1):
            distance = at if direction > 0 else self.road.length - at
            fits = np.abs(counted - distance) < 30 + 0.1 * np.abs(distance)
            cost = 0.2 * (1 - float(fits.mean()))
            if direction != assumed.direction:
                cost += direction_cost
            usual_odd = assumed.odd_hands[direction]
            priors[direction, usual_odd] = cost
            priors[direction, -usual_odd] = cost + side_cost
        return find_runs(anchors, assumed.interval, priors)

    def _reaches(
        self, anchors: Anchors, runs: list[Run], hands: tuple[int, ...]
    ) -> dict[int, list[Reach]]:
        tolerance = 1.0 if self.district.standard.numbering.learn else 0.1
        trends = [self._trend(anchors, run, tolerance) for run in runs]
        cuts = [0.0, *(self._boundary(*pair) for pair in pairwise(trends)), self.road.length]
        return {
            hand: [
                self.reach(hand, trend, run.odd_hand, start, end)
                for trend, run, (start, end) in zip(trends, runs, pairwise(cuts))
                if end > start
            ]
            for hand in hands
        }

    def _boundary(self, first: Trend, second: Trend) -> float:
        """Returns the measure between two runs: where the numbers run out, or a segment ends."""
        low, high = first.anchors.spots.place.measure[-1], second.anchors.spots.place.measure[0]
        guess = (low + high) / 2
        zeros = [
            float(trend.at[row] - trend.direction * trend.anchors.slots[row] * trend.interval)
            for trend, row, direction in ((first, -1, -1), (second, 0, 1))
            if trend.direction == direction
        ]
        zeros = [zero for zero in zeros if low - 50 <= zero <= high + 50]
        if zeros:
            margin = (high - low) / 20
            guess = float(np.clip(np.mean(zeros), low + margin, high - margin))
        cuts = [span.start for span in self.road.spans if low <= span.start <= high]
        nearest = min(cuts, key=lambda cut: abs(cut - guess), default=guess)
        return float(nearest if not zeros or abs(nearest - guess) < 50 else guess)

    def reach(self, hand: int, trend: Trend, odd_hand: int, start: float, end: float) -> Reach:
        anchors, direction, parity = trend.anchors, trend.direction, int(hand == odd_hand)
        origin = start if direction > 0 else end
        if self.district.standard.numbering.learn and anchors.is_address.any():
            estimate = trend.weighted_estimator(origin)
        else:
            trusted = np.concatenate([_orderly(trend, h, _MOST_TO_ESTIMATE) for h in (1, 0, -1)])
            rows = np.sort(trusted) if len(trusted) else np.arange(anchors.size)
            estimate = trend.between(hand, rows)
        usable = anchors.is_address & (anchors.numbers % 2 == parity)
        bounds = anchors.take(_orderly(trend, hand, _MOST_TO_BOUND, usable))
        method = "infill" if anchors.is_address.any() else "range"
        reach = Reach(
            self.road, hand, start, end, direction, parity, trend.interval, method, estimate, origin
        )
        reach.neighbours = self._neighbours(bounds, direction)
        reach.follows_ranges = self.with_ranges
        if self.with_ranges:
            reach.estimate = within_ranges(reach, estimate)
        return reach

    def _neighbours(self, anchors: Anchors, direction: int) -> Neighbours:
        road_sites, place = self.district.road_sites(self.road), anchors.spots.place
        sites = [road_sites.sites[index] for index in anchors.road_sites.tolist()]
        slots = anchors.slots.astype(int)
        last = slot_of(np.array([numbers_of_site(site)[-1] for site in sites], int))
        last = np.maximum(slots, np.minimum(last, np.append(slots[1:] - 1, last[-1:])))
        return Neighbours(order_along(place, direction), place.measure, slots, last, sites)


def _orderly(
    trend: Trend, hand: int, most_surprise: float, usable: np.ndarray | bool = True
) -> np.ndarray:
    """Returns the rows of one side that are in sequence, in the order in which they rise."""
    anchors = trend.anchors
    rows = np.flatnonzero((anchors.hands == hand) & (trend.surprise <= most_surprise) & usable)
    order = order_along(anchors.spots.place.take(rows), trend.direction)
    rows = rows[np.lexsort((anchors.slots[rows], order))]
    trust = 1 / (1 + trend.surprise[rows] + trend.scatter[rows] / 30)
    return rows[in_sequence(anchors.slots[rows], trust)]


def within_ranges(
    reach: Reach, elsewhere: Estimator, always: tuple[float, float] = (0, 0)
) -> Estimator:
    """Returns an estimator that uses a segment's range if it has no addresses or is in `always`."""
    road, hand = reach.road, reach.hand
    addressed = set(road.span_indexes(hand, reach.neighbours.measure).tolist())
    curves = np.full((len(road.frontage(hand)), 4), np.nan)
    for index, span in enumerate(road.frontage(hand)):
        is_forced = always[0] < (span.start + span.end) / 2 < always[1]
        if (ends := span.range_on(hand)) and (is_forced or index not in addressed):
            first, last = (slot_of(end) for end in ends)
            if (last - first) * reach.direction >= 0:
                first, last = first - (reach.direction > 0), last - (reach.direction < 0)
                curves[index] = span.start, span.end, first, last
    if np.isnan(curves).all():
        return elsewhere

    def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
        start, end, first, last = curves[road.span_indexes(hand, spots.place.measure)].T
        slots = first + (last - first) * ((spots.place.measure - start) / (end - start)).clip(0, 1)
        doubt = np.abs(last - first) * 0.1
        if (rest := np.isnan(slots)).any():
            slots[rest], doubt[rest] = elsewhere(spots.take(rest))
        return slots, doubt

    return estimate


def from_ranges(road: Road) -> dict[int, list[Reach]] | None:
    """Returns the reaches of a road whose stored ranges are complete and in order, or None."""
    reaches = {}
    for hand in HANDS:
        spans = road.frontage(hand)
        numbers = [number for span in spans for number in span.range_on(hand) or ()]
        if len(numbers) < 2 * len(spans) or len({number % 2 for number in numbers}) > 1:
            return None
        direction = 1 if numbers[-1] > numbers[0] else -1
        if numbers[-1] == numbers[0] or numbers[::direction] != sorted(numbers):
            return None
        slots = [
            slot_of(number) - (index % 2 == (direction < 0)) for index, number in enumerate(numbers)
        ]
        measures = [end for span in spans for end in (span.start + 1e-6, span.end)]
        parity, interval = numbers[0] % 2, road.length / abs(slots[-1] - slots[0])
        estimate = along_curve(measures, slots)
        origin = 0.0 if direction > 0 else road.length
        reach = Reach(
            road, hand, 0.0, road.length, direction, parity, interval, "range", estimate, origin
        )
        reach.follows_ranges = True
        reaches[hand] = [reach]
    return reaches
