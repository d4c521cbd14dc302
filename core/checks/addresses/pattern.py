"""Finds the pattern of a road's own addresses, against which each of them is checked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...district.road_sites import RoadSites
from ...model.in_use import are_in_use
from ...network.road import HANDS, Road
from ...numbering.conventions import convention
from ...numbering.existing_numbers import anchors_of, range_pattern
from ...numbering.fitting import Assumptions, Fitting
from ...numbering.methods import odd_hand
from ...numbering.reach import Reach
from ...numbering.schemes import default_spacing, rule_origin, scheme_of
from ...numbering.stretches import community_of, stretches
from .bulbs import hands_round_bulbs

_PLAIN_MISS = 40.0  # metres from evenly spaced numbers, within which a road needs no fitting
_FEW = 6
_RULE_SHARE = 0.8  # the share of a place's roads that must agree, for it to be a rule
FEWEST_ADDRESSES = 3  # the fewest addresses that count as evidence against a road's ranges
_WIDEST_MEDIAN = 45.0


class Side(NamedTuple):
    """One side of the road, for as far as its numbers run on in one way."""

    hand: int
    direction: int
    parity: int
    rows: np.ndarray  # of the road's sites
    reach: Reach | None = None  # None where every number is plainly in its place


@dataclass
class Pattern:
    road: Road
    road_sites: RoadSites
    rows: np.ndarray  # the rows that are numbered, in use, and within reach of the road
    branch_rows: np.ndarray  # those left out because they stand on a loop or a spur off its line
    sides: list[Side]

    @cached_property
    def ranges(self) -> dict[int, list[tuple[int, int] | None]]:
        """By hand, the range of each span of its frontage, the way that the line runs."""
        return {hand: [span.range_on(hand) for span in self.road.frontage(hand)] for hand in HANDS}

    @cached_property
    def plain_ranges(self) -> tuple[int, int] | None:
        """The ranges' direction and odd hand, if both sides run from end to end without a flaw."""
        ways = set()
        for hand, ranges in self.ranges.items():
            ends = [number for pair in ranges if pair for number in pair]
            if len(ends) < 2 * len(ranges) or ends[0] == ends[-1]:
                return None
            way = 1 if ends[0] < ends[-1] else -1
            if len({number % 2 for number in ends}) > 1 or ends[::way] != sorted(ends):
                return None
            if any(after - before != 2 * way for before, after in zip(ends[1::2], ends[2::2])):
                return None
            ways.add((way, hand if ends[0] % 2 else -hand))
        return ways.pop() if len(ways) == 1 else None


def pattern_of(district: District, road: Road) -> Pattern:
    road_sites = district.road_sites(road)
    hands = hands_round_bulbs(road, road_sites.xy, road_sites.numbers, road_sites.place)
    if hands is not road_sites.place.hand:
        road_sites = road_sites._replace(place=road_sites.place._replace(hand=hands))
    near = road_sites.place.offset <= district.standard.numbering.reach_metres
    used = (road_sites.numbers > 0) & near & are_in_use(district.standard, road_sites.sites)
    if len(road.segments) > len(road.spans) and used.any():
        aside = used & _on_branches(road, road_sites)
    else:
        aside = np.zeros(len(used), bool)
    rows = np.flatnonzero(used & ~aside)
    pattern = Pattern(road, road_sites, rows, np.flatnonzero(aside), [])
    if len(rows):
        sides = _regular_sides(district, pattern) or _fitted_sides(district, pattern)
        is_sparse = len(rows) < _FEW and not road.is_shore
        pattern.sides = _overruled(district, pattern, sides) if is_sparse else sides
    return pattern


def _on_branches(road: Road, road_sites: RoadSites) -> np.ndarray:
    """Returns True for each site by a loop or spur of the road, but not by a second carriageway."""
    measured = {span.segment.fid for span in road.spans}
    branches = np.array([s.shape for s in road.segments if s.fid not in measured], object)
    middles = shapely.line_interpolate_point(branches, 0.5, normalized=True)
    branches = branches[road.line.locate(shapely.get_coordinates(middles)).offset > _WIDEST_MEDIAN]
    if not len(branches):
        return np.zeros(len(road_sites.sites), bool)
    apart = shapely.distance(shapely.points(road_sites.xy), shapely.geometrycollections(branches))
    return (apart < road_sites.place.offset) & ~road_sites.has_access


