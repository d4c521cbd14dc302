"""Who else has each number, or used to."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter

from ...district.buildings import on_one_spot
from ...district.same_address import in_one_community, numbers_held, subaddress
from ...language import tr
from ...model.features import RETIRED, Site
from ...model.in_use import are_in_use
from ...network.road import Road
from ...numbering.taken_numbers import former_numbers
from ..collector import Report
from ..finding import ERROR, WARNING, Finding
from . import rules
from .numbers import MISPLACED

_SIDE_BY_SIDE = 60.0  # metres
_CROWD = 8


def check_repeats(report: Report, sites: Sequence[Site], road: Road | None) -> None:
    """`sites` are all of one name. Run it last: one that is also out of place takes the blame."""
    district = report.district
    formers = former_numbers(district, road.key) if road else {}
    numbers = set(map(attrgetter("number"), sites))
    if (
        len(numbers) == len(sites)
        and not formers
        and not any(map(attrgetter("number_text"), sites))
    ):
        return
    holding: dict[int | None, list[Site]] = defaultdict(list)
    for site in sites:
        holding[site.number].append(site)
        if site.number_text:
            for number in numbers_held(site)[1:]:
                holding[number].append(site)
    astray = {f.sites[0] for f in report.findings if _is_sure_of(f)}
    done: set[int] = set()
    for held, holders in holding.items():
        if not held or (len(holders) == 1 and held not in formers):
            continue
        groups = defaultdict(list)
        for site, in_use in zip(holders, are_in_use(district.standard, holders)):
            if in_use or site.status == RETIRED:
                groups[subaddress(site)].append(site)
        for group in (place for alike in groups.values() for place in _places(alike)):
            if len(group) > _CROWD:
                _check_crowd(
                    report, [s for s in group if s.status != RETIRED and s.fid not in done]
                )
                done.update(site.fid for site in group)
            for site in (s for s in group if s.status != RETIRED and s.fid not in done):
                alike = [o for o in group if o is not site and in_one_community(o, site)]
                others = [o for o in alike if o.status != RETIRED and not _shares(report, site, o)]
                if not others:
                    rules.reuse(report, site, alike, formers.get(held, ()))
                elif _is_to_blame(site, others, astray):
                    done.add(site.fid)
                    rules.duplicate(
                        report, site, others, "" if site.fid in astray else _doubt(site, others)
                    )


def _places(sites: list[Site]) -> list[list[Site]]:
    """Many holders of one address, parted by town, so that each need not be held against each."""
    if len(sites) <= _CROWD:
        return [sites]
    places: list[list[Site]] = []
    for site in sites:
        home = next((place for place in places if in_one_community(place[0], site)), None)
        if home is None:
            places.append(home := [])
        home.append(site)
    return places


def _check_crowd(report: Report, sites: list[Site]) -> None:
    """A campground or a block of flats, whose units were not recorded."""
    if len(sites) > 1 and not all(_shares(report, sites[0], other) for other in sites[1:]):
        message = tr("{0} points have the address {1}. Give each a unit or a number of its own.")
        report.sites(
            "duplicate-address", sites, message.format(len(sites), sites[0].address),
            usual="" if any(map(rules.is_new, sites)) else WARNING,
        )  # fmt: skip


def _is_sure_of(finding: Finding) -> bool:
    """Whether it shows that one site's number is out of place, and not merely may be."""
    if finding.code not in MISPLACED or finding.segments:
        return False
    return finding.severity == ERROR or finding.code != "wrong-parity"


def _is_to_blame(site: Site, others: list[Site], astray: set[int]) -> bool:
    """The newcomer, or the one that is out of place. Where nothing tells them apart, each."""
    if rules.is_new(site) or site.fid in astray:
        return True
    return not all(rules.is_new(other) or other.fid in astray for other in others)


def _doubt(site: Site, others: list[Site]) -> str:
    """Buildings that stand together are often one property, whose units were not recorded."""
    together = all(math.hypot(o.x - site.x, o.y - site.y) < _SIDE_BY_SIDE for o in others)
    return WARNING if together and not rules.is_new(site) else ""


def _shares(report: Report, site: Site, other: Site) -> bool:
    """Whether two points are one building's, in a layer that has no field to tell its units."""
    if "unit" in report.district.sites.roles or rules.is_new(site) or rules.is_new(other):
        return False
    return on_one_spot(site, other)
