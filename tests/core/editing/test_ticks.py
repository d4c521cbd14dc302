"""Leaving parts out of a plan."""

from dataclasses import replace

from civic_addressing.core.editing.addresses.renumber import reverse_direction, swap_sides
from civic_addressing.core.editing.plan import combined, district_after
from civic_addressing.core.editing.ticks import tick_groups, with_ticks
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.remedies.trial import errors_from_ticks

from support.districts import HIGHWAY, PINE, district, house, pine


def town():
    houses = [house(x // 5 - 1, x, 20) for x in range(100, 900, 100)]
    return district([HIGHWAY, PINE], [*houses, house(19, 100, 20, unit="2")])


def group_of(plan, old):
    groups = tick_groups(plan)
    return next(groups[at] for at in groups if plan.parts[at].comparisons[0].old == old)


def test_an_unticked_building_keeps_its_address_and_its_unit_and_has_no_former_address():
    place = town()
    plan = swap_sides(place, pine(place))
    ticked = with_ticks(plan, group_of(plan, "19 Pine Rd"))
    numbers = [site.number for site in district_after(place, ticked).sites]
    assert numbers == [19, 40, 60, 80, 100, 120, 140, 160, 19]
    assert 19 not in [record.number for record in ticked.put if isinstance(record, FormerAddress)]
    assert with_ticks(ticked, ()) == plan


def test_the_errors_that_unticking_makes_are_found():
    place = town()
    plan = reverse_direction(place, pine(place))
    ticked = with_ticks(plan, group_of(plan, "79 Pine Rd"))
    errors = errors_from_ticks(place, plan, ticked)
    assert errors and all("79 Pine Rd" in error.message for error in errors)


def test_nothing_can_be_unticked_once_the_plan_is_altered_or_is_part_of_another():
    place = town()
    plan = swap_sides(place, pine(place))
    assert tick_groups(plan)
    assert not tick_groups(replace(plan, edits=plan.edits[1:]))
    assert not tick_groups(combined("", [plan]))
