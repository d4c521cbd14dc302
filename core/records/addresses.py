"""The stored former addresses of sites."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_former_addresses")
@dataclass(frozen=True)
class FormerAddress(Record):
    """An address that a site used to have."""

    site: str = ""
    number: int | None = None
    civic_number: str = ""
    road: str = ""
    unit: str = ""
    community: str = ""
    until: str = ""  # an ISO date
    reason: str = ""
