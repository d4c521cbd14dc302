"""The numbers that a road already has: its addresses, and its ranges where it has none."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..district.buildings import ONE_STRUCTURE
from ..district.district import District
from ..district.same_address import numbers_of_site
from ..model.features import RETIRED
from ..network.line import Located, Rows
from ..network.road import HANDS, Road
from .lanes import lane_entrances
from .reach import ON_CUT, Neighbours, Spots, order_along, play_of, slot_of

_LEANS = 0.7  # the share of its `lean` by which a house is expected to be moved


class Anchors(NamedTuple):
    """The known numbers of a road, from which new ones are estimated. Arrays, in line order."""

    spots: Spots
    numbers: np.ndarray
    slots: np.ndarray
    road_sites: np.ndarray  # an index into the road's RoadSites; -1 for the end of a range
    communities: np.ndarray
    is_computed: np.ndarray  # see `Site.is_computed`

    def take(self, rows: Rows) -> Anchors:
        return Anchors(self.spots.take(rows), *(values[rows] for values in self[1:]))

    def within(self, start: float, end: float) -> np.ndarray:
        """Returns True for each one that lies between two measures."""
        measures = self.spots.place.measure
        return (measures >= start - ON_CUT) & (measures <= end + ON_CUT)

    @property
    def size(self) -> int:
        return len(self.numbers)

    @property
    def hands(self) -> np.ndarray:
        return self.spots.place.hand

    @property
    def is_address(self) -> np.ndarray:
        return self.road_sites >= 0


def position(spots: Spots) -> np.ndarray:
    """Returns the measure at which each spot is likeliest to have been numbered.

    That runs on past the ends, since a road is often longer than its line.
    """
    return spots.place.measure + spots.place.beyond * 0.4 + spots.lean * _LEANS


def scatter(spots: Spots) -> np.ndarray:
    """Returns how far, in metres, the place where a number was measured may be from `position`."""
    setback = np.where(spots.has_access, 0, spots.place.offset)
    beyond, lean = np.abs(spots.place.beyond), np.abs(spots.lean)
    unknown = np.where(spots.on_lane, 0.5, 1)  # a lane is likely to be its way in, but not sure
    return 3 + unknown * (0.22 * setback + 0.1 * beyond + 0.45 * lean)


def spots_on(
    district: District, road: Road, place: Located, xy: np.ndarray, has_access: np.ndarray
) -> Spots:
    """Returns located points as Spots, with how far along the road each one's driveway may lean.

    Inside a bend a house is nearly as close to a long stretch of road as to one point on it,
    and its driveway leans that way. On an unnamed lane it leans all the way to the lane's entrance.
    The standards measure squarely, so only learning allows for either.
    """
    lean, on_lane = np.zeros(len(xy)), np.zeros(len(xy), bool)
    if district.standard.numbering.learn and len(xy):
        steps = (2.5 * place.offset[:, None] + 20) * np.linspace(-1, 1, 21)
        measures = place.measure[:, None] + steps
        apart = np.hypot(*np.moveaxis(road.line.at(measures) - xy[:, None], -1, 0))
        further = (apart - apart.min(axis=1, keepdims=True)) / (0.15 * place.offset[:, None] + 2)
        weights = np.exp(-further) * (np.abs(measures - road.length / 2) <= road.length / 2 + 0.01)
        mean_step = (weights * steps).sum(axis=1) / weights.sum(axis=1).clip(1e-9)
        entrances = lane_entrances(district, road, place, xy) - place.measure
        on_lane = ~np.isnan(entrances) & ~has_access
        lean = np.where(has_access, 0, np.where(on_lane, entrances / _LEANS, mean_step))
    return Spots(place, xy, has_access, lean, on_lane)


def range_lines(road: Road, hand: int, direction: int = 0) -> np.ndarray:
    """Returns, for each span that this hand faces, its two measures and the slots at them.

    The slots are NaN where it has no range, or one that runs against `direction`. A range's first
    number lies one interval in from the end of its segment.
    """
    lines = []
    for span, ends in zip(road.frontage(hand), road.own_ranges(hand)):
        slots = np.nan, np.nan
        if ends:
            first, last = slot_of(ends[0]), slot_of(ends[1])
            way = (last > first) - (last < first) or direction or 1
            if way != -direction:
                slots = first - (way > 0), last - (way < 0)
        lines.append((span.start, span.end, *slots))
    return np.array(lines)


def range_pattern(road: Road) -> tuple[int, int]:
    """Returns the direction and the odd hand of most of a road's ranges, or 0 where unclear."""
    rising = odd = 0.0
    for hand in HANDS:
        for span, ends in zip(road.frontage(hand), road.own_ranges(hand)):
            if ends:
                weight = 1 + (span.end - span.start) / road.length
                rising += weight * ((ends[1] > ends[0]) - (ends[1] < ends[0]))
                odd += weight * hand * (ends[0] % 2 + ends[1] % 2 - 1)
    return (rising > 0.5) - (rising < -0.5), (odd > 0.5) - (odd < -0.5)


