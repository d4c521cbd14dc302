"""Puts a road's numbers in order, by readdressing the fewest households."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..checks.addresses.numbers import leeway_of
from ..checks.addresses.pattern import Pattern, Side, pattern_of
from ..checks.by_road_name import check_name
from ..checks.finding import Finding
from ..district.buildings import buildings
from ..district.district import District
from ..district.number_forms import in_local_form
from ..district.same_address import numbers_of_site
from ..editing.addresses.renumber import readdress
from ..editing.plan import Plan, combined, district_after
from ..editing.ticks import in_parts
from ..errors import AddressingError
from ..language import tr
from ..model.civic_numbers import CivicNumber, number_of, number_values
from ..model.features import RETIRED, Site
from ..network.road import Road
from ..numbering.reach import Reach, order_along, slot_of
from ..numbering.taken_numbers import TakenNumbers, former_numbers, sites_by_number
from ..review.exceptions import still_open
from .fewest_changes import LETTERS, House, free_between, houses_that_stay, nearest_free
from .remedy import Candidate, Cost, count_households

_CODE = "out-of-sequence"
_MUST_STAY = 10**6  # households, which outweigh all the others


class _Building(NamedTuple):
    sites: list[Site]
    measure: float
    house: House
    order: float  # see `order_along`
    leeway: float  # how far from that its driveway may be
    is_misplaced: bool


def order_candidates(district: District, finding: Finding) -> Iterator[Candidate]:
    if finding.code == _CODE and (road := district.road_at(finding.road, finding.xy)):
        label = tr("Put {road} in order, changing the fewest households").format(road=road.name)
        yield Candidate(Cost.READDRESS, label, partial(put_in_order, district, road))


def put_in_order(district: District, road: Road) -> Plan:
    """Plans new numbers for the fewest households that leave the road in order.

    No number that is in use, retired or given up is given. An address stays as it is if it has an
    exception, if it is so nearly in order that the checks accept it, or if it has several numbers,
    as 204-206 does. Each run of neighbours that change is a part of the plan.
    """
    if not (misplaced := _misplaced(district, road)):
        raise AddressingError(tr("An address with several numbers would keep only one."))
    plan = _plan_for(district, road, misplaced)
    # A house with the other side's parity is in no row, so the new numbers may put it out of order.
    while more := _misplaced(district_after(district, plan), road) - misplaced:
        misplaced |= more
        plan = _plan_for(district, road, misplaced)
    return plan


def _misplaced(district: District, road: Road) -> set[int]:
    """Returns the fids of the sites with one number that have an open finding of order."""
    findings = still_open(district, check_name(district, road.key))
    blamed = [fid for f in findings if f.code == _CODE for fid in f.sites[: f.blamed]]
    return {site.fid for site in district.sites.many(blamed) if not _has_several_numbers(site)}


def _plan_for(district: District, road: Road, misplaced: set[int]) -> Plan:
    pattern = pattern_of(district, road)
    # A building's units may be spread out, but they have one number.
    in_use = (site for site in pattern.road_sites.sites if site.number and site.status != RETIRED)
    grouped = buildings(district, in_use)
    given: set[int] = set()
    parts: list[Plan] = []
    for side in pattern.sides:
        fids = {pattern.road_sites.sites[row].fid for row in side.rows.tolist()}
        if side.reach and (wrong := fids & misplaced):
            row = _in_a_row(district, pattern, side, side.reach, grouped, wrong)
            parts += _reordered(district, side.reach, row, given)
    return in_parts("", parts)


def _has_several_numbers(site: Site) -> bool:
    return len(numbers_of_site(site)) > 1


def _in_a_row(
    district: District,
    pattern: Pattern,
    side: Side,
    reach: Reach,
    grouped: list[list[Site]],
    misplaced: set[int],
) -> list[_Building]:
    """Returns the side's buildings that are in order or misplaced, as the numbers should rise."""
    road_sites = pattern.road_sites
    order, leeway = order_along(road_sites.place, side.direction), leeway_of(pattern)
    counted = misplaced | {site.fid for site in reach.neighbours.sites}
    has_letters = district.standard.numbering.suffixes and "suffix" in district.sites.roles
    by_number = sites_by_number(district, reach.road)
    formers = former_numbers(district, reach.road.key)
    placed = []
    for sites in grouped:
        if members := [site for site in sites if site.fid in counted]:
            # It is where its point that is in order stands, if it has one.
            site = min(members, key=lambda member: member.fid in misplaced)
            row, number = road_sites.rows[site.fid], site.number or 0
            labels = {other.civic_number for other in by_number[number]}
            labels |= {former.civic_number for former in formers.get(number, ())}
            is_plain = has_letters and labels == {str(number)}
            house = House(
                slot_of(number),
                _MUST_STAY if _has_several_numbers(site) else count_households(district, sites),
                number % 2 == reach.parity,
                len(LETTERS) if is_plain else 0,
            )
            measure, is_misplaced = road_sites.place.measure[row], site.fid in misplaced
            placed.append(_Building(sites, measure, house, order[row], leeway[row], is_misplaced))
    return sorted(placed, key=lambda building: (building.order, building.house.slot))