def _regular_sides(district: District, pattern: Pattern) -> list[Side]:
    """Returns the sides of a road that rises steadily from end to end, as most do, or else []."""
    rows, place = pattern.rows, pattern.road_sites.place
    if pattern.road.is_shore:
        return []
    numbers, hands = pattern.road_sites.numbers[rows], place.hand[rows]
    along = place.measure[rows] + place.beyond[rows]
    odd_votes = int((hands * (2 * (numbers % 2) - 1)).sum())  # above 0: odd is mostly on the left
    rise = int(numbers[-1] - numbers[0])
    if abs(odd_votes) < (len(rows) if len(rows) < _FEW else 0.8 * len(rows)):
        return []
    if len(rows) >= FEWEST_ADDRESSES and (abs(rise) < 2 or along[-1] - along[0] < _PLAIN_MISS):
        return []  # too bunched to show which way they run
    direction, sides = 1 if rise >= 0 else -1, []
    for hand in HANDS:
        on_side = numbers[hands == hand] * direction
        if (on_side[1:] < on_side[:-1]).any():
            return []
        sides.append(Side(hand, direction, int(hand * odd_votes > 0), rows[hands == hand]))
    if len(rows) >= _FEW:
        even = along[0] + (numbers - numbers[0]) * ((along[-1] - along[0]) / rise)
        if np.abs(even - along).max() <= _PLAIN_MISS:
            return sides
    gaps = along[1:] - along[:-1]
    steps = (numbers[1:] - numbers[:-1]) * (direction * main_spacing(district, pattern.road)[0] / 2)
    allowed = district.standard.checks.off_distance_metres / 2 + 0.3 * np.abs(gaps)
    return sides if (np.abs(steps - gaps) <= allowed).all() else []


def _overruled(district: District, pattern: Pattern, sides: list[Side]) -> list[Side]:
    """Returns the sides with the parity of the ranges or the rule, if few houses contradict it."""
    numbers = pattern.road_sites.numbers
    parities = {
        hand: {number % 2 for ends in ranges if ends for number in ends}
        for hand, ranges in pattern.ranges.items()
    }
    if sorted(map(list, parities.values())) == [[0], [1]]:
        odd = 1 if parities[1] == {1} else -1
    elif not any(parities.values()) and len(set(numbers[pattern.rows].tolist())) < FEWEST_ADDRESSES:
        odd = _ruled_odd_hand(district, pattern)
    else:
        return sides
    against = {n for s in sides for n in numbers[s.rows].tolist() if n % 2 != (s.hand == odd)}
    if not odd or len(against) >= FEWEST_ADDRESSES:
        return sides
    return [side._replace(parity=int(side.hand == odd)) for side in sides]


def _ruled_odd_hand(district: District, pattern: Pattern) -> int:
    """Returns the rule's odd hand, or 0 unless the numbers surely begin at the rule's origin."""
    road, road_sites = pattern.road, pattern.road_sites
    if district.standard.names_only or not has_odd_side_rule(district, road):
        return 0
    origin = rule_origin(district, road)
    if origin.rule not in ("dead-end", "chosen"):
        return 0
    interval, odd_side = main_spacing(district, road)
    counted = road_sites.numbers[pattern.rows] * interval / 2
    measures = road_sites.place.measure[pattern.rows]
    from_origin, from_far_end = (measures, road.length - measures)[:: origin.direction]
    if np.abs(counted - from_origin).sum() >= np.abs(counted - from_far_end).sum():
        return 0
    return odd_hand(district, road, origin.direction, odd_side)


def has_odd_side_rule(district: District, road: Road) -> bool:
    """Returns whether there is a rule. A learned one needs most of a place's roads to agree."""
    if not district.standard.numbering.learn:
        return True
    if any(part.setting("odd_side") for part in stretches(district, road)):
        return True
    learned = convention(district, community_of(district, road))
    return bool(learned and learned.agreeing >= _RULE_SHARE * learned.roads)


def main_spacing(district: District, road: Road) -> tuple[float, str]:
    """Returns the interval and the odd side that the rules give to most of a road."""
    longest = max(stretches(district, road), key=lambda part: part.end - part.start)
    return default_spacing(district, road, longest)


def _fitted_sides(district: District, pattern: Pattern) -> list[Side]:
    road, rows, place = pattern.road, pattern.rows, pattern.road_sites.place
    if pattern.road.is_shore:
        reaches, hands = scheme_of(district, road).reaches, np.ones(len(rows))
    else:
        # The addresses alone: ranges and rules that disagree with them are reported as such.
        anchors = anchors_of(district, road)
        anchors = anchors.take(np.isin(anchors.road_sites, rows))
        if not anchors.size:
            return []
        reaches = Fitting(district, road, anchors, _expected(district, pattern), False).reaches()
        hands = place.hand[rows]
    sides = []
    for hand, on_side in reaches.items():
        indexes = np.searchsorted([reach.end for reach in on_side[:-1]], place.measure[rows])
        sides += [
            Side(hand, reach.direction, reach.parity, rows[(hands == hand) & (indexes == i)], reach)
            for i, reach in enumerate(on_side)
        ]
    return sides


def _expected(district: District, pattern: Pattern) -> Assumptions:
    road = pattern.road
    interval, odd_side = main_spacing(district, road)
    direction, odd = pattern.plain_ranges or range_pattern(road)
    odd_hands = {way: odd or odd_hand(district, road, way, odd_side) for way in (1, -1)}
    if direction:
        return Assumptions(interval, direction, odd_hands, True)
    origin = rule_origin(district, road)
    return Assumptions(interval, origin.direction, odd_hands, origin.rule == "dead-end")
