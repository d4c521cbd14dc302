"""A page that a feature adds to the Settings dialog."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QPushButton, QWidget

from ...core.district.details import Roles
from ...core.language import tr
from ...core.layers.project.settings import Settings
from ..common.adding_fields import add_fields_with_progress
from ..common.messages import Action
from ..common.office import Office
from ..common.widgets import button, in_a_row


class SettingsPage(QWidget):
    """Append a subclass to `window.parts["setup"].pages`. It is made when it is first shown."""

    title = ""  # marked with `translatable`, and translated where it is shown
    needs_layers = False  # whether it can be shown only once the layers are read
    left_for = pyqtSignal(object)  # an action, to run once the settings are saved and closed

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__()
        self.office, self.form = office, QFormLayout(self)

    def edited(self, settings: Settings) -> Settings:
        """Returns the settings with this page's answers. Raises AddressingError for a bad one."""
        return settings

    def save(self) -> None:
        """Store the answers that belong in the book. Called once every page has been checked."""

    def stop(self) -> None:
        """Abandon any task, since the dialog is closing."""

    def add_button(self, text: str, run: Action) -> QPushButton:
        """Add a button that saves and closes the settings, and then calls `run`."""
        added = button(text, lambda: self.left_for.emit(run))
        row = in_a_row(added)
        row.addStretch()
        self.form.addRow(row)
        return added

    def offer_fields(self, roles: Roles, text: str = "") -> None:
        """Add a button that gives the layers these fields, and comes back to this page."""
        office, page = self.office, type(self)

        def add_fields() -> None:
            add_fields_with_progress(office.iface.mainWindow(), office.workspace, roles)
            office.when_ready(lambda: office.settings_page_wanted.emit(page))

        self.add_button(text or tr("Add the fields"), add_fields)
