"""Shows some addresses as the chosen fields give them, and how many found their road."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...core.columns.recognition.report import Reading, reading_of
from ...core.district.district import District
from ...core.language import tr
from ...core.layers.tasks import Job
from ..common.widgets import column_in, plain_label, show_text


class AddressPreview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.examples, self.summary = plain_label(), plain_label()
        column_in(self, self.examples, self.summary)
        self._job: Job | None = None
        self.clear()

    def read(self, district: District) -> None:
        """Fill it in from a task. `district` must be a copy that nothing else uses."""
        self.clear()
        self._job = Job(
            tr("Reading the addresses"),
            lambda _: reading_of(district),
            self._show,
            lambda error: show_text(self.summary, str(error)),
        ).start()

    def clear(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None
        show_text(self.examples, "")
        show_text(self.summary, "")

    def _show(self, reading: Reading) -> None:
        text = tr("Read as: {examples}").format(examples="  ·  ".join(reading.examples))
        show_text(self.examples, text if reading.examples else "")
        advice = tr("Check the fields for the road's name, under Fields.")
        show_text(
            self.summary, f"{reading.summary} {advice}" if reading.is_poor else reading.summary
        )
        self.summary.setStyleSheet("font-weight: bold" if reading.is_poor else "")
