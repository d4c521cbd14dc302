"""The rows of a list that do not match, as findings of the checks."""

from __future__ import annotations

from ..checks.collector import Report
from ..checks.finding import Finding
from ..checks.msag import MsagScope
from ..district.district import District
from ..language import tr
from ..lists import group_by
from ..names.keys import name_key
from .lists import MatchedList
from .results import POINT, Match, listed_label, sentences


def list_findings(district: District, matched: MatchedList) -> list[Finding]:
    """Returns a finding for each address that counts against the list's `match_rate`."""
    rates, findings = matched.rates, []
    rows = (pair for pair in zip(matched.sheet.rows, matched.matches) if pair[1].is_address)
    for (row, match), *_ in group_by(rows, lambda pair: (pair[1].listed[:6], pair[1].esn)).values():
        lacks_point = rates.has_points and match.kind != POINT
        lacks_range = rates.has_ranges and not match.in_range
        if not (lacks_point or lacks_range or match.esn):
            continue
        is_range_fault = match.road and (lacks_range or not lacks_point)
        label, road = listed_label(match.listed), match.road or match.listed.road
        reason = match.note
        if lacks_range and match.kind == POINT:
            reason = sentences(tr("It has a point, and is in none of the road's ranges."), reason)
        message = tr("Row {row} has {address}. {reason}")
        report = Report(district, MsagScope(name_key(road)))
        xy, sites, segments = _place(match)
        report.add(
            "msag-range" if is_range_fault else "msag-extra",
            message.format(row=row.number, address=label, reason=reason),
            [label, match.esn],
            road=road,
            xy=xy,
            sites=sites,
            segments=segments,
        )
        findings += report.findings
    return findings


def _place(match: Match) -> tuple[tuple[float, float] | None, tuple[int, ...], tuple[int, ...]]:
    """Returns a row's position, point and segment. A miss is shown at its nearest candidate."""
    if not (found := match.found):
        return (match.candidates[0].xy if match.candidates and match.road else None), (), ()
    sites, segments = ((feature.fid,) if feature else () for feature in (found.site, found.segment))
    return found.xy, sites, segments
