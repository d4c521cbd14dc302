"""Closing, extending and realigning a road."""

from datetime import date, timedelta

import pytest
from shapely import LineString, Point

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.maintenance import roadworks
from civic_addressing.core.maintenance.new_findings import findings_added_by
from civic_addressing.core.maintenance.realigning import realign
from civic_addressing.core.review.in_force import district_in_force

from support.districts import numbers, pine, ranged
from support.small_town import OAK, PINE, addresses, home, ranges, town

TODAY = date.today()
LATER = TODAY + timedelta(30)


def test_a_closure_gives_a_bare_neighbour_a_range_and_makes_no_overlap():
    bare = PINE[0]._replace(left_from=None, left_to=None)
    place = town([home(119, 600), home(139, 700)], (bare, PINE[1]))
    assert ranges(
        district_after(place, roadworks.close(place, [place.segments[3]], "Ann", TODAY))
    ) == [(119, 139)]
    last = ranged("Pine Rd", (1000, 0), (1500, 0), 201, 300)
    place = town([home(181, 600), home(139, 900)], (*PINE, last))  # out of sequence
    after = district_after(place, roadworks.close(place, [place.segments[3]], "Ann", TODAY))
    assert ranges(after) == [(1, 181), (201, 299)]


def test_an_extension_carries_the_ranges_on_whichever_way_it_is_drawn():
    place = town()
    after = district_after(
        place, roadworks.extend(place, pine(place), LineString([(1300, 0), (1008, 5)]))
    )
    assert ranges(after) == [(1, 99), (101, 199), (201, 259)]
    assert numbers(after, (1200, 30)) == [239] and addresses(after) == addresses(place)
    with pytest.raises(AddressingError, match="Begin the line at an end"):
        roadworks.extend(place, pine(place), LineString([(700, 0), (700, 300)]))


@pytest.mark.parametrize("backwards", [False, True])
def test_a_realignment_takes_the_junction_and_the_ranges_with_it(backwards):
    oak = OAK._replace(shape=LineString([(500, 0), (400, -100), (400, -400)]))
    place = town(roads=(*PINE, oak))
    course = LineString([(320, 0), (380, -60), (620, -60), (680, 0)][:: -1 if backwards else 1])
    plan = realign(place, pine(place), course)
    after = district_after(place, plan)
    assert after.segments[4].shape.coords[0] == pytest.approx((440, -60))
    assert after.segments[2].shape.coords[-1] == after.segments[4].shape.coords[0]
    assert ranges(after) == [(1, 93), (95, 199)]  # 95 now stands beyond the junction
    assert addresses(after) == addresses(place)
    assert not [f for f in findings_added_by(place, plan) if f.severity == "error"]
    assert 95 < numbers(after, (600, 30))[0] < 139


def test_a_side_road_is_carried_on_to_the_new_course():
    place = town([])
    after = district_after(
        place, realign(place, pine(place), LineString([(400, 0), (500, 50), (600, 0)]))
    )
    assert Point(after.segments[4].shape.coords[0]).distance(pine(after).line.shape) < 0.01
    with pytest.raises(AddressingError, match="Begin and end"):
        realign(place, pine(place), LineString([(400, 0), (500, 90)]))


def test_addresses_on_a_closed_stretch_keep_their_numbers_and_a_range():
    place = town()
    after = district_after(place, roadworks.close(place, [place.segments[3]], "Ann", LATER))
    assert ranges(after) == ranges(place)
    then = district_in_force(after, LATER)
    (left,) = (segment for segment in then.segments if segment.name == "Pine Rd")
    assert (left.range_on("L"), left.range_on("R")) == ((1, 139), (2, 160))
    assert addresses(after, LATER) == addresses(place)
    both = [place.segments[2], place.segments[3]]
    with pytest.raises(AddressingError, match="road that does not exist"):
        roadworks.close(place, both, "Ann", TODAY)
    assert not addresses(
        district_after(place, roadworks.close(place, both, "Ann", TODAY, "", True))
    )


def test_a_mark_uses_the_layers_own_code_and_can_be_lifted():
    place = town(roads=[PINE[0]._replace(road_class="S1200"), OAK._replace(road_class="S1740")])
    seen = []
    for mark in ("private", "impassable", "public"):
        place = district_after(place, roadworks.mark_road(place, [place.segments[2]], mark))
        seen.append((place.segments[2].road_class, roadworks.mark_of(place, place.segments[2])))
    assert seen == [("S1740", "private"), ("impassable", "impassable"), ("S1200", "public")]
