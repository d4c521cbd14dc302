"""The book: the records of an office that its layers cannot hold.

A record is a frozen dataclass with a unique `key`, declared with `@stored`. Its fields become
the columns of a table in the address book or companion file, so they are text, whole numbers,
decimals or booleans, and each has a default. Records name features by uid, never by fid.
"""

from __future__ import annotations

import uuid
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar, cast


def new_key() -> str:
    return str(uuid.uuid4())


@dataclass(frozen=True)
class Record:
    key: str = field(default_factory=new_key)


T = TypeVar("T", bound=Record)
Tables = Mapping[type[Record], Iterable[Record]]
Key = tuple[type[Record], str]
Writes = dict[Key, Record | None]  # each record as it should now be stored. None deletes it.
# The table of every stored type. The package imports all its modules, so none is missing.
TABLE_NAMES: dict[type[Record], str] = {}
_LOGS: set[type[Record]] = set()  # and the large types, which are not read whole either
_LARGE: set[type[Record]] = set()


def stored(
    table: str, is_log: bool = False, is_large: bool = False
) -> Callable[[type[T]], type[T]]:
    """Gives a record type its table. Neither the name nor a field may change after a release.

    A log only grows, and may be very long, so it is added to without being read. The records of a
    large type are read one at a time, and only when they are asked for by key.
    """

    def declare(record_type: type[T]) -> type[T]:
        TABLE_NAMES[record_type] = table
        if is_log or is_large:
            _LOGS.add(record_type)
        if is_large:
            _LARGE.add(record_type)
        return record_type

    return declare


def writes_of(put: Iterable[Record], drop: Iterable[Record] = ()) -> Writes:
    """Returns the writes that delete the records of `drop`, and then store those of `put`."""
    writes: Writes = {(type(record), record.key): None for record in drop}
    return writes | {(type(record), record.key): record for record in put}


class Book:
    """The records of one address book or companion file, in memory.

    `load` reads a table the first time that it is needed, `load_many` several at once, and
    `load_one` a large record. A type that is not `@stored` has no table, and its records last only
    as long as the book is open.
    """

    def __init__(
        self,
        records: Iterable[Record] = (),
        load: Callable[[type[Record]], Iterable[Record]] = lambda _: (),
        load_many: Callable[[Collection[type[Record]]], Tables] = lambda _: {},
        load_one: Callable[[type[Record], str], Record | None] = lambda *_: None,
    ) -> None:
        self._load, self._load_many, self._load_one = load, load_many, load_one
        self._tables: dict[type[Record], dict[str, Record]] = {}
        self._appended: dict[type[Record], dict[str, Record]] = {}  # records added to unread logs
        self._revisions: dict[type[Record], int] = defaultdict(int)
        for record in records:
            self.put(record)

    def all(self, record_type: type[T]) -> list[T]:
        return cast("list[T]", list(self._table(record_type).values()))

    def get(self, record_type: type[T], key: str) -> T | None:
        """Returns a record or None. In an unread log it finds only what was put since opening."""
        record = self._records_in_memory(record_type).get(key)
        if record is None and record_type in _LARGE:
            record = self._load_one(record_type, key)
        return cast("T | None", record)

    def put(self, record: Record) -> None:
        self._records_in_memory(type(record))[record.key] = record
        self._revisions[type(record)] += 1

    def drop(self, record: Record) -> None:
        self._records_in_memory(type(record)).pop(record.key, None)
        self._revisions[type(record)] += 1

    def apply(self, put: Iterable[Record], drop: Iterable[Record]) -> None:
        """Drops and puts records, as a plan does. One that is in both is put."""
        for record in drop:
            self.drop(record)
        for record in put:
            self.put(record)

    def write(self, writes: Writes) -> None:
        """Puts each record, given by type and key. None drops it."""
        for (record_type, key), record in writes.items():
            if record:
                self.put(record)
            else:
                self.drop(record_type(key))

    def read_all(self) -> None:
        """Reads every table now, except the logs."""
        unread = TABLE_NAMES.keys() - _LOGS - self._tables.keys()
        for record_type, rows in self._load_many(unread).items():
            self._tables[record_type] = {row.key: row for row in rows}
        for record_type in unread:
            self._table(record_type)

    def replace_stored(self, fresh: Book) -> bool:
        """Takes every stored table from a later reading. Returns whether any but a log differs."""
        differs = False
        for record_type in TABLE_NAMES:
            table, old = fresh._tables.get(record_type), self._tables.pop(record_type, None)
            self._appended[record_type] = dict(fresh._appended.get(record_type, {}))
            if table is not None:
                self._tables[record_type] = dict(table)
            if table != old:
                self._revisions[record_type] += 1
                differs |= record_type not in _LOGS
        return differs

    def revision(self, record_type: type[Record]) -> int:
        """Returns a count that rises whenever a record of this type changes, for caches."""
        return self._revisions[record_type]

    def has_read(self, record_type: type[Record]) -> bool:
        return record_type in self._tables

    def adopt(self, copy: Book) -> None:
        """Takes the tables that a copy has read and left unchanged, to avoid reading them again."""
        for record_type, table in copy._tables.items():
            is_wanted = record_type in TABLE_NAMES and record_type not in self._tables
            if is_wanted and not (copy.revision(record_type) or self._appended.get(record_type)):
                self._tables[record_type] = dict(table)

    def copy(self) -> Book:
        book = Book(load=self._load, load_many=self._load_many, load_one=self._load_one)
        book._tables = {kind: dict(table) for kind, table in self._tables.items()}
        book._appended = {kind: dict(tail) for kind, tail in self._appended.items()}
        return book

    def _records_in_memory(self, record_type: type[Record]) -> dict[str, Record]:
        if record_type in _LOGS and record_type not in self._tables:
            return self._appended.setdefault(record_type, {})
        return self._table(record_type)

    def _table(self, record_type: type[Record]) -> dict[str, Record]:
        if record_type not in self._tables:
            rows = self._load(record_type) if record_type in TABLE_NAMES else ()
            self._tables[record_type] = {row.key: row for row in rows}
            for record in self._appended.pop(record_type, {}).values():
                self.put(record)
        return self._tables[record_type]
