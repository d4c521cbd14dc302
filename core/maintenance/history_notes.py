"""What the jobs share: a line in the history, and the ways to find a site again."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from ..district.district import District
from ..model.features import Kind, Site
from ..records.history import NOTED, Entry
from ..review.approval import fids_by_uid
from ..review.history import timestamp


def noted(who: str, text: str, about: Any = None) -> Entry:
    """History for a step that changes no feature. `about` is a request or a discrepancy."""
    entry: dict[str, Any] = {
        "when": timestamp(),
        "who": who,
        "kind": Kind.SITES.value,
        "action": NOTED,
    }
    if about is None:
        return Entry(**entry, note=text)
    labels: dict[str, Any] = {"old_label": about.address, "new_label": about.address}
    return Entry(**entry, **labels, uid=about.site, lon=about.lon, lat=about.lat, note=text)


def place_fields(district: District, xy: Any) -> dict[str, Any]:
    if math.isnan(xy[0]):
        return {"lon": None, "lat": None}
    lon, lat = district.plane.lonlat(*xy)
    return {"lon": round(lon, 8), "lat": round(lat, 8)}


def place_of(district: District, record: Any) -> tuple[float, float] | None:
    return None if record.lon is None else district.plane.xy(record.lon, record.lat)


def next_number(records: Iterable[Any]) -> int:
    return max((record.number for record in records), default=0) + 1


def sites_by_uid(district: District, uids: Iterable[str]) -> dict[str, Site]:
    fids = fids_by_uid(district, Kind.SITES, set(uids) - {""})
    return {uid: district.sites[fid] for uid, fid in fids.items()}


def find_again(district: District, site: Site) -> Site | None:
    """The site as it is now, though its row may have moved. One with no ID must be unchanged."""
    if site.uid:
        return sites_by_uid(district, [site.uid]).get(site.uid)
    now = district.sites.get(site.fid)
    return now if now and (now.address, now.x, now.y) == (site.address, site.x, site.y) else None
