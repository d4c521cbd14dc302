"""Finds addresses with the list matcher, which is also tried on each road that the text begins."""

from __future__ import annotations

import heapq
import re
from collections.abc import Iterator
from itertools import islice
from string import ascii_letters

import shapely

from ..district.district import District
from ..errors import not_none
from ..language import tr
from ..matching.matcher import Matcher
from ..matching.results import AMBIGUOUS, NONE, Candidate, Listed, Match
from ..model.address_lines import Address, address_readings
from ..model.civic_numbers import affix_keys, number_of, number_readings
from ..model.features import IN_EFFECT, Site
from ..model.subaddresses import unit_key
from ..numbering.ranges import sides_of
from ..review.approval import in_force, stage, stage_text
from ..review.former_addresses import find_former, former_label
from .results import MOST, Closeness, Result, Subject, described
from .roads import RoadSearch, place_text

_MOST_ROADS = 300  # on which a number is tried
_NUMBER_ALONE = re.compile("[0-9]{1,9}[A-Za-z]?")


def site_result(
    district: District, site: Site, closeness: Closeness, note: str = "", title: str = ""
) -> Result:
    """Returns the result for a site of the layer. Its description says if it is not in effect.

    `title` is the address that is in effect, which is not the site's while a change waits.
    """
    title = title or site.address or site.building_name or tr("A site with no number")
    state = "" if stage(district, site) == IN_EFFECT else stage_text(district, site)
    if state and site.address and title != site.address:
        state = tr("{state}, to {address}").format(state=state, address=site.address)
    description = described(
        note,
        site.building_name if site.building_name != title else "",
        site.community,
        state,
        "" if site.is_placed else tr("Not on the map"),
    )
    shape = site.point if site.is_placed else None
    return Result(Subject.ADDRESS, closeness, title, description, shape, site)


