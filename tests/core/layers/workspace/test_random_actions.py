"""Random actions, undos, saves and reloads, with every invariant checked along the way."""

import os
import random
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta

import pytest
from qgis.core import QgsPointXY
from shapely import Point

from civic_addressing.core.editing.addresses.renumber import readdress
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.records.book import TABLE_NAMES, new_key
from civic_addressing.core.records.history import HistoryEntry
from civic_addressing.core.review import decisions
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.core.review.versions import values_of

from support.districts import PLANE, proposed_features
from support.layers import rows_of
from support.outside_edits import SitesFile
from support.second_editor import save_with_retries, setback
from support.workspaces import (
    STORES,
    add_house,
    assert_history_matches,
    change,
    edit_in_form,
    make_office,
    open_workspace,
    site_numbered,
)

STEPS = int(os.environ.get("CIVIC_STEPS", 150))
SEED = int(os.environ.get("CIVIC_SEED", 1))
KINDS = (Kind.ROADS, Kind.SITES)


def rows(district, skipped=()):
    found = (values_of(district.plane, f) for kind in KINDS for f in district.table(kind))
    return Counter(frozenset((k, v) for k, v in row.items() if k not in skipped) for row in found)


def records(district):
    return {
        record for kind in TABLE_NAMES.keys() - {HistoryEntry} for record in district.book.all(kind)
    }


def addresses(district):
    """What is in force, as a dispatcher has it."""
    kept = district_in_force(district)
    places = [(s.address, round(s.x), round(s.y)) for s in kept.sites]
    return sorted(places), sorted(kept.segments.column("name"))


class Run:
    def __init__(self, project, settings, seed):
        self.project, self.office, self.dice = (
            project,
            open_workspace(settings),
            random.Random(seed),
        )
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
        edit_in_form(self.office, Kind.SITES, self.site().fid, "number", next(self.spare))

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
        self.office.sync()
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
        assert_history_matches(self.office)
        self.note_saved()

    def reload(self):
        self.save()
        in_force, name = addresses(self.office.district), self.project.fileName()
        self.office.close()
        self.project.clear()
        self.project.read(name)
        self.office = open_workspace(read_settings(self.project))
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
        self.office.sync()
        office, district = self.office, self.office.district
        after = addresses(district)
        if office.reviews and action in edits:
            assert after == before, action
        assert len({address for address, *_ in after[0]}) == len(after[0]), action
        assert PROPOSED not in district_in_force(district).sites.column("status")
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


