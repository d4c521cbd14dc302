"""Places the labels of one page so that none touches another.

QGIS's own labelling drops what does not fit, and says so only after drawing. Knowing beforehand
is what lets a map book enlarge exactly the places that need it. Work here is in millimetres.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ..network.line import plain_line
from .map_page import LEADER, POINT, RANGE, ROAD_NAME, Frame, Mark, Ruler

DOT = 0.85  # the radius that is kept clear round an address point
_CELL = 0.25
_GAP = 0.3  # round each label
_NEARER = 0.4  # a label with no leader is this much nearer to its own dot than to any other
_TURNS = np.radians([0, 30, -30, 60, -60, 90, -90, 125, -125, 155, -155, 180]).tolist()


class Attempt(NamedTuple):
    """How hard to try to label a point."""

    leads: Sequence[float]  # the lengths of leader to try; 0 is none
    may_cross: bool = False  # whether a leader may cross roads and other leaders. None crosses text


BESIDE, NEAR = Attempt((0,)), Attempt((1.5, 3, 4.5, 6.5))
FAR = (Attempt(range(8, 40, 3)), Attempt(range(2, 80, 3), True))


class LabelPlacer:
    def __init__(self, frame: Frame, ruler: Ruler) -> None:
        self.frame, self._ruler = frame, ruler
        self.marks: list[Mark] = []
        cells = (int(frame.width / _CELL) + 1, int(frame.height / _CELL) + 1)
        self._spots = np.zeros((0, 2))
        self._written, self._leaders, self._dots, self._roads = np.zeros((4, *cells), bool)
        self._taken = np.zeros(cells, bool)  # by what is written, and round each dot

    def keep_roads_clear(self, shapes: Sequence[BaseGeometry]) -> None:
        if len(shapes):
            dense = shapely.segmentize(shapes, _CELL * self.frame.metres)
            cells = self._cells(self.frame.to_paper(shapely.get_coordinates(dense)), 1)
            self._roads[cells] = True

    def keep_clear(self, xy: ArrayLike, radius: float) -> None:
        """Keeps labels from covering these points of the plane."""
        if np.size(xy):
            spots = self.frame.to_paper(xy)
            self._spots = np.vstack([self._spots, spots])
            self._taken[self._cells(spots, round(radius / _CELL))] = True
            self._dots[self._cells(spots, round(0.7 * radius / _CELL))] = True

    def is_clear(self, xy: ArrayLike, radius: float) -> bool:
        return self._room(self.frame.to_paper(xy), 2 * radius, 2 * radius, 0, False) is not None

    def size_of(self, kind: str, text: str, size: float) -> tuple[float, float]:
        lines = text.split("\n")
        width = max(self._ruler(line, kind != RANGE) for line in lines)
        # Figures have no descenders, so they can stand closer than words.
        height = 1.2 * (len(lines) - 1) + (1.1 if kind == ROAD_NAME else 0.85)
        return width * size * POINT + 2 * _GAP, height * size * POINT + 2 * _GAP

    def label_over(
        self, kind: str, text: str, size: float, xy: ArrayLike, avoid_roads: bool = False
    ) -> bool:
        return self._put(kind, text, size, self.frame.to_paper(xy), 0, avoid_roads)

    def label_point(
        self,
        kind: str,
        text: str,
        size: float,
        xy: ArrayLike,
        away: float,
        attempt: Attempt,
        spread: float = math.pi,
    ) -> bool:
        """Places a label beside a point or on a leader, and returns whether it found room.

        It lies within `spread` of the direction `away`, in radians, and on the point's own side of
        every road unless the attempt may cross.
        """
        spot = self.frame.to_paper(xy)
        width, height = self.size_of(kind, text, size)
        for lead, turn in product(attempt.leads, (t for t in _TURNS if abs(t) <= spread)):
            way = np.array([math.cos(away + turn), math.sin(away + turn)])
            # From the point to the box's centre, such that the box just clears the dot.
            halves = np.array([width, height]) / 2
            reach = lead + ((halves + DOT + 0.3) / np.maximum(np.abs(way), 1e-9)).min()
            centre = spot + way * reach
            if self._room(centre, width, height, 0, not attempt.may_cross) is None:
                continue
            if not lead and self._is_ambiguous(centre, halves, spot):
                continue
            end = reach - (halves / np.maximum(np.abs(way), 1e-9)).min()
            path = self._cells(spot + way * np.arange(0, end, _CELL)[:, None], 0)
            if self._written[path].any():
                continue
            if not attempt.may_cross and self._is_barred(path, bool(lead)):
                continue
            self._put(kind, text, size, centre, 0, avoid_roads=False)
            if lead:
                self._taken[path] = self._leaders[path] = True
                ends = self.frame.to_ground([spot + way * 0.2, spot + way * end])
                self.marks.append(Mark(LEADER, shapely.LineString(ends)))
            return True
        return False

    def label_line(
        self,
        kind: str,
        text: str,
        size: float,
        xy: np.ndarray,
        offsets: Sequence[float],
        overhang: float = 0.0,
    ) -> bool:
        """Places a label along a line, near its middle, and returns whether it found room.

        An offset is to the line's left, and 0 is on it. The label may be longer by `overhang`.
        """
        line = plain_line(self.frame.to_paper(xy))
        width, height = self.size_of(kind, text, size)
        if line.length + overhang < width or line.length < 0.5:
            return False
        half = min(width, line.length) / 2
        for offset in offsets:
            for measure in _from_the_middle(half, line.length - half):
                run = line.between(measure - half, measure + half)
                chord = run[-1] - run[0]
                if (length := math.hypot(*chord)) < 1.7 * half:
                    continue
                left = np.array([-chord[1], chord[0]]) / length
                bulge = (run - run[0]) @ left
                if offset:
                    edge = bulge.max() if offset > 0 else bulge.min()
                    shift = edge + offset + math.copysign(height / 2, offset)
                else:
                    shift = (bulge.max() + bulge.min()) / 2
                if np.ptp(bulge) > (2.5 if offset else 1.2):
                    continue
                centre = (run[0] + run[-1]) / 2 + left * shift
                angle = (math.degrees(math.atan2(chord[1], chord[0])) + 89) % 180 - 89
                if self._put(kind, text, size, centre, angle, avoid_roads=bool(offset)):
                    return True
        return False

    def _put(
        self, kind: str, text: str, size: float, centre: np.ndarray, angle: float, avoid_roads: bool
    ) -> bool:
        room = self._room(centre, *self.size_of(kind, text, size), angle, avoid_roads)
        if room is None:
            return False
        self._taken[room[0]] |= room[1]
        self._written[room[0]] |= room[1]
        point = shapely.Point(self.frame.to_ground(centre))
        self.marks.append(Mark(kind, point, text, -angle, size))
        return True

    def _room(
        self, centre: np.ndarray, width: float, height: float, angle: float, avoid_roads: bool
    ) -> tuple[tuple[slice, slice], np.ndarray | bool] | None:
        """Returns a box's cells as a window and a mask, or None if any is off the page or taken."""
        x, y = float(centre[0]), float(centre[1])
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        across = (abs(cos) * width + abs(sin) * height) / 2
        up = (abs(sin) * width + abs(cos) * height) / 2
        if not (across < x < self.frame.width - across and up < y < self.frame.height - up):
            return None
        window = (
            slice(round((x - across) / _CELL), round((x + across) / _CELL) + 1),
            slice(round((y - up) / _CELL), round((y + up) / _CELL) + 1),
        )
        blocked = self._taken[window] | self._roads[window] if avoid_roads else self._taken[window]
        if not angle:
            return None if blocked.any() else (window, True)
        dx = (np.arange(blocked.shape[0])[:, None] + window[0].start) * _CELL - x
        dy = (np.arange(blocked.shape[1])[None, :] + window[1].start) * _CELL - y
        mask = np.abs(dx * cos + dy * sin) <= (width + _CELL) / 2
        mask &= np.abs(dy * cos - dx * sin) <= (height + _CELL) / 2
        return None if (blocked & mask).any() else (window, mask)

    def _is_ambiguous(self, centre: np.ndarray, halves: np.ndarray, spot: np.ndarray) -> bool:
        """Whether a label might be read as another dot's."""

        def gaps(xy: np.ndarray) -> np.ndarray:
            return np.hypot(*np.maximum(np.abs(xy - centre) - halves, 0).T)

        return bool((gaps(self._spots) < gaps(spot) + _NEARER).sum() > 1)

    def _is_barred(self, path: tuple[np.ndarray, ...], is_drawn: bool) -> bool:
        """Whether a path goes on to a road, or is a leader that would run through anything."""
        roads = self._roads[path]
        if (roads[1:] & ~roads[:-1]).any() or roads[int(1.5 / _CELL) :].any():
            return True
        clear_of_dot = int((DOT + 0.6) / _CELL)
        return is_drawn and bool(self._leaders[path].any() or self._dots[path][clear_of_dot:].any())

    def _cells(self, xy: np.ndarray, spread: int) -> tuple[np.ndarray, ...]:
        steps = np.arange(-spread, spread + 1)
        around = np.array([(a, b) for a in steps for b in steps if a * a + b * b <= spread**2 + 1])
        cells = (np.rint(xy / _CELL).astype(int)[:, None] + around).reshape(-1, 2)
        return tuple(cells[((cells >= 0) & (cells < self._taken.shape)).all(axis=1)].T)


def _from_the_middle(first: float, last: float) -> Iterator[float]:
    middle, step = (first + last) / 2, max(1.5, (last - first) / 40)
    yield middle
    for count in range(1, int((last - middle) / step) + 1):
        yield middle + count * step
        yield middle - count * step
