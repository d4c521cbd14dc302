"""Some rows of a layer or a list, as text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

_MOST_TESTED = 100  # different values of one column
_Test = Callable[[str], object]


@dataclass
class Sample:
    """`columns` are in the table's order, and each has a value for every row, blank or not."""

    columns: Mapping[str, Sequence[str]]
    # Each row's point or line, in metres, or None. A list has none.
    shapes: Sequence[shapely.Geometry | None] = ()
    # Gives a column's values in the whole table, where the sample is only a part of it.
    all_values: Callable[[str], Collection[str]] | None = None
    computed: Collection[str] = ()  # the virtual and joined columns
    _counts: dict[str, Counter[str]] = field(default_factory=dict, init=False, repr=False)
    _shares: dict[tuple[str, _Test], float] = field(default_factory=dict, init=False, repr=False)
    _values: dict[str, set[str]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def size(self) -> int:
        return max(map(len, self.columns.values()), default=0)

    def counts(self, column: str) -> Counter[str]:
        """Returns how many rows hold each value that is not blank."""
        if column not in self._counts:
            self._counts[column] = Counter(filter(None, self.columns[column]))
        return self._counts[column]

    def filled(self, column: str) -> int:
        return self.counts(column).total()

    def values(self, column: str) -> set[str]:
        """Returns the different values that a column has in the whole table."""
        if column not in self._values:
            self._values[column] = set((self.all_values or self.counts)(column)) - {""}
        return self._values[column]

    def share(self, column: str, test: _Test) -> float:
        """Returns about what share of a column's values pass. Blanks do not count."""
        if (column, test) not in self._shares:
            self._shares[column, test] = self._share(column, test)
        return self._shares[column, test]

    def _share(self, column: str, test: _Test) -> float:
        counts = list(self.counts(column).items())
        tested = counts[:: len(counts) // _MOST_TESTED + 1]
        total = sum(count for _, count in tested)
        return sum(count for value, count in tested if test(value)) / total if total else 0.0

    def is_unique(self, column: str) -> bool:
        return len(self.counts(column)) >= 0.99 * self.filled(column)

    @cached_property
    def geometries(self) -> np.ndarray:
        """The shapes as an array with one for each row."""
        shapes = np.full(self.size, None, object)
        shapes[: len(self.shapes)] = self.shapes[: self.size]
        return shapes

    @cached_property
    def neighbours(self) -> list[tuple[int, int]]:
        """Pairs of rows that are next to each other: lines that touch, or the nearest points."""
        rows = np.flatnonzero(~shapely.is_missing(self.geometries))
        shapes = self.geometries[rows]
        tree = shapely.STRtree(shapes)
        if len(rows) and shapely.get_dimensions(shapes[0]) == 1:
            pairs = tree.query(shapes, "dwithin", 0.5)
        else:
            pairs = tree.query_nearest(shapes, 200, exclusive=True, all_matches=False)
        return [(one, other) for one, other in rows[pairs].T.tolist() if one != other]
