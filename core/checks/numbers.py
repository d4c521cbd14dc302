"""Each number against its neighbours: side, order, distance, and who else has it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..language import tr
from ..model import RETIRED, Site
from ..network.road import Road
from ..numbering.reach import Reach, order_along, slot_of
from ..numbering.taken import former_numbers, numbers_held
from ..numbering.working import unit_of
from ..site_types import site_type
from ..units import length_text
from . import address_rules as rules
from .finding import WARNING
from .pattern import Pattern, Side, are_in_use
from .report import Report

_ON_THE_ROAD = 2.0  # nearer the centreline than this, a point's side is an accident of drawing
_SURE_SETBACK = 60.0  # further back, a driveway may well come in from the other side
_ONE_BUILDING = 12.0
_WITNESSES = 3  # neighbours on each side that have a say in what a distance gives


def check_numbers(report: Report, pattern: Pattern) -> None:
    for side in pattern.sides:
        _check_parity(report, pattern, side)
        if side.reach and len(side.rows):
            misplaced = _check_order(report, pattern, side, side.reach)
            if not pattern.is_shore:
                _check_distance(report, pattern, side, side.reach, misplaced)


def check_repeats(report: Report, sites: Sequence[Site], road: Road | None) -> None:
    """`sites` are all of one name. Run it last: one that is also out of place takes the blame."""
    district = report.district
    formers = former_numbers(district, road) if road else {}
    holding: dict[int | None, list[Site]] = defaultdict(list)
    for site in sites:
        holding[site.number].append(site)
        if site.number_text:
            for number in numbers_held(site)[1:]:
                holding[number].append(site)
    astray = {f.sites[0] for f in report.findings if f.code in _ASTRAY and not f.segments}
    done: set[int] = set()
    for held, holders in holding.items():
        if not held or (len(holders) == 1 and held not in formers):
            continue
        groups = defaultdict(list)
        for site, in_use in zip(holders, are_in_use(district, holders)):
            if in_use or site.status == RETIRED:
                groups[rules.dwelling(site)].append(site)
        for group in groups.values():
            for site in (s for s in group if s.status != RETIRED and s.fid not in done):
                alike = [o for o in group if o is not site and rules.confusable(o, site)]
                others = [o for o in alike if o.status != RETIRED and not _shares(report, site, o)]
                if not others:
                    rules.reuse(report, site, alike, formers.get(held))
                elif _is_to_blame(site, others, astray):
                    done.add(site.fid)
                    rules.duplicate(
                        report, site, others, "" if site.fid in astray else _doubt(site, others)
                    )


_ASTRAY = ("wrong-parity", "out-of-sequence", "off-distance", "wrong-block", "far-from-road")


def _is_to_blame(site: Site, others: list[Site], astray: set[int]) -> bool:
    """The newcomer, or the one that is out of place. Where nothing tells them apart, each."""
    if rules.is_new(site) or site.fid in astray:
        return True
    return not all(rules.is_new(other) or other.fid in astray for other in others)


def _doubt(site: Site, others: list[Site]) -> str:
    """Buildings that stand together are often one property, whose units were not recorded."""
    together = all(math.hypot(o.x - site.x, o.y - site.y) < _SURE_SETBACK for o in others)
    return WARNING if together and not rules.is_new(site) else ""


def _shares(report: Report, site: Site, other: Site) -> bool:
    """Whether two points are one building's, in a layer that has no field to tell its units."""
    if "unit" in report.district.sites.roles or rules.is_new(site) or rules.is_new(other):
        return False
    return math.hypot(site.x - other.x, site.y - other.y) <= _ONE_BUILDING


def _check_parity(report: Report, pattern: Pattern, side: Side) -> None:
    residents, road = pattern.residents, pattern.road
    place, numbers = residents.place, residents.numbers
    wrong = side.rows[numbers[side.rows] % 2 != side.parity]
    if not len(wrong):
        return
    if len(wrong) >= 3 and len(wrong) > 0.3 * len(side.rows):
        measures = place.measure[wrong]
        spans = {s.start: s for s in (road.span_at(side.hand, m) for m in measures.tolist())}
        message = tr("Odd and even numbers are mixed on one side of {0}: {1} of {2} are astray.")
        report.stretch(
            "wrong-parity", road, list(spans.values()),
            message.format(road.name, len(wrong), len(side.rows)), *sorted(numbers[wrong].tolist()),
            sites=[residents.sites[row] for row in wrong.tolist()], usual=WARNING,
        )  # fmt: skip
        return
    for row in wrong.tolist():
        site, offset, beyond = residents.sites[row], place.offset[row], abs(place.beyond[row])
        on_road = offset < _ON_THE_ROAD and not pattern.is_shore
        if on_road or site_type(report.district.standard, site.site_type).centreline_side:
            continue
        if beyond > 0.9 * offset:
            continue  # straight ahead of the road's end, where either side will do
        is_sure = residents.has_access[row] or (offset < _SURE_SETBACK and not beyond)
        rules.parity(report, site, road, side.parity, "" if is_sure else WARNING)


