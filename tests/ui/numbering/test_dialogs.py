"""Rules, origins, units, whole layers, ranges and the search, through the real widgets."""

import pytest
from qgis.PyQt.QtCore import Qt
from shapely import LineString, Point, box

from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.ui.common.widgets import choose

from support.districts import HIGHWAY
from support.layers import layer_file, open_layers, rows_of

RANGES = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
ROADS = [
    (HIGHWAY.shape, "Valley Hwy"),
    (LineString([(0, 0), (500, 0)]), "Pine Rd"),
    (LineString([(700, 0), (500, 0)]), "Pine Rd"),
    (LineString([(500, 0), (500, 300)]), "Oak Ln"),
]
HOUSES = [(Point(100, 20), 19, "Pine Rd"), (Point(300, -20), 60, "Pine Rd")]


@pytest.fixture
def begin(gui, tmp_path):
    def open_town(houses=(), standard="nova-scotia"):
        rows = [(*row, *[None] * 4) for row in ROADS]
        roads = layer_file(
            tmp_path / "roads.gpkg", "LineString", {"road_name": str, **RANGES}, rows
        )
        fields = {"house_num": int, "road_name": str, "unit": str}
        points = layer_file(tmp_path / "points.gpkg", "Point", fields, [(*h, None) for h in houses])
        open_layers(gui, roads, points, standard=standard, new_fields={Kind.SITES: ["uid"]})
        gui.press("Assign")
        if gui.window.parts["assign"].panel.wants_access:
            gui.key("g")
        return roads, points

    return open_town


def previewed(gui, xy):
    gui.move(xy)
    return gui.window.parts["assign"].panel.address.text()


def addresses(gui):
    return sorted(site.address for site in gui.office.district.sites)


@pytest.mark.parametrize(
    ("scope", "settings", "before_oak", "past_oak"),
    [
        ("Pine Rd", {"interval": 5}, 159, 239),
        ("This stretch, between intersections", {"interval": 5}, 79, 139),
        ("This stretch, between intersections", {"start": 1}, 79, 19),
        ("Pine Rd", {"odd_side": "right"}, 80, 120),
        ("Pine Rd", {"method": "blocks"}, 79, 149),
        ("Everywhere", {"interval": 20}, 39, 59),
    ],
)
def test_a_rule_set_in_the_dialog_changes_the_preview(
    gui, begin, scope, settings, before_oak, past_oak
):
    begin()
    gui.choose("Other rules", (600, 0))
    dialog = gui.dialog()
    dialog.scope.setCurrentText(scope)
    for name, value in settings.items():
        widget = getattr(dialog, name)
        choose(widget, value) if isinstance(value, str) else widget.setValue(value)
    gui.press("OK")
    assert previewed(gui, (400, 20)) == f"{before_oak} Pine Rd"
    assert previewed(gui, (600, 20)) == f"{past_oak} Pine Rd"


def test_the_origin_moves_with_a_click_and_says_why(gui, begin):
    begin()
    panel = gui.window.parts["assign"].panel
    assert previewed(gui, (400, 20)) == "79 Pine Rd"
    assert "A dead end is numbered from its entrance." in panel.details.text()
    gui.choose("Move the origin", (200, 0))
    gui.click((700, 0))
    assert previewed(gui, (400, 20)) == "60 Pine Rd"
    assert "It was chosen by hand." in panel.details.text()


def test_a_grid_counts_from_the_clicked_centre(gui, begin):
    begin()
    gui.open_settings("Local numbering rules")
    gui.press("Method, interval and start…")
    choose(gui.dialog().method, "grid")
    gui.press("Pick the centre of numbering on the map")
    gui.click((100, -100))
    assert previewed(gui, (400, 20)) == "59 Pine Rd"
    assert previewed(gui, (480, 200)) == "59 Oak Ln"


def test_renumbering_is_previewed_keeps_old_addresses_and_is_one_undo_step(gui, begin):
    _, points = begin(HOUSES)
    gui.choose("Reverse the numbering", (200, 0))
    assert sorted(gui.apply_preview()[1])[:2] == [
        ("19 Pine Rd", "120 Pine Rd"),
        ("60 Pine Rd", "79 Pine Rd"),
    ]
    assert {old.number for old in gui.office.district.book.all(FormerAddress)} == {19, 60}
    points.undoStack().undo()
    gui.sync()
    assert addresses(gui) == ["19 Pine Rd", "60 Pine Rd"]
    assert not gui.office.district.book.all(FormerAddress)


