"""A naming case in the window, on an office's own shapefiles and their companion file."""

import pytest
from opened_urls import OpenedUrls
from qgis.PyQt.QtCore import Qt
from shapely import LineString, Point

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES
from civic_addressing.ui.review.remedies import show_remedies

from support.districts import pine
from support.layers import layer_file, open_layers, rows_of
from support.maintenance_driver import MaintenanceDriver
from support.workspaces import ROADS, to_workspace_plane

HOUSES = [(Point(515 - 30 * (i % 2), 100 + 50 * i), 99 + 2 * i, "Pine Rd") for i in range(4)]
LETTERHEAD = {
    "name": "Alder",
    "officer": "Pat",
    "state": "NS",
    "community": "Alder",
    "postcode": "",
}


def own_layers(folder):
    lines = [*ROADS, (LineString([(500, 0), (500, 300)]), None)]
    fields = {"house_num": int, "road_name": (str, 40)}
    return (
        layer_file(folder / "roads.shp", "LineString", {"road_name": (str, 40)}, lines),
        layer_file(folder / "sites.shp", "Point", fields, HOUSES),
    )


def parcels(folder, *owners):
    lots = [(house[0].buffer(10), f"L{i}", owners[i]) for i, house in enumerate(HOUSES)]
    return layer_file(folder / "parcels.gpkg", "Polygon", {"parcel_id": str, "owner": str}, lots)


@pytest.fixture
def clerk(gui, project, tmp_path):
    project.setFileName(str(tmp_path / "office.qgs"))
    open_layers(gui, *own_layers(tmp_path), new_fields=USUAL_ROLES)
    gui.office.choices.change_settings(letterhead=LETTERHEAD)
    opened_urls = OpenedUrls()
    yield MaintenanceDriver(gui, opened_urls)
    opened_urls.close()


def click(gui, x, y):
    xy = to_workspace_plane(gui.office.workspace, x, y)
    gui.look_at(xy, 100)
    gui.click(xy)
    gui.settle()


def test_a_lane_is_named_though_the_project_is_closed_half_way(clerk, project, tmp_path):
    gui, page = clerk.gui, clerk.gui.window.parts["road_naming"]
    page.open()
    gui.press("New case")
    click(gui, 500, 280)
    case = gui.dialog()
    gui.press("Add or remove a building")
    click(gui, 485, 250)
    assert [owner.properties for owner in case.case.owners] == [
        f"{n} Pine Rd" for n in (99, 101, 103)
    ]
    case.owners.table.selectRow(0)
    gui.press("Edit…")
    gui.dialog().mailing.setPlainText("Box 4\nTruro NS B2N 1A1")
    clerk.fill(name="Ann Roy").accept()
    gui.press("Write the letters that ask for names")
    letters = clerk.finish_letter()
    assert "Dear Ann Roy" in letters and letters.count("suggest 3 names") == 3

    case.tabs.setCurrentWidget(case.names)
    gui.key("Pine Lane", case.names.field.line)
    gui.key(Qt.Key.Key_Return, case.names.field.line)
    gui.press("Approved names…")
    gui.press("Add to the list…")
    gui.dialog().text.setPlainText("Heron Lane, Birds")
    gui.press("Add")
    gui.dialog().table.selectRow(0)
    gui.press("Use the selected names")
    case.tabs.setCurrentWidget(case.petition)
    gui.press("Print the petition")
    gui.settle()
    assert "should be named: Heron Lane" in clerk.paper()
    (signed := tmp_path / "signed.pdf").write_bytes(b"signed")
    case.documents.attach(case.case, [signed])
    gui.press("Save")
    project.write()
    project.clear()

    assert project.read(str(tmp_path / "office.qgs"))
    gui.wait(lambda: gui.office.is_ready)
    page.open()
    page.list.setCurrentRow(0)
    gui.press("Continue…")
    case = gui.dialog()
    assert case.tabs.currentWidget() is case.petition
    case.petition.table.selectRow(0)
    for _ in range(2):
        gui.press("Record for the selected owners")
    case.tabs.setCurrentWidget(case.decision)
    gui.press("Print the report to council")
    gui.settle()
    assert "Heron Lane is carried, with 2 of 3 owners" in clerk.paper()
    gui.press("The council chose this name")
    case.tabs.setCurrentWidget(case.naming)
    gui.press("Name the road…")
    clerk.apply()
    gui.press("Write the address letters")
    assert "Ann Roy Box 4" in clerk.finish_letter()
    gui.press("Close the case")
    gui.press("Save")
    assert case.case.owners_told and case.case.finished
    saved = [f"{row['house_num']} {row['road_name']}" for row in rows_of(tmp_path / "sites.shp")]
    assert saved == ["20 Heron Lane", "29 Heron Lane", "40 Heron Lane", "105 Pine Rd"]

    gui.press("Close")
    gui.window.parts["cards"].show_road(clerk.district.roads_called("Heron Lane")[0])
    gui.press("Open")
    with open(clerk.opened[-1], "rb") as copy:
        assert copy.read() == b"signed"


