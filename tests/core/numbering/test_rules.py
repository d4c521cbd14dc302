"""Numbering rules for a community, a road or a stretch, and which one wins."""

import pytest

from civic_addressing.core.records.numbering_rules import Rule

from support.districts import HIGHWAY, at, district, house, numbers, proposals
from support.sample_roads import CUT, computed_ranges

SECOND_HALF = {"road": "Pine Rd", **at("at", 500, 0), **at("to", 1000, 0)}


def test_the_interval_changes_at_an_intersection():
    place = district(CUT, records=[Rule(**SECOND_HALF, interval=5)])
    assert numbers(place, (400, -20), (600, -20)) == [80, 140]
    assert computed_ranges(place)[1] == [(101, 299), (102, 300)]


def test_carrying_on_from_a_neighbours_system_at_the_next_hundred():
    rule = Rule(road="Pine Rd", start=3846, carry_on=True)
    assert numbers(district(CUT, records=[rule]), (100, -20)) == [3920]
    houses = [house(3766, 50, -20), house(3846, 450, -20)]
    place = district(CUT, houses, records=[Rule(**SECOND_HALF, carry_on=True)])
    assert numbers(place, (600, -20), (250, -20)) == [3920, 3806]


def test_a_community_may_restart_its_roads_and_have_its_own_interval_and_parity():
    roads = [
        HIGHWAY,
        CUT[1]._replace(left_community="Alder", right_community="Alder"),
        CUT[2]._replace(left_community="Birch", right_community="Birch"),
    ]
    place = district(
        roads, records=[Rule(community="birch", start=1, interval=20, odd_side="right")]
    )
    assert numbers(place, (100, 20), (700, 20), (700, -20)) == [19, 20, 19]
    assert proposals(place, (700, 20))[0].distance == pytest.approx(200)


def test_the_narrowest_rule_wins():
    rules = [Rule(interval=50), Rule(road="Pine Rd", interval=20), Rule(**SECOND_HALF, interval=5)]
    assert numbers(district(CUT, records=rules), (400, -20), (600, -20), (520, 500)) == [40, 90, 20]


def test_existing_numbers_outrank_a_rule_unless_it_names_a_method():
    houses = [house(11, 100, 20), house(191, 400, 20)]
    assert numbers(
        district(CUT, houses, records=[Rule(road="Pine Rd", interval=20)]), (300, 20)
    ) == [131]
    assert numbers(
        district(CUT, houses, records=[Rule(road="Pine Rd", method="interval")]), (300, 20)
    ) == [59]
