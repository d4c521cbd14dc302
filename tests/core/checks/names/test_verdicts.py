"""Each standard's rules for a road name, and clashes between names."""

import pytest
import shapely

from civic_addressing.core.checks.names.faults import name_faults
from civic_addressing.core.checks.names.verdicts import check_names, check_proposed_name, reminders
from civic_addressing.core.records.roads import Alias, ReservedName
from civic_addressing.core.standards.loader import built_in, from_data

from support.districts import district, ranged

NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"


@pytest.mark.parametrize(
    ("standard", "name", "words"),
    [
        (NS, "North St", "a direction as its name"),
        (NS, "West Bay Rd", "a direction in its name"),
        (NS, "J Smith Rd", "single letter J"),
        (NS, "Mt Hope Ave", "abbreviation Mt"),
        (NS, "Bras D Or Rd", ""),
        (NS, "Pine Rd Extension", "keeps the name"),
        (ME, "FR 14 Rd", "route number"),
        (ME, "Camp Lane 3", "route number"),
        (NN, "Route 56", "whose route"),
        (NN, "US Highway 491", ""),
        (NS, "Rue Principale", ""),
        (ME, "Fire Lane 35", "route number"),
        (ME, "US Route One", ""),
        (ME, "O'Neil Rd", "characters"),
        (ME, "Broadway", "no type"),
        (ME, "Elm Ave", "as Elm Av"),
        (ME, "Pine  Rd", "spaces"),
        (ME, "A" * 46 + " Rd", "limit is 48"),
        (WV, "A" * 23 + " Rd", "limit is 22"),
        (WV, "N " + "A" * 22 + " Rd", ""),
        (WV, "Court St", "a road type as its name"),
        (WV, "Third Ave", "a number in it"),
        (WV, "Stonewall Plz", "not a type for new roads"),
        (WV, "Carver Run Rd", "two types"),
        (WV, "North Palm Dr", "Abbreviate the direction"),
        (NN, "A" * 26 + " Rd", "limit is 28"),
        (NN, "422 Rd", "begins with a number"),
        (NN, "8th St", ""),
        (NN, "First St", "as 1st"),
        (NN, "San Juan 422", ""),
        (NN, "County Rd 422", "as County Road 422"),
        (NN, "Trl West St", "abbreviation Trl"),
        (NN, "Trail W St", "spell it out"),
        (NN, "N E Main St", "as NE"),
        (NN, "Calle Maria Rd", "Spanish type"),
        (NN, "Camino del Norte", ""),
        (BC, "Prince John Crt", "written PR JOHN CRT"),
    ],
)
def test_each_standards_rules_for_a_new_name(standard, name, words):
    messages = [fault.message for fault in name_faults(name, built_in(standard), new=True)]
    assert [words in message for message in messages] == [True] * bool(words), messages


def test_rules_for_new_roads_spare_an_old_one():
    assert not name_faults("Carver Run Plz", built_in(WV), new=False)


@pytest.mark.parametrize(("standard", "words"), [(WV, "person"), (NS, "person"), (NN, "Navajo")])
def test_what_a_program_cannot_judge_is_a_reminder(standard, words):
    assert any(words in text for text in reminders(built_in(standard)))


def town_gui(name, town, x, **values):
    values |= {f"{side}_community": town for side in ("left", "right")}
    return ranged(name, (x, 0), (x + 9000, 0), values.pop("low", 1), 900, **values)


ROW_OF_TOWNS = [
    town_gui("Pine Rd", "Alder", 0),
    town_gui("Oak Rd", "Birch", 9000),
    town_gui("Elm Rd", "Cedar", 18_000),
]


@pytest.mark.parametrize(
    ("standard", "town", "severities"),
    [(NS, "Alder", ["error"]), (NS, "Birch", ["error"]), (NS, "Cedar", []), (ME, "Birch", [])],
)
def test_a_name_is_unique_within_its_standards_scope(standard, town, severities):
    found = check_proposed_name(
        district(ROW_OF_TOWNS, standard=standard), "Pine Road", community=town
    )
    assert [finding.severity for finding in found] == severities


def test_former_and_reserved_names_clash_too():
    records = [
        Alias(road="Pine Rd", name="Mill Rd", until="2020-01-01"),
        ReservedName(name="Heron Rd", reserved_for="Marsh Estates"),
    ]
    place = district(ROW_OF_TOWNS, records=records)
    assert "a former name of Pine Rd" in check_proposed_name(place, "Mill Rd")[0].message
    assert "reserved for Marsh Estates" in check_proposed_name(place, "Herron Rd")[0].message


@pytest.mark.parametrize(
    ("name", "end", "severities"),
    [
        ("Elm Rd", (27_300, 0), []),
        ("Upper Elm Rd", (27_300, 0), ["warning"]),
        ("Heron Rd", (27_300, 0), ["notice"]),
        ("Heron Rd", (27_000, 300), []),
    ],
)
def test_in_nova_scotia_an_extension_keeps_its_roads_name(name, end, severities):
    line = shapely.LineString([(27_000, 0), end])
    found = check_proposed_name(district(ROW_OF_TOWNS), name, line)
    assert [f.severity for f in found if f.code != "similar-name"] == severities


def test_an_office_that_lists_its_own_types_is_held_to_them():
    own = from_data({"extends": NS, "names": {"types": {"COURT": "CT"}}})
    assert not name_faults("Heron Ct", built_in(NS), new=True)
    assert "as Heron Ct" in name_faults("Heron Crt", own, new=True)[0].message


def test_a_new_circle_has_to_be_one():
    place, straight = district(ROW_OF_TOWNS, standard=ME), [(50, 0), (50, 300)]
    assert [
        f.code for f in check_proposed_name(place, "Heron Cir", shapely.LineString(straight))
    ] == ["type-shape"]
    assert not check_proposed_name(
        place, "Heron Cir", shapely.LineString([*straight, (200, 300), (200, 0)])
    )


@pytest.mark.parametrize(("postcode", "low", "count"), [("04901", 1, 1), ("04902", 1, 0)])
def test_in_maine_two_towns_with_one_zip_code_may_not_share_numbers(postcode, low, count):
    roads = [
        town_gui("Pine Rd", "Alder", 0, left_postcode="04901", right_postcode="04901"),
        town_gui(
            "Pine Rd", "Birch", 20_000, low=low, left_postcode=postcode, right_postcode=postcode
        ),
    ]
    found = check_names(district(roads, standard=ME))
    assert ["in both Alder and Birch" in finding.message for finding in found] == [True] * count


def test_a_clash_between_existing_roads_is_told_once():
    roads = [town_gui("Beach Rd", "Alder", 0), town_gui("Peach Rd", "Alder", 9000)]
    assert [(f.code, set(f.segments)) for f in check_names(district(roads))] == [
        ("similar-name", {1, 2})
    ]
