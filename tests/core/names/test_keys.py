"""Which spellings are the same road name."""

import pytest

from civic_addressing.core.names.keys import name_key, possible_keys
from civic_addressing.core.names.registry import REGISTRY
from civic_addressing.core.names.words import SHORTENED, TITLES, TYPES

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
        ("5e Avenue Est", "5e Av E", True),
        ("W 2150 No.", "West 2150 North", True),
        ("N St James Pl", "North Saint James Place", True),
        ("Main St Bridge Rd", "Main Street Bridge Road", True),
        ("Quarry Dwy", "QUARRY DRIVEWAY", True),
        ("Quarry Dwy", "Quarry Dr", False),
        ("Long Pier", "Long Prairie", False),
        ("Fry Rd", "Ferry Rd", False),
        ("Saint Hill Rd", "Street Hill Rd", False),
        ("Doctor Ln", "Drive Ln", False),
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


@pytest.mark.parametrize("form", ["Oak {}", "{} Rd", "Oak {} Rd"])
def test_no_two_types_or_words_share_a_key(form):
    words = {*TYPES.values(), *SHORTENED.values(), *TITLES.values(), *REGISTRY}
    spellings = {"CENTRE", "HARBOUR", "THRUWAY", "ARC"}  # Arc is also short for Arcade
    keys = [name_key(form.format(word)) for word in sorted(words - spellings)]
    assert [key for key in keys if keys.count(key) > 1] == []


def test_pr_may_be_a_pier_or_a_prairie():
    assert possible_keys("Long Pr") == ["LONG PIER", "LONG PRAIRIE"]
    place = district([road("Long Pier", (0, 0), (900, 0))])
    assert place.roads_called("Long Pr") and not place.roads_called("Long Prairie")
