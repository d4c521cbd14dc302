"""Splitting, merging, flipping, new roads and filling sides, as plans."""

import pytest
import shapely
from builders import HIGHWAY, district, house, line, ranged, road

from civic_addressing.core.editing.plan import try_on
from civic_addressing.core.editing.roads.new_road import NewRoad, add_road, add_roads
from civic_addressing.core.editing.roads.renaming import rename_road, rename_stretch
from civic_addressing.core.editing.roads.spellings import find_spellings, merge_spellings
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.junctions import join_up
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.range_edit import draft_ranges, typed_range
from civic_addressing.core.editing.segments.sides import fill_sides
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import Zone
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.records.roads import ReservedName

PINE = ranged("Pine Rd", (0, 0), (1000, 0), 1, 200)
MAIN = ranged("Main St", (0, -500), (0, 500), 1, 200)


def ranges(place, name="Pine Rd"):
    segments = sorted((s for s in place.segments if s.name == name), key=lambda s: s.shape.bounds)
    return [(s.range_on("L"), s.range_on("R")) for s in segments]


def test_a_split_divides_the_ranges_by_length():
    place = district([PINE])
    after = try_on(place, split_segment(place, 1, [(500, 3)]))
    assert ranges(after) == [((1, 99), (2, 100)), ((101, 199), (102, 200))]


def test_a_split_moves_the_division_as_far_as_the_houses_need():
    place = district([PINE], [house(151, 480, 20), house(20, 520, -20)])
    after = try_on(place, split_segment(place, 1, [(500, 0)]))
    assert ranges(after) == [((1, 151), (2, 18)), ((153, 199), (20, 200))]


def test_a_split_names_the_house_that_no_division_can_hold():
    houses = [house(11, 100, 20), house(21, 200, 20), house(31, 300, 20), house(5, 900, 20)]
    plan = split_segment(district([PINE], houses), 1, [(500, 0)])
    assert plan.notes[0].endswith(": 5 Pine Rd.")


def test_a_split_relinks_the_sites_of_the_new_piece():
    houses = [house(11, 100, 20, segment="a"), house(181, 900, 20, segment="a")]
    place = district([PINE._replace(uid="a")], houses)
    after = try_on(place, split_segment(place, 1, [(500, 0)]))
    assert after.sites.column("segment") == after.segments.column("uid")
    assert len(set(after.segments.column("uid"))) == 2


def test_a_split_at_the_very_end_is_refused():
    with pytest.raises(AddressingError, match="end of a segment"):
        split_segment(district([PINE]), 1, [(0.5, 0)])


def test_a_flip_swaps_every_side_and_changes_no_address():
    pine = PINE._replace(left_esn="1", right_esn="2", one_way="FT")
    place = district([pine], [house(11, 100, 20, side="L")])
    after = try_on(place, flip_segments(place, [1]))
    flipped = after.segments[1]
    assert ranges(after) == [((200, 2), (199, 1))]
    assert (flipped.left_esn, flipped.right_esn, flipped.one_way) == ("2", "1", "TF")
    assert flipped.shape.coords[0] == (1000, 0)
    assert (after.sites[1].address, after.sites[1].side) == ("11 Pine Rd", "R")


@pytest.mark.parametrize(
    ("given", "flipped"), [("1", "-1"), ("tf", "ft"), ("B", "B"), ("yes", "-1"), ("NB", "NB")]
)
def test_a_flip_turns_one_way_values(given, flipped):
    place = district([PINE._replace(one_way=given)])
    assert try_on(place, flip_segments(place, [1])).segments[1].one_way == flipped


def test_a_one_way_value_with_no_known_opposite_stops_a_flip_or_a_merge():
    halves = [road("Pine Rd", (x, 0), (400, 0), one_way="Y") for x in (0, 900)]
    for action, fids in ((flip_segments, [1]), (merge_segments, [1, 2])):
        with pytest.raises(AddressingError, match="“Y” has no known opposite"):
            action(district(halves), fids)


def test_a_merge_keeps_the_class_where_one_segment_has_none():
    halves = [
        road("Pine Rd", (0, 0), (400, 0)),
        road("Pine Rd", (400, 0), (900, 0), road_class="4"),
    ]
    place = district(halves)
    assert try_on(place, merge_segments(place, [1, 2])).segments.column("road_class") == ["4"]


def test_a_merge_turns_the_segment_that_is_drawn_the_other_way():
    ends = {"left_from": 400, "left_to": 202, "right_from": 399, "right_to": 201}
    back = road("Pine Rd", (2000, 0), (1000, 0), uid="b", **ends)
    place = district([PINE._replace(uid="a"), back], [house(301, 1500, 20, side="R", segment="b")])
    after = try_on(place, merge_segments(place, [2, 1]))
    assert ranges(after) == [((1, 399), (2, 400))]
    assert (after.sites[1].side, after.sites[1].segment) == ("L", "a")


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, left_esn="7"), "ESN: 1, 7"),
        (ranged("Oak Rd", (1000, 0), (2000, 0), 201, 400), "Pine Rd, Oak Rd"),
        (ranged("Pine Rd", (1100, 0), (2000, 0), 201, 400), "end to end"),
        (ranged("Pine Rd", (1000, 0), (2000, 0), 202, 401), "all odd or all even"),
        (ranged("Pine Rd", (1000, 0), (2000, 0), 1, 50), "do not run one way"),
    ],
)
def test_a_merge_that_would_lose_something_is_refused(second, cause):
    with pytest.raises(AddressingError, match=cause):
        merge_segments(district([PINE._replace(left_esn="1"), second]), [1, 2])


