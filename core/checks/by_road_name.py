"""Runs all the checks of one road name: its roads, their ranges and their addresses."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..district.district import District
from ..district.same_address import SAME_PLACE
from ..model.features import Site
from ..model.in_use import are_in_use
from ..names.keys import name_key
from ..records.addresses import FormerAddress
from .addresses import frontage, numbers
from .addresses.duplicates import check_duplicates
from .addresses.like_numbers import check_like_numbers
from .addresses.pattern import pattern_of
from .addresses.unknown_roads import check_unknown_roads
from .collector import Report
from .finding import Finding
from .roads import conventions, ranges
from .roads.impassable import check_impassable
from .setbacks import check_setbacks


def check_name(district: District, key: str) -> list[Finding]:
    """Returns the name's findings from a cache, since the cursor asks again at every move."""
    label = ("findings", district.book.revision(FormerAddress))
    return district.cached_by_name(key, label, lambda: findings_of_name(district, key))


def findings_of_name(district: District, key: str) -> list[Finding]:
    report, roads = Report(district, key), district.network.named(key)
    if not roads:
        _check_roadless(report, key)
        return report.findings
    has_ranges, are_plain = "left_from" in district.segments.roles, len(roads) == 1
    segments = (segment for road in roads for segment in road.segments)
    all_ranges = cache(lambda: frontage.side_ranges({s.fid: s for s in segments}.values()))
    sites: list[Site] = []
    patterns = [pattern_of(district, road) for road in roads]
    for road, pattern in zip(roads, patterns):
        sites += pattern.road_sites.sites
        numbers.check_numbers(report, pattern)
        if has_ranges:
            are_plain = are_plain and ranges.cannot_overlap(pattern)
            if not pattern.plain_ranges:
                ranges.check_missing(report, pattern)
                ranges.check_continuity(report, road)
            backwards = ranges.check_against_addresses(report, pattern)
            frontage.check_ranges_hold(report, pattern, all_ranges, blocks=not backwards)
        frontage.check_side_values(report, pattern)
        check_setbacks(report, pattern)
        conventions.check_conventions(report, pattern)
        conventions.check_shape(report, road)
        check_impassable(report, pattern)
        remote = np.flatnonzero(pattern.road_sites.place.offset > SAME_PLACE).tolist()
        if far_off := _addresses(district, [pattern.road_sites.sites[row] for row in remote]):
            check_unknown_roads(report, far_off, elsewhere=True)
    if has_ranges and not are_plain:
        ranges.check_overlaps(report, key, all_ranges())
    check_like_numbers(report, patterns)
    if len(fids := district.site_fids(key)) > len(sites):  # some may have no position
        unplaced = (fid for fid, x in zip(fids, district.sites.values("x", fids)) if x != x)
        sites += district.sites.many(list(unplaced))
    check_duplicates(report, sites, roads[0])
    return report.findings


def _check_roadless(report: Report, key: str) -> None:
    district = report.district
    sites = district.sites.many(sorted(district.site_fids(key)))
    sites = [s for s in sites if name_key(s.name) == key and not district.road_keys(s.name)]
    if len(district.segments) and (addresses := _addresses(district, sites)):
        check_unknown_roads(report, addresses)
    check_duplicates(report, sites, None)


def _addresses(district: District, sites: list[Site]) -> list[Site]:
    in_use = are_in_use(district.standard, sites) if sites else ()
    return [site for site, used in zip(sites, in_use) if used and site.is_placed and site.number]
