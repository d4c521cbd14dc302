"""A form that stays open while its work runs, so that a failure can be put right in it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QDialog, QProgressBar

from ...core.errors import AddressingError, Cancelled
from ...core.layers.tasks import Job
from ...core.progress import Progress
from ..office import Office
from ..widgets import FormDialog


class WorkingDialog(FormDialog):
    """`submit` calls `start`, and what is done afterwards calls `finish`. Cancel stops the work."""

    def __init__(self, office: Office, title: str, accept: str) -> None:
        super().__init__(office, title, accept)
        self.setMinimumWidth(520)
        self._job: Job | None = None
        self._bar = QProgressBar(visible=False)
        self.layout().insertWidget(1, self._bar)

    def accept(self) -> None:
        self.show_problem("")
        self._attempt(self.submit)

    def start(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        def succeed(result: Any) -> None:
            self._set_busy(False)
            self._attempt(lambda: done(result))

        self._set_busy(True)
        self._job = Job(self.windowTitle(), work, succeed, self._fail)
        self._job.progressChanged.connect(self._show_progress)
        self._job.start()

    def grow(self, width: int, height: int) -> None:
        """To make room for a table, about its middle so that it stays on the screen."""
        box = self.geometry()
        middle = box.center()
        box.setSize(QSize(width, height))
        box.moveCenter(middle)
        self.setGeometry(box)

    def finish(self) -> None:
        QDialog.accept(self)

    def done(self, result: int) -> None:
        if self._job:
            self._job.abandon()
        super().done(result)

    def _attempt(self, action: Callable[[], None]) -> None:
        try:
            action()
        except AddressingError as error:
            self._fail(error)

    def _fail(self, error: AddressingError | Cancelled) -> None:
        self._set_busy(False)
        self.show_problem(str(error))

    def _show_progress(self, percent: float) -> None:
        self._bar.setValue(round(percent))

    def _set_busy(self, is_busy: bool) -> None:
        self._bar.setVisible(is_busy)
        self.accept_button.setEnabled(not is_busy)
