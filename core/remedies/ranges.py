"""Mends a finding by correcting the ranges around it, which no resident notices."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import permutations
from typing import Any

from ..checks.addresses.frontage import SideRange, side_ranges
from ..checks.finding import Finding
from ..district.district import District
from ..editing.plan import Plan
from ..editing.segments.computed_ranges import RANGE_ROLES, holds_ranges, range_plan, write_ranges
from ..editing.segments.range_values import range_values
from ..editing.segments.segment_sites import placed_sites_on, sites_by_segment
from ..errors import not_none
from ..language import tr
from ..model.features import SIDES
from ..network.road import HANDS, Road
from ..numbering.ranges import ranges_of, sides_of
from .remedy import Candidate, Cost

Sides = frozenset[tuple[int, str]]  # each a segment's fid, and left or right as it is drawn

_STRAY = ("far-from-road", "off-distance")
_OF_SITES = ("out-of-range", "wrong-block")
_OF_SEGMENTS = (
    *_OF_SITES,
    *("range-form", "range-overlap", "range-gap", "range-direction"),
    *("parity-switch", "wrong-parity"),
)


def range_candidates(district: District, finding: Finding) -> Iterator[Candidate]:
    """Yields the smaller changes first: the sides at fault, and then the next ones too."""
    is_of_segments = finding.segments and finding.code in _OF_SEGMENTS
    if not (is_of_segments or finding.code in _OF_SITES) or district.standard.names_only:
        return
    road = district.road_at(finding.road, finding.xy)
    if not road or not holds_ranges(district):
        return
    if finding.code == "range-overlap":
        yield from _shortenings(district, finding)
    at_fault = _sides_at_fault(district, road, finding)
    doubt = unconfirmed(district, [fid for fid, _ in at_fault])
    label = tr("Fit the ranges to the addresses")
    for sides in dict.fromkeys((at_fault, _with_next(road, at_fault))):
        for basis in ("numbers", "addresses"):
            make = partial(_fitted, district, road, sides, basis)
            yield Candidate(Cost.RECORDS, label, make, doubt)


def unconfirmed(district: District, fids: list[int]) -> str:
    """Returns a doubt about new ranges for these segments if they have no addresses, or else ""."""
    has_addresses = any(placed.number for placed in placed_sites_on(district, fids))
    return "" if has_addresses else tr("No address stands there to confirm the new ranges.")


def suspect_basis(district: District, plan: Plan, findings: list[Finding]) -> str:
    """Returns a doubt if the plan changes the range beside an address that may be wrong, or ""."""
    fids = [not_none(edit.fid) for edit in plan.edits if edit.values.keys() & RANGE_ROLES]
    if suspects := [f for f in findings if f.code in _STRAY and fids]:
        beside = {placed.site.fid for placed in placed_sites_on(district, fids)}
        for finding in suspects:
            if beside.intersection(finding.sites[: finding.blamed]):
                return tr("An address there may be wrong: {0}").format(finding.message)
    return ""


def _sides_at_fault(district: District, road: Road, finding: Finding) -> Sides:
    if finding.code == "range-overlap":
        ranges = side_ranges(district.segments.many(finding.segments))
        return frozenset(
            (one.segment.fid, one.side)
            for one, other in permutations(ranges, 2)
            if one.low <= other.high and other.low <= one.high
            if one.parity == other.parity or None in (one.parity, other.parity)
        )
    if finding.code not in _OF_SITES:
        return frozenset((fid, side) for fid in finding.segments for side in SIDES)
    blamed = set(finding.sites[: finding.blamed])
    return frozenset(
        (fid, side)
        for fid, sites in sites_by_segment(district, road).items()
        for placed in sites
        if placed.site.fid in blamed
        for side in placed.side or SIDES
    )


def _with_next(road: Road, sides: Sides) -> Sides:
    """Returns the sides, with the one before and the one after each."""
    wider = set(sides)
    for hand in HANDS:
        along = [(span.segment.fid, span.side(hand)) for span in road.frontage(hand)]
        for index in (index for index, side in enumerate(along) if side in sides):
            wider.update(along[max(0, index - 1) : index + 2])
    return frozenset(wider)


def _fitted(district: District, road: Road, sides: Sides, basis: str) -> Plan:
    """Plans computed ranges for those of the sides that have a range. See `ranges_of`.

    Together they reach no further than they did, or than their addresses need.
    """
    ranges = {(s.fid, side): ends for s, side in sides_of(road) if (ends := s.range_on(side))}
    known = [number for side in sides & ranges.keys() for number in ranges[side]]
    for fid, sites in sites_by_segment(district, road).items():
        known += [placed.number for placed in sites if (fid, placed.side) in sides]
    # Every finding of a long road asks for the same ranges.
    compute = partial(ranges_of, district, [road], basis)
    for side, ends in district.cached_by_name(road.key, ("ranges", road, basis), compute).items():
        alike = [number for number in known if number and number % 2 == ends[0] % 2]
        if side in sides and side in ranges and alike:
            first, last = (min(max(end, min(alike)), max(alike)) for end in ends)
            ranges[side] = first, last
    return write_ranges(district, [road], ranges)


def _shortenings(district: District, finding: Finding) -> Iterator[Candidate]:
    """Yields, for each of two segments, the plan in which it gives up the numbers that both have.

    It is beyond doubt if an address with one of those numbers stands at the other segment.
    """
    for giving, keeping in permutations(district.segments.many(finding.segments), 2):
        values: dict[str, Any] = {}
        cut, is_confirmed = [], False
        for own in side_ranges([giving]):
            for other in side_ranges([keeping]):
                if rest := _rest_of(own, other):
                    rest = rest if giving.on(own.side, "from") == own.low else rest[::-1]
                    values |= range_values(district, giving, own.side, (rest[0], rest[-1]))
                    cut.append("–".join(own.labels()))
                    is_confirmed |= any(
                        own.holds(placed.number) and other.holds(placed.number)
                        for placed in placed_sites_on(district, [keeping.fid])
                        if placed.number
                    )
        if values:
            label = tr("Shorten the range {range}").format(range=", ".join(cut))
            doubt = "" if is_confirmed else tr("No address shows which range is the right one.")
            make = partial(range_plan, district, {giving.fid: values})
            yield Candidate(Cost.RECORDS, label, make, doubt)


def _rest_of(own: SideRange, other: SideRange) -> range:
    """Returns what is left of a range that another overlaps at one end. It is empty otherwise."""
    if own.parity is None or own.parity != other.parity:
        return range(0)
    if other.low <= own.low <= other.high:
        return range(other.high + 2, own.high + 1, 2)
    return range(own.low, other.low - 1, 2) if other.low <= own.high <= other.high else range(0)
