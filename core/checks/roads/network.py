"""Checks how the segments meet: near misses, crossings, overlaps and changes of name."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import not_none
from ...language import tr
from ...lists import group_pairs
from ...model.features import RETIRED, SIDES, Kind, LineShape, Segment
from ...model.table import Table
from ...names.keys import name_key
from ...names.likeness import is_numbered
from ...names.places import community_keys, place_key
from ...network.classes import RoadClass, class_of, is_grade_separated
from ...network.stray_vertices import stray_vertices
from ...numbering.conventions import unit_of
from ...units import length_text, long_length_text
from ..addresses.like_numbers import check_ranges_at
from ..collector import Report, label, middle_of, scope_of
from ..finding import NOTICE, SNAP, WARNING, Fix
from ..layer_wide import is_unsplit
from ..new_features import is_new_segment
from .isolated import check_isolated

TOUCH = 0.1  # metres; within this, two lines meet
_SHARED_LENGTH = 5.0
_CORNER = np.cos(np.radians(45))


def drawn(segments: Table[Segment]) -> tuple[np.ndarray, np.ndarray]:
    """Returns the fids and the shapes of the segments that have a line and are not retired."""
    shapes = np.array(segments.column("shape"), object)
    in_use = np.array([status != RETIRED for status in segments.column("status")], bool)
    in_use &= shapely.is_geometry(shapes)
    return np.array(segments.column("fid"), np.int64)[in_use], shapes[in_use]


def check_network(report: Report, segments: Table[Segment]) -> None:
    for fid, shape, status in segments.rows("fid", "shape", "status"):
        if shape is None and status != RETIRED:
            message = tr("A segment of {0} (feature {1}) has no line, or one of no length.")
            message = message.format(label(segments[fid]), fid)
            report.segments("bad-geometry", [segments[fid]], message)
    fids, shapes = drawn(segments)
    if not len(fids):
        return
    is_tangled = ~shapely.is_simple(shapes)
    for row, stray in stray_vertices(shapes):
        segment = segments[int(fids[row])]
        is_tangled[row] = False
        message = tr("{0} has a stray vertex, {1} from here. Move it or delete it.")
        distance = long_length_text(stray.distance, unit_of(report.district))
        message = message.format(label(segment), distance)
        report.segments("bad-geometry", [segment], message, "stray", xy=stray.leaves_at)
    for fid in fids[is_tangled].tolist():
        _check_tangle(report, segments[fid])
    met = [_check_ends(report, fids, shapely.points(ends)) for ends in _end_points(shapes)]
    if segments is report.district.segments:
        # Distances between whole lines are slow, and those that only nearly touch do so at an end.
        rows, hits = shapely.STRtree(shapes).query(shapes, "intersects")
        met.append((rows, fids[hits]))
    else:
        met.append(report.district.network.index.pairs(shapes, TOUCH)[:2])
    rows, others = (np.concatenate(column) for column in zip(*met))
    check_isolated(report, fids, rows, others)
    firsts, seconds = np.minimum(fids[rows], others), np.maximum(fids[rows], others)
    order = np.lexsort((seconds, firsts))
    firsts, seconds = firsts[order], seconds[order]
    keep = np.r_[True, (np.diff(firsts) != 0) | (np.diff(seconds) != 0)]
    keep &= (firsts < seconds) & np.isin(firsts, fids) & _are_in_use(report.district, seconds)
    _check_contacts(report, firsts[keep], seconds[keep])


def _are_in_use(district: District, fids: np.ndarray) -> np.ndarray:
    return np.array(district.segments.values("status", fids.tolist()), object) != RETIRED


def _check_tangle(report: Report, segment: Segment) -> None:
    """Reports a line that crosses or retraces itself. A loop may end on its own stem."""
    line = not_none(segment.shape)
    noded = shapely.get_parts(shapely.node(line))
    ends = np.vstack(_end_points(noded))
    nodes, counts = np.unique(ends.round(2), axis=0, return_counts=True)
    if counts.max() >= 4 and not line.is_closed:
        message, xy = tr("{0} crosses itself."), tuple(nodes[counts.argmax()].tolist())
    elif line.length - shapely.length(noded).sum() > _SHARED_LENGTH:
        message, xy = tr("{0} doubles back over itself."), None
    else:
        return
    report.segments("bad-geometry", [segment], message.format(label(segment)), xy=xy, usual=WARNING)


def _end_points(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    xy, stops = shapely.get_coordinates(shapes), shapely.get_num_coordinates(shapes).cumsum()
    return xy[np.concatenate([[0], stops[:-1]])], xy[stops - 1]


def _check_ends(
    report: Report, fids: np.ndarray, ends: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Checks one end of each segment. Returns the rows that touch another, and those others."""
    district, table = report.district, report.district.segments
    rows, others, apart = district.network.index.pairs(ends, report.limits.near_miss_metres)
    keep = (fids[rows] != others) & _are_in_use(district, others)
    rows, others, apart = rows[keep], others[keep], apart[keep]
    touches = apart <= TOUCH
    loose = np.flatnonzero(~np.isin(rows, rows[touches])).tolist()
    for row, nearby in group_pairs((rows[i], (apart[i], int(others[i]))) for i in loose).items():
        _near_miss(report, table[int(fids[row])], ends[row], table[min(nearby)[1]])
    alone = np.flatnonzero(touches & (np.bincount(rows)[rows] == 1) & (fids[rows] < others))
    ones, seconds = fids[rows[alone]].tolist(), others[alone].tolist()
    names = (table.values("name", column) for column in (ones, seconds))
    for row, one, other, name, next_name in zip(rows[alone].tolist(), ones, seconds, *names):
        if name != next_name:
            _name_change(report, table[one], table[other], ends[row])
    return rows[touches], others[touches]


