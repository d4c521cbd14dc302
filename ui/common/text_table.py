"""A plain table of text, for lists of any length."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QHeaderView, QTableView


class TextTableModel(QAbstractTableModel):
    """Any number of rows, each turned into its cells only when it is seen."""

    def __init__(self, headers: Sequence[str], cells: Callable[[Any], Sequence[object]]) -> None:
        super().__init__()
        self.headers, self.cells = headers, cells
        self.rows: Sequence[Any] = ()

    def show(self, rows: Sequence[Any]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: object = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: object = None) -> int:
        return len(self.headers)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        is_shown = role == Qt.ItemDataRole.DisplayRole
        return self.cells(self.rows[index.row()])[index.column()] if is_shown else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        is_shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.headers[section] if is_shown else None


class TextTable(QTableView):
    def __init__(self, *headers: str, cells: Callable[[Any], Sequence[object]] = tuple) -> None:
        super().__init__()
        self.contents = TextTableModel(headers, cells)
        self.contents.setParent(self)
        self.setModel(self.contents)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalScrollBar().valueChanged.connect(self.fit_rows)
        self.horizontalHeader().sectionResized.connect(self.fit_rows)

    @property
    def rows(self) -> Sequence[Any]:
        return self.contents.rows

    def selected_rows(self) -> list[Any]:
        """Returns them in order. Qt's own `selectedRows` is slow where thousands are selected."""
        selection = self.selectionModel().selection()
        ranges = (selection[index] for index in range(len(selection)))
        indexes = {row for each in ranges for row in range(each.top(), each.bottom() + 1)}
        return [self.rows[row] for row in sorted(indexes)]

    def fit_rows(self, *_: object) -> None:
        """Make the rows in view tall enough for their text. There may be half a million more."""
        first = max(0, self.rowAt(0))
        for row in range(first, min(first + 30, len(self.rows))):
            self.resizeRowToContents(row)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.fit_rows()

    def wrap(self) -> None:
        """Make the columns equally wide, and wrap their text."""
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_rows(self, rows: Sequence[Any]) -> None:
        """Show the rows, and fit the columns to them. The last one takes the room that is left."""
        self.contents.show(rows)
        if self.horizontalHeader().sectionResizeMode(0) == QHeaderView.ResizeMode.Stretch:
            return
        for column in range(self.contents.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(260, self.columnWidth(column) + 12))
        self.fit_rows()
