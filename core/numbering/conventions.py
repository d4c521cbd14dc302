"""Learns the numbering convention of a community or a whole layer, by a vote of its roads."""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..names.places import community_key
from ..network.road import Road
from .estimation import ROUND_INTERVALS
from .existing_numbers import anchors_of
from .fitting import Assumptions, Fitting
from .methods import odd_hand
from .regression import coarse
from .stretches import communities_in, community_of

# A sample decides, so that the first click in a community does not wait for all its roads.
_COMMUNITY_SAMPLE, _LAYER_SAMPLE = 24, 60
_SURVEYED = 300
_NAMES_TO_A_VOTE = 8  # the most that are tried, since short roads have no vote
_FEWEST_ROADS = 3
_AGREE = 0.2  # how far, as a logarithm, a road's interval may be from its town's
_ODD_SIDES = ("left", "right", "south-west", "north-east")


class Vote(NamedTuple):
    interval: float
    odd_sides: tuple[str, str]  # the two rules that this road obeys


class Convention(NamedTuple):
    interval: float
    unit: str
    odd_side: str
    roads: int  # those with enough addresses to say
    agreeing: int
    by_distance: bool  # False where the roads share no interval, as in an old city


def convention(district: District, community: str = "") -> Convention | None:
    """Returns a community's convention, or the whole layer's if it has too few numbered roads."""
    name = community_key(community)

    def elect() -> Convention | None:
        votes = _poll(district, name, _COMMUNITY_SAMPLE if name else _LAYER_SAMPLE)
        if len(votes) >= (_FEWEST_ROADS if name else 1):
            return _elected(votes)
        return convention(district) if name else None

    return district.cached_statistic(("convention", name), elect)


def unit_of(district: District) -> str:
    """Returns the unit, "m" or "ft", of every length that the user reads.

    It is the standard's, unless the standard leaves it to the existing addresses.
    """
    numbering = district.standard.numbering
    learned = convention(district) if numbering.learn and numbering.learn_unit else None
    return learned.unit if learned and learned.by_distance else numbering.unit


def surveyed(district: District, community: str = "") -> Convention | None:
    """Returns `convention` counted over more roads, or None if the community lacks its own."""
    name, learned = community_key(community), convention(district, community)
    if not learned or (name and learned is convention(district)):
        return None
    return _counted(learned, _poll(district, name, _SURVEYED))


def numbered_communities(district: District) -> list[str]:
    """Returns the communities that have numbered roads, largest first."""
    keys = _keys_by_community(district)
    names = (name for name in communities_in(district) if community_key(name) in keys)
    return sorted(names, key=lambda name: -len(keys[community_key(name)]))


def _poll(district: District, community: str, most: int) -> list[Vote]:
    """Returns the votes of some roads.

    Computed numbers are left out, so that accepting one changes nothing, unless most roads have
    no others.
    """
    own = _votes_cast(district, community, most, with_computed=False)
    if len(own) >= most or not district.sites.has("confidence"):
        return own
    every = _votes_cast(district, community, most, with_computed=True)
    return own if 2 * len(own) >= len(every) else every


def _votes_cast(district: District, community: str, most: int, with_computed: bool) -> list[Vote]:
    keys = _keys_by_community(district)
    # Where only the zones name communities, any road may be in this one.
    asked = keys.get(community, keys[""] if len(keys) == 1 else [])[: most * _NAMES_TO_A_VOTE]
    votes: list[Vote] = []
    for key in asked:
        ask = partial(_votes_of_name, district, key, with_computed)
        cast = district.cached_statistic(("votes", key, with_computed), ask)
        votes += [vote for where, vote in cast if community in ("", community_key(where))]
        if len(votes) >= most:
            break
    return votes


def _keys_by_community(district: District) -> dict[str, list[str]]:
    """Returns the name keys that have sites, by community, in a fixed shuffled order."""

    def collect() -> dict[str, list[str]]:
        sites, segments = district.sites, district.segments
        pairs: set[tuple[str, str]] = set()
        for table, role in ((sites, "community"), (segments, "left_community")):
            if table.has(role):
                runs = groupby(table.rows(role, "name"))
                pairs.update(pair for pair, _ in runs)
        keys = district.network.name_keys()
        with_sites = set(keys if district.site_fids("") else filter(district.site_fids, keys))
        by_community = defaultdict(set, {"": with_sites})
        for community, name in pairs:
            if community:
                addressed = with_sites.intersection(district.road_keys(name))
                by_community[community_key(community)].update(addressed)
        return {
            community: sorted(members, key=lambda key: zlib.crc32(key.encode()))
            for community, members in by_community.items()
            if members or not community
        }

    return district.cached_statistic("keys by community", collect)


def _votes_of_name(district: District, key: str, with_computed: bool) -> list[tuple[str, Vote]]:
    roads = district.network.named(key)
    return [vote for road in roads for vote in _votes(district, road, with_computed)]


def _votes(district: District, road: Road, with_computed: bool) -> list[tuple[str, Vote]]:
    anchors = anchors_of(district, road)
    anchors = anchors.take(with_computed | ~anchors.is_computed)
    if anchors.size < 3 or np.ptp(anchors.spots.place.measure) < 50:
        return []
    # No usual interval is given, so that each road's vote is its own.
    apart = np.ptp(anchors.spots.place.measure) / max(1, np.ptp(anchors.slots))
    runs = Fitting(district, road, anchors, Assumptions(apart, 1, {1: 1, -1: -1}, False)).trends()
    votes = []
    for run, trend in runs:
        if len(run.rows) >= 3 and np.ptp(trend.at) >= 50:
            compass = odd_hand(district, road, run.direction, "south-west") == run.odd_hand
            by_hand = "left" if run.odd_hand == run.direction else "right"
            sides = (by_hand, "south-west" if compass else "north-east")
            named = Counter(filter(None, trend.anchors.communities)).most_common(1)
            community = named[0][0] if named else community_of(district, road)
            votes.append((community, Vote(trend.interval, sides)))
    return votes


def _elected(votes: list[Vote]) -> Convention:
    logs = np.log([vote.interval for vote in votes])
    alike = np.abs(logs - logs[:, None]) <= _AGREE
    interval = float(np.exp(np.median(logs[alike[alike.sum(axis=1).argmax()]])))
    by_distance = bool((np.abs(logs - np.log(interval)) <= _AGREE / 2).mean() >= 0.4)
    error, unit, figure = min(
        (abs(np.log(figure / interval)), unit, figure)
        for unit, figures in ROUND_INTERVALS.items()
        for figure in figures
    )
    is_round = error < 0.03 and by_distance
    interval = figure if is_round else coarse(interval, 0.03 if by_distance else _AGREE)
    tally = Counter(side for vote in votes for side in vote.odd_sides)
    odd_side = max(_ODD_SIDES, key=tally.__getitem__)
    return _counted(Convention(interval, unit, odd_side, 0, 0, by_distance), votes)


def _counted(learned: Convention, votes: list[Vote]) -> Convention:
    agreeing = sum(
        learned.odd_side in vote.odd_sides
        and (not learned.by_distance or abs(np.log(vote.interval / learned.interval)) <= _AGREE)
        for vote in votes
    )
    return learned._replace(roads=len(votes), agreeing=int(agreeing))
