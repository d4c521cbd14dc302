"""What looks like a fault and is none, beside the true fault that must still be found."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.draft import draft

from support.districts import HIGHWAY, district, house, ranged, road, site

HOUSES = [house(x // 5 - (y > 0), x, y) for x in range(50, 1000, 100) for y in (20, -20)]
PINE = ranged("Pine Rd", (0, 0), (1000, 0), 1, 200)


def found(place, code):
    return [finding for finding in check_all(place) if finding.code == code]


@pytest.mark.parametrize(
    ("ranges", "count"),
    [({}, 1), ({"left_to": 200}, 0), ({"left_to": 200, "right_from": 1}, 1), ({"left_to": 50}, 1)],
    ids=["odd", "mixed", "the block's range on both sides", "mixed, but not this far"],
)
def test_a_side_whose_own_range_is_mixed_takes_odd_and_even(ranges, count):
    roads = [HIGHWAY, PINE._replace(**ranges)]
    assert len(found(district(roads, [*HOUSES, house(60, 300, 20)]), "wrong-parity")) == count
    typed = draft(district(roads, HOUSES), site(300, 20), text="60").findings
    assert [finding.code for finding in typed].count("wrong-parity") == count


@pytest.mark.parametrize(("potential", "count"), [((1, 299), 0), ((1, 199), 1), ((2, 300), 1)])
def test_a_number_may_lie_in_the_potential_range_of_its_parity(potential, count):
    place = district([HIGHWAY, PINE], [*HOUSES, house(201, 995, 20)])
    place.segments.potential_ranges = {2: [potential]}
    assert len(found(place, "out-of-range")) == count


@pytest.mark.parametrize(("setback", "count"), [(20, 1), (250, 0)])
def test_a_long_driveway_may_begin_well_along_the_road(setback, count):
    place = district([HIGHWAY, PINE], [*HOUSES, house(53, 550, setback)])
    assert len(found(place, "out-of-sequence")) == count


def test_a_row_that_is_in_order_in_itself_is_one_finding():
    row = [house(number, x, 20) for number, x in ((21, 660), (23, 680), (25, 700))]
    (finding,) = found(district([HIGHWAY, PINE], [*HOUSES, *row]), "out-of-sequence")
    assert (finding.severity, finding.blamed) == ("error", 3)


@pytest.mark.parametrize(("name", "count"), [("Interstate 91 S", 0), ("I-89", 0), ("Oak Ln", 1)])
def test_an_interstate_is_known_by_its_name_and_need_not_be_split(name, count):
    place = district([PINE, road(name, (300, -500), (300, 500))])
    assert len(found(place, "unsplit-crossing")) == count


def test_the_findings_of_a_road_have_one_spelling_of_its_name():
    roads = [road("Allen St", (0, 0), (300, 0)), road("ALLEN ST", (300, 0), (600, 0), (600, 0.1))]
    roads.append(road("Oak Ln", (450, -100), (450, 100)))
    sites = [house(None, 100, 20, "ALLEN STREET")]
    sites += [house(5, x, 5000, name) for x, name in ((0, "Elm St"), (500, "ELM ST"))]
    names = {finding.road for finding in check_all(district(roads, sites))} - {"", "Oak Ln"}
    assert sorted(map(str.casefold, names)) == ["allen st", "elm st"]


@pytest.mark.parametrize(
    ("text", "count"), [("2003/03/05", 1), ("2003-03-05", 1), ("3/5/2003", 1), ("3/5/7", 0)]
)
def test_a_number_that_a_spreadsheet_made_a_date_is_named(text, count):
    odd_one = house(int(text.replace("-", "/").split("/")[0]), 20, 20, number_text=text)
    findings = found(district([HIGHWAY, PINE], [*HOUSES, odd_one]), "number-form")
    assert sum("looks like a date" in finding.message for finding in findings) == count
