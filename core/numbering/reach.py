"""A reach: one side of a road, for as far as its numbers keep one direction and one parity.

Numbers are worked in *slots*. Slot n holds the odd number 2n - 1 and the even number 2n, so a
reach's numbers are consecutive slots. *Progress* is the measure times the reach's direction, so
that slots always rise with it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import accumulate, compress, pairwise
from typing import NamedTuple, TypeVar

import numpy as np
import shapely

from ..model.civic_numbers import LARGEST_NUMBER
from ..model.features import LEFT, RIGHT, Site
from ..names.places import community_keys
from ..network.line import Located, Rows
from ..network.road import Road, Span

ON_CUT = 0.001  # a house this level with a cut belongs to the segment before it, in any CRS
_BY_THE_ROAD = 25.0  # metres from the centreline
Whole = TypeVar("Whole", int, np.ndarray)  # one whole number, or an array of them
Floats = Sequence[float] | np.ndarray


class Spots(NamedTuple):
    """Points located on a road, for which numbers are estimated."""

    place: Located
    xy: np.ndarray
    has_access: np.ndarray
    lean: np.ndarray  # see `existing_numbers.spots_on`
    on_lane: np.ndarray  # see `lanes`

    def take(self, rows: Rows) -> Spots:
        return Spots(self.place.take(rows), *(values[rows] for values in self[1:]))


# The slot of each spot, as a fraction, and the standard deviation of its error.
Estimator = Callable[[Spots], tuple[np.ndarray, np.ndarray]]


class Neighbours(NamedTuple):
    """The addresses of a reach that are in sequence, in order."""

    order: np.ndarray  # see `order_along`
    measure: np.ndarray
    slots: np.ndarray
    last_slots: np.ndarray  # above `slots` for "204-206"
    play: np.ndarray  # see `play_of`
    sites: list[Site]


_NONE = np.zeros(0)
NO_NEIGHBOURS = Neighbours(_NONE, _NONE, _NONE.astype(int), _NONE.astype(int), _NONE, [])


class Cell(NamedTuple):
    """The part of one segment's side that lies in a reach, and the slots that it holds."""

    span: Span
    first: float  # progress
    last: float
    low: int
    high: int  # below `low` where it is too short to hold a number
    is_stored: bool


_cell = partial(tuple.__new__, Cell)  # twice as quick as calling Cell


def slot_of(number: Whole) -> Whole:
    return (number + 1) // 2


def rounded(slots: float | np.ndarray) -> np.ndarray:
    """Rounds half up, ignoring the last digits, in which one CRS differs from another."""
    return np.floor(np.round(slots, 4) + 0.5).astype(np.int64)


def order_along(place: Located, direction: int | np.ndarray) -> np.ndarray:
    """Returns a sort key: progress, with a house behind another or further past the end later."""
    behind = np.minimum(place.offset, 100) * 0.05 + place.offset * 0.001
    return np.round(direction * (place.measure + place.beyond * 0.2) + behind, 2)


def play_of(spots: Spots) -> np.ndarray:
    """Returns how far along the road, in metres, each one's unknown driveway may be from it.

    It is 0 for a house by the road, and for one with an access point.
    """
    setback = (spots.place.offset - _BY_THE_ROAD).clip(0)
    return np.where(spots.has_access, 0, setback + 2 * np.abs(spots.lean))


