"""Unnamed lanes and shared driveways: which lines make one, and which buildings it serves.

A *lane* is any group of unnamed road segments and driveways that lead into each other.
"""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Container
from itertools import compress
from operator import itemgetter
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.ops import substring

from ..errors import not_none
from ..lists import group_alike
from ..model.features import RETIRED, Driveway, Kind, Segment, Site, kind_of
from ..model.in_use import are_in_use
from ..model.site_types import site_type
from ..model.table import Table
from ..network.classes import is_grade_separated
from ..network.index import Shapes
from .buildings import ONE_STRUCTURE, buildings
from .district import District

Part = Segment | Driveway

# Metres.
TOUCHING = 1.0
SERVED = 60.0  # how far from an unnamed road its buildings may stand
TO_BUILDING = 30.0  # and how far from a driveway
TO_ROAD = 15.0  # a driveway may stop this short of the centreline, at the road's edge
_AT_DOOR = 12.0  # a driveway that ends this near a building is that building's
_MOUTH = 5.0
_ONE_ROOF = 8.0

_MOST_ENTRANCES = 8  # that are tried for the main line

_Id = tuple[Kind, int]
_Start = tuple[_Id, float]  # a part, and the measure at which it leaves a road
_Path = list[tuple[_Id, BaseGeometry]]  # each part, and the piece of it that is travelled


class Lane(NamedTuple):
    parts: list[Part]  # road segments first, each kind in order of fid
    served: list[tuple[Site, Part]]  # each building's main point, and the part that reaches it

    @property
    def segments(self) -> list[Segment]:
        return [part for part in self.parts if isinstance(part, Segment)]

    @property
    def sites(self) -> list[Site]:
        return [site for site, _ in self.served]


def is_unnamed(segment: Segment) -> bool:
    """Returns whether a segment has no name and could take one, as a ramp could not."""
    if segment.name or segment.left_name or segment.right_name or segment.shape is None:
        return False
    return segment.status != RETIRED and not is_grade_separated(segment)


def parts_near(district: District, shape: BaseGeometry | None, radius: float) -> list[Part]:
    """Returns the unnamed segments and then the driveways near a shape, each nearest first."""
    segments = district.segments.many(district.network.index.near(shape, radius))
    fids = district.index(Kind.DRIVEWAYS).near(shape, radius) if len(district.driveways) else []
    return [*filter(is_unnamed, segments), *district.driveways.many(fids)]


def meet_only_at_road(district: District, ones: Shapes, others: Shapes) -> np.ndarray:
    """Returns, for each pair of lines that touch, whether they only do so on a named road.

    Such lines share an entrance, or face each other, and neither leads into the other.
    """
    contacts = shapely.intersection(others, shapely.buffer(ones, TOUCHING * 1.1, quad_segs=4))
    at_road, _, _ = district.network.named_pairs(contacts, _MOUTH)
    return (shapely.length(contacts) < _MOUTH) & np.isin(np.arange(len(contacts)), at_road)


def driveways_maybe_shared(district: District, driveways: Table[Driveway]) -> list[Driveway]:
    """Returns those that lead into another, or that are the way to enough sites, in order of fid.

    It is a quick sieve for a whole layer, in which most driveways are one house's.
    """
    if not len(driveways):
        return []
    index, fids = district.index(Kind.DRIVEWAYS), np.array(driveways.column("fid"))
    shapes = np.array(driveways.column("shape"), object)
    rows, others, _ = index.pairs(shapes, TOUCHING)
    rows, others = rows[fids[rows] != others], others[fids[rows] != others]
    joined = rows[~meet_only_at_road(district, shapes[rows], _shapes(district, others))]

    needed = district.standard.sites.name_drive_at
    rows, sites, _ = district.index(Kind.SITES).pairs(shapes, TO_BUILDING)
    sites = np.unique(sites[np.bincount(rows)[rows] >= needed]).tolist()
    points = shapely.points(*(np.array(district.sites.values(a, sites), float) for a in "xy"))
    rows, ways, gaps = index.pairs(points, TO_BUILDING)
    at_door = shapely.distance(points[rows], shapely.boundary(_shapes(district, ways))) <= _AT_DOOR
    ranks, best = gaps - SERVED * at_door, np.full(len(points), np.inf)  # as in `_way_to`
    np.minimum.at(best, rows, ranks)
    ways, counts = np.unique(ways[ranks == best[rows]], return_counts=True)
    busy = np.intersect1d(ways[counts >= needed], fids)
    return driveways.many(np.union1d(fids[joined], busy).tolist())


