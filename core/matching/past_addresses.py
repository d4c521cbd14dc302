"""The addresses that a list may have and that are not in effect: former, retired and proposed."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import cached_property

from ..district.district import District
from ..district.same_address import numbers_of_site
from ..language import tr
from ..lists import group_by, group_pairs
from ..model.address_lines import Address
from ..model.civic_numbers import CivicNumber, read_number
from ..model.features import RETIRED, Site
from ..names.keys import name_key
from ..records.addresses import FormerAddress
from ..review.approval import sites_by_uid
from .points import choose_point
from .results import Candidate
from .towns import Place

Allows = Callable[[Place], bool]


class PastAddresses:
    """It is false if there are none. `in_effect` is the `district_in_force` of `district`."""

    def __init__(self, district: District, in_effect: District) -> None:
        self._district, self._in_effect = district, in_effect
        self._formers = district.book.all(FormerAddress)
        self._waiting: list[Site] = []
        if in_effect is not district:
            roles = ("fid", "number", "number_text", "suffix", "name", "unit")
            # Row by row: one call of set() on a province would hold up the window's thread.
            same = {row for row in in_effect.sites.rows(*roles)}  # noqa: C416
            differing = (row[0] for row in district.sites.rows(*roles) if row not in same)
            self._waiting = district.sites.many(sorted(differing))
        self.road_names = {f.road for f in self._formers} | {site.name for site in self._waiting}

    def __bool__(self) -> bool:
        return bool(self._formers or self._waiting)

    def now_elsewhere(
        self, keys: Collection[str], listed: Address, number: CivicNumber, allows: Allows
    ) -> list[tuple[Candidate, str]]:
        """Returns each point in effect that once had the address, with the ISO date of the change.

        `keys` are those of the names that the road may have had.
        """
        pairs = [
            (was, former)
            for key in keys
            for was, former in self._by_former_address.get((key, number.number), ())
            if allows(Place(was.community))
        ]
        found = {}
        for group in group_by(pairs, lambda pair: pair[0].community).values():
            until = {was.fid: former.until for was, former in group}
            sites = list({was.fid: was for was, _ in group}.values())
            choice = choose_point(self._district.standard, listed, number, sites)
            for was in [choice.site] if choice.site else choice.others:
                now = self._in_effect.sites[was.fid]
                xy = (now.x, now.y) if now.is_placed else None
                reason = tr("It once had this address")
                candidate = Candidate(now.civic_number, now.name, now.community, xy, now)
                found[now.fid] = candidate._replace(reason=reason), until[was.fid]
        return list(found.values())

    def not_in_effect(self, keys: Collection[str], numbers: Collection[int]) -> list[Site]:
        """Returns the retired and proposed sites with one of these numbers, on one of the roads."""
        by_address = self._waiting_by_address
        return [site for key in keys for n in numbers for site in by_address.get((key, n), ())]

    def why_not_in_effect(
        self, keys: Collection[str], listed: Address, number: CivicNumber, allows: Allows
    ) -> str:
        """Returns that the address is retired or is still to come, or "" if it is neither."""
        waiting = self.not_in_effect(keys, [number.number])
        sites = [site for site in waiting if allows(Place(site.community, site.postcode))]
        choice = choose_point(self._district.standard, listed, number, sites)
        sites = [choice.site] if choice.site else list(choice.others)
        if all(site.status == RETIRED for site in sites):
            return tr("This address is retired.") if sites else ""
        return tr("This address is proposed or waits for its date, and is not in effect yet.")

    @cached_property
    def _waiting_by_address(self) -> dict[tuple[str, int], list[Site]]:
        return group_pairs(
            ((name_key(site.name), number), site)
            for site in self._waiting
            for number in numbers_of_site(site)
        )

    @cached_property
    def _by_former_address(self) -> dict[tuple[str, int], list[tuple[Site, FormerAddress]]]:
        """Each point as it was, by its road's key and its number then."""
        sites = sites_by_uid(self._in_effect, (former.site for former in self._formers))
        pairs = []
        for former in self._formers:
            site, read = sites.get(former.site), read_number(former.civic_number)
            # A change that is only proposed has already recorded the address that is in effect.
            if (
                site
                and read
                and (site.civic_number, site.name) != (former.civic_number, former.road)
            ):
                was = site._replace(
                    number=former.number or read.number,
                    number_text=former.civic_number,
                    prefix="",
                    suffix="",
                    name=former.road,
                    unit=former.unit,
                    community=former.community,
                )
                pairs += [((name_key(was.name), n), (was, former)) for n in numbers_of_site(was)]
        return group_pairs(pairs)
