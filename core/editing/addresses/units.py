"""Several homes or shops in one building: units of its address, or a number for each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import count, dropwhile, islice, product
from string import ascii_lowercase, ascii_uppercase
from typing import Any

from ...checks.addresses.rules import unit_form
from ...checks.collector import Report
from ...district.district import District
from ...district.same_address import number_key, sharing_number
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import number_of, usual_spelling
from ...model.features import RETIRED, Kind, Site
from ...model.subaddresses import POSITIONS, split_unit, unit_key
from ...model.table import Table
from ...names.words import plain
from ...numbering.proposals import existing_proposal, propose
from ...standards.standard import Standard
from ..plan import Comparison, Edit, Plan, combined
from ..ticks import row_by_row
from .assign import NEW, assign

MOST_UNITS = 5000
_SAMPLE = 20_000  # addresses
_ROW_SPACING = 7.0  # from one door of a row to the next
# What counts up at the end of a unit: its digits, or one or two letters that are not in a word.
_COUNTED = re.compile(r"[0-9]{1,9}$|(?<![^\W\d_])([A-Z]{1,2}|[a-z])$")


def unit_numbers(
    standard: Standard, floors: int, per_floor: int, in_basement: int = 0
) -> list[tuple[str, int]]:
    """Returns (floor, unit number) from the basement up. 304 is the fourth on the third floor."""
    if not 0 < floors * per_floor + in_basement <= MOST_UNITS:
        raise AddressingError(tr("A building may have from 1 to {0} units.").format(MOST_UNITS))
    basement = [("B", number) for number in range(1, in_basement + 1)]
    places = [(floor, door) for floor in range(1, floors + 1) for door in range(1, per_floor + 1)]
    if floors == 1 or per_floor <= standard.sites.floor_numbers_above:
        return basement + [(str(floor), in_basement + i) for i, (floor, _) in enumerate(places, 1)]
    if max(per_floor, in_basement) > 99:
        raise AddressingError(tr("Numbering by floor allows 99 units on each."))
    return basement + [(str(floor), floor * 100 + door) for floor, door in places]


def units_from(first: str) -> Iterator[str]:
    """Yields a unit and those that follow it, counting its last number or its last letter up.

    >>> [[*islice(units_from(first), 3)] for first in ("Lot 09", "2Y", "Rear")]
    [['Lot 09', 'Lot 10', 'Lot 11'], ['2Y', '2Z', '2AA'], ['Rear']]
    """
    yield first
    if not (match := _COUNTED.search(first)):
        return
    stem, last = first[: match.start()], match[0]
    if last.isdigit():
        yield from (stem + str(n).zfill(len(last)) for n in count(int(last) + 1))
    else:
        alphabet = ascii_lowercase if last.islower() else ascii_uppercase
        labels = ("".join(each) for size in count(1) for each in product(alphabet, repeat=size))
        later = islice(dropwhile(last.__ne__, labels), 1, None)
        yield from (stem + label for label in later)


def counted_units(first: str, how_many: int) -> list[str]:
    """Returns `how_many` units from `first` on. Raises if it has nothing to count up."""
    units = list(islice(units_from(first.strip()), how_many))
    if len(units) < how_many or not first.strip():
        raise AddressingError(tr("The first unit must end in a number or a letter, as 101 or A."))
    return units


def listed_units(text: str) -> list[str]:
    """Returns the units of a typed or pasted list, each once. A heading such as Unit is left out.

    >>> listed_units('Unit\\n1A, 1B;"2 A"\\tRear\\n\\n1a')
    ['1A', '1B', '2 A', 'Rear']
    """
    units: dict[str, str] = {}
    for item in re.split(r"[\r\n\t,;]", text):
        unit = " ".join(item.replace("\ufeff", "").split()).strip('"“” ')
        if key := unit_key(unit):
            units.setdefault(key, unit)
    if not 0 < len(units) <= MOST_UNITS:
        raise AddressingError(tr("List from 1 to {0} units, one to a line.").format(MOST_UNITS))
    return list(units.values())


def with_word(word: str, unit: str) -> str:
    """Returns the unit with a word such as Apt before it, unless it has one or needs none.

    >>> [with_word("Apt", unit) for unit in ("3B", "Ste 4", "#5", "Rear")]
    ['Apt 3B', 'Ste 4', '#5', 'Rear']
    """
    is_whole = split_unit(unit)[1] != unit or plain(unit) in POSITIONS
    return unit if is_whole else f"{word} {unit}".strip()


def add_units(
    district: District,
    site: Site,
    units: Sequence[tuple[str, int | str]],
    word: str,
    building: str = "",
) -> Plan:
    """Plans a point for each (floor, unit), on the site's own. `building` tells its towers apart."""
    if not site.number:
        raise AddressingError(tr("Give the building its number first."))
    existing = {
        unit_key(other.unit)
        for other in _same_address(district, site)
        if unit_key(other.building, "building") == unit_key(building, "building")
    }
    edits, rows = [], []
    for floor, label in units:
        unit = with_word(word, str(label))
        if unit_key(unit) not in existing:
            values: dict[str, Any] = {"unit": unit, "floor": floor, "building": building}
            edits.append(Edit(Kind.SITES, None, values, site.point, copy_of=site.fid))
            new = site._replace(**values)
            rows.append(Comparison("", new.address, _unit_note(district, new, str(label))))
    notes = [tr("Units added: {0}.").format(len(edits))]
    if len(edits) < len(units):
        notes.append(tr("Units that are there already: {0}.").format(len(units) - len(edits)))
    title = tr("Add units to {0}").format(site.address)
    return row_by_row(Plan(title, tuple(edits), comparisons=tuple(rows), notes=tuple(notes)))


