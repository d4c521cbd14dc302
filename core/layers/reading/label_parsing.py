"""Reads a number's prefix or suffix from a label or the full address, where it has no field."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...errors import AddressingError
from ...model.address_lines import read_address
from ...model.civic_numbers import listed_number

AFFIX_ROLES = ("prefix", "suffix")


def number_in_label(roles: Collection[str], number: int | None, text: str, unit: str) -> str:
    """Returns the whole number if `text` has more of it than the other fields can, or else "".

    >>> roles = {"number", "number_label"}
    >>> [number_in_label(roles, 12, text, "Apt B") for text in ("12A", "12B", "14A", "12 Pine Rd")]
    ['12A', '', '', '']
    """
    label = text if label_role(roles) == "number_label" else read_address(text).number
    try:
        parsed = listed_number(label)
    except AddressingError:
        return ""
    is_more = any(getattr(parsed, role) for role in AFFIX_ROLES if role not in roles)
    is_unit = unit.upper().split()[-1:] == [parsed.suffix.lstrip("-")]
    return label if parsed.number == number and is_more and not is_unit else ""


def label_role(roles: Collection[str]) -> str:
    return next((role for role in ("number_label", "full_address") if role in roles), "")


def complete_from_labels(columns: dict[str, list[Any]]) -> None:
    """Give `number_text` to each site whose number is only part of what is posted."""
    if not (role := label_role(columns)) or columns.keys() >= set(AFFIX_ROLES):
        return
    roles, count = set(columns), len(columns["fid"])
    for row, (number, text) in enumerate(zip(columns["number"], columns[role])):
        first, _, rest = text.partition(" ")
        is_plain = first == str(number) and (not rest or rest[:2].isalpha())
        if number and text and not is_plain:
            unit = columns["unit"][row] if "unit" in columns else ""
            if whole := number_in_label(roles, number, text, unit):
                if "number_text" not in columns:
                    columns["number_text"] = [""] * count
                columns["number_text"][row] = columns["number_text"][row] or whole
