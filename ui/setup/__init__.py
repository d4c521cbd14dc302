"""The settings dialog, which is also the first-time set-up, new address books, and styles."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ...core.layers.styles import style_layers
from ..common.window import Window
from .dialog import SettingsDialog
from .guides import Guides
from .new_book import NewBookDialog


def install(window: Window) -> Guides:
    office, guides = window.office, Guides(window.office, window.office.map)

    def style() -> None:
        style_layers(office.workspace)
        guides.show()
        office.messages.say(
            tr("Each layer's old style is kept: right-click the layer, and look under Styles.")
        )

    add = partial(office.add_entry, window.menu)
    window.add_to_toolbar(add(tr("Style layers"), style), "style")
    add(tr("New address book…"), lambda: NewBookDialog(office).open(), needs_layers=False)
    settings = add(tr("Settings…"), lambda: SettingsDialog(office).open(), needs_layers=False)
    window.add_to_toolbar(settings, "settings")
    office.set_up_wanted.connect(settings.trigger)
    window.listen(
        guides.refresh_soon, office.map.canvas.extentsChanged, office.changed, office.opened
    )
    return guides
