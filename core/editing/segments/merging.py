"""Merges segments that follow one another into one, whose ranges hold all that theirs did."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import (
    PLACE_ROLES,
    RETIRED,
    SIDES,
    Kind,
    Segment,
    other_side,
    side_role,
    side_word,
)
from ...names.keys import name_key
from ...network.chains import JOIN
from ..plan import Comparison, Edit, Plan
from .computed_ranges import range_text
from .flipping import require_reversible, sided_titles, turned_values
from .lines import SAME_VERTEX, TracedEdit, ends_of, joined_shape, require_line, reversed_shape
from .range_values import changes, is_unreadable, listed, range_values, road_label, stored_range
from .segment_sites import Home, homes_on, is_mixed, linked_sites

# A blank in one of these contradicts nothing, and takes the other segments' value.
_FILLED = [
    "alias",
    "road_class",
    *(side_role(s, role) for s in SIDES for role in (*PLACE_ROLES, "county")),
]


def merge_segments(district: District, fids: Iterable[int]) -> Plan:
    """The oldest keeps its identity and its direction.

    It is refused where the segments differ in anything that routes a call.
    """
    fids = list(dict.fromkeys(fids))
    segments = [district.segments[fid] for fid in fids]
    if len(segments) < 2:
        raise AddressingError(tr("Choose at least two segments to merge."))
    keeper = min(segments, key=lambda segment: (segment.fid < 0, abs(segment.fid)))
    chain = _chain(district, keeper, segments)
    turned = {s.fid for s in chain if s.shape is not district.segments[s.fid].shape}
    for fid in turned:
        require_reversible(district, district.segments[fid])
    if difference := first_difference(chain):
        raise AddressingError(difference)
    values, notes = merged_values(district, chain)
    joints = [_noded_at(district, ends_of(s.shape)[1], chain) for s in chain[:-1]]
    if met := [road_label(other) for others in joints for other in others]:
        message = tr("{road} will no longer be split where it meets {others}.")
        notes.append(message.format(road=road_label(keeper), others=listed(met)))
    shape = joined_shape([segment.shape for segment in chain], [bool(j) for j in joints])
    others = [segment for segment in segments if segment is not keeper]
    values = changes(keeper, values)
    traces, joins = tuple(s.fid for s in others), tuple((s.fid, s.fid in turned) for s in chain)
    edits: list[Edit] = [
        TracedEdit(Kind.ROADS, keeper.fid, values, shape, traces=traces, joins=joins),
        *(Edit(Kind.ROADS, segment.fid, remove=True) for segment in others),
    ]
    edits += merged_sites(district, segments, turned, homes_on(district, fids), keeper.uid)
    new = range_text(keeper._replace(**values))
    rows = [
        Comparison(range_text(s), new, tr("Kept, with its ID"), s.shape)
        if s.fid == keeper.fid
        else Comparison(range_text(s), "", tr("Merged into it"), s.shape)
        for s in chain
    ]
    title = tr("Merge segments of {road}").format(road=road_label(keeper))
    return Plan(title, tuple(edits), comparisons=tuple(rows), notes=tuple(notes))


def merged_sites(
    district: District, old: list[Segment], turned: set[int], homes: list[Home], uid: str
) -> list[Edit]:
    """The sites now name the merged segment, and swap their side where theirs was `turned`."""
    owners = {site.fid: (site, s) for s in old for site in linked_sites(district, s)}
    for home in homes if turned else ():
        if not home.site.segment:
            apart = shapely.distance(shapely.points(home.xy), [segment.shape for segment in old])
            owners[home.site.fid] = home.site, old[int(apart.argmin())]
    edits: list[Edit] = []
    for site, segment in owners.values():
        swaps = segment.fid in turned and site.side in SIDES and "side" in district.sites.roles
        values = {"side": other_side(site.side)} if swaps else {}
        values |= changes(site, {"segment": uid}) if site.segment else {}
        if values:
            edits.append(TracedEdit(Kind.SITES, site.fid, values, turned=swaps))
    return edits


def neighbours_of(district: District, segment: Segment) -> list[list[Segment]]:
    """The segments of the same name that carry on from its start, and from its end."""
    return [
        [
            other
            for other in _others_at(district, end, [segment])
            if name_key(other.name) == name_key(segment.name)
            and np.hypot(*(ends_of(other.shape) - end).T).min() <= JOIN
        ]
        for end in ends_of(require_line(segment))
    ]


def turned_round(district: District, segment: Segment) -> Segment:
    return segment._replace(**turned_values(district, segment), shape=reversed_shape(segment.shape))


def merged_values(district: District, chain: list[Segment]) -> tuple[dict[str, Any], list[str]]:
    """The values of segments that are in order and drawn one way, and what to know of them."""
    values: dict[str, Any] = {}
    for role in _FILLED:
        if len(known := {getattr(segment, role) for segment in chain} - {""}) == 1:
            values[role] = known.pop()
    notes = []
    for side in SIDES:
        words = {"side": side_word(side), "road": road_label(chain[0])}
        ranged = [s for s in chain if s.range_on(side) or is_unreadable(s, side)]
        if len(ranged) < 2:
            values.update(stored_range(ranged[0], side) if ranged else {})
            continue
        if any(is_unreadable(segment, side) for segment in ranged):
            message = tr("A {side} range of {road} is not two whole numbers. Fix it first.")
            raise AddressingError(message.format(**words))
        ranges = [segment.range_on(side) or (0, 0) for segment in ranged]
        numbers = [end for ends in ranges for end in ends]
        first, last = numbers[0], numbers[-1]
        words["ranges"] = listed("{}–{}".format(*ends) for ends in ranges)
        if not min(first, last) <= min(numbers) <= max(numbers) <= max(first, last):
            message = tr(
                "The {side} ranges of {road} do not run one way: {ranges}. Fix them first."
            )
            raise AddressingError(message.format(**words))
        whole = ranged[0]._replace(**range_values(district, ranged[0], side, (first, last)))
        is_pure = not any(is_mixed(segment, side) for segment in ranged)
        # A mixed range that was split has pieces that look pure, but leave no number out.
        steps = [abs(after[0] - before[1]) for before, after in pairwise(ranges)]
        has_both = not is_pure or len({number % 2 for number in numbers}) > 1
        if has_both and (not is_mixed(whole, side) or (is_pure and set(steps) != {1})):
            message = tr(
                "The {side} ranges of {road} are not all odd or all even: {ranges}. Fix them first."
            )
            raise AddressingError(message.format(**words))
        if max(steps) > 2:
            message = tr("The {side} range of {road} also takes in the numbers between {ranges}.")
            notes.append(message.format(**words))
        values.update(stored_range(whole, side))
    return values, notes


def first_difference(chain: list[Segment]) -> str:
    """Why these cannot be one segment, or ""."""
    titles = {
        "name": tr("Name"),
        **{side_role(s, role): title for role, title in sided_titles().items() for s in SIDES},
        "alias": tr("Alias"),
        "one_way": tr("One-way"),
        "level": tr("Level"),
        "status": tr("Status"),
        "road_class": tr("Class"),
    }
    for role, title in titles.items():
        form = name_key if role.endswith(("name", "alias")) else str.casefold
        values = {form(getattr(s, role)): getattr(s, role) or tr("blank") for s in chain}
        if role in _FILLED:
            values.pop("", None)
        if len(values) > 1:
            message = tr(
                "The segments differ ({what}: {values}), and one segment can hold only one."
            )
            return message.format(what=title, values=listed(values.values()))
    return ""


def _chain(district: District, keeper: Segment, segments: list[Segment]) -> list[Segment]:
    """In order, each drawn the way that `keeper` is."""
    for segment in segments:
        require_line(segment)
    chain, left = [keeper], [segment for segment in segments if segment is not keeper]
    ends = {segment.fid: ends_of(segment.shape) for segment in left}
    for end in (1, 0):
        while left:
            tip = ends_of(chain[-end].shape)[end]
            apart = {s.fid: np.hypot(*(ends[s.fid] - tip).T) for s in left}
            touching = [segment for segment in left if apart[segment.fid].min() <= JOIN]
            if len(touching) != 1:
                break
            left = [segment for segment in left if segment is not touching[0]]
            follows = apart[touching[0].fid][1 - end] <= JOIN
            chain.insert(
                end * len(chain), touching[0] if follows else turned_round(district, touching[0])
            )
    if left:
        raise AddressingError(tr("These segments do not follow one another end to end."))
    return chain


def _noded_at(district: District, xy: Any, own: list[Segment]) -> list[Segment]:
    """The other segments that end at a joint or share its vertex, and not just pass over it."""
    return [
        other
        for other in _others_at(district, xy, own)
        if np.hypot(*(ends_of(other.shape) - xy).T).min() <= JOIN
        or np.hypot(*(shapely.get_coordinates(other.shape) - xy).T).min() <= SAME_VERTEX
    ]


def _others_at(district: District, xy: Any, own: list[Segment]) -> list[Segment]:
    fids = set(district.network.index.near(shapely.points(xy), JOIN)) - {s.fid for s in own}
    others = (district.segments[fid] for fid in sorted(fids))
    return [segment for segment in others if segment.status != RETIRED]
