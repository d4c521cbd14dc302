"""Marks that show a road's numbering on a map: its origin, direction arrows and interval ticks."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..language import labelled, tr
from ..network.road import Road
from .reach import Reach
from .schemes import scheme_of

ORIGIN, ARROW, TICK = "origin", "arrow", "tick"
# Slots from one tick to the next.
_STEPS = (1, 5, 10, 25, 50, 100, 250, *(n * 10**power for power in range(2, 12) for n in (5, 10)))
_MOST_TICKS = 5000  # on one reach


class Guide(NamedTuple):
    kind: str
    xy: tuple[float, float]
    bearing: float  # of rising numbers, in degrees clockwise from north
    text: str  # for an origin, why it is there; for some ticks, the even number there


def guides(district: District, road: Road, tick_gap: float, arrow_gap: float) -> list[Guide]:
    """Returns a road's marks. Ticks are at round numbers, at least `tick_gap` metres apart."""
    scheme = scheme_of(district, road)
    if scheme.problem:
        return []
    marks, origins = [], set()
    for reach in scheme.reaches[1]:
        if reach.origin not in origins and 0 <= reach.origin <= road.length:
            origins.add(reach.origin)
            is_end = reach.origin in (0, road.length) or reach.method in ("grid", "shoreline")
            reason = scheme.reason if is_end else tr("The numbers begin again here.")
            # Set in a little, so that the origins at one crossroads can be told apart.
            inset = reach.direction * min(tick_gap * 1.5, (reach.end - reach.start) / 3)
            marks.append(_guide(reach, ORIGIN, reach.origin + inset, labelled(road.name, reason)))
        count = max(1, round((reach.end - reach.start) / arrow_gap))
        arrows = reach.start + (np.arange(count) + 0.6) / (count + 0.2) * (reach.end - reach.start)
        marks += [_guide(reach, ARROW, measure) for measure in _outside_gaps(road, arrows).tolist()]
        marks += _ticks(reach, tick_gap)
    return marks


def _ticks(reach: Reach, gap: float) -> list[Guide]:
    samples = max(2, min(400, int((reach.end - reach.start) / max(gap, 10)) + 2))
    measures = np.linspace(reach.start, reach.end, samples)[:: reach.direction]
    slots = np.maximum.accumulate(reach.slots_at(measures))
    # A mistyped range or number can make the slots rise far faster than the interval says.
    least = max(gap / reach.interval, (slots[-1] - slots[0]) / _MOST_TICKS)
    step = next((step for step in _STEPS[:-2] if step >= least), None)
    if step is None:
        return []
    marked = np.arange(max(1, math.ceil(slots[0] / step + 1e-6)), slots[-1] // step + 1) * step
    label_step = next(n for n in _STEPS if n >= 5 * step and not n % step)
    at = np.interp(marked, slots, measures)
    on_road = set(_outside_gaps(reach.road, at).tolist())
    return [
        _guide(reach, TICK, measure, "" if slot % label_step else str(2 * int(slot)))
        for slot, measure in zip(marked.tolist(), at.tolist())
        if measure in on_road
    ]


def _outside_gaps(road: Road, measures: np.ndarray) -> np.ndarray:
    for start, end in road.gaps:
        measures = measures[(measures <= start) | (measures >= end)]
    return measures


def _guide(reach: Reach, kind: str, measure: float, text: str = "") -> Guide:
    line = reach.road.line
    (x, y), (east, north) = line.at(measure).tolist(), line.heading(measure) * reach.direction
    return Guide(kind, (x, y), math.degrees(math.atan2(east, north)) % 360, text)
