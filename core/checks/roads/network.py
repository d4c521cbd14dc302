"""How the segments meet: near misses, crossings, doubles and changes of name."""

from __future__ import annotations

from collections import defaultdict
from itertools import compress
from typing import Any

import numpy as np
import shapely

from ...district.district import District
from ...language import tr
from ...model.features import PROPOSED, RETIRED, SIDES, Kind, Segment
from ...model.in_use import are_in_use
from ...model.table import Table
from ...names.keys import name_key
from ...names.likeness import is_numbered
from ...names.places import community_keys, place_key
from ...network.classes import RoadClass, class_of
from ...network.stray_vertices import stray_vertices
from ...numbering.conventions import unit_of
from ...units import length_text, long_length_text
from ..addresses.frontage import held_by
from ..collector import Report, label, middle_of
from ..finding import NOTICE, SNAP, WARNING, Fix
from ..layer_wide import is_unsplit

TOUCH = 0.1  # metres; within this, two lines meet
SERVED = 60.0  # how far from a lane the buildings that it serves may stand
_SHARED_LENGTH = 5.0
_CORNER = np.cos(np.radians(45))
_GRADE_SEPARATED = (RoadClass.FREEWAY, RoadClass.RAMP)


def drawn(segments: Table[Segment]) -> tuple[np.ndarray, np.ndarray]:
    """The fids and the shapes of those that have a line and are not retired."""
    shapes = np.array(segments.column("shape"), object)
    live = np.array([status != RETIRED for status in segments.column("status")], bool)
    live &= shapely.is_geometry(shapes)
    return np.array(segments.column("fid"), np.int64)[live], shapes[live]


def check_network(report: Report, segments: Table[Segment]) -> None:
    for fid, shape, status in zip(*map(segments.column, ("fid", "shape", "status"))):
        if shape is None and status != RETIRED:
            message = tr("A segment of {0} (feature {1}) has no line, or one of no length.")
            report.segments(
                "bad-geometry", [segments[fid]], message.format(label(segments[fid]), fid)
            )
    fids, shapes = drawn(segments)
    if not len(fids):
        return
    is_tangled = ~shapely.is_simple(shapes)
    for row, stray in stray_vertices(shapes):
        segment, is_tangled[row] = segments[int(fids[row])], False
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
    firsts, seconds = np.minimum(fids[rows], others), np.maximum(fids[rows], others)
    order = np.lexsort((seconds, firsts))
    firsts, seconds = firsts[order], seconds[order]
    keep = np.r_[True, (np.diff(firsts) != 0) | (np.diff(seconds) != 0)]
    keep &= (firsts < seconds) & np.isin(firsts, fids) & _are_live(report.district, seconds)
    _check_contacts(report, firsts[keep], seconds[keep])


def _are_live(district: District, fids: np.ndarray) -> np.ndarray:
    return np.array(district.segments.values("status", fids.tolist()), object) != RETIRED


def _check_tangle(report: Report, segment: Segment) -> None:
    """A loop that ends on its own stem is a real shape. A line that runs on across itself is not."""
    noded = shapely.get_parts(shapely.node(segment.shape))
    ends = np.vstack(_end_points(noded))
    nodes, counts = np.unique(ends.round(2), axis=0, return_counts=True)
    if counts.max() >= 4 and not segment.shape.is_closed:
        message, xy = tr("{0} crosses itself."), tuple(nodes[counts.argmax()].tolist())
    elif segment.shape.length - shapely.length(noded).sum() > _SHARED_LENGTH:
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
    """For one end of each segment. Returns the rows whose end touches another, and those others."""
    district, table = report.district, report.district.segments
    rows, others, apart = district.network.index.pairs(ends, report.limits.near_miss_metres)
    keep = (fids[rows] != others) & _are_live(district, others)
    rows, others, apart = rows[keep], others[keep], apart[keep]
    touches = apart <= TOUCH
    misses = defaultdict(list)
    for pair in np.flatnonzero(~np.isin(rows, rows[touches])).tolist():
        misses[rows[pair]].append((apart[pair], int(others[pair])))
    for row, found in misses.items():
        _near_miss(report, table[int(fids[row])], ends[row], table[min(found)[1]])
    alone = np.flatnonzero(touches & (np.bincount(rows)[rows] == 1) & (fids[rows] < others))
    mine, theirs = fids[rows[alone]].tolist(), others[alone].tolist()
    for row, one, other, name, next_name in zip(
        rows[alone].tolist(), mine, theirs, table.values("name", mine), table.values("name", theirs)
    ):
        if name != next_name:
            _name_change(report, table[one], table[other], ends[row])
    return rows[touches], others[touches]


