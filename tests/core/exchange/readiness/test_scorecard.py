"""Each test of a submission fails for its own fault, and never passes without being run."""

from dataclasses import replace

import pytest
import shapely

from civic_addressing.core.exchange.nena.boundaries import BoundaryLayer
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.nena.submission import Options, build_submission
from civic_addressing.core.exchange.readiness.results import TESTS
from civic_addressing.core.exchange.readiness.scorecard import References, score
from civic_addressing.core.model.features import PROPOSED, Zone
from civic_addressing.core.records.agencies import Agency

from support.districts import PLANE, district, house, ranged, road
from support.exports import original_values

SENDER = Sender("example.org", "US", "ME", "York")
AGENCIES = [
    Agency(name, name, "", "", "example.org", "sip:a@example.org", "https://example.org/card")
    for name in ("County", "West", "East")
]


def zone(west, east, fire, esn, south=-300, north=300):
    others = dict.fromkeys(("psap", "police", "medical"), "County")
    return Zone(0, shapely.box(west, south, east, north), "", esn, "Alder", fire=fire, **others)


def halves(gap=0.0):
    return [zone(-50, 500, "West", "101"), zone(500 + gap, 1000, "East", "102")]


def lonlat(*shapes):
    return [shapely.transform(shapely.segmentize(s, 50), PLANE.unproject) for s in shapes]


ROADS = [
    ranged("Pine Rd", (0, 0), (500, 0), 1, 100),
    ranged("Pine Rd", (500, 0), (1000, 0), 101, 200),
]
NUMBERS = range(1, 201, 4)
HOUSES = [house(n, 5 * n - 2, 20) for n in NUMBERS]
EAST, ONWARD = shapely.box(1000, -300, 2000, 300), shapely.LineString([(1000, 0), (1500, 0)])
NEIGHBOUR = {"neighbours": lonlat(EAST), "neighbour_roads": lonlat(ONWARD)}


def card_of(
    roads=ROADS, sites=HOUSES, zones=None, records=AGENCIES, sender=SENDER, own=(), **given
):
    place = district(roads, sites, "maine", records, halves() if zones is None else zones)
    options = Options(boundaries=dict(own))
    return score(
        build_submission(original_values(place, 4326), sender, options), References(**given)
    )


def lines(**changes):
    return {line.test: line for line in card_of(**changes).lines}


def failures(**changes):
    return {test: line.count for test, line in lines(**changes).items() if line.result == "fail"}


def saved(path, *rows):
    path.write_text("\n".join(rows) + "\n")
    return str(path)


def ali(tmp_path, *more, count=50):
    rows = (f"{n} Pine Road,Alder" for n in NUMBERS[:count])
    return saved(tmp_path / "ali.csv", "Address,Community", *rows, *more)


def msag(tmp_path, *more):
    rows = ("PINE RD,1,100,B,ALDER,101", "PINE RD,101,200,B,ALDER,102")
    return saved(tmp_path / "msag.csv", "Street,Low,High,Parity,Community,ESN", *rows, *more)


def test_a_sound_submission_passes_every_test(tmp_path):
    card = card_of(msag=msag(tmp_path), ali=ali(tmp_path), **NEIGHBOUR)
    assert [(line.test, line.result) for line in card.lines] == [(test, "pass") for test in TESTS]
    assert card.verdict.startswith("Ready (") and all(line.detail for line in card.lines)


def test_what_cannot_be_tested_is_not_run_and_says_why():
    found = lines(roads=[road("Exit 4 Ramp", (0, 0), (9, 0))], sites=[], zones=[], sender=Sender())
    passed = {test for test, line in found.items() if line.result == "pass"}
    assert passed == {"domains", "ids", "left-out", "duplicate-segments"}
    assert (found["layers"].result, found["layers"].count) == ("fail", 6)
    assert all(
        line.detail and line.count is None for line in found.values() if line.result == "not run"
    )


