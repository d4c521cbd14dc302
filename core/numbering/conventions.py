"""The custom of a community or a whole layer, from a vote of its roads."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ..district import District
from ..network.road import Road
from ..units import FOOT, MILE
from .anchors import anchors_of
from .fitting import Fitting, Habit
from .methods import odd_hand
from .stretches import community_of

_MOST_NAMES = 2000  # a larger layer is judged by an even sample of its road names
_FEWEST_ROADS = 3
_AGREE = 0.2  # how far, as a logarithm, a road's interval may be from its town's
# Offices choose round figures, so a measurement this near one is that one.
_ROUND = {
    "ft": [2 * MILE / n for n in (100, 200, 400, 500, 800, 1000, 2000)]
    + [FOOT * n for n in (10, 15, 20, 25, 30, 40, 50, 100, 200)],
    "m": [2.0, 4.0, 5.0, 10.0, 15.0, 20.0, 25.0, 40.0, 50.0],
}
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
    """The community's, or the whole layer's where it has too few numbered roads."""
    conventions = conventions_by_community(district)
    return conventions.get(community.casefold()) or conventions.get("")


def conventions_by_community(district: District) -> dict[str, Convention]:
    """Keyed by the community's folded name, and by "" for the whole layer."""

    def count() -> dict[str, Convention]:
        votes: dict[str, list[Vote]] = defaultdict(list)
        keys = [
            key
            for key in district.network.name_keys()
            if district.site_fids(key) or district.site_fids("")
        ]
        for key in keys[:: len(keys) // _MOST_NAMES + 1]:
            for road in district.network.named(key):
                for community, vote in _votes(district, road):
                    for name in {"", community.casefold()}:
                        votes[name].append(vote)
        return {
            name: _elected(cast)
            for name, cast in votes.items()
            if len(cast) >= _FEWEST_ROADS or not name
        }

    return district.lasting("conventions", count)


def _votes(district: District, road: Road) -> list[tuple[str, Vote]]:
    anchors = anchors_of(district, road, with_ranges=False)
    if anchors.size < 3 or np.ptp(anchors.spots.place.measure) < 50:
        return []
    # No usual interval is given, so that each road speaks for itself.
    apart = np.ptp(anchors.spots.place.measure) / max(1, np.ptp(anchors.slots))
    runs = Fitting(district, road, anchors, Habit(apart, 1, {1: 1, -1: -1}, False)).trends()
    votes = []
    for run, trend in runs:
        if len(run.rows) >= 3 and np.ptp(trend.at) >= 50:
            compass = odd_hand(district, road, run.direction, "south-west") == run.odd_hand
            sides = (_ODD_SIDES[run.odd_hand != run.direction], _ODD_SIDES[3 - compass])
            named = Counter(filter(None, trend.anchors.communities)).most_common(1)
            votes.append(
                (
                    named[0][0] if named else community_of(district, road),
                    Vote(trend.interval, sides),
                )
            )
    return votes


def _elected(votes: list[Vote]) -> Convention:
    logs = np.log([vote.interval for vote in votes])
    alike = np.abs(logs - logs[:, None]) <= _AGREE
    interval = float(np.exp(np.median(logs[alike[alike.sum(axis=1).argmax()]])))
    by_distance = bool((np.abs(logs - np.log(interval)) <= _AGREE / 2).mean() >= 0.4)
    error, unit, figure = min(
        (abs(np.log(figure / interval)), unit, figure) for unit in _ROUND for figure in _ROUND[unit]
    )
    interval = figure if error < 0.03 and by_distance else interval
    tally = Counter(side for vote in votes for side in vote.odd_sides)
    odd_side = max(_ODD_SIDES, key=tally.__getitem__)
    agreeing = sum(
        odd_side in vote.odd_sides
        and (not by_distance or abs(np.log(vote.interval / interval)) <= _AGREE)
        for vote in votes
    )
    return Convention(interval, unit, odd_side, len(votes), int(agreeing), by_distance)
