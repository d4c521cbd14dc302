"""The second stage: the suggested names with their verdicts, and the list of approved names."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit

from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.records.road_naming import ApprovedName, RoadNaming
from ...core.road_naming import steps
from ...core.road_naming.cases import line_of, road_of
from ...core.road_naming.names import Verdict, approve_names, approved_names, verdicts
from ..common.office import Office
from ..common.text_table import TextTable
from ..common.widgets import FormDialog, button, in_a_row, lay_out, plain_label, small_label
from ..roads.name_field import NameContext, NameField, reminders_text
from .tab import Tab, show_rows

if TYPE_CHECKING:
    from .dialog import CaseDialog


class NamesTab(Tab):
    def __init__(self, dialog: CaseDialog) -> None:
        hint = tr("Type each suggested name, the most preferred first. It is checked as you type.")
        super().__init__(dialog, hint)
        self.field = NameField(self.office, self._context)
        self.field.line.returnPressed.connect(lambda: dialog.attempt(self._add))
        self.table = TextTable(
            tr("Name"), tr("Result of the checks"), cells=lambda v: (v.name, v.text)
        )
        self.table.setMinimumHeight(130)
        add = self.button(tr("Add"), self._add)
        row = in_a_row(self.field, add, stretched=self.field)
        row.setAlignment(add, Qt.AlignmentFlag.AlignTop)
        edits = in_a_row(
            self.button(tr("Approved names…"), lambda: ApprovedNamesDialog(dialog).show()),
            self.button(tr("Move up"), self._move_up),
            self.button(tr("Remove"), self._remove),
        )
        reminders = small_label(reminders_text(self.office))
        lay_out(self.column, row, self.table, edits, reminders, stretched=self.table)
        self.setFocusProxy(self.field)

    def display(self, case: RoadNaming) -> None:
        show_rows(self.table, verdicts(self.office.district, case, case.names))

    def _context(self) -> NameContext:
        district, case = self.office.district, self.dialog.shown
        road = road_of(district, case)
        return NameContext(line_of(district, case), "", (road,) if road else ())

    def _add(self) -> None:
        if not self.field.name:
            raise AddressingError(tr("Type a name first."))
        self.take(steps.add_names, [self.field.name])
        self.field.line.clear()

    def _chosen(self) -> list[str]:
        if not (chosen := self.table.selected_rows()):
            raise AddressingError(tr("Click a name first."))
        return [verdict.name for verdict in chosen]

    def _move_up(self) -> None:
        names, name = self.dialog.case.names, self._chosen()[0]
        row = max(0, names.index(name) - 1)
        self.take(steps.set_names, [*names[:row], name, *names[row:]])
        self.table.selectRow(row)

    def _remove(self) -> None:
        chosen = self._chosen()
        self.take(steps.set_names, [name for name in self.dialog.case.names if name not in chosen])


class ApprovedNamesDialog(FormDialog):
    """Keeps the office's list, and says how each of its names would do for the case's road."""

    def __init__(self, dialog: CaseDialog) -> None:
        super().__init__(dialog.office, tr("Approved names"), tr("Use the selected names"))
        self._take, self._case = dialog.take, dialog.case
        self._verdicts: dict[str, Verdict] = {}
        self.resize(640, 440)
        self.search = QLineEdit(placeholderText=tr("Search the names and themes"))
        self.table = TextTable(tr("Name"), tr("Theme"), tr("For this road"), cells=self._cells)
        add = button(tr("Add to the list…"), lambda: AddNamesDialog(self.office).show())
        remove = button(tr("Remove from the list"), partial(self.attempt, self._remove))
        self.form.addRow(plain_label(tr("Names that have been approved for any new road.")))
        for row in (self.search, self.table, in_a_row(add, remove)):
            self.form.addRow(row)
        self.table.doubleClicked.connect(self.accept)
        self.search.textChanged.connect(self._fill)
        self.follow(self._fill)
        self._fill()

    def submit(self) -> None:
        names = [approved.name for approved in self._chosen()]
        self._take(steps.add_names, names)

    def _chosen(self) -> list[ApprovedName]:
        if not (chosen := self.table.selected_rows()):
            raise AddressingError(tr("Click a name first."))
        return chosen

    def _cells(self, approved: ApprovedName) -> tuple[str, ...]:
        """A name is vetted only when it comes into view, as the list may be long."""
        if approved.name not in self._verdicts and self.office.is_ready:
            (self._verdicts[approved.name],) = verdicts(
                self.office.district, self._case, [approved.name]
            )
        verdict = self._verdicts.get(approved.name)
        return approved.name, approved.theme, verdict.text if verdict else ""

    def _fill(self, *_: object) -> None:
        if self.office.is_ready:
            self._verdicts, typed = {}, self.search.text().strip().casefold()
            every = approved_names(self.office.district)
            self.table.show_rows([a for a in every if typed in f"{a.name} {a.theme}".casefold()])

    def _remove(self) -> None:
        self.office.apply(Plan(tr("Remove approved names"), drop=tuple(self._chosen())))


class AddNamesDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Add approved names"), tr("Add"))
        self.text = QPlainTextEdit(tabChangesFocus=True, placeholderText=tr("Heron Ln, Birds"))
        hint = tr("Type or paste one name on each line. A theme may follow a comma or a tab.")
        self.form.addRow(plain_label(hint))
        self.form.addRow(self.text)

    def submit(self) -> None:
        self.office.workspace.apply(approve_names(self.office.district, self.text.toPlainText()))
