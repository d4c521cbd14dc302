"""A road that is extended, closed, or marked private or impassable. No address changes."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..documents.block_ranges import Ends
from ..editing.plan import Comparison, Edit, Plan, combined, identity
from ..editing.roads.new_road import NewRoad, add_roads, drawn_line
from ..editing.segments.computed_ranges import holds_ranges, range_plan, range_roads
from ..editing.segments.lines import require_line
from ..editing.segments.range_values import listed, range_values, road_label
from ..editing.segments.segment_sites import PlacedSite, holds, placed_sites_on
from ..errors import AddressingError
from ..language import tr, translatable
from ..model.features import PROPOSED, RETIRED, SIDES, Kind, Segment, shape_of
from ..network.road import HANDS, Road, Span
from ..records.roads import RoadMark
from ..review import decisions
from ..review.approval import in_force
from ..review.versions import RoadOrSite
from .new_findings import with_new_findings

PUBLIC, PRIVATE, IMPASSABLE = "public", "private", "impassable"
MARKS = {
    PUBLIC: translatable("Public and passable"),
    PRIVATE: translatable("Private"),
    IMPASSABLE: translatable("Impassable"),
}
# In words, and in the Census Bureau's codes.
_CLASSES = {PRIVATE: r"private|^s1740$", IMPASSABLE: r"impassable"}
_REACH = 30.0  # a line that is drawn from this near a road is meant to begin on it


def extend(district: District, road: Road, shape: BaseGeometry) -> Plan:
    """Returns a plan that extends a road from an end, with its name and class. Run it in a task."""
    xy = drawn_line(district, shape)
    tips = [(road.line.at(0), road.spans[0]), (road.line.at(road.length), road.spans[-1])]
    options = [(tip, span, way) for tip, span in tips for way in (xy, xy[::-1])]
    tip, span, xy = min(options, key=lambda option: math.dist(option[0], option[2][0]))
    if math.dist(tip, xy[0]) > _REACH or road.line.closed:
        raise AddressingError(tr("Begin the line at an end of {road}.").format(road=road.name))
    values = {role: getattr(span.segment, role) for role in ("road_class", "level")}
    if span.segment.status == PROPOSED:
        values["status"] = PROPOSED
    plan = add_roads(district, [NewRoad(shapely.LineString([tip, *xy[1:]]), road.name, values)])
    plan = replace(
        plan,
        title=tr("Extend {road}").format(road=road.name),
        notes=(tr("Every address keeps its number."), *plan.notes),
    )
    return with_new_findings(district, plan)


def close(
    district: District,
    segments: Sequence[Segment],
    who: str,
    day: date,
    note: str = "",
    with_addresses: bool = False,
) -> Plan:
    """Returns a plan that retires these segments from `day`. Run it in a task.

    The addresses on them are retired too, or else the nearest open segment's range takes them in.
    """
    segments = [segment for segment in segments if segment.status != RETIRED]
    fids = {segment.fid for segment in segments}
    homes = [home for home in placed_sites_on(district, fids) if home.site.status != RETIRED]
    going: list[RoadOrSite] = [*segments, *(home.site for home in homes if with_addresses)]
    retiring = replace(decisions.retire(district, going, who, day, note), notes=())
    following = Plan("")
    homes = [home for home in homes if home.number]
    if homes and not with_addresses:
        following = decisions.approved_from(
            district, _stretch_ranges(district, fids, homes), who, day, note
        )
    text = (
        tr("Addresses retired with it: {count}.")
        if with_addresses
        else tr("Addresses on it that keep their numbers: {count}.")
    )
    title = tr("Close {road}").format(road=listed(map(road_label, segments)))
    summary = Plan("", notes=(text.format(count=len(homes)),))
    return with_new_findings(district, combined(title, [summary, retiring, following]))


def mark_of(district: District, segment: Segment) -> str:
    record = district.book.get(RoadMark, segment.uid) if segment.uid else None
    if record and record.road_class == segment.road_class:
        return record.mark
    return next(
        (m for m, words in _CLASSES.items() if _class_matches(words, segment.road_class)), PUBLIC
    )


def class_for(district: District, segment: Segment, mark: str) -> str:
    """Returns the road class for a mark: as other roads have it, or the one from before a mark."""
    usual = Counter(filter(None, district.segments.sample("road_class", 20_000))).most_common()
    if mark != PUBLIC:
        return next((text for text, _ in usual if _class_matches(_CLASSES[mark], text)), mark)
    if mark_of(district, segment) == PUBLIC:
        return segment.road_class
    if record := segment.uid and district.book.get(RoadMark, segment.uid):
        return record.earlier_class
    return next(
        (text for text, _ in usual if not _class_matches("|".join(_CLASSES.values()), text)), ""
    )


def mark_road(district: District, segments: Sequence[Segment], mark: str, text: str = "") -> Plan:
    """Returns a plan that writes a mark as the road class, so that every export has it.

    The class is `text` or, without that, `class_for`.
    """
    plans = []
    for segment in segments:
        new = text or class_for(district, segment, mark)
        if new == segment.road_class:
            continue
        uid, id_values = identity(district, segment)
        is_public = mark_of(district, segment) == PUBLIC
        earlier = segment.road_class if is_public else class_for(district, segment, PUBLIC)
        records = (RoadMark(uid, mark, new, earlier),)
        edit = Edit(Kind.ROADS, segment.fid, {"road_class": new, **id_values})
        row = Comparison(segment.road_class, new, road_label(segment), segment.shape)
        put, drop = ((), records) if mark == PUBLIC else (records, ())
        plans.append(Plan("", (edit,), put, drop, (row,)))
    title = tr("Mark {road}: {mark}").format(
        road=listed(map(road_label, segments)), mark=tr(MARKS[mark])
    )
    plan = combined(title, plans)
    if plan:
        plan = replace(plan, notes=(tr("Its addresses and ranges stay as they are."),))
    return with_new_findings(district, plan)


def first_ranges(district: District, roads: Iterable[Road | None]) -> Plan:
    """Returns a plan that gives ranges to roads with none and no address in force.

    Without them, the MSAG would refuse such a road's first address.
    """
    unranged = [
        road
        for road in dict.fromkeys(filter(None, roads))
        if not any(segment.range_on(side) for segment in road.segments for side in SIDES)
        if not any(s.number and in_force(district, s) for s in district.road_sites(road).sites)
    ]
    ends = district.segments.sample("left_to", 2000) if unranged and holds_ranges(district) else []
    if not any(type(end) is int and end > 0 for end in ends):  # the office keeps no ranges
        return Plan("")
    return replace(range_roads(district, unranged), notes=())


def span_range(district: District, span: Span, hand: int, ends: Ends) -> dict[str, Any]:
    """Returns a segment's values for the range `ends`, which runs the way of the road's line."""
    drawn = ends if span.as_drawn or not ends else (ends[1], ends[0])
    return range_values(district, span.segment, span.side(hand), drawn)


def _class_matches(words: str, road_class: str) -> bool:
    return bool(re.search(words, road_class, re.IGNORECASE))


def _stretch_ranges(district: District, closed: set[int], homes: list[PlacedSite]) -> Plan:
    """Returns a plan that stretches the ranges beside a closure over the addresses that stay."""
    values: dict[int, dict[str, Any]] = {}
    links = []
    for road in district.network.roads_of_all(closed):
        road_sites = district.road_sites(road)
        staying = [home for home in homes if home.site.fid in road_sites.rows]
        if staying and all(segment.fid in closed for segment in road.segments):
            message = tr(
                "{list} would be left on a road that does not exist. Retire them with it, "
                "readdress them first, or mark the road impassable."
            )
            raise AddressingError(
                message.format(list=listed(home.site.address for home in staying))
            )
        for home in staying:
            row = road_sites.rows[home.site.fid]
            hand = int(road_sites.place.hand[row]) or HANDS[0]
            spans = [
                span._replace(segment=span.segment._replace(**values.get(span.segment.fid, {})))
                for span in road.frontage(hand)
                if span.segment.fid not in closed
            ]
            if not spans:
                continue
            point = shapely.Point(home.xy)
            spans.sort(key=lambda candidate: require_line(candidate.segment).distance(point))
            span, ends = _span_for_number(spans, hand, home.number, road_sites.place.measure[row])
            if ends and holds_ranges(district):
                stretched = span_range(district, span, hand, ends)
                values.setdefault(span.segment.fid, {}).update(stretched)
            if home.site.segment:
                link = {"segment": span.segment.uid, "side": home.site.side and span.side(hand)}
                links.append(Edit(Kind.SITES, home.site.fid, link))
    kept = tr("Keeps its number")
    rows = tuple(Comparison(h.site.address, h.site.address, kept, shape_of(h.site)) for h in homes)
    return combined("", [range_plan(district, values), Plan("", tuple(links), comparisons=rows)])


def _span_for_number(
    spans: list[Span], hand: int, number: int, measure: float
) -> tuple[Span, Ends]:
    """Returns the nearest span that can hold a number without an overlap, and its new range.

    The range is None where none needs to change, or none can.
    """
    for span in spans:
        if holds(span.segment, span.side(hand), number):
            return span, None
    for span in spans[:2]:
        first, last = span.range_on(hand) or (number, number)
        low, high = min(number, first, last), max(number, first, last)
        others = filter(None, (other.range_on(hand) for other in spans if other is not span))
        if (number - first) % 2 or any(min(o) <= high and max(o) >= low for o in others):
            continue
        rises = first < last if first != last else (number > first) == (measure > span.start)
        return span, (low, high) if rises else (high, low)
    return spans[0], None
