"""Splits a segment. Its ranges divide so that every house stays in its own piece's range."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...district.same_address import numbers_of_site
from ...errors import AddressingError
from ...language import tr
from ...model.features import SIDES, Kind, Segment, other_side, side_word
from ...numbering.conventions import unit_of
from ...units import length_text
from ..plan import Comparison, Edit, Plan
from .computed_ranges import range_text
from .lines import SHORTEST_PIECE, TracedEdit, cut_at, measured, require_line, usable_cuts
from .range_values import changes, is_unreadable, listed, range_values, road_label, stored_range
from .segment_sites import PlacedSite, holds, is_mixed, linked_sites, placed_sites_on


class Division(NamedTuple):
    values: list[dict[str, Any]]  # each piece's ranges
    pieces: dict[int, int]  # for each site's fid, the piece that it stands on
    notes: list[str]


def split_segment(district: District, fid: int, points: Iterable[ArrayLike]) -> Plan:
    """Split where the segment passes nearest these points. The first piece keeps its identity."""
    segment = district.segments[fid]
    line = measured(require_line(segment))
    cuts = usable_cuts(line, [line.measure_of(point) for point in points])
    if not cuts:
        message = tr("{road} cannot be split within {length} of the end of a segment.")
        length = length_text(SHORTEST_PIECE, unit_of(district), 1)
        raise AddressingError(message.format(road=road_label(segment), length=length))
    return split_at(district, segment, cuts)


def split_at(
    district: District,
    segment: Segment,
    cuts: Sequence[float],
    extra: Sequence[Mapping[str, Any]] = (),
) -> Plan:
    """Split at measures that `usable_cuts` has passed. `extra` are more values for each piece."""
    shapes = cut_at(require_line(segment), cuts)
    division = divide(district, segment, cuts, placed_sites_on(district, [segment.fid]))
    edits: list[Edit] = []
    rows, uids = [], [segment.uid]
    for index, (shape, values, share) in enumerate(zip(shapes, division.values, shares_of(shapes))):
        values = changes(segment, {**values, **(extra[index] if extra else {})})
        if not index:
            edits.append(TracedEdit(Kind.ROADS, segment.fid, values, shape, share=share))
        else:
            if "uid" in district.segments.roles:
                values["uid"] = district.new_uid(Kind.ROADS)
            uids.append(values.get("uid", ""))
            edits.append(TracedEdit(Kind.ROADS, None, values, shape, segment.fid, share=share))
        count = sum(piece == index for piece in division.pieces.values())
        length = length_text(shape.length, unit_of(district))
        note = tr("{road}, piece {piece}: {length}. Addresses: {count}.").format(
            road=road_label(segment), piece=index + 1, length=length, count=count
        )
        new = range_text(segment._replace(**values))
        rows.append(Comparison("" if index else range_text(segment), new, note, shape))
    return Plan(
        tr("Split {road}").format(road=road_label(segment)),
        (*edits, *relink(district, segment, division, shapes, uids)),
        comparisons=tuple(rows),
        notes=tuple(division.notes),
    )


def shares_of(pieces: Sequence[BaseGeometry]) -> list[tuple[float, float]]:
    """Returns the fractions of their whole length between which each piece lies."""
    lengths = np.cumsum(shapely.length(pieces))
    return list(pairwise([0.0, *(lengths / lengths[-1]).tolist()]))


def divide(
    district: District, segment: Segment, cuts: Sequence[float], placed_sites: list[PlacedSite]
) -> Division:
    """Share each range out by length, and move its cuts as far as the houses need."""
    line = measured(require_line(segment))
    places = np.array([placed.xy for placed in placed_sites]).reshape(-1, 2)
    measures = line.locate(places).measure if placed_sites else np.zeros(0)
    pieces = np.searchsorted(cuts, measures - 0.001).tolist()
    values: list[dict[str, Any]] = [{} for _ in range(len(cuts) + 1)]
    notes, out_of_order = [], []
    for side in SIDES:
        on_side = [
            (placed, piece)
            for placed, piece in zip(placed_sites, pieces)
            if _belongs(segment, side, placed)
        ]
        if segment.range_on(side):
            houses = [
                (number, piece)
                for placed, piece in on_side
                for number in {
                    placed.number,
                    *numbers_of_site(placed.site)[-1:],
                }  # both ends of 204-206
                if holds(segment, side, number)
            ]
            shares = _shares(segment, side, [cut / line.length for cut in cuts], houses)
            for piece, ends in zip(values, shares):
                piece.update(range_values(district, segment, side, ends))
            out_of_order += [
                placed.site.address
                for placed, piece in on_side
                if not holds(segment._replace(**values[piece]), side, placed.number)
            ]
            continue
        for piece in values:
            piece.update(stored_range(segment, side))
        if is_unreadable(segment, side):
            for piece in values[1:]:
                piece.update(range_values(district, segment, side, None))
            message = tr(
                "The {side} range of {road} is not two whole numbers, so it stays on the first piece."
            )
            notes.append(message.format(side=side_word(side), road=road_label(segment)))
    if out_of_order:
        message = tr(
            "These are out of order across the split, so they will be outside their segment's "
            "range: {addresses}."
        )
        notes.append(message.format(addresses=listed(out_of_order)))
    piece_of = {placed.site.fid: piece for placed, piece in zip(placed_sites, pieces)}
    return Division(values, piece_of, notes)


def relink(
    district: District,
    segment: Segment,
    division: Division,
    shapes: Sequence[BaseGeometry],
    uids: list[str],
) -> list[Edit]:
    """Returns edits that link the segment's sites to the pieces that they stand on."""
    edits = []
    for site in linked_sites(district, segment):
        piece = division.pieces.get(site.fid)
        if piece is None and site.is_placed:
            piece = int(shapely.distance(site.point, shapes).argmin())
        if uids[piece or 0] not in (site.segment, ""):
            edits.append(Edit(Kind.SITES, site.fid, {"segment": uids[piece or 0]}))
    return edits


