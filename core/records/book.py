"""The book: what an office knows that its layers cannot hold.

A record is a frozen dataclass with a unique `key`, declared with `@stored`. Its fields become
the columns of a table in the address book or companion file, so they are text, whole numbers,
decimals or booleans, and each has a default. Records name features by uid, never by fid.
"""

from __future__ import annotations

import pkgutil
import uuid
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TypeVar, cast


def new_key() -> str:
    return str(uuid.uuid4())


@dataclass(frozen=True)
class Record:
    key: str = field(default_factory=new_key)


T = TypeVar("T", bound=Record)
Tables = Mapping[type[Record], Iterable[Record]]
_DECLARED: dict[type[Record], str] = {}
_LOGS: set[type[Record]] = set()


class _TableNames(Mapping[type[Record], str]):
    """The table of every stored type, including types that nothing has imported yet."""

    def __getitem__(self, record_type: type[Record]) -> str:
        return _DECLARED[record_type]

    def __iter__(self) -> Iterator[type[Record]]:
        _import_record_types()
        return iter(sorted(_DECLARED, key=_DECLARED.__getitem__))

    def __len__(self) -> int:
        _import_record_types()
        return len(_DECLARED)


TABLE_NAMES: Mapping[type[Record], str] = _TableNames()


@cache
def _import_record_types() -> None:
    """A type is declared when its module is imported, and any module here may declare one."""
    for module in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
        import_module(module.name)


def stored(table: str, is_log: bool = False) -> Callable[[type[T]], type[T]]:
    """Give a record type its table. Neither the name nor a field may change after a release.

    A log only grows, and may be very long, so it is added to without being read.
    """

    def declare(record_type: type[T]) -> type[T]:
        _DECLARED[record_type] = table
        if is_log:
            _LOGS.add(record_type)
        return record_type

    return declare


class Book:
    """The records of one address book or companion file, in memory.

    `load` reads a table the first time that it is needed. A type that is not `@stored` has none,
    and its records last only as long as the book is open. `load_many` is a quicker way to read several.
    """

    def __init__(
        self,
        records: Iterable[Record] = (),
        load: Callable[[type[Record]], Iterable[Record]] = lambda _: (),
        load_many: Callable[[Collection[type[Record]]], Tables] = lambda _: {},
    ) -> None:
        self._load, self._load_many = load, load_many
        self._tables: dict[type[Record], dict[str, Record]] = {}
        self._tails: dict[type[Record], dict[str, Record]] = {}  # of the logs that are unread
        self._revisions: dict[type[Record], int] = defaultdict(int)
        for record in records:
            self.put(record)

    def all(self, record_type: type[T]) -> list[T]:
        return cast("list[T]", list(self._table(record_type).values()))

    def get(self, record_type: type[T], key: str) -> T | None:
        """In a log that is unread, it finds only what has been put since the book was opened."""
        return cast("T | None", self._at_hand(record_type).get(key))

    def put(self, record: Record) -> None:
        self._at_hand(type(record))[record.key] = record
        self._revisions[type(record)] += 1

    def drop(self, record: Record) -> None:
        self._at_hand(type(record)).pop(record.key, None)
        self._revisions[type(record)] += 1

    def write(self, writes: Mapping[tuple[type[Record], str], Record | None]) -> None:
        """Put each record, given by type and key. None drops it."""
        for (record_type, key), record in writes.items():
            if record:
                self.put(record)
            else:
                self.drop(record_type(key))

    def read_all(self) -> None:
        """Read every table now, but for the logs."""
        unread = TABLE_NAMES.keys() - _LOGS - self._tables.keys()
        for record_type, rows in self._load_many(unread).items():
            self._tables[record_type] = {row.key: row for row in rows}
        for record_type in unread:
            self._table(record_type)

    def replace_stored(self, fresh: Book) -> bool:
        """Take every stored table from a later reading. Returns whether any but a log differs."""
        differs = False
        for record_type in TABLE_NAMES:
            table, old = fresh._tables.get(record_type), self._tables.pop(record_type, None)
            self._tails[record_type] = dict(fresh._tails.get(record_type, {}))
            if table is not None:
                self._tables[record_type] = dict(table)
            if table != old:
                self._revisions[record_type] += 1
                differs |= record_type not in _LOGS
        return differs

    def revision(self, record_type: type[Record]) -> int:
        """A count that rises whenever a record of this type changes, for caches to compare."""
        return self._revisions[record_type]

    def has_read(self, record_type: type[Record]) -> bool:
        return record_type in self._tables

    def adopt(self, twin: Book) -> None:
        """Take the tables that a copy has read and left unchanged, to spare reading them again."""
        for record_type, table in twin._tables.items():
            is_wanted = record_type in TABLE_NAMES and record_type not in self._tables
            if is_wanted and not (twin.revision(record_type) or self._tails.get(record_type)):
                self._tables[record_type] = dict(table)

    def copy(self) -> Book:
        book = Book(load=self._load, load_many=self._load_many)
        book._tables = {kind: dict(table) for kind, table in self._tables.items()}
        book._tails = {kind: dict(tail) for kind, tail in self._tails.items()}
        return book

    def _at_hand(self, record_type: type[Record]) -> dict[str, Record]:
        if record_type in _LOGS and record_type not in self._tables:
            return self._tails.setdefault(record_type, {})
        return self._table(record_type)

    def _table(self, record_type: type[Record]) -> dict[str, Record]:
        if record_type not in self._tables:
            rows = self._load(record_type) if record_type in TABLE_NAMES else ()
            self._tables[record_type] = {row.key: row for row in rows}
            for record in self._tails.pop(record_type, {}).values():
                self.put(record)
        return self._tables[record_type]
