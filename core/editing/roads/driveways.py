"""Turns a shared driveway into a named road, and readdresses its houses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.ops import substring

from ...district.buildings import buildings, in_one_structure, with_their_buildings
from ...district.district import District
from ...district.unnamed_lanes import TO_BUILDING, TO_ROAD, TOUCHING, is_unnamed, meet_only_at_road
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
from ..segments.lines import SHORTEST_PIECE, require_line
from .new_road import NewRoad, add_roads

_BESIDE = 200.0  # the farthest from a new road that a house is offered for readdressing


def houses_beside(district: District, shape: BaseGeometry) -> list[tuple[Site, bool]]:
    """Returns the sites that a road on this line may serve, in order, and whether each is likely.

    A site is likely where a driveway leads to it from the line, or the line is its nearest road.
    """
    network, drives = district.network, _branches(district, shape)
    lines = [shape, *district.driveways.values("shape", drives)]
    tips = shapely.points(np.vstack([shapely.get_coordinates(line)[[0, -1]] for line in lines]))
    tips = [tip for tip in tips if not _named_near(district, tip, TO_ROAD)]
    index = district.index(Kind.SITES)
    served = {fid for tip in tips for fid in index.near(tip, TO_BUILDING)}
    houses = []
    for site in map(district.sites.__getitem__, {*served, *index.near(shape, _BESIDE)}):
        point = site.point
        nearer = any(map(network.segment_keys, network.index.near(point, shape.distance(point))))
        its_drives = district.index(Kind.DRIVEWAYS).near(point, TO_BUILDING)
        has_own_drive = bool(its_drives) and not set(its_drives) & set(drives)
        is_likely = site.fid in served or not (nearer or has_own_drive)
        is_abreast = 0 < shape.project(point) < shape.length
        is_close = is_abreast and shape.distance(point) <= 2 * TO_BUILDING
        is_possible = is_likely or not nearer or is_close
        if is_possible and is_in_use(district.standard, site):
            houses.append((shape.project(point), site.fid, site, is_likely))
    return [(site, is_likely) for *_, site, is_likely in sorted(houses)]


def structures_beside(district: District, shape: BaseGeometry) -> list[tuple[Site, bool]]:
    """As `houses_beside`, with one site for each roof, whose units are readdressed with it."""
    houses = houses_beside(district, shape)
    listed = {site.fid for site, _ in houses}
    structures = _structures(district, [site for site, _ in houses])
    firsts = {next(site.fid for site in group if site.fid in listed) for group in structures}
    return [(site, is_likely) for site, is_likely in houses if site.fid in firsts]


def extended_to_road(district: District, xy: np.ndarray) -> np.ndarray:
    """Returns a driveway's vertices, extended to the centreline if it stops at the road's edge."""
    network, gaps = district.network, []
    for end, tip in enumerate(shapely.points(xy[[0, -1]])):
        for fid in filter(network.segment_keys, network.index.near(tip, TO_ROAD)):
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

    Unnamed segments along its line are named, and the rest of the line is added. With `trim`,
    the driveway layer loses what has become the road.
    """
    houses, pieces = list(houses), _pieces(district, road)
    plan = replace(add_roads(district, pieces), title=tr("Add {road}").format(road=road.name))
    if trim:
        plan = replace(plan, edits=(*plan.edits, *trimmed(district, road.shape)))
    if not houses:
        return plan
    return followed_by(district, plan, partial(_readdressed, pieces=pieces, houses=houses))


def _pieces(district: District, road: NewRoad) -> list[NewRoad]:
    """Returns the road in order along its line: each unnamed segment there, and what is between."""
    line, corridor = cast("shapely.LineString", road.shape), road.shape.buffer(2 * TOUCHING)
    near = district.segments.many(district.network.index.near(line, TOUCHING))
    along = [s for s in near if is_unnamed(s) and corridor.covers(s.shape)]
    if road.unnamed is not None or not along:
        return [road]
    spans = []
    for segment in along:
        shape = require_line(segment)
        ends = shapely.points(shapely.get_coordinates(shape)[[0, -1]])
        if shape.length >= 2 * SHORTEST_PIECE:
            spans.append((*sorted(shapely.line_locate_point(line, ends)), segment.fid, shape))
    pieces, reached = [], 0.0
    for start, end, fid, shape in [*sorted(spans), (line.length, line.length, None, line)]:
        if start - reached >= 2 * SHORTEST_PIECE:
            pieces.append(road._replace(shape=substring(line, reached, start)))
        if fid is not None:
            pieces.append(road._replace(shape=shape, unnamed=fid))
        reached = line.length if shape.is_closed else max(reached, end)
    return pieces


def _readdressed(
    district: District, added: Added, pieces: list[NewRoad], houses: list[int]
) -> Plan:
    new, named = pieces[0], [piece.unnamed for piece in pieces if piece.unnamed is not None]
    roads = district.network.roads_of_all([*added[Kind.ROADS], *named])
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
    ahead = tr("{address} is in line with the road, so it gets an even number.")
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
    if _named_near(district, access, TO_ROAD) == {key}:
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
        for fid in index.near(line, TOUCHING):
            other = not_none(district.driveways[fid].shape)
            if fid not in branches and not meet_only_at_road(district, [line], [other])[0]:
                branches.append(fid)
                queue.append(other)
    return branches


def trimmed(district: District, shape: BaseGeometry) -> list[Edit]:
    """Returns the edits that take a line out of any driveways that run along it."""
    edits, paved = [], shape.buffer(TOUCHING / 2)
    for fid in district.index(Kind.DRIVEWAYS).near(shape, TOUCHING):
        whole = not_none(district.driveways[fid].shape)
        rest = whole.difference(paved)
        if rest.length < TOUCHING:
            edits.append(Edit(Kind.DRIVEWAYS, fid, remove=True))
        elif whole.length - rest.length > 5 and shapely.get_num_geometries(rest) == 1:
            edits.append(Edit(Kind.DRIVEWAYS, fid, shape=rest))
    return edits
