"""Checks for addresses that another site has, or used to have."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter

from ...district.buildings import on_one_spot
from ...district.district import District
from ...district.same_address import in_one_community, numbers_of_site, subaddress
from ...language import tr
from ...lists import group_alike, group_by
from ...model.features import RETIRED, Site
from ...model.in_use import are_in_use, is_in_use
from ...network.road import Road
from ...numbering.taken_numbers import former_numbers
from ..collector import Report
from ..finding import ERROR, WARNING, Finding
from ..new_features import has_new_address
from . import rules
from .numbers import MISPLACED

_SIDE_BY_SIDE = 60.0  # metres
_CROWD = 8


def check_duplicates(report: Report, sites: Sequence[Site], road: Road | None) -> None:
    """Checks the sites of one name. Run it last: one that is also out of place is at fault."""
    district = report.district
    formers = former_numbers(district, road.key) if road else {}
    are_distinct = len(set(map(attrgetter("number"), sites))) == len(sites)
    if are_distinct and not formers and not any(s.number_text or s.suffix for s in sites):
        return
    by_number: dict[int | None, list[Site]] = defaultdict(list)
    for site in sites:
        by_number[site.number].append(site)
        if site.number_text or site.suffix:
            for number in (n for n in numbers_of_site(site) if n != site.number):
                by_number[number].append(site)
    misplaced = {f.sites[0] for f in report.findings if _proves_misplaced(f)}
    done: set[int] = set()
    for civic, holders in by_number.items():
        if not civic or (len(holders) == 1 and civic not in formers):
            continue
        in_use = are_in_use(district.standard, holders)
        counted = (s for s, is_used in zip(holders, in_use) if is_used or s.status == RETIRED)
        groups = group_by(counted, subaddress)
        for group in (place for alike in groups.values() for place in _by_town(district, alike)):
            if len(group) > _CROWD:
                unchecked = [s for s in group if s.status != RETIRED and s.fid not in done]
                _check_crowd(report, unchecked, holders)
                done.update(site.fid for site in group)
            for site in (s for s in group if s.status != RETIRED and s.fid not in done):
                alike = [o for o in group if o is not site and in_one_community(district, o, site)]
                others = [
                    o
                    for o in alike
                    if o.status != RETIRED and not _same_building(report, site, o, holders)
                ]
                if not others:
                    rules.reuse(report, site, alike, formers.get(civic, ()))
                elif _is_to_blame(district, site, others, misplaced):
                    done.add(site.fid)
                    usual = "" if site.fid in misplaced else _severity(district, site, others)
                    rules.duplicate(report, site, others, usual)


def _by_town(district: District, sites: list[Site]) -> list[list[Site]]:
    """Divides many holders of one address by town, so that not every pair need be compared."""
    if len(sites) <= _CROWD:
        return [sites]
    return group_alike(sites, lambda first, site: in_one_community(district, first, site))


def _check_crowd(report: Report, sites: list[Site], holders: list[Site]) -> None:
    """Reports a campground or a block of flats, whose units were not recorded."""
    if len(sites) > 1 and not all(
        _same_building(report, sites[0], other, holders) for other in sites[1:]
    ):
        message = tr("{0} points have the address {1}. Give each a unit or a number of its own.")
        message = message.format(len(sites), sites[0].address)
        usual = "" if any(has_new_address(report.district, site) for site in sites) else WARNING
        report.sites("duplicate-address", sites, message, usual=usual)


def _proves_misplaced(finding: Finding) -> bool:
    """Returns whether it shows that one site's number is out of place, and not merely may be."""
    if finding.code not in MISPLACED or finding.segments or finding.blamed > 1:
        return False
    return finding.severity == ERROR or finding.code != "wrong-parity"


def _is_to_blame(district: District, site: Site, others: list[Site], misplaced: set[int]) -> bool:
    """Returns True for the new site or the one out of place, or for all if nothing tells."""

    def is_suspect(holder: Site) -> bool:
        return has_new_address(district, holder) or holder.fid in misplaced

    return is_suspect(site) or not all(map(is_suspect, others))


def _severity(district: District, site: Site, others: list[Site]) -> str:
    """Returns WARNING for buildings close together: often one property, with no units recorded."""
    together = all(site.distance_to(other) < _SIDE_BY_SIDE for other in others)
    return WARNING if together and not has_new_address(district, site) else ""


def _same_building(report: Report, site: Site, other: Site, holders: list[Site]) -> bool:
    """Returns whether two points on one spot are one building's. `holders` have their number.

    They are if the layer has no field for units, or if they have none and stand among its units.
    """
    if not on_one_spot(site, other) or any(
        has_new_address(report.district, s) for s in (site, other)
    ):
        return False
    if "unit" not in report.district.sites.roles:
        return True
    units = (holder for holder in holders if holder.unit and on_one_spot(site, holder))
    return not site.unit and any(is_in_use(report.district.standard, unit) for unit in units)
