"""A segment's ranges as someone types them: what is wrong, and how its neighbours could follow."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from ...checks.finding import ERROR, NOTICE, WARNING, Finding, worst_first
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import (
    LARGEST_NUMBER,
    TWO_PARTS,
    end_labels,
    read_number,
    side_range_text,
)
from ...model.features import NO_RANGE, SIDES, Kind, Segment, Site, other_side, side_role, side_word
from ...names.keys import name_key
from ...names.places import community_key, community_keys
from ..plan import Comparison, Edit, Plan
from .computed_ranges import holds_ranges, range_text
from .lines import ends_of, gaps_to_ends, require_line
from .merging import neighbours_of
from .range_values import changes, is_unreadable, listed, range_form, range_values, road_label
from .segment_sites import holds, is_mixed, placed_sites_on

ENDS = ("from", "to")


class Joint(NamedTuple):
    """Where one side's range meets that of the next segment."""

    side: str
    end: int  # 0 at the segment's start, 1 at its end
    other: Segment
    other_side: str
    other_end: int


class RangeDraft(NamedTuple):
    plan: Plan  # empty where nothing changes, or the values cannot be written
    findings: list[Finding]  # gravest first
    offer: str  # how the neighbouring segments would be adjusted; "" if there is no need
    is_readable: bool = True


def require_ranges(district: District) -> None:
    if not holds_ranges(district):
        message = tr(
            "The road layer has no fields for left and right ranges. Choose them in the settings."
        )
        raise AddressingError(message)


def typed_range(segment: Segment) -> dict[str, str]:
    """Returns the four values, by role, as they are first shown. A side with no range is blank."""
    texts = {}
    for side in SIDES:
        stored = [segment.on(side, end) for end in ENDS]
        is_blank = all(value in NO_RANGE for value in stored)
        if ends := segment.range_on(side):
            stored = end_labels(segment, side, *ends)
        for end, value in zip(ENDS, stored):
            texts[side_role(side, end)] = "" if is_blank or value is None else str(value)
    return texts


def draft_ranges(
    district: District, fid: int, texts: Mapping[str, str], adjust: bool = False
) -> RangeDraft:
    """Checks and plans the four typed values. With `adjust`, the neighbours follow them."""
    require_ranges(district)
    old = new = district.segments[fid]
    for side in SIDES:
        try:
            ends = _read(old, side, texts)
        except AddressingError as error:
            return RangeDraft(Plan(""), [Finding("range-form", ERROR, str(error))], "", False)
        if ends != old.range_on(side) or is_unreadable(old, side):
            new = new._replace(**range_values(district, old, side, ends))
    joints = _joints(district, new)
    adjusted = _adjusted(district, old, new, joints)
    offer = "\n".join(
        tr("{old} becomes {new}.").format(
            old=side_range_text(was, side), new=side_range_text(now, side)
        )
        for now in adjusted.values()
        for was in [district.segments[now.fid]]
        for side in SIDES
        if was.range_on(side) != now.range_on(side)
    )
    edited = {fid: new, **(adjusted if adjust else {})}
    joints = [joint._replace(other=edited.get(joint.other.fid, joint.other)) for joint in joints]
    findings = [
        *_parity(new, joints),
        *_overlaps(district, new, edited),
        *_gaps(new, joints),
        *_stranded(district, edited),
    ]
    findings = worst_first(findings)
    pairs = [(district.segments[edited_fid], segment) for edited_fid, segment in edited.items()]
    pairs = [(was, now) for was, now in pairs if was != now]
    plan = Plan(
        tr("Edit the ranges of {road}").format(road=road_label(old)),
        tuple(Edit(Kind.ROADS, was.fid, changes(was, now._asdict())) for was, now in pairs),
        comparisons=tuple(
            Comparison(range_text(was), range_text(now), was.name, was.shape) for was, now in pairs
        ),
        notes=tuple(finding.message for finding in findings),
    )
    return RangeDraft(plan, findings, offer)


def _read(segment: Segment, side: str, texts: Mapping[str, str]) -> tuple[int, int] | None:
    given = [texts[side_role(side, end)].strip() for end in ENDS]
    if all(text in ("", "0", "-1") for text in given):
        return None
    for text in given:
        if not text:
            message = tr("The {side} side needs both numbers, or neither.")
            raise AddressingError(message.format(side=side_word(side)))
    first, last = (_read_end(segment, side, text) for text in given)
    return (first, last) if first or last else None


