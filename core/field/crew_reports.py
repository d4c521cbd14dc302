"""Imports what a crew reports: its answers to the work list, wrong road names, and new roads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ..checks.names.verdicts import check_proposed_name
from ..district.district import District
from ..editing.chained_plans import followed_by
from ..editing.plan import Comparison, Edit, Plan, district_after
from ..editing.roads.driveways import extended_to_road
from ..editing.roads.new_road import NewRoad, add_roads, drawn_line
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import Kind, Segment
from ..numbering.conventions import unit_of
from ..units import length_text
from .merge_state import FIELD, OFFICE, Merge, PackageEntry
from .package import LINE, POSITION, FieldRow, Inbound
from .work_list import outcomes

_SAME_ROAD = 12.0  # metres between a line from a phone and the centreline that it follows
_MOSTLY = 0.8  # of its length


def comment_on_reports(merge: Merge, packages: Sequence[Inbound]) -> None:
    """Pins a comment for each new answer to the work list, and for each wrong road name."""
    for package in packages:
        for entry, row in _entries(merge, package, package.work_list):
            outcome, message = row.values["outcome"], row.values["message"]
            if outcome or row.note or row.photo:
                answer = outcomes().get(outcome, outcome)
                text = " ".join(filter(None, (answer and f"{answer}.", row.note)))
                about = tr("In answer to: {0}").format(message) if message else ""
                _comment(merge, entry, row, text, about)
        for entry, row in _entries(merge, package, package.road_names):
            mapped, signed = row.values["road"] or tr("no name"), row.values["name"]
            text = tr("Wrong road name: the map has {0}, and the sign says {1}.")
            text = text.format(mapped, signed or tr("something else"))
            _comment(merge, entry, row, f"{text} {row.note}")


def reported_roads(merge: Merge, packages: Sequence[Inbound]) -> Plan:
    """Asks about each new road, and returns the plan that adds those that were accepted.

    One that is not added is pinned as a comment. `merge.district` does not take the roads in.
    """
    district = after = merge.district
    plan = Plan("")
    entries = (pair for package in packages for pair in _entries(merge, package, package.new_roads))
    for entry, row in entries:
        line, name = _line(district, row), " ".join(row.values["name"].split())
        length = length_text(line.length, unit_of(district))
        road = tr("{0}, {1} long").format(name or tr("No name"), length)
        answer = OFFICE
        if not merge.has_seen(entry):
            addition, problem = _addition(after, line, name)
            if addition:
                why = " ".join(filter(None, (tr("The crew reports a new road."), problem)))
                choices = {OFFICE: tr("Only pin a comment"), FIELD: tr("Add the road")}
                answer = merge.ask(entry, why, ("—", "—", road), choices, row.values, line)
            if not answer:
                merge.undecided_roads.append(line)
                continue
            if answer == FIELD:
                plan = followed_by(district, plan, lambda *_, addition=addition: addition)
                after = district_after(district, plan)
                merge.mark_seen(entry)
                if row.note or row.photo:
                    merge.pin(entry, labelled(road, row.note), row.values)
            else:
                text = labelled(tr("New road"), f"{road}.")
                _comment(merge, entry, row, " ".join(filter(None, (text, problem, row.note))))
        merge.reported_roads.append(line)
    return plan


def segment_along(district: District, line: shapely.LineString) -> Segment | None:
    """Returns the segment that the line follows furthest, if mapped roads cover most of it."""
    covers = {
        segment: line.intersection(segment.shape.buffer(_SAME_ROAD))
        for segment in district.segments.many(district.index(Kind.ROADS).near(line, _SAME_ROAD))
        if segment.shape is not None
    }
    if not covers or shapely.union_all([*covers.values()]).length < _MOSTLY * line.length:
        return None
    return max(covers, key=lambda segment: covers[segment].length)


def _addition(district: District, line: shapely.LineString, name: str) -> tuple[Plan | None, str]:
    """Returns the plan that adds a road, or None, and anything that stands against it."""
    if mapped := segment_along(district, line):
        return None, tr("The map has it already, as {0}.").format(mapped.name or tr("no name"))
    try:
        line = shapely.LineString(extended_to_road(district, drawn_line(district, line)))
        if not name:
            row = Comparison("", tr("A road with no name"), shape=line)
            return Plan("", (Edit(Kind.ROADS, shape=line),), comparisons=(row,)), ""
        faults = check_proposed_name(district, name, line)
        return add_roads(district, [NewRoad(line, name)]), faults[0].message if faults else ""
    except AddressingError as error:
        return None, str(error)


def _line(district: District, row: FieldRow) -> shapely.LineString:
    return shapely.LineString(district.plane.project(np.array(row.values[LINE], float)))


def _entries(
    merge: Merge, package: Inbound, rows: dict[str, FieldRow]
) -> Iterator[tuple[PackageEntry, FieldRow]]:
    for key, row in rows.items():
        if row.values[POSITION]:
            yield PackageEntry(package, key, row), row
        elif text := " ".join(filter(None, (row.values.get("name"), row.note))):
            message = tr("{who}: “{address}” has no position, and is left out.")
            merge.notes.append(message.format(who=row.who or package.crew, address=text))


def _comment(merge: Merge, entry: PackageEntry, row: FieldRow, text: str, about: str = "") -> None:
    """Pins a comment and lists it in the preview, unless this report was imported before."""
    if merge.pin(entry, "\n".join(filter(None, (text.strip(), about))), row.values):
        merge.mark_seen(entry)
        note = f"{entry.who}: {tr('Pinned as a comment.')}"
        shown = Comparison(
            row.values.get("message", ""), text.strip(), note, merge.point(row.values)
        )
        merge.plans.append(Plan("", comparisons=(shown,)))
