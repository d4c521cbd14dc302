"""A road: the segments of one name, measured as a single line."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..model.features import LEFT, RIGHT, SIDES, Segment
from ..names.keys import name_key
from ..names.places import distinct_communities
from .classes import RoadClass, class_of
from .line import Line
from .repeated_lines import Repeat, range_width

HANDS = (1, -1)  # a "hand" is the left (1) or the right (-1) of a road's line


class Span(NamedTuple):
    """The stretch of a road's line that one segment covers."""

    segment: Segment
    start: float
    end: float
    as_drawn: bool  # whether the segment is drawn the way that the line runs

    def side(self, hand: int) -> str:
        """Returns the segment's own side that lies on this hand of the road's line."""
        return LEFT if (hand > 0) == self.as_drawn else RIGHT

    def range_on(self, hand: int) -> tuple[int, int] | None:
        """Returns the stored numbers at `start` and at `end`."""
        if self.as_drawn:
            return self.segment.range_on(LEFT if hand > 0 else RIGHT)
        ends = self.segment.range_on(RIGHT if hand > 0 else LEFT)
        return ends and (ends[1], ends[0])


@dataclass(eq=False)
class Road:
    """A road's segments and line, which runs eastward or, on a ring, anticlockwise.

    That direction is only for measures: its scheme says which way the numbers rise.
    """

    key: str
    line: Line
    spans: list[Span]
    # Every segment, with the spurs, turning circles and other carriageways that have no span.
    segments: list[Segment]
    # On a divided road, the spans of the outermost other carriageways, by the hand on which they lie.
    carriageways: dict[int, list[Span]] = field(default_factory=dict)
    trunk: Road | None = None  # the road of the same name that this one forks from
    turning_circles: tuple[bool, bool] = (False, False)  # a turning circle at the start, at the end
    # By a span's fid, the other segments that have the very same line.
    repeats: dict[int, list[Repeat]] = field(default_factory=dict)

    @cached_property
    def name(self) -> str:
        """Its spelling on most of its length."""
        names = {(s.name, s.left_name, s.right_name) for s in self.segments}
        if len(names) == 1 and not any(names.pop()[1:]):
            return self.segments[0].name
        lengths: dict[str, float] = {}
        for span in self.spans:
            for name in {span.segment.name, *map(span.segment.name_on, SIDES)}:
                if name_key(name) == self.key:
                    lengths[name] = lengths.get(name, 0) + span.end - span.start
        return max(sorted(lengths), key=lengths.__getitem__)

    @property
    def length(self) -> float:
        return self.line.length

    @property
    def gaps(self) -> list[tuple[float, float]]:
        """The measures between which no segment of this name runs."""
        return [(a.end, b.start) for a, b in pairwise(self.spans) if b.start > a.end]

    @cached_property
    def ranges(self) -> list[tuple[int, int]]:
        """The range of each side of its segments that has one, as drawn."""
        return [ends for s in self.segments for side in SIDES if (ends := s.range_on(side))]

    @cached_property
    def is_shore(self) -> bool:
        return class_of(self.spans[0].segment) is RoadClass.SHORELINE

    @cached_property
    def communities(self) -> list[str]:
        return distinct_communities(
            s.on(side, "community") for s in self.segments for side in SIDES
        )

    def frontage(self, hand: int) -> list[Span]:
        """Returns, in order, the spans that houses on this hand face."""
        return self._frontages[hand]

    def own_ranges(self, hand: int) -> list[tuple[int, int] | None]:
        """Returns `Span.range_on` for each span of `frontage`; None where it has another name."""
        return self._own_ranges[hand]

    def span_indexes(self, hand: int, measures: np.ndarray) -> np.ndarray:
        """Returns each measure's index in `frontage(hand)`."""
        return np.searchsorted(self._cuts[hand], measures)

    def span_at(self, hand: int, measure: float) -> Span:
        hand = hand or 1
        return self.frontage(hand)[int(np.searchsorted(self._cuts[hand], measure))]

    def has_name_on(self, span: Span, hand: int) -> bool:
        """Returns False if that side of the segment has another name."""
        return name_key(span.segment.name_on(span.side(hand))) == self.key

    @cached_property
    def _own_ranges(self) -> dict[int, list[tuple[int, int] | None]]:
        is_shared = any(s.left_name or s.right_name for s in self.segments)
        return {
            hand: [
                None if is_shared and not self.has_name_on(span, hand) else span.range_on(hand)
                for span in spans
            ]
            for hand, spans in self._frontages.items()
        }

    @cached_property
    def _cuts(self) -> dict[int, np.ndarray]:
        return {
            hand: np.array([(a.end + b.start) / 2 for a, b in pairwise(spans)])
            for hand, spans in self._frontages.items()
        }

    @cached_property
    def _frontages(self) -> dict[int, list[Span]]:
        faced = {
            hand: _outermost(self.spans, self.carriageways.get(hand, []), hand) for hand in HANDS
        }
        if not self.repeats:
            return faced
        return {hand: [self._widest_copy(span, hand) for span in faced[hand]] for hand in HANDS}

    def _widest_copy(self, span: Span, hand: int) -> Span:
        """Returns the span of whichever copy of its line has the widest range on this hand."""
        copies = [
            span._replace(segment=segment, as_drawn=span.as_drawn == is_same_way)
            for segment, is_same_way in self.repeats.get(span.segment.fid, ())
        ]
        return max([span, *copies], key=lambda copy: range_width(copy.range_on(hand)))


def _outermost(spans: list[Span], beside: list[Span], hand: int) -> list[Span]:
    """Returns `spans`, with the outer carriageway's in place of those that it hides.

    A span that holds the range stays, as where a service drive has none.
    """
    if not beside:
        return spans
    beside = sorted(beside, key=lambda span: (span.start, span.end))
    starts, ends = np.array([(span.start, span.end) for span in beside]).T
    frontage: list[Span] = []
    for span in spans:
        overlaps = np.minimum(ends, span.end) - np.maximum(starts, span.start)
        hiding = np.flatnonzero(overlaps > 0)
        holds_range = span.range_on(hand) and not any(beside[i].range_on(hand) for i in hiding)
        if holds_range or overlaps.clip(0).sum() < 0.7 * (span.end - span.start):
            frontage.append(span)
            continue
        reached = span.start
        for index in hiding:
            if (end := min(beside[index].end, span.end)) > reached:
                frontage.append(beside[index]._replace(start=reached, end=end))
                reached = end
        frontage[-1] = frontage[-1]._replace(end=span.end)
    return joined(frontage)


def joined(spans: list[Span]) -> list[Span]:
    """Returns one span for each unbroken run of a segment."""
    whole: list[Span] = []
    for span in spans:
        if whole and whole[-1].segment.fid == span.segment.fid and span.start <= whole[-1].end:
            longer = max(whole[-1], span, key=lambda part: part.end - part.start)
            whole[-1] = longer._replace(start=whole[-1].start, end=span.end)
        elif span.end > span.start:
            whole.append(span)
    return whole
