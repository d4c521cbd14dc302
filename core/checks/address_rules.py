"""The rules for one address. The cursor and the whole-layer checks both come here."""

from __future__ import annotations

import math
import re
from collections.abc import Container, Sequence

from ..district import District
from ..language import tr
from ..model import PROPOSED, RETIRED, Site
from ..names.keys import name_key
from ..network.road import Road
from ..numbering.taken import SAME_PLACE
from ..numbering.working import unit_of
from ..numbers import read_number
from ..records import FormerAddress
from ..units import length_text
from .finding import NUMBER, WARNING, Fix
from .report import Report
from .values import same_value

_UNIT = re.compile(
    r"(?:(?:apt|apartment|unit|ste|suite|lot|rm|room|site|trlr|bldg|fl|floor)\b\.?|#)?\s*(.*)",
    re.IGNORECASE | re.DOTALL,
)


def renumbering() -> Fix:
    return Fix(tr("Give it the number that fits here"), NUMBER)


def unit_id(unit: str) -> str:
    """
    >>> unit_id("Apt. 3b"), unit_id("#3B"), unit_id("Suite")
    ('3B', '3B', '')
    """
    match = _UNIT.fullmatch(unit.strip())
    return match[1].upper() if match else unit


def dwelling(site: Site) -> tuple[str, ...]:
    """What tells apart the sites that share a whole number."""
    read = read_number(site.number_text) if site.number_text else None
    own = (read.prefix, read.suffix if read.last == read.number else "") if read else ("", "")
    parts = (site.prefix or own[0], site.suffix or own[1], site.building, site.floor)
    return (*(p.replace("1/2", "½").strip("- ").upper() for p in parts), unit_id(site.unit))


def confusable(one: Site | FormerAddress, other: Site) -> bool:
    """Whether two addresses of one name lie within the scope in which it must be unique."""
    if one.community and other.community:
        return same_value("community", one.community, other.community)
    if not isinstance(one, Site) or not (one.is_placed and other.is_placed):
        return True
    if one.postcode and other.postcode and one.postcode[:5] != other.postcode[:5]:
        return False
    return math.hypot(one.x - other.x, one.y - other.y) <= SAME_PLACE


def sites_numbered(district: District, name: str, numbers: Container[int | None]) -> list[Site]:
    """Those with one of these numbers on any road of this name, retired ones too."""
    fids = district.site_fids(name_key(name))
    own = district.sites.values("number", fids)
    return district.sites.many([fid for fid, number in zip(fids, own) if number in numbers])


def twins(site: Site, holders: Sequence[Site]) -> list[Site]:
    """Those of `holders`, who all have the site's number, that have its very address."""
    own = dwelling(site)
    return [o for o in holders if o.fid != site.fid and dwelling(o) == own and confusable(o, site)]


def duplicate(report: Report, site: Site, others: Sequence[Site], usual: str = "") -> None:
    other = min(others, key=lambda o: (math.hypot(o.x - site.x, o.y - site.y), o.fid))
    apart = math.hypot(other.x - site.x, other.y - site.y)
    message = tr("{0} is already in use.").format(other.address)
    if apart == apart:
        distance = length_text(apart, unit_of(report.district))
        message = tr("{0} is already in use, {1} away.").format(other.address, distance)
    report.site(
        "duplicate-address",
        site,
        message,
        len(others),
        others=others,
        usual=usual,
        fix=renumbering(),
    )


def reuse(report: Report, site: Site, alike: Sequence[Site], former: FormerAddress | None) -> None:
    if retired := [other for other in alike if other.status == RETIRED]:
        message = tr("{0} was retired.").format(retired[0].address)
        report.site("reused-number", site, message, others=retired)
    elif former and former.site != site.uid and confusable(former, site):
        if _renumbered_with(report.district, site, former):
            return
        message = tr("Another site had the number {0} until {1}.").format(site.number, former.until)
        report.site("reused-number", site, message, former.until)