def _near_miss(report: Report, segment: Segment, end: shapely.Point, other: Segment) -> None:
    district, within = report.district, report.limits.near_miss_metres
    line, other_line = not_none(segment.shape), not_none(other.shape)
    if segment.level != other.level or line.is_closed:
        return
    if line.length <= 2 * within and line.distance(other_line) <= TOUCH:
        return  # a stub, whose far end is near the road that it leaves
    their_ends = shapely.points(np.vstack(_end_points(np.array([other_line]))))
    target = min(their_ends, key=end.distance)
    if target.distance(end) > within:
        target = other_line.interpolate(other_line.project(end))
    elif other.fid < segment.fid and len(district.network.index.near(target, TOUCH)) == 1:
        return  # two loose ends are one finding, which the other has
    gap = length_text(end.distance(target), unit_of(district), 1)
    message = tr("{0} ends {1} from {2}, and does not join it.")
    message, key = message.format(label(segment), gap, label(other)), name_key(other.name)
    fix = Fix(tr("Join them"), SNAP, to=(target.x, target.y))
    report.segments("near-miss", [segment, other], message, key, xy=(end.x, end.y), fix=fix)


def _name_change(report: Report, one: Segment, other: Segment, node: shapely.Point) -> None:
    district = report.district
    keys = [set(district.network.segment_keys(segment.fid)) for segment in (one, other)]
    if not all(keys) or keys[0] & keys[1] or node.distance(shapely.boundary(other.shape)) > TOUCH:
        return
    check_ranges_at(report, one, other, (node.x, node.y))
    if class_of(one) is not class_of(other) and RoadClass.TRACK in map(class_of, (one, other)):
        return  # where the road ends, a trail goes on
    if any(is_numbered(key) for key in keys[0] | keys[1]):
        return  # a number is what a road is called for want of a name
    if _in_different_towns(district, *map(min, keys)):
        return
    for role in ("community", "county", "postcode"):
        places = [{place_key(role, s.on(side, role)) for side in SIDES} for s in (one, other)]
        if places[0] != places[1]:
            return
    margin = report.limits.boundary_metres
    if len(district.zones) and len(district.index(Kind.ZONES).near(node, margin)) > 1:
        return
    if len(district.network.index.near(node, 20)) > 2:
        return  # an intersection, drawn a little to one side
    if -float(_direction_from(one, node) @ _direction_from(other, node)) < _CORNER:
        return  # two roads that meet at a corner
    message = tr("{0} becomes {1} away from any intersection or boundary.")
    message = message.format(one.name, other.name)
    report.segments("name-change", [one, other], message, name_key(other.name), xy=(node.x, node.y))


def _in_different_towns(district: District, *keys: str) -> bool:
    """Returns whether their addresses are in different towns, for roads that record none."""
    towns = (district.sites.values("community", district.site_fids(key)) for key in keys)
    one, other = map(community_keys, towns)
    return bool(one and other and not one & other)


