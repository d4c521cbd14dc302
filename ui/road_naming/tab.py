"""What the tabs of a naming case share."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtWidgets import QDateEdit, QPushButton, QVBoxLayout, QWidget

from ...core.editing.plan import Plan
from ...core.records.road_naming import RoadNaming
from ..common.text_table import TextTable
from ..common.widgets import button, plain_label

if TYPE_CHECKING:
    from .dialog import CaseDialog


class Tab(QWidget):
    """One stage of a case, with a sentence at its top that says what is done there."""

    def __init__(self, dialog: CaseDialog, hint: str) -> None:
        super().__init__()
        self.dialog, self.office = dialog, dialog.office
        self.column, self.hint = QVBoxLayout(self), plain_label(hint)
        self.column.addWidget(self.hint)

    def display(self, case: RoadNaming) -> None:
        """Show the case as it now is. It is called on every edit while the tab is in view."""
        raise NotImplementedError

    def button(self, text: str, run: Callable[[], object]) -> QPushButton:
        """Returns a button whose errors are shown in the dialog."""
        return button(text, lambda: self.dialog.attempt(run))

    def take(self, step: Callable[..., Plan], *arguments: object) -> None:
        self.dialog.take(step, *arguments)


def show_rows(table: TextTable, rows: list[Any]) -> None:
    """Show the rows if they differ, so that an edit elsewhere leaves the selection alone."""
    if rows != list(table.rows):
        table.show_rows(rows)


class DayBox(QDateEdit):
    """A date that follows the case, but keeps what is typed until the case's own changes."""

    def __init__(self, usual: date) -> None:
        super().__init__(usual, calendarPopup=True, displayFormat="yyyy-MM-dd")
        self._stored = ""

    @property
    def day(self) -> date:
        return self.date().toPyDate()

    def follow(self, stored: str) -> None:
        if stored and stored != self._stored:
            self.setDate(date.fromisoformat(stored))
        self._stored = stored
