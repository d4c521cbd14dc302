"""Checks for addresses that stand far from their road."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
import shapely

from ..district.district import District
from ..district.road_sites import driveway_entrance
from ..district.same_address import SAME_PLACE
from ..district.unnamed_lanes import SERVED, is_unnamed, joined_parts
from ..language import tr
from ..lists import group_pairs
from ..model.features import Site
from ..model.in_use import are_in_use
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..units import length_text
from .addresses import rules
from .addresses.pattern import Pattern
from .addresses.unknown_roads import is_same_route, misspelt
from .collector import Report, listed
from .new_features import has_new_address

_JOINS = 5.0


def check_setbacks(report: Report, pattern: Pattern) -> None:
    """Reports sites that are by another road, or out of reach. A long driveway is no fault."""
    district, road, road_sites = report.district, pattern.road, pattern.road_sites
    place, reach = road_sites.place, district.standard.numbering.reach_metres
    is_far = place.offset > report.limits.far_from_road_metres
    if not is_far.any():
        return
    is_far &= ~road_sites.has_access & (road_sites.numbers > 0) & (place.offset <= SAME_PLACE)
    rows = np.setdiff1d(np.flatnonzero(is_far), pattern.branch_rows)
    rows = rows[are_in_use(district.standard, [road_sites.sites[row] for row in rows.tolist()])]
    groups: dict[tuple[str, int], list[int]] = defaultdict(list)
    for row, other in zip(rows.tolist(), _nearer_roads(district, pattern, rows)):
        site = road_sites.sites[row]
        is_suspect = other or place.offset[row] > reach or has_new_address(district, site)
        if other is not None and is_suspect and not _has_lane(district, site, road):
            # Sites are grouped by the nearer road, or else by the end that they lie past.
            end = int(np.sign(place.beyond[row]))
            groups[other, 0 if other else (end or row + 2)].append(row)
    for (other, _), group in groups.items():
        sites, furthest = [road_sites.sites[row] for row in group], place.offset[group].max()
        if other and is_same_route(road.name, other):
            misspelt(report, sites, other)
        elif len(sites) == 1:
            rules.setback(report, sites[0], furthest, other)
        else:
            message = tr("{0} lie up to {1} past the end of the road. Its line may stop short.")
            if other:
                message = tr("{0} stand up to {1} from their road, and much nearer to {2}.")
            distance = length_text(furthest, unit_of(district))
            report.sites("far-from-road", sites, message.format(listed(sites), distance, other))


def _nearer_roads(district: District, pattern: Pattern, rows: np.ndarray) -> list[str | None]:
    """Returns each row's much nearer road, or "". None if that is a branch of its own road."""
    road_sites, network = pattern.road_sites, district.network
    points = shapely.points(road_sites.xy[rows])
    indexes, fids, distances = network.named_pairs(points, road_sites.place.offset[rows] / 4)
    nearby = group_pairs(zip(indexes.tolist(), zip(distances.tolist(), fids.tolist())))
    names: list[str | None] = [""] * len(rows)
    for index, segments in nearby.items():
        _, fid = min(segments)
        is_own = pattern.road.key in network.segment_keys(fid)
        names[index] = None if is_own else district.segments[fid].name
    return names


def _has_lane(district: District, site: Site, road: Road) -> bool:
    """Returns whether a mapped driveway, or an unnamed lane, leads from the site to its road."""
    if len(district.driveways) and (mouth := driveway_entrance(district, (site.x, site.y))):
        return bool(shapely.Point(mouth).distance(road.line.shape) <= 3 * _JOINS)
    for fid in district.network.index.near(site.point, SERVED):
        if is_unnamed(district.segments[fid]):
            shapes = [part.shape for part in joined_parts(district, district.segments[fid])]
            return bool(shapely.dwithin(shapes, road.line.shape, _JOINS).any())
    return False
