"""The first confirmation, the settings, and a new address book."""

from dataclasses import replace

import pytest
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.model.features import Kind
from civic_addressing.core.standards.loader import from_data
from civic_addressing.ui.common.widgets import choose

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, open_layers, rows_of
from support.workspaces import add_house, history_of, make_office


@pytest.fixture
def roads(gui, project, tmp_path):
    rows = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    layer = layer_file(tmp_path / "streets.shp", "LineString", {"FULLNAME": str}, rows)
    gui.canvas.setDestinationCrs(layer.crs())
    return project.addMapLayer(layer)


@pytest.fixture
def points(project, tmp_path):
    houses = [(Point(x, -20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500, 700)]
    fields = {"ADDRNUM": int, "FULLNAME": str}
    return project.addMapLayer(layer_file(tmp_path / "e911.shp", "Point", fields, houses))


def click_at_400_m(gui):
    gui.wait(lambda: gui.canvas.mapTool() is gui.window.parts["assign"])
    gui.look_at((400, 0), 300)
    gui.click((400, -30))
    return list(gui.office.district.sites)[-1].address


def test_one_confirmation_leads_straight_to_the_tool(gui, roads, points):
    gui.press("Assign")
    gui.wait(lambda: "agree" in gui.dialog().learned.text())
    assert "every 10 m" in gui.dialog().learned.text()
    assert "odd on the right" in gui.dialog().learned.text()
    gui.press("Use these layers")
    assert click_at_400_m(gui) == "79 Pine Rd"
    assert points.fields().names() == ["ADDRNUM", "FULLNAME", "uuid", "status", "unit"]


def test_an_offices_own_interval_is_kept_in_the_project(gui, project, roads, points, tmp_path):
    gui.press("Settings…")
    page = gui.dialog().standard
    page.show_data({"extends": "maine"})
    page.interval.setValue(25)
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    gui.office.workspace.save()
    assert project.write(str(tmp_path / "town.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "town.qgz"))
    gui.wait(lambda: gui.office.is_ready)
    assert gui.office.district.standard.numbering.interval_metres == pytest.approx(7.62)
    assert len({row["uuid"] for row in rows_of(tmp_path / "e911.shp")} - {None}) == 4


def test_with_no_road_layer_it_says_what_to_do(gui, project):
    gui.press("Assign")
    gui.press("Use these layers")
    assert "Choose the road layer" in gui.dialog().problem.text()
    assert read_settings(project) is None


def test_a_new_address_book_takes_the_roads_and_is_ready_to_click(gui, roads, tmp_path):
    gui.choose("New address book")
    gui.dialog().path.setFilePath(str(tmp_path / "book"))
    choose(gui.dialog().standard, "")
    gui.press("Create")
    assert gui.dialog().problem.text() == "Choose a standard."
    choose(gui.dialog().standard, "west-virginia")
    gui.press("Create")
    gui.press("Assign")
    assert click_at_400_m(gui) == "248 Pine Rd"
    gui.press("Save")
    saved = gui.office.workspace.layer(Kind.SITES).source()
    assert "book.gpkg" in saved
    assert len(rows_of(saved)) == 1


def test_a_new_address_book_never_overwrites_a_file(gui, roads, tmp_path):
    (path := tmp_path / "book.gpkg").write_text("precious")
    gui.choose("New address book")
    gui.dialog().path.setFilePath(str(path))
    choose(gui.dialog().standard, "maine")
    gui.press("Create")
    assert "book.gpkg" in gui.dialog().problem.text()
    assert path.read_text() == "precious"


def test_edits_are_saved_once_while_the_settings_are_open(gui, tmp_path):
    gui.office.set_up(make_office(tmp_path), in_background=False)
    gui.choose("Settings")
    gui.settle()
    add_house(gui.office.workspace, 700)
    assert gui.office.save(), gui.iface.messages()
    assert len(history_of(gui.office.workspace)) == 1


@pytest.fixture
def other_points(project, tmp_path):
    fields, rows = {"ADDRNUM": int, "FULLNAME": str}, [(Point(900, 20), 180, "Pine Rd")]
    return layer_file(tmp_path / "draft.shp", "Point", fields, rows)


def test_losing_one_layer_leaves_the_others_as_they_were_chosen(
    gui, project, roads, points, other_points, tmp_path
):
    drives = layer_file(tmp_path / "driveways.shp", "LineString", {"id": int})
    settings = open_layers(gui, drives).settings
    project.addMapLayer(other_points)
    gui.office.set_up(replace(settings, layers={**settings.layers, "sites": other_points.id()}))
    project.removeMapLayer(drives)
    gui.press("Settings…")
    assert gui.dialog().choices[Kind.SITES].layer is other_points


def test_a_layer_is_not_given_the_ids_of_the_one_that_it_replaces(
    gui, project, roads, points, other_points
):
    open_layers(gui, roads, new_fields={Kind.SITES: ["uid"]})
    (old,) = gui.office.apply(Plan("", (Edit(Kind.SITES, 0, {"building_name": "Mill"}),)))
    project.addMapLayer(other_points)
    gui.press("Settings…")
    gui.dialog().choices[Kind.SITES].box.setLayer(other_points)
    gui.dialog().add_fields[Kind.SITES].setChecked(True)
    gui.press("OK")
    gui.wait(lambda: gui.office.is_ready)
    assert rows_of(other_points)[0]["uuid"] not in (old.uid, None)


def test_picking_the_same_standard_or_another_unit_leaves_the_interval(gui, roads):
    gui.press("Settings…")
    page = gui.dialog().standard
    page.show_data({"extends": "maine", "numbering": {"interval": 10.56}})
    page.base.activated.emit(page.base.currentIndex())
    choose(page.inputs["unit"], "m")
    page.inputs["unit"].activated.emit(0)
    assert from_data(page.data()).numbering.interval_metres == pytest.approx(10.56 * 0.3048)
