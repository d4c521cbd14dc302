"""Which addresses somebody has checked on the ground."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

from ..checks.sites import in_use
from ..district import District
from ..editing.plan import Edit, Plan, identity
from ..language import tr
from ..model import Kind, Site
from .records import Photo, Verification


class Share(NamedTuple):
    verified: int
    total: int

    @property
    def fraction(self) -> float:
        return self.verified / self.total if self.total else 0.0

    @property
    def percent(self) -> float:
        """Rounded down, so that 94.99 never passes for 95."""
        return 1000 * self.verified // self.total / 10 if self.total else 0.0

    @property
    def text(self) -> str:
        text = tr("Verified: {verified:,} of {total:,} ({percent:g}%)")
        return text.format(verified=self.verified, total=self.total, percent=self.percent)


def verified(district: District) -> dict[str, Verification]:
    """By uid, the latest visit to each site."""
    visits = sorted(district.book.all(Verification), key=lambda visit: visit.when)
    return {visit.site: visit for visit in visits if visit.site}


def shares_by_road(district: District) -> dict[str, Share]:
    """Of the sites that take an address and are not retired."""
    sites, visited = district.sites, verified(district)
    live = in_use(district, sites).tolist()
    names = list(compress(sites.column("name"), live))
    done = Counter(compress(names, map(visited.__contains__, compress(sites.column("uid"), live))))
    return {name: Share(done[name], total) for name, total in Counter(names).items()}


def share_verified(district: District) -> Share:
    shares = shares_by_road(district).values()
    return Share(sum(share.verified for share in shares), sum(share.total for share in shares))


def about_site(
    district: District, site: Site, title: str, records: Iterable[Verification | Photo]
) -> Plan:
    """Keep records of a site, which is given an identity if it has none."""
    uid, giving = identity(district, site)
    put = [replace(r, site=uid) if isinstance(r, Verification) else r for r in records]
    return Plan(title, (Edit(Kind.SITES, site.fid, giving),) if giving else (), tuple(put))
