"""A page that a feature adds to the Settings dialog."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.layers.project.settings import Settings
from ..common.office import Office


class SettingsPage(QWidget):
    """Append a subclass to `window.parts["setup"].pages`. It is made when it is first shown."""

    title = ""  # marked with `translatable`, and translated where it is shown
    needs_layers = False  # whether it can be shown only once the layers are read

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