def _read_end(segment: Segment, side: str, text: str) -> int:
    """Reads a whole number, with or without the prefix that the side's range has."""
    start = range_form(segment, side)
    if text.isascii() and text.isdigit() and len(text) <= len(str(LARGEST_NUMBER)):
        is_in_block = start and start.has_block and 0 < int(text) < 100
        return int(text) + (start.number - start.house if start and is_in_block else 0)
    read = read_number(text, TWO_PARTS)
    if not start and read and read.has_block and not read.suffix:
        return read.number
    if not (start and start.prefix):
        raise AddressingError(tr("“{text}” is not a whole number.").format(text=text))
    if not read or start.with_number(read.number).label.upper() != read.label.upper():
        message = tr("“{text}” is not in the form of this side's numbers, such as {example}.")
        raise AddressingError(message.format(text=text, example=start.label))
    return read.number


def _joints(district: District, segment: Segment) -> list[Joint]:
    """Returns where its ranges meet the next. At a fork, that is the branch nearest in number."""
    joints = []
    tips = ends_of(require_line(segment))
    for end, meeting in enumerate(neighbours_of(district, segment)):
        # A copy of its line, which holds a second range as in the Census's files, is not the next.
        others = [other for other in meeting if not require_line(other).equals(segment.shape)]
        for side in SIDES:
            options = []
            for other in others:
                other_end = int(gaps_to_ends(other, tips[end]).argmin())
                their_side = side if other_end != end else other_side(side)
                own_ends, ends = segment.range_on(side), other.range_on(their_side)
                if own_ends and ends and _one_series(segment, side, other, their_side):
                    joint = Joint(side, end, other, their_side, other_end)
                    options.append((abs(own_ends[end] - ends[other_end]), joint))
            if options:
                joints.append(min(options, key=lambda option: option[0])[1])
    return joints


def _one_series(one: Segment, side: str, other: Segment, their_side: str) -> bool:
    """Returns whether two sides share a series of numbers: the same name, community and county."""
    if name_key(one.name_on(side)) != name_key(other.name_on(their_side)):
        return False
    places = ((one.on(side, role), other.on(their_side, role)) for role in ("community", "county"))
    return not any(a and b and community_key(a) != community_key(b) for a, b in places)


def _step(segment: Segment, joint: Joint) -> int:
    """Returns the step from this segment's number at the joint to the one that should follow."""
    own_ends, their_ends = segment.range_on(joint.side), joint.other.range_on(joint.other_side)
    if not own_ends or not their_ends:
        return 0
    outward = (
        own_ends[joint.end] - own_ends[1 - joint.end]
        or their_ends[1 - joint.other_end] - own_ends[joint.end]
    )
    return int(np.sign(outward)) * (1 if is_mixed(segment, joint.side) else 2)


def _adjusted(
    district: District, old: Segment, new: Segment, joints: list[Joint]
) -> dict[int, Segment]:
    """Returns the neighbours, made to carry on from each end that was changed."""
    adjusted: dict[int, Segment] = {}
    for joint in joints:
        other = adjusted.get(joint.other.fid, joint.other)
        own_ends = new.range_on(joint.side) or (0, 0)
        their_ends = list(other.range_on(joint.other_side) or ())
        step, was = _step(new, joint), old.range_on(joint.side)
        wanted, far = own_ends[joint.end] + step, their_ends[1 - joint.other_end]
        is_changed = not was or was[joint.end] != own_ends[joint.end]
        keeps_parity = (wanted - their_ends[joint.other_end]) % 2 == 0 or abs(step) == 1
        fits = step and wanted > 0 and (far - wanted) * step >= 0 and keeps_parity
        if is_changed and fits and wanted != their_ends[joint.other_end]:
            their_ends[joint.other_end] = wanted
            values = range_values(district, other, joint.other_side, (their_ends[0], their_ends[1]))
            adjusted[other.fid] = other._replace(**values)
    return adjusted


def _parity(segment: Segment, joints: list[Joint]) -> Iterator[Finding]:
    ranges = {side: ends for side in SIDES if (ends := segment.range_on(side))}
    pure = {side: ends[0] % 2 for side, ends in ranges.items() if not is_mixed(segment, side)}
    for side, (first, last) in ranges.items():
        if first % 2 != last % 2:
            message = tr("The {side} side is odd at one end and even at the other.")
            yield Finding("range-form", WARNING, message.format(side=side_word(side)))
    if len(pure) == 2 and len(set(pure.values())) == 1:
        both = tr("Both sides are odd.") if pure[SIDES[0]] else tr("Both sides are even.")
        yield Finding("wrong-parity", WARNING, both)
    if len(ranges) == 2 and np.prod([np.sign(last - first) for first, last in ranges.values()]) < 0:
        yield Finding("range-direction", WARNING, tr("The two sides rise in opposite directions."))
    switching = (
        joint.side
        for joint in joints
        if joint.side in pure and not is_mixed(joint.other, joint.other_side)
        if joint.other.on(joint.other_side, "from") % 2 != pure[joint.side]
    )
    for side in dict.fromkeys(switching):
        message = tr("The {side} side changes between odd and even at the next segment.")
        yield Finding("parity-switch", WARNING, message.format(side=side_word(side)))


