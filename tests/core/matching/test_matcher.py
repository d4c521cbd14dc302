"""A row is put on its own house, or on none."""

import random
from datetime import date

import pytest
import shapely

from civic_addressing.core.matching.matcher import Matcher
from civic_addressing.core.matching.results import Listed
from civic_addressing.core.model.address_lines import Address
from civic_addressing.core.model.features import Zone
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.roads import Alias

from support.districts import district, house, ranged, road


def town(*houses, roads=(), **rest):
    """Each house is on a road of its name, with no ranges unless it is among `roads`."""
    names = sorted({site.name for site in houses} - {segment.name for segment in roads})
    lines = [road(name, (0, 900 * at), (500, 900 * at)) for at, name in enumerate(names, 1)]
    return district([*roads, *lines], houses, **rest)


def verdict(place, line):
    match = Matcher(place).match(line)
    assert match.note or (match.kind, match.score) == ("point", 1)
    return match.found.label if match.kind == "point" else match.kind


def in_town(name, community, y=0):
    sides = {"left_community": community, "right_community": community}
    return ranged(name, (0, y), (500, y), 1, 100, **sides)


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("Pine Rd", "12 pine road."),
        ("Pine Rd", "12 Pine"),
        ("Pine Rd", "c/o Town Clerk, 12 Pine Rd Apt 2 Alder ME 04901"),
        ("Pine Rd", "Apt 2, 12 Pine Rd,  Alder,ME, USA"),
        ("Pine Rd", "12 Pine Alder ME"),
        ("Pine Rd", "12 Pnie Rd, Town of Alder"),
        ("Pine Rd", "12 Pine Rd, Aldre"),
        ("Maple Hill Rd", "12 Maple Hill"),
        ("Mtn View Ter", "12 Moutain View Terrace"),
        ("Mtn View Ter", "12 Mountainview Ter"),
        ("Oak Ter", "12 Oak Terace Alder ME"),
        ("7th St", "12 Sevnth Street"),
        ("N Main St", "12 Main St"),
        ("N Main St", "12 Main Street North"),
        ("E South St", "12 East South Street"),
        ("Broadway", "12 Broadway St"),
        ("VT Route 110", "12 Rte 110 Alder VT"),
        ("E 300 S", "12 East 300 South, Alder, UT"),
        ("Rue de l'Église", "12, rue de l'eglise"),
    ],
)
def test_a_line_as_people_type_it(name, typed):
    place = town(
        house(12, 9, 9, name, community="Alder"), house(14, 40, 9, name, community="Alder")
    )
    assert verdict(place, typed) == f"12 {name}, Alder"


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("Pine Rd", "12 Pine Ave"),
        ("Pine Rd", "12 Pike Rd"),
        ("Pine Rd", "12 Pine Rd Ext"),
        ("Pine Rd", "12 Pine Rd Ext Alder ME"),
        ("Pine Rd", "12 Pine Hill Rd"),
        ("Pine Rd", "12 Old Pine Rd"),
        ("Pine Rd", "12A Pine Rd"),
        ("Pine Rd", "12 1/2 Pine Rd"),
        ("Pine Rd", "112 Pine Rd"),
        ("Pine Rd", "12 Pine Rd, Boston"),
        ("Pine Rd Ext", "12 Pine Rd"),
        ("Clifton St", "12 Clinton St"),
        ("Pine St", "12 Pine Tree Rd ME"),
        ("Wendell St", "12 Kendell St"),
        ("N Main St", "12 S Main St"),
        ("Main St", "12 N Main St"),
        ("Main St", "12 Main St N Alder ME"),
        ("West Hill Rd", "12 Hill Rd"),
        ("11th St", "12 1st St"),
        ("Route 110", "12 Route 10"),
        ("Route 5", "12 Route 5A"),
        ("E 300 S", "12 S 300 E"),
        ("Greenough St", "12 Green St"),
    ],
)
def test_another_address_is_not_put_on_this_house(name, typed):
    assert verdict(town(house(12, 9, 9, name, community="Alder")), typed) == "none"


@pytest.mark.parametrize(
    ("one", "other", "typed"),
    [
        ("Pine St", "Pine Ave", "12 Pine"),
        ("N Main St", "S Main St", "12 Main St"),
        ("Webster Ave", "Western Ave", "12 Wester Ave"),
        ("Garden St", "Gardens Ave", "12 Garden Ave"),
    ],
)
def test_a_name_that_could_be_two_roads_is_ambiguous(one, other, typed):
    for number in (12, 16):  # the other road may have a number 12 that lacks its point
        match = Matcher(town(house(number, 9, 9, one), house(12, 9, 900, other))).match(typed)
        assert match.kind == "ambiguous" and f"12 {other}" in [c.label for c in match.candidates]
    far_beyond = town(house(2000, 9, 9, one), house(12, 9, 900, other))
    assert verdict(far_beyond, typed) == f"12 {other}"


