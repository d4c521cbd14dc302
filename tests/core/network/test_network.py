"""Segments joined into roads, ground measure, and side."""

import random

import numpy as np
import pytest
import shapely
from pyproj import Geod

from civic_addressing.core.model.features import Kind, Segment
from civic_addressing.core.network.plane import Plane

from support.districts import HIGHWAY, PINE, PLANE, district, numbers, proposals, road, site
from support.sample_roads import circle, computed_ranges


@pytest.mark.parametrize("centre", [(-69, 45), (-125, 54), (151, -33), (0, 0), (180, 65)])
def test_lengths_and_north_are_true_far_from_the_centre(centre):
    plane, earth, chance = Plane(*centre), Geod(ellps="WGS84"), random.Random(1)
    for _ in range(50):
        start = earth.fwd(*centre, chance.uniform(0, 360), chance.uniform(0, 700_000))[:2]
        lonlat = np.array(
            [
                start,
                earth.fwd(*start, chance.uniform(0, 360), 1000)[:2],
                earth.fwd(*start, 0, 100)[:2],
            ]
        )
        xy = plane.project(lonlat)
        assert plane.ground_lengths(xy[:2])[0] == pytest.approx(1000, abs=0.005)
        assert plane.compass(xy[0], xy[2:])[0, 0] == pytest.approx(0, abs=0.01)
        assert plane.project(plane.unproject(xy)) == pytest.approx(xy, abs=1e-5)


@pytest.mark.parametrize(
    ("line", "point", "side"),
    [
        ([(0, 0), (500, 0), (500, 500)], (520, -20), "R"),  # outside a corner
        ([(0, 0), (500, 0), (500, 500)], (480, 20), "L"),
        (
            [(0, 0), (500, 0), (100, 60)],
            (520, 8),
            "R",
        ),  # outside a hairpin, either side of its axis
        ([(0, 0), (500, 0), (100, 60)], (520, -8), "R"),
        ([(0, 0), (500, 0), (100, -60)], (520, -8), "L"),
        ([(0, 0), (500, 0)], (540, 3), "L"),  # past the end
        ([(0, 0), (500, 0)], (540, -3), "R"),
    ],
)
def test_the_side_at_vertices_and_ends(line, point, side):
    (found,) = proposals(district([HIGHWAY, road("Pine Rd", *line)]), point)
    assert (found.reach.side, found.number % 2) == (side, side == "L")


def test_a_point_in_line_with_the_road_has_no_side_unless_its_data_or_kind_gives_one():
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (500, 0))])
    points = [(300, 0), (540, 0), site(200, 0, side="L"), site(400, 0, site_type="bridge")]
    assert numbers(place, *points) == [None, None, 39, 80]
    assert "no side" in proposals(place, (300, 0))[0].problem


def test_ends_that_nearly_meet_and_lines_drawn_twice_change_nothing():
    pieces = [
        ((0, 0), (500, 0)),
        ((1000, 0), (500.4, 0.3)),
        ((300, 0), (700, 0)),
        ((1000, 0), (1500, 0)),
    ]
    place = district([HIGHWAY, *(road("Pine Rd", *piece) for piece in pieces)])
    assert numbers(place, (400, 20), (1250, -20)) == [79, 250]


def test_the_measure_runs_on_across_a_gap():
    place = district(
        [HIGHWAY, road("Pine Rd", (0, 0), (500, 0)), road("PINE ROAD", (1200, 0), (700, 0))]
    )
    assert numbers(place, (800, 20)) == [159]
    assert computed_ranges(place) == [[(1, 99), (2, 100)], [(240, 142), (239, 141)]]


def test_one_name_in_two_communities_is_two_roads():
    def town_gui(name, *line):
        return road("Pine Rd", *line, left_community=name, right_community=name)

    place = district(
        [HIGHWAY, town_gui("Alder", (0, 0), (500, 0)), town_gui("Birch", (0, 900), (500, 900))]
    )
    assert numbers(place, (400, 20), (400, 920)) == [79, 79]


def test_the_navajo_measure_follows_a_stretch_with_another_name():
    roads = [
        HIGHWAY,
        road("Mesa Rd", (0, 0), (1609.344, 0)),
        road("Main St", (1609.344, 0), (1609.344, -804.672), (3218.688, -804.672), (3218.688, 0)),
        road("Mesa Rd", (3218.688, 0), (6000, 0)),
    ]
    assert numbers(district(roads, standard="navajo-nation"), (4828.032, 20)) == [4000]


