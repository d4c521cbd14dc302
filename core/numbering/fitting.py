"""A road's scheme, read from the numbers that it already has."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..district.same_address import numbers_held
from ..network.road import HANDS, Road
from .existing_numbers import Anchors, position
from .infill import Trend, in_sequence, spacing
from .reach import Estimator, Neighbours, Reach, Spots, along_curve, order_along, slot_of
from .runs import Run, find_runs

_SIDES_APART = 2.5  # the cost of reading each side as a road of its own
_ASTRAY = 4.0  # the surprise at which an address no longer steers a number
_WILD = 12.0  # and at which it no longer hems one in


class Habit(NamedTuple):
    """What to suppose of a road where its own numbers do not say."""

    interval: float
    direction: int
    odd_hands: dict[int, int]  # by direction
    is_mouth: bool  # whether the direction is that of a dead end, and so all but certain


@dataclass
class Fitting:
    district: District
    road: Road
    anchors: Anchors
    habit: Habit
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
        """Each run with its own spacing, however near that is to the habit's."""
        return [(run, self._trend(self.anchors, run, None)) for run in self._runs(self.anchors)[0]]

    def _trend(self, anchors: Anchors, run: Run, tolerance: float | None) -> Trend:
        own = anchors.take(run.rows)
        return Trend(
            own, run.direction, spacing(own, run.direction, self.habit.interval, tolerance)
        )

    def _runs(self, anchors: Anchors) -> tuple[list[Run], float]:
        habit = self.habit
        leaning: dict[tuple[int, int], float] = {}
        learns = self.district.standard.numbering.learn
        counted = anchors.slots * habit.interval
        for direction in (1, -1):
            gone = (
                position(anchors.spots)
                if direction > 0
                else self.road.length - position(anchors.spots)
            )
            fits = np.abs(counted - gone) < 30 + 0.1 * np.abs(gone)
            cost = 0.2 * (1 - float(fits.mean())) + (direction != habit.direction) * (
                0.1 if habit.is_mouth else 0.04
            )
            for odd in HANDS:
                leaning[direction, odd] = cost + (odd != habit.odd_hands[direction]) * (
                    0.12 if learns else 0.02
                )
        return find_runs(anchors, habit.interval, leaning)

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
        """Where one run gives way to the next: where its numbers run out, or a segment ends."""
        low, high = first.anchors.spots.place.measure[-1], second.anchors.spots.place.measure[0]
        guess = (low + high) / 2
        zeros = [
            float(trend.at[row] - trend.direction * trend.anchors.slots[row] * trend.interval)
            for trend, row, direction in ((first, -1, -1), (second, 0, 1))
            if trend.direction == direction
        ]
        zeros = [zero for zero in zeros if low - 50 <= zero <= high + 50]
        if zeros:
            guess = float(
                np.clip(np.mean(zeros), low + (high - low) / 20, high - (high - low) / 20)
            )
        cuts = [span.start for span in self.road.spans if low <= span.start <= high]
        nearest = min(cuts, key=lambda cut: abs(cut - guess), default=guess)
        return float(nearest if not zeros or abs(nearest - guess) < 50 else guess)

    def reach(self, hand: int, trend: Trend, odd_hand: int, start: float, end: float) -> Reach:
        anchors, direction, parity = trend.anchors, trend.direction, int(hand == odd_hand)
        if self.district.standard.numbering.learn and anchors.is_address.any():
            estimate = trend.weighed(start if direction > 0 else end)
        else:
            trusted = np.concatenate([_orderly(trend, each, _ASTRAY) for each in (1, 0, -1)])
            estimate = trend.between(
                hand, np.sort(trusted) if len(trusted) else np.arange(anchors.size)
            )
        rows = _orderly(trend, hand, _WILD, anchors.is_address & (anchors.numbers % 2 == parity))
        reach = Reach(
            self.road, hand, start, end, direction, parity, trend.interval,
            "infill" if anchors.is_address.any() else "range", estimate,
            start if direction > 0 else end, self._neighbours(anchors.take(rows), direction),
            follows_ranges=self.with_ranges,
        )  # fmt: skip
        if self.with_ranges:
            reach.estimate = within_ranges(reach, estimate)
        return reach

    def _neighbours(self, anchors: Anchors, direction: int) -> Neighbours:
        residents, place = self.district.residents(self.road), anchors.spots.place
        sites = [residents.sites[index] for index in anchors.residents.tolist()]
        slots = anchors.slots.astype(int)
        last = slot_of(np.array([numbers_held(site)[-1] for site in sites], int))
        last = np.maximum(slots, np.minimum(last, np.append(slots[1:] - 1, last[-1:])))
        return Neighbours(order_along(place, direction), place.measure, slots, last, sites)


def _orderly(
    trend: Trend, hand: int, most_surprise: float, usable: np.ndarray | bool = True
) -> np.ndarray:
    """The rows of one side that are in sequence, in the order in which they rise."""
    anchors = trend.anchors
    rows = np.flatnonzero((anchors.hands == hand) & (trend.surprise <= most_surprise) & usable)
    order = order_along(anchors.spots.place.take(rows), trend.direction)
    rows = rows[np.lexsort((anchors.slots[rows], order))]
    trust = 1 / (1 + trend.surprise[rows] + trend.scatter[rows] / 30)
    return rows[in_sequence(anchors.slots[rows], trust)]


def within_ranges(
    reach: Reach, elsewhere: Estimator, always: tuple[float, float] = (0, 0)
) -> Estimator:
    """Interpolate in a segment's range where it has no neighbours, or lies within `always`."""
    road, hand = reach.road, reach.hand
    lived_on = set(road.span_indexes(hand, reach.neighbours.measure).tolist())
    curves = np.full((len(road.frontage(hand)), 4), np.nan)
    for index, span in enumerate(road.frontage(hand)):
        insisted = always[0] < (span.start + span.end) / 2 < always[1]
        if (ends := span.range_on(hand)) and (insisted or index not in lived_on):
            first, last = (slot_of(end) for end in ends)
            if (last - first) * reach.direction >= 0:
                curves[index] = (
                    span.start,
                    span.end,
                    first - (reach.direction > 0),
                    last - (reach.direction < 0),
                )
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
    """The reaches of a road whose stored ranges are complete and in good order."""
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
        reach = Reach(
            road, hand, 0.0, road.length, direction, numbers[0] % 2,
            road.length / abs(slots[-1] - slots[0]), "range", along_curve(measures, slots),
            0.0 if direction > 0 else road.length, follows_ranges=True,
        )  # fmt: skip
        reaches[hand] = [reach]
    return reaches
