"""The list of roads. A row's range and count are worked out when it comes into view."""

from __future__ import annotations

from collections.abc import Sequence

import shapely
from qgis.PyQt.QtCore import QModelIndex, QRect, QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QHeaderView, QTableView, QWidget
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.editing.roads.name_records import remove_name
from ...core.language import tr
from ...core.model.civic_numbers import run_text
from ...core.network.road import Road
from ...core.numbering.conventions import unit_of
from ...core.road_list import RoadEntry, entries, summary
from ...core.units import length_text
from ..cards.panel import Cards
from ..cards.save_button import save_button
from ..common.current_workspace import CurrentWorkspace
from ..common.map_overlay import BLUE, MapOverlay
from ..common.office import Office
from ..common.preview import carry_out
from ..common.text_table import TextTableModel
from ..common.widgets import button, column_in, combo_box, in_a_row, small_label
from .rename import RenameDialog

_ROLE = Qt.ItemDataRole
_CELL_MARGINS = 10  # pixels


def summary_texts(district: District, roads: list[Road]) -> tuple[str, str]:
    """Returns the range and the count of addresses. With no ranges, their span is in brackets."""
    span, is_ranged, count = summary(district, roads)
    pattern = "{}" if is_ranged else "({})"
    return pattern.format(run_text(*span)) if span else "", str(count)


class RoadsModel(TextTableModel):
    def __init__(self, current: CurrentWorkspace) -> None:
        super().__init__((tr("Road"), tr("Range"), tr("Addresses")), self._cells)
        self._current = current
        self._texts: dict[RoadEntry, tuple[str, str]] = {}

    def show(self, rows: Sequence[RoadEntry]) -> None:
        self._texts = {}
        super().show(rows)

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> object:
        entry, column = self.rows[index.row()], index.column()
        if role == _ROLE.TextAlignmentRole and column:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role in (_ROLE.DisplayRole, _ROLE.ToolTipRole) and not column:
            return entry.name  # with no summary worked out, as a search by key reads every name
        if role == _ROLE.ToolTipRole and column == 1:
            return tr("Numbers in brackets are the addresses of a road that has no ranges.")
        return super().data(index, role)

    def _cells(self, entry: RoadEntry) -> tuple[str, ...]:
        if entry.reserved or not self._current.is_ready:
            return entry.name, tr("reserved") if entry.reserved else "", ""
        if entry not in self._texts:
            district = self._current.district
            self._texts[entry] = summary_texts(district, district.network.named(entry.key))
        return entry.name, *self._texts[entry]


