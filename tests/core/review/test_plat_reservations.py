"""A plat's numbers and roads take effect by a release or a permit, and by nothing else."""

from datetime import date

import pytest
from shapely import LineString, box

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.maintenance import permits
from civic_addressing.core.maintenance.lots import lot_states
from civic_addressing.core.maintenance.phases import release
from civic_addressing.core.maintenance.plats import PlatFeature, import_plat
from civic_addressing.core.model.features import PROPOSED, Kind, Site
from civic_addressing.core.records.plats import Subdivision
from civic_addressing.core.records.requests import Request
from civic_addressing.core.review import decisions
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.core.review.queue import queue
from civic_addressing.core.review.submission import submitted_for_review

from support.districts import HIGHWAY, district, house, proposed_features, ranged

TODAY, PLAT = date.today(), Subdivision(name="The Larches")
ROADS = [
    PlatFeature("Larch Dr", LineString([(200, -2), (200, -300)])),
    PlatFeature("Wren Ct", LineString([(200, -200), (400, -200)])),
]
INNER, CORNER, ON_PINE = box(130, -120, 192, -60), box(208, -192, 270, -130), box(570, 8, 630, 60)
LOTS = [PlatFeature("1", INNER), PlatFeature("2", CORNER), PlatFeature("3", ON_PINE)]


def reviewed(place, plan):
    return district_after(place, submitted_for_review(place, plan, review=True))


def with_plat():
    """And with a change that has nothing to do with it: 59 Pine Rd is to be 61."""
    pine = ranged("Pine Rd", (0, 0), (1000, 0), 1, 200)
    place = district([HIGHWAY, pine], [house(59, 300, 30)])
    place = reviewed(place, import_plat(place, PLAT, ROADS, LOTS, "Ann"))
    return reviewed(place, Plan("", (Edit(Kind.SITES, 1, {"number": 61}),)))


def approve_all(place):
    return reviewed(place, decisions.approve(place, proposed_features(place), "Ann", TODAY))


def in_force(place):
    return sorted(site.address for site in district_in_force(place).sites)


def listed(place):
    return [row.label for rows in queue(place, PROPOSED).values() for row in rows]


def test_approving_everything_issues_none_of_a_plat():
    place = with_plat()
    assert listed(place) == ["59 Pine Rd → 61 Pine Rd"]
    place = approve_all(place)
    assert in_force(place) == ["61 Pine Rd"]
    assert {segment.name for segment in district_in_force(place).segments} == {
        "Valley Hwy",
        "Pine Rd",
    }
    with pytest.raises(AddressingError, match="Reserved by a plat"):
        approve_all(place)


def test_a_released_corner_lot_still_waits_for_its_permit():
    place = with_plat()
    place = approve_all(
        reviewed(place, release(place, PLAT, lot_states(place, PLAT), "Ann", TODAY))
    )
    assert in_force(place) == ["119 Pine Rd", "18 Larch Dr", "61 Pine Rd"] and not listed(place)


@pytest.mark.parametrize(("lot", "address"), [(CORNER, "31 Larch Dr"), (ON_PINE, "119 Pine Rd")])
def test_a_permit_that_waits_for_review_is_listed_and_can_be_approved(lot, address):
    place = approve_all(with_plat())
    if lot is CORNER:
        place = reviewed(place, release(place, PLAT, lot_states(place, PLAT)[1:2], "Ann", TODAY))
    offered = permits.answers(place, Site(NEW, 0, 0), permits.sites_on(place, (0, 0), lot))
    answer = next(each for each in offered if each.site.address == address)
    place = reviewed(place, permits.issue(place, Request(permit="1"), answer, "Ann", reviews=True))
    assert listed(place) == [address]
    assert in_force(approve_all(place)) == sorted([address, "61 Pine Rd"])
