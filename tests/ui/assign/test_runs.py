"""What a click does besides one address: locks, units, ranges and driveways, and its keys."""

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QLineEdit
from shapely import LineString, Point

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.layers.workspace.adding_fields import add_fields
from civic_addressing.core.model.features import Kind, Site
from civic_addressing.ui.assign.units_dialog import UnitsDialog
from civic_addressing.ui.common.widgets import choose

from support.districts import HIGHWAY
from support.layers import layer_file, open_layers, rows_of

RANGES = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
ROADS = [
    (HIGHWAY.shape, "Valley Hwy", *[None] * 4),
    (LineString([(0, 0), (700, 0)]), "Pine Rd", 1, 139, 2, 140),
    (LineString([(500, 0), (500, 300)]), "Oak Ln", *[None] * 4),
]
FIELDS = {"house_num": int, "road_name": str, "unit": str, "full_address": str}
HOUSES = [(Point(100, 20), 19, "Pine Rd", None, "19 Pine Rd")]


@pytest.fixture
def begin(gui, tmp_path):
    def press_assign(*others):
        roads = layer_file(
            tmp_path / "roads.gpkg", "LineString", {"road_name": str, **RANGES}, ROADS
        )
        points = layer_file(tmp_path / "points.gpkg", "Point", FIELDS, HOUSES)
        open_layers(gui, roads, points, *others, standard="maine", new_fields={Kind.SITES: ["uid"]})
        gui.press("Assign")
        return gui.window.parts["assign"]

    return press_assign


def added(gui):
    """The full addresses, as the layer has them, of all but the first house."""
    rows = rows_of(gui.office.workspace.layer(Kind.SITES))
    return sorted(row["full_address"] for row in rows if row["full_address"] != "19 Pine Rd")


def roads_of_added(gui):
    return [address.split(maxsplit=1)[1] for address in added(gui)]


def test_a_locked_road_lasts_through_saves_until_it_is_unlocked(gui, begin):
    tool = begin()
    gui.move((490, 200))
    gui.key("l")
    assert tool.panel.road.currentText() == "Oak Ln (locked)"
    gui.click((470, 12))
    gui.press("Save")
    gui.click((530, 12))
    assert roads_of_added(gui) == ["Oak Ln", "Oak Ln"]
    gui.key("l")
    gui.move((450, 12))
    assert tool.draft.result.name == "Pine Rd"


def test_far_from_a_locked_road_the_panel_says_how_to_unlock_it(gui, begin):
    tool = begin()
    gui.move((490, 200))
    gui.key("l")
    assert "locked" not in tool.panel.findings.text()
    gui.move((-20, 900))
    assert "Oak Ln is locked. Press L" in tool.panel.findings.text()


def test_a_road_is_locked_from_the_list_and_a_click_far_from_it_waits(gui, begin):
    tool = begin()
    box = tool.panel.road
    box.showPopup()
    box.hidePopup()
    box.setCurrentText("Oak Ln")
    box.activated.emit(box.currentIndex())
    gui.click((380, 15))
    assert not added(gui) and "much nearer to Pine Rd" in tool.panel.findings.text()
    gui.key(Qt.Key.Key_Return)
    assert roads_of_added(gui) == ["Oak Ln"]


@pytest.mark.parametrize(("keys", "high"), [("", 151), ("x", 139)])
def test_a_range_is_extended_with_its_address_in_one_step(gui, begin, keys, high):
    tool = begin()
    roads = gui.office.workspace.layer(Kind.ROADS)
    gui.key("151")
    gui.click((690, 20))
    assert not added(gui) and tool.panel.extends.text() == "Extend the range to 1–151 (X)"
    gui.key(keys)
    gui.key(Qt.Key.Key_Return)
    assert (added(gui), rows_of(roads)[1]["l_to"]) == (["151 Pine Rd"], high)
    gui.undo()
    assert (added(gui), rows_of(roads)[1]["l_to"]) == ([], 139)


def test_a_driveway_is_drawn_and_saved_once(gui, begin, tmp_path):
    tool = begin(layer_file(tmp_path / "driveways.gpkg", "LineString", {"note": str}))
    gui.key("g")
    gui.click((300, 3))
    assert "Entrance" in tool.overlay.texts
    gui.click((300, 100), keys=Qt.KeyboardModifier.ControlModifier)
    gui.click((380, 150))
    gui.click((301, 0))
    gui.click((395, 160))  # a second house at the end of the same driveway
    gui.press("Save")
    assert len(added(gui)) == 2 and len(rows_of(tmp_path / "driveways.gpkg")) == 1
    (driveway,) = gui.office.district.driveways
    vertices = [value for xy in driveway.shape.coords for value in xy]
    assert vertices == pytest.approx([300, 0, 300, 100, 380, 150], abs=1.5)


def test_a_held_building_keeps_its_place_while_its_entrance_is_clicked(gui, begin):
    tool = begin()
    tool.hold(Site(NEW, 380, -900))
    gui.key("g")
    assert "Building" in tool.overlay.texts
    gui.click((300, 0))
    gui.press("Add address")
    (site,) = (site for site in gui.office.district.sites if site.fid < 0)
    assert (site.x, site.y) == pytest.approx((380, -900), abs=0.01)
    assert site.name == "Pine Rd" and site.number in (60, 62)


