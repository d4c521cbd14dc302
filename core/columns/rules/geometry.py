"""Rules that follow from a row's geometry: coordinates, a length, and what is at a segment's ends."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...language import tr, translatable
from ...model.features import Kind, shape_of
from ...names.keys import name_key
from .context import Context
from .ids import next_number
from .rows import Row, RowChange, number_in
from .rule import Rule
from .templates import CASES

START, MIDDLE, END = 0.0, 0.5, 1.0
_TOUCHING = 1.0  # metres between the ends of segments that meet
UNITS = {
    1.0: translatable("metres"),
    0.3048: translatable("feet"),
    1000.0: translatable("kilometres"),
    1609.344: translatable("miles"),
}


def points_along(shapes: Sequence[BaseGeometry | None], share: float) -> np.ndarray:
    """Returns each point's coordinates, or those of a share of the way along each line."""
    points = np.array(shapes, object)
    lines = shapely.get_dimensions(points) == 1
    points[lines] = shapely.line_interpolate_point(points[lines], share, normalized=True)
    return shapely.bounds(points)[:, :2]


def lengths_of(shapes: Sequence[BaseGeometry | None], crs: str, context: Context) -> np.ndarray:
    """Returns each line's length in a CRS's own units or, with no CRS, in metres on the ground."""
    parts, owners = shapely.get_parts(np.array(shapes, object), return_index=True)
    xy, part_ids = shapely.get_coordinates(parts, return_index=True)
    if crs:
        edges = np.hypot(*np.diff(context.projections.project(crs, xy), axis=0).T)
    else:
        edges = context.district.plane.ground_lengths(xy)
    is_edge = part_ids[1:] == part_ids[:-1]
    return np.bincount(owners[part_ids[1:][is_edge]], edges[is_edge], len(shapes))


def numbers_in(texts: Iterable[str]) -> np.ndarray:
    return np.array(list(map(number_in, texts)), float)


@dataclass(frozen=True)
class Measure(Rule):
    uses_shape = True
    is_checked = True
    decimals: int

    def measured(self, shapes: Sequence[BaseGeometry | None], context: Context) -> np.ndarray:
        raise NotImplementedError

    def is_near(self, stored: np.ndarray, measured: np.ndarray) -> np.ndarray:
        raise NotImplementedError

    def value(self, row: Row, context: Context) -> str | None:
        if (shape := shape_of(row.feature)) is None:
            return None
        number = float(self.measured([shape], context)[0])
        return f"{number:.{self.decimals}f}" if np.isfinite(number) else None

    def agrees(self, stored: str, value: str) -> bool:
        return bool(self.is_near(numbers_in([stored]), numbers_in([value]))[0])

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """A segment's old measure cannot be right for its new line, even if it was an exception."""
        if context.kind is Kind.ROADS and change.is_moved:
            return self.value(change.after, context)
        return super().for_change(change, before, context)

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        measured = self.measured(context.district.table(context.kind).column("shape"), context)
        return np.flatnonzero(~self.is_near(numbers_in(texts[self.column]), measured)).tolist()


@dataclass(frozen=True)
class Coordinate(Measure):
    KEY = "coordinate"
    crs: str
    axis: int  # 0 for x or longitude
    tolerance: float  # in the CRS's units, since a stored position is often a little off
    share: float = MIDDLE  # of the way along a segment

    @property
    def description(self) -> str:
        crs = self.crs if len(self.crs) < 20 else tr("the layer's CRS")
        text = {
            START: tr("The {axis} coordinate of its start, in {crs}"),
            MIDDLE: tr("Its {axis} coordinate, in {crs}"),
            END: tr("The {axis} coordinate of its end, in {crs}"),
        }[self.share]
        return text.format(axis="XY"[self.axis], crs=crs)

    def measured(self, shapes: Sequence[BaseGeometry | None], context: Context) -> np.ndarray:
        return context.projections.project(self.crs, points_along(shapes, self.share))[:, self.axis]

    def is_near(self, stored: np.ndarray, measured: np.ndarray) -> np.ndarray:
        return np.abs(stored - measured) <= self.tolerance + 10.0**-self.decimals

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        if context.kind is not Kind.SITES:
            return super().suspects(texts, context)

        def project() -> np.ndarray:
            xy = np.array([context.district.sites.column(axis) for axis in "xy"], float).T
            return context.projections.project(self.crs, xy)

        measured = context.cached(("projected", self.crs), project)[:, self.axis]
        return np.flatnonzero(~self.is_near(numbers_in(texts[self.column]), measured)).tolist()


