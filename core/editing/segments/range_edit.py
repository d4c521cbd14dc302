"""A segment's ranges as someone types them: what is wrong, and how its neighbours could follow."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...checks.finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import LARGEST_NUMBER
from ...model.features import NO_RANGE, SIDES, Kind, Segment, other_side, side_role, side_word
from ...names.keys import name_key
from ...names.places import community_key, community_keys
from ..plan import Comparison, Edit, Plan
from .computed_ranges import holds_ranges, range_text
from .lines import ends_of, require_line
from .merging import neighbours_of
from .range_values import changes, is_unreadable, listed, range_values, road_label
from .segment_sites import holds, homes_on, is_mixed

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
        raise AddressingError(
            tr(
                "The road layer has no fields for left and right ranges. Choose them in the settings."
            )
        )


def typed_range(segment: Segment) -> dict[str, str]:
    """The four values, by role, as they are first shown. A side with no range is blank."""
    texts = {}
    for side in SIDES:
        stored = [segment.on(side, end) for end in ENDS]
        is_blank = all(value in NO_RANGE for value in stored)
        for end, value in zip(ENDS, stored):
            texts[side_role(side, end)] = "" if is_blank or value is None else str(value)
    return texts


def draft_ranges(
    district: District, fid: int, texts: Mapping[str, str], adjust: bool = False
) -> RangeDraft:
    """`texts` are the four values by role. With `adjust`, the neighbours are made to meet them."""
    require_ranges(district)
    old = new = district.segments[fid]
    for side in SIDES:
        try:
            ends = _read(side, texts)
        except AddressingError as error:
            return RangeDraft(Plan(""), [Finding("range-form", ERROR, str(error))], "", False)
        if ends != old.range_on(side) or is_unreadable(old, side):
            new = new._replace(**range_values(district, old, side, ends))
    joints = _joints(district, new)
    adjusted = _adjusted(district, old, new, joints)
    offer = "\n".join(
        tr("{old} becomes {new}.").format(old=_shown(was, side), new=_shown(now, side))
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
    findings.sort(key=lambda finding: SEVERITIES.index(finding.severity))
    pairs = [(district.segments[each], segment) for each, segment in edited.items()]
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


def _shown(segment: Segment, side: str) -> str:
    return "{}–{}".format(*segment.range_on(side) or ("", ""))


def _read(side: str, texts: Mapping[str, str]) -> tuple[int, int] | None:
    given = [texts[side_role(side, end)].strip() for end in ENDS]
    if all(text in ("", "0", "-1") for text in given):
        return None
    for text in given:
        if not text:
            message = tr("The {side} side needs both numbers, or neither.")
            raise AddressingError(message.format(side=side_word(side)))
        if not (text.isascii() and text.isdigit() and len(text) <= len(str(LARGEST_NUMBER))):
            raise AddressingError(tr("“{text}” is not a whole number.").format(text=text))
    return (int(given[0]), int(given[1])) if any(map(int, given)) else None


def _joints(district: District, segment: Segment) -> list[Joint]:
    """Where the road forks, the branch whose numbers come nearest is the neighbour."""
    joints = []
    tips = ends_of(require_line(segment))
    for end, others in enumerate(neighbours_of(district, segment)):
        for side in SIDES:
            options = []
            for other in others:
                other_end = int(np.hypot(*(ends_of(other.shape) - tips[end]).T).argmin())
                theirs = side if other_end != end else other_side(side)
                own, ends = segment.range_on(side), other.range_on(theirs)
                if own and ends and _one_series(segment, side, other, theirs):
                    joint = Joint(side, end, other, theirs, other_end)
                    options.append((abs(own[end] - ends[other_end]), joint))
            joints += [min(options, key=lambda option: option[0])[1]] if options else []
    return joints


def _one_series(one: Segment, side: str, other: Segment, theirs: str) -> bool:
    """Numbers may start afresh under another name, or in another community or county."""
    if name_key(one.name_on(side)) != name_key(other.name_on(theirs)):
        return False
    places = ((one.on(side, role), other.on(theirs, role)) for role in ("community", "county"))
    return not any(a and b and community_key(a) != community_key(b) for a, b in places)


def _step(segment: Segment, joint: Joint) -> int:
    """From this segment's number at the joint to the one that its neighbour should have."""
    own, theirs = segment.range_on(joint.side), joint.other.range_on(joint.other_side)
    if not own or not theirs:
        return 0
    outward = own[joint.end] - own[1 - joint.end] or theirs[1 - joint.other_end] - own[joint.end]
    return int(np.sign(outward)) * (1 if is_mixed(segment, joint.side) else 2)


