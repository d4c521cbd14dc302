"""Decides whether two roads lie in an area where their names must differ."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...language import tr
from ...model.features import SIDES, Kind, Segment, side_role
from ...names.places import place_key
from ...network.network import MEET
from ...network.road import Road

_ROLES = ("community", "postcode", "esn", "county")
_AROUND = 500.0  # a new road is taken to lie in the areas of the nearest road within this


class Location(NamedTuple):
    shape: BaseGeometry | None  # None where it is not known
    # For each role, the areas that it lies in: from a comparable form to the layer's spelling.
    areas: dict[str, dict[str, str]]


def of_road(district: District, road: Road) -> Location:
    """Returns a road's areas: from its sides, else the zones that it crosses, else its sites."""

    def work_out() -> Location:
        shape = shapely.geometrycollections([segment.shape for segment in road.segments])
        areas = _from_segments(road.segments)
        _add_zones(district, road.line.shape, areas)
        wanted = [role for role in _ROLES if not areas[role] and role in district.sites.roles]
        if wanted and (fids := district.site_fids(road.key)):
            if len(district.network.named(road.key)) > 1:
                fids = [site.fid for site in district.road_sites(road).sites]
            for role in wanted:
                areas[role] = _comparable(role, district.sites.values(role, fids))
        return Location(shape, areas)

    return district.cached_by_name(road.key, ("whereabouts", road), work_out)


def of_place(district: District, near: BaseGeometry | None, community: str) -> Location:
    """Returns the areas of a road that does not exist yet."""
    areas: dict[str, dict[str, str]] = {role: {} for role in _ROLES}
    if near is not None and near.is_empty:
        near = None
    if near is not None:
        _add_zones(district, near, areas)
        around = [district.segments[fid] for fid in district.network.index.near(near, _AROUND)]
        apart = shapely.distance(near, [segment.shape for segment in around]).tolist()
        nearest = [s for s, distance in zip(around, apart) if distance <= min(apart) + MEET]
        for role, names in _from_segments(nearest).items():
            areas[role] = areas[role] or names
        for road in (road for s in nearest[:1] for road in district.network.roads_of(s.fid)):
            for role, names in of_road(district, road).areas.items():
                areas[role] = areas[role] or names
    if community.strip():
        areas["community"] = _comparable("community", [community])
    return Location(near, areas)


def shared_area(district: District, one: Location, other: Location) -> tuple[str, bool] | None:
    """Returns words for the area that holds both, and whether names must differ there or should.

    The words are "" where the layers record no area, and nearness has had to decide.
    """
    rules = district.standard.names
    if "everywhere" in rules.unique_in:
        return "", True
    if words := _common(district, rules.unique_in, one, other):
        return words, True
    roles = {"community" if scope == "adjacent" else scope for scope in rules.unique_in}
    known = any(one.areas[role] and other.areas[role] for role in roles)
    if roles and not known:
        if one.shape is None or other.shape is None:
            return "", True
        if shapely.dwithin(one.shape, other.shape, rules.nearby_metres):
            return "", True
    if words := _common(district, rules.best_unique_in, one, other):
        return words, False
    return ("", False) if "everywhere" in rules.best_unique_in else None


def _common(district: District, scopes: Iterable[str], one: Location, other: Location) -> str:
    phrases = {
        "community": tr("in {0}"),
        "postcode": tr("in postal area {0}"),
        "esn": tr("in emergency zone {0}"),
        "county": tr("in the county of {0}"),
    }
    for scope in scopes:
        if scope in phrases and (both := one.areas[scope].keys() & other.areas[scope].keys()):
            return phrases[scope].format(other.areas[scope][min(both)])
        if scope == "adjacent":
            beside = district.shared("adjacent communities", lambda: _neighbours(district))
            for other_key, spelt in sorted(other.areas["community"].items()):
                if any(other_key in beside.get(key, ()) for key in one.areas["community"]):
                    return tr("in neighbouring {0}").format(spelt)
    return ""


def _neighbours(district: District) -> dict[str, set[str]]:
    """Returns `_adjacent`, kept until a community comes or goes: one edit seldom moves a border."""
    columns = [district.segments.column(side_role(side, "community")) for side in SIDES]
    names = tuple(map(frozenset, [*columns, district.zones.column("community")]))
    return district.cached_statistic(("adjacent communities", names), lambda: _adjacent(district))


def _adjacent(district: District) -> dict[str, set[str]]:
    """Returns the communities whose polygons touch, or between which a road runs."""
    segments = district.segments
    xy, owners = shapely.get_coordinates(segments.column("shape"), return_index=True)
    at_end = np.diff(owners, prepend=-1).astype(bool) | np.diff(owners, append=-1).astype(bool)
    nodes = xy[at_end].round() @ np.array([1, 1j])
    sides = [segments.column(side_role(side, "community")) for side in SIDES]
    spellings, codes = np.unique(np.array(sides, dtype=str), return_inverse=True)
    codes, nodes = codes.reshape(2, -1)[:, owners[at_end]].ravel(), np.tile(nodes, 2)
    order = np.argsort(nodes)
    codes, nodes = codes[order], nodes[order]
    groups = set()
    for node in np.unique(nodes[1:][(np.diff(nodes) == 0) & (np.diff(codes) != 0)]):
        at_node = codes[nodes.searchsorted(node) : nodes.searchsorted(node, "right")]
        groups.add(frozenset(spellings[at_node].tolist()))
    zones = [zone for zone in district.zones if zone.community and zone.shape is not None]
    if zones:
        shapes = [zone.shape for zone in zones]
        pairs = shapely.STRtree(shapes).query(shapes, "dwithin", MEET).T.tolist()
        groups |= {frozenset((zones[a].community, zones[b].community)) for a, b in pairs}
    beside: dict[str, set[str]] = defaultdict(set)
    for group in groups:
        names = _comparable("community", group)
        for name in names:
            beside[name].update(names)
    return dict(beside)


def _from_segments(segments: list[Segment]) -> dict[str, dict[str, str]]:
    return {
        role: _comparable(role, (s.on(side, role) for s in segments for side in SIDES))
        for role in _ROLES
    }


def _add_zones(district: District, shape: BaseGeometry, areas: dict[str, dict[str, str]]) -> None:
    wanted = [role for role in _ROLES if not areas[role] and role in district.zones.roles]
    fids = district.index(Kind.ZONES).near(shape, 0.01) if wanted else []
    for role in wanted:
        areas[role] = _comparable(role, district.zones.values(role, fids))


def _comparable(role: str, values: Iterable[str]) -> dict[str, str]:
    return {key: value.strip() for value in sorted(set(values)) if (key := place_key(role, value))}