def _direction_from(segment: Segment, node: shapely.Point) -> np.ndarray:
    line = not_none(segment.shape)
    at, length = line.project(node), line.length
    ahead = line.interpolate(min(25, length) if at < length / 2 else max(0, length - 25))
    step = np.array([ahead.x - node.x, ahead.y - node.y])
    return step / max(1e-9, np.hypot(*step))


def _check_contacts(report: Report, fids: np.ndarray, others: np.ndarray) -> None:
    """Checks pairs that meet. Most do so end to end and nowhere else, which is as it should be."""
    if not len(fids):
        return
    table = report.district.segments
    shapes, other_shapes = (table.values("shape", column.tolist()) for column in (fids, others))
    for pair in np.flatnonzero(~shapely.relate_pattern(shapes, other_shapes, "FF*F0****")).tolist():
        one, other = table[int(fids[pair])], table[int(others[pair])]
        if one.level != other.level:
            continue
        common = shapely.intersection(shapes[pair], other_shapes[pair])
        shorter, longer = sorted((shapes[pair], other_shapes[pair]), key=shapely.length)
        if common.length > _SHARED_LENGTH:
            _stacked(report, one, other, common)
        elif shorter.length > _SHARED_LENGTH and _lies_along(shorter, longer):
            _stacked(report, one, other, shorter)
        else:
            _crossing(report, one, other, common)


def _lies_along(shorter: LineShape, longer: BaseGeometry) -> bool:
    samples = shapely.line_interpolate_point(shorter, np.linspace(0, 1, 5), normalized=True)
    return bool(shapely.dwithin(samples, longer, 5 * TOUCH).all())


def _stacked(report: Report, one: Segment, other: Segment, common: BaseGeometry) -> None:
    is_renamed = name_key(one.name) != name_key(other.name)
    ranges = [{frozenset(ends) for ends in map(s.range_on, SIDES) if ends} for s in (one, other)]
    differs = is_renamed or ranges[0] != ranges[1]
    if all(ranges) and differs and shapely.equals(one.shape, other.shape):
        return  # a line repeated to carry a second name or range, as in the Census Bureau's files
    if is_renamed and any(is_numbered(name_key(segment.name)) for segment in (one, other)):
        return  # a route that runs along a street
    message = tr("{0} and {1} lie on top of each other for {2}.")
    length = length_text(common.length, unit_of(report.district))
    message, key = message.format(label(one), label(other), length), name_key(other.name)
    usual, xy = NOTICE if is_renamed else "", middle_of(common)
    report.segments("stacked-segments", [one, other], message, key, xy=xy, usual=usual)


def _crossing(report: Report, one: Segment, other: Segment, common: BaseGeometry) -> None:
    if is_new_segment(report.district, one) != is_new_segment(report.district, other):
        return  # an existing road is split when the new one opens
    keys = report.district.network.segment_keys
    if not (keys(one.fid) and keys(other.fid)):
        return  # nobody splits a road at each driveway
    if is_grade_separated(one) or is_grade_separated(other) or is_unsplit(report.district):
        return
    parts = (shapely.get_parts(segment.shape) for segment in (one, other))
    ends = [shapely.multipoints(np.vstack(_end_points(lines))) for lines in parts]
    contacts = shapely.points(shapely.get_coordinates([common, *ends]))
    on_one, on_other = (shapely.dwithin(contacts, s.shape, TOUCH) for s in (one, other))
    margin = report.limits.near_miss_metres
    for point in contacts[on_one & on_other]:
        through = [s for s, tips in zip((one, other), ends) if tips.distance(point) > margin]
        if not through:
            continue
        first, second = (other, one) if through[0] is other else (one, other)
        message = tr("{0} is not split where {1} joins it.")
        if len(through) == 2:
            message = tr(
                "{0} and {1} cross, and neither is split there. If one is a bridge, give it "
                "another level in the road layer."
            )
        report.add(
            "unsplit-crossing",
            message.format(first.name, second.name),
            sorted(map(name_key, (one.name, other.name))),
            xy=(point.x, point.y),
            road=first.name,
            segments=(first.fid, second.fid),
            scope=scope_of(one),
        )
        return