class AddressSearch:
    def __init__(self, district: District, matcher: Matcher, roads: RoadSearch) -> None:
        self._district, self._matcher, self._roads = district, matcher, roads
        self._lookup = matcher.lookup

    def find(self, text: str) -> Iterator[Result]:
        """Yields the addresses that a line may mean, and then the nearest. A site may come twice."""
        if _NUMBER_ALONE.fullmatch(text):
            yield from self._numbered(text)
            return
        text = self._with_number_first(text)
        match = self._matcher.match(text)
        if not (listed := self._begun(text, match.listed)):
            return
        meant = self._roads.meant(listed.road)
        is_whole = Closeness.EXACT in meant.values()
        closeness = Closeness.EXACT if is_whole else Closeness.PARTIAL
        yield from self._former(text, closeness, match)
        yield from self._matched(match, closeness)
        on_roads = [
            (key, fit, listed._replace(road=self._roads.name_of(key)))
            for key, fit in islice(meant.items(), _MOST_ROADS)
        ]
        tried = (result for _, fit, each in on_roads for result in self._on_road(each, fit))
        yield from sorted(islice(tried, 2 * MOST), key=lambda result: not result.site)
        for key, _, each in on_roads[:3]:
            yield from self._between_points(key, each.number)
        yield from self._nearest(match)
        for _, _, each in on_roads[:3]:
            yield from self._nearest(self._matcher.match(Listed(parts=each)))
        for key, _, _ in on_roads[:3]:
            yield from islice(self._roads.named(key, Closeness.NEAREST), 3)

    def _with_number_first(self, text: str) -> str:
        """Returns "Pine Rd 12" as "12 Pine Rd", but "Route 12" as it is if that is a road."""
        road, _, number = text.replace(",", " ").rpartition(" ")
        is_known = self._lookup.names.is_known
        is_after = _NUMBER_ALONE.fullmatch(number) and is_known(road) and not is_known(text)
        return f"{number} {road}" if is_after else text

    def _begun(self, text: str, listed: Address) -> Address | None:
        """Returns the address that the text is or begins, or None if it has no number and road.

        A half-typed word may have been read as a suffix, as in "12 B", or as a town.
        """
        towns = self._lookup.towns
        is_address = listed.number and listed.road
        if is_address and (not listed.community or towns.is_known(listed.community)):
            return listed
        if is_address and any(k.startswith(towns.key(listed.community)) for k in towns.known):
            return listed._replace(community="")
        whole = (read for read in address_readings(text) if read.number and read.road)
        begun = (read for read in whole if not is_address or self._begins_road(read))
        return next(begun, listed if is_address else None)

    def _begins_road(self, read: Address) -> bool:
        fits = () if read.community else self._roads.meant(read.road).values()
        return any(fit < Closeness.NEAREST for fit in fits)

    def _on_road(self, listed: Address, closeness: Closeness) -> Iterator[Result]:
        """Yields the address on one road, the others with its number, and those not in effect."""
        lookup, numbers = self._lookup, number_readings(listed.number)
        streets = lookup.streets_called(listed.road)
        wholes = [whole for number in numbers for whole in number.numbers]
        points = [s.on_point(site) for s in streets for site in s.sites_numbered(wholes)]
        if points or any(street.holding(number) for street in streets for number in numbers):
            match = self._matcher.match(Listed(parts=listed))
            yield from self._matched(match, closeness)
            chosen = [match.found] if match.found else match.candidates
            places = {(each.road, each.community) for each in chosen}
            prefixes = {affix_keys(number)[0] for number in numbers}
            others = [
                point
                for point in points
                if (point.road, point.community) in places
                if affix_keys(number_of(not_none(point.site)))[0] in prefixes
            ]
            others.sort(key=lambda point: _unit_order(listed, point))
            fit = max(closeness, Closeness.NEAREST if match.kind == NONE else Closeness.PARTIAL)
            yield from (self._result(point, fit) for point in others[:MOST])
        keys = {lookup.names.key(listed.road), *(street.key for street in streets)}
        for site in lookup.past.not_in_effect(keys, wholes):
            yield site_result(self._district, site, closeness)

    def _matched(self, match: Match, closeness: Closeness) -> Iterator[Result]:
        if match.found:
            yield self._result(match.found, closeness)
        elif match.kind == AMBIGUOUS:
            own = (each for each in match.candidates if not each.reason)
            yield from (self._result(each, closeness) for each in own)

    def _nearest(self, match: Match) -> Iterator[Result]:
        return (self._result(each, Closeness.NEAREST, each.reason) for each in match.candidates)

    def _between_points(self, key: str, typed: str) -> Iterator[Result]:
        """Yields the likely place of a number with no point, on each such road that has no ranges.

        It needs a lower and a higher number of the same parity, and lies between them in proportion.
        """
        number = int(typed) if typed.isdecimal() else 0
        for road in self._district.network.named(key):
            sites = self._district.road_sites(road).sites
            same = {s.number: s for s in sites if s.number and s.number % 2 == number % 2}
            low = max((n for n in same if n < number), default=0)
            high = min((n for n in same if n > number), default=0)
            has_ranges = any(segment.range_on(side) for segment, side in sides_of(road))
            if has_ranges or number in same or not (low and high):
                continue
            start, end = (road.line.measure_of((same[n].x, same[n].y)) for n in (low, high))
            spot = shapely.Point(
                road.line.at(start + (end - start) * (number - low) / (high - low))
            )
            note = tr("No address point. Estimated between {0} and {1}").format(low, high)
            title, description = f"{number} {road.name}", described(place_text(road.segments), note)
            yield Result(Subject.PLACE, Closeness.NEAREST, title, description, spot, road=road.name)

    def _former(self, text: str, closeness: Closeness, match: Match) -> Iterator[Result]:
        """Yields the sites that once had the address. They count for less if another has it now."""
        found = [(former, site) for former, site in find_former(self._district, text) if site]
        now = match.found.site if match.found else None
        if now and all(now.fid != site.fid for _, site in found):
            yield from self._matched(match, closeness)
            closeness = Closeness.PARTIAL
        for former, site in found:
            # A change that is only proposed has already recorded the address that is in effect.
            present = (site, in_force(self._district, site) or site)
            if all(each.address != former_label(former) for each in present):
                note = tr("Was {address} until {day}")
                note = note.format(address=former_label(former), day=former.until)
                yield site_result(self._district, site, closeness, note)

    def _numbered(self, text: str) -> Iterator[Result]:
        """Yields the addresses on any road whose numbers are or begin with a number typed alone."""
        sites = self._district.sites
        digits = text.rstrip(ascii_letters)
        rows = sites.rows("number", "fid")
        begun = (row for row in rows if row[0] and str(row[0]).startswith(digits))
        for _, fid in heapq.nsmallest(MOST, begun):
            yield site_result(self._district, sites[fid], Closeness.PARTIAL)

    def _result(self, candidate: Candidate, closeness: Closeness, note: str = "") -> Result:
        if candidate.site:
            site = self._district.sites[candidate.site.fid]
            return site_result(self._district, site, closeness, note, candidate.site.address)
        title = f"{candidate.civic_number} {candidate.road}"
        place = candidate.community or place_text([not_none(candidate.segment)])
        description = described(place, tr("No address point. Placed by the range"))
        shape = shapely.Point(candidate.xy) if candidate.xy else None
        return Result(Subject.PLACE, closeness, title, description, shape, road=candidate.road)


def _unit_order(listed: Address, point: Candidate) -> tuple[bool, str, int, str]:
    """Puts first the units that begin with the typed one, and unit 2 before unit 10."""
    unit = unit_key(point.unit)
    return not unit.startswith(unit_key(listed.unit)), point.civic_number, len(unit), unit
