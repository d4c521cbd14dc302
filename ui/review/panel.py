"""The Review tab: one page at a time, chosen from a list that other features add to."""

from __future__ import annotations

from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QStackedWidget, QWidget

from ...core.language import tr
from ..common.map_overlay import MapOverlay
from ..common.widgets import column_in, combo_box
from ..common.window import Window
from .comments_page import CommentsPage
from .drawing import draw_pins
from .findings_page import FindingsPage
from .live_findings import Inspector
from .signoff_page import SignOffPage


class ReviewPanel(QWidget):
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
        layout = column_in(self, self.chooser, self.pages, stretched=self.pages)
        layout.setContentsMargins(6, 6, 6, 6)
        self.chooser.currentIndexChanged.connect(self.pages.setCurrentIndex)
        self.add_page(self.findings, tr("Findings"))
        self.add_page(self.sign_off, tr("Sign-off, road by road"))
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
