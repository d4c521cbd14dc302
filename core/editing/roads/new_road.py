"""Adds a road: named, given its sides and ranges, and joined to the roads that it meets."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress, pairwise, product
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...language import labelled, tr
from ...lists import group_pairs
from ...model.features import (
    PLACE_ROLES,
    PROPOSED,
    SIDES,
    Kind,
    LineShape,
    Segment,
    other_side,
    side_role,
)
from ...names.keys import name_key
from ...network.line import plain_line
from ...numbering.conventions import unit_of
from ...numbering.ranges import ranges_of
from ...numbering.schemes import scheme_of
from ...units import length_text
from ..chained_plans import Added, followed_by
from ..name_values import name_values
from ..plan import Comparison, Edit, Plan, combined
from ..segments.computed_ranges import holds_ranges, range_text
from ..segments.junctions import Meeting, at_grade, fitted, meetings, splits_at
from ..segments.lines import (
    SHORTEST_PIECE,
    TracedEdit,
    cut_at,
    ends_of,
    measured,
    parts_of,
    require_line,
    usable_cuts,
)
from ..segments.range_values import changes, listed, range_values, road_label
from ..segments.segment_sites import holds
from ..segments.sides import Areas, known_values
from .name_records import reservations_for


class NewRoad(NamedTuple):
    shape: BaseGeometry  # one line, on the plane
    name: str
    # Any other roles: "status", "road_class", "level", "left_community" and so on.
    values: Mapping[str, Any] = {}
    # The points at which it passes over or under another road. None: go by levels and classes.
    overpasses: Sequence[Sequence[float]] | None = None
    # An unnamed segment that has this line already, and becomes the road's first piece.
    unnamed: int | None = None


def add_roads(district: District, roads: Iterable[NewRoad]) -> Plan:
    """Plans roads, each of which may meet those before it. A proposed one splits no other road.

    A road with the name of one that it touches extends that, and its ranges carry on. The
    district is copied, so on a large one this belongs in a task.
    """
    first, *rest = roads = list(roads) or [NewRoad(shapely.LineString(), "")]
    named = [road.unnamed for road in roads if road.unnamed is not None]
    plan = _plan_segments(district, {}, first)
    for road in rest:
        plan = followed_by(district, plan, partial(_plan_segments, road=road))
    adding = (edit for edit in plan.edits if edit.kind is Kind.ROADS and edit.fid is None)
    is_new = [edit.copy_of in (None, *named) for edit in adding]

    def ranged(after: District, added: Added) -> Plan:
        return _plan_ranges(after, [*named, *compress(added[Kind.ROADS], is_new)])

    whole = followed_by(district, plan, ranged)
    range_rows = whole.comparisons[len(plan.comparisons) :]
    title = tr("Add {count} roads").format(count=len(rest) + 1) if rest else plan.title
    return replace(whole, title=title, comparisons=range_rows + plan.comparisons)


def drawn_line(district: District, shape: BaseGeometry | None) -> np.ndarray:
    """Returns the vertices of a line, or raises AddressingError if it cannot be a road."""
    parts = []
    if isinstance(shape, LineShape) and not shape.is_empty:
        parts = parts_of(shapely.force_2d(shape))
    if any((a[-1] != b[0]).any() for a, b in pairwise(parts)):
        raise AddressingError(tr("A new road must be one unbroken line."))
    xy = np.vstack(parts) if parts else np.zeros((0, 2))
    if len(xy) < 2 or not np.isfinite(xy).all() or shapely.length(shape) < 2 * SHORTEST_PIECE:
        length = length_text(2 * SHORTEST_PIECE, unit_of(district))
        raise AddressingError(tr("A new road needs a line at least {0} long.").format(length))
    return xy[np.concatenate([[True], (xy[1:] != xy[:-1]).any(axis=1)])]


def _plan_segments(district: District, _: Added, road: NewRoad) -> Plan:
    """Plans the road's segments without their ranges, and the splits of the roads that it meets."""
    name, xy = " ".join(road.name.split()), drawn_line(district, road.shape)
    if not name_key(name):
        raise AddressingError(tr("A new road needs a name."))
    is_proposed = road.values.get("status") == PROPOSED
    level = road.values.get("level", "")
    all_meetings = meetings(district, shapely.linestrings(xy), level, road.unnamed)
    joints = at_grade(all_meetings, road.overpasses)
    shape = shapely.LineString(fitted(xy, joints))
    if shape.length < SHORTEST_PIECE:
        raise AddressingError(tr("The line lies on a road that is there already."))
    tips = ends_of(shape).tolist()
    joints = [m for m in joints if not m.at_end or list(m.xy) in tips]
    cutting = [m for m in joints if not is_proposed and m.segment.status != PROPOSED]
    shape = _with_vertices(shape, [m.xy for m in cutting if not m.at_end])
    line = measured(shape)
    areas = district.shared("areas", lambda: Areas(district.zones))
    runs = areas.runs([shape])[0] if areas.roles else []
    cuts = usable_cuts(line, [line.measure_of(m.xy) for m in cutting if not m.at_end])
    boundaries = [run.end for run in runs[:-1] if all(abs(run.end - cut) > 15 for cut in cuts)]
    cuts = usable_cuts(line, cuts + boundaries)
    common = {**_inherited(shape, joints), **_name(district, name, joints)}
    if road.unnamed is not None:
        unnamed = district.segments[road.unnamed]
        common = {role: value for role, value in common.items() if not getattr(unnamed, role)}
    edits: list[Edit] = []
    for piece, (start, end) in zip(cut_at(shape, cuts), pairwise([0, *cuts, line.length])):
        run = next((run for run in runs if run.end >= (start + end) / 2), None)
        values = {**common, **(known_values(run) if run else {}), **road.values}
        traces = tuple(meeting.segment.fid for meeting in joints)
        fid, copy_of = (None, road.unnamed) if edits else (road.unnamed, None)
        edits.append(TracedEdit(Kind.ROADS, fid, values, piece, copy_of, traces=traces))
    points = group_pairs((meeting.segment.fid, meeting.xy) for meeting in cutting)
    communities = [e.values.get(side_role(side, "community"), "") for e in edits for side in SIDES]
    plan = Plan(
        "",
        tuple(edits),
        drop=reservations_for(district, name, communities),
        notes=tuple(_notes(name, is_proposed, joints, [m for m in all_meetings if not m.at_end])),
    )
    return combined(tr("Add {road}").format(road=name), [plan, *splits_at(district, points)])


