"""Points with one address on one spot."""

import pytest

from support.districts import HIGHWAY, PINE, district, house, open_findings


@pytest.mark.parametrize(
    ("units", "codes"),
    [
        (["", "1", "2"], set()),
        (["", "", "1", "2"], {"stacked-points"}),
        (["", "1", "1"], {"duplicate-address"}),
        (["", ""], {"duplicate-address"}),
    ],
)
def test_a_spare_point_among_a_buildings_units_is_a_notice_and_not_a_duplicate(units, codes):
    sites = [house(19, 100, 20, unit="A"), *(house(39, 200, 20, unit=unit) for unit in units)]
    found = {finding.code for finding in open_findings(district([HIGHWAY, PINE], sites))}
    assert found & {"stacked-points", "duplicate-address"} == codes


def test_with_no_community_a_number_repeated_far_down_the_road_is_a_duplicate():
    houses = [house(x // 5 - (y > 0), x, y) for x in range(50, 500, 100) for y in (20, -20)]
    place = district([PINE], [*houses, house(90, 3400, -20)], "learned")
    found = [finding for finding in open_findings(place) if finding.code == "duplicate-address"]
    assert {fid for finding in found for fid in finding.sites} == {10, 11}
