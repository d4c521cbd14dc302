"""A column that is asked for at each click is answered from the keyboard, with no dialog."""

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from shapely import Point

from civic_addressing.core.columns.rules.rule import Ask
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.workspace.column_rules import with_rules
from civic_addressing.core.model.features import Kind

from support.layers import layer_file, rows_of
from support.workspaces import ROADS, to_workspace_plane

FIELDS = {"house_num": int, "road_name": str, "roof": str, "storeys": int}
HOUSES = [(100, "Slate", 2), (200, "Tin", 1), (500, "Tin", 1)]


@pytest.fixture
def panel(gui, project, tmp_path):
    houses = [(Point(x, 20), x // 5 - 1, "Pine Rd", *rest) for x, *rest in HOUSES]
    project.addMapLayer(layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, ROADS))
    project.addMapLayer(layer_file(tmp_path / "p.gpkg", "Point", FIELDS, houses))
    settings = with_rules(guess_settings(project), Kind.SITES, [Ask("roof"), Ask("storeys")])
    gui.office.set_up(settings, in_background=False)
    gui.canvas.setDestinationCrs(gui.office.workspace.layer(Kind.SITES).crs())
    gui.choose("Assign")
    gui.look_at(to_workspace_plane(gui.office.workspace, 400, 0), 400)
    gui.iface.mainWindow().activateWindow()
    gui.wait(gui.iface.mainWindow().isActiveWindow, 10)
    gui.settle()
    return gui.window.parts["assign"].panel


def click(gui, x, *keys):
    gui.click(to_workspace_plane(gui.office.workspace, x, 20))
    for key in keys:
        gui.key(key, QApplication.focusWidget())


def added(gui):
    rows = rows_of(gui.office.workspace.layer(Kind.SITES))
    return sorted((r["house_num"], r["roof"], r["storeys"]) for r in rows if r["house_num"] not in (19, 39, 99))  # fmt: skip


def test_a_click_waits_for_the_answers_and_never_reuses_them_unasked(gui, panel):
    enter, roof = Qt.Key.Key_Return, panel.asked.boxes["roof"]
    assert [roof.itemText(i) for i in range(roof.count())] == ["Tin", "Slate"]
    click(gui, 300)
    assert not added(gui) and not gui.dialogs()
    click(gui, 300, "sl", enter, "3", enter)
    click(gui, 400, enter, enter)
    click(gui, 600, Qt.Key.Key_Down, enter, enter)
    assert added(gui) == [(59, "Slate", 3), (79, None, None), (119, "Slate", None)]
    assert QApplication.focusWidget() is gui.canvas


def test_answers_given_first_are_written_by_the_click(gui, panel):
    for box, text in zip(panel.asked.boxes.values(), ("Thatch", "1")):
        gui.key(text, box)
    click(gui, 300)
    assert added(gui) == [(59, "Thatch", 1)]


def test_escape_and_an_answer_that_does_not_fit_write_nothing(gui, panel):
    click(gui, 300, Qt.Key.Key_Escape)
    assert QApplication.focusWidget() is gui.canvas
    click(gui, 300, Qt.Key.Key_Return, "two", Qt.Key.Key_Return)
    assert not added(gui) and "storeys" in gui.iface.messages()


def test_answering_never_writes_an_error_that_was_not_confirmed(gui, panel):
    gui.key("39")
    click(gui, 300)
    assert QApplication.focusWidget() is gui.canvas and panel.draft.has_errors
    gui.key(Qt.Key.Key_Return)
    assert QApplication.focusWidget() is panel.asked.boxes["roof"]
    assert len(gui.office.district.sites) == 3