def _best_row(
    row: list[_Building], staying_in: Callable[[list[_Building]], list[int] | None]
) -> list[_Building]:
    """Returns the row, with a misplaced building past its neighbour where that spares households.

    It may pass only one that is so nearly abreast of it that the checks accept either order.
    """

    def spared(trial: list[_Building]) -> int:
        return sum(trial[index].house.households for index in staying_in(trial) or ())

    for building in [building for building in row if building.is_misplaced]:
        at, rows = row.index(building), [row]
        for other in (at - 1, at + 1):
            if 0 <= other < len(row):
                neighbour, swapped = row[other], list(row)
                swapped[at], swapped[other] = neighbour, building
                if abs(building.order - neighbour.order) < building.leeway + neighbour.leeway:
                    rows.append(swapped)
        row = max(rows, key=spared) if len(rows) > 1 else row
    return row


def _reordered(
    district: District, reach: Reach, row: list[_Building], given: set[int]
) -> Iterator[Plan]:
    """Yields a plan for each run of buildings that change, and adds its numbers to `given`."""
    road, (lowest, highest) = reach.road, reach.slot_limits
    is_taken = TakenNumbers(district, reach)
    known = {*sites_by_number(district, road), *former_numbers(district, road.key)}
    known |= {*former_numbers(district, "")}
    numbers = given | {number for number in known if number in is_taken}
    taken = sorted({slot_of(number) for number in numbers if number % 2 == reach.parity})

    def staying_in(trial: list[_Building]) -> list[int] | None:
        return houses_that_stay([building.house for building in trial], taken, lowest, highest)

    row = _best_row(row, staying_in)
    if (staying := staying_in(row)) is None:
        raise AddressingError(tr("{road} has too few free numbers.").format(road=road.name))
    for before, after in pairwise([-1, *staying, len(row)]):
        if not (run := row[before + 1 : after]):
            continue
        ends = [row[index] for index in (before, after) if 0 <= index < len(row)]
        low = row[before].house.slot if before >= 0 else lowest - 1
        high = row[after].house.slot if after < len(row) else highest + 1
        lettered = max(0, len(run) - free_between(taken, low, high))
        new = [number_of(ends[0].sites[0])._replace(suffix=each) for each in LETTERS[:lettered]]
        wanted = [_wanted_slot(reach, building.measure, ends) for building in run[lettered:]]
        for building, slot in zip(run[lettered:], nearest_free(taken, low, high, wanted)):
            given.add(number := reach.number(slot))
            span = road.span_at(reach.hand, building.measure)
            new.append(in_local_form(district, road, span, reach.hand, building.measure, number))
        yield combined("", map(partial(_readdressed, district), run, new))


def _wanted_slot(reach: Reach, measure: float, ends: list[_Building]) -> float:
    """Returns the slot that distance gives, from the buildings that stay, within its side's range."""
    progress = [end.measure * reach.direction for end in ends]
    if len(ends) == 2:
        slot = float(np.interp(measure * reach.direction, progress, [e.house.slot for e in ends]))
    elif ends:
        slot = ends[0].house.slot + (measure * reach.direction - progress[0]) / reach.interval
    else:
        slot = reach.slots_at([measure])[0]
    if stored := reach.road.span_at(reach.hand, measure).range_on(reach.hand):
        slot = min(max(slot, slot_of(min(stored))), slot_of(max(stored)))
    return slot


def _readdressed(district: District, building: _Building, number: CivicNumber) -> Plan:
    values, reason = number_values(number), tr("Out of sequence")
    return combined("", (readdress(district, site, values, reason) for site in building.sites))
