"""The third stage: printing the petition, and counting its answers."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QListWidgetItem, QMessageBox, QWidget

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.records.road_naming import AGAINST, RoadNaming
from ...core.road_naming import papers, petition, steps
from ...core.road_naming.names import distinct
from ...core.road_naming.owners import owner_label
from ..common.text_table import TextTable
from ..common.widgets import column_in, combo_box, fill_combo_box, in_a_row, lay_out, plain_label
from .tab import DayBox, Tab, show_rows

if TYPE_CHECKING:
    from .dialog import CaseDialog


class PetitionTab(Tab):
    def __init__(self, dialog: CaseDialog) -> None:
        super().__init__(dialog, "")
        self._offered: tuple[list[str], list[str]] | None = None
        self.names = QListWidget(maximumHeight=76)
        self.due = DayBox(steps.usual_deadline(self.office.district))
        self._print = self.button(tr("Print the petition"), self._start)
        self.table = TextTable(tr("Owner"), tr("Answer"), tr("Date"))
        self.answer, self.day, self.result = combo_box([]), DayBox(date.today()), plain_label()
        self.result.setStyleSheet("font-weight: bold")
        record = self.button(tr("Record for the selected owners"), self._record)
        self._answers = QWidget()
        column_in(self._answers, self.table, in_a_row(self.answer, self.day, record), self.result)
        printing = in_a_row(QLabel(tr("Return by")), self.due, self._print, stretched=self._print)
        lay_out(self.column, self.names, printing, self._answers, stretched=self._answers)

    def display(self, case: RoadNaming) -> None:
        district, rules = self.office.district, self.office.district.standard.road_naming
        ask = tr("Tick the name to put to the owners.")
        if rules.most_choices > 1:
            ask = tr("Tick from {0} to {1} names to put to the owners.")
        ask = ask.format(rules.fewest_choices, rules.most_choices)
        self.hint.setText(f"{ask} {petition.rule_text(district.standard, case)}")
        self._offer(case)
        self.due.follow(case.petition_due)
        self._answers.setEnabled(bool(case.petitioned))
        rows = [
            (owner_label(o), petition.answer_text(case, o.answer), petition.day_text(case, o))
            for o in case.owners
        ]
        show_rows(self.table, rows)
        count = petition.tally(district.standard, case)
        self.result.setText(petition.count_text(case, count) if case.petitioned else "")

    def _offer(self, case: RoadNaming) -> None:
        """List the names to tick, and the answers, unless they are as they were."""
        ticked = case.choices or steps.usual_choices(self.office.district, case)
        offered = distinct([*case.names, *case.choices]), [*ticked, case.petitioned]
        if offered == self._offered:
            return
        self._offered = offered
        self.names.clear()
        for name in offered[0]:
            state = Qt.CheckState.Checked if name in ticked else Qt.CheckState.Unchecked
            QListWidgetItem(name, self.names).setCheckState(state)
        answers = (*case.choices, AGAINST, "")
        fill_combo_box(self.answer, ((petition.answer_text(case, a), a) for a in answers))

    def _start(self) -> None:
        items, case = map(self.names.item, range(self.names.count())), self.dialog.case
        ticked = [
            item.text() for item in items if item and item.checkState() == Qt.CheckState.Checked
        ]
        is_other = set(ticked) != set(case.choices)
        if is_other and (case.decided or any(owner.answer for owner in case.owners)):
            text = tr("This starts a new petition, and clears the answers and any decision. Go on?")
            if QMessageBox.question(self, case.title, text) != QMessageBox.StandardButton.Yes:
                return
        if is_other or not ticked or self.due.day.isoformat() != case.petition_due:
            self.take(steps.start_petition, ticked, self.due.day)
        self.dialog.print_paper(tr("Petition"), papers.petition)

    def _record(self) -> None:
        rows = sorted(index.row() for index in self.table.selectionModel().selectedRows())
        if not rows:
            raise AddressingError(tr("Click the owners who gave this answer. Ctrl adds another."))
        owners = [self.dialog.case.owners[row] for row in rows]
        self.take(steps.record_answers, owners, self.answer.currentData(), self.day.day)
        self.table.selectRow(rows[-1] + 1)
