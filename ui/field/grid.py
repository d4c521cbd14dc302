"""A plain table of text, for lists of any length."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTableView


class _Rows(QAbstractTableModel):
    def __init__(self, parent: QTableView, headers: Sequence[str]) -> None:
        super().__init__(parent)
        self.headers = headers
        self.rows: Sequence[Sequence[Any]] = []

    def rowCount(self, parent: Any = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.headers)

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_shown = role == Qt.ItemDataRole.DisplayRole
        return self.rows[index.row()][index.column()] if is_shown else None

    def headerData(self, section: int, way: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_shown = role == Qt.ItemDataRole.DisplayRole and way == Qt.Orientation.Horizontal
        return self.headers[section] if is_shown else None


class Grid(QTableView):
    def __init__(self, *headers: str) -> None:
        super().__init__()
        self._rows = _Rows(self, headers)
        self.setModel(self._rows)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)

    @property
    def rows(self) -> Sequence[Sequence[Any]]:
        return self._rows.rows

    def wrap(self) -> None:
        """Equal columns, in which all of the text can be read."""
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_rows(self, rows: Sequence[Sequence[Any]]) -> None:
        self._rows.beginResetModel()
        self._rows.rows = rows
        self._rows.endResetModel()
        if self.horizontalHeader().sectionResizeMode(0) == QHeaderView.ResizeMode.Stretch:
            return
        for column in range(self._rows.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(260, self.columnWidth(column) + 12))
