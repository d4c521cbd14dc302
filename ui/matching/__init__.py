"""Match a list of addresses, and step through its misses on the map."""

from __future__ import annotations

from ...core.language import tr
from ..common.map_dialogs import show_beside_map
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .dialog import MatchDialog


def install(window: Window) -> None:
    office = window.office
    window.parts["gallery"] += [
        Tile(
            Group.COMPARISONS,
            tr("Match a list…"),
            tr("Geocode a spreadsheet of addresses, and go through those that do not match."),
            lambda: show_beside_map(MatchDialog(office)),
        ),
    ]
