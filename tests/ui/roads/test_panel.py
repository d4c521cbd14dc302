"""The Roads tab and its tools, worked with real mouse and key events."""

from datetime import date

import pytest
import shapely
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsVectorLayerEditUtils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.roads import Alias, ReservedName
from civic_addressing.core.review.decisions import approve
from civic_addressing.core.search.searcher import Searcher

from support.districts import line
from support.layers import layer_file, open_layers, rows_of

RANGE = ("l_from", "l_to", "r_from", "r_to")
ENTER, ESCAPE = Qt.Key.Key_Return, Qt.Key.Key_Escape


@pytest.fixture
def desk(gui, tmp_path):
    """`gui`, with the Roads tab open on Pine Rd, its four houses, and two other roads."""
    fields = {"name": str, **dict.fromkeys(RANGE, int), "esn_l": str, "esn_r": str, "oneway": str}
    roads = [
        (line((0, 0), (400, 0)), "Pine Rd", 1, 79, 2, 80, "1", "2", "FT"),
        (line((400, 0), (800, 0)), "Pine Rd", 81, 159, 82, 160, "1", "2", "FT"),
        (line((0, -300), (0, 300)), "Valley Hwy", 1, 119, 2, 120, "1", "1", None),
        (line((0, 300), (300, 300)), "Beach St", 1, 59, 2, 60, "1", "1", None),
    ]
    spots = {21: (100, 25), 59: (300, 25), 60: (300, -25), 121: (600, 25)}
    houses = [(shapely.Point(xy), number, "PINE RD") for number, xy in spots.items()]
    gui.roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, roads)
    gui.sites = layer_file(tmp_path / "sites.gpkg", "Point", {"number": int, "road": str}, houses)
    open_layers(gui, gui.roads, gui.sites, new_fields=USUAL_ROLES)
    gui.press("Roads")
    gui.panel = gui.window.parts["roads"]
    return gui


def ranges(desk, name="Pine Rd"):
    return sorted(tuple(r[f] for f in RANGE) for r in rows_of(desk.roads) if r["name"] == name)


def addresses(desk):
    return sorted(f"{row['number']} {row['road']}" for row in rows_of(desk.sites))


def table(desk):
    model = desk.panel.list.model
    return [[model.index(r, c).data() for c in range(3)] for r in range(model.rowCount())]


def retype(desk, box, text):
    box.selectAll()
    desk.key(text, box)


def test_the_list_gives_ranges_and_counts_and_zooms_to_the_road_picked(desk):
    assert table(desk) == [
        ["Beach St", "1–60", "0"],
        ["Pine Rd", "1–160", "4"],
        ["Valley Hwy", "1–120", "0"],
    ]
    desk.panel.list.table.selectRow(2)
    desk.key("b", desk.panel.list.table)
    view = desk.office.map.in_view()
    assert view.contains(line((0, 300), (300, 300))) and not view.contains(shapely.Point(600, 0))


def test_a_typed_name_is_judged_with_its_clashes_on_the_map_and_can_be_reserved(desk):
    desk.panel.pages.setCurrentIndex(1)
    field = desk.panel.name_check.field
    desk.key("Peach Dr", field.line)
    assert field.verdict.messages == ["Peach Dr sounds like Beach St."]
    assert field.overlay.texts == ["Beach St"]
    retype(desk, field.line, "Heron Dr")
    assert field.verdict.messages == ["No conflicts found."]
    desk.press("Reserve…")
    desk.key("Marsh Estates", desk.dialog().holder)
    desk.press("Reserve")
    desk.wait(lambda: "reserved for Marsh Estates" in field.verdict.messages[0], 5)
    desk.panel.pages.setCurrentIndex(0)
    desk.key("heron", desk.panel.list.table)
    assert ["Heron Dr", "reserved", ""] in table(desk)
    desk.press("Release the name")
    assert not desk.office.district.book.all(ReservedName)


