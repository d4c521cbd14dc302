"""Each address against the side of the segment that it faces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...district.same_address import numbers_held
from ...language import tr
from ...model.features import SIDES, Kind, Segment, Site, side_role
from ...names.places import same_place
from ...network.road import HANDS, Road, Span
from ..catalogue import role_title
from ..collector import Report, listed, setting
from ..finding import FILL_RANGES, Fix
from ..place_fields import comparable
from . import rules
from .pattern import Pattern

_AT_THE_CORNER = 40.0
_DOUBTED = ("out-of-sequence", "off-distance")


class Held(NamedTuple):
    """The numbers that one side of a segment holds."""

    segment: Segment
    side: str
    low: int
    high: int

    @property
    def parity(self) -> int | None:
        """None where it holds both."""
        if self.segment.on(self.side, "parity")[:1].upper() == "B":
            return None
        return self.high % 2 if not self.low or self.low % 2 == self.high % 2 else None

    def holds(self, number: int) -> bool:
        return self.low <= number <= self.high and self.parity in (None, number % 2)


def held_by(segments: list[Segment]) -> list[Held]:
    return [
        Held(segment, side, min(ends), max(ends))
        for segment in segments
        for side in SIDES
        if (ends := segment.range_on(side))
    ]


def check_ranges_hold(
    report: Report, pattern: Pattern, every_range: Callable[[], list[Held]], blocks: bool
) -> None:
    """`every_range` gives those of the road's name. `blocks` is False where all run backwards."""
    road, residents = pattern.road, pattern.residents
    place, numbers = residents.place, residents.numbers
    if pattern.is_shore or not len(pattern.live):
        return
    if not any(segment.range_on(side) for segment in road.segments for side in SIDES):
        return
    is_left = place.hand[pattern.live] >= 0
    for hand in HANDS:
        rows, spans = pattern.live[is_left == (hand > 0)], road.frontage(hand)
        homes = road.span_indexes(hand, place.measure[rows])
        first, last = np.array([ends or (0, 0) for ends in pattern.ranges[hand]])[homes].T
        outside = np.sign(numbers[rows] - first) * np.sign(numbers[rows] - last) > 0
        if not outside.any():
            continue
        held = every_range()
        lows, highs = np.array([(each.low, each.high) for each in held]).T
        doubted = {f.sites[0] for f in report.findings if f.code in _DOUBTED}
        strays: dict[tuple[int, bool], list[Site]] = defaultdict(list)
        for row, home in zip(rows[outside].tolist(), homes[outside].tolist()):
            site, span = residents.sites[row], spans[home]
            if site.number_text and _meets(numbers_held(site), span.range_on(hand)):
                continue
            spanning = np.flatnonzero((lows <= numbers[row]) & (numbers[row] <= highs)).tolist()
            holders = [held[i].segment for i in spanning if held[i].holds(site.number or 0)]
            if not holders and site.fid in doubted and (own_ends := span.range_on(hand)):
                rules.in_range(report, site, own_ends)
            elif site.fid in doubted or (holders and not blocks):
                continue
            elif not holders or _is_far_from(report, pattern, row, holders):
                strays[home, bool(holders)].append(site)
        for (home, is_held), sites in strays.items():
            (_wrong_block if is_held else _out_of_range)(
                report, road, spans[home], hand, sites, held
            )


def _meets(numbers: range, ends: tuple[int, int] | None) -> bool:
    """For "223-225", one of whose numbers is in the range."""
    return bool(ends and numbers and numbers[0] <= max(ends) and numbers[-1] >= min(ends))


def _is_far_from(report: Report, pattern: Pattern, row: int, holders: list[Segment]) -> bool:
    residents = pattern.residents
    offset = residents.place.offset[row]
    if residents.has_access[row]:
        spot, offset = pattern.road.line.at(residents.place.measure[row]), 0.0
    else:
        spot = residents.xy[row]
    apart = shapely.distance(shapely.points(spot), [segment.shape for segment in holders]).min()
    return bool(apart > report.limits.wrong_block_metres + 1.5 * offset)


