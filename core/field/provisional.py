"""Provisional numbers for a phone, which runs no Python.

The office's engine cuts each road into short pieces and notes the numbers at their ends. On the
phone an expression finds the nearest piece and the side, and interpolates.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..editing.name_values import site_name_values
from ..lists import grouped
from ..model.civic_numbers import LARGEST_NUMBER
from ..model.features import Segment
from ..network.road import HANDS, Road
from ..numbering.reach import Reach, Scheme
from ..numbering.schemes import require_numbering, scheme_of
from ..progress import Progress, no_progress, with_progress

_LONGEST = 60.0  # metres to a piece
_INSIDE = 0.05  # how far inside its ends a piece is sampled, since numbers may jump at them
_BEYOND = 500.0  # roads are cut this far outside the area, for the houses near its edge
# For each side: its road, the slots at both ends, the least and greatest allowed, and 1 for odd.
# The types are written as `formats.tables.fields` reads them.
SIDE_COLUMNS = {"road": "C", "start": "F", "end": "F", "low": "N10", "high": "N10", "odd": "N10"}
PIECE_COLUMNS = {f"{side}_{name}": kind for side in "lr" for name, kind in SIDE_COLUMNS.items()}


class Piece(NamedTuple):
    shape: BaseGeometry
    values: dict[str, object]  # by PIECE_COLUMNS; a side that takes no number has only its road


def pieces_in(
    district: District,
    area: BaseGeometry,
    segments: list[Segment],
    progress: Progress = no_progress,
) -> list[Piece]:
    require_numbering(district)
    roads = district.network.roads_of_all(segment.fid for segment in segments)
    around = area.buffer(_BEYOND)
    shapely.prepare(around)
    pieces: dict[bytes, Piece] = {}
    for road in with_progress(roads, progress):
        for piece in _pieces(district, road):
            if around.intersects(piece.shape):
                # The two names of one pavement each bring their own side.
                pieces.setdefault(piece.shape.wkb, piece).values.update(piece.values)
    return list(pieces.values())


def road_expression(pieces_layer: str, reach: float) -> str:
    return _beside(pieces_layer, reach, "attribute(@piece, @side || 'road')")


def number_expression(pieces_layer: str, sites_layer: str, reach: float) -> str:
    """Returns a QGIS expression for the nearest free number, or NULL. Layers are given by ID."""
    side = {name: f"attribute(@piece, @side || '{name}')" for name in SIDE_COLUMNS}
    return _beside(
        pieces_layer,
        reach,
        f"""with_variable('exact',
  {side["start"]} + ({side["end"]} - {side["start"]}) * @along / length(@line),
with_variable('slot', clamp({side["low"]}, floor(@exact + 0.5), {side["high"]}),
with_variable('way', if(@exact >= @slot, 1, -1),
if(@exact IS NULL, NULL, array_first(array_filter(
  array_foreach(
    array_filter(array(@slot, @slot + @way, @slot - @way, @slot + 2 * @way),
      @element >= {side["low"]} AND @element <= {side["high"]}),
    to_string(to_int(2 * @element - {side["odd"]}))),
  get_feature('{sites_layer}', map('road', {side["road"]}, 'number', @element)) IS NULL
))))))""",
    )


def _beside(pieces_layer: str, reach: float, result: str) -> str:
    """Wraps an expression that uses @piece, its @line, the distance @along it and @side: l_, r_."""
    # QGIS 3.40 can return a line that is beyond max_distance.
    return f"""with_variable('piece', array_first(
  overlay_nearest('{pieces_layer}', $currentfeature, limit:=1, max_distance:={reach:g})),
if(@piece IS NULL OR distance(geometry(@piece), $geometry) > {reach:g}, NULL,
with_variable('line', geometry(@piece),
with_variable('along', line_locate_point(@line, $geometry),
with_variable('side', if(sin(azimuth(closest_point(@line, $geometry), $geometry)
  - radians(line_interpolate_angle(@line, @along))) < 0, 'l_', 'r_'),
{result})))))"""


def _pieces(district: District, road: Road) -> Iterator[Piece]:
    scheme, name = scheme_of(district, road), site_name_values(district, road)["name"]
    gaps = road.gaps
    ends = [
        (start, end)
        for start, end in pairwise(_cuts(scheme))
        if end - start > 4 * _INSIDE and not any(a < (start + end) / 2 < b for a, b in gaps)
    ]
    slots = {hand: _side_slots(scheme, hand, np.array(ends).reshape(-1, 2)) for hand in HANDS}
    for row, (start, end) in enumerate(ends):
        values = {
            f"{side}_{column}": value
            for side, hand in zip("lr", HANDS)
            if road.has_name_on(road.span_at(hand, (start + end) / 2), hand)
            for column, value in zip(SIDE_COLUMNS, (name, *slots[hand].get(row, ())))
        }
        yield Piece(shapely.linestrings(road.line.between(start, end)), values)


def _cuts(scheme: Scheme) -> list[float]:
    road = scheme.road
    cuts = {0.0, road.length}
    for hand in HANDS:
        cuts.update(m for span in road.frontage(hand) for m in (span.start, span.end))
        for reach in scheme.reaches[hand]:
            cuts.update((reach.start, reach.end, *reach.neighbours.measure.tolist()))
    inside = sorted(cut for cut in cuts if 0 <= cut <= road.length)
    steps = (np.linspace(a, b, math.ceil((b - a) / _LONGEST) + 1)[1:] for a, b in pairwise(inside))
    return [0.0, *(cut for step in steps for cut in step.tolist())]


def _side_slots(scheme: Scheme, hand: int, ends: np.ndarray) -> dict[int, tuple[float, ...]]:
    """Returns, by piece, the values of SIDE_COLUMNS after the road."""
    if scheme.problem:
        return {}
    hand = 1 if scheme.main.method == "shoreline" else hand
    found: dict[int, tuple[float, ...]] = {}
    for index, rows in grouped(scheme.reach_indexes(hand, ends.mean(axis=1))):
        found.update(zip(rows.tolist(), _slots(scheme.reaches[hand][index], ends[rows])))
    return found


def _slots(reach: Reach, ends: np.ndarray) -> Iterator[tuple[float, ...]]:
    middles, inner = ends.mean(axis=1), ends + np.array([_INSIDE, -_INSIDE])
    first, last = reach.slots_at(inner.ravel()).reshape(-1, 2).T
    spill = (last - first) * _INSIDE / (inner[:, 1] - inner[:, 0])
    limits = np.array(
        [(c.low, c.high) if c.low <= c.high else reach.slot_limits for c in reach.cells]
    )
    low, high = limits[reach.cell_indexes(middles)].T
    # It stays in order between the addresses on either side.
    near = reach.neighbours
    gap = np.searchsorted(np.sort(near.measure * reach.direction), middles * reach.direction)
    low = np.maximum(low, np.concatenate([[0], near.last_slots])[gap] + 1)
    high = np.minimum(high, np.concatenate([near.slots, [LARGEST_NUMBER]])[gap] - 1)
    columns = (first - spill, last + spill, low, high, np.full(len(low), reach.parity))
    return zip(*(column.tolist() for column in columns))
