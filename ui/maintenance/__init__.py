"""An officer's ordinary week. Most of it is in the menu of the address or road that was clicked."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.maintenance.lots import lot_at
from ...core.maintenance.parcel_ids import refresh_parcel_ids
from ...core.model.features import RETIRED, Kind
from ..common.map_dialogs import show_beside_map
from ..common.preview import plan_in_task
from ..common.window import Clicked, Window
from . import boundary, roadworks, sites
from .agencies import AgenciesDialog
from .audit import AuditDialog
from .discrepancies import DiscrepanciesPage
from .locator import ParcelFilter
from .parcels_and_letters import ParcelShelf, WordingDialog
from .permit import begin_request
from .plat import PlatDialog
from .requests import RequestsPage
from .subdivisions import SubdivisionsDialog

Entry = tuple[str, Callable[[], Any]] | None  # None parts two groups


class Week:
    def __init__(self, window: Window) -> None:
        self._window, self.office, self.shelf = window, window.office, ParcelShelf(window.office)
        self.begin_request = partial(begin_request, self.office, self.shelf)
        self.requests = RequestsPage(window, self.shelf)
        self.discrepancies = DiscrepanciesPage(window, self.shelf)
        self.search = ParcelFilter(self.office, self.shelf, self.begin_request)

    def fill(self, menu: QMenu, entries: list[Entry]) -> None:
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            else:
                self._window.add_action(*entry, menu=menu)

    def main_entries(self) -> list[Entry]:
        office = self.office
        return [
            (tr("Building permit"), self.requests.pick),
            (tr("Open and finished requests"), self.requests.open),
            (tr("Log a discrepancy"), self.discrepancies.pick),
            (tr("Open and finished discrepancies"), self.discrepancies.open),
            (tr("Wording of the letters…"), lambda: WordingDialog(office).show()),
            None,
            (tr("Subdivisions…"), lambda: show_beside_map(SubdivisionsDialog(office))),
            *self._area_entries(),
            (tr("Annex the selected polygons…"), partial(boundary.selected_area, office)),
            (tr("Follow redrawn zones…"), lambda: boundary.BoundaryDialog(office).show()),
            None,
            *self._office_entries(),
        ]

    def extend_menu(self, parent: QMenu, clicked: Clicked) -> None:
        office, xy, site = self.office, clicked.xy, clicked.site
        entries = self._road_entries(clicked)
        if site:
            entries += self._site_entries(clicked)
        elif Kind.SITES in office.workspace.layers and not clicked.segment:
            entries.append(
                (tr("Building permit here…"), partial(self.begin_request, xy, is_placed=True))
            )
        entries.append(
            (tr("Log a discrepancy here…"), partial(self.discrepancies.log_at, xy, site))
        )
        if lot := lot_at(office.district, xy):
            dialog = partial(SubdivisionsDialog, office, lot.subdivision)
            entries.append((tr("Its subdivision…"), lambda: show_beside_map(dialog())))
        if not (site or clicked.segment):
            entries += [None, *self._area_entries(), *self._office_entries()]
        self.fill(parent.addMenu(tr("Maintenance")), entries)

    def _site_entries(self, clicked: Clicked) -> list[Entry]:
        office, site = self.office, clicked.site
        if site is None:
            return []
        request = partial(self.begin_request, (site.x, site.y), site=site)
        if site.status == RETIRED:
            return [
                (tr("Permit to rebuild…"), request),
                (
                    tr("Rebuilt: reinstate it…"),
                    lambda: show_beside_map(sites.RebuiltDialog(office, site)),
                ),
            ]
        return [
            (tr("Permit or confirmation letter…"), request),
            (tr("Move the point"), partial(sites.pick_move, office, site, False)),
            (tr("Its driveway has moved"), partial(sites.pick_move, office, site, True)),
            (
                tr("Demolition or fire…"),
                lambda: show_beside_map(sites.DemolitionDialog(office, site)),
            ),
        ]

    def _road_entries(self, clicked: Clicked) -> list[Entry]:
        office, segment, road = self.office, clicked.segment, clicked.road
        if segment is None or segment.status == RETIRED:
            return []
        entries: list[Entry] = []
        if road:
            entries.append((tr("Extend the road"), partial(roadworks.draw_extension, office, road)))
            entries.append((tr("Realign the road"), partial(roadworks.draw_course, office, road)))
        for text, dialog in (
            (tr("Close the road…"), roadworks.CloseDialog),
            (tr("Mark it private or impassable…"), roadworks.MarkDialog),
        ):
            entries.append((text, lambda d=dialog: show_beside_map(d(office, segment, road))))  # type: ignore[misc]
        return entries

    def _area_entries(self) -> list[Entry]:
        return [
            (tr("Import a plat…"), lambda: show_beside_map(PlatDialog(self.office))),
            (
                tr("Draw an annexation or a boundary change"),
                partial(boundary.draw_area, self.office),
            ),
        ]

    def _office_entries(self) -> list[Entry]:
        return [
            (tr("Refresh parcel ids…"), self._refresh_parcel_ids),
            (tr("Audit…"), lambda: show_beside_map(AuditDialog(self.office, self.shelf))),
            (tr("Notify agencies…"), lambda: AgenciesDialog(self.office).show()),
        ]

    def _refresh_parcel_ids(self) -> None:
        self.office.workspace.layer(Kind.SITES)
        self.shelf.forget()  # another program may have edited them
        read = self.shelf.reading()
        plan_in_task(
            self.office,
            tr("Refreshing parcel ids"),
            lambda twin, progress: refresh_parcel_ids(twin, read(progress).parcels, progress),
        )


def install(window: Window) -> Week:
    week = Week(window)
    week.fill(window.menu.addMenu(tr("Maintenance")), week.main_entries())
    window.context_menus.append(week.extend_menu)
    window.add_locator_filter(week.search)
    return week
