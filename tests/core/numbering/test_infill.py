"""Numbering between existing addresses."""

import pytest

from civic_addressing.core.checks.engine import check_all

from support.districts import HIGHWAY, PINE, district, house, numbers, proposals, road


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


def test_a_number_that_looks_free_but_is_not_is_explained():
    houses = [house(39, 200, 20), house(43, 220, 20), house(41, 210, 90, status="retired")]
    (found,) = proposals(district([HIGHWAY, PINE], houses), (210, 20))
    assert "between 39 and 43. 41 belongs to another site." in found.problem


def test_one_stray_number_does_not_turn_a_short_road_of_close_houses_round():
    evens = [(10, 167, 12), (17, 142, 26), (6, 124, 24), (4, 96, 27), (2, 75, 19)]
    odds = [(11, 172, 18), (7, 125, 26), (5, 92, 20), (3, 72, 20), (1, 50, 19)]
    houses = [house(n, x, -y) for n, x, y in evens] + [house(*each) for each in odds]
    place = district([HIGHWAY, road("Pine Rd", (174, 0), (0, 0))], houses, standard="learned")
    assert numbers(place, (149, 20)) == [9]
    assert "out-of-sequence" not in {finding.code for finding in check_all(place)}
