"""Driveways, unnamed roads and parcels, as evidence of a site's road."""

import pytest
from shapely import STRtree, box

from support.districts import HIGHWAY, PINE, district, proposals, road
from support.habits import countryside

ROADS = [HIGHWAY, PINE, road("Oak Ln", (500, 0), (500, 900))]
HOUSE = (450, 80)  # 50 m from Oak Ln, and 80 m from Pine Rd


def road_with(parcels, spot=HOUSE):
    place = district(ROADS)
    place.parcels = lambda: STRtree(parcels)
    (found,) = proposals(place, spot)
    return found.road.name


@pytest.mark.parametrize("verge", [0, 10])
@pytest.mark.parametrize("others", [[], [box(0, -500, 900, 500)], [box(0, -10, 900, 10)], [None]])
def test_a_house_is_on_the_road_that_its_parcel_fronts(verge, others):
    own, between = box(430, verge, 475, 120), box(475, verge, 495, 120)
    assert road_with([own, between, *others]) == "Pine Rd"


def test_a_corner_parcel_or_none_leaves_the_nearest_road():
    assert road_with([box(430, 10, 490, 120)]) == "Oak Ln"
    assert road_with([box(0, 10, 50, 50)]) == "Oak Ln"
    assert road_with([box(440, 70, 460, 90)]) == "Oak Ln"  # it fronts neither


def test_a_driveway_that_stops_at_the_roads_edge_counts():
    place = district(ROADS, standard="maine", driveways=[[(450, 6), (450, 75)]])
    assert proposals(place, HOUSE)[0].road.name == "Pine Rd"


def test_an_unnamed_road_counts_as_a_driveway():
    roads, houses = countryside("lane", 20)
    names = [
        proposals(district(roads + more, houses, "learned"), (400, 110))[0].road.name
        for more in ([], [road("", (400, 0), (400, 105))])
    ]
    assert names == ["Lot 0 Ln", "Farm 0 Rd"]
