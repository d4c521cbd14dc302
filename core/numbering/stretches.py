"""Divides a road into the stretches over which one set of rules holds."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..lists import group_by
from ..model.features import LEFT, RIGHT, Kind
from ..names.keys import name_key
from ..names.places import community_key, distinct_communities, place_key
from ..network.classes import RoadClass, class_of
from ..network.network import MEET
from ..network.road import Road, Span
from ..records.numbering_rules import Rule

_NEIGHBOURHOOD = (300.0, 3000.0)


class Stretch(NamedTuple):
    start: float
    end: float
    rules: tuple[Rule, ...]  # narrowest first
    county: str = ""  # given only where numbers restart at a county line

    def entrance(self, direction: int) -> float:
        return self.start if direction > 0 else self.end

    def setting(self, name: str) -> Any:
        return next((value for rule in self.rules if (value := getattr(rule, name))), None)

    @property
    def start_rule(self) -> Rule | None:
        return next((rule for rule in self.rules if rule.sets_start), None)

    @property
    def centre(self) -> tuple[float, float] | None:
        return next((rule.origin for rule in self.rules if rule.origin and not rule.road), None)


def road_rules(district: District, road: Road) -> list[Rule]:
    """Returns the rules made for this road, or for a stretch of it."""
    rules = _rules(district).get(road.key, ())
    return [rule for rule in rules if _road_of(district, rule) in (road, None)]


def wider_rules(district: District, community: str) -> tuple[Rule, ...]:
    """Returns the community's rule and the district's, where there are any."""
    rules = _rules(district).get("", ())
    key = community_key(community)
    for_community = [rule for rule in rules if key and community_key(rule.community) == key]
    return (*for_community, *(rule for rule in rules if not rule.community))


def stretch_of(district: District, road: Road, rule: Rule) -> tuple[float, float]:
    """Returns the measures between which a road's rule holds."""
    if not (rule.at and rule.to):
        return 0.0, road.length
    ends = (road.line.measure_of(district.plane.xy(*end)) for end in (rule.at, rule.to))
    start, end = sorted(at_cut(road, measure) for measure in ends)
    # On a ring the last junction is also the first.
    if road.line.closed and start == 0 and end > road.length / 2:
        return end, road.length
    return start, end


def at_cut(road: Road, measure: float) -> float:
    """Returns `measure`, moved onto the end of a segment if one is close."""
    cuts = [road.length, *(span.start for span in road.spans)]
    nearest = min(cuts, key=lambda cut: abs(cut - measure))
    return nearest if abs(nearest - measure) <= MEET else measure


def block_cuts(district: District, road: Road, start: float, end: float) -> list[float]:
    """Returns `start`, the measures of the intersections after it, and `end`."""
    junctions = (at_cut(road, junction.measure) for junction in district.network.junctions(road))
    return [start, *(cut for cut in junctions if start + 15 < cut < end - 15), end]


def stretches(district: District, road: Road) -> list[Stretch]:
    """Returns a road's stretches, in order along its line and covering all of it."""
    by_county = district.standard.numbering.highways_restart_at_county_lines and any(
        span.segment.left_county and class_of(span.segment).value <= RoadClass.ARTERIAL.value
        for span in road.spans
    )
    if not _rules(district) and not by_county:
        return [Stretch(0.0, road.length, ())]
    extents = [(stretch_of(district, road, rule), rule) for rule in road_rules(district, road)]
    # The narrowest comes first, and a stretch's before the road's though it be the whole road.
    extents.sort(key=lambda pair: (pair[1].to_lon is None, pair[0][1] - pair[0][0]))
    cuts = {0.0, road.length, *(span.start for span in road.spans)}
    cuts.update(end for ends, _ in extents for end in ends)
    parts: list[Stretch] = []
    for start, end in pairwise(sorted(cuts)):
        span = road.span_at(1, (start + end) / 2)
        rules = tuple(rule for (low, high), rule in extents if low <= start and end <= high)
        rules += wider_rules(district, _community(span) or community_of(district, road))
        county = place_key("county", span.segment.left_county) if by_county else ""
        if parts and parts[-1].rules == rules and county in ("", parts[-1].county):
            parts[-1] = parts[-1]._replace(end=end)
        else:
            parts.append(Stretch(start, end, rules, county))
    return parts


def community_of(district: District, road: Road) -> str:
    """Returns the community of most of a road: by its segments, sites, zones or nearest site."""
    lengths: Counter[str] = Counter()
    for span in road.spans:
        lengths[_community(span)] += round(span.end - span.start)
    del lengths[""]
    if not lengths:
        lengths.update(filter(None, (site.community for site in district.road_sites(road).sites)))
    totals: Counter[str] = Counter()
    for name, length in lengths.items():
        totals[community_key(name)] += length
    if lengths:
        return max(sorted(lengths), key=lambda name: (totals[community_key(name)], lengths[name]))
    middle = shapely.points(road.line.at(road.length / 2))
    for kind, radius in ((Kind.ZONES, 0.0), *((Kind.SITES, r) for r in _NEIGHBOURHOOD)):
        table = district.table(kind)
        if len(table) and "community" in table.roles:
            names = table.values("community", district.index(kind).near(middle, radius))
            if name := next(filter(None, names), ""):
                return name
    return ""


def _community(span: Span) -> str:
    return min(filter(None, (span.segment.on(s, "community") for s in (LEFT, RIGHT))), default="")


def _rules(district: District) -> dict[str, list[Rule]]:
    def road_key(rule: Rule) -> str:
        keys = district.road_keys(rule.road)  # a former name still finds its road
        return keys[0] if keys else name_key(rule.road)

    return district.shared(
        "rules", lambda: group_by(sorted(district.book.all(Rule), key=attrgetter("key")), road_key)
    )


def _road_of(district: District, rule: Rule) -> Road | None:
    if not (point := rule.at or rule.origin):
        return None
    xy = np.array([district.plane.xy(*point)])
    return min(district.roads_called(rule.road), key=lambda road: road.line.locate(xy).offset[0])


def communities_in(district: District) -> list[str]:
    columns = (
        district.segments.column("left_community"),
        district.segments.column("right_community"),
        district.sites.column("community"),
        district.zones.column("community"),
    )
    return distinct_communities(name for column in columns for name in set(column))
