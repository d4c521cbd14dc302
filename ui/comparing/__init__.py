"""Compare the office's layer with another edition, and take differences over."""

from __future__ import annotations

from ...core.language import tr
from ..common.map_dialogs import show_beside_map
from ..common.window import Window
from .dialog import CompareDialog


def install(window: Window) -> None:
    office, text = window.office, tr("Compare with another edition…")
    office.add_entry(window.menu, text, lambda: show_beside_map(CompareDialog(office)))
