"""Renames a road, a stretch or a side. Its addresses follow, and each old one is kept."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ...district.buildings import buildings
from ...district.district import District
from ...district.same_address import duplicates_of
from ...errors import AddressingError
from ...language import tr
from ...lists import group_pairs
from ...model.features import (
    RETIRED,
    SIDES,
    Kind,
    Segment,
    Site,
    other_side,
    shape_of,
    side_role,
    side_word,
)
from ...names.keys import name_key
from ...names.places import community_key, community_keys
from ...network.road import HANDS, Road
from ...numbering.ranges import sides_of
from ...numbering.stretches import road_rules
from ...records.addresses import FormerAddress
from ...records.book import Record, new_key
from ...records.roads import Alias
from ..addresses.renumber import readdress
from ..chained_plans import Added, followed_by
from ..name_values import name_values, site_name_values
from ..plan import Comparison, Edit, Plan, combined
from ..segments.computed_ranges import range_text
from ..segments.junctions import splits_at
from ..segments.range_values import changes, listed
from ..segments.segment_sites import sites_by_segment, unplaced, unplaced_notes
from ..ticks import in_parts
from .name_records import aliases_of, reservations_for

_AT_JUNCTION = 8.0  # a stretch that ends this near the end of a segment ends there


class Renamed(NamedTuple):
    """What a rename touches."""

    sides: dict[int, set[str]]  # by segment
    sites: list[Site]
    is_whole: bool


def renamed(
    district: District, road: Road, only: Collection[int] | None = None, hand: int = 0
) -> Renamed:
    """Returns what a rename touches. `only` limits it to some segments, and `hand` to one side."""
    by_fid = group_pairs((segment.fid, side) for segment, side in sides_of(road))
    named_sides = {fid: set(by_fid[fid]) for fid in by_fid}
    sides = {fid: set(named_sides[fid]) for fid in named_sides if only is None or fid in only}
    if hand:
        facing = {span.segment.fid: span.side(hand) for span in road.frontage(hand)}
        sides = {fid: {facing[fid]} for fid in sides if facing.get(fid) in sides[fid]}
    is_whole = sides == named_sides
    by_segment = sites_by_segment(district, road)
    sites = [
        placed.site
        for fid, wanted in sides.items()
        for placed in by_segment.get(fid, ())
        if wanted == named_sides[fid] or placed.side in wanted
    ]
    if is_whole and len(district.network.named(road.key)) == 1:
        sites += unplaced(district, road)
    elif not is_whole:  # a building is renamed whole, though a unit may be beside another segment
        chosen = {site.fid for site in sites}
        grouped = buildings(district, district.road_sites(road).sites)
        sites = [site for building in grouped if building[0].fid in chosen for site in building]
    return Renamed(sides, [site for site in sites if site.status != RETIRED], is_whole)


def rename_road(
    district: District, road: Road, name: str, only: Collection[int] | None = None, hand: int = 0
) -> Plan:
    """Plans a new name. No number changes, and a respelling leaves no former name or address."""
    name = " ".join(name.split())
    if not name_key(name):
        raise AddressingError(tr("Type the road's new name."))
    scope = renamed(district, road, only, hand)
    if not scope.sides:
        raise AddressingError(tr("None of that is part of {road}.").format(road=road.name))
    title = tr("Rename {old} to {new}").format(old=road.name, new=name)
    is_respelt = name_key(name) == road.key
    joined = None if is_respelt else _road_with_name(district, road, name)
    values = (
        site_name_values(district, joined) if joined else name_values(district, Kind.SITES, name)
    )
    plans = [
        _renamed_segment(district, road, district.segments[fid], sides, name)
        for fid, sides in scope.sides.items()
    ]
    segments = sum(map(bool, plans))
    for site in sorted(scope.sites, key=lambda site: site.number or 0):
        # In a layer with no road names, a former address still needs one.
        if site.name or (site.address and not is_respelt):
            known = site._replace(name=site.name or road.name)
            plans.append(rename_site(district, known, values, title))
    plan = in_parts(title, [*plans, _records(district, road, name, scope.is_whole)])
    count = sum(edit.kind is Kind.SITES for edit in plan.edits)
    notes = [tr("Segments: {segments}. Addresses: {count}.").format(segments=segments, count=count)]
    if any(isinstance(record, FormerAddress) for record in plan.put):
        notes.append(tr("The numbers stay, and each old address is kept on record."))
    skipped = unplaced_notes(site for site in unplaced(district, road) if site not in scope.sites)
    duplicates = _duplicate_notes(district, joined, scope)
    return replace(plan, notes=(" ".join(notes), *duplicates, *skipped, *plan.notes))


def stretch_between(road: Road, one: ArrayLike, other: ArrayLike) -> tuple[float, float]:
    """Returns the measures of two points. One near the end of a segment is taken to be there."""
    joints = np.array([end for span in road.spans for end in (span.start, span.end)])
    measures = []
    for xy in (one, other):
        measure = road.line.measure_of(xy)
        joint = float(joints[np.abs(joints - measure).argmin()])
        measures.append(joint if abs(joint - measure) <= _AT_JUNCTION else measure)
    start, end = sorted(measures)
    if end - start < _AT_JUNCTION:
        raise AddressingError(tr("The two ends of the stretch are at the same place."))
    return start, end


def rename_stretch(
    district: District, road: Road, name: str, start: float, end: float, hand: int = 0
) -> Plan:
    """Plans a new name between two measures. The road is split where one lies within a segment."""
    points: dict[int, list[ArrayLike]] = defaultdict(list)
    for measure in (start, end):
        for span in {road.span_at(side, measure) for side in HANDS}:
            if span.start + 1 < measure < span.end - 1:
                points[span.segment.fid].append(road.line.at(measure))
    title = tr("Rename part of {old} to {new}").format(old=road.name, new=name)

    def rename(after: District, _: Added) -> Plan:
        same = after.network.matching_road(road) or road
        shapes = [segment.shape for segment in same.segments]
        middles = shapely.line_interpolate_point(shapes, 0.5, normalized=True)
        measures = road.line.locate(shapely.get_coordinates(middles)).measure
        only = {s.fid for s, m in zip(same.segments, measures) if start <= m <= end}
        return replace(rename_road(after, same, name, only, hand), title=title)

    splits = combined(title, splits_at(district, points))
    changeable = [0.0, road.length, *(j.measure for j in district.network.junctions(road))]
    if splits and any(min(abs(m - at) for at in changeable) > _AT_JUNCTION for m in (start, end)):
        note = tr("A name should change only at an intersection, a boundary or a landmark.")
        splits = replace(splits, notes=(note, *splits.notes))
    return followed_by(district, splits, rename) if splits else rename(district, {})


def rename_site(district: District, site: Site, values: dict[str, Any], reason: str) -> Plan:
    """Plans another road name for a site. A mere respelling leaves no former address."""
    if site.address and name_key(site.name) != name_key(values["name"]):
        return readdress(district, site, {**values, "number_text": site.number_text}, reason)
    if values["name"] == site.name or not site.name:
        return Plan("")
    new = site._replace(**values)
    row = Comparison(site.address or site.name, new.address, shape=shape_of(site))
    return Plan("", (Edit(Kind.SITES, site.fid, values),), comparisons=(row,))


def _renamed_segment(
    district: District, road: Road, segment: Segment, sides: set[str], name: str
) -> Plan:
    spelt = name_values(district, Kind.ROADS, name)
    values: dict[str, str] = {}
    kept = {side for side in SIDES if name_key(segment.name_on(side)) == road.key} - sides
    if name_key(segment.name) == road.key and not kept:
        values |= spelt
        sides = {side for side in sides if segment.on(side, "name")}
    for side in sides:
        # A side that takes the segment's name again needs none of its own.
        is_usual = name_key(name) == name_key(segment.name) != road.key
        is_plain = is_usual and not segment.on(other_side(side), "name")
        values[side_role(side, "name")] = "" if is_plain else spelt["name"]
    if not changes(segment, values).keys() & {"name", "left_name", "right_name"}:
        return Plan("")
    note = range_text(segment)
    if "name" not in values and len(sides) == 1:
        note = tr("Its {side} side: {ranges}").format(side=side_word(min(sides)), ranges=note)
    old = segment.name if "name" in values else segment.name_on(min(sides))
    row = Comparison(old, spelt["name"], note, segment.shape)
    return Plan("", (Edit(Kind.ROADS, segment.fid, values),), comparisons=(row,))


def _records(district: District, road: Road, name: str, is_whole: bool) -> Plan:
    """Plans to move the road's rules and aliases to the new name, and to record the old name."""
    drop: list[Record] = list(reservations_for(district, name, road.communities))
    if name_key(name) == road.key:
        return Plan("", drop=tuple(drop))
    community = road.communities[0] if len(road.communities) == 1 else ""
    former = Alias(road=name, community=community, name=road.name, until=date.today().isoformat())
    if not is_whole:
        is_known = any(
            (name_key(alias.road), name_key(alias.name), community_key(alias.community))
            == (name_key(name), road.key, community_key(community))
            for alias in district.book.all(Alias)
        )
        return Plan("", put=() if is_known else (replace(former, in_part=True),), drop=tuple(drop))
    is_name_shared = len(district.network.named(road.key)) > 1
    put: list[Record] = [
        replace(rule, road=name, key=new_key() if is_name_shared and not rule.at else rule.key)
        for rule in road_rules(district, road)
    ]
    for alias in aliases_of(district, road):
        if name_key(alias.name) == name_key(name):
            drop.append(alias)
        else:
            is_shared = is_name_shared and not alias.community
            put.append(replace(alias, road=name, key=new_key() if is_shared else alias.key))
    return Plan("", put=(*put, former), drop=tuple(drop))