def _leeway(pattern: Pattern) -> np.ndarray:
    """How far along the road each site's driveway may be from the spot abreast of it."""
    residents = pattern.residents
    return np.where(residents.has_access, 0, 0.6 * residents.place.offset)


def _check_order(report: Report, pattern: Pattern, side: Side, reach: Reach) -> set[int]:
    """Returns the rows that are out of sequence."""
    residents, near = pattern.residents, reach.neighbours
    kept = np.array([residents.rows[site.fid] for site in near.sites], int)
    rows = side.rows[~np.isin(side.rows, kept)]
    if not len(rows) or not len(kept):
        return set()
    order, leeway = order_along(residents.place.take(rows), side.direction), _leeway(pattern)
    slots = slot_of(residents.numbers[rows])
    gaps = np.searchsorted(near.order, order)
    lower, higher = np.searchsorted(near.slots, slots), np.searchsorted(near.slots, slots, "right")
    misplaced = set()
    for row, here, gap, low, high in zip(rows.tolist(), order, gaps, lower, higher):
        passed = np.arange(gap, low) if low > gap else np.arange(high, gap)
        slack = leeway[row] + leeway[kept[passed]]
        if len(passed) and (excess := (np.abs(near.order[passed] - here) - slack).max()) > 0:
            misplaced.add(row)
            before, after = [None, *near.sites, None][gap : gap + 2]
            is_sure = excess > 2 * slack.min() or len(passed) > 2
            rules.sequence(report, residents.sites[row], before, after, "" if is_sure else WARNING)
    return misplaced


def _check_distance(
    report: Report, pattern: Pattern, side: Side, reach: Reach, misplaced: set[int]
) -> None:
    """A number is astray when those around it, on both sides, agree on another."""
    residents, place = pattern.residents, pattern.residents.place
    peers = np.array(
        sorted(
            residents.rows[site.fid]
            for other in pattern.sides
            if other.reach and (other.reach.start, other.reach.end) == (reach.start, reach.end)
            if other.direction == side.direction
            for site in other.reach.neighbours.sites
        ),
        int,
    )
    if len(peers) < _WITNESSES:
        return
    along = place.measure + place.beyond
    departure = slot_of(residents.numbers) * reach.interval - along * side.direction
    leeway, rows = _leeway(pattern), side.rows
    window = np.searchsorted(peers, rows)[:, None] + np.arange(-_WITNESSES, _WITNESSES + 1)
    around = peers[window.clip(0, len(peers) - 1)]
    counts = residents.numbers[around] != residents.numbers[rows][:, None]
    misses = np.where(counts, np.abs(departure[around] - departure[rows][:, None]), np.inf)
    # Agreement with any one of them clears it: numbers do jump, at a block or a town line.
    allowed = report.limits.off_distance_metres + 2 * leeway[rows][:, None] + leeway[around]
    allowed = allowed + 0.3 * np.abs(along[around] - along[rows][:, None])
    for index in np.flatnonzero((misses > allowed).all(axis=1) & counts.any(axis=1)).tolist():
        row, witnesses = int(rows[index]), np.unique(around[index][counts[index]])
        miss = float(misses[index].min())
        if row in misplaced or len(witnesses) < 2 or miss < 2 * np.ptp(departure[witnesses]):
            continue
        slot = (np.median(departure[witnesses]) + along[row] * side.direction) / reach.interval
        site, expected = residents.sites[row], reach.number(max(1, round(float(slot))))
        message = tr("The distance along the road gives about {0} here. {1} belongs {2} away.")
        distance = length_text(miss, unit_of(report.district))
        report.site(
            "off-distance", site, message.format(expected, site.address, distance),
            fix=rules.renumbering(),
        )  # fmt: skip