def _belongs(segment: Segment, side: str, placed: PlacedSite) -> bool:
    """Returns whether a side must hold a house. One across the road counts if its own cannot."""
    if not placed.number or not holds(segment, side, placed.number):
        return False
    return placed.side != other_side(side) or not holds(segment, placed.side, placed.number)


def _shares(
    segment: Segment, side: str, fractions: list[float], houses: list[tuple[int, int]]
) -> list[tuple[int, int] | None]:
    """Returns each piece's range. `houses` are each a number and the piece that it stands on."""
    first, last = segment.range_on(side) or (0, 0)
    step = (1 if is_mixed(segment, side) else 2) * (1 if last >= first else -1)
    count = (last - first) // step + 1
    places = np.array([(number - first) // step for number, _ in houses], np.int64)
    pieces = np.array([piece for _, piece in houses], np.int64)
    bounds = [0]  # how many of the numbers lie before each cut
    for index, fraction in enumerate(fractions):
        ideal = int(fraction * count + 0.5)
        near = np.concatenate([[ideal, bounds[-1], count], places])[:, None] + np.arange(-2, 3)
        options = np.unique(near.clip(bounds[-1], count))
        if 0 in (first, last):  # 0 to 0 would read as no range
            options = options[options != (1 if first == 0 else count - 1)]
        before, after = np.sort(places[pieces <= index]), np.sort(places[pieces > index])
        misplaced = len(before) - before.searchsorted(options) + after.searchsorted(options)
        # A range that is odd at one end and even at the other says so in each piece too.
        uneven = options % 2 if first % 2 != last % 2 else np.zeros_like(options)
        bounds.append(int(options[np.lexsort((np.abs(options - ideal), uneven, misplaced))[0]]))
    return [
        (first + low * step, first + (high - 1) * step) if high > low else None
        for low, high in pairwise([*bounds, count])
    ]
