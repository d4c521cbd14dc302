"""The list of differences, each with a tick box."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtCore import QModelIndex, Qt
from qgis.PyQt.QtGui import QColor

from ...core.exchange.editions.advice import Advice
from ...core.exchange.editions.differences import (
    ADDED,
    CHANGE_TEXTS,
    CHANGED,
    MOVED,
    REMOVED,
    Difference,
)
from ...core.language import tr
from ..common.map_overlay import AMBER, BLUE, GREEN, RED
from ..common.text_table import TextTableModel

COLOURS = {ADDED: GREEN, REMOVED: RED, MOVED: BLUE, CHANGED: AMBER}
_CHECK = Qt.ItemDataRole.CheckStateRole


@dataclass
class Line:
    difference: Difference
    advice: Advice
    is_ticked: bool
    unit: str

    @property
    def cells(self) -> tuple[str, str, str]:
        (old, new), details = self.difference.labels, self.difference.details(self.unit)
        remark = ". ".join(filter(None, (details, self.advice.note)))
        return tr(CHANGE_TEXTS[self.difference.change]), old or new, remark


class DifferenceModel(TextTableModel):
    """Its rows are Lines. Each has the colour that marks it on the map."""

    def __init__(self) -> None:
        headers = (tr("Difference"), tr("Address or road"), tr("Yours → theirs"))
        super().__init__(headers, lambda line: line.cells)

    def flags(self, index: QModelIndex) -> Qt.ItemFlag:
        has_box = index.column() == 0 and self.rows[index.row()].advice.can_be_taken
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if has_box else flags

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        line = self.rows[index.row()]
        if index.column() == 0 and role == _CHECK and line.advice.can_be_taken:
            return Qt.CheckState.Checked if line.is_ticked else Qt.CheckState.Unchecked
        if index.column() == 0 and role == Qt.ItemDataRole.DecorationRole:
            return QColor(COLOURS[line.difference.change])
        return super().data(index, role)

    def setData(self, index: QModelIndex, value: object, role: int = _CHECK) -> bool:
        self.rows[index.row()].is_ticked = Qt.CheckState(value) == Qt.CheckState.Checked
        self.dataChanged.emit(index, index)
        return True

    def tick_all(self, is_ticked: bool) -> None:
        for line in self.rows:
            line.is_ticked = is_ticked and line.advice.can_be_taken
        self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, 0))
