"""Turns a shared driveway into a named road, and readdresses its houses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ...district.buildings import buildings, in_one_structure, with_their_buildings
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind, Site
from ...model.in_use import is_in_use
from ...model.site_types import takes_address
from ...model.table import Table
from ...names.keys import name_key
from ...network.network import MEET
from ...network.road import Road
from ...numbering.proposals import propose
from ...numbering.schemes import scheme_of
from ..addresses.assign import assign
from ..addresses.renumber import changing_note
from ..chained_plans import Added, followed_by
from ..plan import Edit, Plan, combined
from .new_road import NewRoad, add_roads

_TOUCHING = 1.0
_TO_BUILDING = 30.0  # a driveway ends this near the building that it serves
_TO_ROAD = 15.0
_BESIDE = 200.0  # the farthest from a new road that a house is offered for readdressing


def houses_beside(district: District, shape: Any) -> list[tuple[Site, bool]]:
    """The sites that a road on this line may serve, in order, each with whether it likely does.

    It likely does where a driveway from it leads to the site, or it is the site's nearest road.
    """
    network, drives = district.network, _branches(district, shape)
    lines = [shape, *(district.driveways[fid].shape for fid in drives)]
    tips = shapely.points(np.vstack([shapely.get_coordinates(line)[[0, -1]] for line in lines]))
    tips = [tip for tip in tips if not _named_near(district, tip, _TO_ROAD)]
    index = district.index(Kind.SITES)
    served = {fid for tip in tips for fid in index.near(tip, _TO_BUILDING)}
    found = []
    for site in map(district.sites.__getitem__, {*served, *index.near(shape, _BESIDE)}):
        point = shapely.Point(site.x, site.y)
        nearer = any(map(network.segment_keys, network.index.near(point, shape.distance(point))))
        own = district.index(Kind.DRIVEWAYS).near(point, _TO_BUILDING)
        has_own_drive = bool(own) and not set(own) & set(drives)
        is_likely = site.fid in served or not (nearer or has_own_drive)
        is_abreast = 0 < shape.project(point) < shape.length
        is_close = is_abreast and shape.distance(point) <= 2 * _TO_BUILDING
        is_possible = is_likely or not nearer or is_close
        if is_possible and is_in_use(district.standard, site):
            found.append((shape.project(point), site.fid, site, is_likely))
    return [(site, is_likely) for *_, site, is_likely in sorted(found)]


def to_the_road(district: District, xy: np.ndarray) -> np.ndarray:
    """A driveway's vertices, carried on to the centreline if it stops at the road's edge."""
    network, gaps = district.network, []
    for end, tip in enumerate(shapely.points(xy[[0, -1]])):
        for fid in filter(network.segment_keys, network.index.near(tip, _TO_ROAD)):
            gap = shapely.shortest_line(district.segments[fid].shape, tip)
            gaps.append((gap.length, end, gap.coords[0]))
    apart, end, spot = min(gaps, default=(0, 0, xy[0]))
    if apart <= MEET:
        return xy
    return np.vstack([xy, spot] if end else [spot, xy])


def name_driveway(
    district: District, road: NewRoad, houses: Iterable[int], trim: bool = True
) -> Plan:
    """Add the road, and give these sites numbers on it. Each old address is kept.

    With `trim`, the driveway layer loses what has become the road.
    """
    houses = list(houses)
    plan = add_roads(district, [road])
    if trim:
        plan = replace(plan, edits=(*plan.edits, *trimmed(district, road.shape)))
    if not houses:
        return plan
    return followed_by(district, plan, lambda twin, added: _readdressed(twin, added, road, houses))


def _readdressed(district: District, added: Added, new: NewRoad, houses: list[int]) -> Plan:
    fids = [*added[Kind.ROADS], *([] if new.unnamed is None else [new.unnamed])]
    roads = (road for fid in fids for road in district.network.roads_of(fid))
    road = next((road for road in roads if road.key == name_key(new.name)), None)
    if road is None:
        raise AddressingError(tr("{road} takes no addresses.").format(road=new.name))
    structures = [
        [_leaving(district, site, road.key) for site in own]
        for own in _structures(district, district.sites.many(houses))
    ]
    bare = [
        units[0]._replace(name="", side=_side_at_head(district, road, units[0]))
        for units in structures
    ]
    proposals = propose(district, Table.of(Site, bare), {site.fid: road for site in bare})
    reason = tr("Its driveway was named {road}").format(road=road.name)
    plans = []
    for units, proposal in zip(structures, proposals):
        if not proposal.number:
            message = tr("{address} cannot be given a number on {road}. {problem}")
            address = units[0].address or tr("A site")
            raise AddressingError(
                message.format(address=address, road=road.name, problem=proposal.problem)
            )
        plans += [assign(district, site, proposal, reason=reason) for site in units]
    plan = combined("", plans)
    ahead = tr("{address} stands in line with the road, and takes the even side.")
    heads = [
        ahead.format(address=district.sites[s.fid].address) for s in bare if s.side and s.address
    ]
    return replace(plan, notes=(changing_note(plan), *heads))


def _side_at_head(district: District, road: Road, site: Site) -> str:
    """A driveway often runs straight up to its last house, which then has no side of its own."""
    place = road.line.locate(np.array([(site.x, site.y)]))
    if place.hand[0]:
        return ""
    is_odd = scheme_of(district, road).reach_at(1, place.measure[0]).parity
    return road.span_at(1, place.measure[0]).side(-1 if is_odd else 1)


def _leaving(district: District, site: Site, key: str) -> Site:
    """An access point at the old road is no longer where the house is reached."""
    if site.access_lon is None or site.access_lat is None:
        return site
    access = shapely.Point(district.plane.xy(site.access_lon, site.access_lat))
    if _named_near(district, access, _TO_ROAD) == {key}:
        return site
    return site._replace(access_lon=None, access_lat=None)


def _structures(district: District, houses: list[Site]) -> Iterator[list[Site]]:
    """The points under one roof share a new number. A unit that stands apart gets its own."""
    chosen = {site.fid for site in houses}
    for building in buildings(district, with_their_buildings(district, houses)):
        structures: list[list[Site]] = []
        for site in building:
            # A shed, or a unit with no position, cannot be given a number of its own.
            follows = not (site.is_placed and takes_address(district.standard, site))
            near = (own for own in structures if follows or in_one_structure(own[0], site))
            if own := next(near, None):
                own.append(site)
            else:
                structures.append([site])
        yield from (own for own in structures if any(site.fid in chosen for site in own))


def _named_near(district: District, point: Any, radius: float) -> set[str]:
    network = district.network
    return {key for fid in network.index.near(point, radius) for key in network.segment_keys(fid)}


def _branches(district: District, shape: Any) -> list[int]:
    """The driveways that lie on a line or lead off it, but not those that only share its mouth."""
    index, found = district.index(Kind.DRIVEWAYS), []
    queue = [shape]
    for line in queue:
        for fid in index.near(line, _TOUCHING):
            other = district.driveways[fid].shape
            contact = other.intersection(line.buffer(_TOUCHING * 1.1))
            at_mouth = contact.length < 5 and _named_near(district, contact, 5)
            if fid not in found and not at_mouth:
                found.append(fid)
                queue.append(other)
    return found


def trimmed(district: District, shape: Any) -> list[Edit]:
    """The edits that take a line out of the driveway layer. There are none if none runs along it."""
    edits, paved = [], shape.buffer(_TOUCHING / 2)
    for fid in district.index(Kind.DRIVEWAYS).near(shape, _TOUCHING):
        whole = district.driveways[fid].shape
        rest = whole.difference(paved)
        if rest.length < _TOUCHING:
            edits.append(Edit(Kind.DRIVEWAYS, fid, remove=True))
        elif whole.length - rest.length > 5 and shapely.get_num_geometries(rest) == 1:
            edits.append(Edit(Kind.DRIVEWAYS, fid, shape=rest))
    return edits
