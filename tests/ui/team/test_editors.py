"""Several editors on a real PostGIS server, through the plugin's window."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProviderRegistry,
)
from shapely import Point

from civic_addressing.core.documents.adoption import last_adoption
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import add_shared_layers
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.review.history import all_entries

from support.districts import open_findings, proposed_features
from support.exports import stored_rows
from support.shared_book import approve_all
from support.workspaces import (
    HOUSES,
    OLD,
    STORES,
    add_house,
    change,
    edit_in_form,
    in_force,
    make_office,
    site_numbered,
)


@pytest.fixture
def connection(server):
    """Names a login's connection in QGIS, as its Data Source Manager does."""
    provider = QgsProviderRegistry.instance().providerMetadata("postgres")

    def save(login):
        options = {"saveUsername": True, "savePassword": True}
        provider.saveConnection(provider.createConnection(server.uri(login), options), "office")

    yield save
    provider.deleteConnection("office")


@pytest.mark.parametrize("store", STORES)
def test_moving_takes_everything_and_leaves_no_password(gui, team, connection, tmp_path, store):
    connection("owner")
    houses = [*HOUSES, (Point(900, 20), 99, "Pine Rd")]
    gui.office.set_up(make_office(tmp_path, store, review=True, houses=houses), False)
    change(gui.office.workspace, 19, number=21, building_name="Mill")
    gui.open_settings("Team")
    gui.press("Move to PostGIS…")
    gui.dialog().schema.setText(team.schema)
    gui.press("Move")
    assert gui.dialog().problem.text() == "Save or discard the edits first."
    gui.office.save()
    before = all_entries(gui.office.district)
    gui.press("Move")
    gui.settle()
    assert "is in PostGIS" in gui.iface.messages()
    gui.wait(lambda: gui.office.is_ready)
    office = gui.office.workspace
    assert office.is_shared and all_entries(office.district) == before != []
    assert (
        in_force(office) == [*OLD, "99 Pine Rd"]
        and site_numbered(office, 21).building_name == "Mill"
    )
    assert [former.number for former in office.district.book.all(FormerAddress)] == [19]
    assert "duplicate-address" in {finding.code for finding in open_findings(office.district)}
    assert ("remark" in office.layer(Kind.SITES).fields().names()) == (store == "shapefiles")
    gui.office.project.write()
    assert team.server.password not in (tmp_path / "office.qgs").read_text()


@pytest.mark.parametrize("with_qgis_own_button", [False, True])
def test_the_second_editor_is_told_who_and_offered_the_next_number(
    gui, team, connection, with_qgis_own_button
):
    team.move()
    connection("bob")
    gui.open_settings("Team")
    gui.press("Join a PostGIS address book…")
    gui.dialog().schema.setText(team.schema)
    gui.press("Join")
    gui.wait(lambda: gui.office.is_ready)
    ann, bob = team.join("ann"), gui.office.workspace
    add_house(bob, 400, 60)
    add_house(bob, 800)
    change(bob, 19, building_name="Mill")
    add_house(ann, 400)
    ann.save()
    assert not (
        bob.layer(Kind.SITES).commitChanges() if with_qgis_own_button else gui.office.save()
    )
    assert team.numbers() == [19, 39, 79, 99]
    assert team.sql("SELECT 1 FROM addresses WHERE building_name = 'Mill'") == []
    gui.settle()
    dialog = gui.dialog()
    assert "ann has taken 79 Pine Rd." in dialog.notes.text()
    assert [row[:2] for row in dialog.plan.comparisons] == [("79 Pine Rd", "81 Pine Rd")]
    gui.press("Renumber and save")
    assert team.numbers() == [19, 39, 79, 81, 99, 159] and not bob.has_unsaved
    assert sorted((e.who, e.new_label) for e in all_entries(bob.district)) == [
        ("ann", "79 Pine Rd"), ("bob", "159 Pine Rd"), ("bob", "19 Pine Rd"), ("bob", "81 Pine Rd"),
    ]  # fmt: skip
    assert not bob.district.book.all(FormerAddress)


def test_an_approver_may_save_duplicates_from_old_data(gui, team):
    team.move()
    database = Database(team.server.uri("chief"), team.schema)
    gui.office.set_up(add_shared_layers(team.project, database, Settings()), False)
    add_house(gui.office.workspace, 300, text="39")
    assert not gui.office.save()
    assert "39 Pine Rd is in use already." in gui.dialog().notes.text()
    gui.press("Save as duplicates")
    assert team.numbers() == [19, 39, 39, 99]
    assert "duplicate-address" in {f.code for f in open_findings(gui.office.district)}


def test_editors_see_each_others_saves_and_an_approver_decides(gui, team):
    team.move()
    ann, chief = team.join("ann"), team.join("chief")
    assert (ann.reviews, ann.may_approve, chief.may_approve) == (True, False, True)
    edit_in_form(ann, Kind.SITES, site_numbered(ann, 19).fid, "number", 21)
    add_house(ann, 400)
    with pytest.raises(AddressingError, match="may not approve"):
        approve_all(ann)
    assert ann.layer(Kind.SITES).commitChanges()
    gui.wait(lambda: len(proposed_features(chief.district)) == 2, 20)
    assert in_force(chief) == in_force(ann) == OLD
    approve_all(chief)
    chief.save()
    gui.wait(lambda: not proposed_features(ann.district), 20)
    assert in_force(ann) == ["21 Pine Rd", "39 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
    assert [(e.who, e.action) for e in all_entries(ann.district)] == [
        *[("ann", PROPOSED)] * 2, *[("chief", "approved")] * 2,
    ]  # fmt: skip


def test_the_algorithms_read_and_write_the_book_that_holds_the_layers(gui, run, team, tmp_path):
    team.move()
    ann, chief = team.join("ann"), team.join("chief")
    change(chief, 99, number=101)
    chief.save()
    change(ann, 19, number=21)
    add_house(ann, 400)
    ann.save()
    given = {"ROADS": ann.layer(Kind.ROADS), "ADDRESSES": ann.layer(Kind.SITES).source()}
    sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
    for old_file in ({}, {"BOOK": tmp_path / "book.gpkg"}):
        log = run("exportnena", **given, **sender, **old_file, OUTPUT=tmp_path / "ng.gpkg")["log"]
        rows = stored_rows(tmp_path / "ng.gpkg", "SiteStructureAddressPoint")
        assert sorted(row["Add_Number"] for row in rows) == [19, 39, 101]
        assert ("in place of" in log) == bool(old_file) and team.server.password not in log
    for reported in (True, False):
        run("changereport", **given, RECORD=True, OUTPUT=tmp_path / "changes.html")
        assert ("101 Pine Rd" in (tmp_path / "changes.html").read_text()) == reported
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(team.project)
    adoption = QgsApplication.processingRegistry().algorithmById("civic:adoption")
    answers = {"ROADS": given["ROADS"].id(), "POSTMASTER": "Pat"}
    task = QgsProcessingAlgRunnerTask(adoption, answers, context, feedback)
    QgsApplication.taskManager().addTask(task)
    gui.settle()
    assert gui.wait(lambda: last_adoption(chief.district), 20).postmaster == "Pat"
