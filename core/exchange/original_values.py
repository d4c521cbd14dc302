"""What a layer holds beyond the model, for a format whose data must come back unchanged."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..formats.sheets import header_key
from ..formats.tables import Values
from ..model.features import Feature, Kind, Site, shape_of
from ..model.selection import EVERYTHING, Selection
from ..review.versions import has_moved


@dataclass
class OriginalLayer:
    """One layer as it is stored. Its columns are named as `header_key` leaves them."""

    columns: tuple[str, ...] = ()
    roles: Mapping[str, str] = field(default_factory=dict)  # from each role to its column
    rows: dict[int, tuple[Any, ...]] = field(default_factory=dict)  # by fid; None for blank
    # By fid, in the export's CRS, with any Z.
    shapes: dict[int, BaseGeometry | None] = field(default_factory=dict)
    is_partial: bool = False  # filtered, so that a missing feature may only be hidden

    def has(self, *names: str) -> bool:
        """Whether it has any of these columns."""
        return any(header_key(name) in self.columns for name in names)

    def reader(self, names: Mapping[str, Sequence[str]]) -> Callable[[Feature], Values]:
        """Returns a function that gives a feature's stored values, under the keys of `names`.

        `names` lists the columns to look for. A column that has a role is read from the feature
        itself, which may be an earlier version that is still in force.
        """
        places = {}
        for name, columns in names.items():
            if keys := [key for column in columns if (key := header_key(column)) in self.columns]:
                places[name] = self.columns.index(keys[0])
        roles = {
            name: role
            for role, column in reversed(list(self.roles.items()))
            for name, place in places.items()
            if self.columns[place] == column
        }
        blank = (None,) * len(self.columns)

        def read(feature: Feature) -> Values:
            row = self.rows.get(feature.fid, blank)
            values = {name: row[place] for name, place in places.items()}
            for name, role in roles.items():
                value = getattr(feature, role)
                values[name] = None if value == "" else value
            return values

        return read


@dataclass
class Originals:
    district: District  # as it was read, with its proposals
    from_plane: Callable[[np.ndarray], np.ndarray]  # coordinates, to the export's CRS
    layers: dict[Kind, OriginalLayer] = field(default_factory=dict)
    selection: Selection = EVERYTHING  # the features to export

    def __getitem__(self, kind: Kind) -> OriginalLayer:
        return self.layers.get(kind) or OriginalLayer()

    def shapes(self, kind: Kind, features: Sequence[Feature]) -> list[BaseGeometry]:
        """Returns shapes in the export's CRS: as stored, unless the version in force differs."""
        table, stored = self.district.table(kind), self[kind].shapes
        shapes: list[Any] = [stored.get(feature.fid) for feature in features]
        if kind is Kind.SITES:
            now = dict(zip(table.column("fid"), zip(table.column("x"), table.column("y"))))
            stale = [now.get(f.fid) != (f.x, f.y) for f in cast("Sequence[Site]", features)]
        else:
            drawn = dict(table.rows("fid", "shape"))
            stale = [
                drawn.get(f.fid) is not shape_of(f)
                and (f.fid not in table or has_moved(f, table[f.fid]))
                for f in features
            ]
        rows = [row for row, shape in enumerate(shapes) if shape is None or stale[row]]
        if rows:
            flat = np.array([shape_of(features[row]) for row in rows], object)
            for row, shape in zip(rows, shapely.transform(flat, self.from_plane)):
                shapes[row] = shape
        return shapes
