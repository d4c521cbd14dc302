"""Accepting a proposal leaves the other proposals as they were."""

import random
from itertools import pairwise, product
from typing import get_args

import pytest

from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.standards.loader import BUILT_IN, built_in
from civic_addressing.core.standards.standard import Method

from support.districts import HIGHWAY, at, district, house, numbers, ranged, road, site
from support.sample_roads import circle, computed_ranges

STANDARDS = [name for name in BUILT_IN if not built_in(name).names_only]
METHODS = ["", "stretch", *get_args(Method)]
RANGES = ["none", "all", "one side", "some"]
ADDRESSES = ["none", "one", "two", "uneven"]
CUTS = [0, 410, 790, 1230, 1600]
# For the learned standard to learn from.
TOWN = [
    road(f"{name} Rd", (0, y), (900, y))
    for name, y in (("Ash", 2000), ("Fir", 2400), ("Yew", 2800))
]
TOWN_HOUSES = [
    house(x // 5 - 1, x, each.shape.coords[0][1] + 20, each.name)
    for each in TOWN
    for x in (100, 400, 800)
]


def pine_road(ranges, chance):
    """Four blocks of Pine Rd, with the streets that cross it."""
    roads = [
        road(f"{name} St", (x, -200), (x, 200)) for name, x in zip(("Elm", "Oak", "Bay"), CUTS[1:])
    ]
    for index, (start, end) in enumerate(pairwise(CUTS)):
        low = 200 * index + 101
        block = ranged("Pine Rd", (start, 0), (end, 0), low, low + chance.choice((99, 199)))
        if ranges == "one side":
            block = block._replace(left_from=None, left_to=None)
        if ranges == "none" or (ranges == "some" and index % 2):
            block = road("Pine Rd", (start, 0), (end, 0))
        roads.append(block)
    return roads


def rules_for(method):
    if method == "stretch":
        return [Rule(road="Pine Rd", interval=7, **at("at", 790, 0), **at("to", 1600, 0))]
    centre = Rule(**at("origin", -500, -900))
    return [centre, Rule(road="Pine Rd", method=method)] if method else []


def case(standard, method, ranges, addresses, seed):
    """Roads, houses with numbers of the office's own, rules, and some spots to click."""
    chance = random.Random(f"{standard} {method} {ranges} {addresses} {seed}")
    roads = pine_road(ranges, chance)
    lots = [
        (x + chance.uniform(0, 30), chance.choice((1, -1)) * chance.uniform(12, 40))
        for x in range(60, 1550, 110)
    ]
    if method == "shoreline":
        roads = [road("Pine Rd", *circle(900, 0, 300, 40))]
        lots = circle(900, 0, 320, 14)[:-1]
    chance.shuffle(lots)
    count = {"none": 0, "one": 1, "two": 2, "uneven": 8}[addresses]
    roads, rules = [HIGHWAY, *TOWN, *roads], rules_for(method)
    spots = [site(*lot, name="Pine Rd") for lot in lots]
    given = numbers(district(roads, TOWN_HOUSES, standard, rules), *spots[:count])
    lead = chance.choice((0, 4, 30))
    houses = [
        spot._replace(number=number + lead + 2 * chance.randrange(3))
        for spot, number in zip(spots, given)
    ]
    return roads, TOWN_HOUSES + houses, rules, spots[count : count + 6]


def assert_clicks_give_the_batch(standard, roads, houses, rules, spots, confidence=0.9):
    """Accepts each spot in turn. The district is read afresh, as after saving and reopening."""
    batch = numbers(district(roads, houses, standard, rules), *spots)
    assert all(batch)
    for done, (spot, number) in enumerate(zip(spots[:-1], batch), 1):
        houses = [*houses, spot._replace(number=number, confidence=confidence)]
        assert numbers(district(roads, houses, standard, rules), *spots[done:]) == batch[done:]


@pytest.mark.parametrize(("standard", "method"), list(product(STANDARDS, METHODS)))
def test_accepting_a_proposal_changes_no_other(standard, method):
    # Each standard takes every kind of range and of address, and between them every pairing.
    turn = STANDARDS.index(standard) + METHODS.index(method)
    for index, addresses in enumerate(ADDRESSES):
        ranges = "none" if method == "shoreline" else RANGES[(index + turn) % len(RANGES)]
        roads, houses, rules, spots = case(standard, method, ranges, addresses, 0)
        # Two spots that want one number are another matter: the second to be clicked gives way.
        place = district(roads, houses, standard, rules)
        alone = [numbers(place, spot)[0] for spot in spots]
        spots = [spot for spot, n in zip(spots, alone) if n and alone.count(n) == 1]
        assert len(spots) >= 2
        assert_clicks_give_the_batch(standard, roads, houses, rules, spots)
        # Without its book, a layer may have nothing to show that a number was computed.
        assert_clicks_give_the_batch(standard, roads, houses, rules, spots[:3], confidence=None)


@pytest.mark.parametrize("standard", ["west-virginia", "learned"])
@pytest.mark.parametrize("seed", range(6))
def test_on_an_untidy_street_a_proposal_changes_only_to_stay_free_and_in_sequence(standard, seed):
    chance = random.Random(seed)
    roads, houses, number = [HIGHWAY, *TOWN, road("Pine Rd", (0, 0), (700, 0))], [*TOWN_HOUSES], 1
    for x in range(20, 700, 70):
        number += chance.choice((4, 8, 12, 40))
        houses.append(house(number, x + chance.uniform(0, 30), chance.uniform(12, 25)))
    spots = [site(chance.uniform(5, 695), 15, name="Pine Rd") for _ in range(12)]
    place = district(roads, houses, standard)
    first, accepted = [numbers(place, spot)[0] for spot in spots], []
    for spot, old in zip(spots, first):
        (new,) = numbers(district(roads, houses + accepted, standard), spot)
        if not old or all((other.x - spot.x) * (other.number - old) > 0 for other in accepted):
            assert new == old
        if new:
            accepted.append(spot._replace(number=new, confidence=0.8))


@pytest.mark.parametrize(
    ("computed", "x", "expected"),
    [
        ({79: 200, 159: 400}, 300, 119),  # the interval has been doubled since
        ({19: 900, 39: 800}, 700, 59),  # the road now begins at its other end
        ({97: 520, 99: 510, 101: 500, 103: 490}, 400, 119),
    ],
)
def test_computed_numbers_that_the_rules_no_longer_give_are_followed(computed, x, expected):
    houses = [house(number, at, 20, confidence=0.9) for number, at in computed.items()]
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (1000, 0))], houses)
    assert numbers(place, (x, 20)) == [expected]


