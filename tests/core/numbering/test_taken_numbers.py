"""A number that is in use, retired or given up is not proposed again in its community."""

import pytest
from shapely import box

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.renumber import renumber, reverse_direction
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.maintenance.moved_sites import move_options
from civic_addressing.core.model.features import Kind, Site, Zone
from civic_addressing.core.model.table import Table
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.review.submission import submitted_for_review
from civic_addressing.core.road_list import communities
from civic_addressing.core.search.searcher import Searcher

from support.districts import HIGHWAY, PINE, district, house, numbers, pine, road, site

SPOT = (400, 20)  # which is 79 Pine Rd


def sides(community):
    return {"left_community": community, "right_community": community}


def two_pines(here, there):
    far = road("Pine Rd", (0, 30_000), (900, 30_000), **sides(there))
    return [HIGHWAY, PINE._replace(**sides(here)), far]


def former(**values):
    return FormerAddress(**{"number": 79, "civic_number": "79", "road": "Pine Rd", **values})


@pytest.mark.parametrize(
    ("there", "number"), [("ST ANN", 81), ("Saint-Ann", 81), ("St.Ann", 81), ("Birch", 79)]
)
def test_a_town_is_one_town_however_it_is_spelt(there, number):
    roads = two_pines("St. Ann", there)
    assert numbers(district(roads, [house(79, 400, 30_020, community=there)]), SPOT) == [number]
    assert numbers(district(roads, records=[former(community=there)]), SPOT) == [number]
    assert len(communities(district(roads))) == (1 if number == 81 else 2)


def test_the_town_may_be_known_only_from_the_zones_or_from_the_point():
    roads, sites = two_pines("", ""), [house(79, 400, 30_020, community="ST ANN")]
    assert numbers(district(roads, sites), SPOT) == [79]
    assert numbers(district(roads, sites), site(*SPOT, community="St. Ann")) == [81]
    zone = Zone(0, box(-100, -100, 6000, 31_000), community="St. Ann")
    assert numbers(district(roads, sites, zones=[zone]), SPOT) == [81]


def test_a_towns_rule_holds_however_it_is_spelt():
    rule = Rule(community="SAINT ANN", interval=20)
    assert numbers(district(two_pines("St. Ann", "Birch"), records=[rule]), SPOT) == [39]


@pytest.mark.parametrize(
    "given_up",
    [
        former(site="a"),
        former(site=""),
        former(road="PINE ROAD", community="A town that is no more"),
        former(number=77, civic_number="77-79"),
        former(civic_number="79A"),
    ],
)
def test_a_number_that_was_given_up_is_not_proposed_again(given_up):
    place = district([HIGHWAY, PINE], [house(19, 100, 20)], records=[given_up])
    assert numbers(place, SPOT) == [81]
    typed = draft(place, Site(NEW, *SPOT), text="79")
    assert [finding.code for finding in typed.findings] == ["reused-number"]


def test_nor_is_it_after_a_move_a_rename_or_a_renumbering():
    place = district([HIGHWAY, PINE], [house(19, 100, 20), house(79, *SPOT), house(159, 800, 20)])
    place = district_after(place, move_options(place, place.sites[2], (600, 20), False)[1].plan)
    assert place.sites[2].number == 119 and numbers(place, SPOT) == [81]
    assert numbers(district_after(place, rename_road(place, pine(place), "Fir Rd")), SPOT) == [81]
    place = district([HIGHWAY, PINE], [house(5, *SPOT)], records=[former()])
    assert district_after(place, renumber(place, pine(place))).sites[1].number == 81


def test_a_road_that_is_reversed_twice_has_its_numbers_back():
    place = district([HIGHWAY, PINE], [house(x // 5 - 1, x, 20) for x in (100, 400, 4600)])
    for _ in range(2):
        place = district_after(place, reverse_direction(place, pine(place)))
    assert place.sites.column("number") == [19, 79, 919]
    assert "reused-number" not in {finding.code for finding in check_all(place)}


def test_a_site_keeps_the_right_to_a_number_that_a_renumbering_passed_to_it():
    place = district([HIGHWAY, PINE], [house(19, 100, 20), house(79, *SPOT)], records=[former()])
    assert "is the number for" in move_options(place, place.sites[2], (401, 20), False)[1].problem


def test_a_deleted_unit_does_not_make_its_building_a_reuse():
    sites = [house(79, *SPOT, uid="a"), house(19, 100, 20)]
    place = district([HIGHWAY, PINE], sites, records=[former(site="b", unit="2")])
    assert "reused-number" not in {finding.code for finding in check_all(place)}


def test_in_a_layer_with_no_road_names_it_is_kept_from_its_own_road_only():
    place = district([HIGHWAY, PINE, road("Oak Ln", (0, 2000), (900, 2000))])
    place.sites = Table.of(Site, [Site(1, *SPOT, number=79)], ["number"])
    plan = draft(place, place.sites[1], text="77").plan(place)
    place = district_after(place, Plan("", (Edit(Kind.SITES, 1, remove=True),), plan.put))
    assert numbers(place, SPOT, (400, 2020)) == [81, 79]


def test_a_search_finds_the_address_in_force_and_says_what_is_only_proposed():
    place = district([HIGHWAY, PINE], [house(79, *SPOT)])
    plan = draft(place, place.sites[1], text="81").plan(place)
    place = district_after(place, submitted_for_review(place, plan, review=True))
    for number, state in ((79, "Change proposed, to 81 Pine Rd"), (81, "Change proposed")):
        (found,) = Searcher(place).find(f"{number} Pine")
        assert (found.title, found.description) == (f"{number} Pine Rd", state)
