"""The cards of an address and of a road, to which other features add sections and actions."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .panel import Cards


def install(window: Window) -> Cards:
    cards = Cards(window)
    window.tabs.addTab(cards, tr("Card"))
    return cards