def _unit_note(district: District, unit: Site, label: str) -> str:
    """Returns what the standard has against a unit, or else the side on which it wants its door."""
    report = Report(district)
    unit_form(report, unit)
    if report.findings:
        return report.findings[0].message
    if district.standard.sites.units_odd_on_left and label.isdecimal():
        return tr("Its door is on the left") if int(label) % 2 else tr("Its door is on the right")
    return ""


def has_bare_units(district: District) -> bool:
    """Returns whether most of the layer's units are written with no word, as 3B and not Apt 3B."""
    units = [unit for unit in district.sites.sample("unit", _SAMPLE) if _digits(unit)]
    return 2 * sum(split_unit(unit)[1] == unit and " " not in unit for unit in units) > len(units)


def units_of(district: District, site: Site) -> list[str]:
    """Returns the units in use at the site's address, with 9 before 10."""
    units = {other.unit for other in _same_address(district, site) if other.unit}
    return sorted(
        units, key=lambda unit: re.sub(r"[0-9]+", lambda m: m[0].zfill(9), unit_key(unit))
    )


def next_unit(district: District, site: Site, first: str = "", lowest: int = 2) -> str:
    """Returns the first unit from `first` on that the site's address does not have, or "".

    With no `first`, the count goes on from the address's last unit. If it has none, the count
    begins at `lowest`, which by default takes the house with the bare number for the first.
    """
    units = units_of(district, site)
    first = first or next(filter(_COUNTED.search, reversed(units)), "")
    first = first or with_word("" if has_bare_units(district) else "Unit", str(lowest))
    taken = set(map(unit_key, units))
    return next((unit for unit in units_from(first) if unit_key(unit) not in taken), "")


def main_point(district: District, site: Site) -> Site | None:
    """Returns the point that now stands for the site's address, or None if the address is gone.

    That is the one with no unit, if there is one. `site` may be from before a save or an undo.
    """
    points = _same_address(district, site._replace(fid=NEW))[1:]
    return min(points, key=lambda p: (bool(p.unit), site.distance_to(p)), default=None)


def next_suffix(district: District, site: Site) -> str:
    """Returns the site's number with the first letter that is free, such as "345A"."""
    used = {usual_spelling(other.civic_number) for other in _same_number(district, site)}
    number = number_of(site).with_number(site.number or 0)
    options = (number._replace(suffix=letter).label for letter in "ABCDEFGH")
    return next((text for text in options if text not in used), "")


def add_row(district: District, site: Site, doors: int) -> Plan:
    """Plans a number for each further door of a duplex or a row. `site` is the first door."""
    here = existing_proposal(district, site)
    if not (site.number and here.reach and here.road):
        raise AddressingError(tr("Give the building its number first."))
    step = here.road.line.heading(here.measure) * here.reach.direction * _ROW_SPACING
    kept = {role: getattr(site, role) for role in ("site_type", "building_name", "parcel")}
    points = [
        Site(NEW + door, site.x + step[0] * door, site.y + step[1] * door, **kept)
        for door in range(1, doors)
    ]
    roads = {point.fid: here.road for point in points}
    proposals = propose(district, Table.of(Site, points), roads)
    plans = (assign(district, point, proposal) for point, proposal in zip(points, proposals))
    return combined(tr("Number the doors beside {0}").format(site.address), plans)


def _same_address(district: District, site: Site) -> list[Site]:
    return [
        other for other in _same_number(district, site) if number_key(other) == number_key(site)
    ]


def _same_number(district: District, site: Site) -> list[Site]:
    """Returns the sites in use with this number and any suffix, but not those of another town."""
    return [other for other in (site, *sharing_number(district, site)) if other.status != RETIRED]


def _digits(unit: str) -> str:
    match = re.search(r"[0-9]{1,9}", unit)
    return match.group() if match else ""
