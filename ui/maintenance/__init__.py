"""The Maintenance menus: permits, discrepancies, plats, roadworks, annexations and notices."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.maintenance.lots import lot_at
from ...core.maintenance.parcel_ids import refresh_parcel_ids
from ...core.model.features import RETIRED, Kind, Site
from ..common.map_dialogs import show_beside_map
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog
from ..common.window import Clicked, Window
from . import boundary, roadworks, sites
from .agencies import AgenciesDialog
from .audit import AuditDialog
from .discrepancies import DiscrepanciesPage
from .locator import ParcelFilter
from .parcels_and_letters import ParcelCache, WordingDialog
from .permit import begin_request
from .plat import PlatDialog
from .requests import RequestsPage
from .subdivisions import SubdivisionsDialog

Entry = tuple[str, Callable[[], object]] | None  # None is a separator


class Maintenance:
    def __init__(self, window: Window) -> None:
        self.office, self.parcels = window.office, ParcelCache(window.office)
        self.requests = RequestsPage(window, self.parcels)
        self.discrepancies = DiscrepanciesPage(window, self.parcels)
        self.search = ParcelFilter(self.office, self.parcels)

    def fill(self, menu: QMenu, entries: list[Entry]) -> None:
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            else:
                self.office.add_entry(menu, *entry)

    def main_entries(self) -> list[Entry]:
        office = self.office
        return [
            (tr("Building permit"), self.requests.pick),
            (tr("Open and finished requests"), self.requests.open),
            (tr("Log a discrepancy"), self.discrepancies.pick),
            (tr("Open and finished discrepancies"), self.discrepancies.open),
            (tr("Wording of the letters…"), lambda: WordingDialog(office).show()),
            None,
            (tr("Subdivisions…"), self._opener(SubdivisionsDialog)),
            *self._area_entries(),
            (tr("Annex the selected polygons…"), partial(boundary.selected_area, office)),
            (tr("Follow redrawn zones…"), lambda: boundary.BoundaryDialog(office).show()),
            None,
            *self._district_entries(),
        ]

    def extend_menu(self, parent: QMenu, clicked: Clicked) -> None:
        office, xy, site = self.office, clicked.xy, clicked.site
        entries = self._road_entries(clicked)
        if site:
            entries += self._site_entries(site)
        elif Kind.SITES in office.workspace.layers and not clicked.segment:
            request = partial(begin_request, office, self.parcels, xy, is_placed=True)
            entries.append((tr("Building permit here…"), request))
        log = partial(self.discrepancies.log_at, xy, site)
        entries.append((tr("Log a discrepancy here…"), log))
        if lot := lot_at(office.district, xy):
            show = self._opener(SubdivisionsDialog, lot.subdivision)
            entries.append((tr("Its subdivision…"), show))
        if not (site or clicked.segment):
            entries += [None, *self._area_entries(), *self._district_entries()]
        self.fill(parent.addMenu(tr("Maintenance")), entries)

    def _opener(self, dialog: Callable[..., FormDialog], *arguments: object) -> Callable[[], None]:
        """Returns an action that makes a dialog from the office and `arguments`, and shows it."""
        return lambda: show_beside_map(dialog(self.office, *arguments))

    def _site_entries(self, site: Site) -> list[Entry]:
        request = partial(begin_request, self.office, self.parcels, (site.x, site.y), site=site)
        if site.status == RETIRED:
            return [
                (tr("Permit to rebuild…"), request),
                (tr("Rebuilt: reinstate it…"), self._opener(sites.RebuiltDialog, site)),
            ]
        return [
            (tr("Permit or confirmation letter…"), request),
            (tr("Move the point"), partial(sites.pick_move, self.office, site, False)),
            (tr("Its driveway has moved"), partial(sites.pick_move, self.office, site, True)),
            (tr("Demolition or fire…"), self._opener(sites.DemolitionDialog, site)),
        ]

    def _road_entries(self, clicked: Clicked) -> list[Entry]:
        office, segment, road = self.office, clicked.segment, clicked.road
        if segment is None or segment.status == RETIRED:
            return []
        entries: list[Entry] = []
        if road:
            entries.append((tr("Extend the road"), partial(roadworks.draw_extension, office, road)))
            entries.append((tr("Realign the road"), partial(roadworks.draw_course, office, road)))
        close = self._opener(roadworks.CloseDialog, segment, road)
        mark = self._opener(roadworks.MarkDialog, segment, road)
        entries += [(tr("Close the road…"), close), (tr("Mark it private or impassable…"), mark)]
        return entries

    def _area_entries(self) -> list[Entry]:
        draw = partial(boundary.draw_area, self.office)
        return [
            (tr("Import a plat…"), self._opener(PlatDialog)),
            (tr("Draw an annexation or a boundary change"), draw),
        ]

    def _district_entries(self) -> list[Entry]:
        return [
            (tr("Refresh parcel ids…"), self._refresh_parcel_ids),
            (tr("Audit…"), self._opener(AuditDialog, self.parcels)),
            (tr("Notify agencies…"), lambda: AgenciesDialog(self.office).show()),
        ]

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
    maintenance.fill(window.menu.addMenu(tr("Maintenance")), maintenance.main_entries())
    window.context_menus.append(maintenance.extend_menu)
    window.add_locator_filter(maintenance.search)
    return maintenance
