"""Matches a list, and steps through the rows that need a decision."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

import shapely
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QProgressBar, QWidget

from ...core.columns.recognition.lists import ListKind, read_list
from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.formats.sheets import Sheet
from ...core.language import tr
from ...core.lists import group_pairs
from ...core.matching.decisions import (
    accept,
    add_missing,
    decisions_on,
    note_for_owner,
    road_to_add_on,
)
from ...core.matching.lists import LAST_LIST, MatchedList, list_key, match_list
from ...core.matching.reports import write_notes, write_results
from ...core.matching.results import Match, listed_label
from ...core.omissions import refuse_inputs
from ...core.progress import Progress
from ..common.column_picker import ColumnPicker, list_box
from ..common.file_dialogs import absolute_path, announce_saved, ask_list_path, beside_project
from ..common.map_dialogs import MapDialog
from ..common.map_overlay import AMBER, BLUE
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan
from ..common.text_table import TextTable
from ..common.widgets import (
    column_in,
    combo_box,
    fill_combo_box,
    in_a_row,
    plain_label,
    small_label,
)
from .row_panel import RowPanel
from .views import TO_DECIDE, VIEWS

_WAIT = 300  # ms after an edit before the list is matched again
_MARGIN = 90.0  # metres of map round a row's candidates


class MatchDialog(MapDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Match a list"), tr("Match"))
        self.matched: MatchedList | None = None
        self._source = ""  # the file of `matched`
        self._is_stale = False  # whether the layers or the book have changed since it was matched
        self._shown = -1  # the index of the row that is in the panel
        self._add_file_rows()
        self._add_results()
        self.stay_open()
        self.save_notes = self.add_button(tr("Save the notes…"), partial(self._save, True), True)
        self.save_all = self.add_button(tr("Save every row…"), partial(self._save, False), True)
        self._again = QTimer(self, singleShot=True, interval=_WAIT, timeout=self._match_again)
        self.on_close += [self.columns.stop, self._again.stop]
        self.follow(self._on_changed)
        self._show_results(False)
        self.path.setFilePath(office.choices.get(LAST_LIST).get("path", ""))
        self.resize(540, 300)

    def accept(self) -> None:
        """Enter in the note's box makes the note. Anywhere else it matches the file."""
        self.attempt(self._refer if self.row.note.hasFocus() else self.submit)

    def submit(self) -> None:
        path, chosen = self._file, dict(self.columns.chosen)
        if not path:
            raise AddressingError(tr("Choose the file."))

        def read(district: District) -> Sheet:
            return read_list(path, ListKind.ADDRESSES, chosen, roads=district.network.name_keys())

        def show(matched: MatchedList) -> None:
            self.office.choices.remember(list_key(path), {"path": path, "columns": chosen})
            self.office.choices.remember(LAST_LIST, {"path": path})
            self.matched, self._source = matched, path
            self.show_columns.setChecked(False)
            self._show_results(True)
            self._fill(-1)
            self.table.setFocus()

        self._match(read, show)

    @property
    def _file(self) -> str:
        return absolute_path(self.office.project, self.path.filePath())

    def _add_file_rows(self) -> None:
        choices = self.office.choices
        self.path = list_box()
        self.columns = ColumnPicker(ListKind.ADDRESSES, self.office.district.network.name_keys())
        self.path.fileChanged.connect(lambda _: self._read_columns())
        self.show_columns = QCheckBox(tr("Columns"), checked=True)
        picker = QWidget()
        column_in(picker, self.columns)
        self.show_columns.toggled.connect(picker.setVisible)
        self.show_columns.toggled.connect(lambda is_on: self._show_results(not is_on))
        self.form.addRow(tr("List"), in_a_row(self.path, self.show_columns, stretched=self.path))
        keys = (k for k in self.office.workspace.settings.choices if k.startswith(f"{LAST_LIST} "))
        paths = [path for key in keys if (path := choices.get(key).get("path"))]
        options = ((Path(path).name, path) for path in paths)
        self.earlier = combo_box(options, choices.get(LAST_LIST).get("path"))
        self.earlier.activated.connect(lambda _: self.path.setFilePath(self.earlier.currentData()))
        if len(paths) > 1:
            self.form.addRow(tr("Earlier lists"), self.earlier)
        self.form.addRow(picker)

    def _add_results(self) -> None:
        self.summary, self.view = plain_label(), combo_box([])
        self.view.activated.connect(lambda _: self._fill(-1))
        self.table = TextTable(tr("Row"), tr("Listed address"), tr("Name check"), cells=self._cells)
        self.table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.table.selectionModel().currentRowChanged.connect(lambda *_: self._show_row())
        self.row = RowPanel()
        self.row.candidates.selectionModel().selectionChanged.connect(lambda *_: self._draw())
        for button, action in (
            (self.row.accept, self._accept_candidate),
            (self.row.add, self._pick_place),
            (self.row.refer, self._refer),
            (self.row.forget, self._forget),
        ):
            button.clicked.connect(lambda _, action=action: self.attempt(action))
        hint = small_label(tr("Save the layers’ edits to keep the decisions for the next list."))
        self.results = QWidget()
        parts = self.summary, self.view, self.table, self.row, hint
        column_in(self.results, *parts, stretched=self.table)
        self.bar = QProgressBar(visible=False)
        self.column.insertWidget(1, self.results, 100)
        self.column.insertWidget(2, self.bar)

    def _read_columns(self) -> None:
        earlier = self.office.choices.get(list_key(self._file)) if self._file else {}
        self.columns.read(self._file, chosen=earlier.get("columns"))
        self.show_columns.setChecked(True)

    def _show_results(self, is_shown: bool) -> None:
        """The columns and the results take turns, as a small screen has no room for both."""
        is_shown = is_shown and self.matched is not None
        self.results.setVisible(is_shown)
        self.save_notes.setVisible(is_shown)
        self.save_all.setVisible(is_shown)
        if is_shown:
            screen = self.screen().availableGeometry()
            self.resize(self.width(), max(self.height(), min(640, screen.height() - 60)))
            self.move(self.x(), max(0, min(self.y(), screen.bottom() - self.height() - 40)))

    def _match(
        self, sheet_of: Callable[[District], Sheet], show: Callable[[MatchedList], None]
    ) -> None:
        def work(district: District, progress: Progress) -> MatchedList | AddressingError:
            try:
                return match_list(district, sheet_of(district), progress)
            except AddressingError as error:
                return error

        def done(result: MatchedList | AddressingError) -> None:
            self.bar.hide()
            self._job = None
            if isinstance(result, AddressingError):
                self.show_error(result)
            else:
                self._is_stale = self._again.isActive()
                show(result)

        self._again.stop()
        self.start_task(self.windowTitle(), work, done)
        not_none(self._job).progressChanged.connect(self._show_progress)
        self.bar.setValue(0)
        self.bar.setVisible(not self.results.isVisible() or not self._is_stale)

    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _on_changed(self, *_: object) -> None:
        if self.matched:
            self._is_stale = True
            self._again.start()

    def _match_again(self) -> None:
        def show(matched: MatchedList) -> None:
            self.matched = matched
            self._fill(self._shown)

        if self.matched and self.office.is_ready:
            sheet = self.matched.sheet
            self._match(lambda _: sheet, show)

    def _cells(self, index: int) -> tuple[object, ...]:
        sheet, matches, _ = not_none(self.matched)
        row, match = sheet.rows[index], matches[index]
        listed = listed_label(match.listed) or ", ".join(filter(None, row.cells))
        return row.number, listed, match.kind_label

    def _fill(self, current: int) -> None:
        """List the rows of the chosen view, and go to `current` or else to the next after it."""
        _, matches, rates = not_none(self.matched)
        self.summary.setText("\n".join(rates.lines))
        rows = group_pairs(
            (name, index)
            for name, (_, is_in) in VIEWS.items()
            for index, match in enumerate(matches)
            if is_in(match, rates)
        )
        labels = ((f"{tr(VIEWS[n][0])} ({len(rows.get(n, ())):,})", n) for n in VIEWS)
        fill_combo_box(self.view, labels, self.view.currentData() or TO_DECIDE)
        shown = rows.get(self.view.currentData(), [])
        with QSignalBlocker(self.table.selectionModel()):
            self.table.show_rows(shown)
            place = next((at for at, index in enumerate(shown) if index >= current), len(shown) - 1)
            self.table.selectRow(place)
        self._show_row()

    def _show_row(self) -> None:
        place = self.table.currentIndex().row()
        index = self.table.rows[place] if place >= 0 else -1
        match = not_none(self.matched).matches[index] if index >= 0 else None
        is_same = index == self._shown and match == self.row.match
        self._shown = index
        if not is_same:  # so that a note half typed outlasts the matching again
            is_decided = bool(match and decisions_on(self.office.district, match))
            self.row.show_match(match, is_decided)
            self._draw()

    def _draw(self) -> None:
        """Mark the candidates on the map, and zoom to the chosen one or else to them all."""
        self.overlay.clear()
        match, chosen = self.row.match, self.row.chosen
        spots = []
        for number, candidate in enumerate(self.row.offered, 1):
            if candidate.xy:
                colour = BLUE if candidate is chosen else AMBER
                self.overlay.ring(candidate.xy, colour, 9, filled=candidate is chosen)
                self.overlay.label(candidate.xy, f"#{number}: {candidate.civic_number}", colour)
                spots.append(candidate.xy)
        if chosen and chosen.xy:
            self.look_at(shapely.Point(chosen.xy), _MARGIN)
        elif spots:
            self.look_at(shapely.MultiPoint(spots), _MARGIN)
        elif match and match.road and (roads := self.office.district.roads_called(match.road)):
            self.overlay.line(roads[0].line.shape, AMBER)
            self.look_at(roads[0].line.shape, _MARGIN)

    def _decide(self, plan: Plan) -> None:
        """Apply a decision, and go on to the next row."""
        if self.office.apply(plan) is not None:
            self.table.selectRow(self.table.currentIndex().row() + 1)
            self.table.setFocus()
            self._on_changed()

    def _accept_candidate(self) -> None:
        if (match := self.row.match) and (candidate := self.row.chosen):
            is_same_town = self.row.same_town.isChecked()
            self._decide(accept(self.office.district, match, candidate, is_same_town))

    def _refer(self) -> None:
        if (match := self.row.match) and self.row.refer.isEnabled():
            text = self.row.note.text().strip() or match.note
            self._decide(note_for_owner(self.office.district, match, text))

    def _forget(self) -> None:
        if match := self.row.match:
            earlier = decisions_on(self.office.district, match)
            self._decide(Plan(tr("Forget a decision on a list"), drop=earlier))

    def _pick_place(self) -> None:
        if match := self.row.match:
            road_to_add_on(self.office.district, match)
            prompt = tr("Click the building at {address}.").format(
                address=listed_label(match.listed)
            )
            PickTool(self.office, prompt, partial(self._offer_address, match))

    def _offer_address(self, match: Match, xy: tuple[float, float]) -> None:
        if not sip.isdeleted(self):
            offer_plan(self.office, add_missing(self.office.district, match, xy))

    def _save(self, only_notes: bool) -> None:
        self.attempt(partial(self._write, only_notes))

    def _write(self, only_notes: bool) -> None:
        name = tr("{list} notes.csv") if only_notes else tr("{list} matched.csv")
        offered = beside_project(self.office.project, name.format(list=Path(self._source).stem))
        if not (self.matched and (path := ask_list_path(self, offered))):
            return
        refuse_inputs(path, [self._source])
        matched, is_stale = self.matched, self._is_stale

        def write(district: District, progress: Progress) -> int:
            latest = match_list(district, matched.sheet, progress) if is_stale else matched
            return (write_notes if only_notes else write_results)(path, latest)

        def announce(count: int) -> None:
            summary = tr("Rows: {count:,}.").format(count=count)
            announce_saved(messages, summary, path)

        messages = self.office.messages
        self.office.tasks.run(self.windowTitle(), write, announce)
