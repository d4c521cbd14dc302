"""A first set-up with only roads."""

from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.storage.new_book import book_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.standards.loader import from_data
from civic_addressing.ui.common.widgets import choose
from civic_addressing.ui.setup.standard_page import StandardPage

from support.cards import ENTER, type_over
from support.districts import HIGHWAY, PINE
from support.layers import layer_file, rows_of


@pytest.fixture
def roads(gui, project, tmp_path):
    """Two roads in Montana."""
    rows = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    layer = layer_file(tmp_path / "streets.shp", "LineString", {"FULLNAME": str}, rows)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:26912"))
    gui.canvas.setDestinationCrs(layer.crs())
    return project.addMapLayer(layer)


def test_one_confirmation_gives_a_point_layer_and_the_local_standard(gui, project, roads, tmp_path):
    gui.press("Assign")
    assert "10.56 ft" in gui.dialog().standard.rule.text()
    gui.press("Use these layers")
    gui.wait(lambda: gui.canvas.mapTool() is gui.window.parts["assign"])
    gui.look_at((400, 0), 300)
    gui.click((400, -30))
    gui.press("Save")
    workspace = gui.office.workspace
    assert workspace.settings.standard == {"extends": "united-states"}
    assert workspace.layer(Kind.ROADS) is roads
    assert Path(workspace.settings.book) == tmp_path / "addresses.civic.gpkg"
    (row,) = rows_of(tmp_path / "addresses.gpkg")
    assert (row["full_address"], row["status"]) == ("248 Pine Rd", "in effect")
    again = guess_settings(project)
    assert (again.book, again.fields["sites"]) == (workspace.settings.book, book_fields(Kind.SITES))


def test_the_full_address_follows_a_new_number_and_a_new_road_name(gui, roads, tmp_path):
    def saved():
        gui.office.save()
        return [row["full_address"] for row in rows_of(tmp_path / "addresses.gpkg")]

    gui.press("Assign")
    gui.press("Use these layers")
    gui.wait(lambda: gui.canvas.mapTool() is gui.window.parts["assign"])
    gui.look_at((400, 0), 300)
    gui.click((400, -30))
    number = gui.open_card((400, -30)).section("address").number
    type_over(gui, number, "250")
    gui.key(ENTER, number)
    assert saved() == ["250 Pine Rd"]
    gui.choose("Rename", at=(200, 0))
    gui.key("Heron Dr", gui.dialog().field.line)
    gui.press("Preview")
    gui.apply_preview()
    message = gui.iface.messageBar().currentItem().text()
    assert message == "Rename Pine Rd to Heron Dr: done. Ctrl+Z undoes it."
    assert saved() == ["250 Heron Dr"]


@pytest.mark.parametrize("is_wanted", [True, False])
def test_the_first_set_up_labels_the_roads_and_keeps_their_symbols(gui, roads, is_wanted):
    symbols = roads.renderer().dump()
    gui.press("Settings…")
    assert gui.dialog().add_labels.isChecked()
    gui.dialog().add_labels.setChecked(is_wanted)
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    assert (roads.labelsEnabled(), roads.renderer().dump()) == (is_wanted, symbols)


def test_it_can_be_declined_and_added_later_with_the_same_book(gui, roads, tmp_path):
    gui.press("Settings…")
    gui.dialog().new_points.wanted.setChecked(False)
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    assert not list(tmp_path.glob("addresses*"))
    gui.press("Settings…")
    assert not gui.dialog().new_points.is_wanted
    gui.dialog().new_points.wanted.setChecked(True)
    gui.press("OK")
    gui.wait(lambda: gui.office.is_ready)
    assert Kind.SITES in gui.office.workspace.layers
    assert Path(gui.office.workspace.settings.book).name == "streets.civic.gpkg"


def test_no_file_is_replaced_and_a_mistake_can_be_corrected(gui, project, roads, tmp_path):
    (taken := tmp_path / "addresses.gpkg").write_text("precious")
    gui.press("Settings…")
    dialog = gui.dialog()
    assert Path(dialog.new_points.path.filePath()).name == "addresses-2.gpkg"
    for path in (taken, tmp_path / "missing" / "a.gpkg"):
        dialog.new_points.path.setFilePath(str(path))
        gui.press("Use these layers")
        assert path.name in dialog.problem.text()
    assert taken.read_text() == "precious" and project.count() == 1
    dialog.new_points.path.setFilePath(str(tmp_path / "points"))
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    assert rows_of(tmp_path / "points.gpkg") == []


def test_a_suggestion_never_replaces_the_users_choice(gui, roads):
    gui.press("Settings…")
    page = gui.dialog().standard
    choose(page.base, "canada")
    page.base.activated.emit(page.base.currentIndex())
    gui.settle()
    assert page.data() == {"extends": "canada"}


def test_a_new_address_book_has_the_local_standard_too(gui, roads):
    gui.choose("New address book")
    assert gui.dialog().standard.currentData() == "united-states"


@pytest.mark.parametrize(("local", "unit"), [("canada", "m"), ("maine", "ft"), ("", "ft")])
def test_learned_numbering_is_suggested_in_the_local_unit(qgis_app, local, unit):
    page = StandardPage({})
    page.suggest("learned", local)
    numbering = from_data(page.data()).numbering
    assert numbering.learn and numbering.unit == unit
