"""The sections of an address's card that list its units and describe its driveway."""

from __future__ import annotations

import math
import re
from collections.abc import Callable

import numpy as np
import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QHideEvent
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ...core.district.buildings import ONE_SPOT, building_of
from ...core.district.district import District
from ...core.district.road_sites import access_points
from ...core.errors import not_none
from ...core.language import tr
from ...core.model.features import RETIRED, Kind, Site
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import working_text
from ...core.numbering.proposals import existing_proposal
from ...core.review.versions import label_of
from ...core.units import length_text
from ..common.map_overlay import BLUE, MapOverlay
from ..common.office import Office
from ..common.widgets import column_in, small_label
from .card import Section
from .subject import Subject

_ROWS_IN_VIEW = 5


class UnitsSection(Section):
    """Lists the building's points, and any others stacked on this one. A click opens one's card."""

    key, rank = "units", 30

    def __init__(self, office: Office, show_site: Callable[[Site], None]) -> None:
        super().__init__()
        self._office, self._show_site = office, show_site
        self._sites: list[Site] = []
        self.list = QListWidget(uniformItemSizes=True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column_in(self, self.list)
        self.list.itemClicked.connect(self._open)
        self.list.itemActivated.connect(self._open)

    def display(self, subject: Subject) -> bool:
        district, site = self._office.district, not_none(subject.site)
        building = building_of(district, site)
        fids = district.index(Kind.SITES).near(site.point, ONE_SPOT) if site.is_placed else []
        by_fid = {each.fid: each for each in (*building, *district.sites.many(fids))}
        sites = sorted(by_fid.values(), key=_in_reading_order)
        units = sum(bool(each.unit) for each in building)
        self.title = tr("Units: {0}").format(units) if units else tr("Units: none")
        if len(sites) > units + 1:
            self.title = tr("Units: {0}. Points here: {1}").format(units, len(sites))
        labels = list(map(_label, sites))
        if labels != [not_none(self.list.item(row)).text() for row in range(self.list.count())]:
            self.list.clear()
            self.list.addItems(labels)
        self._sites = sites
        self.list.setCurrentRow([each.fid for each in sites].index(site.fid))
        rows = min(len(sites), _ROWS_IN_VIEW)
        self.list.setFixedHeight(
            rows * self.list.sizeHintForRow(0) + 2 * self.list.frameWidth() + 2
        )
        return len(sites) > 1

    def _open(self, item: QListWidgetItem) -> None:
        if self._office.is_ready:
            self._show_site(self._sites[self.list.row(item)])


class DrivewaySection(Section):
    """Says where the address is measured, and draws the way there from the building."""

    key, rank = "driveway", 40

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office, self.title = office, tr("Driveway")
        self.text, self.overlay = small_label(), MapOverlay(office.map)
        column_in(self, self.text)

    def display(self, subject: Subject) -> bool:
        district, site = self._office.district, not_none(subject.site)
        self.overlay.clear()
        if not site.is_placed:
            self.text.setText(tr("This address has no position. Press Move to give it one."))
            return True
        lonlat = np.array([(site.access_lon, site.access_lat)], float)
        (entrance,) = access_points(district, np.array([subject.xy]), lonlat)
        lines = [_entrance_text(district, site, entrance)]
        if not np.isnan(entrance[0]):
            self.overlay.line(shapely.linestrings([entrance, subject.xy]), BLUE, 2, dashed=True)
            self.overlay.ring(entrance, BLUE, 4, filled=True)
        if working := working_text(district, existing_proposal(district, site)):
            lines.append(f"{working}.")
        self.text.setText("\n".join(lines))
        return True

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()


def _entrance_text(district: District, site: Site, entrance: np.ndarray) -> str:
    if np.isnan(entrance[0]):
        return tr("No entrance is set, so it is measured at the building.")
    text = tr("It is measured at its entrance, {0} from the building.")
    if site.access_lon is None:
        text = tr("It is measured where its driveway meets the road, {0} from the building.")
    return text.format(length_text(math.dist(entrance, (site.x, site.y)), unit_of(district)))


def _label(site: Site) -> str:
    return tr("{0} (retired)").format(label_of(site)) if site.status == RETIRED else label_of(site)


def _in_reading_order(site: Site) -> tuple[bool, str, int]:
    """Sorts Apt 2 before Apt 10, and retired addresses last."""
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(9), label_of(site))
    return site.status == RETIRED, padded, site.fid
