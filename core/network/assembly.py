"""Puts the chains of one name together as roads, across gaps, forks and carriageways."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
import shapely

from ..model.features import SIDES, Segment
from ..names.places import (
    community_keys,
)
from .chains import JOIN, Chain, Piece, length, precedence, reverse, vertices
from .line import Line, plain_line
from .plane import Plane
from .road import Road, Span, joined
from .shapes import (
    DIVIDED_WIDTH,
    is_closed,
    may_have_bulb,
    ring_from,
    runs_beside,
    runs_eastward,
    unfolded,
    without_bulb,
)

_SPUR = 80.0  # a shorter offshoot is a turn-round or a slip lane, not a fork
# The widest gap across which a name is still one road.
_GAP_IN_ONE_COMMUNITY = 20_000.0
_GAP = 1500.0
_GAP_BETWEEN_COMMUNITIES = 100.0


@dataclass
class Assembly:
    key: str
    plane: Plane
    segments: Mapping[int, Segment]
    # The vertices of another road that joins two ends, where the measure runs on along it.
    route: Callable[[np.ndarray, np.ndarray], np.ndarray | None]
    ring_start: Callable[[Line], np.ndarray]

    def roads(self, chains: list[Chain]) -> list[Road]:
        left = [half for chain in chains for half in unfolded(chain)]
        if len(left) > 1:
            left.sort(key=precedence)
        roads: list[Road] = []
        while left:
            spine, beside, spurs = self._grow(left.pop(0), left)
            road = self._road(spine, beside, spurs)
            touching = (r for r in roads if shapely.dwithin(r.line.shape, road.line.shape, _SPUR))
            trunk = next(touching, None)
            road.trunk = trunk and (trunk.trunk or trunk)
            roads.append(road)
        return roads

    def _grow(self, spine: Chain, left: list[Chain]) -> tuple[Chain, list[Chain], list[Chain]]:
        """Take out of `left` whatever belongs with `spine`."""
        beside: list[Chain] = []
        spurs: list[Chain] = []
        shapes = {id(chain): shapely.linestrings(vertices(chain)) for chain in left}
        while left:
            line = plain_line(vertices(spine))
            apart = shapely.distance(line.shape, [shapes[id(chain)] for chain in left]).tolist()
            others = []
            for chain, distance in zip(left, apart):
                if distance <= DIVIDED_WIDTH and runs_beside(chain, line):
                    beside.append(chain)
                else:
                    others.append((round(distance, 2), chain))
            others.sort(key=lambda pair: pair[0])
            left[:] = [chain for _, chain in others]
            for index, (distance, chain) in enumerate(others):
                if distance <= _GAP_IN_ONE_COMMUNITY and (
                    longer := self._join(spine, chain, distance)
                ):
                    spine = longer
                    del left[index]
                    break
            else:
                short = [d <= DIVIDED_WIDTH and length(chain) < _SPUR for d, chain in others]
                spurs = [chain for chain, is_spur in zip(left, short) if is_spur]
                left[:] = sorted(
                    (c for c, is_spur in zip(left, short) if not is_spur), key=precedence
                )
                break
        return spine, beside, spurs

    def _join(self, spine: Chain, chain: Chain, apart: float) -> Chain | None:
        """`spine` continued by `chain`, if it is their ends that lie nearest."""
        options = [
            (round(float(np.hypot(*(first[-1].xy[-1] - second[0].xy[0]))), 2), first, second)
            for first in (spine, reverse(spine))
            for second in (chain, reverse(chain))
        ]
        gap, first, second = min(options, key=lambda option: option[0])
        if gap > 1.5 * apart + 5 or (gap > JOIN and (is_closed(spine) or is_closed(chain))):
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
        return _GAP_BETWEEN_COMMUNITIES if here and there else _GAP

    def _road(self, spine: Chain, beside: list[Chain], spurs: list[Chain]) -> Road:
        fids = {piece.fid for chain in (spine, *beside, *spurs) for piece in chain}
        bulbs = [False, False]
        if is_closed(spine):
            spine = ring_from(spine, self.ring_start(plain_line(vertices(spine))))
        else:
            for end in (1, 0) if may_have_bulb(spine) else ():
                straight = without_bulb(spine)
                bulbs[end] = straight is not None
                spine = reverse(straight or spine)
            if not runs_eastward(spine):
                spine, bulbs = reverse(spine), bulbs[::-1]
        line, spans = self._measured(spine)
        members = [segment for fid, segment in self.segments.items() if fid in fids]
        road = Road(self.key, line, spans, members, bulbs=(bulbs[0], bulbs[1]))
        for piece in (piece for chain in beside for piece in chain):
            self._add_carriageway(road, piece)
        return road

    def _measured(self, spine: Chain) -> tuple[Line, list[Span]]:
        xy = vertices(spine)
        edges = self.plane.ground_lengths(xy)
        measures = np.concatenate([[0.0], edges.cumsum()])
        counts = [len(piece.xy) - 1 for piece in spine]
        stops = measures[[0, *accumulate(counts)]].tolist()
        spans = [
            Span(self.segments[piece.fid], start, end, piece.as_drawn)
            for piece, start, end in zip(spine, stops, stops[1:])
            if piece.fid is not None
        ]
        if len(spans) == len(spine) and edges.all():
            return Line(xy, measures), joined(spans)
        is_gap = np.repeat([piece.fid is None for piece in spine], counts)
        moves = edges > 0
        kept = np.concatenate([[True], moves])
        return Line(xy[kept], measures[kept], is_gap[moves]), joined(spans)

    def _add_carriageway(self, road: Road, piece: Piece) -> None:
        own = plain_line(piece.xy)
        found = road.line.locate(own.at(np.array([0, own.length, own.length / 2])))
        first, last = found.measure[:2].tolist()
        if piece.fid is not None and found.offset[2] > JOIN and abs(last - first) > own.length / 2:
            span = Span(
                self.segments[piece.fid], min(first, last), max(first, last),
                piece.as_drawn == (last > first),
            )  # fmt: skip
            road.carriageways.setdefault(int(found.hand[2]), []).append(span)
