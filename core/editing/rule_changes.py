"""Finds and changes the office's own rule for a road, a stretch, a community or everywhere."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..district.district import District
from ..model.features import SIDES
from ..names.places import community_key
from ..network.road import Road
from ..numbering.stretches import at_cut, road_rules, stretch_of, wider_rules
from ..records.numbering_rules import Rule
from .plan import Plan


def point_fields(
    district: District, prefix: str, xy: Sequence[float] | np.ndarray
) -> dict[str, Any]:
    lon, lat = district.plane.lonlat(*xy)
    return {f"{prefix}_lon": round(lon, 8), f"{prefix}_lat": round(lat, 8)}


def wide_rule(district: District, community: str = "") -> Rule:
    """Returns the rule of the community, or else of the district. It is blank if there is none."""
    rules = (r for r in wider_rules(district, community) if bool(r.community) == bool(community))
    return next(rules, Rule(community=community))


def road_rule(district: District, road: Road) -> Rule:
    blank = Rule(road=road.name, **point_fields(district, "at", road.line.at(road.length / 4)))
    return next((rule for rule in road_rules(district, road) if not rule.to), blank)


def stretch_rule(district: District, road: Road, start: float, end: float) -> Rule:
    for rule in road_rules(district, road):
        low, high = stretch_of(district, road, rule)
        if rule.to and abs(low - start) + abs(high - end) < 1:
            return rule
    ends = point_fields(district, "at", road.line.at(start))
    return Rule(road=road.name, **ends, **point_fields(district, "to", road.line.at(end)))


def between_intersections(district: District, road: Road, measure: float) -> tuple[float, float]:
    """Returns the stretch around a measure, between intersections or changes of community."""
    cuts = [at_cut(road, junction.measure) for junction in district.network.junctions(road)]
    towns = [{community_key(s.segment.on(side, "community")) for side in SIDES} for s in road.spans]
    cuts += [
        span.start for span, here, before in zip(road.spans[1:], towns[1:], towns) if here != before
    ]
    measure = min(max(measure, 0.0), road.length - 0.001)
    start = max((cut for cut in cuts if cut <= measure), default=0.0)
    return start, min((cut for cut in cuts if cut > measure), default=road.length)


def with_origin(
    district: District, road: Road, direction: int, xy: ArrayLike | None = None
) -> Rule:
    """Returns the road's rule, with its numbers rising in `direction`, and on a ring from `xy`."""
    line = road.line
    start = road.length if direction < 0 else 0.0
    if xy is not None and line.closed:
        start = line.measure_of(xy)
    ahead = line.at((start + direction * road.length / 4) % road.length)
    points = point_fields(district, "origin", line.at(start)) | point_fields(district, "at", ahead)
    return replace(road_rule(district, road), **points)


def store_rules(title: str, *rules: Rule) -> Plan:
    """Returns a plan that stores these rules, and drops those that no longer say anything."""
    return Plan(
        title,
        put=tuple(rule for rule in rules if not rule.is_empty),
        drop=tuple(rule for rule in rules if rule.is_empty),
    )
