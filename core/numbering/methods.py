"""The methods that give a number from position alone: interval, blocks, grid and shoreline."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..network.road import HANDS, Road
from .origins import overall_direction
from .reach import Floats, Reach, along_curve
from .stretches import Stretch, at_cut, block_cuts


def odd_hand(district: District, road: Road, direction: int, odd_side: str) -> int:
    """Returns the hand of the road's line that is odd. A compass rule holds for the whole road."""
    if odd_side in ("left", "right"):
        return direction if odd_side == "left" else -direction
    east, north = overall_direction(district, road)
    left_is_south_west = east < 0 if abs(east) > abs(north) else north > 0
    return 1 if left_is_south_west == (odd_side == "south-west") else -1


@dataclass
class Layout:
    """One stretch to be laid out. Each method returns its reaches and the slot it ends on."""

    district: District
    road: Road
    stretch: Stretch
    direction: int
    interval: float
    odd_side: str
    first_slot: float
    origin: float

    def by_interval(self) -> tuple[list[Reach], float]:
        start, end = self.stretch.start, self.stretch.end
        slots = [self.first_slot, self.first_slot + (end - start) / self.interval]
        return self._pair("interval", [start, end], slots[:: self.direction]), slots[1]

    def by_blocks(self) -> tuple[list[Reach], float]:
        """Begins a new hundred at each intersection, and spreads it evenly along the block."""
        cuts = block_cuts(self.district, self.road, self.stretch.start, self.stretch.end)
        size = self.district.standard.numbering.block_size // 2
        slot = math.ceil(round(self.first_slot) / size) * size
        reaches = []
        for low, high in list(pairwise(cuts))[:: self.direction]:
            slots = np.array([slot, slot + size])[:: self.direction]
            for reach in self._pair("blocks", [low, high], slots):
                reach.interval = (high - low) / size
                if not reach.parity:  # 200 opens its block; it does not close the one before
                    reach.estimate = along_curve([low, high], slots - 1)
                reaches.append(reach)
            slot += size
        return reaches, slot

    def by_grid(self) -> tuple[list[Reach], float]:
        """Numbers by the distance east or north of the grid's origin, ignoring the road's bends."""
        if not (centre := self.stretch.centre):
            raise AddressingError(
                tr(
                    "The grid has no origin yet. Set the centre of numbering in the settings, under Local numbering rules."
                )
            )
        line, plane = self.road.line, self.district.plane
        start, end = self.stretch.start, self.stretch.end
        inner = line.measures[(line.measures > start) & (line.measures < end)]
        measures = np.array([start, *inner, end])
        east, north = overall_direction(self.district, self.road)
        grid = plane.compass(np.array(plane.xy(*centre)), line.at(measures))
        slots = grid[:, int(abs(north) >= abs(east))] / self.interval
        sign = 1 if slots[-1] >= slots[0] else -1
        slots = np.maximum.accumulate(slots * sign)
        # A road across the base line is numbered away from it both ways.
        if slots[0] > -1:
            base = start
        elif slots[-1] < 1:
            base = end
        else:
            base = at_cut(self.road, float(np.interp(0, slots, measures)))
        reaches = []
        for direction, low, high in ((-1, start, base), (1, base, end)):
            if high > low:
                self.direction, self.origin = direction, base
                counted = self.first_slot + slots * direction
                pair = self._pair("grid", measures, counted)
                for reach in pair:
                    reach.start, reach.end = low, high
                reaches += pair
        return reaches, self.first_slot + float(np.abs(slots).max())

    def by_shoreline(self) -> tuple[list[Reach], float]:
        """Numbers from one tip of an island or lake to the other: one shore odd, the other even."""
        line, numbering = self.road.line, self.district.standard.numbering
        if not line.closed:
            return self.by_interval()
        north = self.district.plane.compass(line.xy[0], line.xy)[:, 1].round(1)
        from_north = numbering.shoreline_origin == "north"
        first, last = (
            _middle_of(line.measures, north == tip, line.length)
            for tip in (north.max(), north.min())[:: 1 if from_north else -1]
        )
        # The ring runs anticlockwise, so from the north it sets off down the west shore.
        onward_is_odd = from_north == (numbering.shoreline_odd_side == "west")
        reaches = []
        for low, high in pairwise(sorted({0.0, first, last, line.length})):
            onward = ((low + high) / 2 - first) % line.length < (last - first) % line.length
            self.direction = 1 if onward else -1
            distance = (self.direction * ((low + high) / 2 - first)) % line.length
            self.origin = (low + high) / 2 - self.direction * distance
            slots = [self.first_slot + abs(m - self.origin) / self.interval for m in (low, high)]
            for reach in self._pair("shoreline", [low, high], slots):
                reach.parity = int(onward == onward_is_odd)
                reaches.append(reach)
        return reaches, self.first_slot + line.length / self.interval

    def _pair(self, method: str, measures: Floats, slots: Floats) -> list[Reach]:
        road, direction, origin = self.road, self.direction, self.origin
        odd = odd_hand(self.district, road, direction, self.odd_side)
        start, end = float(measures[0]), float(measures[-1])
        estimate = along_curve(measures, slots)
        return [
            Reach(
                road, hand, start, end, direction, parity, self.interval, method, estimate, origin
            )
            for hand, parity in zip(HANDS, (int(odd > 0), int(odd < 0)))
        ]


def _middle_of(measures: np.ndarray, is_extreme: np.ndarray, length: float) -> float:
    """Returns the middle of a shore that runs level at its tip, over several vertices."""
    extremes = measures[is_extreme]
    if extremes[-1] - extremes[0] > length / 2:
        extremes = np.where(extremes > length / 2, extremes - length, extremes)
    return float((extremes.min() + extremes.max()) / 2 % length)
