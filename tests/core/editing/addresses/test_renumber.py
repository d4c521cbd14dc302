"""Renumbering, and Maine's corrections."""

import pytest
from shapely import box

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.bulk import number_many, sites_for
from civic_addressing.core.editing.addresses.renumber import (
    change_interval,
    move_origin,
    renumber,
    reverse_direction,
    swap_sides,
)
from civic_addressing.core.editing.addresses.units import add_units, next_unit
from civic_addressing.core.editing.plan import Plan, combined, district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import SIDES, Site
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.tracking.duplicate_addresses import Duplicate, next_numbers

from support.districts import (
    HIGHWAY,
    PINE,
    all_fixes,
    district,
    house,
    numbers,
    pine,
    ranged,
    road,
    site,
    table,
)

ROADS = [
    HIGHWAY,
    ranged("Pine Rd", (0, 0), (500, 0), 1, 100),
    ranged("Pine Rd", (500, 0), (1000, 0), 101, 200),
    road("Oak Ln", (500, 0), (500, 400)),
]
HOUSES = [house(19, 100, 20), house(60, 300, -20), house(139, 700, 20), house(180, 900, -20)]
NOWHERE = float("nan"), float("nan")


def state(place):
    ranges = [[place.segments[fid].range_on(side) for side in SIDES] for fid in (2, 3)]
    return [site.number for site in place.sites], ranges


def test_renumbering_keeps_each_old_address_and_units_with_their_building():
    sites = [
        house(1, 100, 20),
        house(3, 700, 20),
        house(3, 700, 20, unit="Apt 2"),
        house(60, 300, -20),
    ]
    place = district(ROADS, sites)
    plan = renumber(place, pine(place))
    after = district_after(place, plan)
    assert [site.address for site in after.sites] == [
        "19 Pine Rd",
        "139 Pine Rd",
        "139 Pine Rd, Apt 2",
        "60 Pine Rd",
    ]
    uids = {site.uid: site.number for site in after.sites}
    assert sorted((f.number, uids[f.site]) for f in after.book.all(FormerAddress)) == [
        (1, 19),
        (3, 139),
        (3, 139),
    ]
    assert ("1 Pine Rd", "19 Pine Rd") in [row[:2] for row in plan.comparisons]


def test_a_retired_number_is_not_given_out_again():
    place = district(ROADS, [house(1, 100, 20), house(19, 110, 20, status="retired")])
    assert state(district_after(place, renumber(place, pine(place))))[0] == [21, 19]


def test_nothing_is_renumbered_if_one_house_would_get_no_number():
    place = district(
        [HIGHWAY, road("Pine Rd", (0, 0), (20, 0))], [house(n, 4 * n, 20) for n in (1, 3, 5)]
    )
    with pytest.raises(AddressingError, match="cannot be renumbered"):
        renumber(place, pine(place))


def test_reversing_twice_gives_the_first_numbers_back():
    place = district(ROADS, HOUSES)
    turned = district_after(place, reverse_direction(place, pine(place)))
    assert state(turned) == ([180, 139, 60, 19], [[(200, 102), (199, 101)], [(100, 2), (99, 1)]])
    assert state(district_after(turned, reverse_direction(turned, pine(turned)))) == state(place)


def test_swapping_sides_changes_each_number_for_its_partner():
    place = district(ROADS, HOUSES)
    swapped = district_after(place, swap_sides(place, pine(place)))
    assert state(swapped) == ([20, 59, 140, 179], [[(2, 100), (1, 99)], [(102, 200), (101, 199)]])


def test_a_new_interval_leaves_the_lower_numbers_alone():
    place = district(ROADS, [house(17, 100, 20), *HOUSES[1:]])
    after = district_after(place, change_interval(place, pine(place), 750, 5))
    assert state(after) == ([17, 60, 179, 260], [[(1, 99), (2, 100)], [(101, 299), (102, 300)]])
    assert numbers(after, (800, 20)) == [219]


def test_moving_the_origin_of_an_empty_road_changes_only_the_rule():
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (1000, 0))])
    plan = move_origin(place, pine(place), (980, 5))
    assert not plan.edits
    assert numbers(district_after(place, plan), (900, -20)) == [19]


def test_a_ring_begins_where_it_is_clicked_and_can_be_turned_round():
    place = district(
        [HIGHWAY, road("Pine Rd", (0, 0), (0, -100), (400, -100), (400, 300), (0, 300), (0, 0))]
    )
    moved = district_after(place, move_origin(place, pine(place), (400, -100)))
    assert numbers(moved, (420, 0)) == [20]
    turned = district_after(moved, reverse_direction(moved, pine(moved)))
    assert numbers(turned, (300, -120)) == [19]


