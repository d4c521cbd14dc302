"""Checks the zones against each other, and the sites and roads against the zones."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..lists import group_by
from ..model.features import PLACE_ROLES, SIDES, Segment, Site, Zone, side_role, side_word
from ..model.in_use import are_in_use
from ..model.table import Table
from ..names.keys import name_key
from ..names.places import place_key, same_place
from .addresses.sites import positions
from .catalogue import role_title
from .collector import Report, label, listed, middle_of, scope_of, setting
from .coverage import Coverage, sliver_message
from .finding import NOTICE
from .roads.network import drawn

AGENCIES = ("fire", "police", "medical")


def zone_title(zone: Zone) -> str:
    return zone.esn or zone.community or zone.postcode or str(zone.fid)


class _Prepared(NamedTuple):
    zones: list[Zone]  # those that have a shape
    coverage: Coverage  # of their shapes


# By table, so that an edit to a road does not throw them away, and no two threads share one.
_PREPARED: WeakKeyDictionary[Table[Zone], _Prepared] = WeakKeyDictionary()


def _prepared_zones(district: District) -> _Prepared:
    def prepare() -> _Prepared:
        zones = sorted((z for z in district.zones if z.shape is not None), key=lambda z: z.fid)
        known = _PREPARED.get(district.zones)
        if not known or [id(z.shape) for z in known.zones] != [id(z.shape) for z in zones]:
            known = _Prepared(zones, Coverage(zone.shape for zone in zones))
        _PREPARED[district.zones] = known._replace(zones=zones)
        return _PREPARED[district.zones]

    return district.shared("valid zones", prepare)


def check_zones(report: Report) -> None:
    district = report.district
    titles = dict(zip(AGENCIES, (tr("fire"), tr("police"), tr("medical"))))
    for zone in district.zones:
        name = zone_title(zone)
        if zone.shape is None or not zone.shape.is_valid:
            message = tr("The zone {0} has no polygon, or one that crosses itself.").format(name)
            report.add("bad-geometry", message, [name], xy=_middle(zone))
        lacking = [role for role in AGENCIES if not getattr(zone, role)]
        if lacking and has_agencies(district):
            message = tr("The zone {0} has no agency for: {1}.")
            message = message.format(name, ", ".join(titles[role] for role in lacking))
            report.add("zone-agency", message, [name, *lacking], xy=_middle(zone))
    _check_fit(report)


def _check_fit(report: Report) -> None:
    """Reports each overlap and gap. All the slivers together are one notice."""
    zones, coverage = _prepared_zones(report.district)
    if not zones:
        return
    slivers = []
    for code, flaws in (("zone-overlap", coverage.overlaps()), ("zone-gap", coverage.gaps())):
        for flaw in flaws:
            names = [zone_title(zones[index]) for index in flaw.between]
            if flaw.is_sliver:
                slivers.append((code, flaw.shape))
                continue
            if code == "zone-overlap":
                message = tr("The zones {0} and {1} overlap.").format(*names)
            else:
                names.sort()
                message = tr("No zone covers the ground between {0}.").format(", ".join(names))
            report.add(code, message, [*names, round(flaw.shape.area)], xy=middle_of(flaw.shape))
    if slivers:
        code, largest = max(slivers, key=lambda sliver: sliver[1].area)
        facts = [len(slivers), round(largest.area)]
        report.add(code, sliver_message(len(slivers)), facts, NOTICE, xy=middle_of(largest))


def _middle(zone: Zone) -> tuple[float, float] | None:
    return middle_of(shapely.make_valid(zone.shape))


def has_agencies(district: District) -> bool:
    zones = district.zones
    return bool(zones.roles & set(AGENCIES)) or any(any(zones.column(role)) for role in AGENCIES)


def _zones_at(district: District, xy: np.ndarray) -> np.ndarray:
    """Returns, for each point, the index of its zone in `_prepared_zones`, or -1."""
    indexes = np.full(len(xy), -1)
    order = np.argsort(xy[:, 0])
    xs = xy[order, 0]
    coverage = _prepared_zones(district).coverage
    shapes, tree = coverage.shapes, coverage.tree
    if np.isnan(xs).all():
        return indexes
    for index in sorted(tree.query(shapely.box(*np.nanmin(xy, axis=0), *np.nanmax(xy, axis=0)))):
        shape = shapes[index]
        west, south, east, north = shape.bounds
        rows = order[np.searchsorted(xs, west) : np.searchsorted(xs, east, "right")]
        rows = rows[(xy[rows, 1] >= south) & (xy[rows, 1] <= north)]
        indexes[rows[shapely.intersects_xy(shape, *xy[rows].T)]] = index
    return indexes


def _around(report: Report, xy: np.ndarray) -> list[Zone]:
    zones, coverage = _prepared_zones(report.district)
    hits = coverage.tree.query(shapely.points(xy), "dwithin", report.limits.boundary_metres)
    return [zones[index] for index in hits]


def _differing(
    report: Report, role: str, values: list[str], zone_indexes: np.ndarray, xy: np.ndarray
) -> list[tuple[int, str]]:
    """Returns the rows whose value is not their zone's, nor a nearby zone's, with the zone's."""
    wanted = [getattr(zone, role) for zone in _prepared_zones(report.district)[0]] + [""]
    return [
        (row, wanted[index])
        for row, (value, index) in enumerate(zip(values, zone_indexes.tolist()))
        if value != wanted[index] and value and wanted[index]
        if not same_place(role, value, wanted[index])
        if not any(same_place(role, value, getattr(z, role)) for z in _around(report, xy[row]))
    ]


