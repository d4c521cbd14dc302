"""Tells which addresses are just what a scheme gives, so that it need not be fitted to them.

Counting on from such an address would carry its rounding along, and a number would then depend on
the order in which the houses were clicked.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..district.district import District
from ..network.road import HANDS, Road
from .existing_numbers import Anchors, neighbours_of, range_lines
from .infill import in_sequence
from .reach import Neighbours, Reach, Scheme, Spots, order_along, rounded
from .taken_numbers import former_numbers, sites_by_number

_ANY_WAY = 50  # slots


def gives_all(district: District, scheme: Scheme, addresses: Anchors) -> bool:
    """Returns whether every address has the scheme's number, or the nearest free one."""
    if scheme.problem:
        return False
    taken = _taken(district, scheme.road, addresses)
    for reach, rows in _by_reach(scheme, addresses):
        spots, numbers = addresses.spots.take(rows), addresses.numbers[rows]
        wanted = reach.number(_in_cells(reach, spots, reach.estimate(spots)[0]))
        passable = taken if _rise(reach, spots, numbers) else set()
        pairs = zip(numbers.tolist(), wanted.tolist())
        if not all(_is_nearest_free(*pair, passable) for pair in pairs):
            return False
    return True


def could_give(district: District, scheme: Scheme, addresses: Anchors) -> np.ndarray:
    """Returns True for each address that the scheme could have been asked for and have given.

    Its number is within a step of the estimate, or was held back by one that is taken.
    """
    given = np.zeros(addresses.size, bool)
    taken = list(_taken(district, scheme.road, addresses))
    step = 2 * district.standard.numbering.learn  # to count by fours
    for reach, rows in () if scheme.problem else _by_reach(scheme, addresses):
        spots, numbers = addresses.spots.take(rows), addresses.numbers[rows]
        estimate = reach.estimate(spots)[0]
        misses = reach.number(np.array([rounded(estimate), _in_cells(reach, spots, estimate)]))
        misses -= numbers
        is_near = (np.abs(misses) <= 2).any(axis=0)
        next_ones = numbers + np.outer((2, 2 + step), np.sign(misses[-1]))
        is_held = np.isin(next_ones, taken).any(axis=0) & _rise(reach, spots, numbers)
        given[rows] = (numbers % 2 == reach.parity) & (is_near | is_held)
    return given


def follow_their_ranges(
    district: District, road: Road, addresses: Anchors, singly: np.ndarray
) -> np.ndarray:
    """Returns True for the addresses of each side of a segment whose range gives them all.

    Those for which `singly` is True are judged whatever their neighbours are.
    """
    follow, taken = np.zeros(addresses.size, bool), _taken(district, road, addresses)
    for hand in HANDS:
        rows = np.flatnonzero(addresses.hands == hand)
        measures, numbers = addresses.spots.place.measure[rows], addresses.numbers[rows]
        indexes = road.span_indexes(hand, measures)
        start, end, first, last = range_lines(road, hand)[indexes].T
        slots = first + (last - first) * (measures - start) / (end - start)
        slots = np.minimum(np.maximum(slots, np.minimum(first, last) + 1), np.maximum(first, last))
        wanted = 2 * rounded(np.fmax(slots, -1)) - numbers % 2  # below 1 where there is no range
        pairs = zip(numbers.tolist(), wanted.tolist())
        given = np.array([_is_nearest_free(*pair, taken) for pair in pairs], bool)
        follow[rows] = given & (singly[rows] | (np.bincount(indexes, ~given)[indexes] == 0))
    return follow


def leeway(
    district: District, road: Road, direction: int, interval: float, anchors: Anchors
) -> np.ndarray:
    """Returns two rows: the slots by which each address may have been raised, and lowered, to fit.

    Any may have been brought into its segment's range. A computed one may also have passed taken
    numbers, or moved one slot to count by fours.
    """
    numbers, measures = anchors.numbers, anchors.spots.place.measure
    cuts = np.array([span.start for span in road.spans[1:]])
    begins = cuts.searchsorted(measures) != cuts.searchsorted(measures - direction * interval / 2)
    lowest = district.standard.numbering.lowest
    limits = [sorted(ends) for ends in road.ranges]
    lows, highs = {lowest, lowest + 1, *(low for low, _ in limits)}, {high for _, high in limits}
    stops = np.array([(n in lows, n in highs) for n in numbers.tolist()]).T
    if anchors.is_computed.any():
        taken = _taken(district, road, anchors)
        stops |= (
            anchors.is_computed
            & np.array([(n - 2 in taken, n + 2 in taken) for n in numbers.tolist()]).T
        )
    slots = stops * _ANY_WAY + anchors.is_computed
    slots[0] += begins
    return slots * anchors.is_address


