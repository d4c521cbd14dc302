"""Which road a point is numbered on."""

import pytest

from support.districts import HIGHWAY, PINE, at, district, numbers, proposals, road, site
from support.sample_roads import CUT


def test_a_far_point_is_numbered_only_if_its_road_is_named():
    place = district([HIGHWAY, PINE])
    assert numbers(place, (2000, 700), site(2000, -700, name="PINE ROAD")) == [None, 400]
    assert (
        "No road is called Larch Rd" in proposals(place, site(100, 20, name="Larch Rd"))[0].problem
    )


@pytest.mark.parametrize(("standard", "number"), [("nova-scotia", 59), ("maine", 66)])
def test_a_driveway_is_used_where_the_standard_measures_there(standard, number):
    shared, own = [(300, 0), (300, 60)], [(300, 60), (495, 95)]
    place = district([HIGHWAY, PINE], standard=standard, driveways=[shared, own])
    assert numbers(place, (500, 100)) == [number]


def test_an_access_point_names_the_road_though_another_is_nearer():
    (found,) = proposals(district(CUT), site(480, 200, **at("access", 300, 0)))
    assert (found.number, found.road.name) == (59, "Pine Rd")


def test_a_driveway_tips_a_corner_house_though_it_is_measured_at_the_building():
    roads = [HIGHWAY, PINE, road("Oak Ln", (600, 0), (600, 500))]
    for driveways, name in (([], "Pine Rd"), ([[(600, 90), (562, 32)]], "Oak Ln")):
        (found,) = proposals(district(roads, standard="maine", driveways=driveways), (560, 30))
        assert found.road.name == name
    assert found.distance == pytest.approx(30, abs=0.1)
