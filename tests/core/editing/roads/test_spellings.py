"""Merging the spellings of a road's name."""

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.roads.spellings import find_spellings, merge_spellings
from civic_addressing.core.records.addresses import FormerAddress

from support.districts import district, house, road
from support.ranged_roads import PINE


def test_merging_a_misspelt_road_leaves_its_retired_addresses():
    roads = [PINE._replace(name="Sedgwick Rd"), road("Sedgewick Rd", (1000, 0), (1200, 0))]
    houses = [house(n, 1000 + n, 20, "Sedgewick Rd") for n in (11, 51)]
    place = district(roads, [houses[0], houses[1]._replace(status="retired")])
    after = district_after(place, merge_spellings(place, find_spellings(place)))
    assert after.sites.column("name") == ["Sedgwick Rd", "Sedgewick Rd"]
    assert [former.number for former in after.book.all(FormerAddress)] == [11]
