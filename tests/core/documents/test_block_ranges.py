"""The address range of each block, from one intersection to the next."""

from civic_addressing.core.documents.block_ranges import blocks_of, range_text, road_ranges

from support.districts import district, house, ranged, road


def block_ranges(place):
    blocks, _ = blocks_of(place, road_ranges(place)[0])
    own = [b if b.xy[0, 0] < b.xy[-1, 0] else b.backwards() for b in blocks if "Pine Rd" in b.names]
    return [tuple(map(range_text, b.ranges)) for b in sorted(own, key=lambda b: b.xy[0, 0])]


def test_segments_join_between_intersections_whichever_way_they_are_drawn():
    backwards = road(
        "Pine Rd", (900, 0), (500, 0), left_from=200, left_to=102, right_from=199, right_to=101
    )
    roads = [
        ranged("Pine Rd", (0, 0), (500, 0), 1, 100),
        backwards,
        ranged("Pine Rd", (900, 0), (1400, 0), 201, 300),
        road("Elm St", (900, 0), (900, 300)),
        road("", (500, 0), (500, 300)),
    ]
    assert block_ranges(district(roads)) == [("1–199", "2–200"), ("201–299", "202–300")]


def test_a_range_is_divided_at_an_intersection_and_keeps_its_houses():
    roads = [ranged("Pine Rd", (0, 0), (1000, 0), 1, 200), road("Elm St", (400, 0), (400, 300))]
    assert block_ranges(district(roads)) == [("1–79", "2–80"), ("81–199", "82–200")]
    with_house = district(roads, [house(91, 380, 20)])
    assert block_ranges(with_house) == [("1–91", "2–80"), ("93–199", "82–200")]


def test_ranges_are_computed_only_where_they_are_needed():
    roads = [ranged("Elm St", (0, 50), (500, 50), 1, 100), road("Pine Rd", (0, 0), (400, 0))]
    ranges, omissions = road_ranges(district(roads))
    assert (2, "L") not in ranges and "no range" in omissions[0].reason
    assert road_ranges(district(roads[1:]))[0] == {(1, "L"): (1, 79), (1, "R"): (2, 80)}
    assert not road_ranges(district([road("Interstate 91 N", (0, 0), (400, 0))]))[0]


def test_a_computed_range_holds_a_house_beyond_the_roads_end():
    houses = [house(19, 100, 20), house(39, 200, 20), house(59, 300, 20), house(901, 410, 20)]
    ranges, _ = road_ranges(district([road("Pine Rd", (0, 0), (400, 0))], houses))
    assert max(ranges[1, "L"]) >= 901
