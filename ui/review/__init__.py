"""The Review tab: findings and their fixes, exceptions, sign-off and comments."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .card_findings import FindingsSection
from .corrections import card_actions
from .panel import ReviewPanel


def install(window: Window) -> ReviewPanel:
    panel = ReviewPanel(window)
    window.tabs.addTab(panel, tr("Review"))
    action = window.add_tool(tr("Review"), panel.start, "review")
    action.setToolTip(tr("Review: check the addresses and roads for mistakes"))
    cards = window.parts["cards"]
    for card in (cards.address, cards.road):
        card.add_section(FindingsSection(window, panel.inspector))
    cards.action_sources.append(partial(card_actions, window))
    return panel
