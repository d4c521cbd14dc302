"""The road that a vehicle is on, and the addresses to its left and right."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..model.features import LEFT, Segment, other_side
from ..names.keys import name_key
from ..network.line import plain_line
from ..network.road import Road
from ..records.field_work import RecordedFix
from .gps import Fix
from .roadside import Roadside, roadside, with_unique_id

ON_ROAD = 25.0  # metres from a centreline
_ACROSS = 25.0  # metres added to the distance of a road that lies squarely across the heading
_SAME_ROAD_BONUS = 3.0  # metres taken off the distance of the road of a moment ago
_ALONG = math.cos(math.radians(55))


class Position(NamedTuple):
    segment: Segment
    foot: np.ndarray  # on its centreline, beside the vehicle
    ahead: np.ndarray  # the unit vector along it, the way that the driver faces
    as_drawn: bool


def position_of(district: District, fix: Fix, facing: float, last_name: str = "") -> Position:
    """Returns where the vehicle is. A road that runs its way wins over one a little nearer."""
    xy = np.array(district.plane.xy(fix.lon, fix.lat))
    # True north is not straight up, away from the middle of the plane.
    east, north = np.array(district.plane.xy(fix.lon, fix.lat + 1e-5)) - xy
    angle = math.radians(facing) + math.atan2(east, north)
    heading = np.array([math.sin(angle), math.cos(angle)])
    found = []
    for segment in district.network.segments_near(shapely.Point(xy), ON_ROAD):
        for part in shapely.get_parts(segment.shape):
            line = plain_line(shapely.get_coordinates(part))
            place = line.locate(xy[None])
            along = line.heading(place.measure[0])
            agreement = float(along @ heading)
            cost = place.offset[0] + abs(place.beyond[0]) + _ACROSS * (1 - abs(agreement))
            if last_name and segment.name == last_name:
                cost -= _SAME_ROAD_BONUS
            ahead = along * math.copysign(1, agreement)
            position = Position(segment, line.at(place.measure[0]), ahead, agreement > 0)
            found.append((cost, abs(agreement), position))
    if not found:
        raise AddressingError(tr("No road is mapped here. Press “Drive a new road” to record it."))
    found.sort(key=lambda entry: entry[0])
    _, agreement, best = found[0]
    # One pavement may be drawn twice, as a route and as a street. Its houses use one of the names.
    stacked = [p for _, _, p in found if _is_same_pavement(p, best)]
    position = max(stacked, key=lambda p: len(stacked) > 1 and _has_addresses(district, p))
    if not district.network.segment_keys(position.segment.fid):
        raise AddressingError(tr("This road has no name, so it takes no addresses."))
    if agreement < _ALONG:
        message = tr("You are not heading along {road}, so left and right are not known.")
        raise AddressingError(message.format(road=position.segment.name))
    return position


def roadside_at(district: District, position: Position, side: str) -> Roadside:
    """Returns the structure beside the vehicle. `side` is as the driver sees it."""
    east, north = position.ahead
    outward = np.array([-north, east]) * (1 if side == LEFT else -1)
    return roadside(district, _road_on(district, position, side), position.foot, outward)


def with_fix(district: District, plan: Plan, fix: Fix, who: str) -> Plan:
    """Returns the plan with a record of the fix from which its first feature was made."""
    plan, uid = with_unique_id(district, plan)
    kept = RecordedFix(
        subject=uid, lon=fix.lon, lat=fix.lat, accuracy=fix.accuracy, fix_time=fix.time, who=who
    )
    return replace(plan, put=(*plan.put, kept))


def _is_same_pavement(one: Position, other: Position) -> bool:
    return bool(np.hypot(*(one.foot - other.foot)) < 0.5 and one.ahead @ other.ahead > 0.995)


def _has_addresses(district: District, position: Position) -> bool:
    roads = district.network.roads_of(position.segment.fid)
    return any(district.road_sites(road).numbers.any() for road in roads)


def _road_on(district: District, position: Position, side: str) -> Road:
    """Returns the road on the driver's `side`, since each side of a segment may have a name."""
    segment = position.segment
    key = name_key(segment.name_on(side if position.as_drawn else other_side(side)))
    roads = [road for road in district.network.roads_of(segment.fid) if road.key == key]
    if not roads:
        raise AddressingError(tr("This road has no name, so it takes no addresses."))
    return min(roads, key=lambda road: road.line.locate(position.foot[None]).offset[0])
