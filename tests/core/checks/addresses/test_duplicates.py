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
