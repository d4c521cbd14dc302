"""A change made while another still waits for approval or for its date."""

from datetime import date, timedelta

import pytest
from shapely import LineString, Point, box

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.renumber import (
    change_interval,
    reverse_direction,
    swap_sides,
)
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.editing.roads.renaming import rename_road, rename_stretch
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.editing.ticks import tick_groups, with_ticks
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.maintenance import permits, roadworks
from civic_addressing.core.maintenance.boundaries import Transfer, transfer
from civic_addressing.core.maintenance.demolition import demolish
from civic_addressing.core.maintenance.lots import lot_states
from civic_addressing.core.maintenance.plats import PlatFeature, import_plat
from civic_addressing.core.maintenance.requests import open_requests
from civic_addressing.core.model.features import PROPOSED, Kind, Site
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.records.plats import Subdivision
from civic_addressing.core.records.requests import Request
from civic_addressing.core.records.roads import Alias
from civic_addressing.core.review import decisions
from civic_addressing.core.review.checklist import CHECKLIST
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.core.review.signoff import LAPSED, SIGNED, road_states, sign_off, tick
from civic_addressing.core.review.submission import submitted_for_review

from support.districts import HIGHWAY, district, house, numbers, pine, proposed_features, ranged
from support.sample_roads import roads_in_force

TODAY = date.today()
SOON, LATER = TODAY + timedelta(10), TODAY + timedelta(30)
SIDES = {"left_esn": "1", "right_esn": "1"}
PINE = [
    ranged("Pine Rd", (0, 0), (500, 0), 1, 100, **SIDES),
    ranged("Pine Rd", (500, 0), (1000, 0), 101, 200, **SIDES),
]
HOMES = [house(n, x, 30, esn="1") for n, x in ((19, 100), (59, 300), (139, 700))]
EAST = Transfer(box(150, -900, 1100, 900), {"esn": "2"})


def town(*roads, sites=(), **more):
    return district([HIGHWAY, *PINE, *roads], [*HOMES, *sites], **more)


def done(place, plan, review=False):
    return district_after(place, submitted_for_review(place, plan, review))


def decided(place, decision, *features, **details):
    return done(place, decision(place, features or proposed_features(place), "Ann", **details))


def renamed(place, review=True):
    return done(place, rename_road(place, pine(place), "Fir Rd"), review)


def sites(place, on=None):
    return sorted((site.address, site.esn) for site in district_in_force(place, on).sites)


def with_plat():
    place, plat = town(), Subdivision(name="The Larches")
    larch = PlatFeature("Larch Dr", LineString([(200, -2), (200, -300)]))
    lot = PlatFeature("1", box(208, -120, 270, -60))
    return done(place, import_plat(place, plat, [larch], [lot], "Ann")), plat


def test_an_annexation_releases_no_subdivision():
    place, plat = with_plat()
    after = done(place, transfer(place, EAST, "Ann", TODAY))
    assert sites(after) == [("139 Pine Rd", "2"), ("19 Pine Rd", "1"), ("59 Pine Rd", "2")]
    assert {name for name, _ in roads_in_force(after)} == {"Pine Rd"}
    assert [site.esn for site in lot_states(after, plat)[0].reserved] == ["2"]


@pytest.mark.parametrize("approval", ["none", LATER, None])
def test_an_annexation_brings_no_rename_forward(approval):
    place = renamed(town())
    if approval != "none":
        place = decided(place, decisions.approve, day=approval)
    after = done(place, transfer(place, EAST, "Ann", SOON), True)
    assert sites(after) == sites(town()) and set(roads_in_force(after)) == {("Pine Rd", "1")}
    assert sites(after, SOON) == [("139 Pine Rd", "2"), ("19 Pine Rd", "1"), ("59 Pine Rd", "2")]
    assert roads_in_force(after, SOON) == [("Pine Rd", "1"), ("Pine Rd", "2"), ("Pine Rd", "2")]
    if approval == "none":
        after = decided(after, decisions.approve, day=LATER)
    assert roads_in_force(after, date.max) == [("Fir Rd", "1"), ("Fir Rd", "2"), ("Fir Rd", "2")]
    assert ("59 Fir Rd", "2") in sites(after, date.max)


@pytest.mark.parametrize("review", [False, True])
def test_a_rename_neither_waits_for_an_annexation_nor_brings_it_forward(review):
    place = town()
    place = renamed(done(place, transfer(place, EAST, "Ann", LATER)), review)
    if review:
        place = decided(place, decisions.approve, day=TODAY)
    assert sites(place) == [("139 Fir Rd", "1"), ("19 Fir Rd", "1"), ("59 Fir Rd", "1")]
    assert roads_in_force(place) == [("Fir Rd", "1")] * 3
    assert sites(place, LATER) == [("139 Fir Rd", "2"), ("19 Fir Rd", "1"), ("59 Fir Rd", "2")]


