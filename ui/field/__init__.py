"""Field work: numbering by GPS or by tape, packages for phones, and importing points."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.point_picker import PickTool
from ..common.window import Window
from .importing import ImportPointsDialog
from .packages import ImportEditsDialog, SendDialog
from .progress import ProgressDialog
from .right_click import extend_menu
from .site_dialogs import SignDialog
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
    window.right_click.context_menus.append(partial(extend_menu, view))
    window.on_remove.append(view.remove)
    return view
