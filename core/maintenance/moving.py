"""A point that was misplaced, or a driveway that has moved: keep the number, or readdress."""

from __future__ import annotations

from typing import Any, NamedTuple

import shapely

from ..checks.finding import Finding
from ..district import District
from ..editing.assign import addressed, former_address, side_values
from ..editing.plan import Comparison, Edit, Plan, identity
from ..editing.range_values import changes
from ..editing.ruling import point_fields
from ..language import tr
from ..model import Kind, Site
from ..numbering.proposals import Proposal, propose_one, standing
from .consequences import broken_by
from .journal import household, is_with


class Way(NamedTuple):
    """One way to settle a move. With a `problem`, it is not open."""

    address: str = ""
    plan: Plan = Plan("")
    broken: tuple[Finding, ...] = ()
    problem: str = ""


def ways_to_move(district: District, site: Site, xy: Any, is_access: bool) -> tuple[Way, Way]:
    """Keeping the number, and readdressing. `xy` is the building, or the mouth of its driveway.

    It runs the checks, so it belongs in a task.
    """
    if is_access:
        moved = site._replace(**point_fields(district, "access", xy))
    else:
        moved = site._replace(x=xy[0], y=xy[1])
    family = household(district, site)
    keep = _plan(district, family, moved, moved_values(district, site, moved))
    kept = Way(site.address, keep, tuple(broken_by(district, keep)))
    if not site.civic_number or district.standard.names_only:
        return kept, Way(problem=tr("It has no number to change."))
    if site.unit and not (is_access or all(is_with(site, each) for each in family)):
        return kept, Way(problem=tr("A unit has its building's number. Move the building."))
    twin = district.copy()
    twin.update(Kind.SITES, [], [each.fid for each in family])
    blank: dict[str, Any] = {
        "number": None,
        "number_text": "",
        "name": "",
        "side": "",
        "community": "",
    }
    stranger = moved._replace(**blank, esn="", postcode="")
    proposal = propose_one(twin, stranger)
    if not proposal.number:
        return kept, Way(problem=proposal.problem)
    new = addressed(twin, stranger, proposal)
    if (new.civic_number, new.name) == (site.civic_number, site.name):
        return kept, Way(
            problem=tr("{address} is the number for this place too.").format(address=site.address)
        )
    values = changes(site, {r: v for r, v in new._asdict().items() if r not in ("x", "y")})
    values = {r: v for r, v in values.items() if v or r not in ("community", "esn", "postcode")}
    plan = _plan(district, family, moved, values)
    return kept, Way(new.address, plan, tuple(broken_by(district, plan)))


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


def _plan(district: District, family: list[Site], moved: Site, values: dict[str, Any]) -> Plan:
    """The units on the building's spot go with it. A new number or driveway is everyone's."""
    site = family[0]
    is_readdressed = (new := site._replace(**values)).address != site.address
    is_moved = (moved.x, moved.y) != (site.x, site.y)
    edits, formers, rows = [], [], []
    for each in family:
        point = shapely.Point(moved.x, moved.y) if each is site or is_with(each, site) else None
        if point is None and is_moved and not is_readdressed:
            continue
        own = dict(values)
        if is_readdressed:
            uid, giving = identity(district, each)
            own |= giving
            formers.append(former_address(each, uid, tr("Moved")))
        edits.append(Edit(Kind.SITES, each.fid, own, point if is_moved else None))
        rows.append(Comparison(each.address, each._replace(**own).address, shape=point))
    title = tr("Readdress {old} as {new}") if is_readdressed else tr("Move {old}")
    return Plan(
        title.format(old=site.address or tr("a site"), new=new.address),
        tuple(edits),
        tuple(formers),
        comparisons=tuple(rows),
    )
