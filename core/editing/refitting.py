"""Finds the number that fits a site among its neighbours, in place of the one that it has."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from ..checks.address_rules import dwelling, sites_numbered
from ..district import District
from ..language import tr
from ..model import RETIRED, Site
from ..names.keys import name_key
from ..numbering.proposals import Proposal, propose
from ..table import Table

_ONE_BUILDING, _ONE_SPOT = 15.0, 1.0  # metres


def refit(district: District, sites: Sequence[Site]) -> list[tuple[list[Site], Proposal]]:
    """Each building, with its units, and its new number or why it has none.

    They are one batch, so that no two get the same number.
    """
    buildings = _buildings(district, sites)
    cleared = district
    if any(site.number for site in sites):
        # Their names and places stay, so the district's own indexes serve.
        cleared = district.supposing([])
        cleared.sites = district.sites.copy()
        for site in (site for units in buildings for site in units):
            cleared.sites.put(_bare(site))
    points = Table.of(Site, (_bare(units[0]) for units in buildings))
    found = []
    for units, proposal in zip(buildings, propose(cleared, points)):
        if proposal.number and proposal.number == units[0].number:
            proposal = Proposal(problem=tr("No other number fits better."))
        elif proposal.road:
            proposal = proposal._replace(road=district.network.counterpart(proposal.road))
        found.append((units, proposal))
    return found


def _bare(site: Site) -> Site:
    return site._replace(number=None, number_text="", prefix="", suffix="")


def _buildings(district: District, sites: Sequence[Site]) -> list[list[Site]]:
    """Two that have one and the same unit, or none, are duplicates and not one building."""
    every = {each.fid: each for site in sites for each in (site, *_on_its_spot(district, site))}
    by_address: dict[object, list[list[Site]]] = defaultdict(list)
    for site in sorted(every.values(), key=dwelling):
        alike = by_address[(site.civic_number, name_key(site.name)) if site.number else site.fid]
        for units in alike:
            if _apart(site, units[0]) <= _ONE_BUILDING and dwelling(site) != dwelling(units[-1]):
                units.append(site)
                break
        else:
            alike.append([site])
    return [units for alike in by_address.values() for units in alike]


def _on_its_spot(district: District, site: Site) -> list[Site]:
    """The rest of its building, unless a duplicate stands there too, whose they may be."""
    if not site.number:
        return []
    others = [
        other
        for other in sites_numbered(district, site.name, {site.number})
        if other.fid != site.fid and other.civic_number == site.civic_number
        if other.status != RETIRED and _apart(site, other) <= _ONE_SPOT
    ]
    return [] if dwelling(site) in map(dwelling, others) else others


def _apart(one: Site, other: Site) -> float:
    return math.hypot(one.x - other.x, one.y - other.y)
