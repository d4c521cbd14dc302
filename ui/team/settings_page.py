"""The settings page that says whether the address book is shared, and offers to share it."""

from __future__ import annotations

from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ..common.office import Office
from ..common.widgets import plain_label
from ..setup.page import SettingsPage
from .connection import JoinDialog, MoveDialog


class TeamPage(SettingsPage):
    title = translatable("Team")

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        if office.is_ready and office.workspace.is_shared:
            text = tr("These layers are in PostGIS, where several people can edit them at once.")
            self.form.addRow(plain_label(text))
        elif office.is_ready:
            text = tr(
                "For several people to edit at once, move the layers and their history to a "
                "PostGIS database."
            )
            self.form.addRow(plain_label(text))
            self.add_button(tr("Move to PostGIS…"), lambda: MoveDialog(office).show())
        text = tr("If a colleague has moved an address book to PostGIS, open it in this project.")
        self.form.addRow(plain_label(text))
        self.add_button(tr("Join a PostGIS address book…"), lambda: JoinDialog(office).show())
