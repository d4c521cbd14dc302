"""The dialogs for what is delivered to 9-1-1 and to the state."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .change_report import ChangeReportDialog
from .msag import MsagDialog
from .nena import NenaDialog
from .readiness_page import ReadinessPage
from .template import TemplateDialog
from .west_virginia import DeliveryDialog, DownloadDialog


def install(window: Window) -> ReadinessPage:
    office, menu = window.office, window.menu.addMenu(tr("For 9-1-1 and the state"))
    add = partial(office.add_entry, menu)
    add(tr("MSAG…"), lambda: MsagDialog(office).show())
    page = ReadinessPage(office, window.parts["review"])
    add(tr("NG9-1-1 readiness"), page.start)
    add(tr("NENA NG9-1-1 layers…"), lambda: NenaDialog(office, page.open).show())
    add(tr("Another schema…"), lambda: TemplateDialog(office).show())
    add(tr("Change report…"), lambda: ChangeReportDialog(office).show())
    menu.addSeparator()
    text = tr("Open a West Virginia download…")
    add(text, lambda: DownloadDialog(office).show(), needs_layers=False)
    add(tr("West Virginia's delivery…"), lambda: DeliveryDialog(office).show())
    return page
