"""Puts the chains of one name together as roads, across gaps, forks and carriageways."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
import shapely

from ..model.features import SIDES, Segment
from ..names.places import community_keys
from .chains import JOIN, Chain, Piece, length, precedence, reverse, vertices
from .line import Line, plain_line
from .plane import Plane
from .repeated_lines import Repeat
from .road import Road, Span, joined
from .shapes import (
    DIVIDED_WIDTH,
    flanks_another,
    is_closed,
    may_have_turning_circle,
    middle_carriageway,
    ring_from,
    runs_beside,
    runs_eastward,
    split_carriageways,
    without_turning_circle,
)

_SPUR = 80.0  # a shorter offshoot is a turning place or a slip lane, not a fork
# The widest gap across which a name is still one road.
_GAP_IN_ONE_COMMUNITY = 20_000.0
LONGEST_GAP = 1500.0
_GAP_BETWEEN_COMMUNITIES = 100.0


@dataclass
class Assembly:
    key: str
    plane: Plane
    segments: Mapping[int, Segment]
    # The vertices of another road that joins two ends, where the measure runs on along it.
    route: Callable[[np.ndarray, np.ndarray], np.ndarray | None]
    ring_start: Callable[[Line], np.ndarray]
    repeats: Mapping[int, list[Repeat]]  # copies of a line, which are in no chain

    def roads(self, chains: list[Chain]) -> list[Road]:
        remaining = [half for chain in chains for half in split_carriageways(chain)]
        if len(remaining) > 1:
            remaining.sort(key=precedence)
            if flanks_another(remaining[0], remaining[1:]):
                remaining.append(remaining.pop(0))
        roads: list[Road] = []
        while remaining:
            main, beside, spurs = self._grow(remaining.pop(0), remaining)
            road = self._road(*middle_carriageway(main, beside), spurs)
            touching = (r for r in roads if shapely.dwithin(r.line.shape, road.line.shape, _SPUR))
            trunk = next(touching, None)
            road.trunk = trunk and (trunk.trunk or trunk)
            roads.append(road)
        return roads

    def _grow(self, main: Chain, remaining: list[Chain]) -> tuple[Chain, list[Chain], list[Chain]]:
        """Returns `main` extended, and its carriageways and spurs, all from `remaining`."""
        beside: list[Chain] = []
        spurs: list[Chain] = []
        shapes = {id(chain): shapely.linestrings(vertices(chain)) for chain in remaining}
        while remaining:
            line = plain_line(vertices(main))
            apart = shapely.distance(
                line.shape, [shapes[id(chain)] for chain in remaining]
            ).tolist()
            others = [(round(distance, 2), chain) for chain, distance in zip(remaining, apart)]
            # A third carriageway may be near only the second, and so on outwards.
            lines = [line]
            for inner in lines:
                is_near = shapely.dwithin(
                    inner.shape, [shapes[id(c)] for _, c in others], DIVIDED_WIDTH
                )
                found = [
                    c for (_, c), near in zip(others, is_near) if near and runs_beside(c, inner)
                ]
                others = [pair for pair in others if not any(pair[1] is chain for chain in found)]
                beside += found
                lines += [plain_line(vertices(chain)) for chain in found]
            others.sort(key=lambda pair: pair[0])
            remaining[:] = [chain for _, chain in others]
            for index, (distance, chain) in enumerate(others):
                longer = distance <= _GAP_IN_ONE_COMMUNITY and self._join(main, chain, distance)
                if longer:
                    main = longer
                    del remaining[index]
                    break
            else:
                short = [d <= DIVIDED_WIDTH and length(chain) < _SPUR for d, chain in others]
                spurs = [chain for chain, is_spur in zip(remaining, short) if is_spur]
                remaining[:] = sorted(
                    (c for c, is_spur in zip(remaining, short) if not is_spur), key=precedence
                )
                break
        return main, beside, spurs

    def _join(self, main: Chain, chain: Chain, distance: float) -> Chain | None:
        """Returns `main` continued by `chain`, or None unless their ends lie nearest."""
        options = [
            (round(float(np.hypot(*(first[-1].xy[-1] - second[0].xy[0]))), 2), first, second)
            for first in (main, reverse(main))
            for second in (chain, reverse(chain))
        ]
        gap, first, second = min(options, key=lambda option: option[0])
        if gap > 1.5 * distance + 5 or (gap > JOIN and (is_closed(main) or is_closed(chain))):
            return None
        if is_closed(first):
            first = reverse(ring_from(first, second[0].xy[0]))
        if is_closed(second):
            second = ring_from(second, first[-1].xy[-1])
        if gap <= JOIN:
            return first + second
        end, start = first[-1].xy[-1], second[0].xy[0]
        way = self.route(end, start)
        if way is None and gap > self._widest_gap(first[-1], second[0]):
            return None
        return [*first, Piece(None, np.array([end, start]) if way is None else way), *second]

    def _widest_gap(self, *ends: Piece) -> float:
        here, there = (
            community_keys(self.segments[end.fid].on(side, "community") for side in SIDES)
            for end in ends
            if end.fid is not None
        )
        if here & there:
            return _GAP_IN_ONE_COMMUNITY
        return _GAP_BETWEEN_COMMUNITIES if here and there else LONGEST_GAP

    def _road(self, main: Chain, beside: list[Chain], spurs: list[Chain]) -> Road:
        fids = {piece.fid for chain in (main, *beside, *spurs) for piece in chain}
        repeats = {fid: copies for fid, copies in self.repeats.items() if fid in fids}
        fids.update(segment.fid for copies in repeats.values() for segment, _ in copies)
        bulbs = [False, False]
        if is_closed(main):
            main = ring_from(main, self.ring_start(plain_line(vertices(main))))
        else:
            for end in (1, 0) if may_have_turning_circle(main) else ():
                straight = without_turning_circle(main)
                bulbs[end] = straight is not None
                main = reverse(straight or main)
            if not runs_eastward(main):
                main, bulbs = reverse(main), bulbs[::-1]
        line, spans = self._measured(main)
        members = [segment for fid, segment in self.segments.items() if fid in fids]
        road = Road(
            self.key, line, spans, members, turning_circles=(bulbs[0], bulbs[1]), repeats=repeats
        )
        if beside:
            self._add_carriageways(road, [piece for chain in beside for piece in chain])
        return road

    def _measured(self, main: Chain) -> tuple[Line, list[Span]]:
        xy = vertices(main)
        edges = self.plane.ground_lengths(xy)
        measures = np.concatenate([[0.0], edges.cumsum()])
        counts = [len(piece.xy) - 1 for piece in main]
        stops = measures[[0, *accumulate(counts)]].tolist()
        spans = [
            Span(self.segments[piece.fid], start, end, piece.as_drawn)
            for piece, start, end in zip(main, stops, stops[1:])
            if piece.fid is not None
        ]
        if len(spans) == len(main) and edges.all():
            return Line(xy, measures), joined(spans)
        is_gap = np.repeat([piece.fid is None for piece in main], counts)
        moves = edges > 0
        kept = np.concatenate([[True], moves])
        return Line(xy[kept], measures[kept], is_gap[moves]), joined(spans)

    def _add_carriageways(self, road: Road, pieces: list[Piece]) -> None:
        """Gives the road the spans of these pieces, but for what one further out hides."""
        abreast = []
        for piece in pieces:
            line = plain_line(piece.xy)
            place = road.line.locate(line.at(np.array([0, line.length, line.length / 2])))
            (first, last, _), offset = place.measure.tolist(), round(float(place.offset[2]), 2)
            if piece.fid is not None and offset > JOIN and abs(last - first) > line.length / 2:
                as_drawn = piece.as_drawn == (last > first)
                span = Span(self.segments[piece.fid], min(first, last), max(first, last), as_drawn)
                abreast.append((offset, int(place.hand[2]), span))
        for _, hand, span in sorted(abreast, key=lambda entry: (-entry[0], entry[2].start)):
            outer = road.carriageways.setdefault(hand, [])
            outer += _not_hidden(span, outer)


def _not_hidden(span: Span, outer: list[Span]) -> list[Span]:
    """Returns the parts of a span that none of `outer` is level with, unless they are slight."""
    hiding = sorted((o.start, o.end) for o in outer if o.start < span.end and o.end > span.start)
    starts, ends = (
        [span.start, *(end for _, end in hiding)],
        [*(start for start, _ in hiding), span.end],
    )
    least = 0.3 * (span.end - span.start)
    return [span._replace(start=a, end=b) for a, b in zip(starts, ends) if b - a > least]
