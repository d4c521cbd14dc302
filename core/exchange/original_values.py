"""What a layer holds beyond the model, for a format whose data must come back unchanged."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..district.district import District
from ..formats.sheets import header_key
from ..model.features import Kind, shape_of
from ..model.selection import EVERYTHING, Selection
from ..review.versions import has_moved


@dataclass
class Original:
    """One layer as it is stored. Its columns are named as `header_key` leaves them."""

    columns: tuple[str, ...] = ()
    roles: Mapping[str, str] = field(default_factory=dict)  # from each role to its column
    rows: dict[int, tuple[Any, ...]] = field(default_factory=dict)  # by fid; None for blank
    shapes: dict[int, Any] = field(default_factory=dict)  # by fid, in the export's CRS, with any Z
    is_partial: bool = False  # filtered, so that a missing feature may only be hidden

    def has(self, *names: str) -> bool:
        """Whether it has any of these columns."""
        return any(header_key(name) in self.columns for name in names)

    def reader(self, names: Mapping[str, Sequence[str]]) -> Callable[[Any], dict[str, Any]]:
        """Gives a feature's stored values under `names`, each of which lists columns to look for.

        A column that plays a role follows the feature, which may be an earlier version in force.
        """
        places = {}
        for name, columns in names.items():
            if found := [key for column in columns if (key := header_key(column)) in self.columns]:
                places[name] = self.columns.index(found[0])
        roles = {
            name: role
            for role, column in reversed(list(self.roles.items()))
            for name, place in places.items()
            if self.columns[place] == column
        }
        blank = (None,) * len(self.columns)

        def read(feature: Any) -> dict[str, Any]:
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
    layers: dict[Kind, Original] = field(default_factory=dict)
    selection: Selection = EVERYTHING  # the features to export

    def __getitem__(self, kind: Kind) -> Original:
        return self.layers.get(kind) or Original()

    def shapes(self, kind: Kind, features: Sequence[Any]) -> list[Any]:
        """In the export's CRS: the layer's own vertices, unless the version in force has others."""
        table, stored = self.district.table(kind), self[kind].shapes
        shapes: list[Any] = [stored.get(feature.fid) for feature in features]
        if kind is Kind.SITES:
            now = dict(zip(table.column("fid"), zip(table.column("x"), table.column("y"))))
            stale = [now.get(f.fid) != (f.x, f.y) for f in features]
        else:
            drawn = dict(zip(table.column("fid"), table.column("shape")))
            stale = [
                drawn.get(f.fid) is not f.shape
                and (f.fid not in table or has_moved(f, table[f.fid]))
                for f in features
            ]
        rows = [row for row, shape in enumerate(shapes) if shape is None or stale[row]]
        if rows:
            flat = np.array([shape_of(features[row]) for row in rows], object)
            for row, shape in zip(rows, shapely.transform(flat, self.from_plane)):
                shapes[row] = shape
        return shapes
