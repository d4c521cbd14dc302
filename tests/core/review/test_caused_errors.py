"""An approval is blocked only by the errors that its change has caused."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.review.approval import new_approval
from civic_addressing.core.review.approval_blockers import blockers
from civic_addressing.core.review.queue import queue
from civic_addressing.core.review.versions import version_of

from support.districts import HIGHWAY, district, house, proposed_features, ranged, road

WEST, EAST, WRONG_SIDE, TWIN = (Kind.ROADS, 2), (Kind.ROADS, 3), (Kind.SITES, 1), (Kind.SITES, 2)


def town():
    """Pine Rd, where 91 to 100 are in two ranges, 60 is on the odd side and 49 is used twice."""
    roads = [
        HIGHWAY,
        ranged("Pine Rd", (0, 0), (500, 0), 1, 100),
        ranged("Pine Rd", (500, 0), (1000, 0), 91, 200),
        road("Pine Ln", (0, 900), (500, 900)),
    ]
    houses = [house(60, 300, 20), house(49, 250, 90)]
    houses += [house(x // 5 - (y > 0), x, y) for x in range(50, 1000, 100) for y in (20, -20)]
    with_ids = [[f._replace(uid=f"id{n}") for n, f in enumerate(rows)] for rows in (roads, houses)]
    return district(*with_ids, standard="maine")


def propose(place, key, **values):
    kind, old = key[0], place.table(key[0])[key[1]]
    place.book.put(new_approval(kind, old.uid).with_timeline([("", version_of(place, old))]))
    place.update(kind, [old._replace(status=PROPOSED, **values)])
    return place


@pytest.mark.parametrize(
    ("key", "values", "is_blocked"),
    [
        (EAST, {"left_to": 299}, False),
        (EAST, {"left_from": 95}, False),
        (EAST, {"left_from": 81}, True),
        (EAST, {"right_from": 82}, True),
        (EAST, {"left_to": None}, True),
        (WRONG_SIDE, {"postcode": "04401"}, False),
        (WRONG_SIDE, {"unit": "2"}, False),
        (WRONG_SIDE, {"number": 62}, True),
        (TWIN, {"postcode": "04401"}, False),
        (TWIN, {"number": 69}, True),
    ],
)
def test_only_an_error_that_is_new_or_worse_blocks(key, values, is_blocked):
    place = propose(town(), key, **values)
    assert (key in blockers(place, proposed_features(place))) == is_blocked


def test_a_renamed_road_is_not_blocked_by_its_old_faults():
    place = town()
    for key in (WEST, EAST, *((Kind.SITES, site.fid) for site in place.sites)):
        propose(place, key, name="Larch Rd")
    assert blockers(place, proposed_features(place)) == {}


@pytest.mark.parametrize(
    ("values", "severity"),
    [({"left_from": 1, "left_to": 9}, "notice"), ({"name": "Pine Ct"}, "warning")],
)
def test_only_a_new_name_is_held_to_the_rules_for_new_roads(values, severity):
    place = propose(town(), (Kind.ROADS, 4), **values)
    assert [f.severity for f in check_all(place) if f.code == "duplicate-name"] == [severity]


def test_a_road_and_its_addresses_wait_in_one_group_however_they_spell_it():
    place = propose(propose(town(), EAST, left_to=299), TWIN, name="PINE RD", unit="2")
    assert list(queue(place, PROPOSED)) == ["Pine Rd"]