@pytest.mark.parametrize("typed", [[], [(101, 100), (401, 400), (801, 800)]])
def test_a_layer_of_mostly_computed_numbers_is_learned_from(typed):
    houses = [each._replace(confidence=0.9) for each in TOWN_HOUSES]
    houses += [house(number, x, 3220, "Bay Rd") for number, x in typed]
    roads = [road("Pine Rd", (0, 0), (1000, 0)), road("Bay Rd", (0, 3200), (900, 3200))]
    place = district([HIGHWAY, *TOWN, *roads], houses, "learned")
    assert numbers(place, (400, 20)) == [79]


@pytest.mark.parametrize("standard", STANDARDS)
def test_equal_lots_on_a_street_with_one_range_are_numbered_evenly_in_any_order(standard):
    roads = [HIGHWAY, *TOWN, road("Pine Rd", (0, 0), (80, 0), right_from=100, right_to=198)]
    lots = [site(x, -15, name="Pine Rd") for x in (40, 8, 72, 24, 56)]
    assert numbers(district(roads, TOWN_HOUSES, standard), *lots) == [148, 108, 188, 128, 168]
    assert_clicks_give_the_batch(standard, roads, TOWN_HOUSES, [], lots)


@pytest.mark.parametrize("standard", ["west-virginia", "learned"])
def test_a_range_outweighs_the_spacing_of_two_houses_close_together(standard):
    court = ranged("Pine Rd", (0, 0), (78, 0), 101, 200)
    houses = [*TOWN_HOUSES, house(165, 55, 12), house(167, 60, 12)]
    first, last = numbers(district([HIGHWAY, *TOWN, court], houses, standard), (29, 12), (74, 12))
    assert abs(first - 137) <= 6 and abs(last - 193) <= 6


