"""Where a new line meets the roads that are there, and the splits that join it to them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...language import tr
from ...model.features import PROPOSED, Segment
from ...network.classes import RoadClass, class_of
from ...network.line import plain_line
from ...network.network import MEET
from ..plan import Plan
from ..ticks import in_parts
from .lines import SHORTEST_PIECE, ends_of, measured, require_line, usable_cuts
from .splitting import split_at

_NO_JUNCTIONS = (RoadClass.FREEWAY, RoadClass.RAMP, RoadClass.SHORELINE)


class Meeting(NamedTuple):
    xy: tuple[float, float]  # on the other road
    segment: Segment
    at_end: bool  # the new line ends here, and so cannot pass over
    overpass: bool  # by the data: the levels differ, or the other road is a freeway or a ramp


def meetings(
    district: District, shape: BaseGeometry, level: str = "", own: int | None = None
) -> list[Meeting]:
    """Returns where `shape` ends on, crosses or is met by each segment but `own`, in order."""
    line, tips = measured(shape), shapely.points(ends_of(shape))
    met = []
    for other in district.network.segments_near(shape, MEET):
        if other.fid == own:
            continue
        other_line, levels_differ = require_line(other), _level(level) != _level(other.level)
        spots = [
            (shapely.shortest_line(other_line, tip).coords[0], True)
            for tip in tips
            if other_line.distance(tip) <= MEET
        ]
        common = shapely.get_parts(shapely.intersection(shape, other_line))
        points = [part for part in common if shapely.get_type_id(part) == 0]
        points += [end for end in shapely.points(ends_of(other_line)) if shape.distance(end) <= 1]
        for point in points:
            if all(math.dist(point.coords[0], xy) > 2 * MEET for xy, _ in spots):
                spots.append((point.coords[0], False))
        for xy, at_end in spots:
            node = min(ends_of(other_line).tolist(), key=lambda end: math.dist(end, xy))
            at_node = math.dist(node, xy) <= (MEET if at_end else SHORTEST_PIECE)
            is_overpass = (
                (levels_differ and not at_node)
                if at_end
                else (levels_differ or class_of(other) in _NO_JUNCTIONS)
            )
            x, y = node if at_node else xy
            met.append(Meeting((x, y), other, at_end, is_overpass))
    return sorted(met, key=lambda meeting: line.measure_of(meeting.xy))


def fitted(xy: np.ndarray, joints: Sequence[Meeting]) -> np.ndarray:
    """Returns a drawn line with its ends on the roads that they nearly touch, or just overshoot."""
    for _ in range(2):
        near = [m.xy for m in joints if m.at_end and math.dist(m.xy, xy[0]) <= 2 * MEET]
        if near:
            target = min(near, key=lambda spot: math.dist(spot, xy[0]))
            line = plain_line(xy)
            reached = min(plain_line(line.between(0, line.length / 2)).measure_of(target), 2 * MEET)
            xy = np.vstack([target, xy[1:-1][line.measures[1:-1] > reached + 0.01], xy[-1]])
        xy = xy[::-1]
    return xy


def at_grade(met: Iterable[Meeting], overpasses: Iterable[Sequence[float]] | None) -> list[Meeting]:
    """Returns the meetings that are not at `overpasses`. With None, the data says which are."""
    if overpasses is None:
        return [meeting for meeting in met if not meeting.overpass]
    spots = list(overpasses)
    return [m for m in met if all(math.dist(m.xy, spot) > SHORTEST_PIECE for spot in spots)]


def join_up(district: District, fids: Iterable[int]) -> Plan:
    """Split these segments, and the roads that they meet, at their junctions.

    It is for roads that are opened after being proposed. Others still proposed are passed over.
    """
    chosen = dict.fromkeys(fids)
    points: dict[int, list[ArrayLike]] = defaultdict(list)
    for segment in map(district.segments.__getitem__, chosen):
        if not segment.shape:
            continue
        met = meetings(district, segment.shape, segment.level, segment.fid)
        for meeting in at_grade(met, None):
            if meeting.segment.status != PROPOSED or meeting.segment.fid in chosen:
                points[meeting.segment.fid].append(meeting.xy)
                points[segment.fid] += [] if meeting.at_end else [meeting.xy]
    return in_parts(tr("Split at intersections"), splits_at(district, points))


def splits_at(district: District, points: Mapping[int, Sequence[ArrayLike]]) -> list[Plan]:
    """Returns a plan for each segment that has one of its points away from its ends."""
    plans = []
    for fid, spots in points.items():
        segment = district.segments[fid]
        line = measured(require_line(segment))
        if cuts := usable_cuts(line, map(line.measure_of, spots)):
            plans.append(split_at(district, segment, cuts))
    return plans


def _level(text: str) -> str:
    return text.strip().lstrip("0")