def test_a_roads_card_begins_its_renaming_and_an_undo_takes_the_case_away(clerk):
    gui, cards = clerk.gui, clerk.gui.window.parts["cards"]
    cards.show_road(pine(clerk.district))
    next(a for a in cards.road.more_menu.actions() if a.text().startswith("Rename it by")).trigger()
    gui.settle()
    case = gui.dialog()
    case.tabs.setCurrentWidget(case.petition)
    assert "two thirds of the owners: 3 of 4" in case.petition.hint.text()
    gui.iface.activeLayer().undoStack().undo()
    gui.sync()
    assert "no longer there" in case.status.text() and not case.tabs.isEnabled()


def test_the_export_gallery_leads_to_the_cases(gui, clerk):
    gui.choose("Road naming papers")
    assert gui.window.parts["road_naming"].isVisible()


def test_the_findings_remedy_begins_the_case_and_a_drawn_line_finds_it_again(clerk):
    gui, page = clerk.gui, clerk.gui.window.parts["road_naming"]
    show_remedies(gui.window, [f for f in check_all(clerk.district) if f.code == "unnamed-road"])
    gui.settle()
    gui.press("1. Name it by petition…")
    gui.settle()
    assert len(gui.dialog().case.owners) == 4
    gui.press("Close")
    gui.press("Draw the lane")
    clerk.draw(*(to_workspace_plane(gui.office.workspace, 500, y) for y in (0, 300)))
    assert page.all_cases() == [gui.dialog().case]


@pytest.mark.parametrize(("last_owner", "is_found"), [("Di Fox", True), ("ROY, ANN", False)])
def test_the_navajo_count_takes_its_owners_from_the_parcels(
    gui, run, tmp_path, last_owner, is_found
):
    lots = parcels(tmp_path, "Ann Roy", "Bo Li", "Cy Day", last_owner)
    roads, sites = own_layers(tmp_path)
    given = {"ROADS": roads, "ADDRESSES": sites, "PARCELS": lots, "STANDARD": "navajo-nation"}
    rows = rows_of(run("check", OUTPUT=str(tmp_path / "found.gpkg"), **given)["OUTPUT"])
    assert ("unnamed-road" in {row["code"] for row in rows}) == is_found
    open_layers(gui, roads, sites, lots, standard="navajo-nation")
    assert ("unnamed-road" in {f.code for f in check_all(gui.office.district)}) == is_found


def test_the_navajo_count_follows_a_change_of_the_parcel_layer(gui, tmp_path):
    lots = parcels(tmp_path, "Ann Roy", "Bo Li", "Cy Day", "ROY, ANN")
    open_layers(gui, *own_layers(tmp_path), lots, standard="navajo-nation")
    assert "unnamed-road" not in {f.code for f in check_all(gui.office.district)}
    gui.open_settings("Parcels and owners").layer.setLayer(None)
    gui.press("OK")
    assert "unnamed-road" in {f.code for f in check_all(gui.office.district)}
