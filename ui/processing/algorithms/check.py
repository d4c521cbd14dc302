"""civic:check"""

from __future__ import annotations

from collections import Counter
from functools import partial

import shapely
from qgis.core import Qgis

from ....core.checks.catalogue import title
from ....core.checks.engine import check_all, ordered
from ....core.checks.finding import ERROR, Finding
from ....core.checks.msag import MsagComparer
from ....core.checks.msag_file import Msag, has_single_addresses, msag_in
from ....core.checks.stale_values import check_stale_values
from ....core.columns.recognition.lists import ListKind, columns_from_text, columns_text, read_list
from ....core.district.district import District
from ....core.formats.sheets import Sheet
from ....core.language import labelled, tr, translatable
from ....core.matching.findings import list_findings
from ....core.matching.lists import match_list
from ....core.model.features import Kind
from ....core.model.selection import Selection
from ....core.review.exceptions import still_open
from ....core.road_naming.owners import owner_identity
from ..base import Algorithm
from ..document_options import add_owners, parcels_of
from ..output import TEXT
from ..run import Run
from ..written_rows import input_rules

_MOST_LOGGED = 200  # rows
_COLUMNS = dict.fromkeys(
    ("code", "severity", "message", "road", "addresses", "segments", "fix"), TEXT
)


class Check(Algorithm):
    ID = "check"
    TITLE = translatable("Check addresses and roads")
    HELP = translatable(
        "Runs every check of the Review tab, and gives a point for each finding, on the address or "
        "the stretch of road at fault.\n\n"
        "Each has a code, a severity (error, warning or notice), a message, its road, the feature "
        "IDs of its addresses and segments, and the fix that its check suggests, which has not "
        "been tested. A finding with no place, such as a check that could not run, has no "
        "geometry.\n\n"
        "With an MSAG spreadsheet, it compares that with the roads and gives the match rate. A "
        "list of addresses is matched to both the points and the ranges, as by civic:match. The "
        "rate is empty if there was nothing to compare with.\n\n"
        "Parcels or a list of owners are read only where the standard counts a lane's owners. With "
        "an address book, it leaves out the findings that are marked as exceptions."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_file("MSAG", tr("MSAG, or list of addresses"))
        label = tr("Columns of the MSAG, where the guess is wrong (from=Low; name=Street)")
        self.add_text("MSAG_COLUMNS", label, advanced=True)
        add_owners(self)
        self.add_fields_and_book()
        self.add_output(tr("Findings"))
        self.add_number_output("ERRORS", tr("Number of errors"))
        self.add_number_output("MATCH_RATE", tr("MSAG match rate, per cent"))

    def produce(self, run: Run) -> str:
        compared = _read_msag(run)
        district = run.district(run.progress(0, 0.3))
        if district.standard.sites.name_drive_counts == "owners":
            district.owner_of = partial(owner_identity, parcels_of(run).read(district))
        findings = check_all(district, run.progress(0.3, 0.9))
        if stale := check_stale_values(district, input_rules(run, district).values()):
            findings = ordered(findings + stale)
        if isinstance(compared, Msag):
            findings = ordered(findings + _compare_msag(run, district, compared))
        elif compared:
            findings = ordered(findings + _compare_list(run, district, compared))
        findings = [finding for finding in findings if _is_about(finding, run.selection)]
        total, findings = len(findings), still_open(district, findings)
        if total > len(findings):
            message = tr("Left out because they are marked as exceptions: {count}.")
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


def _read_msag(run: Run) -> Msag | Sheet | None:
    """Returns the MSAG, or the sheet of a list of addresses."""
    if not (path := run.file("MSAG")):
        return None
    chosen = columns_from_text(run.text("MSAG_COLUMNS"), ListKind.MSAG, "MSAG_COLUMNS")
    sheet = read_list(path, ListKind.MSAG, chosen)
    run.feedback.pushInfo(labelled("MSAG", columns_text(sheet)))
    return sheet if has_single_addresses(sheet) else msag_in(sheet)


def _compare_msag(run: Run, district: District, msag: Msag) -> list[Finding]:
    text = tr("Row {row} of the MSAG is left out: {cause}")
    run.warn(*(text.format(row=row, cause=cause) for row, cause in msag.odd_rows[:_MOST_LOGGED]))
    comparer = MsagComparer(msag)
    findings, rate = comparer.compare(district), comparer.match.rate
    run.results["MATCH_RATE"] = None if rate is None else 100 * rate
    run.feedback.pushInfo(comparer.match.summary)
    return findings


def _compare_list(run: Run, district: District, sheet: Sheet) -> list[Finding]:
    matched = match_list(district, sheet, run.progress(0.9, 0.98))
    text = tr("Row {row} of the list is left out. {cause}")
    odd = [(row, m) for row, m in zip(sheet.rows, matched.matches) if not m.is_address]
    run.warn(*(text.format(row=row.number, cause=m.note) for row, m in odd[:_MOST_LOGGED]))
    run.results["MATCH_RATE"] = matched.rates.percentages["MATCH_RATE"]
    for line in matched.rates.lines:
        run.feedback.pushInfo(line)
    return list_findings(district, matched)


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