def test_a_rename_carries_its_addresses_and_is_undone_in_one_step(desk):
    before = rows_of(desk.roads), rows_of(desk.sites)
    desk.choose("Rename", at=(200, 0))
    assert desk.dialog().affected.text() == "Addresses that get the new name: 4."
    desk.key("heron drive", desk.dialog().field.line)
    desk.key(ENTER, desk.dialog().field.line)
    assert "Segments: 2. Addresses: 4." in desk.apply_preview()[0]
    assert addresses(desk) == ["121 HERON DR", "21 HERON DR", "59 HERON DR", "60 HERON DR"]
    book = desk.office.district.book
    assert [former.road for former in book.all(FormerAddress)] == ["PINE RD"] * 4
    assert [(alias.road, alias.name) for alias in book.all(Alias)] == [("Heron Dr", "Pine Rd")]
    desk.undo()
    assert (rows_of(desk.roads), rows_of(desk.sites)) == before
    assert not book.all(FormerAddress) and not book.all(Alias)


def test_a_stretch_between_two_clicks_is_split_off_and_renamed(desk):
    desk.choose("Rename", at=(200, 0))
    dialog = desk.dialog()
    desk.key("Heron Dr", dialog.field.line)
    dialog.part.setCurrentIndex(dialog.part.count() - 1)
    desk.click((200, 0))
    desk.click((402, 0))
    assert dialog.affected.text() == "Addresses that get the new name: 2."
    desk.press("Preview")
    desk.apply_preview()
    assert ranges(desk, "Heron Dr") == [(41, 79, 42, 80)]
    assert addresses(desk) == ["121 PINE RD", "21 PINE RD", "59 HERON DR", "60 HERON DR"]


def test_one_side_takes_a_name_of_its_own(desk):
    desk.choose("Rename", at=(200, 0))
    dialog = desk.dialog()
    desk.key("Heron Dr", dialog.field.line)
    dialog.side.setCurrentText("The south side only")
    desk.press("Preview")
    desk.apply_preview()
    assert addresses(desk) == ["121 PINE RD", "21 PINE RD", "59 PINE RD", "60 HERON DR"]
    desk.wait(lambda: ["Heron Dr", "2–160", "1"] in table(desk), 5)


def test_an_alias_finds_its_road(desk):
    desk.choose("Aliases and former names", at=(200, 0))
    desk.key("Old Mill Rd", desk.dialog().name)
    desk.press("Add")
    assert Searcher(desk.office.district).find("old mill", None)[0].title == "Pine Rd"
    desk.dialog().names.setCurrentRow(0)
    desk.press("Remove")
    assert not desk.office.district.book.all(Alias)


def test_ranges_are_typed_on_the_map_with_their_faults_and_the_neighbour_follows(desk):
    desk.press("Ranges")
    desk.click((200, 0))
    editor = desk.panel.tool.editor
    boxes = editor.boxes
    assert [box.text() for box in boxes.values()] == ["1", "79", "2", "80"]
    assert boxes["left_to"].y() < desk.pixel((400, 0)).y() < boxes["right_to"].y()
    assert boxes["left_from"].x() < boxes["left_to"].x()
    desk.key(Qt.Key.Key_Tab, boxes["left_from"])
    assert desk.canvas.focusWidget() is boxes["left_to"]
    retype(desk, boxes["left_to"], "99")
    assert editor.findings.messages == ["Overlap: 81 to 99 on the left are in 81–159 too."]
    retype(desk, boxes["left_to"], "5x")
    desk.key(ENTER, boxes["left_to"])
    assert editor.findings.messages == ["“5x” is not a whole number."]
    retype(desk, boxes["left_to"], "51")
    assert editor.findings.messages == [
        "Outside the ranges after this change (1): 59",
        "Gap: the left side jumps from 51 to 81.",
    ]
    assert editor.overlay.texts == ["59"]
    retype(desk, boxes["left_to"], "71")
    editor.adjust.click()
    assert editor.findings.messages == ["No overlap, no gap, and no address outside the ranges."]
    desk.key(ENTER, boxes["left_to"])
    assert ranges(desk) == [(1, 71, 2, 80), (73, 159, 82, 160)]
    assert not editor.card.isVisible()
    desk.undo()
    assert ranges(desk) == [(1, 79, 2, 80), (81, 159, 82, 160)]


def test_escape_drops_what_was_typed_and_then_leaves_the_tool(desk):
    desk.choose("Edit this segment's ranges", at=(200, 0))
    box = desk.panel.tool.editor.boxes["left_from"]
    desk.key("7", box)
    desk.key(ESCAPE, box)
    assert not box.isVisible() and not desk.roads.isModified()
    desk.key(ESCAPE)
    assert desk.canvas.mapTool() is None


