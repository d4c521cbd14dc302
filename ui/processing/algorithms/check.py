"""civic:check"""

from __future__ import annotations

from collections import Counter

import shapely
from qgis.core import Qgis

from ....core.checks.catalogue import title
from ....core.checks.engine import check_all, ordered
from ....core.checks.finding import ERROR, Finding
from ....core.checks.msag import MsagComparer, read_msag
from ....core.checks.stale_values import check_stale_values
from ....core.language import tr, translatable
from ....core.model.features import Kind
from ....core.model.selection import Selection
from ....core.review.exceptions import still_open
from ..base import Algorithm
from ..output import TEXT
from ..run import Run
from ..written_rows import input_rules

_COLUMNS = dict.fromkeys(
    ("code", "severity", "message", "road", "addresses", "segments", "fix"), TEXT
)


class Check(Algorithm):
    ID = "check"
    TITLE = translatable("Check addresses and roads")
    HELP = translatable(
        "Runs every check of the Review tab, and gives a point for each finding, on the "
        "address or the stretch of road at fault.\n\n"
        "Each has a code, a severity (error, warning or notice), a message, its road, the "
        "feature ids of its addresses and segments, and the fix that the Review tab offers. "
        "A finding with no place, such as a check that could not run, has no geometry.\n\n"
        "With an MSAG spreadsheet or a list of addresses, it compares that with the roads and "
        "gives the match rate. With an address book, it leaves out the excepted findings."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_file("MSAG", tr("MSAG, or list of addresses"))
        self.add_fields_and_book()
        self.add_output(tr("Findings"))
        self.add_number_output("ERRORS", tr("Number of errors"))
        self.add_number_output("MATCH_RATE", tr("MSAG match rate, per cent"))

    def produce(self, run: Run) -> str:
        msag = read_msag(path) if (path := run.file("MSAG")) else None
        district = run.district(run.progress(0, 0.3))
        findings = check_all(district, run.progress(0.3, 0.9))
        if stale := check_stale_values(district, input_rules(run, district).values()):
            findings = ordered(findings + stale)
        if msag:
            comparer = MsagComparer(msag)
            findings = ordered(findings + comparer.compare(district))
            run.results["MATCH_RATE"] = 100 * comparer.match.rate
            run.feedback.pushInfo(comparer.match.summary)
        findings = [finding for finding in findings if _is_about(finding, run.selection)]
        total, findings = len(findings), still_open(district, findings)
        if total > len(findings):
            message = tr("Left out because they are excepted: {count}.")
            run.feedback.pushInfo(message.format(count=total - len(findings)))
        run.results["ERRORS"] = sum(finding.severity == ERROR for finding in findings)
        for code, count in Counter(finding.code for finding in findings).most_common():
            run.feedback.pushInfo(f"{title(code)} ({code}): {count}")

        roads = run.sources.required("ROADS")
        projector = roads.projector(run.context.transformContext(), district.plane)
        spots = [finding.xy for finding in findings if finding.xy]
        points = iter(projector.geometries(shapely.points(spots)) if spots else ())
        rows = ((next(points) if f.xy else None, _values(f)) for f in findings)
        return run.output.write_rows(_COLUMNS, rows, Qgis.WkbType.Point, roads.crs)


def _is_about(finding: Finding, selection: Selection) -> bool:
    """Whether a finding concerns the selection: by its addresses, or a selected segment."""
    has_segment = any(selection.has(Kind.ROADS, fid) for fid in finding.segments)
    if not finding.sites:
        return has_segment or not finding.segments
    has_site = any(selection.has(Kind.SITES, fid) for fid in finding.sites)
    return has_site or (has_segment and selection.is_partial(Kind.ROADS))


def _values(finding: Finding) -> list[str | None]:
    ids = [" ".join(map(str, fids)) or None for fids in (finding.sites, finding.segments)]
    fix = finding.fix.label if finding.fix else None
    return [finding.code, finding.severity, finding.message, finding.road or None, *ids, fix]
