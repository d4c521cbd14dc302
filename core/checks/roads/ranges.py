"""Checks a road's ranges against each other, and against its addresses as a whole."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise
from operator import itemgetter

import numpy as np
import shapely

from ...district.same_address import SAME_PLACE
from ...language import tr
from ...model.civic_numbers import end_labels
from ...model.features import (
    NO_RANGE,
    RETIRED,
    SIDES,
    Kind,
    Segment,
    other_side,
    side_role,
    side_word,
)
from ...model.table import Table
from ...names.keys import name_key
from ...names.places import community_key, place_key
from ...network.classes import RoadClass, class_of
from ...network.road import HANDS, Road, Span
from ...numbering.existing_numbers import range_pattern
from ..addresses.frontage import SideRange, filling_ranges
from ..addresses.pattern import FEWEST_ADDRESSES, Pattern
from ..collector import Report
from ..finding import NOTICE, WARNING, Fix, Value
from ..layer_wide import has_tight_ranges, is_gap

RANGE_ROLES = tuple(side_role(s, role) for s in SIDES for role in ("from", "to", "parity"))
_NO_FRONTAGE = (RoadClass.FREEWAY, RoadClass.RAMP, RoadClass.TRACK)


def check_forms(report: Report, segments: Table[Segment]) -> None:
    """Checks the form of each range. Only segments that fail a quick test are looked at closely."""
    suspects: set[int] = set()
    for side in SIDES:
        roles = (side_role(side, role) for role in ("from", "to", "parity"))
        suspects.update(
            fid
            for fid, first, last, stated in segments.rows("fid", *roles)
            if first not in NO_RANGE or last not in NO_RANGE
            if not (type(first) is type(last) is int and first > 0 < last)
            or (first + last) % 2
            or stated not in ("", "EO"[last % 2])
        )
    for segment in map(segments.__getitem__, sorted(suspects)):
        if segment.status != RETIRED:
            _check_form(report, segment)


def _check_form(report: Report, segment: Segment) -> None:
    for side in SIDES:
        first, last, stated = (segment.on(side, role) for role in ("from", "to", "parity"))
        stated, usual = stated[:1].upper(), ""
        if first in NO_RANGE and last in NO_RANGE:
            continue
        if isinstance(first, str) or isinstance(last, str):
            message = tr("The {0} range of {1}, {2} to {3}, is not in whole numbers.")
        elif not segment.range_on(side) or (0 in (first, last) and (first + last) % 2):
            message = tr("The {0} range of {1}, {2} to {3}, is half filled.")
        elif first % 2 != last % 2 and stated != "B":
            message = tr(
                "The {0} range of {1}, {2} to {3}, is odd at one end and even at the other."
            )
            usual = WARNING
        elif stated in ("Z", "O" if last % 2 == 0 else "E"):
            message = tr("The {0} range of {1}, {2} to {3}, does not match its parity, {4}.")
        else:
            continue
        shown = ["–" if end is None else end for end in (first, last)]
        if ends := segment.range_on(side):
            shown = end_labels(segment, side, *ends)
        message = message.format(side_word(side), segment.name, *shown, stated)
        report.segments("range-form", [segment], message, side, first, last, stated, usual=usual)


def cannot_overlap(pattern: Pattern) -> bool:
    """Returns whether its ranges plainly cannot overlap, which is quick and true of most roads."""
    road = pattern.road
    stated = {text[:1].upper() for s in road.segments for text in (s.left_parity, s.right_parity)}
    is_one_line = len(road.segments) == len(road.spans)
    return bool(pattern.plain_ranges) and is_one_line and "B" not in stated


def check_overlaps(report: Report, key: str, ranges: list[SideRange]) -> None:
    """Reports each pair of segments that overlap once, however many of their sides do."""
    clashes: dict[tuple[int, ...], list[tuple[SideRange, SideRange]]] = defaultdict(list)
    open_ranges: list[SideRange] = []
    for current in sorted(ranges, key=lambda h: (h.low, h.high, h.segment.fid, h.side)):
        if name_key(current.segment.name_on(current.side)) != key:
            continue
        parities = _parities(current)
        open_ranges = [other for other in open_ranges if other.high >= max(1, current.low)]
        for other in open_ranges:
            # A range of mixed parity has its own finding, and is not blamed twice.
            if parities & _parities(other) and _one_place(current, other):
                fids = tuple(sorted({current.segment.fid, other.segment.fid}))
                clashes[fids].append((current, other))
        open_ranges.append(current)
    for (one, other), *_ in clashes.values():
        if one.low == min(one.high, other.high):
            message = tr("{0} has the number {1} twice: in {3}–{4} and in {5}–{6}.")
        else:
            message = tr("{0} has the numbers {1} to {2} twice: in {3}–{4} and in {5}–{6}.")
        shared = one.labels(one.low, min(one.high, other.high))
        ends = (other.low, other.high, one.low, one.high)
        message = message.format(one.segment.name, *shared, *other.labels(), *one.labels())
        report.segments("range-overlap", [one.segment, other.segment], message, *ends)


def _parities(side_range: SideRange) -> set[int]:
    if side_range.segment.on(side_range.side, "parity")[:1].upper() == "B":
        return {0, 1}
    return set() if side_range.parity is None else {side_range.parity}


def _one_place(one: SideRange, other: SideRange) -> bool:
    if one.series != other.series:  # E101 is not W101
        return False
    for role in ("community", "postcode", "county"):
        here, there = (place_key(role, h.segment.on(h.side, role)) for h in (one, other))
        if here and there and (here != there or role != "county"):
            return here == there
    return bool(shapely.distance(one.segment.shape, other.segment.shape) <= SAME_PLACE)


def check_missing(report: Report, pattern: Pattern) -> None:
    road = pattern.road
    if any(end not in NO_RANGE for s in road.segments for end in _ends(s)):
        return
    has_sites = bool(len(pattern.rows))
    if has_sites or not (road.trunk or all(class_of(s) in _NO_FRONTAGE for s in road.segments)):
        message = tr("{0} has no ranges.").format(road.name)
        usual, fix = "" if has_sites else NOTICE, filling_ranges()
        report.stretch("range-missing", road, road.spans, message, usual=usual, fix=fix)


def _ends(segment: Segment) -> tuple[object, ...]:
    return segment.left_from, segment.left_to, segment.right_from, segment.right_to


def check_against_addresses(report: Report, pattern: Pattern) -> bool:
    """Reports a road whose ranges all disagree with its addresses. True if they run backwards."""
    road, road_sites = pattern.road, pattern.road_sites
    plain = pattern.plain_ranges
    if all((s.direction, s.hand if s.parity else -s.hand) == plain for s in pattern.sides):
        return False
    against: dict[str, list[bool]] = {"direction": [], "parity": []}
    for side in pattern.sides:
        ranges = pattern.ranges[side.hand]
        indexes = road.span_indexes(side.hand, road_sites.place.measure[side.rows])
        for ends, count in zip(ranges, np.bincount(indexes, minlength=len(ranges)).tolist()):
            if count and ends:
                if ends[0] != ends[1]:
                    against["direction"] += [(ends[1] - ends[0]) * side.direction < 0] * count
                if ends[0] % 2 == ends[1] % 2:
                    against["parity"] += [ends[0] % 2 != side.parity] * count
    backwards, swapped = (
        len(votes) >= FEWEST_ADDRESSES and sum(votes) >= 0.8 * len(votes)
        for votes in against.values()
    )
    spans = [span for span in road.spans if any(map(span.range_on, HANDS))]
    segments, facts = [span.segment for span in spans], [_ends(span.segment) for span in spans]
    if backwards:
        message = tr("The ranges of {0} rise one way, and its addresses the other.")
        fix = _turning(segments, SIDES, swapped) if len(spans) == 1 else None
        report.stretch("range-direction", road, spans, message.format(road.name), facts, fix=fix)
    elif swapped and not road.is_shore:
        message = tr("The odd ranges of {0} are on the side where its even addresses stand.")
        message, fix = message.format(road.name), _turning(segments, (), True)
        report.stretch("wrong-parity", road, spans, message, facts, usual=WARNING, fix=fix)
    return backwards


def _turning(segments: list[Segment], reversed_sides: Sequence[str], swap: bool) -> Fix:
    values = []
    for segment in segments:
        for side in SIDES if swap else reversed_sides:
            source = other_side(side) if swap else side
            roles = ("to", "from") if source in reversed_sides else ("from", "to")
            values += [
                Value(Kind.ROADS, segment.fid, side_role(side, role), segment.on(source, was))
                for role, was in zip(("from", "to", "parity"), (*roles, "parity"))
            ]
            if (prefix := segment.on(source, "prefix")) != segment.on(side, "prefix"):
                values.append(Value(Kind.ROADS, segment.fid, side_role(side, "prefix"), prefix))
    label = tr("Reverse the range") if reversed_sides else tr("Swap the left and right ranges")
    return Fix(label, values=tuple(values))


def check_continuity(report: Report, road: Road) -> None:
    """Checks direction, parity and gaps, along the segments of one community and prefix."""
    if road.is_shore:
        return  # its two shores are numbered side by side, from one pole
    backwards: dict[Span, list[str]] = defaultdict(list)
    switched: dict[Span, list[str]] = defaultdict(list)
    gaps: dict[tuple[Span, Span], tuple[int, int]] = {}
    direction = range_pattern(road)[0]
    for hand in HANDS:
        ranged = [
            (span, ends)
            for span in road.frontage(hand)
            if (ends := span.range_on(hand))
            and (not span.segment.left_name or road.has_name_on(span, hand))
        ]
        held = [SideRange(span.segment, span.side(hand), *ends) for span, ends in ranged]
        places = [(community_key(s.segment.on(s.side, "community")), s.series) for s in held]
        for _, part in groupby(zip(places, ranged), itemgetter(0)):
            run = [entry for _, entry in part]
            for span in _backwards(run, hand, direction):
                backwards[span].append(span.side(hand))
            for span in _switched(run):
                switched[span].append(span.side(hand))
            if (run_gaps := _gaps(run)) and not has_tight_ranges(report.district):
                gaps.update(run_gaps)
    for span, sides in backwards.items():
        first, last = span.segment.range_on(sides[0]) or (0, 0)
        # Backwards and on the wrong sides too is one fault: the line was flipped.
        is_flipped = len(switched.get(span, ())) == len(sides) == 2
        message = tr("The range {0} to {1} runs against the rest of {2}.")
        if is_flipped:
            del switched[span]
            message = tr("This segment of {2} is drawn the other way from its range, {0} to {1}.")
        message = message.format(*end_labels(span.segment, sides[0], first, last), road.name)
        fix = _turning([span.segment], sides, is_flipped)
        report.stretch("range-direction", road, [span], message, _ends(span.segment), fix=fix)
    if switched:
        segments = [span.segment for span in switched]
        is_safe = all(
            len(s) == 2 or not p.segment.range_on(other_side(s[0])) for p, s in switched.items()
        )
        message = tr("Odd and even change sides along this part of {0}.").format(road.name)
        facts = sorted(map(str, map(_ends, segments)))
        swap = _turning(segments, (), True) if is_safe else None
        report.stretch("parity-switch", road, list(switched), message, facts, fix=swap)
    for (before, after), (low, high) in gaps.items():
        side = max(SIDES, key=lambda side: bool(before.segment.on(side, "prefix")))
        labels = end_labels(before.segment, side, low, high)
        message = tr("The ranges of {0} jump from {1} to {2}.").format(road.name, *labels)
        xy = tuple(road.line.at(before.end).tolist())
        report.stretch("range-gap", road, [before, after], message, low, high, xy=xy)


Run = list[tuple[Span, tuple[int, int]]]


def _backwards(run: Run, hand: int, direction: int) -> list[Span]:
    """Returns the spans whose range falls where those before and after rise, or the reverse."""
    middles = [sum(ends) for _, ends in run]
    spans = []
    for index, (span, (first, last)) in enumerate(run):
        around = middles[max(0, index - 1) : index + 2]
        ways = {(b > a) - (b < a) for a, b in pairwise(around)}
        if len(run) == 1:
            # Alone on its side, it is compared with the range across the road.
            across = span.range_on(-hand) or (0, 0)
            clash = (across[1] - across[0]) * (last - first) < 0
            ways = {direction or (1 if span.as_drawn else -1)} if clash else set()
        if len(ways) == 1 and ways.pop() * (last - first) < 0:
            beside = [ends for _, ends in run[max(0, index - 1) : index + 2]]
            # Several that fall together, each starting afresh, are a restart and no mistake.
            joins = [min(abs(a - b) for a in e for b in (first, last)) for e in beside]
            if len(run) == 1 or sorted(joins)[1] <= max(100, abs(last - first)):
                spans.append(span)
    return spans


def _switched(run: Run) -> list[Span]:
    """Returns the lesser part of a side whose parity changes while its numbers run on."""
    pure = [(span, ends) for span, ends in run if ends[0] % 2 == ends[1] % 2]
    odd, even = ([span for span, ends in pure if ends[0] % 2 == p] for p in (1, 0))
    if not odd or not even:
        return []
    middles = [sum(ends) for _, ends in pure]
    if middles not in (sorted(middles), sorted(middles, reverse=True)):
        return []
    return min(odd, even, key=lambda p: (len(p), sum(s.end - s.start for s in p), p[0].start))


def _gaps(run: Run) -> dict[tuple[Span, Span], tuple[int, int]]:
    """Returns the gaps, or none if most joints have one, as where ranges are cut to the houses."""
    joints, gaps = 0, {}
    for (before, one), (after, other) in pairwise(run):
        if after.start - before.end < 1:
            joints += 1
            if is_gap(one, other):
                gaps[before, after] = min(max(one), max(other)), max(min(one), min(other))
    return gaps if len(gaps) <= max(1, joints / 4) else {}
