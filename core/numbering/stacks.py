"""Units drawn on one spot are one building, and have one number."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping

import shapely

from ..district import District
from ..language import tr
from ..model import RETIRED, Kind, Site
from ..names.keys import name_key
from ..network.road import Road
from ..numbers import CivicNumber, read_number, usual_spelling
from ..progress import Progress, unwatched
from ..site_types import takes_address
from ..table import Table
from .proposals import Proposal, Proposals, propose, standing

SAME_SPOT = 3.0


def propose_stacked(
    district: District,
    points: Table[Site],
    roads: Mapping[int, Road] | None = None,
    progress: Progress = unwatched,
    given: Mapping[int, Proposal] | None = None,
) -> tuple[Proposals, dict[int, Site]]:
    """As `propose`, but units share a number. Also, by row, the numbered building that one is in."""
    known, hosts = dict(given or {}), {}
    firsts: dict[int, int] = {}  # from a row to the one that is measured for it
    if points.has("unit") and any(points.column("unit")):
        free = {
            row: site
            for row, site in enumerate(points)
            if row not in known and site.is_placed and takes_address(district.standard, site)
        }
        for rows in _stacks(free):
            units = [row for row in rows if free[row].unit]
            there = buildings_under(district, free[units[0]])
            if len(there) == 1:
                joining = rows if there[0].unit else units  # it has one point of its own
                hosts.update(dict.fromkeys(joining, there[0]))
                known.update(dict.fromkeys(joining, standing(district, there[0])))
            elif there:
                known.update(dict.fromkeys(units, Proposal(problem=several_under(there))))
            else:
                first = min(rows, key=lambda row: _precedence(free[row]))
                firsts.update((row, first) for row in rows if row != first)
    found = propose(
        district, points, roads, progress=progress, given=known | dict.fromkeys(firsts, Proposal())
    )
    found.apart.update({row: found[first] for row, first in firsts.items()})
    return found, hosts


def buildings_under(district: District, unit: Site) -> list[Site]:
    """A site for each address on the unit's spot: the building's own, where it has one."""
    if not (unit.unit and unit.is_placed and len(district.sites)):
        return []
    near = district.index(Kind.SITES).near(shapely.Point(unit.x, unit.y), SAME_SPOT)
    found: dict[tuple[str, str], Site] = {}
    for site in sorted(district.sites.many(near), key=lambda site: bool(site.unit)):
        if site.number and site.status != RETIRED and _may_share(site, unit):
            found.setdefault((usual_spelling(site.civic_number), name_key(site.name)), site)
    return list(found.values())


def several_under(buildings: list[Site]) -> str:
    addresses = sorted(f"{site.civic_number} {site.name}".strip() for site in buildings)
    return tr("This unit stands on several addresses: {0}. Type its number.").format(
        ", ".join(addresses)
    )


def number_of(site: Site) -> CivicNumber:
    """With its prefix and suffix, wherever the layer keeps them."""
    read = read_number(site.number_text) if site.number_text else None
    return read or CivicNumber(site.prefix, site.number or 0, site.suffix, site.number or 0)


def _stacks(sites: Mapping[int, Site]) -> list[list[int]]:
    """The rows of the units on each spot, then of the nearest point there that is not a unit."""
    squares: dict[tuple[int, int], list[int]] = defaultdict(list)
    for row, site in sites.items():
        squares[int(site.x // SAME_SPOT), int(site.y // SAME_SPOT)].append(row)
    stacks: list[list[int]] = []
    used: set[int] = set()
    units = (row for row, site in sites.items() if site.unit)
    for row in sorted(units, key=lambda row: _precedence(sites[row])):
        if row in used:
            continue
        site = sites[row]
        x, y = int(site.x // SAME_SPOT), int(site.y // SAME_SPOT)
        around = (
            r for i in (-1, 0, 1) for j in (-1, 0, 1) for r in squares.get((x + i, y + j), ())
        )
        away = {r: math.hypot(sites[r].x - site.x, sites[r].y - site.y) for r in around}
        near = [r for r in away if away[r] <= SAME_SPOT and _may_share(sites[r], site)]
        near = sorted(set(near) - used, key=lambda r: (away[r], _precedence(sites[r])))
        stacks.append(
            [r for r in near if sites[r].unit] + [r for r in near if not sites[r].unit][:1]
        )
        used.update(stacks[-1])
    return stacks


def _may_share(one: Site, other: Site) -> bool:
    """A corner building may have units on each of its roads."""
    return not (one.name and other.name) or name_key(one.name) == name_key(other.name)


def _precedence(site: Site) -> tuple[object, ...]:
    """The point that says most is the one measured, whatever the order of the features."""
    return not site.name, site.access_lon is None, bool(site.unit), site.x, site.y, site.name
