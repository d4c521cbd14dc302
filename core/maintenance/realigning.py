"""Gives a stretch of road a new course. Its addresses keep their numbers."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..documents.block_ranges import Ends
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Comparison, Edit, Plan, combined
from ..editing.roads.new_road import drawn_line
from ..editing.segments.computed_ranges import holds_ranges, range_plan
from ..editing.segments.junctions import join_up
from ..editing.segments.lines import SHORTEST_PIECE, TracedEdit, gaps_to_ends, measured
from ..editing.segments.range_values import road_label
from ..errors import AddressingError, not_none
from ..language import tr
from ..model.features import RETIRED, Kind, Segment
from ..network.chains import JOIN
from ..network.line import Line, plain_line
from ..network.road import HANDS, Road, Span
from ..numbering.conventions import unit_of
from ..numbering.proposals import existing_proposal
from ..units import length_text
from .moved_sites import link_values
from .new_findings import with_new_findings
from .roadworks import span_range

_REACH = 15.0  # a line that ends this near the road is meant to end on it


def realign(district: District, road: Road, shape: BaseGeometry) -> Plan:
    """Returns a plan that replaces the part of a road between the ends of `shape`.

    The roads that met the old course are extended or cut back to the new one. Run it in a task.
    """
    new, start, end = _course(road, drawn_line(district, shape))
    spans = [span for span in road.spans if span.end > start + 0.01 and span.start < end - 0.01]
    if any(low < end and high > start for low, high in road.gaps) or not _is_single(road, spans):
        message = tr("{road} is broken or divided there. Reshape it with QGIS's own tools.")
        raise AddressingError(message.format(road=road.name))
    course_fids = {span.segment.fid for span in spans}
    nodes = [road.line.at(span.end) for span in spans[:-1]]
    branches = [_branches(district, node, course_fids) for node in nodes]
    cuts = [_new_node(new, node, others) for node, others in zip(nodes, branches)]
    if any(b - a < SHORTEST_PIECE for a, b in pairwise([0, *cuts, new.length])):
        raise AddressingError(tr("The new course would not pass the intersections in their order."))
    plans = []
    for span, (low, high) in zip(spans, pairwise([0, *cuts, new.length])):
        before = [road.line.between(span.start, start)] if span.start < start else []
        after = [road.line.between(end, span.end)] if span.end > end else []
        xy = np.vstack([*before, new.between(low, high), *after])
        plans.append(_redrawn(district, span.segment, xy if span.as_drawn else xy[::-1]))
    for node, others, cut in zip(nodes, branches, cuts):
        plans += [
            _redrawn(district, other, _extended_to(other, node, new.at(cut))) for other in others
        ]
    plan = combined(tr("Realign {road}").format(road=road.name), plans)
    fids = [edit.fid or 0 for edit in plan.edits]

    def follow(copy: District, _added: Added) -> Plan:
        roads = copy.network.roads_of_all(fids)
        return combined("", (_follow_up_plan(copy, changed, set(fids)) for changed in roads))

    plan = followed_by(district, plan, follow)
    plan = followed_by(district, plan, lambda copy, _: join_up(copy, sorted(course_fids)))
    plan = replace(plan, notes=(tr("Every address keeps its number."), *plan.notes))
    return with_new_findings(district, plan)


def _course(road: Road, xy: np.ndarray) -> tuple[Line, float, float]:
    """Returns the new line, in the road's direction, and the measures of its ends on the road."""
    found = road.line.locate(xy[[0, -1]])
    tips = shapely.points(xy[[0, -1]])
    if shapely.distance(tips, road.line.shape).max() > _REACH:
        raise AddressingError(tr("Begin and end the line on {road}.").format(road=road.name))
    nodes = np.array([0, *(span.end for span in road.spans)], float)
    nearest = nodes[np.abs(nodes[:, None] - found.measure).argmin(axis=0)]
    is_at_node = np.abs(nearest - found.measure) < 2 * SHORTEST_PIECE
    start, end = np.where(is_at_node, nearest, found.measure)
    if start > end:
        xy, start, end = xy[::-1], end, start
    if end - start < SHORTEST_PIECE:
        raise AddressingError(tr("The line must come back to the road further along."))
    line = plain_line(np.vstack([road.line.at(start), xy[1:-1], road.line.at(end)]))
    if not line.shape.is_simple:
        raise AddressingError(tr("The line crosses itself."))
    return line, float(start), float(end)


