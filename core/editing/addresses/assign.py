"""Gives a site its address."""

from __future__ import annotations

from datetime import date
from typing import Any

import numpy as np
import shapely

from ...district.district import District
from ...district.same_address import with_road_name
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import CivicNumber
from ...model.features import PLACE_ROLES, RETIRED, Kind, Site
from ...model.site_types import takes_address
from ...numbering.results import Proposal
from ...records.addresses import FormerAddress
from ..name_values import site_name_values
from ..plan import Comparison, Edit, Plan, identity

# What the user may say of a site as it is addressed.
_OWN_ROLES = (
    "access_lon",
    "access_lat",
    "site_type",
    "building_name",
    "parcel",
    "building",
    "floor",
    "unit",
)
_NEIGHBOURHOOD = 500.0
NEW = -(2**62)  # the fid of a site that is not in the layer yet


def addressed(
    district: District, site: Site, proposal: Proposal, typed: CivicNumber | None = None
) -> Site:
    """The site with the proposed number, or the one typed in its place, and all that goes with it."""
    return site._replace(**_address_values(district, site, proposal, typed))


def assign(
    district: District,
    site: Site,
    proposal: Proposal,
    typed: CivicNumber | None = None,
    reason: str = "",
) -> Plan:
    """Write the address on `site`, which is new if its fid is NEW. An old address is kept."""
    if proposal.number is None and not (typed and proposal.road):
        raise AddressingError(proposal.problem)
    values = _address_values(district, site, proposal, typed)
    new, old = site._replace(**values), district.sites.get(site.fid)
    values |= _own_values(site, old)
    point = shapely.Point(site.x, site.y)
    formers: tuple[FormerAddress, ...] = ()
    was = old and with_road_name(district, old)
    if was and was.address and (was.civic_number, was.name) != (new.civic_number, new.name):
        uid, giving = identity(district, was)
        values |= giving
        formers = (former_address(was, uid, reason or tr("Readdressed")),)
    moved = not old or (old.x, old.y) != (site.x, site.y)
    return Plan(
        tr("Assign {0}").format(new.address),
        (Edit(Kind.SITES, old.fid if old else None, values, point if moved else None),),
        formers,
        comparisons=(Comparison(old.address if old else "", new.address, shape=point),),
    )


def add_unaddressed(district: District, site: Site) -> Plan:
    """Record a shed, a barn or a hydrant: a site that takes no address."""
    old = district.sites.get(site.fid)
    values = {**_own_values(site, old), "addressable": "0"}
    edit = Edit(
        Kind.SITES, old.fid if old else None, values, None if old else shapely.Point(site.x, site.y)
    )
    return Plan(tr("Add a site with no address"), (edit,))


def former_address(site: Site, uid: str, reason: str) -> FormerAddress:
    return FormerAddress(
        site=uid, number=site.number, civic_number=site.civic_number, road=site.name, unit=site.unit,
        community=site.community, until=date.today().isoformat(), reason=reason,
    )  # fmt: skip


def side_values(district: District, site: Site, proposal: Proposal) -> dict[str, tuple[str, str]]:
    """Community, ESN and postcode, each with its source: "segment", "zone" or "neighbours"."""
    found: dict[str, tuple[str, str]] = {}
    if not proposal.road:
        return found
    zones = (
        district.index(Kind.ZONES).near(shapely.Point(site.x, site.y), 0)
        if len(district.zones)
        else []
    )
    residents = district.residents(proposal.road)
    nearest = np.hypot(*(residents.xy - (site.x, site.y)).T).argsort()[:8].tolist()
    neighbours = [
        s for row in nearest if (s := residents.sites[row]).fid != site.fid and s.status != RETIRED
    ]
    if not neighbours and len(district.sites):  # the first on its road goes by other roads'
        near = district.index(Kind.SITES).near(shapely.Point(site.x, site.y), _NEIGHBOURHOOD)[:8]
        neighbours = [
            s for s in district.sites.many(near) if s.fid != site.fid and s.status != RETIRED
        ]
    for role in PLACE_ROLES:
        around = [value for neighbour in neighbours if (value := getattr(neighbour, role))][:3]
        sources = {
            "segment": [proposal.span.segment.on(proposal.drawn_side, role)]
            if proposal.span
            else [],
            "zone": district.zones.values(role, zones),
            "neighbours": around,
        }
        for source, values in sources.items():
            if len(agreed := set(values) - {""}) == 1:
                found[role] = agreed.pop(), source
                break
    return found


def _own_values(site: Site, old: Site | None) -> dict[str, Any]:
    was = old or Site(NEW)
    return {
        role: getattr(site, role)
        for role in _OWN_ROLES
        if getattr(site, role) != getattr(was, role)
    }


def _address_values(
    district: District, site: Site, proposal: Proposal, typed: CivicNumber | None
) -> dict[str, Any]:
    values: dict[str, Any] = {
        "number": typed.number if typed else proposal.number,
        "prefix": typed.prefix if typed else "",
        "suffix": typed.suffix if typed else "",
        "number_text": "",
        "confidence": None if typed else proposal.confidence,
    }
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
