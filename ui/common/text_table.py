"""A plain table of text, for lists of any length."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTableView


class Rows(QAbstractTableModel):
    """Any number of rows, each turned into its cells only when it is seen."""

    def __init__(self, headers: Sequence[str], cells: Callable[[Any], Sequence[Any]]) -> None:
        super().__init__()
        self.headers, self.cells = headers, cells
        self.rows: Sequence[Any] = ()

    def show(self, rows: Sequence[Any]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.headers)

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_shown = role == Qt.ItemDataRole.DisplayRole
        return self.cells(self.rows[index.row()])[index.column()] if is_shown else None

    def headerData(self, section: int, way: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_shown = role == Qt.ItemDataRole.DisplayRole and way == Qt.Orientation.Horizontal
        return self.headers[section] if is_shown else None


class Grid(QTableView):
    def __init__(self, *headers: str, cells: Callable[[Any], Sequence[Any]] = tuple) -> None:
        super().__init__()
        self._rows = Rows(headers, cells)
        self._rows.setParent(self)
        self.setModel(self._rows)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalScrollBar().valueChanged.connect(self.fit_rows)
        self.horizontalHeader().sectionResized.connect(self.fit_rows)

    @property
    def rows(self) -> Sequence[Any]:
        return self._rows.rows

    def fit_rows(self, *_: Any) -> None:
        """Make them tall enough for their text: only those in sight, of perhaps half a million."""
        first = max(0, self.rowAt(0))
        for row in range(first, min(first + 30, len(self.rows))):
            self.resizeRowToContents(row)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.fit_rows()

    def wrap(self) -> None:
        """Equal columns, in which all of the text can be read."""
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_rows(self, rows: Sequence[Any]) -> None:
        self._rows.show(rows)
        self.fit_columns()

    def fit_columns(self) -> None:
        """The last one takes the room that is left."""
        if self.horizontalHeader().sectionResizeMode(0) == QHeaderView.ResizeMode.Stretch:
            return
        for column in range(self._rows.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(260, self.columnWidth(column) + 12))
        self.fit_rows()