@dataclass(eq=False)
class Reach:
    road: Road
    hand: int
    start: float  # measures, with `start` below `end` whichever way the numbers run
    end: float
    direction: int
    parity: int  # 1 for odd
    interval: float  # metres to a slot
    method: str  # one of the standards' methods, or "infill"
    estimate: Estimator
    origin: float  # the measure from which distances are given
    neighbours: Neighbours = NO_NEIGHBOURS
    follows_ranges: bool = False  # whether the segments' stored ranges bind it
    lowest: int = 1
    highest: int = LARGEST_NUMBER
    fills: bool = False  # whether its ranges run from `lowest` to `highest`, as a block's do

    @property
    def side(self) -> str:
        """Left or right, facing rising numbers."""
        return LEFT if self.hand == self.direction else RIGHT

    @property
    def odd_side(self) -> str:
        """The side that is odd, "left" or "right", facing rising numbers."""
        return "left" if (self.side == LEFT) == bool(self.parity) else "right"

    @property
    def slot_limits(self) -> tuple[int, int]:
        """The lowest and the highest slot that it may give."""
        first_number = self.lowest + (self.lowest + self.parity) % 2
        return slot_of(first_number), (self.highest + self.parity) // 2

    def number(self, slots: Whole) -> Whole:
        return 2 * slots - self.parity

    def slots_at(self, measures: Floats) -> np.ndarray:
        """Returns the slots on the centreline itself."""
        measures = np.asarray(measures, float)
        zeros = np.zeros(len(measures))
        place = Located(measures, zeros, zeros + self.hand, zeros)
        spots = Spots(place, self.road.line.at(measures), zeros == 0, zeros, zeros > 0)
        return self.estimate(spots)[0]

    @cached_property
    def cells(self) -> list[Cell]:
        """Its cells, in order of progress. They never overlap, and each holds its neighbours."""
        start, end = self.start, self.end
        spans = [s for s in self.road.frontage(self.hand) if s.end > start and s.start < end]
        spans = (spans or [self.road.span_at(self.hand, start)])[:: self.direction]
        # Each span, clipped to the reach. Comparing is quicker than calling max and min.
        firsts = [start if s.start < start else min(s.start, end) for s in spans]
        lasts = [end if s.end > end else max(s.end, start) for s in spans]
        ends = list(zip(firsts, lasts))
        if self.direction < 0:
            ends = [(-last, -first) for first, last in ends]
        stored = self._stored_slots(spans)
        limits = list(filter(None, stored))
        if len(limits) < len(stored):
            slots = rounded(self.slots_at(np.ravel(ends) * self.direction)).tolist()
            estimated = zip(stored, slots[::2], slots[1::2])
            limits = [kept or (first + 1, last) for kept, first, last in estimated]
        cells = [
            _cell((span, *along, *bounds, kept is not None))
            for span, along, bounds, kept in zip(spans, ends, limits, stored)
        ]
        return cells if self._is_tidy(cells) else self._tidied(cells)

    @cached_property
    def communities(self) -> set[str]:
        """The keys of the communities that it runs through."""
        spans = (cell.span for cell in self.cells)
        names = {span.segment.on(span.side(self.hand), "community") for span in spans}
        names.update(site.community for site in self.neighbours.sites)
        return community_keys(names)

    @cached_property
    def shape(self) -> shapely.LineString:
        return shapely.linestrings(self.road.line.between(self.start, self.end))

    def cell_indexes(self, measures: np.ndarray) -> np.ndarray:
        return _cell_indexes(self.cells, measures * self.direction)

    def _stored_slots(self, spans: list[Span]) -> list[tuple[int, int] | None]:
        """Returns each span's stored slots: None if they run backwards or into the next span's."""
        if not self.follows_ranges:
            return [None] * len(spans)
        ranges: list[tuple[int, int] | None] = []
        parity, is_rising, top = self.parity, True, -1
        for span in spans:
            first, last = (span.range_on(self.hand) or (2, -1))[:: self.direction]
            low, high = (first + (first + parity) % 2 + 1) // 2, (last + parity) // 2
            is_whole = span.start >= self.start - 1 and span.end <= self.end + 1
            if is_whole and low <= high and min(first, last) >= 0:
                ranges.append((low, high))
                is_rising, top = is_rising and low > top, high
            else:
                ranges.append(None)
        if is_rising:
            return ranges
        reached, given = -1, [(index, slots) for index, slots in enumerate(ranges) if slots]
        for (index, slots), (_, after) in zip(given, [*given[1:], (0, (math.inf, math.inf))]):
            if slots[0] <= reached or slots[1] >= after[1]:
                ranges[index] = None
            else:
                reached = slots[0] if slots[1] >= after[0] else slots[1]
        return ranges

    def _is_tidy(self, cells: list[Cell]) -> bool:
        """Returns whether `_tidied` has nothing to do, as on most roads with no addresses yet."""
        if self.neighbours.sites or self.fills:
            return False
        floor, ceiling = self.slot_limits
        is_stored, reached = cells[0].is_stored, max(floor, cells[0].low) - 1
        for cell in cells:
            follows = cell.low > reached if is_stored else cell.low == reached + 1
            if cell.is_stored != is_stored or not follows or cell.high < cell.low:
                return False
            reached = cell.high
        return reached <= ceiling

    def _tidied(self, cells: list[Cell]) -> list[Cell]:
        """Returns the cells adjusted to hold their neighbours, without gaps or overlaps."""
        floor, ceiling = self.slot_limits
        lows, highs = [c.low for c in cells], [c.high for c in cells]
        for index, (cell, after) in enumerate(pairwise(cells)):
            if after.first - cell.last < 1 and cell.is_stored != after.is_stored:
                if cell.is_stored:
                    lows[index + 1] = cell.high + 1
                else:
                    highs[index] = after.low - 1
        if self.fills:
            lows[0] = lows[0] if cells[0].is_stored else floor
            highs[-1] = highs[-1] if cells[-1].is_stored else ceiling
        least, most = [math.inf] * len(cells), [-math.inf] * len(cells)
        near = self.neighbours
        cell_rows = _cell_indexes(cells, near.measure * self.direction).tolist()
        inside = ((near.measure >= self.start) & (near.measure <= self.end)).tolist()
        neighbours = zip(cell_rows, near.slots.tolist(), near.last_slots.tolist())
        for row, slot, last in compress(neighbours, inside):
            least[row], most[row] = min(least[row], slot), max(most[row], last)

        limit: float = ceiling
        most_before = list(accumulate(most, max))
        for index in reversed(range(len(cells))):
            highs[index] = int(min(max(highs[index], most[index]), limit))
            limit = min(limit, least[index] - 1)
            if cells[index].is_stored and lows[index] > (most_before[index - 1] if index else 0):
                limit = min(limit, lows[index] - 1)
        if near.sites and not cells[0].is_stored and lows[0] * self.interval < 100:
            lows[0] = floor  # within 100 m of the origin, the range starts at the first number
        reached, tidied = floor - 1, []
        for index, cell in enumerate(cells):
            low = int(min(lows[index], least[index]))
            runs_on = index and cell.first - cells[index - 1].last < 1
            if low <= reached or (runs_on and not (cell.is_stored and cells[index - 1].is_stored)):
                low = reached + 1
            reached = max(reached, highs[index], low - 1)
            tidied.append(cell._replace(low=low, high=highs[index]))
        return tidied


