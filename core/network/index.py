"""Spatial indexes that stay current as features are edited."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

_REBUILD_AFTER = 2000  # edits
_RUN = 48  # edges
_BAND = 128.0  # metres from north to south
_WIDTH = 2.0**27  # more metres than any plane is wide

Pairs = tuple[np.ndarray, np.ndarray, np.ndarray]
Shapes = Sequence[BaseGeometry | None] | np.ndarray


def expand_runs(starts: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Runs of whole numbers, one after another, and the run that each belongs to.

    >>> [part.tolist() for part in expand_runs(np.array([5, 0]), np.array([2, 3]))]
    [[0, 0, 1, 1, 1], [5, 6, 0, 1, 2]]
    """
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) + (starts - counts.cumsum() + counts)[owners]


def _in_runs(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Returns the shapes, with each long line in short runs, and the row that each came from.

    GEOS measures a distance by trying every edge.
    """
    rows = np.arange(len(shapes))
    long = rows[shapely.get_num_coordinates(shapes) > 4 * _RUN]
    if not len(long) or not len(long := long[shapely.get_dimensions(shapes[long]) == 1]):
        return shapes, rows
    runs, owners = [], []
    for line, owner in zip(*shapely.get_parts(shapes[long], return_index=True)):
        xy = shapely.get_coordinates(line)
        starts = np.arange(0, len(xy) - 1, _RUN)
        runs.append(xy[(starts[:, None] + np.arange(_RUN + 1)).clip(max=len(xy) - 1)])
        owners += [long[owner]] * len(starts)
    short = np.delete(rows, long)
    lines = shapely.linestrings(np.concatenate(runs))
    return np.concatenate([shapes[short], lines]), np.concatenate([short, owners])


class _Tree:
    def __init__(self, fids: ArrayLike, shapes: Shapes) -> None:
        whole = np.empty(len(shapes), object)
        whole[:] = shapes
        self._shapes, owners = _in_runs(whole)
        self.fids = np.asarray(fids, dtype=np.int64)[owners]
        self._tree = shapely.STRtree(self._shapes)

    def in_boxes(self, boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rows, hits = self._tree.query(shapely.box(*boxes))
        return rows, hits

    def around(self, point: shapely.Point, radius: float) -> tuple[np.ndarray, np.ndarray]:
        """Returns the fids near one point and their sort keys, in a third of `pairs`' time."""
        hits = self._tree.query(point, "dwithin", radius)
        distances = shapely.distance(point, self._shapes[hits]) if len(hits) > 1 else hits * 0.0
        return self.fids[hits], distances

    def shapes(self, hits: np.ndarray) -> np.ndarray:
        return self._shapes[hits]

    def merged(self, keep: np.ndarray, recent: _Tree) -> _Tree:
        return _Tree(
            np.concatenate([self.fids[keep], recent.fids]),
            np.concatenate([self._shapes[keep], recent._shapes]),
        )


class _Bands:
    """An index of points, sorted west to east within bands. Ten times quicker to build."""

    def __init__(self, fids: ArrayLike, xy: np.ndarray) -> None:
        keys = np.floor(xy[:, 1] / _BAND) * _WIDTH + xy[:, 0]
        order = np.argsort(keys)[: np.count_nonzero(~np.isnan(keys))]
        self.fids, self._xy, self._keys = np.asarray(fids, np.int64)[order], xy[order], keys[order]

    def in_boxes(self, boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        west, south, east, north = boxes.clip(-_WIDTH / 4, _WIDTH / 4)
        lowest, highest = np.floor(self._xy[[0, -1], 1] / _BAND) if len(self._xy) else (0, -1)
        first = np.floor(south / _BAND).clip(min=lowest)
        counts = np.nan_to_num(np.floor(north / _BAND).clip(max=highest) - first + 1).clip(0)
        rows, bands = expand_runs(np.nan_to_num(first), counts.astype(int))
        starts = np.searchsorted(self._keys, bands * _WIDTH + west[rows] - 0.01)
        ends = np.searchsorted(self._keys, bands * _WIDTH + east[rows] + 0.01)
        owners, hits = expand_runs(starts, ends - starts)
        rows, y = rows[owners], self._xy[hits, 1]
        inside = (y >= south[rows]) & (y <= north[rows])
        return rows[inside], hits[inside]

    def shapes(self, hits: np.ndarray) -> np.ndarray:
        return shapely.points(self._xy[hits])

    def merged(self, keep: np.ndarray, recent: _Tree) -> _Bands:
        xy = shapely.bounds(recent.shapes(np.arange(len(recent.fids))))[:, :2]
        return _Bands(
            np.concatenate([self.fids[keep], recent.fids]), np.vstack([self._xy[keep], xy])
        )


class ShapeIndex:
    """A spatial index of features. A tree cannot change, so edits go into a second, small one."""

    _current: np.ndarray  # for each shape in the base, whether no edit has replaced it
    _edits: dict[int, BaseGeometry | None]
    _recent: _Tree | None

    def __init__(self, fids: Sequence[int], shapes: Shapes) -> None:
        """Indexes `shapes`: geometries, or an array of the coordinates of points."""
        if isinstance(shapes, np.ndarray) and shapes.dtype == float:
            self._start(_Bands(fids, shapes))
        else:
            self._start(_Tree(fids, shapes))
        self._has_runs = len(self._base.fids) > len(fids)

    def copy(self) -> ShapeIndex:
        return copy(self)  # an update replaces its parts, and changes none

    def update(self, shapes: Mapping[int, BaseGeometry | None]) -> None:
        """Gives features new shapes. None takes one out."""
        self._current = self._current & ~np.isin(self._base.fids, list(shapes), kind="sort")
        self._edits = {**self._edits, **shapes}
        self._recent = _Tree(list(self._edits), list(self._edits.values()))
        self._has_runs |= len(self._recent.fids) > len(self._edits)
        if len(self._edits) > _REBUILD_AFTER:
            self._start(self._base.merged(self._current, self._recent))

    def pairs(self, shapes: Shapes, radius: float | np.ndarray) -> Pairs:
        """Returns each (row of `shapes`, fid, distance) in `radius`, which may differ by row."""
        runs, owners = _in_runs(np.asarray(shapes, dtype=object))
        radii = (np.zeros(len(shapes)) + radius)[owners]
        # A box query and then `distance` is several times faster than the tree's own nearest.
        boxes = shapely.bounds(runs).T + radii * np.array([[-1], [-1], [1], [1]])
        rows, hits = self._base.in_boxes(boxes)
        if self._recent is None:
            fids, nearby = self._base.fids[hits], self._base.shapes(hits)
        else:
            rows, hits = rows[self._current[hits]], hits[self._current[hits]]
            more_rows, more = self._recent.in_boxes(boxes)
            rows = np.concatenate([rows, more_rows])
            fids = np.concatenate([self._base.fids[hits], self._recent.fids[more]])
            nearby = np.concatenate([self._base.shapes(hits), self._recent.shapes(more)])
        distances = shapely.distance(runs[rows], nearby)
        keep = distances <= radii[rows]
        rows, fids, distances = owners[rows[keep]], fids[keep], distances[keep]
        if len(runs) == len(shapes) and not self._has_runs:
            return rows, fids, distances
        order = np.lexsort((distances, fids, rows))
        order = order[(np.diff(rows[order], prepend=-1) | np.diff(fids[order], prepend=0)) != 0]
        return rows[order], fids[order], distances[order]

    def near(self, shape: BaseGeometry | None, radius: float) -> list[int]:
        """Returns the fids within `radius` of one shape, nearest first."""
        is_plain = self._recent is None and not self._has_runs
        if is_plain and type(shape) is shapely.Point and isinstance(self._base, _Tree):
            fids, distances = self._base.around(shape, radius)
        else:
            shapes = np.empty(1, object)
            shapes[0] = shape
            _, fids, distances = self.pairs(shapes, radius)
        return fids[np.lexsort((fids, distances))].tolist()

    def _start(self, base: _Tree | _Bands) -> None:
        self._base, self._current = base, np.ones(len(base.fids), bool)
        self._edits, self._recent = {}, None
