"""Finds ranges that disagree with the rest of their road, in order, direction or parity.

A dispatcher's search finds an address by its segment's range, so a new number has to lie in it,
however oddly the range fits its road.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..network.road import HANDS, Road
from .existing_numbers import Anchors, addressed_spans, range_lines
from .reach import Reach, Scheme, along_curve, rounded


def stray_ranges(scheme: Scheme, addresses: Anchors | None) -> list[Reach]:
    """Returns a reach for each side of a segment to which the scheme gives numbers out of range.

    A side with any of `addresses` follows those. So does the whole road if one of them is outside
    its own range, since the ranges are then what is wrong.
    """
    road = scheme.road
    if addresses and not all(_are_in_range(road, addresses)):
        return []
    reaches = []
    for hand in HANDS:
        addressed = addressed_spans(road, hand, addresses)
        lines = zip(road.own_ranges(hand), range_lines(road, hand).tolist())
        for index, (ends, (start, end, first, last)) in enumerate(lines):
            if not ends or index in addressed or end <= start:
                continue
            fitted = scheme.reach_at(hand, (start + end) / 2)
            if _holds(ends, _number_at(fitted, (start + end) / 2)):
                continue
            direction = 1 if last > first else -1
            parity = ends[0] % 2 if ends[0] % 2 == ends[1] % 2 else fitted.parity
            interval, origin = (end - start) / abs(last - first), (start, end)[direction < 0]
            curve = along_curve([start, end], [first, last])
            reach = Reach(
                road, hand, start, end, direction, parity, interval, "range", curve, origin
            )
            reach.follows_ranges = True
            reaches.append(reach)
    return reaches


def _are_in_range(road: Road, addresses: Anchors) -> Iterator[bool]:
    place = addresses.spots.place
    for number, hand, measure in zip(addresses.numbers.tolist(), place.hand, place.measure):
        if hand and (ends := road.span_at(hand, measure).range_on(hand)):
            yield _holds(ends, number)


def _holds(ends: tuple[int, int], number: int) -> bool:
    return min(ends) <= number <= max(ends) and number % 2 in (ends[0] % 2, ends[1] % 2)


def _number_at(reach: Reach, measure: float) -> int:
    """Returns the number that a reach gives at a measure, or -1 if it has none there."""
    cell = reach.cells[int(reach.cell_indexes(np.array([measure]))[0])]
    if cell.low > cell.high:
        return -1
    slot = cell.low if cell.is_stored else int(rounded(reach.slots_at([measure]))[0])
    return reach.number(min(max(slot, cell.low), cell.high))
