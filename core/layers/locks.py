"""Lock files, which keep two copies of the plugin from saving to one file at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile, QSysInfo

from ..errors import AddressingError, Remediable
from ..language import tr

_WAIT = 3000  # ms, for a colleague's save to end


class Locks:
    """The locks that this workspace holds. Each is `NAME.lock`, beside its file."""

    def __init__(self) -> None:
        self._held: dict[Path, QLockFile] = {}

    def acquire(self, files: Iterable[Path], wait: bool = True) -> list[Path]:
        """Lock all of them, or none and raise. Returns those that were not held already."""
        taken: list[Path] = []
        for file in sorted(set(files) - self._held.keys()):
            lock = QLockFile(f"{file}.lock")
            lock.setStaleLockTime(0)  # stale only when its process has gone
            # Any other failure is a folder that cannot be written, which the save itself names.
            is_locked = lock.tryLock(_WAIT if wait else 0)
            if not is_locked and lock.error() == QLockFile.LockError.LockFailedError:
                self.release(taken)
                raise _in_use(file, lock)
            self._held[file] = lock
            taken.append(file)
        return taken

    def release(self, files: Iterable[Path]) -> None:
        for file in files:
            self._held.pop(file).unlock()

    @contextmanager
    def holding(self, files: Iterable[Path], wait: bool = True) -> Iterator[None]:
        taken = self.acquire(files, wait)
        try:
            yield
        finally:
            self.release(taken)


def _in_use(file: Path, lock: QLockFile) -> AddressingError:
    """Qt cannot tell whether a process on another computer is still running, so a person must."""
    path, (_, _, host, _) = Path(f"{file}.lock"), lock.getLockInfo()
    try:
        made = path.stat().st_mtime
    except OSError:  # it has just been released
        made = None
    if made is None or host == QSysInfo.machineHostName():
        text = tr("Another QGIS is saving to {path}. Try again.")
        return AddressingError(text.format(path=file.name))

    def clear() -> None:
        try:
            if path.exists() and path.stat().st_mtime == made:  # and not a later save's
                path.unlink()
        except OSError as error:
            text = tr("{path} cannot be deleted: {cause}")
            raise AddressingError(text.format(path=path, cause=error.strerror)) from error

    text = tr(
        "The computer “{host}” locked {file} for saving at {time}. If QGIS is no longer running "
        "there, clear the lock, which is the file {path}."
    )
    time = datetime.fromtimestamp(made).strftime("%Y-%m-%d %H:%M")
    message = text.format(host=host, file=file.name, time=time, path=path)
    return Remediable(message, tr("Clear the lock"), clear)