def test_where_the_road_ends_in_a_line_with_no_commas():
    names = "1st Ave SE", "North", "N Ponderosa Loop"
    place = town(*(house(12, 9, 9, name) for name in names))
    assert verdict(place, "12 1st avenue se white sulphur springs mt") == "12 1st Ave SE"
    assert verdict(place, "12 NORTH PONDEORSA LOOP  UT") == "12 N Ponderosa Loop"


def test_the_name_of_a_real_road_is_no_slip():
    place = town(house(12, 9, 9, "Carlton St"), house(40, 9, 900, "Carleton St"))
    match = Matcher(place).match("12 Carleton St")
    assert (match.kind, match.candidates[0].label) == ("none", "12 Carlton St")


@pytest.mark.parametrize("typed", ["Bishop Richard Allen Dr", "Bish Allen Dr", "Bishop Alan Dr"])
def test_a_name_that_is_only_alike_gives_a_candidate(typed):
    match = Matcher(town(house(12, 9, 9, "Bishop Allen Dr"))).match(f"12 {typed}")
    assert (match.kind, match.candidates[0].label) == ("none", "12 Bishop Allen Dr")


def test_the_town_postcode_or_esn_tells_two_houses_apart():
    place = town(
        house(49, 250, 20, community="Alder", postcode="04901", esn="1"),
        house(49, 250, 9020, community="Birch", postcode="04902", esn="2"),
        house(51, 260, 9020, community="Birch", postcode="04902"),
        roads=[in_town("Pine Rd", "Alder"), in_town("Pine Rd", "Birch", 9000)],
    )
    assert verdict(place, "49 Pine Rd") == verdict(place, "80 Pine Rd") == "ambiguous"
    for typed in ("49 Pine Rd, Birch", "49 Pine Rd 04902", Listed("49 Pine Rd", esn="002")):
        assert verdict(place, typed) == "49 Pine Rd, Birch"
    assert (
        verdict(place, "51 Pine Rd, Alder") == verdict(place, "51 Pine Rd Alder 04902") == "range"
    )
    match = Matcher(place).match(Listed("49 Pine Rd, Alder", esn="2"))
    assert (match.kind, match.esn) == ("point", "1")


def test_a_postal_town_counts_only_with_the_points_postcode():
    place = town(
        house(12, 9, 9, community="Alder", postcode="04902"),
        house(5, 9, 9, "Oak Ln", community="Birch", postcode="04902"),
        house(5, 9, 9, "Elm St", community="Cedar", postcode="04903"),
    )
    for typed in ("12 Pine Rd, Birch 04902", "12 Pine Rd, Mill Village 04902"):
        assert verdict(place, typed) == "12 Pine Rd, Alder"
    for tail in ("Birch", "Cedar 04902", "Mill Village 04903", "04903"):
        assert verdict(place, f"12 Pine Rd, {tail}") == "none"


def test_a_zone_gives_the_town_of_a_point_that_has_none():
    zones = [Zone(0, shapely.box(0, 0, 99, 99), community="Alder")]
    place = town(
        house(12, 9, 9), zones=[*zones, Zone(0, shapely.box(99, 0, 199, 99), community="Birch")]
    )
    assert verdict(place, "12 Pine Rd, Alder") == "12 Pine Rd, Alder"
    assert verdict(place, "12 Pine Rd, Birch") == "none"


@pytest.mark.parametrize("community", ["Alder", ""])
def test_a_list_shows_which_of_its_towns_is_a_neighbour(community):
    place = town(*(house(n, n, 9, community=community) for n in range(1, 30, 2)))
    own = [f"{n} Pine Rd, East Alder" for n in range(1, 30, 2)]
    other = ["1 Pine Rd, Birch", "2 Elm St, Birch", "5 Oak Ln, Birch", "3 Pine Rd, Boston"]
    kinds = [match.kind for match in Matcher(place).match_all([*map(Listed, own + other)])]
    assert kinds == ["point"] * len(own) + ["none"] * len(other)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("12 Pine Rd #2", "12 Pine Rd, Apt 2"),
        ("2-12 Pine Rd", "12 Pine Rd, Apt 2"),
        ("12-2 Pine Rd", "12 Pine Rd, Apt 2"),
        ("12 Pine Rd Apt 9", "ambiguous"),
        ("20 Pine Rd", "20 Pine Rd"),
        ("20A Pine Rd", "20 Pine Rd, A"),
        ("30 Pine Rd Lot 9", "ambiguous"),
        ("40 Pine Rd Unit B", "40B Pine Rd"),
        ("40 Pine Rd", "none"),
        ("206 Pine Rd", "204-206 Pine Rd"),
        ("204-06 Pine Rd", "204-206 Pine Rd"),
        ("62 Pine Rd", "none"),
        ("61-8 Pine Rd", "61-8 Pine Rd"),
        ("205 Pine Rd", "none"),
        ("204-3 Pine Rd", "ambiguous"),
        ("50 Pine Rd", "ambiguous"),
        ("0000000020 Pine Rd", "20 Pine Rd"),
    ],
)
def test_units_suffixes_runs_and_duplicates(typed, expected):
    place = town(
        *(house(12, 9, 9, unit=f"Apt {n}") for n in (1, 2)),
        *(house(20, 50, 9, unit=unit) for unit in ("", "A")),
        *(house(30, 99, y, unit=unit) for y, unit in ((9, ""), (80, "Lot 1"), (160, "Lot 2"))),
        house(3, 5, -9),
        house(61, 300, -9, number_text="61-8"),
        house(40, 150, 9, suffix="B"),
        *(house(50, x, 9) for x in (200, 490)),
        house(204, 400, 9, number_text="204-206"),
    )
    assert verdict(place, typed) == expected


