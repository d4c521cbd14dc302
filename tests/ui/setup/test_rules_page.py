"""Set-up lists each column's rule, and keeps what the user chooses."""

import pytest
from qgis.PyQt.QtCore import Qt
from shapely import Point

from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.model.features import Kind

from support.layers import layer_file
from support.workspaces import ROADS, add_house

FIELDS = {"house_num": int, "road_name": str, "province": str, "source": str, "owner": str}


@pytest.fixture
def dialog(gui, project, tmp_path):
    houses = [(Point(5 * n, 20), n, "Pine Rd", "NS", "Survey", f"Owner {n % 7}") for n in range(21, 501, 8)]  # fmt: skip
    project.addMapLayer(layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, ROADS))
    project.addMapLayer(layer_file(tmp_path / "p.gpkg", "Point", FIELDS, houses))
    return opened(gui)


def opened(gui):
    gui.choose("Settings")
    dialog = gui.dialog()
    gui.wait(dialog.rules.tree.topLevelItemCount)
    return dialog


def item_of(dialog, column):
    return dialog.rules.tree.findItems(column, Qt.MatchFlag.MatchRecursive)[0]


def choose(dialog, column, text):
    page = dialog.rules
    page.tree.setCurrentItem(item_of(dialog, column))
    index = page.rule.findText(text, Qt.MatchFlag.MatchStartsWith)
    page.rule.setCurrentIndex(index)
    page.rule.activated.emit(index)


def confirm(gui, dialog):
    dialog.accept()
    gui.settle()
    gui.wait(lambda: gui.office.is_ready)


def new_row(gui):
    workspace = gui.office.workspace
    return workspace.layer(Kind.SITES).getFeature(add_house(workspace, 3000).fid)


def test_the_learned_rules_are_listed_and_one_confirmation_keeps_them(gui, project, dialog):
    item = item_of(dialog, "province")
    assert [item.text(1), item.text(2)] == ["Always “NS”", "100.0%"]
    assert item_of(dialog, "owner").text(1) == "No rule: left blank"
    confirm(gui, dialog)
    assert read_settings(project).rules["sites"]["province"]["text"] == "NS"
    assert new_row(gui)["province"] == "NS"


def test_a_rule_can_be_switched_off_asked_for_or_an_expression(gui, dialog):
    choose(dialog, "province", "Off")
    choose(dialog, "owner", "Asked")
    choose(dialog, "source", "A QGIS expression")
    dialog.rules.expression.setExpression("'Click on ' || \"road_name\"")
    dialog.choices[Kind.SITES].fields_edited.emit()  # which reads the layers again
    confirm(gui, dialog)
    row = new_row(gui)
    assert row["source"] == "Click on Pine Rd" and not row["province"]
    assert list(gui.window.parts["assign"].panel.asked.boxes) == ["owner"]
    again = opened(gui)
    assert item_of(again, "province").text(1).startswith("Off")
    choose(again, "province", "Always")
    confirm(gui, again)
    assert new_row(gui)["province"] == "NS"


@pytest.mark.parametrize(
    ("expression", "problem"),
    [("", "cannot be read"), ("1 +", "cannot be read"), ("Survey", "not a column")],
)
def test_a_bad_expression_keeps_the_dialog_open(gui, dialog, expression, problem):
    choose(dialog, "source", "A QGIS expression")
    dialog.rules.expression.setExpression(expression)
    dialog.accept()
    assert problem in dialog.problem.text() and "source" in dialog.problem.text()
    assert not gui.office.has_workspace
