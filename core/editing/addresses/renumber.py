"""Gives a road's addresses new numbers. Each old address is kept, and the ranges follow."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...district.buildings import buildings
from ...district.district import District
from ...district.same_address import with_road_name
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import read_number
from ...model.features import LEFT, RETIRED, SIDES, Kind, Site, other_side, shape_of
from ...model.site_types import takes_address
from ...model.table import Table
from ...network.road import Road
from ...numbering.proposals import propose
from ...numbering.ranges import ranges_of, sides_of
from ...numbering.reach import rounded, slot_of
from ...numbering.schemes import fresh_scheme, scheme_of
from ...numbering.taken_numbers import holders
from ...records.addresses import FormerAddress
from ...records.numbering_rules import Rule
from ..plan import Comparison, Edit, Plan, combined, identity
from ..rule_changes import between_intersections, keep_rules, road_rule, stretch_rule, with_origin
from ..segments.computed_ranges import holds_ranges, write_ranges
from ..segments.segment_sites import unplaced, unplaced_notes
from .assign import former_address


def renumber(district: District, road: Road, *rules: Rule, since: float | None = None) -> Plan:
    """Number the road afresh by the standard and the office's rules, `rules` among them.

    With `since`, the addresses and ranges before that measure stay as they are.
    """
    title = tr("Renumber {0}").format(road.name)
    ruling = keep_rules(title, *rules)
    view = district.supposing(ruling.put, ruling.drop)
    road = view.network.counterpart(road) or road
    scheme = fresh_scheme(view, road)
    if scheme.problem:
        raise AddressingError(scheme.problem)

    def is_affected(measure: float) -> bool:
        return since is None or (measure - since) * scheme.main.direction > 0

    affected = [units for measure, units in _buildings(view, road) if is_affected(measure)]
    points = Table.of(Site, (_due_a_number(district, units[0]) for units in affected))
    fids = [site.fid for units in affected for site in units]
    plans = [ruling]
    for units, proposal in zip(affected, propose(view, points, dict.fromkeys(fids, road), fids)):
        if not proposal.number or not proposal.reach:
            raise AddressingError(
                tr("{0} cannot be renumbered, so nothing is. {1}").format(
                    units[0].address, proposal.problem
                )
            )
        values = {
            "number": proposal.number,
            "prefix": "",
            "suffix": "",
            "rising_side": proposal.reach.side,
        }
        plans += [readdress(district, site, values, title) for site in units]
    if holds_ranges(district):
        spans = (span for hand in (1, -1) for span in road.frontage(hand))
        only = (
            None
            if since is None
            else {s.segment.fid for s in spans if is_affected((s.start + s.end) / 2)}
        )
        plans.append(write_ranges(district, [road], ranges_of(view, [road], "scheme"), only))
    left = (site for site in unplaced(district, road) if site.fid not in fids)
    return _summed(title, plans, unplaced_notes(left))


def move_origin(district: District, road: Road, xy: tuple[float, float]) -> Plan:
    """Begin the road at the end nearer `xy`, or a ring at `xy` itself."""
    current = scheme_of(district, road)
    if current.main.method in ("grid", "shoreline"):
        raise AddressingError(
            tr("{0} has no origin of its own. {1}").format(road.name, current.reason)
        )
    direction = current.main.direction
    if not road.line.closed:
        direction = 1 if road.line.measure_of(xy) < road.length / 2 else -1
    rule = with_origin(district, road, direction, xy)
    title = tr("Move the origin of {0}").format(road.name)
    if current.source == "rules" or (direction == current.main.direction and not road.line.closed):
        return keep_rules(title, rule)
    return replace(renumber(district, road, _as_it_runs(district, road, rule)), title=title)


def reverse_direction(district: District, road: Road) -> Plan:
    """Number the road from its other end, at the spacing that it has."""
    main = scheme_of(district, road).main
    if main.method in ("grid", "shoreline"):
        return move_origin(district, road, (0, 0))  # which says why not
    rule = _as_it_runs(district, road, with_origin(district, road, -main.direction))
    return replace(
        renumber(district, road, rule), title=tr("Reverse the numbering of {0}").format(road.name)
    )


def swap_sides(district: District, road: Road) -> Plan:
    """Odd becomes even and even odd: 79 and 80 change places, and so do the ranges."""
    title = tr("Swap the sides of {0}").format(road.name)
    main = scheme_of(district, road).main
    odd_side = "right" if (main.side == LEFT) == bool(main.parity) else "left"
    plans = [keep_rules(title, replace(road_rule(district, road), odd_side=odd_side))]
    retired = {
        n for n, sites in holders(district, road).items() if all(s.status == RETIRED for s in sites)
    }
    sites, notes = district.residents(road).sites, []
    if len(district.network.named(road.key)) == 1:
        sites = sites + unplaced(district, road)
    else:
        notes += unplaced_notes(unplaced(district, road))
    for site in sites:
        if site.number and site.status != RETIRED:
            read = read_number(site.civic_number)
            if read and read.last != read.number:
                raise AddressingError(
                    tr("{0} holds several numbers. Renumber the road instead.").format(site.address)
                )
            number = _partner(site.number)
            text = site.number_text.replace(str(site.number), str(number), 1)
            plans.append(readdress(district, site, {"number": number, "number_text": text}, title))
            if number in retired:
                notes.append(tr("{0} is a retired number.").format(number))
    if holds_ranges(district):
        stored = ((s.fid, side, s.range_on(side)) for s, side in sides_of(road))
        ranges = {(fid, side): _swapped(e) for fid, side, e in stored if e}
        plans.append(write_ranges(district, [road], ranges))
    return _summed(title, plans, notes)


def change_interval(district: District, road: Road, measure: float, metres: float) -> Plan:
    """A new interval between the intersections around `measure`. Lower numbers stay."""
    start, end = between_intersections(district, road, measure)
    plan = renumber_stretch(
        district,
        road,
        replace(stretch_rule(district, road, start, end), interval=metres),
        start,
        end,
    )
    return replace(plan, title=tr("Change the interval on {0}").format(road.name))


def renumber_stretch(district: District, road: Road, rule: Rule, start: float, end: float) -> Plan:
    """Renumber from a stretch with a new `rule` onward, running on from the numbers before it."""
    reach = scheme_of(district, road).reach_at(1, (start + end) / 2)
    since = start if reach.direction > 0 else end
    whole = road_rule(district, road)
    if fresh_scheme(district, road).main.direction != reach.direction:
        whole = with_origin(district, road, reach.direction)
    whole = _as_it_runs(district, road, whole)
    if not rule.sets_start and 0 < since < road.length:
        view = district.supposing([whole])
        fresh = fresh_scheme(view, view.network.counterpart(road) or road).reach_at(
            1, (start + end) / 2
        )
        have, would = (int(rounded(each.slots_at([since]))[0]) for each in (reach, fresh))
        if abs(have - would) > 1:
            rule = replace(rule, start=2 * max(0, have) + 1)
    return renumber(district, road, whole, rule, since=since)


def readdress(district: District, site: Site, values: dict[str, Any], reason: str) -> Plan:
    """Change a site's address, and keep the old one."""
    new = site._replace(**{"number_text": "", **values})
    if new.address == site.address:
        rest = {
            r: values[r]
            for r in values.keys() & district.sites.roles
            if getattr(site, r) != values[r]
        }
        return Plan(reason, (Edit(Kind.SITES, site.fid, rest),) if rest else ())
    uid, giving = identity(district, site)
    return Plan(
        reason,
        (Edit(Kind.SITES, site.fid, values | giving),),
        (former_address(with_road_name(district, site), uid, reason),),
        comparisons=(Comparison(site.address, new.address, shape=shape_of(site)),),
    )


