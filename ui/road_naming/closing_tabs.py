"""The last two stages: the council's decision, and then the name with all that follows it."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QLineEdit

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import Kind
from ...core.network.road import Road
from ...core.records.road_naming import RoadNaming
from ...core.road_naming import cases, papers, steps
from ...core.road_naming.names import verdicts
from ...core.road_naming.owners import owners_by_site
from ..common.preview import plan_in_task
from ..common.widgets import in_a_row, lay_out, plain_label
from ..documents.letters import write_address_letters
from ..documents.orders import OrderDialog
from ..maintenance.agencies import AgenciesDialog
from .tab import DayBox, Tab

if TYPE_CHECKING:
    from .dialog import CaseDialog


class DecisionTab(Tab):
    def __init__(self, dialog: CaseDialog) -> None:
        hint = tr("The report gives the names, the owners' answers and the addresses that change.")
        super().__init__(dialog, hint)
        self._shown: tuple[str, str] | None = None
        self.name, self.motion = QLineEdit(maxLength=120), QLineEdit(maxLength=120)
        self.motion.setPlaceholderText(tr("Its number, if it has one"))
        self.day, self.verdict, self.decision = DayBox(date.today()), plain_label(), plain_label()
        self.decision.setStyleSheet("font-weight: bold")
        self.name.textChanged.connect(self._vet)
        form = QFormLayout()
        form.addRow(plain_label(tr("Once the council has met, record what it decided.")))
        form.addRow(tr("Name"), self.name)
        form.addRow("", self.verdict)
        form.addRow(tr("Day of the meeting"), self.day)
        form.addRow(tr("Motion or minute"), self.motion)
        self._choices = [
            self.button(tr("The council chose this name"), self._choose),
            self.button(tr("The council refused"), partial(self._decide, "")),
        ]
        report = self.button(tr("Print the report to council"), self._print)
        lay_out(self.column, report, form, in_a_row(*self._choices), self.decision).addStretch()

    def display(self, case: RoadNaming) -> None:
        shown = steps.recommended_name(self.office.district, case), case.motion
        if shown != self._shown:
            self._shown = shown
            self.name.setText(shown[0])
            self.motion.setText(case.motion)
        self.day.follow(case.decided)
        self.decision.setText(steps.decision_text(case) if case.decided else "")
        for widget in (*self._choices, self.name, self.day, self.motion):
            widget.setEnabled(not case.named)

    def _vet(self, name: str) -> None:
        with self.office.messages.reporting():
            judged = verdicts(self.office.district, self.dialog.shown, filter(str.strip, [name]))
            self.verdict.setText("".join(verdict.text for verdict in judged))

    def _print(self) -> None:
        report = partial(papers.council_paper, who=self.office.workspace.who)
        self.dialog.print_paper(tr("Report to council"), report)

    def _choose(self) -> None:
        if not self.name.text().strip():
            raise AddressingError(tr("Type the name that the council chose."))
        self._decide(self.name.text())

    def _decide(self, name: str) -> None:
        self.take(steps.decide, name, self.day.day, self.motion.text())


class NamingTab(Tab):
    def __init__(self, dialog: CaseDialog) -> None:
        super().__init__(dialog, "")
        self._name = self.button(tr("Name the road…"), self._name_road)
        self._close = self.button("", self._close_or_reopen)
        actions: dict[str, tuple[str, Callable[[], object]]] = {
            "owners_told": (tr("Write the address letters"), self._write_letters),
            "signs_ordered": (tr("Order the signs…"), self._order_signs),
            "agencies_told": (tr("Notify agencies…"), lambda: AgenciesDialog(self.office).show()),
        }
        self.done, self._after, grid = dict[str, QCheckBox](), [], QGridLayout()
        for row, (field, (text, run)) in enumerate(actions.items()):
            box = self.done[field] = QCheckBox()
            box.clicked.connect(partial(self._tick, field))
            self._after += [self.button(text, run), box]
            grid.addWidget(self._after[-2], row, 0)
            grid.addWidget(box, row, 1)
        grid.setColumnStretch(1, 1)
        lay_out(self.column, self._name, grid).addStretch()
        self.column.addWidget(self._close)

    def display(self, case: RoadNaming) -> None:
        if case.named:
            hint = tr("It was named {name} on {day}. Tick each of these when it is done.")
        elif not case.name:
            hint = tr("Record the council's decision first.")
        elif case.old_name:
            hint = tr("The road and its addresses become {name}. You see the changes first.")
        else:
            hint = tr(
                "It becomes {name}, and its buildings get numbers. You see the changes first."
            )
        self.hint.setText(hint.format(name=case.name, day=case.named))
        is_done = case.finished or (case.named and steps.is_in_layers(self.office.district, case))
        self._name.setEnabled(bool(case.name and not is_done))
        for field, box in self.done.items():
            day = getattr(case, field)
            box.setText(", ".join(filter(None, (tr(steps.FOLLOW_UPS[field]), day))))
            box.setChecked(bool(day))
        for widget in self._after:
            widget.setEnabled(bool(case.named))
        self._close.setText(tr("Reopen the case") if case.finished else tr("Close the case"))

    def _name_road(self) -> None:
        case, workspace = self.dialog.case, self.office.workspace
        driveways, who = workspace.layers.get(Kind.DRIVEWAYS), workspace.who
        trim = driveways is not None and driveways.supportsEditing()
        title = tr("Working out the new addresses")
        plan_in_task(self.office, title, lambda copy, _: steps.name_road(copy, case, who, trim))

    def _road(self) -> Road:
        if not (road := cases.road_of(self.office.district, case := self.dialog.case)):
            raise AddressingError(tr("{0} is no longer in the road layer.").format(case.name))
        return road

    def _write_letters(self) -> None:
        sites = self.office.district.road_sites(self._road()).sites
        told = partial(self.dialog.take, steps.follow_up, "owners_told", True)
        write_address_letters(
            self.office, sites, then=told, owners=owners_by_site(self.dialog.case)
        )

    def _order_signs(self) -> None:
        ordered = partial(self.dialog.take, steps.follow_up, "signs_ordered", True)
        OrderDialog(self.office, self._road().name, ordered).show()

    def _tick(self, field: str, is_done: bool) -> None:
        self.dialog.attempt(partial(self.take, steps.follow_up, field, is_done))

    def _close_or_reopen(self) -> None:
        self.take(cases.reopen if self.dialog.case.finished else cases.close)
