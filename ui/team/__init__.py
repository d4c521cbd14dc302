"""Several editors, on PostGIS."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QTimer

from ...core.tracking.duplicate_addresses import Duplicate
from ..common.window import Window
from .duplicates import DuplicatesDialog
from .save_errors import withdraw_commit_errors
from .settings_page import TeamPage
from .standard import follow_team_standard


def install(window: Window) -> None:
    office = window.office

    def offer_next(duplicates: list[Duplicate]) -> None:
        for earlier in window.iface.mainWindow().findChildren(DuplicatesDialog):
            if earlier.isVisible():
                earlier.reject()
        with office.messages.reporting():
            DuplicatesDialog(office, duplicates).show()

    def follow_team() -> None:
        with office.messages.reporting():
            follow_team_standard(office)

    def warn_of_old_rules() -> None:
        database = office.workspace.database
        if database and database.is_outdated:
            office.messages.warn(database.outdated_text)

    window.parts["setup"].pages.append(TeamPage)
    office.duplicated.connect(offer_next)
    office.opened.connect(warn_of_old_rules)
    # Later, since it may close the workspace that is sending the signal.
    soon = QTimer(office, singleShot=True, interval=0, timeout=follow_team)
    for signal in (office.opened, office.saved):
        signal.connect(soon.start)
    window.on_remove.append(soon.stop)
    withdraw = partial(withdraw_commit_errors, office, office.messages)
    window.listen(withdraw, window.iface.messageBar().widgetAdded)
