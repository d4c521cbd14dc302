"""The pattern that a road's own addresses make, against which each of them is judged."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...district.road_sites import Residents
from ...model.in_use import are_in_use
from ...network.classes import RoadClass, class_of
from ...network.road import HANDS, Road
from ...numbering.conventions import convention
from ...numbering.existing_numbers import anchors_of
from ...numbering.fitting import Fitting, Habit
from ...numbering.methods import odd_hand
from ...numbering.reach import Reach
from ...numbering.schemes import rule_origin, scheme_of, usual
from ...numbering.stretches import community_of, stretches

_PLAIN_MISS = 40.0  # metres from evenly spaced numbers, within which a road needs no fitting
_FEW = 6
_CUSTOM = 0.8  # the share of a place's roads that make a habit a rule
WITNESSES = 3  # addresses that it takes to speak against a road's ranges
_WIDEST_MEDIAN = 45.0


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


def pattern_of(district: District, road: Road) -> Pattern:
    residents = district.residents(road)
    near = residents.place.offset <= district.standard.numbering.reach_metres
    used = (residents.numbers > 0) & near & are_in_use(district.standard, residents.sites)
    if len(road.segments) > len(road.spans) and used.any():
        aside = used & _on_other_limbs(road, residents)
    else:
        aside = np.zeros(len(used), bool)
    live = np.flatnonzero(used & ~aside)
    pattern = Pattern(road, residents, live, np.flatnonzero(aside), [])
    if len(live):
        pattern.is_shore = class_of(road.spans[0].segment) is RoadClass.SHORELINE
        sides = _plain(district, pattern) or _fitted(district, pattern)
        pattern.sides = (
            _overruled(district, pattern, sides)
            if len(live) < _FEW and not pattern.is_shore
            else sides
        )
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


def _plain(district: District, pattern: Pattern) -> list[Side]:
    """Most roads rise steadily from end to end, which is quick to see."""
    live, place = pattern.live, pattern.residents.place
    if pattern.is_shore:
        return []
    numbers, hands = pattern.residents.numbers[live], place.hand[live]
    along = place.measure[live] + place.beyond[live]
    says_odd, counted = int((hands * (2 * (numbers % 2) - 1)).sum()), int(numbers[-1] - numbers[0])
    if abs(says_odd) < (len(live) if len(live) < _FEW else 0.8 * len(live)):
        return []
    if len(live) >= WITNESSES and (abs(counted) < 2 or along[-1] - along[0] < _PLAIN_MISS):
        return []  # too bunched to show which way they run
    direction, sides = 1 if counted >= 0 else -1, []
    for hand in HANDS:
        own = numbers[hands == hand] * direction
        if (own[1:] < own[:-1]).any():
            return []
        sides.append(Side(hand, direction, int(hand * says_odd > 0), live[hands == hand]))
    if len(live) >= _FEW:
        even = along[0] + (numbers - numbers[0]) * ((along[-1] - along[0]) / counted)
        if np.abs(even - along).max() <= _PLAIN_MISS:
            return sides
    gone = along[1:] - along[:-1]
    steps = (numbers[1:] - numbers[:-1]) * (direction * usual_of(district, pattern.road)[0] / 2)
    allowed = district.standard.checks.off_distance_metres / 2 + 0.3 * np.abs(gone)
    return sides if (np.abs(steps - gone) <= allowed).all() else []


def _overruled(district: District, pattern: Pattern, sides: list[Side]) -> list[Side]:
    """One or two houses do not make a pattern of their own against the ranges or the rule."""
    numbers = pattern.residents.numbers
    parities = {
        hand: {number % 2 for ends in ranges if ends for number in ends}
        for hand, ranges in pattern.ranges.items()
    }
    if sorted(map(list, parities.values())) == [[0], [1]]:
        odd = 1 if parities[1] == {1} else -1
    elif not any(parities.values()) and len(set(numbers[pattern.live].tolist())) < WITNESSES:
        odd = _ruled_odd_hand(district, pattern)
    else:
        return sides
    against = {n for s in sides for n in numbers[s.rows].tolist() if n % 2 != (s.hand == odd)}
    if not odd or len(against) >= WITNESSES:
        return sides
    return [side._replace(parity=int(side.hand == odd)) for side in sides]


def _ruled_odd_hand(district: District, pattern: Pattern) -> int:
    """0 unless the road surely begins at one end, and its numbers are counted from there."""
    road, residents = pattern.road, pattern.residents
    if district.standard.names_only or not has_odd_side_rule(district, road):
        return 0
    origin = rule_origin(district, road)
    if origin.rule not in ("dead-end", "chosen"):
        return 0
    interval, odd_side = usual_of(district, road)
    counted = residents.numbers[pattern.live] * interval / 2
    measures = residents.place.measure[pattern.live]
    own, other = (measures, road.length - measures)[:: origin.direction]
    if np.abs(counted - own).sum() >= np.abs(counted - other).sum():
        return 0
    return odd_hand(district, road, origin.direction, odd_side)


def has_odd_side_rule(district: District, road: Road) -> bool:
    """Where the scheme is learned, most of a place's roads have to agree on it."""
    if not district.standard.numbering.learn:
        return True
    if any(part.setting("odd_side") for part in stretches(district, road)):
        return True
    custom = convention(district, community_of(district, road))
    return bool(custom and custom.agreeing >= _CUSTOM * custom.roads)


def usual_of(district: District, road: Road) -> tuple[float, str]:
    """The interval and the odd side that the rules give to most of a road."""
    longest = max(stretches(district, road), key=lambda part: part.end - part.start)
    return usual(district, road, longest)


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
    interval, odd_side = usual_of(district, road)
    direction, odd = pattern.plain_ranges or range_habit(road)
    odd_hands = {way: odd or odd_hand(district, road, way, odd_side) for way in (1, -1)}
    if direction:
        return Habit(interval, direction, odd_hands, True)
    origin = rule_origin(district, road)
    return Habit(interval, origin.direction, odd_hands, origin.rule == "dead-end")
