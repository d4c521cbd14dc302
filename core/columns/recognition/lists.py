"""Reads a list, and recognises its columns. `listed_addresses` then gives each row's address."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from enum import Enum
from functools import lru_cache, partial
from itertools import permutations
from pathlib import Path

import numpy as np

from ...errors import AddressingError
from ...formats.sheets import NULL_TEXTS, Sheet, header_key, read_table_file
from ...language import tr
from ...model.civic_numbers import whole_number
from . import headers
from .contents import are_parities, are_places, is_direction, is_type, matching, most
from .guess import Guess
from .header_words import has_word, is_meaningless, resembles
from .name_column import hinted_name, name_alone
from .name_parts import NAME_ROLES, take_name
from .numbers import (
    take_listed_number,
    take_number,
    take_unit_and_suffix,
    take_whole_address,
    whole_address_alone,
)
from .parcels import recognise_parcels
from .places import take_places_in_address
from .sample import Sample

_SAMPLE_SIZE = 2000  # rows, evenly spread


class ListKind(Enum):
    ADDRESSES = "addresses"
    POINTS = "points"  # addresses with their coordinates
    MSAG = "msag"  # ranges or, as in a telephone list, single addresses
    OWNERS = "owners"
    COMMUNITIES = "communities"  # names with their ids


_HEADERS = {
    ListKind.ADDRESSES: headers.ADDRESS_LIST,
    ListKind.POINTS: headers.POINT_LIST,
    ListKind.MSAG: headers.MSAG,
    ListKind.OWNERS: headers.PARCELS,
    ListKind.COMMUNITIES: headers.COMMUNITIES,
}


def roles_in(kind: ListKind) -> list[str]:
    in_parts = ("number", "suffix", *NAME_ROLES) if kind is ListKind.OWNERS else ()
    return [*_HEADERS[kind], *in_parts]


def read_list(
    path: str | Path,
    kind: ListKind = ListKind.ADDRESSES,
    chosen: Mapping[str, str] | None = None,
    tab: str = "",
    roads: Collection[str] = (),
) -> Sheet:
    """Reads a CSV file or a workbook. The other arguments are those of `recognise_sheet`."""
    known = usual_headers(kind) | {f"chosen {r}": [c] for r, c in (chosen or {}).items() if c}
    sheet = read_table_file(path, known, tab, partial(_resembles_header, kind))
    return recognise_sheet(sheet, kind, chosen, roads)


def recognise_sheet(
    sheet: Sheet,
    kind: ListKind = ListKind.ADDRESSES,
    chosen: Mapping[str, str] | None = None,
    roads: Collection[str] = (),
) -> Sheet:
    """Returns the sheet with the column of each role that is clear, and with any doubts.

    `chosen` gives the header for a role, or "" for none, and overrules the guess. `roads` are the
    place's road names, which help where they are known.
    """
    rows = [
        row.cells for row in sheet.rows[:: len(sheet.rows) // _SAMPLE_SIZE + 1] if not row.problem
    ]
    columns = {
        header: ["" if cells[at] in NULL_TEXTS else cells[at][:200] for cells in rows]
        for at, header in enumerate(sheet.headers)
    }
    own = {role: _header(sheet, header) for role, header in (chosen or {}).items()}
    guess = Guess(Sample(columns), _HEADERS[kind])
    if kind is ListKind.OWNERS:
        guess.roles = recognise_parcels(guess.sample, roads)
    elif kind is ListKind.COMMUNITIES:
        guess.take_by_name(guess.headers)
    else:
        _recognise_addresses(guess, kind, roads)
    roles = with_choices(guess.roles, own)
    found = {role: sheet.headers.index(header) for role, header in roles.items()}
    return replace(sheet, columns=found, doubts=() if own else tuple(guess.doubts.values()))


def with_choices(guessed: Mapping[str, str], chosen: Mapping[str, str]) -> dict[str, str]:
    """Returns the guessed roles, overruled by the chosen ones. A blank switches a role off."""
    # One column may serve both sides of a road.
    taken = {column for role, column in chosen.items() if not role.startswith(("left_", "right_"))}
    kept = {role: column for role, column in guessed.items() if column not in taken}
    return {role: column for role, column in {**kept, **chosen}.items() if column}


def columns_from_text(text: str, kind: ListKind, parameter: str) -> dict[str, str]:
    """Reads an algorithm's choice of columns.

    >>> columns_from_text("number=House No; unit=", ListKind.ADDRESSES, "COLUMNS")
    {'number': 'House No', 'unit': ''}
    """
    chosen = {}
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        role, _, header = map(str.strip, entry.partition("="))
        if role not in roles_in(kind):
            problem = tr("{parameter} names the role {role}. The roles are: {roles}.")
            listed = ", ".join(roles_in(kind))
            raise AddressingError(problem.format(parameter=parameter, role=role, roles=listed))
        chosen[role] = header
    return chosen


def columns_text(sheet: Sheet) -> str:
    """Returns the columns that are used, in the form that `columns_from_text` reads."""
    return "; ".join(f"{role}={sheet.headers[at]}" for role, at in sheet.columns.items())


def unknown_column(sheet: Sheet, what: str) -> AddressingError:
    text = tr("Cannot tell which column of {file} holds {what}. Choose it from: {columns}.")
    return AddressingError(
        text.format(file=sheet.name, what=what, columns=", ".join(sheet.headers))
    )


def usual_headers(kind: ListKind) -> dict[str, list[str]]:
    """Returns the `KnownHeaders` that mark a list's header row: those that no value is like."""
    return {
        role: [
            n for n in text.split() if not (n.endswith("?") or is_direction(n) or n in ("st", "pt"))
        ]
        for role, text in _HEADERS[kind].items()
    }


