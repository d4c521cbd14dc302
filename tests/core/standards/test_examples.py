"""Every address and road name that the standards print, allowed or forbidden as each says."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.checks.names.faults import name_faults
from civic_addressing.core.checks.names.msag_rules import Analyser
from civic_addressing.core.checks.names.verdicts import check_proposed_name, reminders
from civic_addressing.core.editing.addresses.units import unit_numbers
from civic_addressing.core.model.address_lines import read_address
from civic_addressing.core.model.civic_numbers import read_number
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.standards.spelling import standard_parts

from support.districts import HIGHWAY, district, house, numbers, ranged, road, site

NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"
MILE = 1609.344


def cases(by_standard):
    return [(standard, case) for standard, own in by_standard.items() for case in own.split("; ")]


def faults(name, standard):
    return name_faults(name, built_in(standard), new=True)


ALLOWED_NAMES = {
    NS: "Hwy 104 WB Exit 4 Off; Hwy 102 SB Exit 15 On; Highway 102; Highway 104; Bras D Or Road; "
    "Herrett Road; Windham Hill Road; Main St; Veterans Avenue; Cornwallis Lane; Cornwallis Ln",
    ME: "North Road; Pine Street; Pine Lane; Brown Road; Ash Street; Main Street; Maple Road; "
    "U.S. Route One; North Mountain Road; South Mountain Road; Goat Island; Memorial Drive; "
    "Acadia Road; Forest Lane; Phillips Rd; Edison Drive; Bell St; Apple Ln; Birch Ln; Cherry Ln; "
    "Dogwood Ln; Elm Ln; Fir Ln; Oak Crsg; Oak Xing",
    WV: "Oakwood Road; MAIN ST; Smith Street",
    NN: "County Road 10; Whispering Hills Dr; Main St; North St; W North St; NE Main St; "
    "North St E; N South Oak St; County Road 422; NM Highway 55; Avenue A; Trail West St; "
    "San Juan 422; 8th St; 1st St; 2nd St; 3rd St; Swingers Ln; Smith Hayden Trl; Majors Rd; "
    "Amarillo Rd; Cudei Rd; Oak St; Camino del Norte; Calle Maria; Poplar St; Morgan Blvd; "
    "Oak Ave; Oak Way; Oak Trl; Oak Loop",
}
FORBIDDEN_NAMES = {
    ME: "Fire Lane 35; Fire Lane 25; FR 14; State Route 201; State Route 202",
    WV: "NORTH AVE; COURT ST; SOUTHEAST BLVD; US HIGHWAY 290; 1ST ST; 15th St; THIRD AVE; "
    "STONEWALL PLZ; SMITH CTR; TWIN BRANCH LN; CARVER RUN RD",
    NN: "Trl West St; 422 Road; 422 Rd; 8 St; 8St; 8; Swinger's Ln; Majors Rd/County; "
    "Amarillo Rd.; Bi'dahoochii'; Camino del Norte St; Calle Maria Rd; Highway 55",
}
# The standard allows these, and prefers another form.
DISCOURAGED_NAMES = {
    WV: "Mountain Road",
    NN: "Smith-Hayden Trl; County Road 33.4; State Route 55; State Road 55; First St; Second St",
}


@pytest.mark.parametrize(("standard", "name"), cases(ALLOWED_NAMES))
def test_an_allowed_name_has_no_fault(standard, name):
    assert faults(name, standard) == []


@pytest.mark.parametrize(("standard", "name"), cases(FORBIDDEN_NAMES))
def test_a_forbidden_name_has_a_serious_fault(standard, name):
    assert any(fault.serious for fault in faults(name, standard))


@pytest.mark.parametrize(("standard", "name"), cases(DISCOURAGED_NAMES))
def test_a_discouraged_name_gets_only_advice(standard, name):
    assert [fault.serious for fault in faults(name, standard)] == [False]


@pytest.mark.parametrize(
    ("standard", "wrong", "right"),
    [
        (NN, "County Rd 422", "County Road 422"),
        (NN, "NM Hwy 55", "NM Highway 55"),
        (NN, "State Hwy 75", "State Highway 75"),
        (NN, "CR 1430", "COUNTY ROAD 1430"),
        (NN, "Ave A", "Avenue A"),
        (NN, "Oak Wy", "Oak Way"),
        (NN, "Oak Tr", "Oak Trl"),
        (NN, "Oak Lp", "Oak Loop"),
        (NN, "Morgan Blvd.", "Morgan Blvd"),
        (ME, "W. Main St", "W Main St"),
    ],
)
def test_a_wrong_spelling_is_reported_and_corrected(standard, wrong, right):
    assert faults(wrong, standard)
    assert standard_parts(wrong, built_in(standard)).text == right


def test_a_ramps_name_is_written_as_it_is():
    assert standard_parts("Hwy 104 WB Exit 4 Off", built_in(NS)).text == "Hwy 104 WB Exit 4 Off"


@pytest.mark.parametrize("name", ["Ghadii ahi Rd", "Tse Chil St"])
def test_a_navajo_word_is_left_to_a_person(name):
    assert faults(name, NN) == []
    assert any("in Navajo" in text for text in reminders(built_in(NN)))


CLASHES = {
    NS: "Gem Rd, Jim Rd",
    ME: "Maple Street, Maple Road; Ocean Lane, Ocean View Lane; Pine Road, Pine Lane; "
    "Beach Rd, Peach Rd; Lynwood Rd, Linwood Rd; Morgan Road, Morgan Hill Road; "
    "Beech Lane, Peach Lane; Beach Avenue, Beech Avenue; Main Street, Maine Street; "
    "Apple Hill Road, Apple Road",
    WV: "PINE RD, PINE LN; BEECH RD, BEACH RD; MAINE ST, MAIN ST; GREY RD, GRAY RD; "
    "PALM CT, N PALM CT; PALM CT, PALM ST; PALM ST, PALM AVE",
    NN: "Pine Road, Pine Lane; Beach Street, Peach Street; Main St, Maine St; Gray Rd, Grey Rd; "
    "Mary Sue St, Marisue St; Broadway St, Broadway Ave; N Elm St, Elm Ave; "
    "Broad Way, Broadway St",
}


def clashes(standard, existing, new):
    place = district([road(existing, (0, 0), (900, 0))], standard=standard)
    return [f for f in check_proposed_name(place, new) if f.segments]


@pytest.mark.parametrize(("standard", "pair"), cases(CLASHES))
def test_names_that_may_not_both_be_used(standard, pair):
    one, other = pair.split(", ")
    assert clashes(standard, one, other) and clashes(standard, other, one)


def test_maine_tells_a_roads_two_ends_apart_by_direction():
    assert clashes(ME, "North Mountain Road", "South Mountain Road") == []


ALLOWED_ADDRESSES = {
    NS: "345 Main St; 353 Main St; 357 Main St; 9 Veterans Avenue; #37 Unit 5 Cornwallis Lane",
    ME: "453 North Road; 98 Pine Street; 98 Pine Lane; 235 Maple Road, Apt 2; "
    "100 W. Main St, Apt 201; 111 Main St, Apt 1; 111 Main St, Apt 303; 111 Main St, Apt 3C; "
    "4 Goat Island; 325 Memorial Drive, Suite 312; 235 Acadia Road, Lot 17; 17 Forest Lane; "
    "26 Edison Drive, Augusta, ME",
    WV: "250 Mountain Road; 2346 Oakwood Road; 3746 Mountain Road; 123 MAIN ST APT 101; "
    "123 MAIN ST APT 304; 123 MAIN ST APT 1216; 1124 Smith Street, Charleston, WV 25301",
    NN: "3250 County Road 10; 1054 CR 1430, Lot 7; 1555 Whispering Hills Dr Apt 4A; "
    "2928 Morgan Blvd., Window Rock, AZ 86515; 102 MAIN ST APT 101; 1356 EXECUTIVE DR STE 202; "
    "1600 CENTRAL PL BLDG 14; 55 SYLVAN BLVD RM 108; 102 ½ Poplar St",
}
FORBIDDEN_ADDRESSES = {
    NS: "37 Cornwallis Lane, Unit B; 37 Cornwallis Lane, Unit 3C",
    ME: "45A Brown Road; 26½ Ash Street; 34½ Ash St; 123A Main St; 41-656 Bell St; "
    "111 Main St, Apt C; 325 Memorial Drive, Suite 3C",
    WV: "235A MAIN ST; 45-46 MAIN ST; 78/1 MAIN ST; 28 ½ MAIN ST; 5124 ½ MAIN ST; A215 MAIN ST; "
    "1234567 MAIN ST; 123 MAIN ST APT 0; 123 MAIN ST APT 3C",
    NN: "102 MAIN ST #4; 102 MAIN ST APT #4; 9 MAIN ST; 123456 MAIN ST; 102A Poplar St",
}


def form_findings(standard, line):
    """The findings on the number and unit of a line, as a layer would hold them."""
    address = read_address(line)
    text = address.number.removeprefix("#")
    assert address.road and address.road in line
    point = house(
        read_number(text).number, 100, 20, address.road, unit=address.unit,
        building=address.building, number_text="" if text.isdigit() else text,
    )  # fmt: skip
    place = district([road(address.road, (0, 0), (900, 0))], [point], standard)
    return [f for f in check_all(place) if f.code in ("number-form", "unit-form")]


@pytest.mark.parametrize(("standard", "line"), cases(ALLOWED_ADDRESSES))
def test_an_allowed_address_has_no_finding(standard, line):
    assert form_findings(standard, line) == []


@pytest.mark.parametrize(("standard", "line"), cases(FORBIDDEN_ADDRESSES))
def test_a_forbidden_address_is_reported(standard, line):
    assert [finding.severity != "notice" for finding in form_findings(standard, line)] == [True]


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ("25 Fire Lane 35", {"number": "25", "road": "Fire Lane 35"}),
        ("35 Fire Lane 25", {"number": "35", "road": "Fire Lane 25"}),
        ("RR 1 Box 889", {"box": "RR 1 Box 889"}),
        ("RR1 Box 889", {"box": "RR1 Box 889"}),
        ("#37 Unit 5 Cornwallis Lane", {"road": "Cornwallis Lane", "unit": "Unit 5"}),
        ("1600 CENTRAL PL BLDG 14", {"road": "CENTRAL PL", "building": "BLDG 14"}),
        ("1124 Smith Street, Room LM-10", {"road": "Smith Street", "unit": "Room LM-10"}),
        ("145 State House Station, Augusta, ME 04333-0145", {"road": "State House Station"}),
    ],
)
def test_an_awkward_line_is_read_into_its_parts(line, parts):
    assert {role: getattr(read_address(line), role) for role in parts} == parts


@pytest.mark.parametrize(
    ("standard", "miles", "number"), [(WV, 2.346, 2346), (WV, 3.746, 3746), (NN, 3.25, 3250)]
)
def test_a_number_tells_its_distance(standard, miles, number):
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (9000, 0))], standard=standard)
    assert number in numbers(place, (miles * MILE, 20), (miles * MILE, -20))


@pytest.mark.parametrize("neighbours", [[(345, 1730)], [(345, 1730), (357, 1790)]])
def test_nova_scotias_353(neighbours):
    houses = [house(number, x, 20, "Main St") for number, x in neighbours]
    place = district([HIGHWAY, road("Main St", (0, 0), (3000, 0))], houses)
    assert numbers(place, (1770, 20)) == [353]


def test_west_virginia_carries_on_from_3846_at_3900():
    rule = Rule(road="Pine Rd", start=3846, carry_on=True)
    place = district([HIGHWAY, road("Pine Rd", (0, 0), (900, 0))], standard=WV, records=[rule])
    assert 3900 <= numbers(place, site(3, -20, name="Pine Rd"))[0] <= 3902


def test_west_virginias_apartments_304_and_1216():
    units = unit_numbers(built_in(WV), floors=12, per_floor=16, in_basement=2)
    assert {("B", 1), ("3", 304), ("12", 1216)} <= set(units)


@pytest.mark.parametrize(("low", "is_reported"), [(601, False), (1, True)])
def test_maines_two_main_streets_in_one_zip_code(low, is_reported):
    def main_street(town, x, first, last):
        sides = ("left", "right")
        places = {f"{side}_community": town for side in sides}
        places |= {f"{side}_postcode": "04901" for side in sides}
        return ranged("Main Street", (x, 0), (x + 3000, 0), first, last, **places)

    roads = [main_street("Acadia", 0, 1, 500), main_street("North Acadia", 9000, low, 1000)]
    findings = check_all(district(roads, standard=ME))
    assert any(finding.code == "duplicate-name" for finding in findings) == is_reported


@pytest.mark.parametrize(
    ("street", "vector", "community", "rules"),
    [
        ("NORTH RD", "", "", "13"),
        ("RIVER RD", "", "", "13"),
        ("NICE RD", "", "", "3"),
        ("RIVER RD N", "", "", "123"),
        ("NICE HWY N", "", "", "23"),
        ("HWY 99", "", "", "6"),
        ("12TH AVE", "W", "VANCOUVER", "34"),
        ("WEST 12TH AVE", "", "NELSON", "35"),
        ("PR JOHN CRT", "", "", "36"),
        ("NORTH PR JOHN CRT", "", "", "356"),
        ("NORTH RIVER RD", "", "", "135"),
        ("NORTH PR JOHN LK RD", "", "", "3568"),
        ("PR JOHN LK RD", "", "", "368"),
        ("RIVER PR JOHN RD", "", "", "378"),
        ("NICE RIV RD", "", "", "38"),
        ("A NICE RD", "", "", "3"),
        ("THATS IT", "", "", ""),
        ("SA EARS", "", "", "Z"),
    ],
)
def test_british_columbias_table(street, vector, community, rules):
    assert Analyser(built_in(BC).names).analyse(street, vector, community)[:2] == (rules, "")
