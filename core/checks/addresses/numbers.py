"""Checks each number against its neighbours: side, order and distance."""

from __future__ import annotations

from collections.abc import Collection
from itertools import groupby

import numpy as np

from ...language import tr
from ...model.features import Segment, other_side
from ...model.site_types import site_type
from ...numbering.conventions import unit_of
from ...numbering.reach import Reach, order_along, slot_of
from ...numbering.schemes import default_spacing
from ...numbering.stretches import stretches
from ...units import length_text
from ..collector import Report, listed
from ..finding import WARNING
from ..layer_wide import counts_from_origins, longest_run
from . import rules
from .pattern import Pattern, Side

MISPLACED = ("wrong-parity", "out-of-sequence", "off-distance", "wrong-block")
_ON_THE_ROAD = 2.0  # nearer the centreline than this, a point's side is an accident of drawing
_SURE_SETBACK = 60.0  # further back, a driveway may well come in from the other side
_AHEAD = 0.97  # the cosine within which a site is straight ahead of the road's end
_MIXED = 8  # so many on the wrong side are one fault of the road's
_NEIGHBOURS = 3  # neighbours before and after, against which a distance is checked


def check_numbers(report: Report, pattern: Pattern) -> None:
    for side in pattern.sides:
        crossed = _check_parity(report, pattern, side)
        if side.reach and len(side.rows):
            misplaced = _check_order(report, pattern, side, side.reach, crossed)
            if not pattern.road.is_shore:
                _check_distance(report, pattern, side, side.reach, misplaced)
    is_regular = len(pattern.rows) > _NEIGHBOURS and not any(side.reach for side in pattern.sides)
    may_be_high = len(pattern.branch_rows) or (len(pattern.rows) and not is_regular)
    if may_be_high and not pattern.road.is_shore:
        _check_highest(report, pattern)


def _check_parity(report: Report, pattern: Pattern, side: Side) -> set[int]:
    """Returns the rows that have the other side's parity."""
    road_sites, road = pattern.road_sites, pattern.road
    place = road_sites.place
    is_wrong = road_sites.numbers[side.rows] % 2 != side.parity
    if not is_wrong.any():
        return set()
    wrong = [row for row in side.rows[is_wrong].tolist() if _has_a_side(report, pattern, row)]
    alone = set(wrong)
    for group in _together(side.rows.tolist(), alone, road_sites.numbers):
        alone.difference_update(group)
        spans = {s.start: s for s in (road.span_at(side.hand, place.measure[r]) for r in group)}
        sites = [road_sites.sites[row] for row in group]
        if side.parity:
            message = tr("{0} are on the side where the other numbers are odd.")
        else:
            message = tr("{0} are on the side where the other numbers are even.")
        message = message.format(listed(sites))
        fids = tuple(span.segment.fid for span in spans.values())
        report.sites("wrong-parity", sites, message, usual=WARNING, segments=fids)
    for row in sorted(alone):
        is_close = place.offset[row] < _SURE_SETBACK and not place.beyond[row]
        usual = "" if road_sites.has_access[row] or is_close else WARNING
        rules.parity(report, road_sites.sites[row], side.parity, usual)
    return set(wrong)


def _has_a_side(report: Report, pattern: Pattern, row: int) -> bool:
    road_sites, place = pattern.road_sites, pattern.road_sites.place
    offset, beyond, hand = place.offset[row], abs(place.beyond[row]), int(place.hand[row])
    if site_type(report.district.standard, road_sites.sites[row].site_type).centreline_side:
        return False
    if pattern.road.is_shore:
        return True
    span = pattern.road.span_at(hand, place.measure[row])
    if takes_both(span.segment, span.side(hand), int(road_sites.numbers[row])):
        return False
    if offset > 2 * report.limits.far_from_road_metres and not road_sites.has_access[row]:
        return False
    # On the line, or straight ahead of its end, either side will do.
    return bool(offset >= _ON_THE_ROAD and beyond <= _AHEAD * offset)


def takes_both(segment: Segment, side: str, number: int) -> bool:
    """Returns whether the side's parity, or its range around `number`, is both odd and even.

    One range that is written on both sides is the block's, and says nothing of either side.
    """
    if segment.on(side, "parity")[:1].upper() == "B":
        return True
    low, high = sorted(segment.range_on(side) or (0, 0))
    is_own = [low, high] != sorted(segment.range_on(other_side(side)) or ())
    return is_own and 0 < low <= number <= high and low % 2 != high % 2


def _together(rows: list[int], wrong: set[int], numbers: np.ndarray) -> list[list[int]]:
    """Groups the wrong rows that make one fault: a row of houses, or a side that is all mixed."""
    if len(wrong) >= _MIXED and len(wrong) > 0.3 * len(rows):
        return [sorted(wrong)]
    runs = (list(run) for is_wrong, run in groupby(rows, wrong.__contains__) if is_wrong)
    return [run for run in runs if len(set(numbers[run].tolist())) > _NEIGHBOURS]


def leeway_of(pattern: Pattern) -> np.ndarray:
    """Returns how far along the road each site's driveway may be from the spot abreast of it.

    A short driveway runs nearly straight to the road. A long one follows the ground.
    """
    offset = pattern.road_sites.place.offset
    leeway = 0.6 * offset + 0.6 * np.maximum(0, offset - _SURE_SETBACK)
    return np.where(pattern.road_sites.has_access, 0, leeway)


