"""A save that is killed or runs out of disk."""

import os
import shutil
import sqlite3
import sys
from contextlib import closing
from dataclasses import replace

import pytest
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.project.settings import read_settings, write_settings
from civic_addressing.core.model.features import Kind

from support.layers import layer_file
from support.processes import start_script
from support.workspaces import (
    OLD,
    ROADS,
    STORES,
    add_house,
    assert_history_matches,
    change,
    edit_in_form,
    history_of,
    in_force,
    make_office,
    open_workspace,
    segment_of,
    site_numbered,
    to_workspace_plane,
)

BEFORE = (OLD, {"Pine Rd", "Valley Hwy"}, [])
AFTER = (
    ["19 Fir Rd", "39 Fir Rd", "79 Fir Rd"],
    {"Fir Rd", "Valley Hwy"},
    [
        ("", "79 Fir Rd"),
        ("19 Pine Rd", "19 Fir Rd"),
        ("39 Pine Rd", "39 Fir Rd"),
        ("99 Pine Rd", ""),
        ("Pine Rd", "Fir Rd"),
    ],
)
needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="The saving process is forked")


@pytest.fixture(scope="module")
def doomed():
    with start_script("scripts/failing_save.py") as process:
        yield process


@pytest.fixture(params=STORES)
def survive(request, doomed, project, tmp_path):
    """Returns what became of the save, and what the office holds when it is next opened."""
    (original := tmp_path / "original").mkdir()
    make_office(original, request.param)
    project.clear()

    def attempt(how, name=""):
        folder = shutil.copytree(original, tmp_path / f"{how}{name}".replace(":", "-"))
        print(folder, how, file=doomed.stdin)
        outcome = doomed.stdout.readline().strip()
        assert project.read(str(folder / "office.qgs"))
        office = open_workspace(read_settings(project))
        district = office.district
        net = sorted(
            (own[0].old_label, own[-1].new_label) for own in assert_history_matches(office)
        )
        state = in_force(office), set(district.segments.column("name")), net
        office.close()
        project.clear()
        assert not [*folder.glob("*.saving"), *folder.glob("*.saved")]
        return outcome, state

    return attempt


@needs_fork
def test_a_save_that_is_killed_is_finished_at_the_next_opening(survive):
    for how in (
        "sites:beforeCommitChanges",
        "sites:committedAttributeValuesChanges",
        "sites:committedFeaturesAdded",
        "book:3",
    ):
        assert survive(how) == ("killed", AFTER), how


@needs_fork
@pytest.mark.parametrize("survive", ["book"], indirect=True)
def test_an_address_book_survives_a_kill_at_any_instant(survive):
    """Where each kill falls differs from run to run. CIVIC_KILLS asks for more of them."""
    kills = int(os.environ.get("CIVIC_KILLS", 2))
    for number in range(1, kills + 1):
        outcome, state = survive(f"after:{0.06 * number / kills:.5f}")
        assert state == AFTER or (outcome, state) == ("killed", BEFORE)


@needs_fork
def test_a_full_disk_leaves_all_of_a_save_or_none(survive):
    assert survive("full:100") == ("failed", BEFORE)
    assert survive("full:100", "retried") == ("failed", AFTER)
    # There is room for the journal, but not for a GeoPackage's own.
    assert survive("full:12000")[1] == AFTER
    assert survive("full:60000", "retried")[1] == AFTER


@pytest.mark.parametrize("store", STORES)
def test_qgiss_own_save_fails_whole_where_no_journal_can_be_written(project, tmp_path, store):
    office = open_workspace(make_office(tmp_path, store))
    (obstacle := tmp_path / f"{office.settings.book}.saving.part").mkdir()
    layer = office.layer(Kind.ROADS)
    edit_in_form(office, Kind.ROADS, segment_of(office, "Pine Rd").fid, "name", "Fir Rd")
    assert not layer.commitChanges()
    assert {row["road_name"] for row in layer.dataProvider().getFeatures()} == BEFORE[1]
    obstacle.rmdir()
    assert layer.commitChanges() and len(layer) == 2
    assert history_of(office) == [("changed", "Pine Rd", "Fir Rd")]
    office.close()


def test_what_a_half_failed_save_did_write_has_its_history(project, tmp_path):
    office = open_workspace(make_office(tmp_path, review=True))
    with closing(sqlite3.connect(tmp_path / "book.gpkg")) as file:
        file.execute("CREATE UNIQUE INDEX own ON addresses (lower(building_name))")
    change(office, 19, number=21, building_name="Mill")
    add_house(office, 400)
    change(office, 79, building_name="Mill")
    with pytest.raises(AddressingError, match="keeps its edits"):
        office.save()
    office.layer(Kind.SITES).rollBack()
    office.close()
    office = open_workspace(office.settings)
    assert history_of(office) == [("proposed", "19 Pine Rd", "21 Pine Rd")]
    assert site_numbered(office, 21) and in_force(office) == OLD
    office.close()


@pytest.mark.parametrize(
    ("suffix", "shown"), [("shp", ""), ("geojson", ""), ("gpkg", ""), ("gpkg", "house_num <> 4")]
)
@pytest.mark.parametrize(
    "moment", ["beforeCommitChanges", "committedFeaturesRemoved", "committedFeaturesAdded"]
)
def test_a_finished_save_writes_on_no_other_row(project, tmp_path, suffix, shown, moment):
    """A copy of the folder is what a kill would leave. A deletion may move the later rows up."""
    (first := tmp_path / "first").mkdir()
    rows = [(Point(x, 20), x // 100, "Pine Rd" if x == 100 else None) for x in (100, 200, 300, 500)]
    project.addMapLayer(layer_file(first / "roads.gpkg", "LineString", {"road_name": str}, ROADS))
    fields = {"house_num": int, "road_name": str}
    layer = project.addMapLayer(layer_file(first / f"sites.{suffix}", "Point", fields, rows))
    assert layer.setSubsetString(shown)
    settings = replace(guess_settings(project), standard={"extends": "nova-scotia"})
    project.setFileName(str(first / "office.qgs"))
    write_settings(project, settings)
    project.write()
    office = open_workspace(settings)
    office.apply(Plan("", (Edit(Kind.SITES, site_numbered(office, 1).fid, remove=True),)))
    change(office, 2, name="Pine Rd")
    office.apply(
        Plan(
            "", (Edit(Kind.SITES, None, {"number": 4}, Point(to_workspace_plane(office, 500, 20))),)
        )
    )
    getattr(layer, moment).connect(lambda *_: shutil.copytree(first, tmp_path / "left"))
    office.save()
    expected = sorted(office.district.sites.column("name")), in_force(office)
    office.close()
    (journal,) = (tmp_path / "left").glob("*.saving")
    written = journal.read_bytes()
    for _ in range(2):  # the finishing may be cut short too
        project.clear()
        for lock in journal.parent.glob("*.lock"):
            lock.unlink()
        journal.write_bytes(written)
        assert project.read(str(tmp_path / "left/office.qgs"))
        office = open_workspace(read_settings(project))
        assert (sorted(office.district.sites.column("name")), in_force(office)) == expected
        assert office.layer(Kind.SITES).subsetString() == shown
        office.close()
