"""Field work: numbering by GPS or by tape, packages for phones, and importing points."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ..common.point_picker import PickTool
from ..common.window import Clicked, Window
from .importing import ImportPointsDialog
from .packages import ImportEditsDialog, SendDialog
from .progress import ProgressDialog
from .site_dialogs import SignDialog, VerifyDialog
from .taped_distance import TapeDialog
from .view import FieldView


def install(window: Window) -> FieldView:
    office, view = window.office, FieldView(window.office)
    window.add_tool(tr("Field"), view.open, "field")
    menu = window.menu.addMenu(tr("Field work"))

    def place_sign() -> None:
        prompt = tr("Click where the sign stands.")
        PickTool(office, prompt, lambda xy: SignDialog(office, xy).show())

    add = partial(office.add_entry, menu)
    add(tr("Number from a taped distance…"), lambda: TapeDialog(office).show())
    add(tr("Record a road sign"), place_sign)
    add(tr("Verification and signs…"), lambda: ProgressDialog(office).show())
    add(tr("Send to the field…"), lambda: SendDialog(office).show())
    add(tr("Import field edits…"), lambda: ImportEditsDialog(office).show())
    add(tr("Import points…"), lambda: ImportPointsDialog(office).show(), needs_layers=False)
    window.context_menus.append(partial(_extend_menu, view))
    window.on_remove.append(view.remove)
    return view


def _extend_menu(view: FieldView, parent: QMenu, clicked: Clicked) -> None:
    office, site = view.office, clicked.site
    if not (site or clicked.road):
        return
    add = partial(office.add_entry, parent.addMenu(tr("Field work")))
    if site:
        text = tr("Verify, or add photographs…")
        add(text, lambda: VerifyDialog(office, [site], view.receiver).show())
    if clicked.road:
        add(tr("Measure from here…"), lambda: TapeDialog(office, clicked).show())
