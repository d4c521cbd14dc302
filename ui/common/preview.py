"""Shows old values beside new ones, before a plan is applied."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import QModelIndex, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QDialogButtonBox, QHeaderView, QVBoxLayout

from ...core.checks.finding import Finding
from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.ticks import with_ticks
from ...core.language import tr
from ...core.progress import Progress
from ...core.records.addresses import FormerAddress
from ...core.remedies.trial import errors_from_ticks
from .map_dialogs import uncover
from .map_overlay import AMBER, BLUE
from .office import Office
from .tick_table import TickTable
from .widgets import OfficeDialog, button, in_a_row, lay_out, plain_label, scroll_area, show_text

_MOST_MARKED = 300
_NOTE_LINES = 7
_FEW_ROWS = 8
_SMALL, _LARGE = (600, 380), (760, 500)  # both fit a screen of 1366 by 768


class PreviewDialog(OfficeDialog):
    """It is not modal, so that the map can be used. An edit meanwhile disables Apply."""

    applied = pyqtSignal(object)  # the plan, without the rows that were unticked
    opens_at_left = True

    def __init__(self, office: Office, plan: Plan) -> None:
        super().__init__(office, plan.title)
        self.plan = plan
        self._shown = office.workspace.column_rules.shown(with_ticks(plan, ()))
        self._is_current = True
        self._checked_ticks = plan.unticked  # those whose errors, if any, the user has been shown
        self.notes = plain_label("\n".join(self._shown.notes))
        self.table = TickTable(plan, self._shown.comparisons)
        self.model = self.table.ticks
        self.table.horizontalHeader().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        for column in (0, 1):
            self.table.setColumnWidth(
                column, min(230, max(150, self.table.columnWidth(column) + 16))
            )
        self.table.selectionModel().currentRowChanged.connect(self._show_row)
        self.count, self.problem = plain_label(), plain_label()
        self.problem.hide()
        role = QDialogButtonBox.ButtonRole.AcceptRole
        self.apply_button = self.buttons.addButton(tr("Apply"), role)
        self._lay_out()
        self.apply_button.setDefault(True)  # only once it is in the dialog
        self._draw()
        self.follow(self._mark_out_of_date)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            with self.office.messages.reporting():
                uncover(self, [row.shape for row in self._shown.comparisons])

    def accept(self) -> None:
        """Apply the plan. If the user has changed the ticks, first look for errors that it makes."""
        if (unticked := frozenset(self.model.unticked)) == self._checked_ticks:
            super().accept()
            return
        offered, ticked = self.plan, with_ticks(self.plan, unticked)
        self.apply_button.setEnabled(False)
        self.start_task(
            tr("Checking the ticked rows"),
            lambda copy, _: errors_from_ticks(copy, offered, ticked),
            partial(self._accept_unless, unticked),
        )

    def done(self, result: int) -> None:
        self.release()  # or the plan's own edits would make it stale
        if result and self.apply_button.isEnabled():
            plan = with_ticks(self.plan, self.model.unticked)
            if apply_and_say(self.office, plan):
                self.applied.emit(plan)
        super().done(result)

    def _lay_out(self) -> None:
        # However long the notes are, they scroll, and leave the table and Apply on the screen.
        self._notes_area = scroll_area(self.notes)
        self._fit_notes()
        column = lay_out(QVBoxLayout(self), self._notes_area, self.table, stretched=self.table)
        if self.model.groups:
            tick = button(tr("Tick selected"), partial(self.table.tick_selected, True))
            untick = button(tr("Untick selected"), partial(self.table.tick_selected, False))
            column.addLayout(in_a_row(self.count, tick, untick, stretched=self.count))
            self.model.ticked.connect(self._on_ticked)
            self._on_ticked()
        lay_out(column, self.problem, self.buttons)
        self.resize(*(_LARGE if len(self.table.rows) > _FEW_ROWS else _SMALL))

    def _fit_notes(self) -> None:
        height = self.notes.heightForWidth(_SMALL[0] - 40)
        self._notes_area.setFixedHeight(min(height, _NOTE_LINES * self.fontMetrics().lineSpacing()))
        self._notes_area.setVisible(bool(self.notes.text()))

    def show_notes(self, text: str) -> None:
        self.notes.setText(text)
        self._fit_notes()

    def _on_ticked(self) -> None:
        self.stop()
        parts = [self.plan.parts[at] for at in self.model.groups if at not in self.model.unticked]
        formers = sum(isinstance(record, FormerAddress) for part in parts for record in part.put)
        text = tr("Ticked: {ticked:,} of {count:,}.")
        if any(isinstance(r, FormerAddress) for part in self.plan.parts for r in part.put):
            text = tr("Ticked: {ticked:,} of {count:,}. Addresses that change: {changed:,}.")
        self.count.setText(
            text.format(ticked=len(parts), count=len(self.model.groups), changed=formers)
        )
        if self.problem.text():
            show_text(self.problem, "")
            self._checked_ticks = self.plan.unticked
        self.apply_button.setText(tr("Apply"))
        self.apply_button.setEnabled(self._is_current and bool(parts))

    def _accept_unless(self, unticked: frozenset[int], errors: list[Finding]) -> None:
        self._checked_ticks = unticked
        self.apply_button.setEnabled(self._is_current)
        if errors:
            text = tr("⚠ With these ticks, there would be new errors ({count}): {first}")
            show_text(self.problem, text.format(count=len(errors), first=errors[0].message))
            self.apply_button.setText(tr("Apply anyway"))
        elif self._is_current:
            self.accept()

    def _draw(self) -> None:
        self.overlay.clear()
        for row in self._shown.comparisons[:_MOST_MARKED]:
            if row.shape is not None:
                self.overlay.show_shape(row.shape, AMBER)
                if row.shape.geom_type == "Point" and not row.old and row.new[:1].isdigit():
                    self.overlay.badge(row.shape.coords[0], row.new.split()[0], AMBER)

    def _show_row(self, index: QModelIndex) -> None:
        row = self._shown.comparisons[index.row()] if index.isValid() else None
        if row and row.shape is not None and self.office.is_ready:
            self._draw()
            self.overlay.show_shape(row.shape, BLUE)
            self.overlay.label(row.shape.representative_point().coords[0], row.new or row.old)
            uncover(self, [row.shape])

    def _mark_out_of_date(self, *_: object) -> None:
        self._is_current = False
        self.apply_button.setEnabled(False)
        self.show_notes(
            tr("The layers have changed since this was worked out. Close it and try again.")
        )


def offer_plan(office: Office, plan: Plan) -> PreviewDialog | None:
    """Show old beside new, and apply the plan if the user agrees."""
    if not (plan or plan.unticked):
        office.messages.say(" ".join(plan.notes) or tr("There is nothing to change."))
        return None
    office.workspace.require_current(plan.revision)
    dialog = PreviewDialog(office, plan)
    dialog.show()
    return dialog


def plan_in_task(office: Office, title: str, work: Callable[[District, Progress], Plan]) -> None:
    """Work a large plan out in a task, and then offer it."""
    office.tasks.run(title, work, partial(offer_plan, office))


def carry_out(office: Office, plan: Plan) -> None:
    """Offer a plan, or apply it at once if it changes no feature and so has nothing to preview."""
    if plan.edits:
        offer_plan(office, plan)
    else:
        apply_and_say(office, plan)


def apply_and_say(office: Office, plan: Plan) -> bool:
    """Apply a plan and say so. Returns False if it failed, which has then been reported."""
    if is_done := office.apply(plan) is not None:
        office.messages.say(tr("{0}: done. Ctrl+Z undoes it.").format(plan.title))
    return is_done
