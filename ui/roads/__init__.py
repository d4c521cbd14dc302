"""The Roads tab, a road's card, and the tools that edit a road's name, ranges and line."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .actions import RoadActions
from .card_sections import ClassSection, NameSection, RangesSection
from .panel import RoadsPanel
from .pending_splits import PendingSplits


def install(window: Window) -> RoadsPanel:
    actions = RoadActions(window.office)
    cards = window.parts["cards"]
    panel = RoadsPanel(window.office, actions, cards)
    window.tabs.addTab(panel, tr("Roads"))

    def start() -> None:
        window.show_tab(panel)
        panel.take_keyboard()

    action = window.add_tool(tr("Roads"), start, "roads")
    action.setToolTip(tr("Roads: draw, name, split and merge them"))
    cards.road.add_section(NameSection(window.office))
    cards.road.add_section(ClassSection(window.office))
    cards.road.add_section(RangesSection(window.office, cards.show_segment))
    cards.action_sources.append(actions.card_actions)
    window.on_remove += [actions.tool.remove, PendingSplits(window.office).remove]
    return panel