def check_sites_in_zones(report: Report, sites: Table[Site]) -> None:
    xy, fids = positions(sites), sites.column("fid")
    in_use = are_in_use(report.district.standard, sites) & ~np.isnan(xy[:, 0])
    zone_indexes = np.where(in_use, _zones_at(report.district, xy), -1)
    in_no_zone = np.flatnonzero(in_use & (zone_indexes < 0)).tolist()
    outside = (sites[fids[row]] for row in in_no_zone if not _around(report, xy[row]))
    for group in group_by(outside, scope_of).values():
        report.sites("outside-zones", group, tr("No zone covers {0}.").format(listed(group)))
    for role in PLACE_ROLES:
        groups = defaultdict(list)
        for row, wanted in _differing(report, role, sites.column(role), zone_indexes, xy):
            site = sites[fids[row]]
            groups[scope_of(site), getattr(site, role), wanted].append(site)
        for (_, value, wanted), group in groups.items():
            message = tr("{0}: the {1} is {2}, and the zone there has {3}.")
            message = message.format(listed(group), role_title(role), value, wanted)
            fix = setting(_fix_label(role, wanted), group, **{role: wanted})
            report.sites("zone-mismatch", group, message, role, value, wanted, fix=fix)


def _fix_label(role: str, value: str) -> str:
    return tr("Use the zone's {0}, {1}").format(role_title(role), value)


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
    in_no_zone = np.flatnonzero(_zones_at(district, middle) < 0).tolist()
    outside = (segments[fids[row]] for row in in_no_zone if not _around(report, middle[row]))
    for group in group_by(outside, lambda segment: name_key(segment.name)).values():
        group.sort(key=lambda segment: segment.fid)
        message = tr("No zone covers this part of {0}.").format(label(group[0]))
        report.segments("outside-zones", group, message, len(group))
    for side, sign in zip(SIDES, (1, -1)):
        xy = middle + sign * left * 3
        zone_indexes = _zones_at(district, xy)
        for role in PLACE_ROLES:
            sided = side_role(side, role)
            values = segments.values(sided, fids)
            for row, wanted in _differing(report, role, values, zone_indexes, xy):
                segment = segments[fids[row]]
                message = tr("The {0} side of {1} has the {2} {3}, and the zone there has {4}.")
                value = getattr(segment, sided)
                message = message.format(
                    side_word(side), segment.name, role_title(role), value, wanted
                )
                fix = setting(_fix_label(role, wanted), [segment], **{sided: wanted})
                report.segments("zone-mismatch", [segment], message, sided, value, wanted, fix=fix)


def _check_splits(report: Report, fids: np.ndarray, shapes: np.ndarray) -> np.ndarray:
    """Reports each segment that runs well into two zones that differ, and returns True for it."""
    district = report.district
    zones, coverage = _prepared_zones(district)
    kinds = [tuple(place_key(role, getattr(zone, role)) for role in PLACE_ROLES) for zone in zones]
    unsplit = np.zeros(len(fids), bool)
    for row, indexes, xy in coverage.crossings(shapes, report.limits.boundary_metres, kinds):
        unsplit[row] = True
        segment, names = district.segments[int(fids[row])], [zone_title(zones[i]) for i in indexes]
        message = tr("{0} is not split where it passes between the zones {1}.")
        message = message.format(segment.name, ", ".join(names))
        report.segments("unsplit-at-boundary", [segment], message, *names, xy=xy)
    return unsplit
