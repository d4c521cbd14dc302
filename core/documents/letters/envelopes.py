"""Who is written to about a property, and at what address. Letters and labels both use this."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cached_property
from typing import NamedTuple

from ...district.district import District
from ...district.same_address import in_one_community
from ...language import tr
from ...lists import group_by
from ...model.address_lines import read_address, read_last_line, split_last_line
from ...model.features import Site
from ...model.in_use import is_in_use
from ...model.site_types import is_vacant
from ...names.keys import name_key
from ...names.places import community_key
from ...records.field_work import Verification
from ...records.plats import Lot
from ...records.requests import Request
from ..conversion_roll import RollEntry
from ..document import Letterhead
from ..owner_names import OwnerNames
from ..parcels import Parcel, Parcels, address_key
from .postal_addresses import last_line, street_line, unit_text

_DAYS_TO_BUILD = 365
_DAYS_KNOWN_BY_OLD_ADDRESS = 30  # after a change, until the post office has been told of it


class Envelope(NamedTuple):
    name: str  # it may have two lines
    address: str  # in lines
    salutation: str
    doubts: tuple[str, ...] = ()  # sentences on why it may not arrive

    @property
    def text(self) -> str:
        return f"{self.name}\n{self.address}"


def by_building(entries: Iterable[RollEntry]) -> list[list[RollEntry]]:
    """Groups the entries that have one number and one owner. One with no number stands alone."""

    def key(entry: RollEntry) -> tuple[object, ...]:
        site, parcel = entry.site, entry.parcel
        number = site.civic_number or (site.fid, parcel.id)
        return site.name, community_key(site.community), number, parcel.owner, parcel.mailing

    return list(group_by(entries, key).values())


def households(building: list[RollEntry]) -> list[RollEntry]:
    """Returns an entry for each of a building's units or, if it has none, one for the building."""
    units = {unit_text(entry.site): entry for entry in building}
    return [entry for unit, entry in units.items() if unit] or building[:1]


class Envelopes:
    def __init__(self, district: District, parcels: Parcels, head: Letterhead) -> None:
        self._district, self._head = district, head
        self._names = OwnerNames(parcels.all)
        self._listed = {parcel.owner for parcel in parcels.all}

    def to_owner(self, entry: RollEntry) -> Envelope:
        """Returns the envelope for the mailing address of an entry's parcel, which must have one."""
        site, parcel = entry.site, entry.parcel
        lines = list(filter(None, map(str.strip, parcel.mailing.splitlines())))
        if len(lines) == 1:
            lines = list(filter(None, split_last_line(lines[0])))
        streets = [address_key(*read_address(line)[:2]) for line in lines]
        new = address_key(site.civic_number, site.name)
        old = entry.former and address_key(entry.former.civic_number, entry.former.road)
        doubts = [self._unbuilt_doubt(site)] if new in streets else []
        if site.civic_number and streets[-1] in (new, old):  # the property, without its town
            place = last_line(self._district, site, self._head)
            lines.append(place.text)
            doubts.append(place.doubt)
        elif len(lines) < 2 or not any(read_last_line(line).postcode for line in lines[-2:]):
            doubts.append(tr("The mailing address does not end with a postcode."))
        name, address = parcel.owner or tr("Property Owner"), "\n".join(filter(None, lines))
        return Envelope(name, address, self.salutation(parcel), tuple(filter(None, doubts)))

    def to_occupant(self, entry: RollEntry, is_conversion: bool = False) -> Envelope:
        """Returns the envelope for the property itself, by the address that the post office knows."""
        site, former = entry.site, entry.former
        since = (date.today() - timedelta(_DAYS_KNOWN_BY_OLD_ADDRESS)).isoformat()
        old = entry.former_address if former and former.until >= since else ""
        old = entry.old_address if is_conversion else old
        place = last_line(self._district, site, self._head)
        doubts = [self._unbuilt_doubt(site), place.doubt]
        if old and self._is_anothers(old, site):
            text = tr("Mail to {address} may reach another building, so deliver this one by hand.")
            doubts.append(text.format(address=old))
        address = f"{old or street_line(site)}\n{place.text}".strip()
        return Envelope(tr("Resident"), address, tr("Resident"), tuple(filter(None, doubts)))

    def salutation(self, parcel: Parcel) -> str:
        # A name that was typed, such as an applicant's, does not follow the list's order.
        return (self._names if parcel.owner in self._listed else OwnerNames()).salutation(parcel)

    def is_unbuilt(self, site: Site) -> bool:
        """Returns whether the site's type, a plat or a recent permit suggests that it is empty."""
        return is_vacant(self._district.standard, site) or site.uid in self._awaiting_buildings

    def _unbuilt_doubt(self, site: Site) -> str:
        text = tr(
            "Nothing seems to be built here yet, so mail to this address will not arrive. "
            "Send it to where the owner lives now."
        )
        return text if self.is_unbuilt(site) else ""

    @cached_property
    def _awaiting_buildings(self) -> set[str]:
        """The uids of a plat's lots and of recent permits' sites, less those seen in the field."""
        book = self._district.book
        since = (date.today() - timedelta(_DAYS_TO_BUILD)).isoformat()
        permits = [request for request in book.all(Request) if request.permit]
        built = {request.site for request in permits if "" < request.finished < since}
        built |= {visit.site for visit in book.all(Verification)}
        lots = {uid for lot in book.all(Lot) for uid in lot.uids}
        return (lots | {request.site for request in permits}) - built - {""}

    def _is_anothers(self, address: str, site: Site) -> bool:
        district, (number, road) = self._district, read_address(address)[:2]
        others = district.sites.many(district.site_fids(name_key(road))) if number else []
        return (number, name_key(road)) != (site.civic_number, name_key(site.name)) and any(
            other.civic_number == number
            and is_in_use(district.standard, other)
            and in_one_community(district, other, site)
            for other in others
        )
