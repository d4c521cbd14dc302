"""Filling a segment's left and right values from polygons."""

import shapely

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.sides import fill_sides
from civic_addressing.core.model.features import Zone

from support.districts import district
from support.ranged_roads import PINE, ranges


def test_sides_are_filled_and_split_where_a_boundary_crosses():
    zones = [
        Zone(0, shapely.box(-3, -900, 300, 900), esn="1"),
        Zone(0, shapely.box(300, 1, 2000, 900), esn="2"),
        Zone(0, shapely.box(300, -900, 2000, 1), esn="3"),
    ]
    place = district([PINE._replace(left_esn="9", right_esn="9")], zones=zones)
    after = district_after(place, fill_sides(place))
    assert [(s.left_esn, s.right_esn) for s in after.segments] == [("1", "1"), ("2", "3")]
    assert ranges(after) == [((1, 59), (2, 60)), ((61, 199), (62, 200))]
    assert not fill_sides(after)


def test_sides_outside_the_polygons_or_in_two_are_left_and_named():
    zones = [Zone(0, shapely.box(-50, 0, 2000, 900), esn=esn) for esn in "12"]
    plan = fill_sides(district([PINE._replace(left_esn="9", right_esn="9")], zones=zones))
    assert not plan
    assert "no polygon" in plan.notes[1] and "overlap" in plan.notes[2]
