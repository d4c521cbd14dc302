"""The side of the centreline that each site's address belongs to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..lists import group_pairs
from ..model.features import LEFT, RIGHT, SIDES, Segment, Site
from ..names.keys import name_key

REACH = 2000.0  # metres. A road that is farther from a site is another road of that name.
_STEP = 1.0  # metres along a line, over which its direction is taken


class Frontage(NamedTuple):
    site: Site
    segment: int  # its fid
    side: str
    distance: float

    @property
    def is_near(self) -> bool:
        return self.distance <= REACH


Frontages = dict[int, Frontage]  # by the site's fid


def frontages_of(
    district: District, segments: Sequence[Segment], sites: Sequence[Site]
) -> Frontages:
    """Returns, for each site whose road has a centreline, the nearest segment of that road.

    A road that has the site's road name only as an alias counts if it is within REACH, and no
    road that has the name as its own is.
    """
    lines = group_pairs(
        (key, segment)
        for segment in segments
        if segment.shape is not None
        for key in {name_key(segment.name_on(side)) for side in SIDES}
    )
    by_name = group_pairs((site.name, site) for site in sites if site.name and site.is_placed)
    found: dict[int, tuple[Site, Segment, float]] = {}
    for name, named in by_name.items():
        own = name_key(name)
        points = shapely.points([(site.x, site.y) for site in named])
        for site, segment, distance in _nearest(named, points, lines.get(own, [])):
            found[site.fid] = site, segment, distance
        aliased = [s for key in district.road_keys(name) if key != own for s in lines.get(key, ())]
        for site, segment, distance in _nearest(named, points, aliased):
            if distance <= REACH and (site.fid not in found or found[site.fid][2] > REACH):
                found[site.fid] = site, segment, distance
    sides = _sides([(site, segment) for site, segment, _ in found.values()])
    return {
        site.fid: Frontage(site, segment.fid, side, distance)
        for (site, segment, distance), side in zip(found.values(), sides)
    }


def _nearest(
    sites: list[Site], points: np.ndarray, segments: list[Segment]
) -> list[tuple[Site, Segment, float]]:
    if not segments:
        return []
    tree = shapely.STRtree([segment.shape for segment in segments])
    rows = tree.nearest(points)
    distances = shapely.distance(points, tree.geometries[rows])
    return list(zip(sites, (segments[row] for row in rows), distances.tolist()))


def _sides(pairs: list[tuple[Site, Segment]]) -> list[str]:
    xy = np.array([(site.x, site.y) for site, _ in pairs], float).reshape(-1, 2)
    lines = np.array([segment.shape for _, segment in pairs], object)
    measures = shapely.line_locate_point(lines, shapely.points(xy))
    before, after = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, np.maximum(at, 0)))
        for at in (measures - _STEP, measures + _STEP)
    )
    ahead, away = after - before, xy - before
    is_left = ahead[:, 0] * away[:, 1] > ahead[:, 1] * away[:, 0]
    return [LEFT if left else RIGHT for left in is_left.tolist()]
