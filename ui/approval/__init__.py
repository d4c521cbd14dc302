"""Approval, retirement, history and responders."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QMenu

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import Kind
from ...core.review.approval import REVIEWED_KINDS, stage, stage_text
from ..common.current_workspace import CurrentWorkspace
from ..common.office import Office
from ..common.widgets import small_label
from ..common.window import Clicked, Window
from .agencies import AgenciesDialog
from .dialogs import DECISIONS, PROPOSE, DecisionDialog
from .history import HistoryDialog
from .locator import FormerFilter
from .page import ApprovalPage
from .summary import summary_lines


def install(window: Window) -> ApprovalPage:
    office, review = window.office, window.parts["review"]
    page = ApprovalPage(office)
    review.add_page(page, tr("Approval"))
    menu = window.menu.addMenu(tr("Approval and history"))
    for text, run in (
        (tr("Waiting for approval"), partial(review.show_page, page)),
        (tr("Mark the selection as proposed…"), partial(_propose_selection, office)),
        (tr("History of all changes…"), lambda: HistoryDialog(office).show()),
        (tr("Emergency agencies…"), lambda: AgenciesDialog(office).show()),
    ):
        window.add_action(text, run, menu=menu)
    window.context_menus.append(partial(_extend_menu, office))
    _add_summary(office, window.parts["assign"].panel)
    window.add_locator_filter(FormerFilter(office, office.map, office.messages))
    return page


def _extend_menu(office: Office, parent: QMenu, clicked: Clicked) -> None:
    feature: Any = clicked.site or clicked.segment
    district = office.district
    if feature is None:
        return
    menu = parent.addMenu(tr("Status: {state}").format(state=stage_text(district, feature)))
    whole: list[Any] = [feature]
    if clicked.segment and clicked.road:
        whole = list(clicked.road.segments)

    for decision in DECISIONS:
        if stage(district, feature) in decision.stages:
            features = whole if decision.is_for_whole_road else [feature]
            ask = partial(DecisionDialog.ask, office, decision, features)
            office.add_entry(menu, tr(decision.entry), ask).setEnabled(office.workspace.may_approve)
    menu.addSeparator()
    office.add_entry(menu, tr("History…"), lambda: HistoryDialog(office, feature).show())


def _propose_selection(office: Office) -> None:
    layers = {k: layer for k, layer in office.workspace.layers.items() if k in REVIEWED_KINDS}
    features = [
        office.district.table(kind)[fid]
        for kind, layer in layers.items()
        for fid in layer.selectedFeatureIds()
        if fid in office.district.table(kind)
    ]
    if not features:
        raise AddressingError(tr("Select the addresses or the roads first."))
    DecisionDialog.ask(office, PROPOSE, features)


def _add_summary(current: CurrentWorkspace, panel: Any) -> None:
    """Under the working in the Assign tab."""
    label = small_label()
    label.setObjectName("CivicAddressSummary")
    panel.choices.addWidget(label)

    def follow(draft: Any, _is_holding: bool) -> None:
        lines = []
        if draft and current.is_ready and Kind.SITES in current.workspace.layers:
            lines = summary_lines(current.district, draft.result or draft.site, draft.is_existing)
            if draft.result and current.workspace.reviews:
                lines.insert(0, tr("It will wait for approval."))
        label.setText("\n".join(lines))
        label.setVisible(bool(lines))

    panel.drafted.connect(follow)
    label.hide()
