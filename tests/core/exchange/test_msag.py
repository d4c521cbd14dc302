"""The MSAG that the roads give."""

import random

import pytest
import shapely

from civic_addressing.core.checks.msag import MsagComparer
from civic_addressing.core.checks.msag_file import Msag, read_msag
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.msag import make_msag, msag_difference
from civic_addressing.core.model.features import Zone
from civic_addressing.core.progress import no_progress

from support.districts import district, house, ranged, road


def block(start, low, high, name="Pine Road", esn="12", right_esn="", community="Alder", **more):
    places = {"left_community": community, "right_community": community, "left_esn": esn}
    ends = (start, 0), (start + 500, 0)
    return ranged(name, *ends, low, high, **places, right_esn=right_esn or esn, **more)


def lines(*roads, **options):
    return [line[1:] for line in make_msag(district(roads), **options).lines]


def test_ranges_that_follow_on_merge_however_they_are_drawn_and_spelt():
    backwards = block(500, 101, 200, "PINE RD", esn="012")._replace(left_from=199, left_to=101)
    guide = make_msag(district([block(0, 1, 100), backwards, block(1000, 201, 300)]))
    assert guide.lines == [("PINE RD", 1, 300, "B", "ALDER", "12")]
    assert not guide.omissions


def test_a_zone_in_the_middle_divides_its_neighbour():
    roads = block(0, 1, 100), block(500, 101, 200, esn="13"), block(1000, 201, 300)
    for across_gaps in (False, True):
        assert [(low, high, esn) for low, high, _, _, esn in lines(*roads, across_gaps=across_gaps)] == [
            (1, 100, "12"), (101, 200, "13"), (201, 300, "12"),
        ]  # fmt: skip


def test_a_boundary_along_the_road_gives_odd_and_even_rows():
    assert lines(block(0, 1, 100), block(500, 101, 200, right_esn="13")) == [
        (1, 100, "B", "ALDER", "12"),
        (101, 199, "O", "ALDER", "12"),
        (102, 200, "E", "ALDER", "13"),
    ]


def test_a_gap_is_joined_only_on_request():
    roads = block(0, 1, 48), block(500, 101, 148)
    assert [line[:3] for line in lines(*roads)] == [(1, 48, "B"), (101, 148, "B")]
    assert [line[:3] for line in lines(*roads, across_gaps=True)] == [(1, 148, "B")]


@pytest.mark.parametrize("across_gaps", [False, True])
def test_every_number_is_in_one_row_and_that_of_its_own_zone(across_gaps):
    draw = random.Random(6)
    for _ in range(120):
        roads, truth, reach = [], {}, {"left": -1, "right": draw.choice((-2, 0))}
        for index in range(draw.randint(1, 6)):
            values = {}
            for side in draw.choice((["left"], ["right"], ["left", "right"], ["left", "right"])):
                low = reach[side] + draw.choice((2, 2, 2, 8))
                reach[side] = high = max(low + 2 * draw.randint(0, 6), 2 - low % 2)
                esn = draw.choice("112")
                values |= {f"{side}_from": low, f"{side}_to": high, f"{side}_esn": esn}
                truth |= dict.fromkeys(range(low or 2, high + 1, 2), esn)
            roads.append(road("Pine Rd", (index * 99, 0), (index * 99 + 99, 0), **values))
        place = district(roads)
        rows = make_msag(place, across_gaps=across_gaps).rows
        for number in range(1, 130):
            esns = [row.esn for row in rows if row.holds(number)]
            assert esns == [truth[number]] if number in truth else len(esns) < 2, (rows, number)
        assert not [
            f for f in MsagComparer(Msag(tuple(rows))).compare(place) if "lacks" in f.message
        ]