def in_order(district: District, reach: Reach, addresses: Anchors) -> Neighbours:
    """Returns, as the reach's neighbours, the most of these addresses that are in sequence."""
    addresses = addresses.take(addresses.numbers % 2 == reach.parity)
    rows = np.lexsort((addresses.slots, order_along(addresses.spots.place, reach.direction)))
    rows = rows[in_sequence(addresses.slots[rows], np.zeros(len(rows)))]
    return neighbours_of(district, reach.road, addresses.take(rows), reach.direction)


def with_neighbours(district: District, scheme: Scheme, addresses: Anchors) -> Scheme:
    """Returns a copy of the scheme whose new numbers also keep in sequence with these addresses."""
    changed = {}
    for reach, rows in _by_reach(scheme, addresses):
        added = in_order(district, reach, addresses.take(rows))
        both = [np.concatenate(pair) for pair in zip(reach.neighbours[:-1], added[:-1])]
        sites, order, slots = reach.neighbours.sites + added.sites, both[0], both[2]
        kept = np.lexsort((slots, order))
        is_own = np.array([not site.is_computed for site in sites], float)
        kept = kept[in_sequence(slots[kept], is_own[kept])]
        near = Neighbours._make([*(values[kept] for values in both), [sites[row] for row in kept]])
        changed[reach] = replace(reach, neighbours=near)
    reaches = {hand: [changed.get(r, r) for r in side] for hand, side in scheme.reaches.items()}
    return replace(scheme, reaches=reaches, source="addresses") if changed else scheme


def _by_reach(scheme: Scheme, addresses: Anchors) -> Iterator[tuple[Reach, np.ndarray]]:
    """Yields each reach that has any of the addresses, with their rows."""
    for hand, side in scheme.reaches.items():
        indexes = scheme.reach_indexes(hand, addresses.spots.place.measure)
        indexes = np.where(addresses.hands == hand, indexes, -1)
        for index in sorted(set(indexes.tolist()) - {-1}):
            yield side[index], np.flatnonzero(indexes == index)


def _in_cells(reach: Reach, spots: Spots, estimate: np.ndarray) -> np.ndarray:
    """Returns the estimated slots, rounded and brought into their segments' ranges."""
    limits = np.array([(cell.low, cell.high) for cell in reach.cells])
    low, high = limits[reach.cell_indexes(spots.place.measure)].T
    slots = rounded(estimate)
    return np.where(low <= high, slots.clip(low, high), slots).clip(*reach.slot_limits)


def _rise(reach: Reach, spots: Spots, numbers: np.ndarray) -> bool:
    """Returns whether the numbers mostly rise the reach's way.

    If not, they are not the reach's numbers, though each may seem to have given way to the next.
    """
    order = order_along(spots.place, reach.direction)
    return bool((order - order.mean()) @ numbers >= -1e-3)


def _taken(district: District, road: Road, judged: Anchors) -> set[int]:
    """Returns the numbers, former ones included, that these addresses may have given way to.

    The office's own numbers did not give way to computed ones.
    """
    by_number = sites_by_number(district, road)
    if not judged.is_computed.any():
        by_number = {n: s for n, s in by_number.items() if not all(site.is_computed for site in s)}
    return {*by_number, *former_numbers(district, road.key)}


def _is_nearest_free(number: int, wanted: int, taken: set[int]) -> bool:
    """Returns whether a number is the wanted one, or all from that one up to it are taken."""
    passed = range(wanted, number, 2 if number > wanted else -2)
    return number % 2 == wanted % 2 and all(map(taken.__contains__, passed))