def test_with_no_driveway_layer_the_entrance_stays_on_the_map(gui, begin):
    tool = begin()
    gui.canvas.setLayers([gui.office.workspace.layer(Kind.SITES)])
    tool.marks.draw()
    assert tool.marks.overlay.is_blank
    gui.key("g")
    gui.click((300, 0))
    gui.click((380, 150))
    gui.wait(lambda: not tool.marks.overlay.is_blank, 10)


@pytest.mark.parametrize("xy", [(350, -300), (3000, -3000)])
def test_a_house_far_from_any_road_is_told_of_the_driveway_mode(gui, begin, xy):
    tool = begin()
    gui.look_at(xy)
    gui.move(xy)
    assert "press G" in tool.panel.findings.text()


@pytest.mark.parametrize("then", ["the mouse moves", "the map moves"])
def test_the_keys_come_back_from_a_search_box(gui, begin, then):
    tool, main = begin(), gui.iface.mainWindow()
    main.activateWindow()
    gui.wait(main.isActiveWindow, 10)
    box = QLineEdit(main)
    box.show()
    box.setFocus()
    gui.move((400, 30)) if then == "the mouse moves" else gui.look_at((100, 20), 300)
    gui.key("g", QApplication.focusWidget())
    assert tool.panel.wants_access and not box.text()


def test_keys_work_from_a_button_of_the_panel(gui, begin):
    tool = begin()
    gui.key("g", tool.panel.save_button)
    assert tool.panel.wants_access


def test_each_click_adds_the_next_lot_and_an_undone_one_is_given_again(gui, begin):
    tool = begin()
    gui.key("u")
    tool.panel.unit.setText("Lot 1")
    gui.click((100, 20))
    gui.click((130, 60))
    gui.press("Save")
    gui.click((160, 60))
    gui.click((160, -40))
    gui.undo()
    gui.click((190, 60))
    assert added(gui) == [f"19 Pine Rd, Lot {n}" for n in (1, 2, 3)]
    gui.key(Qt.Key.Key_Escape)
    gui.move((300, 30))
    assert tool.draft.result.number != 19 and not tool.draft.result.unit


def test_a_run_of_units_may_begin_with_a_new_address(gui, begin):
    tool = begin()
    gui.key("u")
    tool.panel.unit.setText("Cabin A")
    gui.click((300, 30))
    gui.click((340, 60))
    number = added(gui)[0].split()[0]
    assert added(gui) == [f"{number} Pine Rd, Cabin {letter}" for letter in "AB"]


def units_dialog(gui, way):
    dialog = UnitsDialog(gui.office, gui.office.district.sites[1])
    dialog.show()
    choose(dialog.way, way)
    return dialog


@pytest.mark.parametrize(
    ("way", "typed", "units"),
    [
        ("letters", None, ["Apt A", "Apt B"]),
        ("numbers", "201", ["Apt 201", "Apt 202"]),
        ("list", "Unit\r\n1A\r\n Ste 2\r\nRear\r\n1a\r\n", ["Apt 1A", "Rear", "Ste 2"]),
    ],
)
def test_units_are_added_and_their_stack_shows_its_count_and_list(gui, begin, way, typed, units):
    tool = begin()
    gui.canvas.setLayers([gui.office.workspace.layer(Kind.SITES)])
    dialog = units_dialog(gui, way)
    if typed:
        (dialog.list.setPlainText if way == "list" else dialog.first.setText)(typed)
    gui.press("Preview")
    gui.apply_preview()
    assert added(gui) == [f"19 Pine Rd, {unit}" for unit in units]
    gui.look_at((100, 20))
    gui.wait(lambda: tool.marks.overlay.texts == [f"{len(units)} units"], 10)
    gui.move((100, 20))
    assert tool.panel.address.text() == "19 Pine Rd"
    assert all(unit in tool.panel.details.text() for unit in units)


def test_the_units_dialog_starts_a_run_of_clicks(gui, begin):
    begin()
    dialog = units_dialog(gui, "clicks")
    dialog.word.setCurrentText("Lot")
    dialog.first.setText("7")
    gui.press("Start clicking")
    gui.click((130, 60))
    gui.click((160, 60))
    assert added(gui) == ["19 Pine Rd, Lot 7", "19 Pine Rd, Lot 8"]


def test_a_full_address_in_the_layers_own_wording_gains_the_unit(gui, tmp_path):
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str, **RANGES}, ROADS)
    houses = [(Point(10 * n, 20), n, "Pine Rd", f"{n} PINE RD, ME") for n in range(1, 60, 2)]
    fields = {"house_num": int, "road_name": str, "full_address": str}
    points = layer_file(tmp_path / "points.gpkg", "Point", fields, houses)
    add_fields(open_layers(gui, roads, points), {Kind.SITES: ["unit"]})
    units_dialog(gui, "letters")
    gui.press("Preview")
    gui.apply_preview()
    assert {"1 PINE RD, APT A, ME", "1 PINE RD, APT B, ME", "1 PINE RD, ME"} <= set(added(gui))
