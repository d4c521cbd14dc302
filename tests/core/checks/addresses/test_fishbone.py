"""The line from an address point to where its number lies on the road."""

import pytest

from civic_addressing.core.checks.addresses.fishbone import fishbones

from support.districts import district, house, ranged, road


@pytest.mark.parametrize(
    "line", [ranged("Pine Rd", (0, 0), (1000, 0), 1, 200), road("Pine Rd", (0, 0), (1000, 0))]
)
def test_a_fishbone_leads_to_the_place_of_its_number(line):
    houses = [house(x // 5 - 1, x, 20) for x in range(100, 1000, 100)]
    place = district([line], [*houses, house(151, 250, 20)])
    ends = {start[0]: end for _, start, end in fishbones(place, place.roads_called("Pine Rd")[0])}
    assert ends[250] == pytest.approx((757, 0), abs=5)
    assert ends[300] == pytest.approx((300, 0), abs=6)
