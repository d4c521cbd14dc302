"""Each number against its neighbours: side, order and distance."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from ...language import tr
from ...model.features import SIDES
from ...model.site_types import site_type
from ...numbering.conventions import unit_of
from ...numbering.reach import Reach, order_along, slot_of
from ...numbering.schemes import usual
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
_WITNESSES = 3  # neighbours on each side that have a say in what a distance gives


def check_numbers(report: Report, pattern: Pattern) -> None:
    for side in pattern.sides:
        crossed = _check_parity(report, pattern, side)
        if side.reach and len(side.rows):
            misplaced = _check_order(report, pattern, side, side.reach, crossed)
            if not pattern.is_shore:
                _check_distance(report, pattern, side, side.reach, misplaced)
    is_vouched = len(pattern.live) > _WITNESSES and not any(side.reach for side in pattern.sides)
    if not pattern.is_shore and (len(pattern.aside) or (len(pattern.live) and not is_vouched)):
        _check_highest(report, pattern)


def _check_parity(report: Report, pattern: Pattern, side: Side) -> set[int]:
    """Returns the rows that have the other side's parity."""
    residents, road = pattern.residents, pattern.road
    place = residents.place
    is_wrong = residents.numbers[side.rows] % 2 != side.parity
    if not is_wrong.any():
        return set()
    wrong = [row for row in side.rows[is_wrong].tolist() if _has_a_side(report, pattern, row)]
    alone = set(wrong)
    for group in _together(side.rows.tolist(), alone, residents.numbers):
        alone.difference_update(group)
        spans = {s.start: s for s in (road.span_at(side.hand, place.measure[r]) for r in group)}
        sites = [residents.sites[row] for row in group]
        message = (
            tr("{0} are on the side where the other numbers are odd.")
            if side.parity
            else tr("{0} are on the side where the other numbers are even.")
        )
        report.sites(
            "wrong-parity", sites, message.format(listed(sites)), usual=WARNING,
            segments=tuple(span.segment.fid for span in spans.values()),
        )  # fmt: skip
    for row in sorted(alone):
        is_close = place.offset[row] < _SURE_SETBACK and not place.beyond[row]
        usual = "" if residents.has_access[row] or is_close else WARNING
        rules.parity(report, residents.sites[row], road, side.parity, usual)
    return set(wrong)


def _has_a_side(report: Report, pattern: Pattern, row: int) -> bool:
    residents, place = pattern.residents, pattern.residents.place
    offset, beyond, hand = place.offset[row], abs(place.beyond[row]), int(place.hand[row])
    if site_type(report.district.standard, residents.sites[row].site_type).centreline_side:
        return False
    if pattern.is_shore:
        return True
    span = pattern.road.span_at(hand, place.measure[row])
    if span.segment.on(span.side(hand), "parity")[:1].upper() == "B":
        return False
    if offset > 2 * report.limits.far_from_road_metres and not residents.has_access[row]:
        return False
    # On the line, or straight ahead of its end, either side will do.
    return bool(offset >= _ON_THE_ROAD and beyond <= _AHEAD * offset)


def _together(rows: list[int], wrong: set[int], numbers: np.ndarray) -> list[list[int]]:
    """The wrong rows that make one fault: a row of houses, or a side that is mixed throughout."""
    if len(wrong) >= _MIXED and len(wrong) > 0.3 * len(rows):
        return [sorted(wrong)]
    runs = (list(run) for is_wrong, run in groupby(rows, wrong.__contains__) if is_wrong)
    return [run for run in runs if len(set(numbers[run].tolist())) > _WITNESSES]


def _leeway(pattern: Pattern) -> np.ndarray:
    """How far along the road each site's driveway may be from the spot abreast of it."""
    residents = pattern.residents
    return np.where(residents.has_access, 0, 0.6 * residents.place.offset)


def _check_order(
    report: Report, pattern: Pattern, side: Side, reach: Reach, crossed: set[int]
) -> set[int]:
    """Returns the rows that are out of sequence. `crossed` have the other side's parity."""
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
            if row in crossed and len(passed) <= 2:
                continue  # it is reached from across the road, and in order there as like as not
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


def _check_highest(report: Report, pattern: Pattern) -> None:
    """A number that the road is far too short to reach, where too few neighbours could tell."""
    district, road, residents = report.district, pattern.road, pattern.residents
    rows = np.concatenate([pattern.live, pattern.aside])
    row = int(rows[residents.numbers[rows].argmax()])
    site, top = residents.sites[row], int(residents.numbers[row])
    parts = stretches(district, road)
    if any(p.start_rule or p.setting("method") not in (None, "", "interval") for p in parts):
        return
    interval = min(usual(district, road, part)[0] for part in parts)
    others = [n for n in residents.numbers.tolist() if 0 < n != top]
    room = longest_run(road, residents.place.offset[row]) / interval
    if slot_of(top) - slot_of(max(others, default=0)) <= room:
        return
    if max(others, default=0) > top or (len(others) < 2 and not counts_from_origins(district)):
        return
    ranges = (ends for s in road.segments for side in SIDES if (ends := s.range_on(side)))
    if any(min(ends) <= top <= max(ends) for ends in ranges):
        return
    if not any(f.sites[:1] == (site.fid,) and f.code in MISPLACED for f in report.findings):
        message = tr("{0} is far too high a number for this road, which is {1} long.")
        length = length_text(road.length, unit_of(district))
        report.site(
            "off-distance", site, message.format(site.address, length), fix=rules.renumbering()
        )