def test_split_merge_and_flip_by_clicking(desk):
    desk.press("Split")
    desk.move((200, 0))
    assert desk.panel.tool.overlay.texts == ["L 1–39, R 2–40", "L 41–79, R 42–80"]
    desk.click((200, 0))
    desk.apply_preview()
    assert ranges(desk) == [(1, 39, 2, 40), (41, 79, 42, 80), (81, 159, 82, 160)]
    desk.press("Merge")
    desk.click((300, 0))
    desk.click((600, 0))
    desk.apply_preview()
    assert ranges(desk) == [(1, 39, 2, 40), (41, 159, 42, 160)]
    desk.press("Flip")
    desk.click((100, 0))
    desk.apply_preview()
    first = desk.roads.getFeature(1)
    assert [first[f] for f in (*RANGE, "esn_l", "oneway")] == [40, 2, 39, 1, "2", "TF"]
    assert not desk.sites.isModified()
    assert "was" not in desk.iface.messages()


def test_a_drawn_road_is_named_ranged_and_splits_the_road_it_leaves(desk):
    desk.press("New road")
    for xy in ((200, -3), (200, -100), (350, -250)):
        desk.click(xy)
    desk.key(Qt.Key.Key_Backspace)
    desk.click((200, -200))
    desk.key(ENTER)
    desk.press("Preview")
    assert desk.dialog().problem.text() == "A new road needs a name."
    desk.key("Heron Dr", desk.dialog().field.line)
    desk.press("Preview")
    desk.apply_preview()
    assert ranges(desk, "Heron Dr") == [(1, 39, 2, 40)]
    assert len(ranges(desk)) == 3
    new = next(f for f in desk.roads.getFeatures() if f["name"] == "Heron Dr")
    assert new["esn_l"] == new["esn_r"] == "2"
    assert new.geometry().vertexAt(0) == desk.roads.getFeature(1).geometry().vertexAt(1)
    desk.undo()
    assert len(rows_of(desk.roads)) == 4


def test_a_proposed_road_splits_nothing_until_it_is_approved(desk):
    desk.press("New road")
    for xy in ((200, 0), (200, -200)):
        desk.click(xy)
    desk.key(ENTER)
    desk.key("Heron Dr", desk.dialog().field.line)
    desk.dialog().is_proposed.click()
    desk.press("Preview")
    assert "does not yet split Pine Rd" in desk.apply_preview()[0]
    assert len(ranges(desk)) == 2
    place = desk.office.district
    desk.office.apply(
        approve(place, place.roads_called("Heron Dr")[0].segments, "Ann", date.today())
    )
    desk.wait(lambda: "no longer only proposed" in desk.iface.messages(), 5)
    desk.press("Split…", desk.iface.messageBar().currentItem())
    desk.apply_preview()
    assert len(ranges(desk)) == 3


def test_a_shared_driveway_becomes_a_road_and_its_houses_are_readdressed(gui, tmp_path):
    fields = {"name": str, **dict.fromkeys(RANGE, int)}
    pine = [(line((0, 0), (800, 0)), "Pine Rd", 1, 159, 2, 160)]
    houses = [((170, 100), 39), ((200, 200), 41), ((600, 25), 121)]
    drives = [line((200, 8), (200, 200)), line((200, 100), (175, 100)), line((600, 0), (600, 20))]
    gui.roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, pine)
    gui.sites = layer_file(
        tmp_path / "sites.gpkg",
        "Point",
        {"number": int, "road": str},
        [(shapely.Point(xy), number, "Pine Rd") for xy, number in houses],
    )
    rows = [(shape, "") for shape in drives]
    driveways = layer_file(tmp_path / "driveways.gpkg", "LineString", {"note": str}, rows)
    open_layers(gui, gui.roads, gui.sites, driveways)
    gui.choose("Turn this driveway into a road", at=(200, 150))
    gui.key("Heron Dr", gui.dialog().field.line)
    gui.press("Preview")
    gui.apply_preview()
    assert addresses(gui) == ["121 Pine Rd", "19 Heron Dr", "40 Heron Dr"]
    assert sorted(f.number for f in gui.office.district.book.all(FormerAddress)) == [39, 41]
    assert len(rows_of(driveways)) == 2
    gui.undo()
    assert addresses(gui) == ["121 Pine Rd", "39 Pine Rd", "41 Pine Rd"]
    assert (len(rows_of(driveways)), len(rows_of(gui.roads))) == (3, 1)