def test_a_missing_boundary_layer_keeps_the_others_from_passing():
    found = lines(zones=[each._replace(psap="") for each in halves()])
    assert (
        found["boundary-gaps"].result == "not run"
        and "PsapPolygon" in found["boundary-gaps"].detail
    )


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"records": AGENCIES[:2]}, {"fields": 1}),
        ({"records": [*AGENCIES[:2], replace(AGENCIES[2], service_uri="call us")]}, {"domains": 1}),
        ({"sites": [*HOUSES, house(3, 13, 20, "", community="Alder")]}, {"left-out": 1}),
        ({"sites": [*HOUSES, house(5, 24, 22, "PINE ROAD")]}, {"duplicate-addresses": 2}),
        ({"sites": [*HOUSES, house(5, 24, 22, unit="2")]}, {}),
        ({"sites": [*HOUSES, house(5, 24, 22, status=PROPOSED)]}, {}),
        ({"roads": [*ROADS, ROADS[0]]}, {"duplicate-segments": 1, "range-overlaps": 1}),
        ({"roads": [ROADS[0]._replace(right_to=102), ROADS[1]]}, {"range-overlaps": 1}),
        # It is written with the parity B, and so has the even numbers of the other side too.
        ({"roads": [ROADS[0]._replace(left_to=98), ROADS[1]]}, {"range-overlaps": 1}),
        ({"sites": [*HOUSES, house(3, 13, 20, "Oak Ln")]}, {"point-names": 1}),
        ({"sites": [*HOUSES, house(201, 995, 20)]}, {"point-ranges": 1}),
        ({"sites": [*HOUSES, house(3, 13, 20, esn="109")]}, {"point-places": 1}),
        ({"sites": [*HOUSES, house(4, 18, 20)]}, {"point-positions": 1}),
        ({"sites": [*HOUSES, house(3, 13, 305)]}, {"outside-boundary": 1}),
        ({"roads": [*ROADS, road("Oak Ln", (99, 0), (99, 400))]}, {"outside-boundary": 1}),
        ({"roads": [*ROADS, road("Oak Ln", (400, 99), (600, 99))]}, {"unsplit-segments": 1}),
        ({"zones": halves(gap=2)}, {"boundary-gaps": 1}),
        ({"zones": halves(gap=-2)}, {"boundary-overlaps": 1}),
        ({"zones": [*halves(), zone(-50, 1000, "", "103", 300, 400)]}, {"boundary-gaps": 1}),
        ({"neighbours": lonlat(shapely.box(1003, -300, 2000, 300))}, {"neighbour-boundaries": 1}),
        ({"neighbours": lonlat(shapely.box(997, -300, 2000, 300))}, {"neighbour-boundaries": 1}),
        ({"neighbours": lonlat(shapely.box(999.5, -300, 2000, 300))}, {}),
        ({"neighbours": lonlat(EAST, shapely.box(-50, -300, 1000, 300))}, {}),
        (
            {"neighbour_roads": lonlat(shapely.LineString([(1000, 6), (1500, 6)]))},
            {"neighbour-roads": 1},
        ),
    ],
)
def test_a_fault_fails_its_own_test_and_has_a_place(changes, failed):
    found = {test: line for test, line in lines(**changes).items() if line.result == "fail"}
    assert {test: line.count for test, line in found.items()} == failed
    assert all(line.findings[0].xy for line in found.values())


def test_a_point_that_names_an_alias_repeats_the_address_that_it_is_written_as():
    roads = [segment._replace(alias="Old Post Rd") for segment in ROADS]
    sites = [*HOUSES, house(5, 24, 22, "Old Post Rd")]
    assert failures(roads=roads, sites=sites) == {"duplicate-addresses": 2}


def test_a_check_that_the_office_turned_off_still_counts():
    standard = {"extends": "maine", "checks": {"severities": {"range-overlap": "off"}}}
    place = district([ROADS[0]._replace(right_to=102), ROADS[1]], HOUSES, standard)
    card = score(build_submission(original_values(place, 4326), SENDER))
    assert [line.count for line in card.lines if line.test == "range-overlaps"] == [1]


@pytest.mark.parametrize("gap", [0.6, -0.6])
def test_slivers_in_any_number_of_layers_are_one_notice(gap):
    zones = [each._replace(police=each.fire, medical=each.fire) for each in halves(gap)]
    found = lines(zones=zones)
    tests = found["boundary-gaps"], found["boundary-overlaps"]
    assert [line.result for line in tests] == ["pass", "pass"]
    assert [finding.severity for line in tests for finding in line.findings] == ["notice"]


def test_zones_that_meet_on_the_middle_of_a_long_edge_leave_no_gap():
    zones = [
        zone(-9000, 9000, "County", "101", -300, 9000),
        zone(-9000, 0, "West", "102", -9000, -300),
        zone(0, 9000, "East", "103", -9000, -300),
    ]
    assert failures(zones=zones) == {}


def test_a_hole_between_zones_is_meant_if_a_neighbour_or_the_offices_own_boundary_says_so():
    hole = shapely.box(400, 100, 600, 200)
    zones = [each._replace(shape=each.shape.difference(hole)) for each in halves()]
    assert failures(zones=zones) == {"boundary-gaps": 1}
    assert failures(zones=zones, neighbours=lonlat(hole)) == {}
    [outline] = lonlat(shapely.box(-50, -300, 1000, 300).difference(hole))
    own = {"provisioning": BoundaryLayer("Town", (), [({}, outline)])}
    assert failures(zones=zones, own=own) == {}