def test_a_merge_fills_a_blank_side_from_the_other_segment():
    place = district([PINE, ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, left_esn="7")])
    assert try_on(place, merge_segments(place, [1, 2])).segments[1].left_esn == "7"


def test_a_line_of_several_parts_is_split_along_its_course():
    parts = shapely.MultiLineString([[(600, 0), (1000, 0)], [(0, 0), (600, 0)]])
    place = district([PINE._replace(shape=parts)])
    after = try_on(place, split_segment(place, 1, [(250, 0)]))
    assert ranges(after) == [((1, 49), (2, 50)), ((51, 199), (52, 200))]


def test_a_segment_with_no_geometry_is_named():
    with pytest.raises(AddressingError, match="missing or broken geometry"):
        flip_segments(district([PINE._replace(shape=None), MAIN]), [1])


def test_a_renamed_road_keeps_its_rules_and_its_retired_addresses_stay():
    houses = [house(11, 100, 20), house(13, 120, 20, status="retired")]
    place = district([PINE], houses, records=[Rule(road="Pine Rd", interval=5.0)])
    after = try_on(place, rename_road(place, place.roads_called("Pine Rd")[0], "Heron Rd"))
    assert [site.address for site in after.sites] == ["11 Heron Rd", "13 Pine Rd"]
    assert [rule.road for rule in after.book.all(Rule)] == ["Heron Rd"]


def test_a_rename_leaves_a_namesake_in_another_town_alone():
    far = ranged("Pine Rd", (30_000, 0), (30_500, 0), 1, 100)
    place = district([PINE, far], [house(11, 100, 20), house(11, 30_100, 20)])
    after = try_on(place, rename_road(place, place.network.roads_of(1)[0], "Heron Rd"))
    assert [site.address for site in after.sites] == ["11 Heron Rd", "11 Pine Rd"]
    assert [[s.fid for s in after.residents(r).sites] for r in after.network] == [[1], [2]]


def test_a_rename_into_a_name_that_has_the_same_numbers_says_so():
    place = district([PINE, MAIN], [house(11, 100, 20), house(11, -20, -400, "Main St")])
    plan = rename_road(place, place.network.roads_of(1)[0], "Main St")
    assert "would have them twice: 11." in plan.notes[1] and "overlap" in plan.notes[2]


def test_an_unnamed_segment_is_named_in_place():
    place = district([MAIN, road("", (0, 0), (400, 0), uid="kept")])
    after = try_on(
        place, add_roads(place, [NewRoad(place.segments[2].shape, "Pine Rd", unnamed=2)])
    )
    assert ranges(after) == [((1, 79), (2, 80))] and after.segments[2].uid == "kept"
    assert len(after.segments) == 3


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"left_to": "198"}, "odd at one end and even at the other"),
        ({"left_from": "202", "left_to": "300"}, "Both sides are even"),
        ({"right_from": "200", "right_to": "2"}, "opposite directions"),
        ({"left_to": ""}, "needs both numbers"),
    ],
)
def test_a_typed_range_is_judged(typed, message):
    draft = draft_ranges(district([PINE]), 1, typed_range(PINE) | typed)
    assert any(message in finding.message for finding in draft.findings)


def test_a_new_road_is_ranged_and_splits_the_road_that_it_meets():
    place = district(
        [MAIN._replace(left_esn="1", right_esn="2")], records=[ReservedName(name="Pine Road")]
    )
    after = try_on(place, add_road(place, line((400, 0), (-3, 0)), "Pine Rd"))
    assert ranges(after) == [((80, 2), (79, 1))]
    assert ranges(after, "Main St") == [((1, 99), (2, 100)), ((101, 199), (102, 200))]
    pine = after.roads_called("Pine Rd")[0].segments[0]
    assert (pine.shape.coords[-1], pine.left_esn, pine.right_esn) == ((0, 0), "2", "2")
    assert not after.book.all(ReservedName)


@pytest.mark.parametrize(
    ("other", "options", "pieces"),
    [
        (MAIN, {}, 2),
        (MAIN, {"overpasses": [(0, 0)]}, 1),
        (MAIN, {"values": {"level": "1"}}, 1),
        (MAIN, {"values": {"status": "proposed"}}, 1),
        (MAIN._replace(road_class="Freeway"), {}, 1),
        (MAIN._replace(road_class="Freeway"), {"overpasses": []}, 2),
    ],
)
def test_a_crossing_is_split_unless_an_overpass_or_proposed(other, options, pieces):
    place = district([other])
    after = try_on(place, add_road(place, line((-200, 0), (200, 0)), "Pine Rd", **options))
    assert (len(ranges(after)), len(ranges(after, "Main St"))) == (pieces, pieces)


