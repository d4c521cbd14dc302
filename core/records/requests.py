"""Stored requests for an address."""

from __future__ import annotations

from dataclasses import dataclass

from ..language import tr
from .book import Record, stored

PERMIT, REBUILDING = "permit", "rebuilding"


@stored("civic_requests")
@dataclass(frozen=True)
class Request(Record):
    number: int = 0  # 0 until it is filed
    kind: str = PERMIT
    permit: str = ""
    applicant: str = ""
    mailing: str = ""  # in lines
    parcel: str = ""
    site: str = ""  # a uid, once it has one
    address: str = ""  # as it was issued
    lon: float | None = None
    lat: float | None = None
    opened: str = ""  # an ISO date
    finished: str = ""  # an ISO date; "" while it is open
    who: str = ""
    note: str = ""

    @property
    def title(self) -> str:
        if self.kind == REBUILDING and not self.permit:
            return tr("Held for rebuilding")
        if self.permit:
            return tr("Permit {permit}").format(permit=self.permit)
        return tr("Request {number}").format(number=self.number)

    @property
    def summary(self) -> str:
        return ", ".join(filter(None, (self.title, self.applicant)))
