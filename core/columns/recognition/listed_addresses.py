"""Puts a row's address together from a list's recognised columns."""

from __future__ import annotations

from collections.abc import Iterable

from ...formats.sheets import Row, Sheet
from ...language import tr
from ...lists import group_pairs
from ...model.address_lines import Address, Known, read_address
from ...model.civic_numbers import StreetForm, street_form
from ...model.features import NAME_PARTS


def road_in(sheet: Sheet, row: Row) -> str:
    """Returns the name in a row's own columns for the road, or "" if they have none."""
    name = sheet.text(row, "name")
    if not name and sheet.text(row, "base_name"):
        name = " ".join(sheet.text(row, role) for role in NAME_PARTS)
    return " ".join(name.split())


def address_in(sheet: Sheet, row: Row, known: Known | None = None) -> Address:
    """Returns a row's address. A part's own column counts before a column of whole addresses.

    Its `number` has any prefix and suffix, for `listed_number`. Raises AddressingError for a row
    whose values could not be told apart.
    """
    number, road = sheet.text(row, "number"), road_in(sheet, row)
    whole = read_address(line, known) if (line := sheet.text(row, "full_address")) else Address()
    if "number" not in sheet.columns and not whole.number and len(road.split()) > 2:
        if (in_road := read_address(road, known)).number:  # "Street" may hold the whole address
            whole, road = in_road, ""
    elif whole.number and number and not road and not _is_in(number, whole.number):
        number = tr("{one} or {other}").format(one=number, other=whole.number)
    prefix, suffix = sheet.text(row, "prefix"), sheet.text(row, "suffix")
    if _is_in(number, whole.number):  # which may or may not repeat the columns beside it
        number = whole.number
        prefix = "" if number.upper().startswith(prefix.upper()) else prefix
        suffix = "" if number.upper().endswith(suffix.upper()) else suffix
    own = {role: sheet.text(row, role) for role in ("unit", "community", "postcode")}
    return whole._replace(
        number=" ".join(filter(None, (prefix, number, suffix))) if number else "",
        road=road or whole.road,
        **{role: text for role, text in own.items() if text},
    )


def street_forms(addresses: Iterable[Address]) -> dict[str, StreetForm]:
    """Returns by road what its numbers tell about each other, as that 112-30 is one house.

    A road with few numbers follows the rest of the list.
    """
    numbers = group_pairs((address.road, address.number) for address in addresses)
    forms = {road: street_form(texts) for road, texts in numbers.items()}
    if street_form(text for texts in numbers.values() for text in texts).two_parts:
        return {road: form._replace(two_parts=True) for road, form in forms.items()}
    return forms


def _is_in(number: str, whole: str) -> bool:
    """Whether a whole address's number is this one, with no more than a suffix besides."""
    return not number or (whole.startswith(number) and not whole[len(number) :][:1].isdigit())
