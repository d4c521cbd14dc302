"""Changing an address by typing over it."""

import pytest

from civic_addressing.core.editing.addresses.typed_address import change_address
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import RETIRED, Site
from civic_addressing.core.records.addresses import FormerAddress

from support.districts import district, road


def site(fid, x, number, y=-20, **values):
    return Site(fid, x, y, number=number, **{"name": "Pine Rd", "uid": f"s{fid}", **values})


@pytest.fixture
def town():
    roads = [road("Pine Rd", (0, 0), (500, 0)), road("Oak Ln", (260, 0), (260, -300))]
    sites = [
        site(1, 100, 20),
        site(2, 230, 46),
        site(3, 230, 46, unit="Apt 1"),
        site(4, 230, 46, unit="Apt 2"),
        site(5, 300, 60),
        site(6, 400, 80, unit="Apt 9"),
        site(7, 150, 30, status=RETIRED),
        site(8, 450, 90, name="Lost Rd"),
        site(9, 480, 96),
        site(10, 480, 96),
        site(11, 480, 96, unit="Apt 1"),
    ]
    return district(roads, sites)


def changed(town, fid, typed, **options):
    """Returns the change, and by fid the addresses that differ after it."""
    change = change_address(town, town.sites[fid], typed, **options)
    after = district_after(town, change.plan).sites
    return change, {s.fid: s.address for s in after if s.address != town.sites[s.fid].address}


def formers(change):
    return sorted((f.site, f.number) for f in change.plan.put if isinstance(f, FormerAddress))


@pytest.mark.parametrize("fid", [2, 3])
def test_a_new_number_goes_to_the_whole_building_and_the_old_one_is_kept(town, fid):
    change, new = changed(town, fid, {"number": " 48 "})
    assert new == {2: "48 Pine Rd", 3: "48 Pine Rd, Apt 1", 4: "48 Pine Rd, Apt 2"}
    assert formers(change) == [("s2", 46), ("s3", 46), ("s4", 46)]
    assert not change.findings


def test_one_unit_may_leave_its_building_for_another(town):
    change, new = changed(town, 3, {"number": "60"}, with_units=False)
    assert new == {3: "60 Pine Rd, Apt 1"}
    assert not change.is_duplicate


@pytest.mark.parametrize(
    ("number", "code"),
    [
        ("43", "wrong-parity"),
        ("70", "out-of-sequence"),
        ("60", "duplicate-address"),
        ("80", "duplicate-address"),  # of a building that has only units
        ("30", "reused-number"),
    ],
)
def test_it_says_what_a_number_would_break(town, number, code):
    change, _ = changed(town, 2, {"number": number})
    assert code in {finding.code for finding in change.findings}
    assert change.is_duplicate == (code == "duplicate-address")


def test_another_road_keeps_the_number_and_offers_the_one_that_fits(town):
    change, new = changed(town, 2, {"road": "oak lane"})
    assert new == {2: "46 Oak Ln", 3: "46 Oak Ln, Apt 1", 4: "46 Oak Ln, Apt 2"}
    assert 0 < int(change.fitting) < 10


def test_a_unit_changes_alone_and_may_not_repeat_another(town):
    change, new = changed(town, 3, {"unit": "Apt 3"})
    assert (new, formers(change)) == ({3: "46 Pine Rd, Apt 3"}, [("s3", 46)])
    assert changed(town, 3, {"unit": "apt 2"})[0].is_duplicate


def test_a_duplicate_leaves_the_units_with_the_point_that_stays(town):
    assert changed(town, 10, {"number": "98"})[1] == {10: "98 Pine Rd"}


def test_an_address_whose_road_is_missing_can_be_renumbered(town):
    change, new = changed(town, 8, {"number": "92B"})
    assert new == {8: "92B Lost Rd"}
    assert [finding.message for finding in change.findings] == ["No road is called Lost Rd."]


def test_a_road_that_is_far_away_does_not_pass_for_fitting():
    roads = [road("Pine Rd", (0, 0), (500, 0)), road("Elm St", (0, 9000), (500, 9000))]
    assert changed(district(roads, [site(1, 100, 20)]), 1, {"road": "Elm St"})[0].findings


def test_an_address_on_a_ring_can_be_renumbered():
    ring = road("Pine Rd", (0, 0), (500, 0), (500, 200), (0, 200), (0, 0))
    assert changed(district([ring], [site(1, 100, 20)]), 1, {"number": "22"})[1] == {
        1: "22 Pine Rd"
    }


def test_a_description_leaves_no_former_address_and_nor_does_an_unsaved_number(town):
    change, new = changed(town, 1, {"building_name": "Library", "number": "20"})
    assert (new, formers(change), change.result.building_name) == ({}, [], "Library")
    assert formers(changed(town, 1, {"number": "22"}, unsaved={1})[0]) == []


@pytest.mark.parametrize(
    ("fid", "typed", "message"),
    [
        (1, {"number": ""}, "press Retire"),
        (1, {"number": "abc"}, "abc"),
        (1, {"number": "0"}, "0"),
        (1, {"road": "Elm St"}, "No road is called Elm St"),
        (1, {"road": " "}, "Choose its road"),
        (7, {"number": "32"}, "Reinstate it first"),
    ],
)
def test_what_cannot_be_written_is_refused(town, fid, typed, message):
    with pytest.raises(AddressingError, match=message):
        change_address(town, town.sites[fid], typed)
