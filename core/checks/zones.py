"""The zones against each other, and the sites and roads against the zones."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..model.features import PLACE_ROLES, SIDES, Kind, Segment, Site, Zone, side_role, side_word
from ..model.in_use import are_in_use
from ..model.table import Table
from ..names.keys import name_key
from ..names.places import place_key, same_place
from .addresses.sites import positions
from .catalogue import role_title
from .collector import Report, label, listed, middle_of, scope_of, setting
from .roads.network import drawn

_SLIVER = 1.0  # square metres
_NARROW = 25.0  # a hole wider than this is a lake or a neighbour, unless a road runs in it
AGENCIES = ("fire", "police", "medical")


def zone_title(zone: Zone) -> str:
    return zone.esn or zone.community or zone.postcode or str(zone.fid)


class _Prepared(NamedTuple):
    zones: list[Zone]  # those that have a shape
    shapes: np.ndarray  # mended
    tree: Any
    cores: np.ndarray  # without the margin in which an edge may be rough; made when needed


# By table, so that an edit to a road does not throw them away, and no two threads share one.
_PREPARED: WeakKeyDictionary[Table[Zone], _Prepared] = WeakKeyDictionary()


def _valid(district: District) -> _Prepared:
    def prepare() -> _Prepared:
        zones = sorted((z for z in district.zones if z.shape is not None), key=lambda z: z.fid)
        known = _PREPARED.get(district.zones)
        if not known or [id(z.shape) for z in known.zones] != [id(z.shape) for z in zones]:
            shapes = shapely.make_valid(np.array([zone.shape for zone in zones], object))
            shapely.prepare(shapes)
            known = _Prepared(zones, shapes, shapely.STRtree(shapes), np.full(len(zones), None))
        _PREPARED[district.zones] = known._replace(zones=zones)
        return _PREPARED[district.zones]

    return district.shared("valid zones", prepare)


def check_zones(report: Report) -> None:
    district = report.district
    for zone in district.zones:
        name = zone_title(zone)
        if zone.shape is None or not zone.shape.is_valid:
            message = tr("The zone {0} has no polygon, or one that crosses itself.").format(name)
            xy = zone.shape and middle_of(shapely.make_valid(zone.shape))
            report.add("bad-geometry", message, [name], xy=xy)
        titles = dict(zip(AGENCIES, (tr("fire"), tr("police"), tr("medical"))))
        lacking = [role for role in AGENCIES if not getattr(zone, role)]
        if lacking and has_agencies(district):
            message = tr("The zone {0} has no agency for: {1}.")
            message = message.format(name, ", ".join(titles[role] for role in lacking))
            xy = zone.shape and middle_of(shapely.make_valid(zone.shape))
            report.add("zone-agency", message, [name, *lacking], xy=xy)
    zones, shapes, tree, _ = _valid(district)
    if not zones:
        return
    for one, other in sorted(tree.query(shapes, "intersects").T.tolist()):
        if one < other and (common := shapes[one].intersection(shapes[other])).area > _SLIVER:
            names = zone_title(zones[one]), zone_title(zones[other])
            if _width(common) > 0.1:
                message = tr("The zones {0} and {1} overlap.").format(*names)
                report.add(
                    "zone-overlap", message, [*names, round(common.area)], xy=middle_of(common)
                )
    # Closing the whole finds the slits that open outwards, as well as the holes.
    whole, reach = shapely.union_all(shapes), _NARROW / 2
    closed = whole.buffer(reach, join_style="mitre").buffer(-reach, join_style="mitre")
    filled = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(closed)))
    for gap in shapely.get_parts(shapely.union_all(filled).difference(whole)):
        if gap.area <= _SLIVER or _width(gap) <= 0.1:
            continue
        around = sorted(zone_title(zones[i]) for i in tree.query(gap, "dwithin", 0.1))
        is_slit = _width(gap) <= _NARROW and gap.length > 4 * _NARROW
        is_hole = gap.exterior.difference(whole.buffer(0.1)).is_empty if not is_slit else False
        if len(around) > 1 and (is_slit or is_hole):
            message = tr("No zone covers the ground between {0}.").format(", ".join(around))
            report.add("zone-gap", message, [*around, round(gap.area)], xy=middle_of(gap))


def has_agencies(district: District) -> bool:
    zones = district.zones
    return bool(zones.roles & set(AGENCIES)) or any(any(zones.column(role)) for role in AGENCIES)


def _width(shape: Any) -> float:
    return 2 * shape.area / shape.length


def _zones_at(district: District, xy: np.ndarray) -> np.ndarray:
    """For each point, its zone's place in `_valid`, or -1."""
    found = np.full(len(xy), -1)
    order = np.argsort(xy[:, 0])
    xs = xy[order, 0]
    _, shapes, tree, _ = _valid(district)
    if np.isnan(xs).all():
        return found
    for index in sorted(tree.query(shapely.box(*np.nanmin(xy, axis=0), *np.nanmax(xy, axis=0)))):
        shape = shapes[index]
        west, south, east, north = shape.bounds
        rows = order[np.searchsorted(xs, west) : np.searchsorted(xs, east, "right")]
        rows = rows[(xy[rows, 1] >= south) & (xy[rows, 1] <= north)]
        found[rows[shapely.intersects_xy(shape, *xy[rows].T)]] = index
    return found


