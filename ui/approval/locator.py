"""Finds an address from QGIS's locator bar by what it used to be."""

from __future__ import annotations

from qgis.core import QgsLocatorResult

from ...core.language import tr
from ...core.review.former_addresses import find_former, former_label
from ...core.review.versions import label_of
from ..icons import icon
from ..numbering.locator import AddressFilter


class FormerAddressFilter(AddressFilter):
    def name(self) -> str:
        return "civic_former_addresses"

    def displayName(self) -> str:
        return tr("Former civic addresses")

    def prefix(self) -> str:
        return "was"

    def fetchResults(self, text: str | None, context: object, feedback: object) -> None:
        if not self._current.is_ready:
            return
        for former, site in find_former(self._current.district, text or ""):
            if site and site.is_placed:
                result = QgsLocatorResult(self, label_of(site), [site.x, site.y])
                result.description = tr("was {address} until {day}").format(
                    address=former_label(former), day=former.until
                )
                result.icon = icon("assign")
                self.resultFetched.emit(result)
