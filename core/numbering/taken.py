"""The numbers that may not be given out again on a road."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

import shapely

from ..district import District
from ..model import Site
from ..names.keys import name_key
from ..network.road import Road
from ..numbers import LONGEST_RUN, read_number
from ..records import FormerAddress
from .reach import Reach

# Where no community is known, one name this far apart is taken to be two places.
SAME_PLACE = 2000.0


def numbers_held(site: Site) -> range:
    if site.number is None:
        return range(0)
    read = read_number(site.number_text) if site.number_text else None
    last = read.last if read and read.last - site.number <= LONGEST_RUN else site.number
    return range(site.number, last + 1, 2 - (last - site.number) % 2)


def holders(district: District, road: Road) -> dict[int, list[Site]]:
    """By number, the sites that hold it under this road's name, retired ones included."""

    def collect() -> dict[int, list[Site]]:
        found = defaultdict(list)
        sites = {fid: district.sites[fid] for fid in district.site_fids(road.key)}
        sites.update((site.fid, site) for site in district.residents(road).sites)
        for site in sites.values():
            for number in numbers_held(site):
                found[number].append(site)
        return dict(found)

    return district.derived(road.key, ("holders", road), collect)


def former_numbers(district: District, road: Road) -> dict[int, FormerAddress]:
    """The numbers that sites on this road used to have, which old mail and old maps still bear."""

    def by_road() -> dict[str, list[FormerAddress]]:
        found = defaultdict(list)
        for former in district.book.all(FormerAddress):
            found[name_key(former.road)].append(former)
        return found

    formers = district.shared(("former", district.book.revision(FormerAddress)), by_road)
    here = {community.casefold() for community in road.communities}
    return {
        former.number: former
        for former in formers.get(road.key, ())
        if former.number
        and (not here or not former.community or former.community.casefold() in here)
    }


class Taken:
    """The numbers in use around one stretch of road, to which a batch adds its own."""

    def __init__(self, held: dict[int, list[Site]], given: set[int], reach: Reach) -> None:
        self._held, self._given, self._reach = held, given, reach

    def __contains__(self, number: object) -> bool:
        if number in self._given:
            return True
        sites = self._held.get(number, ()) if isinstance(number, int) else ()
        return any(map(self._is_here, sites))

    def _is_here(self, site: Site) -> bool:
        """Whether a dispatcher could take its address for one on the reach."""
        if not site.is_placed or site.community.casefold() in self._reach.communities:
            return True
        return bool(shapely.dwithin(shapely.Point(site.x, site.y), self._shape, SAME_PLACE))

    @cached_property
    def _shape(self) -> object:
        return self._reach.shape
