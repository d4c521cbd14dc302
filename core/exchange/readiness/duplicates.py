"""Tests that no address, centreline or part of a range is written twice."""

from __future__ import annotations

import numpy as np
import shapely

from ...checks.addresses.frontage import side_ranges
from ...checks.collector import Report, label
from ...checks.roads.ranges import check_overlaps
from ...district.district import District
from ...language import tr
from ...lists import group_by, group_pairs
from ...model.features import SIDES, side_role
from ...names.keys import name_key
from ..nena.model import RENAMED
from ..nena.submission import Submission
from ..nena.words import NAME_FIELDS
from .results import Line, counted, finding_on, not_run
from .written import computed_segments, point_rows, road_rows, with_blanks_as, written_name

# The fields that tell one address from another, in either version.
_PARTS = """AddNum_Pre Add_Number AddNum_Suf DistMarker A2 A3 A4 MSAGComm Site SubSite Structure
Floor Wing Unit UnitPreTyp UnitValue Section Row_ Room Seat Addtl_Loc""".split()
_ADDRESS = (*NAME_FIELDS, *_PARTS, *(RENAMED[name] for name in _PARTS if name in RENAMED))


def duplicate_addresses(submission: Submission) -> Line:
    """Counts the rows whose whole address is another row's too, whatever its capitals."""
    rows = list(point_rows(submission))
    if not rows:
        return not_run("duplicate-addresses", tr("There are no address points."))
    present = set().union(*(values for values, _ in rows))
    fields = [field for field in _ADDRESS if field in present]
    groups = group_pairs((str([*map(values.get, fields)]).casefold(), s) for values, s in rows)
    repeated = [sites for sites in groups.values() if len(sites) > 1]
    text = tr("{count:,} points have the address {address}.")
    findings = [
        finding_on("duplicate-addresses", text.format(count=len(s), address=label(s[0])), s)
        for s in repeated
    ]
    count = sum(map(len, repeated))
    detail = tr("Rows that share their whole address with another: {0:,}. Addresses: {1:,}.")
    detail = detail.format(count, len(repeated)) if count else tr("No address is written twice.")
    return counted("duplicate-addresses", count, findings, detail)


def duplicate_segments(submission: Submission) -> Line:
    """Counts the segments that repeat the name and the vertices of an earlier one."""
    rows = list(road_rows(submission))
    if not rows:
        return not_run("duplicate-segments", tr("There are no centrelines."))
    shapes = np.array([segment.shape for _, segment in rows], object)
    lines = shapely.to_wkb(shapely.normalize(shapely.transform(shapes, lambda xy: xy.round(2) + 0)))
    groups = group_pairs(((written_name(v), line), s) for (v, s), line in zip(rows, lines))
    repeated = [segments for segments in groups.values() if len(segments) > 1]
    text = tr("{count:,} segments of {road} have the same line.")
    findings = [
        finding_on("duplicate-segments", text.format(count=len(s), road=label(s[0])), s)
        for s in repeated
    ]
    count = sum(len(segments) - 1 for segments in repeated)
    detail = tr("Segments that repeat another’s name and line: {count:,}.").format(count=count)
    return counted("duplicate-segments", count, findings, detail)


def range_overlaps(submission: Submission, written: District) -> Line:
    """Counts the pairs of segments that share a number, and the segments whose two sides do."""
    if not any(any(written.segments.column(side_role(side, "community"))) for side in SIDES):
        written = with_blanks_as(written, ["community"], tr("none"))
    if not (ranges := side_ranges(written.segments)):
        return not_run("range-overlaps", tr("No centreline has a range."))
    report = Report(written)
    for key, of_road in group_by(ranges, lambda side: name_key(side.segment.name)).items():
        check_overlaps(report, key, of_road)
    count, roads = len(report.findings), len({finding.scope for finding in report.findings})
    detail = tr("Pairs of ranges that share numbers: {0:,}. Roads: {1:,}.")
    detail = detail.format(count, roads) if count else tr("No number is in two ranges.")
    computed = computed_segments(submission)
    unstored = sum(not computed.isdisjoint(finding.segments) for finding in report.findings)
    note = tr("Pairs with a range that is not in the layer, but computed: {count:,}.")
    note = note.format(count=unstored) * bool(unstored)
    return counted("range-overlaps", count, report.findings, detail, note)
