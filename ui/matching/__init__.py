"""Match a list of addresses, and step through its misses on the map."""

from __future__ import annotations

from ...core.language import tr
from ..common.map_dialogs import show_beside_map
from ..common.window import Window
from .dialog import MatchDialog


def install(window: Window) -> None:
    office = window.office
    office.add_entry(window.menu, tr("Match a list…"), lambda: show_beside_map(MatchDialog(office)))
