"""Rules that take a value from other rows: like ones, nearby ones, the segment or a polygon."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import shapely

from ...language import tr
from ...model.features import LEFT, RETIRED, Kind, Site, shape_of
from ...names.keys import name_key
from .context import XY, Context
from .ids import next_number
from .rows import ADDRESS_PARTS, NAME, Row, RowChange, is_same, name_part, source_title
from .rule import Rule

_MOST_COMPARED = 60  # rows with the same value


def agreed(values: Iterable[str]) -> str | None:
    """Returns the value that more than half of these have, or None."""
    counts = Counter(values)
    return next((v for v, count in counts.most_common(1) if 2 * count > counts.total()), None)


@dataclass(frozen=True)
class Lookup(Rule):
    """The value that goes with another column's, as a town's code goes with its name."""

    KEY = "lookup"
    source: str
    is_code: bool = False  # each value of the source has one of its own

    @property
    def description(self) -> str:
        return tr("As in other rows with the same {0}").format(source_title(self.source))

    @property
    def is_checked(self) -> bool:
        return self.is_code and self.source not in ADDRESS_PARTS

    @property
    def sources(self) -> tuple[str, ...]:
        return (self.source,)

    def value(self, row: Row, context: Context) -> str | None:
        if not (key := row.text(self.source)):
            return None
        if self.source in ADDRESS_PARTS:
            return context.cached((self, key), lambda: self._spelling(key, context))
        rows = context.cached(
            ("having", self.source, key),
            lambda: context.rows.having(self.source, [key], _MOST_COMPARED),
        )
        # After an edit with QGIS's own tools, rows may have the new key and still the old value.
        earlier = context.cached(
            "earlier",
            lambda: {c.before.feature.fid: c.before.cells for c in context.changes if c.before},
        )
        others = [earlier.get(fid, cells) for fid, cells in rows.items() if fid != row.feature.fid]
        others = [cells for cells in others if cells[self.source] == key]
        return agreed(filter(None, (cells[self.column] for cells in others)))

    def _spelling(self, part: str, context: Context) -> str:
        """Returns the column's own spelling of a part of a name, such as AV for AVE."""
        by_name = dict(context.district.table(context.kind).rows("name", "fid"))
        fids = (fid for name, fid in by_name.items() if is_same(name_part(self.source, name), part))
        rows = context.read(islice(fids, _MOST_COMPARED))
        return agreed(filter(None, (row.cells[self.column] for row in rows))) or part

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """A value that went with the old one is cleared if none is known for the new one."""
        if not self.is_affected(change):
            return None
        old = self.value(before, context)
        if old is not None and not self.agrees(before.cells[self.column], old):
            return None
        new = self.value(change.after, context)
        return None if new is None and not before.text(self.source) else new or ""

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        pairs = Counter(zip(texts[self.source], texts[self.column]))
        usual = {key: value for (key, value), _ in reversed(pairs.most_common()) if value}
        rows = enumerate(zip(texts[self.source], texts[self.column]))
        return (at for at, (key, value) in rows if key and usual.get(key, value) != value)


