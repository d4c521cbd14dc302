"""The rows that rules are learned from. Their number is bounded, however large the layer is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from random import Random

from ...model.features import RETIRED, Kind, Site
from ...names.keys import name_key
from .context import Context
from .rows import Row

FEWEST_ROWS = 10  # below this, that all rows agree may be chance
_MOST_ROWS = 1200
_MOST_PROBES = 400


class Sample:
    def __init__(self, context: Context) -> None:
        self.context, self.columns = context, context.rows.columns
        self.layer_size = len(context.district.table(context.kind))
        # Seeded, so that the same rules are learned each time.
        self._chance = Random(0)  # nosec B311
        rows = [row for row in context.read(self._fids()) if row.feature.status != RETIRED]
        # The rows that the plugin writes have an address, and so should those that it imitates.
        whole = [row for row in rows if _has_address(row)]
        self.rows = whole if len(whole) >= FEWEST_ROWS else rows
        # How many rows of the layer are like these.
        self.whole_size = self.layer_size * len(self.rows) / max(1, len(rows))
        self.probes = self.rows[:_MOST_PROBES]  # for what is costly to work out
        self._texts: dict[str, list[str]] = {}
        self._counts: dict[str, Counter[str]] = {}

    def texts(self, source: str) -> list[str]:
        """Returns the value of a column or an address part in each row."""
        if source not in self._texts:
            self._texts[source] = [row.text(source) for row in self.rows]
        return self._texts[source]

    def counts(self, source: str) -> Counter[str]:
        """Returns how many rows have each value, without the blanks."""
        if source not in self._counts:
            self._counts[source] = Counter(filter(None, self.texts(source)))
        return self._counts[source]

    def filled(self, source: str) -> float:
        """Returns the share of rows that have a value."""
        return self.counts(source).total() / max(1, len(self.rows))

    def having(self, source: str, most: int = _MOST_PROBES) -> list[Row]:
        """Returns the first rows that have a value."""
        return [row for row, text in zip(self.rows, self.texts(source)) if text][:most]

    def is_unique(self, column: str) -> bool:
        """Whether hardly any value comes twice, even in rows that lie side by side.

        A line that is repeated for each of its names counts once.
        """
        texts = [text for at in self._unrepeated if (text := self.texts(column)[at])]
        if not texts or len(set(texts)) < 0.98 * len(texts):
            return False
        twins = sum(
            any(
                row.cells[column] == o.cells[column] != "" and _place(o) != _place(row)
                for o in near
            )
            for row, near in zip(self.probes, self.on_same_road)
        )
        return twins <= 0.03 * len(self.probes)

    def with_neighbours(self, column: str) -> list[tuple[Row, list[Row]]]:
        """Returns `probes` with the nearest rows on their roads, and more rows if few differ."""
        pairs = list(zip(self.probes, self.on_same_road))
        usual = Counter(row.cells[column] for row in self.probes).most_common(1)
        if usual and len(self.probes) - usual[0][1] < FEWEST_ROWS:
            rare = [row for row in self.rows[_MOST_PROBES:] if row.cells[column] != usual[0][0]]
            pairs += [(row, self.context.neighbours(row.feature, False)) for row in rare[:20]]
        return pairs

    @cached_property
    def _unrepeated(self) -> list[int]:
        return list({_place(row): at for at, row in enumerate(self.rows)}.values())

    @cached_property
    def on_same_road(self) -> list[list[Row]]:
        """The nearest rows on the same road, for each of `probes`."""
        return self._read([self.context.on_same_road(row.feature) for row in self.probes])

    @cached_property
    def on_other_roads(self) -> list[list[Row]]:
        """The nearest rows on other roads, for each of the first `probes`."""
        return self._read([self.context.on_other_roads(row.feature) for row in self.probes[:150]])

    def _read(self, groups: list[list[int]]) -> list[list[Row]]:
        self.context.read({fid for group in groups for fid in group})  # in one request
        return [self.context.read(group) for group in groups]

    def _fids(self) -> list[int]:
        """Returns rows in a random order. In a large layer, each comes with others of its road."""
        district, kind = self.context.district, self.context.kind
        table = district.table(kind)
        fids = self._some(table.column("fid"), _MOST_ROWS)
        if len(table) <= _MOST_ROWS:
            return fids
        chosen = dict.fromkeys(fids[: _MOST_ROWS // 2])
        for key in map(name_key, table.values("name", list(chosen))):
            if kind is Kind.SITES:
                named: Sequence[int] = district.site_fids(key) if key else []
            else:
                named = district.network.fids_named(key)
            chosen |= dict.fromkeys(self._some(named, 1))
        return list(chosen)

    def _some(self, fids: Sequence[int], count: int) -> list[int]:
        return self._chance.sample(fids, min(count, len(fids)))


def _place(row: Row) -> Hashable:
    feature = row.feature
    return (
        feature.fid if isinstance(feature, Site) or feature.shape is None else feature.shape.bounds
    )


def _has_address(row: Row) -> bool:
    feature = row.feature
    return bool(feature.civic_number if isinstance(feature, Site) else feature.name)


def gain(fit: float, values: Sequence[str]) -> float:
    """Returns the share of errors that a rule avoids, against always giving the commonest value.

    A rule that only repeats what most rows have gains nothing, however well it fits.
    """
    commonest = max(Counter(values).values(), default=0) / max(1, len(values))
    return (fit - commonest) / (1 - commonest) if commonest < 1 else 0.0
