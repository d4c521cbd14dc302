"""What the office prints: the maps, the conversion package and the letters."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .conversion import AdoptionDialog, LettersDialog, PackageDialog
from .document_options import StationeryDialog
from .maps import MapBookDialog, RangeMapDialog


def install(window: Window) -> None:
    office = window.office
    window.parts["gallery"] += [
        Tile(
            Group.MAPS,
            tr("Address map book…"),
            tr("Numbered sheets of every address, with a road index, to check in the field."),
            lambda: MapBookDialog(office).show(),
        ),
        Tile(
            Group.MAPS,
            tr("Intersection range map…"),
            tr("The lowest and highest number on each block, for dispatch and the post office."),
            lambda: RangeMapDialog(office).show(),
        ),
        Tile(
            Group.LETTERS,
            tr("Letters to residents…"),
            tr("Tell owners their new address: all of them, the changed ones or a selection."),
            lambda: LettersDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Conversion package…"),
            tr(
                "The old-to-new list, ranges and cover letter that the postmaster needs to replace rural routes."
            ),
            lambda: PackageDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Record the postmaster’s adoption…"),
            tr("Enter the dates of the reply to a conversion package, for the letters to quote."),
            lambda: AdoptionDialog(office).show(),
        ),
    ]
    office.add_entry(
        window.menu, tr("Letterhead and parcels…"), lambda: StationeryDialog(office).show()
    )
