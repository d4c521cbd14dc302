"""The dialogs for what is delivered to 9-1-1 and to the state."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .change_report import ChangeReportDialog
from .msag import MsagDialog
from .nena import NenaDialog
from .nena_questions import NenaPage
from .readiness_page import ReadinessPage
from .template import TemplateDialog
from .west_virginia import DeliveryDialog, DownloadDialog


def install(window: Window) -> ReadinessPage:
    office = window.office
    page = ReadinessPage(office, window.parts["review"])
    window.parts["setup"].pages.append(NenaPage)
    window.parts["gallery"] += [
        Tile(
            Group.DELIVERIES,
            tr("MSAG…"),
            tr("The Master Street Address Guide: each road's ranges, community and ESN."),
            lambda: MsagDialog(office).show(),
        ),
        Tile(
            Group.DELIVERIES,
            tr("NENA NG9-1-1 layers…"),
            tr("Centrelines, address points and boundaries in NENA's data model."),
            lambda: NenaDialog(office, page.open).show(),
        ),
        Tile(
            Group.DELIVERIES,
            tr("Another schema…"),
            tr("Fill the empty template of your state or your dispatch (CAD) system."),
            lambda: TemplateDialog(office).show(),
        ),
        Tile(
            Group.DELIVERIES,
            tr("West Virginia's delivery…"),
            tr("The layers and tables that the state's addressing system takes."),
            lambda: DeliveryDialog(office).show(),
            region="US/West Virginia",
        ),
        Tile(
            Group.DELIVERIES,
            tr("NG9-1-1 readiness"),
            tr("A scorecard of the tests that your NENA layers would pass and fail."),
            page.start,
        ),
        Tile(
            Group.LISTS,
            tr("Change report…"),
            tr("What was added, changed and retired since the last report, or between two dates."),
            lambda: ChangeReportDialog(office).show(),
        ),
        Tile(
            Group.IMPORTS,
            tr("Open a West Virginia download…"),
            tr("Edit the layers that you downloaded from the state's addressing system."),
            lambda: DownloadDialog(office).show(),
            needs_layers=False,
            region="US/West Virginia",
        ),
    ]
    return page
