"""Roads whose numbers have a prefix, are in two parts, or are mileposts."""

import pytest

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.units import next_suffix
from civic_addressing.core.model.civic_numbers import TWO_PARTS, number_values, read_number
from civic_addressing.core.model.features import Site
from civic_addressing.core.search.searcher import Searcher

from support.districts import HIGHWAY, district, open_findings, ranged, road, site

PINE = road("Pine Rd", (0, 0), (1000, 0))


def posted(text, x, y):
    return site(x, y, name="Pine Rd", **number_values(read_number(text, TWO_PARTS)))


def street(label):
    xs = range(50, 1000, 100)
    return [posted(label(x // 5 - (y > 0)), x, y) for x in xs for y in (20, -20)]


def given(place, x, y=20):
    return draft(place, Site(NEW, x, y)).result.civic_number


def faults(place):
    return {f.code for f in open_findings(place) if (f.sites or f.segments)} - {
        "range-missing",
        "unsplit-crossing",
    }


QUEENS = street(lambda n: f"{112 + n // 100}-{n % 100:02}")
BASELINE = [
    posted(f"{prefix}{100 + x // 5 - (y * sign > 0)}", x * sign, y)
    for prefix, sign, xs in (("E", 1, (50, 150, 250, 350)), ("W", -1, (50, 150, 300, 350)))
    for x in xs
    for y in (20, -20)
]
MILEPOSTS = [posted(f"MP {text}", x, 20) for text, x in (("42", 0), ("42.3", 480), ("42.6", 960))]


def test_houses_begin_again_in_each_block():
    place = district([HIGHWAY, PINE], QUEENS, "learned")
    assert not faults(place)
    assert [given(place, x) for x in (300, 800)] == ["112-59", "113-59"]


def test_a_suffix_is_offered_on_the_whole_number():
    place = district([HIGHWAY, PINE], QUEENS, "learned")
    assert next_suffix(place, place.sites[1]) == "112-09A"


def test_each_side_of_a_baseline_has_its_own_numbers():
    halves = [
        ranged("Pine Rd", (0, 0), (end, 0), 101, 200, left_prefix=prefix, right_prefix=prefix)
        for prefix, end in (("E", 500), ("W", -500))
    ]
    place = district(halves, BASELINE, "learned")
    assert not faults(place)
    assert [given(place, 300), given(place, -250, -20)] == ["E159", "W149"]
    assert [found.title for found in Searcher(place).find("W109 Pine")] == ["W109 Pine Rd"]


def test_a_prefix_on_one_house_is_not_handed_on():
    place = district([HIGHWAY, PINE], street(lambda n: "R" * (n == 49) + str(n)), "learned")
    assert given(place, 280).isdigit()


def test_a_new_place_among_mileposts_gets_one():
    houses = [house._replace(y=house.y + 900, name="Elm Rd") for house in street(str)]
    elm = road("Elm Rd", (0, 900), (1000, 900))
    place = district([HIGHWAY, PINE, elm], MILEPOSTS + houses, "learned")
    assert not faults(place)
    assert [given(place, x, -20) for x in (320, 500)] == ["Milepost 42.2", "Milepost 42.31"]
    assert not draft(place, Site(NEW, 320, 20)).findings


def test_a_milepost_is_no_part_of_the_houses_order():
    place = district([HIGHWAY, PINE], [*street(str), posted("MP 59", 700, -20)], "learned")
    assert not faults(place)
    assert given(place, 300) == "59"


@pytest.mark.parametrize(
    ("sites", "typed", "found"),
    [
        (QUEENS, "112-30 Pine Rd", "112-30"),
        (QUEENS, "c/o Ann Lee, 113-30 pine road, Alder NY", "113-30"),
        (QUEENS, "112-30 Pi", "112-30"),
        (MILEPOSTS, "mile 42.3 Pine Rd", "Milepost 42.3"),
        ([site(9, 9, name="Pine Rd", number=55, number_text="55;57")], "57 Pine Rd #2", "55;57"),
    ],
)
def test_each_form_is_found(sites, typed, found):
    place = district([HIGHWAY, PINE], sites, "learned")
    assert Searcher(place).find(typed)[0].title == f"{found} Pine Rd"
