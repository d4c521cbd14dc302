"""A whole submission: layers that agree with each other and with the standard's text."""

import pytest

from civic_addressing.core.checks.msag_file import Entry
from civic_addressing.core.exchange.nena.model import ALIASES, ROADS, SITES
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.nena.submission import Options, build_submission
from civic_addressing.core.exchange.nena.words import LEGACY_FIELDS, NAME_FIELDS
from civic_addressing.core.exchange.original_values import OriginalLayer
from civic_addressing.core.model.features import Kind
from civic_addressing.core.omissions import save_omissions
from civic_addressing.core.records.roads import Alias

from support.districts import district, house, ranged, road, site
from support.exports import original_values, reasons

PINE = ranged("Pine Rd", (0, 0), (500, 0), 1, 100)


def build(roads, sites=(), records=(), columns=None, msag=(), **sender):
    """`columns` are further columns of the address layer, each with a value for every site."""
    originals = original_values(district(roads, sites, "maine", records), 4326)
    if columns:
        rows = dict(enumerate(zip(*columns.values()), 1))
        originals.layers[Kind.SITES] = OriginalLayer(tuple(columns), {}, rows)
    given = {"agency": "example.org", "country": "US", "state": "ME"} | sender
    return build_submission(originals, Sender(**given), Options(msag=msag))


def values(submission, layer, *fields):
    return [tuple(row.values.get(f) for f in fields) for row in submission.layers[layer].rows]


def test_it_can_be_worked_out_before_the_sender_is_known():
    made = build([PINE], [house(7, 30, 9)], agency="", country="", state="")
    [point] = made.layers[SITES].features
    assert point.number == 7 and made.layers[SITES].blanks == {
        "DiscrpAgID": 1,
        "Country": 1,
        "A1": 1,
    }


@pytest.mark.parametrize(
    ("line", "point"),
    [
        (PINE._replace(name="US Route 5"), "US RTE 5"),
        (PINE._replace(name="State Rte 110"), "VT ROUTE 110"),
        (PINE._replace(name="East-West Rd"), "EAST WEST ROAD"),
        (PINE._replace(name="Massachusetts Ave", alias="Mass Ave"), "MASS AVE"),
    ],
)
def test_a_point_carries_its_centrelines_name(line, point):
    made, fields = build([line], [house(7, 30, 9, point)]), (*NAME_FIELDS, *LEGACY_FIELDS)
    assert values(made, SITES, *fields) == values(made, ROADS, *fields)


def test_an_alias_far_away_or_beside_the_real_road_renames_no_point():
    main = ranged("Main St", (0, 50), (500, 50), 1, 100, alias="Pine Rd")
    assert values(build([main, PINE], [house(7, 30, 40)]), SITES, "St_Name") == [("Pine",)]
    assert values(build([main], [house(7, 30, 9000)]), SITES, "St_Name") == [("Pine",)]


def test_capitals_become_mixed_case_except_in_the_legacy_fields():
    made = build([PINE._replace(name="MCKAY HILL RD", left_community="EAST ALDER")])
    assert values(made, ROADS, "St_Name", "LSt_Name", "A3_L", "MSAGComm_L") == [
        ("McKay Hill", "MCKAY HILL", "East Alder", "EAST ALDER")
    ]


def test_roads_take_ranges_and_places_from_their_points_but_ramps_get_no_range():
    names = ("I-95 Exit 4 Ramp A", "U-Turn", "Boat Ramp Rd")
    roads = [road("Pine Rd", (0, 0), (900, 0))]
    roads += [road(name, (x * 100, 0), (x * 100, 400)) for x, name in enumerate(names, 1)]
    sites = [
        house(n, n * 7.6, 9 if n % 2 else -9, community="Alder", esn="120") for n in (11, 40, 99)
    ]
    made = build(roads, sites)
    assert [parity == "Z" for [parity] in values(made, ROADS, "Parity_L")] == [
        False,
        True,
        True,
        False,
    ]
    [(low, high), *_] = values(made, ROADS, "FromAddr_L", "ToAddr_L")
    assert low <= 11 and high >= 99
    assert set(values(made, ROADS, "MSAGComm_R", "ESN_L")) == {("ALDER", "120")}
    assert sum("computed" in r or "from their points" in r for _, r in reasons(made, "note")) == 3


def test_a_side_with_no_range_on_a_ranged_road_spans_its_own_numbers():
    roads = [PINE, road("Pine Rd", (900, 0), (500, 0))]
    sites = [house(n, x, 9) for n, x in ((97, 510), (111, 600), (151, 800))]
    ends = ("FromAddr_R", "ToAddr_R", "Parity_L")
    assert values(build(roads, sites), ROADS, *ends)[1] == (151, 111, "Z")