def _overlaps(
    district: District, segment: Segment, edited: dict[int, Segment]
) -> Iterator[Finding]:
    own_roads = district.network.roads_of(segment.fid)
    towns = community_keys(name for road in own_roads for name in road.communities)
    trunks = [road.trunk for road in own_roads]
    roads = [
        road
        for key in district.network.segment_keys(segment.fid)
        for road in district.network.named(key)
        if road in own_roads + trunks
        or road.trunk in own_roads
        or towns & community_keys(road.communities)
    ]
    others = {s.fid: edited.get(s.fid, s) for road in roads for s in road.segments}
    for side, other, their_side in product(SIDES, others.values(), SIDES):
        if other.fid == segment.fid and their_side <= side:
            continue
        shared = _shared(segment, side, other, their_side)
        if shared and _one_series(segment, side, other, their_side):
            message = tr("Overlap: {low} to {high} on the {side} are in {first}–{last} too.")
            ends = sorted(other.range_on(their_side) or (0, 0))
            labels = end_labels(other, their_side, *shared, *ends)
            words = dict(zip(("low", "high", "first", "last"), labels))
            message = message.format(side=side_word(side), **words)
            yield Finding("range-overlap", ERROR, message, segments=(other.fid,))


def _shared(one: Segment, side: str, other: Segment, their_side: str) -> tuple[int, int] | None:
    """Returns the lowest and the highest number that two sides both hold."""
    own_ends, ends = one.range_on(side), other.range_on(their_side)
    if not own_ends or not ends:
        return None
    low, high = max(min(own_ends), min(ends), 1), min(max(own_ends), max(ends))
    extremes = (number for number in (low, low + 1, high - 1, high) if number)
    both = [n for n in extremes if holds(one, side, n) and holds(other, their_side, n)]
    return (min(both), max(both)) if both else None


def _gaps(segment: Segment, joints: list[Joint]) -> Iterator[Finding]:
    tips = ends_of(require_line(segment)).tolist()
    for joint in joints:
        step = _step(segment, joint)
        own_number = segment.on(joint.side, ENDS[joint.end])
        their_number = joint.other.on(joint.other_side, ENDS[joint.other_end])
        one, other = end_labels(segment, joint.side, *sorted((own_number, their_number)))
        words = {"side": side_word(joint.side), "one": one, "other": other}
        xy, fids = tuple(tips[joint.end]), (joint.other.fid,)
        if step and (their_number - own_number) / step > 1.5:
            message = tr("Gap: the {side} side jumps from {one} to {other}.")
            yield Finding("range-gap", NOTICE, message.format(**words), xy, segments=fids)
        elif (their_number - own_number) * step < 0 and not _shared(
            segment, joint.side, joint.other, joint.other_side
        ):
            message = tr(
                "The {side} side runs against the next segment, between {one} and {other}."
            )
            yield Finding("range-direction", WARNING, message.format(**words), xy, segments=fids)


def _stranded(district: District, edited: dict[int, Segment]) -> Iterator[Finding]:
    """Reports the houses outside their segment's ranges, or across the road from their range."""
    groups: dict[str, list[Site]] = {"now": [], "still": [], "across": []}
    for fid, segment in edited.items():
        for placed in placed_sites_on(district, [fid]):
            holding_sides = [side for side in SIDES if holds(segment, side, placed.number)]
            if placed.number and not holding_sides:
                was = any(holds(district.segments[fid], side, placed.number) for side in SIDES)
                groups["now" if was else "still"].append(placed.site)
            elif placed.number and placed.side not in ("", *holding_sides):
                groups["across"].append(placed.site)
    messages = {
        "now": (ERROR, tr("Outside the ranges after this change ({count}): {numbers}")),
        "still": (WARNING, tr("Outside their segment's ranges ({count}): {numbers}")),
        "across": (WARNING, tr("Across the road from their range ({count}): {numbers}")),
    }
    for group, sites in groups.items():
        if sites:
            code = "wrong-parity" if group == "across" else "out-of-range"
            severity, message = messages[group]
            numbers = listed(s.civic_number for s in sorted(sites, key=lambda s: s.number or 0))
            message = message.format(count=len(sites), numbers=numbers)
            yield Finding(code, severity, message, sites=tuple(site.fid for site in sites))
