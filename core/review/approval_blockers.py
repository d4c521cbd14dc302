"""What stands in the way of approving an address or a road name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from functools import cache
from typing import Any

import shapely

from ..checks.finding import ERROR
from ..district.district import District
from ..district.same_address import duplicates_of, with_same_address
from ..editing.segments.segment_sites import homes_on, unplaced
from ..errors import AddressingError
from ..language import tr
from ..model.features import RETIRED, SIDES, Kind, Segment, Site
from ..names.keys import name_key
from ..network.road import Road
from .approval import fids_by_uid, in_force
from .exceptions import open_findings_of
from .former_addresses import formers_numbered
from .signoff import road_at, with_branches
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
    addresses = [feature for feature in features if isinstance(feature, Site)]
    clashes = _clashes(district, addresses, day)
    bearers = _old_name_bearers(district, segments, day or date.max)

    def held_back() -> Iterator[tuple[tuple[Kind, int], str]]:
        along = {fid for fid in segments if (Kind.ROADS, fid) not in found}
        for site, text in _ahead_of_their_roads(district, addresses, along, day or date.max):
            yield (Kind.SITES, site.fid), text
        staying = found.keys() | ({(Kind.SITES, s.fid) for _, s in (*clashes, *bearers)} - wanted)
        for site, holder in clashes:
            if (Kind.SITES, holder.fid) in staying:
                yield (Kind.SITES, site.fid), _still_held(site)
        for fids, site in bearers:
            if (Kind.SITES, site.fid) in staying and (fids := fids & along):
                along -= fids
                yield from (((Kind.ROADS, fid), _left_behind(site)) for fid in fids)

    # Whatever is held back keeps its old address or name in force, which may hold back another.
    while held := {key: [text] for key, text in held_back() if key not in found}:
        found.update(held)
    return dict(found)


def require_ready(district: District, features: list[Any], day: date) -> None:
    """Refuse to bring an address into force before its road, or while another site has it, and a
    road's new name before its addresses."""
    sites = [feature for feature in features if isinstance(feature, Site)]
    segments = {feature.fid for feature in features if not isinstance(feature, Site)}
    for _, text in _ahead_of_their_roads(district, sites, segments, day):
        raise AddressingError(text)
    own = {site.fid for site in sites}
    for site, holder in _clashes(district, sites, day):
        if holder.fid not in own:
            raise AddressingError(_still_held(site))
    for _, site in _old_name_bearers(district, segments, day):
        if site.fid not in own:
            raise AddressingError(_left_behind(site))


def require_no_later(district: District, features: list[Any], day: date) -> None:
    """Refuse to put off a road's name until after addresses that are to take effect with it."""
    own = {feature.fid for feature in features if isinstance(feature, Site)}
    eve = max(date.today(), day - timedelta(1))
    for segment in (feature for feature in features if not isinstance(feature, Site)):
        new = _keys(segment) - _keys(in_force(district, segment))
        for site in (home.site for home in homes_on(district, [segment.fid] if new else [])):
            now, then = in_force(district, site), in_force(district, site, eve)
            is_coming = then and name_key(then.name) in new and not (now and now.name == then.name)
            if is_coming and site.fid not in own:
                text = tr(
                    "{address} would take effect before its road. Decide on the two together."
                )
                raise AddressingError(text.format(address=then.address))


def rivals(district: District, feature: Any) -> list[Site]:
    """The other sites in use that have this one's very address."""
    return duplicates_of(district, feature) if isinstance(feature, Site) else []


def _still_held(site: Site) -> str:
    text = tr("{address} is still in effect at another site. Decide on the two together.")
    return text.format(address=site.address)


def _left_behind(site: Site) -> str:
    text = tr("{address} would stay in effect under the road's old name. Decide on them together.")
    return text.format(address=site.address)


def _keys(segment: Segment | None) -> set[str]:
    return {name_key(segment.name_on(side)) for side in SIDES} - {""} if segment else set()


