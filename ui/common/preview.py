"""Shows old values beside new ones, before a plan is applied."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import QModelIndex
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QDialogButtonBox, QHeaderView, QVBoxLayout

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.language import tr
from ...core.progress import Progress
from .map_dialogs import uncover
from .map_overlay import AMBER, BLUE
from .office import Office
from .text_table import TextTable
from .widgets import OfficeDialog, lay_out, plain_label, show_text

_MOST_MARKED = 300


class PreviewDialog(OfficeDialog):
    """It is not modal, so that the map can be used. An edit meanwhile disables Apply."""

    opens_at_left = True

    def __init__(self, office: Office, plan: Plan) -> None:
        super().__init__(office, plan.title)
        self.plan = plan
        plan = self._shown = office.workspace.column_rules.shown(plan)
        self.resize(600, 380)
        self.notes = plain_label("\n".join(plan.notes))
        self.notes.setVisible(bool(plan.notes))
        self.table = TextTable(tr("Old"), tr("New"), tr("Note"))
        self.model = self.table.contents
        self.model.show(plan.comparisons)
        self.table.horizontalHeader().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        for column in (0, 1):
            self.table.setColumnWidth(
                column, min(260, max(150, self.table.columnWidth(column) + 16))
            )
        self.table.selectionModel().currentRowChanged.connect(self._show_row)
        role = QDialogButtonBox.ButtonRole.AcceptRole
        self.apply_button = self.buttons.addButton(tr("Apply"), role)
        lay_out(QVBoxLayout(self), self.notes, self.table, self.buttons)
        self.apply_button.setDefault(True)  # only once it is in the dialog
        self._draw()
        self.follow(self._mark_out_of_date)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            with self.office.messages.reporting():
                uncover(self, [row.shape for row in self._shown.comparisons])

    def done(self, result: int) -> None:
        self.release()  # or the plan's own edits would make it stale
        if result and self.apply_button.isEnabled():
            self.office.apply(self.plan)
        super().done(result)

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
        self.apply_button.setEnabled(False)
        text = tr("The layers have changed since this was worked out. Close it and try again.")
        show_text(self.notes, text)


def offer_plan(office: Office, plan: Plan) -> PreviewDialog | None:
    """Show old beside new, and apply the plan if the user agrees."""
    if not plan:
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
    elif office.apply(plan) is not None:
        office.messages.say(tr("{0}: done. Ctrl+Z takes it back.").format(plan.title))