def _with_vertices(shape: BaseGeometry, spots: list[tuple[float, float]]) -> shapely.LineString:
    """Returns the line with a vertex at each of these points, which lie on it or very nearly."""
    xy = shapely.get_coordinates(shape)
    for spot in dict.fromkeys(spots):
        line = plain_line(xy)
        measure = line.measure_of(spot)
        if SHORTEST_PIECE <= measure <= line.length - SHORTEST_PIECE:
            before, after = line.measures < measure - 0.1, line.measures > measure + 0.1
            xy = np.vstack([xy[before], spot, xy[after]])
    return shapely.linestrings(xy)


def _name(district: District, name: str, joints: list[Meeting]) -> dict[str, str]:
    """Returns the name's values. An extension is spelt just as the road that it extends."""
    values = name_values(district, Kind.ROADS, name)
    for meeting in joints:
        if name_key(meeting.segment.name) == name_key(name):
            return {role: getattr(meeting.segment, role) for role in values}
    return values


def _inherited(shape: BaseGeometry, joints: list[Meeting]) -> dict[str, str]:
    """Returns the community, ESN, postcode and county that the roads that it meets agree on."""
    line = measured(shape)
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for meeting in joints:
        measure = line.measure_of(meeting.xy)
        inward = line.at(np.clip(measure + (10 if measure < line.length / 2 else -10), 0, None))
        place = measured(require_line(meeting.segment)).locate(inward[None])
        aside = meeting.at_end and place.hand[0] and abs(place.beyond[0]) < 5
        for side in [SIDES[int(place.hand[0] < 0)]] if aside else SIDES:
            for role in (*PLACE_ROLES, "county"):
                votes[role].update(filter(None, [meeting.segment.on(side, role)]))
    return {
        side_role(side, role): next(iter(values))
        for role, values in votes.items()
        for side in SIDES
        if len(values) == 1
    }


def _notes(
    name: str, is_proposed: bool, joints: list[Meeting], crossed: list[Meeting]
) -> list[str]:
    words = {"road": name, "others": listed(road_label(meeting.segment) for meeting in joints)}
    if not joints:
        notes = [tr("{road} meets no other road.").format(**words)]
    elif is_proposed:
        notes = [tr("{road} is only proposed, so it does not yet split {others}.").format(**words)]
    else:
        notes = [tr("{road} meets {others}.").format(**words)]
    joined = {(meeting.xy, meeting.segment.fid) for meeting in joints}
    if over := [road_label(m.segment) for m in crossed if (m.xy, m.segment.fid) not in joined]:
        message = tr("{road} passes over or under {others}.")
        notes.append(message.format(road=name, others=listed(over)))
    return notes


def _plan_ranges(district: District, fids: list[int]) -> Plan:
    roads = district.network.roads_of_all(fids)
    notes, ranges = [], {}
    if not holds_ranges(district):
        notes.append(tr("The road layer has no fields for ranges, so none are written."))
    elif not district.standard.names_only:
        ranges = ranges_of(district, roads)
        problems = ((road.name, scheme_of(district, road).problem) for road in roads)
        notes += [labelled(name, problem) for name, problem in problems if problem]
    edits, rows = [], []
    for fid in fids:
        segment = district.segments[fid]
        rest_of_road = [
            s for r in district.network.roads_of(fid) for s in r.segments if s.fid not in fids
        ]
        values: dict[str, Any] = {}
        for side in SIDES if holds_ranges(district) else ():
            if not segment.range_on(side):
                ends = ranges.get((fid, side))
                ends = _free_part(ends, rest_of_road, side) if ends else None
                values |= range_values(district, segment, side, ends)
        new = segment._replace(**values)
        if rest_of_road and ranges and not any(map(new.range_on, SIDES)):
            message = tr("No numbers are free for the new part of {road}, so it has no range.")
            notes.append(message.format(road=segment.name))
        edits.append(Edit(Kind.ROADS, fid, changes(segment, values)))
        length = length_text(require_line(segment).length, unit_of(district))
        note = tr("{road}, new: {length}").format(road=segment.name, length=length)
        rows.append(Comparison("", range_text(new), note, segment.shape))
    return Plan("", tuple(edits), comparisons=tuple(rows), notes=tuple(notes))


def _free_part(
    ends: tuple[int, int], rest_of_road: list[Segment], side: str
) -> tuple[int, int] | None:
    """Returns an extension's range, less the numbers in the ranges of the rest of its road."""
    low, high = sorted(ends)
    for segment, other in product(rest_of_road, (side, other_side(side))):
        first, last = sorted(segment.range_on(other) or (0, 0))
        first, last = first + (first - low) % 2, last - (last - low) % 2
        if first <= high and last >= low and holds(segment, other, first):
            low, high = (low, first - 2) if first - low > high - last else (last + 2, high)
    if low > high:
        return None
    return (low, high) if ends[0] <= ends[1] else (high, low)
