"""Each method of the standards, and the rules that choose them."""

import random
from itertools import pairwise

import pytest
from builders import HIGHWAY, PINE, at, district, house, numbers, proposals, ranged, road, site
from test_network import circle, ranges

from civic_addressing.core.editing.addresses.assign import addressed
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.units import FOOT, MILE

CUT = [
    HIGHWAY,
    road("Pine Rd", (0, 0), (500, 0)),
    road("Pine Rd", (500, 0), (1000, 0)),
    road("Oak Ln", (500, 0), (500, 900)),
]
SECOND_HALF = {"road": "Pine Rd", **at("at", 500, 0), **at("to", 1000, 0)}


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
    assert (found.number, found.span.segment.fid, ranges(place)[1]) == (99, 2, [None, None])


def test_a_far_point_is_numbered_only_if_its_road_is_named():
    place = district([HIGHWAY, PINE])
    assert numbers(place, (2000, 700), site(2000, -700, name="PINE ROAD")) == [None, 400]
    assert (
        "No road is called Larch Rd" in proposals(place, site(100, 20, name="Larch Rd"))[0].problem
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


@pytest.mark.parametrize(("standard", "number"), [("nova-scotia", 59), ("maine", 66)])
def test_a_driveway_is_used_where_the_standard_measures_there(standard, number):
    shared, own = [(300, 0), (300, 60)], [(300, 60), (495, 95)]
    place = district([HIGHWAY, PINE], standard=standard, driveways=[shared, own])
    assert numbers(place, (500, 100)) == [number]


def test_an_access_point_names_the_road_though_another_is_nearer():
    (found,) = proposals(district(CUT), site(480, 200, **at("access", 300, 0)))
    assert (found.number, found.road.name) == (59, "Pine Rd")


@pytest.mark.parametrize(
    ("houses", "x", "number"),
    [
        ([(345, 100)], 140, 353),
        ([(345, 100)], 60, 337),
        ([(101, 100), (121, 200), (201, 300)], 250, 161),
        ([(345, 100), (347, 130), (349, 160)], 220, 353),  # it keeps its own spacing
        ([(19, 100), (39, 200), (959, 300), (79, 400), (99, 500)], 350, 69),  # mistyped
        ([(19, 100), (39, 200), (59, 300), (79, 400), (9999, 500)], 600, 119),
        ([(19, 100), (39, 200), (77, 300), (79, 400), (99, 500), (119, 600)], 250, 49),  # misplaced
    ],
)
def test_infill(houses, x, number):
    place = district([HIGHWAY, PINE], [house(n, where, 20) for n, where in houses])
    assert numbers(place, (x, 20)) == [number]


def test_where_no_number_is_free_the_choices_are_offered():
    houses = [house(345, 100, 20), house(347, 130, 20)]
    said = [
        proposals(district([HIGHWAY, PINE], houses, s), (115, 20))[0]
        for s in ("nova-scotia", "maine")
    ]
    assert [p.number for p in said] == [None, None]
    assert all("between 345 and 347" in p.problem and "unit" in p.problem for p in said)
    assert ["suffix" in p.problem for p in said] == [True, False]


def test_retired_numbers_and_runs_like_41_43_are_taken():
    houses = [house(79, 400, 20, status="retired"), house(41, 200, 20, number_text="41-45")]
    assert numbers(district([HIGHWAY, PINE], houses), (215, 20), (390, 20)) == [47, 81]


def test_with_ranges_and_no_neighbours_it_interpolates_in_the_range():
    backwards = road(
        "Pine Rd", (1000, 0), (500, 0), left_from=398, left_to=300, right_from=399, right_to=301
    )
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (500, 0), 101, 200), backwards])
    assert numbers(place, (250, 20), (750, 20), (990, -20)) == [149, 349, 396]


def test_a_new_stretch_runs_on_from_the_last_range():
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (500, 0), 101, 200), CUT[2]])
    assert numbers(place, (700, 20)) == [239]
    assert ranges(place) == [[(101, 199), (102, 200)], [(201, 299), (202, 300)]]


