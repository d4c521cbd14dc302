"""Random actions, undos, saves and reloads, with every invariant checked along the way."""

import os
import random
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta

import pytest
from ledgers import STORES, add_house, make_office, opened, require_agreement, type_in

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.renumber import readdress
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.settings import read_settings
from civic_addressing.core.model import PROPOSED, Kind
from civic_addressing.core.records import TABLE_NAMES
from civic_addressing.core.review import decisions
from civic_addressing.core.review.history import Entry, all_entries
from civic_addressing.core.review.official import official
from civic_addressing.core.review.standing import proposed_features
from civic_addressing.core.review.versions import values_of

STEPS = int(os.environ.get("CIVIC_STEPS", 150))
SEED = int(os.environ.get("CIVIC_SEED", 1))
KINDS = (Kind.ROADS, Kind.SITES)


def rows(district, skipped=()):
    found = (values_of(district.plane, f) for kind in KINDS for f in district.table(kind))
    return Counter(frozenset((k, v) for k, v in row.items() if k not in skipped) for row in found)


def records(district):
    return {record for kind in TABLE_NAMES.keys() - {Entry} for record in district.book.all(kind)}


def addresses(district):
    """What is in force, as a dispatcher has it."""
    kept = official(district)
    places = [(s.address, round(s.x), round(s.y)) for s in kept.sites]
    return sorted(places), sorted(kept.segments.column("name"))


class Run:
    def __init__(self, project, settings, seed):
        self.project, self.office, self.dice = project, opened(settings), random.Random(seed)
        self.spare = iter(range(2001, 99_999, 2))
        self.note_saved()

    def note_saved(self):
        district = self.office.district
        self.saved = rows(district), records(district), all_entries(district)

    def require_as_saved(self):
        district = self.office.district
        assert list(set(rows(district).items()) ^ set(self.saved[0].items())) == []
        assert list(records(district) ^ self.saved[1]) == []
        assert all_entries(district) == self.saved[2]
        return district

    def site(self):
        return self.dice.choice(list(self.office.district.sites))

    def assign(self):
        add_house(self.office, self.dice.uniform(50, 4900), self.dice.choice((-25, 25)))

    def renumber(self):
        plan = readdress(self.office.district, self.site(), {"number": next(self.spare)}, "Test")
        self.office.apply(plan)

    def type_a_number(self):
        type_in(self.office, Kind.SITES, self.site().fid, "number", next(self.spare))

    def drag(self):
        layer = self.office.layer(Kind.SITES)
        layer.startEditing()
        layer.translateFeature(self.site().fid, self.dice.uniform(2, 9), 0)

    def describe(self):
        values = {"building_name": f"Hall {next(self.spare)}"}
        self.office.apply(Plan("Describe", (Edit(Kind.SITES, self.site().fid, values),)))

    def rename(self):
        district, values = self.office.district, {"name": self.dice.choice(("Fir Rd", "Elm Rd"))}
        edits = [Edit(Kind.SITES, site.fid, values) for site in district.sites]
        edits += [Edit(Kind.ROADS, s.fid, values) for s in district.segments if "Rd" in s.name]
        self.office.apply(Plan("Rename", tuple(edits)))

    def delete(self):
        if len(self.office.district.sites) > 3:
            self.office.layer(Kind.SITES).startEditing()
            self.office.layer(Kind.SITES).deleteFeature(self.site().fid)

    def decide(self):
        district, day = self.office.district, date.today() + timedelta(self.dice.choice((0, 0, 9)))
        decision, features, details = self.dice.choice(
            [
                (decisions.approve, proposed_features(district), {"day": day}),
                (decisions.approve, [self.site()], {"day": day}),
                (decisions.reject, proposed_features(district), {}),
                (decisions.put_in_effect, list(district.sites), {"day": date.today()}),
                (decisions.retire, [self.site()], {"day": day}),
                (decisions.reinstate, list(district.sites), {}),
            ]
        )
        if plan := decision(district, features, "Reviewer", **details):
            self.office.apply(plan)

    def undo(self):
        self.office.layer(self.dice.choice((*KINDS, Kind.SITES))).undoStack().undo()

    def redo(self):
        self.office.layer(self.dice.choice((*KINDS, Kind.SITES))).undoStack().redo()

    def discard(self):
        for layer in self.office.layers.values():
            layer.rollBack()
        self.require_as_saved()

    def save(self):
        if self.dice.random() < 0.5:
            self.office.layer(self.dice.choice(KINDS)).commitChanges(self.dice.random() < 0.5)
        self.office.save()
        district, before = self.office.district, self.saved
        assert all_entries(district)[: len(before[2])] == before[2]
        fresh = all_entries(district)[len(before[2]) :]
        differ = rows(district, ["uid"]) != Counter(
            frozenset(pair for pair in row if pair[0] != "uid") for row in before[0].elements()
        )
        assert fresh or not differ
        require_agreement(self.office)
        self.note_saved()

    def reload(self):
        self.save()
        in_force, name = addresses(self.office.district), self.project.fileName()
        self.office.close()
        self.project.clear()
        self.project.read(name)
        self.office = opened(read_settings(self.project))
        district = self.require_as_saved()
        assert addresses(district) == in_force

    def step(self):
        edits = [self.renumber, self.type_a_number, self.drag, self.describe, self.rename]
        edits += [self.assign] * 3
        others = [self.delete, self.redo, self.discard, self.reload]
        others += [self.decide, self.undo, self.save] * 3
        action, before = self.dice.choice(edits + others), addresses(self.office.district)
        with suppress(*[AddressingError] * (action in (self.assign, self.decide))):
            action()
        office, district = self.office, self.office.district
        after = addresses(district)
        if office.reviews and action in edits:
            assert after == before, action
        assert len({address for address, *_ in after[0]}) == len(after[0]), action
        assert PROPOSED not in official(district).sites.column("status")
        for kind in KINDS:
            fids = sorted(feature.id() for feature in office.layer(kind).getFeatures())
            assert sorted(district.table(kind).column("fid")) == fids, action
            uids = list(filter(None, district.table(kind).column("uid")))
            assert len(set(uids)) == len(uids), action


@pytest.mark.parametrize("review", [False, True])
@pytest.mark.parametrize("store", STORES)
def test_a_long_run_keeps_every_invariant(project, tmp_path, store, review):
    run = Run(project, make_office(tmp_path, store, review), SEED)
    for _ in range(STEPS):
        run.step()
    run.reload()
    assert len(run.saved[2]) > STEPS / 10
    run.office.close()
