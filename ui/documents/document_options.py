"""What the documents' dialogs share: the letterhead, the source of owners, and the wording."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.PyQt.QtWidgets import QLabel

from ...core.language import tr
from ...core.layers.printing.documents import Stationery
from ...core.layers.project.parcel_source import (
    REFERENCE,
    parcel_layer,
)
from ...core.layers.workspace.workspace import Workspace
from ..common.export_dialog import ExportDialog
from ..common.office import Office
from ..common.widgets import (
    button,
    in_a_row,
    plain_label,
)
from ..setup.page import SettingsPage
from ..setup.parcels_page import ParcelsPage
from .letterhead import LetterheadPage
from .wording import TemplateEdit


class DocumentDialog(ExportDialog):
    """An export's dialog that begins with the letterhead in use, and a button to change it."""

    def __init__(self, office: Office, title: str, with_owners: bool = False) -> None:
        super().__init__(office, title, tr("Create"))
        self._head, self._owners = plain_label(), plain_label()
        self._add_setting(tr("Letterhead"), self._head, LetterheadPage)
        if with_owners:
            self._add_setting(tr("Owners from"), self._owners, ParcelsPage)
        self._follow_settings()
        self.listen(self._follow_settings, office.settings_changed)

    def ask_wording(self, label: str, usual: str, blanks: Iterable[str]) -> None:
        box = self.ask("template", label, TemplateEdit(usual, blanks))
        box.setPlainText(box.toPlainText().strip() or usual)
        box.hint.setWordWrap(False)
        self.form.addRow("", box.hint)

    def _add_setting(self, label: str, shown: QLabel, page: type[SettingsPage]) -> None:
        change = button(tr("Change…"), lambda: self.office.settings_page_wanted.emit(page))
        self.form.addRow(label, in_a_row(shown, change, stretched=shown))

    def _follow_settings(self) -> None:
        office, stationery = self.office, stationery_of(self.office.workspace)
        paper = tr("A4") if stationery.paper == "a4" else tr("US Letter")
        text = tr("{name}, on {paper} paper.")
        self._head.setText(text.format(name=stationery.head.name or tr("Blank"), paper=paper))
        self._owners.setText(", ".join(owner_sources(office)) or tr("No parcel layer is chosen."))
        self.forget_check()


def owner_sources(office: Office) -> list[str]:
    """Returns the names of the parcel layer and of the list of owners, if there are any."""
    settings = office.workspace.settings
    layer = parcel_layer(office.project, settings)
    file = Path(settings.references.get(REFERENCE, {}).get("list", "")).name
    return list(filter(None, ("" if layer is None else layer.name(), file)))


def stationery_of(workspace: Workspace) -> Stationery:
    return Stationery.of(workspace.settings.letterhead, workspace.project)
