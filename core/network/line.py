"""A measured line: where a point lies along it, how far off, and on which side."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely

ON_LINE = 0.25  # a point nearer than this has no side
_BRUTE_FORCE_LIMIT = 400_000  # points times edges


class Located(NamedTuple):
    """Arrays, with one entry for each point."""

    measure: np.ndarray  # ground metres from the line's start
    offset: np.ndarray  # metres from the line
    hand: np.ndarray  # 1 on the left, -1 on the right, 0 on the line or dead ahead of an end
    beyond: np.ndarray  # metres past the end, or negative before the start

    def take(self, rows: Any) -> Located:
        return Located(*(values[rows] for values in self))


class Line:
    """Vertices with their ground measures. Nothing snaps to an edge that `is_gap`."""

    def __init__(
        self, xy: np.ndarray, measures: np.ndarray, is_gap: np.ndarray | None = None
    ) -> None:
        self.xy = xy
        self.measures = measures
        self.is_gap = np.zeros(len(xy) - 1, bool) if is_gap is None else is_gap
        self.length = float(measures[-1])
        self.closed = len(xy) > 3 and bool((xy[0] == xy[-1]).all())

    @cached_property
    def shape(self) -> Any:
        return shapely.linestrings(self.xy)

    def at(self, measures: Any) -> np.ndarray:
        """The points at these measures, or the point at this one."""
        return np.stack([np.interp(measures, self.measures, axis) for axis in self.xy.T], axis=-1)

    def between(self, start: float, end: float) -> np.ndarray:
        """The vertices from one measure to another, in that order."""
        low, high = sorted((start, end))
        inner = self.xy[(self.measures > low) & (self.measures < high)]
        xy = np.vstack([self.at(low), inner, self.at(high)])
        return xy if start <= end else xy[::-1]

    def heading(self, measure: float) -> np.ndarray:
        """The unit vector along the line."""
        edge = np.searchsorted(self.measures[1:-1], measure, side="right")
        return self._units[edge]

    def locate(self, points: np.ndarray) -> Located:
        edge = self._nearest_edges(points)
        unit, size = self._units[edge], self._sizes[edge]
        relative = points - self.xy[edge]
        along = relative[:, 0] * unit[:, 0] + relative[:, 1] * unit[:, 1]
        clipped = np.minimum(np.maximum(along, 0), size)
        away = relative - unit * clipped[:, None]
        offset = np.hypot(away[:, 0], away[:, 1])

        # Beside a vertex the two edges disagree about the side, and their bisector is right.
        other = edge + (along >= size) - (along <= 0)
        last = len(self._sizes) - 1
        at_end = ((other < 0) | (other > last)) & (not self.closed)
        tangent = unit + self._units[np.where(at_end, edge, other % (last + 1))]
        cross = tangent[:, 0] * away[:, 1] - tangent[:, 1] * away[:, 0]
        aside = np.where(at_end, np.abs(cross) / 2, offset)
        hand = np.where(aside < ON_LINE, 0, np.sign(cross)).astype(np.int8)

        start = self.measures[edge]
        measure = start + (self.measures[edge + 1] - start) * clipped / size
        return Located(measure, offset, hand, np.where(at_end, along - clipped, 0.0))

    def measure_of(self, point: Any) -> float:
        return float(self.locate(np.array([point], dtype=float)).measure[0])

    @cached_property
    def _sizes(self) -> np.ndarray:
        step = self.xy[1:] - self.xy[:-1]
        return np.maximum(np.hypot(step[:, 0], step[:, 1]), 1e-12)

    @cached_property
    def _units(self) -> np.ndarray:
        return (self.xy[1:] - self.xy[:-1]) / self._sizes[:, None]

    @cached_property
    def _real_edges(self) -> np.ndarray:
        return np.flatnonzero(~self.is_gap)

    @cached_property
    def _tree(self) -> Any:
        edges = self._real_edges
        return shapely.STRtree(
            shapely.linestrings(np.stack([self.xy[edges], self.xy[edges + 1]], 1))
        )

    def _nearest_edges(self, points: np.ndarray) -> np.ndarray:
        edges = self._real_edges
        if len(points) * len(edges) > _BRUTE_FORCE_LIMIT:
            return edges[self._tree.nearest(shapely.points(points))]
        start, unit = self.xy[edges], self._units[edges]
        dx, dy = points[:, :1] - start[:, 0], points[:, 1:] - start[:, 1]
        along = dx * unit[:, 0] + dy * unit[:, 1]
        across = dx * unit[:, 1] - dy * unit[:, 0]
        along -= np.minimum(np.maximum(along, 0), self._sizes[edges])
        return edges[(along * along + across * across).argmin(axis=1)]


def plain_line(xy: np.ndarray) -> Line:
    """A line measured on the plane, for questions of shape and not of distance."""
    step = xy[1:] - xy[:-1]
    return Line(xy, np.concatenate([[0.0], np.hypot(step[:, 0], step[:, 1]).cumsum()]))
