"""The yearly review of the MSAG."""

import pytest
import shapely

from civic_addressing.core.checks.msag_file import Entry, Msag
from civic_addressing.core.documents.document import Grid
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.msag import make_msag
from civic_addressing.core.exchange.msag_review import MsagReview
from civic_addressing.core.model.features import Zone

from support.districts import district, house, ranged
from support.history import save


def block(name, at, esn):
    places = {"community": "Alder", "esn": esn}
    sided = {f"{side}_{role}": v for side in ("left", "right") for role, v in places.items()}
    y, low = 500 * (name != "Pine Rd"), 100 * at + 1
    return ranged(
        name, (500 * at, y), (500 * at + 500, y), low, low + 99, uid=f"{name}{at}", **sided
    )


@pytest.fixture
def place():
    roads = [block("Pine Rd", at, esn) for at, esn in enumerate("121")] + [block("Oak Ln", 0, "1")]
    zones = [Zone(0, shapely.box(500, -99, 1000, 99), esn="2", fire="Birch Fire")]
    return district(roads, [house(151, 750, 20), house(5, 20, 20)], "maine", zones=zones)


def review(place, *rows):
    entries = (
        Entry(n, name, 1, high, None, *where) for n, (name, high, *where) in enumerate(rows, 2)
    )
    return MsagReview(
        place, make_msag(place, computing=True), Msag(tuple(entries)) if rows else None
    )


def printed(reviewed):
    return [row for b in reviewed.document().blocks if isinstance(b, Grid) for row in b.rows]


def test_another_zone_in_the_middle_of_a_row_is_found(place):
    rows = [("PINE RD", 300, "ALDER", "1"), ("OAK LANE", 100, "ALDER", "001")]
    reviewed = review(place, *rows, ("ELM ST", 9, "BIRCH", "7"))
    assert reviewed.differences == [
        ("PINE RD", "Row 2 puts 101 PINE RD in ESN 1, and the road has 2.")
    ]
    assert [(row[0], row[2], row[3], row[6]) for row in reviewed.corrections()] == [
        ("Delete", 1, 300, "1"),
        ("Insert", 1, 100, "1"),
        ("Insert", 101, 200, "2"),
        ("Insert", 201, 300, "1"),
    ]
    assert reviewed.summary.endswith("misroute: 1.")
    assert "not reviewed: BIRCH" in reviewed.omissions[-1].reason


def test_without_a_file_it_lists_the_zones_and_the_years_changes(place):
    save(place, place.segments[4], place.segments[4]._replace(name="Ash Ln"), 400)
    save(place, place.segments[4], place.segments[4]._replace(name="Fir Ln"), 30)
    rows = printed(review(place))
    assert ("2", "Birch Fire", "", "", "", 1, "") in rows
    changes = [row[:2] for row in rows if row[0] in ("Delete", "Insert")]
    assert changes == [("Delete", "ASH LN"), ("Insert", "FIR LN")]
    assert "next review is due by" in review(place).document().blocks[0].text


def test_another_towns_msag_is_refused(place):
    with pytest.raises(AddressingError, match="is for BIRCH, and the roads are in ALDER"):
        review(place, ("PINE RD", 300, "BIRCH", "1"))