class SharedRun:
    """This QGIS, a colleague's and a script work on the same files, each with unsaved edits.

    Every house stands at a distance from the road that is its own, and every number that is typed
    is typed once, so the house that an edit was meant for is always known.
    """

    def __init__(self, project, settings, colleague, export):
        self.project, self.office, self.dice = (
            project,
            open_workspace(settings),
            random.Random(SEED),
        )
        self.colleague, self.export, self.file = colleague, export, SitesFile(self.office)
        self.has_ids = "uid" in self.office.roles(Kind.SITES)
        # Typed numbers are far apart, so that none is also proposed as the next after another.
        self.spare, self.setbacks = iter(range(2001, 9_999_999, 200)), iter(range(2500, 99_999, 7))
        self.meant_for, self.saved_once, self.doomed, self.retiring = {}, set(), set(), set()
        assert not colleague.open(project.fileName())

    def pick(self, numbers):
        """A house and its number, which is no other's, from those that an editor sees."""
        counts = Counter(numbers.values())
        return self.dice.choice(sorted(pair for pair in numbers.items() if counts[pair[1]] == 1))

    def own(self):
        return {setback(self.office, site): site.number for site in self.office.district.sites}

    def stored(self):
        """By house, its row. It is not read through QGIS, which may hold the file as it was."""
        rows = self.file.placed_rows()
        projector = Projector(self.project.crs(), self.project.transformContext(), PLANE)
        return {str(round(100 * projector.xy(QgsPointXY(*xy))[1])): row for xy, row in rows}

    def new_number(self, house):
        self.meant_for[number := next(self.spare)] = house
        return number

    def place(self):
        """One of few, so that two editors often give one number."""
        return self.dice.randrange(1000, 4900, 300), next(self.setbacks) / 100

    def assign(self):
        add_house(self.office, *self.place())

    def renumber(self):
        house, number = self.pick(self.own())
        change(self.office, number, number=self.new_number(house))

    def type_a_number(self):
        house, number = self.pick(self.own())
        fid = site_numbered(self.office, number).fid
        edit_in_form(self.office, Kind.SITES, fid, "number", self.new_number(house))

    def delete(self):
        house, number = self.pick(self.own())
        self.doomed.add(house)
        edit = Edit(Kind.SITES, site_numbered(self.office, number).fid, remove=True)
        self.office.apply(Plan("Delete", (edit,)))

    def retire(self):
        house, number = self.pick(self.own())
        self.retiring.add(house)
        site = site_numbered(self.office, number)
        self.office.apply(decisions.retire(self.office.district, [site], "Al"))

    def approve(self):
        district = self.office.district
        self.office.apply(
            decisions.approve(district, proposed_features(district), "Al", date.today())
        )

    def undo(self):
        self.office.layer(Kind.SITES).undoStack().undo()

    def redo(self):
        self.office.layer(Kind.SITES).undoStack().redo()

    def look(self):
        self.office.catch_up()

    def reload_the_layer(self):
        self.office.layer(Kind.SITES).reload()

    def colleague_assigns(self):
        self.colleague.assign(*self.place())

    def colleague_renumbers(self):
        house, number = self.pick(self.colleague.numbers())
        self.colleague.change(number, {"number": self.new_number(house)})

    def colleague_deletes(self):
        house, number = self.pick(self.colleague.numbers())
        self.doomed.add(house)
        self.colleague.delete(number)

    def colleague_saves(self):
        assert not self.colleague.save_with_retries()

    def pick_stored(self):
        return self.pick({house: row[self.file.number] for house, row in self.stored().items()})

    def sql_renumbers(self):
        house, number = self.pick_stored()
        self.file.sql(
            f"UPDATE {{sites}} SET {{number}} = {self.new_number(house)} WHERE {{number}} = {number}"
        )

    def sql_deletes(self):
        house, number = self.pick_stored()
        self.doomed.add(house)
        self.file.sql(f"DELETE FROM {{sites}} WHERE {{number}} = {number}")

    def rewrite(self):
        self.file.rewrite(self.dice.choice(("{number}", "{number} DESC")))

    def save(self):
        save_with_retries(self.office)
        self.office.catch_up()
        stored = self.stored()
        assert {house: row[self.file.number] for house, row in stored.items()} == self.own()
        kept = district_in_force(self.office.district).sites
        assert len({site.address for site in kept}) == len(kept)
        if not self.office.reviews:
            live = (row for row in stored.values() if row.get("status") != "retired")
            assert sorted(row[self.file.number] for row in live) == sorted(kept.column("number"))
        if self.has_ids:
            assert_history_matches(self.office)
        assert self.export(self.office) == sorted(kept.column("number"))

    def reopen(self):
        self.save()
        name = self.project.fileName()
        self.office.close()
        self.project.clear()
        self.dice.choice((self.sql_renumbers_unseen, self.rewrite))()
        self.project.read(name)
        self.office = open_workspace(read_settings(self.project))

    def sql_renumbers_unseen(self):
        self.file.sql("UPDATE {sites} SET {number} = {number} + 100000 WHERE {number} = 19")

    def step(self):
        edits = [self.assign, self.renumber, self.approve] * 2 + [self.type_a_number]
        edits += [self.retire] * self.has_ids
        others = [self.undo, self.redo, self.look, self.reload_the_layer, self.save, self.reopen]
        others += [self.colleague_assigns, self.colleague_renumbers, self.colleague_saves] * 2
        others += [self.sql_renumbers, self.rewrite]
        if len(self.stored()) > 6:
            edits.append(self.delete)
            others += [self.colleague_deletes, self.sql_deletes]
        action = self.dice.choice(edits + others)
        with suppress(*[AddressingError] * (action in edits)):
            action()
        self.office.sync()
        stored = self.stored()
        for house, row in stored.items():
            # Only its first save is checked: a number that was only proposed can be given again.
            assert self.meant_for.pop(row[self.file.number], house) == house, action
            assert row.get("status") != "retired" or house in self.retiring, action
        assert self.saved_once - stored.keys() <= self.doomed, action
        self.saved_once |= stored.keys()


@pytest.mark.parametrize(
    ("store", "review"),
    [
        ("geopackages", False),
        ("geopackages", True),
        ("shapefiles", True),
        ("bare shapefiles", False),
    ],
)
def test_so_does_one_with_a_colleague_and_outside_edits(
    project, tmp_path, run, colleague, store, review
):
    def export(office):
        paths = {
            "ROADS": office.layer(Kind.ROADS).source(),
            "ADDRESSES": office.layer(Kind.SITES).source(),
        }
        sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
        run("exportnena", **paths, **sender, OUTPUT=(target := tmp_path / f"{new_key()}.gpkg"))
        return sorted(
            row["Add_Number"] for row in rows_of(f"{target}|layername=SiteStructureAddressPoint")
        )

    houses = [(Point(x, 20 + x / 1000), x // 5 - 1, "Pine Rd") for x in range(100, 1000, 100)]
    shared = SharedRun(
        project, make_office(tmp_path, store, review, houses=houses), colleague, export
    )
    for _ in range(STEPS):
        shared.step()
    shared.colleague_saves()
    shared.save()
    entries = all_entries(shared.office.district)
    assert {entry.is_outside for entry in entries} == {True, False} and "Bea" in {
        e.who for e in entries
    }
    colleague.close()
    shared.office.close()
