"""What the search box and the locator bar share: searching off the main thread, and going there."""

from __future__ import annotations

import math
from datetime import date
from typing import NamedTuple

import shapely

from ...core.editing.addresses.assign import NEW
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.maintenance.history_notes import find_again
from ...core.model.features import Kind, Site
from ...core.progress import Progress, no_progress
from ...core.records.addresses import FormerAddress
from ...core.records.approval import Approval
from ...core.records.list_decisions import ListDecision
from ...core.records.requests import Request
from ...core.records.roads import ReservedName
from ...core.search.results import Closeness, Result, Subject
from ...core.search.searcher import Searcher
from ..common.map_overlay import AMBER, MapOverlay
from ..common.parcel_cache import ParcelReader
from ..common.window import Window
from ..maintenance.permit import begin_request

_SEARCHED_RECORDS = (Approval, FormerAddress, ListDecision, Request, ReservedName)
_MARGIN = 120.0  # metres shown around a result
_WIDEST_MARGIN = 3000.0


class Answer(NamedTuple):
    results: list[Result]
    is_final: bool  # False if the parcels, which have not been read, may hold something better


class Snapshot:
    """The layers and the parcels as they were when it was made. Any thread may search it."""

    def __init__(self, searcher: Searcher, parcels: ParcelReader | None, problem: str = "") -> None:
        """`problem` says why there are no `parcels`."""
        self._searcher, self.parcels, self._problem = searcher, parcels, problem

    def find(self, text: str) -> Answer:
        """Searches the parcels too if they have been read, and says so if they cannot be."""
        index = self.parcels.index if self.parcels else None
        results = self._searcher.find(text, index)
        is_sure = any(
            first.closeness is Closeness.EXACT and first.subject is not Subject.ROAD
            for first in results[:1]
        )
        if self._problem and not is_sure:
            title = tr("The parcels cannot be read")
            results.append(Result(Subject.NOTICE, Closeness.NEAREST, title, self._problem))
        return Answer(results, is_final=is_sure or index is not None or not self.parcels)

    def read_parcels(self, progress: Progress = no_progress) -> None:
        try:
            if self.parcels:
                self.parcels(progress)
        except AddressingError as error:
            self.parcels, self._problem = None, str(error)


class SearchService:
    def __init__(self, window: Window) -> None:
        self._window, self.office = window, window.office
        self.mark = MapOverlay(self.office.map)
        self.office.closed.connect(self.mark.clear)
        self.office.changed.connect(self.mark.clear)
        self._stamp: object = None
        self._searcher: Searcher | None = None
        for signal in (self.office.reading, self.office.saved, self.office.closed):
            signal.connect(self._forget)

    def snapshot(self) -> Snapshot:
        """Call it on the main thread. The indexes of the last one are kept until an edit."""
        district = self.office.district
        stamp = (district.revision, date.today(), *map(district.book.revision, _SEARCHED_RECORDS))
        if self._searcher is None or stamp != self._stamp:
            self._searcher, self._stamp = Searcher(district.copy()), stamp
        try:
            return Snapshot(self._searcher, self.office.parcels.reader())
        except AddressingError as error:
            return Snapshot(self._searcher, None, str(error))

    def go_to(self, result: Result) -> None:
        """Show a result on the map, and open its card or its request."""
        with self.office.messages.reporting():
            self.mark.clear()
            xy = None
            if result.shape is not None:
                self.office.map.zoom_to(result.shape, self._margin(result))
                self.office.map.flash(result.shape)
                x, y = shapely.get_coordinates(result.shape.point_on_surface())[0].tolist()
                xy = x, y
                if result.subject in (Subject.PLACE, Subject.PARCEL):  # which have no card
                    self.mark.show_shape(result.shape)
                    self.mark.label(xy, result.title, AMBER)
            self._open(result, xy)

    def _margin(self, result: Result) -> float:
        """Returns the metres to show around a result. An address's road, or the nearest, is in view."""
        district, site = self.office.district, result.site
        if result.subject is Subject.POSITION and result.shape is not None:
            roads = district.index(Kind.ROADS)
            near = roads.near(result.shape, _MARGIN) or roads.near(result.shape, _WIDEST_MARGIN)
            distances = (result.shape.distance(district.segments[fid].shape) for fid in near[:1])
            return max(_MARGIN, 1.3 * min(distances, default=_WIDEST_MARGIN))
        if not (site and (road := district.road_at(site.name, (site.x, site.y)))):
            return _MARGIN
        on_road = district.road_sites(road)
        if (row := on_road.rows.get(site.fid)) is None:
            return _MARGIN
        setback = math.dist((site.x, site.y), road.line.at(float(on_road.place.measure[row])))
        return min(max(_MARGIN, 1.3 * setback), _WIDEST_MARGIN)

    def _open(self, result: Result, xy: tuple[float, float] | None) -> None:
        office, parts = self.office, self._window.parts
        if result.site:
            if not (site := find_again(office.district, result.site)):
                raise AddressingError(tr("It has changed since the search. Search again."))
            parts["cards"].show_site(site)
        elif result.request:
            if request := office.district.book.get(Request, result.request.key):
                begin_request(office, office.parcels, xy, request=request)
        elif xy is None:
            office.messages.warn(labelled(result.title, result.description))
        elif result.subject is Subject.PARCEL:
            begin_request(office, office.parcels, xy, parcel_id=result.parcel_id)
        elif result.subject is Subject.POSITION:
            parts["assign"].hold(Site(NEW, *xy))
        elif road := office.district.road_at(result.road, xy):
            parts["cards"].show_road(road, xy)

    def _forget(self) -> None:
        self._searcher = None