def test_a_cul_de_sac_is_odd_round_one_side_and_even_round_the_other():
    stem, bulb = [(0, 0), (200, 0)], circle(218, 0, 18, 180)
    houses = [(205, 35), (245, 28), (262, 6), (262, -6), (245, -28), (205, -35)]
    for lines in ([stem, bulb], [stem + bulb[1:]], [stem, bulb[:9], bulb[8:]]):
        place = district([HIGHWAY, *(road("Pine Rd", *line) for line in lines)])
        assert numbers(place, *houses) == [41, 45, 47, 48, 46, 42]


def test_inside_a_circle_matches_the_outside():
    place = district([HIGHWAY, road("Pine Rd", *circle(200, 0, 200, 180))])
    assert numbers(place, (230, -228), (222, -168), (170, 228), (178, 168)) == [68, 67, 194, 193]


def test_a_large_loop_is_numbered_all_the_way_round_from_its_stem():
    place = district(
        [HIGHWAY, road("Pine Rd", (0, 0), (200, 0)), road("Pine Rd", *circle(400, 0, 200, 180))]
    )
    assert numbers(place, (100, 20), (400, -230), (400, 230)) == [19, 102, 228]


def test_a_roundabout_is_crossed_and_not_circled():
    ring = circle(500, 0, 20, 180)
    lines = [[(0, 0), (480, 0)], ring[:13], ring[12:], [(520, 0), (1000, 0)]]
    place = district([HIGHWAY, *(road("Pine Rd", *line) for line in lines)])
    assert numbers(place, (800, 20), (800, -20)) == [163, 164]
    assert len(place.roads_called("Pine Rd")) == 1


@pytest.mark.parametrize(
    "lines",
    [
        [[(0, 12), (1000, 12)], [(1000, -12), (0, -12)]],
        [[(0, 12), (970, 12), (1000, 0)], [(1000, 0), (970, -12), (0, -12)]],
    ],
    ids=["apart", "joined at the far end"],
)
def test_a_divided_road_is_one_road_with_its_ranges_on_the_outer_sides(lines):
    place = district([HIGHWAY, *(road("Pine Rd", *line) for line in lines)])
    north, south = proposals(place, (400, 40), (400, -40))
    assert [(p.number, p.span.segment.fid) for p in (north, south)] == [(79, 2), (80, 3)]
    assert computed_ranges(place) == [[(1, 199), None], [(200, 2), None]]


def test_a_fork_never_repeats_a_number():
    lines = [[(0, 0), (200, 0)], [(200, 0), (1000, 0)], [(200, 0), (500, 400)]]
    place = district([HIGHWAY, *(road("Pine Rd", *line) for line in lines)])
    assert numbers(place, (450, -20), (366, 188)) == [90, 350]
    assert computed_ranges(place)[2] == [(301, 399), (302, 400)]


def test_each_side_may_have_its_own_name():
    place = district(
        [HIGHWAY, road("Pine Rd", (0, 0), (500, 0), left_name="Ash Rd", right_name="Pine Rd")]
    )
    found = proposals(place, (400, 20), (400, -20))
    assert [(p.number, p.road.name) for p in found] == [(79, "Ash Rd"), (80, "Pine Rd")]


def test_unnamed_tracks_and_bare_ramps_are_passed_over():
    ramp = road("Exit 4", (0, 60), (900, 60), road_class="Ramp")
    place = district([HIGHWAY, PINE, ramp, road("", (400, 0), (400, 200))])
    assert proposals(place, (410, 70))[0].road.name == "Pine Rd"
    place.update(Kind.ROADS, [place.segments[3]._replace(left_from=1, left_to=99)])
    assert proposals(place, (410, 70))[0].road.name == "Exit 4"


def test_an_edited_network_is_the_same_as_one_built_afresh():
    chance = random.Random(5)
    place = district([HIGHWAY])
    points = [(chance.uniform(0, 1200), chance.uniform(0, 1200)) for _ in range(30)]
    for _ in range(60):
        fid = chance.randrange(2, 14)
        x, y = 300 * chance.randrange(4), 300 * chance.randrange(4)
        shape = shapely.LineString([(x, y), chance.choice([(x + 300, y), (x, y + 300)])])
        if chance.random() < 0.2:
            place.update(Kind.ROADS, [], [fid])
        else:
            place.update(
                Kind.ROADS, [Segment(fid, shape, name=chance.choice(["Ash St", "Elm St"]))]
            )
        assert numbers(place, *points) == numbers(place.copy(), *points)
    assert place.plane is PLANE
