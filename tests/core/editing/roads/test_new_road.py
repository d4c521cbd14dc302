"""Adding a road, and joining it to those that it meets."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.roads.new_road import NewRoad, add_roads
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.junctions import join_up
from civic_addressing.core.records.roads import ReservedName

from support.districts import HIGHWAY, district, line, road
from support.ranged_roads import MAIN, PINE, ranges


def with_road(place, shape, name, **options):
    return district_after(place, add_roads(place, [NewRoad(shape, name, **options)]))


def test_a_new_road_is_ranged_and_splits_the_road_that_it_meets():
    place = district(
        [MAIN._replace(left_esn="1", right_esn="2")], records=[ReservedName(name="Pine Road")]
    )
    after = with_road(place, line((400, 0), (-3, 0)), "Pine Rd")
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
    after = with_road(place, line((-200, 0), (200, 0)), "Pine Rd", **options)
    assert (len(ranges(after)), len(ranges(after, "Main St"))) == (pieces, pieces)


def test_a_proposed_road_is_joined_up_later():
    place = district([MAIN, road("Pine Rd", (-200, 0), (200, 0), status="proposed")])
    assert len(district_after(place, join_up(place, [2])).segments) == 4


def test_an_extension_carries_the_ranges_on():
    place = district([HIGHWAY, PINE])
    after = with_road(place, line((1000, 0), (1500, 0)), "pine road")
    assert ranges(after) == [((1, 199), (2, 200)), ((201, 299), (202, 300))]


def test_new_roads_meet_one_another():
    place = district([MAIN])
    plat = [
        NewRoad(line((0, 0), (400, 0)), "Pine Rd"),
        NewRoad(line((200, 0), (200, 100)), "Oak Ln"),
    ]
    after = district_after(place, add_roads(place, plat))
    assert ranges(after) == [((1, 39), (2, 40)), ((41, 79), (42, 80))]
    assert ranges(after, "Oak Ln") == [((1, 19), (2, 20))]


def test_a_type_that_only_the_standard_has_is_written_as_the_type():
    place = district([PINE._replace(base_name="Pine", post_type="Rd")])
    plan = rename_road(place, place.roads_called("Pine Rd")[0], "Larch Wynd")
    new = district_after(place, plan).segments[1]
    assert (new.base_name, new.post_type) == ("Larch", "Wynd")
