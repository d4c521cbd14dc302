"""The change report."""

from __future__ import annotations

from datetime import date
from pathlib import Path

from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import QCheckBox

from ...core.district.district import District
from ...core.exchange.change_report import ChangeReport, last_report, report_between, report_since
from ...core.exchange.change_report_files import prepare_report
from ...core.language import tr
from ...core.omissions import PreparedExport
from ...core.progress import Progress
from ...core.records.agencies import SentReport
from ..common.export_dialog import ExportDialog, Preparing
from ..common.office import Office
from ..common.widgets import combo_box, date_box


class ChangeReportDialog(ExportDialog):
    KEY = "change report"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Change report"))
        last = last_report(office.district)
        since = (
            tr("Since the last report, of {day}").format(day=last.strftime("%Y-%m-%d %H:%M"))
            if last
            else tr("Since the history began")
        )
        periods = combo_box([(since, "last"), (tr("Between two days"), "days")])
        self.ask("period", tr("Period"), periods).currentIndexChanged.connect(self._follow_period)
        self.ask("since", tr("First day"), date_box(QDate.currentDate().addMonths(-1).toPyDate()))
        self.ask("until", tr("Last day"), date_box())
        record = QCheckBox(tr("Begin the next report where this one ends"), checked=True)
        self.ask("record", "", record, keep=False)
        self.ask_where(f"changes-{date.today()}.html", "HTML (*.html)", keep=False)
        self._follow_period()

    def preparing(self) -> Preparing:
        workspace = self.office.workspace
        letterhead = workspace.settings.letterhead
        period, since, until = map(self.answer, ("period", "since", "until"))
        if self._is_recorded:
            workspace.record_buffer.require_file()
        text = tr("“{layer}” has unsaved edits, which are reported once they are saved.")
        unsaved = [layer for layer in workspace.editable_layers() if layer.isModified()]
        notes = [text.format(layer=layer.name()) for layer in unsaved]

        def prepare(district: District, _progress: Progress) -> PreparedExport:
            if period == "days":
                return prepare_report(report_between(district, since, until), letterhead, notes)
            return prepare_report(report_since(district, last_report(district)), letterhead, notes)

        return prepare

    def written(self, path: Path, result: ChangeReport) -> None:
        if self._is_recorded:
            receipt = result.receipt
            self.office.workspace.set_records({(SentReport, receipt.key): receipt}, [])

    @property
    def _is_recorded(self) -> bool:
        return self.answer("period") == "last" and self.answer("record")

    def _follow_period(self) -> None:
        has_days = self.answer("period") == "days"
        for name in ("since", "until", "record"):
            self.asked[name].setEnabled(has_days != (name == "record"))
