"""A form that stays open while its work runs, so that the user can correct it and try again."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QDialog, QProgressBar

from ...core.errors import AddressingError, Cancelled
from ...core.layers.tasks import Job
from ...core.progress import Progress
from .office import Office
from .widgets import FormDialog

T = TypeVar("T")


class WorkingDialog(FormDialog):
    """A subclass's `submit` starts a task with `work_on`, whose `done` calls `finish`."""

    def __init__(self, office: Office, title: str, accept: str) -> None:
        super().__init__(office, title, accept)
        self.setMinimumWidth(520)
        self.bar = QProgressBar(visible=False)
        self.column.insertWidget(1, self.bar)

    def accept(self) -> None:
        self.attempt(self.submit)

    def work_on(self, work: Callable[[Progress], T], done: Callable[[T], object]) -> None:
        def succeed(result: T) -> None:
            self.stop()
            self.attempt(lambda: done(result))

        def fail(error: AddressingError | Cancelled) -> None:
            self.stop()
            if isinstance(error, AddressingError):
                self.show_error(error)

        self._job = Job(self.windowTitle(), work, succeed, fail)
        self._job.progressChanged.connect(self._show_progress)
        self.bar.setValue(0)
        self.set_busy(True)
        self._job.start()

    def stop(self) -> None:
        super().stop()
        if not sip.isdeleted(self):
            self.set_busy(False)

    def set_busy(self, is_busy: bool) -> None:
        self.bar.setVisible(is_busy)
        self.accept_button.setEnabled(not is_busy)

    def grow(self, width: int, height: int) -> None:
        """Enlarge the dialog about its middle, and keep its buttons on a small screen."""
        frame = self.geometry()
        frame.setSize(frame.size().expandedTo(QSize(width, height)))
        frame.moveCenter(self.geometry().center())
        self.setGeometry(frame)
        self.fit_screen()

    def finish(self) -> None:
        QDialog.accept(self)

    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))
