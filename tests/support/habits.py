"""A made-up countryside whose office has habits to learn."""

import random

from support.districts import house, road


def corner_of(index):
    """Where the lane of this index leaves its road."""
    return 300 + 500 * (index % 4), 1000 * (index // 4)


def countryside(corners_on, count=40, error=0):
    """Roads running east, with lanes off them to the north, numbered a pair to 10 m.

    A corner house is on the "road" or on the "lane", whichever is nearer. Each number is
    measured up to `error` metres from its house.
    """
    chance, roads, houses = random.Random(1), [], []

    def number(metres, is_left):
        return 2 * max(1, round((metres + chance.uniform(-error, error)) / 10)) - is_left

    for index in range(count):
        (x, y), main, lane = corner_of(index), f"Farm {index // 4} Rd", f"Lot {index} Ln"
        if not index % 4:
            roads.append(road(main, (0, y), (2200, y)))
        roads.append(road(lane, (x, y), (x, y + 500)))
        houses += [house(number(m, True), x - 30, y + m, lane) for m in (200, 400)]
        houses.append(house(number(x + 250, False), x + 250, y - 30, main))
        if index:  # the first corner is left to be numbered
            east, north = chance.uniform(25, 45), chance.uniform(25, 45)
            on_road, on_lane = (number(x + east, True), main), (number(north, False), lane)
            civic, name = on_road if corners_on == "road" else on_lane
            houses.append(house(civic, x + east, y + north, name))
    return roads, houses
