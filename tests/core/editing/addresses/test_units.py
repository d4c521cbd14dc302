"""The units of a building keep its number, however they are numbered."""

import pytest

from civic_addressing.core.editing.addresses.bulk import number_many, sites_for
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.number_layer import number_all
from civic_addressing.core.editing.addresses.renumber import renumber
from civic_addressing.core.editing.addresses.units import next_unit
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.model.features import RETIRED, Site

from support.districts import HIGHWAY, PINE, district, house, pine, road, site, table

ROADS = [HIGHWAY, PINE, road("Oak Ln", (430, 0), (430, 400))]


def after_number_many(*sites):
    place = district(ROADS, sites)
    return [
        each.address for each in district_after(place, number_many(place, list(place.sites))).sites
    ]


@pytest.mark.parametrize("step", [1, -1])
def test_stacked_units_share_a_number_and_other_stacked_points_do_not(step):
    expected = {
        site(200, 20, unit="Apt 1"): "39 Pine Rd, Apt 1",
        site(200.5, 21, unit="Apt 2"): "39 Pine Rd, Apt 2",
        site(200, 20): "39 Pine Rd",
        site(200, 20, unit="1", site_type="shed"): "",
        site(210, 20, unit="Apt 1"): "41 Pine Rd, Apt 1",
        site(800, 20): "159 Pine Rd",
        site(800, 21): "161 Pine Rd",
    }
    assert after_number_many(*list(expected)[::step]) == list(expected.values())[::step]
    numbers = number_all(district(ROADS), table(Site, list(expected)[::step])).numbers
    assert numbers.tolist() == [39, 39, 39, None, 41, 159, 161][::step]


def test_a_corner_buildings_units_keep_to_their_own_roads():
    units = [site(410, 20, unit=u, name=n) for n in ("Pine Rd", "Oak Ln") for u in "12"]
    assert after_number_many(*units) == [
        "81 Pine Rd, 1", "81 Pine Rd, 2", "3 Oak Ln, 1", "3 Oak Ln, 2",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("values", "number"),
    [({}, "7"), ({"suffix": "A"}, "7A"), ({"number_text": "7-9"}, "7-9"), ({"unit": "1"}, "7")],
)
def test_a_unit_takes_the_number_of_the_building_under_it(values, number):
    sites = house(7, 420, 20, **values), site(420, 20, unit="2")  # nearer to Oak Ln
    place, address = district(ROADS, sites), f"{number} Pine Rd, 2"
    assert after_number_many(*sites)[1] == address
    assert draft(place, place.sites[2]).result.address == address
    assert draft(place, place.sites[2], pine(place), number).result.address == address
    numbered = number_all(place, table(Site, sites[1:]))
    assert (numbered.numbers[0], numbered.notes) == (7, [f"It is a unit of {number} Pine Rd."])


def test_a_unit_takes_no_retired_number_and_does_not_choose_between_two():
    unit = site(200, 20, unit="2")
    assert after_number_many(house(7, 200, 20, status=RETIRED), unit)[1] == "39 Pine Rd, 2"
    place = district(ROADS, [house(39, 200, 20), house(41, 200, 20), unit])
    plan = number_many(place, list(place.sites))
    assert not plan and "39 Pine Rd, 41 Pine Rd" in plan.comparisons[0].note
    assert draft(place, place.sites[3]).problem == plan.comparisons[0].note


def test_another_layers_units_are_added_once():
    place = district(ROADS, [house(7, 200, 20), house(7, 200, 20, unit="Apt 1")])
    units = table(Site, [site(x, 20, unit=u) for x in (200, 900) for u in "12"])
    plan = number_many(place, sites_for(place, units, {})[0])
    assert [row.new.split()[-1] for row in plan.comparisons] == ["2", "1", "2"]
    assert plan.edits[0].values["number"] == 7
    assert plan.edits[1].values["number"] == plan.edits[2].values["number"]


def test_a_number_spelt_in_two_ways_is_renumbered_as_one():
    sites = [house(7, 200, 20, number_text="7 1/2"), house(7, 200, 20, suffix="½", unit="2")]
    place = district(ROADS, sites)
    assert [s.number for s in district_after(place, renumber(place, pine(place))).sites] == [39, 39]


def test_numbered_sheds_are_renumbered_and_stay_with_their_house():
    sites = [
        house(7, 180, 40, site_type="shed"),
        house(7, 200, 20),
        house(9, 300, 20, addressable="0"),
    ]
    place = district(ROADS, sites)
    assert [s.number for s in district_after(place, renumber(place, pine(place))).sites] == [
        39,
        39,
        59,
    ]


@pytest.mark.parametrize(("unit", "following"), [("304", "2"), ("Apt 4", "Unit 2"), ("", "Unit 2")])
def test_a_new_unit_has_a_word_unless_the_layers_have_none(unit, following):
    place = district([HIGHWAY, PINE], [house(19, 100, 20), house(39, 200, 20, unit=unit)])
    first = next(each for each in place.sites if each.number == 19)
    assert next_unit(place, first) == following
