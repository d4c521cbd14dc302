"""Holds the book's unsaved records until the layer that they were edited with is saved."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count
from typing import NamedTuple, TypeVar, cast

from ...errors import AddressingError
from ...language import tr
from ...records.book import Book, Key, Record, Writes
from ...records.book_file import BookFile
from ..postgis.database import Database

Store = BookFile | Database
T = TypeVar("T", bound=Record)


class _Version(NamedTuple):
    """An unsaved state of a record."""

    record: Record | None
    layer_ids: frozenset[str]  # it is saved with any of these or, if there are none, with any


def _latest(versions: dict[int, _Version]) -> Record | None:
    return versions[max(versions)].record


class RecordBuffer:
    def __init__(self, store: Store | None) -> None:
        self.store = store
        self.book = store.open() if store else Book()
        self._saved: Writes = {}  # what is stored in place of an unsaved record
        self._versions: dict[Key, dict[int, _Version]] = {}  # by the turn of their action
        self._turns = count()
        self.saves = 0  # rises whenever what is stored changes

    def is_for(self, store: Store | None) -> bool:
        return (self.store and self.store.location) == (store and store.location)

    def require_file(self) -> None:
        """Raises unless records can be stored, so that no work is done that could not be saved."""
        if not self.store:
            raise AddressingError(
                tr("There is no companion file to keep this in. Choose one in the settings.")
            )
        self.store.require_writable()

    def next_action_id(self) -> int:
        return next(self._turns)

    def set(self, records: Writes, layer_ids: Iterable[str], turn: int | None = None) -> None:
        """Change the book. With no layers, the records go with the next save of any.

        `turn` names the action, for `undo_action`. With none, the change cannot be undone.
        """
        ids = frozenset(layer_ids)
        for key, record in records.items():
            self._saved.setdefault(key, self.book.get(*key))
            versions = self._versions.setdefault(key, {})
            versions[self.next_action_id() if turn is None else turn] = _Version(record, ids)
            self._update_book(key)

    def undo_action(self, records: Writes, turn: int) -> None:
        """Undo the records of one action. Each layer has its own stack, so any order can occur."""
        for key in records.keys() & self._versions.keys():
            self._versions[key].pop(turn, None)
            self._update_book(key)

    def withdraw(self) -> Writes:
        """Take back every unsaved record, and return them."""
        unsaved = {key: _latest(versions) for key, versions in self._versions.items()}
        for key in unsaved:
            self._versions[key] = {}
            self._update_book(key)
        return unsaved

    def use_stored_book(self, fresh: Book) -> bool:
        """Take in a later reading of the book, keeping unsaved changes. True if it differs."""
        if not self.store:
            return False
        self.saves += 1
        fresh = fresh.copy()
        self._saved = {key: fresh.get(*key) for key in self._versions}
        fresh.write({key: _latest(versions) for key, versions in self._versions.items()})
        return self.book.replace_stored(fresh)

    def stored(self, record_type: type[T], key: str) -> T | None:
        """Returns a record as it was last saved."""
        now = self.book.get(record_type, key)
        return cast("T | None", self._saved.get((record_type, key), now))

    def unsaved(self, record_type: type[T]) -> list[T]:
        """Returns the records that differ from what is stored. A dropped one is given as it was."""
        pairs = ((self.book.get(*k), old) for k, old in self._saved.items() if k[0] is record_type)
        return cast("list[T]", [now or old for now, old in pairs if now != old])

    def edited(self) -> list[Key]:
        """Returns the keys of the records that have an unsaved change."""
        return [key for key, saved in self._saved.items() if self.book.get(*key) != saved]

    def due(self, layer_ids: Iterable[str]) -> Writes:
        """Returns what saving these layers must store."""
        latest = ((k, self._versions[k][turn].record) for k, turn in self._last_turns(layer_ids))
        return {key: record for key, record in latest if record != self._saved[key]}

    def mark_stored(self, writes: Writes, layer_ids: Iterable[str]) -> None:
        """Note that `writes` are stored, and that no record waits for these layers any more."""
        for key, last in self._last_turns(layer_ids):
            self._saved[key] = self._versions[key][last].record
            self._versions[key] = {t: v for t, v in self._versions[key].items() if t > last}
            self._update_book(key)
        self.take_in(writes)

    def take_in(self, writes: Writes) -> None:
        """Take in records that have been stored. An unsaved change to one is kept."""
        self.saves += 1
        for key, record in writes.items():
            if key in self._saved:
                self._saved[key] = record
            elif self.book.has_read(key[0]) or not self.store:
                self._put(key, record)

    def _last_turns(self, layer_ids: Iterable[str]) -> list[tuple[Key, int]]:
        ids, last = set(layer_ids), []
        for key, versions in self._versions.items():
            if turns := [t for t, (_, layers) in versions.items() if not layers or layers & ids]:
                last.append((key, max(turns)))
        return last

    def _update_book(self, key: Key) -> None:
        if versions := self._versions[key]:
            self._put(key, _latest(versions))
        else:
            del self._versions[key]
            self._put(key, self._saved.pop(key))

    def _put(self, key: Key, record: Record | None) -> None:
        if record != self.book.get(*key):
            self.book.write({key: record})
