"""Approval, retirement, history and responders."""

from __future__ import annotations

from functools import partial

from ...core.editing.addresses.draft import Draft
from ...core.language import tr
from ...core.model.features import Kind
from ..assign.panel import AssignPanel
from ..common.current_workspace import CurrentWorkspace
from ..common.widgets import show_text, small_label
from ..common.window import Window
from .agencies import AgenciesPage
from .card_actions import HistorySection, card_actions
from .history import HistoryDialog
from .page import ApprovalPage
from .settings_page import ApprovalSettings
from .summary import summary_lines


def install(window: Window) -> ApprovalPage:
    office, review = window.office, window.parts["review"]
    page = ApprovalPage(office)
    review.add_page(page, tr("Approval"))
    window.add_entry("history", tr("History of all changes…"), lambda: HistoryDialog(office).show())
    window.parts["setup"].pages += [AgenciesPage, ApprovalSettings]
    cards = window.parts["cards"]
    for card in (cards.address, cards.road):
        card.add_section(HistorySection(office))
    cards.action_sources.append(partial(card_actions, office))
    _add_summary(office, window.parts["assign"].panel)
    return page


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
