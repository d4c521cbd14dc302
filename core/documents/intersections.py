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


class Contact(NamedTuple):
    xy: tuple[float, float]
    segments: tuple[Segment, Segment]
    is_crossing: bool  # neither segment ends here, so one may be a bridge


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
