"""Which addresses the engine and the checks take for the same one."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.district.same_address import duplicates_of
from civic_addressing.core.model.features import RETIRED

from support.districts import district
from support.same_address_cases import ALIASES, CASES, ROADS, pair


@pytest.mark.parametrize(("first", "second", "is_same"), CASES)
def test_in_the_plugin(first, second, is_same):
    place = district(ROADS, pair(first, second), records=ALIASES)
    one, other = place.sites
    assert bool(duplicates_of(place, one)) == is_same
    if other.status != RETIRED:  # of a retired site, it says who has its address now
        assert bool(duplicates_of(place, other)) == is_same
    assert ("duplicate-address" in {finding.code for finding in check_all(place)}) == is_same
