"""The Assign tool, worked with real mouse and key events, on real files."""

import pytest
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsSnappingConfig
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from shapely import LineString, Point, box

from civic_addressing.core.layers.workspace.adding_fields import add_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.layers import FeatureDetails

from support.districts import HIGHWAY, PLANE
from support.layers import layer_file, open_layers, rows_of

ROAD_FIELDS = {
    "seg_id": str, "road_name": str, "l_esn": str, "r_esn": str, "l_zip": str, "r_zip": str,
    "community": str, "l_from": int, "l_to": int, "r_from": int, "r_to": int,
}  # fmt: skip
SITE_FIELDS = {
    "house_num": int, "road_name": (str, 20), "base_name": str, "post_type": str, "side": str, "seg_id": str,
    "community": str, "esn": str, "zip": str,
}  # fmt: skip
ROADS = [
    (HIGHWAY.shape, "v", "Valley Hwy", *[None] * 9),
    # Drawn towards the highway, so its right is the odd, northern side.
    (
        LineString([(1000, 0), (0, 0)]),
        "p",
        "Pine Rd",
        "12",
        "11",
        "04902",
        "04901",
        "Alder",
        200,
        2,
        199,
        1,
    ),
    (LineString([(600, 0), (600, 500)]), "o", "Oak Ln", *[None] * 9),
]
HOUSES = [(Point(x, 20), x // 5 - 1, "Pine Rd", "Pine", "Rd", *[None] * 5) for x in (100, 200, 500)]


@pytest.fixture
def begin(gui, tmp_path):
    def press_assign(suffix=".gpkg", sites=HOUSES, fields=SITE_FIELDS, gesture=False):
        roads = layer_file(tmp_path / f"roads{suffix}", "LineString", ROAD_FIELDS, ROADS)
        points = layer_file(tmp_path / f"points{suffix}", "Point", fields, sites, "EPSG:4326")
        open_layers(gui, roads, points, new_fields={Kind.SITES: ["uid"]} if gesture else None)
        gui.press("Assign")
        tool = gui.window.parts["assign"]
        assert tool.panel.wants_access  # Nova Scotia measures at the driveway
        if not gesture:
            gui.key("g")
        return tool, points

    return press_assign


def written(layer):
    """Unsaved features come first."""
    return [row for row in rows_of(layer) if row["house_num"] not in (19, 39, 99)]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_one_click_writes_the_whole_address(gui, begin, tmp_path, suffix):
    begin(suffix)
    gui.click((400, 30))
    gui.press("Save")
    saved = rows_of(tmp_path / f"points{suffix}")[-1]
    saved.pop("fid", None)
    assert saved == {
        "house_num": 79, "road_name": "Pine Rd", "base_name": "Pine", "post_type": "Rd", "side": "R", "seg_id": "p",
        "community": "Alder", "esn": "11", "zip": "04901",
    }  # fmt: skip


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_one_click_is_one_undo_step(gui, begin, suffix):
    tool, points = begin(suffix)
    gui.click((400, 30))
    gui.click((400, -30))
    assert gui.iface.activeLayer() is points
    assert [points.undoStack().text(i) for i in range(2)] == [
        "Assign 79 Pine Rd",
        "Assign 80 Pine Rd",
    ]
    points.undoStack().undo()
    assert [row["house_num"] for row in written(points)] == [79]
    points.undoStack().undo()
    gui.move((400, 30))
    assert not written(points) and tool.panel.address.text() == "79 Pine Rd"
    points.undoStack().redo()
    gui.move((400, 70))
    assert tool.panel.address.text() == "81 Pine Rd"


def test_moving_previews_and_writes_nothing(gui, begin):
    tool, points = begin()
    gui.move((400, 30))
    assert tool.overlay.texts == ["79 Pine Rd"]
    assert (
        tool.panel.working.text()
        == "400 m along Pine Rd from Valley Hwy, odd side, between 39 and 99"
    )
    assert not points.isModified()


def test_an_unnumbered_point_is_numbered_where_it_stands(gui, begin):
    _, points = begin(sites=[*HOUSES, (Point(300, -40), *[None] * 9)])
    gui.click((303, -42))
    assert [row["house_num"] for row in written(points)] == [60]
    assert points.featureCount() == 4 and not points.editBuffer().changedGeometries()


def test_an_existing_address_opens_its_card_and_is_left_alone(gui, begin):
    tool, points = begin()
    gui.key("77")
    gui.click((200, 20))
    gui.key(Qt.Key.Key_Return)
    cards = gui.window.parts["cards"]
    assert cards.isVisible() and cards.subject.site.address == "39 Pine Rd"
    assert not points.isModified()
    gui.click((400, 30))
    assert tool.panel.isVisible() and [row["house_num"] for row in written(points)] == [79]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_measured_at_the_driveway_stored_at_the_building_and_both_kept(gui, begin, suffix):
    _, points = begin(suffix, gesture=True)
    gui.click((300, 0))
    assert not points.isModified()
    gui.click((380, -120))
    assert points.undoStack().count() == 1
    gui.press("Save")
    gui.office.resume()
    gui.wait(lambda: gui.office.is_ready)
    (site,) = [site for site in gui.office.district.sites if site.number == 60]
    assert (site.x, site.y) == pytest.approx((380, -120), abs=1)
    assert PLANE.xy(site.access_lon, site.access_lat) == pytest.approx((300, 0), abs=1)
    assert len(points.fields()) <= len(SITE_FIELDS) + 2


def test_an_undone_access_point_leaves_nothing_in_the_book(gui, begin, tmp_path):
    _, points = begin(gesture=True)
    gui.click((300, 0))
    gui.click((380, -120))
    points.undoStack().undo()
    points.commitChanges()
    assert BookFile(tmp_path / "points.civic.gpkg").read(FeatureDetails) == []


def test_escape_lets_go_of_the_access_point(gui, begin):
    _, points = begin(gesture=True)
    gui.click((300, 0))
    gui.key(Qt.Key.Key_Escape)
    gui.click((400, 0))
    gui.click((380, 120))
    assert [row["house_num"] for row in written(points)] == [79]


def test_a_key_cycles_the_roads_of_a_corner_lot(gui, begin):
    tool, points = begin()
    gui.move((570, 20))
    assert tool.draft.result.name == "Pine Rd"
    gui.key("n")
    gui.click((570, 20))
    assert [(row["house_num"], row["road_name"]) for row in written(points)] == [(3, "Oak Ln")]


@pytest.mark.parametrize(
    ("typed", "code", "words"),
    [
        ("39", "duplicate-address", "39 Pine Rd is already in use"),
        ("80", "wrong-parity", "is an even number"),
        ("151", "out-of-sequence", "before 99"),
        ("301", "out-of-range", "1 to 199"),
    ],
)
def test_a_typed_number_is_judged_before_it_is_written(gui, begin, typed, code, words):
    tool, points = begin()
    gui.move((400, 30))
    gui.key(typed)
    assert code in [finding.code for finding in tool.draft.findings]
    assert words in tool.panel.findings.text()
    gui.click((400, 30))
    assert not points.isModified()
    gui.key(Qt.Key.Key_Return)
    assert [row["house_num"] for row in rows_of(points)].count(int(typed)) == 1 + (typed == "39")


def test_far_from_the_road_is_said(gui, begin):
    tool, _ = begin()
    gui.move((350, -220))
    assert [finding.code for finding in tool.draft.findings] == ["far-from-road"]


def test_an_access_point_snaps_to_the_centreline_but_a_building_does_not(gui, begin, project):
    tool, _ = begin(gesture=True)
    config = QgsSnappingConfig(project)
    config.setEnabled(True)
    config.setMode(Qgis.SnappingMode.AllLayers)
    config.setTypeFlag(Qgis.SnappingType.Segment)
    config.setTolerance(20)
    config.setUnits(Qgis.MapToolUnit.Pixels)
    roads = gui.office.workspace.layer(Kind.ROADS)
    gui.canvas.setLayers([roads])
    gui.canvas.snappingUtils().setConfig(config)
    gui.canvas.snappingUtils().snapToMap(gui.pixel((300, 8)))  # builds its index now
    gui.click((300, 8))
    gui.move((320, 8))
    site = tool.draft.result
    assert PLANE.xy(site.access_lon, site.access_lat)[1] == pytest.approx(0, abs=0.01)
    assert site.y == pytest.approx(8, abs=1)


def test_the_index_follows_an_edit_to_a_road(gui, begin):
    tool, _ = begin(sites=[])
    workspace = gui.office.workspace
    roads = workspace.layer(Kind.ROADS)
    gui.move((620, 300))
    assert tool.draft.result.address == "60 Oak Ln"
    roads.startEditing()
    roads.changeGeometry(
        3, workspace.projector(Kind.ROADS).geometry(LineString([(700, 0), (700, 500)]))
    )
    roads.changeAttributeValue(3, roads.fields().indexOf("road_name"), "Ash Ln")
    gui.move((620, 300))
    assert tool.draft.result.address == "59 Ash Ln"
    roads.rollBack()
    gui.move((620, 300))
    assert tool.draft.result.address == "60 Oak Ln"


def test_a_value_too_long_for_its_field_writes_nothing(gui, begin):
    _, points = begin(".shp", [], {**SITE_FIELDS, "road_name": (str, 5)})
    gui.click((400, 30))
    assert "“Pine Rd” is too long for the field road_name" in gui.iface.messages()
    assert points.featureCount() == 0 and points.undoStack().count() == 0


def test_a_suffix_is_never_dropped(gui, begin):
    _, points = begin()
    gui.move((400, 30))
    gui.key("79a")
    gui.click((400, 30))
    assert "cannot hold 79A" in gui.iface.messages() and not points.isModified()


def test_a_read_only_layer_is_named(gui, begin):
    _, points = begin()
    points.setReadOnly(True)
    gui.click((400, 30))
    assert "“points” is read-only" in gui.iface.messages()


def test_a_removed_layer_ends_the_tool(gui, begin, project):
    tool, points = begin()
    gui.move((400, 30))
    project.removeMapLayer(points)
    assert "“points” was removed" in gui.iface.messages()
    assert gui.canvas.mapTool() is None and tool.overlay.is_blank


def test_a_layer_that_loses_its_crs_is_named(gui, begin):
    _, points = begin()
    points.setCrs(QgsCoordinateReferenceSystem())
    gui.wait(lambda: "“points” has no CRS" in gui.iface.messages())
    assert gui.canvas.mapTool() is None


def test_a_broken_geometry_is_named_and_the_rest_works(gui, begin):
    _, points = begin(sites=[*HOUSES, (None, 7, "Pine Rd", *[None] * 7)])
    assert "missing or broken geometry (1). Their IDs: 4" in gui.iface.messages()
    gui.click((400, 30))
    assert 79 in [row["house_num"] for row in rows_of(points)]


def test_a_doubtful_road_is_named_until_one_is_chosen(gui, begin):
    tool, _ = begin()
    gui.move((400, 30))
    assert not tool.panel.findings.isVisibleTo(tool.panel)
    for y in range(30, 200, 4):  # up the side road, until the two are in the balance
        gui.move((580, y))
        if doubts := tool.draft.cautions:
            break
    other = {"Pine Rd": "Oak Ln", "Oak Ln": "Pine Rd"}[tool.draft.result.name]
    assert doubts == (f"It may belong to {other} instead. Press N to try the next road.",)
    assert doubts[0] in tool.panel.findings.text()
    gui.key("n")
    assert tool.draft.result.name == other and not tool.draft.cautions


def test_a_side_with_no_range_and_a_value_left_blank_are_pointed_out(gui, tmp_path):
    row = (LineString([(0, 0), (1000, 0)]), "p", "Pine Rd", None, "11", None, "04901", "Alder")
    rows = [(*row, None, None, 2, 200)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", ROAD_FIELDS, rows)
    open_layers(gui, roads, layer_file(tmp_path / "a.gpkg", "Point", SITE_FIELDS), standard="maine")
    gui.press("Assign")
    panel = gui.window.parts["assign"].panel
    gui.move((400, -30))
    assert not panel.draft.cautions and "blank" not in panel.details.text()
    gui.move((400, 30))
    assert "This side has no range" in panel.findings.text()
    assert "segment's range" not in panel.details.text()
    assert "left blank: ESN, Postcode." in panel.details.text()


def test_ctrl_z_works_with_another_layer_selected_and_the_panel_follows(gui, begin):
    tool, points = begin()
    gui.click((400, 30))
    gui.settle()
    assert tool.panel.written.text().startswith("Added 79 Pine Rd")
    gui.iface.setActiveLayer(gui.office.workspace.layer(Kind.ROADS))
    gui.iface.mainWindow().activateWindow()
    gui.wait(gui.iface.mainWindow().isActiveWindow, 10)
    QTest.keyClick(gui.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    gui.settle()
    assert not written(points) and not tool.panel.written.text()
    gui.click((400, 30))
    gui.press("Save")
    gui.settle()
    assert tool.panel.written.text() == "Saved."


def test_a_prompt_lasts_as_long_as_its_tool(gui, begin):
    begin()
    gui.choose("Move the origin", at=(300, 0))
    assert "Click where Pine Rd should begin" in gui.iface.messages()
    gui.key(Qt.Key.Key_Escape)
    assert "Click where" not in gui.iface.messages()


def test_enter_in_the_panel_writes_nothing_that_was_not_aimed_at_or_has_an_error(gui, begin):
    tool, points = begin()
    # the book holds the building's name by it
    add_fields(gui.office.workspace, {Kind.SITES: ["uid"]})
    gui.move((400, 30))
    QApplication.sendEvent(gui.canvas.viewport(), QEvent(QEvent.Type.Leave))
    gui.key("Mill", tool.panel.building_name)
    gui.key(Qt.Key.Key_Return, tool.panel.building_name)
    assert not written(points) and tool.panel.address.text() == "—"
    gui.move((400, 30))
    gui.key("80", tool.panel.number)
    gui.key(Qt.Key.Key_Return, tool.panel.number)
    assert not written(points) and tool.is_holding
    QApplication.sendEvent(gui.canvas.viewport(), QEvent(QEvent.Type.Leave))
    gui.press("Add anyway")
    assert [row["house_num"] for row in written(points)] == [80]


@pytest.mark.parametrize("text", ["12 Pine Rd", "12.5", "1 2", "12-14"])
def test_what_is_no_civic_number_is_not_written(gui, begin, text):
    tool, points = begin()
    tool.panel.number.setText(text)
    gui.click((400, 30))
    assert not points.isModified() and "is not a civic number" in tool.panel.findings.text()


def test_a_held_draft_is_let_go_when_the_layers_are_read_again(gui, begin):
    tool, points = begin()
    gui.click((400, 30), keys=Qt.KeyboardModifier.ShiftModifier)
    gui.office.workspace.load(in_background=False)
    assert not tool.is_holding
    gui.key(Qt.Key.Key_Return)
    assert not points.isModified()


def test_a_click_takes_the_id_of_the_parcel_under_it(gui, begin, project, tmp_path):
    fields = {"house_num": int, "road_name": str, "parcel_id": (str, 6)}
    tool, points = begin(sites=[], fields=fields)
    lots = [(100, "R4-1"), (200, "R4-2"), (300, "R4-3"), (300, "R4-4"), (400, "R4-5-too-long")]
    rows = [(box(x - 40, 10, x + 40, 90), name) for x, name in lots]
    project.addMapLayer(layer_file(tmp_path / "parcels.shp", "Polygon", {"parcel_id": str}, rows))
    gui.click((100, 30))
    tool.panel.parcel.setText("mine")
    for x in (200, 300, 400, 500):
        gui.click((x, 30))
    found = {row["house_num"]: row["parcel_id"] for row in rows_of(points)}
    assert found == {19: "R4-1", 39: "mine", 59: None, 79: None, 99: None}
    assert gui.iface.messages().count("The parcel is left blank") == 1
