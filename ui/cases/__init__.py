"""The Cases tab: permits and other work that an officer leaves and comes back to."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .panel import CasesPanel


def install(window: Window) -> CasesPanel:
    panel = CasesPanel(window)
    window.tabs.addTab(panel, tr("Cases"))
    action = window.add_tool(tr("Permits and cases"), lambda: window.show_tab(panel), "cases")
    action.setToolTip(tr("Permits, subdivisions, discrepancies and other work in progress"))
    return panel
