"""A rule that came with a renumbering stands or falls with it."""

from datetime import date

import pytest

from civic_addressing.core.editing.addresses.renumber import (
    change_interval,
    reverse_direction,
    swap_sides,
)
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.approval import PendingRule
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.review import decisions
from civic_addressing.core.review.submission import submitted_for_review

from support.districts import HIGHWAY, PINE, district, house, numbers, pine, proposed_features

CORRECTIONS = {
    "reverse": reverse_direction,
    "swap": swap_sides,
    "interval": lambda place, road: change_interval(place, road, 200, 5),
    "rename": lambda place, road: rename_road(place, road, "Fir Rd"),
}


def town(rules=()):
    houses = [house(x // 5 - 1, x, 20) for x in (100, 200, 500)]
    return district([HIGHWAY, PINE], houses, records=rules)


def done(place, plan):
    return district_after(place, submitted_for_review(place, plan, review=True))


def corrected(place, *names):
    for name in names:
        place = done(place, CORRECTIONS[name](place, pine(place)))
    return place


def rejected(place, features=None):
    return done(place, decisions.reject(place, features or proposed_features(place), "Ann"))


@pytest.mark.parametrize("rules", [[], [Rule(road="Pine Rd", interval=10)]])
@pytest.mark.parametrize(
    "names", ["reverse", "swap", "interval", "swap interval", "swap swap", "reverse rename"]
)
def test_rejecting_a_renumbering_restores_the_rules(rules, names):
    place = rejected(corrected(town(rules), *names.split()))
    assert place.book.all(Rule) == rules and not place.book.all(PendingRule)
    assert numbers(place, (4000, 20)) == [799]


def test_the_rule_goes_back_with_the_last_address():
    place = corrected(town(), "swap")
    for rules_left in (1, 1, 0):
        place = rejected(place, proposed_features(place)[:1])
        assert len(place.book.all(Rule)) == rules_left


def test_an_approved_rule_outlasts_a_later_rejection():
    place = corrected(town(), "swap")
    place = done(place, decisions.approve(place, proposed_features(place), "Ann", date.today()))
    edits = tuple(Edit(Kind.SITES, site.fid, {"unit": "1"}) for site in place.sites)
    place = rejected(done(place, Plan("", edits)))
    assert [rule.odd_side for rule in place.book.all(Rule)] == ["right"]


@pytest.mark.parametrize("key", ["0", "z"])
def test_a_stretchs_rule_wins_over_the_roads_though_it_is_as_long(key):
    place = corrected(town([Rule(key, road="Pine Rd", interval=10)]), "interval")
    assert [site.number for site in place.sites] == [39, 79, 199]
