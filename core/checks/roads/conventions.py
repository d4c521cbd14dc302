"""Checks a whole road against the standard: its odd side, its origin, and its shape."""

from __future__ import annotations

from itertools import pairwise

import shapely

from ...language import tr
from ...network.classes import RoadClass, class_of
from ...network.road import HANDS, Road
from ...numbering.conventions import unit_of
from ...numbering.existing_numbers import range_pattern
from ...numbering.methods import odd_hand
from ...numbering.schemes import default_spacing, rule_origin
from ...numbering.stretches import stretches
from ...units import length_text
from ..addresses.pattern import FEWEST_ADDRESSES, Pattern, has_odd_side_rule
from ..collector import Report
from ..finding import NOTICE, REVERSE, SWAP, Fix
from ..names.name_clashes import is_route

_JOG = 60.0  # a road that steps aside this little along another is still one road


def check_conventions(report: Report, pattern: Pattern) -> None:
    district, road = report.district, pattern.road
    if district.standard.names_only or road.is_shore:
        return
    direction, odd = _running(pattern)
    if not direction:
        return
    part = max(stretches(district, road), key=lambda part: part.end - part.start)
    interval, odd_side = default_spacing(district, road, part)
    is_grid = (part.setting("method") or district.standard.numbering.method) == "grid"
    if not is_grid and not road.line.closed and _check_origin(report, pattern, direction, interval):
        return
    is_swapped = odd and odd != odd_hand(district, road, direction, odd_side)
    if is_swapped and has_odd_side_rule(district, road):
        if is_left := odd == direction:
            message = tr("{0} has its odd numbers on the left, against the rule here.")
        else:
            message = tr("{0} has its odd numbers on the right, against the rule here.")
        message, fix = message.format(road.name), Fix(tr("Swap the odd and even sides"), SWAP)
        report.stretch("parity-convention", road, road.spans, message, is_left, fix=fix)


def _running(pattern: Pattern) -> tuple[int, int]:
    """Returns the direction and the odd hand of a road that runs one way throughout, or zeros."""
    numbers = pattern.road_sites.numbers
    if len(set(numbers[pattern.rows].tolist())) < FEWEST_ADDRESSES:
        return pattern.plain_ranges or range_pattern(pattern.road)
    with_sites = [side for side in pattern.sides if len(side.rows)]
    directions = {side.direction for side in with_sites}
    odd_hands = {side.hand if side.parity else -side.hand for side in with_sites}
    if len(directions) != 1:
        return 0, 0
    agreeing = sum(int((numbers[side.rows] % 2 == side.parity).sum()) for side in with_sites)
    is_clear = len(odd_hands) == 1 and agreeing >= max(FEWEST_ADDRESSES, 0.75 * len(pattern.rows))
    return directions.pop(), odd_hands.pop() if is_clear else 0


def _check_origin(report: Report, pattern: Pattern, direction: int, interval: float) -> bool:
    district, road = report.district, pattern.road
    origin = rule_origin(district, road)
    if origin.direction == direction:
        return False
    if origin.rule != "chosen":
        # With no rule to go by, only a dead end with houses is sure. Ranges alone are often from a
        # layer that leaves out the stretches with none, where any road looks like a dead end.
        has_houses = len(pattern.rows) >= FEWEST_ADDRESSES
        is_sure = origin.rule == "dead-end" and has_houses and not road.gaps
        if district.standard.numbering.learn and not is_sure:
            return False
        if _comes_from_elsewhere(report, pattern, direction, interval):
            return False
    message = tr("{0} is numbered from the other end.").format(road.name) + " " + origin.reason
    level = NOTICE if origin.rule in ("compass", "tee", "fork") else ""
    fix = Fix(tr("Reverse the direction"), REVERSE)
    report.stretch(
        "origin-convention", road, road.spans, message, origin.rule, usual=level, fix=fix
    )
    return True


def _comes_from_elsewhere(
    report: Report, pattern: Pattern, direction: int, interval: float
) -> bool:
    """Returns whether its numbers carry on from another road, or it begins at the map's edge."""
    road, road_sites, district = pattern.road, pattern.road_sites, report.district
    begins = 0.0 if direction > 0 else road.length
    known = list(zip(road_sites.numbers[pattern.rows], road_sites.place.measure[pattern.rows]))
    for hand in HANDS:
        for span in road.frontage(hand):
            known += zip(span.range_on(hand) or (), (span.start, span.end))
    number, measure = min(known)
    if number > 20 + 4 * abs(measure - begins) / interval:
        return True
    if not district.standard.numbering.learn:
        return False
    # Other people's layers stop at the town line, where a through road looks like a dead end.
    start = shapely.points(road.line.at(begins))
    span = road.span_at(1, begins)
    is_through = class_of(span.segment).value < RoadClass.LOCAL.value or road.length > 1500
    return is_through or len(district.network.index.near(start, _JOG)) > 1


def check_shape(report: Report, road: Road) -> None:
    district = report.district
    if road.trunk:
        message = tr("{0} forks, and this branch should have a name of its own.")
        report.stretch("forked-road", road, road.spans, message.format(road.name))
    if district.standard.numbering.measure_through_other_names:
        return
    gaps = [
        (before, after)
        for before, after in pairwise(road.spans)
        if (gap := after.start - before.end) > report.limits.near_miss_metres
        if gap > _JOG
        or not all(
            district.network.meeting(road.line.at(m), road.key) for m in (before.end, after.start)
        )
    ]
    # A route keeps its number across the stretches where it has a street's name.
    if not gaps or is_route(road):
        return
    before, after = max(gaps, key=lambda pair: pair[1].start - pair[0].end)
    gap = after.start - before.end
    if len(gaps) == 1:
        message = tr("{0} stops, and begins again {1} further on.")
    else:
        message = tr("{0} is in {2} pieces. The widest gap is {1}.")
    message = message.format(road.name, length_text(gap, unit_of(district)), len(gaps) + 1)
    facts = round(gap / 25), len(gaps)
    xy = tuple(road.line.at([before.end, after.start]).mean(axis=0).tolist())
    report.stretch("discontinuous-road", road, [before, after], message, *facts, xy=xy)
