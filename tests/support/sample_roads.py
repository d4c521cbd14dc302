"""Roads of particular shapes, as plain data, and functions that read their results."""

import random

import numpy as np
from sample_town import land

from civic_addressing.core.model.features import SIDES
from civic_addressing.core.numbering.ranges import ranges_of
from civic_addressing.core.review.in_force import district_in_force

from support.districts import HIGHWAY, road

CUT = [
    HIGHWAY,
    road("Pine Rd", (0, 0), (500, 0)),
    road("Pine Rd", (500, 0), (1000, 0)),
    road("Oak Ln", (500, 0), (500, 900)),
]


def computed_ranges(place, name="Pine Rd"):
    """The [left, right] ranges that the engine gives each segment of a road, in fid order."""
    found = ranges_of(place, place.roads_called(name))
    fids = sorted({s.fid for each in place.roads_called(name) for s in each.segments})
    return [[found.get((fid, side)) for side in SIDES] for fid in fids]


def circle(x, y, radius, start=0.0):
    """The 25 vertices of a ring, anticlockwise from the angle `start` in degrees."""
    angles = np.radians(start) + np.linspace(0, 2 * np.pi, 25)
    return (
        np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)])
        .round(6)
        .tolist()
    )


def hard_roads():
    """The sample town's roads, with their loops, forks and gaps, and points beside them."""
    roads = [
        road(values["name"], *shape.coords, road_class=values["road_class"])
        for shape, values in land.segments()
    ]
    chance = random.Random(2)
    points = [
        tuple(land.beside(r.shape, chance.uniform(0, r.shape.length), chance.choice([18, -18])))
        for r in roads * 2
    ]
    return roads, points


FAR = (300_000, -4_900_000)
SOUND = [(0, 0), (500, 0), (1000, 0)]
STRAYED = {
    "in the middle": [(0, 0), (500, 0), FAR, (1000, 0)],
    "first": [FAR, *SOUND],
    "last": [*SOUND, FAR],
    "repeated": [(0, 0), (500, 0), FAR, FAR, (1000, 0)],
    "several": [(0, 0), FAR, (300_010, -4_900_000), (500, 0), (900_000, 0), (1000, 0)],
    "only 3 km off": [(0, 0), (500, 0), (700, 3000), (1000, 0)],
}


def roads_in_force(place, on=None):
    """The (name, left ESN) in force of each segment but the highway, from west to east."""
    own = (s for s in district_in_force(place, on).segments if s.name != HIGHWAY.name)
    return [(s.name, s.left_esn) for s in sorted(own, key=lambda s: s.shape.bounds)]
