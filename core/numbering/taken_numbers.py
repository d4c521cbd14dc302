"""The numbers that may not be given out on a road: those in use, retired or given up."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache, cached_property

import shapely

from ..district.district import District
from ..district.road_sites import ROAD_ROLES
from ..district.same_address import SAME_PLACE, numbers_of_site
from ..lists import group_pairs
from ..model.civic_numbers import MARKER_SERIES, number_of, series_of
from ..model.features import Site
from ..names.keys import name_key
from ..names.places import community_key, community_keys
from ..network.road import Road
from ..records.addresses import FormerAddress
from .reach import Reach
from .stretches import community_of

ByNumber = dict[int, list[FormerAddress]]


def sites_by_number(district: District, road: Road) -> dict[int, list[Site]]:
    """Returns, by number, the sites that have it under this road's name, retired or not."""

    def collect() -> dict[int, list[Site]]:
        sites = {fid: district.sites[fid] for fid in district.site_fids(road.key)}
        sites.update((site.fid, site) for site in district.road_sites(road).sites)
        return group_pairs((n, site) for site in sites.values() for n in numbers_of_site(site))

    return district.cached_by_name(road.key, ("holders", road), collect)


def former_numbers(district: District, key: str) -> ByNumber:
    """Returns, by number, the former addresses of a road name, which old mail and maps still use.

    Those under a name that the road has since dropped count too.
    """

    def collect() -> dict[str, ByNumber]:
        @cache
        def keys_of(name: str) -> list[str]:
            keys = district.road_keys(name)
            return [name_key(name)] if not keys or name_key(name) in keys else keys

        by_key: dict[str, ByNumber] = {}
        for former in district.book.all(FormerAddress):
            for road_key in keys_of(former.road) if former.number else ():
                for number in numbers_of_site(as_site(former)):
                    by_key.setdefault(road_key, {}).setdefault(number, []).append(former)
        return by_key

    label = ("former numbers", district.book.revision(FormerAddress))
    return district.shared(label, collect).get(key, {})


def as_site(former: FormerAddress) -> Site:
    """Returns a former address as a site with no position, to compare with others."""
    text = "" if former.civic_number == str(former.number) else former.civic_number
    site = Site(0, uid=former.site, number=former.number, number_text=text)
    return site._replace(name=former.road, unit=former.unit, community=former.community)


class TakenNumbers:
    """The numbers that are not free along one reach, to which a batch adds its own.

    `communities` are those that the points to be numbered say they are in. The sites `replacing`
    are all numbered afresh, so they may take each other's present and former numbers.
    """

    def __init__(
        self,
        district: District,
        reach: Reach,
        communities: Collection[str] = (),
        replacing: Collection[int] = (),
    ) -> None:
        self._district, self.reach, self._replacing = district, reach, replacing
        self._own_communities = communities
        self._sites_by_number = sites_by_number(district, reach.road) if len(district.sites) else {}
        self._formers = [former_numbers(district, reach.road.key)]
        if not district.sites.roles & ROAD_ROLES:  # a former address may not say which road
            self._formers.append(former_numbers(district, ""))
        self.given: set[int] = set()

    def __bool__(self) -> bool:
        return bool(self.given or self._sites_by_number or any(self._formers))

    def __contains__(self, number: object) -> bool:
        if not isinstance(number, int) or number in self.given:
            return number in self.given
        sites = self._sites_by_number.get(number, ())
        if here := [site for site in sites if self._is_here(site) and self._is_in_series(site)]:
            return any(site.fid not in self._replacing for site in here)
        return any(self._was_here(f) for formers in self._formers for f in formers.get(number, ()))

    def shares_numbers_with(self, other: TakenNumbers) -> bool:
        """Returns whether two reaches of one road name are in one community."""
        if self._communities and other._communities:
            return bool(self._communities & other._communities)
        return bool(shapely.dwithin(self.reach.shape, other.reach.shape, SAME_PLACE))

    def _is_here(self, site: Site) -> bool:
        """Returns whether a dispatcher could take its address for one on the reach."""
        if not site.is_placed or site.fid in self._replacing:
            return True
        if site.community and community_key(site.community) in self._communities:
            return True
        return bool(shapely.dwithin(site.point, self.reach.shape, SAME_PLACE))

    def _is_in_series(self, site: Site) -> bool:
        """Returns False for a milepost, and for W149 where the reach's numbers are such as E147."""
        series = series_of(number_of(site))
        return series != MARKER_SERIES and (not series or series in (self._series or [series]))

    @cached_property
    def _series(self) -> set[str]:
        return {series_of(number_of(site)) for site in self.reach.neighbours.sites} - {""}

    def _was_here(self, former: FormerAddress) -> bool:
        """Returns True unless the address, having no position, is known to be from elsewhere."""
        if community_key(former.community) in self._other_communities:
            return False
        return former.site not in self._uids_passed_over

    @cached_property
    def _communities(self) -> set[str]:
        known = self.reach.communities | community_keys(self._own_communities)
        return known or community_keys([community_of(self._district, self.reach.road)])

    @cached_property
    def _other_communities(self) -> set[str]:
        """The other communities that have a road of this name."""
        roads = self._district.network.named(self.reach.road.key)
        names = [name for road in roads for name in road.communities]
        names += [community_of(self._district, road) for road in roads]
        return community_keys(names) - self._communities if self._communities else set()

    @cached_property
    def _uids_passed_over(self) -> set[str]:
        """The sites that are being replaced, and those on this road name in another place."""
        sites = self._district.sites
        uids = set(sites.values("uid", [fid for fid in self._replacing if fid in sites]))
        for road in self._district.network.named(self.reach.road.key):
            if not shapely.dwithin(road.line.shape, self.reach.shape, SAME_PLACE):
                others = self._district.road_sites(road).sites
                uids.update(site.uid for site in others if not self._is_here(site))
        return uids - {""}
