"""The right-click entries for permits, discrepancies, demolitions and roadworks."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.maintenance.lots import lot_at
from ...core.model.features import RETIRED, Kind, Segment, Site
from ...core.network.road import Road
from ..common.map_dialogs import show_beside_map
from ..common.office import Office
from ..common.parcel_cache import ParcelCache
from ..common.right_click import Clicked
from ..common.widgets import FormDialog
from . import roadworks, sites
from .discrepancies import DiscrepanciesPage
from .permit import begin_request
from .subdivisions import SubdivisionsDialog


class MaintenanceEntries:
    def __init__(
        self, office: Office, parcels: ParcelCache, discrepancies: DiscrepanciesPage
    ) -> None:
        self.office, self.parcels, self.discrepancies = office, parcels, discrepancies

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
