"""Hides QGIS's own message about a refused save, which the plugin has explained already."""

from __future__ import annotations

from functools import partial

from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTimer
from qgis.PyQt.QtWidgets import QWidget

from ..common.current_workspace import CurrentWorkspace
from ..common.messages import Messages


def withdraw_commit_errors(current: CurrentWorkspace, messages: Messages, item: QWidget) -> None:
    """Removes QGIS's "Commit errors" item, which blames the commit guard on a geometry type."""
    if not current.has_workspace or not current.workspace.saver.is_commit_blocked:
        return
    item = sip.cast(item, QgsMessageBarItem)  # it comes as a plain widget
    if item.title() == QCoreApplication.translate("QgisApp", "Commit errors"):
        QTimer.singleShot(0, partial(messages.withdraw, item))  # the bar is still adding it
