"""The same search, in QGIS's locator bar."""

from __future__ import annotations

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.search.results import Closeness, Result, Subject
from ..common.widgets import locator_data
from .box import icon_of
from .service import SearchService, Snapshot


class SearchFilter(QgsLocatorFilter):
    """QGIS prepares a clone on the main thread, and lets it fetch on another."""

    def __init__(self, service: SearchService) -> None:
        super().__init__()
        self._service = service
        self._snapshot: Snapshot | None = None

    def clone(self) -> SearchFilter:
        return SearchFilter(self._service)

    def name(self) -> str:
        return "civic_addresses"

    def displayName(self) -> str:
        return tr("Addresses, roads and parcels")

    def prefix(self) -> str:
        return "civic"

    def prepare(self, text: str | None, context: QgsLocatorContext) -> list[str]:
        if self._service.office.is_ready and (text or "").strip():
            self._snapshot = self._service.snapshot()
        return []

    def fetchResults(
        self, text: str | None, context: QgsLocatorContext, feedback: QgsFeedback | None
    ) -> None:
        if not (text and self._snapshot):
            return
        try:
            results, is_final = self._snapshot.find(text)
            if not is_final:
                self._snapshot.read_parcels()
                results = self._snapshot.find(text).results
        except AddressingError as error:
            title = tr("The layers cannot be searched")
            results = [Result(Subject.NOTICE, Closeness.EXACT, title, str(error))]
        # Someone who looks for "buffer" wants QGIS's tool, and not the road most like it.
        if not (context.usingPrefix or any(map(str.isdigit, text))):
            results = [found for found in results if found.closeness < Closeness.NEAREST]
        for rank, found in enumerate(results):
            result = QgsLocatorResult(self, found.title, found)
            result.description, result.icon = found.description, icon_of(found)
            result.score = 1 - rank / len(results)
            if found.closeness is Closeness.NEAREST:
                result.group = tr("No match. The nearest:")
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        self._service.go_to(locator_data(result))
