"""What the office prints: the maps, the conversion package and the letters."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .conversion import AdoptionDialog, LettersDialog, PackageDialog
from .document_options import StationeryDialog
from .maps import MapBookDialog, RangeMapDialog


def install(window: Window) -> None:
    window.menu.addSeparator()
    office, menu = window.office, window.menu.addMenu(tr("Maps, lists and letters"))
    add = partial(office.add_entry, menu)
    add(tr("Address map book…"), lambda: MapBookDialog(office).show())
    add(tr("Intersection range map…"), lambda: RangeMapDialog(office).show())
    menu.addSeparator()
    add(tr("Conversion package…"), lambda: PackageDialog(office).show())
    add(tr("Record the postmaster’s adoption…"), lambda: AdoptionDialog(office).show())
    add(tr("Letters to residents…"), lambda: LettersDialog(office).show())
    menu.addSeparator()
    add(tr("Letterhead and parcels…"), lambda: StationeryDialog(office).show())
