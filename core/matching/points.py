"""Chooses, among the points of one road and community, the one that has a row's number and unit."""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from ..district.buildings import ONE_STRUCTURE
from ..district.same_address import numbers_of_site
from ..language import tr
from ..model.address_lines import Address
from ..model.civic_numbers import CivicNumber, affix_keys, number_of
from ..model.features import Site
from ..model.site_types import takes_address
from ..model.subaddresses import unit_key
from ..standards.standard import Standard
from .results import sentences, unit_of

# Metres. Points of one address that are this near each other are on one property.
_ONE_PROPERTY = 100.0
_SUBADDRESS = ("building", "floor", "unit")
_affixes_and_unit = attrgetter("prefix", "suffix", "number_text", *_SUBADDRESS)


class Choice(NamedTuple):
    """The point, or None with the points that it may be. With neither, no point has the number."""

    site: Site | None = None
    score: float = 1.0
    note: str = ""
    others: Sequence[Site] = ()


def choose_point(
    standard: Standard, listed: Address, number: CivicNumber, sites: list[Site]
) -> Choice:
    """`sites` are all those that hold one of the number's whole numbers."""
    if len(sites) == 1 and not (number.prefix or number.suffix or any(_affixes_and_unit(sites[0]))):
        return _without_units(standard, listed, sites)  # which nearly every row comes to
    prefix, suffix = affix_keys(number)
    by_suffix: dict[str, list[Site]] = {}
    for site in sites:
        is_plain = not (site.prefix or site.suffix or site.number_text)
        own_prefix, own_suffix = ("", "") if is_plain else affix_keys(number_of(site))
        if own_prefix == prefix:
            by_suffix.setdefault(own_suffix, []).append(site)
    same = by_suffix.get(suffix, [])
    # One office's 12A is another's 12, Unit A.
    unit = unit_key(listed.unit)
    if suffix and not same and not unit:
        units = [site for site in by_suffix.get("", ()) if unit_key(site.unit) == suffix]
        return _among_duplicates(standard, units, 0.95, tr("Its suffix is a unit in the layer."))
    is_listed = any(unit_key(site.unit) == unit for site in same)
    if unit and not suffix and not is_listed and (lettered := by_suffix.get(unit)):
        if any(not site.number_text for site in same):
            text = tr("The unit may be in this building, or be the suffix of another.")
            return Choice(None, 0, text, [*lettered, *same])
        return _among_duplicates(standard, lettered, 0.9, tr("Its unit is a suffix in the layer."))
    same, score, note = _of_number(number, same)
    if not same:
        return Choice()
    choice = _of_unit(standard, listed, same)
    return choice._replace(score=choice.score * score, note=sentences(note, choice.note))


def is_short_run(number: CivicNumber) -> bool:
    """Returns whether it holds several numbers, which are so near as to be one building's."""
    gap = number.last - number.number
    return bool(number.listed) or 0 < gap <= max(2, number.number // 4)


def _of_number(number: CivicNumber, sites: list[Site]) -> tuple[list[Site], float, str]:
    """Returns the points with the very number or else, since either may be a run, a part of it."""
    wanted = list(number.numbers)
    if exact := [site for site in sites if list(numbers_of_site(site)) == wanted]:
        return exact, 1.0, ""
    if wider := [site for site in sites if set(wanted) <= set(_surely_held(site))]:
        return wider, 0.95, tr("The point has several numbers.")
    # The last is tried first, as 10-12 may also be unit 10 of number 12.
    for end in wanted[::-1] if is_short_run(number) else ():
        if part := [site for site in sites if end in _surely_held(site)]:
            return part, 0.8, tr("The point has only a part of the listed number.")
    return [], 0, ""


def _surely_held(site: Site) -> Sequence[int]:
    """Returns a point's numbers, or only the first where the rest may be a unit, as in 11-8."""
    numbers, own = numbers_of_site(site), number_of(site)
    if own.listed or len(numbers) < 2:
        return numbers
    is_on_both_sides = len(numbers) > 2 and numbers[1] == numbers[0] + 1
    is_shortened = own.number > 9 and len(own.suffix.strip("- ")) == 1
    return numbers[:1] if is_on_both_sides or is_shortened else numbers


def _of_unit(standard: Standard, listed: Address, sites: list[Site]) -> Choice:
    units = [site for site in sites if site.unit or site.building or site.floor]
    if not units:
        return _without_units(standard, listed, sites)
    unit = unit_of(listed)
    whole = [site for site in sites if not (site.unit or site.building or site.floor)]
    if not unit:
        if whole:
            return _among_duplicates(standard, whole)
        if _are_within(units, _ONE_PROPERTY):
            return Choice(units[0], 0.8, tr("The row gives no unit, and every point here has one."))
        return Choice(None, 0, tr("The row gives no unit, and the units are far apart."), units)
    if own := _with_subaddress(listed, units):
        if len({_subaddress(site) for site in own}) == 1:
            return _among_duplicates(standard, own)
        return Choice(None, 0, tr("Several points here have {unit}.").format(unit=unit), own)
    note = tr("This address has units, but no {unit}.").format(unit=unit)
    # The building's own point is the right house, unless the units are houses of their own.
    if whole and _are_within([*whole, *units], ONE_STRUCTURE):
        return _among_duplicates(standard, whole, 0.6, note)
    return Choice(None, 0, note, [*whole, *units])


def _without_units(standard: Standard, listed: Address, sites: list[Site]) -> Choice:
    if not (listed.unit or listed.building or listed.floor):
        return _among_duplicates(standard, sites)
    note = tr("The layer has no units here, so {unit} was not compared.")
    return _among_duplicates(standard, sites, 0.95, note.format(unit=unit_of(listed)))


def _subaddress(parts: Address | Site) -> tuple[str, ...]:
    return tuple(unit_key(getattr(parts, role), role) for role in _SUBADDRESS)


def _with_subaddress(listed: Address, units: list[Site]) -> list[Site]:
    """Returns the points with the listed unit or, failing that, with each part that both give."""
    wanted, whole = _subaddress(listed), unit_key(unit_of(listed))
    # A layer may keep "Bldg 2 Apt 4" in one field.
    exact = [s for s in units if _subaddress(s) == wanted or unit_key(s.unit) == whole != ""]
    return exact or [
        site
        for site in units
        if (own := _subaddress(site))[2] == wanted[2] != ""
        if all(a == b or not (a and b) for a, b in zip(own, wanted))
    ]


def _among_duplicates(
    standard: Standard, sites: list[Site], score: float = 1.0, note: str = ""
) -> Choice:
    """Chooses among points of one address. A house counts before its numbered shed."""
    if len(sites) > 1:
        sites = [site for site in sites if takes_address(standard, site)] or sites
        sites = [site for site in sites if site.is_placed] or sites
    if len(sites) < 2:
        return Choice(sites[0], score, note) if sites else Choice()
    several = tr("{count} points have this address.").format(count=len(sites))
    if _are_within(sites, _ONE_PROPERTY):
        return Choice(sites[0], 0.9 * score, sentences(note, several))
    return Choice(None, 0, several, sites)


def _are_within(sites: list[Site], metres: float) -> bool:
    return not any(sites[0].distance_to(site) > metres for site in sites)
