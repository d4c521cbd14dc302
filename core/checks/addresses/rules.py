"""The rules for one address. The cursor and the whole-layer checks both come here."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...district.district import District
from ...district.same_address import (
    in_one_community,
    number_key,
    sharing_number,
    with_same_address,
)
from ...language import tr
from ...model.civic_numbers import end_labels, number_of
from ...model.features import RETIRED, Segment, Site
from ...model.site_types import site_type
from ...model.subaddresses import affix_key, split_unit, unit_key
from ...numbering.conventions import unit_of
from ...numbering.taken_numbers import as_site
from ...records.addresses import FormerAddress
from ...units import length_text
from ..collector import Report, label, setting
from ..finding import NUMBER, WARNING, Fix

# What a spreadsheet makes of a span such as 3-5.
_DATE = re.compile(r"\d{4}([/-])[01]\d\1[0-3]\d|[0-3]?\d/[0-3]?\d/\d{4}")


def renumbering() -> Fix:
    return Fix(tr("Give it the number that fits here"), NUMBER)


def duplicate(report: Report, site: Site, others: Sequence[Site], usual: str = "") -> None:
    other = min(others, key=lambda o: (site.distance_to(o), o.fid))
    apart = site.distance_to(other)
    message = tr("{0} is already in use.").format(site.address)
    if not math.isnan(apart):
        distance = length_text(apart, unit_of(report.district))
        message = tr("{0} is already in use, {1} away.").format(site.address, distance)
    if other.address.casefold() != site.address.casefold():
        message += " " + tr("There it is written {0}.").format(other.address)
    fix, count = renumbering(), len(others)
    report.site("duplicate-address", site, message, count, others=others, usual=usual, fix=fix)


def reuse(
    report: Report, site: Site, holders: Sequence[Site], formers: Sequence[FormerAddress]
) -> None:
    """Reports a retired or former number. `holders` have the number, and `formers` had it."""
    if retired := [
        other
        for other in with_same_address(report.district, site, holders)
        if other.status == RETIRED
    ]:
        message = tr("{0} was retired.").format(site.address)
        report.site("reused-number", site, message, others=retired)
    elif others := [f for f in formers if _was_anothers(report.district, site, holders, f)]:
        until = max(former.until for former in others)
        message = tr("Another site had the address {0} until {1}.").format(site.address, until)
        report.site("reused-number", site, message, until)


def _was_anothers(
    district: District, site: Site, holders: Sequence[Site], former: FormerAddress
) -> bool:
    old, stored = as_site(former), district.sites.get(site.fid)
    if (site.uid and former.site == site.uid) or not in_one_community(district, old, site):
        return False
    if stored is None or stored.number != site.number:
        # It is about to take the number. A new unit of a building that has it reuses nothing.
        return not any(o.status != RETIRED and in_one_community(district, o, site) for o in holders)
    if not former.site:  # its layer had no ids, so it may have been this site's own
        return False
    if (number_key(old), unit_key(old.unit)) != (number_key(site), unit_key(site.unit)):
        return False
    if any(other.uid == former.site for other in sharing_number(district, site)):
        return False  # it has become a unit of this address
    # When a whole road is renumbered, its sites take each other's numbers, and that was meant.
    changes = district.shared(
        ("readdressed", district.book.revision(FormerAddress)),
        lambda: {
            (old_address.site, old_address.until, old_address.reason)
            for old_address in district.book.all(FormerAddress)
        },
    )
    return not site.uid or (site.uid, former.until, former.reason) not in changes


def number_form(report: Report, site: Site) -> None:
    numbering = report.district.standard.numbering
    read = number_of(site)
    # An office's own way of numbering is no fault, where the plugin has learned it.
    is_local = numbering.learn and (read.is_marker or not read.suffix)
    is_fraction = numbering.fractions and re.fullmatch(r"\d \d", affix_key(read.suffix))
    has_affix = (read.prefix or (read.suffix and not is_fraction)) and not is_local
    if site.number is None:
        message = tr("{0}: “{1}” is not a civic number.").format(label(site), site.number_text)
        report.site("number-form", site, message)
    elif _DATE.fullmatch(site.number_text):
        message = tr("{0}: the number looks like a date. A spreadsheet may have changed it.")
        report.site("number-form", site, message.format(label(site)))
    elif not numbering.lowest <= site.number <= numbering.highest:
        message = tr("{0}: this standard's numbers run from {1} to {2}.")
        message = message.format(label(site), numbering.lowest, numbering.highest)
        report.site("number-form", site, message)
    elif read.last != read.number:
        if not numbering.learn:
            message = tr("{0} is a span of numbers. Each entrance should have its own point.")
            report.site("number-form", site, message.format(label(site)), usual=WARNING)
    elif has_affix and not numbering.suffixes:
        message = tr("{0}: this standard allows only whole numbers.")
        report.site("number-form", site, message.format(label(site)), usual=WARNING)


def unit_form(report: Report, site: Site) -> None:
    standard, (kind, designator) = report.district.standard, split_unit(site.unit)
    rules, fix = standard.sites, None
    is_on_floor = kind in ("", "Apartment", "Unit") and re.fullmatch(r"\d+-?[A-Za-z]", designator)
    if not re.fullmatch(r"[^\W_]+([ -][^\W_]+)*", designator):
        message = tr("{0}: “{1}” is not a unit's number or letter.")
    elif not (
        designator.isdigit() or rules.unit_letters or (rules.floor_and_letter and is_on_floor)
    ):
        message = tr("{0}: this standard numbers its units, and this one is “{1}”.")
    elif "zero" in rules.avoid_in_units and not designator.strip("0"):
        message = tr("{0}: this standard does not number a unit 0.")
    elif "number-sign" in rules.avoid_in_units and "#" in site.unit:
        message = tr("{0}: this standard wants a word such as Apt or Ste, and no “#”.")
        word = site.unit.partition("#")[0].strip() or site_type(standard, site.site_type).unit_word
        unit = f"{word or 'Unit'} {designator}"
        fix = setting(tr("Write the unit as {0}").format(unit), [site], unit=unit)
    else:
        return
    report.site("unit-form", site, message.format(label(site), site.unit), fix=fix)


def parity(report: Report, site: Site, is_odd_side: int, usual: str = "") -> None:
    if site.number and site.number % 2 != is_odd_side:
        if is_odd_side:
            message = tr("{0} is an even number on the odd side of the road.")
        else:
            message = tr("{0} is an odd number on the even side of the road.")
        message = message.format(site.address)
        report.site("wrong-parity", site, message, usual=usual, fix=renumbering())


def sequence(
    report: Report, site: Site, before: Site | None, after: Site | None, usual: str = ""
) -> None:
    """Reports a number out of order. `before` and `after` are neighbours that are in order."""
    number = site.number or 0
    if before and before.fid != site.fid and number < (before.number or 0):
        message, other = tr("{0} is out of order: it comes after {1}."), before
    elif after and after.fid != site.fid and number > (after.number or 0):
        message, other = tr("{0} is out of order: it comes before {1}."), after
    else:
        return
    message = message.format(site.address, other.civic_number)
    fix, fact = renumbering(), other.number
    report.site("out-of-sequence", site, message, fact, others=[other], usual=usual, fix=fix)


def in_range(
    report: Report, site: Site, segment: Segment, side: str, fix: Fix | None = None
) -> None:
    low, high = sorted(segment.range_on(side) or (0, 0))
    if high and not low <= (site.number or 0) <= high:
        message = tr("{0} is outside this side's range, {1} to {2}.")
        message = message.format(site.address, *end_labels(segment, side, low, high))
        report.site("out-of-range", site, message, low, high, fix=fix)


def setback(report: Report, site: Site, offset: float, nearer: str = "") -> None:
    distance = length_text(offset, unit_of(report.district))
    if nearer:
        message = tr("{0} is {1} from its road, and much nearer to {2}.")
        message = message.format(site.address, distance, nearer)
    else:
        message = tr("{0} is {1} from its road. Check where its driveway begins.")
        message = message.format(site.address, distance)
    report.site("far-from-road", site, message, round(offset / 25))
