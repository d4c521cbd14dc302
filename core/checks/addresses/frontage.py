"""Checks each address against the side of the segment that it faces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...district.same_address import numbers_of_site
from ...language import tr
from ...model.civic_numbers import end_labels, range_start, series_of
from ...model.features import PLACE_ROLES, SIDES, Kind, Segment, Site, side_role
from ...names.places import place_key, same_place
from ...network.road import HANDS, Road, Span
from ..catalogue import role_title
from ..collector import Report, listed, setting
from ..finding import FILL_RANGES, NOTICE, Fix
from . import rules
from .pattern import Pattern

_AT_THE_CORNER = 40.0
_SUSPECT_CODES = ("out-of-sequence", "off-distance")


class SideRange(NamedTuple):
    """The numbers that one side of a segment holds."""

    segment: Segment
    side: str
    low: int
    high: int

    @property
    def parity(self) -> int | None:
        """1 for odd, 0 for even, or None where it holds both."""
        if self.segment.on(self.side, "parity")[:1].upper() == "B":
            return None
        return self.high % 2 if not self.low or self.low % 2 == self.high % 2 else None

    @property
    def series(self) -> str:
        """The same for the ranges whose numbers could be each other's. See `series_of`."""
        start = self.segment.on(self.side, "prefix") and range_start(self.segment, self.side)
        return series_of(start) if start else ""

    @property
    def prefix(self) -> str:
        start = self.segment.on(self.side, "prefix") and range_start(self.segment, self.side)
        return start.range_prefix if start else ""

    def labels(self, *numbers: int) -> list[str]:
        """Returns these numbers, or else its lowest and highest, as they are written."""
        return end_labels(self.segment, self.side, *numbers or (self.low, self.high))

    def holds(self, number: int) -> bool:
        return self.low <= number <= self.high and self.parity in (None, number % 2)


def side_ranges(segments: Iterable[Segment]) -> list[SideRange]:
    """Returns the range of each of their sides that has one."""
    return [
        SideRange(segment, side, min(ends), max(ends))
        for segment in segments
        for side in SIDES
        if (ends := segment.range_on(side))
    ]


def check_ranges_hold(
    report: Report, pattern: Pattern, every_range: Callable[[], list[SideRange]], blocks: bool
) -> None:
    """Reports numbers that are outside the range of the side that they face.

    `every_range` gives the ranges of the road's name. `blocks` is False where all run backwards.
    """
    road, road_sites = pattern.road, pattern.road_sites
    place, numbers = road_sites.place, road_sites.numbers
    if road.is_shore or not len(pattern.rows):
        return
    if not any(segment.range_on(side) for segment in road.segments for side in SIDES):
        return
    is_left = place.hand[pattern.rows] >= 0
    for hand in HANDS:
        rows, spans = pattern.rows[is_left == (hand > 0)], road.frontage(hand)
        span_indexes = road.span_indexes(hand, place.measure[rows])
        first, last = np.array([ends or (0, 0) for ends in pattern.ranges[hand]])[span_indexes].T
        outside = np.sign(numbers[rows] - first) * np.sign(numbers[rows] - last) > 0
        if not outside.any():
            continue
        ranges = every_range()
        lows, highs = np.array([(r.low, r.high) for r in ranges]).T
        suspect = {
            f.sites[0] for f in report.findings if f.code in _SUSPECT_CODES and f.blamed == 1
        }
        groups: dict[tuple[int, bool], list[Site]] = defaultdict(list)
        for row, index in zip(rows[outside].tolist(), span_indexes[outside].tolist()):
            site, span = road_sites.sites[row], spans[index]
            if site.number_text and _meets(numbers_of_site(site), span.range_on(hand)):
                continue
            spanning = np.flatnonzero((lows <= numbers[row]) & (numbers[row] <= highs)).tolist()
            holders = [ranges[i].segment for i in spanning if ranges[i].holds(site.number or 0)]
            if not holders and site.fid in suspect and span.range_on(hand):
                rules.in_range(report, site, span.segment, span.side(hand))
            elif (
                site.fid in suspect
                or (holders and not blocks)
                or (
                    not holders
                    and span.range_on(hand)
                    and in_potential_range(report.district, span.segment, site.number or 0)
                )
            ):
                continue
            elif not holders or _is_far_from(report, pattern, row, holders):
                groups[index, bool(holders)].append(site)
        for (index, in_other_range), sites in groups.items():
            add = _wrong_block if in_other_range else _out_of_range
            add(report, road, spans[index], hand, sites, ranges)


