"""Several editors, on PostGIS."""

from __future__ import annotations

from functools import partial

from ...core.editing.yielding import Duplicate
from ...core.language import tr
from ..window import Window
from .connecting import JoinDialog, MoveDialog
from .duplicates import DuplicatesDialog
from .refusals import withdraw_qgiss_account


def install(window: Window) -> None:
    office, menu = window.office, window.menu.addMenu(tr("Team"))

    def join() -> None:
        with office.reporting():
            JoinDialog(office).show()

    def offer_next(duplicates: list[Duplicate]) -> None:
        for earlier in window.iface.mainWindow().findChildren(DuplicatesDialog):
            if earlier.isVisible():
                earlier.reject()
        with office.reporting():
            DuplicatesDialog(office, duplicates).show()

    window.add_action(tr("Move to PostGIS…"), lambda: MoveDialog(office).show(), menu=menu)
    window.add_action(tr("Join a PostGIS address book…"), join, menu=menu, needs_layers=False)
    office.duplicated.connect(offer_next)
    added = window.iface.messageBar().widgetAdded
    connection = added.connect(partial(withdraw_qgiss_account, office))
    window.on_remove.append(partial(added.disconnect, connection))
