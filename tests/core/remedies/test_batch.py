"""Fixing many findings at once does no harm, whatever is wrong with the town."""

import random

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.ticks import with_ticks
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.remedies import batch
from civic_addressing.core.remedies.batch import fix_plan
from civic_addressing.core.remedies.trial import new_findings

from support.districts import HIGHWAY, PINE, district, house, ranged

NAMES = ("Pine Rd", "Juniper Ln", "Waterfall Dr")


def spoilt_town(chance):
    """Three roads of three blocks, with slips in the ranges, the names and the numbers."""
    roads, houses = [HIGHWAY], []
    for index, name in enumerate(NAMES):
        y, spelt = 700 * index, name[:3] + name[2:] if chance.random() < 0.3 else name
        for x in (0, 500, 1000):
            block = ranged(spelt, (x, y), (x + 500, y), x // 5 + 1, x // 5 + 100)
            slips = [
                {"left_to": block.left_to - 40},
                {"left_to": block.left_to + 30},
                {"right_from": block.right_to, "right_to": block.right_from},
                {"right_from": None, "right_to": None},
                {"left_to": block.left_to + 1},
                *[{}] * 4,
            ]
            roads.append(block._replace(**chance.choice(slips)))
        for x in range(50, 1500, 100):
            for number, side in ((x // 5 - 1, 20), (x // 5, -20)):
                home = house(number, x, y + side, name, community="Alder", uid=f"{x} {y + side}")
                slips = [
                    {"number": number + 1},
                    {"number": chance.randrange(2, 300, 2) - number % 2},
                    {"name": name.replace(" ", "s ")},
                    {"number": None},
                    {"unit": "#2"},
                ]
                houses.append(home._replace(**chance.choice(slips + [{}] * 50)))
    return district(roads, houses)


def errors(findings):
    return [finding for finding in findings if finding.severity == "error"]


@pytest.mark.parametrize("seed", range(4))
def test_the_ticked_fixes_mend_findings_make_no_error_and_change_no_address(seed):
    place = spoilt_town(random.Random(seed))
    before = check_all(place)
    plan = fix_plan(place, before)
    fixed = district_after(place, plan)
    after = check_all(fixed)
    assert list(fixed.sites) == list(place.sites)
    assert len(after) < len(before) and len(errors(after)) <= len(errors(before))
    assert not errors(new_findings(before, after))

    everything = district_after(place, with_ticks(plan, ()))
    assert len(errors(check_all(everything))) < len(errors(before))
    assert not errors(new_findings(before, check_all(everything)))
    assert all(everything.sites[site.fid].unit == site.unit for site in place.sites if site.unit)


def test_the_oldest_of_two_duplicates_keeps_its_address_and_the_other_is_not_ticked():
    row = [house(x // 5 - 1, x, 20) for x in range(100, 1300, 100)]
    place = district([HIGHWAY, PINE], [*row, house(79, 410, 20)])
    plan = fix_plan(place, [f for f in check_all(place) if f.code == "duplicate-address"])
    assert not plan.edits and plan.unticked == {0}
    assert [edit.fid for edit in with_ticks(plan, ()).edits] == [len(row) + 1]


def test_a_finding_with_no_fix_has_a_row_that_says_so():
    houses = [house(19, 100, 20), house(7, 300, 20, "Nowhere St"), house(None, 500, 20)]
    place = district([HIGHWAY, PINE], houses)
    findings = [f for f in check_all(place) if f.sites]
    row = fix_plan(place, findings).comparisons[-1]
    assert "7 Nowhere St" in row.old and row.note == "It needs your decision."
    with pytest.raises(AddressingError, match="None of these has a safe fix"):
        fix_plan(place, [f for f in findings if f.code == "unknown-road"])


def test_new_addresses_are_not_worked_out_for_very_many_findings(monkeypatch):
    row = [house(x // 5 - 1, x, 20) for x in range(100, 1300, 100)]
    place = district([HIGHWAY, PINE], [*row, house(90, 450, 20), house(None, 550, 20)])
    findings = [f for f in check_all(place) if f.sites]
    assert "89 Pine Rd" in [row.new for row in fix_plan(place, findings).comparisons]
    monkeypatch.setattr(batch, "_MOST_READDRESSED", 1)
    last = fix_plan(place, findings).comparisons[-1]
    assert "90 Pine Rd" in last.old and last.note == "To see new addresses, select fewer findings."


def test_a_range_is_not_stretched_unasked_to_an_address_that_belongs_to_another_road():
    roads = [
        ranged("Pine Rd", (0, 0), (60, 0), 1, 4),
        ranged("Oak Ln", (0, -350), (400, -350), 51, 90),
    ]
    homes = [house(1, 20, 10), house(2, 20, -10), house(4, 45, -10), house(68, 55, -335)]
    place = district([HIGHWAY, *roads], homes, standard="learned")
    plan = fix_plan(place, [f for f in check_all(place) if f.code == "out-of-range"])
    assert not plan.edits and "may be wrong: 68 Pine Rd" in plan.comparisons[0].note