def _near_miss(report: Report, segment: Segment, end: Any, other: Segment) -> None:
    district, within = report.district, report.limits.near_miss_metres
    if segment.level != other.level or segment.shape.is_closed:
        return
    if segment.shape.length <= 2 * within and segment.shape.distance(other.shape) <= TOUCH:
        return  # a stub, whose far end is near the road that it leaves
    their_ends = shapely.points(np.vstack(_end_points(np.array([other.shape]))))
    target = min(their_ends, key=end.distance)
    if target.distance(end) > within:
        target = other.shape.interpolate(other.shape.project(end))
    elif other.fid < segment.fid and len(district.network.index.near(target, TOUCH)) == 1:
        return  # two loose ends are one finding, which the other has
    gap = length_text(end.distance(target), unit_of(district), 1)
    message = tr("{0} ends {1} from {2}, and does not join it.")
    report.segments(
        "near-miss", [segment, other], message.format(label(segment), gap, label(other)),
        name_key(other.name), xy=(end.x, end.y),
        fix=Fix(tr("Join them"), SNAP, to=(target.x, target.y)),
    )  # fmt: skip


def _name_change(report: Report, one: Segment, other: Segment, node: Any) -> None:
    district = report.district
    keys = [set(district.network.segment_keys(segment.fid)) for segment in (one, other)]
    if not all(keys) or keys[0] & keys[1] or other.shape.boundary.distance(node) > TOUCH:
        return
    if class_of(one) is not class_of(other) and RoadClass.TRACK in map(class_of, (one, other)):
        return  # where the road ends, a trail goes on
    if any(is_numbered(key) for key in keys[0] | keys[1]):
        return  # a number is what a road is called for want of a name
    if _in_different_towns(district, *map(min, keys)):
        return
    for role in ("community", "county", "postcode"):
        if (
            len({frozenset(place_key(role, s.on(x, role)) for x in SIDES) for s in (one, other)})
            > 1
        ):
            return
    if (
        len(district.zones)
        and len(district.index(Kind.ZONES).near(node, report.limits.boundary_metres)) > 1
    ):
        return
    if len(district.network.index.near(node, 20)) > 2:
        return  # an intersection, drawn a little to one side
    if -float(_leaving(one, node) @ _leaving(other, node)) < _CORNER:
        return  # two roads that meet at a corner
    message = tr("{0} becomes {1} away from any intersection or boundary.")
    report.segments(
        "name-change", [one, other], message.format(one.name, other.name), name_key(other.name),
        xy=(node.x, node.y),
    )  # fmt: skip


def _in_different_towns(district: District, *keys: str) -> bool:
    """As their addresses tell it, for roads that record no community."""
    one, other = (
        community_keys(district.sites.values("community", district.site_fids(k))) for k in keys
    )
    return bool(one and other and not one & other)


def _leaving(segment: Segment, node: Any) -> np.ndarray:
    at, length = segment.shape.project(node), segment.shape.length
    ahead = segment.shape.interpolate(min(25, length) if at < length / 2 else max(0, length - 25))
    step = np.array([ahead.x - node.x, ahead.y - node.y])
    return step / max(1e-9, np.hypot(*step))


def _check_contacts(report: Report, fids: np.ndarray, others: np.ndarray) -> None:
    """Pairs that meet. Most do so end to end and nowhere else, which is as it should be."""
    if not len(fids):
        return
    table = report.district.segments
    shapes, theirs = (table.values("shape", each.tolist()) for each in (fids, others))
    for pair in np.flatnonzero(~shapely.relate_pattern(shapes, theirs, "FF*F0****")).tolist():
        one, other = table[int(fids[pair])], table[int(others[pair])]
        if one.level != other.level:
            continue
        common = shapely.intersection(one.shape, other.shape)
        shorter, longer = sorted((one.shape, other.shape), key=shapely.length)
        if common.length > _SHARED_LENGTH:
            _stacked(report, one, other, common)
        elif shorter.length > _SHARED_LENGTH and _lies_along(shorter, longer):
            _stacked(report, one, other, shorter)
        else:
            _crossing(report, one, other, common)


def _lies_along(shorter: Any, longer: Any) -> bool:
    samples = shapely.line_interpolate_point(shorter, np.linspace(0, 1, 5), normalized=True)
    return bool(shapely.dwithin(samples, longer, 5 * TOUCH).all())


