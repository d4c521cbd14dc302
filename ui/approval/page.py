"""The Review tab's page for what waits: to be approved, to take effect, or to be reinstated."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import shapely
from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from ...core.checks.finding import ERROR
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.layers.tasks import Job
from ...core.model.features import APPROVED, PROPOSED, RETIRED, Kind, Segment, Site, shape_of
from ...core.review.queue import Waiting, pending_values, queue
from ..common.office import Office
from ..common.widgets import (
    button,
    column_in,
    combo_box,
    in_a_row,
    lay_out,
    plain_label,
    small_label,
)
from ..review.tree import severity_icon
from .dialogs import APPROVE, PROPOSE, PUT_IN_EFFECT, REINSTATE, REJECT, Decision, DecisionDialog
from .history import HistoryDialog
from .settings_page import ApprovalSettings
from .summary import value_rows

_MOST_DETAILS = 4
_OPEN_UP_TO = 40  # with no more rows than this, every road is unfolded


class _Row(QTreeWidgetItem):
    """A road, whose children are made when it is unfolded, or one of its features."""

    def __init__(self, texts: list[str], waiting: list[Waiting], is_road: bool) -> None:
        super().__init__(texts)
        self.waiting, self.is_road = waiting, is_road
        if is_road:
            self.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)


def _rows(items: Iterable[QTreeWidgetItem | None]) -> list[_Row]:
    return [item for item in items if isinstance(item, _Row)]


class ApprovalPage(QWidget):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self.review = small_label()
        self.settings_button = button(
            tr("Change…"), lambda: office.settings_page_wanted.emit(ApprovalSettings)
        )
        self.propose_button = button(
            tr("Mark the selection as proposed…"), partial(office.when_ready, self._propose)
        )
        self.propose_button.setToolTip(tr("For the addresses and roads selected on the map."))
        self.stage = combo_box(
            [
                (tr("Waiting for approval"), PROPOSED),
                (tr("Approved, not yet in effect"), APPROVED),
                (tr("Retired"), RETIRED),
            ]
        )
        self.tree = QTreeWidget(columnCount=2, headerHidden=True, uniformRowHeights=True)
        self.count, self.details = plain_label(), small_label()
        self.buttons = {
            decision: button(tr(decision.entry), partial(self._decide, decision))
            for decision in (APPROVE, REJECT, PUT_IN_EFFECT, REINSTATE)
        }
        self.history_button = button(tr("History…"), self._show_history)
        self.save_button = button(tr("Save"), office.save)
        self.is_current = False  # whether the list shows the layers as they are
        self._job: Job | None = None
        self._error_icon = severity_icon(ERROR)
        self._timer = QTimer(self, singleShot=True, interval=150, timeout=self._refresh)
        self._lay_out()
        self.stage.currentIndexChanged.connect(self._mark_out_of_date)
        self.tree.itemExpanded.connect(self._unfold)
        self.tree.currentItemChanged.connect(self._follow)
        self.tree.itemSelectionChanged.connect(self._show_state)
        for signal in (
            office.opened,
            office.changed,
            office.closed,
            office.saved,
            office.settings_changed,
        ):
            signal.connect(self._mark_out_of_date)
        self._show_state()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_state()
        if not self.is_current:
            self._refresh()

    def _lay_out(self) -> None:
        self.tree.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.tree.setIndentation(14)
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.details.setFixedHeight(self.details.fontMetrics().lineSpacing() * (_MOST_DETAILS + 1))
        layout = column_in(
            self, in_a_row(self.review, self.settings_button, stretched=self.review), self.stage
        )
        lay_out(layout, self.tree, self.details, self.count, stretched=self.tree)
        layout.addLayout(in_a_row(*self.buttons.values()))
        layout.addWidget(self.propose_button)
        layout.addLayout(in_a_row(self.history_button, self.save_button))

    def _mark_out_of_date(self, *_: object) -> None:
        self.is_current = False
        if self._job:
            self._job.abandon()
        if not self.office.is_ready:
            self.tree.clear()
        if self.isVisible():
            self._show_state()
            self._timer.start()

    def _refresh(self) -> None:
        if self.office.is_ready and self.isVisible():
            wanted = self.stage.currentData()
            self.office.workspace.sync()
            self._timer.stop()
            if self._job:
                self._job.abandon()
            self._job = self.office.tasks.run(
                tr("Listing what waits for a decision"),
                lambda district, progress: queue(district, wanted, progress),
                self._fill,
            )

    def _fill(self, by_road: dict[str, list[Waiting]]) -> None:
        unfolded = {row.text(0) for row in self._roads() if row.isExpanded()}
        scrolled = self.tree.verticalScrollBar().value()
        is_short = sum(map(len, by_road.values())) <= _OPEN_UP_TO
        with QSignalBlocker(self.tree):
            self.tree.clear()
        self.tree.addTopLevelItems(
            [self._row([name, str(len(rows))], rows, True) for name, rows in by_road.items()]
        )
        for row in self._roads():
            row.setExpanded(is_short or row.text(0) in unfolded)
        self.tree.verticalScrollBar().setValue(scrolled)
        self.is_current = True
        self.details.clear()
        self._show_state()

    def _row(self, texts: list[str], waiting: list[Waiting], is_road: bool) -> _Row:
        row = _Row(texts, waiting, is_road)
        if any(each.errors for each in waiting):
            row.setIcon(0, self._error_icon)
        return row

    def _roads(self) -> list[_Row]:
        return _rows(map(self.tree.topLevelItem, range(self.tree.topLevelItemCount())))

    def _unfold(self, road: _Row) -> None:
        if not road.childCount():
            for each in road.waiting:
                kind = tr("road segment") if isinstance(each.feature, Segment) else ""
                road.addChild(self._row([each.label, kind], [each], False))

    def _chosen(self) -> list[Waiting]:
        """Returns the selected features or, with no selection, all of them."""
        rows = _rows(self.tree.selectedItems()) or self._roads()
        return list({id(each): each for row in rows for each in row.waiting}.values())

    def _show_state(self) -> None:
        office, wanted = self.office, self.stage.currentData()
        may_decide = office.is_ready and office.workspace.may_approve
        chosen = self._chosen() if self.is_current else []
        is_on = office.is_ready and office.workspace.reviews
        self.review.setText(
            tr("Changes wait for approval.") if is_on else tr("Changes take effect at once.")
        )
        for decision, decide in self.buttons.items():
            decide.setVisible(wanted in decision.stages)
            decide.setEnabled(may_decide and bool(chosen))
        self.history_button.setEnabled(office.is_ready)
        self.save_button.setEnabled(office.is_ready and office.workspace.has_unsaved)
        self.count.setText(self._count_text(chosen))

    def _count_text(self, chosen: list[Waiting]) -> str:
        if not self.office.is_ready:
            return ""
        if not self.is_current:
            return tr("Checking…")
        if not chosen:
            return {
                PROPOSED: tr("Nothing is waiting for approval."),
                APPROVED: tr("Everything that is approved is in effect."),
                RETIRED: tr("No address or road is retired."),
            }[self.stage.currentData()]
        if self.tree.selectedItems():
            text = tr("Selected: {count:,}.")
        else:
            text = tr("With nothing selected, the buttons act on all {count:,}.")
        parts = [text.format(count=len(chosen))]
        if blocked := sum(bool(each.errors) for each in chosen):
            parts.append(
                tr("Marked in red, which cannot be approved yet: {count:,}.").format(count=blocked)
            )
        if not self.office.workspace.may_approve:
            parts.append(tr("Your database login does not have the right to approve."))
        return " ".join(parts)

    def _follow(self, row: _Row | None) -> None:
        self.details.clear()
        if row is None or not self.is_current:
            return
        lines = list(dict.fromkeys(error for each in row.waiting for error in each.errors))
        if not row.is_road:
            differences = pending_values(self.office.district, row.waiting[0].feature)
            lines.append(row.waiting[0].state)
            lines += [
                labelled(name, f"{old} → {new}") for name, old, new in value_rows(differences)
            ]
        self.details.setText("\n".join(lines[:_MOST_DETAILS]))
        self.details.setToolTip("\n".join(lines[:30]))
        shapes = [shape for each in row.waiting if (shape := shape_of(each.feature)) is not None]
        if shapes:
            with self.office.messages.reporting():
                self.office.map.flash(shapely.GeometryCollection(shapes))

    def _decide(self, decision: Decision) -> None:
        with self.office.messages.reporting():
            DecisionDialog.ask(self.office, decision, [each.feature for each in self._chosen()])

    def _show_history(self) -> None:
        chosen = self._chosen() if self.tree.selectedItems() else []
        HistoryDialog(self.office, chosen[0].feature if len(chosen) == 1 else None).show()

    def _propose(self) -> None:
        office, district = self.office, self.office.district
        features: list[Segment | Site] = []
        for kind, table in ((Kind.ROADS, district.segments), (Kind.SITES, district.sites)):
            if (layer := office.workspace.layers.get(kind)) is not None:
                features += [table[fid] for fid in layer.selectedFeatureIds() if fid in table]
        if not features:
            raise AddressingError(tr("Select the addresses or the roads on the map first."))
        DecisionDialog.ask(office, PROPOSE, features)
