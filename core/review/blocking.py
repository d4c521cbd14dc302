"""What stands in the way of approving an address or a road name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import Any

from ..checks.address_rules import twins
from ..checks.finding import ERROR
from ..district import District
from ..errors import AddressingError
from ..language import tr
from ..model import PROPOSED, RETIRED, Kind, Site
from ..names.keys import name_key
from .exceptions import open_findings_of
from .formerly import formers_numbered
from .standing import current, fids_by_uid, in_force
from .versions import kind_of


def blockers(
    district: District, features: Iterable[Any], day: date | None = None
) -> dict[tuple[Kind, int], list[str]]:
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
    # Each site that is held back keeps its old address in force, which may hold back another.
    clashes = _clashes(district, [f for f in features if isinstance(f, Site)], day)
    while held := [
        (site, holder)
        for site, holder in clashes
        if (Kind.SITES, site.fid) not in found
        if (Kind.SITES, holder.fid) in found or (Kind.SITES, holder.fid) not in wanted
    ]:
        for site, _ in held:
            found[Kind.SITES, site.fid].append(_still_held(site))
    return dict(found)


def require_vacant(district: District, features: list[Any], day: date) -> None:
    """Refuse to bring an address into force on a day when another site still has it."""
    sites = [feature for feature in features if isinstance(feature, Site)]
    own = {site.fid for site in sites}
    for site, holder in _clashes(district, sites, day):
        if holder.fid not in own:
            raise AddressingError(_still_held(site))


def rivals(district: District, feature: Any) -> list[Site]:
    """The other sites in use that have this one's very address."""
    if not isinstance(feature, Site) or feature.number is None:
        return []
    fids = district.site_fids(name_key(feature.name))
    numbers = district.sites.values("number", fids)
    alike = [district.sites[fid] for fid, n in zip(fids, numbers) if n == feature.number]
    return twins(feature, [site for site in alike if site.status != RETIRED])


def _still_held(site: Site) -> str:
    text = tr("{address} is still in effect at another site. Decide on the two together.")
    return text.format(address=site.address)


def _clashes(district: District, sites: list[Site], day: date | None) -> list[tuple[Site, Site]]:
    """Each site, with any other that is leaving its address and will not have left by `day`."""
    fids = {fid for key in {name_key(s.name) for s in sites} for fid in district.site_fids(key)}
    movers = {f.site for n in {s.number for s in sites} for f in formers_numbered(district, n)}
    fids.update(fids_by_uid(district, Kind.SITES, movers).values())
    leaving = defaultdict(list)
    for now in map(district.sites.__getitem__, fids):
        old = in_force(district, now, day)
        if old and old.number and (now.status == RETIRED or old.address != now.address):
            leaving[name_key(old.name), old.number].append(old)
    return [
        (site, holder)
        for site in sites
        for holder in twins(site, leaving.get((name_key(site.name), site.number), ()))
    ]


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
