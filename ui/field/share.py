"""The share of addresses verified, kept up to date without holding the window."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLabel

from ...core.field.verifying import Share, share_verified
from ...core.language import tr
from ...core.layers.tasks import Job
from ..office import Office

_PAUSE = 300  # milliseconds without an edit, so that a run of them is counted once


class ShareLabel(QLabel):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self._job: Job | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE, timeout=self._count)
        office.changed.connect(self._wait)
        office.opened.connect(self._wait)
        office.closed.connect(self.clear)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._count()

    def stop(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.abandon()

    def _wait(self, *_: Any) -> None:
        if self.isVisible():
            self._timer.start()

    def _count(self) -> None:
        self.stop()
        if self.isVisible() and self.office.is_ready:
            title = tr("Counting verified addresses")
            self._job = self.office.run(title, lambda twin, _: share_verified(twin), self._show)

    def _show(self, share: Share) -> None:
        self.setText(f"{share.text}\n{share.verdict(self.office.workspace.standard)}".strip())