def test_sides_take_their_zone_and_a_divided_one_is_listed():
    zones = [
        Zone(0, shapely.box(-9, 0, 750, 99), esn="7", community="Alder"),
        Zone(0, shapely.box(750, 0, 2000, 99), esn="9", community="Alder"),
        Zone(0, shapely.box(-9, -99, 2000, 0), esn="8", community="Birch"),
    ]
    roads = [ranged("Pine Rd", (x, 0), (x + 500, 0), x // 5 + 1, x // 5 + 100) for x in (0, 500)]
    guide = make_msag(district(roads, zones=zones))
    assert [line[1:] for line in guide.lines] == [
        (1, 99, "O", "ALDER", "7"),
        (101, 199, "O", "ALDER", ""),
        (2, 200, "E", "BIRCH", "8"),
    ]
    assert "two zones" in guide.omissions[0].reason


def test_whatever_is_left_out_is_listed():
    roads = [
        block(0, 1, 100),
        block(500, 101, 200)._replace(left_to="19A"),
        block(0, 1, 9, ""),
        road("Bare Ln", (0, 9), (0, 99)),
        block(0, 1, 20, "New Way", status="proposed"),
    ]
    guide = make_msag(district(roads, [house(49, 9, 9), house(999, 9, 9)]))
    assert [(each.subject, each.reason) for each in guide.omissions] == [
        ("New Way", "It is proposed, and not yet approved."),
        ("Pine Road", "“101” to “19A” is not a range of whole numbers."),
        ("Segment in row 3, Alder, near Pine Road", "It has a range and no name."),
        ("Bare Ln", "No segment of this road has a range."),
        ("", "50.0% of the addresses match the MSAG. NENA asks for 98%."),
        ("999 Pine Rd", "No row of the MSAG holds this address."),
    ]
    draft = make_msag(district(roads), with_proposed=True)
    assert ("NEW WAY", 1, 20, "B", "ALDER", "12", "DRAFT") in draft.lines


def test_no_roads_is_an_error():
    with pytest.raises(AddressingError, match="Compute the ranges"):
        make_msag(district([]))


def test_inserts_and_deletes():
    before = district([block(0, 1, 100), block(500, 101, 200), block(0, 1, 20, "Oak St")])
    after = district([block(0, 1, 100), block(500, 101, 200, esn="13"), block(0, 1, 20, "Oak St")])
    assert [(a, low, high, esn) for a, _, low, high, _, _, esn in msag_difference(before, after).lines] == [
        ("D", 1, 200, "12"), ("I", 1, 100, "12"), ("I", 101, 200, "13"),
    ]  # fmt: skip
    assert not msag_difference(before, before)


def test_ranges_can_be_computed_for_roads_that_have_none():
    roads = [road("Pine Rd", (0, 0), (500, 0)), road("Pine Rd", (500, 0), (1000, 0))]
    spots = ((19, 100, 20, "7"), (20, 100, -20, "7"), (159, 800, 20, "8"), (160, 800, -20, "8"))
    place = district(roads, [house(n, x, y, community="Alder", esn=esn) for n, x, y, esn in spots])
    guide = make_msag(place, computing=True)
    assert guide.lines == [
        ("PINE RD", 1, 100, "B", "ALDER", "7"),
        ("PINE RD", 101, 200, "B", "ALDER", "8"),
    ]
    assert len(guide.omissions) == 3 and "were computed" in guide.omissions[0].reason
    assert not any(segment.range_on("L") for segment in place.segments)


def test_an_address_matches_a_row_whose_type_the_standard_respells():
    home = house(19, 100, 20, "Rose Garden")
    guide = make_msag(district([block(0, 1, 100, "Rose Garden")], [home], "west-virginia"))
    assert guide.lines[0][0] == "ROSE GDNS" and not guide.omissions


def test_ranges_under_different_prefixes_have_rows_of_their_own(tmp_path):
    east, west = (
        block(start, 101, high, left_prefix=prefix, right_prefix=prefix, esn=esn)
        for start, high, prefix, esn in ((0, 200, "E", "12"), (-500, 300, "W", "13"))
    )
    place = district([east, west], [house(251, 400, 20, "Pine Road", prefix="E")])
    table = make_msag(place)
    assert [line[1:3] for line in table.lines] == [("E101", "E200"), ("W101", "W300")]
    assert table.omissions[-1].reason == "No row of the MSAG holds this address."
    table.prepared.write(tmp_path / "msag.csv", no_progress)
    assert not MsagComparer(read_msag(tmp_path / "msag.csv")).compare(place)
