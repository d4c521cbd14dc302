"""A road's scheme, read from the numbers that it already has."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..network.road import HANDS, Road
from .conformance import leeway
from .estimation import Estimation
from .existing_numbers import Anchors, neighbours_of, position, range_lines, range_pattern
from .infill import Trend, in_sequence, spacing
from .reach import Estimator, Reach, Spots, along_curve, order_along, slot_of
from .regression import roundest
from .runs import Run, find_runs

_SIDES_APART = 2.5  # the cost of reading each side as a road of its own
_MOST_SURPRISE = 12.0  # new numbers need not be in sequence with an address that is stranger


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
    extent: tuple[float, float] | None = None  # the measures to fit between, if not the whole road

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
        if self.with_ranges and range_pattern(self.road)[0]:
            direction_cost = 0.3
        side_cost = 0.12 if self.district.standard.numbering.learn else 0.02
        counted, at = anchors.slots * assumed.interval, position(anchors.spots)
        priors: dict[tuple[int, int], float] = {}
        start, end = self.extent or (0.0, self.road.length)
        for direction in (1, -1):
            distance = at - start if direction > 0 else end - at
            fits = np.abs(counted - distance) < 30 + 0.1 * np.abs(distance)
            cost = 0.2 * (1 - float(fits.mean()))
            if direction != assumed.direction:
                cost += direction_cost
            usual_odd = assumed.odd_hands[direction]
            priors[direction, usual_odd] = cost
            priors[direction, -usual_odd] = cost + side_cost
        runs, cost = find_runs(anchors, assumed.interval, priors)
        if len(runs) == 1 and _mostly_falls(anchors.take(runs[0].rows), runs[0].direction):
            # Among close houses a step back costs little, so one stray number can turn the road.
            priors |= {state: np.inf for state in priors if state[0] == runs[0].direction}
            return find_runs(anchors, assumed.interval, priors)
        return runs, cost

    def _reaches(
        self, anchors: Anchors, runs: list[Run], hands: tuple[int, ...]
    ) -> dict[int, list[Reach]]:
        tolerance = 1.0 if self.district.standard.numbering.learn else 0.1
        trends = [self._trend(anchors, run, tolerance) for run in runs]
        first, last = self.extent or (0.0, self.road.length)
        cuts = [first, *(self._boundary(*pair) for pair in pairwise(trends)), last]
        pairs = []
        for trend, run, (start, end) in zip(trends, runs, pairwise(cuts)):
            left_out = anchors.within(start, end)
            left_out[run.rows] = False
            if len(held := np.flatnonzero(self._in_range(anchors, run.direction, left_out))):
                in_run = anchors.take(np.union1d(run.rows, held))
                trend = Trend(in_run, run.direction, trend.interval)
            if end > start:
                pairs.append(self.pair(trend, self.assumed.interval, run.odd_hand, start, end))
        return {hand: [pair[hand] for pair in pairs] for hand in hands}

    def _in_range(self, anchors: Anchors, direction: int, doubted: np.ndarray) -> np.ndarray:
        """Returns True for each of the `doubted` addresses that its segment's range holds."""
        held = np.zeros(anchors.size, bool)
        for row in np.flatnonzero(doubted & anchors.is_address & self.with_ranges).tolist():
            hand, measure = int(anchors.hands[row]), anchors.spots.place.measure[row]
            low, high = (self.road.span_at(hand, measure).range_on(hand) or (0, 0))[::direction]
            held[row] = int(anchors.numbers[row]) in range(low, high + 1, 2)
        return held

    def _boundary(self, first: Trend, second: Trend) -> float:
        """Returns the measure between two runs: where the numbers run out, or a segment ends.

        It is never simply the middle, which every new address between the runs would move.
        """
        low, high = first.anchors.spots.place.measure[-1], second.anchors.spots.place.measure[0]
        zeros = [
            float(trend.at[row] - trend.direction * trend.anchors.slots[row] * trend.interval)
            for trend, row, direction in ((first, -1, -1), (second, 0, 1))
            if trend.direction == direction
        ]
        if zeros := [zero for zero in zeros if low - 50 <= zero <= high + 50]:
            zero = float(np.clip(np.mean(zeros), *sorted((low, high))))
            low, high = max(low, zero - 50), min(high, zero + 50)
        spans = self.road.spans
        if cuts := [index for index, span in enumerate(spans) if low <= span.start <= high]:
            return spans[int(roundest(cuts[0], cuts[-1] + 0.1, 2**20))].start
        return roundest(float(low), float(high), 2**20)

    def pair(
        self, trend: Trend, usual: float, odd_hand: int, start: float, end: float
    ) -> dict[int, Reach]:
        """Returns, by hand, the reaches of one run. `usual` is the interval that is expected."""
        road, anchors, direction = self.road, trend.anchors, trend.direction
        origin = start if direction > 0 else end
        method = "infill" if anchors.is_address.any() else "range"
        learn = self.district.standard.numbering.learn
        trusted = anchors if learn else anchors.take(_trusted(trend, usual))
        moved = partial(leeway, self.district, road, direction, usual)
        estimate = Estimation(
            road, trusted, (start, end), direction, usual, learn, self.with_ranges, moved
        )
        is_strange = trend.surprise > _MOST_SURPRISE
        believed = anchors.is_address & (
            ~is_strange | self._in_range(anchors, direction, is_strange)
        )
        reaches = {}
        for hand in HANDS:
            parity = int(hand == odd_hand)
            reach = Reach(
                road, hand, start, end, direction, parity, trend.interval, method, estimate, origin
            )
            bounds = anchors.take(_orderly(trend, hand, believed & (anchors.numbers % 2 == parity)))
            reach.neighbours = neighbours_of(self.district, road, bounds, direction)
            reach.follows_ranges = self.with_ranges
            if self.with_ranges:
                reach.estimate = within_ranges(reach, estimate)
            reaches[hand] = reach
        return reaches


