"""Finds a parcel by id or owner, or an open request, from QGIS's locator bar."""

from __future__ import annotations

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult

from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.maintenance.history_notes import place_of
from ...core.maintenance.requests import open_requests
from ...core.records.requests import Request
from ..common.office import Office
from ..common.parcel_cache import ParcelCache, ParcelReader
from ..common.widgets import locator_data
from .permit import begin_request

_MOST = 20


class ParcelFilter(QgsLocatorFilter):
    """QGIS prepares a clone on the main thread, and lets it fetch on another."""

    def __init__(self, office: Office, parcels: ParcelCache) -> None:
        super().__init__()
        self._office, self._parcels = office, parcels
        self._read: ParcelReader | None = None
        self._requests: list[Request] = []

    def clone(self) -> ParcelFilter:
        return ParcelFilter(self._office, self._parcels)

    def name(self) -> str:
        return "civic_parcels"

    def displayName(self) -> str:
        return tr("Parcels and permits")

    def prefix(self) -> str:
        return "parcel"

    def prepare(self, text: str, context: QgsLocatorContext) -> list[str]:
        if self._office.is_ready and len(text.strip()) > 1:
            with self._office.messages.reporting():
                self._requests = open_requests(self._office.district)
                self._read = self._parcels.reader()
        return []

    def fetchResults(self, text: str, context: QgsLocatorContext, feedback: QgsFeedback) -> None:
        wanted = text.strip().casefold()
        results: list[tuple[str, str, list[object]]] = [
            (request.summary, tr("open request"), [request.key])
            for request in self._requests
            if wanted in request.summary.casefold()
        ]
        try:
            parcels = self._read().find(text, _MOST) if self._read else []
        except AddressingError as error:
            parcels = []
            results.append((tr("The parcels cannot be read."), str(error), []))
        for parcel in parcels:
            if parcel.shape is None:
                description = tr("{owner} (not on the map)").format(owner=parcel.owner)
                results.append((parcel.id, description, []))
            else:
                xy = parcel.shape.point_on_surface().coords[0]
                results.append((parcel.id or parcel.owner, parcel.owner, [*xy, parcel.id]))
        for rank, (title, description, data) in enumerate(results):
            result = QgsLocatorResult(self, title, data)
            result.description, result.score = description, 1 - rank / len(results)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        """A result's data is a parcel's x, y and id, or a request's key, or else empty."""
        office, data = self._office, locator_data(result)
        with office.messages.reporting():
            if not data:
                raise AddressingError(labelled(result.displayString, result.description))
            if len(data) > 1:
                begin_request(office, self._parcels, (data[0], data[1]), parcel_id=data[2])
            elif request := office.district.book.get(Request, data[0]):
                xy = place_of(office.district, request)
                begin_request(office, self._parcels, xy, request=request)
