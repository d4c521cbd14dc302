"""Field work: numbering by GPS or by tape, packages for phones, and importing points."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .card_actions import card_actions
from .importing import ImportPointsDialog
from .packages import ImportEditsDialog, SendDialog
from .progress import ProgressDialog
from .taped_distance import TapeDialog
from .view import FieldView


def install(window: Window) -> FieldView:
    office, view = window.office, FieldView(window.office)
    action = window.add_tool(tr("Field"), view.open, "field")
    action.setToolTip(tr("Field view: record buildings by GPS from a vehicle"))
    text = tr("Number from a measured distance…")
    window.add_entry("taped-distance", text, lambda: TapeDialog(office).show())
    text = tr("Verification and signs…")
    window.add_entry("verification", text, lambda: ProgressDialog(office).show())
    window.parts["gallery"] += [
        Tile(
            Group.MAPS,
            tr("Send to the field…"),
            tr("A project for QField or Mergin Maps, to check and add addresses on a phone."),
            lambda: SendDialog(office).show(),
        ),
        Tile(
            Group.IMPORTS,
            tr("Import points…"),
            tr("Make a layer from a spreadsheet of coordinates, a GPX file or photographs."),
            lambda: ImportPointsDialog(office).show(),
            needs_layers=False,
        ),
        Tile(
            Group.IMPORTS,
            tr("Import field edits…"),
            tr("Import what a crew changed in QField or Mergin Maps."),
            lambda: ImportEditsDialog(office).show(),
        ),
    ]
    window.parts["cards"].action_sources.append(partial(card_actions, view))
    window.on_remove.append(view.remove)
    return view
