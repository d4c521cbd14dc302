"""The preview's table: old beside new, with a tick box on each row that can be left out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ...core.editing.plan import Comparison, Plan
from ...core.editing.ticks import tick_groups
from ...core.language import tr
from .text_table import TextTable, TextTableModel

_TICK = Qt.ItemDataRole.CheckStateRole


class TickModel(TextTableModel):
    ticked = pyqtSignal()

    def __init__(self, plan: Plan) -> None:
        super().__init__((tr("Old"), tr("New"), tr("Note")), tuple)
        self.groups = tick_groups(plan)
        if len(self.groups) == len(next(iter(self.groups.values()), ())) and not plan.unticked:
            self.groups = {}  # it is all or nothing, which Apply and Cancel say
        self.unticked = set(plan.unticked)  # indexes of the plan's parts
        self._parts = {id(row): at for at in self.groups for row in plan.parts[at].comparisons}

    def is_ticked(self, row: Comparison) -> bool:
        return self._parts.get(id(row)) not in self.unticked

    def tick(self, rows: Iterable[int], is_ticked: bool) -> None:
        """Ticks or unticks these rows, with those that cannot be changed without them."""
        for part in {self._parts.get(id(self.rows[row])) for row in rows}:
            if part is not None and (part in self.unticked) == is_ticked:
                self.unticked ^= set(self.groups[part])
        self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, 0))
        self.ticked.emit()

    def flags(self, index: QModelIndex) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._has_box(index) else flags

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == _TICK and self._has_box(index):
            is_ticked = self.is_ticked(self.rows[index.row()])
            return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        return super().data(index, role)

    def setData(self, index: QModelIndex, value: object, role: int = _TICK) -> bool:
        self.tick([index.row()], not self.is_ticked(self.rows[index.row()]))
        return True

    def _has_box(self, index: QModelIndex) -> bool:
        return index.column() == 0 and id(self.rows[index.row()]) in self._parts


class TickTable(TextTable):
    """Space ticks or unticks the selected rows."""

    def __init__(self, plan: Plan, rows: Sequence[Comparison]) -> None:
        super().__init__()
        self.contents = self.ticks = TickModel(plan)
        self.ticks.setParent(self)
        self.setModel(self.ticks)
        self.ticks.show(rows)

    def tick_selected(self, is_ticked: bool) -> None:
        self.ticks.tick((index.row() for index in self.selectionModel().selectedRows()), is_ticked)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (current := self.currentIndex()).isValid():
            self.tick_selected(not self.ticks.is_ticked(self.rows[current.row()]))
        else:
            super().keyPressEvent(event)
