"""Gives a site its address."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import Any

import numpy as np

from ...district.district import District
from ...district.same_address import with_road_name
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import CivicNumber, number_values
from ...model.features import PLACE_ROLES, RETIRED, Kind, Site
from ...model.site_types import takes_address
from ...numbering.results import Proposal
from ...records.addresses import FormerAddress
from ..name_values import site_name_values
from ..plan import Comparison, Edit, Plan, identity
from ..segments.range_values import changes

# What the user may say of a site as it is addressed.
_ENTERED_ROLES = "access_lon access_lat site_type building_name parcel building floor unit".split()
_NEIGHBOURHOOD = 500.0
_SOME_NEIGHBOURS = "some neighbours"  # the source of a value on which they differ
NEW = -(2**62)  # the fid of a site that is not in the layer yet


def addressed(
    district: District, site: Site, proposal: Proposal, typed: CivicNumber | None = None
) -> Site:
    """Returns the site with its whole address, using the proposed number unless one is typed."""
    return site._replace(**address_values(district, site, proposal, typed))


def assign(
    district: District,
    site: Site,
    proposal: Proposal,
    typed: CivicNumber | None = None,
    reason: str = "",
) -> Plan:
    """Plans to address `site`, which is new if its fid is NEW. An old address is kept on record."""
    if proposal.number is None and not (typed and proposal.road):
        raise AddressingError(proposal.problem)
    values = address_values(district, site, proposal, typed)
    new, old = site._replace(**values), district.sites.get(site.fid)
    values |= _entered_values(site, old)
    point = site.point
    former_addresses: tuple[FormerAddress, ...] = ()
    was = old and with_road_name(district, old)
    if was and was.address and (was.civic_number, was.name) != (new.civic_number, new.name):
        uid, uid_values = identity(district, was)
        values |= uid_values
        former_addresses = (former_address(was, uid, reason or tr("Readdressed")),)
    moved = not old or (old.x, old.y) != (site.x, site.y)
    return Plan(
        tr("Assign {0}").format(new.address),
        (Edit(Kind.SITES, old.fid if old else None, values, point if moved else None),),
        former_addresses,
        comparisons=(Comparison(old.address if old else "", new.address, shape=point),),
    )


def add_unaddressed(district: District, site: Site) -> Plan:
    """Plans to record a site that takes no address, such as a shed, a barn or a hydrant."""
    old = district.sites.get(site.fid)
    values = {**_entered_values(site, old), "addressable": "0"}
    point = None if old else site.point
    edit = Edit(Kind.SITES, old.fid if old else None, values, point)
    return Plan(tr("Add a site with no address"), (edit,))


def former_address(site: Site, uid: str, reason: str) -> FormerAddress:
    return FormerAddress(
        site=uid,
        number=site.number,
        civic_number=site.civic_number,
        road=site.name,
        unit=site.unit,
        community=site.community,
        until=date.today().isoformat(),
        reason=reason,
    )


def side_values(
    district: District, site: Site, proposal: Proposal, may_differ: bool = True
) -> dict[str, tuple[str, str]]:
    """Returns community, ESN and postcode, each with its source: segment, zone or neighbours.

    Without `may_differ`, the neighbours count only where the nearest three agree.
    """
    place_values: dict[str, tuple[str, str]] = {}
    if not proposal.road:
        return place_values
    point = site.point
    zones = district.index(Kind.ZONES).near(point, 0) if len(district.zones) else []
    road_sites, span = district.road_sites(proposal.road), proposal.span
    nearest = np.hypot(*(road_sites.xy - (site.x, site.y)).T).argsort()[:8].tolist()

    def usable(sites: Iterable[Site]) -> list[Site]:
        return [other for other in sites if other.fid != site.fid and other.status != RETIRED]

    neighbours = on_road = usable(road_sites.sites[row] for row in nearest)
    around: list[Site] = []
    if len(district.sites) and not (on_road and site.distance_to(on_road[0]) <= _NEIGHBOURHOOD):
        near = district.index(Kind.SITES).near(point, _NEIGHBOURHOOD)[:8]
        around = usable(district.sites.many(near))
        neighbours = on_road or around  # the first on its road goes by other roads'
    number = site.number or proposal.number or 0
    witnesses = [*around[:3], *_before_and_after(number, on_road)]
    for role in PLACE_ROLES:
        sources = {
            "segment": [span.segment.on(proposal.drawn_side, role)] if span else [],
            "zone": district.zones.values(role, zones),
            "neighbours": [getattr(s, role) for s in neighbours if getattr(s, role)][:3],
        }
        if role == "community" and district.standard.sites.across_community_lines:
            sources = {"zone": sources["zone"], **sources}
        for source, values in sources.items():
            if len(agreed := set(values) - {""}) == 1:
                value = agreed.pop()
                is_disputed = any(getattr(other, role) not in ("", value) for other in witnesses)
                is_doubtful = source == "neighbours" and is_disputed
                place_values[role] = value, _SOME_NEIGHBOURS if is_doubtful else source
                break
        else:
            if may_differ and (value := _among_differing(role, site, number, on_road)):
                place_values[role] = value, _SOME_NEIGHBOURS
    return place_values


def doubtful_places(district: District, site: Site, proposal: Proposal) -> str:
    """Returns a caution if the site gets a value on which its neighbours differ, or else ""."""
    titles = {
        "community": tr("The community {0} is in doubt, since the addresses near it differ."),
        "esn": tr("The ESN {0} is in doubt, since the addresses near it differ."),
        "postcode": tr("The postcode {0} is in doubt, since the addresses near it differ."),
    }
    wanted = [role for role in titles if role in district.sites.roles and not getattr(site, role)]
    found = side_values(district, site, proposal) if wanted else {}
    return " ".join(
        titles[role].format(value)
        for role, (value, source) in found.items()
        if role in wanted and source == _SOME_NEIGHBOURS
    )


def _among_differing(role: str, site: Site, number: int, neighbours: list[Site]) -> str:
    """Returns the value where the road's nearest addresses differ, or "" if that is not safe.

    A community or an ESN routes emergency calls, so the addresses on either side must both have
    it. A postcode goes by a vote, in which nearer addresses and those on its own side count more.
    """
    known = [(other, getattr(other, role)) for other in neighbours if getattr(other, role)]
    if role == "postcode":
        votes: dict[str, float] = defaultdict(float)
        for other, value in known:
            is_same_side = ((other.number or 0) - number) % 2 == 0
            votes[value] += (3 if is_same_side else 1) / (site.distance_to(other) + 10) ** 2
        return max(votes, key=votes.__getitem__, default="")
    ends = _before_and_after(number, [other for other, _ in known])
    is_agreed = len(ends) == 2 and all(getattr(other, role) == known[0][1] for other in ends)
    return known[0][1] if is_agreed else ""


def _before_and_after(number: int, neighbours: list[Site]) -> list[Site]:
    """Returns the first of these with a lower number, and the first with a higher, if any."""
    lower = [other for other in neighbours if 0 < (other.number or 0) < number]
    higher = [other for other in neighbours if (other.number or 0) > number]
    return [*lower[:1], *higher[:1]]


def _entered_values(site: Site, old: Site | None) -> dict[str, Any]:
    return changes(old or Site(NEW), {role: getattr(site, role) for role in _ENTERED_ROLES})


def address_values(
    district: District, site: Site, proposal: Proposal, typed: CivicNumber | None
) -> dict[str, Any]:
    values = number_values(typed or proposal.civic_number(district))
    values["confidence"] = None if typed else proposal.confidence
    if site.number is None or takes_address(district.standard, site):  # a numbered shed stays one
        values["addressable"] = "1"
    if proposal.road:
        values |= site_name_values(district, proposal.road)
    if proposal.span and proposal.reach:
        values |= {"side": proposal.drawn_side, "rising_side": proposal.reach.side}
        if "uid" in district.segments.roles:
            values["segment"] = proposal.span.segment.uid
    for role, (value, source) in side_values(district, site, proposal).items():
        if source == "segment" or not getattr(site, role):
            values[role] = value
    return values