def _cell_indexes(cells: list[Cell], progress: np.ndarray) -> np.ndarray:
    cuts = [(cell.last + after.first) / 2 for cell, after in pairwise(cells)]
    return np.searchsorted(cuts, progress - ON_CUT)


def along_curve(measures: Floats, slots: Floats) -> Estimator:
    """Returns an estimator whose slots follow from the measure alone, without error."""

    def estimate(spots: Spots) -> tuple[np.ndarray, np.ndarray]:
        estimated = np.interp(spots.place.measure, measures, slots)
        return estimated, np.zeros(len(estimated))

    return estimate


@dataclass(eq=False)
class Scheme:
    """How one road is numbered. Each hand's reaches are in order along the road's line."""

    road: Road
    reaches: dict[int, list[Reach]]
    source: str  # "addresses", "ranges", or "rules": the standard's and the office's own
    reason: str  # why the numbers begin where they do
    problem: str = ""  # why no number can be given

    @property
    def all_reaches(self) -> list[Reach]:
        return [reach for side in self.reaches.values() for reach in side]

    @property
    def main(self) -> Reach:
        """The reach that stands for the road: the one with most addresses, or else the longest."""
        return max(
            self.all_reaches, key=lambda r: (len(r.neighbours.sites), round(r.end - r.start))
        )

    def reach_indexes(self, hand: int, measures: np.ndarray) -> np.ndarray:
        pairs = pairwise(self.reaches[hand])
        cuts = [(reach.end + after.start) / 2 + 0.001 * reach.direction for reach, after in pairs]
        return np.searchsorted(cuts, measures)

    def reach_at(self, hand: int, measure: float) -> Reach:
        return self.reaches[hand][int(self.reach_indexes(hand, np.array([measure]))[0])]
