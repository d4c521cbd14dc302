"""Daily work: permits, discrepancies, plats, roadworks, annexations and notices."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ...core.maintenance.parcel_ids import refresh_parcel_ids
from ...core.model.features import Kind
from ..common.map_dialogs import show_beside_map
from ..common.preview import plan_in_task
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from . import boundary
from .agencies import AgenciesDialog
from .audit import AuditDialog
from .card_actions import card_actions
from .discrepancies import DiscrepanciesPage
from .plat import PlatDialog
from .recipients_page import RecipientsPage
from .requests import RequestsPage
from .subdivisions_page import SubdivisionsPage


class Maintenance:
    def __init__(self, window: Window) -> None:
        self.office, self.parcels = window.office, window.office.parcels
        self.requests = RequestsPage(window, self.parcels)
        self.subdivisions = SubdivisionsPage(window)
        self.discrepancies = DiscrepanciesPage(window, self.parcels)

    def refresh_parcel_ids(self) -> None:
        self.office.workspace.layer(Kind.SITES)
        self.parcels.forget()  # another program may have edited them
        read = self.parcels.reader()
        plan_in_task(
            self.office,
            tr("Updating parcel IDs"),
            lambda copy, progress: refresh_parcel_ids(copy, read(progress).parcels, progress),
        )


def install(window: Window) -> Maintenance:
    maintenance = Maintenance(window)
    office = window.office
    text = tr("Annexation or boundary change…")
    window.add_entry("boundary", text, lambda: boundary.AreaDialog(office).show())
    window.add_entry("parcel-ids", tr("Update parcel IDs…"), maintenance.refresh_parcel_ids)
    window.parts["setup"].pages.append(RecipientsPage)
    window.parts["gallery"] += [
        Tile(
            Group.MAPS,
            tr("Subdivision table and map…"),
            tr("Each lot's address, for the developer. Choose the subdivision on the Cases tab."),
            maintenance.subdivisions.open,
        ),
        Tile(
            Group.LETTERS,
            tr("Notify agencies…"),
            tr("Draft an email of the latest changes to dispatch, the post office or a utility."),
            lambda: AgenciesDialog(office).show(),
        ),
        Tile(
            Group.IMPORTS,
            tr("Import a plat…"),
            tr("Add a subdivision's roads and lots, and reserve an address for each lot."),
            lambda: show_beside_map(PlatDialog(office)),
        ),
        Tile(
            Group.COMPARISONS,
            tr("Audit…"),
            tr(
                "Find buildings and parcels that have no address, and addresses that have no building."
            ),
            lambda: show_beside_map(AuditDialog(office, office.parcels)),
        ),
    ]
    actions = partial(card_actions, window.office, maintenance.discrepancies)
    window.parts["cards"].action_sources.append(actions)
    return maintenance
