"""Where polygons that should fit together overlap or leave gaps, and which lines cross their edges."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..language import tr
from ..lists import group_pairs

SLIVER = 1.0  # metres. A gap or an overlap that is nowhere as wide is only a notice.
NARROW = 25.0  # metres. An opening at the outer edge that is wider is a bay, and no gap.
_HAIRLINE = 0.1  # metres of average width, which reprojecting alone can cause
_SPECK = 1.0  # square metres


class Flaw(NamedTuple):
    """A gap or an overlap."""

    shape: BaseGeometry
    between: tuple[int, ...]  # the indexes of the polygons that overlap, or that border the gap

    @property
    def is_sliver(self) -> bool:
        return self.shape.buffer(-SLIVER / 2).is_empty


class Crossing(NamedTuple):
    row: int  # of the line
    between: tuple[int, ...]  # the indexes of the polygons
    xy: tuple[float, float]


class Coverage:
    """Polygons on the plane. Those that are not valid are repaired first."""

    def __init__(self, polygons: Iterable[BaseGeometry | None]) -> None:
        self.shapes = shapely.make_valid(np.array([*polygons], object))
        shapely.prepare(self.shapes)
        self.tree = shapely.STRtree(self.shapes)
        self._cores: dict[float, np.ndarray] = {}  # by the margin that is cut off; made as needed

    def overlaps(self) -> Iterator[Flaw]:
        """Yields all the ground that each pair has in common."""
        for one, other in sorted(self.tree.query(self.shapes, "intersects").T.tolist()):
            if one < other and (parts := areas_in(self.shapes[one] & self.shapes[other])):
                yield Flaw(shapely.union_all(parts), (one, other))

    def gaps(self) -> Iterator[Flaw]:
        """Yields each hole or slit between polygons. A hole in one polygon is meant, and no gap."""
        # Closing the whole finds the slits that open outwards, as well as the holes.
        whole, reach = shapely.union_all(self.shapes), NARROW / 2
        closed = whole.buffer(reach, join_style="mitre").buffer(-reach, join_style="mitre")
        filled = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(closed)))
        gaps = areas_in(shapely.union_all(filled).difference(whole))
        edge = whole.buffer(_HAIRLINE) if gaps else whole
        shapely.prepare(edge)
        for gap in gaps:
            around = tuple(sorted(self.tree.query(gap, "dwithin", _HAIRLINE).tolist()))
            is_slit = _width(gap) <= NARROW and gap.length > 4 * NARROW
            if len(around) > 1 and (is_slit or edge.covers(gap.exterior)):
                yield Flaw(gap, around)

    def crossings(
        self, lines: np.ndarray, margin: float, kinds: Sequence[Hashable]
    ) -> Iterator[Crossing]:
        """Yields each line that runs further than `margin` into polygons of different `kinds`."""
        cores = self._cores.setdefault(margin, np.full(len(self.shapes), None))
        for index in np.unique(self.tree.query(lines)[1]).tolist():
            if cores[index] is None:
                cores[index] = self.shapes[index].buffer(-margin)
        hits = shapely.STRtree(lines).query(cores, "intersects").T.tolist()
        for row, indexes in group_pairs((row, index) for index, row in sorted(hits)).items():
            if len({kinds[index] for index in indexes}) > 1:
                edges = shapely.intersection(shapely.boundary(self.shapes[indexes]), lines[row])
                # With no crossing it lies where two overlap, which is a fault of its own.
                for x, y in shapely.get_coordinates(edges)[:1].tolist():
                    yield Crossing(row, tuple(indexes), (x, y))


def areas_in(shape: BaseGeometry) -> list[shapely.Polygon]:
    """Returns the polygons of a shape, without specks and hairlines."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if part.area > _SPECK and _width(part) > _HAIRLINE]


def sliver_message(count: int) -> str:
    """Returns the text of the one notice for all slivers, which is placed on the largest."""
    text = tr("Slivers under a metre wide between boundaries: {count:,}. The largest is here.")
    return text.format(count=count)


def _width(shape: BaseGeometry) -> float:
    return 2 * shape.area / shape.length