def _due_a_number(district: District, site: Site) -> Site:
    """A shed that the office has numbered must not be left with a number from the old scheme."""
    is_due = takes_address(district.standard, site)
    return site if is_due else site._replace(site_type="", addressable="")


def _partner(number: int) -> int:
    return max(1, 4 * slot_of(number) - 1 - number)


def _swapped(ends: tuple[int, int]) -> tuple[int, int]:
    """A side that has both odd and even numbers must still hold them all."""
    if ends[0] % 2 == ends[1] % 2:
        return _partner(ends[0]), _partner(ends[1])
    numbers = (*ends, *map(_partner, ends))
    return (min(numbers), max(numbers)) if ends[0] < ends[1] else (max(numbers), min(numbers))


def _as_it_runs(district: District, road: Road, rule: Rule) -> Rule:
    """`rule`, holding the road to its own spacing and odd side where the rules would differ."""
    have, would = scheme_of(district, road).main, fresh_scheme(district, road).main
    if would.method != "interval":
        return rule
    intervals = [reach.interval for reach in fresh_scheme(district, road).reaches[1]]
    if not 0.9 * min(intervals) < have.interval < 1.1 * max(intervals):
        rule = replace(rule, interval=round(have.interval, 2))
    odd_left, would_be = ((reach.side == LEFT) == bool(reach.parity) for reach in (have, would))
    if odd_left != would_be and district.standard.numbering.odd_side in ("left", "right"):
        rule = replace(rule, odd_side="left" if odd_left else "right")
    return rule


def _buildings(district: District, road: Road) -> list[tuple[float, list[Site]]]:
    """The numbered buildings, in order, each with its measure."""
    residents, scheme = district.residents(road), scheme_of(district, road)
    sites, measures = [], {}
    for site, measure, hand in zip(
        residents.sites, residents.place.measure.tolist(), residents.place.hand
    ):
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
    found = [(measures[own[0].fid], own) for own in buildings(district, sites) if own[0].is_placed]
    return sorted(found, key=lambda building: building[0])


def _summed(title: str, plans: list[Plan], notes: list[str]) -> Plan:
    plan = combined(title, plans)
    return replace(plan, notes=(changing_note(plan), *plan.notes, *notes))


def changing_note(plan: Plan) -> str:
    count = sum(isinstance(record, FormerAddress) for record in plan.put)
    return tr("Addresses that change: {0}. Each old address is kept on record.").format(count)
