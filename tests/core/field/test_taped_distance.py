"""Placing an address by a distance measured along its road."""

from civic_addressing.core.field.taped_distance import marks_on_roads_named

from support.districts import district, road


def test_marks_on_two_roads_of_one_name_say_which_town():
    roads = [
        road("Pine Rd", (0, y), (500, y), left_community=town, right_community=town)
        for y, town in ((0, "Alder"), (5000, "Birch"))
    ]
    labels = [mark.label for mark in marks_on_roads_named(district(roads), "Pine Rd")]
    assert len(set(labels)) == 4 and "The west end, Birch" in labels
