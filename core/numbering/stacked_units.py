"""Units drawn on one spot are one building, and have one number."""

from __future__ import annotations

from collections.abc import Mapping

from ..district.buildings import ONE_SPOT, may_be_stacked, stacks
from ..district.district import District
from ..district.same_address import number_key, road_key
from ..language import tr
from ..model.features import RETIRED, Kind, Site
from ..model.site_types import takes_address
from ..model.table import Table
from ..network.road import Road
from ..progress import Progress, no_progress
from .proposals import existing_proposal, propose
from .results import Proposal, Proposals


def propose_stacked(
    district: District,
    points: Table[Site],
    roads: Mapping[int, Road] | None = None,
    progress: Progress = no_progress,
    given: Mapping[int, Proposal] | None = None,
    are_lots: bool = False,
) -> tuple[Proposals, dict[int, Site]]:
    """Proposes numbers so that stacked units share one, and returns them with their buildings.

    The buildings are the numbered ones that units stand on, by each unit's row.
    With `are_lots` the points stand for polygons, and those on one spot share a number too.
    """
    known, roads = dict(given or {}), roads or {}
    hosts: dict[int, Site] = {}
    firsts: dict[int, int] = {}  # from a row to the one that is measured for it
    if are_lots or (points.has("unit") and any(points.column("unit"))):
        free = {
            row: site._replace(name=roads[site.fid].name) if site.fid in roads else site
            for row, site in enumerate(points)
            if row not in known and site.is_placed and takes_address(district.standard, site)
        }
        for rows in stacks(free, free if are_lots else ()):
            units = [row for row in rows if free[row].unit]
            under = buildings_under(district, free[units[0]]) if units else []
            if len(under) == 1:
                joining = rows if under[0].unit else units  # it has one point of its own
                hosts.update(dict.fromkeys(joining, under[0]))
                known.update(dict.fromkeys(joining, existing_proposal(district, under[0])))
            elif under:
                known.update(dict.fromkeys(units, Proposal(problem=several_under(under))))
            else:
                firsts.update(dict.fromkeys(rows[1:], rows[0]))
    known |= dict.fromkeys(firsts, Proposal())
    proposals = propose(district, points, roads, progress=progress, given=known)
    proposals.overrides.update({row: proposals[first] for row, first in firsts.items()})
    return proposals, hosts


def buildings_under(district: District, unit: Site) -> list[Site]:
    """Returns a site for each address on the unit's spot: the building's own, where it has one."""
    if not (unit.unit and unit.is_placed and len(district.sites)):
        return []
    near = district.index(Kind.SITES).near(unit.point, ONE_SPOT)
    by_address: dict[object, Site] = {}
    for site in sorted(district.sites.many(near), key=lambda site: bool(site.unit)):
        if site.number and site.status != RETIRED and may_be_stacked(site, unit):
            by_address.setdefault((number_key(site), road_key(district, site)), site)
    return list(by_address.values())


def several_under(buildings: list[Site]) -> str:
    addresses = sorted(f"{site.civic_number} {site.name}".strip() for site in buildings)
    return tr("This unit stands on several addresses: {0}. Type its number.").format(
        ", ".join(addresses)
    )
