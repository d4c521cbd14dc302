"""A point that was misplaced, or a driveway that has moved: keep the number, or readdress."""

from __future__ import annotations

from typing import Any, NamedTuple

import shapely

from ..checks.finding import Finding
from ..district.buildings import building_of, is_part, on_one_spot
from ..district.district import District
from ..district.same_address import with_road_name
from ..editing.addresses.assign import addressed, former_address, side_values
from ..editing.addresses.replacement_number import without_numbers
from ..editing.plan import Comparison, Edit, Plan, district_after, identity
from ..editing.rule_changes import point_fields
from ..editing.segments.range_values import changes, listed
from ..editing.segments.segment_sites import holds
from ..language import tr
from ..model.civic_numbers import end_labels
from ..model.features import PLACE_ROLES, RETIRED, Kind, Site
from ..numbering.proposals import existing_proposal, nearby_roads, propose_one
from ..numbering.results import Proposal
from .new_findings import findings_added_by


class MoveOption(NamedTuple):
    """One way to settle a move. With a `problem`, it cannot be chosen."""

    address: str = ""
    plan: Plan = Plan("")
    broken: tuple[Finding, ...] = ()
    notes: tuple[str, ...] = ()  # what else it costs, though no check would report it
    problem: str = ""


def move_options(
    district: District, site: Site, xy: tuple[float, float], is_access: bool
) -> list[MoveOption]:
    """Returns the options: keep the number, or readdress on its own, the likeliest or nearest road.

    `xy` is the building, or the mouth of its driveway. It runs the checks, so run it in a task.
    """
    moved, building = _moved(district, site, xy, is_access), building_of(district, site)
    keep = moved_keeping_address(district, site, xy, is_access)
    after = district_after(district, keep)
    now = existing_proposal(after, after.sites[site.fid])
    was = existing_proposal(district, site)
    notes = [*_range_notes(site, was, now), *_order_notes(district, site, was, now)]
    if not is_access and site.access_lon is not None:
        notes.append(tr("It is still measured at its entrance, which has not moved."))
    kept = MoveOption(
        site.address, keep, tuple(findings_added_by(district, keep, after)), tuple(notes)
    )
    if not site.civic_number or district.standard.names_only:
        return [kept, MoveOption(problem=tr("It has no number to change."))]
    moves_all = is_access or all(on_one_spot(site, unit) for unit in building)
    if is_part(district, site) and not moves_all:
        return [
            kept,
            MoveOption(problem=tr("A unit has its building's number. Move the building.")),
        ]
    copy = without_numbers(district, building).copy()
    copy.update(Kind.SITES, [], [unit.fid for unit in building])
    blank: dict[str, Any] = dict.fromkeys(("number_text", "name", "side", *PLACE_ROLES), "")
    unaddressed = moved._replace(number=None, **blank)
    point = shapely.Point(xy)
    near = sorted(nearby_roads(copy, unaddressed), key=lambda r: r.line.shape.distance(point))
    same_road = [road for road in near if now.road and road.key == now.road.key]
    proposals = [propose_one(copy, unaddressed, road) for road in (*same_road[:1], None, *near[:1])]
    ways = [
        _readdressing(district, building, moved, addressed(copy, unaddressed, proposal))
        if proposal.number
        else MoveOption(problem=proposal.problem)
        for proposal in {proposal.road: proposal for proposal in proposals}.values()
    ]
    return [kept, *ways]


def moved_keeping_address(
    district: District, site: Site, xy: tuple[float, float], is_access: bool
) -> Plan:
    """Plans to move a building to `xy` or, with `is_access`, the mouth of its driveway."""
    moved = _moved(district, site, xy, is_access)
    return _plan(district, building_of(district, site), moved, moved_values(district, site, moved))


def _moved(district: District, site: Site, xy: tuple[float, float], is_access: bool) -> Site:
    if is_access:
        return site._replace(**point_fields(district, "access", xy))
    return site._replace(x=xy[0], y=xy[1])


def _range_notes(site: Site, was: Proposal, now: Proposal) -> list[str]:
    """Returns a note if the site leaves its range, which the checks allow near a junction."""
    if not (site.number and was.span and now.span and now.span.segment.range_on(now.drawn_side)):
        return []
    before = holds(was.span.segment, was.drawn_side, site.number)
    after = holds(now.span.segment, now.drawn_side, site.number)
    text = tr("{number} is not in the range of the side that it would stand on, {low}–{high}.")
    ends = sorted(now.span.segment.range_on(now.drawn_side) or (0, 0))
    low, high = end_labels(now.span.segment, now.drawn_side, *ends)
    return (
        [text.format(number=site.civic_number, low=low, high=high)] if before and not after else []
    )


