"""The Assign tool, while and after the office's habits are learned."""

import pytest
from qgis.PyQt.QtCore import Qt
from shapely import Point, box

from civic_addressing.core.numbering.habits.learning import known_habits

from support.habits import countryside
from support.layers import layer_file, open_layers, rows_of

# Nearer the road, in an office that puts its corner houses on the lane.
CORNER = (338, 30)


@pytest.fixture
def points(gui, tmp_path):
    roads, houses = countryside("lane", 24)
    lines = [(road.shape, road.name) for road in roads]
    rows = [(Point(house.x, house.y), house.number, house.name) for house in houses]
    fields = {"house_num": int, "road_name": str}
    layer = layer_file(tmp_path / "points.gpkg", "Point", fields, rows)
    centrelines = layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, lines)
    open_layers(gui, centrelines, layer, standard="learned")
    return layer


def assign_tool(gui):
    gui.press("Assign")
    tool = gui.window.parts["assign"]
    if tool.panel.wants_access:
        gui.key("g")
    return tool


def test_they_are_learned_in_a_task_and_the_preview_follows(gui, points):
    tool = assign_tool(gui)
    gui.settle()
    assert known_habits(gui.office.district).are_learned
    gui.move(CORNER)
    assert tool.draft.proposal.road.name == "Lot 0 Ln"


def test_an_early_click_on_a_doubtful_road_is_held_until_the_user_has_seen_it(gui, points):
    tool = assign_tool(gui)
    gui.settle()
    gui.office.opened.emit()  # as when the layers have just been read again
    tool._follow_cursor(gui.pixel(CORNER))  # with no turn of the event loop, so the task runs on
    assert tool.draft.proposal.road.name == "Farm 0 Rd"
    assert known_habits(gui.office.district) is None
    tool._enter()
    assert tool.is_holding and not points.isModified()
    assert known_habits(gui.office.district) is None  # the window did not wait
    gui.settle()
    gui.key(Qt.Key.Key_Return)
    assert rows_of(points)[0]["road_name"] == "Lot 0 Ln"


def test_an_early_click_on_a_sure_road_is_written_without_waiting(gui, points):
    tool = assign_tool(gui)
    gui.settle()
    gui.office.opened.emit()
    tool._follow_cursor(gui.pixel((600, 20)))
    tool._enter()
    assert known_habits(gui.office.district) is None
    assert (rows_of(points)[0]["house_num"], rows_of(points)[0]["road_name"]) == (119, "Farm 0 Rd")


def test_a_parcel_layer_counts_for_as_long_as_it_is_in_the_project(gui, points, tmp_path):
    tool, project = assign_tool(gui), gui.office.project

    def road_of_house():
        gui.move((360, 70))
        gui.settle()
        return tool.draft.proposal.road.name

    lots = [(box(340, 10, 400, 120), "1"), (box(310, 10, 340, 120), "2")]
    parcels = layer_file(tmp_path / "parcels.gpkg", "Polygon", {"parcel_id": str}, lots)
    assert road_of_house() == "Lot 0 Ln"
    project.addMapLayer(parcels)
    assert road_of_house() == "Farm 0 Rd"
    project.removeMapLayer(parcels)
    assert road_of_house() == "Lot 0 Ln"


def test_a_bulk_edit_starts_no_learning_while_the_tool_is_not_in_use(gui, points):
    tool = assign_tool(gui)
    gui.settle()
    gui.canvas.unsetMapTool(tool)
    tool._learner.stop()
    points.startEditing()
    for row in points.getFeatures():
        points.changeAttributeValue(row.id(), row.fieldNameIndex("house_num"), row["house_num"] + 2)
    gui.sync()
    assert not tool._learner._timer.isActive()
    assign_tool(gui)
    gui.settle()
    assert known_habits(gui.office.district)
