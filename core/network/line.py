"""A measured line: where a point lies along it, how far off, and on which side."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

ON_LINE = 0.25  # a point nearer than this has no side
_BRUTE_FORCE_LIMIT = 400_000  # points times edges

Rows = np.ndarray | slice  # picks from an array: indexes, a mask or a slice


class Located(NamedTuple):
    """Arrays, with one entry for each point."""

    measure: np.ndarray  # ground metres from the line's start
    offset: np.ndarray  # metres from the line
    hand: np.ndarray  # 1 on the left, -1 on the right, 0 on the line or dead ahead of an end
    beyond: np.ndarray  # metres past the end, or negative before the start

    def take(self, rows: Rows) -> Located:
        return Located(self.measure[rows], self.offset[rows], self.hand[rows], self.beyond[rows])


class Line:
    """Vertices with their ground measures. Nothing snaps to an edge that `is_gap`."""

    def __init__(
        self, xy: np.ndarray, measures: np.ndarray, is_gap: np.ndarray | None = None
    ) -> None:
        self.xy = xy
        self.measures = measures
        self.is_gap = np.zeros(len(xy) - 1, bool) if is_gap is None else is_gap
        self.length = float(measures[-1])
        self.closed = len(xy) > 3 and xy[0].tolist() == xy[-1].tolist()
        self._edge_cache: dict[complex, int] = {}  # the nearest edge to each point

    @cached_property
    def shape(self) -> shapely.LineString:
        return shapely.linestrings(self.xy)

    def at(self, measures: ArrayLike) -> np.ndarray:
        """Returns the points at these measures, or the point at this one."""
        points = np.interp(np.asarray(measures), self.measures, _complex(self.xy))
        return np.asarray(points)[..., None].view(float)

    def between(self, start: float, end: float) -> np.ndarray:
        """Returns the vertices from one measure to another, in that order."""
        low, high = sorted((start, end))
        inner = self.xy[self.measures.searchsorted(low, "right") : self.measures.searchsorted(high)]
        ends = self.at([low, high])
        xy = np.concatenate([ends[:1], inner, ends[1:]])
        return xy if start <= end else xy[::-1]

    def heading(self, measure: float) -> np.ndarray:
        """Returns the unit vector along the line."""
        edge = np.searchsorted(self.measures[1:-1], measure, side="right")
        return self._units[edge]

    def locate(self, points: np.ndarray) -> Located:
        edge = self._nearest_edges(points, self._units, self._sizes)
        ends = 0, len(self._sizes) - 1, self.closed
        return _located(points, edge, self.xy, self.measures, self._units, self._sizes, *ends)

    def measure_of(self, point: ArrayLike) -> float:
        return float(self.locate(np.array([point], dtype=float)).measure[0])

    @cached_property
    def _sizes(self) -> np.ndarray:
        return np.maximum(edge_lengths(self.xy), 1e-12)

    @cached_property
    def _units(self) -> np.ndarray:
        return (self.xy[1:] - self.xy[:-1]) / self._sizes[:, None]

    @cached_property
    def _tree(self) -> shapely.STRtree:
        edges = shapely.linestrings(np.stack([self.xy[:-1], self.xy[1:]], 1))
        edges[self.is_gap] = None
        return shapely.STRtree(edges)

    def _nearest_edges(
        self, points: np.ndarray, units: np.ndarray, sizes: np.ndarray
    ) -> np.ndarray:
        if len(points) * len(sizes) > _BRUTE_FORCE_LIMIT or "_tree" in self.__dict__:
            return self._nearest_in_tree(points)
        # As complex numbers: along each edge in the real part, and across it in the other.
        apart = (_complex(points)[:, None] - _complex(self.xy)[:-1]) * _complex(units).conj()
        along = np.maximum(np.maximum(apart.real - sizes, -apart.real), 0)
        squares = along * along + apart.imag * apart.imag
        squares[:, self.is_gap] = np.inf
        return squares.argmin(axis=1)

    def _nearest_in_tree(self, points: np.ndarray) -> np.ndarray:
        """Caches a large query, since a long road's houses are placed again for each new one."""
        spots, known = _complex(points).tolist(), self._edge_cache
        edges = np.array([known.get(spot, -1) for spot in spots], int)
        edges[edges < 0] = self._tree.nearest(shapely.points(points[edges < 0]))
        if 2 * len(spots) > len(known):
            self._edge_cache = dict(zip(spots, edges.tolist()))
        return edges


def locate_on_each(lines: Sequence[Line], counts: Sequence[int], points: np.ndarray) -> Located:
    """Does `Line.locate` for many lines at once. Each line takes the next `count` points."""
    if len(lines) == 1:
        return lines[0].locate(points)
    xy = np.concatenate([line.xy for line in lines])
    sizes = np.maximum(edge_lengths(xy), 1e-12)
    units = np.diff(xy, axis=0) / sizes[:, None]
    edges, ends, first, done = [], [], 0, 0
    for line, count in zip(lines, counts):
        part = slice(first, first + len(line.xy) - 1)
        edges.append(line._nearest_edges(points[done : done + count], units[part], sizes[part]))
        ends.append((first, part.stop - 1, line.closed))
        first, done = part.stop + 1, done + count
    firsts, lasts, closed = np.repeat(ends, counts, axis=0).T
    measures = np.concatenate([line.measures for line in lines])
    edge = np.concatenate(edges) + firsts
    return _located(points, edge, xy, measures, units, sizes, firsts, lasts, closed)


def _complex(xy: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(xy, float).view(complex)[:, 0]


def _located(
    points: np.ndarray,
    edge: np.ndarray,
    xy: np.ndarray,
    measures: np.ndarray,
    units: np.ndarray,
    sizes: np.ndarray,
    first: int | np.ndarray,
    last: int | np.ndarray,
    closed: bool | np.ndarray,
) -> Located:
    """Locates each point on its nearest `edge`. Its line's edges run from `first` to `last`."""
    unit, size = units[edge], sizes[edge]
    relative = points - xy[edge]
    along = relative[:, 0] * unit[:, 0] + relative[:, 1] * unit[:, 1]
    clipped = np.minimum(np.maximum(along, 0), size)
    away = relative - unit * clipped[:, None]
    offset = np.hypot(away[:, 0], away[:, 1])

    # Beside a vertex the two edges disagree about the side, and their bisector is right.
    other = edge + (along >= size) - (along <= 0)
    at_end = ((other < first) | (other > last)) & np.logical_not(closed)
    tangent = unit + units[np.where(at_end, edge, first + (other - first) % (last - first + 1))]
    cross = tangent[:, 0] * away[:, 1] - tangent[:, 1] * away[:, 0]
    aside = np.where(at_end, np.abs(cross) / 2, offset)
    hand = np.where(aside < ON_LINE, 0, np.sign(cross)).astype(np.int8)

    start = measures[edge]
    measure = start + (measures[edge + 1] - start) * clipped / size
    return Located(measure, offset, hand, np.where(at_end, along - clipped, 0.0))


def plain_line(xy: np.ndarray) -> Line:
    """Returns a line measured on the plane, for questions of shape and not of distance."""
    return Line(xy, np.concatenate([[0.0], edge_lengths(xy).cumsum()]))


def edge_lengths(xy: np.ndarray) -> np.ndarray:
    """Returns the length on the plane from each vertex to the next."""
    step = xy[1:] - xy[:-1]
    return np.hypot(step[:, 0], step[:, 1])