def test_a_selection_of_points_is_numbered_and_no_other(gui, begin):
    _, points = begin([*HOUSES, (Point(200, 20), None, None), (Point(400, 20), None, None)])
    points.selectByIds([1, 3])
    gui.choose("Number a layer…")
    gui.press("Preview")
    assert gui.apply_preview()[1] == [("", "39 Pine Rd")]
    assert addresses(gui) == ["", "19 Pine Rd", "39 Pine Rd", "60 Pine Rd"]


def test_lots_are_numbered_and_a_corner_lot_on_both_roads(gui, begin, project, tmp_path):
    _, points = begin()
    shapes = [(box(180, 8, 220, 60), 1), (box(452, 8, 492, 52), 2)]
    lots = project.addMapLayer(layer_file(tmp_path / "lots.gpkg", "Polygon", {"lot": int}, shapes))
    gui.choose("Number a layer…")
    gui.dialog().layer.setLayer(lots)
    gui.dialog().lots.setChecked(True)
    gui.press("Preview")
    gui.apply_preview()
    assert addresses(gui) == ["39 Pine Rd", "5 Oak Ln", "93 Pine Rd"]
    assert points.undoStack().count() == 1


def test_ranges_are_written_as_each_line_is_drawn(gui, begin):
    roads, _ = begin()
    roads.selectByIds([2, 3])
    gui.choose("Compute ranges")
    gui.press("Preview")
    gui.apply_preview()
    assert [[row[name] for name in RANGES] for row in rows_of(roads)] == [
        [None] * 4, [1, 99, 2, 100], [140, 102, 139, 101], [None] * 4,
    ]  # fmt: skip


def test_apartments_are_generated_by_floor(gui, begin):
    begin(HOUSES, "maine")
    gui.choose("Add units", (100, 20))
    choose(gui.dialog().way, "floors")
    gui.dialog().floors.setValue(2)
    gui.press("Preview")
    gui.apply_preview()
    units = {site.unit for site in gui.office.district.sites if site.number == 19}
    assert units == {"", "Apt 101", "Apt 102", "Apt 201", "Apt 202"}


def test_a_corner_house_is_numbered_on_its_other_road_too(gui, begin):
    begin([(Point(470, 30), 93, "Pine Rd")])
    gui.choose("Number it on Oak Ln too", (470, 30))
    gui.key(Qt.Key.Key_Return)
    assert addresses(gui) == ["5 Oak Ln", "93 Pine Rd"]


def test_with_no_number_free_a_suffix_is_offered(gui, begin):
    begin([(Point(100, 20), 19, "Pine Rd"), (Point(160, 20), 21, "Pine Rd")])
    gui.click((130, 20))
    assert "No whole number is free" in gui.window.parts["assign"].panel.findings.text()
    gui.press("Make it 19A")
    assert gui.window.parts["assign"].panel.address.text() == "19A Pine Rd"


def test_enter_accepts_a_dialog_and_then_its_preview(gui, begin):
    begin([*HOUSES, (Point(200, 20), None, None)])
    gui.choose("Number a layer…")
    gui.key(Qt.Key.Key_Return, gui.dialog())
    gui.key(Qt.Key.Key_Return, gui.dialog())
    assert "39 Pine Rd" in addresses(gui)


def test_the_rules_dialog_closes_when_the_layers_are_read_again(gui, begin):
    begin(HOUSES)
    gui.choose("Other rules", (600, 0))
    gui.office.workspace.load(in_background=False)
    assert not gui.dialogs()


def test_an_origin_is_moved_on_the_road_as_it_is_when_clicked(gui, begin):
    roads, _ = begin()
    gui.choose("Move the origin", (200, 0))
    roads.startEditing()
    roads.deleteFeature(3)
    gui.click((500, 0))
    assert previewed(gui, (400, 20)) == "20 Pine Rd"


def test_an_access_point_is_not_given_to_a_site_that_has_changed(gui, begin):
    _, points = begin(HOUSES)
    gui.choose("Set entrance", (100, 20))
    points.startEditing()
    points.changeGeometry(1, gui.office.map.projector.geometry(Point(200, 20)))
    gui.click((120, 0))
    assert "have changed since" in gui.iface.messages()
    assert gui.office.district.sites[1].access_lon is None
