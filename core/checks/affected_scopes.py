"""Which scopes an edit may have changed the findings of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import shapely

from ..district.district import Change, District
from ..district.road_sites import ROAD_ROLES
from ..model.features import Kind, Segment, shape_of
from ..names.keys import name_key
from .addresses.unknown_roads import NEARBY
from .collector import scope_of
from .roads import network
from .roads.ranges import RANGE_ROLES

_JUNCTION = 60.0  # the furthest that any check looks from one road to another


def differing_roles(change: Change) -> set[str]:
    """All of them, for a feature that was added or removed."""
    roles = (change.old or change.new)._fields
    if not (change.old and change.new):
        return set(roles)
    return {role for role, old, new in zip(roles, change.old, change.new) if old != new}


def bears_on_names(change: Change) -> bool:
    return change.kind is Kind.ROADS and bool(differing_roles(change) - {*RANGE_ROLES, "uid"})


def scopes_of_features(
    district: District, sites: Iterable[int], segments: Iterable[int]
) -> set[Any]:
    """The scopes in which a finding can blame these features."""
    features: list[tuple[Kind, Any]] = [(Kind.SITES, district.sites[fid]) for fid in sites]
    own = [district.segments[fid] for fid in segments]
    features += [(Kind.ROADS, segment) for segment in own]
    reach = district.standard.checks.near_miss_metres
    around = _near(district, Kind.ROADS, [segment.shape for segment in own], reach)
    if not district.sites.roles & ROAD_ROLES:
        spots = [shape_of(feature) for kind, feature in features if kind is Kind.SITES]
        around |= _near(district, Kind.ROADS, spots, district.standard.numbering.reach_metres)
    features += [(Kind.ROADS, segment) for segment in _with_lanes(district, around)]
    return set(_scopes(district, features))


def touched_scopes(district: District, changes: list[Change]) -> set[Any]:
    """The district has taken `changes` in already."""
    limits, reach = district.standard.checks, district.standard.numbering.reach_metres
    features: list[tuple[Kind, Any]] = []
    shapes: dict[str, list[Any]] = {"site": [], "range": [], "road": [], "drive": []}
    links = set()
    for change in changes:
        what = {Kind.SITES: "site", Kind.DRIVEWAYS: "drive"}.get(change.kind, "range")
        for feature in filter(None, (change.old, change.new)):
            shapes["road" if bears_on_names(change) else what].append(shape_of(feature))
            if change.kind is not Kind.DRIVEWAYS:
                features.append((change.kind, feature))
            if change.kind is Kind.ROADS and differing_roles(change) & {"uid", "status"}:
                links.add(feature.uid)

    sites = _near(district, Kind.SITES, shapes["site"], limits.stacked_metres)
    sites |= _near(district, Kind.SITES, shapes["drive"], network.SERVED)
    sites |= _looking_at(district, shapes["road"])
    if links - {""} and "segment" in district.sites.roles:
        linked = zip(district.sites.column("fid"), district.sites.column("segment"))
        sites.update(fid for fid, uid in linked if uid and uid in links)
    segments = _near(district, Kind.ROADS, shapes["range"], limits.near_miss_metres)
    segments |= _near(district, Kind.ROADS, shapes["road"], _JUNCTION)
    if not district.sites.roles & ROAD_ROLES:
        segments |= _near(district, Kind.ROADS, shapes["site"] + shapes["road"], 2 * reach)
    lanes = _near(district, Kind.ROADS, shapes["site"], network.SERVED)
    lanes |= _near(district, Kind.ROADS, shapes["road"], 4 * network.SERVED)
    segments.update(fid for fid in lanes if network.is_unnamed(district.segments[fid]))

    features += [(Kind.SITES, district.sites[fid]) for fid in sites]
    features += [(Kind.ROADS, segment) for segment in _with_lanes(district, segments)]
    return set(_scopes(district, features))


def _looking_at(district: District, roads: list[Any]) -> set[int]:
    """The sites whose findings may speak of other roads than their own: the lost, the far, the bare."""
    fids = sorted(_near(district, Kind.SITES, roads, NEARBY))
    far = district.standard.checks.far_from_road_metres
    found: set[int] = set()
    by_name: dict[str, list[int]] = {}
    for fid, name in zip(fids, district.sites.values("name", fids)):
        by_name.setdefault(name, []).append(fid)
    for name, own in by_name.items():
        if not name:
            numbers = district.sites.values("number", own)
            found.update(fid for fid, number in zip(own, numbers) if number is None)
        else:
            points = shapely.points(*(district.sites.values(axis, own) for axis in "xy"))
            lines = [road.line.shape for road in district.roads_called(name)]
            if not any(shapely.dwithin(points, line, far).all() for line in lines):
                found.add(own[0])
    return found


def _near(district: District, kind: Kind, shapes: list[Any], radius: float) -> set[int]:
    shapes = [shape for shape in shapes if shape is not None]
    return set(district.index(kind).pairs(shapes, radius)[1].tolist()) if shapes else set()


def _with_lanes(district: District, fids: set[int]) -> list[Segment]:
    """An unnamed lane is judged whole."""
    found: dict[int, Segment] = {}
    for fid in fids:
        if fid not in found:
            segment = district.segments[fid]
            lane = network.lane_of(district, fid) if network.is_unnamed(segment) else [segment]
            found.update((each.fid, each) for each in lane)
    return list(found.values())


def _scopes(district: District, features: list[tuple[Kind, Any]]) -> Iterator[Any]:
    names = set()
    for kind, feature in features:
        yield scope_of(kind, feature.fid, feature.name)
        names.add(feature.name)
        if kind is Kind.ROADS:
            yield kind, feature.fid
            names.update((feature.left_name, feature.right_name, feature.alias))
    for name in filter(None, names):
        yield from filter(None, (name_key(name), *district.road_keys(name)))
