"""Giving an address for a building permit."""

from datetime import date

import pytest
from shapely import box

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.maintenance import permits
from civic_addressing.core.maintenance.demolition import demolish
from civic_addressing.core.maintenance.requests import open_requests
from civic_addressing.core.model.features import Site
from civic_addressing.core.records.requests import Request
from civic_addressing.core.review.decisions import reinstate

from support.districts import numbers
from support.small_town import town

TODAY = date.today()


def test_a_permit_is_refused_a_number_that_is_in_use_or_held():
    place = town()
    place = district_after(
        place, demolish(place, [place.sites[2]], "Ann", TODAY, "Fire.", hold=True)
    )
    for typed, why in (("19", "already in use"), ("59", "etired"), ("abc", "not a civic number")):
        answer = permits.answers(place, Site(NEW, 280, 30), [], True, typed)[0]
        with pytest.raises(AddressingError, match=why):
            permits.issue(place, Request(permit="7"), answer, "Ann")


def test_a_hold_ends_however_the_address_comes_back():
    place = town()
    place = district_after(
        place, demolish(place, [place.sites[2]], "Ann", TODAY, "Fire.", hold=True)
    )
    assert [request.address for request in open_requests(place)] == ["59 Pine Rd"]
    assert numbers(place, (300, 31)) != [59]
    offered = permits.answers(place, Site(NEW, 305, 30), [place.sites[2]], True)[0]
    assert (offered.source, offered.site.address) == ("held", "59 Pine Rd")
    assert not open_requests(district_after(place, reinstate(place, [place.sites[2]], "Ann")))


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
    assert [r.address for r in open_requests(district_after(place, plan))] == ["39 Pine Rd"]
