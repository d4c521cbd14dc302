"""Whatever readdresses a building takes its units along, and nobody else's."""

import pytest
from shapely import box

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.district.buildings import building_of, buildings
from civic_addressing.core.editing.addresses.bulk import number_many, sites_for
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.renumber import renumber
from civic_addressing.core.editing.addresses.replacement_number import replacement_numbers
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.roads.driveways import name_driveway, structures_beside
from civic_addressing.core.editing.roads.new_road import NewRoad
from civic_addressing.core.editing.roads.renaming import rename_stretch
from civic_addressing.core.maintenance.lots import lot_states
from civic_addressing.core.maintenance.moved_sites import move_options
from civic_addressing.core.maintenance.plats import PlatFeature, import_plat
from civic_addressing.core.model.features import RETIRED, Site
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.plats import Subdivision

from support.districts import HIGHWAY, PINE, all_fixes, district, house, line, pine, site, table

NAN = float("nan")
NEIGHBOURS = [house(x // 5 - 1, x, 20) for x in (100, 200, 300, 500, 600, 700)]


def town(*sites, **more):
    return district([HIGHWAY, PINE], [*sites, *NEIGHBOURS], **more)


def addresses(place, plan):
    """Of all but the neighbours, which must not change."""
    after = [each.address for each in district_after(place, plan).sites]
    assert after[-len(NEIGHBOURS) :] == [each.address for each in NEIGHBOURS]
    return after[: -len(NEIGHBOURS)]


def fixed(place, code, fid=1):
    found = [f for f in check_all(place) if f.code == code and f.sites[0] == fid]
    assert found
    return all_fixes(place, found)


@pytest.mark.parametrize(
    ("other", "is_one"),
    [
        (house(79, 402, 20), True),
        (house(79, 410, 20), False),
        (house(79, 400, 200, unit="2"), True),
        (house(79, 400, 60, floor="2"), True),
        (house(79, 400, 60, site_type="shed"), True),
        (house(79, 400, 60, "PINE ROAD", unit="2", community="ST ANN"), True),
        (house(79, NAN, NAN, unit="2"), True),
        (house(79, 1400, 20, unit="2"), False),
        (house(79, 400, 20, unit="2", suffix="A"), False),
        (house(79, 400, 20, "Valley Hwy", unit="2"), False),
        (house(79, 400, 20, unit="2", community="Birch"), False),
        (house(79, 400, 20, unit="2", status=RETIRED), False),
    ],
)
def test_what_is_one_building(other, is_one):
    place = town(house(79, 400, 20, community="St. Ann"), other)
    for own in (1, 2):
        found = {each.fid for each in building_of(place, place.sites[own])}
        assert found == ({1, 2} if is_one else {own})


def test_a_unit_belongs_to_the_nearer_of_two_houses_with_its_number():
    place = town(house(79, 400, 20), house(79, 450, 20), house(79, 440, 30, unit="2"))
    grouped = buildings(place, place.sites.many([1, 2, 3]))
    assert [[each.fid for each in own] for own in grouped] == [[1], [2, 3]]


ACTIONS = {
    "parity fix": lambda place: fixed(place, "wrong-parity"),
    "parity fix on the unit": lambda place: fixed(place, "wrong-parity", 2),
    "renumber": lambda place: renumber(place, pine(place)),
    "typed": lambda place: draft(place, place.sites[1], text="79").plan(place),
    "moved": lambda place: move_options(place, place.sites[1], (400, 21), False)[1].plan,
}


@pytest.mark.parametrize("apart", [0, 2, 35])
@pytest.mark.parametrize("action", ACTIONS)
def test_a_building_is_readdressed_with_its_unit_and_its_shed(action, apart):
    place = town(
        house(80, 400, 20),
        house(80, 400, 20 + apart, unit="2"),
        house(80, 410, 40, addressable="0"),
    )
    plan = ACTIONS[action](place)
    assert addresses(place, plan) == ["79 Pine Rd", "79 Pine Rd, 2", "79 Pine Rd"]
    assert sum(isinstance(record, FormerAddress) for record in plan.put) == 3
    assert district_after(place, plan).sites[3].addressable == "0"


def test_stacked_points_move_together_in_a_layer_with_no_unit_field():
    place = town(house(80, 400, 20), house(80, 401, 20))
    assert addresses(place, fixed(place, "wrong-parity")) == ["79 Pine Rd"] * 2


def test_a_duplicate_leaves_the_other_house_and_its_unit_alone():
    place = town(house(79, 400, 20), house(79, 400, 20), house(79, 400, 21, unit="2"))
    ((group, proposal),) = replacement_numbers(place, [place.sites[2]])
    assert ([each.fid for each in group], proposal.number) == ([2], 81)


def test_a_number_typed_for_one_unit_changes_only_that_unit():
    place = town(house(79, 400, 20), house(79, 410, 20, unit="2"))
    plan = draft(place, place.sites[2], text="81").plan(place)
    assert addresses(place, plan) == ["79 Pine Rd", "81 Pine Rd, 2"]


def test_the_fix_gives_an_unnumbered_unit_its_buildings_number():
    place = town(site(401, 20, unit="2"), house(79, 400, 20, suffix="A"))
    assert addresses(place, fixed(place, "missing-number")) == ["79A Pine Rd, 2", "79A Pine Rd"]


def test_a_unit_with_no_position_is_renumbered_with_its_building():
    place = town(house(81, 400, 20), house(81, NAN, NAN, unit="2"))
    assert addresses(place, renumber(place, pine(place))) == ["79 Pine Rd", "79 Pine Rd, 2"]


def test_renaming_a_stretch_does_not_divide_a_building():
    place = town(house(161, 805, 20), house(161, 795, 20, unit="2"))
    plan = rename_stretch(place, pine(place), "Fir Rd", 800, 5000)
    assert addresses(place, plan) == ["161 Fir Rd", "161 Fir Rd, 2"]


def test_naming_a_driveway_takes_a_unit_under_the_same_roof_along():
    place = town(
        house(79, 420, 100), house(79, 422, 100, unit="2"), house(79, 420, 200, unit="Cabin")
    )
    lane = NewRoad(line((400, 0), (400, 250)), "Elm Ln")
    offered = [site.address for site, _ in structures_beside(place, lane.shape)]
    assert offered == ["79 Pine Rd", "79 Pine Rd, Cabin"]
    assert addresses(place, name_driveway(place, lane, [1, 3])) == [
        "20 Elm Ln", "20 Elm Ln, 2", "40 Elm Ln, Cabin",
    ]  # fmt: skip


STACK, NEXT_DOOR = box(385, 10, 415, 50), box(415, 10, 445, 50)


def after_numbering_lots(place, units):
    outlines = dict(enumerate([STACK] * len(units) + [NEXT_DOOR], 1))
    centres = (shape.centroid.coords[0] for shape in outlines.values())
    lots = table(Site, [site(*xy, unit=unit) for xy, unit in zip(centres, [*units, ""])])
    sites, shapes = sites_for(place, lots, outlines, are_lots=True)
    return sorted(
        s.address for s in district_after(place, number_many(place, sites, False, shapes)).sites
    )


@pytest.mark.parametrize(
    ("units", "there", "expected"),
    [
        (["", "", ""], [], ["79 Pine Rd"]),
        (["1", "2", "#2"], [], ["79 Pine Rd, 1", "79 Pine Rd, 2"]),
        (["1", "2"], [house(77, 390, 15)], ["77 Pine Rd", "77 Pine Rd, 1", "77 Pine Rd, 2"]),
    ],
)
def test_stacked_condominium_lots_share_a_number(units, there, expected):
    place = district([HIGHWAY, PINE], there)
    assert after_numbering_lots(place, units) == [*expected, "85 Pine Rd"]


def test_a_plats_stacked_lots_are_units_of_one_address():
    place, plat = district([HIGHWAY, PINE]), Subdivision(name="The Mill")
    lots = [PlatFeature("1", STACK), PlatFeature("2", STACK), PlatFeature("3", NEXT_DOOR)]
    place = district_after(place, import_plat(place, plat, [], lots, "Ann"))
    assert [each.addresses for each in lot_states(place, plat)] == [
        "79 Pine Rd, 1", "79 Pine Rd, 2", "85 Pine Rd",
    ]  # fmt: skip
