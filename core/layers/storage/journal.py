"""A save, written down before it is begun, so that one that is cut short can be finished.

QGIS writes a layer in several steps, and the book is written after it. From the moment that the
journal is on disk the save counts as made: whoever next opens the book does what is left.
"""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...errors import AddressingError
from ...language import tr
from ...records.book import Writes
from ...records.book_file import FORMAT, newer_format, record_from, record_rows, record_types


class Journal:
    """The journal file of one book. Use it only while holding the book's lock."""

    def __init__(self, book: Path) -> None:
        self.path = book.with_name(book.name + ".saving")
        # Renamed once the layers are written, which can be done on a full disk.
        self._written = book.with_name(book.name + ".saved")

    def exists(self) -> bool:
        return self.path.exists() or self._written.exists()

    def begin(self, edits: dict[str, Any], writes: Writes) -> None:
        """Write the journal. `edits` has each layer's, by its Kind's value."""
        text = json.dumps({"format": FORMAT, "edits": edits, "records": record_rows(writes)})
        draft = self.path.with_name(self.path.name + ".part")
        try:
            with open(draft, "w", encoding="utf-8") as file:
                file.write(text)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(self.path)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            problem = tr(
                "Nothing was saved, and your edits are kept. Cannot write in {folder}: {cause}"
            )
            message = problem.format(folder=self.path.parent, cause=error.strerror)
            raise AddressingError(message) from error

    def end(self, unwritten: Writes) -> None:
        """Note that the layers are saved. The journal stays while any records are `unwritten`."""
        with suppress(OSError):
            if unwritten:
                self.path.replace(self._written)
            else:
                self._written.unlink(missing_ok=True)
                self.path.unlink(missing_ok=True)

    def withdraw(self) -> None:
        """Delete the journal of a save that failed before it had changed anything."""
        with suppress(OSError):
            self.path.unlink(missing_ok=True)

    def left_over(self) -> tuple[dict[str, Any], Writes] | None:
        """Returns the edits and records of an unfinished save, or None. Finish them, then `end`."""
        path = self.path if self.path.exists() else self._written
        if not path.exists():
            return None
        types = record_types()
        try:
            saved = json.loads(path.read_text("utf-8"))
            if saved["format"] > FORMAT:
                raise newer_format(path, saved["format"])
            writes: Writes = {
                (types[name], key): row and record_from(types[name], row)
                for name, key, row in saved["records"]
            }
            edits = dict(saved["edits"])
        except (OSError, ValueError, KeyError, TypeError) as error:
            text = tr("{path} holds an unfinished save, and cannot be read. Move it away to go on.")
            raise AddressingError(text.format(path=path)) from error
        return edits if path == self.path else {}, writes
