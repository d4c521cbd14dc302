"""Finds the roads that join no other, so that nobody could be routed to them."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...errors import not_none
from ...language import tr
from ...model.features import RETIRED, Segment
from ...network.classes import RoadClass, class_of, is_grade_separated
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...units import length_text
from ..collector import Report, label, scope_of
from ..finding import NOTICE, SNAP, Fix
from ..layer_wide import lacks_connections

_LOOKED_AT = 60.0  # metres, within which the nearest road is named
_JOINABLE = 30.0  # metres, across which an end may be moved to join it
_NOT_DRIVEN = (RoadClass.SHORELINE, RoadClass.TRACK)


def check_isolated(report: Report, fids: np.ndarray, rows: np.ndarray, others: np.ndarray) -> None:
    """Checks the roads of these segments. `fids[rows]` touch `others`, which clears most roads."""
    table, network = report.district.segments, report.district.network
    if len(network.name_keys()) < 2 or lacks_connections(report.district):
        return
    ones = fids[rows]
    names, other_names = (
        np.array(table.values("name", c.tolist()), object) for c in (ones, others)
    )
    is_open = np.array(table.values("status", others.tolist()), object) != RETIRED
    joined = set(ones[(names != other_names) & is_open].tolist())
    unsure = set(fids.tolist()) - joined
    for road in network.roads_of_all(sorted(unsure)):
        first = road.spans[0].segment
        is_in_scope = first.fid in unsure and scope_of(first) == road.key
        if is_in_scope and joined.isdisjoint(segment.fid for segment in road.segments):
            _check_road(report, road)


def _check_road(report: Report, road: Road) -> None:
    district, own = report.district, {segment.fid for segment in road.segments}
    if all(class_of(segment) in _NOT_DRIVEN for segment in road.segments):
        return
    shapes = [segment.shape for segment in road.segments]
    _, fids, distances = district.network.index.pairs(shapes, _LOOKED_AT)
    near = (district.segments[fid] for fid in fids[np.lexsort((fids, distances))].tolist())
    nearest = next((s for s in near if s.fid not in own and s.status != RETIRED), None)
    message, spans = tr("{0} joins no other road.").format(road.name), road.spans
    where: dict[str, Any] = {}
    if nearest:
        apart = float(shapely.distance(shapes, nearest.shape).min())
        if apart <= report.limits.near_miss_metres:
            return  # which has its own finding
        text = tr("The nearest, {0}, is {1} away.")
        message += " " + text.format(label(nearest), length_text(apart, unit_of(district)))
        if not is_grade_separated(nearest) and (joining := _joining(road, nearest)):
            segment, where["xy"], where["fix"] = joining
            spans = [span for span in spans if span.segment.fid == segment.fid]
    usual = "" if district.road_sites(road).numbers.any() else NOTICE
    report.stretch("isolated-road", road, spans, message, usual=usual, **where)


def _joining(road: Road, other: Segment) -> tuple[Segment, tuple[float, float], Fix] | None:
    """Returns the segment whose end stops just short of another, that end, and a fix to join."""
    ends, line = shapely.points(road.line.xy[[0, -1]]), not_none(other.shape)
    index = int(shapely.distance(ends, line).argmin())
    end, segment = ends[index], road.spans[-index].segment
    if end.distance(line) > _JOINABLE or not end.dwithin(shapely.boundary(segment.shape), 0.1):
        return None
    target = line.interpolate(line.project(end))
    fix = Fix(tr("Extend it to {0}").format(label(other)), SNAP, to=(target.x, target.y))
    return segment, (end.x, end.y), fix
