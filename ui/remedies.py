"""Shows an error that one button can put right, with that button."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QProgressDialog

from ..core.details import MissingFields, Roles
from ..core.errors import AddressingError, Cancelled, Remediable
from ..core.language import tr
from ..core.layers.adding_fields import add_fields
from ..core.layers.book_file import MissingBook
from ..core.statuses import UnknownStatus

if TYPE_CHECKING:
    from .office import Office


class Remedies:
    def __init__(self, office: Office) -> None:
        self._office = office
        self._shown: dict[str, Any] = {}  # the message bar's items, by their text

    def offer(self, error: AddressingError, retry: Callable[[], Any] | None = None) -> bool:
        """False if there is no such button. `retry` is run after the button's action."""
        office, workspace = self._office, self._office.workspace
        remedy: Callable[[], Any]
        if isinstance(error, MissingFields):
            label, remedy = tr("Add the fields"), partial(self.add_fields, error.roles)
        elif isinstance(error, MissingBook | UnknownStatus):
            label, remedy, retry = tr("Settings…"), office.set_up_wanted.emit, None
        elif isinstance(error, Remediable):
            label, remedy = error.label, error.remedy
        else:
            return False

        def put_right() -> None:
            office.withdraw(self._shown.pop(str(error), None))
            with office.reporting():
                remedy()
                if retry and workspace is None:
                    retry()
                elif retry:
                    office.when_ready(retry)

        office.withdraw(self._shown.get(str(error)))
        level = Qgis.MessageLevel.Critical
        self._shown[str(error)] = office.prompt(str(error), label, put_right, level)
        return True

    def withdraw_all(self) -> None:
        """Call when the workspace closes, since each button is for that one."""
        while self._shown:
            self._office.withdraw(self._shown.popitem()[1])

    def add_fields(self, roles: Roles) -> None:
        """Add fields to the layers, with a progress bar if it takes long."""
        window = self._office.iface.mainWindow()
        bar = QProgressDialog(tr("Adding fields…"), tr("Cancel"), 0, 100, window)
        bar.setWindowModality(Qt.WindowModality.WindowModal)
        bar.setMinimumDuration(700)

        def progress(share: float) -> None:
            bar.setValue(min(99, int(100 * share)))
            if bar.wasCanceled():
                raise Cancelled

        try:
            add_fields(self._office.workspace, roles, progress)
        except Cancelled:
            raise MissingFields(roles) from None
        finally:
            bar.reset()
            bar.deleteLater()
