"""Compare the office's layer with another edition, and take differences over."""

from __future__ import annotations

from ...core.language import tr
from ..common.map_dialogs import show_beside_map
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .dialog import CompareDialog


def install(window: Window) -> None:
    office = window.office
    window.parts["gallery"] += [
        Tile(
            Group.COMPARISONS,
            tr("Compare with another edition…"),
            tr("See how an older copy or another agency's differs, and take changes from it."),
            lambda: show_beside_map(CompareDialog(office)),
        ),
    ]
