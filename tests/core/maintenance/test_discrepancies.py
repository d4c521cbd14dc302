"""Discrepancy reports about an address."""

from civic_addressing.core.maintenance.discrepancies import bearers_of_posted, is_number_of

from support.districts import HIGHWAY, district
from support.small_town import PINE, home


def test_a_posted_number_is_known_however_it_is_written():
    place = district([HIGHWAY, *PINE], [home(19, 100), home(59, 300, suffix="A")])
    first, second = place.sites
    assert bearers_of_posted(place, first, "59-a") == [second]
    assert is_number_of(second, "59 A") and not is_number_of(second, "59")
