"""Where named roads meet."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ..district.district import District
from ..model.features import Segment
from ..network.classes import RoadClass, class_of
from ..network.network import MEET

ONE_INTERSECTION = 20.0  # metres
_NO_INTERSECTIONS = (RoadClass.FREEWAY, RoadClass.RAMP, RoadClass.SHORELINE)


class Contact(NamedTuple):
    xy: tuple[float, float]
    segments: tuple[Segment, Segment]
    is_crossing: bool  # neither segment ends here, so one may be a bridge


class MeetingPlace(NamedTuple):
    xy: tuple[float, float]
    segments: list[Segment]
    may_be_bridge: bool  # the roads only cross

    @property
    def ways_out(self) -> int:
        """How many times its segments cross a ring around it: 3 at a T, and 4 at a crossroads."""
        ring = shapely.Point(self.xy).buffer(ONE_INTERSECTION).exterior
        crossings = shapely.intersection([segment.shape for segment in self.segments], ring)
        return len(np.unique(shapely.get_coordinates(crossings).round(), axis=0))


def meeting_places(district: District) -> list[MeetingPlace]:
    """Returns the places where named roads meet, apart from freeways, ramps and shorelines."""
    met = [
        c
        for c in contacts(district)
        if not any(class_of(s) in _NO_INTERSECTIONS for s in c.segments)
    ]
    groups = (
        [met[row] for row in rows] for rows in clusters([c.xy for c in met], ONE_INTERSECTION)
    )
    return [
        MeetingPlace(
            tuple(np.mean([contact.xy for contact in group], axis=0).tolist()),
            list({s.fid: s for contact in group for s in contact.segments}.values()),
            all(contact.is_crossing for contact in group),
        )
        for group in groups
    ]


def contacts(district: District) -> list[Contact]:
    """Returns each place where two segments of different roads meet, or cross on the level."""
    return district.shared("contacts", lambda: _contacts(district))


def clusters(xy: ArrayLike, reach: float) -> list[list[int]]:
    """Returns the rows of `xy`, in groups that lie within `reach` of their first."""
    points = shapely.points(np.reshape(xy, (-1, 2)))
    groups: dict[int, list[int]] = {}
    seen = set()
    for row, other in sorted(shapely.STRtree(points).query(points, "dwithin", reach).T.tolist()):
        if other not in seen and (row in groups or row not in seen):
            groups.setdefault(row, []).append(other)
            seen.add(other)
    return list(groups.values())


def _contacts(district: District) -> list[Contact]:
    keys = district.network.segment_keys
    segments = [segment for segment in district.segments if keys(segment.fid)]
    shapes = np.array([segment.shape for segment in segments], dtype=object)
    tree = shapely.STRtree(shapes)
    found = []
    ends, owners = shapely.get_coordinates(shapely.boundary(shapes), return_index=True)
    touching: dict[frozenset[int], list[np.ndarray]] = {}
    for end, other in tree.query(shapely.points(ends), "dwithin", MEET).T.tolist():
        one, two = segments[owners[end]], segments[other]
        if keys(one.fid) != keys(two.fid):
            found.append(Contact(tuple(ends[end].tolist()), (one, two), False))
            touching.setdefault(frozenset((one.fid, two.fid)), []).append(ends[end])
    for first, second in tree.query(shapes, "crosses").T.tolist():
        one, two = segments[first], segments[second]
        if first < second and keys(one.fid) != keys(two.fid) and _on_the_level(one, two):
            known = touching.get(frozenset((one.fid, two.fid)), [])
            for xy in shapely.get_coordinates(shapely.intersection(one.shape, two.shape)):
                if all(np.hypot(*(xy - end)) > MEET for end in known):
                    found.append(Contact(tuple(xy.tolist()), (one, two), True))
    return found


def _on_the_level(one: Segment, two: Segment) -> bool:
    classes = (class_of(one), class_of(two))
    return (one.level or "0") == (two.level or "0") and RoadClass.FREEWAY not in classes
