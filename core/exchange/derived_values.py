"""Ranges, communities, ESNs and postcodes for roads that have none. No layer is changed."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np
import shapely

from ..district.district import District
from ..documents.block_ranges import road_ranges
from ..editing.segments.range_values import is_unreadable
from ..language import tr
from ..lists import group_pairs
from ..model.civic_numbers import number_of
from ..model.features import PLACE_ROLES, SIDES, Segment, Site, other_side, side_role
from ..model.role_labels import role_label
from ..names.keys import name_key
from ..names.places import place_key
from ..network.classes import has_no_frontage
from ..numbering.ranges import Ranges
from ..omissions import NOTE, Omission, omission_of
from ..progress import Progress
from ..review.versions import with_values
from .frontages import REACH, Frontage, Frontages

_AGREEING = 0.8  # the share of a side's points that must have a value, so that one slip is outvoted
_AROUND = (150.0, 600.0, 2000.0)  # metres from a segment with no points of its own


def with_computed_ranges(
    district: District,
    segments: list[Segment],
    frontages: Frontages,
    omissions: list[Omission],
    progress: Progress,
) -> list[Segment]:
    """Returns the segments, with ranges on the sides that have none.

    A road with no range at all gets those of the range map. On any other, a side gets the span of
    its own numbers, unless that would overlap another. A ramp or a U-turn gets none, unless an
    address is on it.
    """
    ranges, _ = road_ranges(district, progress)
    numbered = [f for f in frontages.values() if f.site.number and f.is_near]
    addressed = {frontage.segment for frontage in numbered}
    _add_spans(ranges, segments, numbered)
    changed, count = [], 0
    for segment in segments:
        values = {
            side_role(side, role): end
            for side in SIDES
            if not (segment.range_on(side) or is_unreadable(segment, side))
            for role, end in zip(("from", "to"), ranges.get((segment.fid, side), ()))
        }
        if values and (segment.fid in addressed or not has_no_frontage(segment)):
            segment, count = with_values(segment, **values), count + 1
        changed.append(segment)
    if count:
        reason = tr("Segments whose ranges were computed, and are not in the layer: {count:,}.")
        omissions.append(Omission(NOTE, "", reason.format(count=count)))
    return changed


def _add_spans(ranges: Ranges, segments: list[Segment], numbered: list[Frontage]) -> None:
    """Gives each side that has addresses and no range its lowest and highest number."""
    bare = group_pairs(
        ((f.segment, f.side), f.site) for f in numbered if (f.segment, f.side) not in ranges
    )
    by_fid = {segment.fid: segment for segment in segments}
    sides = group_pairs(
        (name_key(s.name_on(side)), (s.fid, side)) for s in segments for side in SIDES
    )
    for (fid, side), sites in bare.items():
        segment = by_fid[fid]
        if any(number_of(site).prefix for site in sites):
            continue
        parity = round(sum((site.number or 0) % 2 for site in sites) / len(sites))
        taken = [
            sorted(ranges[other])
            for other in sides[name_key(segment.name_on(side))]
            if other in ranges
            and parity in {end % 2 for end in ranges[other]}
            and shapely.distance(segment.shape, by_fid[other[0]].shape) <= REACH
        ]
        spots = sorted(
            (number, shapely.line_locate_point(segment.shape, site.point))
            for site in sites
            if (number := site.number or 0) % 2 == parity
            and not any(low <= number <= high for low, high in taken)
        )
        if spots and not any(spots[0][0] <= high and low <= spots[-1][0] for low, high in taken):
            (first, start), (last, end) = spots[0], spots[-1]
            ranges[fid, side] = (first, last) if start <= end else (last, first)


def with_places_of_points(
    segments: list[Segment],
    sites: Sequence[Site],
    frontages: Frontages,
    omissions: list[Omission],
    roles: Iterable[str] = PLACE_ROLES,
) -> list[Segment]:
    """Returns the segments, with each side's blank community, ESN and postcode from the points.

    A side takes the value that its own points agree on. With none, it takes that of the points
    across the road or, failing those, of the points around it. If they disagree it stays blank.
    """
    own = group_pairs(((f.segment, f.side), f.site) for f in frontages.values() if f.is_near)
    changes: dict[int, dict[str, str]] = defaultdict(dict)
    divided: dict[int, Segment] = {}
    for role in roles:
        known = [site for site in sites if _is_given(role, getattr(site, role)) and site.is_placed]
        unaddressed, filled = [], set()
        for segment in segments if known else ():
            for side in SIDES if segment.shape is not None else ():
                if segment.on(side, role) or not segment.name_on(side):
                    continue
                values = _values(own.get((segment.fid, side), ()), role) or _values(
                    own.get((segment.fid, other_side(side)), ()), role
                )
                if not values:
                    unaddressed.append((segment, side))
                elif value := _agreed(values, role):
                    changes[segment.fid][side_role(side, role)] = value
                    filled.add(segment.fid)
                elif role != "postcode":
                    divided[segment.fid] = segment
        # The postcode of a neighbouring street says little about this one.
        around = (
            _from_around([s for s, _ in unaddressed], known, role) if role != "postcode" else []
        )
        for (segment, side), value in zip(unaddressed, around):
            if value:
                changes[segment.fid][side_role(side, role)] = value
                filled.add(segment.fid)
        if filled:
            text = tr("Segments whose missing {value} was taken from their points: {count:,}.")
            text = text.format(value=role_label(role), count=len(filled))
            omissions.append(Omission(NOTE, "", text))
    reason = tr("Its addresses are in two communities or ESNs, so it takes neither. Split it.")
    omissions += [omission_of(segment, reason, NOTE) for segment in divided.values()]
    return [with_values(s, **changes[s.fid]) if s.fid in changes else s for s in segments]


def _values(sites: Iterable[Site], role: str) -> list[str]:
    return [value for site in sites if _is_given(role, value := getattr(site, role))]


@lru_cache(maxsize=65536)
def _is_given(role: str, value: str) -> bool:
    """Whether a value is not blank, 0, or a word such as N/A in place of a code."""
    has_digit = any(letter.isdigit() for letter in value)
    return bool(place_key(role, value)) and (has_digit or role == "community")


def _agreed(values: list[str], role: str) -> str:
    """Returns the commonest spelling of the value that nearly all have, or ""."""
    spellings = Counter(values)
    best = max(sorted(spellings), key=spellings.__getitem__)
    alike = sum(n for v, n in spellings.items() if place_key(role, v) == place_key(role, best))
    return best if alike >= _AGREEING * len(values) else ""


def _from_around(segments: list[Segment], sites: list[Site], role: str) -> list[str]:
    """Returns, for each segment, the value that the nearest sites agree on, or ""."""
    found: dict[int, str] = {}
    if segments:
        tree = shapely.STRtree(shapely.points([(site.x, site.y) for site in sites]))
        for distance in _AROUND:
            rows = [row for row in range(len(segments)) if row not in found]
            shapes = np.array([segments[row].shape for row in rows], object)
            near = group_pairs(tree.query(shapes, "dwithin", distance).T.tolist())
            for index, others in near.items():
                found[rows[index]] = _agreed([getattr(sites[o], role) for o in others], role)
    return [found.get(row, "") for row in range(len(segments))]
