"""Houses far from the road, whose offices measure at a driveway."""

import pytest

from support.districts import HIGHWAY, PINE, district, house, numbers, road

# A pair of numbers to 10 m, each measured a little way from its house.
MEASURED = [
    house(x // 5 - 1, x + error, 20)
    for x, error in zip((100, 300, 500, 700, 1300, 1500, 1700, 1900), (8, -8, 0, 0) * 2)
]


def test_a_neighbour_far_back_does_not_push_a_house_by_the_road_out_of_its_place():
    behind = house(219, 990, 200)  # its driveway leaves the road at 1100
    (number,) = numbers(district([HIGHWAY, PINE], [*MEASURED, behind], "learned"), (1000, 20))
    assert number in (199, 201)


def test_a_house_far_behind_two_with_no_number_between_them_takes_the_next():
    pair = [house(199, 1000, 20), house(201, 1010, 20)]
    place = district([HIGHWAY, PINE], MEASURED + pair, "learned")
    assert numbers(place, (1002, 150))[0] in (197, 203)
    assert numbers(place, (1005, 20)) == [None]


@pytest.mark.parametrize(("standard", "expected"), [("learned", 179), ("nova-scotia", 219)])
def test_learning_measures_a_house_on_an_unnamed_lane_at_its_entrance(standard, expected):
    lane = [road("", (900, 0), (900, 150)), road("", (900, 150), (1090, 150))]
    place = district([HIGHWAY, PINE, *lane], MEASURED, standard)
    assert numbers(place, (1100, 160)) == [expected]
    assert numbers(place, (1100, 20)) == [219]
