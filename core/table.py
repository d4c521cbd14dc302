"""A layer's rows, held by column so that half a million cost little and load quickly."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import compress, islice, repeat
from typing import Any, Generic, TypeVar

from .model import Driveway, Segment, Site, Zone

R = TypeVar("R", Segment, Site, Zone, Driveway)


class Table(Generic[R]):
    """Records by feature id. `roles` are those that the layer has a field for."""

    def __init__(
        self,
        record: type[R],
        columns: Mapping[str, list[Any]] | None = None,
        roles: Iterable[str] = (),
    ) -> None:
        self.record: type[R] = record
        self.roles = frozenset(roles)
        # Whether the layer's schema wants "Road" and "North" in full, as NENA's does.
        self.spelt_out = False
        self._columns: dict[str, list[Any]] = {"fid": [], **(columns or {})}
        fids = self._columns["fid"]
        self._rows = dict(zip(fids, range(len(fids))))
        self._alive = [True] * len(fids)

    @classmethod
    def of(cls, record: type[R], rows: Iterable[R], roles: Iterable[str] | None = None) -> Table[R]:
        """A table of these records. Without `roles`, the layer is taken to have every field."""
        columns = dict(zip(record._fields, map(list, zip(*rows))))
        return cls(record, columns, record._fields if roles is None else roles)

    def __len__(self) -> int:
        return len(self._rows)

    def __contains__(self, fid: object) -> bool:
        return fid in self._rows

    def __getitem__(self, fid: int) -> R:
        row, defaults = self._rows[fid], self.record._field_defaults
        return self.record._make(
            [
                self._columns[role][row] if role in self._columns else defaults[role]
                for role in self.record._fields
            ]
        )

    def __iter__(self) -> Iterator[R]:
        columns = [self._stored(role) for role in self.record._fields]
        return map(self.record._make, compress(zip(*columns), self._alive))

    def get(self, fid: int) -> R | None:
        return self[fid] if fid in self._rows else None

    def column(self, role: str) -> list[Any]:
        """One role's values, in the order of iteration."""
        return list(compress(self._stored(role), self._alive))

    def sample(self, role: str, size: int) -> list[Any]:
        return list(islice(compress(self._stored(role), self._alive), size))

    def values(self, role: str, fids: Iterable[int]) -> list[Any]:
        """One role's values for these features, without building their records."""
        column, rows = self._columns.get(role), self._rows
        if column is None:
            return [self.record._field_defaults[role] for _ in fids]
        return [column[rows[fid]] for fid in fids]

    def put(self, record: R) -> None:
        """Add a record, or replace the one with its fid."""
        defaults = self.record._field_defaults
        if record.fid not in self._rows:
            self._rows[record.fid] = len(self._alive)
            self._alive.append(True)
            for column in self._columns.values():
                column.append(None)
        row = self._rows[record.fid]
        for role, value in zip(self.record._fields, record):
            if role not in self._columns:
                if value is defaults[role] or value == defaults[role]:
                    continue
                self._columns[role] = [defaults[role]] * len(self._alive)
            self._columns[role][row] = value

    def remove(self, fid: int) -> None:
        self._alive[self._rows.pop(fid)] = False

    def copy(self) -> Table[R]:
        table = Table(self.record, {role: self.column(role) for role in self._columns}, self.roles)
        table.spelt_out = self.spelt_out
        return table

    def _stored(self, role: str) -> Iterable[Any]:
        if role in self._columns:
            return self._columns[role]
        return repeat(self.record._field_defaults[role])
