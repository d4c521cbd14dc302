"""Finds the reasons why an address or a road name cannot be approved yet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from functools import cache

from ..district.district import District
from ..district.same_address import with_same_address
from ..editing.segments.segment_sites import placed_sites_on, unplaced
from ..errors import AddressingError, not_none
from ..language import tr
from ..lists import group_pairs
from ..model.features import RETIRED, SIDES, Kind, Segment, Site, kind_of
from ..names.keys import name_key
from ..network.road import Road
from .approval import fids_by_uid, in_force
from .caused_errors import caused_errors
from .former_addresses import former_addresses_numbered
from .signoff import with_branches
from .versions import RoadOrSite


def blockers(
    district: District, features: Iterable[RoadOrSite], day: date | None = None
) -> dict[tuple[Kind, int], list[str]]:
    """Returns, by kind and fid, why a feature cannot be approved with the rest. Most have no entry.

    Only errors count, only those that a feature's own change has caused, and not those that have
    an exception.
    """
    features = list(features)
    wanted = {(kind_of(feature), feature.fid) for feature in features}
    segments = [fid for kind, fid in wanted if kind is Kind.ROADS]
    reasons: dict[tuple[Kind, int], list[str]] = defaultdict(list)
    for key, finding in caused_errors(district, features):
        reasons[key].append(finding.message)
    addresses = [feature for feature in features if isinstance(feature, Site)]
    clashes = _clashes(district, addresses, day)
    under_old_name = _sites_under_old_name(district, segments, day or date.max)

    def blocked_by_others() -> Iterator[tuple[tuple[Kind, int], str]]:
        unblocked = {fid for fid in segments if (Kind.ROADS, fid) not in reasons}
        for site, text in _ahead_of_their_roads(district, addresses, unblocked, day or date.max):
            yield (Kind.SITES, site.fid), text
        staying = reasons.keys() | (
            {(Kind.SITES, s.fid) for _, s in (*clashes, *under_old_name)} - wanted
        )
        for site, holder in clashes:
            if (Kind.SITES, holder.fid) in staying:
                yield (Kind.SITES, site.fid), _in_use_text(site)
        for fids, site in under_old_name:
            if (Kind.SITES, site.fid) in staying and (fids := fids & unblocked):
                unblocked -= fids
                yield from (((Kind.ROADS, fid), _old_name_text(site)) for fid in fids)

    # A blocked feature keeps its old address or name in force, which may block another.
    while blocked := {key: [text] for key, text in blocked_by_others() if key not in reasons}:
        reasons.update(blocked)
    return dict(reasons)


def by_road_name(district: District, features: Iterable[RoadOrSite]) -> list[list[RoadOrSite]]:
    """Returns the features in groups that can be approved without each other.

    Those of one road name go together, and so do two names between which something moves.
    """
    features = list(features)
    joined: dict[str, set[str]] = {}
    names = []
    for feature in features:
        keys: set[str] = set()
        for version in (feature, in_force(district, feature)):
            if isinstance(version, Site):
                keys |= {name_key(version.name), *district.road_keys(version.name)}
            elif isinstance(version, Segment):
                keys |= _name_keys(version) or {""}
        keys = keys.union(*(joined.get(key, ()) for key in keys))
        joined.update(dict.fromkeys(keys, keys))
        names.append(min(keys))
    return list(group_pairs(zip((min(joined[name]) for name in names), features)).values())


def require_ready(district: District, features: Sequence[RoadOrSite], day: date) -> None:
    """Raises unless the features can come into force together on `day`.

    An address cannot precede its road, or be in force at another site. A road's new name cannot
    precede its addresses.
    """
    sites = [feature for feature in features if isinstance(feature, Site)]
    segments = {feature.fid for feature in features if not isinstance(feature, Site)}
    for _, text in _ahead_of_their_roads(district, sites, segments, day):
        raise AddressingError(text)
    site_fids = {site.fid for site in sites}
    for site, holder in _clashes(district, sites, day):
        if holder.fid not in site_fids:
            raise AddressingError(_in_use_text(site))
    for _, site in _sites_under_old_name(district, segments, day):
        if site.fid not in site_fids:
            raise AddressingError(_old_name_text(site))


def require_no_later(district: District, features: Sequence[RoadOrSite], day: date) -> None:
    """Raises if `day` would postpone a road's name until after addresses that use that name."""
    site_fids = {feature.fid for feature in features if isinstance(feature, Site)}
    day_before = max(date.today(), day - timedelta(1))
    for segment in (feature for feature in features if not isinstance(feature, Site)):
        new_keys = _name_keys(segment) - _name_keys(in_force(district, segment))
        for home in placed_sites_on(district, [segment.fid] if new_keys else []):
            site = home.site
            now, then = in_force(district, site), in_force(district, site, day_before)
            if not then or name_key(then.name) not in new_keys or (now and now.name == then.name):
                continue
            if site.fid not in site_fids:
                text = tr(
                    "{address} would take effect before its road. Decide on the two together."
                )
                raise AddressingError(text.format(address=then.address))


