"""Matches a list that has been read from a file or a table."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ..columns.recognition.listed_addresses import address_in, road_in
from ..columns.recognition.lists import ListKind, recognise_sheet, unknown_column, usual_headers
from ..district.district import District
from ..errors import AddressingError
from ..formats.sheets import Row, Sheet, find_columns
from ..language import tr
from ..model.address_lines import Address
from ..model.civic_numbers import plain_digits
from ..progress import Progress, no_progress
from .matcher import Matcher
from .rates import Rates, rates_of
from .results import Listed, Match

LAST_LIST = "matched list"  # the key of the project's choices that has the latest list's "path"


class MatchedList(NamedTuple):
    sheet: Sheet
    matches: list[Match]  # one for each of the sheet's rows
    rates: Rates


def match_list(district: District, sheet: Sheet, progress: Progress = no_progress) -> MatchedList:
    """Matches every row of a sheet whose columns are recognised, as `read_list` gives it.

    Raises if it has no rows, or no columns that make an address.
    """
    if not sheet.rows:
        raise AddressingError(tr("{0} has no rows below its header.").format(sheet.name))
    _refuse_msag(sheet)
    if not sheet.columns.keys() & {"full_address", "name", "base_name"}:
        raise unknown_column(sheet, tr("the address"))
    matcher = Matcher(district)
    matches = matcher.match_all([listed_in(sheet, row) for row in sheet.rows], progress)
    has_number = sheet.columns.keys() & {"full_address", "number"}
    if not (has_number or any(match.is_address for match in matches)):
        raise unknown_column(sheet, tr("the civic number"))
    return MatchedList(sheet, matches, rates_of(matcher.district, matches))


def listed_in(sheet: Sheet, row: Row) -> Listed:
    """Returns a row's address. A whole line is left for the matcher to read."""
    columns = sheet.columns
    if row.problem:
        # An address in the last column can have commas without quotes, and still be read.
        if columns != {"full_address": len(sheet.headers) - 1}:
            return Listed(problem=tr("The row cannot be read: {cause}").format(cause=row.problem))
        row = row._replace(problem="")
    try:
        esn = sheet.text(row, "esn").removesuffix(".0")
        esn = plain_digits(esn) if any(map(str.isdigit, esn)) else ""  # such as N/A
        line = sheet.text(row, "full_address")
        if "number" in columns or (line and road_in(sheet, row)):
            return Listed("", address_in(sheet, row), esn)
        own = {role: sheet.text(row, role) for role in ("unit", "community", "postcode")}
        return Listed(line or road_in(sheet, row), Address(**own), esn)
    except AddressingError as error:
        return Listed(problem=str(error))


def list_key(path: str | Path) -> str:
    """Returns the key of the project's choices under which a list's file and columns are kept."""
    return f"{LAST_LIST} {Path(path).name}"


def _refuse_msag(sheet: Sheet) -> None:
    ends = {role: usual_headers(ListKind.MSAG)[role] for role in ("from", "to")}
    headed = find_columns(sheet.headers, ends).values()
    has_own_number = "number" in sheet.columns and sheet.columns["number"] not in headed
    if len(headed) < 2 or has_own_number or "full_address" in sheet.columns:
        return
    if recognise_sheet(sheet, ListKind.MSAG).columns.keys() >= ends.keys():
        text = tr(
            "{file} has ranges, as an MSAG does, and not single addresses. Compare it with the "
            "roads in the Review tab, or give it to civic:check as MSAG."
        )
        raise AddressingError(text.format(file=sheet.name))
