"""The roll of a conversion: each address, with its owner, its lot and the address it had."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ..district.district import District
from ..district.same_address import number_key
from ..language import tr
from ..model.address_lines import read_address, read_last_line
from ..model.features import Site
from ..model.mail_boxes import read_box
from ..model.site_types import site_type, takes_address
from ..names.keys import name_key
from ..names.places import community_key, same_place
from ..omissions import LEFT_OUT, Omission, omission_of
from ..progress import Progress, no_progress, with_progress
from ..records.addresses import FormerAddress
from ..review.former_addresses import previous_address
from .parcels import Parcel, Parcels
from .source_data import NaturalKey, natural_key

_NO_SITE = -(2**62)  # in place of a fid


class RollEntry(NamedTuple):
    site: Site
    parcel: Parcel  # blank where none was found
    former: FormerAddress | None
    problem: str  # why no parcel was found

    @property
    def former_address(self) -> str:
        old = self.former
        return ", ".join(filter(None, (f"{old.civic_number} {old.road}", old.unit))) if old else ""

    @property
    def old_address(self) -> str:
        """The address that the post office knows: from the list, a rural route, or its last one."""
        return postal_address(self.parcel, self.site.postcode) or self.former_address

    @property
    def lot(self) -> str:
        return self.parcel.id or self.site.parcel

    @property
    def is_unchanged(self) -> bool:
        old, new = (text.partition(",")[0] for text in (self.old_address, self.site.address))
        return name_key(old) == name_key(new)

    def omission(self, reason: str, fate: str = LEFT_OUT) -> Omission:
        if self.site.fid != _NO_SITE:
            return omission_of(self.site, reason, fate)
        subject = ", ".join(
            filter(None, (self.parcel.id or self.parcel.address, self.parcel.owner))
        )
        return Omission(fate, subject or tr("A parcel"), reason, self.parcel.shape)


def roll(
    district: District,
    sites: Iterable[Site],
    parcels: Parcels,
    progress: Progress = no_progress,
    needs_numbers: bool = True,
) -> tuple[list[RollEntry], list[Omission]]:
    """Returns the entries by road and number. A lot with several owners has an entry for each."""
    entries, omissions = [], []
    for site in with_progress(sorted(sites, key=address_order), progress):
        if needs_numbers and not (site.civic_number and site.name):
            if site.civic_number:
                omissions.append(omission_of(site, tr("It has no road name.")))
            elif takes_address(district.standard, site):
                omissions.append(omission_of(site, tr("It has no number yet.")))
            continue
        if site_type(district.standard, site.site_type).centreline_side:
            omissions.append(omission_of(site, tr("It is a place on the road, and gets no mail.")))
            continue
        found, problem = parcels.of(site)
        latest = previous_address(district, site)
        entries += [RollEntry(site, parcel, latest, problem) for parcel in found or [Parcel()]]
    return entries, omissions


def lot_entries(lots: Iterable[Parcel]) -> list[RollEntry]:
    """Returns entries for parcels that have no site."""
    return [RollEntry(Site(_NO_SITE), lot, None, "") for lot in lots]


def shared_old_addresses(entries: Iterable[RollEntry]) -> set[str]:
    """Returns the old addresses that several buildings claim, such as a house and a camp."""
    buildings = {
        (e.old_address, number_key(e.site), name_key(e.site.name), community_key(e.site.community))
        for e in entries
    }
    counts = Counter(name_key(old) for old, *_ in buildings if old)
    return {old for old, *_ in buildings if counts[name_key(old)] > 1}


def postal_address(parcel: Parcel, postcode: str = "") -> str:
    """Returns a parcel's old address, from the list or else from its owner's rural route.

    A route in another ZIP code than the property's `postcode` leads to the owner's home elsewhere.
    """
    mailed = read_last_line(parcel.mailing).postcode
    if mailed and postcode and not same_place("postcode", mailed, postcode):
        return parcel.old_address
    routes = (line for line in parcel.mailing.splitlines() if (box := read_box(line)) and box.route)
    return parcel.old_address or next(routes, "").strip()


def address_order(site: Site) -> tuple[NaturalKey, str, int, NaturalKey]:
    within = natural_key(f"{site.civic_number} {site.building} {site.unit}")
    return natural_key(site.name), community_key(site.community), site.number or 0, within


class PostalParts(NamedTuple):
    number: str = ""
    street: str = ""  # or the route
    box: str = ""
    post_box: str = ""


def postal_parts(address: str) -> PostalParts:
    """
    >>> postal_parts("R.R. #2, Box 14 A")[1:3], postal_parts("PO Box 7").post_box
    (('R.R. #2', '14 A'), '7')
    """
    if found := read_box(address.upper()):
        if found.route:
            return PostalParts(street=found.route, box=found.box)
        return PostalParts(post_box=found.box)
    read = read_address(address)
    return PostalParts(read.number, " ".join(filter(None, read[1:5])))


def postal_order(address: str) -> tuple[int | NaturalKey, ...]:
    """Returns a sort key: rural routes, then post office boxes, street addresses, and none."""
    if found := read_box(address):
        box = natural_key(re.sub("[ -]", "", found.box))
        return (0, int(not found.is_rural), found.route_number, box) if found.route else (1, box)
    read = read_address(address)
    return 2 if address else 3, natural_key(read.road), natural_key(read.number)
