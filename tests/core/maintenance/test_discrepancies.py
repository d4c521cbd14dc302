"""Discrepancy reports about an address."""

from civic_addressing.core.field.verification import is_number_of
from civic_addressing.core.maintenance.discrepancies import sites_with_posted_number

from support.districts import HIGHWAY, district
from support.small_town import PINE, home


def test_a_posted_number_is_known_however_it_is_written():
    place = district([HIGHWAY, *PINE], [home(19, 100), home(59, 300, suffix="A")])
    first, second = place.sites
    assert sites_with_posted_number(place, first, "59-a") == [second]
    assert is_number_of(second, "59 A") and not is_number_of(second, "59")
