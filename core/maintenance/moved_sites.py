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
from ..editing.plan import Comparison, Edit, Plan, identity, try_on
from ..editing.rule_changes import point_fields
from ..editing.segments.range_values import changes, listed
from ..editing.segments.segment_sites import holds
from ..language import tr
from ..model.features import PLACE_ROLES, RETIRED, Kind, Site
from ..numbering.proposals import nearby_roads, propose_one, standing
from ..numbering.results import Proposal
from .new_findings import broken_by


class Way(NamedTuple):
    """One way to settle a move. With a `problem`, it is not open."""

    address: str = ""
    plan: Plan = Plan("")
    broken: tuple[Finding, ...] = ()
    notes: tuple[str, ...] = ()  # what else it costs, though no check would report it
    problem: str = ""


def ways_to_move(district: District, site: Site, xy: Any, is_access: bool) -> list[Way]:
    """Keeping the number, and then readdressing: on its own road, the likeliest and the nearest.

    `xy` is the building, or the mouth of its driveway. It runs the checks, so it belongs in a task.
    """
    if is_access:
        moved = site._replace(**point_fields(district, "access", xy))
    else:
        moved = site._replace(x=xy[0], y=xy[1])
    building = building_of(district, site)
    keep = _plan(district, building, moved, moved_values(district, site, moved))
    after = try_on(district, keep)
    now = standing(after, after.sites[site.fid])
    was = standing(district, site)
    notes = [*_strayed(site, was, now), *_passed(district, site, was, now)]
    if not is_access and site.access_lon is not None:
        notes.append(tr("It is still measured at its access point, which has not moved."))
    kept = Way(site.address, keep, tuple(broken_by(district, keep, after)), tuple(notes))
    if not site.civic_number or district.standard.names_only:
        return [kept, Way(problem=tr("It has no number to change."))]
    if is_part(district, site) and not (
        is_access or all(on_one_spot(site, each) for each in building)
    ):
        return [kept, Way(problem=tr("A unit has its building's number. Move the building."))]
    twin = without_numbers(district, building).copy()
    twin.update(Kind.SITES, [], [each.fid for each in building])
    blank: dict[str, Any] = dict.fromkeys(("number_text", "name", "side", *PLACE_ROLES), "")
    stranger = moved._replace(number=None, **blank)
    near = sorted(
        nearby_roads(twin, stranger), key=lambda r: r.line.shape.distance(shapely.Point(xy))
    )
    own = [road for road in near if now.road and road.key == now.road.key]
    proposals = [propose_one(twin, stranger, road) for road in (*own[:1], None, *near[:1])]
    ways = [
        _readdressing(district, building, moved, addressed(twin, stranger, proposal))
        if proposal.number
        else Way(problem=proposal.problem)
        for proposal in {proposal.road: proposal for proposal in proposals}.values()
    ]
    return [kept, *ways]


def _strayed(site: Site, was: Proposal, now: Proposal) -> list[str]:
    """The checks forgive a house near a junction, but whoever moves it should know."""
    if not (site.number and was.span and now.span and now.span.segment.range_on(now.drawn_side)):
        return []
    before = holds(was.span.segment, was.drawn_side, site.number)
    after = holds(now.span.segment, now.drawn_side, site.number)
    text = tr("{number} is not in the range of the side that it would stand on, {low}–{high}.")
    low, high = sorted(now.span.segment.range_on(now.drawn_side) or (0, 0))
    return [text.format(number=site.number, low=low, high=high)] * (before and not after)


def _passed(district: District, site: Site, was: Proposal, now: Proposal) -> list[str]:
    """The checks forgive a few metres out of order, too."""
    if not (site.number and was.road and was.reach and now.reach and now.road):
        return []
    if now.road.key != was.road.key or now.reach.hand != was.reach.hand:
        return []
    residents, (low, high) = district.residents(was.road), sorted((was.measure, now.measure))
    way = was.reach.direction * (1 if now.measure > was.measure else -1)
    passed = [
        other.civic_number
        for other, measure, hand in zip(
            residents.sites, residents.place.measure, residents.place.hand
        )
        if low < measure < high and hand == was.reach.hand and other.status != RETIRED
        if other.number and (other.number - site.number) * way > 0
    ]
    text = tr("It would be out of order with {numbers}.")
    return [text.format(numbers=listed(passed))] if passed else []


def _readdressing(district: District, building: list[Site], moved: Site, new: Site) -> Way:
    site = building[0]
    if (new.civic_number, new.name) == (site.civic_number, site.name):
        text = tr("{address} is the number for this place too.")
        return Way(problem=text.format(address=site.address))
    values = changes(site, {r: v for r, v in new._asdict().items() if r not in ("x", "y")})
    plan = _plan(
        district, building, moved, {r: v for r, v in values.items() if v or r not in PLACE_ROLES}
    )
    cost = tr(
        "{address} goes out of use, and is not given again. "
        "The owner must change the sign and tell everyone who writes to them."
    )
    notes = [cost.format(address=site.address)]
    if len(building) > 1:
        notes.append(
            tr("Addresses that change, with its units: {count}.").format(count=len(building))
        )
    return Way(new.address, plan, tuple(broken_by(district, plan)), tuple(notes))


def moved_values(district: District, old: Site, moved: Site) -> dict[str, Any]:
    """What follows from a site's new place, while it keeps its address."""
    values = {role: getattr(moved, role) for role in ("access_lon", "access_lat")}
    twin = district.copy()
    twin.update(Kind.SITES, [moved])
    was, now = standing(district, old), standing(twin, moved)
    values |= link_values(twin, old, now)
    before = side_values(district, old, was)
    for role, (value, _) in side_values(twin, moved, now).items():
        if getattr(old, role) and value != before.get(role, ("",))[0]:
            values[role] = value
    return changes(old, values)


def link_values(district: District, site: Site, where: Proposal) -> dict[str, str]:
    """The site's segment and side, where it has them, for where it now stands."""
    if not (where.span and where.reach):
        return {}
    values = {"side": where.drawn_side, "rising_side": where.reach.side}
    if "uid" in district.segments.roles:
        values["segment"] = where.span.segment.uid
    return changes(site, {role: value for role, value in values.items() if getattr(site, role)})


def _plan(district: District, building: list[Site], moved: Site, values: dict[str, Any]) -> Plan:
    """The units on the building's spot go with it. A new number or driveway is everyone's."""
    site = building[0]
    is_readdressed = (new := site._replace(**values)).address != site.address
    is_moved = (moved.x, moved.y) != (site.x, site.y)
    edits, formers, rows = [], [], []
    for each in building:
        point = shapely.Point(moved.x, moved.y) if each is site else None
        if each is not site and on_one_spot(each, site):
            point = shapely.Point(moved.x + each.x - site.x, moved.y + each.y - site.y)
        if point is None and is_moved and not is_readdressed:
            continue
        own = {r: v for r, v in values.items() if each is site or r != "addressable"}
        if is_readdressed:
            uid, giving = identity(district, each)
            own |= giving
            formers.append(former_address(with_road_name(district, each), uid, tr("Moved")))
        edits.append(Edit(Kind.SITES, each.fid, own, point if is_moved else None))
        rows.append(Comparison(each.address, each._replace(**own).address, shape=point))
    title = tr("Readdress {old} as {new}") if is_readdressed else tr("Move {old}")
    return Plan(
        title.format(old=site.address or tr("a site"), new=new.address),
        tuple(edits),
        tuple(formers),
        comparisons=tuple(rows),
    )
