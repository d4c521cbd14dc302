"""The standards for the United States and Canada."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.standards.loader import BUILT_IN

from support.districts import HIGHWAY, PINE, district, numbers

RANGES = {"left_from": 1000, "left_to": 1998, "right_from": 1001, "right_to": 1999}


def test_the_released_standards_keep_their_positions():
    assert BUILT_IN[:6] == (
        "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia", "learned",
    )  # fmt: skip


@pytest.mark.parametrize(("name", "pair"), [("united-states", [247, 248]), ("canada", [79, 80])])
def test_a_road_with_no_ranges_is_numbered_by_distance_with_odd_on_the_left(name, pair):
    place = district([HIGHWAY, PINE], standard={"extends": name})
    assert numbers(place, (400, 20), (400, -20)) == pair


@pytest.mark.parametrize("name", ["united-states", "canada"])
def test_ranges_give_the_number_and_the_odd_side(name):
    place = district([HIGHWAY, PINE._replace(**RANGES)], standard={"extends": name})
    middle = PINE.shape.length / 2
    left, right = numbers(place, (middle, 20), (middle, -20))
    assert left in (1498, 1500) and right in (1499, 1501)


@pytest.mark.parametrize("name", ["united-states", "canada"])
def test_an_existing_road_may_have_either_odd_side_and_origin(name):
    falling = {"left_from": 198, "left_to": 100, "right_from": 199, "right_to": 101}
    for ranges in (RANGES, falling):
        findings = check_all(
            district([HIGHWAY, PINE._replace(**ranges)], standard={"extends": name})
        )
        assert not {f.code for f in findings} & {"parity-convention", "origin-convention"}
