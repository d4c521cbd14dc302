"""Finds an address from what someone types: by its point or, failing that, by its range."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .district.district import District
from .district.number_forms import form_of_street, in_local_form
from .district.same_address import finds_number
from .language import tr
from .model.address_lines import Known, address_readings
from .model.civic_numbers import (
    CivicNumber,
    StreetForm,
    depends_on_street,
    end_labels,
    read_number,
    series_of,
)
from .model.features import RETIRED, Site
from .model.subaddresses import unit_key
from .names.keys import name_key
from .network.road import HANDS, Road
from .numbering.ranges import ranges_of
from .numbering.taken_numbers import former_numbers
from .review.approval import in_force, sites_by_uid

_MOST_ROADS = 12
_SETBACK = 15.0


class SearchResult(NamedTuple):
    address: str
    description: str
    xy: tuple[float, float]
    is_point: bool


def find(district: District, text: str) -> list[SearchResult]:
    """Finds "12 Pine", "12A Pine Rd" or "12 Pine Rd Apt 2, Alder". The start of a name is enough."""
    readings = address_readings(text, Known(district.road_keys))
    typed = next((reading for reading in readings if reading.number and reading.road), None)
    if not typed:
        return []
    matches: list[SearchResult] = []
    for key in _keys(district, typed.road):
        form = form_of_street(district, key) if depends_on_street(typed.number) else StreetForm()
        if not (number := read_number(typed.number, form)):
            continue
        sites = _sites(district, key, number)
        unit = unit_key(typed.unit)
        sites = [site for site in sites if unit and unit_key(site.unit) == unit] or sites
        for site in sorted(sites, key=lambda site: (site.status == RETIRED, site.address)):
            state = _state(district, site)
            description = ", ".join(filter(None, (site.community, site.building_name, state)))
            matches.append(SearchResult(site.address, description, (site.x, site.y), True))
        for road in () if number.is_marker else district.network.named(key):
            if not any(site.fid in district.road_sites(road).rows for site in sites):
                matches += _in_range(district, road, number)
    place = typed.community.casefold()
    wanted = [m for m in matches if place in f"{m.address} {m.description}".casefold()]
    return sorted(dict.fromkeys(wanted or matches), key=lambda match: not match.is_point)


def _sites(district: District, key: str, number: CivicNumber) -> list[Site]:
    sites = district.sites.many(district.site_fids(key))
    # While a change waits, callers still give the address that is in force.
    former_uids = {f.site for f in former_numbers(district, key).get(number.number, ())}
    for site in sites_by_uid(district, former_uids).values():
        old = in_force(district, site)
        if old and old.address != site.address:
            sites.append(old)
    return [site for site in sites if site.is_placed and finds_number(number, site)]


def _state(district: District, site: Site) -> str:
    """Returns why an address is not in force, or "" if it is."""
    if site.status == RETIRED:
        return tr("retired")
    now = in_force(district, district.sites[site.fid])
    return "" if now and now.address == site.address else tr("not in effect yet")


def _keys(district: District, name: str) -> list[str]:
    known = sorted({*district.network.name_keys(), *district.site_keys()})
    # The last word may be half typed, and so must not be taken for an abbreviation.
    head, _, tail = name.upper().rpartition(" ")
    starts = (name_key(name), f"{name_key(head)} {tail}".strip(), name.upper())
    keys = [*district.road_keys(name), *(key for key in known if key.startswith(starts))]
    keys += [key for key in known if f" {starts[0]}" in key]
    return list(dict.fromkeys(keys))[:_MOST_ROADS] if starts[0] else []


def _in_range(district: District, road: Road, typed: CivicNumber) -> list[SearchResult]:
    number = typed.number
    spans = [
        (span, hand)
        for hand in HANDS
        for span in road.frontage(hand)
        if road.has_name_on(span, hand)
    ]
    ranges = {
        (s.segment.fid, s.side(h)): ends
        for s, h in spans
        if (ends := s.segment.range_on(s.side(h)))
    }
    source = tr("no point: placed by the range {0}–{1}")
    if not ranges and district.road_sites(road).numbers.any():
        ranges, source = ranges_of(district, [road]), tr("no point: estimated from its neighbours")
    matches = []
    for span, hand in spans:
        ends = ranges.get((span.segment.fid, span.side(hand)))
        if ends and min(ends) <= number <= max(ends) and number % 2 in (ends[0] % 2, ends[1] % 2):
            first, last = ends if span.as_drawn else ends[::-1]
            share = (abs(number - first) + 1) / (abs(last - first) + 2)
            measure = span.start + share * (span.end - span.start)
            east, north = road.line.heading(measure)
            x, y = (road.line.at(measure) + np.array([-north, east]) * hand * _SETBACK).tolist()
            community = span.segment.on(span.side(hand), "community")
            labels = end_labels(span.segment, span.side(hand), *sorted(ends))
            description = ", ".join(filter(None, (community, source.format(*labels))))
            local = in_local_form(district, road, span, hand, measure, number)
            if not typed.prefix or series_of(typed) == series_of(local) or not local.prefix:
                address = (
                    f"{(typed if typed.prefix else local).with_number(number).label} {road.name}"
                )
                matches.append(SearchResult(address, description, (x, y), False))
    return matches
