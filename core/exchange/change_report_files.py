"""Writes a change report as an HTML page, and as a table for other systems to load."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from html import escape
from pathlib import Path

import shapely

from ..district.district import District
from ..documents.document import Letterhead, html_page
from ..files import replacing
from ..formats.sheet_writer import require_suffix, write_sheet
from ..language import format_number, labelled, tr
from ..model.civic_numbers import side_range_text
from ..model.features import NAME_PARTS, PROPOSED, SIDES, Kind, Segment, Site, shape_of, side_role
from ..model.role_labels import role_label
from ..numbering.conventions import unit_of
from ..omissions import NOTE, Omission, PreparedExport
from ..progress import Progress, no_progress, with_progress
from ..records.history import HistoryEntry
from ..review.history_ids import TEMPORARY
from ..review.versions import RoadOrSite, label_of
from ..units import length_text
from .change_report import ADDED, CHANGED, POSITION, RETIRED, ChangeReport, ReportItem

_SITE_ROLES = "building floor unit community esn postcode site_type building_name parcel".split()
_SIDE_ROLES = ("from", "to", "community", "esn", "postcode")
_SEGMENT_ROLES = (
    *(side_role(side, role) for side in SIDES for role in (*_SIDE_ROLES, "name")),
    "alias",
    "road_class",
)
_VALUES = ("number", "road", *_SITE_ROLES, *_SEGMENT_ROLES, "lon", "lat")
_VALUE_COLUMNS = [f"{age}_{name}" for name in _VALUES for age in ("old", "new")]
HEADER = ("change", "kind", "id", "what", *_VALUE_COLUMNS, "wkt")
_IN_LABEL = {"name", *NAME_PARTS, "number", "number_text", "prefix", "suffix", "building", "unit"}
_USUAL_SITE_ROLES = ["esn", "postcode", "site_type", "building_name"]
_USUAL_SEGMENT_ROLES = [side_role(side, role) for role in ("community", "esn") for side in SIDES]
_STYLE = """
header p { margin: 0 0 .4em } h1 { margin: .2em 0 } h2 { break-after: avoid }
table { table-layout: fixed } td { overflow-wrap: anywhere } tr { break-inside: avoid }
"""


def prepare_report(
    report: ChangeReport, letterhead: Mapping[str, str], notes: Iterable[str] = ()
) -> PreparedExport:
    """Returns an export that writes the page at the given path, and a CSV file beside it."""
    omissions = [Omission(NOTE, "", note) for note in notes]
    if not report.district.book.all(HistoryEntry):
        reason = tr("There is no history. It is kept from the first edit saved with the plugin.")
        omissions.append(Omission(NOTE, "", reason))

    summary, outside = report.summary, report.outside_edits
    if outside:
        summary += " " + tr("Edited outside the plugin: {count:,}.").format(count=len(outside))
    for entry in (entry for entry in outside if entry.action == PROPOSED):
        reason = tr("It was edited outside the plugin, and was sent for approval.")
        omissions.append(Omission(NOTE, entry.new_label, reason))

    def write(path: Path, progress: Progress) -> ChangeReport:
        require_suffix(path, ".html", ".htm")
        with replacing(path) as draft:
            draft.write_text(report_page(report, letterhead, outside=outside), "utf-8")
            write_changes(draft.with_suffix(".csv"), report, progress)
        return report

    return PreparedExport(summary, omissions, write)


def write_changes(path: Path, report: ChangeReport, progress: Progress = no_progress) -> None:
    """Writes a row for each item, with the columns of HEADER, as CSV or XLSX."""
    write_sheet(
        path, HEADER, [_line(report, item) for item in with_progress(report.items, progress)]
    )


def report_page(
    report: ChangeReport,
    letterhead: Mapping[str, str],
    with_msag: bool = True,
    outside: Sequence[HistoryEntry] = (),
) -> str:
    """Returns the report as an HTML page that needs no other file."""
    title = tr("Civic address changes")
    office = Letterhead.of(letterhead)
    body = [
        f"<header><p><b>{escape(office.name)}</b></p><h1>{escape(title)}</h1>",
        f"<p>{escape(office.contact)}</p></header>",
        f"<p>{escape(period_text(report))} {escape(report.summary)}</p>",
    ]
    for (kind, action), heading in _headings().items():
        items = [item for item in report.items if (item.kind, item.action) == (kind, action)]
        rows = [old_and_new(report.district, item) for item in items]
        if action == CHANGED:
            cells = [[_cell(lines) for lines in row] for row in rows]
            body += _table(heading, (tr("Old"), tr("New")), cells)
        else:  # with only one version, a line for each halves the pages
            only = [old or new for old, new in rows]
            cells = [[escape(title), _small(details)] for title, *details in only]
            version = tr("New") if action == ADDED else tr("Old")
            body += _table(heading, (version, tr("Details")), cells)
    if with_msag:
        words = {"I": tr("Insert"), "D": tr("Delete")}
        header = ("", tr("Street"), tr("Low"), tr("High"), tr("Parity"), tr("Community"), tr("ESN"))
        lines = [(words[str(action)], *rest) for action, *rest in report.msag.lines]
        body += _table(tr("MSAG rows"), header, [[escape(str(v)) for v in row] for row in lines])
    edits = [(e.when[:10], e.action_text, e.old_label, e.new_label) for e in outside]
    columns = (tr("Found on"), tr("What happened"), tr("Old"), tr("New"))
    body += _table(tr("Edited outside the plugin"), columns, [[*map(escape, row)] for row in edits])
    if not (report.items or outside):
        body.append(f"<p>{escape(tr('Nothing has changed.'))}</p>")
    return html_page(title, body, _STYLE)


def period_text(report: ChangeReport) -> str:
    if report.since is None:
        return tr("Everything recorded up to {end}.").format(end=_when(report.until))
    return tr("From {start} to {end}.").format(start=_when(report.since), end=_when(report.until))


def old_and_new(district: District, item: ReportItem) -> tuple[list[str], list[str]]:
    """Returns the lines that describe the item before and after: its label, then details.

    The first list is empty for an addition, and the second for a retirement.
    """
    old, new = (
        [_title(feature), *_details(item, feature)] if feature else []
        for feature in (item.old, item.new)
    )
    if item.old and item.new and POSITION in item.roles:
        shapes = shape_of(item.old), shape_of(item.new)
        if item.kind is Kind.SITES and None not in shapes:
            length = length_text(shapely.distance(*shapes), unit_of(district), 1)
            new.append(tr("Moved {length}").format(length=length))
        else:
            new.append(tr("Redrawn"))
    return old, new


def _headings() -> dict[tuple[Kind, str], str]:
    return {
        (Kind.SITES, ADDED): tr("Addresses added"),
        (Kind.SITES, CHANGED): tr("Addresses changed"),
        (Kind.SITES, RETIRED): tr("Addresses retired"),
        (Kind.ROADS, ADDED): tr("Road segments added"),
        (Kind.ROADS, CHANGED): tr("Road segments changed"),
        (Kind.ROADS, RETIRED): tr("Road segments retired"),
    }


def _when(moment: date) -> str:
    return moment.strftime("%Y-%m-%d %H:%M" if isinstance(moment, datetime) else "%Y-%m-%d")


def _title(feature: RoadOrSite) -> str:
    if not isinstance(feature, Segment):
        return ", ".join(filter(None, (label_of(feature), feature.community)))
    ranges = " / ".join(side_range_text(feature, s) for s in SIDES)
    return label_of(feature) + (f" ({ranges})" if any(map(feature.range_on, SIDES)) else "")


def _details(item: ReportItem, feature: RoadOrSite) -> list[str]:
    shown = _IN_LABEL | {POSITION, "community"}
    shown |= {side_role(side, end) for side in SIDES for end in ("from", "to")}
    if item.action == CHANGED:
        roles = [role for role in item.roles if role not in shown]
    else:
        usual = _USUAL_SITE_ROLES if item.kind is Kind.SITES else _USUAL_SEGMENT_ROLES
        roles = [role for role in usual if getattr(feature, role)]
    return [labelled(role_label(r), getattr(feature, r) or "–") for r in roles]


def _cell(lines: Sequence[str]) -> str:
    return escape(lines[0]) + (f"<br>{_small(lines[1:])}" if lines[1:] else "")


def _small(details: Sequence[str]) -> str:
    return f"<small>{escape(' · '.join(details))}</small>"


def _table(heading: str, header: Sequence[str], rows: list[list[str]]) -> list[str]:
    """Returns the lines of a headed table, or none if it is empty. The cells are HTML already."""
    if not rows:
        return []
    head = "".join(f"<th>{escape(text)}</th>" for text in header)
    return [
        f"<h2>{escape(heading)} ({format_number(len(rows))})</h2><table><thead><tr>{head}</tr></thead>",
        *("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows),
        "</table>",
    ]


def _line(report: ChangeReport, item: ReportItem) -> list[object]:
    plane, shape = report.district.plane, shape_of(item.feature)
    versions = []
    for feature in (item.old, item.new):
        values = {**feature._asdict(), "road": feature.name} if feature else {}
        if isinstance(feature, Site):
            values["number"] = feature.civic_number
            if feature.is_placed:
                lonlat = plane.lonlat(feature.x, feature.y)
                values["lon"], values["lat"] = (round(degrees, 7) for degrees in lonlat)
        versions.append(values)
    return [
        item.action,
        "address" if item.kind is Kind.SITES else "road",
        "" if item.feature.uid.startswith(TEMPORARY) else item.feature.uid,
        " ".join(item.roles),
        *(values.get(name) for name in _VALUES for values in versions),
        shape and shapely.to_wkt(shapely.transform(shape, plane.unproject), 7),
    ]
