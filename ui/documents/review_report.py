"""The dialog that saves the review report, to print or as a spreadsheet."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.checks.live_findings import Inspection
from ...core.district.district import District
from ...core.documents.review_report import Contents, ReviewReport
from ...core.formats.sheet_writer import SHEET_SUFFIXES, require_suffix, write_sheet
from ...core.language import tr
from ...core.layers.printing.typesetting import write_document
from ...core.omissions import NOTE, Omission, PreparedExport
from ...core.progress import Progress, sub_progress
from ..area_choice import EVERYWHERE, AreaChoice, community_options
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..review.live_findings import Inspector
from .document_options import DocumentDialog, stationery_of

_FILTERS = "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv);;HTML (*.html)"


class ReviewReportDialog(DocumentDialog):
    KEY = "review report"

    def __init__(
        self, office: Office, inspector: Inspector, area: str = EVERYWHERE, words: str = ""
    ) -> None:
        super().__init__(office, tr("Review report"))
        self._inspector = inspector
        self.area = AreaChoice(self, tr("Area"), self.forget_check, community_options(office), area)
        search = QLineEdit(words, placeholderText=tr("Optional: a road, a check or a reason"))
        self.ask("words", tr("Containing the words"), search, keep=False)
        self.ask("findings", tr("List"), QCheckBox(tr("Open findings"), checked=True))
        self.ask("exceptions", "", QCheckBox(tr("Exceptions, with their reasons"), checked=True))
        self.ask("sign_offs", "", QCheckBox(tr("Each road's sign-off"), checked=True))
        self.ask_where("review-report.pdf", _FILTERS)

    def preparing(self) -> Preparing:
        workspace, inspection = self.office.workspace, self._inspector.inspection
        require_suffix(self.path, ".pdf", *SHEET_SUFFIXES, ".html")
        contents = Contents(self.area.area(), *map(self.answer, Contents._fields[1:]))
        known = None if inspection is None else list(inspection)
        msag, layers = self._inspector.msag, workspace.column_rules.all()
        stationery, is_draft = stationery_of(workspace), workspace.has_unsaved
        unsaved = tr("Some edits are not saved, so the report is marked as a draft.")

        def prepare(district: District, progress: Progress) -> PreparedExport:
            findings = known
            if findings is None:
                checked = Inspection(district, msag, sub_progress(progress, 0, 0.8))
                checked.check_columns(district, layers)
                findings = list(checked)
            report = ReviewReport(district, findings, contents, sub_progress(progress, 0.8, 1))

            def write(path: Path, progress: Progress) -> None:
                if path.suffix.lower() in SHEET_SUFFIXES:
                    sheet = report.sheet()
                    write_sheet(path, sheet.header, sheet.rows)
                else:
                    document = report.document()
                    document.draft = is_draft
                    write_document(path, document, stationery.head, stationery.paper, progress)

            notes = [Omission(NOTE, "", unsaved)] if is_draft else []
            return PreparedExport(report.summary, notes, write)

        return prepare
