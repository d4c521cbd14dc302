"""The plans of an ordinary week, on small places."""

from datetime import date, timedelta

import pytest
from builders import HIGHWAY, district, house, numbers, pine, ranged, site
from shapely import LineString, Point, box

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.plan import try_on
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.msag import cells_of, rows_in
from civic_addressing.core.maintenance import permits, roadworks
from civic_addressing.core.maintenance.audit import audit
from civic_addressing.core.maintenance.boundaries import Transfer, transfer
from civic_addressing.core.maintenance.demolition import demolish
from civic_addressing.core.maintenance.discrepancies import bearers_of_posted, is_number_of
from civic_addressing.core.maintenance.lots import holdings
from civic_addressing.core.maintenance.moved_sites import ways_to_move
from civic_addressing.core.maintenance.new_findings import broken_by
from civic_addressing.core.maintenance.parcel_ids import ParcelIndex, refresh_parcel_ids
from civic_addressing.core.maintenance.phases import release, withdraw_rest
from civic_addressing.core.maintenance.plats import Drawn, bring_in, name_verdicts
from civic_addressing.core.maintenance.realigning import realign
from civic_addressing.core.maintenance.requests import open_requests
from civic_addressing.core.model.features import Site, Zone
from civic_addressing.core.records.plats import Subdivision
from civic_addressing.core.records.requests import Request
from civic_addressing.core.review.decisions import reinstate
from civic_addressing.core.review.in_force import official

TODAY = date.today()
LATER = TODAY + timedelta(30)
ALDER = {"left_community": "Alder", "right_community": "Alder", "left_esn": "1", "right_esn": "1"}
PINE = [
    ranged("Pine Rd", (0, 0), (500, 0), 1, 100, **ALDER),
    ranged("Pine Rd", (500, 0), (1000, 0), 101, 200, **ALDER),
]
OAK = ranged("Oak Ln", (500, 0), (500, -400), 1, 80, **ALDER)


def home(number, x, y=30, **values):
    return house(number, x, y, community="Alder", esn="1", **values)


HOMES = [home(19, 100), home(59, 300), home(95, 480), home(139, 700), home(160, 800, -30)]


def town(sites=HOMES, roads=(*PINE, OAK), **more):
    return district([HIGHWAY, *roads], sites, **more)


def ranges(place, name="Pine Rd"):
    return sorted(s.range_on("L") for s in official(place).segments if s.name == name)


def addresses(place, on=None):
    return sorted(s.address for s in official(place, on).sites)


def test_a_permit_is_refused_a_number_that_is_in_use_or_held():
    place = town()
    place = try_on(place, demolish(place, [place.sites[2]], "Ann", TODAY, "Fire.", hold=True))
    for typed, why in (("19", "already in use"), ("59", "etired"), ("abc", "not a civic number")):
        answer = permits.answers(place, Site(NEW, 280, 30), [], True, typed)[0]
        with pytest.raises(AddressingError, match=why):
            permits.issue(place, Request(permit="7"), answer, "Ann")


def test_a_hold_ends_however_the_address_comes_back():
    place = town()
    place = try_on(place, demolish(place, [place.sites[2]], "Ann", TODAY, "Fire.", hold=True))
    assert [request.address for request in open_requests(place)] == ["59 Pine Rd"]
    assert numbers(place, (300, 31)) != [59]
    offered = permits.answers(place, Site(NEW, 305, 30), [place.sites[2]], True)[0]
    assert (offered.source, offered.site.address) == ("held", "59 Pine Rd")
    assert not open_requests(try_on(place, reinstate(place, [place.sites[2]], "Ann")))


def test_a_parcel_gets_a_second_address_only_for_a_building_placed_apart():
    place = town()
    there = [place.sites[2]]
    for xy, is_placed, source in (
        ((330, 60), False, "existing"),
        ((304, 33), True, "existing"),
        ((330, 60), True, "fresh"),
    ):
        assert permits.answers(place, Site(NEW, *xy), there, is_placed)[0].source == source


def test_a_permit_takes_a_road_that_the_parcel_fronts_on():
    place, building = town(), Site(NEW, 560, -45)
    assert permits.answers(place, building, [])[0].site.name == "Pine Rd"
    assert (
        permits.answers(place, building, [], outline=box(508, -90, 580, -35))[0].site.name
        == "Oak Ln"
    )


def test_under_review_a_request_stays_open():
    place = town()
    answer = permits.answers(place, Site(NEW, 200, 30), [])[0]
    plan = permits.issue(place, Request(permit="7"), answer, "Ann", reviews=True)
    assert [r.address for r in open_requests(try_on(place, plan))] == ["39 Pine Rd"]


