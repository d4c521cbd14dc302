"""Finds the same or like numbers close together on the two sides of a town or county line.

Each is valid in its own community, but a caller seldom says which community that is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
import shapely

from ...language import tr
from ...lists import group_by
from ...model.features import SIDES, Segment, Site
from ...model.in_use import is_in_use
from ...names.keys import name_key
from ...names.places import community_key, place_key
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...units import length_text
from ..collector import Report
from ..finding import NOTICE
from .pattern import FEWEST_ADDRESSES, Pattern

_LIKE = 20  # the most by which like numbers differ
_WAY_IN = re.compile(r"access|entrance|gate", re.IGNORECASE)  # in a site type
_STEADY = 0.8  # the correlation of numbers with distance, from which they run one way


class _Run(NamedTuple):
    """The addresses of one community along one road, with one site for each number."""

    community: str  # its key
    pattern: Pattern
    rows: np.ndarray

    @property
    def xy(self) -> np.ndarray:
        return self.pattern.road_sites.xy[self.rows]

    @property
    def numbers(self) -> np.ndarray:
        return self.pattern.road_sites.numbers[self.rows]

    @property
    def measures(self) -> np.ndarray:
        return self.pattern.road_sites.place.measure[self.rows]

    @property
    def direction(self) -> int:
        """1 or -1 along the road's line, or 0 if they do not plainly run one way."""
        if len(self.rows) < FEWEST_ADDRESSES or not np.ptp(self.measures):
            return 0
        correlation = np.corrcoef(self.measures, self.numbers)[0, 1]
        return int(np.sign(correlation)) if abs(correlation) >= _STEADY else 0

    def lies_within(self, other: _Run) -> bool:
        """Returns whether its middle is between the ends of another run on the same road."""
        first, last = other.measures.min(), other.measures.max()
        return self.pattern is other.pattern and bool(first < np.median(self.measures) < last)


def check_like_numbers(report: Report, patterns: Sequence[Pattern]) -> None:
    """Checks the roads of one name: by their addresses or, where those show nothing, by ranges."""
    reported: set[Road] = set()
    for one, other in _neighbouring_runs(patterns, report.limits.like_numbers_metres):
        if pair := _like_pair(one, other, report.limits.like_numbers_metres):
            _report_pair(report, *pair)
            reported.update((one.pattern.road, other.pattern.road))
    for road in (pattern.road for pattern in patterns if pattern.road not in reported):
        for before, after in pairwise(road.spans):
            if after.start == before.end and _places(before.segment) != _places(after.segment):
                x, y = road.line.at(before.end).tolist()
                check_ranges_at(report, before.segment, after.segment, (x, y))


def check_across_boundary(report: Report, site: Site, holders: Iterable[Site]) -> None:
    """Checks an address that is about to be written. `holders` have its number and road name."""
    own = community_key(site.community)
    for other in holders:
        is_across = own and community_key(other.community) not in ("", own)
        is_near = site.distance_to(other) < report.limits.like_numbers_metres
        if is_across and is_near and is_in_use(report.district.standard, other):
            _report_pair(report, site, other)
            return


def check_ranges_at(report: Report, one: Segment, other: Segment, xy: tuple[float, float]) -> None:
    """Checks two segments that meet end to end. Under two names, a finding is only a notice."""
    reach = report.limits.like_numbers_metres / 2
    for side, other_side in product(SIDES, SIDES):
        if not (places := _differing_places(one, side, other, other_side)):
            continue
        here, there = (
            _numbers_near(one, side, xy, reach),
            _numbers_near(other, other_side, xy, reach),
        )
        if not (here and there) or here[0] % 2 != there[0] % 2:
            continue
        low, high = max(here[0], there[0]), min(here[1], there[1])
        if high - low > 2:
            message = tr("{0} in {1} and {2} in {3} both have {4} to {5} near where they meet.")
            message = message.format(one.name, places[0], other.name, places[1], low, high)
            usual = "" if name_key(one.name) == name_key(other.name) else NOTICE
            report.segments("like-numbers", [one, other], message, low, high, xy=xy, usual=usual)
            return