def test_swapping_sides_keeps_every_house_of_a_mixed_side_in_its_range():
    mixed = road(
        "Pine Rd",
        (0, 0),
        (500, 0),
        left_from=1,
        left_to=100,
        right_from=0,
        right_to=0,
        left_parity="B",
    )
    place = district([HIGHWAY, mixed], [house(2, 5, 20), house(99, 495, 20)])
    after = district_after(place, swap_sides(place, pine(place)))
    assert [site.number for site in after.sites] == [1, 100]
    assert (after.segments[2].range_on("L"), after.segments[2].left_parity) == ((1, 100), "B")


def test_in_combined_plans_the_later_word_on_a_record_stands():
    rule = Rule(road="Pine Rd", interval=5)
    putting, dropping = Plan("", put=(rule,)), Plan("", drop=(rule,))
    for plans, left in (((putting, dropping), []), ((dropping, putting), [rule])):
        assert list(district_after(district([PINE]), combined("", plans)).book.all(Rule)) == left


def test_an_address_with_no_position_is_swapped_too_and_a_renumbering_names_it():
    place = district(ROADS, [*HOUSES, house(59, *NOWHERE)])
    assert state(district_after(place, swap_sides(place, pine(place))))[0] == [20, 59, 140, 179, 60]
    assert (
        "because they have no position: 59 Pine Rd"
        in reverse_direction(place, pine(place)).notes[1]
    )


@pytest.mark.parametrize(
    "run", [{"number_text": "19-21"}, {"number_text": "19 & 21"}, {"suffix": "-21"}]
)
def test_a_run_of_numbers_is_not_swapped(run):
    place = district(ROADS, [house(19, 100, 20, **run)])
    with pytest.raises(AddressingError, match="holds several numbers"):
        swap_sides(place, pine(place))


def flats(number, x, y, **values):
    units = ("", "Apt 1", "Apt 2")
    return [house(number, x, y, unit=u, uid=f"{x}{u}", **values) for u in units]


@pytest.mark.parametrize("fixed", [slice(1), slice(None)])
def test_a_building_that_is_corrected_keeps_its_units(fixed):
    houses = [house(x // 5 - (y > 0), x, y) for x in range(50, 1000, 100) for y in (20, -20)]
    place = district(ROADS, [*flats(80, 400, 20), *houses])
    findings = [f for f in check_all(place) if f.code == "wrong-parity" and f.fix]
    assert state(district_after(place, all_fixes(place, findings[fixed])))[0][:3] == [79, 79, 79]


@pytest.mark.parametrize("taken", [slice(1), slice(None)])
def test_a_number_that_a_colleague_took_gives_way_to_one_that_fits_the_road(taken):
    houses = [house(1000 + x // 5 - 1, x, 20) for x in (100, 200, 600, 700)]
    mine = flats(1079, 408, 20)
    place = district([HIGHWAY, PINE], [*mine, *flats(1079, 400, 20), *houses])
    plan = next_numbers(place, [Duplicate(s.uid, s.address, "ann") for s in mine[taken]])
    assert district_after(place, plan).sites.column("number")[:6] == [1081] * 3 + [1079] * 3
    assert not plan.put


def test_the_units_of_another_town_or_another_suffix_are_not_this_buildings():
    roads = [HIGHWAY, PINE, road("Pine Rd", (0, 2900), (900, 2900))]
    others = [house(19, 100, 2920, unit="Apt 1"), house(19, 104, 20, suffix="A", unit="Apt 2")]
    place = district(roads, [house(19, 100, 20), *others])
    assert len(add_units(place, place.sites[1], [("1", 1), ("1", 2)], "Apt").edits) == 2
    assert next_unit(place, place.sites[1]) == "Unit 2"


@pytest.mark.parametrize(("are_lots", "given"), [(False, []), (True, [39])])
def test_a_sheds_footprint_gets_no_number_though_its_lot_does(are_lots, given):
    place = district([HIGHWAY, PINE], [site(200, 30, site_type="shed")])
    features = table(Site, [site(200, 30), site(400, 30, addressable="0")])
    sites, _ = sites_for(place, features, {1: box(190, 20, 210, 40)}, are_lots)
    assert [edit.values["number"] for edit in number_many(place, sites).edits] == given
