"""The Review tab: findings and their fixes, exceptions, sign-off and comments."""

from __future__ import annotations

from ...core.language import tr
from ..window import Window
from .panel import ReviewPanel


def install(window: Window) -> ReviewPanel:
    panel = ReviewPanel(window)
    window.tabs.addTab(panel, tr("Review"))
    window.add_action(tr("Review"), lambda: window.show_tab(panel), "review")
    return panel
