"""Each numbering method of the standards."""

import random
from itertools import pairwise

import pytest

from civic_addressing.core.editing.addresses.assign import addressed
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.units import FOOT, MILE

from support.districts import (
    HIGHWAY,
    PINE,
    at,
    district,
    house,
    numbers,
    proposals,
    ranged,
    road,
    site,
)
from support.sample_roads import CUT, circle, computed_ranges


@pytest.mark.parametrize(
    ("standard", "distance", "expected"),
    [
        ("nova-scotia", 400, [79, 80]),
        ("nova-scotia", 405, [81, 82]),
        ("maine", 500 * FOOT, [20, 19]),
        ("west-virginia", 2.5 * MILE, [2499, 2500]),
        ("navajo-nation", 1.5 * MILE, [1500, 1499]),
    ],
)
def test_by_interval(standard, distance, expected):
    assert (
        numbers(district([HIGHWAY, PINE], standard=standard), (distance, 25), (distance, -25))
        == expected
    )


def test_navajo_numbers_have_two_digits():
    place = district([PINE], standard="navajo-nation")
    assert numbers(place, (3, 20), (9, 20), (3, -20)) == [10, 12, 11]


def test_a_number_with_too_many_digits_is_refused():
    (found,) = proposals(
        district([HIGHWAY, PINE], standard={"numbering": {"digits": 2}}), (3000, 20)
    )
    assert found.number is None and "2 digits" in found.problem


def test_a_standard_of_names_alone_says_so():
    with pytest.raises(AddressingError, match="no rules for numbers"):
        numbers(district([PINE], standard="british-columbia"), (100, 20))


def test_beside_a_cut_a_number_moves_into_its_own_segments_range():
    assert numbers(district(CUT[:3]), (502, -20), (498, -20)) == [102, 100]


def test_a_segment_too_short_for_a_number_lends_its_points():
    cuts = [0, 500, 503, 1000]
    place = district([HIGHWAY, *(road("Pine Rd", (a, 0), (b, 0)) for a, b in pairwise(cuts))])
    (found,) = proposals(place, (502, 20))
    assert (found.number, found.span.segment.fid, computed_ranges(place)[1]) == (
        99,
        2,
        [None, None],
    )


def test_houses_one_behind_another_rise_away_from_the_road():
    assert numbers(district([HIGHWAY, PINE]), (999, 140), (1001, 20), (1000, 80)) == [203, 199, 201]
    place = district([HIGHWAY, PINE], [house(199, 1000, 50)])
    assert numbers(place, (1000, 120), (1000, 15)) == [201, 197]


def test_sheds_barns_and_hydrants_take_no_address():
    kinds = ["shed", "ACCESSORY BARN", "Hydrant", "RSSI"]
    assert numbers(district([HIGHWAY, PINE]), *(site(400, 20, site_type=k) for k in kinds)) == [
        None,
        None,
        None,
        79,
    ]


def test_with_ranges_and_no_neighbours_it_interpolates_in_the_range():
    backwards = road(
        "Pine Rd", (1000, 0), (500, 0), left_from=398, left_to=300, right_from=399, right_to=301
    )
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (500, 0), 101, 200), backwards])
    assert numbers(place, (250, 20), (750, 20), (990, -20)) == [149, 349, 396]


def test_a_new_stretch_runs_on_from_the_last_range():
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (500, 0), 101, 200), CUT[2]])
    assert numbers(place, (700, 20)) == [239]
    assert computed_ranges(place) == [[(101, 199), (102, 200)], [(201, 299), (202, 300)]]


def test_hundred_blocks():
    place = district(CUT, records=[Rule(road="Pine Rd", method="blocks", start=100)])
    assert computed_ranges(place) == [[(101, 199), (100, 198)], [(201, 299), (200, 298)]]
    assert numbers(place, (250, -20), (502, -20), (750, 20)) == [148, 200, 249]


def test_a_grid_counts_grid_miles_and_not_road_miles():
    winding = road("Pine Rd", (MILE, 0), (MILE + 300, 700), (2 * MILE - 100, 0), (3 * MILE, 0))
    rules = [Rule(method="grid", **at("origin", 0, -5000))]
    place = district([winding], standard="navajo-nation", records=rules)
    assert numbers(place, (2.5 * MILE, 20), (2.5 * MILE, -20)) == [2500, 2499]
    assert computed_ranges(place) == [[(1002, 3000), (1001, 2999)]]


def test_a_grid_with_no_origin_says_so():
    assert (
        "no origin"
        in proposals(district([PINE], records=[Rule(method="grid")]), (100, 20))[0].problem
    )


@pytest.mark.parametrize(
    ("standard", "name", "expected"),
    [("maine", "Goat Island", [41, 42, 19]), ("nova-scotia", "Goat Water Access", [42, 41, 62])],
)
def test_an_island_is_numbered_down_both_shores_from_one_pole(standard, name, expected):
    shore = road(
        name, *circle(0, 0, 200, 30), road_class="shoreline" if standard == "maine" else ""
    )
    place = district([shore], standard=standard)
    assert numbers(place, (-220, 0), (220, 0), (-150, 150)) == expected


@pytest.mark.parametrize("roads", [[PINE], [ranged("Pine Rd", (0, 0), (5000, 0), 1, 656)]])
@pytest.mark.parametrize("seed", range(3))
def test_clicks_in_any_order_give_the_numbers_of_one_batch(roads, seed):
    chance = random.Random(seed)
    spots = [(x + chance.uniform(0, 60), chance.choice((25, -25))) for x in range(50, 1500, 100)]
    together = dict(zip(spots, numbers(district([HIGHWAY, *roads], standard="maine"), *spots)))
    houses = []
    for spot in chance.sample(spots, len(spots)):
        assert numbers(district([HIGHWAY, *roads], houses, "maine"), spot) == [together[spot]]
        houses.append(house(together[spot], *spot))


def test_a_road_across_the_grids_base_line_is_numbered_away_from_it_both_ways():
    place = district([PINE], records=[Rule(method="grid", **at("origin", 1000, -100))])
    assert numbers(place, (1300, 20), (700, 20)) == [59, 60]


@pytest.mark.parametrize(("codes", "expected"), [("11", "1"), ("12", "")])
def test_the_first_address_on_a_road_takes_an_esn_only_if_those_around_agree(codes, expected):
    houses = [house(9 + i, 20, 300 + i, "Valley Hwy", esn=code) for i, code in enumerate(codes)]
    place, new = district([HIGHWAY, PINE], houses), site(200, 20)
    assert addressed(place, new, proposals(place, new)[0]).esn == expected
