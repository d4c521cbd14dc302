"""Renaming a road or a stretch of it."""

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.roads.new_road import NewRoad, add_roads
from civic_addressing.core.editing.roads.renaming import rename_road, rename_stretch
from civic_addressing.core.records.numbering_rules import Rule

from support.districts import HIGHWAY, district, house, ranged, road
from support.ranged_roads import MAIN, PINE, ranges


def test_a_renamed_road_keeps_its_rules_and_its_retired_addresses_stay():
    houses = [house(11, 100, 20), house(13, 120, 20, status="retired")]
    place = district([PINE], houses, records=[Rule(road="Pine Rd", interval=5.0)])
    after = district_after(place, rename_road(place, place.roads_called("Pine Rd")[0], "Heron Rd"))
    assert [site.address for site in after.sites] == ["11 Heron Rd", "13 Pine Rd"]
    assert [rule.road for rule in after.book.all(Rule)] == ["Heron Rd"]


def test_a_rename_leaves_a_namesake_in_another_town_alone():
    far = ranged("Pine Rd", (30_000, 0), (30_500, 0), 1, 100)
    place = district([PINE, far], [house(11, 100, 20), house(11, 30_100, 20)])
    after = district_after(place, rename_road(place, place.network.roads_of(1)[0], "Heron Rd"))
    assert [site.address for site in after.sites] == ["11 Heron Rd", "11 Pine Rd"]
    assert [[s.fid for s in after.road_sites(r).sites] for r in after.network] == [[1], [2]]


def test_a_rename_into_a_name_that_has_the_same_numbers_says_so():
    place = district([PINE, MAIN], [house(11, 100, 20), house(11, -20, -400, "Main St")])
    plan = rename_road(place, place.network.roads_of(1)[0], "Main St")
    assert "would have them twice: 11." in plan.notes[1] and "overlap" in plan.notes[2]


def test_an_unnamed_segment_is_named_in_place():
    place = district([MAIN, road("", (0, 0), (400, 0), uid="kept")])
    after = district_after(
        place, add_roads(place, [NewRoad(place.segments[2].shape, "Pine Rd", unnamed=2)])
    )
    assert ranges(after) == [((1, 79), (2, 80))] and after.segments[2].uid == "kept"
    assert len(after.segments) == 3


def test_a_rename_names_the_address_that_it_cannot_place():
    roads = [PINE, ranged("Pine Rd", (1000, 0), (2000, 0), 201, 400)]
    place = district(roads, [house(11, float("nan"), float("nan"))])
    plan = rename_road(place, place.roads_called("Pine Rd")[0], "Larch Rd", only=[1])
    assert plan.notes[1].endswith("because they have no position: 11 Pine Rd.")


def test_a_stretch_is_renamed_after_the_pieces_of_an_earlier_split_were_saved():
    place = district([HIGHWAY, PINE])
    for fid in (-3, -2):  # QGIS's fids for unsaved features, which a save replaces
        place.segments.put(MAIN._replace(fid=fid))
        place.segments.remove(fid)
    plan = rename_stretch(place, place.roads_called("Pine Rd")[0], "Oak Rd", 300, 700)
    pieces = sorted(
        (s.shape.bounds[0], s.name) for s in district_after(place, plan).segments if s.fid != 1
    )
    assert [name for _, name in pieces] == ["Pine Rd", "Oak Rd", "Pine Rd"]
