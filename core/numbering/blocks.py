"""Recognises a road whose numbers begin a new hundred at each intersection."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise

import numpy as np

from ..network.road import HANDS
from .fitting import Fitting
from .infill import Trend, spacing
from .reach import Reach, along_curve
from .regression import coarse
from .stretches import block_cuts

_LONGEST_BLOCK = 400.0
_FEWEST_BLOCKS = 3
_JUMP = 1.5  # times the rise that the distance explains
_MANY_TO_A_BLOCK = 5


def block_reaches(fitting: Fitting) -> dict[int, list[Reach]] | None:
    """Returns a reach for each side of each block, or None if the road is numbered otherwise."""
    road, size = fitting.road, fitting.district.standard.numbering.block_size
    anchors = fitting.anchors.take(fitting.anchors.is_address)
    hundreds, measures = anchors.numbers // size, anchors.spots.place.measure
    count = len(set(hundreds.tolist()))
    if not _FEWEST_BLOCKS <= count < anchors.size or np.ptp(measures) > count * _LONGEST_BLOCK:
        return None
    cuts = block_cuts(fitting.district, road, 0.0, road.length)
    block_of = np.searchsorted(cuts[1:-1], measures)
    known = {
        int(b): Counter(hundreds[block_of == b].tolist()).most_common(1)[0][0]
        for b in np.unique(block_of)
    }
    agree = hundreds == np.array([known[block] for block in block_of.tolist()])
    steps = [(known[b] - known[a]) / (b - a) for a, b in pairwise(known)]
    direction = 1 if sum(steps) > 0 else -1
    never_falls = all(step * direction >= 0 for step in steps)
    is_regular = never_falls and steps.count(direction) >= 0.6 * len(steps)
    if len(set(known.values())) < _FEWEST_BLOCKS or agree.mean() < 0.9 or not is_regular:
        return None

    labels = np.array(_every_block(known, len(cuts) - 1, direction))
    blocks = [(h, np.flatnonzero(labels == h)) for h in dict.fromkeys(labels.tolist())]
    by_hundred = {hundred: anchors.take(agree & (hundreds == hundred)) for hundred, _ in blocks}
    usual = float(np.median(np.diff(cuts)[list(known)])) / (size / 2)
    spacings = [spacing(a, direction, usual, None) for a in by_hundred.values() if a.size > 1]
    interval = float(np.median(spacings or [usual]))
    # Evenly spaced numbers may happen to fill each block, so it takes jumps, or many addresses.
    in_order = anchors.take(agree)
    counted = np.abs(np.diff(in_order.slots)) * min(interval, sorted([0, 0, *spacings])[-2])
    is_jump = counted > _JUMP * np.abs(np.diff(in_order.spots.place.measure)) + 4 * interval
    jumps = np.count_nonzero(is_jump & (np.diff(hundreds[agree]) != 0))
    if jumps < _FEWEST_BLOCKS - 1 and anchors.size < _MANY_TO_A_BLOCK * count:
        return None
    interval = coarse(interval, 0.25)
    odd_hand = 1 if (anchors.hands * (2 * (anchors.numbers % 2) - 1)).sum() >= 0 else -1
    reaches: dict[int, list[Reach]] = {hand: [] for hand in HANDS}
    for hundred, indexes in blocks:
        start, end = cuts[indexes[0]], cuts[indexes[-1] + 1]
        step = max(interval, (end - start) / (size / 2))
        pair = {}
        if by_hundred[hundred].size:
            trend = Trend(by_hundred[hundred], direction, step)
            pair = fitting.pair(trend, step, odd_hand, start, end)
        for hand in HANDS:
            if not (reach := pair.get(hand)):
                slots = hundred * size / 2 + np.array([0, (end - start) / step])[::direction]
                estimate = along_curve([start, end], slots)
                parity = int(hand == odd_hand)
                reach = Reach(road, hand, start, end, direction, parity, step, "", estimate, 0.0)
                reach.follows_ranges = fitting.with_ranges
            reach.method, reach.fills = "blocks", True
            reach.origin = road.length if direction < 0 else 0.0
            reach.lowest, reach.highest = max(1, hundred * size), (hundred + 1) * size - 1
            reaches[hand].append(reach)
    return reaches


def _every_block(known: dict[int, int], count: int, direction: int) -> list[int]:
    """Returns each block's hundred. An empty one takes the next, unless a later block has it."""
    labels = []
    for block in range(count):
        before = max((b for b in known if b <= block), default=None)
        after = min((b for b in known if b >= block), default=None)
        nearest = min(known) if before is None else before
        label = known[nearest] + direction * (block - nearest)
        if before is not None and after is not None:
            low, high = sorted((known[before], known[after]))
            label = min(max(label, low), high)
        labels.append(max(0, label))
    return labels
