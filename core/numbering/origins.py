"""Which end of a road its numbers begin at, and why."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..model.features import SIDES, Segment
from ..network.chains import JOIN
from ..network.classes import class_of
from ..network.line import Line
from ..network.network import MEET, Junction
from ..network.road import Road
from ..records.numbering_rules import Rule
from .stretches import community_of, road_rules, wider_rules


class Origin(NamedTuple):
    direction: int  # 1 where numbers rise along the road's line, -1 against it
    rule: str  # "chosen", "ring", "fork", "dead-end", "tee", "crescent", "class", ...
    reason: str


class _Ends:
    """What a road meets at its start (0) and at its end (1)."""

    def __init__(self, district: District, road: Road) -> None:
        self.district, self.road = district, road
        self.xy = road.line.xy[[0, -1]]
        self.met = [
            [] if bulb else district.network.meeting(xy, road.key)
            for xy, bulb in zip(self.xy, road.turning_circles)
        ]
        keys = district.network.segment_keys
        self.named = [[segment for segment in met if keys(segment.fid)] for met in self.met]

    def name(self, end: int) -> str:
        return _foremost(self.named[end]).name if self.named[end] else tr("an unnamed road")

    def nearer(self, xy: tuple[float, float]) -> int:
        return int(np.hypot(*(self.xy - xy).T).round(2).argmin())

    def junctions(self) -> list[Junction]:
        return self.district.network.junctions(self.road)


# How the numbers of another road run, which a crescent needs: the number at a measure.
NumberAt = Callable[[Road, float], float]


def origin_of(district: District, road: Road, number_at: NumberAt) -> Origin:
    """Returns the origin by the office's choice, the road's shape, or the standard's rules."""
    ends = _Ends(district, road)
    rules: dict[str, Callable[[], Origin | None]] = {
        "crescent": lambda: _crescent(ends, number_at),
        "class": lambda: _higher_class(ends),
        "centre": lambda: _nearer_centre(ends),
    }
    origin = _chosen(ends) or _ring(ends) or _fork(ends) or _dead_end(ends) or _tee(ends)
    for rule in district.standard.numbering.origin:
        origin = origin or rules[rule]()
    return origin or _compass(ends)


def lowest_entrance(
    district: District, key: str, ring: Line, number_at: NumberAt
) -> tuple[float, float] | None:
    """Returns the entrance of a ring at which the other road's numbers are lowest.

    A ring whose own ranges begin at an entrance keeps that one. A road that leads only off the
    ring is no entrance. It returns None if there is no choice to make.
    """
    network = district.network
    junctions = network.junctions_along(key, ring)
    if len(junctions) < 2:
        return None
    places = [(x, y) for x, y in ring.at([junction.measure for junction in junctions]).tolist()]
    if own := _where_ranges_begin(district, key, places):
        return own
    entrances = [
        (number_at(road, road.line.measure_of(xy)), class_of(segment).value, xy)
        for junction, xy in zip(junctions, places)
        for segment in junction.segments
        for road in network.roads_of(segment.fid)
        if _leads_elsewhere(district, road, key)
    ]
    return min(entrances)[2] if entrances else None


def _where_ranges_begin(
    district: District, key: str, places: list[tuple[float, float]]
) -> tuple[float, float] | None:
    """Returns the one of these places where a name's ranges both begin and end, if any."""
    ends = [
        (number, tuple(shapely.get_coordinates(segment.shape)[end]))
        for segment in district.segments.many(district.network.fids_named(key))
        for side in SIDES
        for number, end in zip(segment.range_on(side) or (), (0, -1))
    ]
    # One closed line may have been drawn from anywhere, and says nothing of its numbers.
    if len({xy for _, xy in ends}) < 2:
        return None
    extremes = shapely.points([min(ends)[1], max(ends)[1]])
    return next(
        (p for p in places if shapely.dwithin(extremes, shapely.Point(p), MEET).all()), None
    )


def _leads_elsewhere(district: District, road: Road, key: str) -> bool:
    """Returns whether a road meets any but the ring `key`, or runs on both ways from it."""
    junctions, keys = district.network.junctions(road), district.network.segment_keys
    return any(
        key not in keys(segment.fid) or 6 * MEET < junction.measure < road.length - 6 * MEET
        for junction in junctions
        for segment in junction.segments
    )


def begins_at(district: District, road: Road, direction: int) -> str:
    """Returns the name of the road that is met where the numbers begin, or ""."""
    ends = district.cached_by_name(road.key, ("ends", road), lambda: _Ends(district, road))
    end = int(direction < 0)
    return ends.name(end) if ends.named[end] else ""


def overall_direction(district: District, road: Road) -> tuple[float, float]:
    """Returns how far east and north a road's line runs overall, or a ring's first half."""
    line = road.line
    far = line.at(line.length / 2) if line.closed else line.xy[-1]
    east, north = district.plane.compass(line.xy[0], far[None])[0].round(1).tolist()
    return east, north


def _from(end: int, rule: str, reason: str) -> Origin:
    return Origin(-1 if end else 1, rule, reason)


def _foremost(segments: list[Segment]) -> Segment:
    return min(segments, key=lambda segment: (class_of(segment).value, segment.name))


def _chosen(ends: _Ends) -> Origin | None:
    rule = next((rule for rule in road_rules(ends.district, ends.road) if rule.origin), None)
    if not rule or not rule.origin:
        return None
    xy = ends.district.plane.xy(*rule.origin)
    if not ends.road.line.closed:
        return _from(ends.nearer(xy), "chosen", tr("It was chosen by hand."))
    # A ring begins at the chosen point, and sets off towards the rule's other point.
    ahead = rule.at and ends.road.line.measure_of(ends.district.plane.xy(*rule.at))
    return _from(int((ahead or 0) > ends.road.length / 2), "chosen", tr("It was chosen by hand."))


