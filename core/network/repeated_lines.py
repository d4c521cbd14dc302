"""Lines that a layer repeats, one copy for each range of a side, as the Census Bureau's files do."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..lists import group_by
from ..model.features import SIDES, Segment

# A segment, and whether it is drawn the same way as the one that it repeats.
Repeat = tuple[Segment, bool]


def range_width(ends: tuple[int, int] | None) -> int:
    """Returns how far a range runs, or -1 for none."""
    return abs(ends[1] - ends[0]) if ends else -1


def repeats_among(segments: Sequence[Segment]) -> dict[int, list[Repeat]]:
    """Returns the other copies of each repeated line, by the fid of the copy with the widest range."""
    if len(segments) < 2:
        return {}
    shapes = np.empty(len(segments), object)
    shapes[:] = [segment.shape for segment in segments]
    if len(set(map(tuple, shapely.bounds(shapes).tolist()))) == len(segments):
        return {}
    lines = shapely.to_wkb(shapely.normalize(shapes))
    repeats = {}
    for rows in group_by(range(len(segments)), lines.__getitem__).values():
        first, *others = sorted((segments[row] for row in rows), key=_widest_first)
        if others:
            repeats[first.fid] = [(other, other.shape == first.shape) for other in others]
    return repeats


def _widest_first(segment: Segment) -> tuple[int, list[list[int]]]:
    ranges = [segment.range_on(side) for side in SIDES]
    return -max(map(range_width, ranges)), sorted(sorted(ends) for ends in ranges if ends)
