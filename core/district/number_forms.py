"""The form that a road's numbers take, such as N12W4509, 112-09 or Milepost 42."""

from __future__ import annotations

import numpy as np

from ..model.civic_numbers import (
    CivicNumber,
    StreetForm,
    number_of,
    range_start,
    street_form,
)
from ..model.features import RETIRED, SIDES, Site
from ..names.keys import name_key
from ..network.road import Road, Span
from .district import District

_NEIGHBOURS = 5
_SAMPLE = 200


def has_prefixes(district: District, road: Road) -> bool:
    """Returns whether any of a road's ranges or addresses has a prefix."""

    def look() -> bool:
        if any(segment.left_prefix or segment.right_prefix for segment in road.segments):
            return True
        sites = district.road_sites(road).sites if len(district.sites) else ()
        return any(s.prefix or (s.number_text and number_of(s).prefix) for s in sites)

    return district.cached_by_name(road.key, ("has prefixes", road), look)


def form_of_street(district: District, name: str) -> StreetForm:
    """Returns how the addresses and ranges of a road name say that a new number is to be read."""
    sites = district.sites.many(district.site_fids(name_key(name))) if name else []
    numbers = [number_of(site) for site in sites if site.prefix or site.number_text]
    segments = (s for road in district.roads_called(name) for s in road.segments)
    starts = (range_start(segment, side) for segment in segments for side in SIDES)
    numbers += [start for start in starts if start and start.prefix]
    if not sites and not numbers:  # a new road goes by the rest of the layer
        sites = district.sites.many(district.sites.sample("fid", _SAMPLE))
        numbers = [number_of(site) for site in sites if site.number_text]
    in_two = sum(number.is_in_two_parts for number in numbers)
    return StreetForm(
        2 * in_two > len(sites) or street_form(site.civic_number for site in sites).two_parts,
        any(number.prefix == "0" for number in numbers),
        2 * sum(n.is_in_two_parts and not n.has_block for n in numbers) > in_two,
    )


def in_local_form(
    district: District, road: Road, span: Span | None, hand: int, measure: float, number: int
) -> CivicNumber:
    """Returns a whole number as it is written at a place on a road.

    The prefix is that of the side's range, or else that of the nearest address, if most of
    those nearby have one. Among mileposts, the place gets a milepost instead.
    """
    plain = CivicNumber("", number, "", number)
    if not has_prefixes(district, road):
        return plain
    measures, hands, numbers = _numbers_along(district, road)
    nearest = np.abs(measures - measure).argsort(kind="stable")[:_NEIGHBOURS].tolist()
    prefixed = [row for row in nearest if numbers[row].prefix]
    if 2 * sum(numbers[row].is_marker for row in prefixed) > len(nearest):
        return _milepost(measures, numbers, measure) or plain
    prefixed = [row for row in prefixed if not numbers[row].is_marker]
    start = span and range_start(span.segment, span.side(hand))
    if start and start.prefix:
        # Only by chance is Hawaii's 62-6200 like Queens's 62-00.
        is_whole = any(numbers[r].is_in_two_parts and not numbers[r].has_block for r in prefixed)
        return start._replace(has_block=start.has_block and not is_whole).with_number(number)
    if 2 * len(prefixed) <= len(nearest):
        return plain
    # The two sides may differ, as Wisconsin's do where a grid line runs down the road.
    same_side = [row for row in prefixed if hands[row] == hand] or prefixed
    return numbers[same_side[0]].with_number(number)


def _numbers_along(
    district: District, road: Road
) -> tuple[np.ndarray, np.ndarray, list[CivicNumber]]:
    """Returns the measure, the hand and the number of each of the road's addresses."""

    def collect() -> tuple[np.ndarray, np.ndarray, list[CivicNumber]]:
        road_sites = district.road_sites(road)
        sites: list[Site] = road_sites.sites
        rows = [row for row, site in enumerate(sites) if site.number and site.status != RETIRED]
        place = road_sites.place
        return place.measure[rows], place.hand[rows], [number_of(sites[row]) for row in rows]

    return district.cached_by_name(road.key, ("number forms", road), collect)


def _milepost(
    measures: np.ndarray, numbers: list[CivicNumber], measure: float
) -> CivicNumber | None:
    """Returns the free milepost at `measure`, going by those on each side or the nearest two."""
    rows = [row for row, number in enumerate(numbers) if number.is_marker]
    posts = sorted(
        {numbers[row].distance: float(measures[row]) for row in rows}.items(), key=lambda p: p[1]
    )
    after = min(max(1, sum(at <= measure for _, at in posts)), len(posts) - 1)
    if len(posts) < 2 or posts[after][1] == posts[after - 1][1]:
        return None
    (first, start), (second, end) = posts[after - 1 : after + 1]
    distance = first + (second - first) * (measure - start) / (end - start)
    for digits in (1, 2, 3):
        if (rounded := round(distance, digits)) >= 1 and rounded not in dict(posts):
            whole, _, fraction = f"{rounded:.3f}".rstrip("0").partition(".")
            suffix = f".{fraction}" if fraction else ""
            return CivicNumber(numbers[rows[0]].prefix, int(whole), suffix, int(whole))
    return None
