"""The change report, when decisions are dated ahead and follow one another."""

import random
import re
from dataclasses import asdict, replace
from datetime import date, datetime, timedelta

import pytest

from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.exchange.change_report import report_between, report_since
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.approval import Approval
from civic_addressing.core.records.history import HistoryEntry
from civic_addressing.core.review import decisions
from civic_addressing.core.review.approval import recorded_approval
from civic_addressing.core.review.history import entry_for, timestamp
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.core.review.submission import submitted_for_review

from support.districts import district, house, ranged


def day(days):
    return date.today() + timedelta(days)


def facts(site):
    return site and (site.address, site.esn, site.site_type)


class Office:
    """One house, with every action saved. Time passes by moving each stored date back."""

    def __init__(self, review=True):
        site = house(1, 5, 20, uid="s", esn="1", site_type="House", status="in effect")
        self.place = district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)], [site])
        self.review, self.seen = review, []
        self.wait(1)

    @property
    def site(self):
        return self.place.sites[1]

    def save(self, *actions):
        old, was = self.site, recorded_approval(self.place, self.site)
        for action in actions:
            plan = submitted_for_review(self.place, action(), self.review)
            self.place = district_after(self.place, plan)
        approvals = was, recorded_approval(self.place, self.site)
        if entry := entry_for(self.place, Kind.SITES, (old, self.site), approvals, "", timestamp()):
            self.place.book.put(entry)
        self.look()

    def edit(self, **values):
        return lambda: Plan("", (Edit(Kind.SITES, 1, values),))

    def annex(self, days, esn):
        return lambda: decisions.approved_from(self.place, self.edit(esn=esn)(), "Ann", day(days))

    def decide(self, decision, *days):
        return lambda: decision(self.place, [self.site], "Ann", *map(day, days))

    def wait(self, days):
        def earlier(match):
            return str(date.fromisoformat(match[0]) - timedelta(days))

        self.look()
        for record in (*self.place.book.all(Approval), *self.place.book.all(HistoryEntry)):
            texts = {name: v for name, v in asdict(record).items() if isinstance(v, str)}
            moved = {name: re.sub(r"\b20\d\d-\d\d-\d\d", earlier, v) for name, v in texts.items()}  # fmt: skip
            self.place.book.put(replace(record, **moved))
        self.seen = [(moment - timedelta(days), site) for moment, site in self.seen]
        self.look()

    def look(self):
        in_effect = facts(district_in_force(self.place).sites.get(1))
        self.seen.append((datetime.now().astimezone(), in_effect))


def listed(report):
    return [(facts(item.old), facts(item.new)) for item in report.items]


def test_an_address_that_was_respelt_and_has_an_edit_pending_is_not_added():
    office = Office()
    office.save(office.edit(name="Pine Road"), office.decide(decisions.approve, 0))
    office.save(office.edit(site_type="Shop", number=3))
    assert listed(report_between(office.place, day(0), day(0))) == [
        (("1 Pine Rd", "1", "House"), ("1 Pine Road", "1", "Shop"))
    ]


def test_an_approval_that_changed_nothing_adds_nothing():
    office = Office()
    office.save(office.edit(name="Pine Road"))
    office.save(office.edit(name="Pine Rd"), office.decide(decisions.approve, 0))
    office.save(office.edit(number=3))
    assert listed(report_between(office.place, day(0), day(0))) == []


def test_a_dated_annexation_is_reported_after_two_more_decisions():
    office = Office()
    office.save(office.annex(5, "2"))
    office.save(office.edit(number=3), office.decide(decisions.approve, 0))
    office.wait(8)
    office.save(office.edit(number=5), office.decide(decisions.approve, 0))
    assert listed(report_between(office.place, day(-4), day(-2))) == [
        (("3 Pine Rd", "1", "House"), ("3 Pine Rd", "2", "House"))
    ]


def random_action(rng, office):
    ahead = rng.choice((0, 0, 2, 5))
    return rng.choice(
        [
            office.edit(number=rng.choice((1, 3, 5))),
            office.edit(name=rng.choice(("Pine Rd", "Pine Road"))),
            office.edit(site_type=rng.choice(("House", "Shop"))),
            office.annex(ahead, rng.choice("123")),
            *[office.decide(decisions.approve, ahead)] * 2,
            office.decide(decisions.put_in_effect, ahead),
            office.decide(rng.choice((decisions.retire, decisions.reinstate)), ahead),
            office.decide(decisions.reject),
        ]
    )


@pytest.mark.parametrize("review", [True, False])
def test_a_report_since_any_moment_has_what_was_in_effect_then_and_now(review):
    for seed in range(60):
        rng, office = random.Random(seed), Office(review)
        for _ in range(8):
            office.save(*(random_action(rng, office) for _ in range(rng.choice((1, 1, 2)))))
            if rng.random() < 0.4:
                office.wait(rng.choice((1, 3)))
        now = office.seen[-1][1]
        for moment, then in office.seen:
            assert listed(report_since(office.place, moment)) == [(then, now)] * (then != now), seed
