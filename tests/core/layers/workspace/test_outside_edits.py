"""Edits that a script or another tool saves to the layers, while the plugin runs or is closed."""

import csv
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import date, timedelta

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException
from shapely import LineString, Point

from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.errors import AddressingError, FixableError
from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review import decisions
from civic_addressing.core.review.history import all_entries, entries_about
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.ui.common.preview import offer_plan
from civic_addressing.ui.maintenance.permit import PermitDialog
from civic_addressing.ui.roads.rename import RenameDialog

from support.districts import proposed_features
from support.layers import rows_of
from support.outside_edits import SitesFile
from support.workspaces import (
    OLD,
    ROADS,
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

WITH_FIELDS = ("book", "shapefiles", "geopackages")
BARE = ("bare shapefiles", "bare geopackages")
TWO_ROADS = [*ROADS, (LineString([(0, 600), (5000, 600)]), "Oak Ln")]
TWO_ROADS_HOUSES = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500)]
TWO_ROADS_HOUSES += [(Point(x, 620), x // 5 - 1, "Oak Ln") for x in (600, 700, 800)]


@pytest.fixture
def office(project, tmp_path):
    """Makes an office, and opens it again when it is called with no arguments."""
    made = []

    def make(*store, **options):
        settings = make_office(tmp_path, *store, **options) if store else made[-1].settings
        made.append(open_workspace(settings))
        return made[-1]

    yield make
    for each in made:
        each.close()


def layers_of(workspace):
    return {"ROADS": workspace.layer(Kind.ROADS), "ADDRESSES": workspace.layer(Kind.SITES)}


@pytest.mark.parametrize("store", [*BARE, "shapefiles"])
def test_a_rename_after_the_file_was_reordered_takes_the_right_houses(office, store):
    workspace = office(store, roads=TWO_ROADS, houses=TWO_ROADS_HOUSES)
    (file := SitesFile(workspace)).rewrite()
    workspace.layer(Kind.SITES).reload()
    workspace.sync()
    district = workspace.district
    workspace.apply(rename_road(district, district.roads_called("Pine Rd")[0], "Fir Rd"))
    workspace.save()
    assert [name for _, name in file.rows("road_name")] == ["Fir Rd"] * 3 + ["Oak Ln"] * 3
    assert not any(entry.is_outside for entry in all_entries(workspace.district))


@pytest.mark.parametrize("store", BARE)
def test_unsaved_edits_follow_their_houses_through_a_rewritten_file(office, store):
    workspace = office(store)
    change(workspace, 19, number=21)
    workspace.layer(Kind.SITES).deleteFeature(site_numbered(workspace, 39).fid)
    add_house(workspace, 400)
    (file := SitesFile(workspace)).rewrite()
    workspace.save()
    assert file.rows() == [21, 79, 99]


def test_an_undone_edit_cannot_be_redone_on_another_house(office):
    workspace = office("bare shapefiles")
    change(workspace, 19, number=21)
    (stack := workspace.layer(Kind.SITES).undoStack()).undo()
    SitesFile(workspace).rewrite()
    workspace.catch_up()
    stack.redo()
    assert in_force(workspace) == OLD


@pytest.mark.parametrize("store", WITH_FIELDS + BARE)
@pytest.mark.parametrize("is_closed", [True, False])
def test_they_enter_the_history_and_a_deleted_number_stays_reserved(office, store, is_closed):
    workspace = office(store)
    file = SitesFile(workspace)
    workspace.close() if is_closed else None
    file.sql("UPDATE {sites} SET {number} = 101 WHERE {number} = 99")
    file.sql("DELETE FROM {sites} WHERE {number} = 39")
    workspace = office() if is_closed else workspace
    workspace.catch_up()
    expected = [("changed", "99 Pine Rd", "101 Pine Rd"), ("deleted", "39 Pine Rd", "")]
    assert sorted(history_of(workspace)) == expected
    assert all(entry.is_outside for entry in all_entries(workspace.district))
    assert add_house(workspace, 200).number != 39 and add_house(workspace, 500).number != 99
    workspace.layer(Kind.SITES).rollBack()
    workspace.close()
    assert sorted(history_of(office())) == expected


@pytest.fixture(params=WITH_FIELDS)
def edited_under_review(request, office):
    """While the project is closed, SQL changes the approved 79 to 81, and deletes 39."""
    workspace = office(request.param, review=True)
    add_house(workspace, 400)
    district = workspace.district
    workspace.apply(decisions.approve(district, proposed_features(district), "Al", date.today()))
    workspace.save()
    workspace.close()
    file = SitesFile(workspace)
    file.sql("UPDATE {sites} SET {number} = 81 WHERE {number} = 79")
    file.sql("DELETE FROM {sites} WHERE {number} = 39")
    return workspace


def test_under_review_they_wait_and_a_deleted_address_comes_back(office, edited_under_review):
    workspace = office()
    approved = ["19 Pine Rd", "39 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
    assert in_force(workspace) == approved
    assert (81, "proposed") in SitesFile(workspace).rows("status")
    assert sorted(history_of(workspace)[1:]) == [
        ("added", "", "39 Pine Rd"),
        ("deleted", "39 Pine Rd", ""),
        ("proposed", "79 Pine Rd", "81 Pine Rd"),
    ]
    assert_history_matches(workspace)
    district = workspace.district
    workspace.apply(decisions.approve(district, proposed_features(district), "Al", date.today()))
    workspace.save()
    workspace.close()
    assert in_force(office()) == [*approved[:2], "81 Pine Rd", approved[3]]


def test_an_algorithm_sees_them_before_the_project_is_opened(run, edited_under_review, tmp_path):
    layers = layers_of(edited_under_review)
    for layer in layers.values():
        layer.reload()
    sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
    run("exportnena", **layers, **sender, OUTPUT=tmp_path / "nena.gpkg")
    rows = rows_of(f"{tmp_path}/nena.gpkg|layername=SiteStructureAddressPoint")
    assert sorted(row["Add_Number"] for row in rows) == [19, 39, 79, 99]
    run("changereport", **layers, OUTPUT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert (
        "Edited outside the plugin (2)" in page and "<td>79 Pine Rd</td><td>81 Pine Rd</td>" in page
    )


@pytest.mark.parametrize("store", ["geopackages", "bare shapefiles"])
def test_the_change_report_has_each_once(office, run, tmp_path, store):
    workspace = office(store)
    change(workspace, 19, number=21)
    workspace.save()
    workspace.close()
    SitesFile(workspace).sql(
        "UPDATE {sites} SET {number} = {number} + 2 WHERE {number} IN (21, 99)"
    )
    workspace.layer(Kind.SITES).reload()

    def report():
        run("changereport", **layers_of(workspace), RECORD=True, OUTPUT=tmp_path / "report.html")
        rows = csv.DictReader((tmp_path / "report.csv").read_text("utf-8-sig").splitlines())
        return sorted((row["change"], row["old_number"], row["new_number"]) for row in rows)

    assert report() == [("changed", "19", "23"), ("changed", "99", "101")]
    office().close()
    assert report() == []


def test_a_row_that_a_script_adds_gets_an_id_and_under_review_waits(office):
    workspace = office("geopackages", review=True)
    (file := SitesFile(workspace)).sql(
        "INSERT INTO sites (geom, house_num, road_name) SELECT geom, 41, road_name FROM sites LIMIT 1"
    )
    workspace.catch_up()
    assert in_force(workspace) == OLD and all(uid for _, uid in file.rows("uuid"))
    assert history_of(workspace) == [("proposed", "", "41 Pine Rd")]


def test_a_duplicate_layer_is_an_outside_editor(office, project):
    workspace = office("geopackages")
    twin = project.addMapLayer(workspace.layer(Kind.SITES).clone())
    feature = next(twin.getFeatures())
    feature.setAttributes([None, 79, "Pine Rd", *[None] * (len(twin.fields()) - 3)])
    feature.setGeometry(
        workspace.projector(Kind.SITES).geometry(Point(to_workspace_plane(workspace, 400, 20)))
    )
    assert twin.startEditing() and twin.addFeature(feature) and twin.commitChanges()
    assert add_house(workspace, 402, 60).number == 81


def test_an_id_that_the_data_source_replaces_is_replaced_in_the_book(office):
    workspace = office("geopackages", review=True)
    SitesFile(workspace).sql(
        "CREATE TRIGGER own_id AFTER INSERT ON sites BEGIN "
        "UPDATE sites SET uuid = 'S' || new.fid WHERE fid = new.fid; END"
    )
    add_house(workspace, 400)
    district = workspace.district
    later = date.today() + timedelta(9)
    workspace.apply(decisions.approve(district, proposed_features(district), "Al", later))
    workspace.save()
    ((entry,),) = assert_history_matches(workspace)
    assert entry.uid == site_numbered(workspace, 79).uid == "S4"
    assert in_force(workspace) == OLD and "79 Pine Rd" in in_force(workspace, later)


def test_a_layer_that_loses_most_of_its_rows_is_asked_about(office, run, tmp_path):
    houses = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in range(100, 3100, 100)]
    workspace = office("geopackages", review=True, houses=houses)
    (file := SitesFile(workspace)).sql("DELETE FROM sites WHERE house_num > 100")
    with pytest.raises(FixableError, match="has lost 25 of the 30 features") as refusal:
        workspace.catch_up()
    with pytest.raises(QgsProcessingException, match="has lost 25"):
        run("check", **layers_of(workspace))
    assert len(file.rows()) == 5 and history_of(workspace) == []
    refusal.value.remedy()
    add_house(workspace, 4000)
    workspace.save()
    assert len(file.rows()) == 6


def test_a_road_that_is_renamed_outside_stays_in_force_under_review(office):
    workspace = office("book", review=True)
    SitesFile(workspace).sql("UPDATE roads SET road_name = 'Fir Rd' WHERE road_name = 'Pine Rd'")
    workspace.catch_up()
    assert segment_of(workspace, "Fir Rd").status == "proposed"
    assert "Pine Rd" in district_in_force(workspace.district).segments.column("name")


def test_history_from_before_the_id_field_is_tied_to_it(office):
    workspace = office("bare shapefiles")
    for old, new in ((19, 21), (39, 41), (21, 23)):
        change(workspace, old, number=new)
        workspace.save()
    add_fields(workspace, USUAL_ROLES)
    own = entries_about(workspace.district, Kind.SITES, site_numbered(workspace, 23).uid)
    assert [entry.new_label for entry in own] == ["21 Pine Rd", "23 Pine Rd"]


def test_the_layer_says_in_effect_once_the_day_has_come(office):
    workspace = office("geopackages", review=True)
    add_house(workspace, 400)
    district, later = workspace.district, date.today() + timedelta(9)
    workspace.apply(decisions.approve(district, proposed_features(district), "Al", later))
    workspace.save()
    workspace.close()
    assert (79, "approved") in SitesFile(office()).rows("status")
    with closing(sqlite3.connect(workspace.settings.book)) as book, book:
        book.execute(
            "UPDATE civic_standings SET versions = replace(versions, ?, '2020-01-01')", [str(later)]
        )
    assert (79, "in effect") in SitesFile(office()).rows("status")


@pytest.mark.parametrize("store", ["shapefiles", "geopackages"])
def test_the_window_notices_by_itself_and_says_so(gui, tmp_path, store):
    gui.office.set_up(make_office(tmp_path, store), False)
    SitesFile(gui.office.workspace).sql("UPDATE {sites} SET {number} = 101 WHERE {number} = 99")
    gui.wait(lambda: "Edited outside the plugin (1): 101 Pine Rd" in gui.iface.messages())
    assert "101 Pine Rd" in in_force(gui.office.workspace)


def test_a_data_file_that_disappears_deletes_nothing(office, tmp_path):
    workspace = office("shapefiles")
    (away := tmp_path / "away").mkdir()
    for part in [*tmp_path.glob("sites.[sdpc][hbrp]?")]:
        shutil.move(part, away)
    with pytest.raises(AddressingError, match="cannot be found"):
        workspace.catch_up()
    assert history_of(workspace) == []


def test_a_file_that_is_only_touched_spoils_no_preview(gui, tmp_path):
    gui.office.set_up(make_office(tmp_path, "geopackages"), False)
    workspace = gui.office.workspace
    workspace.apply(
        rename_road(workspace.district, workspace.district.roads_called("Pine Rd")[0], "Oak Rd")
    )
    district = workspace.district
    offer_plan(gui.office, rename_road(district, district.roads_called("Oak Rd")[0], "Fir Rd"))
    SitesFile(workspace).path.touch()
    workspace.catch_up()
    gui.apply_preview()
    assert in_force(workspace) == [address.replace("Pine", "Fir") for address in OLD]


@pytest.mark.parametrize("store", ["shapefiles", "geopackages"])
@pytest.mark.parametrize("is_dropped", [True, False])
def test_edits_stay_in_their_fields_when_columns_are_dropped_or_reordered(
    office, store, is_dropped
):
    workspace = office(store)
    file = SitesFile(workspace)
    workspace.apply(decisions.retire(workspace.district, [site_numbered(workspace, 39)], "Al"))
    change(workspace, 19, number=21)
    add_house(workspace, 400)
    with ogr.ExceptionMgr(), ogr.Open(str(file.path), 1) as data:
        if is_dropped:
            data.GetLayer(0).DeleteField(2)
        else:
            data.GetLayer(0).ReorderFields([2, 1, 0, 3, 4, 5])
    workspace.save()
    assert file.rows("road_name", "status", "unit") == [
        (number, "Pine Rd", "retired" if number == 39 else "in effect", None)
        for number in (21, 39, 79, 99)
    ]


def test_an_edit_outlasts_a_script_that_empties_and_refills_the_layer(office, tmp_path):
    houses = [(Point(100 * i, 20), 20 * i - 1, "Pine Rd") for i in range(1, 31)]
    workspace = office("geopackages", houses=houses)
    file, copy = SitesFile(workspace), str(tmp_path / "copy.gpkg")
    change(workspace, 39, number=41)
    gdal.VectorTranslate(copy, str(file.path)).Close()
    file.sql("DELETE FROM {sites}")
    with pytest.raises(FixableError, match="has lost 30"):
        workspace.catch_up()
    gdal.VectorTranslate(str(file.path), copy, accessMode="append", layerName="sites").Close()
    workspace.save()
    assert file.rows()[:3] == [19, 41, 59]
    assert history_of(workspace) == [("changed", "39 Pine Rd", "41 Pine Rd")]


def test_an_edit_of_one_of_two_identical_rows_is_questioned_when_rows_move(office):
    workspace = office("bare shapefiles", houses=[*TWO_ROADS_HOUSES[:2], TWO_ROADS_HOUSES[1]])
    edit_in_form(workspace, Kind.SITES, site_numbered(workspace, 39).fid, "remark", "Dog")
    workspace.sync()
    SitesFile(workspace).rewrite()
    with pytest.raises(AddressingError, match="Rows were renumbered"):
        workspace.save()


def test_a_new_address_on_a_road_that_was_renamed_meanwhile_is_refused_once(office, tmp_path):
    workspace = office("geopackages")
    add_house(workspace, 400)
    with gdal.OpenEx(str(tmp_path / "roads.gpkg"), gdal.OF_UPDATE) as file:
        file.ExecuteSQL("UPDATE roads SET road_name = 'Fir Rd' WHERE road_name = 'Pine Rd'")
    with pytest.raises(
        AddressingError, match="renamed Pine Rd to Fir Rd while you were editing 79"
    ):
        workspace.save()
    workspace.save()


def test_someone_who_can_only_read_approves_no_outside_edit_by_opening(office):
    workspace = office("geopackages", review=True)
    file, layer = SitesFile(workspace), workspace.layer(Kind.SITES)
    workspace.close()
    file.sql("UPDATE {sites} SET {number} = 41 WHERE {number} = 39")
    layer.setReadOnly(True)
    viewer = office()
    assert in_force(viewer) == OLD and "read-only here" in str(viewer.refresher.obstacle)
    viewer.close()
    layer.setReadOnly(False)
    assert in_force(office()) == OLD and (41, "proposed") in file.rows("status")


def heeding(workspace, condition):
    """Open the workspace again, with a filter on the addresses that the settings say to heed."""
    workspace.close()
    workspace.layer(Kind.SITES).rollBack()
    assert workspace.layer(Kind.SITES).setSubsetString(condition)
    settings = replace(workspace.settings, filters={"sites": condition})
    write_settings(workspace.project, settings)
    return open_workspace(settings)


@pytest.mark.parametrize("store", ["shapefiles", "geopackages"])
def test_a_row_that_a_heeded_filter_comes_to_hide_is_not_deleted(office, store):
    workspace = heeding(office(store, review=True), "status <> 'retired'")
    workspace.apply(decisions.retire(workspace.district, [site_numbered(workspace, 39)], "Al"))
    workspace.save()
    workspace = heeding(workspace, "status <> 'retired'")
    assert [action for action, *_ in history_of(workspace)] == ["retired"]
    assert sorted(workspace.district.sites.column("number")) == [19, 99]
    workspace.close()


def test_outside_edits_are_found_whatever_filter_is_heeded(office, run, tmp_path):
    workspace = heeding(office("geopackages", review=True), "house_num < 90")
    file = SitesFile(workspace)
    workspace.close()
    file.sql("UPDATE {sites} SET {number} = {number} + 2 WHERE {number} > 20")
    layers = {"ROADS": workspace.layer(Kind.ROADS), "ADDRESSES": workspace.layer(Kind.SITES)}
    sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
    run("exportnena", **layers, **sender, OUTPUT=tmp_path / "nena.gpkg")
    delivered = rows_of(f"{tmp_path / 'nena.gpkg'}|layername=SiteStructureAddressPoint")
    assert sorted(row["Add_Number"] for row in delivered) == [19, 39]
    workspace = heeding(workspace, "house_num < 50")
    assert in_force(workspace) == OLD[:2]
    assert file.rows("status") == [(19, "in effect"), (41, "proposed"), (101, "proposed")]
    workspace.close()


def test_open_forms_never_pass_to_another_house_when_rows_move(gui, tmp_path):
    gui.office.set_up(make_office(tmp_path, "shapefiles"), False)
    workspace = gui.office.workspace
    site = site_numbered(workspace, 39)
    permit = PermitDialog(gui.office, Parcels([]), (site.x, site.y), site=site)
    rename = RenameDialog(gui.office, workspace.district.roads_called("Pine Rd")[0], name="Oak Rd")
    SitesFile(workspace).sql("DELETE FROM {sites} WHERE {number} = 19")
    workspace.catch_up()
    assert permit.answer.site.address == "39 Pine Rd"
    rename.accept()
    assert "Open it again" in rename.problem.text()
    permit.reject()
    rename.reject()


def test_beginning_to_edit_a_geopackage_is_no_reason_to_read_it_again(office):
    workspace = office("bare geopackages")
    add_house(workspace, 400)
    assert not workspace.refresher.stamps.have_changed()
