"""Reads civic numbers and ranges from a layer's text, and what only a whole address has."""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import compress
from typing import Any

from ...errors import AddressingError
from ...lists import group_by
from ...model.address_lines import read_address, split_road
from ...model.civic_numbers import (
    TWO_PARTS,
    StreetForm,
    block_of,
    depends_on_street,
    listed_number,
    read_number,
    street_form,
)
from ...model.features import SIDES, side_role
from ...names.keys import name_key
from ...names.places import community_key

AFFIX_ROLES = ("prefix", "suffix")
Columns = dict[str, list[Any]]
# From a road's name to the form of the numbers that were read before.
FormOf = Callable[[str], StreetForm]


def number_in_label(roles: Collection[str], number: int | None, text: str, unit: str) -> str:
    """Returns the whole number if `text` has more of it than the other fields can, or else "".

    >>> roles = {"number", "number_label"}
    >>> [number_in_label(roles, 12, text, "Apt B") for text in ("12A", "12B", "14A", "12 Pine Rd")]
    ['12A', '', '', '']
    """
    label = text if label_role(roles) == "number_label" else read_address(text).number
    for form in (StreetForm(), TWO_PARTS):
        try:
            parsed = listed_number(label, form)
        except AddressingError:
            continue
        is_more = any(getattr(parsed, role) for role in AFFIX_ROLES if role not in roles)
        is_unit = unit.upper().split()[-1:] == [parsed.suffix.lstrip("-")]
        if parsed.number == number and is_more and not is_unit:
            return label
    return ""


def label_role(roles: Collection[str]) -> str:
    return next((role for role in ("number_label", "full_address") if role in roles), "")


def complete_sites(columns: Columns, form_of: FormOf | None = None) -> None:
    """Reads each number, from the full address where there is no field for it alone.

    `form_of` is given when these are only some of the layer's features.
    """
    roles, texts = set(columns), columns.get("number")
    _take_units_from_names(columns)
    if "full_address" in roles and not roles >= {"number", "name"}:
        lines = list(map(read_address, columns["full_address"]))
        texts = [line.number for line in lines] if texts is None else texts
        for role, part in (
            ("name", "road"),
            *((role,) * 2 for role in ("building", "floor", "unit")),
        ):
            values = [] if role in roles else [getattr(line, part) for line in lines]
            if any(values) or (role == "name" and role not in roles):
                columns[role] = values
    if texts is None:
        return
    read = {text: _number_and_text(text, StreetForm()) for text in set(texts)}
    columns["number"] = [read[text][0] for text in texts]
    if any(text for _, text in read.values()):
        columns["number_text"] = [read[text][1] for text in texts]
    if doubtful := {t for t in read if (t[:1] == "0" or not t.isdigit()) and depends_on_street(t)}:
        _read_by_street(columns, texts, doubtful, form_of)
    if "prefix" in roles:
        _join_blocks(columns, form_of)
    _complete_from_labels(columns, roles)


def complete_ranges(columns: Columns) -> None:
    """Reads the ranges whose ends have a prefix, such as N8700 to N8798 or 112-01 to 112-99."""
    for side in SIDES:
        prefix, start, end = (side_role(side, role) for role in ("prefix", "from", "to"))
        if not columns.keys() >= {start, end}:
            continue
        starts, ends = columns[start], columns[end]
        for row in compress(range(len(starts)), columns.get(prefix, ())):
            is_whole = type(starts[row]) is int and type(ends[row]) is int
            if is_whole and 0 < max(starts[row], ends[row]) < 100:
                block = block_of(columns[prefix][row])
                starts[row], ends[row] = starts[row] + 100 * block, ends[row] + 100 * block
        for row in [row for row, value in enumerate(starts) if type(value) is str]:
            pair = (read_number(str(values[row]), TWO_PARTS) for values in (starts, ends))
            read = [end for end in pair if end and end.prefix and not (end.suffix or end.is_marker)]
            if len(read) == 2:
                starts[row], ends[row] = read[0].number, read[1].number
                prefixes = _column(columns, prefix)
                prefixes[row] = prefixes[row] or read[0].prefix


