"""Checks for addresses that name a road which is not there."""

from __future__ import annotations

import re
from collections import Counter
from difflib import SequenceMatcher

import shapely

from ...district.district import District
from ...language import tr
from ...lists import group_by
from ...model.features import Site
from ...names.keys import name_key
from ...names.parts import split_name
from ...names.places import community_key
from ..collector import Report, listed
from ..finding import RESPELL, Fix

NEARBY = 300.0
_ALIKE = 0.8


def check_unknown_roads(report: Report, sites: list[Site], elsewhere: bool = False) -> None:
    """Reports the sites once for each community. `elsewhere`: the name is in use, but far off."""
    for group in group_by(sites, lambda site: community_key(site.community)).values():
        name, meant = group[0].name, _meant(report.district, group)
        if meant:
            misspelt(report, group, meant)
            continue
        message = tr("{0}: no road is called {1}.")
        if elsewhere:
            message = tr("{0}: no road near here is called {1}.")
        report.sites("unknown-road", group, message.format(listed(group), name))


def misspelt(report: Report, sites: list[Site], meant: str) -> None:
    message = tr("{0}: the roads layer calls this road {1}.").format(listed(sites), meant)
    fix = Fix(tr("Readdress to {0}").format(meant), RESPELL, name=meant)
    report.sites("name-mismatch", sites, message, name_key(meant), fix=fix, road=meant)


def is_same_route(one: str, other: str) -> bool:
    """
    >>> is_same_route("US Route 5", "Route 5"), is_same_route("5th St", "5th Ave")
    (True, False)
    """
    are_routes = all(split_name(name).pre_type for name in (one, other))
    return are_routes and _likeness(one, other) >= _ALIKE


def _meant(district: District, sites: list[Site]) -> str:
    """Returns the road beside most of these sites whose name is most like theirs, or ""."""
    points = shapely.points([(site.x, site.y) for site in sites])
    rows, fids, _ = district.network.named_pairs(points, NEARBY)
    names = district.segments.values("name", fids.tolist())
    beside = Counter(name for _, name in set(zip(rows.tolist(), names)) if name)
    scored = [
        (likeness, count, name)
        for name, count in beside.items()
        if count >= len(sites) / 2 and (likeness := _likeness(sites[0].name, name)) >= _ALIKE
    ]
    return max(scored)[2] if scored else ""


def _likeness(one: str, other: str) -> float:
    """Returns 0 to 1. A route's number counts for everything, a type or direction for little."""
    keys = name_key(one), name_key(other)
    figures = [re.findall(r"\d+[A-Z]?\b|\d+", key) for key in keys]
    whole = SequenceMatcher(None, *keys).ratio()
    if all(figures):
        return _ALIKE + (1 - _ALIKE) * whole if figures[0] == figures[1] else 0.0
    bases = [name_key(split_name(name).base_name) for name in (one, other)]
    short, long = sorted((set(base.split()) for base in bases), key=len)
    base = SequenceMatcher(None, bases[0].replace(" ", ""), bases[1].replace(" ", "")).ratio()
    if short and short <= long:
        base = max(base, 0.9)
    return 0.9 * base + 0.1 * whole
