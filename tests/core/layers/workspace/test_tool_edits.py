"""The columns that depend on an edit by QGIS's own tools follow it, in the same undo step."""

from contextlib import contextmanager

import pytest
from qgis.core import QgsFeature
from qgis.PyQt.QtTest import QTest
from shapely import LineString, Point

from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.model.features import Kind

from support.layers import layer_file, rows_of
from support.workspaces import edit_in_form, open_workspace, to_workspace_plane

ROAD_FIELDS = {"uuid": str, "name": str, "st_name": str, "st_postyp": str}
ROAD_FIELDS |= {"l_from": int, "l_to": int, "r_from": int, "r_to": int, "parity_l": str}
ROAD_FIELDS |= {"parity_r": str, "esn_l": str, "esn_r": str}
SITE_FIELDS = {"number": int, "road": str, "full_address": (str, 16), "side": str, "segment": str}
SITE_FIELDS |= {"esn": str, "remark": str}


@pytest.fixture
def office(project, tmp_path):
    roads = [
        (LineString([(x, 0), (x + 2000, 0)]), uid, "Pine Rd", "Pine", "Rd", n + 1, n + 399, n + 2, n + 400, "O", "E", "1", "2")
        for x, uid, n in ((0, "west", 0), (2000, "east", 400))
    ]  # fmt: skip
    sites = [
        (Point(5 * n, 20), n, "Pine Rd", f"{n} Pine Rd", "L", "west", "1", None)
        for n in range(1, 300, 2)
    ]
    project.addMapLayer(layer_file(tmp_path / "roads.gpkg", "LineString", ROAD_FIELDS, roads))
    project.addMapLayer(layer_file(tmp_path / "sites.gpkg", "Point", SITE_FIELDS, sites))
    workspace = open_workspace(guess_settings(project))
    yield workspace
    workspace.close()


@contextmanager
def command(layer):
    layer.startEditing()
    layer.beginEditCommand("Tool")
    yield
    layer.endEditCommand()


def values(layer, fid, *names):
    return tuple(layer.getFeature(fid)[name] for name in names)


def place(office, x, y):
    return office.projector(Kind.SITES).geometry(Point(to_workspace_plane(office, x, y)))


def test_a_dragged_point_takes_its_side_segment_and_zone_in_one_undo_step(office):
    sites = office.layer(Kind.SITES)
    before = rows_of(sites)
    with command(sites):
        sites.changeGeometry(10, place(office, 2500, -20))
    after = rows_of(sites)
    assert values(sites, 10, "number", "side", "segment", "esn") == (19, "R", "east", "2")
    assert office.district.sites[10].side == "R"
    stack = sites.undoStack()
    for _ in range(2):
        stack.undo()
        office.sync()
        assert rows_of(sites) == before and not sites.editBuffer().changedAttributeValues()
        stack.redo()
        office.sync()
        assert rows_of(sites) == after and stack.count() == 1
    office.save()
    assert values(sites, 10, "side", "segment") == ("R", "east")


def test_the_full_address_follows_the_number_unless_it_is_typed_too(office):
    sites = office.layer(Kind.SITES)
    edit_in_form(office, Kind.SITES, 10, "number", 901)
    assert values(sites, 10, "full_address") == ("901 Pine Rd",)
    with command(sites):
        sites.changeAttributeValue(10, sites.fields().indexOf("number"), 903)
        sites.changeAttributeValue(10, sites.fields().indexOf("full_address"), "903 Pine Road")
    assert values(sites, 10, "number", "full_address") == (903, "903 Pine Road")


def test_a_names_parts_and_a_ranges_parity_follow(office):
    roads = office.layer(Kind.ROADS)
    edit_in_form(office, Kind.ROADS, 1, "name", "Oak Ln")
    assert values(roads, 1, "st_name", "st_postyp") == ("Oak", "Lane")  # as NENA's fields have it
    edit_in_form(office, Kind.ROADS, 1, "st_name", "Elm")
    assert values(roads, 1, "name") == ("Elm Lane",)
    edit_in_form(office, Kind.ROADS, 1, "l_to", 398)
    assert values(roads, 1, "parity_l", "parity_r") == ("B", "E")
    assert roads.undoStack().count() == 3


def test_a_pasted_point_gets_the_side_and_the_segment_of_its_own_place(office):
    sites = office.layer(Kind.SITES)
    copy = QgsFeature(sites.getFeature(10))
    copy["fid"] = None
    copy.setGeometry(place(office, 2500, -20))
    with command(sites):
        sites.addFeature(copy)
    (added,) = sites.editBuffer().addedFeatures()
    assert values(sites, added, "side", "segment") == ("R", "east")
    sites.undoStack().undo()
    sites.undoStack().redo()
    assert values(sites, added, "side", "segment") == ("R", "east")


def test_a_cancelled_edit_or_a_remark_changes_no_other_column(office):
    sites = office.layer(Kind.SITES)
    before = rows_of(sites)
    sites.startEditing()
    sites.beginEditCommand("Cancelled")
    sites.changeGeometry(10, place(office, 2500, -20))
    sites.destroyEditCommand()
    edit_in_form(office, Kind.SITES, 10, "remark", "Dog")
    before[9]["remark"] = "Dog"
    assert rows_of(sites) == before


def test_a_value_that_does_not_fit_is_reported_and_the_edit_stays(office):
    errors = []
    office.failed.connect(errors.append)
    edit_in_form(office, Kind.SITES, 10, "name", "Upper Pinewood Crescent")
    assert "too long for the field full_address" in str(errors[0])
    assert office.district.sites[10].name == "Upper Pinewood Crescent"


@pytest.mark.parametrize("is_one_command", [True, False])
def test_a_bulk_edit_is_left_alone_until_its_columns_are_asked_for(office, is_one_command):
    sites, bulk = office.layer(Kind.SITES), []
    office.tool_edits.edited_in_bulk.connect(bulk.append)
    rows, index = list(sites.getFeatures()), sites.fields().indexOf("number")
    for group in [rows] if is_one_command else [[row] for row in rows]:
        with command(sites):
            for row in group:
                sites.changeAttributeValue(row.id(), index, row["number"] + 1000)
    assert values(sites, 150, "full_address") == ("299 Pine Rd",)
    QTest.qWait(1)
    (edit,) = bulk
    assert office.tool_edits.has_dependent_columns(edit)
    office.tool_edits.write_dependent_columns(edit)
    assert all(row["full_address"] == f"{row['number']} Pine Rd" for row in rows_of(sites))
    assert not office.tool_edits.has_dependent_columns(edit)
