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
from support.workspaces import add_house, make_office, story


@pytest.fixture
def roads(hands, project, tmp_path):
    rows = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    layer = layer_file(tmp_path / "streets.shp", "LineString", {"FULLNAME": str}, rows)
    hands.canvas.setDestinationCrs(layer.crs())
    return project.addMapLayer(layer)


@pytest.fixture
def points(project, tmp_path):
    houses = [(Point(x, -20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500, 700)]
    fields = {"ADDRNUM": int, "FULLNAME": str}
    return project.addMapLayer(layer_file(tmp_path / "e911.shp", "Point", fields, houses))


def click_at_400_m(hands):
    hands.wait(lambda: hands.canvas.mapTool() is hands.window.parts["assign"])
    hands.look_at((400, 0), 300)
    hands.click((400, -30))
    return list(hands.office.district.sites)[-1].address


def test_one_confirmation_leads_straight_to_the_tool(hands, roads, points):
    hands.press("Assign")
    hands.wait(lambda: "agree" in hands.dialog().learned.text())
    assert "every 10 m" in hands.dialog().learned.text()
    assert "odd on the right" in hands.dialog().learned.text()
    hands.press("Use these layers")
    assert click_at_400_m(hands) == "79 Pine Rd"
    assert points.fields().names() == ["ADDRNUM", "FULLNAME", "uuid", "status", "unit"]


def test_an_offices_own_interval_is_kept_in_the_project(hands, project, roads, points, tmp_path):
    hands.press("Settings…")
    page = hands.dialog().standard
    page.show_data({"extends": "maine"})
    page.interval.setValue(25)
    hands.press("Use these layers")
    hands.wait(lambda: hands.office.is_ready)
    hands.office.workspace.save()
    assert project.write(str(tmp_path / "town.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "town.qgz"))
    hands.wait(lambda: hands.office.is_ready)
    assert hands.office.district.standard.numbering.interval_metres == pytest.approx(7.62)
    assert len({row["uuid"] for row in rows_of(tmp_path / "e911.shp")} - {None}) == 4


def test_with_no_road_layer_it_says_what_to_do(hands, project):
    hands.press("Assign")
    hands.press("Use these layers")
    assert "Choose the road layer" in hands.dialog().problem.text()
    assert read_settings(project) is None


def test_a_new_address_book_takes_the_roads_and_is_ready_to_click(hands, roads, tmp_path):
    hands.choose("New address book")
    hands.dialog().path.setFilePath(str(tmp_path / "book"))
    hands.press("Create")
    assert hands.dialog().problem.text() == "Choose a standard."
    choose(hands.dialog().standard, "west-virginia")
    hands.press("Create")
    hands.press("Assign")
    assert click_at_400_m(hands) == "248 Pine Rd"
    hands.press("Save")
    saved = hands.office.workspace.layer(Kind.SITES).source()
    assert "book.gpkg" in saved
    assert len(rows_of(saved)) == 1


def test_a_new_address_book_never_overwrites_a_file(hands, roads, tmp_path):
    (path := tmp_path / "book.gpkg").write_text("precious")
    hands.choose("New address book")
    hands.dialog().path.setFilePath(str(path))
    choose(hands.dialog().standard, "maine")
    hands.press("Create")
    assert "book.gpkg" in hands.dialog().problem.text()
    assert path.read_text() == "precious"


def test_edits_are_saved_once_while_the_settings_are_open(hands, tmp_path):
    hands.office.set_up(make_office(tmp_path), in_background=False)
    hands.choose("Settings")
    hands.settle()
    add_house(hands.office.workspace, 700)
    assert hands.office.save(), hands.iface.messages()
    assert len(story(hands.office.workspace)) == 1


@pytest.fixture
def other_points(project, tmp_path):
    fields, rows = {"ADDRNUM": int, "FULLNAME": str}, [(Point(900, 20), 180, "Pine Rd")]
    return layer_file(tmp_path / "draft.shp", "Point", fields, rows)


def test_losing_one_layer_leaves_the_others_as_they_were_chosen(
    hands, project, roads, points, other_points, tmp_path
):
    drives = layer_file(tmp_path / "driveways.shp", "LineString", {"id": int})
    settings = open_layers(hands, drives).settings
    project.addMapLayer(other_points)
    hands.office.set_up(replace(settings, layers={**settings.layers, "sites": other_points.id()}))
    project.removeMapLayer(drives)
    hands.press("Settings…")
    assert hands.dialog().choices[Kind.SITES].layer is other_points


def test_a_layer_is_not_given_the_ids_of_the_one_that_it_replaces(
    hands, project, roads, points, other_points
):
    open_layers(hands, roads, new_fields={Kind.SITES: ["uid"]})
    (old,) = hands.office.apply(Plan("", (Edit(Kind.SITES, 0, {"building_name": "Mill"}),)))
    project.addMapLayer(other_points)
    hands.press("Settings…")
    hands.dialog().choices[Kind.SITES].box.setLayer(other_points)
    hands.dialog().add_fields[Kind.SITES].setChecked(True)
    hands.press("OK")
    hands.wait(lambda: hands.office.is_ready)
    assert rows_of(other_points)[0]["uuid"] not in (old.uid, None)


def test_picking_the_same_standard_or_another_unit_leaves_the_interval(hands, roads):
    hands.press("Settings…")
    page = hands.dialog().standard
    page.show_data({"extends": "maine", "numbering": {"interval": 10.56}})
    page.base.activated.emit(page.base.currentIndex())
    choose(page.inputs["unit"], "m")
    page.inputs["unit"].activated.emit(0)
    assert from_data(page.data()).numbering.interval_metres == pytest.approx(10.56 * 0.3048)
