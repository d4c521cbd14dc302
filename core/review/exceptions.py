"""Findings that a person has accepted. One comes back when the facts that were excused change."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from ..checks.engine import NAMES, check_all, check_features
from ..checks.finding import Finding
from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..progress import Progress, unwatched
from ..records.review import Excepted

# Metres that a finding may move and still be the same one. Its facts name no fid, which a
# shapefile does not keep, so its place is what tells it from another with the same facts.
_SITE_MOVES, _ROAD_MOVES = 2.0, 25.0


def exception_for(district: District, finding: Finding) -> Excepted | None:
    """The exception that covers this finding as it now stands."""
    alike = _index(district).get((finding.code, finding.facts), ())
    return next((each for each, xy in alike if _is_at(finding, xy)), None)


def lapsed_exception(district: District, finding: Finding) -> Excepted | None:
    """An exception that was made for this check at this place, on other facts."""
    if finding.xy is None or exception_for(district, finding):
        return None
    alike = (
        pair for (code, _), own in _index(district).items() if code == finding.code for pair in own
    )
    here = [e for e, xy in alike if xy and math.dist(xy, finding.xy) <= _leeway(finding)]
    return max(here, key=lambda each: each.day, default=None)


def still_open(district: District, findings: Iterable[Finding]) -> list[Finding]:
    if not _index(district):
        return list(findings)
    return [finding for finding in findings if not exception_for(district, finding)]


def open_findings(district: District, progress: Progress = unwatched) -> list[Finding]:
    """Checks everything, so it belongs in a task. Worst first."""
    return still_open(district, check_all(district, progress))


def open_findings_of(
    district: District, sites: Iterable[int] = (), segments: Iterable[int] = ()
) -> list[Finding]:
    """Those for which these features are to blame, and none of their neighbours'. Worst first."""
    return still_open(district, check_features(district, sites, segments))


def make_exceptions(
    district: District, findings: Iterable[Finding], reason: str, who: str, day: date | None = None
) -> Plan:
    if not reason.strip():
        raise AddressingError(tr("Give the reason for the exception."))
    if not who.strip():
        raise AddressingError(tr("Give your name."))
    signed = reason.strip(), who.strip(), (day or date.today()).isoformat()
    records = []
    for finding in still_open(district, findings):
        lon, lat = district.plane.lonlat(*finding.xy) if finding.xy else (None, None)
        records.append(
            Excepted(
                code=finding.code, facts=finding.facts, lon=lon, lat=lat, road=finding.road,
                message=finding.message, reason=signed[0], who=signed[1], day=signed[2],
            )
        )  # fmt: skip
    return Plan(tr("Make an exception"), put=tuple(records))


def withdraw_exceptions(district: District, findings: Iterable[Finding]) -> Plan:
    covering = (exception_for(district, finding) for finding in findings)
    return Plan(tr("Withdraw an exception"), drop=tuple(dict.fromkeys(filter(None, covering))))


def _leeway(finding: Finding) -> float:
    return _SITE_MOVES if len(finding.sites[: finding.blamed]) == 1 else _ROAD_MOVES


def _is_at(finding: Finding, xy: tuple[float, float] | None) -> bool:
    # A clash of names is shown on either road, and its facts name the communities.
    if finding.scope == NAMES or finding.xy is None or xy is None:
        return True
    return math.dist(finding.xy, xy) <= _leeway(finding)


Index = dict[tuple[str, str], list[tuple[Excepted, tuple[float, float] | None]]]


def _index(district: District) -> Index:
    def collect() -> Index:
        index: Index = defaultdict(list)
        for each in district.book.all(Excepted):
            xy = (
                None
                if each.lon is None or each.lat is None
                else district.plane.xy(each.lon, each.lat)
            )
            index[each.code, each.facts].append((each, xy))
        return dict(index)

    return district.shared(("exceptions", district.book.revision(Excepted)), collect)
