"""Findings that a person has accepted. Such a finding is open again when its facts change."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from functools import partial

from ..checks.engine import NAMES, check_features
from ..checks.finding import Finding
from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..progress import Progress, no_progress
from ..records.review import FindingException

# Metres that a finding may move and still be the same one. Its facts name no fid, which a
# shapefile does not keep, so its place is what tells it from another with the same facts.
_SITE_MOVES, _ROAD_MOVES = 2.0, 25.0


def exception_for(district: District, finding: Finding) -> FindingException | None:
    """Returns the exception that covers this finding with its present facts, or None."""
    alike = _index(district).get((finding.code, finding.facts), ())
    return next((exception for exception, xy in alike if _is_at(finding, xy)), None)


def lapsed_exception(district: District, finding: Finding) -> FindingException | None:
    """Returns the latest exception for this check at this place that no longer fits the facts."""
    if finding.xy is None or exception_for(district, finding):
        return None
    alike = (
        pair
        for (code, _), pairs in _index(district).items()
        if code == finding.code
        for pair in pairs
    )
    here = [e for e, xy in alike if xy and math.dist(xy, finding.xy) <= _tolerance(finding)]
    return max(here, key=lambda exception: exception.day, default=None)


def still_open(district: District, findings: Iterable[Finding]) -> list[Finding]:
    if not _index(district):
        return list(findings)
    return [finding for finding in findings if not exception_for(district, finding)]


def open_findings_of(
    district: District,
    sites: Iterable[int] = (),
    segments: Iterable[int] = (),
    progress: Progress = no_progress,
) -> list[Finding]:
    """Returns the open findings that these features cause, not their neighbours. Worst first."""
    return still_open(district, check_features(district, sites, segments, progress))


def make_exceptions(
    district: District, findings: Iterable[Finding], reason: str, who: str, day: date | None = None
) -> Plan:
    if not reason.strip():
        raise AddressingError(tr("Give the reason for the exception."))
    if not who.strip():
        raise AddressingError(tr("Give your name."))
    signed = partial(
        FindingException,
        reason=reason.strip(),
        who=who.strip(),
        day=(day or date.today()).isoformat(),
    )
    records = []
    for finding in still_open(district, findings):
        lon, lat = district.plane.lonlat(*finding.xy) if finding.xy else (None, None)
        code, facts, road, message = finding.code, finding.facts, finding.road, finding.message
        records.append(signed(code=code, facts=facts, lon=lon, lat=lat, road=road, message=message))
    return Plan(tr("Mark as an exception"), put=tuple(records))


def reasons_given(district: District) -> list[str]:
    """Returns the reasons of the exceptions so far, the latest first."""
    exceptions = sorted(district.book.all(FindingException), key=lambda e: e.day, reverse=True)
    return list(dict.fromkeys(exception.reason for exception in exceptions))


def withdraw_exceptions(district: District, findings: Iterable[Finding]) -> Plan:
    covering = (exception_for(district, finding) for finding in findings)
    return Plan(tr("Withdraw an exception"), drop=tuple(dict.fromkeys(filter(None, covering))))


def _tolerance(finding: Finding) -> float:
    return _SITE_MOVES if len(finding.sites[: finding.blamed]) == 1 else _ROAD_MOVES


def _is_at(finding: Finding, xy: tuple[float, float] | None) -> bool:
    # A clash of names is shown on either road, and its facts name the communities.
    if finding.scope == NAMES or finding.xy is None or xy is None:
        return True
    return math.dist(finding.xy, xy) <= _tolerance(finding)


Index = dict[tuple[str, str], list[tuple[FindingException, tuple[float, float] | None]]]


def _index(district: District) -> Index:
    def collect() -> Index:
        index: Index = defaultdict(list)
        for exception in district.book.all(FindingException):
            lon, lat = exception.lon, exception.lat
            xy = None if lon is None or lat is None else district.plane.xy(lon, lat)
            index[exception.code, exception.facts].append((exception, xy))
        return dict(index)

    return district.shared(("exceptions", district.book.revision(FindingException)), collect)
