"""The sheets of the intersection range map."""

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.range_map import range_map

from support.districts import district, ranged, road
from support.documents import texts


def test_no_sheet_is_spent_on_the_far_end_of_a_road_with_no_range():
    roads = [
        ranged("Pine Rd", (0, 0), (400, 0), 1, 80),
        road("Long Bridge", (200, 0), (200, -3000)),
    ]
    atlas = range_map(district(roads), MapOptions(scale=4000))
    assert all(any(m.kind == map_page.RANGE for m in page.marks) for page in atlas.pages[1:])
    assert texts(atlas, map_page.ROAD_NAME)["Long Bridge"] and len(atlas.pages) == 2
    roads.append(road("Far Ln", (200, -3000), (300, -3000)))
    atlas = range_map(district(roads), MapOptions(scale=4000))
    assert len(atlas.pages) == 3 and "Far Ln" in {mark.text for mark in atlas.pages[2].marks}
