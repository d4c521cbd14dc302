"""The button that saves the edits of every layer."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPushButton

from ...core.language import tr
from ..common.office import Office
from ..common.widgets import button


def save_button(office: Office) -> QPushButton:
    def save() -> None:
        if not office.workspace.has_unsaved:
            office.messages.say(tr("There are no edits to save."))
        elif office.save():
            office.messages.say(tr("Saved."))

    made = button(tr("Save"), lambda: office.when_ready(save))
    made.setToolTip(tr("Save the edits to the addresses and the roads."))
    return made
