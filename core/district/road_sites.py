"""The existing sites of a road, each placed along it."""

from __future__ import annotations

from collections import defaultdict
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import shapely

from ..errors import not_none
from ..lists import group_by
from ..model.civic_numbers import number_of
from ..model.features import Kind, Site
from ..network.line import Located
from ..network.road import Road

if TYPE_CHECKING:
    from .district import District

ROAD_ROLES = frozenset({"name", "base_name", "full_address", "segment"})  # any gives a site's road
_DRIVEWAY_TO_BUILDING = 30.0
_DRIVEWAY_TO_ROAD = 15.0


class RoadSites(NamedTuple):
    """A road's sites, in order along its line. Retired and unnumbered sites are included."""

    sites: list[Site]
    place: Located  # where each is measured: at its access point, if it has one
    numbers: np.ndarray  # 0 for none, and for a milepost, which has no side or order
    xy: np.ndarray
    has_access: np.ndarray
    rows: dict[int, int]  # from each site's fid to its place here


_NONE = np.zeros(0)
_NO_SITES = RoadSites(
    [], Located(*[_NONE] * 4), _NONE.astype(np.int64), np.zeros((0, 2)), _NONE.astype(bool), {}
)


def sites_by_road(district: District, key: str) -> dict[Road, RoadSites]:
    """Divides the sites of one road name among the roads that have that name."""
    roads = district.network.named(key)
    sites = [site for site in district.sites.many(district.site_fids(key)) if site.is_placed]
    shares: dict[Road, list[Site]] = defaultdict(list)
    for name, group in group_by(sites, attrgetter("name")).items():
        for site, road in zip(group, _nearest(group, district.roads_called(name) or roads)):
            shares[road].append(site)
    for road in roads:
        shares[road] += _nameless(district, road)
    return {road: _in_order(district, road, shares[road]) for road in roads}


def access_points(district: District, xy: np.ndarray, lonlat: np.ndarray) -> np.ndarray:
    """Returns where each of the sites at `xy` is reached from the road, or NaN.

    That is its own access point, `lonlat`, or under a standard that measures there, the
    entrance of its driveway.
    """
    access = lonlat if np.isnan(lonlat).all() else district.plane.project(lonlat)
    if len(district.driveways) and district.standard.numbering.follows_driveways:
        for row in np.flatnonzero(np.isnan(access[:, 0])):
            if mouth := driveway_entrance(district, tuple(xy[row])):
                access[row] = mouth
    return access


def driveway_entrance(district: District, xy: tuple[float, float]) -> tuple[float, float] | None:
    """Returns where a building's driveway leaves a named road, following any shared part."""
    index, network = district.index(Kind.DRIVEWAYS), district.network
    if xy[0] != xy[0]:
        return None
    building = shapely.Point(xy)
    queue = index.near(building, _DRIVEWAY_TO_BUILDING)
    # The driveway that ends here, before a neighbour's that only passes by.
    queue.sort(key=lambda fid: building.distance(shapely.boundary(district.driveways[fid].shape)))
    queue = queue[:1]
    for fid in queue:
        shape = not_none(district.driveways[fid].shape)
        ends = shapely.points(shapely.get_coordinates(shape.boundary))
        rows, _, distances = network.named_pairs(ends, _DRIVEWAY_TO_ROAD)
        mouths = [
            (round(distance), -building.distance(ends[row]), ends[row].x, ends[row].y)
            for row, distance in zip(rows, distances)
        ]
        if mouths:
            return min(mouths)[2:]
        queue += [other for other in index.near(shape, 1.0) if other not in queue]
    return None


def move_to_access(road: Road, place: Located, xy: np.ndarray, access: np.ndarray) -> Located:
    """Changes `place` so that a site is measured at its access point, but keeps its setback."""
    rows = np.flatnonzero(~np.isnan(access[:, 0]))
    if len(rows):
        entry = road.line.locate(access[rows])
        # An access point is often on the centreline, or just across it, so the building decides
        # the side: as seen from the access point, since a road may bend round behind it.
        ahead = np.array([road.line.heading(measure) for measure in entry.measure])
        away = xy[rows] - road.line.at(entry.measure)
        seen = np.sign(ahead[:, 0] * away[:, 1] - ahead[:, 1] * away[:, 0])
        clear = np.abs(place.measure[rows] - entry.measure) <= 2 * np.hypot(*away.T)
        place.hand[rows] = np.where(
            clear, place.hand[rows], np.where(entry.offset > 3, entry.hand, seen)
        )
        place.measure[rows], place.beyond[rows] = entry.measure, entry.beyond
    return place


def _nearest(sites: list[Site], roads: list[Road]) -> list[Road]:
    if len(roads) == 1:
        return roads * len(sites)
    points = shapely.points([(site.x, site.y) for site in sites])
    if len(roads) > 8:
        nearest = shapely.STRtree([road.line.shape for road in roads]).nearest(points)
    else:
        xy = shapely.get_coordinates(points)
        nearest = np.argmin([road.line.locate(xy).offset for road in roads], axis=0)
    return [roads[index] for index in nearest]


def _nameless(district: District, road: Road) -> list[Site]:
    """Returns the sites nearest this road, if the layer has no field for road names."""
    if not len(district.sites) or district.sites.roles & ROAD_ROLES:
        return []
    network, reach = district.network, district.standard.numbering.reach_metres
    road_fids = {segment.fid for segment in road.segments}
    sites = [district.sites[fid] for fid in district.index(Kind.SITES).near(road.line.shape, reach)]
    around = (network.index.near(site.point, reach) for site in sites)
    nearest = (next(filter(network.segment_keys, fids), None) for fids in around)
    return [site for site, fid in zip(sites, nearest) if fid in road_fids and not site.name]


def _in_order(district: District, road: Road, sites: list[Site]) -> RoadSites:
    if not sites:
        return _NO_SITES
    xy = np.array([(site.x, site.y) for site in sites], float).reshape(-1, 2)
    lonlat = np.array([(site.access_lon, site.access_lat) for site in sites], float).reshape(-1, 2)
    access = access_points(district, xy, lonlat)
    place = move_to_access(road, road.line.locate(xy), xy, access)
    numbers = np.array([site.number or 0 for site in sites], np.int64)
    numbers[[bool(s.prefix or s.number_text) and number_of(s).is_marker for s in sites]] = 0
    order = np.lexsort((numbers, place.offset.round(2), place.measure.round(2)))
    return RoadSites(
        [sites[row] for row in order.tolist()],
        place.take(order),
        numbers[order],
        xy[order],
        ~np.isnan(access[order, 0]),
        {sites[row].fid: index for index, row in enumerate(order.tolist())},
    )
