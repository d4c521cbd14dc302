"""Helpers for requests and discrepancies: notes in the history, positions, and finding sites."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..district.district import District
from ..model.features import Kind, Site
from ..records.discrepancies import Discrepancy
from ..records.history import NOTED, HistoryEntry
from ..records.requests import Request
from ..records.road_naming import RoadNaming
from ..review.approval import sites_by_uid
from ..review.history import timestamp

Case = Request | Discrepancy | RoadNaming


def history_note(who: str, text: str, about: Request | Discrepancy | None = None) -> HistoryEntry:
    """Returns a history entry for a step that changes no feature."""
    entry = HistoryEntry(when=timestamp(), who=who, kind=Kind.SITES.value, action=NOTED, note=text)
    if about is None:
        return entry
    entry = replace(entry, old_label=about.address, new_label=about.address)
    return replace(entry, uid=about.site, lon=about.lon, lat=about.lat)


def place_fields(district: District, xy: tuple[float, float]) -> dict[str, Any]:
    if math.isnan(xy[0]):
        return {"lon": None, "lat": None}
    lon, lat = district.plane.lonlat(*xy)
    return {"lon": round(lon, 8), "lat": round(lat, 8)}


def place_of(district: District, record: Case) -> tuple[float, float] | None:
    lon, lat = record.lon, record.lat
    return None if lon is None or lat is None else district.plane.xy(lon, lat)


def next_number(records: Iterable[Case]) -> int:
    return max((record.number for record in records), default=0) + 1


def find_again(district: District, site: Site) -> Site | None:
    """Returns the site as it is now, even in another row. One with no ID must be unchanged."""
    if site.uid:
        return sites_by_uid(district, [site.uid]).get(site.uid)
    near = district.index(Kind.SITES).near(site.point, 0.01) if site.is_placed else [site.fid]
    same = {s.fid: s for s in map(district.sites.get, near) if s and s.address == site.address}
    return same.get(site.fid) or (same.popitem()[1] if len(same) == 1 else None)
