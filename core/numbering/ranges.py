"""Left and right ranges, from the same scheme that gives each number."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ..district.district import District
from ..model.features import SIDES, Segment, other_side
from ..names.keys import name_key
from ..network.classes import is_impassable
from ..network.road import Road
from .reach import Cell, Reach, Scheme
from .schemes import fresh_scheme, orderly_scheme, require_numbering, scheme_from_addresses

# By segment and side, the numbers at the start and at the end of the line as it is drawn.
Ranges = dict[tuple[int, str], tuple[int, int]]
BASES = ("numbers", "addresses", "scheme")


def ranges_of(district: District, roads: Iterable[Road], basis: str = "numbers") -> Ranges:
    """Returns the ranges of these roads' segments. A side with no entry has no range.

    `basis` is "numbers" (whatever the road has: addresses, and ranges that are sound),
    "addresses" (the stored ranges are set aside) or "scheme" (so are the addresses).
    """
    require_numbering(district)
    scheme = (orderly_scheme, scheme_from_addresses, fresh_scheme)[BASES.index(basis)]
    ranges: Ranges = {}
    for road in roads:
        ranges.update(_ranges(scheme(district, road)))
        # An impassable segment gets no range. One that it has is left for the review to report.
        for segment in (s for s in road.segments if is_impassable(district.standard, s.road_class)):
            for side in (side for side in SIDES if not segment.range_on(side)):
                ranges.pop((segment.fid, side), None)
    return ranges


def sides_of(road: Road) -> list[tuple[Segment, str]]:
    """Returns each side of a segment that has the road's name."""
    return [
        (s, side) for s in road.segments for side in SIDES if name_key(s.name_on(side)) == road.key
    ]


def _ranges(scheme: Scheme) -> Ranges:
    if scheme.problem:
        return {}
    # One segment may lie in several reaches, or be met twice. It keeps its longest unbroken run.
    runs: dict[tuple[int, str], list[list[tuple[Reach, Cell]]]] = defaultdict(list)
    for hand, reaches in scheme.reaches.items():
        before: tuple[Reach, Cell] | None = None
        for reach in reaches:
            for cell in reach.cells[:: reach.direction]:
                side = cell.span.side(hand)
                if reach.method == "shoreline":  # a line has two sides, and so a shore two parities
                    if hand < 0:
                        continue
                    side = side if reach.parity else other_side(side)
                if cell.low > cell.high or not scheme.road.has_name_on(cell.span, hand):
                    continue
                side_runs = runs[cell.span.segment.fid, side]
                current = reach, cell
                is_next = side_runs and side_runs[-1][-1] == before
                if not (is_next and before and _runs_on(before, current)):
                    side_runs.append([])
                side_runs[-1].append(current)
                before = current
    return {key: _as_drawn(max(side_runs, key=_length)) for key, side_runs in runs.items()}


def _runs_on(first: tuple[Reach, Cell], second: tuple[Reach, Cell]) -> bool:
    (one, _), (other, _) = first, second
    (_, earlier), (_, later) = (first, second)[:: one.direction]
    is_alike = one.direction == other.direction and one.parity == other.parity
    return is_alike and later.low > earlier.high


def _length(run: list[tuple[Reach, Cell]]) -> float:
    return sum(cell.last - cell.first for _, cell in run)


def _as_drawn(run: list[tuple[Reach, Cell]]) -> tuple[int, int]:
    reach, longest = max(run, key=lambda pair: _length([pair]))
    low = reach.number(min(cell.low for _, cell in run))
    high = reach.number(max(cell.high for _, cell in run))
    return (low, high) if (reach.direction > 0) == longest.span.as_drawn else (high, low)
