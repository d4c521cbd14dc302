"""Finds where a house that stands on an unnamed lane is reached from its road.

Many road layers hold the longer driveways as segments with no name, and offices measure a house at
the lane's entrance, not square to the road.
"""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..model.features import RETIRED
from ..network.line import Located
from ..network.network import MEET
from ..network.road import Road

_SET_BACK = 40.0  # metres from the road, within which a house needs no lane
_NEARER = 0.5  # the lane is its way in, if within this share of its distance from the road
_MOST_BRANCHES = 12


def lane_entrances(district: District, road: Road, place: Located, xy: np.ndarray) -> np.ndarray:
    """Returns the measure of the entrance of each point's lane, or NaN for a point with none."""
    entrances = np.full(len(xy), np.nan)
    rows = np.flatnonzero(place.offset > _SET_BACK)
    if not len(rows) or not district.network.has_unnamed:
        return entrances
    shapes, measures = district.shared(("lanes", road), lambda: _lanes(district, road))
    if len(shapes):
        apart = shapely.distance(shapely.points(xy[rows])[:, None], shapes).round(2)
        # A lane with two entrances is listed for each, and the nearer one wins.
        along = np.abs(measures - place.measure[rows, None])
        lanes = (apart + along / 1e6).argmin(axis=1)
        is_on_lane = apart.min(axis=1) < _NEARER * place.offset[rows]
        entrances[rows[is_on_lane]] = measures[lanes[is_on_lane]]
    return entrances


def _lanes(district: District, road: Road) -> tuple[np.ndarray, np.ndarray]:
    """Returns the unnamed segments that lead to a road, and the measure at which each does."""
    network = district.network

    def unnamed_at(shape: BaseGeometry | None) -> list[int]:
        fids = (fid for fid in network.index.near(shape, MEET) if not network.segment_keys(fid))
        return [fid for fid in fids if district.segments[fid].status != RETIRED]

    shapes, measures = [], []
    first = unnamed_at(road.line.shape)
    for fid in first:
        ends = road.line.locate(shapely.get_coordinates(district.segments[fid].shape)[[0, -1]])
        if not (entrances := ends.measure[ends.offset <= MEET].tolist()):
            continue
        branches = [fid]
        for branch in branches:
            shape = district.segments[branch].shape
            shapes += [shape] * len(entrances)
            measures += entrances
            if len(branches) < _MOST_BRANCHES:
                branches += [f for f in unnamed_at(shape) if f not in branches and f not in first]
    return np.array(shapes, object), np.array(measures)
