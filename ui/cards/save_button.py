"""The button that saves the edits of every layer."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPushButton

from ...core.language import tr
from ..common.messages import Action
from ..common.office import Office
from ..common.widgets import button


def save_button(office: Office, check: Action = lambda: None) -> QPushButton:
    """`check` is run first, and may raise AddressingError."""

    def save() -> None:
        check()
        if not office.workspace.has_unsaved:
            office.messages.say(tr("There are no edits to save."))
        elif office.save():
            office.messages.say(tr("Saved."))

    made = button(tr("Save"), lambda: office.when_ready(save))
    made.setToolTip(tr("Save the edits to the addresses and the roads."))
    return made