def in_potential_range(district: District, segment: Segment, number: int) -> bool:
    """Returns whether the layer keeps the number for this segment, beyond its actual ranges."""
    return any(
        low <= number <= high and number % 2 in (low % 2, high % 2)
        for low, high in district.segments.potential_ranges.get(segment.fid, ())
    )


def _meets(numbers: Sequence[int], ends: tuple[int, int] | None) -> bool:
    """Returns whether some number of a span, such as "223-225", is in the range."""
    return bool(ends and numbers and numbers[0] <= max(ends) and numbers[-1] >= min(ends))


def _is_far_from(report: Report, pattern: Pattern, row: int, holders: list[Segment]) -> bool:
    road_sites = pattern.road_sites
    offset = road_sites.place.offset[row]
    if road_sites.has_access[row]:
        spot, offset = pattern.road.line.at(road_sites.place.measure[row]), 0.0
    else:
        spot = road_sites.xy[row]
    apart = shapely.distance(shapely.points(spot), [segment.shape for segment in holders]).min()
    return bool(apart > report.limits.wrong_block_metres + 1.5 * offset)


def _wrong_block(
    report: Report, road: Road, span: Span, hand: int, sites: list[Site], ranges: list[SideRange]
) -> None:
    holder = next(h for h in ranges if h.holds(sites[0].number or 0))
    ends = sorted(span.range_on(hand) or ())
    message = tr("{0}: the range {1} to {2} is on another segment.")
    message = message.format(listed(sites), *holder.labels())
    if ends:
        message += " " + tr("This side has {0} to {1}.").format(
            *end_labels(span.segment, span.side(hand), *ends)
        )
    if len(sites) == 1:
        report.site("wrong-block", sites[0], message, *ends)
    else:
        numbers = sorted(site.number or 0 for site in sites)
        report.stretch("wrong-block", road, [span], message, *ends, *numbers, sites=sites)


def _out_of_range(
    report: Report, road: Road, span: Span, hand: int, sites: list[Site], ranges: list[SideRange]
) -> None:
    """Reports a range that is too short for sites that are in order among their neighbours."""
    numbers = sorted(site.number or 0 for site in sites)
    ends = span.range_on(hand)
    if not ends:
        message = tr("This side of {0} has no range, though it has addresses: {1}.")
        message = message.format(road.name, listed(sites))
        report.stretch("range-missing", road, [span], message, *numbers, fix=filling_ranges())
        return
    fix = _widening(span.segment, span.side(hand), numbers, ranges)
    if len(sites) == 1:
        rules.in_range(report, sites[0], span.segment, span.side(hand), fix)
    else:
        message = tr("{0} are outside this side's range, {1} to {2}.")
        message = message.format(
            listed(sites), *end_labels(span.segment, span.side(hand), *sorted(ends))
        )
        facts = *sorted(ends), *numbers
        report.stretch("out-of-range", road, [span], message, *facts, sites=sites, fix=fix)


def filling_ranges() -> Fix:
    return Fix(tr("Compute the missing ranges"), FILL_RANGES)