def _around(report: Report, xy: Any) -> list[Zone]:
    zones, _, tree, _ = _valid(report.district)
    return [
        zones[i] for i in tree.query(shapely.points(xy), "dwithin", report.limits.boundary_metres)
    ]


def _differing(
    report: Report, role: str, values: list[str], homes: np.ndarray, xy: np.ndarray
) -> list[tuple[int, str]]:
    """Each row whose value is not that of its zone, nor of one close by, with the zone's."""
    wanted = [getattr(zone, role) for zone in _valid(report.district)[0]] + [""]
    return [
        (row, wanted[home])
        for row, (value, home) in enumerate(zip(values, homes.tolist()))
        if value != wanted[home] and value and wanted[home]
        if not same_place(role, value, wanted[home])
        if not any(same_place(role, value, getattr(z, role)) for z in _around(report, xy[row]))
    ]


def check_sites_in_zones(report: Report, sites: Table[Site]) -> None:
    xy, fids = positions(sites), sites.column("fid")
    live = are_in_use(report.district.standard, sites) & ~np.isnan(xy[:, 0])
    homes = np.where(live, _zones_at(report.district, xy), -1)
    outside = defaultdict(list)
    for row in np.flatnonzero(live & (homes < 0)).tolist():
        if not _around(report, xy[row]):
            site = sites[fids[row]]
            outside[scope_of(Kind.SITES, site.fid, site.name)].append(site)
    for group in outside.values():
        report.sites("outside-zones", group, tr("No zone covers {0}.").format(listed(group)))
    for role in PLACE_ROLES:
        groups = defaultdict(list)
        for row, wanted in _differing(report, role, sites.column(role), homes, xy):
            site = sites[fids[row]]
            groups[scope_of(Kind.SITES, site.fid, site.name), getattr(site, role), wanted].append(
                site
            )
        for (_, value, wanted), group in groups.items():
            message = tr("{0}: the {1} is {2}, and the zone there has {3}.")
            report.sites(
                "zone-mismatch", group, message.format(listed(group), role_title(role), value, wanted),
                role, value, wanted, fix=setting(_taking(role, wanted), group, **{role: wanted}),
            )  # fmt: skip


def _taking(role: str, value: str) -> str:
    return tr("Take the zone's {0}, {1}").format(role_title(role), value)


def check_roads_in_zones(report: Report, segments: Table[Segment]) -> None:
    district = report.district
    fids, shapes = drawn(segments)
    named = np.array([bool(district.network.segment_keys(fid)) for fid in fids.tolist()], bool)
    fids, shapes = fids[named], shapes[named]
    if not len(fids):
        return
    whole = ~_check_splits(report, fids, shapes)
    fids, shapes = fids[whole].tolist(), shapes[whole]
    back, middle, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(shapes, share, normalized=True))
        for share in (0.49, 0.5, 0.51)
    )
    step = ahead - back
    left = step[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*step.T), 1e-9)[:, None]
    outside = defaultdict(list)
    for row in np.flatnonzero(_zones_at(district, middle) < 0).tolist():
        if not _around(report, middle[row]):
            outside[name_key(segments[fids[row]].name)].append(segments[fids[row]])
    for group in outside.values():
        group.sort(key=lambda segment: segment.fid)
        message = tr("No zone covers this part of {0}.").format(label(group[0]))
        report.segments("outside-zones", group, message, len(group))
    for side, sign in zip(SIDES, (1, -1)):
        xy = middle + sign * left * 3
        homes = _zones_at(district, xy)
        for role in PLACE_ROLES:
            own = side_role(side, role)
            for row, wanted in _differing(report, role, segments.values(own, fids), homes, xy):
                segment = segments[fids[row]]
                message = tr("The {0} side of {1} has the {2} {3}, and the zone there has {4}.")
                facts = (role_title(role), getattr(segment, own), wanted)
                report.segments(
                    "zone-mismatch", [segment], message.format(side_word(side), segment.name, *facts),
                    own, *facts[1:], fix=setting(_taking(role, wanted), [segment], **{own: wanted}),
                )  # fmt: skip


def _check_splits(report: Report, fids: np.ndarray, shapes: np.ndarray) -> np.ndarray:
    """True for each segment that runs well into two zones that differ."""
    district = report.district
    zones, polygons, tree, cores = _valid(district)
    for index in np.unique(tree.query(shapes)[1]).tolist():
        if cores[index] is None:
            cores[index] = polygons[index].buffer(-report.limits.boundary_metres)
    entered = defaultdict(list)
    for index, row in sorted(shapely.STRtree(shapes).query(cores, "intersects").T.tolist()):
        entered[row].append(index)
    unsplit = np.zeros(len(fids), bool)
    for row, indexes in entered.items():
        kinds = {tuple(place_key(r, getattr(zones[i], r)) for r in PLACE_ROLES) for i in indexes}
        if len(kinds) == 1:
            continue
        edges = shapely.intersection(shapely.boundary(polygons[indexes]), shapes[row])
        if not len(crossings := shapely.get_coordinates(edges)):
            continue  # it lies where two zones overlap, which has its own finding
        unsplit[row] = True
        segment, names = district.segments[int(fids[row])], [zone_title(zones[i]) for i in indexes]
        message = tr("{0} is not split where it passes between the zones {1}.")
        report.segments(
            "unsplit-at-boundary", [segment], message.format(segment.name, ", ".join(names)),
            *names, xy=tuple(crossings[0].tolist()),
        )  # fmt: skip
    return unsplit
