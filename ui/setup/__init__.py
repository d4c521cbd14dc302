"""The settings dialog, which is also the first-time set-up, new address books, and styles."""

from __future__ import annotations

from ...core.language import tr
from ...core.layers.styles import style_layers
from ..common.window import Window
from .dialog import SettingsDialog
from .guides import Guides
from .new_book import NewBookDialog


def install(window: Window) -> Guides:
    office, guides = window.office, Guides(window.office, window.office.map)

    def ask() -> None:
        with office.messages.reporting():
            SettingsDialog(office).open()

    def style() -> None:
        style_layers(office.workspace)
        guides.show()
        office.messages.say(
            tr("Each layer's old style is kept: right-click the layer, and look under Styles.")
        )

    window.add_action(tr("Style layers"), style, "style")
    window.add_action(
        tr("New address book…"), lambda: NewBookDialog(office).open(), needs_layers=False
    )
    window.add_action(tr("Settings…"), ask, "settings", needs_layers=False)
    office.set_up_wanted.connect(ask)
    window.on_remove.append(guides.remove)
    return guides
