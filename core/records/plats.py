"""Stored subdivisions, with their lots and roads."""

from __future__ import annotations

import json
from dataclasses import dataclass

from .book import Record, stored


@stored("civic_subdivisions")
@dataclass(frozen=True)
class Subdivision(Record):
    name: str = ""
    developer: str = ""
    day: str = ""  # an ISO date


@stored("civic_lots")
@dataclass(frozen=True)
class Lot(Record):
    subdivision: str = ""  # its key
    label: str = ""
    phase: str = ""
    outline: str = ""  # WKT in longitude and latitude
    sites: str = "[]"  # JSON: the uids of its addresses, of which a corner lot has several
    released: str = ""  # an ISO date

    @property
    def uids(self) -> list[str]:
        return json.loads(self.sites)


@stored("civic_plat_roads")
@dataclass(frozen=True)
class PlatRoad(Record):
    """A road of a plat. It is found by its line, which survives a split or a change of name."""

    subdivision: str = ""
    phase: str = ""
    outline: str = ""
