"""Random centrelines, ranges and houses. `rng` is a seeded `random.Random`."""

import numpy as np
import shapely

from civic_addressing.core.editing.segments.lines import measured
from civic_addressing.core.model.features import SIDES


def random_line(rng, y=0.0):
    """The vertices of a line that runs east from (0, y), with up to four bends."""
    steps = [(rng.uniform(60, 200), rng.uniform(-40, 40)) for _ in range(rng.randint(1, 5))]
    return np.cumsum([(0, y), *steps], axis=0)


def random_range(rng, parity, kinds=("pure",) * 5 + ("none", "mixed", "single")):
    """A side's (low, high): usually of one parity, sometimes blank, mixed or a single number."""
    low = 2 * rng.randint(0, 500) + parity
    high = low + 2 * rng.randint(1, 150)
    ends = {"pure": (low, high), "none": (None, None), "mixed": (low, high + 1)}
    return ends.get(rng.choice(kinds), (low + 2, low + 2))


def random_ranges(rng):
    """(left from, left to, right from, right to), rising or falling together."""
    way, parity = rng.choice((1, -1)), rng.randint(0, 1)
    return (*random_range(rng, parity)[::way], *random_range(rng, 1 - parity)[::way])


def houses_along(rng, xy, ends):
    """Houses within the ranges `ends`, as (number, x, y, side): in order, unevenly spaced."""
    line, found = measured(shapely.LineString(xy)), []
    for side, hand, (first, last) in zip(SIDES, (1, -1), (ends[:2], ends[2:])):
        numbers = list(range(first, last, 2 if last > first else -2)) if first is not None else []
        numbers = [n for n in numbers if n and rng.random() < 6 / len(numbers)]
        shares = sorted(0.05 + 0.9 * rng.random() ** 2 for _ in numbers)
        for number, share in zip(numbers, shares):
            east, north = line.heading(share * line.length)
            x, y = line.at(share * line.length) + np.array([-north, east]) * hand * 0.3
            found.append((number, x, y, side))
    return found
