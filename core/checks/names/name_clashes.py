"""Finds the roads, aliases and reserved names that a name clashes with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...language import tr
from ...lists import group_by
from ...names.keys import name_key
from ...names.likeness import (
    DIRECTION,
    INSIDE,
    LIKENESSES,
    SAME,
    SOUND,
    SPACING,
    TYPE,
    SimilarNameIndex,
    is_extension,
    is_numbered,
)
from ...names.parts import split_name
from ...names.places import community_key, community_keys
from ...network.road import Road
from ...records.roads import Alias, ReservedName
from . import name_scope
from .name_scope import Location

_ONE_ROAD = 100.0  # nearer than this, two roads of one name are a fork or cross a boundary
_IN_LINE = 0.5  # the cosine of the widest turn that a road makes into a gap and is still one road


class Clash(NamedTuple):
    how: str  # one of LIKENESSES
    name: str
    road: Road | None  # None for a reserved name
    where: str
    required: bool  # False where the standard only prefers that names differ
    known_as: str = ""  # what the name is, if not the road's own: "a former name of Pine Rd"


class _Names(NamedTuple):
    indexes: list[SimilarNameIndex]
    aliases: dict[str, list[Alias]]
    reserved: dict[str, list[ReservedName]]


def clashes(district: District, key: str, here: Location, own_fids: set[int]) -> list[Clash]:
    """Returns a new name's clashes, closest first, but none with the road of `own_fids`."""
    return [
        clash
        for other, how in _like(district, key)
        for clash in _holders(district, other, how, here)
        if not clash.road or any(segment.fid not in own_fids for segment in clash.road.segments)
    ]


def existing_clashes(district: District, road: Road, new: bool) -> Iterator[Clash]:
    """Yields a road's clashes. Only a proposed one is compared with aliases and reserved names."""
    if new or district.standard.names.compare_existing:
        alike = _like(district, road.key)
    else:
        alike = [(road.key, SAME)]
    for other, how in alike:
        # A route keeps its number across the gaps where it has a street's name.
        if how == SAME and not new and (len(district.network.named(other)) < 2 or is_route(road)):
            continue
        if is_extension(road.key, other):
            continue
        for clash in _holders(district, other, how, name_scope.of_road(district, road)):
            if clash.road is None:
                if new and how != SAME:  # its own name was presumably reserved for it
                    yield clash
            elif clash.known_as:
                if new and clash.road.key != road.key:
                    yield clash
            elif clash.road is not road and not _continues(road, clash.road, how):
                forks = road.trunk or clash.road.trunk
                if new or (clash.required and not forks):
                    yield clash


def separate_stretch(road: Road) -> tuple[float, float] | None:
    """Returns a gap's width and a measure on the shorter half, if the halves are two roads.

    They are where the widest gap lies across the course of both.
    """
    if not road.gaps or is_route(road):
        return None
    start, end = max(road.gaps, key=lambda gap: gap[1] - gap[0])
    first, before, after, last = road.line.at(np.array([0, start, end, road.length]))
    across = after - before
    if (width := float(np.hypot(*across))) < _ONE_ROAD or width < 0.99 * (end - start):
        return None
    for course in (before - first, last - after):
        if course @ across >= _IN_LINE * width * np.hypot(*course):
            return None
    if start < road.length - end:
        span = next(span for span in road.spans if span.end == start)
    else:
        span = next(span for span in road.spans if span.start == end)
    return width, (span.start + span.end) / 2


def describe(name: str, clash: Clash) -> str:
    known_as = f"({clash.known_as})" if clash.known_as else ""
    other = " ".join(filter(None, (clash.name, known_as, clash.where)))
    if clash.how == SAME:
        if clash.road is None:
            return tr("{0} should go only to the road that it was reserved for.").format(other)
        if clash.known_as:
            return tr("The name is taken by {0}.").format(other)
        return tr("There is another {0}.").format(other)
    return {
        TYPE: tr("{0} has the same name as {1}, except for its type."),
        DIRECTION: tr("{0} differs only in its direction from {1}."),
        SPACING: tr("{0} is spoken the same as {1}."),
        SOUND: tr("{0} sounds like {1}."),
        INSIDE: tr("{0} could be mistaken for {1}, as one name is inside the other."),
    }[clash.how].format(name, other)


def is_route(road: Road) -> bool:
    return is_numbered(road.key) and bool(split_name(road.name).pre_type)


def _continues(road: Road, other: Road, how: str) -> bool:
    """Returns whether they are one road, which forks or crosses a boundary."""
    return how == SAME and bool(shapely.dwithin(road.line.shape, other.line.shape, _ONE_ROAD))


def _like(district: District, key: str) -> list[tuple[str, str]]:
    wanted = (SAME, *district.standard.names.clashes)
    alike = {o: how for index in _names(district).indexes for o, how in index.like(key).items()}
    return sorted(
        (pair for pair in alike.items() if pair[1] in wanted),
        key=lambda pair: (LIKENESSES.index(pair[1]), pair[0]),
    )


def _holders(district: District, key: str, how: str, here: Location) -> Iterator[Clash]:
    names = _names(district)
    holders = [(road.name, road, "") for road in district.network.named(key)]
    for alias in names.aliases.get(key, ()):
        known_as = tr("a former name of {0}") if alias.until else tr("another name for {0}")
        roads = district.network.named(name_key(alias.road))
        wanted = community_key(alias.community)
        within = [road for road in roads if wanted in community_keys(road.communities)]
        holders += [(alias.name, road, known_as.format(road.name)) for road in within or roads]
    for name, road, known_as in holders:
        if area := name_scope.shared_area(district, here, name_scope.of_road(district, road)):
            yield Clash(how, name, road, *area, known_as)
    for reservation in names.reserved.get(key, ()):
        there = name_scope.of_place(district, None, reservation.community)
        if area := name_scope.shared_area(district, here, there):
            reason = tr("reserved for {0}") if reservation.reserved_for else tr("reserved")
            yield Clash(how, reservation.name, None, *area, reason.format(reservation.reserved_for))


def _names(district: District) -> _Names:
    def collect() -> _Names:
        aliases: dict[str, list[Alias]] = defaultdict(list)
        segments = district.segments
        in_layer = []
        if segments.has("alias"):
            in_layer = sorted({pair for pair in segments.rows("name", "alias") if pair[1]})
        seen = set()
        for alias in [*district.book.all(Alias), *(Alias(road=r, name=a) for r, a in in_layer)]:
            pair = name_key(alias.name), name_key(alias.road)
            local = (*pair, community_key(alias.community))
            if pair[0] != pair[1] and not alias.in_part and local not in seen:
                seen.add(local)
                aliases[pair[0]].append(alias)
        reserved = group_by(district.book.all(ReservedName), lambda record: name_key(record.name))
        keys = {*district.network.name_keys(), *aliases, *reserved}
        # After an edit, only the new names are indexed. One that has gone matches no road.
        first = district.cached_statistic("name index", lambda: SimilarNameIndex(keys))
        return _Names([first, SimilarNameIndex(keys - first.keys)], aliases, reserved)

    return district.shared(("names", district.book.revision(ReservedName)), collect)
