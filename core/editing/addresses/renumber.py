"""Gives a road's addresses new numbers. Each old address is kept, and the ranges follow."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...district.buildings import buildings
from ...district.district import District
from ...district.same_address import with_road_name
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import CivicNumber, number_of, number_values
from ...model.features import RETIRED, SIDES, Kind, Site, other_side, shape_of
from ...model.site_types import takes_address
from ...model.table import Table
from ...network.road import HANDS, Road
from ...numbering.proposals import propose
from ...numbering.ranges import ranges_of, sides_of
from ...numbering.reach import rounded, slot_of
from ...numbering.schemes import fresh_scheme, scheme_of
from ...numbering.taken_numbers import sites_by_number
from ...records.addresses import FormerAddress
from ...records.numbering_rules import Rule
from ..plan import Comparison, Edit, Plan, identity
from ..rule_changes import between_intersections, road_rule, store_rules, stretch_rule, with_origin
from ..segments.computed_ranges import holds_ranges, write_ranges
from ..segments.range_values import changes
from ..segments.segment_sites import unplaced, unplaced_notes
from ..ticks import in_parts
from .assign import former_address


def renumber(district: District, road: Road, *rules: Rule, since: float | None = None) -> Plan:
    """Number the road afresh by the standard and the office's rules, `rules` among them.

    With `since`, the addresses and ranges before that measure stay as they are.
    """
    title = tr("Renumber {0}").format(road.name)
    rule_plan = store_rules(title, *rules)
    view = district.with_records(rule_plan.put, rule_plan.drop)
    road = view.network.matching_road(road) or road
    scheme = fresh_scheme(view, road)
    if scheme.problem:
        raise AddressingError(scheme.problem)

    def is_affected(measure: float) -> bool:
        return since is None or (measure - since) * scheme.main.direction > 0

    affected = [units for measure, units in _buildings(view, road) if is_affected(measure)]
    points = Table.of(Site, (_addressable(district, units[0]) for units in affected))
    fids = [site.fid for units in affected for site in units]
    plans = [rule_plan]
    for units, proposal in zip(affected, propose(view, points, dict.fromkeys(fids, road), fids)):
        if not proposal.number or not proposal.reach:
            message = tr("{0} cannot be renumbered, so nothing is. {1}")
            raise AddressingError(message.format(units[0].address, proposal.problem))
        side = proposal.reach.side
        # An office that is numbered in its own way keeps its prefixes. A standard has none.
        local = proposal.civic_number(view) if view.standard.numbering.learn else None
        plain = CivicNumber("", proposal.number, "", proposal.number)
        values = {**number_values(local or plain), "rising_side": side}
        plans += [readdress(district, site, values, title) for site in units]
    if holds_ranges(district):
        only = None
        if since is not None:
            spans = (span for hand in HANDS for span in road.frontage(hand))
            only = {s.segment.fid for s in spans if is_affected((s.start + s.end) / 2)}
        plans.append(write_ranges(district, [road], ranges_of(view, [road], "scheme"), only))
    skipped = (site for site in unplaced(district, road) if site.fid not in fids)
    return _with_count(title, plans, unplaced_notes(skipped))


def move_origin(district: District, road: Road, xy: tuple[float, float]) -> Plan:
    """Begin the road at the end nearer `xy`, or a ring at `xy` itself."""
    current = scheme_of(district, road)
    if current.main.method in ("grid", "shoreline"):
        message = tr("{0} has no origin of its own. {1}")
        raise AddressingError(message.format(road.name, current.reason))
    direction = current.main.direction
    if not road.line.closed:
        direction = 1 if road.line.measure_of(xy) < road.length / 2 else -1
    rule = with_origin(district, road, direction, xy)
    title = tr("Move the origin of {0}").format(road.name)
    if current.source == "rules" or (direction == current.main.direction and not road.line.closed):
        return store_rules(title, rule)
    return replace(renumber(district, road, _keeping_pattern(district, road, rule)), title=title)


def reverse_direction(district: District, road: Road) -> Plan:
    """Number the road from its other end, at the spacing that it has."""
    main = scheme_of(district, road).main
    if main.method in ("grid", "shoreline"):
        return move_origin(district, road, (0, 0))  # which says why not
    rule = _keeping_pattern(district, road, with_origin(district, road, -main.direction))
    title = tr("Reverse the numbering of {0}").format(road.name)
    return replace(renumber(district, road, rule), title=title)


def swap_sides(district: District, road: Road) -> Plan:
    """Plans to swap odd and even: 79 and 80 change places, and so do the ranges."""
    title = tr("Swap the sides of {0}").format(road.name)
    odd_side = "right" if scheme_of(district, road).main.odd_side == "left" else "left"
    plans = [store_rules(title, replace(road_rule(district, road), odd_side=odd_side))]
    by_number = sites_by_number(district, road)
    retired = {n for n, sites in by_number.items() if all(s.status == RETIRED for s in sites)}
    sites, notes = district.road_sites(road).sites, []
    if len(district.network.named(road.key)) == 1:
        sites = sites + unplaced(district, road)
    else:
        notes += unplaced_notes(unplaced(district, road))
    for site in sites:
        if site.number and site.status != RETIRED:
            if (read := number_of(site)).is_marker:
                continue
            if read.last != read.number:
                message = tr("{0} holds several numbers. Renumber the road instead.")
                raise AddressingError(message.format(site.address))
            number = _number_opposite(site.number)
            text = site.number_text.replace(str(site.number), str(number), 1)
            if read.is_in_two_parts:
                text = read.with_number(number)._replace(suffix=read.suffix).label
            plans.append(readdress(district, site, {"number": number, "number_text": text}, title))
            if number in retired:
                notes.append(tr("{0} is a retired number.").format(number))
    if holds_ranges(district):
        stored = ((s.fid, side, s.range_on(side)) for s, side in sides_of(road))
        ranges = {(fid, side): _swapped(e) for fid, side, e in stored if e}
        plans.append(write_ranges(district, [road], ranges))
    return _with_count(title, plans, notes)


def change_interval(district: District, road: Road, measure: float, metres: float) -> Plan:
    """Plans a new interval between the intersections around `measure`. Lower numbers stay."""
    start, end = between_intersections(district, road, measure)
    rule = replace(stretch_rule(district, road, start, end), interval=metres)
    plan = renumber_stretch(district, road, rule, start, end)
    return replace(plan, title=tr("Change the interval on {0}").format(road.name))


def renumber_stretch(district: District, road: Road, rule: Rule, start: float, end: float) -> Plan:
    """Renumber from a stretch with a new `rule` onward, running on from the numbers before it."""
    middle = (start + end) / 2
    reach = scheme_of(district, road).reach_at(1, middle)
    since = start if reach.direction > 0 else end
    road_wide = road_rule(district, road)
    if fresh_scheme(district, road).main.direction != reach.direction:
        road_wide = with_origin(district, road, reach.direction)
    road_wide = _keeping_pattern(district, road, road_wide)
    if not rule.sets_start and 0 < since < road.length:
        view = district.with_records([road_wide])
        fresh = fresh_scheme(view, view.network.matching_road(road) or road).reach_at(1, middle)
        slot_now, fresh_slot = (int(rounded(one.slots_at([since]))[0]) for one in (reach, fresh))
        if abs(slot_now - fresh_slot) > 1:
            rule = replace(rule, start=2 * max(0, slot_now) + 1)
    return renumber(district, road, road_wide, rule, since=since)


def readdress(district: District, site: Site, values: dict[str, Any], reason: str) -> Plan:
    """Change a site's address, and keep the old one."""
    new = site._replace(**{"number_text": "", **values})
    if new.address == site.address:
        rest = changes(site, {r: values[r] for r in values.keys() & district.sites.roles})
        return Plan(reason, (Edit(Kind.SITES, site.fid, rest),) if rest else ())
    uid, uid_values = identity(district, site)
    return Plan(
        reason,
        (Edit(Kind.SITES, site.fid, values | uid_values),),
        (former_address(with_road_name(district, site), uid, reason),),
        comparisons=(Comparison(site.address, new.address, shape=shape_of(site)),),
    )