@lru_cache(maxsize=4096)
def _resembles_header(kind: ListKind, text: str) -> bool:
    return len(text) < 50 and any(resembles(text, role, strictly=True) for role in _HEADERS[kind])


def _header(sheet: Sheet, wanted: str) -> str:
    if not wanted or wanted in sheet.headers:
        return wanted
    for header in sheet.headers:
        if header_key(header) == header_key(wanted):
            return header
    text = tr("{file} has no column headed “{header}”. Its columns are: {columns}.")
    raise AddressingError(
        text.format(file=sheet.name, header=wanted, columns=", ".join(sheet.headers))
    )


def _recognise_addresses(guess: Guess, kind: ListKind, roads: Collection[str]) -> None:
    first = [role for role in guess.headers if role not in headers.ADDRESS_LIST]
    guess.take_by_name(first)
    if kind is ListKind.POINTS:
        _take_degrees(guess)
    name = hinted_name(guess)
    take_name(guess, name)
    guess.take_by_name(role for role in guess.headers if role not in NAME_ROLES)
    if not name:
        guess.drop(*NAME_ROLES)
        name = name_alone(guess, roads, is_roads=guess.has("from"))
        if not (name or guess.has("full_address")):
            guess.take_if_alone(
                "full_address", [*filter(None, [whole_address_alone(guess, roads)])]
            )
        if kind is ListKind.MSAG and not (name or guess.has("full_address")):
            name = "".join(guess.named("name", ["name"]))
        take_name(guess, name)
    take_whole_address(guess)
    if guess.has("full_address"):
        take_number(guess)
    if kind is ListKind.MSAG:
        _take_range(guess)
    if not guess.has("from"):
        take_listed_number(guess)
    # A column that is headed for what is needed is read even if its values are odd, to list them.
    if not guess.roles.keys() & {"name", "base_name", "full_address"}:
        guess.take("full_address", guess.headed("full_address"))
    for role in ("from", "to", *(() if "full_address" in guess.roles else ("number",))):
        guess.take(role, guess.headed(role))
    _take_number_prefix(guess)
    take_places_in_address(guess)
    take_unit_and_suffix(guess)


def _take_number_prefix(guess: Guess) -> None:
    """A column of N and W that stands before the number is the number's, as in Wisconsin."""
    order, column = list(guess.sample.columns), guess.roles.get("pre_dir", "")
    if column and "number" in guess.roles and "name" not in guess.roles:
        is_before = order.index(column) + 1 == order.index(guess.roles["number"])
        if is_before and has_word(column, "pre") and not has_word(column, "dir", "street"):
            guess.give("prefix", column)


def _take_degrees(guess: Guess) -> None:
    """Take two unnamed columns of decimals that could only be a place in North America."""
    if guess.roles.keys() & {"latitude", "longitude", "pair", "x", "y"}:
        return
    norths = guess.unused(matching(r"(1[5-9]|[2-7]\d|8[0-3])[.,]\d{4,}", 0.9))
    wests = guess.unused(matching(r"-([5-9]\d|1[0-7]\d)[.,]\d{4,}", 0.9))
    if len(norths) == len(wests) == 1:
        guess.roles |= {"latitude": norths[0], "longitude": wests[0]}


def _take_range(guess: Guess) -> None:
    """Take an MSAG's unnamed columns: two neighbours of which the second is never the lower."""
    sample, order = guess.sample, list(guess.sample.columns)
    if guess.roles.keys() & {"from", "to", "number", "full_address"}:
        return
    are_whole = most(lambda value: whole_number(value) is not None, 0.9)
    numbers = {
        column: np.array([whole_number(value) or 0 for value in sample.columns[column]])
        for column in guess.unused(are_whole)
    }
    pairs = [
        (low, high)
        for low, high in permutations(numbers, 2)
        if np.mean(numbers[low] <= numbers[high]) >= 0.97 and len(sample.counts(high)) > 1
        # An ESN or a postcode has few values, whatever the street.
        if len(sample.counts(high)) >= 0.5 * len(sample.counts(low))
        if len(sample.counts(low)) > 1 or numbers[low].max() <= 2
    ]
    adjacent = [(low, high) for low, high in pairs if order.index(low) + 1 == order.index(high)]
    if len(best := adjacent if len(pairs) > 1 else pairs) != 1:
        return
    guess.roles |= {"from": best[0][0], "to": best[0][1]}
    for role, test in (
        ("parity", are_parities),
        ("esn", matching(r"\d{1,4}", 0.9)),
        ("community", lambda s, c: are_places(s, c) and not most(is_type)(s, c)),
    ):
        guess.take_if_alone(role, list(filter(is_meaningless, guess.unused(test))))
