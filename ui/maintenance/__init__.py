"""The Maintenance menus: permits, discrepancies, plats, roadworks, annexations and notices."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.maintenance.parcel_ids import refresh_parcel_ids
from ...core.model.features import Kind
from ..common.map_dialogs import show_beside_map
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog
from ..common.window import Window
from . import boundary
from .agencies import AgenciesDialog
from .audit import AuditDialog
from .discrepancies import DiscrepanciesPage
from .plat import PlatDialog
from .requests import RequestsPage
from .right_click import MaintenanceEntries
from .subdivisions import SubdivisionsDialog


class Maintenance:
    def __init__(self, window: Window) -> None:
        self.office, self.parcels = window.office, window.office.parcels
        self.requests = RequestsPage(window, self.parcels)
        self.discrepancies = DiscrepanciesPage(window, self.parcels)

    def fill_main_menu(self, menu: QMenu) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Building permit"), self.requests.pick)
        add(tr("Open and finished requests"), self.requests.open)
        add(tr("Log a discrepancy"), self.discrepancies.pick)
        add(tr("Open and finished discrepancies"), self.discrepancies.open)
        menu.addSeparator()
        add(tr("Subdivisions…"), self._opener(SubdivisionsDialog))
        self._add_area_entries(menu)
        add(tr("Annex the selected polygons…"), partial(boundary.selected_area, office))
        add(tr("Follow redrawn zones…"), lambda: boundary.BoundaryDialog(office).show())
        menu.addSeparator()
        self._add_district_entries(menu)

    def _opener(self, dialog: Callable[..., FormDialog], *arguments: object) -> Callable[[], None]:
        """Returns an action that makes a dialog from the office and `arguments`, and shows it."""
        return lambda: show_beside_map(dialog(self.office, *arguments))

    def _add_area_entries(self, menu: QMenu) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Import a plat…"), self._opener(PlatDialog))
        add(tr("Draw an annexation or a boundary change"), partial(boundary.draw_area, office))

    def _add_district_entries(self, menu: QMenu) -> None:
        add = partial(self.office.add_entry, menu)
        add(tr("Refresh parcel ids…"), self._refresh_parcel_ids)
        add(tr("Audit…"), self._opener(AuditDialog, self.parcels))
        add(tr("Notify agencies…"), lambda: AgenciesDialog(self.office).show())

    def _refresh_parcel_ids(self) -> None:
        self.office.workspace.layer(Kind.SITES)
        self.parcels.forget()  # another program may have edited them
        read = self.parcels.reader()
        plan_in_task(
            self.office,
            tr("Refreshing parcel ids"),
            lambda copy, progress: refresh_parcel_ids(copy, read(progress).parcels, progress),
        )


def install(window: Window) -> Maintenance:
    maintenance = Maintenance(window)
    maintenance.fill_main_menu(window.menu.addMenu(tr("Maintenance")))
    entries = MaintenanceEntries(window.office, maintenance.parcels, maintenance.discrepancies)
    window.right_click.context_menus.append(entries.extend_menu)
    return maintenance