def test_a_closure_approves_no_rename():
    place = renamed(town())
    after = done(place, roadworks.close(place, [place.segments[3]], "Ann", TODAY), True)
    assert [(s.name, s.left_to) for s in district_in_force(after).segments][1:] == [
        ("Pine Rd", 139)
    ]


def test_a_proposed_annexation_waits_on_the_segments_that_it_cuts():
    place = town()
    after = done(place, transfer(place, EAST, "Ann", None), True)
    assert roads_in_force(after) == [("Pine Rd", "1")] * 3
    after = decided(after, decisions.approve, day=TODAY)
    assert [esn for _, esn in roads_in_force(after)] == ["1", "2", "2"]


def test_a_flip_turns_the_ranges_in_force_as_well_as_the_proposed_ones():
    place = town()
    place = done(place, Plan("", (Edit(Kind.ROADS, 3, {"left_to": 299, "left_esn": "2"}),)), True)
    flipped = district_in_force(done(place, flip_segments(place, [3]), True)).segments[3]
    assert (flipped.range_on("L"), flipped.range_on("R")) == ((200, 102), (199, 101))
    assert (flipped.left_esn, flipped.right_esn) == ("1", "1")


def test_a_split_divides_the_ranges_in_force_as_well_as_the_proposed_ones():
    place = town(sites=[house(181, 710, 30)])
    place = done(place, reverse_direction(place, pine(place)), True)
    after = district_in_force(done(place, split_segment(place, 3, [(750, 0)]), True))
    assert [s.range_on("L") for s in after.segments][2:] == [(101, 181), (183, 199)]


def test_segments_are_not_merged_while_their_new_ranges_wait():
    place = town()
    place = done(place, reverse_direction(place, pine(place)), True)
    with pytest.raises(AddressingError, match="not in effect yet"):
        done(place, merge_segments(place, [2, 3]), True)
    place = renamed(town())
    merged = district_in_force(done(place, merge_segments(place, [2, 3]), True)).segments[2]
    assert (merged.name, merged.range_on("L")) == ("Pine Rd", (1, 199))


def test_no_permit_puts_an_address_in_effect_on_an_unreleased_road():
    place, _ = with_plat()
    answer = permits.answers(place, Site(NEW, 180, -250), [], True)[0]
    with pytest.raises(AddressingError, match="Larch Dr is not approved yet"):
        permits.issue(place, Request(permit="7"), answer, "Ann")


def test_an_address_takes_effect_no_sooner_than_its_roads_name():
    place = renamed(town())
    place = decided(place, decisions.approve, day=LATER)
    with pytest.raises(AddressingError, match="Fir Rd is not in effect yet"):
        decided(place, decisions.put_in_effect, *place.sites, day=SOON)
    with pytest.raises(AddressingError, match="Pine Rd would stay in effect"):
        decided(place, decisions.put_in_effect, *place.segments, day=SOON)
    with pytest.raises(AddressingError, match="Fir Rd would take effect before its road"):
        decided(place, decisions.put_in_effect, *place.segments, day=LATER + timedelta(1))
    place = decided(place, decisions.put_in_effect, *place.sites, *place.segments, day=SOON)
    assert sites(place, SOON)[0] == ("139 Fir Rd", "1")


@pytest.mark.parametrize("why", ["not chosen", "rejected", "in error"])
def test_a_road_is_not_renamed_ahead_of_an_address(why):
    place = renamed(town())
    if why == "rejected":
        place = decided(place, decisions.reject, place.sites[2])
    elif why == "in error":
        place = done(place, Plan("", (Edit(Kind.SITES, 2, {"number": 19}),)), True)
    chosen = [f for f in proposed_features(place) if why != "not chosen" or f != place.sites[2]]
    with pytest.raises(AddressingError, match="9 Pine Rd would stay in effect"):
        decided(place, decisions.approve, *chosen, day=TODAY)


def test_one_of_two_namesakes_is_renamed_by_itself():
    there = ranged("Pine Rd", (40_000, 0), (40_500, 0), 1, 100)
    place = town(there, sites=[house(21, 40_100, 30)])
    road = place.network.roads_of(2)[0]
    place = done(place, rename_road(place, road, "Fir Rd"), True)
    after = decided(place, decisions.approve, day=TODAY)
    assert [a for a, _ in sites(after)] == ["139 Fir Rd", "19 Fir Rd", "21 Pine Rd", "59 Fir Rd"]


