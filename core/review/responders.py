"""The fire, police and medical agencies that answer at an address."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..district.district import District
from ..editing.plan import Edit, Plan
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind, Site, Zone
from ..records.agencies import SERVICES, Agency


def zone_of(district: District, site: Site) -> Zone | None:
    """Returns the zone that contains the site or, failing that, the one with its ESN."""
    zones = district.zones
    inside = []
    if site.is_placed and len(zones):
        inside = district.index(Kind.ZONES).near(site.point, 0)
    # On a boundary or in an overlap, the site's own ESN decides.
    found = sorted((zones[fid] for fid in inside), key=lambda zone: zone.esn != site.esn)
    return next(iter(found or (z for z in zones if site.esn and z.esn == site.esn)), None)


def responder_lines(district: District, site: Site) -> list[str]:
    """Returns a line like "Fire: Alder Fire Company, 555-0101" for each service with an agency."""
    zone = zone_of(district, site)
    lines = []
    for service, label in SERVICES.items():
        if key := getattr(zone, service, ""):
            agency = district.book.get(Agency, key) or Agency(key)
            contact = ", ".join(filter(None, (agency.name or key, agency.phone)))
            lines.append(tr("{service}: {agency}").format(service=tr(label), agency=contact))
    return lines


def link_agencies(
    district: District, links: Mapping[Zone, Mapping[str, str]], agencies: Iterable[Agency]
) -> Plan:
    """Returns a plan that gives each zone in `links`, as it was read, an agency key by service."""
    edits = []
    for zone, keys in links.items():
        if values := {s: key for s, key in keys.items() if key != getattr(zone, s)}:
            if district.zones.get(zone.fid) != zone:
                raise AddressingError(
                    tr("The layers have changed since this was opened. Close it and try again.")
                )
            edits.append(Edit(Kind.ZONES, zone.fid, values))
    changed = [
        agency
        for agency in agencies
        if agency
        != (district.book.get(Agency, agency.key) or Agency(agency.key, "", agency.service))
    ]
    return Plan(tr("Link the zones to their agencies"), tuple(edits), tuple(changed))
