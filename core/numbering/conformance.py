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
from .reach import Neighbours, Reach, Scheme, order_along, rounded
from .taken_numbers import former_numbers, sites_by_number

_ANY_WAY = 50  # slots


def gives_all(district: District, scheme: Scheme, addresses: Anchors) -> bool:
    """Returns whether every address has the scheme's number, or the nearest free one."""
    if scheme.problem:
        return False
    taken = _taken(district, scheme.road)
    for reach, rows in _by_reach(scheme, addresses):
        spots = addresses.spots.take(rows)
        limits = np.array([(cell.low, cell.high) for cell in reach.cells])
        low, high = limits[reach.cell_indexes(spots.place.measure)].T
        slots = rounded(reach.estimate(spots)[0])
        slots = np.where(low <= high, slots.clip(low, high), slots).clip(*reach.slot_limits)
        pairs = zip(addresses.numbers[rows].tolist(), reach.number(slots).tolist())
        if not all(_is_nearest_free(number, wanted, taken) for number, wanted in pairs):
            return False
    return True


def follow_their_ranges(
    district: District, road: Road, addresses: Anchors, singly: np.ndarray
) -> np.ndarray:
    """Returns True for the addresses of each side of a segment whose range gives them all.

    Those for which `singly` is True are judged whatever their neighbours are.
    """
    follow, taken = np.zeros(addresses.size, bool), _taken(district, road)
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

    Any may have been brought into its segment's range. One that was proposed here, and so has a
    confidence, may also have passed taken numbers, or moved one slot to count by fours.
    """
    numbers, measures = anchors.numbers, anchors.spots.place.measure
    cuts = np.array([span.start for span in road.spans[1:]])
    begins = cuts.searchsorted(measures) != cuts.searchsorted(measures - direction * interval / 2)
    sites = district.road_sites(road).sites
    is_proposed = np.array(
        [i >= 0 and sites[i].confidence is not None for i in anchors.road_sites.tolist()]
    )
    lowest = district.standard.numbering.lowest
    limits = [sorted(ends) for ends in road.ranges]
    lows, highs = {lowest, lowest + 1, *(low for low, _ in limits)}, {high for _, high in limits}
    stops = np.array([(n in lows, n in highs) for n in numbers.tolist()]).T
    if is_proposed.any():
        taken = _taken(district, road)
        stops |= (
            is_proposed & np.array([(n - 2 in taken, n + 2 in taken) for n in numbers.tolist()]).T
        )
    slots = stops * _ANY_WAY + is_proposed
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
        kept = kept[in_sequence(slots[kept], np.zeros(len(kept)))]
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


def _taken(district: District, road: Road) -> set[int]:
    return {*sites_by_number(district, road), *former_numbers(district, road.key)}


def _is_nearest_free(number: int, wanted: int, taken: set[int]) -> bool:
    """Returns whether a number is the wanted one, or all from that one up to it are taken."""
    passed = range(wanted, number, 2 if number > wanted else -2)
    return number % 2 == wanted % 2 and all(map(taken.__contains__, passed))