def _is_single(road: Road, spans: list[Span]) -> bool:
    """Whether the road's line there is its segments' own, and not a middle between two."""
    return bool(spans) and all(
        abs(span.end - span.start - not_none(span.segment.shape).length) < 2 * JOIN
        and all(span in road.frontage(hand) for hand in HANDS)
        for span in spans
    )


def _branches(district: District, node: np.ndarray, course_fids: set[int]) -> list[Segment]:
    near = district.network.segments_near(shapely.Point(node), JOIN)
    return [s for s in near if s.fid not in course_fids and gaps_to_ends(s, node).min() <= JOIN]


def _new_node(new: Line, node: np.ndarray, branches: list[Segment]) -> float:
    """Returns the measure where a side road crosses the new course, or else the nearest one."""
    crossings = shapely.get_coordinates([new.shape.intersection(b.shape) for b in branches])
    return new.measure_of(min(crossings, key=lambda xy: math.dist(xy, node), default=node))


def _extended_to(segment: Segment, node: np.ndarray, target: np.ndarray) -> np.ndarray:
    xy = measured(not_none(segment.shape)).xy
    is_backwards = math.dist(xy[-1], node) < math.dist(xy[0], node)
    line = plain_line(xy[::-1] if is_backwards else xy)
    reached = line.measure_of(target) if line.shape.distance(shapely.Point(target)) < JOIN else -1
    rest = line.xy[line.measures > reached + 0.01]
    if not len(rest):
        message = tr("The new course would leave nothing of {road}.")
        raise AddressingError(message.format(road=road_label(segment)))
    xy = np.vstack([target, rest])
    return xy[::-1] if is_backwards else xy


def _redrawn(district: District, segment: Segment, xy: np.ndarray) -> Plan:
    shape = shapely.remove_repeated_points(shapely.linestrings(xy), 0.001)
    old, new = (length_text(s.length, unit_of(district)) for s in (not_none(segment.shape), shape))
    edit = TracedEdit(Kind.ROADS, segment.fid, {}, shape)
    return Plan("", (edit,), comparisons=(Comparison(old, new, road_label(segment), shape),))


def _follow_up_plan(district: District, road: Road, redrawn: set[int]) -> Plan:
    """Returns a plan that updates ranges and links for the houses that a junction has passed."""
    places = [(site, existing_proposal(district, site)) for site in district.road_sites(road).sites]
    places = [(site, at) for site, at in places if at.span and at.span.segment.fid in redrawn]
    values: dict[int, dict[str, Any]] = {}
    for hand in HANDS if holds_ranges(district) else ():
        spans = road.frontage(hand)
        ranges = [span.range_on(hand) for span in spans]
        numbers = [
            [
                site.number
                for site, at in places
                if at.span == span and at.reach and at.reach.hand == hand
                if site.number and site.status != RETIRED
            ]
            for span in spans
        ]
        for row in range(len(spans) - 1):
            ranges[row : row + 2] = _adjusted_ranges(
                ranges[row], ranges[row + 1], *numbers[row : row + 2]
            )
        for span, ends in zip(spans, ranges):
            if ends != span.range_on(hand):
                new_range = span_range(district, span, hand, ends)
                values.setdefault(span.segment.fid, {}).update(new_range)
    links = [Edit(Kind.SITES, site.fid, link_values(district, site, at)) for site, at in places]
    relinking = Plan("", tuple(edit for edit in links if edit.values))
    return combined("", [range_plan(district, values), relinking])


def _adjusted_ranges(
    first: Ends, second: Ends, on_first: list[int], on_second: list[int]
) -> list[Ends]:
    """Returns two consecutive ranges, adjusted so that each holds the numbers that stand on it.

    >>> _adjusted_ranges((1, 19), (21, 39), [5, 23], [31])
    [(1, 23), (25, 39)]
    >>> _adjusted_ranges((40, 22), (20, 2), [38], [24, 10])
    [(40, 26), (24, 2)]
    """
    if not (first and second) or (first[0] - second[0]) % 2:
        return [first, second]
    step = 2 if second[1] > first[0] else -2

    def within(numbers: list[int], ends: tuple[int, int]) -> list[int]:
        return [n for n in numbers if min(ends) <= n <= max(ends) and (n - ends[0]) % 2 == 0]

    ahead, behind = within(on_first, second), within(on_second, first)
    if bool(ahead) == bool(behind):
        return [first, second]
    if ahead:
        last = max(ahead, key=lambda n: n * step)
    else:
        last = min(behind, key=lambda n: n * step) - step
    return [
        ends if (ends[1] - ends[0]) * step >= 0 else None
        for ends in ((first[0], last), (last + step, second[1]))
    ]
