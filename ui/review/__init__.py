"""The Review tab: findings and their fixes, exceptions, sign-off and comments."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .corrections import extend_menu
from .panel import ReviewPanel


def install(window: Window) -> ReviewPanel:
    panel = ReviewPanel(window)
    window.tabs.addTab(panel, tr("Review"))
    window.add_tool(tr("Review"), panel.start, "review")
    window.right_click.context_menus.append(partial(extend_menu, window))
    return panel
