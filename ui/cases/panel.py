"""The Cases tab: a button for each kind of case, with how many are open, above that kind's page."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QButtonGroup, QGridLayout, QPushButton, QStackedWidget, QWidget

from ...core.language import tr
from ..common.widgets import column_in
from ..common.window import Window


class CasesPanel(QWidget):
    def __init__(self, window: Window) -> None:
        super().__init__()
        self._window, office = window, window.office
        self._kinds: list[tuple[QPushButton, str, Callable[[], int]]] = []
        self._grid, self._group, self.pages = QGridLayout(), QButtonGroup(self), QStackedWidget()
        self._grid.setSpacing(2)
        layout = column_in(self, self._grid, self.pages, stretched=self.pages)
        layout.setContentsMargins(6, 6, 6, 6)
        for signal in (office.changed, office.opened, office.closed):
            signal.connect(self._show_counts)

    def add_page(self, page: QWidget, title: str, open_count: Callable[[], int]) -> None:
        """Add a kind of case. `open_count` is called only while the layers are read."""
        kind = QPushButton(title, checkable=True, checked=not self._kinds)
        kind.toggled.connect(lambda is_on: self.pages.setCurrentWidget(page) if is_on else None)
        self._group.addButton(kind)
        self._grid.addWidget(kind, *divmod(len(self._kinds), 2))
        self._kinds.append((kind, title, open_count))
        self.pages.addWidget(page)

    def show_page(self, page: QWidget) -> None:
        self._kinds[self.pages.indexOf(page)][0].setChecked(True)
        self._window.show_tab(self)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_counts()

    def _show_counts(self, *_: object) -> None:
        office, text = self._window.office, tr("{title} ({count} open)")
        if self.isVisible():
            with office.messages.reporting():
                for kind, title, open_count in self._kinds:
                    count = open_count() if office.is_ready else 0
                    kind.setText(text.format(title=title, count=count) if count else title)
