"""The conversion package's lists: old to new, owners, dispatch and signs."""

import pytest

from civic_addressing.core.documents import conversion, sign_schedule
from civic_addressing.core.documents.conversion_roll import roll
from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.roads import Alias

from support.districts import HIGHWAY, PINE, district, house, road
from support.documents import lot


def entries_of(place, parcels):
    return roll(place, place.sites, parcels)[0]


def test_the_old_to_new_list_shows_what_is_unmatched_on_both_sides():
    place = district([PINE], [house(n, 100 * n, 20) for n in (1, 2, 3, 4)])
    parcels = Parcels(
        [
            lot("A", 100, mailing="RR 2 Box 5"),
            lot("B", 200, mailing="9 Beacon St\nBoston MA", old_address="RR 1 Box 30"),
            lot("C", 300, mailing="RR 2 Box 5"),
            lot("D", 700, mailing="RR 1 Box 2"),
            lot("Woodlot", 800, mailing="9 Beacon St"),
        ]
    )
    listing, omissions = conversion.old_to_new(entries_of(place, parcels), parcels)
    rows = [(row[0], row[1], row[3], row[5][:10]) for row in listing.sheets[listing.name].rows]
    assert rows == [
        ("RR 1 Box 30", "2 Pine Rd", "B", ""),
        ("RR 2 Box 5", "1 Pine Rd", "A", "Another bu"),
        ("RR 2 Box 5", "3 Pine Rd", "C", "Another bu"),
        ("", "4 Pine Rd", "", "No parcel "),
        ("RR 1 Box 2", "", "D", "No new add"),
    ]
    assert len(omissions) == 4


@pytest.mark.parametrize(
    "names",
    [
        ["Zoe Adams", "Birch Farm LLC", "John & Mary Cole", "Dow, Ann", "Al Eck Jr.", ""],
        ["ADAMS ZOE B", "BIRCH FARM LLC", "COLE JOHN & MARY", "DOW ANN", "ECK AL"],
        ["ZOE B ADAMS", "JOHN COLE", "AL ECK"],
    ],
)
def test_owners_are_filed_by_last_name(names):
    place = district([PINE], [house(n + 1, 100 * n, 20) for n in range(len(names))])
    parcels = Parcels(lot(str(n), 100 * n, name) for n, name in enumerate(reversed(names)))
    rows = conversion.by_owner(entries_of(place, parcels)).document.blocks[0].rows
    assert [row[0] for row in rows] == [name or "Not known" for name in names]


def test_dispatchers_get_every_former_name():
    records = [
        Alias(road="Pine Rd", name="Fire Lane 7", until="2020-01-02"),
        Alias(road="Pine Rd", name="Route 9"),
        FormerAddress(site="a", civic_number="5", road="Valley Hwy", until="2020-01-02"),
    ]
    place = district([HIGHWAY, PINE], [house(3, 20, 20, uid="a")], records=records)
    (grid,) = conversion.road_names(place, entries_of(place, Parcels())).sheets.values()
    assert grid.rows == [
        ("Fire Lane 7", "Pine Rd", "", "2020-01-02", ""),
        ("Valley Hwy", "Pine Rd", "3", "", "The old name is still in use elsewhere."),
    ]


def test_signs_for_each_intersection_and_for_houses_far_back():
    roads = [
        road("Valley Highway", (0, -500), (0, 0)),
        road("Valley Highway", (0, 0), (0, 500)),
        road("Pine Rd", (0, 0), (900, 0)),
        road("Elm Avenue", (0, 0), (-400, 0)),
        road("Oak Way", (500, 2), (500, 300)),
        road("I-95", (700, -99), (700, 99), road_class="freeway"),
        road("", (300, 0), (300, 99)),
    ]
    houses = [house(2, 99, 22), house(4, 199, 24), house(4, 199, 23, unit="B"), house(5, 250, -60)]
    place = district(roads, houses, "maine")
    posts = sign_schedule.intersections(place)
    assert [row[1:3] for row in posts.rows] == [
        ("ELM AV / PINE RD / VALLEY HWY", 3),
        ("OAK WY / PINE RD", 2),
    ]
    grids = conversion.sign_schedule(place, 15).document.blocks
    assert any(("PINE RD", "White on green", 2) in getattr(grid, "rows", ()) for grid in grids)
    assert sign_schedule.set_back(place).rows == [("4 Pine Rd", 54), ("5 Pine Rd", 172)]