def _wrong_block(
    report: Report, road: Road, span: Span, hand: int, sites: list[Site], held: list[Held]
) -> None:
    there = next(h for h in held if h.holds(sites[0].number or 0))
    ends = sorted(span.range_on(hand) or ())
    message = tr("{0}: the range {1} to {2} is on another segment.")
    message = message.format(listed(sites), there.low, there.high)
    if ends:
        message += " " + tr("This side has {0} to {1}.").format(*ends)
    if len(sites) == 1:
        report.site("wrong-block", sites[0], message, *ends)
    else:
        numbers = sorted(site.number or 0 for site in sites)
        report.stretch("wrong-block", road, [span], message, *ends, *numbers, sites=sites)


def _out_of_range(
    report: Report, road: Road, span: Span, hand: int, sites: list[Site], held: list[Held]
) -> None:
    """These are in order among their neighbours, so it is the range that falls short."""
    numbers = sorted(site.number or 0 for site in sites)
    ends = span.range_on(hand)
    if not ends:
        message = tr("This side of {0} has no range, though it has addresses: {1}.")
        report.stretch(
            "range-missing", road, [span], message.format(road.name, listed(sites)), *numbers,
            fix=Fix(tr("Work out the missing ranges"), FILL_RANGES),
        )  # fmt: skip
        return
    fix = _widening(span.segment, span.side(hand), numbers, held)
    if len(sites) == 1:
        rules.in_range(report, sites[0], ends, fix)
    else:
        message = tr("{0} are outside this side's range, {1} to {2}.")
        message = message.format(listed(sites), *sorted(ends))
        report.stretch(
            "out-of-range", road, [span], message, *sorted(ends), *numbers, sites=sites, fix=fix
        )


def _widening(segment: Segment, side: str, numbers: list[int], held: list[Held]) -> Fix | None:
    """Safe only where the wider range takes no number from another, and keeps its parity."""
    own = next(h for h in held if h.segment.fid == segment.fid and h.side == side)
    low, high = min(own.low, numbers[0]), max(own.high, numbers[-1])
    others = (h for h in held if h is not own and h.parity in (None, own.parity))
    if any(n % 2 != own.parity for n in numbers) or own.low == own.high:
        return None
    if any(h.low <= high and low <= h.high for h in others):
        return None
    first, last = (low, high) if segment.on(side, "from") == own.low else (high, low)
    values = {side_role(side, "from"): first, side_role(side, "to"): last}
    return setting(tr("Widen the range to {0}–{1}").format(low, high), [segment], **values)


def check_side_values(report: Report, pattern: Pattern) -> None:
    road, residents = pattern.road, pattern.residents
    for role in comparable(report.district):
        known = set(map(attrgetter(role), residents.sites)) - {""}
        for side in SIDES:
            known.update(map(attrgetter(side_role(side, role)), road.segments))
        if len(known) == 1:
            continue
        differing = defaultdict(list)
        for row in pattern.live.tolist():
            site, hand = residents.sites[row], int(residents.place.hand[row])
            if not (value := getattr(site, role)) or not hand:
                continue
            measure, leeway = residents.place.measure[row], _AT_THE_CORNER
            spans = (road.span_at(hand, measure + step) for step in (0, -leeway, leeway))
            wanted = [span.segment.on(span.side(hand), role) for span in spans]
            if wanted[0] and not any(same_place(role, value, other) for other in wanted):
                if _zone_differs(report.district, site, role):
                    continue  # which has its own finding
                differing[value, wanted[0]].append(site)
        for (value, right), sites in differing.items():
            message = tr("{0}: the {1} is {2}, and that side of the road has {3}.")
            report.sites(
                "side-values", sites, message.format(listed(sites), role_title(role), value, right),
                role, value, right, fix=_side_fix(report, role, right, sites),
            )  # fmt: skip


def _zone_differs(district: District, site: Site, role: str) -> bool:
    if not len(district.zones):
        return False
    spot, reach = shapely.Point(site.x, site.y), district.standard.checks.boundary_metres
    values = district.zones.values(role, district.index(Kind.ZONES).near(spot, reach))
    return any(values) and not any(same_place(role, getattr(site, role), v) for v in values)


def _side_fix(report: Report, role: str, value: str, sites: list[Site]) -> Fix | None:
    """The road may be the one at fault, and where there are zones it is they that decide."""
    zones = report.district.zones
    if len(zones) and role in zones.roles:
        return None
    return setting(
        tr("Take the road's {0}, {1}").format(role_title(role), value), sites, **{role: value}
    )
