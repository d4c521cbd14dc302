"""Parcels and their owners, from a layer or a list, and the addresses that stand on them.

Only the columns that play a role are ever read, so a telephone number cannot reach a document.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..columns.recognition.lists import ListKind, read_list
from ..errors import AddressingError
from ..language import tr
from ..lists import first_few, group_by, group_pairs
from ..model.address_lines import read_address
from ..model.civic_numbers import usual_spelling
from ..model.features import NAME_PARTS, RETIRED, Site
from ..names.keys import name_key
from ..names.places import split_zip


class Parcel(NamedTuple):
    id: str = ""
    owner: str = ""
    mailing: str = ""  # in lines
    shape: BaseGeometry | None = None  # on the plane; None in a list
    old_address: str = ""
    address: str = ""  # of the property itself, where the list gives it
    surname: str = ""  # where the list has a column for it


class Match(NamedTuple):
    parcels: list[Parcel]  # more than one where a lot is listed once for each owner
    problem: str = ""  # why there is none


def parcel_from(values: Mapping[str, str], shape: BaseGeometry | None = None) -> Parcel:
    """Returns a parcel from one row's text, keyed by the roles of `ListKind.OWNERS`."""

    def joined(separator: str, *roles: str) -> str:
        return separator.join(filter(None, (values.get(role, "") for role in roles)))

    postcode = "-".join(filter(None, split_zip(values.get("postcode", ""))))
    place = " ".join(filter(None, (joined(" ", "city", "state"), postcode)))
    route, box = values.get("route", ""), values.get("box", "")
    prefix = "RR " if route.isdigit() else ""
    rural = f"{prefix}{route} Box {box}" if route and box else route
    street = joined("\n", "mailing", "mailing2") or rural
    owner = values.get("owner") or joined(" ", "first_name", "last_name")
    road = values.get("name") or joined(" ", *NAME_PARTS)
    in_parts = f"{joined(' ', 'number', 'suffix')} {road}" if values.get("number") else ""
    return Parcel(
        values.get("id") or joined("-", "map", "lot"),
        " & ".join(filter(None, (owner, values.get("owner2")))),
        "\n".join(filter(None, (street, place))) if street else "",
        shape,
        values.get("old_address") or rural,
        values.get("address") or in_parts,
        values.get("last_name", ""),
    )


def read_owners(
    path: str | Path, chosen: Mapping[str, str] | None = None, roads: Collection[str] = ()
) -> tuple[list[Parcel], list[str]]:
    """Reads an assessor's list, as CSV or a workbook. Also returns a notice of any odd rows."""
    sheet = read_list(path, ListKind.OWNERS, chosen, roads=roads)
    require_columns(sheet.name, sheet.columns, sheet.headers, has_shapes=False)
    if not sheet.rows:
        raise AddressingError(tr("{name} has headers, but no rows.").format(name=sheet.name))
    rows = [
        {role: sheet.text(r, role) for role in sheet.columns} for r in sheet.rows if not r.problem
    ]
    odd = [row.number for row in sheet.rows if row.problem]
    text = tr("{name} has rows with more values than headers, which are left out: {rows}")
    notices = [text.format(name=sheet.name, rows=first_few(odd, 10))] if odd else []
    return list(map(parcel_from, rows)), notices


def require_columns(
    name: str, roles: Iterable[str], headers: Iterable[str], has_shapes: bool
) -> None:
    found, listed = set(roles), ", ".join(headers)
    if not (has_shapes or found & {"id", "lot", "address", "number"}):
        problem = tr(
            "{name} has no column that is clearly a parcel ID or a site address, so it cannot be "
            "matched with the addresses. Choose one from: {columns}."
        )
    elif not found & {"id", "lot", "owner", "last_name", "mailing", "old_address", "route"}:
        problem = tr(
            "{name} has no column that is clearly a parcel ID, an owner or a mailing address. "
            "Choose one from: {columns}."
        )
    else:
        return
    raise AddressingError(problem.format(name=name, columns=listed))


