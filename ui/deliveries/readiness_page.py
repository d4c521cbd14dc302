"""The Review tab's page that says whether a NENA submission will pass, and shows why not."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import shapely
from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QHideEvent
from qgis.PyQt.QtWidgets import QFileDialog, QHeaderView, QSplitter, QTreeWidgetItem, QWidget

from ...core.checks.finding import ERROR, NOTICE, Finding
from ...core.district.district import District
from ...core.exchange.readiness.results import FAIL, NOT_RUN, PASS, AreaFinding, Line, percent
from ...core.exchange.readiness.scorecard import Scorecard, score
from ...core.language import tr
from ...core.layers.printing.documents import Stationery
from ...core.layers.printing.typesetting import write_document
from ...core.layers.tasks import Job
from ...core.progress import Progress, sub_progress
from ..common.file_dialogs import announce_saved, beside_project
from ..common.map_overlay import MapOverlay
from ..common.office import Office
from ..common.widgets import (
    button,
    column_in,
    in_a_row,
    list_widget,
    plain_label,
    show_text,
    small_label,
)
from ..review.drawing import draw_findings, shapes_of
from ..review.panel import ReviewPanel
from ..review.tree import COLOURS, FindingsTree
from .nena import submission_builder
from .nena_questions import KEY, NenaPage
from .scorecards import keep_scorecard, references_reader

_MARGIN = 120.0  # metres around what is shown
_MOST_ZOOMED_TO = 500


class ReadinessPage(QWidget):
    def __init__(self, office: Office, review: ReviewPanel) -> None:
        super().__init__()
        self.office, self._review = office, review
        self.card: Scorecard | None = None
        self._job: Job | None = None
        self._revision = 0  # of the district that was tested
        self._answers: dict[str, object] = {}  # that it was tested with
        self.overlay = MapOverlay(office.map)
        self.status, self.detail, self.message = plain_label(), small_label(), small_label()
        self.lines = list_widget([tr("Test"), tr("Result"), tr("Trend")])
        header = self.lines.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree = FindingsTree()
        self.tree.setToolTip(tr("N: next finding. P: the one before."))
        self.test_button = button(tr("Run the tests"), lambda: office.when_ready(self.test))
        self.print_button = button(tr("Print…"), self._ask_where)
        self.print_button.setToolTip(tr("Saves the scorecard. The next one is compared with it."))
        settings = button(
            tr("Change settings…"), lambda: office.settings_page_wanted.emit(NenaPage)
        )
        settings.setToolTip(tr("The agency, the MSAG and the other lists that the tests use."))
        splitter, self.findings = QSplitter(Qt.Orientation.Vertical), QWidget()
        column_in(self.findings, self.detail, self.tree, self.message, stretched=self.tree)
        self._splitter = splitter
        splitter.addWidget(self.lines)
        splitter.addWidget(self.findings)
        splitter.setChildrenCollapsible(False)
        buttons = in_a_row(self.test_button, settings, self.print_button)
        column_in(self, buttons, self.status, splitter, stretched=splitter)
        self.lines.currentItemChanged.connect(self._open_line)
        self.lines.itemClicked.connect(self._open_line)
        self.tree.moved.connect(self._show_chosen)
        self.tree.itemClicked.connect(self._show_chosen)
        for signal in (office.changed, office.settings_changed):
            signal.connect(self._show_status)
        for signal in (office.opened, office.closed):  # a fid may now be another feature's
            signal.connect(self._forget)
        review.add_page(self, tr("NG9-1-1 readiness"))
        self._forget()

    @property
    def line(self) -> Line | None:
        row = self.lines.indexOfTopLevelItem(self.lines.currentItem())
        return self.card.lines[row] if self.card and row >= 0 else None

    def start(self) -> None:
        self._review.show_page(self)
        self.test()

    def test(self) -> None:
        """Test, in a task, what the export would write with the answers that it was last given."""
        office, answers = self.office, self.office.choices.get(KEY)
        office.workspace.catch_up()
        read = references_reader(office, answers)
        if not Path(answers.get("msag", "")).is_file():  # its own test says so, and the rest run
            answers = {**answers, "msag": ""}
        build = submission_builder(office, answers)
        revision = office.district.revision

        def work(district: District, progress: Progress) -> Scorecard:
            submission = build(district, sub_progress(progress, 0, 0.7))
            return score(submission, read(), sub_progress(progress, 0.7, 1))

        self._forget()
        title = tr("Testing NG9-1-1 readiness")
        self._job = office.tasks.run(title, work, lambda card: self._show(card, revision))
        self._job.taskTerminated.connect(self._show_status)
        self._job.taskCompleted.connect(self._show_status)
        self._show_status()

    def open(self, card: Scorecard) -> None:
        """Show a scorecard of the layers as they are now."""
        self._review.show_page(self)
        self._forget()
        self._show(card, self.office.district.revision)

    def print_to(self, path: Path) -> None:
        if not (card := self.card):
            return
        workspace = self.office.workspace
        head, paper, _ = Stationery.of(workspace.settings.letterhead, workspace.project)
        write_document(path, card.document, head, paper)
        announce_saved(self.office.messages, tr("The scorecard is made."), path)
        keep_scorecard(self.office, card)

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()

    def _ask_where(self) -> None:
        if not self.card:
            return
        offered = beside_project(self.office.project, f"readiness-{self.card.tested:%Y-%m-%d}.pdf")
        filters = "PDF (*.pdf);;HTML (*.html)"
        name, _ = QFileDialog.getSaveFileName(self, tr("Save the scorecard"), str(offered), filters)
        if name and not sip.isdeleted(self):
            with self.office.messages.reporting():
                self.print_to(Path(name if Path(name).suffix else f"{name}.pdf"))

    def _forget(self, *_: object) -> None:
        if self._job:
            self._job.abandon()
        self.card = self._job = None
        self.lines.clear()
        self._open_line()
        self._show_status()

    def _show(self, card: Scorecard, revision: int) -> None:
        self.card, self._revision, self._job = card, revision, None
        self._answers = self.office.choices.get(KEY)
        tick = QgsApplication.getThemeIcon("mIconSuccess.svg")
        icons = {PASS: tick, FAIL: self.tree.icons[ERROR], NOT_RUN: self.tree.icons[NOTICE]}
        for line in card.lines:
            title, result, count, trend = card.cells(line)
            if line.rate is not None:
                outcome = tr("{0} {1:.1f}%").format(result, percent(line.rate))
            else:
                outcome = f"{result} ({count})" if line.result == FAIL else result
            item = QTreeWidgetItem([title, outcome, card.direction(line)])
            item.setToolTip(0, title)
            item.setToolTip(2, trend)
            item.setIcon(0, icons[line.result])
            self.lines.addTopLevelItem(item)
        self.lines.setColumnHidden(2, not card.earlier)
        self._show_status()

    def _show_status(self, *_: object) -> None:
        if self._job and self._job.is_wanted:
            text = tr("Testing…")
        elif not (self.card and self.office.is_ready):
            text = tr("Press “Run the tests” to see whether the NENA export will pass.")
        elif self._revision != self.office.district.revision:
            text = tr("The layers have changed since this test. Run the tests again.")
        elif self._answers != self.office.choices.get(KEY):
            text = tr("The settings have changed since this test. Run the tests again.")
        else:
            text = self.card.verdict
        self.status.setText(text)
        self.status.setToolTip(self.card.since if self.card else "")
        self.print_button.setEnabled(self.card is not None)

    def _open_line(self, *_: object) -> None:
        card, line = self.card, self.line
        findings = line.findings if line else ()
        self.findings.setVisible(line is not None)
        self.tree.setVisible(bool(findings))
        self.tree.show_all(findings, lambda finding: finding.road or (line.title if line else ""))
        if len(self.tree.groups) == 1:
            self.tree.expandItem(self.tree.topLevelItem(0))
        trend = card.trend(line) if card and line else ""
        self.detail.setText(f"{line.detail} {trend}" if line else "")
        self._show_on_map(findings)
        if line:  # the list has become shorter
            self._splitter.refresh()
            self.lines.scrollToItem(self.lines.currentItem())

    def _show_chosen(self, *_: object) -> None:
        self._show_on_map(self.tree.chosen)

    def _show_on_map(self, findings: Sequence[Finding]) -> None:
        self.overlay.clear()
        show_text(self.message, findings[0].message if self.tree.finding and findings else "")
        if not (findings and self.office.is_ready):
            return
        district, first = self.office.district, findings[:_MOST_ZOOMED_TO]
        with self.office.messages.reporting():
            draw_findings(self.overlay, district, list(first))
            shapes = [shape for finding in first for shape in shapes_of(district, finding)]
            for finding in first:
                if isinstance(finding, AreaFinding) and finding.area:
                    self.overlay.line(finding.area, COLOURS[finding.severity], 3)
            if shapes:
                self.office.map.zoom_to(shapely.GeometryCollection(shapes), _MARGIN)
