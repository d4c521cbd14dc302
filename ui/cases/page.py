"""A page of the Cases tab that lists open and finished cases, and rings the open ones."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, Protocol, TypeVar

import shapely
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from ...core.errors import not_none
from ...core.language import tr
from ...core.records.book import Record
from ..attachments.document_list import DocumentList
from ..common.map_overlay import BLUE, RED, MapOverlay
from ..common.widgets import button, column_in, combo_box, in_a_row, plain_label
from ..common.window import Window
from .panel import CasesPanel

_MOST_SHOWN = 500


class _Case(Protocol):
    @property
    def key(self) -> str: ...
    @property
    def title(self) -> str:
        """Its label on the map."""

    @property
    def finished(self) -> str:
        """The day on which it was finished, which is blank while it is open."""


Case = TypeVar("Case", bound=_Case)


class CasesPage(QWidget, Generic[Case]):
    def __init__(self, window: Window, title: str) -> None:
        super().__init__()
        self.office = window.office
        self._panel: CasesPanel = window.parts["cases"]
        self.cases: list[Case] = []
        self._key = ""  # of the selected case, which an undo may take away for a while
        self._sketch = MapOverlay(self.office.map)
        self.shown = combo_box(
            [(tr("All"), None), (tr("Still open"), False), (tr("Finished"), True)]
        )
        self.shown.setMinimumContentsLength(7)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.list = QListWidget(wordWrap=True, alternatingRowColors=True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.details = QPlainTextEdit(readOnly=True)
        self.documents, self._buttons = DocumentList(self.office), QGridLayout()
        self.empty = plain_label(tr("There are none yet. Begin one with the first button below."))
        layout = column_in(self, in_a_row(self.shown, self.search), self.empty)
        layout.addWidget(self.list, 2)
        layout.addWidget(self.details, 1)
        layout.addWidget(self.documents)
        layout.addLayout(self._buttons)
        self.list.currentRowChanged.connect(self._zoom_to_case)
        for signal in (self.office.changed, self.office.opened, self.office.closed):
            signal.connect(self.refresh)
        self.shown.currentIndexChanged.connect(self.refresh)
        self.search.textChanged.connect(self.refresh)
        self._panel.add_page(self, title, self._open_count)

    @property
    def case(self) -> Case | None:
        row = self.list.currentRow()
        return self.cases[row] if 0 <= row < len(self.cases) else None

    def all_cases(self) -> list[Case]:
        raise NotImplementedError

    def line_of(self, case: Case) -> str:
        raise NotImplementedError

    def details_of(self, case: Case) -> list[str]:
        raise NotImplementedError

    def place_of(self, case: Case) -> tuple[float, float] | None:
        raise NotImplementedError

    def record_of(self, case: Case) -> Record | None:
        """Returns the record that the case's documents are attached to."""
        return case if isinstance(case, Record) else None

    def enable_buttons(self, case: Case | None) -> None:
        raise NotImplementedError

    def add_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        widget = button(text, lambda: self.office.when_ready(run))
        self._buttons.addWidget(widget, *divmod(self._buttons.count(), 2))
        return widget

    def add_case_button(self, text: str, run: Callable[[Case], object]) -> QPushButton:
        """Add a button that acts on the current case, and must be disabled while there is none."""
        return self.add_button(text, lambda: run(not_none(self.case)))

    def open(self, key: str = "") -> None:
        if key:
            self.shown.setCurrentIndex(0)
            self.search.clear()
        self._panel.show_page(self)
        self.refresh(key=key)

    def refresh(self, *_: object, key: str = "") -> None:
        if not self.isVisible():
            return
        key = self._key = key or (self.case.key if self.case else self._key)
        all_cases = []
        if self.office.is_ready:
            with self.office.messages.reporting():
                all_cases = sorted(self.all_cases(), key=lambda case: bool(case.finished))
        self.cases = list(filter(self._matches, all_cases))[:_MOST_SHOWN]
        only = 0 if len(self.cases) == 1 else -1  # there is no choice to make
        with QSignalBlocker(self.list):
            self.list.clear()
            self.list.addItems([("✔ " if c.finished else "") + self.line_of(c) for c in self.cases])
            self.list.setCurrentRow(
                next((r for r, c in enumerate(self.cases) if c.key == key), only)
            )
        self.empty.setVisible(not all_cases)
        self._show_case()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._sketch.clear()

    def _open_count(self) -> int:
        return sum(not case.finished for case in self.all_cases())

    def _matches(self, case: Case) -> bool:
        if self.shown.currentData() not in (None, bool(case.finished)):
            return False
        words = self.search.text().casefold().split()
        text = " ".join([self.line_of(case), *self.details_of(case)]).casefold() if words else ""
        return all(word in text for word in words)

    def _zoom_to_case(self) -> None:
        self._show_case()
        if self.case and self.office.is_ready and (xy := self.place_of(self.case)):
            with self.office.messages.reporting():
                self.office.map.zoom_to(shapely.Point(xy), 120)

    def _show_case(self) -> None:
        current = self.case
        details = self.details_of(current) if current else []
        self.details.setPlainText("\n".join(filter(None, details)))
        self.documents.display(self.record_of(current) if current else None)
        self.enable_buttons(current)
        self._sketch.clear()
        with self.office.messages.reporting():
            for case in (case for case in self.cases if case is current or not case.finished):
                if xy := self.place_of(case):
                    self._sketch.ring(xy, BLUE if case is current else RED, 11)
                    self._sketch.label(xy, case.title, BLUE if case is current else RED)
