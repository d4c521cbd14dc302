"""The Export and Import galleries. Other features add their tiles to the list that this makes."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .dialog import GalleryDialog
from .tiles import EXPORT_GROUPS, IMPORT_GROUPS, Tile


def install(window: Window) -> list[Tile]:
    office = window.office
    tiles: list[Tile] = []
    window.add_entry(
        "import",
        tr("Import or compare…"),
        lambda: GalleryDialog(office, tr("Import or compare"), IMPORT_GROUPS, tiles).show(),
        needs_layers=False,
    )
    export = window.add_tool(
        tr("Export…"),
        lambda: GalleryDialog(office, tr("Export"), EXPORT_GROUPS, tiles).show(),
        "export",
    )
    export.setToolTip(tr("Export maps, letters, lists and data for 9-1-1"))
    return tiles
