"""A refused save, to PostGIS or to a file, is explained once."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTimer

from ..office import Office


def withdraw_qgiss_account(office: Office, item: Any) -> None:
    """For each new item of the message bar. QGIS takes a veto for a wrong type of geometry."""
    if office.workspace is None or not office.workspace.saver.is_vetoed:
        return
    item = sip.cast(item, QgsMessageBarItem)  # it comes as a plain widget
    if item.title() == QCoreApplication.translate("QgisApp", "Commit errors"):
        QTimer.singleShot(0, partial(office.withdraw, item))  # the bar is still adding it
