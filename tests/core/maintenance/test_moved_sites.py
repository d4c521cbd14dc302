"""What happens to an address when its point or its driveway moves."""

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.maintenance.moved_sites import move_options

from support.small_town import HOMES, addresses, home, town


def test_a_moved_driveway_shows_what_each_way_breaks_and_takes_the_units_along():
    place = town([*HOMES, home(59, 300, unit="Apt 1")])
    kept, changed = move_options(place, place.sites[2], (900, 0), True)
    assert {finding.code for finding in kept.broken} == {"out-of-sequence"}
    assert addresses(district_after(place, kept.plan)) == addresses(place)
    after = district_after(place, changed.plan)
    assert [after.sites[fid].address for fid in (2, 6)] == ["179 Pine Rd", "179 Pine Rd, Apt 1"]
    assert {former.civic_number for former in changed.plan.put} == {"59"}


def test_a_point_that_is_nudged_is_not_offered_another_number():
    place = town()
    kept, changed = move_options(place, place.sites[2], (301, 40), False)
    assert not kept.broken and "59 Pine Rd is the number" in changed.problem


def test_a_point_moved_round_a_corner_can_be_readdressed_on_either_road():
    place = town()
    kept, *others = move_options(place, place.sites[3], (520, -35), False)
    assert kept.notes == ("95 is not in the range of the side that it would stand on, 102–200.",)
    assert [way.address for way in others] == ["104 Pine Rd", "7 Oak Ln"]
