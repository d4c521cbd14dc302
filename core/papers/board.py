"""Places the labels of one page so that none touches another.

QGIS's own labelling drops what does not fit, and says so only after drawing. Knowing beforehand
is what lets a map book enlarge exactly the places that need it. Work here is in millimetres.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from ..network.line import plain_line
from .pages import LEADER, POINT, ROAD_NAME, Frame, Mark, Ruler

DOT = 0.85  # the radius that is kept clear round an address point
_CELL = 0.25
_GAP = 0.3  # round each label
_TURNS = np.radians([0, 30, -30, 60, -60, 90, -90, 125, -125, 155, -155, 180]).tolist()
_PLAIN_KINDS = ("range", "tick")


class Board:
    def __init__(self, frame: Frame, ruler: Ruler) -> None:
        self.frame, self._ruler = frame, ruler
        self.marks: list[Mark] = []
        cells = (int(frame.width / _CELL) + 1, int(frame.height / _CELL) + 1)
        self._taken, self._roads = np.zeros(cells, bool), np.zeros(cells, bool)

    def keep_roads_clear(self, shapes: Sequence[Any]) -> None:
        if len(shapes):
            dense = shapely.segmentize(shapes, _CELL * self.frame.metres)
            cells = self._cells(self.frame.to_paper(shapely.get_coordinates(dense)), 1)
            self._roads[cells] = True

    def keep_clear(self, xy: Any, radius: float) -> None:
        """No label will cover these points of the plane."""
        if len(xy):
            self._taken[self._cells(self.frame.to_paper(xy), round(radius / _CELL))] = True

    def size_of(self, kind: str, text: str, size: float) -> tuple[float, float]:
        lines = text.split("\n")
        width = max(self._ruler(line, kind not in _PLAIN_KINDS) for line in lines)
        # Figures have no descenders, so they can stand closer than words.
        height = 1.2 * (len(lines) - 1) + (1.1 if kind == ROAD_NAME else 0.85)
        return width * size * POINT + 2 * _GAP, height * size * POINT + 2 * _GAP

    def label_over(self, kind: str, text: str, size: float, xy: Any) -> bool:
        centre = self.frame.to_paper(xy)
        return self._put(kind, text, size, centre, 0, avoid_roads=False)

    def label_point(
        self,
        kind: str,
        text: str,
        size: float,
        xy: Any,
        away: float = 0.0,
        leads: Sequence[float] = (0,),
        may_cross: bool = False,
    ) -> bool:
        """Beside a point, best in the direction `away` (radians), or at the end of a leader.

        Unless it `may_cross`, the label stays on the point's own side of every road.
        """
        spot = self.frame.to_paper(xy)
        width, height = self.size_of(kind, text, size)
        for lead in leads:
            for turn in _TURNS:
                east, north = math.cos(away + turn), math.sin(away + turn)
                # From the point to the box's centre, such that the box just clears the dot.
                reach = min(
                    (width / 2 + DOT + 0.3) / max(abs(east), 1e-9),
                    (height / 2 + DOT + 0.3) / max(abs(north), 1e-9),
                )
                centre = spot + np.array([east, north]) * (reach + lead)
                if self._room(centre, width, height, 0, not may_cross) is None:
                    continue
                ends = np.array([spot + np.array([east, north]) * d for d in (0.7, lead + 1.2)])
                path = self._cells(np.linspace(spot, centre, int((reach + lead) / _CELL) + 2), 0)
                beyond = tuple(axis[int((DOT * 1.5 + 0.3) / _CELL) :] for axis in path)
                if not may_cross and (self._roads[beyond].any() or self._crosses(path)):
                    continue
                if lead and not may_cross and self._taken[beyond].any():
                    continue
                self._put(kind, text, size, centre, 0, avoid_roads=False)
                if lead:
                    self._taken[beyond] = True
                    self.marks.append(Mark(LEADER, shapely.LineString(self.frame.to_ground(ends))))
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
        """Along a line, near its middle. An offset is to its left, and 0 is on it.

        The label may be longer than the line by `overhang`.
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
        self, kind: str, text: str, size: float, centre: Any, angle: float, avoid_roads: bool
    ) -> bool:
        room = self._room(centre, *self.size_of(kind, text, size), angle, avoid_roads)
        if room is None:
            return False
        self._taken[room[0]] |= room[1]
        point = shapely.Point(self.frame.to_ground(centre))
        self.marks.append(Mark(kind, point, text, -angle, size))
        return True

    def _room(
        self, centre: Any, width: float, height: float, angle: float, avoid_roads: bool
    ) -> tuple[Any, Any] | None:
        """The cells of a box, as a window and a mask, if all are on the page and free."""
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

    def _crosses(self, path: tuple[np.ndarray, ...]) -> bool:
        """Whether a path that starts off the roads meets one."""
        met = self._roads[path]
        return bool(met.any() and not met[0])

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
