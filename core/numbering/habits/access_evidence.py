"""The evidence of which road a site is reached from: driveways, unnamed roads and parcels."""

from __future__ import annotations

import numpy as np
import shapely

from ...district.district import District
from ...district.road_sites import driveway_entrance
from ...model.features import RETIRED
from ...network.index import expand_runs
from .nearby import Nearby

_FURTHEST_UNNAMED = 150.0
_MEETS = 3.0  # metres from a road, within which a line meets it
_WIDEST_VERGE = 30.0  # metres from a centreline to the parcels that front it
_INSET = 1.5  # metres inside or outside a parcel, which clears the slivers between parcels


def driveway_evidence(district: District, xy: np.ndarray, near: Nearby) -> dict[str, np.ndarray]:
    """Marks the roads at which each point's driveway ends."""
    rows, inverse = np.unique(near.rows, return_inverse=True)
    mouths = [driveway_entrance(district, tuple(xy[row])) for row in rows.tolist()]
    shapes = np.array([mouth and shapely.Point(mouth) for mouth in mouths], object)[inverse]
    gaps = shapely.distance(shapes, near.shapes)  # NaN with no driveway
    # A driveway may be drawn only as far as the road's edge.
    least = np.full(len(rows), np.inf)
    np.fmin.at(least, inverse, gaps)
    return {"driveway leads to it": gaps <= np.minimum(least[inverse] + _MEETS, _WIDEST_VERGE / 2)}


def unnamed_road_evidence(
    district: District, xy: np.ndarray, near: Nearby
) -> dict[str, np.ndarray]:
    """Scores a road by how much nearer the point is to an unnamed road that leads to it.

    Many road layers hold the longer driveways as segments with no name.
    """
    network, firsts = district.network, np.unique(near.nearest)
    radii = near.distances[firsts].clip(max=_FURTHEST_UNNAMED)
    hits, fids, distances = network.index.pairs(shapely.points(xy[near.rows[firsts]]), radii)
    unnamed = np.flatnonzero([not network.segment_keys(fid) for fid in fids.tolist()])
    segments = district.segments.many(fids[unnamed].tolist())
    lines = np.array([None if s.status == RETIRED else s.shape for s in segments], object)
    counts = np.diff(firsts, append=len(near.rows))
    owners, pairs = expand_runs(firsts[hits[unnamed]], counts[hits[unnamed]])
    meets = shapely.dwithin(lines[owners], near.take(pairs).shapes, _MEETS)
    saving = np.log((near.distances[pairs] + 10) / (distances[unnamed][owners] + 10))
    scores = np.zeros(len(near.rows))
    np.maximum.at(scores, pairs, meets * saving)
    return {"unnamed road leads to it": scores}


def parcel_evidence(
    parcels: shapely.STRtree, xy: np.ndarray, near: Nearby, to_road: np.ndarray
) -> dict[str, np.ndarray]:
    """Marks the roads that each point's parcel fronts, with no other parcel in between.

    `to_road` is the way from each pair's point to its road, as a complex number.
    """
    shapes = parcels.geometries
    pairs, owners = parcels.query(shapely.points(xy[near.rows]), "intersects")
    # Where parcels overlap, as a lot does the tract that it was cut from, the smallest counts.
    order = np.lexsort((shapely.area(shapes[owners]), pairs))
    order = order[np.diff(pairs[order], prepend=-1) > 0]
    pairs, own = pairs[order], shapes[owners[order]]

    # From a little way inside, so that the link does not run along the line between two parcels.
    inner = shapely.buffer(own, -_INSET, quad_segs=1)
    links = shapely.shortest_line(inner, near.take(pairs).shapes)
    gaps = shapely.length(links)
    is_fronted = gaps <= _WIDEST_VERGE + _INSET
    apart = np.flatnonzero(is_fronted & (gaps > 2 * _INSET))
    outside = shapely.line_interpolate_point(links[apart], 2 * _INSET)
    hits, others = parcels.query(outside, "within")
    # The right of way may be a parcel too.
    holds_road = shapely.intersects(shapes[others], shapely.get_point(links[apart[hits]], -1))
    is_own = others == owners[order][apart[hits]]
    is_fronted[apart[hits[~holds_road & ~is_own]]] = False

    fronts, long_side = np.zeros((2, len(near.rows)))
    if len(pairs := pairs[is_fronted]):
        corners, lots = shapely.get_coordinates(own[is_fronted], return_index=True)
        turned = (corners @ np.array([1, 1j])) * np.exp(-1j * np.angle(to_road[pairs]))[lots]
        starts = np.flatnonzero(np.diff(lots, prepend=-1))
        depth, width = (
            np.maximum.reduceat(axis, starts) - np.minimum.reduceat(axis, starts)
            for axis in (turned.real, turned.imag)
        )
        fronts[pairs], long_side[pairs] = 1, np.log((width + 1) / (depth + 1)).clip(-1, 1)
    return {"parcel fronts it": fronts, "parcel's long side": long_side}
