"""Gives the crews' new points their final numbers, all at once so that none is given twice."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import shapely

from ..district.district import District
from ..editing.addresses.assign import NEW, add_unaddressed, assign
from ..editing.addresses.draft import draft
from ..editing.plan import Edit, Plan, identity
from ..language import tr
from ..model.civic_numbers import number_of, usual_spelling
from ..model.features import RETIRED, Kind, Site, Values
from ..model.site_types import takes_address
from ..model.subaddresses import unit_key
from ..model.table import Table
from ..names.keys import name_key
from ..numbering.stacked_units import propose_stacked
from ..progress import Progress, no_progress
from ..records.field_work import ImportedFieldRow, RecordedFix
from ..review.history import timestamp
from .crew_reports import segment_along
from .merge_state import FIELD, OFFICE, Merge, PackageEntry, described
from .package import POSITION, FieldRow, site_values
from .roadside import with_unique_id

_GPS_ERROR = 10.0  # metres; of a point this near another, a person is asked whether they are one

# By a package's file, the sites that its crew could see: each one's uid, or else its position.
Known = dict[Path, set[Hashable]]


class _Point(NamedTuple):
    entry: PackageEntry
    row: FieldRow
    site: Site

    @property
    def claim(self) -> tuple[str, str, str]:
        number = usual_spelling(self.row.posted_number or self.row.values["number"])
        return name_key(self.site.name), number, unit_key(self.site.unit)

    @property
    def is_typed(self) -> bool:
        """Whether its number is one that the crew saw or chose, and not the phone's guess."""
        row = self.row
        return bool(row.posted_number) or row.values["number"] not in ("", row.provisional)


def add_new_points(
    merge: Merge, entries: list[PackageEntry], known: Known | None, progress: Progress = no_progress
) -> None:
    """Adds the crews' new points. It asks about one beside a site that is not `known`."""
    district = merge.district
    points, repeats = _split_off_repeats(merge, entries, known)
    claims = Counter(point.claim for point in points if point.claim[1])
    typed = Counter(point.claim for point in points if point.is_typed)
    # A crew gives a building's further units the number that the phone gave its first.
    units = [point for point in points if point.is_typed and point.site.unit]
    written: dict[str, Site] = {}
    waiting: list[tuple[_Point, str]] = []
    for point in points:
        why = ""
        if not takes_address(district.standard, point.site):
            plan = add_unaddressed(district, point.site)
            written[point.entry.name] = _add(merge, point, plan)
            continue
        is_shared = any(u.claim[:2] == point.claim[:2] and _on_one_phone(u, point) for u in units)
        if (typed if point.is_typed else claims)[point.claim] > 1:
            why = tr("Another new point took the same number.")
        elif point.is_typed or is_shared:
            drafted = draft(district, point.site, text=point.claim[1])
            if drafted.result and not drafted.has_errors:
                remarks = (finding.message for finding in drafted.findings)
                written[point.entry.name] = _add(merge, point, drafted.plan(district), *remarks)
                continue
            why = drafted.problem or drafted.findings[0].message
        waiting.append((point, why))
    sites = Table.of(Site, [p.site._replace(fid=NEW + n) for n, (p, _) in enumerate(waiting)])
    proposals, hosts = propose_stacked(district, sites, progress=progress) if waiting else ([], {})
    for row, ((point, why), proposal) in enumerate(zip(waiting, proposals)):
        if proposal.number and proposal.road:
            number = number_of(hosts[row]) if row in hosts else None
            plan = assign(district, point.site, proposal, number)
        else:
            roles = ("name", "unit", "site_type", "building_name")
            values = {role: getattr(point.site, role) for role in roles}
            plan = Plan("", (Edit(Kind.SITES, None, values, merge.point(point.row.values)),))
        written[point.entry.name] = _add(merge, point, plan, why, proposal.problem)
    for point, other in repeats:
        _join(merge, point, written[other] if isinstance(other, str) else other)
    for entry in entries:  # copies of one package may each hold the same new row
        if entry.name in written and not merge.has_seen(entry):
            merge.mark_seen(entry)
            merge.record_visit(entry, written[entry.name])
            if entry.row:
                message = tr("Another copy of the package has this point as “{version}”.")
                merge.notes.append(message.format(version=described(entry.row.values)))
                merge.pin_note(entry, site_values(district, written[entry.name]))


def site_from(merge: Merge, values: Values, site: Site) -> Site:
    """Returns the site with these values from a package, all but the number."""
    roles = {"name" if column == "road" else column: value for column, value in values.items()}
    roles.pop("number", None)
    if position := roles.pop(POSITION, None):
        roles["x"], roles["y"] = merge.district.plane.xy(*position)
    return site._replace(**roles)