def joined_parts(district: District, part: Part) -> list[Part]:
    """Returns the parts of the lane that this one is in, in the order of `Lane.parts`."""
    parts, seen = [part], {_id(part)}
    for known in parts:
        for other in _leading_off(district, known, seen):
            seen.add(_id(other))
            parts.append(other)
    return sorted(parts, key=lambda part: (isinstance(part, Driveway), part.fid))


def lane_of(district: District, part: Part) -> Lane:
    """Returns the lane that a part is in. It serves nobody if all its buildings front a road."""
    parts = joined_parts(district, part)
    radii = np.array([_reach(part) for part in parts])
    _, fids, _ = district.index(Kind.SITES).pairs([part.shape for part in parts], radii)
    sites = district.sites.many(sorted(set(fids.tolist())))
    sites = list(compress(sites, are_in_use(district.standard, sites)))
    sites.sort(key=lambda site: (site.x, site.y))
    served, has_back_lot = [], False
    for site, *_ in buildings(district, sites):
        way, point = _way_to(district, site), site.point
        if way is None or way not in parts:
            continue
        # A house on the corner, or about as near to a named road, may well be reached from that.
        radius = 2 * point.distance(way.shape) + 25
        fronts_road = bool(len(district.network.named_pairs([point], radius)[0]))
        if not fronts_road or _ends_at(way, point):
            served.append((site, way))
            has_back_lot |= not fronts_road
    return Lane(parts, served if has_back_lot else [])


def counted(district: District, lane: Lane) -> tuple[int, int]:
    """Returns how many buildings or owners the lane serves, and at how many it needs a name.

    A building whose owner is not known counts as another owner's.
    """
    rules, sites = district.standard.sites, lane.sites

    def is_next_door(one: Site, other: Site) -> bool:
        if (apart := one.distance_to(other)) > ONE_STRUCTURE:
            return False
        is_row = site_type(district.standard, one.site_type).occupancies == "numbers"
        return apart <= _ONE_ROOF or (is_row and one.site_type == other.site_type)

    # The doors of a duplex or of a row of shops have a number each, but are one building.
    sites = [s for i, s in enumerate(sites) if not any(is_next_door(s, o) for o in sites[:i])]
    needed = max(rules.name_drive_at, 0 if lane.segments else rules.name_shared_driveway_at)
    if rules.name_drive_counts == "owners" and len(sites) >= needed:
        return len({district.owner_of(site) or site.fid for site in sites}), needed
    return len(sites), needed


def entrance_road(district: District, line: BaseGeometry) -> str:
    """Returns the name of the road nearest to an end of the lines, or "" if they reach none."""
    ends = shapely.points(np.vstack([_ends(part) for part in shapely.get_parts(line)]))
    _, fids, distances = district.network.named_pairs(ends, TO_ROAD)
    if not len(fids):
        return ""
    segment = district.segments[int(fids[np.lexsort((fids, distances.round(1)))[0]])]
    return segment.name or segment.left_name or segment.right_name


def main_line(district: District, lane: Lane) -> shapely.LineString:
    """Returns the line that would become the road: the way in that its buildings travel most.

    A driveway that goes on to one building is left out. A road segment is taken whole or not at all.
    """
    scored = []
    for starts in _entrances(district, lane.parts)[:_MOST_ENTRANCES]:
        paths = _paths(district, lane.parts, starts)
        users = Counter(key for _, way in lane.served for key, _ in paths.get(_id(way), ()))
        for (kind, fid), path in paths.items():
            if len(path) == 1 or kind is Kind.ROADS or users[kind, fid] > 1:
                travelled = sum(users[key] * piece.length for key, piece in path)
                length = sum(piece.length for _, piece in path)
                scored.append(((_keeps_segments_whole(district, path), travelled, length), path))
    _, best = max(scored, key=itemgetter(0))
    return shapely.LineString(np.vstack([shapely.get_coordinates(piece) for _, piece in best]))


