"""The list of roads: every name that is in use or reserved."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from functools import lru_cache
from typing import NamedTuple

from .district.district import District
from .model.civic_numbers import end_labels, number_of
from .model.features import RETIRED
from .names.keys import name_key
from .names.places import distinct_communities
from .names.words import plain
from .network.road import Road
from .numbering.ranges import sides_of
from .records.roads import Alias, ReservedName


class RoadEntry(NamedTuple):
    key: str
    name: str
    other_names: tuple[str, ...] = ()
    reserved: ReservedName | None = None  # for a name that has no road yet


class Summary(NamedTuple):
    span: tuple[str, str] | None  # its lowest and highest number, as they are written
    is_ranged: bool  # False where `span` is that of its addresses, because it has no ranges
    addresses: int


def entries(district: District) -> list[RoadEntry]:
    """Returns every road name, sorted so that 2nd St comes before 10th St."""
    label = ("road list", district.book.revision(ReservedName))
    return district.shared(label, lambda: _entries(district))


def summary(district: District, roads: list[Road]) -> Summary:
    ends = [
        (end, end_labels(segment, side, end)[0])
        for road in roads
        for segment, side in sides_of(road)
        for end in segment.range_on(side) or ()
    ]
    sites = [site for road in roads for site in district.road_sites(road).sites]
    numbers = [
        (s.number, number_of(s).with_number(s.number).label)
        for s in sites
        if s.number and s.status != RETIRED
    ]
    known = ends or numbers
    return Summary((min(known)[1], max(known)[1]) if known else None, bool(ends), len(numbers))


def communities(district: District) -> list[str]:
    def collect() -> list[str]:
        names = {*district.zones.column("community")}
        for role in ("left_community", "right_community"):
            names.update(district.segments.column(role))
        names = names - {""} or set(district.sites.column("community")) - {""}
        return distinct_communities(names)

    return district.shared("communities", collect)


def _entries(district: District) -> list[RoadEntry]:
    segments = district.segments
    counts = Counter(segments.column("name"))
    for role in ("left_name", "right_name"):
        counts.update(filter(None, segments.column(role)))
    usual = {name_key(name): name for name, _ in reversed(counts.most_common())}
    others: dict[str, dict[str, None]] = defaultdict(dict)
    pairs = [(alias.road, alias.name) for alias in district.book.all(Alias)]
    for road, other in [*pairs, *segments.rows("name", "alias")]:
        if other:
            others[name_key(road)][other] = None
    listed = [
        RoadEntry(key, usual[key], tuple(others.get(key, ())))
        for key in district.network.name_keys()
    ]
    listed += [
        RoadEntry(name_key(reserved.name), reserved.name, (), reserved)
        for reserved in district.book.all(ReservedName)
    ]
    return sorted(listed, key=lambda entry: _sort_key(entry.name))


@lru_cache(maxsize=131072)
def _sort_key(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), plain(name))
