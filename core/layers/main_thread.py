"""Lets a task borrow the main thread for a moment. QGIS's layouts are not safe anywhere else."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

T = TypeVar("T")


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self.work, self.outcome = work, Future[Any]()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)
        _waiting.add(self)

    @pyqtSlot()
    def _run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self.work())
            except Exception as error:  # raised again in the task
                self.outcome.set_exception(error)
        del self.work
        _waiting.discard(self)


_waiting: set[_Errand] = set()


def on_main_thread(work: Callable[[], T], check: Callable[[], None]) -> T:
    """`check` raises if the task is cancelled, so that it never waits for a QGIS that is closing."""
    check()
    if QThread.currentThread() == QCoreApplication.instance().thread():
        return work()
    outcome = _send(work)
    while not wait([outcome], 0.1).done:
        try:
            check()
        except Exception:
            if outcome.cancel():
                raise
    return outcome.result()


def soon_on_main_thread(work: Callable[[], Any]) -> None:
    """Without waiting, as for tidying up."""
    if QThread.currentThread() == QCoreApplication.instance().thread():
        work()
    else:
        _send(work)


def _send(work: Callable[[], Any]) -> Future[Any]:
    errand = _Errand(work)
    outcome = errand.outcome
    errand.sent.emit()
    return outcome
