"""Merges segments that follow one another into one, whose ranges hold all that theirs did."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from ...checks.collector import oldest_first
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import side_range_text
from ...model.features import PLACE_ROLES, SIDES, Kind, Segment, other_side, side_role, side_word
from ...names.keys import name_key
from ...network.chains import JOIN
from ..plan import Comparison, Edit, Plan
from .computed_ranges import range_text
from .flipping import require_reversible, sided_titles, turned_values
from .lines import (
    SAME_VERTEX,
    TracedEdit,
    ends_of,
    gaps_to_ends,
    joined_shape,
    require_line,
    reversed_shape,
)
from .range_values import changes, is_unreadable, listed, range_values, road_label, stored_range
from .segment_sites import PlacedSite, is_mixed, linked_sites, placed_sites_on

# A blank in one of these contradicts nothing, and takes the other segments' value.
_FILLED = [
    "alias",
    "road_class",
    *(side_role(s, role) for s in SIDES for role in (*PLACE_ROLES, "county")),
]


def merge_segments(district: District, fids: Iterable[int]) -> Plan:
    """Plans to merge segments into the oldest, which keeps its unique ID and its direction.

    It is refused where the segments differ in anything that routes a call.
    """
    fids = list(dict.fromkeys(fids))
    segments = [district.segments[fid] for fid in fids]
    if len(segments) < 2:
        raise AddressingError(tr("Choose at least two segments to merge."))
    kept = min(segments, key=lambda segment: oldest_first(segment.fid))
    chain = _chain(district, kept, segments)
    turned = {s.fid for s in chain if s.shape is not district.segments[s.fid].shape}
    for fid in turned:
        require_reversible(district, district.segments[fid])
    if difference := first_difference(chain):
        raise AddressingError(difference)
    values, notes = merged_values(district, chain)
    shapes = [require_line(segment) for segment in chain]
    joints = [_noded_at(district, ends_of(shape)[1], chain) for shape in shapes[:-1]]
    if met := [road_label(other) for others in joints for other in others]:
        message = tr("{road} will no longer be split where it meets {others}.")
        notes.append(message.format(road=road_label(kept), others=listed(met)))
    shape = joined_shape(shapes, [bool(j) for j in joints])
    others = [segment for segment in segments if segment is not kept]
    values = changes(kept, values)
    traces, joins = tuple(s.fid for s in others), tuple((s.fid, s.fid in turned) for s in chain)
    edits: list[Edit] = [
        TracedEdit(Kind.ROADS, kept.fid, values, shape, traces=traces, joins=joins),
        *(Edit(Kind.ROADS, segment.fid, remove=True) for segment in others),
    ]
    edits += merged_sites(district, segments, turned, placed_sites_on(district, fids), kept.uid)
    new = range_text(kept._replace(**values))
    rows = [
        Comparison(range_text(s), new, tr("Kept, with its ID"), s.shape)
        if s.fid == kept.fid
        else Comparison(range_text(s), "", tr("Merged into it"), s.shape)
        for s in chain
    ]
    title = tr("Merge segments of {road}").format(road=road_label(kept))
    return Plan(title, tuple(edits), comparisons=tuple(rows), notes=tuple(notes))


def merged_sites(
    district: District,
    old: list[Segment],
    turned: set[int],
    placed_sites: list[PlacedSite],
    uid: str,
) -> list[Edit]:
    """Returns edits that link the sites to `uid`, and swap their side where theirs was `turned`."""
    owners = {site.fid: (site, s) for s in old for site in linked_sites(district, s)}
    for placed in placed_sites if turned else ():
        if not placed.site.segment:
            apart = shapely.distance(shapely.points(placed.xy), [segment.shape for segment in old])
            owners[placed.site.fid] = placed.site, old[int(apart.argmin())]
    edits: list[Edit] = []
    for site, segment in owners.values():
        swaps = segment.fid in turned and site.side in SIDES and "side" in district.sites.roles
        values = {"side": other_side(site.side)} if swaps else {}
        values |= changes(site, {"segment": uid}) if site.segment else {}
        if values:
            edits.append(TracedEdit(Kind.SITES, site.fid, values, turned=swaps))
    return edits


def neighbours_of(district: District, segment: Segment) -> list[list[Segment]]:
    """Returns the segments of the same name that carry on from its start, and from its end."""
    return [
        [
            other
            for other in _others_at(district, end, [segment])
            if name_key(other.name) == name_key(segment.name)
            and gaps_to_ends(other, end).min() <= JOIN
        ]
        for end in ends_of(require_line(segment))
    ]


def flipped(district: District, segment: Segment) -> Segment:
    shape = reversed_shape(require_line(segment))
    return segment._replace(**turned_values(district, segment), shape=shape)


def merged_values(district: District, chain: list[Segment]) -> tuple[dict[str, Any], list[str]]:
    """Returns the merged values of segments that are in order and drawn one way, and any notes."""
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
        words["ranges"] = listed(side_range_text(segment, side) for segment in ranged)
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
    """Returns why these cannot be one segment, or ""."""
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


def _chain(district: District, kept: Segment, segments: list[Segment]) -> list[Segment]:
    """Returns the segments in order, each drawn the way that `kept` is."""
    ends = {segment.fid: ends_of(require_line(segment)) for segment in segments}
    chain, remaining = [kept], [segment for segment in segments if segment is not kept]
    for end in (1, 0):
        while remaining:
            tip = ends_of(require_line(chain[-end]))[end]
            apart = {s.fid: np.hypot(*(ends[s.fid] - tip).T) for s in remaining}
            touching = [segment for segment in remaining if apart[segment.fid].min() <= JOIN]
            if len(touching) != 1:
                break
            remaining = [segment for segment in remaining if segment is not touching[0]]
            follows = apart[touching[0].fid][1 - end] <= JOIN
            link = touching[0] if follows else flipped(district, touching[0])
            chain = [*chain, link] if end else [link, *chain]
    if remaining:
        raise AddressingError(tr("These segments do not follow one another end to end."))
    return chain


def _noded_at(district: District, xy: np.ndarray, excluded: list[Segment]) -> list[Segment]:
    """Returns the other segments that end at a joint or share its vertex, but no overpass."""
    return [
        other
        for other in _others_at(district, xy, excluded)
        if gaps_to_ends(other, xy).min() <= JOIN
        or np.hypot(*(shapely.get_coordinates(other.shape) - xy).T).min() <= SAME_VERTEX
    ]


def _others_at(district: District, xy: np.ndarray, excluded: list[Segment]) -> list[Segment]:
    fids = {segment.fid for segment in excluded}
    near = district.network.segments_near(shapely.points(xy), JOIN)
    return sorted((other for other in near if other.fid not in fids), key=lambda other: other.fid)