def _mostly_falls(anchors: Anchors, direction: int) -> bool:
    """Returns whether, on each side, nearly every step in this direction is to a lower number."""
    steps = np.concatenate([np.diff(anchors.slots[anchors.hands == hand]) for hand in HANDS])
    falls, rises = (int((steps * direction * sign > 0).sum()) for sign in (-1, 1))
    return falls >= 5 * max(rises, 1)


def _trusted(trend: Trend, usual: float) -> np.ndarray:
    """Returns the rows that are in sequence, less any that is far off the line of the two by it."""
    departures = trend.anchors.slots * usual - trend.at * trend.direction
    kept = []
    for hand in (1, 0, -1):
        rows = _orderly(trend, hand, True)
        steps = np.diff(departures[rows])
        miss = np.minimum(np.abs(steps[1:]), np.abs(steps[:-1]))
        allowed = 3 * np.abs(steps[1:] + steps[:-1]) + 4 * (trend.scatter[rows[1:-1]] + usual)
        kept.append(np.delete(rows, np.flatnonzero(miss > allowed) + 1))
    return np.sort(np.concatenate(kept))


def _orderly(trend: Trend, hand: int, usable: np.ndarray | bool) -> np.ndarray:
    """Returns the rows of one side that are in sequence, in the order in which they rise."""
    anchors = trend.anchors
    rows = np.flatnonzero((anchors.hands == hand) & usable)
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
    curves = range_lines(road, hand, reach.direction)
    middles = curves[:, :2].mean(axis=1)
    curves[[i for i in addressed if not always[0] < middles[i] < always[1]], 2:] = np.nan
    if np.isnan(curves[:, 2]).all():
        return elsewhere

    def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
        start, end, first, last = curves[road.span_indexes(hand, spots.place.measure)].T
        slots = first + (last - first) * ((spots.place.measure - start) / (end - start)).clip(0, 1)
        doubt = np.abs(last - first) * 0.1
        if (rest := np.isnan(slots)).any():
            slots[rest], doubt[rest] = elsewhere(spots.take(rest))
        return slots, doubt

    return estimate


def from_ranges(road: Road, usual: float) -> dict[int, list[Reach]] | None:
    """Returns the reaches of a road whose stored ranges are complete and in order, or None.

    Ranges that were computed at the `usual` interval give the numbers that it gave without them.
    """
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
        origin = 0.0 if direction > 0 else road.length
        pairs = zip(measures, slots)
        if all(abs(abs(measure - origin) / usual - slot) <= 0.5 for measure, slot in pairs):
            estimate = along_curve(measures, np.abs(np.subtract(measures, origin)) / usual)
        else:
            estimate = along_curve(measures, slots)
        reach = Reach(
            road, hand, 0.0, road.length, direction, parity, interval, "range", estimate, origin
        )
        reach.follows_ranges = True
        reaches[hand] = [reach]
    return reaches