def _check_order(
    report: Report, pattern: Pattern, side: Side, reach: Reach, crossed: set[int]
) -> set[int]:
    """Returns the rows that are out of sequence. `crossed` have the other side's parity."""
    road_sites, near = pattern.road_sites, reach.neighbours
    kept = np.array([road_sites.rows[site.fid] for site in near.sites], int)
    rows = side.rows[~np.isin(side.rows, kept)]
    if not len(rows) or not len(kept):
        return set()
    order, leeway = order_along(road_sites.place.take(rows), side.direction), leeway_of(pattern)
    slots = slot_of(road_sites.numbers[rows])
    gaps = np.searchsorted(near.order, order)
    lower, higher = np.searchsorted(near.slots, slots), np.searchsorted(near.slots, slots, "right")
    misplaced = set()
    faults: dict[int, tuple[int, bool]] = {}  # by row: its gap in `near`, and whether it is sure
    for row, here, gap, low, high in zip(rows.tolist(), order, gaps, lower, higher):
        passed = np.arange(gap, low) if low > gap else np.arange(high, gap)
        slack = leeway[row] + leeway[kept[passed]]
        if len(passed) and (excess := (np.abs(near.order[passed] - here) - slack).max()) > 0:
            misplaced.add(row)
            if row in crossed and len(passed) <= 2:
                continue  # it is reached from across the road, and may well be in order there
            faults[row] = gap, excess > 2 * slack.min() or len(passed) > 2
    for run in _series(side.rows.tolist(), faults.keys(), road_sites.numbers):
        grouped = [faults.pop(row) for row in run]
        sites = [road_sites.sites[row] for row in run]
        message = tr("{0} are in order among themselves, but not with the rest of the road.")
        usual = "" if any(is_sure for _, is_sure in grouped) else WARNING
        report.sites("out-of-sequence", sites, message.format(listed(sites)), usual=usual)
    for row, (gap, is_sure) in faults.items():
        before, after = [None, *near.sites, None][gap : gap + 2]
        rules.sequence(report, road_sites.sites[row], before, after, "" if is_sure else WARNING)
    return misplaced


def _series(rows: list[int], wrong: Collection[int], numbers: np.ndarray) -> list[list[int]]:
    """Returns each row of wrong neighbours whose own numbers all rise or all fall: one fault."""
    runs = (list(run) for is_wrong, run in groupby(rows, wrong.__contains__) if is_wrong)
    return [
        run
        for run in runs
        if len(set(own := numbers[run].tolist())) >= _NEIGHBOURS
        if sorted(own) in (own, own[::-1])
    ]


def _check_distance(
    report: Report, pattern: Pattern, side: Side, reach: Reach, misplaced: set[int]
) -> None:
    """Reports a number where those around it, on both sides, agree on another."""
    road_sites, place = pattern.road_sites, pattern.road_sites.place
    peer_rows = (
        road_sites.rows[site.fid]
        for other in pattern.sides
        if other.reach and (other.reach.start, other.reach.end) == (reach.start, reach.end)
        if other.direction == side.direction
        for site in other.reach.neighbours.sites
    )
    peers = np.array(sorted(peer_rows), int)
    if len(peers) < _NEIGHBOURS:
        return
    along = place.measure + place.beyond
    departure = slot_of(road_sites.numbers) * reach.interval - along * side.direction
    leeway, rows = leeway_of(pattern), side.rows
    window = np.searchsorted(peers, rows)[:, None] + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)
    around = peers[window.clip(0, len(peers) - 1)]
    counts = road_sites.numbers[around] != road_sites.numbers[rows][:, None]
    misses = np.where(counts, np.abs(departure[around] - departure[rows][:, None]), np.inf)
    # Agreement with any one of them clears it: numbers do jump, at a block or a town line.
    allowed = report.limits.off_distance_metres + 2 * leeway[rows][:, None] + leeway[around]
    allowed = allowed + 0.3 * np.abs(along[around] - along[rows][:, None])
    for index in np.flatnonzero((misses > allowed).all(axis=1) & counts.any(axis=1)).tolist():
        row, neighbours = int(rows[index]), np.unique(around[index][counts[index]])
        miss = float(misses[index].min())
        if row in misplaced or len(neighbours) < 2 or miss < 2 * np.ptp(departure[neighbours]):
            continue
        slot = (np.median(departure[neighbours]) + along[row] * side.direction) / reach.interval
        site, expected = road_sites.sites[row], reach.number(max(1, round(float(slot))))
        message = tr("The distance along the road gives about {0} here. {1} belongs {2} away.")
        distance = length_text(miss, unit_of(report.district))
        message = message.format(expected, site.address, distance)
        report.site("off-distance", site, message, fix=rules.renumbering())


def _check_highest(report: Report, pattern: Pattern) -> None:
    """Reports a number far too high for the road's length, where too few neighbours could tell."""
    district, road, road_sites = report.district, pattern.road, pattern.road_sites
    rows = np.concatenate([pattern.rows, pattern.branch_rows])
    row = int(rows[road_sites.numbers[rows].argmax()])
    site, top = road_sites.sites[row], int(road_sites.numbers[row])
    parts = stretches(district, road)
    if any(p.start_rule or p.setting("method") not in (None, "", "interval") for p in parts):
        return
    interval = min(default_spacing(district, road, part)[0] for part in parts)
    others = [n for n in road_sites.numbers.tolist() if 0 < n != top]
    room = longest_run(road, road_sites.place.offset[row]) / interval
    if slot_of(top) - slot_of(max(others, default=0)) <= room:
        return
    if max(others, default=0) > top or (len(others) < 2 and not counts_from_origins(district)):
        return
    if any(min(ends) <= top <= max(ends) for ends in road.ranges):
        return
    if not any(site.fid in f.sites[: f.blamed] and f.code in MISPLACED for f in report.findings):
        message = tr("{0} is far too high a number for this road, which is {1} long.")
        message = message.format(site.address, length_text(road.length, unit_of(district)))
        report.site("off-distance", site, message, fix=rules.renumbering())