def addressed_spans(road: Road, hand: int, addresses: Anchors | None) -> set[int]:
    """Returns the indexes in `road.frontage(hand)` of the spans that these addresses face."""
    if not addresses:
        return set()
    measures = addresses.spots.place.measure[addresses.hands == hand]
    return set(road.span_indexes(hand, measures).tolist())


def range_ends(road: Road, addresses: Anchors | None = None) -> Anchors | None:
    """Returns the ends of the ranges, except on a side that has one of `addresses`, or None."""
    rows = []
    for hand in HANDS:
        addressed = addressed_spans(road, hand, addresses)
        for index, (span, ends) in enumerate(zip(road.frontage(hand), road.own_ranges(hand))):
            if ends and index not in addressed:
                first, last = slot_of(ends[0]), slot_of(ends[1])
                first, last = first - (first < last), last - (last < first)  # see `range_lines`
                inset = min(0.01, (span.end - span.start) / 4)
                rows.append((span.start + inset, hand, ends[0], first))
                rows.append((span.end - inset, hand, ends[1], last))
    if not rows:
        return None
    measure, hands, numbers, slots = np.array(sorted(rows)).T
    zeros = np.zeros(len(rows))
    place = Located(measure, zeros + 40, hands, zeros)
    spots = Spots(place, road.line.at(measure), zeros > 0, zeros, zeros > 0)
    no_site, no_community = np.full(len(rows), -1), np.full(len(rows), "", object)
    return Anchors(spots, numbers.astype(np.int64), slots, no_site, no_community, zeros > 0)


def with_range_ends(road: Road, addresses: Anchors) -> Anchors:
    """Returns the addresses, and the ends of the ranges that have none of them."""
    if not (ends := range_ends(road, addresses)):
        return addresses
    both = joined(addresses, ends)
    return both.take(np.argsort(position(both.spots), kind="stable"))


def neighbours_of(district: District, road: Road, addresses: Anchors, direction: int) -> Neighbours:
    """Returns addresses of one side as Neighbours, in the order given."""
    road_sites, place = district.road_sites(road), addresses.spots.place
    sites = [road_sites.sites[index] for index in addresses.road_sites.tolist()]
    slots = addresses.slots.astype(int)
    last = slot_of(np.array([numbers_of_site(site)[-1] for site in sites], int))
    last = np.maximum(slots, np.minimum(last, np.append(slots[1:] - 1, last[-1:])))
    order, play = order_along(place, direction), play_of(addresses.spots)
    return Neighbours(order, place.measure, slots, last, play, sites)


def anchors_of(district: District, road: Road) -> Anchors:
    """Returns the road's addresses that are not retired."""
    road_sites = district.road_sites(road)
    place, numbers = road_sites.place, road_sites.numbers
    usable = (numbers > 0) & (place.offset <= district.standard.numbering.reach_metres)
    usable &= np.array([site.status != RETIRED for site in road_sites.sites], bool)
    is_computed = np.array([site.is_computed for site in road_sites.sites], bool)
    rows = np.flatnonzero(usable)
    # The units of one building count once.
    rows = rows[np.lexsort((is_computed[rows], place.measure[rows], numbers[rows]))]
    repeats = (np.diff(numbers[rows]) == 0) & (np.diff(place.measure[rows]) < ONE_STRUCTURE)
    rows = np.delete(rows, np.flatnonzero(repeats) + 1)
    spots = spots_on(district, road, place, road_sites.xy, road_sites.has_access)
    rows = rows[np.argsort(position(spots)[rows].round(2), kind="stable")]
    communities = np.array([road_sites.sites[row].community for row in rows.tolist()], object)
    slots = slot_of(numbers[rows]) * 1.0
    return Anchors(spots.take(rows), numbers[rows], slots, rows, communities, is_computed[rows])


def joined(first: Any, second: Any) -> Any:
    if isinstance(first, np.ndarray):
        return np.concatenate([first, second])
    return type(first)(*map(joined, first, second))
