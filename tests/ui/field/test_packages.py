"""Send to the field and Import field edits. The phone's part is played by QGIS's own engine."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import shapely
from osgeo import ogr
from plugin_package import ROOT
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import Qt

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.field_work.package_file import read_package
from civic_addressing.core.model.features import RETIRED, Kind, Site
from civic_addressing.core.numbering.proposals import propose_one
from civic_addressing.core.records.field_work import Photo, RoadSign, Verification
from civic_addressing.core.records.history import HistoryEntry

from support.field_packages import (
    HOUSES,
    assert_nothing_left_to_import,
    export_package,
    import_package,
    phone,
)
from support.field_work import addresses, open_town, photograph
from support.layers import layer_file

SAMPLE = ROOT / "tests/formats/field-package-1.zip"


def office_changes(gui, old, **values):
    fid = next(site.fid for site in gui.office.district.sites if site.number == old)
    gui.office.apply(Plan("Change", (Edit(Kind.SITES, fid, values, remove=not values),)))


@pytest.fixture
def crew(gui, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    return export_package(gui, tmp_path / "out" / "Crew A")


def test_the_project_needs_nothing_but_its_folder(crew):
    assert {file.name for file in crew.iterdir()} == {
        "base.gpkg",
        "field.gpkg",
        "field.qgs",
        ".civic-export",
    }
    text = (crew / "field.qgs").read_text()
    assert str(crew.parent) not in text and "civic-" not in text and "./field.gpkg" in text
    with phone(crew) as device:
        layers = device.project.mapLayers().values()
        assert {(layer.isValid(), layer.crs().authid()) for layer in layers} == {
            (True, "EPSG:32619")
        }
        assert [tab.name() for tab in device.signs.editFormConfig().tabs()] == [
            "legend", "road", "condition", "photo", "note"
        ]  # fmt: skip
        places = [(400, 30), (400, -30), (630, 200), (1510, 9), (1200, -900)]
        assert [(f["number"] or None, f["road"] or None) for f in map(device.form, places)] == [
            ("79", "Pine Rd"), ("80", "Pine Rd"), ("40", "Oak Ln"), ("299", "Pine Rd"), (None, None)
        ]  # fmt: skip
        assert [device.add((401, y))["number"] for y in (30, 60)] == ["79", "81"]


def test_the_expression_agrees_with_the_engine(town_gui, tmp_path):
    district, chance = town_gui.office.district, np.random.default_rng(8)
    roads, pairs = [road for road in district.network if not road.gaps], []
    with phone(export_package(town_gui, tmp_path / "Crew")) as device:
        for road in (roads[index] for index in chance.integers(len(roads), size=30)):
            measure = chance.uniform(0, road.length)
            east, north = road.line.heading(measure)
            xy = road.line.at(measure) + np.array([-north, east]) * chance.choice([-15, 15])
            feature, proposal = device.form(xy), propose_one(district, Site(NEW, *xy))
            if proposal.number and feature["road"] == proposal.road.name and feature["number"]:
                pairs.append((int(feature["number"]), proposal.number))
    apart = np.abs(np.subtract(*np.array(pairs).T))
    assert len(pairs) > 22 and not (apart % 2).any() and (apart == 0).mean() > 0.9


def test_new_points_visits_and_signs(gui, crew):
    photograph(crew / "DCIM" / "1.jpg")
    with phone(crew) as device:
        device.add((300, 25), photo="DCIM/1.jpg", building_name="Mill")
        device.add((700, -25), posted_number="142")
        device.add((800, 25), site_type="shed")
        device.add((1200, -900), note="A camp")
        device.change(19, verified=True, posted_number="19")
        device.change(39, to=(205, 40), photo="../../points.gpkg")
        device.add((595, 6), device.signs, legend="OAK LN", photo="DCIM/1.jpg")
    asked, preview = import_package(gui, crew)
    assert not asked and "No named road lies within" in preview and "is not in" in preview
    sites = [(s.address, round(s.x), round(s.y)) for s in gui.office.district.sites]
    assert sorted(sites) == [
        ("", 800, 25), ("", 1200, -900), ("142 Pine Rd", 700, -25), ("19 Pine Rd", 100, 20),
        ("39 Pine Rd", 205, 40), ("59 Pine Rd", 300, 25), ("99 Pine Rd", 500, 20),
    ]  # fmt: skip
    district = gui.office.district
    named = {site.uid: site.number for site in district.sites}
    (sign,) = district.book.all(RoadSign)
    assert {named[visit.site] for visit in district.book.all(Verification)} == {19, 142}
    assert {named.get(p.subject, p.subject) for p in district.book.all(Photo)} == {59, sign.key}
    assert (sign.legend, sign.road, sign.who) == ("OAK LN", "Oak Ln", "Crew A")
    assert_nothing_left_to_import(gui, crew)

    with phone(crew) as device:  # the next day, with the same package
        device.change(59, building_name="Old Mill")
    assert import_package(gui, crew)[0] == []
    assert [s.building_name for s in gui.office.district.sites if s.number == 59] == ["Old Mill"]


def test_undo_takes_it_all_back(gui, crew):
    with phone(crew) as device:
        device.add((300, 25), verified=True)
    for _ in range(2):
        assert "59 Pine Rd" in import_package(gui, crew)[1]
        gui.undo()
        assert len(addresses(gui)) == 3 and not gui.office.district.book.all(Verification)


@pytest.mark.parametrize("is_copy", [False, True])
@pytest.mark.parametrize("together", [True, False])
def test_two_crews_take_the_same_number(gui, crew, together, is_copy):
    other = crew.with_name("Crew B")
    shutil.copytree(crew, other) if is_copy else export_package(gui, other)
    with phone(crew) as device:
        assert device.add((399, 20))["number"] == "79"
        device.add((700, 20))
        device.change(19, unit="Apt 1")
    with phone(other) as device:
        assert device.add((402, 60))["number"] == "79"
        device.add((703, 22), verified=True)
    if not together:
        import_package(gui, crew)
    asked, preview = import_package(gui, crew.parent, "The same building")
    assert len(asked) == 1 and "It was 79 in the field." in preview
    placed = addresses(gui)
    assert placed.keys() == {"19 Pine Rd, Apt 1", *(f"{n} Pine Rd" for n in (39, 79, 81, 99, 139))}
    assert placed["81 Pine Rd"] == (402, 60)
    assert len(gui.office.district.book.all(Verification)) == 1
    assert_nothing_left_to_import(gui, crew.parent)


def test_a_person_decides_what_changed_on_both_sides(gui, crew):
    with phone(crew) as device:
        device.change(19, number="21")
        device.change(39, number="41")
        assert device.sites.deleteFeature(device.find(99).id())
    office_changes(gui, 19, number=17)
    office_changes(gui, 39, number=37)
    asked, preview = import_package(gui, crew, "Take the crew's", "Keep the office's", None)
    assert asked[0][:4] == ("Changed on both sides.", "19 Pine Rd", "17 Pine Rd", "21 Pine Rd")
    assert "Left to decide next time: 1." in preview
    assert addresses(gui).keys() == {"21 Pine Rd", "37 Pine Rd", "99 Pine Rd"}
    asked, _ = import_package(gui, crew, "Retire it")
    assert [row[0] for row in asked] == ["Deleted in the field."]
    assert [s.number for s in gui.office.district.sites if s.status == RETIRED] == [99]
    assert_nothing_left_to_import(gui, crew)


def test_a_duplicate_or_a_deletion_is_never_silent(gui, crew):
    with phone(crew) as device:
        device.change(19, number="39")
        device.change(99, verified=True)
        device.add((300, 25), number="39")
    office_changes(gui, 99)
    asked, preview = import_package(gui, crew, "Keep the office's", "Add it again")
    assert "39 Pine Rd" in asked[0][0] and "deleted in the office" in asked[1][0]
    assert addresses(gui).keys() == {f"{n} Pine Rd" for n in (19, 39, 59, 99)}
    assert "It was 39 in the field." in preview
    assert_nothing_left_to_import(gui, crew)


def test_an_area_and_what_cannot_be_sent(gui, crew):
    gui.look_at((150, 0), 90)
    with phone(export_package(gui, crew.with_name("Near"), "view")) as device:
        assert sorted(f["number"] for f in device.sites.getFeatures()) == ["19", "39"]
    zone = layer_file(
        crew.with_name("zone.gpkg"), "Polygon", {}, [(shapely.box(450, -50, 550, 50),)]
    )
    gui.iface.setActiveLayer(gui.office.project.addMapLayer(zone))
    zone.selectAll()
    with phone(export_package(gui, crew.with_name("Zone"), "polygons")) as device:
        assert [f["number"] for f in device.sites.getFeatures()] == ["99"]
    zone.removeSelection()
    gui.look_at((9000, 9000))
    for folder, area, cause in (
        (crew, "all", "may hold a crew's work"),
        (crew.with_name("B"), "view", "no road in that area"),
        (crew.with_name("B"), "polygons", "Select one or more polygons"),
    ):
        export_package(gui, folder, area)
        assert cause in gui.dialog().problem.text()
        gui.dialog().reject()
    assert not crew.with_name("B").exists()


def test_a_newer_or_damaged_package_is_refused_untouched(gui, crew):
    file = crew / "field.gpkg"
    with ogr.Open(str(file), 1) as dataset:
        dataset.ExecuteSQL("UPDATE civic_package SET format = 3")
    content = file.read_bytes()
    assert "newer version" in import_package(gui, crew)[1] and file.read_bytes() == content
    file.write_bytes(content[:9000])
    assert "Cannot read the field package" in import_package(gui, crew)[1]
    shutil.copy(crew.parent.parent / "roads.gpkg", file)
    assert "not a field package" in import_package(gui, crew)[1]
    file.unlink()
    assert "holds no field package" in import_package(gui, crew)[1]


def test_the_stored_sample_of_format_1(gui, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    shutil.unpack_archive(SAMPLE, tmp_path / "in")
    assert "19 Pine Rd | 19 Pine Rd | Crew A: Verified" in import_package(gui, tmp_path / "in")[1]
    assert addresses(gui)["59 Pine Rd"] == (300, 25)


def test_a_fuzzed_package_is_read_or_refused(qgis_app, tmp_path):
    shutil.unpack_archive(SAMPLE, tmp_path)
    sound = np.frombuffer((tmp_path / "field.gpkg").read_bytes(), np.uint8)
    chance, outcomes = np.random.default_rng(9), set()
    for attempt in range(60):
        content, path = sound.copy(), tmp_path / f"{attempt}.gpkg"
        content[chance.choice(np.flatnonzero(sound), 4)] = chance.integers(256, size=4)
        path.write_bytes(content.tobytes())
        try:
            outcomes.add(read_package(path).crew)
        except AddressingError:
            outcomes.add("refused")
    assert outcomes >= {"Crew A", "refused"}


def test_two_crews_are_named_where_they_differ(gui, crew):
    other = export_package(gui, crew.with_name("Crew B"))
    for folder, name in ((crew, "Mill"), (other, "Forge")):
        with phone(folder) as device:
            device.change(19, building_name=name)
    (asked,), preview = import_package(gui, crew.parent, "Keep the first crew's")
    assert asked[0] == "Changed by two crews."
    assert asked[2:5] == ("Crew A: 19 Pine Rd, Mill", "19 Pine Rd, Forge", "Crew B")
    assert "Crew B: The first crew's version is kept." in preview


@pytest.mark.parametrize("in_window", [True, False])
def test_out_and_back_as_algorithms(gui, run, project, tmp_path, in_window):
    open_town(gui, tmp_path, HOUSES)
    office, layers = gui.office, gui.office.workspace.layers
    given = {"ROADS": layers[Kind.ROADS], "ADDRESSES": layers[Kind.SITES], "FOLDER": tmp_path}
    folder = Path(run("sendtofield", **given, STANDARD="nova-scotia", CREW="A")["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="may hold a crew's work"):
        run("sendtofield", **given, STANDARD="nova-scotia", CREW="A")
    with phone(folder) as device:
        device.add((300, 20))
        device.sites.deleteFeature(device.find(99).id())

    def back(**options):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("civic:bringback")
        context, parameters = QgsProcessingContext(), {"FOLDER": str(folder), "OUTPUT": "memory:"}
        context.setProject(project)
        results, _ = algorithm.run(
            parameters | options, context, QgsProcessingFeedback(), {}, False
        )
        rows = context.getMapLayer(results["OUTPUT"]).getFeatures()
        return [(row["new"], row["outcome"]) for row in rows]

    if in_window:
        office_changes(gui, 19, number=17)
        with pytest.raises(QgsProcessingException, match="Save or discard"):
            back()
        layers[Kind.SITES].rollBack()
    else:
        office.close()
    assert back(PREVIEW=True) == back() == [("59 Pine Rd", "merged"), ("—", "undecided")]
    assert back() == [("—", "undecided")]
    office.resume()
    gui.wait(lambda: office.is_ready)
    assert len(addresses(gui)) == 4 and not office.workspace.has_unsaved
    assert [entry.new_label for entry in office.district.book.all(HistoryEntry)] == ["59 Pine Rd"]


@pytest.mark.parametrize("is_edited_meanwhile", [False, True])
def test_the_algorithm_merges_in_a_task(gui, crew, project, is_edited_meanwhile):
    with phone(crew) as device:
        device.add((300, 20))
    algorithm = QgsApplication.processingRegistry().algorithmById("civic:bringback")
    assert not algorithm.flags() & Qgis.ProcessingAlgorithmFlag.NoThreading
    context, feedback, outcomes = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(project)
    given = {"FOLDER": str(crew), "OUTPUT": "memory:"}
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, feedback)
    task.executed.connect(lambda succeeded, _: outcomes.append(succeeded))
    edits = [lambda: office_changes(gui, 19, number=17)] * is_edited_meanwhile
    feedback.progressChanged.connect(
        lambda done: done > 0 and edits and edits.pop()(), Qt.ConnectionType.QueuedConnection
    )
    QgsApplication.taskManager().addTask(task)
    assert gui.wait(lambda: outcomes) == [not is_edited_meanwhile]
    assert ("have changed since" in feedback.textLog()) == is_edited_meanwhile
    assert len(addresses(gui)) == 4 - is_edited_meanwhile
    assert gui.office.workspace.has_unsaved == is_edited_meanwhile


def test_the_preview_shows_the_whole_of_a_long_note(gui, crew):
    with phone(crew) as device:
        device.add((300, 20), note="The gate is locked, so ask at the farm next door. " * 4)
    gui.choose("Import field edits")
    gui.press("Preview")
    table = gui.wait(lambda: [d for d in gui.dialogs() if hasattr(d, "plan")])[0].table
    assert table.rowHeight(0) > 3 * table.fontMetrics().height()


def test_a_number_seen_on_a_house_wins_over_another_phones_guess(gui, crew):
    with phone(crew) as device:
        device.add((420, 20), posted_number="79")
    with phone(export_package(gui, crew.with_name("Crew B"))) as device:
        assert device.add((399, 20))["number"] == "79"
    import_package(gui, crew.parent)
    assert addresses(gui)["79 Pine Rd"] == (420, 20) and len(addresses(gui)) == 5


def test_the_units_of_a_new_building_keep_one_number(gui, crew):
    with phone(crew) as device:
        assert device.add((400, 20), unit="Apt 1")["number"] == "79"
        device.add((402, 24), unit="Apt 2", number="79")
    import_package(gui, crew)
    assert addresses(gui).keys() >= {"79 Pine Rd, Apt 1", "79 Pine Rd, Apt 2"}


def test_a_unit_or_a_move_that_makes_a_fault_is_asked_about(gui, tmp_path):
    open_town(gui, tmp_path, [*HOUSES, (19, 102, 24)])
    for site, unit in zip([s for s in gui.office.district.sites if s.number == 19], "12"):
        gui.office.apply(Plan("", (Edit(Kind.SITES, site.fid, {"unit": f"Apt {unit}"}),)))
    before = addresses(gui)
    with phone(crew := export_package(gui, tmp_path / "Crew")) as device:
        device.change(19, unit="Apt 2")
        device.change(39, to=(200, -20))
    asked, _ = import_package(gui, crew, "Keep the office's", "Keep the office's")
    assert [row[1] for row in asked] == ["19 Pine Rd, Apt 1", "39 Pine Rd"]
    assert addresses(gui) == before


def test_a_crew_takes_back_what_was_brought_back(gui, crew):
    def on_day(day):
        with ogr.Open(str(crew / "field.gpkg"), 1) as dataset:
            for table in ("addresses", "signs"):
                dataset.ExecuteSQL(
                    f"UPDATE {table} SET recorded = '2026-05-0{day}T09:00:00' WHERE recorded <> ''"
                )

    def relabel(device, legend):
        (sign,) = device.signs.getFeatures()
        sign["legend"] = legend
        assert device.signs.updateFeature(sign)

    with phone(crew) as device:
        device.add((300, 20))
        device.add((595, 6), device.signs, legend="OAK LN", note="Leaning")
    on_day(1)
    assert "Leaning" in import_package(gui, crew)[1]
    with phone(crew) as device:
        device.change(19, number="21")
        device.change(59, number="61")
        relabel(device, "OAK RD")
    on_day(2)
    assert import_package(gui, crew)[0] == []
    with phone(crew) as device:
        device.change(21, number="19")
        device.change(61, number="59")
        relabel(device, "OAK LN")
    on_day(3)
    asked, _ = import_package(gui, crew, *["Take the crew's"] * 3)
    assert [row[0].partition(".")[0] for row in asked] == [
        "Changed again since it was imported"
    ] * 3
    assert asked[2][0].endswith("The crew's note: Leaning")
    assert addresses(gui).keys() == {f"{n} Pine Rd" for n in (19, 39, 59, 99)}
    assert [sign.legend for sign in gui.office.district.book.all(RoadSign)] == ["OAK LN"]
    office_changes(gui, 19, number=17)
    on_day(4)  # looked at again, and left as it was
    assert_nothing_left_to_import(gui, crew)


def test_a_relative_folder_is_beside_the_project(gui, project, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    project.setFileName(str(tmp_path / "town.qgz"))
    export_package(gui, Path("crews/North"))
    assert (tmp_path / "crews/North/field.qgs").exists()