def test_a_side_in_two_esns_takes_neither():
    made = build([PINE], [house(7, 30, 9, esn="120"), house(91, 450, 9, esn="130")])
    assert values(made, ROADS, "ESN_L") == [(None,)]
    assert any("Split it" in reason for _, reason in reasons(made, "note"))


def test_the_legacy_fields_take_the_spellings_of_a_given_msag():
    line = PINE._replace(name="Elm Ave", left_community="Saint Ann", left_esn="12")
    made = build(
        [line],
        [house(7, 30, 9, "Elm Avenue")],
        msag=[Entry(2, "ELM AV", 1, 99, 1, "ST ANN", "012")],
    )
    assert values(made, SITES, "LSt_Typ", "MSAGComm", "ESN") == [("AV", "ST ANN", "012")]
    assert values(made, ROADS, "LSt_Typ", "MSAGComm_L", "ESN_L") == [("AV", "ST ANN", "012")]


@pytest.mark.parametrize(
    ("community", "given", "expected"),
    [
        ("Alder", {}, ("Alder", None)),
        ("", {}, ("Unincorporated", None)),
        ("YORK COUNTY", {}, ("Unincorporated", None)),
        ("Alder", {"municipality": "Birch"}, ("Birch", "Alder")),
        ("Alder", {"municipality": "Town of Alder"}, ("Town of Alder", None)),
        ("Alder", {"municipality": "Unincorporated"}, ("Unincorporated", "Alder")),
        ("Alder", {"unincorporated": "Oak, ALDER"}, ("Unincorporated", "Alder")),
        ("Alder", {"columns": {"municipality": ["BIRCH"]}}, ("Birch", "Alder")),
        ("Alder", {"columns": {"municipality": [None]}}, ("Unincorporated", "Alder")),
    ],
)
def test_an_unincorporated_community_is_not_the_municipality(community, given, expected):
    made = build([PINE], [house(7, 30, 9, community=community)], version="2", **given)
    assert values(made, SITES, "Inc_Muni", "Uninc_Comm") == [expected]
    assert values(made, ROADS, "IncMuni_L", "UnincCom_L") == [expected]


def test_a_county_that_only_the_points_have_reaches_the_roads():
    made = build([PINE], [house(7, 30, 9), house(9, 40, 9)], columns={"county": ["YORK", None]})
    assert {*values(made, SITES, "A2"), *values(made, ROADS, "A2_R")} == {("York County",)}


@pytest.mark.parametrize(
    ("sender", "expected"),
    [
        ({}, (None, "Suite", "4", "75-6214", "75")),
        ({"country": "CA", "state": "ON"}, ("Suite 4", None, None, None, "75-")),
        ({"version": "2"}, ("Suite 4", None, None, None, "75-")),
    ],
)
def test_units_and_numbers_differ_by_country_and_version(sender, expected):
    made = build([PINE], [house(6214, 30, 9, number_text="75-6214", unit="Suite 4")], **sender)
    fields = ("Unit", "UnitPreTyp", "UnitValue", "AddNum_Cmp", "AddNum_Pre")
    assert values(made, SITES, *fields) == [expected]


def test_what_is_no_postcode_is_listed_and_not_passed_on():
    made = build([PINE], [house(7, 30, 9, postcode="N/A")])
    assert values(made, SITES, "Post_Code") == values(made, ROADS, "PostCode_L") == [(None,)]
    assert len(reasons(made, "does not fit")) == 1


def test_version_2_lists_the_aliases_of_each_segment():
    line = PINE._replace(alias="Route 9", left_community="Alder")
    records = [
        Alias(road="Pine Road", name="Old Mill Rd"),
        Alias(road="Pine Rd", name="Elm St", community="Oak"),
    ]
    made = build([line], records=records, version="2")
    [[nguid]] = values(made, ROADS, "NGUID")
    assert sorted(values(made, ALIASES, "ASt_Name", "RCL_NGUID")) == [
        ("9", nguid),
        ("Old Mill", nguid),
    ]
    assert ALIASES not in build([line]).layers


def test_what_is_left_out_has_its_id_road_and_place(tmp_path):
    made = build([PINE], [site(30, 9, uid="s1", name="Pine Rd", community="Alder"), site(40, 9)])
    assert [subject for subject, _ in reasons(made, "left out")] == [
        "Site s1, Pine Rd, Alder", "Site in row 2, near Pine Rd",
    ]  # fmt: skip
    save_omissions(tmp_path / "list.csv", made.omissions)
    assert ",s1,Pine Rd,Alder,-68.99" in (tmp_path / "list.csv").read_text("utf-8")
