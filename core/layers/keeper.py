"""Holds the book's unsaved records until the layer that they were edited with is saved."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Protocol, TypeVar, cast

from ..errors import AddressingError
from ..language import tr
from ..records import Book, Record
from .book_file import Writes

Key = tuple[type[Record], str]
T = TypeVar("T", bound=Record)
_AT_ONCE = ""  # in place of a layer's id, for the records that wait on none


class Store(Protocol):
    """A GeoPackage, or a PostGIS schema."""

    location: str

    def open(self) -> Book: ...

    def require_writable(self) -> None: ...


class Keeper:
    def __init__(self, store: Store | None) -> None:
        self.store = store
        self.book = store.open() if store else Book()
        self._saved: dict[Key, Record | None] = {}  # what is stored in place of a waiting record
        self._waiting: dict[str, set[Key]] = defaultdict(set)
        self.saves = 0  # rises whenever what is stored changes

    def is_for(self, store: Store | None) -> bool:
        return (self.store and self.store.location) == (store and store.location)

    def require_file(self) -> None:
        """Fail now, before any work is done that could not be saved."""
        if not self.store:
            raise AddressingError(
                tr("There is no companion file to keep this in. Choose one in the settings.")
            )
        self.store.require_writable()

    def set(self, records: Writes, layer_ids: Iterable[str]) -> None:
        """Change the book. With no layers, the records go with the next save of any."""
        for key, record in records.items():
            self._saved.setdefault(key, self.book.get(*key))
            self._put(key, record)
        for layer_id in list(layer_ids) or [_AT_ONCE]:
            self._waiting[layer_id].update(records)

    def stored(self, record_type: type[T], key: str) -> T | None:
        """A record as it was last saved."""
        now = self.book.get(record_type, key)
        return cast("T | None", self._saved.get((record_type, key), now))

    def unsaved(self, record_type: type[T]) -> list[T]:
        """The records that differ from what is stored. A dropped one is given as it was."""
        pairs = ((self.book.get(*k), old) for k, old in self._saved.items() if k[0] is record_type)
        return cast("list[T]", [now or old for now, old in pairs if now != old])

    def due(self, layer_ids: Iterable[str]) -> dict[Key, Record | None]:
        """What saving these layers must store."""
        keys = (key for each in (_AT_ONCE, *layer_ids) for key in self._waiting.get(each, ()))
        return {key: now for key in keys if (now := self.book.get(*key)) != self._saved[key]}

    def settle(self, writes: Writes, layer_ids: Iterable[str]) -> None:
        """These are stored now, and nothing waits on these layers any more."""
        for each in (_AT_ONCE, *layer_ids):
            self._waiting.pop(each, None)
        waiting = set().union(*self._waiting.values())
        self._saved = {key: writes.get(key, old) for key, old in self._saved.items() if key in waiting}  # fmt: skip
        self.take_in(writes)

    def take_in(self, writes: Writes) -> None:
        """Records that were stored by other means. An unsaved change to one stands."""
        self.saves += 1
        for key, record in writes.items():
            if key in self._saved:
                if self._saved[key] == self.book.get(*key):
                    self._put(key, record)
                self._saved[key] = record
            elif self.book.has_read(key[0]) or not self.store:
                self._put(key, record)

    def _put(self, key: Key, record: Record | None) -> None:
        old = self.book.get(*key)
        if record and record != old:
            self.book.put(record)
        elif old and not record:
            self.book.drop(old)