def _split_off_repeats(
    merge: Merge, entries: list[PackageEntry], known: Known | None
) -> tuple[list[_Point], list[tuple[_Point, Site | str]]]:
    """Returns the points to add, and each repeat with its site or the name of its first entry."""
    in_order = sorted(entries, key=lambda entry: entry.row.recorded if entry.row else "")
    latest = {entry.name: entry for entry in in_order}
    candidates = []
    for entry in latest.values():
        if entry.row and entry.row.values[POSITION]:
            site = site_from(merge, entry.row.values, Site(NEW))
            if point := _on_reported_road(merge, _Point(entry, entry.row, site)):
                candidates.append(point)
        elif entry.row:
            message = tr("{who}: “{address}” has no position, and is left out.")
            message = message.format(who=entry.who, address=described(entry.row.values))
            merge.notes.append(f"{message} {entry.row.note}".strip())
    shapes = [point.site.point for point in candidates]
    tree = shapely.STRtree(shapes)
    added: dict[int, _Point] = {}
    repeats: list[tuple[_Point, Site | str]] = []
    for index, (point, shape) in enumerate(zip(candidates, shapes)):
        file = point.entry.package.file
        nearby: list[tuple[Site | str, Values, str]] = []
        if known is not None:
            nearby += [(*pair, "") for pair in _unseen(merge.district, shape, known[file])]
            near = (added.get(i) for i in sorted(tree.query(shape, "dwithin", distance=_GPS_ERROR)))
            nearby += [
                (p.entry.name, p.row.values, p.entry.who)
                for p in near
                if p and not _on_one_phone(p, point)
            ]
        answer = _ask_if_same(merge, point, *nearby[0][1:]) if nearby else FIELD
        if answer == FIELD:
            added[index] = point
        elif answer:
            repeats.append((point, nearby[0][0]))
    return list(added.values()), repeats


def _on_reported_road(merge: Merge, point: _Point) -> _Point | None:
    """Returns the point on the crew's new road, where that is nearer than the road it was given.

    The phone knows only the roads that it was sent. A road that the crew typed is kept, and so is
    one on which its typed number fits. Returns None while the new road is undecided.
    """
    district, site, lines = merge.district, point.site, merge.reported_roads + merge.undecided_roads
    if not lines:
        return point
    line = min(lines, key=site.point.distance)
    road = district.road_at(site.name, (site.x, site.y))
    limit = (
        road.line.shape.distance(site.point) if road else district.standard.numbering.reach_metres
    )
    if line.distance(site.point) >= limit or (road and site.name != point.row.provisional_road):
        return point
    if road and point.is_typed:
        drafted = draft(district, site, text=point.claim[1])
        if drafted.result and not drafted.findings:
            return point
    if line in merge.undecided_roads:
        merge.notes.append(
            tr("New points beside a new road are not imported until you decide on that road.")
        )
        return None
    segment = segment_along(district, line)
    return (
        point._replace(site=site._replace(name=segment.name)) if segment and segment.name else point
    )


def _on_one_phone(one: _Point, other: _Point) -> bool:
    """Whether some file holds both, so that whoever added the second could see the first."""
    return one.entry.key in other.entry.package.sites or other.entry.key in one.entry.package.sites


def _unseen(
    district: District, point: shapely.Point, known: set[Hashable]
) -> list[tuple[Site, Values]]:
    sites = map(district.sites.__getitem__, district.index(Kind.SITES).near(point, _GPS_ERROR))
    pairs = [(site, site_values(district, site)) for site in sites if site.status != RETIRED]
    return [
        (s, values) for s, values in pairs if known.isdisjoint((s.uid, tuple(values[POSITION])))
    ]


def _ask_if_same(merge: Merge, point: _Point, other: Values, crew: str) -> str:
    """Asks whether two points are one building. `crew` recorded `other`; "" is the office."""
    why = tr("A new point is beside an address that was not in the crew's package.")
    choices = {OFFICE: tr("The same building"), FIELD: tr("Another building")}
    theirs = f"{crew}: {described(other)}" if crew else described(other)
    versions = described(None), theirs, described(point.row.values)
    return merge.ask(point.entry, why, versions, choices, other)


def _add(merge: Merge, point: _Point, plan: Plan, *remarks: str) -> Site:
    plan, uid = with_unique_id(merge.district, plan)
    (site,) = merge.do(replace(plan, comparisons=()))
    entry, row = point.entry, point.row
    if row.accuracy is not None:
        lon, lat = row.values[POSITION]
        merge.keep(RecordedFix(entry.name, uid, lon, lat, row.accuracy, "", entry.who))
    given = row.values["number"]
    remark = ""
    if given not in ("", site.civic_number):
        remark = tr("It was {number} in the field.").format(number=given)
    _record_import(merge, point, site, tr("New."), remark, *remarks)
    return site


def _join(merge: Merge, point: _Point, site: Site) -> None:
    site = merge.district.sites[site.fid]
    _, id_values = identity(merge.district, site)
    if id_values:
        (site,) = merge.do(Plan("", (Edit(Kind.SITES, site.fid, id_values),)))
    _record_import(merge, point, site, tr("The same building, recorded twice."))


def _record_import(merge: Merge, point: _Point, site: Site, *remarks: str) -> None:
    entry, row = point.entry, point.row
    values = site_values(merge.district, site)
    versions = json.dumps(row.values), json.dumps(values)
    merge.keep(
        ImportedFieldRow(entry.name, site.uid, *versions, row.note, timestamp(), entry.package.copy)
    )
    merge.mark_seen(entry)
    visit_remarks = merge.record_visit(entry, site)
    merge.show("", described(values), entry, *remarks, *visit_remarks, row.note, at=values)
