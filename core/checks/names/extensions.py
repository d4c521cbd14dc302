"""Tells whether a new road is the extension of an existing one, and so should keep its name."""

from __future__ import annotations

import numpy as np
import shapely

from ...district.district import District
from ...language import tr
from ...names.keys import key_parts, name_key
from ...network.line import plain_line
from ...network.network import MEET
from ...network.road import Road
from .faults import Fault

_STRAIGHT_ON = np.cos(np.radians(45))
_AHEAD = 25.0  # metres over which a heading is taken


def extended_roads(district: District, line: shapely.LineString, own_fids: set[int]) -> list[Road]:
    """Returns the named roads from whose dead ends this line goes straight on."""
    network, xy, found = district.network, shapely.get_coordinates(line), []
    for vertices in (xy, xy[::-1]):
        end, new = vertices[0], plain_line(vertices)
        met = (s.fid for s in network.segments_near(shapely.points(end), MEET))
        roads = network.roads_of_all(fid for fid in met if fid not in own_fids)
        if len(roads) != 1 or roads[0].line.closed:
            continue
        road, measure = roads[0], roads[0].line.measure_of(end)
        if min(measure, road.length - measure) <= MEET:
            back = min(_AHEAD, road.length) if measure <= MEET else max(0, road.length - _AHEAD)
            arriving, leaving = end - road.line.at(back), new.at(min(_AHEAD, new.length)) - end
            if arriving @ leaving > _STRAIGHT_ON * np.hypot(*arriving) * np.hypot(*leaving):
                found.append(road)
    return found


def extension_fault(district: District, name: str, extended: list[Road]) -> Fault | None:
    """Returns the fault of giving an extension another name. Only added words are serious."""
    if "renamed-extension" not in district.standard.names.avoid:
        return None
    if not extended or name_key(name) in (road.key for road in extended):
        return None
    message = tr("{0} continues {1}. An extension should keep its road's name.")
    is_variant = f" {key_parts(extended[0].name).base_name} " in f" {name_key(name)} "
    return Fault("name-change", message.format(name, extended[0].name), is_variant)
