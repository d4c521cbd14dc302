"""Pairs the addresses of one sample with the nearest segments of another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from .sample import Sample

_FARTHEST = 150.0  # metres from its road, for an address to be evidence
_MOST = 2500  # addresses


class Frontage(NamedTuple):
    """Arrays, with one item for each address that has a road near it."""

    sites: np.ndarray  # its row
    segments: np.ndarray  # the row of the nearest segment
    is_left: np.ndarray
    along: np.ndarray  # from 0 at the segment's start to 1 at its end

    def where(self, is_kept: Sequence[bool] | np.ndarray) -> Frontage:
        return Frontage(*(values[np.asarray(is_kept, bool)] for values in self))

    @property
    def rows(self) -> list[tuple[int, int]]:
        return list(zip(self.sites.tolist(), self.segments.tolist()))


def frontage_of(sites: Sample, roads: Sample) -> Frontage:
    points, lines = sites.geometries, roads.geometries
    usable = np.flatnonzero(shapely.get_type_id(points) == 0)
    usable = usable[:: len(usable) // _MOST + 1]
    is_line = np.isin(shapely.get_type_id(lines), (1, 5))
    tree = shapely.STRtree(np.where(is_line, lines, np.array(None)))
    at, segments = tree.query_nearest(points[usable], _FARTHEST, all_matches=False)
    points, lines = points[usable[at]], lines[segments]
    measure, length = shapely.line_locate_point(lines, points), shapely.length(lines)
    behind, ahead = (
        shapely.bounds(shapely.line_interpolate_point(lines, np.maximum(measure + step, 0)))[:, :2]
        for step in (-1, 1)
    )
    way, out = ahead - behind, shapely.bounds(points)[:, :2] - behind
    is_left = way[:, 0] * out[:, 1] > way[:, 1] * out[:, 0]
    return Frontage(usable[at], segments, is_left, measure / np.maximum(length, 0.01))
