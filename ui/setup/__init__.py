"""The settings dialog, which is also the first-time set-up, new address books, and styles."""

from __future__ import annotations

from ...core.language import tr
from ...core.layers.styles import label_unlabelled, style_layers
from ..common.manual import close_manual, show_manual
from ..common.office import Office
from ..common.window import Window
from .dialog import SettingsDialog
from .guides import Guides
from .new_book import NewBookDialog
from .page import SettingsPage
from .parcels_page import ParcelsPage


class Setup:
    def __init__(self, office: Office) -> None:
        self.office, self.guides = office, Guides(office, office.map)
        self.pages: list[type[SettingsPage]] = [ParcelsPage]
        self._wants_labels = False

    def open_settings(self, page: type[SettingsPage] | None = None) -> None:
        with self.office.messages.reporting():
            dialog = SettingsDialog(self.office, self.pages, page)
            dialog.labels_chosen.connect(self._remember_labels)
            dialog.open()

    def label_if_wanted(self) -> None:
        if self._wants_labels:
            self._wants_labels = False
            label_unlabelled(self.office.workspace)

    def style_layers(self) -> None:
        style_layers(self.office.workspace)
        self.guides.show()
        self.office.messages.say(
            tr("Each layer's old style is kept: right-click the layer, and look under Styles.")
        )

    def _remember_labels(self, is_wanted: bool) -> None:
        self._wants_labels = is_wanted


def install(window: Window) -> Setup:
    office, setup = window.office, Setup(window.office)
    window.add_entry("style", tr("Label and style the layers"), setup.style_layers)
    text = tr("New address book…")
    window.add_entry("new-book", text, lambda: NewBookDialog(office).open(), needs_layers=False)
    window.add_tool(tr("Settings…"), setup.open_settings, "settings", needs_layers=False)
    text, main = tr("Help"), window.iface.mainWindow()
    window.add_entry("help", text, lambda: show_manual(main), needs_layers=False)
    window.on_remove.append(lambda: close_manual(main))
    window.listen(setup.label_if_wanted, office.opened)
    window.listen(setup.open_settings, office.set_up_wanted, office.settings_page_wanted)
    window.listen(
        setup.guides.refresh_soon, office.map.canvas.extentsChanged, office.changed, office.opened
    )
    return setup
