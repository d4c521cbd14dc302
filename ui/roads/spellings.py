"""Lists the spellings that differ in the roads and the addresses, to be merged."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QHeaderView, QTableWidget, QTableWidgetItem

from ...core.district.district import District
from ...core.editing.roads.spellings import Spelling, find_spellings, merge_spellings
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ..common.map_dialogs import LeftDialog
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import plain_label

_TICKED = Qt.CheckState.Checked


class SpellingsDialog(LeftDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Merge spellings"), tr("Preview"))
        self.resize(760, 480)
        self.spellings: list[Spelling] = []
        self.summary = plain_label()
        self.by_standard = QCheckBox(tr("Spell every name the standard's way"))
        titles = [tr("As written"), tr("Becomes"), tr("Segments"), tr("Addresses"), tr("Note")]
        self.table = QTableWidget(0, len(titles))
        self.table.setHorizontalHeaderLabels(titles)
        self.table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.table.setWordWrap(False)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        for widget in (self.summary, self.by_standard, self.table):
            self.form.addRow(widget)
        self._searched: tuple[District, int] | None = None  # with its revision
        self.table.currentCellChanged.connect(self._show_row)
        self.by_standard.toggled.connect(self._search)
        self._search()

    def submit(self) -> None:
        if self._is_stale():
            self._search()
            message = tr("The layers were edited meanwhile, so the list has been refreshed.")
            raise AddressingError(message)
        chosen = [
            spelling._replace(wanted=not_none(self.table.item(row, 1)).text())
            for row, spelling in enumerate(self.spellings)
            if not_none(self.table.item(row, 0)).checkState() == _TICKED
        ]
        if not chosen:
            raise AddressingError(tr("Tick the spellings to merge."))
        plan_in_task(self.office, self.windowTitle(), lambda copy, _: merge_spellings(copy, chosen))

    def _is_stale(self) -> bool:
        office = self.office
        return not office.is_ready or self._searched != (office.district, office.district.revision)

    def _search(self, *_: object) -> None:
        self.stop()
        self._fill([])
        self.summary.setText(tr("Looking through the names…"))
        by_standard = self.by_standard.isChecked()
        with self.office.messages.reporting():
            self.start_task(
                tr("Looking for spellings"),
                lambda copy, progress: find_spellings(copy, by_standard, progress),
                self._fill,
            )
            # Only now, since starting a task takes in any edits that were pending.
            self._searched = (self.office.district, self.office.district.revision)

    def _fill(self, spellings: list[Spelling]) -> None:
        self.spellings = spellings
        self.table.setRowCount(len(spellings))
        for row, spelling in enumerate(spellings):
            counts = len(spelling.segments), len(spelling.sites)
            texts = (spelling.given, spelling.wanted, *counts, spelling.doubt)
            for column, text in enumerate(map(str, texts)):
                item = QTableWidgetItem(text)
                item.setToolTip(spelling.doubt)
                if column == 0:
                    item.setCheckState(Qt.CheckState.Unchecked if spelling.doubt else _TICKED)
                if column != 1:
                    item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                self.table.setItem(row, column, item)
        self.table.horizontalHeader().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        doubtful = sum(bool(spelling.doubt) for spelling in spellings)
        text = tr(
            "Certainly the same name, and ticked: {sure}. For you to check: {doubtful}. "
            "Double-click a new spelling to change it."
        ).format(sure=len(spellings) - doubtful, doubtful=doubtful)
        self.summary.setText(text if spellings else tr("Every road is spelt one way."))
        self.accept_button.setEnabled(bool(spellings))

    def _show_row(self, row: int, *_: object) -> None:
        self.overlay.clear()
        if not 0 <= row < len(self.spellings) or self._is_stale():
            return
        district, spelling = self.office.district, self.spellings[row]
        sites = [district.sites[fid] for fid in spelling.sites[:200]]
        shapes = [s for s in district.segments.values("shape", spelling.segments[:200]) if s]
        shapes += [shapely.Point(site.x, site.y) for site in sites if site.is_placed]
        for shape in shapes:
            self.overlay.show_shape(shape)
        if shapes:
            self.office.map.zoom_to(shapely.geometrycollections(shapes))
