"""Boundary changes, such as an annexation."""

from datetime import date, timedelta

from shapely import box

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.exchange.msag import cells_of, msag_rows_in
from civic_addressing.core.maintenance.boundaries import Transfer, transfer
from civic_addressing.core.model.features import Zone
from civic_addressing.core.review.in_force import district_in_force

from support.districts import ranged
from support.small_town import ALDER, OAK, PINE, town

TODAY = date.today()
LATER = TODAY + timedelta(30)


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
    after = district_after(place, plan)
    assert "Road sides: 6. Addresses: 3. Name and address conflicts: 1." in plan.notes[0]
    assert "Oak Ln" in plan.comparisons[0].note
    assert msag_rows_in(district_in_force(after)) == msag_rows_in(place)
    assert (
        sum(s.shape.length for s in district_in_force(after).segments if s.name == "Pine Rd")
        == 1000
    )
    then = district_in_force(after, LATER)
    assert [cells_of(r) for r in msag_rows_in(then) if r.street == "PINE RD"] == [
        ("PINE RD", 1, 80, "B", "ALDER", "1"),
        ("PINE RD", 81, 200, "B", "BIRCH", "2"),
    ]
    assert [s.community for s in then.sites] == ["Alder"] * 2 + ["Birch"] * 3
    assert [zone.shape.bounds[0::2] for zone in after.zones] == [(-100, 400), (400, 9900)]
    # The same, where the polygons were redrawn first.
    place.zones = after.zones
    followed = district_after(place.copy(), transfer(place, Transfer(), "Ann", TODAY))
    assert msag_rows_in(district_in_force(followed)) == msag_rows_in(then)
