"""Finds a parcel by id or owner, or an open request, from QGIS's locator bar."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult

from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.maintenance.history_notes import place_of
from ...core.maintenance.requests import open_requests
from ...core.records.requests import Request
from ..common.office import Office
from ..common.widgets import data_of
from .parcels_and_letters import ParcelShelf

_MOST = 20


class ParcelFilter(QgsLocatorFilter):
    """QGIS prepares a clone on the main thread, and lets it fetch on another."""

    def __init__(self, office: Office, shelf: ParcelShelf, begin: Callable[..., Any]) -> None:
        super().__init__()
        self._office, self._shelf, self._begin = office, shelf, begin
        self._read: Any = None
        self._requests: list[Request] = []

    def clone(self) -> ParcelFilter:
        return ParcelFilter(self._office, self._shelf, self._begin)

    def name(self) -> str:
        return "civic_parcels"

    def displayName(self) -> str:
        return tr("Parcels and permits")

    def prefix(self) -> str:
        return "parcel"

    def prepare(self, text: str, context: Any) -> list[str]:
        if self._office.is_ready and len(text.strip()) > 1:
            with self._office.messages.reporting():
                self._requests = open_requests(self._office.district)
                self._read = self._shelf.reading()
        return []

    def fetchResults(self, text: str, context: Any, feedback: Any) -> None:
        wanted = text.strip().casefold()
        found = [
            (request.summary, tr("open request"), [request.key])
            for request in self._requests
            if wanted in request.summary.casefold()
        ]
        try:
            parcels = self._read().find(text, _MOST) if self._read else []
        except AddressingError as error:
            parcels, found = [], [*found, (tr("The parcels cannot be read."), str(error), [])]
        for parcel in parcels:
            if parcel.shape is None:
                found.append(
                    (parcel.id, tr("{owner} (not on the map)").format(owner=parcel.owner), [])
                )
            else:
                xy = parcel.shape.point_on_surface().coords[0]
                found.append((parcel.id or parcel.owner, parcel.owner, [*xy, parcel.id]))
        for rank, (title, description, data) in enumerate(found):
            result = QgsLocatorResult(self, title, data)
            result.description, result.score = description, 1 - rank / len(found)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        data = data_of(result)
        with self._office.messages.reporting():
            if not data:
                raise AddressingError(labelled(result.displayString, result.description))
            if len(data) > 1:
                self._begin((data[0], data[1]), parcel_id=data[2])
            elif request := self._office.district.book.get(Request, data[0]):
                self._begin(place_of(self._office.district, request), request=request)
