"""The work list that a crew is sent, and what it reports back: answers, notes and roads."""

import shutil

import pytest
from plugin_package import ROOT
from qgis.core import QgsExpressionContextUtils, QgsRenderContext, QgsVectorLayer
from shapely import box

from civic_addressing.core.errors import Cancelled
from civic_addressing.core.field.package import whole_area
from civic_addressing.core.field.work_list import work_list
from civic_addressing.core.layers.field_work.package_file import read_package
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.field_work import RecordedFix, RoadSign
from civic_addressing.core.review.comments import comments_of, pin_comment, pin_position
from civic_addressing.core.review.exceptions import make_exceptions, open_findings_of

from support.districts import HIGHWAY, PINE, district, house
from support.field_packages import (
    HOUSES,
    assert_nothing_left_to_import,
    export_package,
    import_package,
    phone,
)
from support.field_work import addresses, open_town, photograph
from support.layers import layer_file

LANE = [(300, 6), (300, 150), (340, 300)]  # off Pine Rd, from its edge


@pytest.fixture
def crew(gui, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    return export_package(gui, tmp_path / "out" / "Crew A")


def comments(gui):
    return [comment.text for comment in comments_of(gui.office.district)]


def legend_counts(layer):
    """How many features each entry of the layer's legend draws."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.append(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    return [sum(item.ruleKey() in keys for keys in drawn) for item in renderer.legendSymbolItems()]


def test_open_findings_go_out_and_their_answers_come_back_once(gui, tmp_path):
    open_town(gui, tmp_path, [*HOUSES, (60, 300, 20), (142, 700, 20)])
    office, district = gui.office, gui.office.district
    excepted = open_findings_of(district, [s.fid for s in district.sites if s.number == 142])
    assert excepted
    office.apply(make_exceptions(district, excepted, "Historic", "Ann"))
    office.apply(pin_comment(office.district, (500, 20), "Is this a duplex?", "Ann"))
    crew = export_package(gui, tmp_path / "Crew A")
    photograph(crew / "DCIM" / "1.jpg")
    with phone(crew) as device:
        parity, *_, question = jobs = list(device.work_list.getFeatures())
        assert "60" in parity["message"] and question["message"] == "Is this a duplex?"
        assert not {job["message"] for job in jobs} & {finding.message for finding in excepted}
        parity["outcome"], parity["note"], parity["photo"] = "right", "60 is posted", "DCIM/1.jpg"
        assert device.work_list.updateFeature(parity)
        assert legend_counts(device.work_list) == [0, len(jobs) - 1, 1]
        device.add((900, 0), device.work_list, note="Bridge out")
    import_package(gui, crew)
    _, answer, note = comments_of(office.district)
    said, about, photo = answer.text.split("\n")
    assert said == "The map matches the ground. 60 is posted" and parity["message"] in about
    assert photo.endswith(".jpg") and (note.text, note.who, note.number) == (
        "Bridge out",
        "Crew A",
        3,
    )
    assert pin_position(office.district, answer) == pytest.approx((300, 20), abs=0.1)
    assert_nothing_left_to_import(gui, crew)


def test_parcels_go_out_without_their_owners(gui, project, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    rows = [(box(80, 5, 120, 60), "R4-1", "Jane Quimby"), (box(9e4, 0, 9e4 + 9, 9), "R9", "Far")]
    fields = {"parcel_id": str, "owner": str}
    project.addMapLayer(layer_file(tmp_path / "parcels.gpkg", "Polygon", fields, rows))
    crew = export_package(gui, tmp_path / "Crew A")
    with phone(crew) as device:
        (parcels,) = device.project.mapLayersByName("Parcels")
        assert [f["parcel"] for f in parcels.getFeatures()] == ["R4-1"] and parcels.readOnly()
    assert not any(b"Quimby" in file.read_bytes() for file in crew.iterdir())


def test_every_note_becomes_one_comment(gui, crew):
    with phone(crew) as device:
        device.change(19, note="Building demolished")
        device.add((300, 25), note="Dog")
        device.add((595, 6), device.signs, legend="OAK LN", note="Leaning")
        device.add((610, 100), device.road_names, name="Oakes Ln")
    import_package(gui, crew)
    assert sorted(comments(gui)) == [
        "19 Pine Rd: Building demolished",
        "59 Pine Rd: Dog",
        "OAK LN, Oak Ln, good: Leaning",
        "Wrong road name: the map has Oak Ln, and the sign says Oakes Ln.",
    ]
    assert_nothing_left_to_import(gui, crew)
    with phone(crew) as device:
        device.change(19, building_name="Mill")
    import_package(gui, crew)
    assert len(comments(gui)) == 4


def test_a_new_road_is_added_and_the_houses_beside_it_wait_for_it(gui, crew):
    with phone(crew) as device:
        device.add(LANE, device.new_roads, name="Heron Ln")
        assert device.add((315, 90))["road"] == "Pine Rd"
        device.add((400, 25))
    (asked,), preview = import_package(gui, crew, None)
    assert asked[3].startswith("Heron Ln") and "until you decide on that road" in preview
    assert "79 Pine Rd" in addresses(gui) and len(addresses(gui)) == 4
    import_package(gui, crew, "Add the road")
    assert addresses(gui)["18 Heron Ln"] == (315, 90) and not comments(gui)
    assert_nothing_left_to_import(gui, crew)
    with phone(crew) as device:  # whose map still lacks the road
        device.add((285, 120))
    assert import_package(gui, crew)[0] == []
    assert [a for a, xy in addresses(gui).items() if xy == (285, 120)] == ["23 Heron Ln"]


@pytest.mark.parametrize("name", ["Heron Ln", ""])
def test_a_road_that_two_crews_report_is_added_once_and_undone_whole(gui, crew, name):
    other = export_package(gui, crew.with_name("Crew B"))
    for folder in (crew, other):
        with phone(folder) as device:
            device.add(LANE, device.new_roads, name=name)
    roads = gui.office.workspace.layer(Kind.ROADS)
    before = roads.featureCount()
    import_package(gui, crew.parent, "Add the road", "Add the road")
    assert [segment.name for segment in gui.office.district.segments].count(name) == 1
    assert "The map has it already" in comments(gui)[0]
    gui.undo()
    assert roads.featureCount() == before and not comments(gui)


def test_a_new_road_may_be_kept_as_a_comment_only(gui, crew):
    with phone(crew) as device:
        device.add(LANE, device.new_roads, name="Heron Ln", note="Gated")
    import_package(gui, crew, "Only pin a comment")
    (text,) = comments(gui)
    assert text.startswith("New road: Heron Ln") and text.endswith("Gated")
    assert not gui.office.district.roads_called("Heron Ln")
    assert_nothing_left_to_import(gui, crew)


@pytest.mark.parametrize(
    ("from_gps", "to", "accuracies"),
    [(True, None, [4.0]), (None, None, [4.0]), (False, None, []), (True, (300, 40), [])],
    ids=["Mergin Maps, by GPS", "QField, by GPS", "by hand", "by GPS, and then moved"],
)
def test_only_a_point_at_the_gps_position_is_a_fix(gui, crew, from_gps, to, accuracies):
    with phone(crew) as device:
        variables = {"position_horizontal_accuracy": "4.00", "position_from_gps": from_gps}
        QgsExpressionContextUtils.setProjectVariables(device.project, variables)
        device.add((300, 25))
        device.change(59, to=to)
    import_package(gui, crew)
    assert [fix.accuracy for fix in gui.office.district.book.all(RecordedFix)] == accuracies


def test_the_work_list_can_be_cancelled_half_way():
    def cancel(share):
        if 0.2 < share < 0.8:
            raise Cancelled

    town = district([HIGHWAY, PINE], [house(*each) for each in HOUSES])
    sites, segments = town.sites.column("fid"), town.segments.column("fid")
    with pytest.raises(Cancelled):
        work_list(town, whole_area(town), sites, segments, progress=cancel)


def test_the_stored_sample_of_format_2(gui, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    shutil.unpack_archive(ROOT / "tests/formats/field-package-2.zip", tmp_path / "in")
    assert "Crew A: Verified" in import_package(gui, tmp_path / "in", "Add the road")[1]
    town = gui.office.district
    assert addresses(gui)["59 Pine Rd"] == (300, 25) and town.roads_called("Heron Lane")
    assert [sign.legend for sign in town.book.all(RoadSign)] == ["Pine Rd"]
    answer, wrong_name = comments(gui)
    assert "Is this a duplex?" in answer and "the sign says Fir Rd" in wrong_name


def test_a_format_1_accuracy_is_trusted_unless_it_came_through_mergin_maps(qgis_app, tmp_path):
    shutil.unpack_archive(ROOT / "tests/formats/field-package-1.zip", tmp_path)
    layer = QgsVectorLayer(f"{tmp_path / 'field.gpkg'}|layername=addresses")
    column = layer.fields().indexOf("accuracy")
    layer.dataProvider().changeAttributeValues({fid: {column: 4} for fid in layer.allFeatureIds()})

    def accuracies():
        return {row.accuracy for row in read_package(tmp_path / "field.gpkg").sites.values()}

    assert accuracies() == {4}
    (tmp_path / ".mergin").mkdir()
    assert accuracies() == {None}