def _adjusted(
    district: District, old: Segment, new: Segment, joints: list[Joint]
) -> dict[int, Segment]:
    """The neighbours, made to carry on from each end that was changed."""
    adjusted: dict[int, Segment] = {}
    for joint in joints:
        other = adjusted.get(joint.other.fid, joint.other)
        own, theirs = (
            new.range_on(joint.side) or (0, 0),
            list(other.range_on(joint.other_side) or ()),
        )
        step, was = _step(new, joint), old.range_on(joint.side)
        wanted, far = own[joint.end] + step, theirs[1 - joint.other_end]
        is_changed = not was or was[joint.end] != own[joint.end]
        keeps_parity = (wanted - theirs[joint.other_end]) % 2 == 0 or abs(step) == 1
        fits = step and wanted > 0 and (far - wanted) * step >= 0 and keeps_parity
        if is_changed and fits and wanted != theirs[joint.other_end]:
            theirs[joint.other_end] = wanted
            values = range_values(district, other, joint.other_side, (theirs[0], theirs[1]))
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
    for side in {
        joint.side: None
        for joint in joints
        if joint.side in pure and not is_mixed(joint.other, joint.other_side)
        if joint.other.on(joint.other_side, "from") % 2 != pure[joint.side]
    }:
        message = tr("The {side} side changes between odd and even at the next segment.")
        yield Finding("parity-switch", WARNING, message.format(side=side_word(side)))


def _overlaps(
    district: District, segment: Segment, edited: dict[int, Segment]
) -> Iterator[Finding]:
    own = district.network.roads_of(segment.fid)
    towns = community_keys(name for road in own for name in road.communities)
    roads = [
        road
        for key in district.network.segment_keys(segment.fid)
        for road in district.network.named(key)
        if road in own or road.trunk in own or towns & community_keys(road.communities)
        or any(each.trunk is road for each in own)
    ]  # fmt: skip
    others = {s.fid: edited.get(s.fid, s) for road in roads for s in road.segments}
    for side in SIDES:
        for other, theirs in ((s, each) for s in others.values() for each in SIDES):
            if other.fid == segment.fid and theirs <= side:
                continue
            shared = _shared(segment, side, other, theirs)
            if shared and _one_series(segment, side, other, theirs):
                message = tr("Overlap: {low} to {high} on the {side} are in {first}–{last} too.")
                first, last = sorted(other.range_on(theirs) or (0, 0))
                words = {"low": shared[0], "high": shared[1], "first": first, "last": last}
                message = message.format(side=side_word(side), **words)
                yield Finding("range-overlap", ERROR, message, segments=(other.fid,))


def _shared(one: Segment, side: str, other: Segment, theirs: str) -> tuple[int, int] | None:
    """The lowest and the highest number that two sides both hold."""
    own, ends = one.range_on(side), other.range_on(theirs)
    if not own or not ends:
        return None
    low, high = max(min(own), min(ends), 1), min(max(own), max(ends))
    both = [
        number
        for number in (low, low + 1, high - 1, high)
        if holds(one, side, number) and holds(other, theirs, number) and number
    ]
    return (min(both), max(both)) if both else None


def _gaps(segment: Segment, joints: list[Joint]) -> Iterator[Finding]:
    tips = ends_of(segment.shape).tolist()
    for joint in joints:
        step = _step(segment, joint)
        own = segment.on(joint.side, ENDS[joint.end])
        theirs = joint.other.on(joint.other_side, ENDS[joint.other_end])
        words = {"side": side_word(joint.side), "one": min(own, theirs), "other": max(own, theirs)}
        at = {"xy": tuple(tips[joint.end]), "segments": (joint.other.fid,)}
        if step and (theirs - own) / step > 1.5:
            message = tr("Gap: the {side} side jumps from {one} to {other}.")
            yield Finding("range-gap", NOTICE, message.format(**words), **at)  # type: ignore[arg-type]
        elif (theirs - own) * step < 0 and not _shared(
            segment, joint.side, joint.other, joint.other_side
        ):
            message = tr(
                "The {side} side runs against the next segment, between {one} and {other}."
            )
            yield Finding("range-direction", WARNING, message.format(**words), **at)  # type: ignore[arg-type]


def _stranded(district: District, edited: dict[int, Segment]) -> Iterator[Finding]:
    """The houses that no range of their own segment would hold, and those across from theirs."""
    groups: dict[str, list[Any]] = {"now": [], "still": [], "across": []}
    for fid, segment in edited.items():
        for home in homes_on(district, [fid]):
            held = [side for side in SIDES if holds(segment, side, home.number)]
            if home.number and not held:
                was = any(holds(district.segments[fid], side, home.number) for side in SIDES)
                groups["now" if was else "still"].append(home.site)
            elif home.number and home.side not in ("", *held):
                groups["across"].append(home.site)
    messages = {
        "now": (ERROR, tr("Stranded by this change ({count}): {numbers}")),
        "still": (WARNING, tr("Outside their segment's ranges ({count}): {numbers}")),
        "across": (WARNING, tr("Across the road from their range ({count}): {numbers}")),
    }
    for group, sites in groups.items():
        if sites:
            severity, message = messages[group]
            numbers = listed(s.civic_number for s in sorted(sites, key=lambda site: site.number))
            yield Finding(
                "wrong-parity" if group == "across" else "out-of-range",
                severity,
                message.format(count=len(sites), numbers=numbers),
                sites=tuple(site.fid for site in sites),
            )
