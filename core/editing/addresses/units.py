"""Several homes or shops in one building: units of its address, or a number for each."""

from __future__ import annotations

import re
from typing import Any

from ...district.district import District
from ...district.same_address import number_key, sharing_number
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import number_of, usual_spelling
from ...model.features import RETIRED, Kind, Site
from ...model.subaddresses import split_unit, unit_key
from ...model.table import Table
from ...numbering.proposals import existing_proposal, propose
from ...standards.standard import Standard
from ..plan import Comparison, Edit, Plan, combined
from .assign import NEW, assign

MOST_UNITS = 5000
_SAMPLE = 20_000  # addresses
_ROW_SPACING = 7.0  # from one door of a row to the next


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


def add_units(
    district: District, site: Site, units: list[tuple[str, int]], word: str, building: str = ""
) -> Plan:
    """Plans a point for each unit, on the site's own. `building` tells its towers apart."""
    if not site.number:
        raise AddressingError(tr("Give the building its number first."))
    existing = {
        unit_key(other.unit)
        for other in _same_address(district, site)
        if unit_key(other.building, "building") == unit_key(building, "building")
    }
    edits, rows = [], []
    for floor, number in units:
        if str(number) not in existing:
            values: dict[str, Any] = {
                "unit": f"{word} {number}".strip(),
                "floor": floor,
                "building": building,
            }
            edits.append(Edit(Kind.SITES, None, values, site.point, copy_of=site.fid))
            side = tr("On the left") if number % 2 else tr("On the right")
            note = side if district.standard.sites.units_odd_on_left else ""
            rows.append(Comparison("", site._replace(**values).address, note))
    notes = [tr("Units added: {0}.").format(len(edits))]
    if len(edits) < len(units):
        notes.append(tr("Units that are there already: {0}.").format(len(units) - len(edits)))
    title = tr("Add units to {0}").format(site.address)
    return Plan(title, tuple(edits), comparisons=tuple(rows), notes=tuple(notes))


def has_bare_units(district: District) -> bool:
    """Returns whether most of the layer's units are written with no word, as 3B and not Apt 3B."""
    units = [unit for unit in district.sites.sample("unit", _SAMPLE) if _digits(unit)]
    return 2 * sum(split_unit(unit)[1] == unit and " " not in unit for unit in units) > len(units)


def next_unit(district: District, site: Site) -> str:
    """Returns the next free unit of an address. The house with the bare number is the first."""
    units = [other.unit for other in _same_address(district, site) if _digits(other.unit)]
    first = "1" if has_bare_units(district) else "Unit 1"
    last = max(units, key=lambda unit: int(_digits(unit)), default=first)
    return last.replace(_digits(last), str(int(_digits(last)) + 1), 1)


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