def _neighbouring_runs(patterns: Sequence[Pattern], reach: float) -> Iterator[tuple[_Run, _Run]]:
    """Yields the pairs of runs, of two communities, that come near each other."""
    if len({site.community for p in patterns for site in p.road_sites.sites}) < 2:
        return
    runs = []
    for pattern in patterns:
        sites, numbers = pattern.road_sites.sites, pattern.road_sites.numbers
        keys = [community_key(site.community) for site in sites]
        for key, rows in group_by(pattern.rows.tolist(), keys.__getitem__).items():
            firsts = np.unique(numbers[rows], return_index=True)[1]
            runs += [_Run(key, pattern, np.array(rows)[firsts])] if key else []
    runs.sort(key=lambda run: run.community)
    if not runs:
        return
    boxes = [shapely.box(*run.xy.min(axis=0), *run.xy.max(axis=0) + 0.01) for run in runs]
    for one, other in sorted(shapely.STRtree(boxes).query(boxes, "dwithin", reach).T.tolist()):
        if runs[one].community < runs[other].community:
            yield runs[one], runs[other]


def _like_pair(one: _Run, other: _Run, reach: float) -> tuple[Site, Site] | None:
    """Returns the nearest two sites with one number, or with like numbers in runs that oppose."""
    if one.numbers[-1] < other.numbers[0] or other.numbers[-1] < one.numbers[0]:
        return None  # no number is in both
    is_opposed = one.pattern is other.pattern and one.direction * other.direction < 0
    if not is_opposed and (one.lies_within(other) or other.lies_within(one)):
        return None  # one run of numbers, along a road that follows the line
    # Each number, against the other run's next at or above it.
    matches = np.searchsorted(other.numbers, one.numbers).clip(max=len(other.rows) - 1)
    apart = np.hypot(*(one.xy - other.xy[matches]).T).round(1)
    steps = np.abs(one.numbers - other.numbers[matches])
    like = np.flatnonzero((apart < reach) & (steps <= _LIKE * is_opposed))
    sites, other_sites = one.pattern.road_sites.sites, other.pattern.road_sites.sites
    pairs = (
        (sites[one.rows[index]], other_sites[other.rows[matches[index]]])
        for index in sorted(like, key=lambda index: (steps[index] > 0, apart[index]))
    )
    return next((pair for pair in pairs if not _are_one_property(*pair)), None)


def _are_one_property(one: Site, other: Site) -> bool:
    """Returns whether they are on one parcel, or one marks the other's way in from across the line."""
    is_way_in = _WAY_IN.search(f"{one.site_type} {other.site_type}")
    return bool(is_way_in or (one.parcel and one.parcel == other.parcel))


def _report_pair(report: Report, site: Site, other: Site) -> None:
    message = tr("{0} in {1} is only {2} from {3} in {4}. Numbers should continue across the line.")
    distance = length_text(site.distance_to(other), unit_of(report.district))
    message = message.format(site.address, site.community, distance, other.address, other.community)
    report.site("like-numbers", site, message, other.number, others=[other])


def _places(segment: Segment) -> tuple[str, ...]:
    return (
        segment.left_community,
        segment.right_community,
        segment.left_county,
        segment.right_county,
    )


def _differing_places(one: Segment, side: str, other: Segment, other_side: str) -> list[str]:
    """Returns the two sides' communities if they differ, or else their counties, or else []."""
    for role in ("community", "county"):
        names = [one.on(side, role), other.on(other_side, role)]
        if all(names) and place_key(role, names[0]) != place_key(role, names[1]):
            return names
    return []


def _numbers_near(segment: Segment, side: str, xy: tuple[float, float], reach: float) -> list[int]:
    """Returns the lowest and highest number of a side within `reach` of its end at `xy`, or []."""
    if not (ends := segment.range_on(side)) or segment.shape is None:
        return []
    to_start, to_end = np.hypot(*(shapely.get_coordinates(segment.shape)[[0, -1]] - xy).T)
    near, far = ends if to_start <= to_end else ends[::-1]
    return sorted([near, near + 2 * int((far - near) * min(1, reach / segment.shape.length) / 2)])