def _old_name_bearers(
    district: District, fids: Iterable[int], day: date
) -> list[tuple[set[int], Site]]:
    """Each address in force on `day` under a name that some of these segments give up, with those."""
    day = max(day, date.today())
    renames: dict[tuple[Road, str], set[int]] = defaultdict(set)
    for segment in district.segments.many(list(fids)):
        then = in_force(district, segment, day)
        for side in SIDES if then else ():
            old, new = name_key(then.name_on(side)), name_key(segment.name_on(side))
            for road in district.network.roads_of(segment.fid) if old not in ("", new) else ():
                if road.key == new:
                    renames[road, old].add(segment.fid)
    found = []
    for (road, old), own in renames.items():
        sites = [home.site for home in homes_on(district, own)] + unplaced(district, road)
        for site in sites + _never_renamed(district, road, old):
            then = site.status != RETIRED and in_force(district, site, day)
            if then and then.civic_number and name_key(then.name) == old:
                found.append((own, then))
    return found


def _never_renamed(district: District, road: Road, old: str) -> list[Site]:
    """The sites of this road that still have its old name in the layer, if no part of it has."""
    line, others = road.line.shape, [other.line.shape for other in district.network.named(old)]
    if any(line.distance(other) <= district.standard.names.nearby_metres for other in others):
        return []

    def is_own(site: Site) -> bool:
        if not site.is_placed:
            return not others
        spot = shapely.Point(site.x, site.y)
        return all(line.distance(spot) < other.distance(spot) for other in others) and (
            line.distance(spot) <= district.standard.names.nearby_metres
        )

    return list(filter(is_own, district.sites.many(district.site_fids(old))))


def _clashes(district: District, sites: list[Site], day: date | None) -> list[tuple[Site, Site]]:
    """Each site, with any other that is leaving its address and will not have left by `day`."""
    keys = {name_key(site.name) for site in sites}
    fids = {fid for key in keys for fid in district.site_fids(key)}
    formers = (f for n in {site.number for site in sites} for f in formers_numbered(district, n))
    movers = {former.site for former in formers if name_key(former.road) in keys} - {""}
    movers.difference_update(district.sites.values("uid", fids))
    fids.update(fids_by_uid(district, Kind.SITES, movers).values())
    leaving = defaultdict(list)
    for now in map(district.sites.__getitem__, fids):
        old = in_force(district, now, day)
        if old and old.number and (now.status == RETIRED or old.address != now.address):
            leaving[name_key(old.name), old.number].append(old)
    return [
        (site, holder)
        for site in sites
        for holder in with_same_address(site, leaving.get((name_key(site.name), site.number), ()))
    ]


def _ahead_of_their_roads(
    district: District, sites: list[Site], along: set[int], day: date
) -> Iterator[tuple[Site, str]]:
    """Those whose road will not bear its name by `day`. The segments `along` are decided with them.

    A name that no road bears is for the checks to report.
    """

    @cache
    def is_named(road: Road, key: str, by: date) -> bool:
        for segment in (s for each in with_branches(district, road) for s in each.segments):
            then = segment if segment.fid in along else in_force(district, segment, by)
            if {key, road.key} & _keys(then):
                return True
        return False

    @cache
    def is_in_doubt(name: str) -> bool:
        return not all(is_named(road, name_key(name), day) for road in district.roads_called(name))

    day = max(day, date.today())
    for site in (site for site in sites if is_in_doubt(site.name)):
        road = road_at(district, site.name, (site.x, site.y) if site.is_placed else None)
        if not is_named(road, name_key(site.name), date.max):
            yield site, tr("The road name {road} is not approved yet.").format(road=site.name)
        elif not is_named(road, name_key(site.name), day):
            text = tr("The road name {road} is not in effect yet on {day}.")
            yield site, text.format(road=site.name, day=day)