def test_sides_are_filled_from_any_polygon_layer(desk, tmp_path):
    zones = [(shapely.box(-50, -400, 599, 400), "7"), (shapely.box(599, -400, 900, 400), "8")]
    polygons = layer_file(tmp_path / "esz.shp", "Polygon", {"ESN": str}, zones, "EPSG:4326")
    desk.office.project.addMapLayer(polygons)
    desk.choose("Fill the sides from polygons")
    desk.press("Preview")
    assert "split at a boundary: 1" in desk.apply_preview()[0]
    pine = [row for row in rows_of(desk.roads) if row["name"] == "Pine Rd"]
    assert sorted((r["l_from"], r["esn_l"], r["esn_r"]) for r in pine) == [
        (1, "7", "7"),
        (81, "7", "7"),
        (121, "8", "8"),
    ]


def test_spellings_are_merged_and_the_doubtful_ones_are_left_to_a_person(desk):
    for layer, fid, field, text in (
        (desk.roads, 2, "name", "PINE ROAD"),
        (desk.sites, 1, "road", "PYNE RD"),
    ):
        layer.startEditing()
        layer.changeAttributeValue(fid, layer.fields().indexOf(field), text)
    desk.choose("Merge spellings")
    dialog = desk.dialog()
    desk.wait(lambda: dialog.spellings, 30)
    ticks = [dialog.table.item(row, 0) for row in range(dialog.table.rowCount())]
    assert [(t.text(), t.checkState() == Qt.CheckState.Checked) for t in ticks] == [
        ("PINE ROAD", True),
        ("PYNE RD", False),
    ]
    ticks[1].setCheckState(Qt.CheckState.Checked)
    desk.press("Preview")
    desk.apply_preview()
    assert len(ranges(desk)) == 2 and addresses(desk)[1] == "21 PINE RD"


def with_qgis(desk, edit):
    """As QGIS's own map tools do it: in one edit command."""
    desk.roads.startEditing()
    desk.roads.beginEditCommand("QGIS")
    edit()
    desk.roads.endEditCommand()
    QTest.qWait(10)


def split_at(desk, x):
    point = desk.office.workspace.projector(Kind.ROADS).point
    blade = [QgsPoint(point((x, y))) for y in (-10, 10)]
    with_qgis(desk, lambda: desk.roads.splitFeatures(QgsLineString(blade), False, False))


def reverse(desk, fid):
    drawn = desk.roads.getFeature(fid).geometry()
    flipped = QgsGeometry(drawn.constGet().reversed())
    with_qgis(desk, lambda: desk.roads.changeGeometry(fid, flipped))


def repair(desk):
    desk.wait(lambda: "Pine Rd was" in desk.iface.messages(), 5)
    desk.press("Repair…", desk.iface.messageBar().currentItem())
    desk.apply_preview()
    desk.wait(lambda: "Pine Rd was" not in desk.iface.messages(), 5)


def test_splits_by_qgis_are_repaired_even_after_saving(desk):
    split_at(desk, 100)
    split_at(desk, 200)
    desk.wait(lambda: "Pine Rd was split" in desk.iface.messages(), 5)
    desk.office.workspace.save()
    repair(desk)
    assert ranges(desk)[:3] == [(1, 21, 2, 20), (23, 39, 22, 40), (41, 79, 42, 80)]


def test_a_reversal_by_qgis_is_repaired_and_two_need_no_repair(desk):
    reverse(desk, 1)
    reverse(desk, 1)
    desk.settle()
    assert "reversed" not in desk.iface.messages()
    reverse(desk, 1)
    repair(desk)
    first = desk.roads.getFeature(1)
    assert [first[f] for f in (*RANGE, "esn_l", "oneway")] == [80, 2, 79, 1, "2", "TF"]


def test_a_line_that_qgis_reversed_and_then_split_is_repaired(desk):
    reverse(desk, 1)
    split_at(desk, 200)
    repair(desk)
    assert ranges(desk)[:2] == [(40, 2, 39, 1), (80, 42, 79, 41)]


