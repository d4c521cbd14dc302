"""Which points are one building, so that they are numbered, readdressed and retired together.

A building is the point that has an address, with that address's *parts*: its units and its
numbered sheds. The parts may be stacked on the point, or spread out as in a mobile home park.
Two houses that share a number by mistake are two buildings.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Iterator, Mapping, Sequence

from ..model.features import RETIRED, Site
from ..model.site_types import takes_address
from ..model.subaddresses import unit_key
from ..names.keys import name_key
from .district import District
from .same_address import in_one_community, number_key, road_key, sharing_number

# Metres.
ONE_SPOT = 3.0  # points this near are stacked
ONE_STRUCTURE = 25.0  # points of one address this near are under one roof
ONE_PROPERTY = 600.0  # the furthest that a part may be from its building

# The units that a table lists, by the fid of their building's point.
TableUnits = Mapping[int, Sequence[str]]


def on_one_spot(one: Site, other: Site) -> bool:
    return one.distance_to(other) <= ONE_SPOT


def in_one_structure(one: Site, other: Site) -> bool:
    """Returns whether two points of one address are under one roof."""
    is_alike = unit_key(one.building, "building") == unit_key(other.building, "building")
    return is_alike and one.distance_to(other) <= ONE_STRUCTURE


def is_part(district: District, site: Site) -> bool:
    """Returns whether a site is a unit or an outbuilding, and so part of another's building."""
    is_unit = site.unit or site.floor or site.building
    return bool(is_unit) or not takes_address(district.standard, site)


def buildings(district: District, sites: Iterable[Site]) -> list[list[Site]]:
    """Groups sites by building. Each group begins with the point at which it is measured.

    Sites with no number yet are one building where they are units on one spot. Retired sites
    are never in a building with others.
    """
    by_address: dict[Hashable, list[Site]] = defaultdict(list)
    unnumbered = {}
    for site in sites:
        if site.number is None:
            unnumbered[site.fid] = site
        else:
            road = road_key(district, site)
            by_address[number_key(site), road, site.status == RETIRED].append(site)
    groups = [group for alike in by_address.values() for group in _of_one_number(district, alike)]
    for fids in stacks({fid: site for fid, site in unnumbered.items() if site.is_placed}):
        groups.append([unnumbered.pop(fid) for fid in fids])
    return groups + [[site] for site in unnumbered.values()]


def building_of(district: District, site: Site) -> list[Site]:
    """Returns the site, and then the rest of its building."""
    others = sharing_number(district, site)
    building = next(group for group in buildings(district, [site, *others]) if site in group)
    return [site, *(other for other in building if other is not site)]


def with_their_buildings(district: District, sites: Iterable[Site]) -> list[Site]:
    """Returns the sites and the rest of their buildings, each once."""
    by_fid: dict[int, Site] = {}
    for site in sites:
        if site.fid not in by_fid:
            by_fid |= {member.fid: member for member in building_of(district, site)}
    return list(by_fid.values())


def stacks(sites: Mapping[int, Site], lots: Container[int] = ()) -> list[list[int]]:
    """Groups the keys of the units on each spot, with the nearest point there that is not a unit.

    The first key of a stack is that of the point to measure. `lots` are the keys of points that
    stand for polygons, which count as units: polygons that share a spot are drawn one on another.
    """
    units = {key for key, site in sites.items() if site.unit or key in lots}
    squares: dict[tuple[int, int], list[int]] = defaultdict(list)
    for key, site in sites.items() if units else ():
        squares[int(site.x // ONE_SPOT), int(site.y // ONE_SPOT)].append(key)
    groups: list[list[int]] = []
    used: set[int] = set()
    for key in sorted(units, key=lambda key: _precedence(sites[key])):
        if key in used:
            continue
        site = sites[key]
        x, y = int(site.x // ONE_SPOT), int(site.y // ONE_SPOT)
        around = (
            k for i in (-1, 0, 1) for j in (-1, 0, 1) for k in squares.get((x + i, y + j), ())
        )
        near = [k for k in around if k not in used and may_be_stacked(sites[k], site)]
        near.sort(key=lambda k: (site.distance_to(sites[k]), _precedence(sites[k])))
        stack = [k for k in near if k in units] + [k for k in near if k not in units][:1]
        groups.append(sorted(stack, key=lambda k: _precedence(sites[k])))
        used.update(stack)
    return groups


def stacked_points(sites: Iterable[Site]) -> list[list[Site]]:
    """Returns the points of each spot that has several, whether or not they are units."""
    placed = {site.fid: site for site in sites if site.is_placed}
    return [[placed[fid] for fid in fids] for fids in stacks(placed, placed) if len(fids) > 1]


def may_be_stacked(one: Site, other: Site) -> bool:
    """Returns whether two points share a spot and a road. A corner building's units may not."""
    is_on_two_roads = one.name and other.name and name_key(one.name) != name_key(other.name)
    return on_one_spot(one, other) and not is_on_two_roads


def _of_one_number(district: District, sites: list[Site]) -> Iterator[list[Site]]:
    """Groups sites by building. A part joins the nearest or, with no position, the only one."""
    if len(sites) == 1:
        yield sites
        return

    def rank(site: Site) -> tuple[bool, ...]:
        is_shed = not takes_address(district.standard, site)
        return not site.is_placed, is_part(district, site), is_shed

    groups: list[list[Site]] = []
    for site in sorted(sites, key=rank):
        hosts = [group for group in groups if in_one_community(district, group[0], site)]
        if site.is_placed:
            reach = ONE_PROPERTY if is_part(district, site) else ONE_SPOT
            hosts = [group for group in hosts if site.distance_to(group[0]) <= reach]
        else:
            has_part = is_part(district, site) or any(is_part(district, h[0]) for h in hosts)
            if len(hosts) > 1 or not has_part:
                hosts = []
        if hosts:
            min(hosts, key=lambda group: site.distance_to(group[0])).append(site)
        else:
            groups.append([site])
    yield from groups


def _precedence(site: Site) -> tuple[object, ...]:
    """Sorts first the point with the most data, which is measured whatever the features' order."""
    return not site.name, site.access_lon is None, bool(site.unit), site.x, site.y, site.name


def unit_sites(buildings: Iterable[Site], units: TableUnits) -> list[Site]:
    """Returns a copy of its building's site for each unit, with the same fid and uid."""
    return [site._replace(unit=unit) for site in buildings for unit in units.get(site.fid, ())]
