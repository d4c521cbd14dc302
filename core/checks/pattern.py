"""The pattern that a road's own addresses make, against which each of them is judged."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

import numpy as np
import shapely

from ..district import District
from ..model import RETIRED, Site
from ..network.classes import RoadClass, class_of
from ..network.road import HANDS, Road
from ..numbering.anchors import anchors_of
from ..numbering.fitting import Fitting, Habit
from ..numbering.methods import odd_hand
from ..numbering.reach import Reach
from ..numbering.schemes import rule_origin, scheme_of, usual
from ..numbering.stretches import stretches
from ..residents import Residents
from ..site_types import site_type

_PLAIN_MISS = 40.0  # metres from evenly spaced numbers, within which a road needs no fitting
_FEWEST_PLAIN = 6
_WIDEST_MEDIAN = 45.0
_USE = attrgetter("status", "addressable", "site_type")


class Side(NamedTuple):
    """One side of the road, for as far as its numbers run on in one way."""

    hand: int
    direction: int
    parity: int
    rows: np.ndarray  # of the residents
    reach: Reach | None = None  # None where every number is plainly in its place


@dataclass
class Pattern:
    road: Road
    residents: Residents
    live: np.ndarray  # the rows that are numbered, in use, and within reach of the road
    aside: np.ndarray  # those that would be live, but stand on a loop or a spur off its line
    sides: list[Side]
    is_shore: bool = False

    @cached_property
    def ranges(self) -> dict[int, list[tuple[int, int] | None]]:
        """By hand, the range of each span of its frontage, the way that the line runs."""
        return {hand: [span.range_on(hand) for span in self.road.frontage(hand)] for hand in HANDS}

    @cached_property
    def plain_ranges(self) -> tuple[int, int] | None:
        """Their direction and odd hand, where both sides run on from end to end without a flaw."""
        found = set()
        for hand, ranges in self.ranges.items():
            ends = [number for pair in ranges if pair for number in pair]
            if len(ends) < 2 * len(ranges) or ends[0] == ends[-1]:
                return None
            way = 1 if ends[0] < ends[-1] else -1
            if len({number % 2 for number in ends}) > 1 or ends[::way] != sorted(ends):
                return None
            if any(after - before != 2 * way for before, after in zip(ends[1::2], ends[2::2])):
                return None
            found.add((way, hand if ends[0] % 2 else -hand))
        return found.pop() if len(found) == 1 else None


def are_in_use(district: District, sites: list[Site]) -> np.ndarray:
    """False for the retired, and for sheds and the like."""
    kinds = list(map(_USE, sites))
    in_use = {
        (status, addressable, text): status != RETIRED
        and addressable != "0"
        and (not text or site_type(district.standard, text).addressed)
        for status, addressable, text in set(kinds)
    }
    if all(in_use.values()):
        return np.ones(len(sites), bool)
    return np.array([in_use[kind] for kind in kinds], bool)


def pattern_of(district: District, road: Road) -> Pattern:
    residents = district.residents(road)
    near = residents.place.offset <= district.standard.numbering.reach_metres
    used = (residents.numbers > 0) & near & are_in_use(district, residents.sites)
    if len(road.segments) > len(road.spans) and used.any():
        aside = used & _on_other_limbs(road, residents)
    else:
        aside = np.zeros(len(used), bool)
    live = np.flatnonzero(used & ~aside)
    pattern = Pattern(road, residents, live, np.flatnonzero(aside), [])
    if len(live):
        pattern.is_shore = class_of(road.spans[0].segment) is RoadClass.SHORELINE
        pattern.sides = _plain(pattern) or _fitted(district, pattern)
    return pattern


def _on_other_limbs(road: Road, residents: Residents) -> np.ndarray:
    """A second carriageway runs close beside the line. The far side of a loop does not."""
    measured = {span.segment.fid for span in road.spans}
    limbs = np.array([s.shape for s in road.segments if s.fid not in measured], object)
    middles = shapely.get_coordinates(shapely.line_interpolate_point(limbs, 0.5, normalized=True))
    limbs = limbs[road.line.locate(middles).offset > _WIDEST_MEDIAN]
    if not len(limbs):
        return np.zeros(len(residents.sites), bool)
    apart = shapely.distance(shapely.points(residents.xy), shapely.geometrycollections(limbs))
    return (apart < residents.place.offset) & ~residents.has_access


def range_habit(road: Road) -> tuple[int, int]:
    """The direction and the odd hand that most of a road's ranges have. 0 where they do not say."""
    rising = odd = 0.0
    for hand in HANDS:
        for span in road.frontage(hand):
            if ends := span.range_on(hand):
                weight = 1 + (span.end - span.start) / road.length
                rising += weight * ((ends[1] > ends[0]) - (ends[1] < ends[0]))
                odd += weight * hand * (ends[0] % 2 + ends[1] % 2 - 1)
    return (rising > 0.5) - (rising < -0.5), (odd > 0.5) - (odd < -0.5)


def _plain(pattern: Pattern) -> list[Side]:
    """Most roads are evenly numbered from end to end, which is quick to see."""
    live, place = pattern.live, pattern.residents.place
    if len(live) < _FEWEST_PLAIN or pattern.is_shore:
        return []
    numbers, measures, hands = (
        pattern.residents.numbers[live],
        place.measure[live],
        place.hand[live],
    )
    counted = numbers[-1] - numbers[0]
    if not counted:
        return []
    even = measures[0] + (numbers - numbers[0]) * ((measures[-1] - measures[0]) / counted)
    says_odd = int((hands * (2 * (numbers % 2) - 1)).sum())
    if np.abs(even - measures).max() > _PLAIN_MISS or abs(says_odd) < 0.8 * len(live):
        return []
    direction, sides = 1 if counted > 0 else -1, []
    for hand in HANDS:
        own = numbers[hands == hand] * direction
        if (own[1:] < own[:-1]).any():
            return []
        sides.append(Side(hand, direction, int(hand * says_odd > 0), live[hands == hand]))
    return sides


def _fitted(district: District, pattern: Pattern) -> list[Side]:
    road, live, place = pattern.road, pattern.live, pattern.residents.place
    if pattern.is_shore:
        reaches, hands = scheme_of(district, road).reaches, np.ones(len(live))
    else:
        # The addresses alone: ranges and rules that disagree with them are reported as such.
        anchors = anchors_of(district, road, with_ranges=False)
        anchors = anchors.take(np.isin(anchors.residents, live))
        if not anchors.size:
            return []
        reaches = Fitting(district, road, anchors, _habit(district, pattern), False).reaches()
        hands = place.hand[live]
    sides = []
    for hand, own in reaches.items():
        homes = np.searchsorted([reach.end for reach in own[:-1]], place.measure[live])
        sides += [
            Side(hand, reach.direction, reach.parity, live[(hands == hand) & (homes == i)], reach)
            for i, reach in enumerate(own)
        ]
    return sides


def _habit(district: District, pattern: Pattern) -> Habit:
    road = pattern.road
    longest = max(stretches(district, road), key=lambda part: part.end - part.start)
    interval, odd_side = usual(district, road, longest)
    direction, odd = pattern.plain_ranges or range_habit(road)
    odd_hands = {way: odd or odd_hand(district, road, way, odd_side) for way in (1, -1)}
    if direction:
        return Habit(interval, direction, odd_hands, True)
    origin = rule_origin(district, road)
    return Habit(interval, origin.direction, odd_hands, origin.rule == "dead-end")
