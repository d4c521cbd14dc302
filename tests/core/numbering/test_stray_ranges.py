"""A range that disagrees with the rest of its road."""

import pytest

from support.districts import HIGHWAY, district, house, numbers, ranged

BLOCKS = [ranged("Pine Rd", (x, 0), (x + 100, 0), x + 1, x + 100) for x in (0, 100, 200)]


def with_last(first, last):
    block = ranged("Pine Rd", (300, 0), (400, 0), 301, 400)
    return [HIGHWAY, *BLOCKS, block._replace(left_from=first, left_to=last)]


@pytest.mark.parametrize("houses", [[], [house(11, 60, 15)]])
@pytest.mark.parametrize("ends", [(408, 498), (599, 501), (1098, 1000)])
def test_a_click_takes_its_own_range_and_accepting_it_moves_no_other(ends, houses):
    roads, spots = with_last(*ends), [(350, 15), (320, 15), (380, 15), (250, 15), (350, -15)]
    batch = numbers(district(roads, houses, "united-states"), *spots)
    assert all(number in range(min(ends), max(ends) + 1, 2) for number in batch[:3])
    assert batch[3:] == [249, 350]
    after = district(roads, [*houses, house(batch[0], *spots[0])], "united-states")
    assert numbers(after, *spots[1:]) == batch[1:]


def test_the_addresses_rule_where_they_contradict_the_ranges():
    houses = [house(x + 1, x, 15) for x in (50, 150, 250, 310, 390)]
    assert numbers(district(with_last(408, 498), houses, "united-states"), (350, 15)) == [351]
