"""Cuts, joins and reverses a segment's line. A line of several parts is measured part after part."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...errors import AddressingError
from ...language import tr
from ...model.features import LineShape, Segment
from ...network.chains import JOIN
from ...network.line import Line, edge_lengths, plain_line
from ..plan import Edit

SAME_VERTEX = 0.001
SHORTEST_PIECE = 1.5 * JOIN  # the ends of a shorter one would count as a single junction
_NEAR_VERTEX = 0.05  # a cut this near a vertex is made at the vertex


@dataclass(frozen=True)
class TracedEdit(Edit):
    """An edit that the layer completes with what the plain model does not hold."""

    # Other features whose stored vertices, heights and curves the new shape takes over.
    traces: tuple[int, ...] = ()
    # Left and right change places, in the fields that play no role too.
    turned: bool = False
    # For a piece of a split, the fractions of the old line between which it lies.
    share: tuple[float, float] | None = None
    # For a merge, each segment in order, and whether it was drawn the other way.
    joins: tuple[tuple[int, bool], ...] = ()


def require_line(segment: Segment) -> LineShape:
    if segment.shape is None:
        message = tr("Segment {fid} ({name}) has a missing or broken geometry.")
        raise AddressingError(message.format(fid=segment.fid, name=segment.name))
    return segment.shape


def parts_of(shape: BaseGeometry) -> list[np.ndarray]:
    """Returns each part's vertices. Parts that make one line are put in order along it."""
    lines = shapely.get_parts(shape)
    parts = [shapely.get_coordinates(line) for line in lines if not line.is_empty]
    if any((a[-1] != b[0]).any() for a, b in pairwise(parts)):
        merged = shapely.line_merge(shape)
        if shapely.get_type_id(merged) == 1:
            xy = shapely.get_coordinates(merged)
            longest = lines[shapely.length(lines).argmax()]
            return [xy if runs_along(longest, plain_line(xy)) else xy[::-1]]
    return parts


def from_parts(parts: Sequence[np.ndarray]) -> LineShape:
    lines = [shapely.LineString(part) for part in parts]
    return lines[0] if len(lines) == 1 else shapely.MultiLineString(lines)


def measured(shape: BaseGeometry) -> Line:
    """Returns the shape as a Line, in which the gaps between its parts have no length."""
    parts = parts_of(shape)
    xy = np.vstack(parts)
    is_gap = np.zeros(len(xy) - 1, bool)
    is_gap[np.cumsum([len(part) for part in parts[:-1]], dtype=int) - 1] = True
    edges = np.where(is_gap, 0, edge_lengths(xy))
    return Line(xy, np.concatenate([[0.0], edges.cumsum()]), is_gap)


def ends_of(shape: BaseGeometry) -> np.ndarray:
    parts = parts_of(shape)
    return np.array([parts[0][0], parts[-1][-1]])


def gaps_to_ends(segment: Segment, xy: np.ndarray) -> np.ndarray:
    """Returns the distances from a point to the segment's start and to its end."""
    return np.hypot(*(ends_of(require_line(segment)) - xy).T)


def runs_along(shape: BaseGeometry, line: Line) -> bool:
    """Returns whether a shape that lies on `line` is drawn the same way."""
    longest = plain_line(max(parts_of(shape), key=lambda part: plain_line(part).length))
    steps = np.diff(line.locate(longest.at(np.linspace(0.1, 0.9, 4) * longest.length)).measure)
    return bool(np.median(steps) > 0)


def reversed_shape(shape: BaseGeometry) -> LineShape:
    parts = [shapely.get_coordinates(part)[::-1] for part in shapely.get_parts(shape)]
    return from_parts(parts[::-1])


def usable_cuts(line: Line, measures: Iterable[float]) -> list[float]:
    """Returns the measures in order, without those that would leave a sliver."""
    cuts = [0.0]
    for measure in sorted(measures):
        vertex = float(line.measures[np.abs(line.measures - measure).argmin()])
        cut = vertex if abs(vertex - measure) <= _NEAR_VERTEX else measure
        if cuts[-1] + SHORTEST_PIECE <= cut <= line.length - SHORTEST_PIECE:
            cuts.append(cut)
    return cuts[1:]


def cut_at(shape: BaseGeometry, cuts: Sequence[float]) -> list[LineShape]:
    """Returns the pieces between these measures, which are in order."""
    lines = [plain_line(part) for part in parts_of(shape)]
    starts = np.cumsum([0, *(line.length for line in lines)]).tolist()
    pieces = []
    for low, high in pairwise([0.0, *cuts, starts[-1]]):
        spans = (
            (line, max(0.0, low - start), min(line.length, high - start))
            for line, start in zip(lines, starts)
        )
        parts = [_between(line, a, b) for line, a, b in spans if b - a > SAME_VERTEX]
        pieces.append(from_parts(parts))
    return pieces


def joined_shape(shapes: Sequence[BaseGeometry], keep: Sequence[bool]) -> LineShape:
    """Returns lines that follow one another as one line.

    The vertex at a joint goes if the line runs straight through it, as after a split, unless
    that joint is one to `keep`.
    """
    parts = parts_of(shapes[0])
    for shape, is_kept in zip(shapes[1:], keep):
        (*before, last), (first, *after) = parts, parts_of(shape)
        apart = float(np.hypot(*(last[-1] - first[0])))
        if apart > JOIN:
            parts = [*parts, first, *after]
            continue
        if apart <= SAME_VERTEX:
            first = first[1:]
            chord = shapely.linestrings([last[-2], first[0]])
            if not is_kept and chord.distance(shapely.points(last[-1])) <= SAME_VERTEX:
                last = last[:-1]
        parts = [*before, np.vstack([last, first]), *after]
    return from_parts(parts)


def _between(line: Line, low: float, high: float) -> np.ndarray:
    """Returns the vertices between two measures. An end at a vertex is exactly that vertex."""
    inner = (line.measures >= low - 1e-7) & (line.measures <= high + 1e-7)
    measures = line.measures[inner]
    head = [] if len(measures) and measures[0] <= low + 1e-7 else [line.at(low)]
    tail = [] if len(measures) and measures[-1] >= high - 1e-7 else [line.at(high)]
    return np.vstack([*head, line.xy[inner], *tail])
