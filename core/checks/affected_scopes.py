"""Finds the scopes whose findings an edit may have changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import Change, District
from ..district.road_sites import ROAD_ROLES
from ..district.unnamed_lanes import SERVED, Part, is_unnamed, joined_parts
from ..lists import group_pairs
from ..model.features import Kind, Segment, Site, kind_of, shape_of
from ..names.keys import name_key
from .addresses.unknown_roads import NEARBY
from .collector import scope_of
from .roads.ranges import RANGE_ROLES

_JUNCTION = 60.0  # the furthest that any check looks from one road to another


def differing_roles(change: Change) -> set[str]:
    """Returns the roles that changed: all of them, for a feature that was added or removed."""
    roles = change.feature._fields
    if not (change.old and change.new):
        return set(roles)
    return {role for role, old, new in zip(roles, change.old, change.new) if old != new}


def affects_names(change: Change) -> bool:
    return change.kind is Kind.ROADS and bool(differing_roles(change) - {*RANGE_ROLES, "uid"})


def scopes_of_features(
    district: District, sites: Iterable[int], segments: Iterable[int]
) -> set[Hashable]:
    """Returns the scopes in which these features can be at fault."""
    own_sites = [district.sites[fid] for fid in sites]
    own_segments = [district.segments[fid] for fid in segments]
    reach = district.standard.checks.near_miss_metres
    around = _near(district, Kind.ROADS, map(shape_of, own_segments), reach)
    if not district.sites.roles & ROAD_ROLES:
        reach = district.standard.numbering.reach_metres
        around |= _near(district, Kind.ROADS, map(shape_of, own_sites), reach)
    features: list[Segment | Site] = [
        *own_sites,
        *own_segments,
        *district.segments.many(list(around)),
    ]
    return {*_scopes(district, features), *_lane_scopes(district, around, set())}


def touched_scopes(district: District, changes: list[Change]) -> set[Hashable]:
    """Returns the scopes to check again, once the district has taken in `changes`."""
    limits, reach = district.standard.checks, district.standard.numbering.reach_metres
    features: list[Segment | Site] = []
    shapes: dict[str, list[BaseGeometry | None]] = defaultdict(list)
    links = set()
    for change in changes:
        what = {Kind.SITES: "site", Kind.DRIVEWAYS: "drive"}.get(change.kind, "range")
        for feature in (change.old, change.new):
            if feature:
                shapes["road" if affects_names(change) else what].append(shape_of(feature))
            if isinstance(feature, Segment | Site):
                features.append(feature)
            if isinstance(feature, Segment) and differing_roles(change) & {"uid", "status"}:
                links.add(feature.uid)

    sites = _near(district, Kind.SITES, shapes["site"], limits.stacked_metres)
    sites |= _near(district, Kind.SITES, shapes["drive"], SERVED)
    sites |= _sites_affected_by(district, shapes["road"])
    if links - {""} and "segment" in district.sites.roles:
        sites.update(
            fid for fid, uid in district.sites.rows("fid", "segment") if uid and uid in links
        )
    segments = _near(district, Kind.ROADS, shapes["range"], limits.near_miss_metres)
    segments |= _near(district, Kind.ROADS, shapes["road"], _JUNCTION)
    if not district.sites.roles & ROAD_ROLES:
        segments |= _near(district, Kind.ROADS, shapes["site"] + shapes["road"], 2 * reach)
    features += [*district.sites.many(list(sites)), *district.segments.many(list(segments))]

    # A line can take a building from a lane, or give it one, as far off as both can reach.
    lanes, driveways = (
        _near(district, kind, shapes["site"], SERVED)
        | _near(district, kind, shapes["drive"], 2 * SERVED)
        | _near(district, kind, shapes["road"], 4 * SERVED)
        for kind in (Kind.ROADS, Kind.DRIVEWAYS)
    )
    edited = ((c.kind, c.feature.fid) for c in changes if c.kind is Kind.DRIVEWAYS)
    lane_scopes = _lane_scopes(district, segments | lanes, driveways)
    return {*_scopes(district, features), *lane_scopes, *edited}


def _sites_affected_by(district: District, roads: list[BaseGeometry | None]) -> set[int]:
    """Returns nearby sites whose findings may name another road: no road, far off, or no number."""
    fids = sorted(_near(district, Kind.SITES, roads, NEARBY))
    far = district.standard.checks.far_from_road_metres
    affected: set[int] = set()
    for name, named in group_pairs(zip(district.sites.values("name", fids), fids)).items():
        if not name:
            numbers = district.sites.values("number", named)
            affected.update(fid for fid, number in zip(named, numbers) if number is None)
        else:
            points = shapely.points(*(district.sites.values(axis, named) for axis in "xy"))
            lines = [road.line.shape for road in district.roads_called(name)]
            if not any(shapely.dwithin(points, line, far).all() for line in lines):
                affected.add(named[0])
    return affected


def _near(
    district: District, kind: Kind, shapes: Iterable[BaseGeometry | None], radius: float
) -> set[int]:
    shapes = [shape for shape in shapes if shape is not None]
    return set(district.index(kind).pairs(shapes, radius)[1].tolist()) if shapes else set()


def _lane_scopes(district: District, segments: set[int], driveways: set[int]) -> set[Hashable]:
    """Returns the scope of every part of the lanes that these are in: a lane is checked whole."""
    parts: list[Part] = [*filter(is_unnamed, district.segments.many(list(segments)))]
    scopes: set[Hashable] = set()
    for part in [*parts, *district.driveways.many(list(driveways))]:
        if (kind_of(part), part.fid) not in scopes:
            scopes.update((kind_of(each), each.fid) for each in joined_parts(district, part))
    return scopes


def _scopes(district: District, features: list[Segment | Site]) -> Iterator[Hashable]:
    names = set()
    for feature in features:
        yield scope_of(feature)
        names.add(feature.name)
        if isinstance(feature, Segment):
            yield Kind.ROADS, feature.fid
            names.update((feature.left_name, feature.right_name, feature.alias))
    for name in filter(None, names):
        yield from filter(None, (name_key(name), *district.road_keys(name)))
