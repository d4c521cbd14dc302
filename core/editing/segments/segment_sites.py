"""Which of a road's sites stand on which of its segments."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...district.district import District
from ...language import tr
from ...lists import group_pairs
from ...model.features import LEFT, RETIRED, RIGHT, Segment, Site
from ...names.keys import name_key
from ...network.road import HANDS, Road
from .lines import measured, require_line
from .range_values import listed


class PlacedSite(NamedTuple):
    """A site, and where it stands beside a segment."""

    site: Site
    xy: np.ndarray  # where it is measured: on the road, for a site with an access point
    side: str  # of its segment as drawn; "" on the centreline

    @property
    def number(self) -> int:
        """The site's number, or 0 for a site that no range has to hold."""
        return 0 if self.site.status == RETIRED else self.site.number or 0


def sites_by_segment(district: District, road: Road) -> dict[int, list[PlacedSite]]:
    return district.cached_by_name(road.key, ("homes", road), lambda: _place_sites(district, road))


def placed_sites_on(district: District, fids: Iterable[int]) -> list[PlacedSite]:
    return [
        placed
        for fid in fids
        for road in district.network.roads_of(fid)
        for placed in sites_by_segment(district, road).get(fid, ())
    ]


def unplaced(district: District, road: Road) -> list[Site]:
    """Returns the sites in use that have the road's name but no position, and so no segment."""
    named = district.sites.many(district.site_fids(road.key))
    return [
        site
        for site in named
        if not site.is_placed and site.status != RETIRED and name_key(site.name) == road.key
    ]


def unplaced_notes(sites: Iterable[Site]) -> list[str]:
    addresses = listed(site.address for site in sites if site.address)
    message = tr("Not changed, because they have no position: {addresses}.")
    return [message.format(addresses=addresses)] if addresses else []


def linked_sites(district: District, segment: Segment) -> list[Site]:
    """Returns the sites that name this segment by its unique ID."""
    if not segment.uid or "segment" not in district.sites.roles:
        return []

    # Kept for one revision, so that splitting a thousand segments reads the column once.
    kept: dict[int, dict[str, list[int]]] = district.shared("links", dict)
    if district.revision not in kept:
        kept.clear()
        kept[district.revision] = group_pairs(district.sites.rows("segment", "fid"))
    return [district.sites[fid] for fid in kept[district.revision].get(segment.uid, ())]


def holds(segment: Segment, side: str, number: int) -> bool:
    """Returns whether a side's range has this number, parity considered."""
    ends = segment.range_on(side)
    if not ends or not min(ends) <= number <= max(ends):
        return False
    return is_mixed(segment, side) or number % 2 == ends[0] % 2


def is_mixed(segment: Segment, side: str) -> bool:
    """Returns whether a side's range has both odd and even numbers."""
    first, last = segment.range_on(side) or (0, 0)
    return first % 2 != last % 2 or segment.on(side, "parity")[:1].upper() == "B"


def _place_sites(district: District, road: Road) -> dict[int, list[PlacedSite]]:
    road_sites = district.road_sites(road)
    place = road_sites.place
    xy = np.where(road_sites.has_access[:, None], road.line.at(place.measure), road_sites.xy)
    fids, sides = np.zeros(len(xy), np.int64), np.full(len(xy), "", object)
    for hand in HANDS:
        rows = np.flatnonzero((place.hand >= 0) == (hand > 0))
        frontage = road.frontage(hand)
        spans = [frontage[index] for index in road.span_indexes(hand, place.measure[rows])]
        fids[rows] = [span.segment.fid for span in spans]
        sides[rows] = [span.side(hand) for span in spans]
    sides[place.hand == 0] = ""
    fronted = {span.segment.fid for hand in HANDS for span in road.frontage(hand)}
    nearest = np.where(road_sites.has_access, 0, place.offset)
    for spur in (s for s in road.segments if s.fid not in fronted and len(xy)):
        on_spur = measured(require_line(spur)).locate(xy)
        rows = np.flatnonzero(on_spur.offset < nearest - 0.01)
        fids[rows], nearest[rows] = spur.fid, on_spur.offset[rows]
        sides[rows] = [("", LEFT, RIGHT)[hand] for hand in on_spur.hand[rows]]
    return group_pairs(zip(fids.tolist(), map(PlacedSite, road_sites.sites, xy, sides)))