def _renumbered_with(district: District, site: Site, former: FormerAddress) -> bool:
    """When a whole road is renumbered, its sites take each other's numbers, and that was meant."""
    changes = district.shared(
        ("readdressed", district.book.revision(FormerAddress)),
        lambda: {(each.site, each.until, each.reason) for each in district.book.all(FormerAddress)},
    )
    is_stored = district.sites.get(site.fid) == site
    return is_stored and (site.uid, former.until, former.reason) in changes


def number_form(report: Report, site: Site) -> None:
    numbering = report.district.standard.numbering
    read = read_number(site.number_text) if site.number_text else None
    if site.number is None:
        message = tr("“{0}” is not a civic number.").format(site.number_text)
        report.site("number-form", site, message)
    elif not numbering.lowest <= site.number <= numbering.highest:
        message = tr("This standard's numbers run from {0} to {1}, and this is {2}.")
        report.site(
            "number-form", site, message.format(numbering.lowest, numbering.highest, site.number)
        )
    elif read and read.last != read.number:
        if not numbering.learn:
            message = tr("{0} is a span of numbers. Each entrance should have its own point.")
            report.site("number-form", site, message.format(site.civic_number), usual=WARNING)
    elif (site.prefix or site.suffix or (read and (read.prefix or read.suffix))) and (
        not numbering.suffixes
    ):
        message = tr("This standard allows only whole numbers, and this is {0}.")
        report.site("number-form", site, message.format(site.civic_number), usual=WARNING)


def unit_form(report: Report, site: Site) -> None:
    standard, own = report.district.standard, unit_id(site.unit)
    if not re.fullmatch(r"[^\W_]+([ -][^\W_]+)*", own):
        message = tr("“{0}” is not a unit's number or letter.")
    elif not (own.isdigit() or standard.sites.unit_letters):
        message = tr("This standard numbers its units, and this one is “{0}”.")
    else:
        return
    report.site("unit-form", site, message.format(site.unit))


def parity(report: Report, site: Site, road: Road, is_odd_side: int, usual: str = "") -> None:
    if site.number and site.number % 2 != is_odd_side:
        message = (
            tr("{0} is even, and this side of {1} is odd.")
            if is_odd_side
            else tr("{0} is odd, and this side of {1} is even.")
        )
        message = message.format(site.civic_number, road.name)
        report.site("wrong-parity", site, message, usual=usual, fix=renumbering())


def sequence(
    report: Report, site: Site, before: Site | None, after: Site | None, usual: str = ""
) -> None:
    """`before` and `after` are its neighbours on the ground that are themselves in order."""
    number = site.number or 0
    if before and before.fid != site.fid and number < (before.number or 0):
        message, other = tr("{0} comes after {1}."), before
    elif after and after.fid != site.fid and number > (after.number or 0):
        message, other = tr("{0} comes before {1}."), after
    else:
        return
    message = message.format(site.address, other.civic_number)
    report.site(
        "out-of-sequence",
        site,
        message,
        other.number,
        others=[other],
        usual=usual,
        fix=renumbering(),
    )


def in_range(report: Report, site: Site, ends: tuple[int, int], fix: Fix | None = None) -> None:
    low, high = sorted(ends)
    if not low <= (site.number or 0) <= high:
        message = tr("{0} is outside this side's range, {1} to {2}.")
        report.site(
            "out-of-range", site, message.format(site.address, low, high), low, high, fix=fix
        )


def is_far(report: Report, site: Site, offset: float) -> bool:
    return offset > report.limits.far_from_road_metres and site.access_lon is None


def setback(report: Report, site: Site, road: Road, offset: float, nearer: str = "") -> None:
    distance = length_text(offset, unit_of(report.district))
    if nearer:
        message = tr("{0} is {1} from its road, and much nearer to {2}.")
        message = message.format(site.address, distance, nearer)
    else:
        message = tr("It is {0} from {1}. Check where its driveway begins.")
        message = message.format(distance, road.name)
    report.site("far-from-road", site, message, round(offset / 25))


def is_new(site: Site) -> bool:
    return site.status == PROPOSED
