"""Runs long work in a QGIS task, off the main thread."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt import sip

from ..errors import AddressingError, Cancelled
from ..model.revisions import revision_in_use, working_from
from ..progress import Progress, in_bulk
from .message_log import logging_errors

T = TypeVar("T")


def keep_task_threads() -> None:
    """Stop QGIS from ending a task's thread after 30 idle seconds.

    Ending it frees each CRS that was first made in it. A transform that is still in QGIS's cache
    then returns its input unchanged, with no error.
    """
    QgsApplication.taskManager().threadPool().setExpiryTimeout(-1)


class Job(QgsTask):
    """Runs `work(progress)`, which must touch no layer and no district that is in use.

    Then, on the main thread, it calls `done` with the result or `failed` with the error. A job
    that the user cancels fails with Cancelled; one that is abandoned calls neither. An
    unexpected error is logged in any case.
    """

    def __init__(
        self,
        title: str,
        work: Callable[[Progress], T],
        done: Callable[[T], object],
        failed: Callable[[AddressingError | Cancelled], object],
        is_hidden: bool = False,
    ) -> None:
        """A job that `is_hidden` has no progress bar in QGIS's status bar."""
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.Silent | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(title, flags | QgsTask.Flag.Hidden if is_hidden else flags)
        self._work: Callable[[Progress], object] = work
        self._done: Callable[[Any], object] = done
        self._failed = failed
        self._result: object = None
        self._error: Exception | None = None
        self._revision = revision_in_use()  # a plan that it makes knows of no later edit
        self.is_wanted = True

    def start(self) -> Job:
        QgsApplication.taskManager().addTask(self)
        return self

    def abandon(self) -> None:
        if self.is_wanted and not sip.isdeleted(self):
            self.is_wanted = False
            self.cancel()

    def run(self) -> bool:
        try:
            with logging_errors(), in_bulk(), working_from(self._revision):
                self._result = self._work(self._progress)
        except Exception as error:  # raised again on the main thread
            self._error = error
        return self._error is None

    def finished(self, succeeded: bool) -> None:
        if not self.is_wanted:
            return
        self.is_wanted = False
        if succeeded:
            self._done(self._result)
        elif self._error is None or isinstance(self._error, AddressingError | Cancelled):
            self._failed(self._error or Cancelled())
        else:
            self._failed(Cancelled())
            raise self._error

    def _progress(self, share: float) -> None:
        if self.isCanceled():
            raise Cancelled
        self.setProgress(100 * share)
