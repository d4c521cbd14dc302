"""The line of a driveway, from the road to the building."""

from __future__ import annotations

import math
from collections.abc import Sequence

import shapely

from ...district.district import District
from ...district.road_sites import driveway_entrance
from ...language import tr
from ...model.features import Kind
from ..plan import Edit, Plan
from .draft import Draft

XY = tuple[float, float]
_SAME_ENTRANCE = 10.0  # metres: a click this near an entrance or a centreline was aimed at it


def driveway_line(drafted: Draft, clicked: Sequence[XY]) -> shapely.LineString:
    """Returns the line from the centreline, through the entrance and any bends, to the site."""
    points, proposal = [*clicked, (drafted.site.x, drafted.site.y)], drafted.proposal
    if proposal.road and proposal.reach:
        start = shapely.Point(proposal.road.line.at(proposal.measure))
        is_on_road = start.distance(shapely.Point(points[0])) <= _SAME_ENTRANCE
        points = [(start.x, start.y), *points[is_on_road:]]
    return shapely.LineString(points)


def add_driveway(district: District, line: shapely.LineString) -> Plan:
    """Plans to add the line to the driveway layer, unless that has this driveway already."""
    (start_x, start_y), *_, (x, y) = line.coords
    entrance = driveway_entrance(district, (x, y)) if len(district.driveways) else None
    if entrance and math.dist(entrance, (start_x, start_y)) <= _SAME_ENTRANCE:
        return Plan("")
    return Plan(tr("Add a driveway"), (Edit(Kind.DRIVEWAYS, shape=line),))