def _addressable(district: District, site: Site) -> Site:
    """Makes a numbered shed addressable, so that it is not left with a number of the old scheme."""
    is_due = takes_address(district.standard, site)
    return site if is_due else site._replace(site_type="", addressable="")


def _number_opposite(number: int) -> int:
    return max(1, 4 * slot_of(number) - 1 - number)


def _swapped(ends: tuple[int, int]) -> tuple[int, int]:
    """Returns a range with odd and even swapped. One that has both still holds them all."""
    if ends[0] % 2 == ends[1] % 2:
        return _number_opposite(ends[0]), _number_opposite(ends[1])
    numbers = (*ends, *map(_number_opposite, ends))
    return (min(numbers), max(numbers)) if ends[0] < ends[1] else (max(numbers), min(numbers))


def _keeping_pattern(district: District, road: Road, rule: Rule) -> Rule:
    """Returns `rule` with the road's present interval and odd side, where the rules differ."""
    present, fresh = scheme_of(district, road).main, fresh_scheme(district, road).main
    if fresh.method != "interval":
        return rule
    intervals = [reach.interval for reach in fresh_scheme(district, road).reaches[1]]
    if not 0.9 * min(intervals) < present.interval < 1.1 * max(intervals):
        rule = replace(rule, interval=round(present.interval, 2))
    is_by_hand = district.standard.numbering.odd_side in ("left", "right")
    if is_by_hand and present.odd_side != fresh.odd_side:
        rule = replace(rule, odd_side=present.odd_side)
    return rule


def _buildings(district: District, road: Road) -> list[tuple[float, list[Site]]]:
    """Returns the numbered buildings, in order, each with its measure."""
    road_sites, scheme = district.road_sites(road), scheme_of(district, road)
    sites, measures = [], {}
    place = road_sites.place
    for site, measure, hand in zip(road_sites.sites, place.measure.tolist(), place.hand):
        if not site.number or site.status == RETIRED:
            continue
        if not hand and site.side not in SIDES:  # on the centreline, its number gives its side
            side = road.span_at(1, measure).side(1)
            is_left = scheme.reach_at(1, measure).parity == site.number % 2
            site = site._replace(side=side if is_left else other_side(side))
        sites.append(site)
        measures[site.fid] = measure
    if len(district.network.named(road.key)) == 1:
        sites += [site for site in unplaced(district, road) if site.number]
    measured = [
        (measures[units[0].fid], units)
        for units in buildings(district, sites)
        if units[0].is_placed
    ]
    return sorted(measured, key=lambda building: building[0])


def _with_count(title: str, plans: list[Plan], notes: list[str]) -> Plan:
    plan = in_parts(title, plans)
    return replace(plan, notes=(change_count_note(plan), *plan.notes, *notes))


def change_count_note(plan: Plan) -> str:
    count = sum(isinstance(record, FormerAddress) for record in plan.put)
    return tr("Addresses that change: {0}. Each old address is kept on record.").format(count)
