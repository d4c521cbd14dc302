"""Finds a vertex that a mistyped coordinate or a slip of the mouse has put far from its road."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ..model.features import LineShape
from .index import Shapes
from .line import edge_lengths
from .road import Road

# No road runs straight for this many metres without a vertex.
_LONGEST_EDGE = 50_000.0
# Nor does one run straight out for this many, and straight back to near where it left.
_SPIKE_LENGTH = 1000.0
_SPIKE_WIDTH = 0.25  # as a share of its length


class StrayVertex(NamedTuple):
    leaves_at: tuple[float, float]  # the last vertex before it that is in place
    distance: float  # from there, in metres
    rest: LineShape | None  # the line without its stray vertices, or None if no line is left


def stray_vertices(shapes: Shapes) -> Iterator[tuple[int, StrayVertex]]:
    """Yields the index and the furthest stray vertex of each line with one. Shapes may be None."""
    shapes = np.asarray(shapes, object)
    long = np.flatnonzero(shapely.length(shapes) > 2 * _SPIKE_LENGTH)
    vertices, owners = shapely.get_coordinates(shapes[long], return_index=True)
    is_long_edge = (edge_lengths(vertices) > _SPIKE_LENGTH) & (owners[:-1] == owners[1:])
    for index in long[np.unique(owners[1:][is_long_edge])].tolist():
        lines, jumps = [], []
        for part in shapely.get_parts(shapes[index]):
            xy = shapely.get_coordinates(part)
            xy = xy[np.r_[True, edge_lengths(xy) > 0]]
            in_place = _in_place(xy)
            if len(np.unique(xy[in_place], axis=0)) > 1:
                lines.append(shapely.LineString(xy[in_place]))
            for edge in np.flatnonzero(in_place[:-1] != in_place[1:]).tolist():
                x, y = xy[edge if in_place[edge] else edge + 1].tolist()
                jumps.append((float(np.hypot(*(xy[edge + 1] - xy[edge]))), (x, y)))
        if jumps:
            distance, leaves_at = max(jumps)
            rest = shapely.MultiLineString(lines) if len(lines) > 1 else next(iter(lines), None)
            yield index, StrayVertex(leaves_at, distance, rest)


def has_stray_vertex(road: Road) -> bool:
    if road.length <= _SPIKE_LENGTH or np.diff(road.line.measures).max() <= _SPIKE_LENGTH:
        return False  # which is quick to tell, and true of nearly every road
    return any(stray_vertices([segment.shape for segment in road.segments]))


def _in_place(xy: np.ndarray) -> np.ndarray:
    """Returns a mask of the vertices of one line that are not stray."""
    edges, in_place = edge_lengths(xy), np.ones(len(xy), bool)
    if (edges > _LONGEST_EDGE).any():
        # The road itself is the group of vertices nearest the plane's centre.
        groups = np.r_[0, np.cumsum(edges > _LONGEST_EDGE)]
        main_group = xy[groups == groups[np.hypot(*xy.T).argmin()]]
        is_near = shapely.dwithin(
            shapely.points(xy), shapely.multipoints(main_group), _LONGEST_EDGE
        )
        in_place = np.isin(groups, groups[is_near])
    lengths, widths = np.minimum(edges[:-1], edges[1:]), np.hypot(*(xy[2:] - xy[:-2]).T)
    is_spike = (lengths > _SPIKE_LENGTH) & (widths < _SPIKE_WIDTH * lengths)
    in_place[1:-1] &= ~(is_spike & in_place[:-2] & in_place[2:])
    return in_place
