"""What stands in the way of approving an address or a road name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ..checks.address_rules import twins
from ..checks.finding import ERROR
from ..district import District
from ..language import tr
from ..model import PROPOSED, RETIRED, Kind, Site
from ..names.keys import name_key
from .exceptions import open_findings_of
from .standing import current
from .versions import kind_of


def blockers(district: District, features: Iterable[Any]) -> dict[tuple[Kind, int], list[str]]:
    """By kind and fid, why each cannot be approved along with the rest. Most have no entry.

    Only errors count, only a feature's own, and not those that have an exception.
    """
    features = list(features)
    wanted = {(kind_of(feature), feature.fid) for feature in features}
    sites, segments = ([f for k, f in wanted if k is kind] for kind in (Kind.SITES, Kind.ROADS))
    found: dict[tuple[Kind, int], list[str]] = defaultdict(list)
    for finding in open_findings_of(district, sites=sites, segments=segments) if wanted else ():
        blamed = [(Kind.SITES, fid) for fid in finding.sites[: finding.blamed]]
        for key in blamed or [(Kind.ROADS, fid) for fid in finding.segments]:
            if finding.severity == ERROR and key in wanted:
                found[key].append(finding.message)
    approving = {fid for fid in segments if (Kind.ROADS, fid) not in found}
    named: dict[str, bool] = {}
    for site in (feature for feature in features if isinstance(feature, Site)):
        if site.name not in named:
            named[site.name] = _has_approved_name(district, site.name, approving)
        if not named[site.name]:
            text = tr("The road name {road} is not approved yet.").format(road=site.name)
            found[Kind.SITES, site.fid].append(text)
    return dict(found)


def rivals(district: District, feature: Any) -> list[Site]:
    """The other sites in use that have this one's very address."""
    if not isinstance(feature, Site) or feature.number is None:
        return []
    fids = district.site_fids(name_key(feature.name))
    numbers = district.sites.values("number", fids)
    alike = [district.sites[fid] for fid, n in zip(fids, numbers) if n == feature.number]
    return twins(feature, [site for site in alike if site.status != RETIRED])


def _has_approved_name(district: District, name: str, approving: set[int]) -> bool:
    """A name that no road bears is for the checks to report."""
    segments = [segment for road in district.roads_called(name) for segment in road.segments]
    for segment in segments:
        now, standing = current(district, segment)
        if now.status != PROPOSED or segment.fid in approving:
            return True
        values = (standing.timeline[-1][1] if standing.timeline else None) or {}
        if all(values.get(r, "") == getattr(now, r) for r in ("name", "left_name", "right_name")):
            return True
    return not segments
