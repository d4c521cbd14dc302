"""Checks that a new road has the shape that its type stands for."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...language import tr
from ...model.features import RETIRED
from ...network.line import edge_lengths
from ...network.network import MEET
from ...numbering.conventions import unit_of
from ...standards.spelling import given_parts, type_of
from ...units import length_text
from .faults import Fault

_RING = 0.1  # its ends are nearer than this share of its length
_HORSESHOE = 0.75  # a half circle's are 0.64 of its length apart
_OFF_COURSE = math.tan(math.radians(60))


def shape_fault(
    district: District, name: str, line: BaseGeometry, own_fids: set[int]
) -> Fault | None:
    """Returns what is wrong, if anything. A wrong compass course or length is not serious."""
    rules = district.standard.names
    kind = type_of(given_parts(name, rules).post_type, rules)
    wanted = next((s for word, s in rules.shapes.items() if type_of(word, rules) == kind), None)
    if wanted is None or not line.length:
        return None
    forms = _forms(district, line, own_fids)
    if wanted.forms and not forms.intersection(wanted.forms):
        phrases = {
            "ring": tr("returns to itself"),
            "horseshoe": tr("is shaped like a horseshoe"),
            "same-road": tr("begins and ends on the same road"),
            "dead-end": tr("is a dead end"),
            "north-south": tr("runs north and south"),
            "east-west": tr("runs east and west"),
        }
        meaning = tr(", or ").join(phrases[form] for form in wanted.forms)
        message = tr("The type {0} is for a road that {1}. {2} is not such a road.")
        serious = bool(set(wanted.forms) - {"north-south", "east-west"})
        return Fault("type-shape", message.format(kind.title(), meaning, name), serious)
    if "dead-end" in forms and 0 < wanted.longest_metres < line.length:
        message = tr("{0} is {1} long, and the type {2} is for a road under {3}.")
        unit = unit_of(district)
        length, most = length_text(line.length, unit), length_text(wanted.longest_metres, unit)
        return Fault("type-shape", message.format(name, length, kind.title(), most), False)
    return None


def _forms(district: District, line: BaseGeometry, own_fids: set[int]) -> set[str]:
    xy = shapely.get_coordinates(line)
    start, end = (_roads_at(district, point, own_fids) for point in xy[[0, -1]])
    apart = math.dist(xy[0], xy[-1]) / line.length
    # An end that lands on the road's own line closes a ring on a stem.
    lasso = not line.is_simple or any(
        shapely.dwithin(shapely.points(point), shapely.linestrings(rest), MEET)
        for point, rest in ((xy[0], _far_from_start(xy)), (xy[-1], _far_from_start(xy[::-1])))
        if len(rest) > 1
    )
    east, north = np.ptp(xy, axis=0)
    holds = {
        "ring": apart < _RING or lasso,
        "horseshoe": apart < _HORSESHOE,
        "same-road": bool(start & end),
        "dead-end": not (start and end) or apart < _RING,
        "north-south": east <= _OFF_COURSE * north,
        "east-west": north <= _OFF_COURSE * east,
    }
    return {form for form, applies in holds.items() if applies}


def _far_from_start(xy: np.ndarray) -> np.ndarray:
    return xy[1:][edge_lengths(xy).cumsum() > 6 * MEET]


def _roads_at(district: District, point: np.ndarray, own_fids: set[int]) -> set[str]:
    network = district.network
    fids = [fid for fid in network.index.near(shapely.points(point), MEET) if fid not in own_fids]
    return {
        key
        for fid in fids
        if district.segments[fid].status != RETIRED
        for key in network.segment_keys(fid) or (f"#{fid}",)
    }
