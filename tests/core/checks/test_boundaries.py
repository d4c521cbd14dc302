"""Numbers near a community line, and addresses across one."""

import pytest
import shapely

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.model.features import Site, Zone
from civic_addressing.core.remedies.choices import remedies_of

from support.districts import HIGHWAY, district, house, ranged, road


def within(town):
    return {"left_community": town, "right_community": town}


HALVES = [
    road("Pine Rd", (0, 0), (1000, 0), **within("Alder")),
    road("Pine Rd", (1000, 0), (2000, 0), **within("Birch")),
]
ALDER = [house(x // 5 - 1, x, 20, community="Alder") for x in range(50, 1000, 100)]


def birch(first, step, y=20):
    xs = range(1050, 2000, 100)
    return [house(first + step * i, x, y, community="Birch") for i, x in enumerate(xs)]


def like_numbers(place):
    return [finding for finding in check_all(place) if finding.code == "like-numbers"]


@pytest.mark.parametrize(
    ("others", "count"),
    [
        (birch(189, -20, -20), 1),  # towards each other
        (birch(193, -20, -20), 1),  # and no number is in both
        (birch(209, 20), 0),  # carrying on
        (birch(9, 20), 0),  # beginning again, a kilometre from the first 9
    ],
)
def test_two_towns_addresses_on_one_road(others, count):
    found = like_numbers(district([HIGHWAY, *HALVES], ALDER + others))
    assert len(found) == count
    assert all("189 Pine Rd in Alder" in f.message and "in Birch" in f.message for f in found)


@pytest.mark.parametrize(
    ("twin", "count"),
    [
        (house(189, 1020, 20, community="Birch"), 1),
        (house(189, 1020, 20, community="Birch", site_type="Access point"), 0),
        (house(89, 460, 200, community="Birch"), 0),  # among the other town's, in its place
    ],
)
def test_one_property_on_both_sides_of_the_line_is_not_reported(twin, count):
    assert len(like_numbers(district([HIGHWAY, *HALVES], [*ALDER, twin]))) == count


def test_a_road_with_a_town_on_each_side_is_sound():
    across = [site._replace(number=site.number + 1, y=-20, community="Birch") for site in ALDER]
    sides = {"left_community": "Alder", "right_community": "Birch"}
    roads = [ranged("Pine Rd", (0, 0), (1000, 0), 1, 200, **sides)]
    assert like_numbers(district([HIGHWAY, *roads], ALDER + across)) == []


@pytest.mark.parametrize(("name", "severity"), [("Pine Rd", "warning"), ("Oak Rd", "notice")])
def test_ranges_that_rise_towards_a_county_line(name, severity):
    roads = [
        ranged("Pine Rd", (0, 0), (1000, 0), 1, 200, left_county="Kings", right_county="Kings"),
        ranged(name, (2000, 0), (1000, 0), 1, 200, left_county="Hants", right_county="Hants"),
    ]
    (finding,) = like_numbers(district([HIGHWAY, *roads]))
    assert (finding.severity, finding.xy) == (severity, pytest.approx((1000, 0), abs=0.01))


def test_the_remedy_renumbers_one_town_and_leaves_the_other():
    place = district([HIGHWAY, *HALVES], ALDER + birch(189, -20, -20))
    remedies = {r.label: r for r in remedies_of(place, like_numbers(place)[0]) if r.plan}
    after = district_after(place, remedies["Renumber Pine Rd in Birch, continuing from Alder"].plan)
    assert [s.number for s in after.sites] == [*range(9, 200, 20), *range(210, 400, 20)]
    assert like_numbers(after) == []


def test_typing_the_number_of_a_neighbour_across_the_line_is_reported():
    place = district([HIGHWAY, *HALVES], ALDER)
    findings = draft(place, Site(NEW, 1020, 20), text="189").findings
    assert "like-numbers" in [finding.code for finding in findings]


ZONES = [
    Zone(0, shapely.box(-900, -3100, 3000, 30), community="Alder"),
    Zone(0, shapely.box(-900, 30, 3000, 3100), community="Birch"),
]


@pytest.mark.parametrize(
    ("standard", "severity"), [("nova-scotia", "notice"), ("canada", "warning")]
)
def test_an_address_across_a_community_line_from_its_road(standard, severity):
    sites = [house(19, 100, 60, community="Birch"), house(40, 200, -20, community="Alder")]
    found = check_all(district([HIGHWAY, HALVES[0]], sites, standard, zones=ZONES))
    assert [f.severity for f in found if f.code == "side-values"] == [severity]


def test_in_nova_scotia_a_new_address_takes_the_community_that_it_stands_in():
    place = district([HIGHWAY, HALVES[0]], ALDER[:1], zones=ZONES)
    assert draft(place, Site(NEW, 400, 60)).result.community == "Birch"