@dataclass(frozen=True)
class Length(Measure):
    KEY = "length"
    crs: str = ""  # that it is measured in, or "" for on the ground
    unit: float = 1.0  # in metres, or in the CRS's units

    @property
    def description(self) -> str:
        if self.crs:
            crs = self.crs if len(self.crs) < 20 else tr("the layer's CRS")
            return tr("Its length, as measured in {0}").format(crs)
        return tr("Its length, in {0}").format(tr(UNITS[self.unit]))

    def measured(self, shapes: Sequence[BaseGeometry | None], context: Context) -> np.ndarray:
        return lengths_of(shapes, self.crs, context) / self.unit

    def is_near(self, stored: np.ndarray, measured: np.ndarray) -> np.ndarray:
        return np.abs(stored - measured) <= 0.02 * measured + 10.0**-self.decimals


@dataclass(frozen=True)
class AtEnd(Rule):
    uses_shape = True
    share: float  # START or END

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """An end that stays keeps its value, and one that a merge brings keeps its segment's."""
        end = end_of(change.after, self.share)
        if not change.is_moved or end is None:
            return None
        for row in (before, *(row for row, _ in change.joins)):
            if (text := self.stored_at(row, end)) is not None:
                return text
        return self.value(change.after, context) or ""

    def stored_at(self, row: Row, point: shapely.Point) -> str | None:
        """Returns a segment's value for its end at this point, or None if it has no end there."""
        end = end_of(row, self.share)
        return row.cells[self.column] if end and end.distance(point) <= _TOUCHING else None


@dataclass(frozen=True)
class Node(AtEnd):
    """The id of the junction at one end. `partner` holds that at the other."""

    KEY = "node"
    partner: str

    @property
    def description(self) -> str:
        if self.share == START:
            return tr("The ID of the intersection at its start")
        return tr("The ID of the intersection at its end")

    @property
    def columns_used(self) -> tuple[str, ...]:
        return self.column, self.partner

    def stored_at(self, row: Row, point: shapely.Point) -> str | None:
        own = super().stored_at(row, point)
        if own is not None:
            return own
        other = end_of(row, 1 - self.share)
        return row.cells[self.partner] if other and other.distance(point) <= _TOUCHING else None

    def value(self, row: Row, context: Context) -> str | None:
        if (end := end_of(row, self.share)) is None:
            return None
        for other in context.segments_near(end, _TOUCHING, is_after=False):
            if other.feature.fid != row.feature.fid and (text := self.stored_at(other, end)):
                return text
        columns = tuple(sorted((self.column, self.partner)))
        made: dict[shapely.Point, str] = context.cached(("nodes", columns), dict)
        near = next((point for point in made if point.distance(end) <= _TOUCHING), end)
        if near not in made:
            made[near] = str(next_number(columns, context))
        return made[near]


@dataclass(frozen=True)
class CrossStreet(AtEnd):
    KEY = "cross street"
    case: str = ""

    @property
    def description(self) -> str:
        if self.share == START:
            return tr("The road that it meets at its start")
        return tr("The road that it meets at its end")

    def names(self, row: Row, context: Context) -> list[str]:
        end, own = end_of(row, self.share), name_key(row.feature.name)
        near = context.segments_near(end, _TOUCHING, is_after=True) if end else []
        names = {other.feature.name for other in near if name_key(other.feature.name) != own}
        return sorted(names - {""})

    def value(self, row: Row, context: Context) -> str | None:
        return next(map(CASES[self.case], self.names(row, context)), None)


def end_of(row: Row, share: float) -> shapely.Point | None:
    if (shape := shape_of(row.feature)) is None:
        return None
    xy = shapely.get_coordinates(shape)[0 if share == START else -1]
    return cast("shapely.Point", shapely.points(xy))
