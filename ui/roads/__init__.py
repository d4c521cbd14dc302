"""The Roads tab, and the tools that edit a road's name, ranges and line."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .actions import RoadActions
from .panel import RoadsPanel
from .pending_splits import PendingSplits


def install(window: Window) -> RoadsPanel:
    actions = RoadActions(window.office)
    panel = RoadsPanel(window.office, actions)
    window.tabs.addTab(panel, tr("Roads"))

    def start() -> None:
        window.show_tab(panel)
        panel.focus_search()

    window.add_tool(tr("Roads"), start, "roads")
    actions.fill_main_menu(window.menu.addMenu(tr("Edit roads")))
    window.right_click.context_menus.append(actions.fill_road_menu)
    window.on_remove += [actions.tool.remove, PendingSplits(window.office).remove]
    return panel
