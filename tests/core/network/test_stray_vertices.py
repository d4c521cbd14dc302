"""A vertex far from its road is named, and the maps and computed ranges leave it out."""

import pytest
from shapely import LineString, MultiLineString

from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.block_ranges import road_ranges
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.documents.range_map import range_map
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.model.features import Site
from civic_addressing.core.network.stray_vertices import stray_vertices
from civic_addressing.core.numbering.proposals import propose_one

from support.districts import HIGHWAY, district, house, road
from support.sample_roads import FAR, SOUND, STRAYED


@pytest.mark.parametrize("case", STRAYED)
def test_the_rest_of_the_line_is_kept(case):
    ((index, stray),) = stray_vertices([None, HIGHWAY.shape, LineString(STRAYED[case])])
    assert index == 2 and stray.rest == LineString(SOUND) and stray.leaves_at in SOUND


def test_a_line_of_two_vertices_leaves_none():
    ((_, stray),) = stray_vertices([LineString([(0, 0), FAR])])
    assert stray.rest is None and stray.leaves_at == (0, 0)


def test_long_straight_roads_are_not_stray():
    shapes = [
        LineString([(0, 0), (40_000, 0), (40_000, 30_000)]),  # along section lines
        LineString([(0, 0), (1600, 0), (1600, 60), (0, 60)]),  # out and back
        LineString([(0, 0), (400, 10), (0, 20), (400, 30)]),  # switchbacks
        MultiLineString([SOUND, [(90_000, 0), (93_000, 0)]]),
    ]
    assert not list(stray_vertices(shapes))


@pytest.mark.parametrize("make", [map_book, range_map])
@pytest.mark.parametrize("case", STRAYED)
def test_a_map_is_as_without_it_and_says_so(make, case):
    def made(vertices):
        houses = [house(19, 100, 20), house(179, 900, 20)]
        return make(district([HIGHWAY, road("Pine Rd", *vertices)], houses), MapOptions())

    sound, strayed = made(SOUND), made(STRAYED[case])
    assert strayed.pages == sound.pages
    assert [o.subject for o in strayed.omissions if "stray vertex" in o.reason] == ["Pine Rd"]


def test_a_computed_range_does_not_measure_it():
    sound, strayed = (
        road_ranges(district([HIGHWAY, road("Pine Rd", *vertices)]))
        for vertices in (SOUND, STRAYED["in the middle"])
    )
    assert strayed[0] == sound[0] and "stray vertex" in strayed[1][0].reason


@pytest.mark.parametrize("case", STRAYED)
def test_no_number_is_measured_along_it(case):
    place = district([HIGHWAY, road("Pine Rd", *STRAYED[case])])
    proposal = propose_one(place, Site(NEW, 300, -20))
    assert proposal.number is None and "has a vertex far from the rest" in proposal.problem
