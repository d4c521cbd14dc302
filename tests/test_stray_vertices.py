"""A vertex far from its road is named, and the maps and computed ranges leave it out."""

import pytest
from builders import HIGHWAY, district, house, layer_file, road
from printed import pages_of
from shapely import LineString, MultiLineString, Point

from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.block_ranges import road_ranges
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.documents.range_map import range_map
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.model.features import Site
from civic_addressing.core.network.stray_vertices import stray_vertices
from civic_addressing.core.numbering.proposals import propose_one

FAR = (300_000, -4_900_000)
SOUND = [(0, 0), (500, 0), (1000, 0)]
STRAYED = {
    "in the middle": [(0, 0), (500, 0), FAR, (1000, 0)],
    "first": [FAR, *SOUND],
    "last": [*SOUND, FAR],
    "repeated": [(0, 0), (500, 0), FAR, FAR, (1000, 0)],
    "several": [(0, 0), FAR, (300_010, -4_900_000), (500, 0), (900_000, 0), (1000, 0)],
    "only 3 km off": [(0, 0), (500, 0), (700, 3000), (1000, 0)],
}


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


def test_the_algorithms_on_a_layer_with_a_vertex_at_0_0(run, tmp_path):
    rows = [(HIGHWAY.shape, "Valley Hwy"), (LineString(STRAYED["in the middle"]), "Pine Rd")]
    given = {
        "ROADS": layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, rows),
        "ADDRESSES": layer_file(
            tmp_path / "p.gpkg",
            "Point",
            {"house_num": int, "road_name": str},
            [(Point(100, 20), 19, "Pine Rd")],
        ),
        "STANDARD": "nova-scotia",
    }
    found = run("check", **given)["layer"]
    (finding,) = (f for f in found.getFeatures() if f["code"] == "bad-geometry")
    assert finding["severity"] == "error" and "Pine Rd has a stray vertex" in finding["message"]
    for algorithm in ("addressmaps", "rangemap"):
        assert "stray vertex" in run(algorithm, **given, OUTPUT=tmp_path / "map.pdf")["log"]
        assert len(pages_of(tmp_path / "map.pdf")) < 12


@pytest.mark.parametrize("case", STRAYED)
def test_no_number_is_measured_along_it(case):
    place = district([HIGHWAY, road("Pine Rd", *STRAYED[case])])
    proposal = propose_one(place, Site(NEW, 300, -20))
    assert proposal.number is None and "has a vertex far from the rest" in proposal.problem
