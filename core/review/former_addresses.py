"""Finds an address by what it used to be."""

from __future__ import annotations

from typing import NamedTuple

from ..district.district import District
from ..district.same_address import finds_number
from ..lists import group_by
from ..model.address_lines import address_readings
from ..model.civic_numbers import number_readings
from ..model.features import Site
from ..names.keys import name_key
from ..numbering.taken_numbers import as_site
from ..records.addresses import FormerAddress
from ..records.history import HistoryEntry
from .approval import sites_by_uid


class FormerMatch(NamedTuple):
    former: FormerAddress
    site: Site | None  # None where it has been deleted


def former_label(former: FormerAddress) -> str:
    address = f"{former.civic_number} {former.road}".strip()
    return f"{address}, {former.unit}" if former.unit else address


def former_addresses_of(district: District, site: Site) -> list[FormerAddress]:
    """Returns a site's former addresses, the latest first."""
    formers = _grouped_by(district, "site").get(site.uid, [])
    return sorted(formers, key=lambda former: former.until)[::-1]


def previous_address(district: District, site: Site) -> FormerAddress | None:
    """Returns a site's latest former address that is not its present one.

    A readdressing that is only proposed has already recorded the address that is still in force.
    """
    present = site.civic_number, site.name
    return next(
        (f for f in former_addresses_of(district, site) if (f.civic_number, f.road) != present),
        None,
    )


def former_addresses_numbered(district: District, number: int | None) -> list[FormerAddress]:
    return _grouped_by(district, "number").get(number or None, [])


def find_former(district: District, text: str) -> list[FormerMatch]:
    """Returns the former addresses that match: "12 Pine" finds what was once 12 Pine Rd."""
    readings = (read for read in address_readings(text) if read.number and read.road)
    if not (typed := next(readings, None)):
        return []
    starts = (name_key(typed.road), typed.road.upper())
    found = [
        former
        for number in {read.number: read for read in number_readings(typed.number)[::-1]}.values()
        for former in former_addresses_numbered(district, number.number)
        if name_key(former.road).startswith(starts) or former.road.upper().startswith(starts)
        if finds_number(number, as_site(former))
    ]
    sites = sites_by_uid(district, (former.site for former in found))
    return [FormerMatch(former, sites.get(former.site)) for former in found]


def search_history(
    district: District, entries: list[HistoryEntry], text: str
) -> list[HistoryEntry]:
    """Returns the whole history of whatever has had this label, and the entries by this person."""
    wanted = text.strip().casefold()
    if not wanted:
        return entries
    uids = {was.former.site for was in find_former(district, text)}

    def matches(label: str) -> bool:
        # "19 Pine" is not "119 Pine".
        return f" {wanted}" in f" {label.casefold()}"

    uids.update(e.uid for e in entries if matches(e.old_label) or matches(e.new_label))
    uids.discard("")
    return [e for e in entries if e.uid in uids or matches(e.who) or matches(e.new_label)]


def _grouped_by(district: District, field: str) -> dict[object, list[FormerAddress]]:
    """Returns the former addresses by a field's value. A blank or 0 is under None."""
    book = district.book
    return district.shared(
        ("former addresses", field, book.revision(FormerAddress)),
        lambda: group_by(book.all(FormerAddress), lambda former: getattr(former, field) or None),
    )