def _in_use_text(site: Site) -> str:
    text = tr("{address} is still in effect at another site. Decide on the two together.")
    return text.format(address=site.address)


def _old_name_text(site: Site) -> str:
    text = tr("{address} would stay in effect under the road's old name. Decide on them together.")
    return text.format(address=site.address)


def _name_keys(segment: Segment | None) -> set[str]:
    return {name_key(segment.name_on(side)) for side in SIDES} - {""} if segment else set()


def _sites_under_old_name(
    district: District, fids: Iterable[int], day: date
) -> list[tuple[set[int], Site]]:
    """Returns (segment fids, site) for each address in force on `day` under a name they give up."""
    day = max(day, date.today())
    renames: dict[tuple[Road, str], set[int]] = defaultdict(set)
    for segment in district.segments.many(list(fids)):
        if not (earlier := in_force(district, segment, day)):
            continue
        for side in SIDES:
            old, new = name_key(earlier.name_on(side)), name_key(segment.name_on(side))
            for road in district.network.roads_of(segment.fid) if old not in ("", new) else ():
                if road.key == new:
                    renames[road, old].add(segment.fid)
    found = []
    for (road, old), renamed in renames.items():
        placed = [home.site for home in placed_sites_on(district, renamed)]
        for site in placed + unplaced(district, road) + _never_renamed(district, road, old):
            then = site.status != RETIRED and in_force(district, site, day)
            if then and then.civic_number and name_key(then.name) == old:
                found.append((renamed, then))
    return found


def _never_renamed(district: District, road: Road, old: str) -> list[Site]:
    """Returns the road's sites that still have its old name, unless a road nearby has that name."""
    line, others = road.line.shape, [other.line.shape for other in district.network.named(old)]
    if any(line.distance(other) <= district.standard.names.nearby_metres for other in others):
        return []

    def is_on_road(site: Site) -> bool:
        if not site.is_placed:
            return not others
        apart = line.distance(site.point)
        is_nearest = all(apart < other.distance(site.point) for other in others)
        return is_nearest and apart <= district.standard.names.nearby_metres

    return list(filter(is_on_road, district.sites.many(district.site_fids(old))))


def _clashes(district: District, sites: list[Site], day: date | None) -> list[tuple[Site, Site]]:
    """Returns (site, other) where the other is giving up the address but still has it on `day`."""
    keys = {name_key(site.name) for site in sites}
    fids = {fid for key in keys for fid in district.site_fids(key)}
    formers = (
        f for n in {site.number for site in sites} for f in former_addresses_numbered(district, n)
    )
    renumbered = {former.site for former in formers if name_key(former.road) in keys} - {""}
    renumbered.difference_update(district.sites.values("uid", fids))
    fids.update(fids_by_uid(district, Kind.SITES, renumbered).values())
    leaving: dict[tuple[str, int | None], list[Site]] = defaultdict(list)
    for now in map(district.sites.__getitem__, fids):
        old = in_force(district, now, day)
        if old and old.number and (now.status == RETIRED or old.address != now.address):
            leaving[name_key(old.name), old.number].append(old)
    return [
        (site, holder)
        for site in sites
        for holder in with_same_address(
            district, site, leaving.get((name_key(site.name), site.number), ())
        )
    ]


def _ahead_of_their_roads(
    district: District, sites: list[Site], along: set[int], day: date
) -> Iterator[tuple[Site, str]]:
    """Yields each site whose road will not have its name by `day`, with the reason.

    The segments `along` are decided with the sites. A name that no road has is left to the checks.
    """

    @cache
    def is_named(road: Road, key: str, by: date) -> bool:
        for segment in (s for branch in with_branches(district, road) for s in branch.segments):
            then = segment if segment.fid in along else in_force(district, segment, by)
            if {key, road.key} & _name_keys(then):
                return True
        return False

    @cache
    def is_in_doubt(name: str) -> bool:
        return not all(is_named(road, name_key(name), day) for road in district.roads_called(name))

    day = max(day, date.today())
    for site in (site for site in sites if is_in_doubt(site.name)):
        road = not_none(district.road_at(site.name, (site.x, site.y) if site.is_placed else None))
        if not is_named(road, name_key(site.name), date.max):
            yield site, tr("The road name {road} is not approved yet.").format(road=site.name)
        elif not is_named(road, name_key(site.name), day):
            text = tr("The road name {road} is not in effect yet on {day}.")
            yield site, text.format(road=site.name, day=day)