def test_a_merge_by_qgis_is_repaired(desk):
    one, two = (desk.roads.getFeature(fid) for fid in (1, 2))
    union = one.geometry().combine(two.geometry())
    desk.roads.startEditing()
    QgsVectorLayerEditUtils(desk.roads).mergeFeatures(2, [1, 2], two.attributes(), union)
    repair(desk)
    assert ranges(desk) == [(1, 159, 2, 160)]


def test_the_offer_goes_when_the_edit_is_undone(desk):
    split_at(desk, 200)
    desk.roads.undoStack().undo()
    desk.wait(lambda: "was split" not in desk.iface.messages(), 5)
    desk.roads.undoStack().redo()
    desk.wait(lambda: "was split" in desk.iface.messages(), 5)


def test_removing_the_layer_closes_every_tool_and_dialog(desk):
    desk.choose("Rename", at=(200, 0))
    desk.key("Peach St", desk.dialog().field.line)
    desk.choose("Merge spellings")
    desk.choose("Edit this segment's ranges", at=(200, 0))
    desk.office.project.removeMapLayer(desk.roads.id())
    QTest.qWait(20)
    assert not desk.dialogs() and not desk.panel.tool.editor.card.isVisible()
    assert table(desk) == []


@pytest.mark.parametrize(
    ("main", "second", "first_piece", "second_piece"),
    [
        ((21, 59), (21, 59), (21, 39), (41, 59)),
        ((21, 59), (1, 199), (1, 39), (41, 199)),
        ((59, 21), (199, 1), (199, 41), (39, 1)),
        ((21, 59), (45, 51), (None, None), (45, 51)),
        ((-1, -1), (1, 99), (1, 49), (51, 99)),
        ((21, 59), (-1, -1), (-1, -1), (-1, -1)),
    ],
)
def test_a_second_set_of_ranges_is_split_and_merged_too(
    gui, tmp_path, main, second, first_piece, second_piece
):
    potential, heights = ([f"{stem}_{end}" for end in RANGE] for stem in ("potential", "kerb"))
    fields = {"name": str, **dict.fromkeys([*RANGE, *potential, *heights], int)}
    row = (line((0, 0), (400, 0)), "Pine Rd", *main, 2, 80, *second, 2, 98, 10, 30, 10, 30)
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, [row])
    open_layers(gui, roads)
    before = rows_of(roads)
    gui.choose("Split it here", at=(200, 0))
    gui.apply_preview()
    pieces = sorted(rows_of(roads), key=lambda piece: piece["r_from"])
    assert [tuple(piece[name] for name in potential) for piece in pieces] == [
        (*first_piece, 2, 40),
        (*second_piece, 42, 98),
    ]
    assert {tuple(piece[name] for name in heights) for piece in pieces} == {(10, 30, 10, 30)}
    gui.choose("Flip", at=(300, 0))
    gui.apply_preview()
    gui.choose("Merge", at=(100, 0))
    gui.click((300, 0))
    gui.apply_preview()
    assert rows_of(roads) == before


def test_a_renamed_stretch_has_a_former_name_that_draws_no_address_away(desk):
    desk.choose("Rename", at=(500, 0))
    dialog = desk.dialog()
    desk.key("Kestrel Ln", dialog.field.line)
    dialog.part.setCurrentIndex(dialog.part.findData("points"))
    desk.click((400, 0))
    desk.click((800, 0))
    desk.press("Preview", dialog)
    desk.apply_preview()
    district = desk.office.district
    (former,) = district.book.all(Alias)
    assert (former.road, former.name) == ("Kestrel Ln", "Pine Rd")
    assert former.until == date.today().isoformat()
    assert [road.name for road in district.roads_called("Pine Rd")] == ["Pine Rd"]
    assert {result.title for result in desk.suggestions("pine")} == {"Pine Rd", "Kestrel Ln"}


def test_the_first_segment_of_a_merge_is_forgotten_when_the_layers_are_read_again(desk):
    desk.press("Merge")
    desk.click((300, 0))
    desk.office.workspace.load(in_background=False)
    desk.click((600, 0))
    assert not desk.dialogs()
