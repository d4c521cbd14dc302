"""The scheme, learned from the addresses that a place already has."""

import random

import pytest

from civic_addressing.core.numbering.conventions import convention
from civic_addressing.core.numbering.explanation import conventions_text
from civic_addressing.core.numbering.learning_report import learning_report
from civic_addressing.core.units import FOOT

from support.districts import HIGHWAY, PINE, district, house, numbers, proposals, road
from support.sample_roads import computed_ranges

NAMES = "Ash Beech Cedar Elm Fir Hazel Larch Maple Oak Rowan Spruce Yew".split()


def town(names, y, interval, odd_left=True, community="", seed=0):
    """Dead ends running east from the highway, with their houses a little off their numbers."""
    chance, roads, houses = random.Random(seed), [], []
    for index, name in enumerate(names):
        north = y + 400 * index
        roads.append(road(f"{name} Rd", (0, north), (2000, north)))
        for x in range(100, 2000, 130):
            is_left = chance.random() < 0.5
            number = 2 * round((x + chance.uniform(-6, 6)) / interval) - (is_left == odd_left)
            houses.append(
                house(
                    number, x, north + (25 if is_left else -25), f"{name} Rd", community=community
                )
            )
    return roads, houses


def test_the_town_is_summed_up_despite_a_contrary_road_and_mistyped_numbers():
    roads, houses = town(NAMES[:5], -2800, 10.56 * FOOT)
    contrary = town(NAMES[5:6], 0, 10.56 * FOOT, odd_left=False)
    houses[3], houses[20] = houses[3]._replace(number=9), houses[20]._replace(number=88888)
    place = district([HIGHWAY, *roads, *contrary[0]], houses + contrary[1], "learned")
    assert conventions_text(place) == (
        "This town numbers every 10.56 ft on each side (one number to 5.28 ft, 1,000 numbers a mile), "
        "odd on the left: 5 of 6 roads agree."
    )
    reports = [
        learning_report(place, place.roads_called(name)[0]) for name in ("Ash Rd", "Hazel Rd")
    ]
    assert [(r.basis, r.begins_at, r.odd_side, r.fit) for r in reports] == [
        ("addresses", "Valley Hwy", "left", 0.93),
        ("addresses", "Valley Hwy", "right", 1.0),
    ]


def test_an_empty_road_follows_its_own_community():
    alder, birch = (
        town(NAMES[:4], -2800, 10, True, "Alder"),
        town(NAMES[4:7], 1000, 50, False, "Birch"),
    )
    empty = [road("New Rd", (0, -2600), (900, -2600)), road("Fresh Rd", (0, 1200), (900, 1200))]
    place = district([HIGHWAY, *alder[0], *birch[0], *empty], alder[1] + birch[1], "learned")
    assert numbers(place, (500, -2590), (500, 1210)) == [99, 20]
    assert convention(place, "Nowhere").interval == 10
    assert "Birch numbers every 50 m" in conventions_text(place)


def test_a_restart_part_way_along_is_followed():
    first = [house(x // 5 - 1, x, 20) for x in range(100, 2500, 200)]
    second = [house(2 * ((x - 2600) // 50) - 1, x, 20) for x in range(2900, 5000, 200)]
    place = district([HIGHWAY, PINE], first + second, "learned")
    assert numbers(place, (2400, 20), (4000, -20)) == [479, 56]
    assert learning_report(place, place.roads_called("Pine Rd")[0]).runs == 2


def test_old_street_numbers_that_follow_no_distance_still_keep_their_order():
    spots = {1: 20, 3: 35, 9: 300, 11: 310, 41: 330, 43: 700, 51: 720}
    place = district([HIGHWAY, PINE], [house(n, x, 15) for n, x in spots.items()], "learned")
    first, second, third = numbers(place, (150, 15), (320, 15), (710, 15))
    assert 3 < first < 9 and 11 < second < 41 and 43 < third < 51


def test_hundred_blocks_are_learned():
    crossings = [
        road(f"{name} St", (200 * i, -300), (200 * i, 300)) for i, name in enumerate(NAMES[:5], 1)
    ]
    houses = [
        house(100 * block + n, 200 * block + x, 15)
        for block in range(5)
        for n, x in ((11, 70), (17, 110))
    ]
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (1000, 0)), *crossings], houses, "learned")
    before, after = numbers(place, (360, 12), (435, 12))
    assert 117 < before < 135 and 200 < after < 211
    assert computed_ranges(place) == [[(1, 499), (2, 498)]]


def test_a_corner_lot_joins_its_neighbours_road_though_the_other_is_nearer():
    roads = [HIGHWAY, PINE, road("Oak Ln", (500, 0), (500, 900))]
    houses = [house(x // 5 - 1, x, 30) for x in (380, 410, 440, 540, 570)]
    others, elsewhere = town(NAMES[:4], -2000, 10)
    houses += [house(120, 520, 600, "Oak Ln"), *elsewhere]
    (found,) = proposals(district(roads + others, houses, "learned"), (474, 30))
    assert (found.number, found.road.name) == (pytest.approx(94, abs=1), "Pine Rd")


def test_confidence_falls_with_setback_and_on_a_corner():
    roads, houses = town(NAMES[:4], 0, 3.2)
    place = district([HIGHWAY, *roads], houses, "learned")
    near, far, between = proposals(place, (700, 15), (900, 130), (1100, 200))
    assert near.confidence > 0.9 > far.confidence > between.confidence


def test_with_nothing_to_learn_from_no_number_is_made_up():
    (found,) = proposals(district([HIGHWAY, PINE], standard="learned"), (400, 20))
    assert found.number is None and "too few addresses" in found.problem


def test_a_point_that_names_a_bare_route_lives_on_the_one_route_of_that_number():
    place = district(
        [road("State Route 132", (0, 0), (900, 0))], [house(345, 400, 20, "Route 132")]
    )
    assert numbers(place, (440, 20)) == [353]
