"""Finds roads by a whole, partly typed or misspelt name, and the places where two of them meet."""

from __future__ import annotations

import heapq
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice, pairwise, product

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..lists import first_few, group_alike
from ..maintenance.parcel_ids import names_like
from ..matching.lookup import Lookup
from ..matching.road_names import Fit
from ..model.address_lines import Known, address_readings
from ..model.civic_numbers import run_text
from ..model.features import SIDES, Segment
from ..names.keys import name_key
from ..names.places import community_keys, distinct_communities
from ..names.words import plain
from ..records.addresses import FormerAddress
from ..review.approval import sites_by_uid
from ..road_list import RoadEntry, entries, summary
from ..units import length_text
from .results import MOST, Closeness, Result, Subject, described

_LEAD = re.compile(r"^(?:at |the )*(?:corner|intersection|junction|coin|angle) (?:of |de )?", re.I)
_AND = re.compile(r"\s*[&@/\\+]\s*|\s(?:and|at|et|x)(?:\s+|$)", re.IGNORECASE)
_TOUCHING = 3.0  # metres within which two centrelines meet
_ONE_INTERSECTION = 60.0  # metres, as between the two halves of a divided road
_MOST_ALIKE = 5

# By a road's key, how well it agrees with a typed name. The best come first.
Meant = dict[str, Closeness]


def place_text(segments: Iterable[Segment]) -> str:
    """Returns the segments' communities or else their postcodes, which tell like roads apart."""
    sides = list(product(segments, SIDES))
    towns = distinct_communities(segment.on(side, "community") for segment, side in sides)
    postcodes = {segment.on(side, "postcode") for segment, side in sides} - {""}
    return first_few(towns or sorted(postcodes), 3)


