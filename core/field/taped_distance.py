"""With no GPS: an address from a distance that was taped, or read off an odometer."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..errors import AddressingError
from ..language import tr, translatable
from ..model.features import LEFT, RETIRED
from ..names.places import community_keys
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..numbering.schemes import scheme_of
from ..units import length_text
from .roadside import Roadside, roadside

_COMPASS = (
    translatable("north"), translatable("north-east"), translatable("east"),
    translatable("south-east"), translatable("south"), translatable("south-west"),
    translatable("west"), translatable("north-west"),
)  # fmt: skip
_NEAR = 1.0  # metres within which two marks are one
_LOOK_AHEAD = 30.0


class Mark(NamedTuple):
    """A place on a road that a crew can find."""

    label: str
    road: Road
    measure: float
    site: int | None = None  # the fid of an address; None for an intersection or an end


def marks_on_roads_named(district: District, name: str) -> list[Mark]:
    """Returns the marks on every road of a name, with their community if there are several."""
    roads = district.roads_called(name)
    marks = [mark for road in roads for mark in marks_on(district, road)]
    if len(community_keys(name for road in roads for name in road.communities)) < 2:
        return marks

    def label(mark: Mark) -> str:
        community = "" if mark.site is None else district.sites[mark.site].community
        return ", ".join(filter(None, (mark.label, community or " / ".join(mark.road.communities))))

    return [mark._replace(label=label(mark)) for mark in marks]


def marks_on(district: District, road: Road) -> list[Mark]:
    """Returns a road's intersections and ends, and then its addresses, as the numbers rise."""
    marks = []
    for junction in district.network.junctions(road):
        names = " / ".join(sorted({segment.name for segment in junction.segments}))
        label = tr("Intersection with {road}").format(road=names)
        marks.append(Mark(label, road, junction.measure))
    for end, inward in () if road.line.closed else ((0.0, 1), (road.length, -1)):
        if all(abs(mark.measure - end) > 15 for mark in marks):
            label = tr("The {compass} end").format(compass=_compass(road, end, inward, away=True))
            marks.append(Mark(label, road, end))
    rising = scheme_of(district, road).main.direction
    marks.sort(key=lambda mark: mark.measure * rising)
    labels = [mark.label for mark in marks]
    for index, mark in enumerate(marks):
        if labels.count(mark.label) > 1:  # a crescent meets its road twice
            along = mark.measure if rising > 0 else road.length - mark.measure
            label = tr("{mark}, {distance} along")
            label = label.format(mark=mark.label, distance=length_text(along, unit_of(district)))
            marks[index] = mark._replace(label=label)
    road_sites = district.road_sites(road)
    addresses = [
        (site.number or 0, Mark(site.address, road, measure, site.fid))
        for site, measure in zip(road_sites.sites, road_sites.place.measure.tolist())
        if site.address and site.status != RETIRED
    ]
    return marks + [mark for _, mark in sorted(addresses, key=lambda pair: pair[0])]


def directions_from(district: District, mark: Mark) -> list[tuple[str, int]]:
    """Returns each way from a mark, in words and as 1 or -1 along the line. Rising comes first."""
    road, scheme = mark.road, scheme_of(district, mark.road)
    ways = []
    for way in (1, -1):
        if road.line.closed or 0 <= mark.measure + way * _NEAR <= road.length:
            rises = scheme.reach_at(1, mark.measure + way * _NEAR).direction == way
            text = tr("{compass}, as numbers rise") if rises else tr("{compass}, as numbers fall")
            ways.append((not rises, text.format(compass=_compass(road, mark.measure, way)), way))
    return [(text[:1].upper() + text[1:], way) for _, text, way in sorted(ways)]


def roadside_at_distance(
    district: District, mark: Mark, way: int, side: str, metres: float
) -> Roadside:
    """Returns the structure `metres` from a mark. `side` is as seen while going that way."""
    road, measure = mark.road, mark.measure + way * metres
    if road.line.closed and metres <= road.length:
        measure %= road.length
    if not -_NEAR <= measure <= road.length + _NEAR:
        left = road.length - mark.measure if way > 0 else mark.measure
        left = road.length if road.line.closed else left
        message = tr("{road} runs only {distance} that way.")
        distance = length_text(left, unit_of(district))
        raise AddressingError(message.format(road=road.name, distance=distance))
    low, high = sorted((mark.measure, measure))
    if any(start < high and end > low and end - start > 30 for start, end in road.gaps):
        message = tr("{road} has a gap before that distance. Measure from a nearer place.")
        raise AddressingError(message.format(road=road.name))
    hand = way if side == LEFT else -way
    if not road.has_name_on(span := road.span_at(hand, measure), hand):
        message = tr("That side is called {road}. Measure along that road.")
        raise AddressingError(message.format(road=span.segment.name_on(span.side(hand))))
    east, north = road.line.heading(measure)
    return roadside(district, road, road.line.at(measure), np.array([-north, east]) * hand)


def _compass(road: Road, measure: float, way: int, away: bool = False) -> str:
    ahead = measure + way * _LOOK_AHEAD
    ahead = ahead % road.length if road.line.closed else ahead
    east, north = (road.line.at(ahead) - road.line.at(measure)) * (-1 if away else 1)
    return tr(_COMPASS[round(math.degrees(math.atan2(east, north)) / 45) % 8])
