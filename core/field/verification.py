"""Which addresses somebody has checked on the ground."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from itertools import compress
from typing import NamedTuple

import shapely

from ..district.district import District
from ..editing.plan import Edit, Plan, identity
from ..errors import AddressingError
from ..language import tr
from ..model.civic_numbers import usual_spelling
from ..model.features import RETIRED, Kind, Site
from ..model.in_use import are_in_use, is_in_use
from ..names.keys import name_key
from ..records.book import Record
from ..records.field_work import Verification
from ..standards.standard import Standard

_IN_SIGHT = 150.0  # metres


class Share(NamedTuple):
    verified: int
    total: int

    @property
    def percent(self) -> float:
        """The percentage, rounded down so that 94.99 never passes for 95."""
        return 1000 * self.verified // self.total / 10 if self.total else 0.0

    @property
    def text(self) -> str:
        text = tr("Verified: {verified:,} of {total:,} ({percent:g}%)")
        return text.format(verified=self.verified, total=self.total, percent=self.percent)

    def is_above(self, percent: float) -> bool:
        return 100 * self.verified > percent * self.total

    def verdict(self, standard: Standard) -> str:
        """Returns a sentence on whether it is enough, or "" if the standard requires no share."""
        percent = standard.procedure.verified_above_percent
        if not (percent and self.total):
            return ""
        if self.is_above(percent):
            return tr("That is over the {percent:g}% required.").format(percent=percent)
        more = int(percent * self.total // 100) + 1 - self.verified
        return tr("To pass {percent:g}%, verify {more:,} more.").format(percent=percent, more=more)


def is_number_of(site: Site, posted: str) -> bool:
    """Whether `posted` is the site's number, however it is written: 12-a is 12A."""
    return usual_spelling(posted.strip()).casefold() == usual_spelling(site.civic_number).casefold()


def latest_verifications(district: District) -> dict[str, Verification]:
    """Returns the latest visit to each site, by its unique ID."""
    visits = sorted(district.book.all(Verification), key=lambda visit: visit.when)
    return {visit.site: visit for visit in visits if visit.site}


def shares_by_road(district: District) -> dict[str, Share]:
    """Returns each road's verified share of the sites that take an address and are not retired."""
    sites, visited = district.sites, latest_verifications(district)
    live = are_in_use(district.standard, sites).tolist()
    names = list(compress(sites.column("name"), live))
    done = Counter(compress(names, map(visited.__contains__, compress(sites.column("uid"), live))))
    return {name: Share(done[name], total) for name, total in Counter(names).items()}


def share_verified(district: District) -> Share:
    return total_of(shares_by_road(district).values())


def total_of(shares: Collection[Share]) -> Share:
    return Share(sum(share.verified for share in shares), sum(share.total for share in shares))


def still_to_verify(district: District, name: str) -> list[Site]:
    visited = latest_verifications(district)
    return [
        site
        for site in map(district.sites.__getitem__, district.site_fids(name_key(name)))
        if site.name == name and site.uid not in visited
        if is_in_use(district.standard, site)
    ]


def sites_to_verify(district: District, xy: tuple[float, float]) -> list[Site]:
    """Returns the addresses within sight, the nearest first. Raises if there is none."""
    fids = district.index(Kind.SITES).near(shapely.Point(xy), _IN_SIGHT)
    sites = [s for s in map(district.sites.__getitem__, fids) if s.address and s.status != RETIRED]
    if not sites:
        raise AddressingError(tr("There is no address near here."))
    return sites


def plan_site_records(
    district: District, site: Site, title: str, records_for: Callable[[str], Iterable[Record]]
) -> Plan:
    """Returns a plan that stores `records_for(uid)`, and gives the site an ID if it has none."""
    uid, id_values = identity(district, site)
    edits = (Edit(Kind.SITES, site.fid, id_values),) if id_values else ()
    return Plan(title, edits, tuple(records_for(uid)))