def _widening(
    segment: Segment, side: str, numbers: list[int], ranges: list[SideRange]
) -> Fix | None:
    """Returns a fix that widens the range, if it keeps its parity and takes no other's numbers."""
    present = next(h for h in ranges if h.segment.fid == segment.fid and h.side == side)
    low, high = min(present.low, numbers[0]), max(present.high, numbers[-1])
    others = (h for h in ranges if h is not present and h.parity in (None, present.parity))
    if any(n % 2 != present.parity for n in numbers) or present.low == present.high:
        return None
    if any(h.low <= high and low <= h.high for h in others):
        return None
    first, last = (low, high) if segment.on(side, "from") == present.low else (high, low)
    values = {side_role(side, "from"): first, side_role(side, "to"): last}
    return setting(
        tr("Extend the range to {0}–{1}").format(*present.labels(low, high)), [segment], **values
    )


def comparable_roles(district: District) -> list[str]:
    """Returns the roles that addresses and roads both have, with some value in common.

    Town names in one layer and town codes in the other would otherwise all differ.
    """

    def is_shared(role: str) -> bool:
        sides = (district.segments.column(side_role(side, role)) for side in SIDES)
        on_roads = {place_key(role, value) for column in sides for value in set(column)}
        on_sites = {place_key(role, value) for value in set(district.sites.column(role))}
        return any(on_sites & on_roads)

    return district.cached_statistic("comparable roles", lambda: [*filter(is_shared, PLACE_ROLES)])


def check_side_values(report: Report, pattern: Pattern) -> None:
    road, road_sites = pattern.road, pattern.road_sites
    for role in comparable_roles(report.district):
        known = set(map(attrgetter(role), road_sites.sites)) - {""}
        for side in SIDES:
            known.update(map(attrgetter(side_role(side, role)), road.segments))
        if len(known) == 1:
            continue
        differing = defaultdict(list)
        for row in pattern.rows.tolist():
            site, hand = road_sites.sites[row], int(road_sites.place.hand[row])
            if not (value := getattr(site, role)) or not hand:
                continue
            measure, leeway = road_sites.place.measure[row], _AT_THE_CORNER
            spans = (road.span_at(hand, measure + step) for step in (0, -leeway, leeway))
            wanted = [span.segment.on(span.side(hand), role) for span in spans]
            if wanted[0] and not any(same_place(role, value, other) for other in wanted):
                if _zone_differs(report.district, site, role):
                    continue  # which has its own finding
                differing[value, wanted[0]].append(site)
        for (value, expected), sites in differing.items():
            message = tr("{0}: the {1} is {2}, and that side of the road has {3}.")
            message = message.format(listed(sites), role_title(role), value, expected)
            fix = _side_fix(report, role, expected, sites)
            usual = ""
            if role == "community" and _may_lie_across(report.district, sites):
                message += " " + tr("The standard allows that across a community line.")
                usual = NOTICE
            report.sites("side-values", sites, message, role, value, expected, fix=fix, usual=usual)


def _may_lie_across(district: District, sites: list[Site]) -> bool:
    """Returns whether the standard allows another community than the road's, and zones agree."""

    def is_in_its_zone(site: Site) -> bool:
        near = district.index(Kind.ZONES).near(site.point, district.standard.checks.boundary_metres)
        names = district.zones.values("community", near)
        return any(same_place("community", site.community, name) for name in names)

    is_allowed = district.standard.sites.across_community_lines and len(district.zones) > 0
    return is_allowed and all(map(is_in_its_zone, sites))


def _zone_differs(district: District, site: Site, role: str) -> bool:
    if not len(district.zones):
        return False
    reach = district.standard.checks.boundary_metres
    values = district.zones.values(role, district.index(Kind.ZONES).near(site.point, reach))
    return any(values) and not any(same_place(role, getattr(site, role), v) for v in values)


def _side_fix(report: Report, role: str, value: str, sites: list[Site]) -> Fix | None:
    """Returns no fix where the zones have this role: they decide, and the road may be wrong."""
    zones = report.district.zones
    if len(zones) and role in zones.roles:
        return None
    label = tr("Use the road's {0}, {1}").format(role_title(role), value)
    return setting(label, sites, **{role: value})
