"""The supplementary package: what has changed since the last one."""

from datetime import date, timedelta

import pytest

from civic_addressing.core.documents.block_ranges import road_ranges
from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.documents.source_data import approved_part
from civic_addressing.core.documents.supplement import Supplement
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review.approval import new_approval
from civic_addressing.core.review.in_force import district_approved_at

from support.districts import district, house, line, ranged, road
from support.documents import lot
from support.history import save

SENT = date.today() - timedelta(10)


@pytest.fixture
def place():
    roads = [ranged("Pine Rd", (0, 0), (500, 0), 1, 100, uid="r")]
    houses = [house(n, n * 5, 20, uid=f"s{n}", postcode="04901") for n in (1, 3, 5, 7)]
    return district(roads, houses, "maine")


def supplement(place):
    after = approved_part(place, False)[0]
    return Supplement(district_approved_at(place, SENT), after, road_ranges(after)[0], SENT, {})


def listed(place, parcels=None):
    listing = supplement(place).listing(parcels or Parcels())[0]
    return [row[:3] for row in listing.sheets[listing.name].rows]


def test_changes_on_an_existing_road_need_only_the_list(place):
    sites = place.sites
    save(place, sites[1], sites[1]._replace(number=9), 20)
    save(place, sites[1], sites[1]._replace(number=11), 10)
    save(place, sites[1], sites[1]._replace(number=3), 2)
    save(place, sites[2], None, 2)
    save(place, sites[3], sites[3]._replace(postcode="04902"), 2)
    save(place, None, house(41, 200, 20, uid="new")._replace(fid=8), 1)
    save(place, None, house(43, 300, 20, uid="later", status="proposed")._replace(fid=9), 1)
    assert listed(place, Parcels([lot("A", 200, mailing="RR 2 Box 5")])) == [
        ("New", "RR 2 Box 5", "41 Pine Rd"),
        ("Withdrawn", "3 Pine Rd", ""),
        ("Changed", "5 Pine Rd, 04901", "5 Pine Rd, 04902"),
        ("Changed", "9 Pine Rd", "3 Pine Rd"),
    ]
    assert supplement(place).roads == []


def test_a_proposal_that_was_waiting_is_listed_once_it_is_approved(place):
    site = place.sites[1]
    save(place, site, site._replace(number=9, status="proposed"), 20)
    save(place, place.sites[1], site._replace(number=9), 2)
    assert listed(place) == [("Changed", "1 Pine Rd", "9 Pine Rd")]


def test_what_leaves_the_lists_and_the_map_as_they_were_is_no_change(place):
    pine, sites = place.segments[1], place.sites
    save(place, sites[1], sites[1]._replace(y=40), 2)
    redrawn = sites[2]._replace(fid=8, uid="again")
    save(place, sites[2], None, 2)
    save(place, None, redrawn, 2)
    save(place, pine, ranged("Pine Rd", (0, 0), (250, 0), 1, 50, uid="r")._replace(fid=1), 2)
    ends = {"left_from": 100, "left_to": 52, "right_from": 99, "right_to": 51}
    save(place, None, road("Pine Rd", (500, 0), (250, 0), uid="r2", **ends)._replace(fid=2), 2)
    save(place, None, house(60, 300, 0, uid="x", site_type="bridge")._replace(fid=7), 2)
    # The last package had this address, though it is not yet in effect.
    save(place, None, house(41, 200, 20, uid="new")._replace(fid=9), 20)
    place.book.put(new_approval(Kind.SITES, "new").with_timeline([("2999-01-01", {"number": 41})]))
    with pytest.raises(AddressingError, match="has changed since"):
        supplement(place)


@pytest.mark.parametrize(
    ("values", "change"),
    [
        ({"name": "Fir Rd"}, ("Fir Rd", "Formerly Pine Rd", "1–100", "1–100")),
        ({"right_to": 120}, ("Pine Rd", "Its ranges have changed", "1–100", "1–120")),
        (
            {"shape": line((500, 0), (0, 0))},
            ("Pine Rd", "Numbered from the other end", "1–100", "1–100"),
        ),
        ({"status": "retired"}, ("Pine Rd", "The name is no longer in use", "1–100", "")),
    ],
)
def test_a_changed_road_needs_the_full_package(place, values, change):
    save(place, place.segments[1], place.segments[1]._replace(**values), 2)
    assert supplement(place).roads == [change]
    assert "range map" in supplement(place).cover_values("Alder", False)["enclosures"]
