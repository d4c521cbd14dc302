"""The numbers of intersections and bridges."""

import pytest
import shapely

from civic_addressing.core.documents.landmarks import Landmarks
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.ticks import with_ticks
from civic_addressing.core.errors import AddressingError

from support.districts import HIGHWAY, PINE, PLANE, district, house, line, road
from support.exports import reasons

OAK = road("Oak Ln", (1609, 0), (1609, 400))  # a mile along Pine Rd


def lonlat(*shapes):
    return [shapely.transform(shape, PLANE.unproject) for shape in shapes]


def on_pine(landmarks):
    return [(e.number, e.description) for e in landmarks.all if e.site.name == "Pine Rd"]


def test_an_intersection_is_numbered_once_on_the_road_that_runs_through():
    roads = [HIGHWAY, PINE, OAK, road("Elm Ln", (1609, 400), (1609, 900))]
    roads += [road("I-79", (700, -99), (700, 99), road_class="freeway")]
    driveway = [(1612, 5), (1640, 30), (1700, 0)]
    found = Landmarks(district(roads, [], "west-virginia", driveways=[driveway]))
    assert [each.description for each in found.all] == ["Pine Rd / Oak Ln", "Valley Hwy / Pine Rd"]
    assert found.all[0].number == "1000" and found.document().draft


def test_a_bridge_is_numbered_by_its_length():
    bridges = [
        line((100, 0), (110, 0)),
        line((780, 1), (829, 1)),
        line((785, -3), (825, -3)),
        line((2414, 0), (3379, 0)),
        shapely.Point(4023, 4),
        line((4500, -30), (4500, 30)),
        shapely.Point(900, 900),
    ]
    found = Landmarks(district([HIGHWAY, PINE], [], "west-virginia"), lonlat(*bridges))
    assert on_pine(found) == [
        ("500", "Bridge 161 ft long"),
        ("1500", "End of a bridge 3,166 ft long"),
        ("2100", "End of a bridge 3,166 ft long"),
        ("2500", "Bridge"),
    ]
    left_out = sorted(reason[:16] for _, reason in reasons(found, "left out"))
    assert left_out == ["It carries the r", "It carries the r", "It is not on a n"]


@pytest.mark.parametrize("levels", [("", "1"), ("1", "2")])
def test_a_raised_segment_is_a_bridge(levels):
    ends = [(0, 780), (780, 829), (829, 2000)]
    pine = [road("Pine Rd", (a, 0), (b, 0), level=levels[a == 780]) for a, b in ends]
    found = Landmarks(district([HIGHWAY._replace(level=levels[0]), *pine], [], "west-virginia"))
    assert on_pine(found) == [("500", "Bridge 161 ft long")]


def test_a_road_that_is_called_a_bridge_is_one():
    found = Landmarks(district([HIGHWAY, road("Mill Bridge", (0, 0), (90, 0))], [], "maine"))
    assert (found.all[0].site.name, found.all[0].kind) == ("Mill Bridge", "Bridge")


def test_added_numbers_are_the_listed_ones_and_are_not_given_again():
    houses = [house(998, 1605, -20, site_type="R1"), house(1000, 1612, -20)]
    place = district([HIGHWAY, PINE, OAK], houses, "west-virginia")
    bridges = lonlat(line((780, 1), (829, 1)))
    listed = Landmarks(place, bridges)
    assert on_pine(listed)[1][0] == "997"  # no even number is free
    again = Landmarks(district_after(place, with_ticks(listed.plan(), ())), bridges)
    assert [(e.site.address, e.status) for e in again.all] == [
        (f"{e.number} {e.site.name}", "Assigned") for e in listed.all
    ]
    assert not again.plan().edits and not again.document().draft


def test_they_are_not_added_to_a_layer_that_cannot_tell_them_from_buildings():
    with pytest.raises(AddressingError, match="type of site"):
        Landmarks(district([HIGHWAY, PINE], [house(2, 5, -20)], "west-virginia")).plan()
