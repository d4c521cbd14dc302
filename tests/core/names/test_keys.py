"""Which spellings are the same road name."""

import pytest

from civic_addressing.core.names.keys import name_key

from support.districts import district, house, road


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("State Rte 110", "VT ROUTE 110", True),
        ("CR 12", "County Road 012", True),
        ("First Street", "1ST ST", True),
        ("Saint Mary's Av.", "ST MARYS AVENUE", True),
        ("East 300 South", "E 300 S", True),
        ("Ch de l'Église", "CHEMIN DE L'EGLISE", True),
        ("US Route 5", "State Route 5", False),
        ("E St", "East St", False),
        ("Main St N", "N Main St", False),
    ],
)
def test_which_spellings_are_one_road(one, other, same):
    assert (name_key(one) == name_key(other)) is same


@pytest.mark.parametrize("name", ["VT ROUTE 110", "ROUTE 110"])
def test_an_address_finds_its_road_under_another_spelling(name):
    place = district([road("State Rte 110", (0, 0), (900, 0))], [house(5, 50, 20, name)])
    assert [site.number for site in place.road_sites(next(iter(place.network))).sites] == [5]
