"""A page of the Review tab that lists open and finished cases, and rings the open ones."""

from __future__ import annotations

from typing import Any

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from ...core.language import tr
from ...core.maintenance.history_notes import place_of
from ..common.map_overlay import BLUE, RED, Sketch
from ..common.widgets import button, choice, column_in, in_a_row
from ..common.window import Window

_MOST_SHOWN = 500


class CasesPage(QWidget):
    """A case has a `key`, a `title`, a place, and the day on which it was `finished`."""

    def __init__(self, window: Window, title: str) -> None:
        super().__init__()
        self.office, self._review, self._title = window.office, window.parts["review"], title
        self.cases: list[Any] = []
        self._key = ""  # of the selected case, which an undo may take away for a while
        self._sketch = Sketch(self.office.map)
        self.shown = choice([(tr("All"), None), (tr("Still open"), False), (tr("Finished"), True)])
        self.shown.setMinimumContentsLength(7)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.list = QListWidget(wordWrap=True, alternatingRowColors=True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.details = QPlainTextEdit(readOnly=True)
        self._buttons = QGridLayout()
        layout = column_in(self)
        layout.addLayout(in_a_row(self.shown, self.search))
        layout.addWidget(self.list, 2)
        layout.addWidget(self.details, 1)
        layout.addLayout(self._buttons)
        self.list.currentRowChanged.connect(self._follow)
        office = self.office
        for signal in (office.changed, office.opened, office.closed):
            signal.connect(self.refresh)
        self.shown.currentIndexChanged.connect(self.refresh)
        self.search.textChanged.connect(self.refresh)
        self._review.add_page(self, title)
        window.on_remove.append(self._sketch.remove)

    @property
    def case(self) -> Any:
        row = self.list.currentRow()
        return self.cases[row] if 0 <= row < len(self.cases) else None

    def every(self) -> list[Any]:
        raise NotImplementedError

    def line_of(self, case: Any) -> str:
        raise NotImplementedError

    def details_of(self, case: Any) -> list[str]:
        raise NotImplementedError

    def follow_case(self, case: Any) -> None:
        """Set the buttons for this case, or for None."""
        raise NotImplementedError

    def add_button(self, text: str, run: Any) -> QPushButton:
        made = button(text, lambda: self.office.when_ready(run))
        self._buttons.addWidget(made, *divmod(self._buttons.count(), 2))
        return made

    def open(self, key: str = "") -> None:
        if key:
            self.shown.setCurrentIndex(0)
            self.search.clear()
        self._review.show_page(self)
        self.refresh(key=key)

    def refresh(self, *_: Any, key: str = "") -> None:
        if not self.isVisible():
            return
        key = self._key = key or (self.case.key if self.case else self._key)
        every = []
        if self.office.is_ready:
            with self.office.messages.reporting():
                every = sorted(self.every(), key=lambda case: bool(case.finished))
        waiting = sum(not case.finished for case in every)
        title = tr("{title} ({count} open)").format(title=self._title, count=waiting)
        self._review.set_title(self, title if waiting else self._title)
        wanted, words = self.shown.currentData(), self.search.text().casefold().split()
        self.cases = [
            case
            for case in every
            if wanted is None or bool(case.finished) == wanted
            if all(
                w in " ".join([self.line_of(case), *self.details_of(case)]).casefold()
                for w in words
            )
        ][:_MOST_SHOWN]
        self.list.blockSignals(True)
        self.list.clear()
        self.list.addItems(["✔ " * bool(c.finished) + self.line_of(c) for c in self.cases])
        self.list.setCurrentRow(next((r for r, c in enumerate(self.cases) if c.key == key), -1))
        self.list.blockSignals(False)
        self._describe()

    def showEvent(self, event: Any) -> None:
        self.refresh()

    def hideEvent(self, event: Any) -> None:
        self._sketch.clear()

    def _follow(self) -> None:
        self._describe()
        if self.case and self.office.is_ready and (xy := place_of(self.office.district, self.case)):
            with self.office.messages.reporting():
                self.office.map.zoom_to(shapely.Point(xy), 120)

    def _describe(self) -> None:
        current = self.case
        self.details.setPlainText(
            "\n".join(filter(None, self.details_of(current) if current else ()))
        )
        self.follow_case(current)
        self._sketch.clear()
        with self.office.messages.reporting():
            for case in (case for case in self.cases if case is current or not case.finished):
                if xy := place_of(self.office.district, case):
                    self._sketch.ring(xy, BLUE if case is current else RED, 11)
                    self._sketch.label(xy, case.title, BLUE if case is current else RED)
