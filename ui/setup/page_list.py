"""Pages that are chosen from a list at their left."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QSize, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QStackedWidget, QWidget

from ..common.widgets import lay_out, scroll_area


class PageList(QWidget):
    """A page is made when it is first shown, and scrolls if it does not fit."""

    changed = pyqtSignal(QWidget)

    def __init__(self) -> None:
        super().__init__()
        self.list, self._stack = QListWidget(), QStackedWidget()
        self._makers: dict[str, Callable[[], QWidget]] = {}
        self._made: dict[str, tuple[QWidget, int]] = {}  # each page, and its place in the stack
        row = lay_out(QHBoxLayout(self), self.list, self._stack, stretched=self._stack)
        row.setContentsMargins(0, 0, 0, 0)
        self.list.currentTextChanged.connect(self._show)

    @property
    def titles(self) -> list[str]:
        return list(self._makers)

    @property
    def current(self) -> QWidget:
        return self._made[self.titles[self.list.currentRow()]][0]

    def add(self, title: str, make: Callable[[], QWidget]) -> None:
        self._makers[title] = make
        metrics = self.fontMetrics()
        QListWidgetItem(title, self.list).setSizeHint(QSize(0, 2 * metrics.height()))
        self.list.setFixedWidth(max(map(metrics.horizontalAdvance, self._makers)) + 24)

    def show_page(self, title: str) -> None:
        self.list.setCurrentRow(self.titles.index(title))

    def _show(self, title: str) -> None:
        if title not in self._made:
            page = self._makers[title]()
            self._made[title] = page, self._stack.addWidget(scroll_area(page))
        page, index = self._made[title]
        self._stack.setCurrentIndex(index)
        self.changed.emit(page)