def _take_units_from_names(columns: Columns) -> None:
    """Reads ALLEN ST, #14A as a road and a unit. A unit in a field of its own comes first."""
    names = columns.get("name", [])
    split = {name: parts for name in set(names) if (parts := split_road(name))[1]}
    for row in list(compress(range(len(names)), map(split.__contains__, names))) if split else ():
        names[row], unit = split[names[row]]
        units = _column(columns, "unit")
        units[row] = units[row] or unit


def _column(columns: Columns, role: str) -> list[Any]:
    if role not in columns:
        columns[role] = [""] * len(columns["fid"])
    return columns[role]


def _number_and_text(text: str, form: StreetForm) -> tuple[int | None, str]:
    """Returns the whole number, and the text if that says more."""
    read = read_number(text, form)
    number = read.number if read and read.number else None
    is_padded = read and number and text.isdigit() and not read.prefix
    return number, "" if is_padded or text in (str(number), "0", "-1") else text


def _read_by_street(
    columns: Columns, texts: list[str], doubtful: set[str], form_of: FormOf | None
) -> None:
    """Reads again the numbers that only their street's other addresses can tell."""
    blank = [""] * len(texts)
    names, places = columns.get("name", blank), columns.get("community", blank)
    keys = {name_key(name) for name in set(compress(names, map(doubtful.__contains__, texts)))}
    concerned = {name for name in set(names) if name_key(name) in keys}
    rows = list(compress(range(len(texts)), map(concerned.__contains__, names)))
    for in_place in group_by(rows, lambda row: community_key(places[row])).values():
        is_usual = not form_of and street_form(texts[row] for row in in_place).two_parts
        for street in group_by(in_place, lambda row: name_key(names[row])).values():
            form = form_of(names[street[0]]) if form_of else street_form(texts[r] for r in street)
            if is_usual and all("-" in texts[row] for row in street):  # one or two, in Queens
                form = TWO_PARTS
            for row in (row for row in street if any(form) and texts[row] in doubtful):
                number, text = _number_and_text(texts[row], form)
                columns["number"][row], _column(columns, "number_text")[row] = number, text


def _join_blocks(columns: Columns, form_of: FormOf | None) -> None:
    """Reads the numbers in two parts whose first part has a field of its own."""
    blocks = {prefix for prefix in set(columns["prefix"]) if block_of(prefix)}
    rows = list(compress(range(len(columns["fid"])), map(blocks.__contains__, columns["prefix"])))
    numbers, names = columns["number"], columns.get("name", [""] * len(columns["fid"]))
    for street in group_by(rows, lambda row: name_key(names[row])).values():
        # Queens's houses begin again before 100, and Hawaii's go on.
        go_on = 2 * sum((numbers[row] or 0) >= 100 for row in street) > len(street)
        go_on = go_on or bool(form_of and form_of(names[street[0]]).long_houses)
        for row in street:
            if numbers[row] and not _column(columns, "number_text")[row]:
                text = f"{block_of(columns['prefix'][row])}-{numbers[row]:0{2 + go_on}}"
                text += columns["suffix"][row] if "suffix" in columns else ""
                if (whole := _number_and_text(text, TWO_PARTS))[0]:
                    numbers[row], columns["number_text"][row] = whole


def _complete_from_labels(columns: Columns, roles: set[str]) -> None:
    """Gives `number_text` to each site whose number is only part of what is posted."""
    if not (role := label_role(roles)) or roles >= set(AFFIX_ROLES) or "number" not in roles:
        return
    for row, (number, text) in enumerate(zip(columns["number"], columns[role])):
        first, _, rest = text.partition(" ")
        is_plain = first == str(number) and (not rest or rest[:2].isalpha())
        if number and text and not (is_plain and rest[:4].upper() not in ("BIS", "BIS ", "TER ")):
            unit = columns["unit"][row] if "unit" in columns else ""
            if whole := number_in_label(roles, number, text, unit):
                texts = _column(columns, "number_text")
                texts[row] = texts[row] or whole
