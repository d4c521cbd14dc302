"""The fewest households, against trying every choice of houses."""

import random
from itertools import combinations, pairwise

import pytest

from civic_addressing.core.remedies.fewest_changes import House, houses_that_stay, nearest_free

HIGHEST = 16


def can_stay(houses, staying, taken):
    """Whether the others can be given rising numbers, by giving each the lowest that is left."""
    last, letters = 0, 0
    for index, house in enumerate(houses):
        limit = next((houses[i].slot for i in staying if i > index), HIGHEST + 1)
        if index in staying:
            if not house.may_stay or house.slot < last:
                return False
            last, letters = house.slot, house.letters if house.slot < limit else 0
        elif letters:
            letters -= 1
        else:
            last = next((s for s in range(last + 1, limit) if s not in taken), None)
            if last is None:
                return False
    return True


@pytest.mark.parametrize("has_letters", [False, True])
def test_no_other_choice_spares_more_households(has_letters):
    chance, outcomes = random.Random(18), set()
    for _ in range(300):
        houses = [
            House(
                chance.randint(1, HIGHEST),
                chance.choice([1, 1, 1, 2, 9]),
                chance.random() < 0.9,
                chance.randint(0, 2) * has_letters,
            )
            for _ in range(chance.randint(1, 7))
        ]
        retired = chance.sample(range(1, HIGHEST + 1), chance.randint(0, 9))
        taken = sorted({*retired, *(house.slot for house in houses)})
        choices = (c for n in range(len(houses) + 1) for c in combinations(range(len(houses)), n))
        spared = [
            sum(houses[index].households for index in choice)
            for choice in choices
            if can_stay(houses, choice, taken)
        ]
        staying = houses_that_stay(houses, taken, 1, HIGHEST)
        outcomes.add(staying is None)
        if staying is None:
            assert not spared
        else:
            assert can_stay(houses, staying, taken)
            assert sum(houses[index].households for index in staying) == max(spared)
    assert outcomes == {True, False}


def test_the_new_slots_rise_and_are_free_wherever_they_are_wanted():
    chance = random.Random(18)
    for _ in range(300):
        taken = sorted(chance.sample(range(1, 20), 8))
        free = [slot for slot in range(4, 18) if slot not in taken]
        wanted = [chance.uniform(-5, 25) for _ in range(chance.randint(1, len(free)))]
        slots = nearest_free(taken, 3, 18, wanted)
        assert len(slots) == len(wanted) and set(slots) <= set(free)
        assert all(one < other for one, other in pairwise(slots))
