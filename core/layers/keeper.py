"""Holds the book's unsaved records until the layer that they were edited with is saved."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from ..errors import AddressingError
from ..language import tr
from ..records import Book, Record
from .book_file import BookFile, Writes

Key = tuple[type[Record], str]


class Keeper:
    def __init__(self, path: str) -> None:
        self.file = BookFile(path) if path else None
        self.book = self.file.open() if self.file else Book()
        self._saved: dict[Key, Record | None] = {}
        self._waiting: dict[str, set[Key]] = defaultdict(set)

    def require_file(self) -> None:
        """Fail now, before any work is done that could not be saved."""
        if not self.file:
            raise AddressingError(
                tr("There is no companion file to keep this in. Choose one in the settings.")
            )
        path = self.file.path
        if not os.access(path if path.exists() else Path(path).parent, os.W_OK):
            raise AddressingError(
                tr(
                    "The companion file {0} cannot be written. Choose another in the settings."
                ).format(path)
            )

    def set(self, records: Writes, layer_ids: Iterable[str]) -> None:
        for key, record in records.items():
            old = self.book.get(*key)
            self._saved.setdefault(key, old)
            if record:
                self.book.put(record)
            elif old:
                self.book.drop(old)
        for layer_id in layer_ids:
            self._waiting[layer_id].update(records)

    def save(self, layer_id: str) -> None:
        """Store the records that waited on this layer. If that fails, they go on waiting."""
        now = {key: self.book.get(*key) for key in self._waiting[layer_id]}
        changed = {key: record for key, record in now.items() if record != self._saved[key]}
        if changed and self.file:
            self.file.write(changed)
        self._saved.update(changed)
        del self._waiting[layer_id]
