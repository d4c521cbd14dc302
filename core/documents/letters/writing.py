"""Writes a wording to the owners of some properties. Every letter to an owner is made here."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind, Site
from ...model.site_types import is_vacant
from ...omissions import NOTE, Omission
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...review.approval import UNDATED, is_approved_and_dated, last_day, pending_state
from ..adoption import adoption_warnings
from ..conversion_roll import RollEntry, lot_entries, roll, shared_old_addresses
from ..document import Letterhead, long_date
from ..map_drawing import Drawing, site_map
from ..map_page import MapPage, Ruler, rough_ruler
from ..parcels import Parcel, Parcels
from ..posting.plates import building_setback, correction_text, instructions
from ..source_data import approved_part
from .envelopes import Envelope, Envelopes, by_building, households
from .postal_addresses import last_line, street_line, unit_text
from .templates import CORNER_MAP, Letter, blanks_in, check_template, fill
from .wordings import BLANKS

_MAP_SIZE = (165, 50)
_LONG_LETTER = 900  # characters, past which there is no room for that map under the text


@dataclass(frozen=True)
class Mailing:
    template: str
    effective: date | None = None  # a conversion's day. Otherwise each address has its own
    day: date = field(default_factory=date.today)  # on which the letters are dated and sent
    only: Collection[int] | None = None  # the fids of the sites to write about
    only_changed: bool = False
    lots: Sequence[Parcel] = ()  # to write about too, though they have no site
    recipient: Parcel | None = None  # a name and a mailing address to use in place of the owners'
    # Likewise for some of the sites, by unique ID.
    owners: Mapping[str, Sequence[Parcel]] = field(default_factory=dict)
    values: Mapping[str, str] = field(default_factory=dict)  # of the template's own placeholders
    as_of: date = date.max  # the day whose approved addresses are meant
    to_residents: bool = False  # write to the property itself where no owner's address is known
    with_map: bool = False
    common_map: Callable[[Drawing], MapPage] | None = None  # draws one map for every letter
    with_proposed: bool = False
    table_units: TableUnits = field(default_factory=dict)


class Letters(NamedTuple):
    letters: list[tuple[RollEntry, Letter]]
    omissions: list[Omission]


def to_every_owner(
    district: District, parcels: Parcels, template: str, values: Mapping[str, str]
) -> Mailing:
    """Returns a mailing to the owners of all the parcels, which needs no addresses."""
    if not parcels:
        raise AddressingError(tr("No parcel layer or list of owners was given."))
    if needed := blanks_in(template) & {"address", "old_address", "units", "posting"}:
        text = tr("This letter is about no one address, so it cannot use {blank}.")
        raise AddressingError(text.format(blank=f"{{{min(needed)}}}"))
    lots = parcels.without_sites(district.sites)
    return Mailing(template, lots=lots, values=values, with_proposed=True)


def letters_to_owners(
    district: District,
    parcels: Parcels,
    mailing: Mailing,
    head: Letterhead = Letterhead(),  # noqa: B008  (a tuple)
    ruler: Ruler = rough_ruler,
    progress: Progress = no_progress,
) -> Letters:
    """Returns a letter to each owner of each building, in order of road and number.

    Letters that would be word for word the same are written once.
    """
    check_template(mailing.template, (*BLANKS, *mailing.values))
    if mailing.effective and mailing.effective < mailing.day:
        raise AddressingError(tr("The effective date is before the date of the letters."))
    district, absent = approved_part(district, mailing.with_proposed, [Kind.SITES], mailing.as_of)
    only = None if mailing.only is None else set(mailing.only)
    # A conversion needs every site, to find the old addresses that two buildings claim.
    sites = (
        list(district.sites)
        if only is None or mailing.effective
        else [district.sites[fid] for fid in only if fid in district.sites]
    )
    sites += unit_sites(sites, mailing.table_units)
    needs_numbers = "address" in blanks_in(mailing.template)
    entries, omissions = roll(
        district, sites, parcels, sub_progress(progress, 0, 0.3), needs_numbers
    )
    omissions += absent
    writer = _Writer(district, parcels, mailing, head, ruler, shared_old_addresses(entries))
    if only is not None:
        entries = [entry for entry in entries if entry.site.fid in only]
        omissions = [omission for omission in omissions if omission.fid in only]
    if mailing.only_changed:
        entries = [entry for entry in entries if entry.old_address and not entry.is_unchanged]
    if mailing.effective:
        omissions += adoption_warnings(district, mailing.day, mailing.effective, entries)
    entries = [readdressed for entry in entries for readdressed in _to_recipients(entry, mailing)]
    letters: dict[object, tuple[RollEntry, Letter]] = {}
    buildings = by_building([*entries, *lot_entries(mailing.lots)])
    for building in with_progress(buildings, sub_progress(progress, 0.3, 1)):
        for entry, letter in writer.letters(building):
            key = letter.to, *letter.body, mailing.with_map and entry.site.fid
            letters.setdefault(key, (entry, letter))
    return Letters(list(letters.values()), omissions + list(dict.fromkeys(writer.omissions)))


def _to_recipients(entry: RollEntry, mailing: Mailing) -> list[RollEntry]:
    """Returns the entry for each person whom the mailing names in place of its owner, or as it is."""
    given = [mailing.recipient] if mailing.recipient else mailing.owners.get(entry.site.uid, ())
    return [entry._replace(parcel=to._replace(id=to.id or entry.lot)) for to in given] or [entry]


class _Writer:
    def __init__(
        self,
        district: District,
        parcels: Parcels,
        mailing: Mailing,
        head: Letterhead,
        ruler: Ruler,
        shared_old: Collection[str],
    ) -> None:
        self._district, self._mailing, self._head = district, mailing, head
        self._envelopes = Envelopes(district, parcels, head)
        self._drawing, self._shared_old = Drawing(district, ruler), shared_old
        self._map = mailing.common_map(self._drawing) if mailing.common_map else None
        self._blanks = blanks_in(mailing.template)
        self.omissions: list[Omission] = []

    def letters(self, building: list[RollEntry]) -> Iterator[tuple[RollEntry, Letter]]:
        """Yields one letter to a building's owner, or else one to each of its households."""
        first, mailing = building[0], self._mailing
        if first.parcel.mailing:
            yield first, self._letter(building, self._envelopes.to_owner(first))
        elif mailing.to_residents and first.site.civic_number and first.site.name:
            for entry in households(building):
                yield entry, self._letter([entry], self._to_property(entry))
        else:
            reason = first.problem or tr("Its owner has no mailing address.")
            self.omissions.append(first.omission(reason))

    def _to_property(self, entry: RollEntry) -> Envelope:
        envelope = self._envelopes.to_occupant(entry, self._mailing.effective is not None)
        if self._mailing.recipient and entry.parcel.owner:
            salutation = self._envelopes.salutation(entry.parcel)
            envelope = envelope._replace(name=entry.parcel.owner, salutation=salutation)
        doubt = tr(
            "No mailing address is known, so it goes to the property. If nothing is built there "
            "yet, it will not arrive."
        )
        is_warned = self._envelopes.is_unbuilt(entry.site)
        return envelope if is_warned else envelope._replace(doubts=(doubt, *envelope.doubts))

    def _letter(self, building: list[RollEntry], envelope: Envelope) -> Letter:
        district, mailing, head, entry = self._district, self._mailing, self._head, building[0]
        units = list(dict.fromkeys(unit_text(each.site) for each in building))
        site = (
            entry.site if len(units) == 1 else entry.site._replace(unit="", building="", floor="")
        )
        doubts, address = list(envelope.doubts), ""
        if "address" in self._blanks and site.civic_number:
            place = last_line(district, site, head)
            address = f"{street_line(site)}\n{place.text}".strip()
            doubts += filter(None, [place.doubt])
        self.omissions += [entry.omission(doubt, NOTE) for doubt in doubts]
        effective = mailing.effective or self._own_day(site)
        deadline = mailing.effective or district.standard.posting.deadline(
            max(mailing.day, effective or mailing.day)
        )
        values = {
            "salutation": envelope.salutation,
            "owner": envelope.name,
            "address": address,
            "old_address": self._old_address(entry, len(units) == 1),
            "units": ", ".join(filter(None, units)) if len(units) > 1 else "",
            "lot": entry.lot,
            "effective_date": long_date(effective) if effective else "",
            "town": head.name or tr("Our community"),
            "contact": ", ".join(filter(None, (head.phone, head.email))),
            "posting": self._posting(building) if "posting" in self._blanks else "",
            "correction": correction_text(district.standard, deadline),
            "deadline": long_date(deadline),
            **mailing.values,
        }
        body = fill(mailing.template, values)
        small_map = self._map
        if mailing.with_map:
            is_long = sum(len(text) for text, _ in body) > _LONG_LETTER
            small_map = site_map(self._drawing, site, CORNER_MAP if is_long else _MAP_SIZE)
        has_deadline = any(long_date(deadline) in text for text, _ in body)
        return Letter(
            envelope.text,
            body,
            small_map,
            mailing.day,
            self._is_draft(site),
            "posting" in self._blanks,
            deadline if has_deadline else None,
        )

    def _posting(self, building: list[RollEntry]) -> str:
        """Where nothing is built yet, the point says nothing of where the building will stand."""
        sites = [
            each.site for each in building if not is_vacant(self._district.standard, each.site)
        ]
        return instructions(self._district, building_setback(self._district, sites))

    def _is_draft(self, site: Site) -> bool:
        mailing = self._mailing
        if mailing.effective:
            return mailing.with_proposed
        tells_address = mailing.with_proposed and "address" in self._blanks
        return tells_address and not is_approved_and_dated(self._district, site)

    def _own_day(self, site: Site) -> date | None:
        """Returns the day from which a site's address was approved, if it has one."""
        day = last_day(pending_state(self._district, site)[1])
        is_known = day not in ("", UNDATED) and day <= self._mailing.as_of.isoformat()
        return date.fromisoformat(day) if is_known and not self._is_draft(site) else None

    def _old_address(self, entry: RollEntry, with_unit: bool) -> str:
        if self._mailing.effective:
            is_known = not (entry.is_unchanged or entry.old_address in self._shared_old)
            old = entry.old_address if is_known else ""
        else:
            old = entry.former_address
        site = entry.site
        present = ", ".join(filter(None, (f"{site.civic_number} {site.name}", site.unit)))
        if not with_unit and old == entry.former_address:
            old, present = old.partition(",")[0], present.partition(",")[0]
        return "" if old == present else old  # or the letter would forbid the address that it gives
