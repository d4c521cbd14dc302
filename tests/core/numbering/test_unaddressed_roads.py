"""Ramps and impassable roads, which take no numbers."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.model.features import Site
from civic_addressing.core.numbering.ranges import ranges_of

from support.districts import HIGHWAY, district, house, numbers, pine, proposals, ranged, road

RAMP = "Hwy 104 WB Exit 4 Off"
WASHED_OUT = [
    HIGHWAY,
    road("Pine Rd", (0, 0), (500, 0)),
    road("Pine Rd", (500, 0), (900, 0), road_class="Unmaintained road"),
]


@pytest.mark.parametrize(
    ("ramp", "name"),
    [(road(RAMP, (0, 0), (400, 0)), "Valley Hwy"), (ranged(RAMP, (0, 0), (400, 0), 1, 80), RAMP)],
)
def test_a_ramp_that_is_known_by_its_name_takes_numbers_only_if_it_has_a_range(ramp, name):
    assert proposals(district([HIGHWAY, ramp]), (200, 20))[0].road.name == name


def test_only_the_impassable_part_of_a_road_is_refused():
    passable, closed = proposals(district(WASHED_OUT), (400, 20), (700, 20))
    assert (passable.number, closed.number) == (79, None)
    assert "Pine Rd is impassable" in closed.problem


def test_a_standard_with_no_such_rule_numbers_it():
    assert numbers(district(WASHED_OUT, standard="canada"), (700, 20)) == [139]


def test_the_impassable_part_gets_no_range():
    place = district(WASHED_OUT)
    assert {fid for fid, _ in ranges_of(place, [pine(place)])} == {2}


def test_a_number_that_is_typed_there_is_reported_before_and_after_it_is_written():
    typed = draft(district(WASHED_OUT), Site(NEW, 700, 20), text="139")
    assert [finding.code for finding in typed.findings] == ["impassable-road"]
    found = check_all(district(WASHED_OUT, [house(139, 700, 20)]))
    assert ["139 Pine Rd" in f.message for f in found if f.code == "impassable-road"] == [True]
