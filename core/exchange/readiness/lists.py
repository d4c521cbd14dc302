"""Tests of the MSAG and the telephone list against what is written."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...checks.addresses.frontage import side_ranges
from ...checks.finding import ERROR, NOTICE, Finding
from ...checks.msag import MsagComparer, has_any_range
from ...checks.msag_file import read_msag
from ...columns.recognition.lists import ListKind, read_list
from ...district.district import District
from ...district.same_address import finds_number
from ...errors import AddressingError
from ...language import tr
from ...matching.lists import match_list
from ...matching.results import POINT, Match, listed_label, sentences
from ...model.civic_numbers import number_readings
from ...names.keys import name_key
from ...progress import Progress
from .results import FAIL, PASS, REQUIRED_PERCENT, Line, finding_on, not_run, percent
from .written import with_blanks_as

_ALI_TESTS = ("ali-points", "ali-ranges")
_UNMATCHED = ("msag-extra", "msag-range")


def msag_line(written: District, path: str) -> Line:
    """Compares an MSAG's rows with the ranges. Only those that do not match count against it."""
    if not path:
        return not_run("msag", tr("No MSAG is given."))
    if not has_any_range(written):
        return not_run("msag", tr("No centreline has a range."))
    try:
        msag = read_msag(path)
    except AddressingError as error:
        return not_run("msag", str(error))
    roles = [r for r in ("community", "esn") if any(getattr(e, r) for e in msag.entries)]
    comparer = MsagComparer(msag)
    findings = [
        replace(finding, severity=ERROR if finding.code in _UNMATCHED else NOTICE)
        for finding in comparer.compare(with_blanks_as(written, roles, tr("none")))
    ]
    ranges = side_ranges(written.segments)
    blank = sum(not all(side.segment.on(side.side, role) for role in roles) for side in ranges)
    note = tr("Ranges that cannot be matched, as they have no community or no ESN: {count:,}.")
    counts = comparer.match.matched, comparer.match.total
    return _rated(
        "msag", path, *counts, findings, msag.odd_rows, note.format(count=blank) * bool(blank)
    )


def ali_lines(
    written: District, path: str, columns: Mapping[str, str], progress: Progress
) -> list[Line]:
    """Compares a telephone list with the points and with the ranges.

    A row counts only if it has the number and the road that are written. The matcher also finds
    one that is misspelt, and a state does not.
    """
    if not path:
        return [not_run(test, tr("No telephone list is given.")) for test in _ALI_TESTS]
    try:
        sheet = read_list(path, ListKind.ADDRESSES, columns, roads=written.network.name_keys())
        _, matches, rates = match_list(written, sheet, progress)
    except AddressingError as error:
        return [not_run(test, str(error)) for test in _ALI_TESTS]
    pairs = list(zip(sheet.rows, matches))
    rows = [(row.number, match) for row, match in pairs if match.is_address]
    unread = [
        (row.number, match.note)
        for row, match in pairs
        if not (match.is_address or match.listed.box) and (row.problem or any(match.listed))
    ]
    blank = len(pairs) - len(rows) - len(unread)
    blank_text = tr("Blank rows and post office boxes, which are not counted: {count:,}.")
    loose_text = tr("Unmatched rows that would match if the list were corrected: {count:,}.")
    lines = []
    for test, is_possible, why_not in (
        ("ali-points", rates.has_points, tr("There are no numbered points.")),
        ("ali-ranges", rates.has_ranges, tr("No centreline has a range.")),
    ):
        misses = [(n, m) for n, m in rows if not (_is_found(test, m) and _is_as_written(m))]
        loose = sum(_is_found(test, match) for _, match in misses)
        notes = (
            loose_text.format(count=loose) * bool(loose),
            blank_text.format(count=blank) * bool(blank),
        )
        findings = [_miss(test, number, match) for number, match in misses]
        line = _rated(test, path, len(rows) - len(misses), len(rows), findings, unread, *notes)
        lines.append(line if is_possible else not_run(test, why_not))
    return lines


def _is_found(test: str, match: Match) -> bool:
    return match.kind == POINT if test == "ali-points" else match.in_range


def _is_as_written(match: Match) -> bool:
    """Whether the row's own road, number and ESN are those that it was matched to."""
    listed, site = match.listed, match.found and match.found.site
    if match.esn or name_key(match.road) != name_key(listed.road):
        return False
    return not site or any(finds_number(n, site) for n in number_readings(listed.number))


def _miss(test: str, row: int, match: Match) -> Finding:
    reason = match.note
    if test == "ali-ranges" and match.kind == POINT and not match.in_range:
        reason = sentences(tr("It has a point, and is in none of the road's ranges."), reason)
    message = tr("Row {row} has {address}. {reason}")
    message = message.format(row=row, address=listed_label(match.listed), reason=reason)
    near = match.found or (match.candidates[0] if match.candidates and match.road else None)
    found = match.found and (match.found.site or match.found.segment)
    finding = finding_on(test, message, [found] if found else [], xy=near.xy if near else None)
    return replace(finding, road=match.road or match.listed.road)


def _rated(
    test: str,
    path: str,
    matched: int,
    total: int,
    findings: list[Finding],
    unread: Sequence[tuple[int, str]],
    *notes: str,
) -> Line:
    """Returns the line of a rate. It is not run if the rows that cannot be read would decide it."""
    text = tr("Row {row} cannot be compared: {cause}")
    findings = findings + [
        finding_on(test, text.format(row=row, cause=cause), severity=NOTICE)
        for row, cause in unread
    ]
    if not total:
        return not_run(test, tr("No row has a number and a road."), findings)
    detail = sentences(
        tr("{0:,} of {1:,} rows of {4} match ({2:.1f}%), and {3}% must.").format(
            matched, total, percent(matched / total), REQUIRED_PERCENT, Path(path).name
        ),
        tr("Rows that cannot be compared: {count:,}.").format(count=len(unread)) * bool(unread),
        *notes,
    )
    result = PASS if 100 * matched >= REQUIRED_PERCENT * total else FAIL
    if result == PASS and 100 * matched < REQUIRED_PERCENT * (total + len(unread)):
        return not_run(test, sentences(tr("Too many rows cannot be compared."), detail), findings)
    return Line(test, result, total - matched, detail, findings, matched / total)