class ListPage(QWidget):
    def __init__(self, office: Office, cards: Cards) -> None:
        super().__init__()
        self.office, self._cards = office, cards
        self.model, self.table = RoadsModel(office), QTableView()
        self.which, self.about = combo_box([]), small_label()
        self.rename_button = button(tr("Rename…"), self._rename)
        self.release_button = button(tr("Release the name"), self._release)
        self.card_button = button(tr("Open its card"), self._open_card)
        self.overlay = MapOverlay(office.map)
        self._entry: RoadEntry | None = None
        self._roads: list[Road] = []
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self.refill)
        self._lay_out()

        self.table.selectionModel().selectionChanged.connect(self._picked)
        self.table.clicked.connect(self._zoom)
        self.table.activated.connect(self._open_card)
        self.which.activated.connect(self._zoom)
        office.changed.connect(self._timer.start)
        office.opened.connect(self._timer.start)
        office.closed.connect(self.refill)

    @property
    def road(self) -> Road | None:
        return self._roads[max(0, self.which.currentIndex())] if self._roads else None

    def refill(self, *_: object) -> None:
        is_live = self.office.is_ready and self.isVisible()
        rows = entries(self.office.district) if is_live else []
        scrolled = self.table.verticalScrollBar().value()
        self.model.show(rows)
        self._fit_names()
        wanted = (self._entry.key, self._entry.reserved) if self._entry else None
        row = next((i for i, e in enumerate(rows) if (e.key, e.reserved) == wanted), None)
        if row is not None:
            with QSignalBlocker(self.table.selectionModel()):
                self.table.selectRow(row)
        self.table.verticalScrollBar().setValue(scrolled)
        self._show(None if row is None else rows[row])

    def showEvent(self, event: QShowEvent) -> None:
        self.refill()

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()

    def _lay_out(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        table.setModel(self.model)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setTextElideMode(Qt.TextElideMode.ElideNone)
        table.setAlternatingRowColors(True)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header.setHighlightSections(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(1, self.fontMetrics().horizontalAdvance("1000–19999") + 8)
        header.resizeSection(2, header.sectionSizeHint(2))
        header.sectionResized.connect(self._fit_names)
        layout = column_in(self, table, self.which, self.about)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addLayout(
            in_a_row(
                self.card_button, self.rename_button, self.release_button, save_button(self.office)
            )
        )
        self._show(None)

    def _fit_names(self, *_: object) -> None:
        """Give a long name the lines that it needs. Qt's own fitting would summarise every road."""
        metrics, rows = self.table.fontMetrics(), self.table.verticalHeader()
        room = QRect(0, 0, self.table.columnWidth(0) - _CELL_MARGINS, 1000)
        shortest_to_wrap = room.width() // metrics.horizontalAdvance("W")
        for row, entry in enumerate(self.model.rows):
            height = rows.defaultSectionSize()
            if len(entry.name) > shortest_to_wrap:
                text = metrics.boundingRect(room, int(Qt.TextFlag.TextWordWrap), entry.name)
                height += text.height() - metrics.height()
            if height != rows.sectionSize(row):
                rows.resizeSection(row, height)

    def _picked(self, *_: object) -> None:
        # A table that takes the keyboard makes its first row current, without selecting it.
        if self.table.selectionModel().hasSelection() and self.office.is_ready:
            self._show(self.model.rows[self.table.selectedIndexes()[0].row()])
            self._zoom()

    def _show(self, entry: RoadEntry | None) -> None:
        """Several roads may have one name, and `which` chooses among them."""
        index = self.which.currentIndex() if entry == self._entry else 0
        self._entry, self._roads = entry, []
        is_reserved = bool(entry and entry.reserved)
        if entry and not is_reserved:
            self._roads = self.office.district.network.named(entry.key)
        self.which.clear()
        for road in self._roads if len(self._roads) > 1 else ():
            length = length_text(road.length, unit_of(self.office.district))
            words = (*road.communities[:2], summary_texts(self.office.district, [road])[0], length)
            self.which.addItem(", ".join(filter(None, words)))
        self.which.setCurrentIndex(min(max(0, index), self.which.count() - 1))
        self.which.setVisible(len(self._roads) > 1)
        self.about.setText(self._about())
        for widget in (self.card_button, self.rename_button):
            widget.setEnabled(bool(self._roads))
            widget.setVisible(not is_reserved)
        self.release_button.setVisible(is_reserved)
        self._draw()

    def _about(self) -> str:
        entry = self._entry
        if not self.office.is_ready:
            return tr("Press Roads on the toolbar to begin.")
        if entry is None:
            return tr("Names: {count}.").format(count=len(self.model.rows))
        if reserved := entry.reserved:
            words = (reserved.reserved_for, reserved.community, reserved.date)
            return tr("Reserved: {details}.").format(details=", ".join(filter(None, words)))
        texts = [", ".join(self._roads[0].communities)] if len(self._roads) == 1 else []
        if len(self._roads) > 1:
            texts.append(tr("Roads with this name: {count}.").format(count=len(self._roads)))
        if entry.other_names:
            texts.append(tr("Other names: {names}.").format(names=", ".join(entry.other_names)))
        return "\n".join(filter(None, texts))

    def _draw(self) -> BaseGeometry | None:
        """Mark the chosen road on the map, and return its shape."""
        self.overlay.clear()
        if not self.road:
            return None
        shape = shapely.multilinestrings(shapely.get_parts([s.shape for s in self.road.segments]))
        self.overlay.line(shape, BLUE, 4)
        return shape

    def _zoom(self, *_: object) -> None:
        with self.office.messages.reporting():
            if shape := self._draw():
                self.office.map.zoom_to(shape)

    def _open_card(self, *_: object) -> None:
        if road := self.road:
            self.office.when_ready(lambda: self._cards.show_road(road))

    def _rename(self) -> None:
        if road := self.road:
            self.office.when_ready(lambda: RenameDialog(self.office, road).show())

    def _release(self) -> None:
        if self._entry and self._entry.reserved:
            carry_out(self.office, remove_name(self._entry.reserved))
