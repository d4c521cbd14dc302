"""Shows the history of one feature, or every saved change."""

from __future__ import annotations

import json
from datetime import datetime

import shapely
from qgis.PyQt.QtCore import QModelIndex, QTimer
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLineEdit, QVBoxLayout

from ...core.district.district import District
from ...core.language import tr
from ...core.model.features import Segment, Site, kind_of
from ...core.records.history import DELETED, HistoryEntry
from ...core.review.approval import UNDATED
from ...core.review.decisions import put_back
from ...core.review.former_addresses import search_history
from ...core.review.history import all_entries, entries_about
from ...core.review.versions import label_of, require_unchanged
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.text_table import TextTable
from ..common.widgets import OfficeDialog, plain_label
from .summary import summary_lines, value_rows


class HistoryDialog(OfficeDialog):
    def __init__(self, office: Office, feature: Segment | Site | None = None) -> None:
        if feature:
            office.workspace.require_fields({kind_of(feature): ["uid"]})
            feature = require_unchanged(office.district, feature)
        title = tr("History of {name}").format(name=label_of(feature)) if feature else tr("History")
        super().__init__(office, title)
        self._feature = feature
        self.resize(800, 500)
        self.summary, self.count = plain_label(), plain_label(tr("Reading the history…"))
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setPlaceholderText(tr("An address or a road, past or present, or a person"))
        headers = tr("When"), tr("Who"), tr("Action"), tr("Old"), tr("New"), tr("Note")
        self.table = _compact(TextTable(*headers, cells=_cells))
        self._values_table = _compact(TextTable(tr("Attribute"), tr("Old"), tr("New")))
        self.entries, self.values = self.table.contents, self._values_table.contents
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self.put_back = self.add_button(tr("Restore"), self._put_back)
        self._timer = QTimer(self, singleShot=True, interval=200, timeout=self._refresh)
        self._lay_out()
        self.search.textChanged.connect(lambda: self._timer.start())
        self.table.selectionModel().currentRowChanged.connect(self._show_entry)
        self.listen(self._refresh, office.saved, office.opened)
        self.on_close.append(self._timer.stop)
        self._refresh()

    def _lay_out(self) -> None:
        self.put_back.hide()
        layout = QVBoxLayout(self)
        layout.addWidget(self.summary if self._feature else self.search)
        layout.addWidget(self.table, 3)
        layout.addWidget(self._values_table, 2)
        layout.addWidget(self.count)
        layout.addWidget(self.buttons)

    def _refresh(self) -> None:
        if not self.office.is_ready:
            return
        feature, text = self._feature, self.search.text()

        def read(district: District, _progress: object) -> list[HistoryEntry]:
            if feature:
                return entries_about(district, kind_of(feature), feature.uid)[::-1]
            return search_history(district, all_entries(district), text)[::-1]

        if feature:
            self.summary.setText("\n".join(summary_lines(self.office.district, feature)))
        self.start_task(tr("Reading the history"), read, self._fill)

    def _fill(self, entries: list[HistoryEntry]) -> None:
        self.table.show_rows(entries)
        self.values.show(())
        self.put_back.hide()
        parts = [tr("Saved changes: {count}.").format(count=len(entries))]
        if self.office.is_ready and self.office.workspace.has_unsaved:
            parts.append(tr("Unsaved edits are not in the history yet."))
        self.count.setText(" ".join(parts))
        if entries and self._feature:
            self.table.selectRow(0)

    def _show_entry(self, index: QModelIndex) -> None:
        if not index.isValid() or not self.office.is_ready:
            return
        entry = self.entries.rows[index.row()]
        others = [(name, *pair) for name, pair in json.loads(entry.other_fields).items()]
        self._values_table.show_rows([*value_rows(entry.differences), *others])
        self.put_back.setVisible(entry.action == DELETED)
        if not self._feature and entry.lon is not None:
            with self.office.messages.reporting():
                xy = self.office.district.plane.xy(entry.lon, entry.lat)
                self.office.map.flash(shapely.Point(xy))

    def _put_back(self) -> None:
        with self.office.messages.reporting():
            entry = self.entries.rows[self.table.currentIndex().row()]
            offer_plan(self.office, put_back(self.office.district, entry))


def entry_text(entry: HistoryEntry) -> str:
    """Returns a saved change as one line."""
    when, who, action, old, new, note = _cells(entry)
    change = f"{old} → {new}" if old and new and old != new else ""
    return " · ".join(filter(None, (when[:10], who, action, change, note)))


def _cells(entry: HistoryEntry) -> tuple[str, ...]:
    when = datetime.fromisoformat(entry.when).astimezone().strftime("%Y-%m-%d %H:%M")
    note = entry.note
    if entry.effective not in ("", UNDATED, entry.when[:10]):
        note = " ".join(filter(None, (tr("From {day}.").format(day=entry.effective), note)))
    return when, entry.who, entry.action_text, entry.old_label, entry.new_label, note


def _compact(table: TextTable) -> TextTable:
    table.setWordWrap(False)
    table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().lineSpacing() + 8)
    table.horizontalHeader().setMinimumSectionSize(80)
    table.horizontalHeader().setResizeContentsPrecision(50)
    return table
