"""The letters that tell owners their new addresses, and the postmaster's adoption before them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import NamedTuple

from ..district.buildings import TableUnits, unit_sites
from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..model.address_lines import read_last_line, split_last_line
from ..model.features import Kind, Site
from ..names.places import community_key
from ..omissions import NOTE, Omission, omission_of
from ..progress import Progress, no_progress, sub_progress, with_progress
from ..records.agencies import Adoption
from .conversion_roll import RollEntry, roll, shared_old_addresses
from .document import long_date
from .letter_templates import Letter, check_template, fill
from .map_drawing import Drawing, site_map
from .map_page import Ruler, rough_ruler
from .parcels import Parcels
from .source_data import approved_part

BLANKS = ("owner", "address", "old_address", "units", "lot", "effective_date", "town", "contact")

_MAP_SIZE = (165, 50)


@dataclass(frozen=True)
class Mailing:
    effective: date
    template: str = ""  # "" for the usual wording
    day: date = field(default_factory=date.today)  # on which the letters are dated and sent
    only: Collection[int] | None = None  # the fids of the sites to write about
    only_changed: bool = False
    to_residents: bool = False  # write to the property itself where no owner's address is known
    with_map: bool = False
    with_proposed: bool = False
    table_units: TableUnits = field(default_factory=dict)


class Letters(NamedTuple):
    letters: list[tuple[Site, Letter]]
    omissions: list[Omission]


def usual_template() -> str:
    return tr(
        "Dear {owner},\n\n"
        "{town} has given its buildings addresses that ambulance, fire and police crews can find "
        "quickly. From {effective_date}, the address of your property will be:\n\n"
        "# {address}\n\n"
        "Its units are {units}.\n\n"
        "It takes the place of {old_address}, which you should stop using on that day. Mail to the "
        "old address will still reach you for a time, but for no more than a year.\n\n"
        "The property is lot {lot} on the tax map.\n\n"
        "By that day, please put the number where it can be read from the road, at night and above "
        "the snow. If the building is far back, post it at the driveway too. Give the new address to "
        "any tenants, and to your bank, insurer and utilities. Use it whenever you call 9-1-1, and "
        "always say it: the dispatcher’s records may take longer to change. If you have a post "
        "office box, your mail will go on coming there.\n\n"
        "If you have a question, or see a mistake, please tell us: {contact}.\n\n"
        "Sincerely,"
    )


def adoption(day: date, effective: date | None, postmaster: str, note: str = "") -> Adoption:
    if day > date.today():
        raise AddressingError(tr("Record the adoption once it has happened, not before."))
    if effective and effective < day:
        raise AddressingError(tr("The addresses cannot take effect before they are adopted."))
    start = effective.isoformat() if effective else ""
    # One a day, so that recording it again corrects it.
    return Adoption(day.isoformat(), day.isoformat(), start, postmaster.strip(), note.strip())


def last_adoption(district: District) -> Adoption | None:
    return max(district.book.all(Adoption), key=lambda record: record.day, default=None)


def earliest_effective(district: District) -> date:
    """Returns the first day on which addresses may take effect, for letters sent today."""
    return date.today() + timedelta(district.standard.procedure.notice_days)


def notify(
    district: District,
    parcels: Parcels,
    mailing: Mailing,
    town: str = "",
    contact: str = "",
    ruler: Ruler = rough_ruler,
    progress: Progress = no_progress,
) -> Letters:
    """Returns a letter to each owner of each building, in order of road and number."""
    template = mailing.template or usual_template()
    check_template(template, BLANKS)
    if mailing.effective < mailing.day:
        raise AddressingError(tr("The effective date is before the date of the letters."))
    district, absent = approved_part(district, mailing.with_proposed, [Kind.SITES])
    sites = [*district.sites, *unit_sites(district.sites, mailing.table_units)]
    entries, omissions = roll(district, sites, parcels, sub_progress(progress, 0, 0.3))
    omissions += absent
    shared = shared_old_addresses(entries)
    if mailing.only is not None:
        entries = [entry for entry in entries if entry.site.fid in mailing.only]
        omissions = [omission for omission in omissions if omission.fid in mailing.only]
    if mailing.only_changed:
        entries = [entry for entry in entries if entry.old_address and not entry.is_unchanged]
    omissions += _warnings(district, mailing, entries)

    buildings: dict[tuple[str, ...], list[RollEntry]] = {}
    for entry in entries:
        site, parcel = entry.site, entry.parcel
        community = community_key(site.community)
        key = site.name, community, site.civic_number, parcel.owner, parcel.mailing
        buildings.setdefault(key, []).append(entry)
    drawing, letters = Drawing(district, ruler), []
    for building in with_progress(buildings.values(), sub_progress(progress, 0.3, 1)):
        entry, site = building[0], building[0].site
        units = list(dict.fromkeys(f"{e.site.building} {e.site.unit}".strip() for e in building))
        address = site.address if len(units) == 1 else f"{site.civic_number} {site.name}"
        to, doubt = _envelope(entry, mailing)
        if doubt:
            omissions.append(omission_of(site, doubt, NOTE) if to else omission_of(site, doubt))
        if not to:
            continue
        has_old_address = not (entry.is_unchanged or entry.old_address in shared)
        values = {
            "owner": (entry.parcel.mailing and entry.parcel.owner) or tr("Resident"),
            "address": address,
            "old_address": entry.old_address if has_old_address else "",
            "units": ", ".join(filter(None, units)) if len(units) > 1 else "",
            "lot": entry.lot,
            "effective_date": long_date(mailing.effective),
            "town": town or tr("Our community"),
            "contact": contact,
        }
        small_map = site_map(drawing, site, _MAP_SIZE) if mailing.with_map else None
        letter = Letter(to, fill(template, values), small_map, mailing.day, mailing.with_proposed)
        letters.append((site, letter))
    return Letters(letters, omissions)


def _envelope(entry: RollEntry, mailing: Mailing) -> tuple[str, str]:
    """Returns the lines for the envelope's window, or "", and what is wrong with them."""
    site, parcel = entry.site, entry.parcel
    if parcel.mailing:
        lines = parcel.mailing.splitlines()
        if len(lines) == 1:
            lines = list(filter(None, split_last_line(lines[0])))
        is_whole = len(lines) > 1 and any(read_last_line(line).postcode for line in lines[-2:])
        doubt = "" if is_whole else tr("The mailing address does not end with a postcode.")
        return "\n".join([parcel.owner or tr("Owner"), *lines]), doubt
    if not mailing.to_residents:
        return "", entry.problem or tr("Its owner has no mailing address.")
    # Until the day, the post office knows the property only by its old address.
    place = f"{site.community} {site.postcode}".strip()
    lines = [tr("Resident"), entry.old_address or site.address, place]
    doubt = tr("It goes to the property, as no owner’s address is known.")
    return "\n".join(filter(None, lines)), doubt


def _warnings(district: District, mailing: Mailing, entries: Sequence[RollEntry]) -> list[Omission]:
    adopted, least = last_adoption(district), district.standard.procedure.notice_days
    reasons = []
    if not adopted or adopted.day > mailing.day.isoformat():
        reason = tr(
            "The postmaster’s adoption of these addresses is not recorded. Do not send the "
            "letters before it: people would use addresses that the mail and 9-1-1 do not know."
        )
        reasons.append(reason)
    elif adopted.effective and adopted.effective != mailing.effective.isoformat():
        reason = tr("The postmaster named another effective date, {day}.")
        reasons.append(reason.format(day=adopted.effective))
    if (days := (mailing.effective - mailing.day).days) < least:
        reason = tr("Days of notice: {days}. A conversion should give at least {least}.")
        reasons.append(reason.format(days=days, least=least))
    late = tr("It changed after the postmaster’s adoption.")
    return [Omission(NOTE, "", reason) for reason in reasons] + [
        omission_of(entry.site, late, NOTE)
        for entry in entries
        if adopted and entry.former and entry.former.until > adopted.day
    ]
