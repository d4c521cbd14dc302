"""Houses around the bulb of a cul-de-sac."""

import math

import pytest

from civic_addressing.core.editing.addresses.draft import draft

from support.districts import HIGHWAY, district, house, open_findings, road, site

EAST, WEST = 1, -1


def on_bulb(degrees, way=EAST):
    """A place 35 m from the end of the court, at this angle to the left of straight ahead."""
    angle = math.radians(degrees)
    return way * (200 + 35 * math.cos(angle)), way * 35 * math.sin(angle)


def court(ring, way=EAST, hook=()):
    """Odd on the left up to 35 and even up to 36, and then `ring`: numbers by their angle."""
    line = road("Robin Ct", *((way * x, way * y) for x, y in [(0, 0), (200, 0), *hook]))
    houses = [
        house(x // 5 - (side > 0), way * x, way * side * 20, "Robin Ct")
        for x in range(40, 181, 20)
        for side in (1, -1)
    ]
    houses += [house(number, *on_bulb(angle, way), "Robin Ct") for angle, number in ring.items()]
    return district([HIGHWAY, line], houses, "learned")


def flagged(place):
    return {place.sites[fid].number for found in open_findings(place) for fid in found.sites}


@pytest.mark.parametrize("way", [EAST, WEST])
@pytest.mark.parametrize("hook", [(), [(204, 5)], [(204, -5)]])
@pytest.mark.parametrize(
    "ring", [{70: 39, 25: 41, -25: 43, -70: 40}, {70: 39, 25: 44, -25: 42, -70: 40}]
)
def test_either_side_may_come_round_past_the_middle(ring, hook, way):
    assert flagged(court(ring, way, hook)) == set()


def test_a_number_of_the_other_parity_within_a_row_is_still_an_error():
    assert 42 in flagged(court({70: 42, 25: 41, -25: 44, -70: 40}))


def test_a_number_that_does_not_continue_the_row_is_still_an_error():
    assert 143 in flagged(court({70: 39, 25: 41, -25: 143, -70: 40}))


def test_two_houses_at_a_dead_end_are_no_bulb_to_come_far_round():
    assert 41 in flagged(court({20: 39, -60: 41}))
    assert not flagged(court({20: 39, -30: 41}))


def test_a_typed_number_may_come_round_the_bulb_too():
    place = court({70: 39, 25: 41, -80: 40})
    assert not draft(place, site(*on_bulb(-25)), text="43").findings
    assert draft(place, site(*on_bulb(-25)), text="21").has_errors
