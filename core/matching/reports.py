"""A matched list as rows to write: every row with its verdict, or the notes for the list's owner."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..errors import AddressingError
from ..formats.sheet_writer import write_sheet
from ..formats.sheets import Sheet
from ..language import tr
from ..records.list_decisions import ACCEPTED
from .lists import MatchedList
from .rates import Rates
from .results import Match, listed_label

VERDICT_COLUMNS = (
    "match_kind", "match_address", "match_id", "match_score", "match_note", "match_in_range",
    "match_candidates",
)  # fmt: skip


def verdict_values(match: Match, rates: Rates) -> list[object]:
    """Returns the values of VERDICT_COLUMNS, with None for a blank."""
    found = match.found
    site = found and found.site
    return [
        match.kind,
        found.label if found else None,
        (site.uid or str(site.fid)) if site else None,
        round(float(match.score), 2),
        match.note or None,
        int(match.in_range) if rates.has_ranges and match.is_address else None,
        "; ".join(candidate.label for candidate in match.candidates) or None,
    ]


def own_columns(sheet: Sheet, added: Iterable[str]) -> list[int]:
    """Returns the indexes of a list's columns, less any that an earlier match has `added`."""
    names = set(map(str.casefold, added))
    return [at for at, header in enumerate(sheet.headers) if header.casefold() not in names]


def write_results(path: str | Path, matched: MatchedList) -> int:
    """Writes every row with its verdict, as CSV or XLSX. Returns how many there are."""
    sheet, matches, rates = matched
    kept = own_columns(sheet, VERDICT_COLUMNS)
    lines = (
        [*(row.cells[at] for at in kept), *verdict_values(match, rates)]
        for row, match in zip(sheet.rows, matches)
    )
    write_sheet(path, [*(sheet.headers[at] for at in kept), *VERDICT_COLUMNS], lines)
    return len(matches)


def write_notes(path: str | Path, matched: MatchedList) -> int:
    """Writes each row that was noted or accepted, with its own columns. Returns how many there are.

    An accepted row has the address that the list should give. Raises if there is no such row.
    """
    sheet = matched.sheet
    added = tr("Row in your list"), tr("Listed address"), tr("Correct address"), tr("Our note")
    kept, lines = own_columns(sheet, added), []
    for row, match in zip(sheet.rows, matched.matches):
        if decision := match.decision:
            correct = match.found.label if match.found and decision.action == ACCEPTED else ""
            own = (row.cells[at] for at in kept)
            lines.append([*own, row.number, listed_label(match.listed), correct, decision.note])
    if not lines:
        raise AddressingError(tr("No row has been noted or accepted yet."))
    write_sheet(path, [*(sheet.headers[at] for at in kept), *added], lines)
    return len(lines)
