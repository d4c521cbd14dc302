"""Turns a shared driveway into a named road, and readdresses its houses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.buildings import buildings, in_one_structure, with_their_buildings
from ...district.district import District
from ...errors import AddressingError, not_none
from ...language import tr
from ...lists import group_alike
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
from ..addresses.renumber import change_count_note
from ..chained_plans import Added, followed_by
from ..plan import Edit, Plan, combined
from ..segments.lines import require_line
from .new_road import NewRoad, add_roads

_TOUCHING = 1.0
_TO_BUILDING = 30.0  # a driveway ends this near the building that it serves
_TO_ROAD = 15.0
_BESIDE = 200.0  # the farthest from a new road that a house is offered for readdressing


def houses_beside(district: District, shape: BaseGeometry) -> list[tuple[Site, bool]]:
    """Returns the sites that a road on this line may serve, in order, and whether each is likely.

    A site is likely where a driveway leads to it from the line, or the line is its nearest road.
    """
    network, drives = district.network, _branches(district, shape)
    lines = [shape, *district.driveways.values("shape", drives)]
    tips = shapely.points(np.vstack([shapely.get_coordinates(line)[[0, -1]] for line in lines]))
    tips = [tip for tip in tips if not _named_near(district, tip, _TO_ROAD)]
    index = district.index(Kind.SITES)
    served = {fid for tip in tips for fid in index.near(tip, _TO_BUILDING)}
    houses = []
    for site in map(district.sites.__getitem__, {*served, *index.near(shape, _BESIDE)}):
        point = site.point
        nearer = any(map(network.segment_keys, network.index.near(point, shape.distance(point))))
        its_drives = district.index(Kind.DRIVEWAYS).near(point, _TO_BUILDING)
        has_own_drive = bool(its_drives) and not set(its_drives) & set(drives)
        is_likely = site.fid in served or not (nearer or has_own_drive)
        is_abreast = 0 < shape.project(point) < shape.length
        is_close = is_abreast and shape.distance(point) <= 2 * _TO_BUILDING
        is_possible = is_likely or not nearer or is_close
        if is_possible and is_in_use(district.standard, site):
            houses.append((shape.project(point), site.fid, site, is_likely))
    return [(site, is_likely) for *_, site, is_likely in sorted(houses)]


def extended_to_road(district: District, xy: np.ndarray) -> np.ndarray:
    """Returns a driveway's vertices, extended to the centreline if it stops at the road's edge."""
    network, gaps = district.network, []
    for end, tip in enumerate(shapely.points(xy[[0, -1]])):
        for fid in filter(network.segment_keys, network.index.near(tip, _TO_ROAD)):
            gap = shapely.shortest_line(require_line(district.segments[fid]), tip)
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
    return followed_by(district, plan, partial(_readdressed, new=road, houses=houses))


def _readdressed(district: District, added: Added, new: NewRoad, houses: list[int]) -> Plan:
    fids = added[Kind.ROADS] if new.unnamed is None else [*added[Kind.ROADS], new.unnamed]
    roads = district.network.roads_of_all(fids)
    road = next((road for road in roads if road.key == name_key(new.name)), None)
    if road is None:
        raise AddressingError(tr("{road} takes no addresses.").format(road=new.name))
    structures = [
        [_without_old_access(district, site, road.key) for site in structure]
        for structure in _structures(district, district.sites.many(houses))
    ]
    nameless = [
        units[0]._replace(name="", side=_side_at_head(district, road, units[0]))
        for units in structures
    ]
    proposals = propose(district, Table.of(Site, nameless), {site.fid: road for site in nameless})
    reason = tr("Its driveway was named {road}").format(road=road.name)
    plans = []
    for units, proposal in zip(structures, proposals):
        if not proposal.number:
            message = tr("{address} cannot be given a number on {road}. {problem}")
            address = units[0].address or tr("A site")
            message = message.format(address=address, road=road.name, problem=proposal.problem)
            raise AddressingError(message)
        plans += [assign(district, site, proposal, reason=reason) for site in units]
    plan = combined("", plans)
    ahead = tr("{address} stands in line with the road, and takes the even side.")
    at_head = (district.sites[site.fid] for site in nameless if site.side and site.address)
    notes = [ahead.format(address=site.address) for site in at_head]
    return replace(plan, notes=(change_count_note(plan), *notes))


def _side_at_head(district: District, road: Road, site: Site) -> str:
    """Returns the even side for a site straight ahead of the road's end, and otherwise ""."""
    place = road.line.locate(np.array([(site.x, site.y)]))
    if place.hand[0]:
        return ""
    is_odd = scheme_of(district, road).reach_at(1, place.measure[0]).parity
    return road.span_at(1, place.measure[0]).side(-1 if is_odd else 1)


def _without_old_access(district: District, site: Site, key: str) -> Site:
    """Returns the site without its access point, unless that is on the new road and no other."""
    if site.access_lon is None or site.access_lat is None:
        return site
    access = shapely.Point(district.plane.xy(site.access_lon, site.access_lat))
    if _named_near(district, access, _TO_ROAD) == {key}:
        return site
    return site._replace(access_lon=None, access_lat=None)


def _structures(district: District, houses: list[Site]) -> Iterator[list[Site]]:
    """Yields the points under each roof, which share a new number. A detached unit gets its own."""

    def shares_number(first: Site, site: Site) -> bool:
        # A shed, or a unit with no position, cannot be given a number of its own.
        follows = not (site.is_placed and takes_address(district.standard, site))
        return follows or in_one_structure(first, site)

    chosen = {site.fid for site in houses}
    for building in buildings(district, with_their_buildings(district, houses)):
        structures = group_alike(building, shares_number)
        yield from (group for group in structures if any(site.fid in chosen for site in group))


def _named_near(district: District, point: BaseGeometry, radius: float) -> set[str]:
    network = district.network
    return {key for fid in network.index.near(point, radius) for key in network.segment_keys(fid)}


def _branches(district: District, shape: BaseGeometry) -> list[int]:
    """Returns the driveways on a line or leading off it, but none that only shares its mouth."""
    index, branches = district.index(Kind.DRIVEWAYS), []
    queue = [shape]
    for line in queue:
        for fid in index.near(line, _TOUCHING):
            other = not_none(district.driveways[fid].shape)
            contact = other.intersection(line.buffer(_TOUCHING * 1.1))
            at_mouth = contact.length < 5 and _named_near(district, contact, 5)
            if fid not in branches and not at_mouth:
                branches.append(fid)
                queue.append(other)
    return branches


def trimmed(district: District, shape: BaseGeometry) -> list[Edit]:
    """Returns the edits that take a line out of any driveways that run along it."""
    edits, paved = [], shape.buffer(_TOUCHING / 2)
    for fid in district.index(Kind.DRIVEWAYS).near(shape, _TOUCHING):
        whole = not_none(district.driveways[fid].shape)
        rest = whole.difference(paved)
        if rest.length < _TOUCHING:
            edits.append(Edit(Kind.DRIVEWAYS, fid, remove=True))
        elif whole.length - rest.length > 5 and shapely.get_num_geometries(rest) == 1:
            edits.append(Edit(Kind.DRIVEWAYS, fid, shape=rest))
    return edits