@pytest.mark.parametrize("standard", ["west-virginia", "learned"])
@pytest.mark.parametrize(
    "ranges", [{}, {"left_from": 101, "left_to": 101, "right_from": 100, "right_to": 10}]
)
@pytest.mark.parametrize(
    ("x40", "x64"), [(720, 430), (430, 720), (520, 490), (490, 520), (60, 40), (1000, 90)]
)
def test_a_point_between_two_addresses_gets_a_number_between_them(standard, ranges, x40, x64):
    roads = [HIGHWAY, *TOWN, road("Pine Rd", (0, 0), (1087, 0), **ranges)]
    houses = [*TOWN_HOUSES, house(40, x40, -15), house(64, x64, -15)]
    (number,) = numbers(district(roads, houses, standard), ((x40 + x64) / 2, -15))
    assert 40 < number < 64


@pytest.mark.parametrize("standard", ["nova-scotia", "learned"])
@pytest.mark.parametrize("gap", [1000, 9000])
def test_a_house_on_a_separate_road_of_the_name_changes_nothing(standard, gap):
    town = {"left_community": "Alder", "right_community": "Alder"}
    start = 600 + gap
    pieces = [road("Pine Rd", (a, 0), (b, 0), **town) for a, b in ((0, 600), (start, start + 600))]
    roads, houses = [HIGHWAY, *TOWN, *pieces], [*TOWN_HOUSES, house(19, start + 100, 20)]
    spots = [
        site(400, 20, name="Pine Rd"),
        site(start + 200, 20, name="Pine Rd"),
        site(250, -20, name="Pine Rd"),
    ]
    assert numbers(district(roads, houses, standard), *spots) == [79, 39, 50]
    assert_clicks_give_the_batch(standard, roads, houses, [], spots)


def test_storing_the_computed_ranges_changes_no_number():
    spots = [(x, 20) for x in range(13, 500, 17)]
    bare = district([HIGHWAY, road("Pine Rd", (0, 0), (504, 0))])
    assert computed_ranges(bare) == [[(1, 99), (2, 100)]]
    stored = district([HIGHWAY, ranged("Pine Rd", (0, 0), (504, 0), 1, 100)])
    assert numbers(stored, *spots) == numbers(bare, *spots)


@pytest.mark.parametrize("own", [[], [house(345, 100, 20), house(601, 1000, 20)]])
def test_a_number_that_gave_way_to_a_retired_one_moves_no_other(own):
    roads, spots = (
        [HIGHWAY, road("Pine Rd", (0, 0), (2000, 0))],
        [(x, 20) for x in range(500, 900, 37)],
    )
    (wanted,) = numbers(district(roads, own), (400, 20))
    houses = [*own, house(wanted, 400, 60, status="retired")]
    accepted = house(wanted + 2, 400, 20, confidence=0.9)
    assert numbers(district(roads, houses), (400, 20)) == [wanted + 2]
    assert numbers(district(roads, [*houses, accepted]), *spots) == numbers(
        district(roads, houses), *spots
    )


def test_a_very_long_road_is_fitted_a_part_at_a_time():
    houses = [house(1001 + 6 * i + 2 * (i % 3 == 0), 100 + 40 * i, 20) for i in range(600)]
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (25_000, 0))], houses)
    assert numbers(place, *[(120 + 40 * i, 20) for i in (0, 201, 399, 597)]) == [
        1005,
        2211,
        3399,
        4587,
    ]


@pytest.mark.parametrize("standard", ["nova-scotia", "learned"])
@pytest.mark.parametrize("typed", [[(23, 100)], [(31, 100)], [(13, 40), (35, 100)]])
def test_typed_numbers_do_not_crowd_a_new_one_against_its_computed_neighbour(standard, typed):
    houses = [house(x // 5 - 1, x, 20, confidence=0.9) for x in range(200, 1000, 100)]
    houses += [house(number, x, 20) for number, x in typed]
    roads = [HIGHWAY, *TOWN, road("Pine Rd", (0, 0), (1000, 0))]
    (number,) = numbers(district(roads, TOWN_HOUSES + houses, standard), (750, 20))
    assert abs(number - 149) <= 2
