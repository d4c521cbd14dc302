"""Which unnamed lanes and shared driveways need a name, and the line that would become the road."""

import pytest
import shapely

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.checks.live_findings import Inspection
from civic_addressing.core.district.unnamed_lanes import lane_of, main_line
from civic_addressing.core.model.features import Driveway, Kind

from support.districts import HIGHWAY, PINE, district, house, line, road

DRIVE = [(500, 0), (500, 300)]


def houses(count, **values):
    return [house(99 + 2 * i, 515, 100 + 40 * i, **values) for i in range(count)]


def town(sites, standard="nova-scotia", driveways=(DRIVE,), lanes=()):
    roads = [HIGHWAY, PINE, *(road("", *vertices) for vertices in lanes)]
    return district(roads, sites, standard, driveways=driveways)


def messages(findings):
    return [finding.message for finding in findings if finding.code == "unnamed-road"]


@pytest.mark.parametrize(
    ("standard", "on_a_driveway", "on_a_lane"),
    [("nova-scotia", 3, 3), ("maine", 2, 2), ("west-virginia", 3, 2), ("navajo-nation", 4, 4)],
)
def test_each_standard_has_its_own_count(standard, on_a_driveway, on_a_lane):
    for needed, drawn in ((on_a_driveway, {}), (on_a_lane, {"driveways": (), "lanes": [DRIVE]})):
        assert not messages(check_all(town(houses(needed - 1), standard, **drawn)))
        assert len(messages(check_all(town(houses(needed), standard, **drawn)))) == 1


def test_the_navajo_nation_counts_owners_and_not_buildings():
    assert not messages(check_all(town(houses(5, parcel="7"), "navajo-nation")))
    place = town(houses(5), "navajo-nation")
    place.owner_of = lambda site: "Begay" if site.number < 103 else ""
    assert messages(check_all(place)) == [
        "A shared driveway serves 4 buildings with different owners, such as 107 Pine Rd. "
        "With 4 or more, it needs a name."
    ]
    place.owner_of = lambda site: "Begay" if site.number < 105 else ""
    assert not messages(check_all(place))


def test_units_sheds_and_retired_houses_are_not_more_buildings():
    units = [house(99, 515, 100, unit=f"Apt {n}") for n in (1, 2, 3)]
    others = [house(101, 515, 140, site_type="shed"), house(103, 515, 180, status="retired")]
    assert not messages(check_all(town([*units, *others], "maine")))


def test_a_row_of_shops_is_one_building():
    shops = [house(99 + 2 * i, 515, 100 + 12 * i, site_type="strip mall") for i in range(4)]
    assert not messages(check_all(town(shops, "maine")))


def test_a_house_with_a_driveway_of_its_own_is_not_counted():
    own = [(560, 0), (560, 140), (518, 140)]
    assert not messages(check_all(town(houses(3), driveways=[DRIVE, own])))


def test_driveways_that_share_only_an_entrance_or_face_each_other_are_apart():
    ends = [(440, 100), (560, 100), (500, -100)]
    sites = [house(99 + i, *end) for i, end in enumerate(ends)]
    assert not messages(check_all(town(sites, "maine", [[(500, 0), end] for end in ends])))


def test_driveways_drawn_one_over_another_are_shared():
    ends = [(440, 100), (560, 160), (440, 220)]
    sites = [house(99 + 2 * i, *end) for i, end in enumerate(ends)]
    driveways = [[(500, 0), (500, y), (x, y)] for x, y in ends]
    assert len(messages(check_all(town(sites, driveways=driveways)))) == 1


def test_the_road_follows_the_shared_part_and_leaves_out_the_spurs():
    """The lane is a segment, then a driveway that is drawn towards the road and stops short."""
    ends = [(440, 150), (560, 250), (700, 290)]
    sites = [house(99 + 2 * i, *end) for i, end in enumerate(ends)]
    driveways = [[(500, 300), (500, 100.5)], *([(500, y), (x, y)] for x, y in ends)]
    place = town(sites, driveways=driveways, lanes=[[(500, 100), (500, 0)]])
    lane = lane_of(place, place.driveways[4])
    assert len(lane.sites) == 3
    assert shapely.hausdorff_distance(main_line(place, lane), line(*DRIVE)) < 1
    assert main_line(place, lane).coords[0] == (500, 0)


def test_the_road_goes_to_the_houses_and_not_down_a_longer_empty_track():
    lanes = [[(500, 0), (500, 50)], [(500, 50), (1500, 60)], [(500, 50), (500, 300)]]
    place = town(houses(3), driveways=(), lanes=lanes)
    assert main_line(place, lane_of(place, place.segments[4])).coords[-1] == (500, 300)


def test_a_lane_with_two_entrances_is_named_from_one_to_the_other():
    lanes = [DRIVE, [(500, 300), (700, 300)], [(700, 300), (700, 0)]]
    place = town([*houses(3), house(139, 715, 150)], driveways=(), lanes=lanes)
    assert main_line(place, lane_of(place, place.segments[3])).length == 800


def test_the_finding_follows_edits_to_driveways_and_houses():
    place = town(houses(3), driveways=[[(500, 0), (500, 110)]])
    inspection = Inspection(place)

    def found_after(kind, put, removed=()):
        assert inspection.update(place, place.update(kind, put, removed)) is not None
        assert messages(inspection) == messages(check_all(place))
        return len(messages(inspection))

    assert found_after(Kind.DRIVEWAYS, [Driveway(2, line((500, 110), (500, 300)))]) == 1
    assert found_after(Kind.SITES, [], [3]) == 0
    assert found_after(Kind.SITES, [houses(3)[2]._replace(fid=3)]) == 1
    assert found_after(Kind.DRIVEWAYS, [], [1]) == 1
    assert found_after(Kind.DRIVEWAYS, [], [2]) == 0