def lot_key(text: str) -> str:
    """
    >>> lot_key("R04-012"), lot_key("r4 / 12")
    ('R 4 12', 'R 4 12')
    """
    return " ".join(p.lstrip("0") or "0" for p in re.findall(r"\d+|[^\W\d_]+", text.upper()))


class Parcels:
    """Finds a site's parcels. `owners` supplies names for `parcels` with only shapes and IDs."""

    def __init__(self, parcels: Iterable[Parcel] = (), owners: Iterable[Parcel] = ()) -> None:
        self.all = _with_owners(list(parcels), list(owners))
        self.notices: list[str] = []  # what the user should know about their layer
        self._by_id = _by_lot(self.all)
        addressed = (parcel for parcel in self.all if parcel.address)
        self._by_address = group_by(addressed, lambda p: address_key(*read_address(p.address)[:2]))

    def __bool__(self) -> bool:
        return bool(self.all)

    def at(self, xy: tuple[float, float]) -> list[Parcel]:
        rows = self._tree.query(shapely.Point(xy), "intersects")
        return [self.all[row] for row in sorted(rows.tolist())]

    def of(self, site: Site) -> Match:
        """Returns a site's parcels: by its parcel ID, or else its position, or else its address."""
        named = self._by_id.get(lot_key(site.parcel), [])
        under = self.at((site.x, site.y)) if site.is_placed else []
        listed = self._by_address.get(address_key(site.civic_number, site.name), [])
        found = named or under or listed
        # Several buildings on one lot, each with a row of its own; or lots one above another.
        found = [parcel for parcel in found if parcel in listed] or found
        lots = sorted({parcel.id for parcel in found})
        if len({lot_key(lot) for lot in lots}) > 1:
            return Match([], tr("It matches several lots: {lots}.").format(lots=", ".join(lots)))
        if found:
            return Match(list({p._replace(shape=None): p for p in found}.values()))
        if not self.all:
            return Match([], tr("No parcel layer or list of owners was given."))
        if site.parcel:
            problem = tr("Its lot, {lot}, is not among the parcels.")
            return Match([], problem.format(lot=site.parcel))
        return Match([], tr("No parcel was found for it."))

    def without_sites(
        self, sites: Iterable[Site], area: BaseGeometry | None = None
    ) -> list[Parcel]:
        """Returns the parcels that none of the sites is on. With `area`, those that reach into it."""
        inside = self.all
        if area is not None:
            rows = set(self._tree.query(area, "intersects")) - set(
                self._tree.query(area, "touches")
            )
            inside = [self.all[row] for row in sorted(rows)]
            bounds = shapely.total_bounds([area, *(parcel.shape for parcel in inside)])
            west, south, east, north = bounds.tolist()
            sites = (s for s in sites if west <= s.x <= east and south <= s.y <= north)
        used = {
            p._replace(shape=None) for s in sites if s.status != RETIRED for p in self.of(s).parcels
        }
        return [parcel for parcel in inside if parcel._replace(shape=None) not in used]

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([parcel.shape for parcel in self.all])


def _by_lot(parcels: list[Parcel]) -> dict[str, list[Parcel]]:
    """Returns the parcels that have an ID, by its `lot_key`."""
    return group_pairs((key, parcel) for parcel in parcels if (key := lot_key(parcel.id)))


def address_key(number: str, road: str) -> tuple[str, str]:
    return usual_spelling(number).upper().replace(" ", ""), name_key(road.partition(",")[0])


def _with_owners(parcels: list[Parcel], owners: list[Parcel]) -> list[Parcel]:
    """Joins a list of owners to the parcels by ID. The list's values win; shapes are kept."""
    by_id, drawn = _by_lot(owners), _by_lot(parcels)
    joined = [owner for owner in owners if lot_key(owner.id) not in drawn]
    for parcel in parcels:
        rows = by_id.get(lot_key(parcel.id), [])
        for row in rows:
            # A new owner must not be written to at the last one's address.
            if row.owner and row.owner != parcel.owner:
                joined.append(row._replace(shape=parcel.shape))
            else:
                joined.append(Parcel._make(new or old for new, old in zip(row, parcel)))
        if not rows:
            joined.append(parcel)
    return joined
