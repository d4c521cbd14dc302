"""Aliases, former names and reserved names."""

from __future__ import annotations

from datetime import date

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...names.keys import name_key
from ...names.places import community_key, community_keys
from ...network.road import Road
from ...records.roads import Alias, ReservedName
from ..plan import Plan


def aliases_of(district: District, road: Road) -> list[Alias]:
    """Returns the road's other names and former names that are in the book."""
    aliases = (alias for alias in district.book.all(Alias) if name_key(alias.road) == road.key)
    return [alias for alias in aliases if _applies(alias, road.communities)]


def add_alias(district: District, road: Road, name: str, until: str = "") -> Plan:
    """Plans another name for the road. With `until`, an ISO date, it is a former name."""
    name = " ".join(name.split())
    if not name_key(name):
        raise AddressingError(tr("Type the other name."))
    known = {road.key, *(name_key(alias.name) for alias in aliases_of(district, road))}
    if name_key(name) in known:
        message = tr("{road} has the name {name} already.")
        raise AddressingError(message.format(road=road.name, name=name))
    community = road.communities[0] if len(road.communities) == 1 else ""
    alias = Alias(road=road.name, community=community, name=name, until=until)
    return Plan(tr("Add the name {name}").format(name=name), put=(alias,))


def reserve(district: District, name: str, community: str = "", reserved_for: str = "") -> Plan:
    """Plans to reserve a name in a community or, with no `community`, everywhere."""
    name = " ".join(name.split())
    if not name_key(name):
        raise AddressingError(tr("Type the name to reserve."))
    if reservations_for(district, name, [community]):
        raise AddressingError(tr("{name} is reserved already.").format(name=name))
    reservation = ReservedName(
        name=name,
        community=community.strip(),
        reserved_for=reserved_for.strip(),
        date=date.today().isoformat(),
    )
    return Plan(tr("Reserve {name}").format(name=name), put=(reservation,))


def remove_name(record: Alias | ReservedName) -> Plan:
    return Plan(tr("Remove the name {name}").format(name=record.name), drop=(record,))


def reservations_for(
    district: District, name: str, communities: list[str]
) -> tuple[ReservedName, ...]:
    """Returns the reservations that a road of this name, in these communities, uses up."""
    named = (r for r in district.book.all(ReservedName) if name_key(r.name) == name_key(name))
    return tuple(reservation for reservation in named if _applies(reservation, communities))


def _applies(record: Alias | ReservedName, communities: list[str]) -> bool:
    keys = community_keys(communities)
    return not keys or community_key(record.community) in {"", *keys}