def _stacked(report: Report, one: Segment, other: Segment, common: Any) -> None:
    is_renamed = name_key(one.name) != name_key(other.name)
    ranges = [{(h.low, h.high) for h in held_by([segment])} for segment in (one, other)]
    if all(ranges) and (is_renamed or ranges[0] != ranges[1]) and one.shape.equals(other.shape):
        return  # a line repeated to carry a second name or range, as in the Census Bureau's files
    if is_renamed and any(is_numbered(name_key(segment.name)) for segment in (one, other)):
        return  # a route that runs along a street
    message = tr("{0} and {1} lie on top of each other for {2}.")
    length = length_text(common.length, unit_of(report.district))
    report.segments(
        "stacked-segments", [one, other], message.format(label(one), label(other), length),
        name_key(other.name), xy=middle_of(common), usual=NOTICE if is_renamed else "",
    )  # fmt: skip


def _crossing(report: Report, one: Segment, other: Segment, common: Any) -> None:
    if (one.status == PROPOSED) != (other.status == PROPOSED):
        return  # an existing road is split when the new one opens
    keys = report.district.network.segment_keys
    if not (keys(one.fid) and keys(other.fid)):
        return  # nobody splits a road at each driveway
    if any(class_of(s) in _GRADE_SEPARATED for s in (one, other)) or is_unsplit(report.district):
        return
    ends = [
        shapely.multipoints(np.vstack(_end_points(shapely.get_parts(s.shape))))
        for s in (one, other)
    ]
    contacts = shapely.points(shapely.get_coordinates([common, *ends]))
    contacts = contacts[
        shapely.dwithin(contacts, one.shape, TOUCH) & shapely.dwithin(contacts, other.shape, TOUCH)
    ]
    for point in contacts:
        through = [
            s
            for s, e in zip((one, other), ends)
            if e.distance(point) > report.limits.near_miss_metres
        ]
        if not through:
            continue
        first, second = (other, one) if through[0] is other else (one, other)
        message = (
            tr(
                "{0} and {1} cross, and neither is split there. If one is a bridge, give it a level."
            )
            if len(through) == 2
            else tr("{0} is not split where {1} joins it.")
        )
        report.add(
            "unsplit-crossing", message.format(first.name, second.name),
            sorted(map(name_key, (one.name, other.name))), xy=(point.x, point.y), road=first.name,
            segments=(first.fid, second.fid), scope=name_key(one.name) or (Kind.ROADS, one.fid),
        )  # fmt: skip
        return


def lane_of(district: District, fid: int) -> list[Segment]:
    """The unnamed segments that join this one, itself included, in order of fid."""
    lane = [district.segments[fid]]
    for segment in lane:
        known = {each.fid for each in lane}
        around = (district.segments[f] for f in district.network.index.near(segment.shape, TOUCH))
        lane += [other for other in around if other.fid not in known and is_unnamed(other)]
    return sorted(lane, key=lambda segment: segment.fid)


def is_unnamed(segment: Segment) -> bool:
    if segment.name or segment.left_name or segment.right_name or segment.shape is None:
        return False
    return segment.status != RETIRED and class_of(segment) not in _GRADE_SEPARATED


def check_unnamed(report: Report, segments: Table[Segment]) -> None:
    district = report.district
    seen: set[int] = set()
    if not len(district.sites):
        return
    for fid, name in sorted(zip(segments.column("fid"), segments.column("name"))):
        if name or fid in seen or not is_unnamed(segments[fid]):
            continue
        lane = lane_of(district, fid)
        seen.update(segment.fid for segment in lane)
        if lane[0].fid == fid:
            _check_lane(report, lane)


def _check_lane(report: Report, lane: list[Segment]) -> None:
    district, needed = report.district, report.district.standard.sites.name_drive_at
    shape = shapely.union_all([segment.shape for segment in lane])
    sites = [district.sites[fid] for fid in sorted(district.index(Kind.SITES).near(shape, SERVED))]
    sites = list(compress(sites, are_in_use(district.standard, sites)))
    if len(sites) < needed:
        return
    points = shapely.points([(site.x, site.y) for site in sites])
    # A house on the corner, or about as near to a named road, may well be reached from that.
    rows, fids, _ = district.network.index.pairs(points, 2 * shapely.distance(points, shape) + 25)
    fronting = {
        row for row, fid in zip(rows.tolist(), fids.tolist()) if district.network.segment_keys(fid)
    }
    served = {
        (s.number, s.name) if s.number else s.fid for i, s in enumerate(sites) if i not in fronting
    }
    if len(served) >= needed:
        message = tr("This unnamed road serves {0} buildings. At {1}, it needs a name.")
        longest = max(lane, key=lambda segment: segment.shape.length)
        report.segments(
            "unnamed-road", lane, message.format(len(served), needed), len(served),
            xy=middle_of(longest.shape),
        )  # fmt: skip
