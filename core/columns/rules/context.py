"""What a rule may consult beyond its own row: nearby rows, the road, polygons and the clock."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from typing import Any, Protocol, TypeVar, cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...model.features import LEFT, RETIRED, RIGHT, Kind, LineShape, Segment, Site, shape_of
from ...names.keys import name_key
from .rows import Cells, LayerRows, Polygons, Row, RowChange

T = TypeVar("T")
XY = tuple[float, float]

_SAME_ROAD = 3000.0  # metres, beyond which a road of the same name may be another town's
_RADII = (150.0, 600.0, 3000.0)
_MOST_NEIGHBOURS = 3


class Projections(Protocol):
    def usual(self) -> Sequence[str]:
        """Returns the CRSs that a column is likeliest to be in, the layer's own first."""

    def local(self, xy: XY) -> Sequence[str]:
        """Returns the other projected CRSs that are meant for this place."""

    def project(self, crs: str, xy: np.ndarray) -> np.ndarray:
        """Returns points of the plane in a CRS, with NaN where that fails."""


@dataclass
class Context:
    """It serves one action, check or learning, and remembers what it has read for that."""

    district: District  # as it is before the action
    kind: Kind
    rows: LayerRows
    projections: Projections
    polygons: Mapping[str, Polygons] = field(default_factory=dict)  # by layer id
    roads: Context | None = None  # for addresses, that of the road layer
    user: str = ""
    now: datetime = field(default_factory=lambda: datetime.now().astimezone())
    # By column and pattern, the highest id when the column was read. It outlasts the action.
    highest_ids: dict[Hashable, int] = field(default_factory=dict)
    changes: Sequence[RowChange] = ()  # all that the action does to this layer
    _known: dict[Hashable, Any] = field(default_factory=dict)
    _cells: dict[int, Cells] = field(default_factory=dict)

    def cached(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self._known:
            self._known[key] = make()
        return self._known[key]

    def read(self, fids: Iterable[int]) -> list[Row]:
        """Returns these rows as they are before the action, without any that does not exist."""
        table = self.district.table(self.kind)
        fids = [fid for fid in fids if fid in table]
        if unread := [fid for fid in fids if fid not in self._cells]:
            self._cells |= self.rows.cells(unread)
        features = cast("list[Site | Segment]", table.many([f for f in fids if f in self._cells]))
        return [Row(feature, self._cells[feature.fid]) for feature in features]

    def named(self, name: str) -> list[int]:
        """Returns the fids of all the features with this road name."""
        key = name_key(name)
        return self.cached(("named", key), lambda: self._named(key))[0].tolist()

    def on_same_road(self, feature: Site | Segment) -> list[int]:
        """Returns the fids of the few nearest other features with its road name, nearest first."""
        key, shape = name_key(feature.name), shape_of(feature)
        if not key or shape is None:
            return []
        fids, shapes = self.cached(("named", key), lambda: self._named(key))
        if isinstance(feature, Site):
            distances = np.hypot(*(shapes - (feature.x, feature.y)).T)
        else:
            distances = shapely.distance(shape, shapes)
        order = np.argsort(distances, kind="stable")[:200]
        return self._others(feature, fids[order[distances[order] <= _SAME_ROAD]].tolist())

    def on_other_roads(self, feature: Site | Segment) -> list[int]:
        """Returns the fids of the few nearest features with another road name, nearest first."""
        table, shape = self.district.table(self.kind), shape_of(feature)
        for radius in _RADII if shape is not None else ():
            near = self.district.index(self.kind).near(shape, radius)[:200]
            names = table.values("name", near)
            near = [fid for fid, name in zip(near, names) if name != feature.name or not name]
            if fids := self._others(feature, near):
                return fids
        return []

    def neighbours(self, feature: Site | Segment, may_leave_road: bool = True) -> list[Row]:
        """Returns the few nearest rows: for an address, those on its own road if there are any.

        For a segment those of other roads come first, since they are all that a new road has.
        """
        searches = [self.on_same_road, self.on_other_roads][: 2 if may_leave_road else 1]
        for search in searches if isinstance(feature, Site) else searches[::-1]:
            if fids := self.cached((search, feature), partial(search, feature)):
                return self.read(fids)
        return []

    def segments_near(self, shape: BaseGeometry, radius: float, is_after: bool) -> list[Row]:
        """Returns segments' rows, nearest first, as they are before or after the action."""
        rows = self.read(self.district.index(Kind.ROADS).near(shape, radius))
        if not (is_after and self.changes):
            return rows
        replaced, shapes = self.cached("changed segments", self._changed_segments)
        rows = [row for row in rows if row.feature.fid not in replaced]
        rows += [self.changes[i].after for i in shapes.query(shape, "dwithin", radius).tolist()]
        return sorted(rows, key=lambda row: shapely.distance(shape, shape_of(row.feature)))

    def segment_of(self, site: Site, is_after: bool = True) -> tuple[Row, str] | None:
        """Returns the nearest segment of an address's road, and the side of it that it is on."""
        roads, key = self.roads, name_key(site.name)
        if roads is None or not (key and site.is_placed):
            return None

        def find() -> tuple[Row, str] | None:
            keys = {key, *self.district.road_keys(site.name)}
            for radius in _RADII[:2]:
                for row in roads.segments_near(site.point, radius, is_after):
                    segment = cast("Segment", row.feature)
                    names = (segment.name, segment.left_name, segment.right_name)
                    if segment.shape is not None and not keys.isdisjoint(map(name_key, names)):
                        return row, _side_of(segment.shape, site)
            return None

        return self.cached(("segment", key, site.x, site.y, is_after), find)

    def _named(self, key: str) -> tuple[np.ndarray, np.ndarray]:
        """Returns the fids with this road name, and their coordinates or lines."""
        district = self.district
        if self.kind is Kind.SITES:
            fids = district.site_fids(key)
            xy = np.array([district.sites.values(axis, fids) for axis in "xy"], float).T
            return np.array(fids, int), xy
        named = district.network.fids_named(key)
        return np.array(named, int), np.array(district.segments.values("shape", named), object)

    def _others(self, feature: Site | Segment, fids: list[int]) -> list[int]:
        """Returns the first few in use. The units of a building count once, and not for itself."""
        table = self.district.table(self.kind)
        seen, others = {_building(feature)}, []
        for fid in fids:
            other = cast("Site | Segment", table[fid])
            if fid != feature.fid and other.status != RETIRED and _building(other) not in seen:
                seen.add(_building(other))
                others.append(fid)
                if len(others) == _MOST_NEIGHBOURS:
                    break
        return others

    def _changed_segments(self) -> tuple[set[int], shapely.STRtree]:
        replaced = {c.before.feature.fid for c in self.changes if c.before and not c.is_new}
        replaced |= {row.feature.fid for change in self.changes for row, _ in change.joins}
        shapes = np.array([shape_of(change.after.feature) for change in self.changes], object)
        return replaced, shapely.STRtree(shapes)


def _building(feature: Site | Segment) -> Hashable:
    has_number = isinstance(feature, Site) and feature.number
    return (cast("Site", feature).number, feature.name) if has_number else feature.fid


def _side_of(line: LineShape, site: Site) -> str:
    along = shapely.line_locate_point(line, site.point)
    ends = shapely.line_interpolate_point(line, [max(0.0, along - 1), along + 1])
    (x0, y0), (x1, y1) = shapely.get_coordinates(ends)
    return LEFT if (x1 - x0) * (site.y - y0) > (y1 - y0) * (site.x - x0) else RIGHT
