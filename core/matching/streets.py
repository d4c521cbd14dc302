"""The points and the ranges of one road name, by number."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from functools import cached_property
from itertools import chain
from operator import attrgetter

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.addresses.frontage import SideRange
from ..district.district import District
from ..district.same_address import numbers_of_site
from ..errors import not_none
from ..model.civic_numbers import CivicNumber, series_of
from ..model.features import LEFT, SIDES, Kind, Site, side_role
from ..names.keys import name_key
from ..names.places import community_key
from .results import Candidate
from .towns import Place, Towns

_SETBACK = 15.0  # metres from the centreline, for a place in a range
_PLACE_ON = {side: attrgetter(*(side_role(side, r) for r in Place._fields)) for side in SIDES}
_BESIDE = 500.0  # metres within which a point gives its community to a segment that has none


class Street:
    """Everything that has one road name, in whatever community.

    `spellings` are the keys of other names that its points have.
    """

    def __init__(
        self, district: District, towns: Towns, key: str, spellings: Iterable[str] = ()
    ) -> None:
        self._district, self._towns, self.key = district, towns, key
        self._fids = [fid for name in (key, *spellings) for fid in district.site_fids(name)]
        self._beside: dict[int, str] = {}

    @cached_property
    def name(self) -> str:
        """Its spelling on a centreline or else on a point. "" if it is only a former name."""
        if self._sides:
            return self._sides[0].segment.name_on(self._sides[0].side)
        return self._district.sites[self._fids[0]].name if self._fids else ""

    @cached_property
    def ranges(self) -> list[SideRange]:
        return [side for side in self._sides if side.high]

    @cached_property
    def places(self) -> set[Place]:
        """Each place that its points and sides are in."""
        sites = self._district.sites
        own = dict(
            zip(zip(*(sites.values(role, self._fids) for role in Place._fields)), self._fids)
        )
        if self._towns.known and not all(community for community, _, _ in own):
            points = sites.many(self._fids)
        else:
            points = sites.many(list(own.values()))
        return {*map(self.place_of, points), *map(self.place_of_side, self._sides)}

    def numbers_in(self, places: Container[Place]) -> list[int]:
        """Returns the numbers of its points in these places, and the ends of its ranges there."""
        sites = (s for s in self._district.sites.many(self._fids) if self.place_of(s) in places)
        sides = (side for side in self.ranges if self.place_of_side(side) in places)
        return [*chain(*map(numbers_of_site, sites), *((side.low, side.high) for side in sides))]

    @cached_property
    def communities(self) -> set[str]:
        return {community_key(place.community) for place in self.places}

    def sites_numbered(self, numbers: Iterable[int]) -> list[Site]:
        """Returns the points that hold any of these whole numbers."""
        fids = [fid for number in numbers for fid in self._by_number.get(number, ())]
        sites = self._district.sites
        return [sites[fids[0]]] if len(fids) == 1 else sites.many(list(dict.fromkeys(fids)))

    def numbers_near(self, number: int) -> list[int]:
        """Returns the other numbers that have a point, the nearest on the same side first."""
        others = self._by_number.keys() - {number}
        return sorted(others, key=lambda n: (abs(n - number) + 10 * ((n - number) % 2), n))

    def holding(self, number: CivicNumber) -> list[SideRange]:
        """Returns the sides whose range holds the number."""
        whole = number.number
        sides = [side for side in self.ranges if side[2] <= whole <= side[3] and side.holds(whole)]
        if not number.prefix:
            return sides
        if number.is_marker:
            return []
        return [side for side in sides if side.series in ("", series_of(number))]

    def place_of(self, site: Site) -> Place:
        """Returns a point's place. A missing community is its zone's, or its nearest segment's."""
        community = site.community
        if not community and self._towns.known and site.is_placed:
            community = self._zone_at(site.point)
            sides = [side for side in self._sides if side.segment.on(side.side, "community")]
            if sides and not community and not self._towns.differ_by_layer:
                distances = shapely.distance(site.point, [side.segment.shape for side in sides])
                nearest = [side for side, d in zip(sides, distances) if d == distances.min()]
                names = {side.segment.on(side.side, "community") for side in nearest}
                community = names.pop() if len(names) == 1 else ""
        return Place(community, site.postcode, site.esn)

    def place_of_side(self, side: SideRange) -> Place:
        """Returns a side's place. A missing community is its zone's, or its nearest point's."""
        community, postcode, esn = place = Place._make(_PLACE_ON[side.side](side.segment))
        if not self._towns.known or (community and not self._towns.differ_by_layer):
            return place
        fid = side.segment.fid
        if fid not in self._beside:
            self._beside[fid] = self._community_beside(not_none(side.segment.shape))
        return Place(self._beside[fid], postcode, esn)

    def on_point(self, site: Site, reason: str = "") -> Candidate:
        xy = (site.x, site.y) if site.is_placed else None
        community = self.place_of(site).community
        return Candidate(
            site.civic_number, site.name or self.name, community, xy, site, None, reason
        )

    def in_range(self, side: SideRange, number: CivicNumber, reason: str = "") -> Candidate:
        """Returns the place of a number in a side's range, a little way from the centreline."""
        segment = side.segment
        first, last = not_none(segment.range_on(side.side))
        share = (abs(number.number - first) + 1) / (abs(last - first) + 2)
        at = shapely.line_interpolate_point(segment.shape, [share, share + 1e-4], normalized=True)
        (x, y), (ahead_x, ahead_y) = shapely.get_coordinates(at).tolist()
        turn = math.atan2(ahead_y - y, ahead_x - x) + math.pi / (2 if side.side == LEFT else -2)
        xy = x + _SETBACK * math.cos(turn), y + _SETBACK * math.sin(turn)
        name, community = segment.name_on(side.side), self.place_of_side(side).community
        return Candidate(number.label, name, community, xy, None, segment, reason)

    @cached_property
    def _by_number(self) -> dict[int, list[int]]:
        sites, index = self._district.sites, defaultdict(list)
        columns = (sites.values(role, self._fids) for role in ("number", "number_text", "suffix"))
        for fid, number, text, suffix in zip(self._fids, *columns):
            if text or suffix:
                for each in numbers_of_site(sites[fid]):
                    index[each].append(fid)
            elif number:
                index[number].append(fid)
        return dict(index)

    @cached_property
    def _sides(self) -> list[SideRange]:
        """Every side that has the name. One with no range holds 0 to 0."""
        segments = self._district.segments.many(self._district.network.fids_named(self.key))
        return [
            SideRange(segment, side, *sorted(segment.range_on(side) or (0, 0)))
            for segment in segments
            for side in SIDES
            if not (segment.left_name or segment.right_name)
            or name_key(segment.name_on(side)) == self.key
        ]

    @cached_property
    def _points_with_community(self) -> tuple[Sequence[str], np.ndarray]:
        sites = [s for s in self._district.sites.many(self._fids) if s.community and s.is_placed]
        return [site.community for site in sites], np.array([site.point for site in sites])

    def _zone_at(self, spot: shapely.Point) -> str:
        district = self._district
        fids = district.index(Kind.ZONES).near(spot, 0) if self._towns.of_zones else []
        return next(filter(None, district.zones.values("community", fids)), "")

    def _community_beside(self, line: BaseGeometry) -> str:
        middle = line.interpolate(0.5, normalized=True)
        if community := self._zone_at(middle):
            return community
        names, points = self._points_with_community
        distances = shapely.distance(middle, points) if names else np.array([math.inf])
        if distances.min() <= line.length / 2 + _BESIDE:
            return names[int(distances.argmin())]
        district = self._district
        near = district.index(Kind.SITES).near(middle, _BESIDE) if self._towns.of_points else []
        return next(filter(None, district.sites.values("community", near)), "")