def _road_with_name(district: District, road: Road, name: str) -> Road | None:
    """Returns the road with this name already, that this one would join or be mistaken for."""
    others = [
        other
        for other in district.network.named(name_key(name))
        if community_keys(other.communities) & community_keys(road.communities)
        or other.line.shape.distance(road.line.shape) <= district.standard.names.nearby_metres
    ]
    return min(others, key=lambda r: r.line.shape.distance(road.line.shape), default=None)


def _duplicate_notes(district: District, joined: Road | None, scope: Renamed) -> Iterable[str]:
    if not joined:
        return
    joining = (site._replace(name=joined.name) for site in scope.sites)
    if twice := [site.civic_number for site in joining if duplicates_of(district, site)]:
        message = tr("{road} has these numbers already, and would have them twice: {numbers}.")
        yield message.format(road=joined.name, numbers=listed(twice))
    ranges = [sorted(ends) for ends in joined.ranges]
    own_ranges = (
        district.segments[fid].range_on(s) for fid, sides in scope.sides.items() for s in sides
    )
    if any(
        min(ends) <= high and max(ends) >= low and ends[0] % 2 == low % 2
        for ends in filter(None, own_ranges)
        for low, high in ranges
    ):
        yield tr("The ranges would overlap those that {road} has.").format(road=joined.name)
