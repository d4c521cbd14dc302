"""Approval, retirement, history and responders."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.editing.addresses.draft import Draft
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import Kind, Segment, Site
from ...core.review.approval import stage, stage_text
from ..assign.panel import AssignPanel
from ..common.current_workspace import CurrentWorkspace
from ..common.office import Office
from ..common.widgets import show_text, small_label
from ..common.window import Clicked, Window
from .agencies import AgenciesDialog
from .dialogs import DECISIONS, PROPOSE, DecisionDialog
from .history import HistoryDialog
from .locator import FormerAddressFilter
from .page import ApprovalPage
from .summary import summary_lines


def install(window: Window) -> ApprovalPage:
    office, review = window.office, window.parts["review"]
    page = ApprovalPage(office)
    review.add_page(page, tr("Approval"))
    add = partial(office.add_entry, window.menu.addMenu(tr("Approval and history")))
    add(tr("Waiting for approval"), partial(review.show_page, page))
    add(tr("Mark the selection as proposed…"), partial(_propose_selection, office))
    add(tr("History of all changes…"), lambda: HistoryDialog(office).show())
    add(tr("Emergency agencies…"), lambda: AgenciesDialog(office).show())
    window.context_menus.append(partial(_extend_menu, office))
    _add_summary(office, window.parts["assign"].panel)
    window.add_locator_filter(FormerAddressFilter(office, office.map, office.messages))
    return page


def _extend_menu(office: Office, parent: QMenu, clicked: Clicked) -> None:
    feature = clicked.site or clicked.segment
    district = office.district
    if feature is None:
        return
    menu = parent.addMenu(tr("Status: {state}").format(state=stage_text(district, feature)))
    whole: list[Segment | Site] = [feature]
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
    features: list[Segment | Site] = []
    for kind, table in (
        (Kind.ROADS, office.district.segments),
        (Kind.SITES, office.district.sites),
    ):
        if (layer := office.workspace.layers.get(kind)) is not None:
            features += [table[fid] for fid in layer.selectedFeatureIds() if fid in table]
    if not features:
        raise AddressingError(tr("Select the addresses or the roads first."))
    DecisionDialog.ask(office, PROPOSE, features)


def _add_summary(current: CurrentWorkspace, panel: AssignPanel) -> None:
    """Show a site's status, former addresses and responders in the Assign tab."""
    label = small_label()
    label.setObjectName("CivicAddressSummary")
    panel.choices.addWidget(label)

    def follow(draft: Draft | None, _is_holding: bool) -> None:
        lines = []
        if draft and current.is_ready and Kind.SITES in current.workspace.layers:
            lines = summary_lines(current.district, draft.result or draft.site, draft.is_existing)
            if draft.result and current.workspace.reviews:
                lines.insert(0, tr("It will wait for approval."))
        show_text(label, "\n".join(lines))

    panel.drafted.connect(follow)
    label.hide()
