"""What holds for every proposal, on seeded random places."""

import random
from collections import defaultdict
from itertools import pairwise

import numpy as np
import pytest
import shapely
from sample_town import land
from shapely.ops import substring

from civic_addressing.core.numbering.ranges import ranges_of

from support.districts import HIGHWAY, district, house, numbers, proposals, road
from support.sample_roads import hard_roads

STANDARDS = ["nova-scotia", "maine", "west-virginia", "navajo-nation"]
SEEDS = range(24)


def winding_place(seed):
    """Three winding roads in pieces, with points beside them, some of them crowded."""
    chance, roads, points = random.Random(seed), [HIGHWAY], []
    for index, name in enumerate(("Pine Rd", "Oak Rd", "Elm Rd")):
        turns = np.cumsum([chance.uniform(-0.25, 0.25) for _ in range(20)]).clip(-0.7, 0.7)
        steps = 70 * np.column_stack([np.cos(turns) * chance.choice([1, -1]), np.sin(turns)])
        line = shapely.LineString(
            np.vstack([(0, 0), steps.cumsum(axis=0)]) + np.array([0, 1800 * index - 1800])
        )
        cuts = sorted(chance.uniform(0, line.length) for _ in range(chance.randrange(6)))
        roads += [
            road(name, *substring(line, a, b).coords) for a, b in pairwise([0, *cuts, line.length])
        ]
        spots = [chance.uniform(60, line.length - 3) for _ in range(20)] + [
            c + chance.uniform(-4, 4) for c in cuts
        ]
        points += [tuple(land.beside(line, along, chance.choice([15, -15]))) for along in spots]
    return roads, points, chance


def with_houses(roads, points, standard, chance):
    """Number half of the points, spoil the spacing a little, and return the place and the rest."""
    found = proposals(district(roads, standard=standard), *points[::2])
    stretch = chance.choice([1, 1, 2, 3])
    houses = [
        house(p.number + (p.number + 1) // 2 * 2 * (stretch - 1), *xy, p.road.name)
        for p, xy in zip(found, points[::2])
        if p.number
    ]
    return district(roads, houses, chance.choice([standard, "learned"])), points[1::2]


def assert_sound(place, found):
    """No number twice; on each side, one parity and rising order, existing houses included."""
    sides = defaultdict(list)
    for each in filter(lambda p: p.number, found):
        sides[each.road, each.reach.hand].append((each.measure * each.reach.direction, each.number))
        direction = each.reach.direction
        residents = place.road_sites(each.road)
        sides[each.road, each.reach.hand] += [
            (measure * direction, number)
            for measure, hand, number in zip(
                residents.place.measure, residents.place.hand, residents.numbers
            )
            if hand == each.reach.hand
        ]
    for (each, hand), side in sides.items():
        in_order = [number for _, number in sorted(set(side))]
        assert in_order == sorted(set(in_order))
        assert len({number % 2 for number in in_order}) == 1
        assert not set(in_order) & {number for _, number in sides.get((each, -hand), ())}


def assert_in_range(place, found):
    ranges = ranges_of(place, place.network)
    for each in filter(lambda p: p.number, found):
        ends = ranges[each.span.segment.fid, each.drawn_side]
        low, high = sorted(ends)
        # The one exception: neighbours that leave a number free, but none in this segment's range.
        is_full = (each.after and each.after.number <= low) or (
            each.before and each.before.number >= high
        )
        assert low <= each.number <= high or is_full


@pytest.mark.parametrize("seed", SEEDS)
def test_proposals_never_repeat_keep_parity_and_order_and_lie_in_their_range(seed):
    roads, points, chance = winding_place(seed)
    empty = district(roads, standard=STANDARDS[seed % 4])
    for place, asked in ((empty, points), with_houses(roads, points, STANDARDS[seed % 4], chance)):
        found = proposals(place, *asked)
        assert sum(bool(p.number) for p in found) >= 0.9 * len(asked)
        assert_sound(place, found)
        assert_in_range(place, found)


@pytest.mark.parametrize("seed", SEEDS)
def test_computed_ranges_neither_overlap_nor_leave_a_gap_and_hold_every_house(seed):
    roads, points, chance = winding_place(seed)
    place, _ = with_houses(roads, points, STANDARDS[seed % 4], chance)
    for each in place.roads_called("Pine Rd"):
        ranges, residents = ranges_of(place, [each]), place.road_sites(each)
        for hand in (1, -1):
            keys = [(span.segment.fid, span.side(hand)) for span in each.frontage(hand)]
            ends = sorted(sorted(ranges[key]) for key in keys if key in ranges)
            assert all(after[0] == before[1] + 2 for before, after in pairwise(ends))
        for measure, hand, number in zip(
            residents.place.measure, residents.place.hand, residents.numbers
        ):
            assert any(
                low <= number <= high and low % 2 == number % 2
                for low, high in map(sorted, ranges.values())
            ), (measure, hand)


def redrawn(roads, chance):
    turned = [r._replace(shape=r.shape.reverse()) if chance.random() < 0.5 else r for r in roads]
    return chance.sample(turned, len(turned))


@pytest.mark.parametrize("seed", SEEDS)
def test_neither_drawn_direction_nor_any_order_matters(seed):
    roads, points, chance = winding_place(seed)
    place, asked = with_houses(roads, points, STANDARDS[seed % 4], chance)
    for sites in ([], list(place.sites)):
        standard = STANDARDS[seed % 4] if not sites else place.standard.id
        expected = dict(zip(asked, numbers(district(roads, sites, standard), *asked)))
        shuffled = chance.sample(asked, len(asked))
        other = district(redrawn(roads, chance), chance.sample(sites, len(sites)), standard)
        assert dict(zip(shuffled, numbers(other, *shuffled))) == expected


@pytest.mark.parametrize("seed", range(4))
def test_hard_roads_do_not_depend_on_how_they_are_drawn_either(seed):
    roads, points = hard_roads()
    place = district(roads, standard=STANDARDS[seed])
    found = proposals(place, *points)
    addresses = [(p.road.key, p.number) for p in found if p.number]
    assert len(set(addresses)) == len(addresses) > 0.95 * len(points)
    assert_in_range(place, [p for p in found if p.reach and p.reach.method != "shoreline"])
    other = district(redrawn(roads, random.Random(seed)), standard=STANDARDS[seed])
    assert numbers(other, *points) == [p.number for p in found]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_split_moves_a_number_by_one_interval_at_most_and_only_beside_the_cut(seed):
    roads, _, chance = winding_place(seed)
    standard = STANDARDS[seed % 4]
    whole = max(roads[1:], key=lambda r: r.shape.length)
    cut = chance.uniform(0.3, 0.7) * whole.shape.length
    halves = [
        whole._replace(shape=substring(whole.shape, *part))
        for part in ((0, cut), (cut, whole.shape.length))
    ]
    before = district(roads, standard=standard)
    after = district([r for r in roads if r is not whole] + halves, standard=standard)
    interval = before.standard.numbering.interval_metres
    for along in cut + np.linspace(-3, 3, 19) * interval:
        point = tuple(land.beside(whole.shape, along, 5))
        (old,), (new,) = numbers(before, point), numbers(after, point)
        assert abs(new - old) <= (2 if abs(along - cut) <= interval else 0)