def test_a_moved_driveway_shows_what_each_way_breaks_and_takes_the_units_along():
    place = town([*HOMES, home(59, 300, unit="Apt 1")])
    kept, changed = ways_to_move(place, place.sites[2], (900, 0), True)
    assert {finding.code for finding in kept.broken} == {"out-of-sequence"}
    assert addresses(try_on(place, kept.plan)) == addresses(place)
    after = try_on(place, changed.plan)
    assert [after.sites[fid].address for fid in (2, 6)] == ["179 Pine Rd", "179 Pine Rd, Apt 1"]
    assert {former.civic_number for former in changed.plan.put} == {"59"}


def test_a_point_that_is_nudged_is_not_offered_another_number():
    place = town()
    kept, changed = ways_to_move(place, place.sites[2], (301, 40), False)
    assert not kept.broken and "59 Pine Rd is the number" in changed.problem


def test_a_point_moved_round_a_corner_can_be_readdressed_on_either_road():
    place = town()
    kept, *others = ways_to_move(place, place.sites[3], (520, -35), False)
    assert kept.notes == ("95 is not in the range of the side that it would stand on, 102–200.",)
    assert [way.address for way in others] == ["104 Pine Rd", "7 Oak Ln"]


def test_a_closure_gives_a_bare_neighbour_a_range_and_makes_no_overlap():
    bare = PINE[0]._replace(left_from=None, left_to=None)
    place = town([home(119, 600), home(139, 700)], (bare, PINE[1]))
    assert ranges(try_on(place, roadworks.close(place, [place.segments[3]], "Ann", TODAY))) == [
        (119, 139)
    ]
    last = ranged("Pine Rd", (1000, 0), (1500, 0), 201, 300)
    place = town([home(181, 600), home(139, 900)], (*PINE, last))  # out of sequence
    after = try_on(place, roadworks.close(place, [place.segments[3]], "Ann", TODAY))
    assert ranges(after) == [(1, 181), (201, 299)]


def test_an_extension_carries_the_ranges_on_whichever_way_it_is_drawn():
    place = town()
    after = try_on(place, roadworks.extend(place, pine(place), LineString([(1300, 0), (1008, 5)])))
    assert ranges(after) == [(1, 99), (101, 199), (201, 259)]
    assert numbers(after, (1200, 30)) == [239] and addresses(after) == addresses(place)
    with pytest.raises(AddressingError, match="Begin the line at an end"):
        roadworks.extend(place, pine(place), LineString([(700, 0), (700, 300)]))


@pytest.mark.parametrize("backwards", [False, True])
def test_a_realignment_takes_the_junction_and_the_ranges_with_it(backwards):
    oak = OAK._replace(shape=LineString([(500, 0), (400, -100), (400, -400)]))
    place = town(roads=(*PINE, oak))
    course = LineString([(320, 0), (380, -60), (620, -60), (680, 0)][:: -1 if backwards else 1])
    plan = realign(place, pine(place), course)
    after = try_on(place, plan)
    assert after.segments[4].shape.coords[0] == pytest.approx((440, -60))
    assert after.segments[2].shape.coords[-1] == after.segments[4].shape.coords[0]
    assert ranges(after) == [(1, 93), (95, 199)]  # 95 now stands beyond the junction
    assert addresses(after) == addresses(place)
    assert not [f for f in broken_by(place, plan) if f.severity == "error"]
    assert 95 < numbers(after, (600, 30))[0] < 139


def test_a_side_road_is_carried_on_to_the_new_course():
    place = town([])
    after = try_on(place, realign(place, pine(place), LineString([(400, 0), (500, 50), (600, 0)])))
    assert Point(after.segments[4].shape.coords[0]).distance(pine(after).line.shape) < 0.01
    with pytest.raises(AddressingError, match="Begin and end"):
        realign(place, pine(place), LineString([(400, 0), (500, 90)]))


def test_addresses_on_a_closed_stretch_keep_their_numbers_and_a_range():
    place = town()
    after = try_on(place, roadworks.close(place, [place.segments[3]], "Ann", LATER))
    assert ranges(after) == ranges(place)
    then = official(after, LATER)
    (left,) = (segment for segment in then.segments if segment.name == "Pine Rd")
    assert (left.range_on("L"), left.range_on("R")) == ((1, 139), (2, 160))
    assert addresses(after, LATER) == addresses(place)
    both = [place.segments[2], place.segments[3]]
    with pytest.raises(AddressingError, match="road that does not exist"):
        roadworks.close(place, both, "Ann", TODAY)
    assert not addresses(try_on(place, roadworks.close(place, both, "Ann", TODAY, "", True)))