@pytest.mark.parametrize(
    ("decision", "day", "name"),
    [(decisions.reject, {}, "Pine Rd"), (decisions.approve, {"day": TODAY}, "Fir Rd")],
)
def test_a_renamed_stretch_stays_in_force_under_its_old_name(decision, day, name):
    place = town()
    place = done(place, rename_stretch(place, pine(place), "Fir Rd", 600, 1000), True)
    assert roads_in_force(place) == [("Pine Rd", "1")] * 3
    place = decided(place, decision, **day)
    assert roads_in_force(place)[2:] == [(name, "1")] and sites(place)[0] == (f"139 {name}", "1")


def test_a_sign_off_lapses_when_an_address_moves_along_its_side():
    place = town()
    place = done(place, tick(place, *road_states(place, ["PINE ROAD"]), [i.key for i in CHECKLIST]))
    place = done(place, sign_off(place, *road_states(place, ["PINE ROAD"]), "Ann", []))
    for spot_now, state in ((Point(100, 45), SIGNED), (Point(140, 30), LAPSED)):
        moved = done(place, Plan("", (Edit(Kind.SITES, 1, shape=spot_now),)))
        assert road_states(moved, ["PINE ROAD"])[0].state == state


def test_a_namesake_in_another_town_does_not_approve_a_roads_name():
    there = {"left_community": "Birch", "right_community": "Birch", "status": PROPOSED}
    namesake = ranged("Pine Rd", (40_000, 0), (40_500, 0), 1, 100, **there)
    place = town(namesake, sites=[house(19, 40_100, 30, community="Birch", status=PROPOSED)])
    with pytest.raises(AddressingError, match="Pine Rd is not approved yet"):
        decided(place, decisions.approve, place.sites[4], day=TODAY)


def test_a_request_stays_open_while_its_letter_is_a_draft():
    place = town(sites=[house(79, 400, 30, status=PROPOSED)])
    place = decided(place, decisions.approve, day=None)
    answer = permits.answers(place, Site(NEW, 400, 30), [place.sites[4]])[0]
    assert open_requests(done(place, permits.issue(place, Request(permit="7"), answer, "Ann")))


def test_a_rebuilt_house_has_the_name_and_the_zone_that_its_road_got_meanwhile():
    place = town()
    place = done(place, demolish(place, [place.sites[2]], "Ann", TODAY, "Fire.", hold=True))
    place = renamed(place, review=False)
    place = done(place, transfer(place, EAST, "Ann", TODAY))
    assert len(sites(place)) == 2
    assert ("59 Fir Rd", "2") in sites(decided(place, decisions.reinstate, place.sites[2]))
    answer = permits.answers(place, Site(NEW, 305, 30), [place.sites[2]], True)[0]
    assert answer.site.address == "59 Fir Rd"
    place = done(place, permits.issue(place, Request(permit="7"), answer, "Ann"))
    assert ("59 Fir Rd", "2") in sites(place)


def test_a_rejected_rename_gives_the_road_its_rules_and_aliases_back():
    records = [Rule(road="Pine Rd", interval=5), Alias(road="Pine Rd", name="Route 9")]
    place = decided(renamed(town(records=records)), decisions.reject)
    assert [*place.book.all(Rule), *place.book.all(Alias)] == records


@pytest.mark.parametrize(
    "correct",
    [reverse_direction, swap_sides, lambda place, road: change_interval(place, road, 200, 5)],
)
def test_a_rejected_correction_leaves_the_next_number_as_it_was(correct):
    place, spots = town(), [(200, 30), (900, -30)]
    after = decided(done(place, correct(place, pine(place)), True), decisions.reject)
    assert numbers(after, *spots) == numbers(place, *spots)


def test_each_road_can_be_unticked_in_an_approval_but_a_rename_stays_with_its_addresses():
    place = town(ranged("Oak Ln", (0, 900), (500, 900), 1, 100))
    place = done(place, rename_road(place, pine(place), "Fir Rd"), review=True)
    place = done(place, rename_road(place, place.roads_called("Oak Ln")[0], "Ash Ln"), review=True)
    plan = decisions.approve(place, proposed_features(place), "Ann", TODAY)
    assert sorted(len(plan.parts[at].edits) for at in tick_groups(plan)) == [1, 5]
    small = next(at for at, part in enumerate(plan.parts) if len(part.edits) == 1)
    after = done(place, with_ticks(plan, [small]))
    assert [feature.name for feature in proposed_features(after)] == ["Ash Ln"]