@dataclass(frozen=True)
class SameRoad(Rule):
    """The value that the rest of the road has, such as its alias or its id."""

    KEY = "road"
    is_id: bool = False  # each road has a number of its own

    @property
    def description(self) -> str:
        return tr("As on the rest of its road")

    @property
    def sources(self) -> tuple[str, ...]:
        return (NAME,)

    def value(self, row: Row, context: Context) -> str | None:
        return self.among(context.neighbours(row.feature, may_leave_road=False))

    def among(self, neighbours: Sequence[Row]) -> str | None:
        values = [row.cells[self.column] for row in neighbours]
        # Two roads of one name may meet at a town line, where the nearest row is the best guide.
        return values[0] if self.is_id and values else agreed(values)

    def for_new(self, change: RowChange, context: Context) -> str | None:
        value = self.value(change.after, context)
        return self._new_id(change.after, context) if value is None else value

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """A road that is renamed whole keeps its values. A part that is renamed gives up its id."""
        if name_key(before.feature.name) == name_key(change.after.feature.name):
            return None
        if context.kind is Kind.ROADS and not self.is_id:
            return None  # its class or its surface is not changed by a new name
        old, new = self.value(before, context), self.value(change.after, context)
        if old is not None and not self.agrees(before.cells[self.column], old):
            return None
        is_road_renamed = bool(context.roads and context.roads.changes)
        if new is not None or (is_road_renamed and not self.is_id):
            return new
        if self._has_rest(before, context):
            return self._new_id(change.after, context) or ""
        return None

    def _has_rest(self, before: Row, context: Context) -> bool:
        """Whether other rows in use keep the old name and this value."""
        name, stored = before.feature.name, before.cells[self.column]

        def look() -> bool:
            renamed = {c.after.feature.fid for c in context.changes if c.alters([NAME])}
            rows = context.read(fid for fid in context.named(name) if fid not in renamed)
            return any(r.cells[self.column] == stored and r.feature.status != RETIRED for r in rows)

        return context.cached(("rest", self.column, name, stored), look)

    def _new_id(self, row: Row, context: Context) -> str | None:
        """Returns an id for a new road. An address layer only repeats ids, and so makes none."""
        if not (self.is_id and context.kind is Kind.ROADS and row.feature.name):
            return None
        key = ("road id", self.column, name_key(row.feature.name))
        return context.cached(key, lambda: str(next_number((self.column,), context)))


@dataclass(frozen=True)
class Neighbours(Rule):
    """The value of the area, such as a ward, as the nearest rows show it."""

    KEY = "neighbours"
    uses_shape = True
    may_leave_road: bool = True  # for the first address on a road
    must_all_agree: bool = False  # for a value that changes often along a road

    @property
    def description(self) -> str:
        if self.must_all_agree:
            return tr("As its nearest neighbours have it, where they all agree")
        return tr("As its nearest neighbours have it")

    def value(self, row: Row, context: Context) -> str | None:
        return self.among(context.neighbours(row.feature, self.may_leave_road))

    def among(self, neighbours: Sequence[Row]) -> str | None:
        values = list(filter(None, (row.cells[self.column] for row in neighbours)))
        if self.must_all_agree:
            return values[0] if len(values) > 1 and len(set(values)) == 1 else None
        return agreed(values) or next(iter(values), None)

    def is_affected(self, change: RowChange) -> bool:
        # The pieces of a segment lie where it did.
        return isinstance(change.after.feature, Site) and change.is_moved


@dataclass(frozen=True)
class FromSegment(Rule):
    """A copy from the address's segment. The two columns differ for a value that is by side."""

    KEY = "segment"
    left: str
    right: str

    @property
    def description(self) -> str:
        if self.left == self.right:
            return tr("{0} of its segment").format(self.left)
        return tr("{0} or {1} of its segment, by its side").format(self.left, self.right)

    def value(self, row: Row, context: Context) -> str | None:
        return self._copied(row, context, is_after=True)

    def earlier_value(self, before: Row, context: Context) -> str | None:
        return self._copied(before, context, is_after=False)

    def is_affected(self, change: RowChange) -> bool:
        return True  # the segment may have changed

    def _copied(self, row: Row, context: Context, is_after: bool) -> str | None:
        site = row.feature
        if not (found := isinstance(site, Site) and context.segment_of(site, is_after)):
            return None
        return found[0].cells.get(self.left if found[1] == LEFT else self.right)


@dataclass(frozen=True)
class FromPolygon(Rule):
    """A copy from the polygon that holds the point, or the middle of the segment."""

    KEY = "polygon"
    uses_shape = True
    layer: str  # its id
    layer_name: str
    source: str

    @property
    def description(self) -> str:
        return tr("{0} of the polygon of “{1}” that holds it").format(self.source, self.layer_name)

    def value(self, row: Row, context: Context) -> str | None:
        polygons, xy = context.polygons.get(self.layer), middle_of(row)
        if polygons is None or xy is None:
            return None
        return context.cached(("polygon", self.layer, xy), lambda: polygons.at(xy)).get(
            self.source, ""
        )


def middle_of(row: Row) -> XY | None:
    if (shape := shape_of(row.feature)) is None:
        return None
    if not isinstance(shape, shapely.Point):
        shape = shape.interpolate(0.5, normalized=True)
    x, y = shapely.get_coordinates(shape)[0].tolist()
    return x, y
