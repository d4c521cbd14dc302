"""Lock files, which keep two copies of the plugin from saving to one file at once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile, QSysInfo

from ...errors import AddressingError, FixableError
from ...language import tr

_WAIT = 3000  # ms, for a colleague's save to end


class Locks:
    """The locks that this workspace holds. Each is `NAME.lock`, beside its file."""

    def __init__(self) -> None:
        self._held: dict[Path, QLockFile] = {}
        self._holders: Counter[Path] = Counter()

    def is_held_by_another(self, file: Path) -> bool:
        return file not in self._held and Path(f"{file}.lock").exists()

    @contextmanager
    def holding(self, files: Iterable[Path]) -> Iterator[None]:
        """Lock all of them, or none and raise. Each is released when its last holder is done."""
        with ExitStack() as stack:
            for file in sorted(set(files)):
                self._acquire(file)
                stack.callback(self._release, file)
            yield

    def _acquire(self, file: Path) -> None:
        if file not in self._held:
            lock = QLockFile(f"{file}.lock")
            lock.setStaleLockTime(0)  # stale only when its process has gone
            # Any other failure is a folder that cannot be written, which the save itself names.
            if not lock.tryLock(_WAIT) and lock.error() == QLockFile.LockError.LockFailedError:
                raise _in_use(file, lock)
            self._held[file] = lock
        self._holders[file] += 1

    def _release(self, file: Path) -> None:
        self._holders[file] -= 1
        if not self._holders[file]:
            self._held.pop(file).unlock()


def _in_use(file: Path, lock: QLockFile) -> AddressingError:
    """Returns the error for a held lock. Only a person can tell if another computer's is stale."""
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
    return FixableError(message, tr("Clear the lock"), clear)
