"""Pages that are chosen from a list at their left."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QSize, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QStackedWidget, QWidget

from ..common.widgets import lay_out, scroll_area


class PageList(QWidget):
    """Each page scrolls if it does not fit."""

    changed = pyqtSignal(QWidget)

    def __init__(self) -> None:
        super().__init__()
        self.list, self._stack = QListWidget(), QStackedWidget()
        self._pages: dict[str, QWidget | Callable[[], QWidget]] = {}
        self._places: dict[str, int] = {}  # in the stack
        row = lay_out(QHBoxLayout(self), self.list, self._stack, stretched=self._stack)
        row.setContentsMargins(0, 0, 0, 0)
        self.list.currentTextChanged.connect(self._show)

    @property
    def titles(self) -> list[str]:
        return list(self._pages)

    @property
    def current(self) -> QWidget:
        return self._page(self.titles[self.list.currentRow()])

    def add(self, title: str, page: QWidget | Callable[[], QWidget]) -> None:
        """Add a page, or a function that makes it when it is first shown."""
        self._pages[title] = page
        if isinstance(page, QWidget):
            self._page(title)  # or one that is never shown would outlive the dialog
        metrics = self.fontMetrics()
        QListWidgetItem(title, self.list).setSizeHint(QSize(0, 2 * metrics.height()))
        self.list.setFixedWidth(max(map(metrics.horizontalAdvance, self._pages)) + 24)

    def show_page(self, title: str) -> None:
        self.list.setCurrentRow(self.titles.index(title))

    def _page(self, title: str) -> QWidget:
        page = self._pages[title]
        if not isinstance(page, QWidget):
            page = self._pages[title] = page()
        if title not in self._places:
            self._places[title] = self._stack.addWidget(scroll_area(page))
        return page

    def _show(self, title: str) -> None:
        page = self._page(title)
        self._stack.setCurrentIndex(self._places[title])
        self.changed.emit(page)