class RoadSearch:
    def __init__(self, district: District, lookup: Lookup) -> None:
        self._district, self._lookup = district, lookup

    def meant(self, name: str) -> Meant:
        """Returns the roads that a name may mean. Only a blank name means none."""
        if not any(map(str.isalnum, name)):
            return {}
        names, key = self._lookup.names, name_key(name)
        # The last word may be half typed, or an abbreviation that the key spells out.
        found = [*self._with_words(name), *self._with_words(key)]
        fits = names.inexact(name)
        groups = (
            (Closeness.EXACT, [*names.exact(name), key]),
            (Closeness.PARTIAL, [k for fit, keys in fits if fit <= Fit.SHORTENED for k in keys]),
            (Closeness.PARTIAL, found),
            (Closeness.PARTIAL, [k for fit, keys in fits if fit is Fit.MISSPELT for k in keys]),
        )
        meant: Meant = {}
        for closeness, keys in groups:
            for each in filter(self._entries.__contains__, keys):
                meant.setdefault(each, closeness)
        if meant:
            return meant
        similar = [*filter(self._entries.__contains__, names.similar(name)), *self._alike(key)]
        return dict.fromkeys(similar, Closeness.NEAREST)

    def name_of(self, key: str) -> str:
        return self._entries[key].name

    def roads(self, text: str) -> Iterator[Result]:
        """Yields the roads of a present or former name, which a community may follow."""
        name, town = self._name_and_town(text)
        for key, closeness in self.meant(name).items():
            yield from self.named(key, closeness, town)
        names = [f"{plain(was)} {name_key(was)}" for was, _ in self._renamed]
        for was, key in (self._renamed[row] for row in names_like(names, name)):
            note = tr("Its addresses were on {road}").format(road=was)
            for road in self.named(key, Closeness.PARTIAL, town):
                yield road._replace(description=described(note, road.description))

    def named(self, key: str, closeness: Closeness, town: str = "") -> Iterator[Result]:
        """Yields each road with this key, the longest first, and those in `town` before others."""
        district, entry = self._district, self._entries[key]
        others = ", ".join(entry.other_names)
        also = others and tr("Other names: {names}").format(names=others)
        roads = sorted(
            district.network.named(key),
            key=lambda road: (town not in community_keys(road.communities), -road.length),
        )
        for road in roads:
            span = summary(district, [road]).span
            numbers = tr("Numbers: {range}").format(range=run_text(*span)) if span else ""
            description = described(place_text(road.segments), numbers, also)
            shape = road.line.shape
            yield Result(Subject.ROAD, closeness, road.name, description, shape, road=road.name)
        if not roads:
            sites = district.sites.many(district.site_fids(key))
            spots = [(site.x, site.y) for site in sites if site.is_placed]
            why = tr("A reserved name") if entry.reserved else tr("No centreline has this name")
            points = shapely.MultiPoint(spots) if spots else None
            yield Result(Subject.PLACE, closeness, entry.name, described(why, also), points)

    def intersections(self, text: str) -> Iterator[Result]:
        """Yields where the roads of "Pine Rd & Oak Ln" meet. "Pine Rd &" gives all of Pine Rd's.

        For two roads that do not meet, it yields where the first comes closest to the second.
        """
        text = _LEAD.sub("", text)
        for divider in islice(_AND.finditer(text), 3):  # a name may have "and" in it
            second, town = self._name_and_town(text[divider.end() :])
            firsts, seconds = self.meant(text[: divider.start()]), self.meant(second)
            found = (
                result
                for first in islice(firsts.items(), 3 * MOST)
                for result in self._meetings(*first, seconds, town)
            )
            yield from (meetings := list(islice(found, MOST)))
            if firsts and seconds and not meetings:
                pairs = product(islice(firsts, _MOST_ALIKE), islice(seconds, _MOST_ALIKE))
                gaps = (gap for pair in pairs for gap in self._closest(*pair))
                yield from heapq.nsmallest(1, gaps, lambda gap: shapely.length(gap.shape))

    def _meetings(self, key: str, own: Closeness, others: Meant, town: str) -> list[Result]:
        """Returns where one road meets any of `others` or, if there are none, any road."""
        network, segments = self._district.network, self._segments(key)
        if not segments:
            return []
        rows, fids, _ = network.named_pairs(np.array([s.shape for s in segments]), _TOUCHING)
        name, results = self.name_of(key), []
        for row, fid in zip(rows.tolist(), fids.tolist()):
            for other in network.segment_keys(fid):
                if other != key and (other in others or not others):
                    segment, crossing = segments[row], self._district.segments[fid]
                    closeness = max(own, others.get(other, Closeness.PARTIAL))
                    title = f"{name} & {self.name_of(other)}"
                    towns = community_keys(segment.on(side, "community") for side in SIDES)
                    description = described(tr("Intersection"), place_text([segment]))
                    spot = shapely.shortest_line(segment.shape, crossing.shape).centroid
                    result = Result(Subject.PLACE, closeness, title, description, spot, road=name)
                    results.append((town not in towns, result))
        results.sort(key=lambda pair: (pair[1].closeness, pair[0], pair[1].title))
        return [group[0] for group in group_alike((pair[1] for pair in results), _are_one)]

    def _closest(self, key: str, other: str) -> Iterator[Result]:
        lines = [[s.shape for s in self._segments(each) if s.shape] for each in (key, other)]
        if key != other and all(lines):
            gap = shapely.shortest_line(*(shapely.GeometryCollection(each) for each in lines))
            distance = length_text(gap.length, self._district.standard.numbering.unit)
            description = tr("They do not meet. Here they are {distance} apart")
            title = f"{self.name_of(key)} & {self.name_of(other)}"
            yield Result(
                Subject.PLACE, Closeness.NEAREST, title, description.format(distance=distance), gap
            )

    def _segments(self, key: str) -> list[Segment]:
        return self._district.segments.many(self._district.network.fids_named(key))

    def _name_and_town(self, text: str) -> tuple[str, str]:
        """Returns the text without any place that follows the name, and that community's key."""
        names, towns = self._lookup.names, self._lookup.towns
        read = address_readings(f"1 {text}", Known(names.is_known, towns.is_known))[0]
        has_place = towns.is_known(read.community) or read.postcode or "," in text
        if read.number == "1" and read.road and has_place and not names.is_known(text):
            return read.road, towns.key(read.community)
        return text, ""

    def _with_words(self, text: str) -> list[str]:
        """Returns the roads with these words or their starts. Those that begin so come first."""
        keys, start = list(self._entries), plain(text)
        rows = sorted(
            names_like(self._names, text), key=lambda r: not self._names[r].startswith(start)
        )
        return [keys[row] for row in rows]

    def _alike(self, key: str) -> list[str]:
        """Returns the few keys that share the most pairs of letters with this, however few."""
        typed = set(pairwise(f" {key} "))

        def likeness(other: str) -> float:
            own = set(pairwise(f" {other} "))
            return len(typed & own) / len(typed | own)

        return heapq.nlargest(_MOST_ALIKE, self._entries, likeness)

    @cached_property
    def _names(self) -> list[str]:
        """All of each entry's names, as one text."""
        return [plain(" ".join((e.name, e.key, *e.other_names))) for e in self._entries.values()]

    @cached_property
    def _entries(self) -> dict[str, RoadEntry]:
        """The list of roads, and the names that only points have."""
        district = self._district
        listed: dict[str, RoadEntry] = {}
        for each in entries(district):
            listed.setdefault(each.key, each)
        for key in district.site_keys():
            if key and key not in listed and not district.road_keys(key):
                listed[key] = RoadEntry(key, district.sites[district.site_fids(key)[0]].name)
        return listed

    @cached_property
    def _renamed(self) -> list[tuple[str, str]]:
        """Each name that only former addresses have, with the key of the road they are now on."""
        uids = {f.road: f.site for f in self._district.book.all(FormerAddress) if f.road}
        sites = sites_by_uid(self._district, uids.values())
        pairs = ((name, name_key(sites[uid].name)) for name, uid in uids.items() if uid in sites)
        known = self._entries
        return [(name, key) for name, key in pairs if key in known and name_key(name) not in known]


def _are_one(one: Result, other: Result) -> bool:
    is_near = shapely.distance(one.shape, other.shape) < _ONE_INTERSECTION
    return one.title == other.title and bool(is_near)
