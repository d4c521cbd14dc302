"""A chosen part of a district, and the search among its findings."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.catalogue import title
from ..checks.finding import Finding
from ..district.district import District
from ..model.features import SIDES
from ..names.places import community_key, community_keys
from ..network.road import Road
from .exceptions import exception_for

_ON_THE_EDGE = 5.0  # metres outside an area, within which a road along its edge is inside


class Area(NamedTuple):
    """A shape on the plane, a community or, with neither, everywhere."""

    title: str = ""
    shape: BaseGeometry | None = None
    community: str = ""
    fids: set[int] | None = None  # of its sites, where they are known. A selection has only these
    centreline: BaseGeometry | None = None  # where it is one road

    @property
    def signs(self) -> BaseGeometry | None:
        """Where its road signs stand."""
        return self.shape if self.centreline is None else self.centreline

    def touches(self, line: BaseGeometry, communities: Iterable[str]) -> bool:
        """Returns whether any part of a road, which is in these communities, is in the area."""
        if self.shape is not None:
            return bool(self.shape.intersects(line))
        return not self.community or community_key(self.community) in community_keys(communities)

    def covers(self, line: BaseGeometry, communities: Iterable[str]) -> bool:
        """Returns whether all of a road that touches the area is in it."""
        if self.shape is not None:
            if self.shape.covers(line):
                return True
            outside = shapely.segmentize(line.difference(self.shape), 4 * _ON_THE_EDGE)
            points = shapely.points(shapely.get_coordinates(outside))
            return bool(shapely.dwithin(self.shape, points, _ON_THE_EDGE).all())
        return not self.community or len(community_keys(communities)) == 1


def road_communities(district: District, road: Road) -> list[str]:
    """Returns the communities of a road or, if it records none, those of its addresses."""
    if road.communities or "community" not in district.sites.roles:
        return road.communities
    return sorted({site.community for site in district.road_sites(road).sites} - {""})


def findings_in(district: District, findings: Iterable[Finding], area: Area) -> list[Finding]:
    """Returns those in the area. One about a whole layer is in no shape and no community."""
    if area.shape is not None:
        placed = [finding for finding in findings if finding.xy]
        points = [finding.xy for finding in placed if finding.xy]
        inside = shapely.intersects_xy(area.shape, points) if placed else ()
        return [finding for finding, is_inside in zip(placed, inside) if is_inside]
    if not area.community:
        return list(findings)
    wanted = community_key(area.community)
    return [f for f in findings if wanted in community_keys(_communities_of(district, f))]


def _communities_of(district: District, finding: Finding) -> list[str]:
    sites = district.sites.many(finding.sites[: finding.blamed])
    names = [site.community for site in sites] or [
        segment.on(side, "community")
        for segment in district.segments.many(finding.segments)
        for side in SIDES
    ]
    road = None if any(names) or not finding.road else district.road_at(finding.road, finding.xy)
    return road_communities(district, road) if road else names


def has_words(text: str, typed: str) -> bool:
    """Returns whether the text has every typed word, in any order and any case.

    >>> has_words("18 Allen St is already in use.", "allen 18"), has_words("Allen St", "allen rd")
    (True, False)
    """
    text = text.casefold()
    return all(word in text for word in typed.casefold().split())


def search(district: District, findings: Iterable[Finding], typed: str) -> list[Finding]:
    """Returns those with the typed words in their road, check, message or exception."""
    if not typed.strip():
        return list(findings)
    cached_title = cache(title)

    def text(finding: Finding) -> str:
        exception = exception_for(district, finding)
        excused = (exception.reason, exception.who, exception.day) if exception else ()
        return " ".join((finding.road, cached_title(finding.code), finding.message, *excused))

    return [finding for finding in findings if has_words(text(finding), typed)]
