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
    # A road may have many, which would push its ranges out of view.
    for card, rank in ((cards.address, 20), (cards.road, 35)):
        card.add_section(FindingsSection(window, panel.inspector, rank))
    cards.action_sources.append(partial(card_actions, window))
    return panel
