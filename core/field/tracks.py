"""From the fixes of a drive to the centreline of a missing road."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..network.line import plain_line
from ..numbering.conventions import unit_of
from ..units import length_text
from .gps import MOVING, Fix

_LEAST_STEP = 6.0  # metres; anything less is a receiver wandering
_TOLERANCE = 1.5  # metres by which the line may cut a corner
_ON_MAPPED = 12.0  # a fix this near a mapped road is on it
_JOINS = 25.0  # an end this near a mapped road is taken to it
_SHORTEST = 20.0
_GAP = 100.0


def centreline(district: District, fixes: Sequence[Fix]) -> tuple[BaseGeometry, list[str]]:
    """Returns the driven line on the plane, and what the user should know of it.

    Driving on mapped roads before and after is left out, and so is the way back from a dead end.
    """
    fixes = [fix for fix in fixes if fix.speed >= MOVING] or fixes  # not all give a speed
    xy = _steps(district.plane.project(np.array([f[:2] for f in fixes], float).reshape(-1, 2)))
    off = [
        row for row, point in enumerate(xy) if _nearest_on_road(district, point, _ON_MAPPED) is None
    ]
    driven = xy[off[0] : off[-1] + 1] if off else xy[:0]
    kept = _outward(driven)
    if len(kept) < 2 or plain_line(kept).length < _SHORTEST:
        raise AddressingError(tr("Too little has been driven off the mapped roads to make a road."))
    notes = []
    if len(kept) < len(driven):
        notes.append(tr("The way back along the same road is left out."))
    if (longest := np.hypot(*np.diff(kept, axis=0).T).max()) > _GAP:
        message = tr("There was no good fix for {length}, and that part is drawn straight.")
        notes.append(message.format(length=length_text(longest, unit_of(district))))
    # The fix before it left the mapped road shows best where the two meet.
    before = xy[max(0, off[0] - 1)]
    after = xy[min(len(xy) - 1, off[-1] + 1)] if len(kept) == len(driven) else kept[-1]
    start, end = (_nearest_on_road(district, point, _JOINS) for point in (before, after))
    if start is None and end is None:
        notes.append(tr("It does not meet a mapped road."))
    parts = [part for part in (start, kept, end) if part is not None]
    return shapely.simplify(shapely.linestrings(np.vstack(parts)), _TOLERANCE), notes


def worst_fix(fixes: Sequence[Fix]) -> Fix:
    return max(fixes, key=lambda fix: fix.accuracy or 0)


def _steps(xy: np.ndarray) -> np.ndarray:
    kept = list(xy[:1])
    for point in xy[1:]:
        if np.hypot(*(point - kept[-1])) >= _LEAST_STEP:
            kept.append(point)
    return np.array(kept).reshape(-1, 2)


def _outward(xy: np.ndarray) -> np.ndarray:
    """Returns the track without a last part that only retraces the rest."""
    if len(xy) < 3:
        return xy
    points, measures = shapely.points(xy), plain_line(xy).measures
    later, earlier = shapely.STRtree(points).query(points, "dwithin", distance=_ON_MAPPED + 5)
    retraced = np.zeros(len(xy), bool)
    retraced[later[measures[later] - measures[earlier] > 3 * _ON_MAPPED]] = True
    turn = np.flatnonzero(~retraced)[-1]
    if measures[-1] - measures[turn] < _ON_MAPPED:
        return xy
    # The first metres of the way back are too near the turn to count as retraced.
    around = np.flatnonzero(measures[turn] - measures[: turn + 1] <= 4 * _ON_MAPPED)
    furthest = around[np.hypot(*(xy[around] - xy[around[0]]).T).argmax()]
    return xy[: furthest + 1]


def _nearest_on_road(district: District, xy: np.ndarray, within: float) -> np.ndarray | None:
    point = shapely.Point(xy)
    near = district.network.segments_near(point, within)
    return shapely.get_coordinates(shapely.shortest_line(near[0].shape, point))[0] if near else None
