"""Importing a subdivision's plat, and releasing it by phase."""

from datetime import date, timedelta

import pytest
from shapely import LineString, box

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.maintenance import permits
from civic_addressing.core.maintenance.lots import lot_states
from civic_addressing.core.maintenance.phases import release, withdraw_rest
from civic_addressing.core.maintenance.plats import PlatFeature, import_plat, name_verdicts
from civic_addressing.core.model.features import Site
from civic_addressing.core.records.plats import Subdivision
from civic_addressing.core.records.requests import Request
from civic_addressing.core.review.in_force import district_in_force

from support.small_town import OAK, PINE, addresses, ranges, town

TODAY = date.today()
LATER = TODAY + timedelta(30)


PLAT = [
    PlatFeature(
        "Wren Ct", LineString([(200, -200), (400, -200)])
    ),  # given before the road that it leaves
    PlatFeature("Larch Dr", LineString([(200, -2), (200, -300)])),
]
LOTS = [
    PlatFeature("1", box(130, -120, 192, -60), "A"),
    PlatFeature("2", box(208, -192, 270, -130), "B"),
    PlatFeature("3", box(330, -192, 390, -130), "B"),
]


def test_a_phase_brings_the_roads_that_lead_to_it():
    place, plat = town(), Subdivision(name="The Larches")
    place = district_after(place, import_plat(place, plat, PLAT, LOTS, "Ann"))
    lots = lot_states(place, plat)
    assert [h.addresses for h in lots] == ["18 Larch Dr", "31 Larch Dr or 7 Wren Ct", "31 Wren Ct"]
    assert {s.community for h in lots for s in h.sites} == {"Alder"}
    assert addresses(place) == addresses(town()) and len(district_in_force(place).segments) == 4
    place = district_after(place, release(place, plat, lots[2:], "Ann", LATER))
    assert addresses(place) == addresses(town())
    assert set(addresses(place, LATER)) - set(addresses(place)) == {"31 Wren Ct"}
    assert {"Larch Dr", "Wren Ct"} <= {s.name for s in district_in_force(place, LATER).segments}
    assert len(ranges(place)) == 3
    place = district_after(place, withdraw_rest(place, plat, "Ann"))
    assert [h.addresses for h in lot_states(place, plat)] == ["", "", "31 Wren Ct"]


def test_a_released_lot_on_a_bare_road_has_ranges_and_gives_its_number_to_the_house():
    bare = OAK._replace(left_from=None, left_to=None, right_from=None, right_to=None)
    place, plat, lot = (
        town(roads=(*PINE, bare)),
        Subdivision(name="Oaks"),
        box(508, -260, 570, -200),
    )
    place = district_after(place, import_plat(place, plat, [], [PlatFeature("1", lot)], "Ann"))
    assert ranges(place, "Oak Ln") == [None]
    place = district_after(place, release(place, plat, lot_states(place, plat), "Ann", TODAY))
    assert ranges(place, "Oak Ln") == [(1, 79)]
    issued = addresses(place)
    for source in ("allotted", "fresh"):  # a second permit is for a second building
        building = Site(NEW, 520, -210) if source == "allotted" else Site(NEW, 560, -255)
        answer = permits.answers(place, building, permits.sites_on(place, (0, 0), lot), True)[0]
        assert answer.source == source
        if source == "allotted":
            place = district_after(place, permits.issue(place, Request(permit="1"), answer, "Ann"))
    assert addresses(place) == issued and lot_states(place, plat)[0].sites[0].x == 520


def test_a_plats_names_are_held_against_each_other_and_a_clash_stops_its_release():
    place, plat = town(standard="maine"), Subdivision(name="The Larches")
    twins = [PLAT[0]._replace(label="Larch Ct"), PLAT[1]]
    assert "Larch Dr" in name_verdicts(place, twins)["Larch Ct"][0].message
    plan = import_plat(place, plat, [PLAT[0]._replace(label="Valley Hwy"), PLAT[1]], LOTS, "Ann")
    assert any(note.startswith("Valley Hwy: ") for note in plan.notes)
    place = district_after(place, plan)
    with pytest.raises(AddressingError, match="Nothing is released"):
        release(place, plat, lot_states(place, plat), "Ann", TODAY)


@pytest.mark.parametrize(
    ("roads", "lots", "why"),
    [
        (PLAT, [], "no lots"),
        (PLAT, [*LOTS, PlatFeature("4", None)], "no usable geometry: 4"),
        (PLAT, [*LOTS, LOTS[0]], "same label: 1"),
        ([PLAT[0]._replace(label="")], LOTS, "needs a name"),
        ([*PLAT, PlatFeature("Oak Ln", OAK.shape)], LOTS, "already: Oak Ln"),
    ],
)
def test_a_faulty_plat_is_refused_by_name(roads, lots, why):
    with pytest.raises(AddressingError, match=why):
        import_plat(town(), Subdivision(name="The Larches"), roads, lots, "Ann")
