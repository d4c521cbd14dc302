"""Mends a name on the road layer, so that the residents keep the addresses that they have."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import partial

import numpy as np
import shapely

from ..checks.addresses.pattern import FEWEST_ADDRESSES
from ..checks.addresses.unknown_roads import NEARBY
from ..checks.finding import Finding
from ..district.district import District
from ..district.unnamed_lanes import is_unnamed, joined_parts
from ..editing.name_values import name_values
from ..editing.plan import Comparison, Edit, Plan
from ..editing.roads.renaming import rename_road
from ..language import tr
from ..model.features import Kind, Segment, Site
from ..names.casing import mixed_case
from ..names.keys import key_parts, name_key
from ..network.road import Road
from .remedy import Candidate, Cost, Question, Remedy, count_households, households_on

_ALIKE = 0.8  # the likeness of two base names, from which they are one name in two spellings
_LISTED = 4  # roads of one clash


def name_candidates(district: District, finding: Finding) -> Iterator[Candidate]:
    """Yields the plan that gives a road the name which the addresses along it have."""
    if finding.code not in ("name-mismatch", "unknown-road"):
        return
    sites = [s for s in district.sites.many(finding.sites[: finding.blamed]) if s.is_placed]
    if not sites or not sites[0].name:
        return
    name = name_values(district, Kind.ROADS, mixed_case(sites[0].name))["name"]
    households = count_households(district, sites)
    doubt = ""
    if households < FEWEST_ADDRESSES:
        doubt = tr("So few addresses may be the ones that are wrong.")
    if finding.code == "name-mismatch":
        road = district.road_at(finding.road, finding.xy)
    else:
        nearest = Counter(_nearest_segments(district, sites))
        fid = max(nearest, key=nearest.__getitem__, default=None)
        if fid is None:
            return
        if is_unnamed(district.segments[fid]):
            parts = joined_parts(district, district.segments[fid])
            lane = [part for part in parts if isinstance(part, Segment)]
            if 2 * sum(nearest[segment.fid] for segment in lane) > len(sites):
                label = tr("Name the unnamed road beside it {name}").format(name=name)
                yield Candidate(Cost.RECORDS, label, partial(_named, district, lane, name), doubt)
            return
        road = next(iter(district.network.roads_of(fid)), None)
    if not road or households_on(district, road) >= households:
        return
    if _may_be_two_roads(road.name, name):
        if doubt or not _is_their_road(road, sites, name):
            return
        doubt = tr("These may be two roads. Check the sign, or the list of approved names.")
    label = tr("Change the road's name from {old} to {new}").format(old=road.name, new=name)
    doubt = doubt or _other_spelling(district, road, name)
    yield Candidate(Cost.RECORDS, label, partial(rename_road, district, road, name), doubt)


def clash_remedies(district: District, finding: Finding) -> list[Remedy]:
    """Returns a rename for each road of a clash of names, from the one with fewest households."""
    if finding.code not in ("duplicate-name", "similar-name"):
        return []
    roads = district.network.roads_of_all(finding.segments)
    counts = {road: households_on(district, road) for road in roads}
    roads.sort(key=lambda road: (counts[road], road.length))
    remedies = []
    for road in roads[:_LISTED]:
        count, others = counts[road], [other for other in roads if other is not road]
        note = tr("Households on it: {count}.").format(count=count)
        if others and count < counts[others[0]]:
            text = tr("It has the fewest households: {count}, against {more} on {other}.")
            note = text.format(count=count, more=counts[others[0]], other=_title(others[0], roads))
        label = tr("Rename {road}").format(road=_title(road, roads))
        cost = Cost.READDRESS if count else Cost.RECORDS
        remedies.append(Remedy(cost, label, note, None, Question.NAME, road, count))
    return remedies


def _title(road: Road, roads: list[Road]) -> str:
    """Returns its name, with its community if another of the roads has the same name."""
    is_shared = any(other is not road and other.key == road.key for other in roads)
    return f"{road.name} ({road.communities[0]})" if is_shared and road.communities else road.name


def _nearest_segments(district: District, sites: list[Site]) -> Iterator[int]:
    for site in sites:
        yield from (s.fid for s in district.network.segments_near(site.point, NEARBY)[:1])


def _is_spelt_alike(one: str, other: str) -> bool:
    """Returns whether the base names are nearly the same. Fire Road 21 is not Fire Road 22."""
    one, other = (key_parts(name).base_name.replace(" ", "") for name in (one, other))
    has_same_figures = re.findall(r"\d+", one) == re.findall(r"\d+", other)
    return has_same_figures and SequenceMatcher(None, one, other).ratio() >= _ALIKE


def _is_their_road(road: Road, sites: list[Site], name: str) -> bool:
    """Returns whether the road has nearly their name, or they stand along most of its length."""
    measures = road.line.locate(np.array([(site.x, site.y) for site in sites])).measure
    return _is_spelt_alike(road.name, name) or bool(np.ptp(measures) > road.length / 2)


def _may_be_two_roads(road_name: str, name: str) -> bool:
    """Returns whether the names differ in more than spelling, or than a type that the road lacks."""
    old, new = key_parts(road_name), key_parts(name)
    is_other_type = old.post_type not in ("", new.post_type)
    is_other_way = (old.pre_dir, old.post_dir) != (new.pre_dir, new.post_dir)
    return is_other_type or is_other_way or not _is_spelt_alike(road_name, name)


def _other_spelling(district: District, road: Road, name: str) -> str:
    """Returns a doubt if addresses along the road spell its name in a third way, or else ""."""
    near = district.sites.many(district.index(Kind.SITES).near(road.line.shape, NEARBY))
    for other in sorted({site.name for site in near if site.number and site.name}):
        is_rival = name_key(other) != name_key(name) and _is_spelt_alike(other, road.name)
        if is_rival and not district.road_keys(other):
            return tr("Other addresses along it have {name}.").format(name=other)
    return ""


def _named(district: District, lane: list[Segment], name: str) -> Plan:
    values = name_values(district, Kind.ROADS, name)
    edits = tuple(Edit(Kind.ROADS, segment.fid, values) for segment in lane)
    shape = shapely.geometrycollections([segment.shape for segment in lane])
    return Plan("", edits, comparisons=(Comparison(tr("No name"), name, "", shape),))