def test_a_unit_that_the_building_lacks_is_not_a_sure_match():
    place = town(house(20, 50, 9), house(20, 50, 9, unit="A"))
    match = Matcher(place).match("20 Pine Rd Apt 9")
    assert (match.found.label, match.is_sure) == ("20 Pine Rd", False) and "no Apt 9" in match.note


def test_a_numbers_prefix_tells_houses_apart():
    place = town(house(149, 9, 9, prefix="E"), house(11209, 9, 9, "Oak St", number_text="112-09"))
    assert [verdict(place, f"{n} Pine Rd") for n in ("E149", "W149")] == ["E149 Pine Rd", "none"]
    assert [verdict(place, f"{n} Oak St") for n in ("112-09", "9")] == ["112-09 Oak St", "none"]


def test_a_range_places_a_number_on_its_own_side():
    matcher = Matcher(district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)]))
    assert matcher.match("80 Pine Rd").found.xy == pytest.approx((395, -15))
    assert matcher.match("1 Pine").found.xy == pytest.approx((5, 15))
    assert matcher.match("4-80 Pine Rd").found.civic_number == "80"
    assert matcher.match("102 Pine Rd").kind == "none"


@pytest.mark.parametrize(
    ("status", "words"), [("retired", "retired"), ("proposed", "not in effect")]
)
def test_an_address_that_is_not_in_effect_does_not_match(status, words):
    place = town(house(49, 250, 20, status=status), roads=[in_town("Pine Rd", "Alder")])
    match = Matcher(place).match("49 Pine Rd")
    assert match.kind == "none" and words in match.note


def test_aliases_and_former_addresses():
    today = date.today().isoformat()
    records = [
        Alias(road="Pine Rd", name="Sawmill Ln"),
        FormerAddress(site="a", number=7, civic_number="7", road="Fire Rd 9", until="2001-01-01"),
        FormerAddress(site="a", number=14, civic_number="14", road="Pine Rd", until=today),
        FormerAddress(site="b", number=12, civic_number="12", road="Pine Rd", until="2001-01-01"),
    ]
    place = town(house(12, 9, 9, uid="a"), house(14, 40, 9, uid="b"), records=records)
    for typed in ("12 Sawmill Lane", "12 Sawmil", "7 Fire Road 9", "12 Pine Rd"):
        assert verdict(place, typed) == "12 Pine Rd"
    assert verdict(place, "14 Pine Rd") == "ambiguous"  # it has only just gone to the neighbour


def test_points_that_abbreviate_their_road_are_found_under_its_name():
    roads = [road("Massachusetts Ave", (0, 0), (500, 0)), road("Greenough St", (0, 900), (9, 900))]
    place = district(roads, [house(12, 9, 9, "Mass Ave"), house(12, 9, 9, "Green St")])
    assert verdict(place, "12 Massachusetts Avenue") == "12 Mass Ave"
    assert verdict(place, "12 Greenough St") == "none"


def test_parts_from_columns():
    place = town(house(12, 9, 9, unit="2"), house(12, 9, 9, unit="3"))
    assert verdict(place, Listed(parts=Address("12", "Pine Rd Apt 3"))) == "12 Pine Rd, 3"
    assert verdict(place, Listed("12 Pine Rd", Address(unit="#2"))) == "12 Pine Rd, 2"


def test_any_text_gets_a_verdict():
    matcher, chance = (
        Matcher(town(house(12, 9, 9), roads=[in_town("Pine Rd", "A")])),
        random.Random(1),
    )
    words = "12 0 00 Pine Rd N , # - ( ) ½ Apt PO Box c/o 4-12 é ; . Route 9999999999 ² _ A".split()
    for _ in range(600):
        text = chance.choice(("", " ")).join(chance.choices(words, k=chance.randrange(7)))
        for listed in (text, Listed(parts=Address(chance.choice(words), text))):
            match = matcher.match(listed)
            assert bool(match.found) == (match.kind in ("point", "range")) and match.score <= 1