def test_a_mark_uses_the_layers_own_code_and_can_be_lifted():
    place = town(roads=[PINE[0]._replace(road_class="S1200"), OAK._replace(road_class="S1740")])
    seen = []
    for mark in ("private", "impassable", "public"):
        place = try_on(place, roadworks.mark_road(place, [place.segments[2]], mark))
        seen.append((place.segments[2].road_class, roadworks.mark_of(place, place.segments[2])))
    assert seen == [("S1740", "private"), ("impassable", "impassable"), ("S1200", "public")]


def test_an_annexation_changes_nothing_official_until_its_day():
    birch = {key: "Birch" if "community" in key else "2" for key in ALDER}
    namesake = ranged("Oak Ln", (9000, 0), (9000, -400), 1, 80, **birch)
    zones = [
        Zone(0, box(-100, -900, 1100, 900), esn="1", community="Alder"),
        Zone(0, box(1100, -900, 9900, 900), esn="2", community="Birch"),
    ]
    place = town(roads=(*PINE, OAK, namesake), zones=zones, standard="maine")
    change = Transfer(box(400, -900, 1100, 900), {"community": "Birch", "esn": "2"}, 2)
    plan = transfer(place, change, "Ann", LATER)
    after = try_on(place, plan)
    assert "Road sides: 6. Addresses: 3. Name and address clashes: 1." in plan.notes[0]
    assert "Oak Ln" in plan.comparisons[0].note
    assert rows_in(official(after)) == rows_in(place)
    assert sum(s.shape.length for s in official(after).segments if s.name == "Pine Rd") == 1000
    then = official(after, LATER)
    assert [cells_of(r) for r in rows_in(then) if r.street == "PINE RD"] == [
        ("PINE RD", 1, 80, "B", "ALDER", "1"),
        ("PINE RD", 81, 200, "B", "BIRCH", "2"),
    ]
    assert [s.community for s in then.sites] == ["Alder"] * 2 + ["Birch"] * 3
    assert [zone.shape.bounds[0::2] for zone in after.zones] == [(-100, 400), (400, 9900)]
    # The same, where the polygons were redrawn first.
    place.zones = after.zones
    followed = try_on(place.copy(), transfer(place, Transfer(), "Ann", TODAY))
    assert rows_in(official(followed)) == rows_in(then)


def test_parcel_ids_follow_a_split_and_a_merger_and_doubts_are_left():
    ids = ("7", "8", "9", "010", "gone")
    place = town([each._replace(parcel=parcel) for each, parcel in zip(HOMES, ids)])
    lots = [("7-A", 50, 150), ("8", 250, 520), ("10", 650, 750), ("11", 650, 750)]
    parcels = Parcels(Parcel(name, shape=box(west, 5, east, 90)) for name, west, east in lots)
    plan = refresh_parcel_ids(place, parcels)
    assert [s.parcel for s in try_on(place, plan).sites] == ["7-A", "8", "8", "010", "gone"]
    assert "on no parcel" in plan.comparisons[0].note


def test_parcels_are_found_by_id_or_owner():
    index = ParcelIndex(Parcels([Parcel("R04-012", "SMITH, JOHN"), Parcel("R04-120", "Zoë Côté")]))
    for text, found in (
        ("r4 12", 0),
        ("r04012", 0),
        ("john smith", 0),
        ("CÔTÉ", 1),
        ("zoe cote", 1),
    ):
        assert index.find(text, 1) == [index.parcels.all[found]], text
    assert index.find("--", 5) == index.find("jones", 5) == []


def test_the_audit_knows_sheds_and_points_at_the_driveway():
    place = town([*HOMES[:3], site(200, 30, site_type="barn"), home(21, 110, status="retired")])
    footprints = {
        1: box(95, 25, 105, 35),
        2: box(295, 90, 305, 100),  # far back on the lot that 59 stands on
        3: box(195, 25, 205, 35),  # the barn
        4: box(600, 25, 603, 28),  # a privy
        5: box(695, 25, 705, 35),
        6: None,
    }
    lots = {"A": (250, 350), "B": (650, 750), "C": (850, 950)}
    parcels = Parcels(Parcel(name, shape=box(x, 5, to, 120)) for name, (x, to) in lots.items())
    assert [gap[:3] for gap in audit(place, list(footprints.items()), parcels)] == [
        ("building", "Building 5", "100 m², B"),
        ("parcel", "B", "built on"),
        ("parcel", "C", "vacant"),
        ("address", "95 Pine Rd", "Alder"),
        ("unreadable", "Building 6", "It has no usable geometry."),
    ]
    assert [gap.subject for gap in audit(town([]), [], parcels)] == ["A", "B", "C"]


