"""Work away from the desk: in the truck, with a tape, on a phone, and from files."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ..common.point_picker import PickTool
from ..common.window import Clicked, Window
from .importing import ImportDialog
from .packages import BringBackDialog, SendDialog
from .progress import ProgressDialog
from .site_dialogs import SignDialog, VerifyDialog
from .taped_distance import TapeDialog
from .view import FieldView


def install(window: Window) -> FieldView:
    office, view = window.office, FieldView(window.office)
    window.add_action(tr("Field"), view.open, "field")
    menu = window.menu.addMenu(tr("Field work"))

    def place_sign() -> None:
        PickTool(
            office, tr("Click where the sign stands."), lambda xy: SignDialog(office, xy).show()
        )

    for text, run in (
        (tr("Number from a taped distance…"), lambda: TapeDialog(office).show()),
        (tr("Record a road sign"), place_sign),
        (tr("Verification and signs…"), lambda: ProgressDialog(office).show()),
        (tr("Send to the field…"), lambda: SendDialog(office).show()),
        (tr("Import field edits…"), lambda: BringBackDialog(office).show()),
    ):
        window.add_action(text, run, menu=menu)
    window.add_action(
        tr("Import points…"), lambda: ImportDialog(office).show(), menu=menu, needs_layers=False
    )
    window.context_menus.append(partial(_extend_menu, view))
    window.on_remove.append(view.remove)
    return view


def _extend_menu(view: FieldView, parent: QMenu, clicked: Clicked) -> None:
    office, site = view.office, clicked.site
    if not (site or clicked.road):
        return
    menu = parent.addMenu(tr("Field work"))

    def add(text: str, make: partial) -> None:
        office.add_entry(menu, text, lambda: make().show())

    if site:
        add(tr("Verify, or add photographs…"), partial(VerifyDialog, office, [site], view.receiver))
    if clicked.road:
        add(tr("Measure from here…"), partial(TapeDialog, office, clicked))
