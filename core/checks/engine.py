"""Runs the checks: on everything, on what an edit touched, or on a few features.

Work is divided into *scopes*: a road name with its segments and sites, a nameless feature, or
one of the parts below. Each finding records its scope, so that one scope can be done again alone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import shapely

from ..district import Change, District
from ..model import RETIRED, Kind, Segment, Site
from ..names.keys import name_key
from ..progress import Progress, portion, unwatched, watched
from ..table import Table
from . import network, ranges, records, zones
from .catalogue import OFF, severity_of
from .finding import SEVERITIES, Finding
from .msag import MSAG, Msag, compare
from .named import findings_of_name
from .names import check_names
from .report import Report, digest, scope_of
from .sites import NAME_ROLES, check_sites
from .strangers import NEARBY
from .unrun import check_what_is_missing

_ZONES, NAMES, _LAYERS = ("zones",), ("names",), ("layers",)
_NAMING_ROLES = (
    "shape", "name", "left_name", "right_name", "alias", "status", "road_class", "base_name",
    "post_type", "left_community", "right_community", "left_postcode", "right_postcode",
    "left_esn", "right_esn",
)  # fmt: skip


def check_all(
    district: District, progress: Progress = unwatched, msag: Msag | None = None
) -> list[Finding]:
    """Every finding, worst first and then by road."""
    keys = sorted({*district.network.name_keys(), *district.site_keys()} - {""})
    found = _of_layers(district)
    for key in watched(keys, portion(progress, 0, 0.7)):
        found += findings_of_name(district, key)
    found += _of_features(district, district.sites, district.segments, portion(progress, 0.7, 0.9))
    found += _of_names(district)
    progress(0.97)
    report = Report(district, _ZONES)
    zones.check_zones(report)
    return _ordered(found + report.findings + (compare(district, msag).findings if msag else []))


def recheck(
    district: District, findings: list[Finding], changes: list[Change], msag: Msag | None = None
) -> list[Finding]:
    """`findings` brought up to date, after the district has taken in `changes`.

    Without `msag`, the findings of the last comparison are kept as they were.
    """
    kinds = {change.kind for change in changes}
    if Kind.ZONES in kinds:
        kept = [] if msag else [finding for finding in findings if finding.scope == MSAG]
        return _ordered(check_all(district, msag=msag) + _surviving(district, kept))
    scopes = _touched(district, findings, changes)
    found = _of_scopes(district, scopes) + _of_layers(district)
    scopes.add(_LAYERS)
    if any(map(_bears_on_names, changes)):
        scopes.add(NAMES)
        found += _of_names(district)
    if msag and Kind.ROADS in kinds:
        scopes.add(MSAG)
        found += compare(district, msag).findings
    return _ordered(found + _surviving(district, [f for f in findings if f.scope not in scopes]))


def check_features(
    district: District, sites: Iterable[int] = (), segments: Iterable[int] = ()
) -> list[Finding]:
    """The findings for which these features are to blame, and none of their neighbours'."""
    sites, segments = set(sites), set(segments)
    changes = [Change(Kind.SITES, None, district.sites[fid]) for fid in sites]
    changes += [Change(Kind.ROADS, None, district.segments[fid]) for fid in segments]
    found = _of_scopes(district, _touched(district, [], changes))
    if segments:
        roads = [road for fid in sorted(segments) for road in district.network.roads_of(fid)]
        found += _of_names(district, list(dict.fromkeys(roads)))
    return _ordered(
        f
        for f in found
        if sites.intersection(f.sites[: f.blamed]) or segments.intersection(f.segments)
    )