def test_a_proposed_road_is_joined_up_later():
    place = district([MAIN, road("Pine Rd", (-200, 0), (200, 0), status="proposed")])
    assert len(try_on(place, join_up(place, [2])).segments) == 4


def test_an_extension_carries_the_ranges_on():
    place = district([HIGHWAY, PINE])
    after = try_on(place, add_road(place, line((1000, 0), (1500, 0)), "pine road"))
    assert ranges(after) == [((1, 199), (2, 200)), ((201, 299), (202, 300))]


def test_new_roads_meet_one_another():
    place = district([MAIN])
    plat = [
        NewRoad(line((0, 0), (400, 0)), "Pine Rd"),
        NewRoad(line((200, 0), (200, 100)), "Oak Ln"),
    ]
    after = try_on(place, add_roads(place, plat))
    assert ranges(after) == [((1, 39), (2, 40)), ((41, 79), (42, 80))]
    assert ranges(after, "Oak Ln") == [((1, 19), (2, 20))]


def test_sides_are_filled_and_split_where_a_boundary_crosses():
    zones = [
        Zone(0, shapely.box(-3, -900, 300, 900), esn="1"),
        Zone(0, shapely.box(300, 1, 2000, 900), esn="2"),
        Zone(0, shapely.box(300, -900, 2000, 1), esn="3"),
    ]
    place = district([PINE._replace(left_esn="9", right_esn="9")], zones=zones)
    after = try_on(place, fill_sides(place))
    assert [(s.left_esn, s.right_esn) for s in after.segments] == [("1", "1"), ("2", "3")]
    assert ranges(after) == [((1, 59), (2, 60)), ((61, 199), (62, 200))]
    assert not fill_sides(after)


def test_sides_outside_the_polygons_or_in_two_are_left_and_named():
    zones = [Zone(0, shapely.box(-50, 0, 2000, 900), esn=esn) for esn in "12"]
    plan = fill_sides(district([PINE._replace(left_esn="9", right_esn="9")], zones=zones))
    assert not plan
    assert "no polygon" in plan.notes[1] and "overlap" in plan.notes[2]


def test_a_merge_loses_no_alias():
    second = ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400, alias="Route 9")
    place = district([PINE, second])
    assert try_on(place, merge_segments(place, [1, 2])).segments[1].alias == "Route 9"
    with pytest.raises(AddressingError, match="Alias: Route 7, Route 9"):
        merge_segments(district([PINE._replace(alias="Route 7"), second]), [1, 2])


def test_half_a_range_can_be_cleared():
    half = PINE._replace(left_from=None)
    place = district([half, MAIN])
    draft = draft_ranges(place, 1, typed_range(half) | {"left_to": ""})
    assert try_on(place, draft.plan).segments[1].left_to is None


def test_a_rename_names_the_address_that_it_cannot_place():
    roads = [PINE, ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400)]
    place = district(roads, [house(11, float("nan"), float("nan"))])
    plan = rename_road(place, place.roads_called("Pine Rd")[0], "Larch Rd", only=[1])
    assert plan.notes[1].endswith("for want of a position: 11 Pine Rd.")


def test_a_type_that_only_the_standard_has_is_written_as_the_type():
    place = district([PINE._replace(base_name="Pine", post_type="Rd")])
    plan = rename_road(place, place.roads_called("Pine Rd")[0], "Larch Wynd")
    new = try_on(place, plan).segments[1]
    assert (new.base_name, new.post_type) == ("Larch", "Wynd")


def test_merging_a_misspelt_road_leaves_its_retired_addresses():
    roads = [PINE._replace(name="Sedgwick Rd"), road("Sedgewick Rd", (1000, 0), (1200, 0))]
    houses = [house(n, 1000 + n, 20, "Sedgewick Rd") for n in (11, 51)]
    place = district(roads, [houses[0], houses[1]._replace(status="retired")])
    after = try_on(place, merge_spellings(place, find_spellings(place)))
    assert after.sites.column("name") == ["Sedgwick Rd", "Sedgewick Rd"]
    assert [former.number for former in after.book.all(FormerAddress)] == [11]


def test_a_stretch_is_renamed_after_the_pieces_of_an_earlier_split_were_saved():
    place = district([HIGHWAY, PINE])
    for fid in (-3, -2):  # QGIS's fids for unsaved features, which a save replaces
        place.segments.put(MAIN._replace(fid=fid))
        place.segments.remove(fid)
    plan = rename_stretch(place, place.roads_called("Pine Rd")[0], "Oak Rd", 300, 700)
    pieces = sorted((s.shape.bounds[0], s.name) for s in try_on(place, plan).segments if s.fid != 1)
    assert [name for _, name in pieces] == ["Pine Rd", "Oak Rd", "Pine Rd"]
