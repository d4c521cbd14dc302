"""The dialogs for what is delivered to 9-1-1 and to the state."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .change_report import ChangeReportDialog
from .msag import MsagDialog
from .nena import NenaDialog
from .west_virginia import DeliveryDialog, DownloadDialog


def install(window: Window) -> None:
    office, menu = window.office, window.menu.addMenu(tr("For 9-1-1 and the state"))
    window.add_action(tr("MSAG…"), lambda: MsagDialog(office).show(), menu=menu)
    window.add_action(tr("NENA NG9-1-1 layers…"), lambda: NenaDialog(office).show(), menu=menu)
    window.add_action(tr("Change report…"), lambda: ChangeReportDialog(office).show(), menu=menu)
    menu.addSeparator()
    text = tr("Open a West Virginia download…")
    window.add_action(text, lambda: DownloadDialog(office).show(), menu=menu, needs_layers=False)
    text = tr("West Virginia's delivery…")
    window.add_action(text, lambda: DeliveryDialog(office).show(), menu=menu)
