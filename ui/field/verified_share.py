"""The share of addresses verified, kept up to date in the background."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QLabel

from ...core.field.verification import Share, share_verified
from ...core.language import tr
from ...core.layers.tasks import Job
from ..common.current_workspace import CurrentWorkspace
from ..common.tasks import Tasks

_PAUSE = 300  # milliseconds without an edit, so that a run of them is counted once


class ShareLabel(QLabel):
    def __init__(self, current: CurrentWorkspace, tasks: Tasks) -> None:
        super().__init__()
        self._current, self._tasks = current, tasks
        self._job: Job | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE, timeout=self._count)
        current.changed.connect(self._timer.start)
        current.opened.connect(self._timer.start)
        current.closed.connect(self.clear)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._count()

    def stop(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.abandon()

    def _count(self) -> None:
        self.stop()
        if self.isVisible() and self._current.is_ready:
            title = tr("Counting verified addresses")
            self._job = self._tasks.run(title, lambda copy, _: share_verified(copy), self._show)

    def _show(self, share: Share) -> None:
        self.setText(f"{share.text}\n{share.verdict(self._current.workspace.standard)}".strip())
