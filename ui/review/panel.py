"""The Review tab: one page at a time, chosen from a list that other features add to."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QStackedWidget, QWidget

from ...core.language import tr
from ..area_choice import EVERYWHERE
from ..common.map_overlay import MapOverlay
from ..common.widgets import button, column_in, combo_box, in_a_row
from ..common.window import Window
from .comments_page import CommentsPage
from .drawing import draw_pins
from .findings_page import FindingsPage
from .live_findings import Inspector
from .page import ReviewPage
from .signoff_page import SignOffPage


class ReviewPanel(QWidget):
    report_wanted = pyqtSignal(str, str)  # with the area and the search of the page that is shown

    def __init__(self, window: Window) -> None:
        super().__init__()
        office = window.office
        self._window, self.pins = window, MapOverlay(office.map)
        self.pins.setZValue(self.pins.zValue() + 1)
        self.inspector = Inspector(office, office.tasks, office.messages)
        self.findings = FindingsPage(window, self.inspector)
        self.sign_off = SignOffPage(window, self.inspector)
        self.comments = CommentsPage(office)
        self.chooser, self.pages = combo_box([]), QStackedWidget()
        report = button(tr("Report…"), self._ask_for_report)
        report.setToolTip(
            tr("Save or print the findings, exceptions and sign-offs, with a summary.")
        )
        top = in_a_row(self.chooser, report, stretched=self.chooser)
        layout = column_in(self, top, self.pages, stretched=self.pages)
        layout.setContentsMargins(6, 6, 6, 6)
        self.chooser.currentIndexChanged.connect(self.pages.setCurrentIndex)
        self.add_page(self.findings, tr("Findings"))
        self.add_page(self.sign_off, tr("Sign-off"))
        self.add_page(self.comments, tr("Comments"))
        self.comments.changed.connect(self._show_comments)
        window.listen(self._on_reprojected, office.map.canvas.destinationCrsChanged)

    def start(self) -> None:
        self.show_page(self.findings)
        self.inspector.start()
        self.findings.tree.setFocus()

    def add_page(self, page: QWidget, title: str) -> None:
        self.pages.addWidget(page)
        self.chooser.addItem(title)

    def set_title(self, page: QWidget, title: str) -> None:
        self.chooser.setItemText(self.pages.indexOf(page), title)

    def show_page(self, page: QWidget) -> None:
        self.chooser.setCurrentIndex(self.pages.indexOf(page))
        self._window.show_tab(self)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_comments()

    def hideEvent(self, event: QHideEvent) -> None:
        self.pins.clear()

    def _ask_for_report(self) -> None:
        page = self.pages.currentWidget()
        filters = (
            (page.area_choice, page.search.text())
            if isinstance(page, ReviewPage)
            else (EVERYWHERE, "")
        )
        self._window.office.when_ready(lambda: self.report_wanted.emit(*filters))

    def _show_comments(self) -> None:
        office = self._window.office
        unresolved = [comment for comment in self.comments.comments if not comment.resolved]
        title = tr("Comments ({count} open)") if unresolved else tr("Comments")
        self.set_title(self.comments, title.format(count=len(unresolved)))
        self.pins.clear()
        if self.isVisible() and office.is_ready:
            with office.messages.reporting():
                draw_pins(self.pins, office.district, unresolved)

    def _on_reprojected(self) -> None:
        self._show_comments()
        self.findings.redraw()
        self.sign_off.redraw()
