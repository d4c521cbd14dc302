"""Tells from sizes and times whether the files of a layer or a book have been written to."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

Stamp = list[tuple[int, int, int]]


def stamp_of(files: Iterable[Path]) -> Stamp:
    """Returns the time, size and inode of each file and of its side files.

    They are not opened: on Unix, closing one drops the locks that SQLite holds on it.
    """
    stamp = []
    for part in (part for file in files for part in _parts(file)):
        with suppress(OSError):
            # A reader of a GeoPackage leaves an empty -wal file, which is no change.
            if (status := os.stat(part)).st_size:
                stamp.append((status.st_mtime_ns, status.st_size, status.st_ino))
    return stamp


class FileStamps:
    """How some files were when the plugin last read or wrote them."""

    def __init__(self) -> None:
        self._files: list[Path] = []
        self._known: Stamp | None = []  # None if they have changed, whatever they look like now
        self._is_writing = False

    def know(self, files: list[Path], stamp: Stamp | None) -> None:
        self._files, self._known = files, stamp

    def have_changed(self) -> bool:
        return stamp_of(self._files) != self._known

    @contextmanager
    def own_write(self) -> Iterator[None]:
        """Count the block's writes as the plugin's own. An earlier outside change still counts."""
        if self._is_writing:
            yield
            return
        was_current, self._is_writing = not self.have_changed(), True
        try:
            yield
        finally:
            self._known = stamp_of(self._files) if was_current else None
            self._is_writing = False


def _parts(file: Path) -> list[Path]:
    if file.is_dir():  # a geodatabase, whose readers make lock files in it
        return sorted(part for part in file.iterdir() if part.suffix != ".lock")
    suffixes = {".shp": [".dbf"], ".SHP": [".DBF"], ".tab": [".dat", ".map"]}.get(file.suffix, [])
    return [file, Path(f"{file}-wal"), *map(file.with_suffix, suffixes)]