def test_a_neighbour_that_is_far_away_is_not_a_pass():
    far = lines(neighbours=lonlat(shapely.box(1500, 0, 2000, 300)), neighbour_roads=[])
    assert far["neighbour-boundaries"].result == far["neighbour-roads"].result == "not run"


@pytest.mark.parametrize("zones", [halves(), []])
def test_the_offices_own_roads_in_the_states_layer_hide_no_miss(zones):
    state = lonlat(*(each.shape for each in ROADS), shapely.LineString([(1000, 6), (1500, 6)]))
    assert lines(zones=zones, neighbour_roads=state)["neighbour-roads"].count == 1


def test_an_address_with_two_points_is_still_in_its_range(tmp_path):
    found = lines(sites=[*HOUSES, house(5, 300, 20)], ali=ali(tmp_path))
    assert found["ali-ranges"].count == 0


@pytest.mark.parametrize("version", ["3", "2"])
@pytest.mark.parametrize("empty", [{}, {"roads": []}, {"sites": []}, {"roads": [], "sites": []}])
def test_empty_layers_and_broken_shapes_stop_no_test(empty, version, tmp_path):
    crossed = shapely.Polygon([(990, -300), (2000, 300), (2000, -300), (990, 300)])
    zones = [*halves(), zone(0, 1, "West", "103")._replace(shape=crossed), Zone(0, esn="104")]
    speck = shapely.transform(shapely.LineString([(1000, 5), (1000, 5)]), PLANE.unproject)
    given = {"neighbours": lonlat(crossed), "neighbour_roads": [speck, *lonlat(ONWARD)]}
    lists = {"msag": msag(tmp_path), "ali": ali(tmp_path)}
    found = lines(zones=zones, sender=Sender(version=version), **empty, **given, **lists)
    assert list(found) == list(TESTS) and found["boundary-overlaps"].result == "fail"
    assert (found["point-names"].result == "not run") == bool(empty)


def test_a_list_needs_98_per_cent_on_points_and_on_ranges(tmp_path):
    assert failures(ali=ali(tmp_path, "3 Pine Rd,Alder", "PO Box 4,Alder", count=49)) == {}
    found = lines(ali=ali(tmp_path, "3 Pine Rd,Alder", count=48))
    assert (found["ali-points"].result, found["ali-ranges"].result) == ("fail", "pass")
    assert "48 of 49 rows of ali.csv match (97.9%)" in found["ali-points"].detail


def test_a_misspelt_row_is_a_miss_that_says_what_it_means(tmp_path):
    line = lines(ali=ali(tmp_path, "5 Pinne Rd,Alder"))["ali-points"]
    [finding] = line.findings
    assert line.count == 1 and finding.sites and "were corrected: 1" in line.detail


def test_rows_that_cannot_be_read_never_make_a_pass(tmp_path):
    found = lines(
        ali=ali(tmp_path, *["Pine Rd,Alder"] * 5), msag=msag(tmp_path, "OAK LN,9,1,B,ALDER,101")
    )
    assert {found[test].result for test in ("msag", "ali-points", "ali-ranges")} == {"not run"}
    assert "gone.csv" in lines(ali=str(tmp_path / "gone.csv"))["ali-points"].detail


def test_an_msag_row_needs_its_range_community_and_esn(tmp_path):
    assert failures(msag=msag(tmp_path, "OAK LN,1,9,B,ALDER,101")) == {"msag": 1}
    line = lines(msag=msag(tmp_path), zones=[])["msag"]
    assert (line.result, line.count) == ("fail", 2) and "no community" in line.detail


def test_the_trend_is_from_the_last_scorecard_that_was_kept(tmp_path):
    twice = [*HOUSES, HOUSES[0]]
    first = card_of(sites=twice, ali=ali(tmp_path, "3 Pine Rd,Alder"))
    older = replace(card_of().record, tested="2020-01-01T09:00:00+00:00")
    assert not any(map(first.trend, first.lines))
    roads = [ROADS[0]._replace(right_to=102), ROADS[1]]
    card = card_of(roads, records=[*AGENCIES, first.record, older], ali=ali(tmp_path), **NEIGHBOUR)
    trends = {line.test: card.trend(line) for line in card.lines}
    assert trends["duplicate-addresses"] == "Better, was 2" and trends["layers"] == "Same"
    assert trends["range-overlaps"] == "Worse, was 0" and trends["msag"] == ""
    assert trends["neighbour-roads"] == "Before: not run"
    assert trends["ali-ranges"] == "Same" and trends["ali-points"].startswith("Better, was 9")