def test_hundred_blocks():
    place = district(CUT, records=[Rule(road="Pine Rd", method="blocks", start=100)])
    assert ranges(place) == [[(101, 199), (100, 198)], [(201, 299), (200, 298)]]
    assert numbers(place, (250, -20), (502, -20), (750, 20)) == [148, 200, 249]


def test_a_grid_counts_grid_miles_and_not_road_miles():
    winding = road("Pine Rd", (MILE, 0), (MILE + 300, 700), (2 * MILE - 100, 0), (3 * MILE, 0))
    rules = [Rule(method="grid", **at("origin", 0, -5000))]
    place = district([winding], standard="navajo-nation", records=rules)
    assert numbers(place, (2.5 * MILE, 20), (2.5 * MILE, -20)) == [2500, 2499]
    assert ranges(place) == [[(1002, 3000), (1001, 2999)]]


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


def test_the_interval_changes_at_an_intersection():
    place = district(CUT, records=[Rule(**SECOND_HALF, interval=5)])
    assert numbers(place, (400, -20), (600, -20)) == [80, 140]
    assert ranges(place)[1] == [(101, 299), (102, 300)]


def test_carrying_on_from_a_neighbours_system_at_the_next_hundred():
    rule = Rule(road="Pine Rd", start=3846, carry_on=True)
    assert numbers(district(CUT, records=[rule]), (100, -20)) == [3920]
    houses = [house(3766, 50, -20), house(3846, 450, -20)]
    place = district(CUT, houses, records=[Rule(**SECOND_HALF, carry_on=True)])
    assert numbers(place, (600, -20), (250, -20)) == [3920, 3806]


def test_a_community_may_restart_its_roads_and_have_its_own_interval_and_parity():
    roads = [
        HIGHWAY,
        CUT[1]._replace(left_community="Alder", right_community="Alder"),
        CUT[2]._replace(left_community="Birch", right_community="Birch"),
    ]
    place = district(
        roads, records=[Rule(community="birch", start=1, interval=20, odd_side="right")]
    )
    assert numbers(place, (100, 20), (700, 20), (700, -20)) == [19, 20, 19]
    assert proposals(place, (700, 20))[0].distance == pytest.approx(200)


def test_the_narrowest_rule_wins():
    rules = [Rule(interval=50), Rule(road="Pine Rd", interval=20), Rule(**SECOND_HALF, interval=5)]
    assert numbers(district(CUT, records=rules), (400, -20), (600, -20), (520, 500)) == [40, 90, 20]


def test_existing_numbers_outrank_a_rule_unless_it_names_a_method():
    houses = [house(11, 100, 20), house(191, 400, 20)]
    assert numbers(
        district(CUT, houses, records=[Rule(road="Pine Rd", interval=20)]), (300, 20)
    ) == [131]
    assert numbers(
        district(CUT, houses, records=[Rule(road="Pine Rd", method="interval")]), (300, 20)
    ) == [59]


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


def test_a_driveway_tips_a_corner_house_though_it_is_measured_at_the_building():
    roads = [HIGHWAY, PINE, road("Oak Ln", (600, 0), (600, 500))]
    for driveways, name in (([], "Pine Rd"), ([[(600, 90), (562, 32)]], "Oak Ln")):
        (found,) = proposals(district(roads, standard="maine", driveways=driveways), (560, 30))
        assert found.road.name == name
    assert found.distance == pytest.approx(30, abs=0.1)


@pytest.mark.parametrize(("codes", "expected"), [("11", "1"), ("12", "")])
def test_the_first_address_on_a_road_takes_an_esn_only_if_those_around_agree(codes, expected):
    houses = [house(9 + i, 20, 300 + i, "Valley Hwy", esn=code) for i, code in enumerate(codes)]
    place, new = district([HIGHWAY, PINE], houses), site(200, 20)
    assert addressed(place, new, proposals(place, new)[0]).esn == expected


def test_a_number_that_looks_free_but_is_not_is_explained():
    houses = [house(39, 200, 20), house(43, 220, 20), house(41, 210, 90, status="retired")]
    (found,) = proposals(district([HIGHWAY, PINE], houses), (210, 20))
    assert "between 39 and 43. 41 belongs to another site." in found.problem
