"""Runs the checks: on everything, on some scopes, or on a few features.

Work is divided into *scopes*: a road name with its segments and sites, a nameless feature, or
one of the parts below. Each finding records its scope, so that one scope can be done again alone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace
from typing import TypeVar

from ..district.district import District
from ..model.features import Driveway, Kind, Segment, Site
from ..model.table import Table
from ..names.keys import name_key
from ..network.road import Road
from ..progress import Progress, no_progress, sub_progress, with_progress
from . import attributes, zones
from .addresses.sites import check_sites
from .affected_scopes import scopes_of_features
from .by_road_name import findings_of_name
from .catalogue import OFF, severity_of
from .collector import Report, digest, usual_spelling
from .finding import SEVERITIES, Finding
from .layer_wide import check_layer_wide
from .names.verdicts import check_names
from .roads import lanes, network, ranges
from .skipped import check_what_is_missing

ZONES, NAMES, LAYERS, IDS = ("zones",), ("names",), ("layers",), ("ids",)
Named = TypeVar("Named", Site, Segment)


def check_all(district: District, progress: Progress = no_progress) -> list[Finding]:
    """Returns every finding, worst first and then by road."""
    keys = sorted({*district.network.name_keys(), *district.site_keys()} - {""})
    findings = check_layers(district)
    for key in with_progress(keys, sub_progress(progress, 0, 0.7)):
        findings += findings_of_name(district, key)
    sites, segments = district.sites, district.segments
    findings += _check_tables(
        district, sites, segments, district.driveways, sub_progress(progress, 0.7, 0.85)
    )
    findings += check_unique_ids(district)
    findings += check_road_names(district, progress=sub_progress(progress, 0.85, 0.97))
    progress(0.97)
    report = Report(district, ZONES)
    zones.check_zones(report)
    return ordered(findings + report.findings)


def check_features(
    district: District,
    sites: Iterable[int] = (),
    segments: Iterable[int] = (),
    progress: Progress = no_progress,
) -> list[Finding]:
    """Returns the findings for which these features are at fault, and not their neighbours'."""
    sites, segments = set(sites), set(segments)
    scopes = scopes_of_features(district, sites, segments)
    findings = check_scopes(district, scopes, sub_progress(progress, 0, 0.85))
    findings += check_unique_ids(district, {Kind.SITES: sites, Kind.ROADS: segments})
    if segments:
        roads = [road for fid in sorted(segments) for road in district.network.roads_of(fid)]
        findings += check_road_names(
            district, dict.fromkeys(roads), sub_progress(progress, 0.85, 1)
        )
    return ordered(
        f
        for f in findings
        if sites.intersection(f.sites[: f.blamed]) or segments.intersection(f.segments)
    )


def rank(finding: Finding) -> tuple[object, ...]:
    """Returns a sort key: worst first, then by road and check, and the same in every run."""
    f = finding
    return SEVERITIES.index(f.severity), f.road, f.code, f.sites, f.segments, f.message, f.xy or ()


def ordered(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=rank)


def check_layers(district: District) -> list[Finding]:
    report = Report(district, LAYERS)
    check_what_is_missing(report)
    check_layer_wide(report)
    return report.findings


def check_unique_ids(district: District, only: dict[Kind, set[int]] | None = None) -> list[Finding]:
    report = Report(district, IDS)
    for kind in (Kind.SITES, Kind.ROADS):
        attributes.check_ids(report, kind, None if only is None else only[kind])
    return report.findings


def check_road_names(
    district: District, roads: Iterable[Road] | None = None, progress: Progress = no_progress
) -> list[Finding]:
    findings = []
    for finding in check_names(district, roads, progress):
        severity = severity_of(district.standard, finding.code, finding.severity)
        if severity != OFF:
            names = district.segments.values("name", finding.segments)
            towns = district.segments.values("left_community", finding.segments)
            road = usual_spelling(district, finding.road or next(iter(names), ""))
            facts = finding.facts or digest(*sorted(set(names)), *sorted(set(towns)))
            finding = replace(finding, severity=severity, road=road, facts=facts, scope=NAMES)
            findings.append(finding)
    return findings


def check_scopes(
    district: District, scopes: Collection[Hashable], progress: Progress = no_progress
) -> list[Finding]:
    """Returns the findings of these road names and nameless features.

    A named segment that is on no road, such as a ramp, is checked if (kind, fid) is given too.
    """
    keys = sorted(scope for scope in scopes if isinstance(scope, str) and scope)
    fids: dict[Kind, set[int]] = defaultdict(set)
    for scope in scopes:
        if isinstance(scope, tuple) and len(scope) == 2:
            fids[scope[0]].add(scope[1])
    for key in keys:
        named = district.site_fids(key)
        names = district.sites.values("name", named)
        fids[Kind.SITES].update(fid for fid, name in zip(named, names) if name_key(name) == key)
        fids[Kind.ROADS].update(s.fid for r in district.network.named(key) for s in r.segments)
    sites = _in_scopes(district.sites, fids[Kind.SITES], scopes)
    segments = _in_scopes(district.segments, fids[Kind.ROADS], scopes)
    steps = with_progress(keys, sub_progress(progress, 0, 0.8))
    findings = [finding for key in steps for finding in findings_of_name(district, key)]
    driveways = Table.of(Driveway, filter(None, map(district.driveways.get, fids[Kind.DRIVEWAYS])))
    return findings + _check_tables(
        district, sites, segments, driveways, sub_progress(progress, 0.8, 1)
    )


def _in_scopes(table: Table[Named], fids: set[int], scopes: Collection[Hashable]) -> Table[Named]:
    rows = table.many([fid for fid in sorted(fids) if fid in table])
    rows = [row for row in rows if name_key(row.name) in scopes or not name_key(row.name)]
    return Table.of(table.record, rows, table.roles)


def _check_tables(
    district: District,
    sites: Table[Site],
    segments: Table[Segment],
    driveways: Table[Driveway],
    progress: Progress = no_progress,
) -> list[Finding]:
    report, has_zones = Report(district), len(district.zones) > 0
    if len(sites):
        check_sites(report, sites)
        progress(0.2)
        attributes.check_records(report, Kind.SITES, sites)
        if has_zones:
            zones.check_sites_in_zones(report, sites)
    progress(0.4)
    if len(segments):
        network.check_network(report, segments)
        progress(0.8)
        attributes.check_records(report, Kind.ROADS, segments)
        if has_zones:
            zones.check_roads_in_zones(report, segments)
        if "left_from" in district.segments.roles:
            ranges.check_forms(report, segments)
    lanes.check_lanes(report, segments, driveways)
    return report.findings