PLAT = [
    Drawn(
        "Wren Ct", LineString([(200, -200), (400, -200)])
    ),  # given before the road that it leaves
    Drawn("Larch Dr", LineString([(200, -2), (200, -300)])),
]
LOTS = [
    Drawn("1", box(130, -120, 192, -60), "A"),
    Drawn("2", box(208, -192, 270, -130), "B"),
    Drawn("3", box(330, -192, 390, -130), "B"),
]


def test_a_phase_brings_the_roads_that_lead_to_it():
    place, plat = town(), Subdivision(name="The Larches")
    place = try_on(place, bring_in(place, plat, PLAT, LOTS, "Ann"))
    lots = holdings(place, plat)
    assert [h.addresses for h in lots] == ["18 Larch Dr", "31 Larch Dr or 7 Wren Ct", "31 Wren Ct"]
    assert {s.community for h in lots for s in h.sites} == {"Alder"}
    assert addresses(place) == addresses(town()) and len(official(place).segments) == 4
    place = try_on(place, release(place, plat, lots[2:], "Ann", LATER))
    assert addresses(place) == addresses(town())
    assert set(addresses(place, LATER)) - set(addresses(place)) == {"31 Wren Ct"}
    assert {"Larch Dr", "Wren Ct"} <= {s.name for s in official(place, LATER).segments}
    assert len(ranges(place)) == 3
    place = try_on(place, withdraw_rest(place, plat, "Ann"))
    assert [h.addresses for h in holdings(place, plat)] == ["", "", "31 Wren Ct"]


def test_a_released_lot_on_a_bare_road_has_ranges_and_gives_its_number_to_the_house():
    bare = OAK._replace(left_from=None, left_to=None, right_from=None, right_to=None)
    place, plat, lot = (
        town(roads=(*PINE, bare)),
        Subdivision(name="Oaks"),
        box(508, -260, 570, -200),
    )
    place = try_on(place, bring_in(place, plat, [], [Drawn("1", lot)], "Ann"))
    assert ranges(place, "Oak Ln") == [None]
    place = try_on(place, release(place, plat, holdings(place, plat), "Ann", TODAY))
    assert ranges(place, "Oak Ln") == [(1, 79)]
    issued = addresses(place)
    for source in ("allotted", "fresh"):  # a second permit is for a second building
        building = Site(NEW, 520, -210) if source == "allotted" else Site(NEW, 560, -255)
        answer = permits.answers(place, building, permits.sites_on(place, (0, 0), lot), True)[0]
        assert answer.source == source
        if source == "allotted":
            place = try_on(place, permits.issue(place, Request(permit="1"), answer, "Ann"))
    assert addresses(place) == issued and holdings(place, plat)[0].sites[0].x == 520


def test_a_plats_names_are_held_against_each_other_and_a_clash_stops_its_release():
    place, plat = town(standard="maine"), Subdivision(name="The Larches")
    twins = [PLAT[0]._replace(label="Larch Ct"), PLAT[1]]
    assert "Larch Dr" in name_verdicts(place, twins)["Larch Ct"][0].message
    plan = bring_in(place, plat, [PLAT[0]._replace(label="Valley Hwy"), PLAT[1]], LOTS, "Ann")
    assert any(note.startswith("Valley Hwy: ") for note in plan.notes)
    place = try_on(place, plan)
    with pytest.raises(AddressingError, match="Nothing is released"):
        release(place, plat, holdings(place, plat), "Ann", TODAY)


@pytest.mark.parametrize(
    ("roads", "lots", "why"),
    [
        (PLAT, [], "no lots"),
        (PLAT, [*LOTS, Drawn("4", None)], "no usable geometry: 4"),
        (PLAT, [*LOTS, LOTS[0]], "same label: 1"),
        ([PLAT[0]._replace(label="")], LOTS, "needs a name"),
        ([*PLAT, Drawn("Oak Ln", OAK.shape)], LOTS, "already: Oak Ln"),
    ],
)
def test_a_faulty_plat_is_refused_by_name(roads, lots, why):
    with pytest.raises(AddressingError, match=why):
        bring_in(town(), Subdivision(name="The Larches"), roads, lots, "Ann")


def test_a_posted_number_is_known_however_it_is_written():
    place = district([HIGHWAY, *PINE], [home(19, 100), home(59, 300, suffix="A")])
    first, second = place.sites
    assert bearers_of_posted(place, first, "59-a") == [second]
    assert is_number_of(second, "59 A") and not is_number_of(second, "59")
