"""Tests of the boundary layers: against each other, and against the points and the centrelines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...checks.collector import label, listed, middle_of
from ...checks.coverage import SLIVER, Coverage, Flaw, areas_in, sliver_message
from ...checks.finding import ERROR, NOTICE, Finding
from ...district.district import District
from ...language import tr
from ...lists import first_few, group_by, group_pairs
from ...network.plane import Plane
from ...units import area_text
from ..nena.model import BOUNDARIES, PROVISIONING
from ..nena.submission import Submission
from .results import AreaFinding, Line, counted, finding_on, not_run

_TESTS = ("boundary-gaps", "boundary-overlaps", "outside-boundary", "unsplit-segments")
_STEP = 0.002  # degrees, over which a straight edge bends by a millimetre on the plane


class Fault(NamedTuple):
    """A gap or an overlap in one layer."""

    flaw: Flaw
    layer: str
    names: Sequence[str] = ()  # of the agencies that overlap


class _Service(NamedTuple):
    layer: str
    names: list[str]
    coverage: Coverage


def on_plane(shapes: Iterable[BaseGeometry | None], plane: Plane) -> np.ndarray:
    """Projects shapes whose edges are straight in longitude and latitude, as a state reads them."""
    dense = shapely.segmentize(shapely.make_valid(np.array([*shapes], object)), _STEP)
    return shapely.make_valid(shapely.transform(dense, plane.project))


def provisioning_area(submission: Submission) -> BaseGeometry:
    """Returns the area that the submission covers, on the plane. It may be empty."""
    rows = submission.layers[BOUNDARIES[PROVISIONING]].rows
    return shapely.union_all(on_plane((row.shape for row in rows), submission.district.plane))


def boundary_lines(
    submission: Submission, written: District, area: BaseGeometry, neighbours: BaseGeometry
) -> list[Line]:
    """Returns the four lines. `area` is the provisioning area, and `neighbours` may be empty."""
    if area.is_empty:
        return [not_run(test, tr("There are no zones or boundary layers.")) for test in _TESTS]
    services = [*_services(submission)]
    gaps = _merged(_gaps(submission, services, area, neighbours))
    overlaps = _merged(
        Fault(flaw, layer, [names[index] for index in flaw.between])
        for layer, names, coverage in services
        for flaw in coverage.overlaps()
    )
    slivers = [faults for faults in (*gaps, *overlaps) if faults[0].flaw.is_sliver]
    notice = sliver_notice("boundary-gaps", [faults[0].flaw.shape for faults in slivers])
    gap_text = tr("{layers}: there is a gap of {area}.")
    overlap_text = tr("{layers}: {names} overlap by {area}.")
    gap_findings = _wide("boundary-gaps", gaps, gap_text, written)
    overlap_findings = _wide("boundary-overlaps", overlaps, overlap_text, written)
    lines = [
        counted(
            "boundary-gaps",
            len(gap_findings),
            gap_findings + notice,
            tr("Gaps of a metre or more: {count:,}.").format(count=len(gap_findings)),
            sliver_sentence(len(slivers)),
        ),
        counted(
            "boundary-overlaps",
            len(overlap_findings),
            overlap_findings,
            tr("Overlaps of a metre or more: {count:,}.").format(count=len(overlap_findings)),
        ),
        _outside(written, area),
        _unsplit(written, services),
    ]
    # With a layer missing, a fault in the others is still a fault, but no fault is not a pass.
    absent = ", ".join(name for name in BOUNDARIES.values() if not submission.layers[name].rows)
    why = tr("These layers are empty: {layers}. The others have no such fault.")
    return [
        not_run(line.test, why.format(layers=absent), line.findings)
        if absent and not line.count and line.test != "outside-boundary"
        else line
        for line in lines
    ]


def area_finding(
    test: str, message: str, shape: BaseGeometry, severity: str = ERROR
) -> AreaFinding:
    largest = max(shapely.get_parts(shape), key=lambda part: part.area)
    return AreaFinding(test, severity, message, middle_of(largest), area=shape)


def sliver_notice(test: str, slivers: Sequence[BaseGeometry]) -> list[Finding]:
    """Returns the one notice for all the slivers, or none."""
    if not slivers:
        return []
    whole = shapely.MultiPolygon([*shapely.get_parts(np.array(slivers, object))])
    return [area_finding(test, sliver_message(len(slivers)), whole, NOTICE)]


def sliver_sentence(count: int) -> str:
    text = tr("Slivers under a metre wide, which are not counted: {count:,}.")
    return text.format(count=count) if count else ""


def _services(submission: Submission) -> Iterator[_Service]:
    for service, name in BOUNDARIES.items():
        if rows := submission.layers[name].rows:
            unnamed = tr("two polygons") if service == PROVISIONING else ""
            names = [row.values.get("DsplayName", unnamed) for row in rows]
            shapes = on_plane((row.shape for row in rows), submission.district.plane)
            yield _Service(name, names, Coverage(shapes))


def _gaps(
    submission: Submission, services: list[_Service], area: BaseGeometry, neighbours: BaseGeometry
) -> Iterator[Fault]:
    """Yields what each layer leaves of the provisioning area, and the gaps in that area itself."""
    for layer, _, coverage in services:
        for uncovered in areas_in(area.difference(shapely.union_all(coverage.shapes))):
            yield Fault(Flaw(uncovered, ()), layer)
    if PROVISIONING in submission.options.boundaries:
        return  # the office has drawn its holes
    # Dissolving hides whether a hole lay within one polygon, and so was meant, or between two.
    zones = Coverage(zone.shape for zone in submission.district.zones if zone.shape is not None)
    source = (
        zones if len(zones.shapes) else Coverage(shapely.get_parts(services[0].coverage.shapes))
    )
    for gap in source.gaps():
        if gap.shape.intersection(neighbours).area < gap.shape.area / 2:
            yield Fault(gap, BOUNDARIES[PROVISIONING])


def _merged(faults: Iterable[Fault]) -> list[list[Fault]]:
    """Groups the faults that several layers have on the same ground."""
    every = list(faults)
    tree = shapely.STRtree([fault.flaw.shape for fault in every])

    def first_alike(row: int) -> int:
        shape = every[row].flaw.shape
        for other in sorted(tree.query(shape).tolist()):
            theirs = every[other].flaw.shape
            if other < row and shape.symmetric_difference(theirs).area < 0.2 * shape.area:
                return other
        return row

    return list(group_pairs((first_alike(row), f) for row, f in enumerate(every)).values())


def _wide(test: str, groups: list[list[Fault]], text: str, written: District) -> list[Finding]:
    findings: list[Finding] = []
    for faults in groups:
        if not (flaw := faults[0].flaw).is_sliver:
            message = text.format(
                layers=", ".join(dict.fromkeys(fault.layer for fault in faults)),
                names=first_few(dict.fromkeys(name for f in faults for name in f.names), 6),
                area=area_text(flaw.shape.area, written.standard.numbering.unit),
            )
            findings.append(area_finding(test, message, flaw.shape))
    return findings


def _outside(written: District, area: BaseGeometry) -> Line:
    sites, segments = list(written.sites), list(written.segments)
    for_points, for_lines = area.buffer(SLIVER), area.buffer(_margin(written))
    shapely.prepare([for_points, for_lines])
    xy = np.array([(site.x, site.y) for site in sites], float).reshape(-1, 2)
    points = [sites[row] for row in np.flatnonzero(~shapely.intersects_xy(for_points, xy))]
    shapes = np.array([segment.shape for segment in segments], object)
    rows = np.flatnonzero(~shapely.covers(for_lines, shapes)).tolist()
    text = tr("{sites}: outside the provisioning boundary.")
    findings = [
        finding_on("outside-boundary", text.format(sites=listed(group)), group)
        for group in group_by(points, lambda site: site.name).values()
    ]
    text = tr("{road} runs outside the provisioning boundary.")
    for row in rows:
        spot = middle_of(shapes[row].difference(for_lines))
        message = text.format(road=label(segments[row]))
        findings.append(finding_on("outside-boundary", message, [segments[row]], xy=spot))
    detail = tr("Points outside the provisioning boundary: {0:,}. Segments: {1:,}.")
    count = len(points) + len(rows)
    return counted("outside-boundary", count, findings, detail.format(len(points), len(rows)))


def _unsplit(written: District, services: list[_Service]) -> Line:
    segments = list(written.segments)
    shapes = np.array([segment.shape for segment in segments], object)
    crossings = group_pairs(
        (crossing.row, (crossing, layer, names))
        for layer, names, coverage in services
        for crossing in coverage.crossings(shapes, _margin(written), names)
    )
    text, findings = tr("{road} is not split where it passes between {names} ({layers})."), []
    for row, found in crossings.items():
        first, _, names = found[0]
        message = text.format(
            road=label(segments[row]),
            names=", ".join(names[index] for index in first.between),
            layers=", ".join(layer for _, layer, _ in found),
        )
        findings.append(finding_on("unsplit-segments", message, [segments[row]], xy=first.xy))
    detail = tr("Segments that run from one agency’s area into another’s: {count:,}.")
    return counted("unsplit-segments", len(findings), findings, detail.format(count=len(findings)))


def _margin(written: District) -> float:
    return max(SLIVER, written.standard.checks.boundary_metres)