def _order_notes(district: District, site: Site, was: Proposal, now: Proposal) -> list[str]:
    """Returns a note if the site gets out of order, which the checks allow for a few metres."""
    if not (site.number and was.road and was.reach and now.reach and now.road):
        return []
    if now.road.key != was.road.key or now.reach.hand != was.reach.hand:
        return []
    road_sites = district.road_sites(was.road)
    measures, hands = road_sites.place.measure, road_sites.place.hand
    low, high = sorted((was.measure, now.measure))
    way = was.reach.direction * (1 if now.measure > was.measure else -1)
    passed = [
        other.civic_number
        for other, measure, hand in zip(road_sites.sites, measures, hands)
        if low < measure < high and hand == was.reach.hand and other.status != RETIRED
        if other.number and (other.number - site.number) * way > 0
    ]
    text = tr("It would be out of order with {numbers}.")
    return [text.format(numbers=listed(passed))] if passed else []


def _readdressing(district: District, building: list[Site], moved: Site, new: Site) -> MoveOption:
    site = building[0]
    if (new.civic_number, new.name) == (site.civic_number, site.name):
        text = tr("{address} is the number for this place too.")
        return MoveOption(problem=text.format(address=site.address))
    values = changes(site, {r: v for r, v in new._asdict().items() if r not in ("x", "y")})
    values = {role: value for role, value in values.items() if value or role not in PLACE_ROLES}
    plan = _plan(district, building, moved, values)
    cost = tr(
        "{address} goes out of use, and is not given again. "
        "The owner must change the sign and tell everyone who writes to them."
    )
    notes = [cost.format(address=site.address)]
    if len(building) > 1:
        text = tr("Addresses that change, with its units: {count}.")
        notes.append(text.format(count=len(building)))
    return MoveOption(new.address, plan, tuple(findings_added_by(district, plan)), tuple(notes))


def moved_values(district: District, old: Site, moved: Site) -> dict[str, Any]:
    """Returns the values that change with a site's position, while it keeps its address."""
    values = {role: getattr(moved, role) for role in ("access_lon", "access_lat")}
    copy = district.copy()
    copy.update(Kind.SITES, [moved])
    was, now = existing_proposal(district, old), existing_proposal(copy, moved)
    values |= link_values(copy, old, now)
    before = side_values(district, old, was, may_differ=False)
    for role, (value, _) in side_values(copy, moved, now, may_differ=False).items():
        if getattr(old, role) and value != before.get(role, ("",))[0]:
            values[role] = value
    return changes(old, values)


def link_values(district: District, site: Site, where: Proposal) -> dict[str, str]:
    """Returns the site's new segment and side at `where`, for those roles that it has."""
    if not (where.span and where.reach):
        return {}
    values = {"side": where.drawn_side, "rising_side": where.reach.side}
    if "uid" in district.segments.roles:
        values["segment"] = where.span.segment.uid
    return changes(site, {role: value for role, value in values.items() if getattr(site, role)})


def _plan(district: District, building: list[Site], moved: Site, values: dict[str, Any]) -> Plan:
    """Returns the plan. Units on the same spot move too; a new number or driveway goes to all."""
    site = building[0]
    new = site._replace(**values)
    is_readdressed = new.address != site.address
    is_moved = (moved.x, moved.y) != (site.x, site.y)
    edits, formers, rows = [], [], []
    for unit in building:
        point = shapely.Point(moved.x, moved.y) if unit is site else None
        if unit is not site and on_one_spot(unit, site):
            point = shapely.Point(moved.x + unit.x - site.x, moved.y + unit.y - site.y)
        if point is None and is_moved and not is_readdressed:
            continue
        unit_values = {r: v for r, v in values.items() if unit is site or r != "addressable"}
        if is_readdressed:
            uid, id_values = identity(district, unit)
            unit_values |= id_values
            formers.append(former_address(with_road_name(district, unit), uid, tr("Moved")))
        edits.append(Edit(Kind.SITES, unit.fid, unit_values, point if is_moved else None))
        rows.append(Comparison(unit.address, unit._replace(**unit_values).address, shape=point))
    title = tr("Readdress {old} as {new}") if is_readdressed else tr("Move {old}")
    title = title.format(old=site.address or tr("a site"), new=new.address)
    return Plan(title, tuple(edits), tuple(formers), comparisons=tuple(rows))