def _ring(ends: _Ends) -> Origin | None:
    if not ends.road.line.closed:
        return None
    return _from(0, "ring", tr("A circle is numbered anticlockwise from its entrance."))


def _fork(ends: _Ends) -> Origin | None:
    if not ends.road.trunk:
        return None
    end = int(ends.road.trunk.line.locate(ends.xy).offset.round(1).argmin())
    return _from(end, "fork", tr("A branch begins where it forks."))


def _dead_end(ends: _Ends) -> Origin | None:
    road = ends.road
    is_open = [bool(met) for met in ends.named]
    if not any(is_open):
        is_open = [
            not (bulb or _rejoins(road, end)) for end, bulb in enumerate(road.turning_circles)
        ]
    if all(is_open) and not any(ends.named) and any(ends.met) and not ends.junctions():
        is_open = [bool(met) for met in ends.met]
    if is_open[0] == is_open[1]:
        return None
    return _from(is_open.index(True), "dead-end", tr("A dead end is numbered from its entrance."))


def _rejoins(road: Road, end: int) -> bool:
    """Returns whether that end loops back onto the road's own stem."""
    if road.length < 100:
        return False
    line = road.line
    # The triangle inequality bounds how near each edge can come, which settles most roads.
    apart = np.hypot(*(line.xy - line.xy[-end]).T)
    least = (apart[1:] + apart[:-1] - 1.01 * np.diff(line.measures)) / 2
    far_off = line.measures[:-1] < road.length - 50 if end else line.measures[1:] > 50
    if least[far_off].min() > JOIN:
        return False
    rest = line.between(0, road.length - 50) if end else line.between(50, road.length)
    return bool(shapely.dwithin(shapely.linestrings(rest), shapely.points(line.xy[-end]), JOIN))


def _tee(ends: _Ends) -> Origin | None:
    """Returns the left end of a road that has two dead ends and is entered part way along."""
    if any(ends.named) or len(entrances := ends.junctions()) != 1:
        return None
    if _is_side_dead_end(ends, entrances[0]):
        return None
    measure, line = entrances[0].measure, ends.road.line
    near = shapely.buffer(shapely.points(line.at(measure)), 6 * MEET)
    approach = shapely.intersection([segment.shape for segment in entrances[0].segments], near)
    place = line.locate(shapely.get_coordinates(approach))
    hands = set(place.hand[place.offset > MEET].tolist())
    # The stub past a junction near one end is only an overshoot.
    if min(measure, line.length - measure) < min(30.0, line.length / 4):
        end = int(measure > line.length / 2)
        return _from(end, "dead-end", tr("A dead end is numbered from its entrance."))
    if len(hands) != 1:
        return None
    # Arriving from the line's right hand, its start lies to the left.
    return _from(int(hands == {1}), "tee", tr("A T road begins at its left end, as it is entered."))


def _is_side_dead_end(ends: _Ends, junction: Junction) -> bool:
    """Returns whether the other road is only a shorter dead end off this one, and so no way in."""
    network, here = ends.district.network, ends.road.line.at(junction.measure)
    for other in network.roads_of(_foremost(junction.segments).fid):
        junctions = (other.line.at(junction.measure) for junction in network.junctions(other))
        ways_out = any(np.hypot(*(xy - here)) > 3 * MEET for xy in junctions)
        if ways_out or other.length > ends.road.length:
            return False
    return True


def _crescent(ends: _Ends, number_at: NumberAt) -> Origin | None:
    network = ends.district.network
    first, second = ([r for s in met for r in network.roads_of(s.fid)] for met in ends.named)
    for source in sorted(set(first) & set(second), key=lambda road: road.key):
        measures = source.line.locate(ends.xy).measure.tolist()
        # Two roads that meet at both ends would each wait for the other.
        if abs(measures[0] - measures[1]) > source.length - MEET and source.key > ends.road.key:
            continue
        numbers = [number_at(source, measure) for measure in measures]
        if numbers[0] != numbers[1]:
            reason = tr("A crescent begins at the end with the lower numbers on {0}.")
            return _from(int(numbers[1] < numbers[0]), "crescent", reason.format(source.name))
    return None


def _higher_class(ends: _Ends) -> Origin | None:
    if not all(ends.named):
        return None
    first, second = (class_of(_foremost(met)).value for met in ends.named)
    if first == second:
        return None
    end = int(second < first)
    reason = tr("{0} is of a higher class than {1}.").format(ends.name(end), ends.name(1 - end))
    return _from(end, "class", reason)


def _nearer_centre(ends: _Ends) -> Origin | None:
    district = ends.district
    if not district.book.all(Rule):
        return None
    for rule in wider_rules(district, community_of(district, ends.road)):
        if rule.origin:
            end = ends.nearer(district.plane.xy(*rule.origin))
            return _from(end, "centre", tr("That end is nearer the centre of numbering."))
    return None


def _compass(ends: _Ends) -> Origin:
    east, north = overall_direction(ends.district, ends.road)
    rises = ends.district.standard.numbering.rises
    if abs(east) > abs(north):
        way, runs = ("east", east) if "east" in rises else ("west", -east)
    else:
        way, runs = ("north", north) if "north" in rises else ("south", -north)
    reason = {
        "north": tr("No other rule decides, so numbers rise to the north."),
        "south": tr("No other rule decides, so numbers rise to the south."),
        "east": tr("No other rule decides, so numbers rise to the east."),
        "west": tr("No other rule decides, so numbers rise to the west."),
    }[way]
    return _from(int(runs < 0), "compass", reason)
