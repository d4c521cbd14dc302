"""What the office prints: the maps, the conversion package and the letters."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .conversion import AdoptionDialog, LettersDialog, PackageDialog
from .document_options import StationeryDialog
from .maps import MapBookDialog, RangeMapDialog


def install(window: Window) -> None:
    menu = window.menu.addMenu(tr("Maps, lists and letters"))

    def show(dialog: type) -> None:
        dialog(window.office).show()

    for group in (
        {tr("Address map book…"): MapBookDialog, tr("Intersection range map…"): RangeMapDialog},
        {
            tr("Conversion package…"): PackageDialog,
            tr("Record the postmaster’s adoption…"): AdoptionDialog,
            tr("Letters to residents…"): LettersDialog,
        },
        {tr("Letterhead and parcels…"): StationeryDialog},
    ):
        menu.addSeparator()
        for text, dialog in group.items():
            window.add_action(text, partial(show, dialog), menu=menu)