def _ordered(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(
        findings,
        key=lambda f: (
            SEVERITIES.index(f.severity),
            f.road,
            f.code,
            f.sites,
            f.segments,
            f.message,
            f.xy or (),
        ),
    )


def _surviving(district: District, findings: list[Finding]) -> list[Finding]:
    return [
        finding
        for finding in findings
        if finding.scope != MSAG or all(fid in district.segments for fid in finding.segments)
    ]


def _of_layers(district: District) -> list[Finding]:
    report = Report(district, _LAYERS)
    check_what_is_missing(report)
    return report.findings


def _of_names(district: District, roads: Any = None) -> list[Finding]:
    found = []
    for finding in check_names(district, roads):
        names = district.segments.values("name", finding.segments)
        towns = district.segments.values("left_community", finding.segments)
        severity = severity_of(district.standard, finding.code, finding.severity)
        if severity != OFF:
            road = finding.road or next(iter(names), "")
            facts = finding.facts or digest(*sorted(set(names)), *sorted(set(towns)))
            found.append(replace(finding, severity=severity, road=road, facts=facts, scope=NAMES))
    return found


def _of_features(
    district: District, sites: Table[Site], segments: Table[Segment], progress: Progress = unwatched
) -> list[Finding]:
    report, has_zones = Report(district), len(district.zones) > 0
    if len(sites):
        check_sites(report, sites)
        progress(0.2)
        records.check_records(report, Kind.SITES, sites)
        if has_zones:
            zones.check_sites_in_zones(report, sites)
    progress(0.4)
    if len(segments):
        network.check_network(report, segments)
        progress(0.8)
        network.check_unnamed(report, segments)
        records.check_records(report, Kind.ROADS, segments)
        if has_zones:
            zones.check_roads_in_zones(report, segments)
        for segment in segments if "left_from" in district.segments.roles else ():
            if segment.status != RETIRED:
                ranges.check_form(report, segment)
    return report.findings


def _of_scopes(district: District, scopes: set[Any]) -> list[Finding]:
    keys = sorted(scope for scope in scopes if isinstance(scope, str) and scope)
    fids: dict[Kind, set[int]] = defaultdict(set)
    for kind, fid in (scope for scope in scopes if isinstance(scope, tuple) and len(scope) == 2):
        fids[kind].add(fid)
    by_key = district.shared("segments by name", lambda: _by_key(district.segments))
    for key in keys:
        fids[Kind.SITES].update(district.site_fids(key))
        fids[Kind.ROADS].update(by_key.get(key, ()))
    parts: list[Any] = []
    for kind in (Kind.SITES, Kind.ROADS):
        table = district.table(kind)
        rows = [table[fid] for fid in sorted(fids[kind]) if fid in table]
        rows = [row for row in rows if scope_of(kind, row.fid, row.name) in scopes]
        parts.append(Table.of(table.record, rows, table.roles))
    found = [finding for key in keys for finding in findings_of_name(district, key)]
    return found + _of_features(district, *parts)


def _by_key(segments: Table[Segment]) -> dict[str, list[int]]:
    by_key = defaultdict(list)
    for fid, name in zip(segments.column("fid"), segments.column("name")):
        by_key[name_key(name)].append(fid)
    return by_key


def _bears_on_names(change: Change) -> bool:
    if change.kind is not Kind.ROADS:
        return False
    return any(getattr(change.old, r, None) != getattr(change.new, r, None) for r in _NAMING_ROLES)


def _touched(district: District, findings: list[Finding], changes: list[Change]) -> set[Any]:
    """The scopes whose findings these changes may have altered."""
    limits, reach = district.standard.checks, district.standard.numbering.reach_metres
    nearby: dict[Kind, set[int]] = {Kind.SITES: set(), Kind.ROADS: set()}
    shapes: dict[tuple[Kind, float], list[Any]] = defaultdict(list)
    uids: dict[Kind, set[str]] = defaultdict(set)
    features: list[tuple[Kind, Any]] = []
    for change in changes:
        for feature in filter(None, (change.old, change.new)):
            if change.kind is Kind.SITES:
                shape = shapely.Point(feature.x, feature.y) if feature.is_placed else None
                is_named = bool(district.sites.roles & NAME_ROLES)
                radii = {
                    Kind.SITES: limits.stacked_metres,
                    Kind.ROADS: network.SERVED if is_named else reach,
                }
            else:
                shape = feature.shape
                far = max(reach, NEARBY) if _bears_on_names(change) else network.SERVED
                radii = {Kind.SITES: far, Kind.ROADS: 4 * network.SERVED}
            for kind, radius in radii.items():
                shapes[kind, radius].append(shape)
            if change.kind is not Kind.DRIVEWAYS:
                features.append((change.kind, feature))
                if getattr(change.old, "uid", "") != getattr(change.new, "uid", ""):
                    uids[change.kind].add(feature.uid)
    for (kind, radius), around in shapes.items():
        if around := [shape for shape in around if shape is not None]:
            nearby[kind].update(district.index(kind).pairs(around, radius)[1].tolist())
    for kind, own in uids.items():
        nearby[kind].update(
            f for fids in records.sharing(district.table(kind), own).values() for f in fids
        )
    if links := {f.uid for kind, f in features if kind is Kind.ROADS and f.uid}:
        linked = zip(district.sites.column("fid"), district.sites.column("segment"))
        nearby[Kind.SITES].update(fid for fid, uid in linked if uid in links)
    for fid in list(nearby[Kind.ROADS]):
        if network.is_unnamed(district.segments[fid]):
            nearby[Kind.ROADS].update(segment.fid for segment in network.lane_of(district, fid))

    scopes: set[Any] = set()
    edited = {(kind, feature.fid) for kind, feature in features}
    features += [(kind, district.table(kind)[fid]) for kind in nearby for fid in nearby[kind]]
    for kind, feature in features:
        scopes.add(scope_of(kind, feature.fid, feature.name))
        names = [feature.name]
        if kind is Kind.ROADS:
            names += [feature.left_name, feature.right_name, feature.alias]
        for name in filter(None, names):
            scopes.update((name_key(name), *district.road_keys(name)))
    for finding in findings:
        is_named = any((Kind.SITES, fid) in edited for fid in finding.sites) or any(
            (Kind.ROADS, fid) in edited for fid in finding.segments
        )
        if (is_named or finding.code == "duplicate-id") and finding.scope not in (NAMES, MSAG):
            scopes.add(finding.scope)
    return scopes
