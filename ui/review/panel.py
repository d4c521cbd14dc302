"""The Review tab: one page at a time, chosen from a list that other features add to."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from ..widgets import choice
from ..window import Window


class ReviewPanel(QWidget):
    def __init__(self, window: Window) -> None:
        super().__init__()
        self._window = window
        self.chooser, self.pages = choice([]), QStackedWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(self.chooser)
        layout.addWidget(self.pages, 1)
        self.chooser.currentIndexChanged.connect(self.pages.setCurrentIndex)

    def add_page(self, page: QWidget, title: str) -> None:
        self.pages.addWidget(page)
        self.chooser.addItem(title)

    def set_title(self, page: QWidget, title: str) -> None:
        self.chooser.setItemText(self.pages.indexOf(page), title)

    def show_page(self, page: QWidget) -> None:
        self.chooser.setCurrentIndex(self.pages.indexOf(page))
        self._window.show_tab(self)
