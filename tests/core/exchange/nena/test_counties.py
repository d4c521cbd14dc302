"""Counties in the Census Bureau's form."""

import pytest

from civic_addressing.core.exchange.nena.counties import listed_county


@pytest.mark.parametrize(
    ("typed", "state", "listed"),
    [
        ("Kennebec County", "ME", "Kennebec County"),
        ("kennebec co.", "ME", "Kennebec County"),
        ("County of San Diego", "CA", "San Diego County"),
        ("MCDOWELL", "WV", "McDowell County"),
        ("DEKALB", "GA", "DeKalb County"),
        ("LEWIS AND CLARK", "MT", "Lewis and Clark County"),
        ("DESOTO", "LA", "De Soto Parish"),
        ("Saint Louis", "MO", "St. Louis County"),
        ("City of St Louis", "MO", "St. Louis city"),
        ("FALLS CHURCH", "VA", "Falls Church city"),
        ("James City", "VA", "James City County"),
        ("Carson City", "NV", "Carson City"),
        ("Kenai Peninsula", "AK", "Kenai Peninsula Borough"),
        ("Juneau City and Borough", "AK", "Juneau City and Borough"),
        ("", "DC", "District of Columbia"),
    ],
)
def test_a_county_is_written_as_it_is_listed(typed, state, listed):
    assert listed_county(typed, state) == listed_county(listed, state) == listed