def _entrances(district: District, parts: list[Part]) -> list[list[_Start]]:
    """Returns, for each place where the lane leaves a named road, the parts that begin there.

    If none touches a road, the nearest end serves, or else an end of the longest part.
    """
    lines = [_one_line(part) for part in parts]
    ends = shapely.points(np.vstack([_ends(line) for line in lines]))
    rows, _, gaps = district.network.named_pairs(ends, TO_ROAD)
    longest = int(np.argmax(shapely.length(lines)))
    nearest = (
        sorted(set(rows[gaps <= gaps.min() + TOUCHING].tolist())) if len(rows) else [2 * longest]
    )
    places = group_alike(nearest, lambda one, other: ends[one].distance(ends[other]) <= _MOUTH)
    return [[(_id(parts[r // 2]), r % 2 * lines[r // 2].length) for r in place] for place in places]


def _paths(district: District, parts: list[Part], starts: list[_Start]) -> dict[_Id, _Path]:
    """Returns for each part the shortest way from an entrance, to the far end of that part."""
    by_id, paths = {_id(part): part for part in parts}, dict[_Id, _Path]()
    lines = {key: _one_line(part) for key, part in by_id.items()}
    # Metres from the road, a part, the measure at which it is entered, a tie-break, the way there.
    queue: list[tuple[float, _Id, float, int, _Path]] = [(0, *at, 0, []) for at in sorted(starts)]
    while queue:
        cost, key, entered, _, before = heapq.heappop(queue)
        if key in paths:
            continue
        line = lines[key]
        far_end = 0 if entered > line.length / 2 else line.length
        paths[key] = [*before, (key, substring(line, entered, far_end))]
        for other in _leading_off(district, by_id[key], paths):
            here, there = shapely.points(shapely.shortest_line(line, lines[_id(other)]).coords)
            piece = substring(line, entered, line.project(here))
            entry = lines[_id(other)].project(there)
            way = [*before, (key, piece)]
            heapq.heappush(queue, (cost + piece.length, _id(other), entry, len(paths), way))
    return paths


def _keeps_segments_whole(district: District, path: _Path) -> bool:
    return all(
        piece.length > not_none(district.segments[fid].shape).length - 2 * TOUCHING
        for (kind, fid), piece in path
        if kind is Kind.ROADS
    )


def _leading_off(district: District, part: Part, skipped: Container[_Id]) -> list[Part]:
    near = [p for p in parts_near(district, part.shape, TOUCHING) if _id(p) not in skipped]
    if not near:
        return []
    return list(compress(near, ~meet_only_at_road(district, [part.shape], [p.shape for p in near])))


def _shapes(district: District, driveways: np.ndarray) -> np.ndarray:
    return np.array(district.driveways.values("shape", driveways.tolist()), object)


def _way_to(district: District, site: Site) -> Part | None:
    """Returns the driveway that ends at a building, or else the nearest part that is in reach."""
    point = site.point
    ways = [p for p in parts_near(district, point, SERVED) if point.distance(p.shape) <= _reach(p)]
    return min(ways, key=lambda p: (not _ends_at(p, point), point.distance(p.shape)), default=None)


def _ends_at(part: Part, point: shapely.Point) -> bool:
    return isinstance(part, Driveway) and point.distance(shapely.boundary(part.shape)) <= _AT_DOOR


def _reach(part: Part) -> float:
    return SERVED if isinstance(part, Segment) else TO_BUILDING


def _one_line(part: Part) -> shapely.LineString:
    return max(shapely.get_parts(shapely.line_merge(part.shape)), key=shapely.length)


def _ends(line: BaseGeometry) -> np.ndarray:
    return shapely.get_coordinates(line)[[0, -1]]


def _id(part: Part) -> _Id:
    return kind_of(part), part.fid
