"""The Maintenance menus: permits, discrepancies, plats, roadworks, annexations and notices."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.maintenance.lots import lot_at
from ...core.maintenance.parcel_ids import refresh_parcel_ids
from ...core.model.features import RETIRED, Kind, Segment, Site
from ...core.network.road import Road
from ..common.map_dialogs import show_beside_map
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog
from ..common.window import Clicked, Window
from . import boundary, roadworks, sites
from .agencies import AgenciesDialog
from .audit import AuditDialog
from .discrepancies import DiscrepanciesPage
from .locator import ParcelFilter
from .parcels_and_letters import WordingDialog
from .permit import begin_request
from .plat import PlatDialog
from .requests import RequestsPage
from .subdivisions import SubdivisionsDialog


class Maintenance:
    def __init__(self, window: Window) -> None:
        self.office, self.parcels = window.office, window.office.parcels
        self.requests = RequestsPage(window, self.parcels)
        self.discrepancies = DiscrepanciesPage(window, self.parcels)
        self.search = ParcelFilter(self.office, self.parcels)

    def fill_main_menu(self, menu: QMenu) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Building permit"), self.requests.pick)
        add(tr("Open and finished requests"), self.requests.open)
        add(tr("Log a discrepancy"), self.discrepancies.pick)
        add(tr("Open and finished discrepancies"), self.discrepancies.open)
        add(tr("Wording of the letters…"), lambda: WordingDialog(office).show())
        menu.addSeparator()
        add(tr("Subdivisions…"), self._opener(SubdivisionsDialog))
        self._add_area_entries(menu)
        add(tr("Annex the selected polygons…"), partial(boundary.selected_area, office))
        add(tr("Follow redrawn zones…"), lambda: boundary.BoundaryDialog(office).show())
        menu.addSeparator()
        self._add_district_entries(menu)

    def extend_menu(self, parent: QMenu, clicked: Clicked) -> None:
        office, xy, site, segment = self.office, clicked.xy, clicked.site, clicked.segment
        menu = parent.addMenu(tr("Maintenance"))
        add = partial(office.add_entry, menu)
        if segment and segment.status != RETIRED:
            self._add_road_entries(menu, segment, clicked.road)
        if site:
            self._add_site_entries(menu, site)
        elif Kind.SITES in office.workspace.layers and not segment:
            request = partial(begin_request, office, self.parcels, xy, is_placed=True)
            add(tr("Building permit here…"), request)
        add(tr("Log a discrepancy here…"), partial(self.discrepancies.log_at, xy, site))
        if lot := lot_at(office.district, xy):
            add(tr("Its subdivision…"), self._opener(SubdivisionsDialog, lot.subdivision))
        if not (site or segment):
            menu.addSeparator()
            self._add_area_entries(menu)
            self._add_district_entries(menu)

    def _opener(self, dialog: Callable[..., FormDialog], *arguments: object) -> Callable[[], None]:
        """Returns an action that makes a dialog from the office and `arguments`, and shows it."""
        return lambda: show_beside_map(dialog(self.office, *arguments))

    def _add_site_entries(self, menu: QMenu, site: Site) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        request = partial(begin_request, office, self.parcels, (site.x, site.y), site=site)
        if site.status == RETIRED:
            add(tr("Permit to rebuild…"), request)
            add(tr("Rebuilt: reinstate it…"), self._opener(sites.RebuiltDialog, site))
        else:
            add(tr("Permit or confirmation letter…"), request)
            add(tr("Move the point"), partial(sites.pick_move, office, site, False))
            add(tr("Its driveway has moved"), partial(sites.pick_move, office, site, True))
            add(tr("Demolition or fire…"), self._opener(sites.DemolitionDialog, site))

    def _add_road_entries(self, menu: QMenu, segment: Segment, road: Road | None) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        if road:
            add(tr("Extend the road"), partial(roadworks.draw_extension, office, road))
            add(tr("Realign the road"), partial(roadworks.draw_course, office, road))
        add(tr("Close the road…"), self._opener(roadworks.CloseDialog, segment, road))
        add(tr("Mark it private or impassable…"), self._opener(roadworks.MarkDialog, segment, road))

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
    window.context_menus.append(maintenance.extend_menu)
    window.add_locator_filter(maintenance.search)
    return maintenance
