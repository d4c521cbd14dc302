"""Two roads with address ranges, for the tests that edit segments."""

from support.districts import ranged

PINE = ranged("Pine Rd", (0, 0), (1000, 0), 1, 200)
MAIN = ranged("Main St", (0, -500), (0, 500), 1, 200)


def ranges(place, name="Pine Rd"):
    """The (left, right) ranges that a road's segments hold, from west to east."""
    segments = sorted((s for s in place.segments if s.name == name), key=lambda s: s.shape.bounds)
    return [(s.range_on("L"), s.range_on("R")) for s in segments]
