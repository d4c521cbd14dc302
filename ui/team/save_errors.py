"""A refused save, to PostGIS or to a file, is explained once."""

from __future__ import annotations

from functools import partial

from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTimer
from qgis.PyQt.QtWidgets import QWidget

from ..common.current_workspace import CurrentWorkspace
from ..common.messages import Messages


def withdraw_qgiss_account(current: CurrentWorkspace, messages: Messages, item: QWidget) -> None:
    """For each new item of the message bar. QGIS takes a veto for a wrong type of geometry."""
    if not current.has_workspace or not current.workspace.saver.is_vetoed:
        return
    item = sip.cast(item, QgsMessageBarItem)  # it comes as a plain widget
    if item.title() == QCoreApplication.translate("QgisApp", "Commit errors"):
        QTimer.singleShot(0, partial(messages.withdraw, item))  # the bar is still adding it
