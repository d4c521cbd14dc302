"""The tests of a submission, and the result of one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from ...checks.collector import middle_of
from ...checks.finding import ERROR, Finding
from ...language import tr, translatable
from ...model.features import Feature, Segment, Site, shape_of

PASS, FAIL, NOT_RUN = "pass", "fail", "not run"
REQUIRED_PERCENT = 98  # of an MSAG or a telephone list
TESTS = {
    "layers": translatable("Required layers"),
    "fields": translatable("Required fields"),
    "domains": translatable("Allowed values"),
    "ids": translatable("Unique IDs"),
    "left-out": translatable("Addresses left out"),
    "duplicate-addresses": translatable("Duplicate addresses"),
    "duplicate-segments": translatable("Duplicate centrelines"),
    "range-overlaps": translatable("Range overlaps"),
    "point-names": translatable("Points with no centreline"),
    "point-ranges": translatable("Points in no range"),
    "point-places": translatable("Points’ community and ESN"),
    "point-positions": translatable("Points’ side and block"),
    "boundary-gaps": translatable("Boundary gaps"),
    "boundary-overlaps": translatable("Boundary overlaps"),
    "outside-boundary": translatable("Outside the boundary"),
    "unsplit-segments": translatable("Not split at a boundary"),
    "neighbour-boundaries": translatable("Neighbours’ boundaries"),
    "neighbour-roads": translatable("Neighbours’ roads"),
    "msag": translatable("MSAG"),
    "ali-points": translatable("Telephone list to points"),
    "ali-ranges": translatable("Telephone list to ranges"),
}
_RESULT_TEXTS = {
    PASS: translatable("Pass"),
    FAIL: translatable("Fail"),
    NOT_RUN: translatable("Not run"),
}


@dataclass(frozen=True)
class AreaFinding(Finding):
    """A gap or an overlap, with the ground that it covers."""

    area: BaseGeometry | None = None


@dataclass(frozen=True)
class Line:
    """The result of one test."""

    test: str  # a key of TESTS
    result: str
    count: int | None  # of faults; None if it was not run
    detail: str  # what was counted, or why it was not run
    findings: Sequence[Finding] = ()  # errors are counted, and notices are not
    rate: float | None = None  # the share that matches, where REQUIRED_PERCENT must

    @property
    def title(self) -> str:
        return tr(TESTS[self.test])

    @property
    def result_text(self) -> str:
        return result_text(self.result)


def result_text(result: str) -> str:
    return tr(_RESULT_TEXTS[result])


def not_run(test: str, why: str, findings: Sequence[Finding] = ()) -> Line:
    return Line(test, NOT_RUN, None, why, findings)


def counted(test: str, count: int, findings: Sequence[Finding], *sentences: str) -> Line:
    """Returns the line of a test that passes only with no fault."""
    return Line(test, FAIL if count else PASS, count, " ".join(filter(None, sentences)), findings)


def percent(rate: float) -> float:
    """Returns a share in per cent, rounded down so that 97.96 is not shown as 98.0."""
    return int(1000 * rate + 1e-9) / 10


def finding_on(
    test: str,
    message: str,
    features: Iterable[Feature] = (),
    severity: str = ERROR,
    xy: tuple[float, float] | None = None,
) -> Finding:
    """Returns a finding about these features. Without `xy`, it is placed on the first."""
    features = list(features)
    sites = tuple(dict.fromkeys(f.fid for f in features if isinstance(f, Site)))
    segments = tuple(dict.fromkeys(f.fid for f in features if isinstance(f, Segment)))
    first = features[0] if features else None
    xy = xy or (middle_of(shape_of(first)) if first else None)
    road = first.name if isinstance(first, Site | Segment) else ""
    message = message[:1].upper() + message[1:]
    return Finding(test, severity, message, xy, sites, segments, road, blamed=len(sites))
