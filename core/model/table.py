"""A layer's rows, held by column so that half a million cost little and load quickly."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import partial
from itertools import compress, islice, repeat
from operator import itemgetter
from typing import Any, Generic, TypeVar

from .features import Feature

# Covariant, so that Table[Feature] stands for a table of any kind.
R = TypeVar("R", bound=Feature, covariant=True)
_MERGE_AFTER = 2000  # edits


class Table(Generic[R]):
    """Records by feature id. `roles` are those that the layer has a field for.

    The columns never change, so that copies can share them. Edited records are kept apart.
    """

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
        # By status, the word that the layer has for it. "" has the word for a new feature.
        self.status_words: Mapping[str, str] = {}
        # By fid, the lowest and highest of each potential range that a road had when it was read.
        self.potential_ranges: Mapping[int, Sequence[tuple[int, int]]] = {}
        self._make: Callable[[Iterable[Any]], R] = partial(tuple.__new__, record)
        self._set_columns({"fid": [], **(columns or {})})

    @classmethod
    def of(cls, record: type[R], rows: Iterable[R], roles: Iterable[str] | None = None) -> Table[R]:
        """Returns a table of these records. Without `roles`, the layer has every field."""
        columns = dict(zip(record._fields, map(list, zip(*rows))))
        return cls(record, columns, record._fields if roles is None else roles)

    def __len__(self) -> int:
        return self._size

    def __contains__(self, fid: int | None) -> bool:
        return self._edits[fid] is not None if fid in self._edits else fid in self._rows

    def __getitem__(self, fid: int) -> R:
        if fid in self._edits:
            if (edited := self._edits[fid]) is None:
                raise KeyError(fid)
            return edited
        row, values = self._rows[fid], self._blank.copy()
        for index, column in self._filled:
            values[index] = column[row]
        return self._make(values)

    def __iter__(self) -> Iterator[R]:
        return map(self._make, zip(*map(self._values, self.record._fields)))

    def get(self, fid: int) -> R | None:
        return self[fid] if fid in self else None  # noqa: SIM401

    def many(self, fids: Sequence[int]) -> list[R]:
        """Returns these features' records, several times faster than one by one."""
        if len(fids) < 6 or not self._edits.keys().isdisjoint(fids):
            return [self[fid] for fid in fids]
        pick, columns = itemgetter(*itemgetter(*fids)(self._rows)), self._repeats.copy()
        for index, column in self._filled:
            columns[index] = pick(column)
        return list(map(self._make, zip(*columns)))

    def column(self, role: str) -> list[Any]:
        """Returns one role's values, in the order of iteration."""
        if role in self._columns:
            values = self._columns[role].copy()
        else:
            values = [self.record._field_defaults[role]] * len(self._rows)
        removed_rows = []
        for fid, record in self._edits.items():
            row = self._rows.get(fid)
            if record is None:
                if row is not None:
                    removed_rows.append(row)
            elif row is None:
                values.append(getattr(record, role))
            else:
                values[row] = getattr(record, role)
        if not removed_rows:
            return values
        kept = bytearray(b"\1") * len(values)
        for row in removed_rows:
            kept[row] = 0
        return list(compress(values, kept))

    def rows(self, *roles: str) -> Iterator[tuple[Any, ...]]:
        """Returns each feature's values for these roles, without building its record."""
        return zip(*map(self.column, roles))

    def has(self, role: str) -> bool:
        """Returns False if every feature is known to leave this role blank."""
        blank = self.record._field_defaults[role]
        edited = (record for record in self._edits.values() if record is not None)
        return role in self._columns or any(getattr(record, role) != blank for record in edited)

    def sample(self, role: str, size: int) -> list[Any]:
        """Returns the values of the first features."""
        if not self._edits:
            return list(islice(self._values(role), min(size, self._size)))
        fids = [*islice(filter(self.__contains__, self._rows), size)]
        return self.values(role, fids) if len(fids) == size else self.column(role)[:size]

    def values(self, role: str, fids: Iterable[int]) -> list[Any]:
        """Returns one role's values for these features, without building their records."""
        column, rows, edits = self._columns.get(role), self._rows, self._edits
        if column is None:
            blank = self.record._field_defaults[role]
            return [getattr(self[fid], role) if fid in edits else blank for fid in fids]
        return [getattr(self[fid], role) if fid in edits else column[rows[fid]] for fid in fids]

    def put(self, record: R) -> None:  # type: ignore[misc]
        """Adds a record, or replaces the one with its fid."""
        self._size += record.fid not in self
        self._edit(record.fid, record)

    def remove(self, fid: int) -> None:
        if fid not in self:
            raise KeyError(fid)
        self._size -= 1
        self._edit(fid, None)

    def fill(self, role: str, values: list[Any]) -> None:
        """Replaces a whole column, given in the order of iteration."""
        self._set_columns({**self._merged_columns(), role: values})

    def copy(self) -> Table[R]:
        table = copy(self)
        table._edits = dict(self._edits)
        return table

    def _set_columns(self, columns: dict[str, list[Any]]) -> None:
        fields, fids = self.record._fields, columns["fid"]
        self._columns, self._size = columns, len(fids)
        self._rows = dict(zip(fids, range(len(fids))))
        self._edits: dict[int, R | None] = {}  # None for one removed
        self._blank = [self.record._field_defaults.get(role) for role in fields]
        self._repeats: list[Iterable[Any]] = [repeat(value) for value in self._blank]
        self._filled = [(i, columns[role]) for i, role in enumerate(fields) if role in columns]

    def _edit(self, fid: int, record: R | None) -> None:
        self._edits[fid] = record
        if len(self._edits) > _MERGE_AFTER + len(self._rows) // 10:
            self._set_columns(self._merged_columns())

    def _merged_columns(self) -> dict[str, list[Any]]:
        roles = self.record._fields
        return {role: self.column(role) for role in roles if role == "fid" or self.has(role)}

    def _values(self, role: str) -> Iterable[Any]:
        if role != "fid" and not self.has(role):
            return repeat(self.record._field_defaults[role])
        return self.column(role) if self._edits else self._columns[role]
