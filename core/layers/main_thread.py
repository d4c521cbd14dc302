"""Lets a task run a function on the main thread, the only place where QGIS's layouts are safe."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import cache
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

T = TypeVar("T")
_TIMEOUT = 10.0  # seconds


class _Relay(QObject):
    sent = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object, object)
    def _run(self, work: Callable[[], object], outcome: Future[object]) -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result(work())
            except Exception as error:  # raised again in the task
                outcome.set_exception(error)


@cache
def _relay() -> _Relay:
    return _Relay()


def on_main_thread(work: Callable[[], T], check: Callable[[], None]) -> T:
    """Returns the result of `work`, run on the main thread.

    `check` raises if the task is cancelled, so that it never waits for a QGIS that is closing.
    """
    check()
    if QThread.currentThread() == QCoreApplication.instance().thread():
        return work()
    outcome: Future[T] = Future()
    _relay().sent.emit(work, outcome)
    while not wait([outcome], 0.1).done:
        try:
            check()
        except Exception:
            if outcome.cancel():
                raise
    return outcome.result()


def tidy_on_main_thread(work: Callable[[], object]) -> None:
    """Run `work` even for a cancelled task. Give up if the main thread does not answer."""
    deadline = time.monotonic() + _TIMEOUT

    def check() -> None:
        if time.monotonic() > deadline:
            raise TimeoutError

    with suppress(TimeoutError):
        on_main_thread(work, check)
